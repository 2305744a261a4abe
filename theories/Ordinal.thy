(* Transitive sets and von Neumann's ordinals: their order, transfinite induction, and limits. *)

theory Ordinal
imports WF Bool equalities
begin

definition Memrel :: "i ⇒ i"
  where "Memrel(A) ≡ {z ∈ A × A. ∃x y. z = ⟨x,y⟩ ∧ x ∈ y}"

definition Transset :: "i ⇒ o"
  where "Transset(i) ≡ ∀x∈i. x ⊆ i"

definition Ord :: "i ⇒ o"
  where "Ord(i) ≡ Transset(i) ∧ (∀x∈i. Transset(x))"

definition lt :: "[i,i] ⇒ o"  (infixl ‹<› 50)
  where "i < j ≡ i ∈ j ∧ Ord(j)"

abbreviation le :: "[i,i] ⇒ o"  (infixl ‹≤› 50)
  where "x ≤ y ≡ x < succ(y)"

definition Limit :: "i ⇒ o"
  where "Limit(i) ≡ Ord(i) ∧ 0 < i ∧ (∀y. y < i ⟶ succ(y) < i)"

section ‹Transitive sets›

lemma Transset_iff_Pow: "Transset(A) ⟷ A ⊆ Pow(A)"
  and Transset_iff_Union_subset: "Transset(A) ⟷ ⋃A ⊆ A"
  unfolding Transset_def by blast+

lemma Transset_iff_Union_succ: "Transset(A) ⟷ ⋃(succ(A)) = A"
  unfolding Transset_def by (blast elim!: equalityE)

lemma TranssetD: "⟦Transset(C); x ∈ y; y ∈ C⟧ ⟹ x ∈ C"
  unfolding Transset_def by blast

lemma Transset_doubleton_D: "⟦Transset(C); {a,b} ∈ C⟧ ⟹ a ∈ C ∧ b ∈ C"
  unfolding Transset_def by blast

lemma Transset_Pair_D: "⟦Transset(C); ⟨a,b⟩ ∈ C⟧ ⟹ a ∈ C ∧ b ∈ C"
  unfolding Pair_def by (blast dest: Transset_doubleton_D)

lemma Transset_includes_domain: "⟦Transset(C); A × B ⊆ C; b ∈ B⟧ ⟹ A ⊆ C"
  and Transset_includes_range: "⟦Transset(C); A × B ⊆ C; a ∈ A⟧ ⟹ B ⊆ C"
  by (blast dest: Transset_Pair_D)+

lemma Transset_0: "Transset(0)"
  and Transset_Un: "⟦Transset(i); Transset(j)⟧ ⟹ Transset(i ∪ j)"
  and Transset_Int: "⟦Transset(i); Transset(j)⟧ ⟹ Transset(i ∩ j)"
  and Transset_succ: "Transset(i) ⟹ Transset(succ(i))"
  and Transset_Pow: "Transset(i) ⟹ Transset(Pow(i))"
  and Transset_Union: "Transset(A) ⟹ Transset(⋃A)"
  and Transset_Union_family: "(⋀i. i ∈ A ⟹ Transset(i)) ⟹ Transset(⋃A)"
  unfolding Transset_def by blast+

lemma Transset_Inter_family: "(⋀i. i ∈ A ⟹ Transset(i)) ⟹ Transset(⋂A)"
  unfolding Transset_def by blast

lemma Transset_UN: "(⋀x. x ∈ A ⟹ Transset(B(x))) ⟹ Transset(⋃x∈A. B(x))"
  by (rule Transset_Union_family) blast

lemma Transset_INT: "(⋀x. x ∈ A ⟹ Transset(B(x))) ⟹ Transset(⋂x∈A. B(x))"
  by (rule Transset_Inter_family) blast

section ‹Ordinals›

lemma OrdI: "⟦Transset(i); ⋀x. x ∈ i ⟹ Transset(x)⟧ ⟹ Ord(i)"
  and Ord_is_Transset: "Ord(i) ⟹ Transset(i)"
  and Ord_contains_Transset: "⟦Ord(i); j ∈ i⟧ ⟹ Transset(j)"
  unfolding Ord_def by blast+

lemma Ord_trans: "⟦i ∈ j; j ∈ k; Ord(k)⟧ ⟹ i ∈ k"
  by (rule TranssetD [OF Ord_is_Transset])

lemma Ord_in_Ord: "⟦Ord(i); j ∈ i⟧ ⟹ Ord(j)"
  by (blast intro: OrdI Ord_contains_Transset Ord_trans)

lemma Ord_in_Ord': "⟦j ∈ i; Ord(i)⟧ ⟹ Ord(j)"
  by (rule Ord_in_Ord)

lemmas Ord_succD = Ord_in_Ord [OF _ succI1]

lemma Ord_subset_Ord: "⟦Ord(i); Transset(j); j ⊆ i⟧ ⟹ Ord(j)"
  unfolding Ord_def by blast

lemma OrdmemD: "⟦j ∈ i; Ord(i)⟧ ⟹ j ⊆ i"
  and Ord_succ_subsetI: "⟦i ∈ j; Ord(j)⟧ ⟹ succ(i) ⊆ j"
  by (blast intro: Ord_trans)+

lemma Ord_0 [iff, TC]: "Ord(0)"
  unfolding Ord_def by (blast intro: Transset_0)

lemma Ord_succ [TC]: "Ord(i) ⟹ Ord(succ(i))"
  unfolding Ord_def by (blast intro: Transset_succ)

lemmas Ord_1 = Ord_0 [THEN Ord_succ]

lemma Ord_succ_iff [iff]: "Ord(succ(i)) ⟷ Ord(i)"
  by (blast intro: Ord_succ dest!: Ord_succD)

lemma Ord_Un [intro, simp, TC]: "⟦Ord(i); Ord(j)⟧ ⟹ Ord(i ∪ j)"
  unfolding Ord_def by (blast intro!: Transset_Un)

lemma Ord_Int [TC]: "⟦Ord(i); Ord(j)⟧ ⟹ Ord(i ∩ j)"
  unfolding Ord_def by (blast intro!: Transset_Int)

lemma Ord_Union [intro, simp, TC]: "(⋀i. i ∈ A ⟹ Ord(i)) ⟹ Ord(⋃A)"
  unfolding Ord_def by (blast intro!: Transset_Union_family)

lemma Ord_UN [intro, simp, TC]: "(⋀x. x ∈ A ⟹ Ord(B(x))) ⟹ Ord(⋃x∈A. B(x))"
  by (rule Ord_Union) blast

lemma Ord_Inter [intro, simp, TC]: "(⋀i. i ∈ A ⟹ Ord(i)) ⟹ Ord(⋂A)"
  unfolding Ord_def by (blast intro!: Transset_Inter_family)

lemma Ord_INT [intro, simp, TC]: "(⋀x. x ∈ A ⟹ Ord(B(x))) ⟹ Ord(⋂x∈A. B(x))"
  by (rule Ord_Inter) blast

text ‹Burali-Forti: a set of all ordinals would be an ordinal, and so a member of itself.›

theorem ON_class: "¬ (∀i. i ∈ X ⟷ Ord(i))"
proof
  assume all: "∀i. i ∈ X ⟷ Ord(i)"
  hence "Transset(X)" unfolding Transset_def by (blast intro: Ord_in_Ord)
  with all have "Ord(X)" by (blast intro: OrdI Ord_is_Transset)
  with all have "X ∈ X" by blast
  thus False by (rule mem_irrefl)
qed

section ‹The order›

lemma ltI: "⟦i ∈ j; Ord(j)⟧ ⟹ i < j"
  and ltD: "i < j ⟹ i ∈ j"
  and lt_Ord2: "j < i ⟹ Ord(i)"
  and not_lt0 [simp]: "¬ i < 0"
  unfolding lt_def by blast+

lemma lt_Ord: "j < i ⟹ Ord(j)"
  by (rule Ord_in_Ord [OF lt_Ord2 ltD])

lemma ltE:
  assumes less: "i < j" and step: "⟦i ∈ j; Ord(i); Ord(j)⟧ ⟹ P"
  shows P
  by (rule step [OF ltD [OF less] lt_Ord [OF less] lt_Ord2 [OF less]])

lemmas le_Ord2 = lt_Ord2 [THEN Ord_succD]
lemmas lt0E [elim!] = not_lt0 [THEN notE]

lemma Ord_mem_iff_lt: "Ord(j) ⟹ i ∈ j ⟷ i < j"
  unfolding lt_def by blast

lemma lt_trans [trans]: "⟦i < j; j < k⟧ ⟹ i < k"
  unfolding lt_def by (blast intro: Ord_trans)

lemma lt_not_sym: "i < j ⟹ ¬ j < i"
  unfolding lt_def by (blast elim: mem_asym)

lemma lt_asym: "⟦i < j; ¬ P ⟹ j < i⟧ ⟹ P"
  by (blast dest: lt_not_sym)

lemma lt_irrefl [elim!]: "i < i ⟹ P"
  by (erule mem_irrefl [OF ltD])

lemma lt_not_refl: "¬ i < i"
  by blast

lemma le_iff: "i ≤ j ⟷ i < j ∨ (i = j ∧ Ord(j))"
  unfolding lt_def by blast

lemma leI: "i < j ⟹ i ≤ j"
  and le_eqI: "⟦i = j; Ord(j)⟧ ⟹ i ≤ j"
  and le_refl: "Ord(i) ⟹ i ≤ i"
  and le_refl_iff [iff]: "i ≤ i ⟷ Ord(i)"
  and leCI: "(¬ (i = j ∧ Ord(j)) ⟹ i < j) ⟹ i ≤ j"
  and leE: "⟦i ≤ j; i < j ⟹ P; ⟦i = j; Ord(j)⟧ ⟹ P⟧ ⟹ P"
  and le0_iff [simp]: "i ≤ 0 ⟷ i = 0"
  unfolding le_iff by blast+

lemmas le0D [dest!] = le0_iff [THEN iffD1]

lemma le_anti_sym: "⟦i ≤ j; j ≤ i⟧ ⟹ i = j"
  unfolding le_iff by (blast dest: lt_not_sym)

lemma lt_trans1 [trans]: "⟦i ≤ j; j < k⟧ ⟹ i < k"
  and lt_trans2 [trans]: "⟦i < j; j ≤ k⟧ ⟹ i < k"
  unfolding le_iff by (blast intro: lt_trans)+

lemma le_trans [trans]: "⟦i ≤ j; j ≤ k⟧ ⟹ i ≤ k"
  by (rule lt_trans1)

lemma le_imp_not_lt: "j ≤ i ⟹ ¬ i < j"
  by (blast dest: lt_trans1)

section ‹Membership as a relation›

lemma Memrel_iff [simp]: "⟨a,b⟩ ∈ Memrel(A) ⟷ a ∈ b ∧ a ∈ A ∧ b ∈ A"
  unfolding Memrel_def by blast

lemma MemrelI [intro!]: "⟦a ∈ b; a ∈ A; b ∈ A⟧ ⟹ ⟨a,b⟩ ∈ Memrel(A)"
  and MemrelE [elim!]: "⟦⟨a,b⟩ ∈ Memrel(A); ⟦a ∈ A; b ∈ A; a ∈ b⟧ ⟹ P⟧ ⟹ P"
  unfolding Memrel_iff by blast+

lemma Memrel_type: "Memrel(A) ⊆ A × A"
  and Memrel_mono: "A ⊆ B ⟹ Memrel(A) ⊆ Memrel(B)"
  and Memrel_0 [simp]: "Memrel(0) = 0"
  and Memrel_1 [simp]: "Memrel(1) = 0"
  and relation_Memrel: "relation(Memrel(A))"
  unfolding Memrel_def relation_def by blast+

lemma wf_Memrel: "wf(Memrel(A))"
  unfolding wf_def by (rule allI, cut_tac A = Z in foundation) blast

lemma Transset_trans_Memrel: "∀j∈i. Transset(j) ⟹ trans(Memrel(i))"
  unfolding trans_def by (blast intro: TranssetD)

lemma trans_Memrel: "Ord(i) ⟹ trans(Memrel(i))"
  unfolding Ord_def by (blast intro: Transset_trans_Memrel)

lemma Transset_Memrel_iff: "Transset(A) ⟹ ⟨a,b⟩ ∈ Memrel(A) ⟷ a ∈ b ∧ b ∈ A"
  and under_Memrel: "⟦Transset(i); j ∈ i⟧ ⟹ Memrel(i) -`` {j} = j"
  unfolding Transset_def by blast+

lemma lt_Memrel: "j < i ⟹ Memrel(i) -`` {j} = j"
  by (rule under_Memrel [OF Ord_is_Transset [OF lt_Ord2] ltD])

section ‹Transfinite induction›

lemma Transset_induct:
  assumes "i ∈ k" and "Transset(k)" and progress: "⋀x. ⟦x ∈ k; ∀y∈x. P(y)⟧ ⟹ P(x)"
  shows "P(i)"
  using wf_Memrel [of k] ‹i ∈ k›
proof (induct i rule: wf_induct)
  case (step x)
  with ‹Transset(k)› have "∀y∈x. P(y)" unfolding Transset_def by blast
  with ‹x ∈ k› show ?case by (rule progress)
qed

lemma Ord_induct [consumes 2]:
  assumes "i ∈ k" and "Ord(k)" and step: "⋀x. ⟦x ∈ k; ⋀y. y ∈ x ⟹ P(y)⟧ ⟹ P(x)"
  shows "P(i)"
  by (rule Transset_induct [OF assms(1) Ord_is_Transset [OF assms(2)]], erule step, erule bspec)

lemma trans_induct [consumes 1, case_names step]:
  assumes "Ord(i)" and step: "⋀x. ⟦Ord(x); ⋀y. y ∈ x ⟹ P(y)⟧ ⟹ P(x)"
  shows "P(i)"
  by (rule Ord_induct [OF succI1 Ord_succ [OF ‹Ord(i)›]], rule step,
      erule Ord_in_Ord [OF Ord_succ [OF ‹Ord(i)›]])

section ‹Any two ordinals are comparable›

text ‹By induction on both. If neither is a member of the other, each member of one is comparable
  with the other and can only be its member, so the two are equal.›

lemmas trans_induct_rule = trans_induct

theorem Ord_linear:
  assumes "Ord(i)" and "Ord(j)"
  shows "i ∈ j ∨ i = j ∨ j ∈ i"
  using assms
proof (induct i arbitrary: j rule: trans_induct)
  case (step i j)
  note below_i = step(2)
  from ‹Ord(j)› show ?case
  proof (induct j rule: trans_induct)
    case (step j)
    have "j ∈ i ∨ i ⊆ j" using below_i [OF _ ‹Ord(j)›] Ord_trans [OF _ _ ‹Ord(i)›] by blast
    moreover have "i ∈ j ∨ j ⊆ i" using step(2) Ord_trans [OF _ _ ‹Ord(j)›] by blast
    ultimately show ?case by blast
  qed
qed

lemma Ord_linear_lt:
  assumes "Ord(i)" and "Ord(j)"
  obtains (lt) "i < j" | (eq) "i = j" | (gt) "j < i"
  using Ord_linear [OF assms] assms by (blast intro: that ltI)

lemma Ord_linear2:
  assumes "Ord(i)" and "Ord(j)"
  obtains (lt) "i < j" | (ge) "j ≤ i"
  using assms by (rule Ord_linear_lt) (blast intro: that leI assms)+

lemma Ord_linear_le:
  assumes "Ord(i)" and "Ord(j)"
  obtains (le) "i ≤ j" | (ge) "j ≤ i"
  using assms by (rule Ord_linear2) (blast intro: that leI)+

lemma not_lt_imp_le: "⟦¬ i < j; Ord(i); Ord(j)⟧ ⟹ j ≤ i"
  by (rule Ord_linear2 [of i j]) blast+

lemma not_lt_iff_le: "⟦Ord(i); Ord(j)⟧ ⟹ ¬ i < j ⟷ j ≤ i"
  by (blast intro: not_lt_imp_le dest: le_imp_not_lt)

lemma not_le_iff_lt: "⟦Ord(i); Ord(j)⟧ ⟹ ¬ i ≤ j ⟷ j < i"
  using not_lt_iff_le [of j i] by blast

lemma Ord_0_le: "Ord(i) ⟹ 0 ≤ i"
  by (rule not_lt_imp_le [OF not_lt0 _ Ord_0])

lemma Ord_0_lt: "⟦Ord(i); i ≠ 0⟧ ⟹ 0 < i"
  by (erule leE [OF Ord_0_le]) blast+

lemma Ord_0_lt_iff: "Ord(i) ⟹ i ≠ 0 ⟷ 0 < i"
  by (blast intro: Ord_0_lt)

lemma lt_imp_0_lt: "j < i ⟹ 0 < i"
  by (rule lt_trans1 [OF Ord_0_le [OF lt_Ord]])

lemma zero_le_succ_iff [iff]: "0 ≤ succ(x) ⟷ Ord(x)"
  by (blast intro: Ord_0_le dest: lt_Ord2)

subsection ‹The order is inclusion›

lemma subset_imp_le: "⟦j ⊆ i; Ord(i); Ord(j)⟧ ⟹ j ≤ i"
  by (rule not_lt_imp_le) (blast dest: ltD elim: mem_irrefl)

lemma le_imp_subset: "i ≤ j ⟹ i ⊆ j"
  unfolding lt_def by (blast intro: Ord_trans)

lemma le_subset_iff: "j ≤ i ⟷ j ⊆ i ∧ Ord(i) ∧ Ord(j)"
  using le_imp_subset [of j i] subset_imp_le [of j i] lt_Ord [of j] le_Ord2 [of j i] by blast

lemma all_lt_imp_le: "⟦Ord(i); Ord(j); ⋀x. x < j ⟹ x < i⟧ ⟹ j ≤ i"
  by (rule not_lt_imp_le) blast+

lemma lt_subset_trans: "⟦i ⊆ j; j < k; Ord(i)⟧ ⟹ i < k"
  by (rule lt_trans1 [OF subset_imp_le [OF _ lt_Ord]])

subsection ‹Successors›

lemma le_succ_iff: "i ≤ succ(j) ⟷ i ≤ j ∨ i = succ(j) ∧ Ord(i)"
  unfolding lt_def by blast

lemma succ_leI: "i < j ⟹ succ(i) ≤ j"
  by (erule ltE, rule subset_imp_le [OF Ord_succ_subsetI]) blast+

lemma succ_leE: "succ(i) ≤ j ⟹ i < j"
  by (rule lt_trans2 [OF le_refl [OF Ord_succD [OF lt_Ord]]])

lemma succ_le_iff [iff]: "succ(i) ≤ j ⟷ i < j"
  by (rule iffI, erule succ_leE, erule succ_leI)

lemma succ_le_imp_le: "succ(i) ≤ succ(j) ⟹ i ≤ j"
  by (rule succ_leE)

lemma succ_lt_iff: "succ(i) < j ⟷ i < j ∧ succ(i) ≠ j"
  using succ_le_iff [of i j, unfolded le_iff] by blast

lemma Ord_succ_mem_iff: "Ord(j) ⟹ succ(i) ∈ succ(j) ⟷ i ∈ j"
  by (simp add: Ord_mem_iff_lt)

section ‹Maxima, minima and suprema›

lemma Un_upper1_le: "⟦Ord(i); Ord(j)⟧ ⟹ i ≤ i ∪ j"
  and Un_upper2_le: "⟦Ord(i); Ord(j)⟧ ⟹ j ≤ i ∪ j"
  by (blast intro!: subset_imp_le)+

lemma Ord_Un_cases: "⟦Ord(i); Ord(j)⟧ ⟹ (i ∪ j = j ∧ i ∩ j = i) ∨ (i ∪ j = i ∧ i ∩ j = j)"
  by (erule Ord_linear_le, assumption) (blast dest!: le_imp_subset)+

lemma Un_least_lt: "⟦i < k; j < k⟧ ⟹ i ∪ j < k"
  and Int_greatest_lt: "⟦i < k; j < k⟧ ⟹ i ∩ j < k"
  using Ord_Un_cases [OF lt_Ord lt_Ord, of i k j k] by auto

lemma Un_least_lt_iff: "⟦Ord(i); Ord(j)⟧ ⟹ i ∪ j < k ⟷ i < k ∧ j < k"
  by (blast intro: Un_least_lt lt_trans1 [OF Un_upper1_le] lt_trans1 [OF Un_upper2_le])

lemma Un_least_mem_iff: "⟦Ord(i); Ord(j); Ord(k)⟧ ⟹ i ∪ j ∈ k ⟷ i ∈ k ∧ j ∈ k"
  by (simp add: Ord_mem_iff_lt Un_least_lt_iff)

lemma Ord_Un_if: "⟦Ord(i); Ord(j)⟧ ⟹ i ∪ j = (if j < i then i else j)"
  by (simp add: not_lt_iff_le) (blast dest: le_imp_subset leI)

lemma succ_Un_distrib: "⟦Ord(i); Ord(j)⟧ ⟹ succ(i ∪ j) = succ(i) ∪ succ(j)"
  by (simp add: Ord_Un_if)

lemma lt_Un_iff: "⟦Ord(i); Ord(j)⟧ ⟹ k < i ∪ j ⟷ k < i ∨ k < j"
  by (simp add: lt_def)

lemma le_Un_iff: "⟦Ord(i); Ord(j)⟧ ⟹ k ≤ i ∪ j ⟷ k ≤ i ∨ k ≤ j"
  by (simp add: succ_Un_distrib lt_Un_iff)

lemma Un_upper1_lt: "⟦k < i; Ord(j)⟧ ⟹ k < i ∪ j"
  and Un_upper2_lt: "⟦k < j; Ord(i)⟧ ⟹ k < i ∪ j"
  by (simp_all add: lt_def)

lemma Ord_Union_succ_eq: "Ord(i) ⟹ ⋃(succ(i)) = i"
  and Ord_Union_subset: "Ord(i) ⟹ ⋃i ⊆ i"
  and Ord_equality: "Ord(i) ⟹ (⋃y∈i. succ(y)) = i"
  by (blast intro: Ord_trans)+

lemma UN_least_le:
  assumes "Ord(i)" and bound: "⋀x. x ∈ A ⟹ b(x) ≤ i"
  shows "(⋃x∈A. b(x)) ≤ i"
  by (intro subset_imp_le UN_least Ord_UN assms(1) le_imp_subset [OF bound] lt_Ord [OF bound])

lemma Union_le: "⟦⋀x. x ∈ I ⟹ x ≤ j; Ord(j)⟧ ⟹ ⋃I ≤ j"
  using UN_least_le [of j I "λx. x"] by simp

lemma UN_succ_least_lt: "⟦j < i; ⋀x. x ∈ A ⟹ b(x) < j⟧ ⟹ (⋃x∈A. succ(b(x))) < i"
  by (rule lt_trans1 [OF UN_least_le [OF lt_Ord]]) blast+

lemma UN_upper_lt: "⟦a ∈ A; i < b(a); Ord(⋃x∈A. b(x))⟧ ⟹ i < (⋃x∈A. b(x))"
  unfolding lt_def by blast

lemma Union_upper_le: "⟦j ∈ J; i ≤ j; Ord(⋃J)⟧ ⟹ i ≤ ⋃J"
  unfolding le_subset_iff by blast

lemma UN_upper_le: "⟦a ∈ A; i ≤ b(a); Ord(⋃x∈A. b(x))⟧ ⟹ i ≤ (⋃x∈A. b(x))"
  by (rule Union_upper_le [OF RepFunI])

lemma lt_Union_iff: "∀i∈A. Ord(i) ⟹ j < ⋃A ⟷ (∃i∈A. j < i)"
  by (simp add: lt_def)

lemma le_implies_UN_le_UN:
  assumes "⋀x. x ∈ A ⟹ c(x) ≤ d(x)"
  shows "(⋃x∈A. c(x)) ≤ (⋃x∈A. d(x))"
  by (intro subset_imp_le UN_mono subset_refl Ord_UN le_imp_subset [OF assms] lt_Ord [OF assms]
      le_Ord2 [OF assms])

section ‹Limits›

lemma Limit_is_Ord: "Limit(i) ⟹ Ord(i)"
  and Limit_has_0: "Limit(i) ⟹ 0 < i"
  and Limit_nonzero: "Limit(i) ⟹ i ≠ 0"
  and Limit_has_succ: "⟦Limit(i); j < i⟧ ⟹ succ(j) < i"
  and Limit_has_1: "Limit(i) ⟹ 1 < i"
  and zero_not_Limit [iff]: "¬ Limit(0)"
  unfolding Limit_def by blast+

lemma Limit_succ_lt_iff [simp]: "Limit(i) ⟹ succ(j) < i ⟷ j < i"
  by (blast intro: Limit_has_succ dest: leI)

lemma Limit_Union_eq: "Limit(i) ⟹ ⋃i = i"
  unfolding Limit_def lt_def by (blast intro: Ord_trans)

lemma increasing_LimitI:
  assumes "0 < l" and unbounded: "∀x∈l. ∃y∈l. x < y"
  shows "Limit(l)"
proof -
  from ‹0 < l› have "Ord(l)" by (rule lt_Ord2)
  with unbounded have "succ(x) < l" if "x < l" for x
    using ltD [OF that] by (blast intro: lt_trans1 [OF succ_leI] ltI)
  with ‹0 < l› ‹Ord(l)› show ?thesis unfolding Limit_def by blast
qed

lemma non_succ_LimitI: "⟦0 < i; ⋀y. succ(y) ≠ i⟧ ⟹ Limit(i)"
  unfolding Limit_def succ_lt_iff by (blast intro: lt_Ord2)

lemma succ_LimitE [elim!]: "Limit(succ(i)) ⟹ P"
  unfolding Limit_def by blast

lemma not_succ_Limit [simp]: "¬ Limit(succ(i))"
  by blast

lemma Limit_le_succD: "⟦Limit(i); i ≤ succ(j)⟧ ⟹ i ≤ j"
  unfolding le_succ_iff by blast

lemma Ord_cases_disj: "Ord(i) ⟹ i = 0 ∨ (∃j. Ord(j) ∧ i = succ(j)) ∨ Limit(i)"
  by (blast intro!: non_succ_LimitI Ord_0_lt)

lemma Ord_cases:
  assumes "Ord(i)"
  obtains ("0") "i = 0" | (succ) j where "Ord(j)" and "i = succ(j)" | (limit) "Limit(i)"
  using Ord_cases_disj [OF assms] by blast

lemma trans_induct3 [consumes 1, case_names 0 succ limit]:
  assumes "Ord(i)" and "P(0)" and "⋀x. ⟦Ord(x); P(x)⟧ ⟹ P(succ(x))"
    and "⋀x. ⟦Limit(x); ⋀y. y ∈ x ⟹ P(y)⟧ ⟹ P(x)"
  shows "P(i)"
  using ‹Ord(i)› by (induct i rule: trans_induct) (erule Ord_cases; blast intro: assms(2-4))

lemma trans_induct3_raw:
  assumes "Ord(i)" and "P(0)" and "⋀x. ⟦Ord(x); P(x)⟧ ⟹ P(succ(x))"
    and "⋀x. ⟦Limit(x); ∀y∈x. P(y)⟧ ⟹ P(x)"
  shows "P(i)"
  using ‹Ord(i)› by (induct i rule: trans_induct3) (blast intro: assms(2-4))+

text ‹If the supremum of some ordinals is a successor, it is one of them.›

lemma Ord_Union_eq_succD:
  assumes ordinals: "∀x∈X. Ord(x)" and sup: "⋃X = succ(j)"
  shows "succ(j) ∈ X"
proof -
  from sup obtain x where "x ∈ X" and "j ∈ x" by (blast elim: equalityE)
  with ordinals have "succ(j) ⊆ x" by (intro Ord_succ_subsetI) blast+
  moreover from Union_upper [OF ‹x ∈ X›] have "x ⊆ succ(j)" unfolding sup .
  ultimately have "succ(j) = x" by (rule equalityI)
  with ‹x ∈ X› show ?thesis by simp
qed

lemma Ord_set_cases:
  assumes ordinals: "∀i∈I. Ord(i)"
  shows "I = 0 ∨ ⋃I ∈ I ∨ (⋃I ∉ I ∧ Limit(⋃I))"
proof -
  from ordinals have "Ord(⋃I)" by blast
  thus ?thesis
  proof (cases rule: Ord_cases)
    case 0
    hence "∀i∈I. i = 0" by blast
    with 0 show ?thesis by auto
  next
    case (succ j)
    with Ord_Union_eq_succD [OF ordinals] show ?thesis by simp
  qed blast
qed

lemma Limit_Union: "⟦I ≠ 0; ⋀i. i ∈ I ⟹ Limit(i)⟧ ⟹ Limit(⋃I)"
  using Ord_set_cases [of I] by (blast intro: Limit_is_Ord)

end
