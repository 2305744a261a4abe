(* The cumulative hierarchy, recursion on rank, and a small universe for recursive data. *)

theory Univ
imports Epsilon Sum
begin

text ‹Stage ‹i› of the hierarchy over ‹A› holds the members of ‹A› and the subsets of earlier stages.›

definition Vfrom :: "[i,i] ⇒ i"
  where "Vfrom(A,i) ≡ transrec(i, λx f. A ∪ (⋃y∈x. Pow(f ` y)))"

abbreviation Vset :: "i ⇒ i"
  where "Vset(x) ≡ Vfrom(0,x)"

definition Vrec :: "[i, [i,i] ⇒ i] ⇒ i"
  where "Vrec(a,H) ≡ transrec(rank(a), λx g. λz∈Vset(succ(x)). H(z, λw∈Vset(x). g ` rank(w) ` w)) ` a"

definition Vrecursor :: "[[i,i] ⇒ i, i] ⇒ i"
  where "Vrecursor(H,a) ≡
    transrec(rank(a), λx g. λz∈Vset(succ(x)). H(λw∈Vset(x). g ` rank(w) ` w, z)) ` a"

definition univ :: "i ⇒ i"
  where "univ(A) ≡ Vfrom(A,nat)"

section ‹The stages›

theorem Vfrom: "Vfrom(A,i) = A ∪ (⋃j∈i. Pow(Vfrom(A,j)))"
  by (rule trans [OF def_transrec [OF Vfrom_def]]) simp

lemma Vfrom_iff: "a ∈ Vfrom(A,i) ⟷ a ∈ A ∨ (∃j∈i. a ⊆ Vfrom(A,j))"
  by (subst Vfrom) blast

lemma A_subset_Vfrom: "A ⊆ Vfrom(A,i)"
  by (subst Vfrom) blast

lemmas A_into_Vfrom = A_subset_Vfrom [THEN subsetD]

lemma subset_into_Vfrom: "⟦a ⊆ Vfrom(A,j); j ∈ i⟧ ⟹ a ∈ Vfrom(A,i)"
  unfolding Vfrom_iff by blast

lemma VfromE: "⟦a ∈ Vfrom(A,i); a ∈ A ⟹ P; ⋀j. ⟦j ∈ i; a ⊆ Vfrom(A,j)⟧ ⟹ P⟧ ⟹ P"
  unfolding Vfrom_iff by blast

text ‹A stage grows with the base set and with the rank of its index, and depends on nothing else.›

lemma Vfrom_rank_mono:
  assumes "A ⊆ B"
  shows "rank(i) ⊆ rank(j) ⟹ Vfrom(A,i) ⊆ Vfrom(B,j)"
proof (induct i arbitrary: j rule: eps_induct)
  fix i j
  assume IH: "∀x∈i. ∀y. rank(x) ⊆ rank(y) ⟶ Vfrom(A,x) ⊆ Vfrom(B,y)" and "rank(i) ⊆ rank(j)"
  have "a ∈ Vfrom(B,j)" if "x ∈ i" and "a ⊆ Vfrom(A,x)" for a x
  proof -
    from ‹rank(i) ⊆ rank(j)› ltD [OF rank_lt [OF ‹x ∈ i›]] have "rank(x) ∈ rank(j)" ..
    then obtain y where "y ∈ j" and "rank(x) ∈ succ(rank(y))" unfolding rank [of j] by (rule UN_E)
    hence "rank(x) ⊆ rank(y)" by (intro le_imp_subset ltI Ord_succ Ord_rank)
    with IH that have "a ⊆ Vfrom(B,y)" by blast
    thus ?thesis using ‹y ∈ j› by (rule subset_into_Vfrom)
  qed
  with ‹A ⊆ B› show "Vfrom(A,i) ⊆ Vfrom(B,j)" by (blast elim!: VfromE [of _ A] intro: A_into_Vfrom)
qed

lemma Vfrom_mono: "⟦A ⊆ B; i ⊆ j⟧ ⟹ Vfrom(A,i) ⊆ Vfrom(B,j)"
  by (erule Vfrom_rank_mono, erule le_imp_subset [OF rank_mono])

lemma Vfrom_rank_subset1: "Vfrom(A,x) ⊆ Vfrom(A,rank(x))"
  and Vfrom_rank_subset2: "Vfrom(A,rank(x)) ⊆ Vfrom(A,x)"
  by (rule Vfrom_rank_mono; simp add: rank_of_Ord)+

lemma Vfrom_rank_eq: "Vfrom(A,rank(x)) = Vfrom(A,x)"
  by (rule equalityI [OF Vfrom_rank_subset2 Vfrom_rank_subset1])

lemma VfromI: "⟦a ∈ Vfrom(A,j); j < i⟧ ⟹ a ∈ Vfrom(A,i)"
  by (rule Vfrom_mono [OF subset_refl le_imp_subset [OF leI], THEN subsetD])

lemma Vfrom_UnI1: "a ∈ Vfrom(A,j) ⟹ a ∈ Vfrom(A, j ∪ k)"
  and Vfrom_UnI2: "a ∈ Vfrom(A,k) ⟹ a ∈ Vfrom(A, j ∪ k)"
  by (erule rev_subsetD, rule Vfrom_mono; blast)+

subsection ‹What the stages hold›

lemma zero_in_Vfrom: "y ∈ x ⟹ 0 ∈ Vfrom(A,x)"
  by (rule subset_into_Vfrom [OF empty_subsetI])

lemma i_subset_Vfrom: "i ⊆ Vfrom(A,i)"
  by (induct i rule: eps_induct) (blast intro: subset_into_Vfrom)

lemma subset_mem_Vfrom: "a ⊆ Vfrom(A,i) ⟹ a ∈ Vfrom(A,succ(i))"
  by (erule subset_into_Vfrom, rule succI1)

lemma singleton_in_Vfrom: "a ∈ Vfrom(A,i) ⟹ {a} ∈ Vfrom(A,succ(i))"
  and doubleton_in_Vfrom: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i)⟧ ⟹ {a,b} ∈ Vfrom(A,succ(i))"
  by (rule subset_mem_Vfrom, blast)+

lemma Pair_in_Vfrom: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i)⟧ ⟹ ⟨a,b⟩ ∈ Vfrom(A,succ(succ(i)))"
  unfolding Pair_def by (intro doubleton_in_Vfrom singleton_in_Vfrom)

lemma succ_in_Vfrom: "a ⊆ Vfrom(A,i) ⟹ succ(a) ∈ Vfrom(A,succ(succ(i)))"
  using Vfrom_mono [OF subset_refl subset_succI, of A i]
  by (intro subset_mem_Vfrom succ_subsetI) blast+

subsection ‹Zero, successor and limit stages›

lemma Vfrom_0: "Vfrom(A,0) = A"
  by (subst Vfrom) blast

lemma Vfrom_succ: "Vfrom(A,succ(i)) = A ∪ Pow(Vfrom(A,i))"
proof -
  have "Vfrom(A,j) ⊆ Vfrom(A,i)" if "j ∈ i" for j
    by (intro Vfrom_rank_mono subset_refl le_imp_subset leI [OF rank_lt] that)
  thus ?thesis by (subst Vfrom [of A "succ(i)"]) blast
qed

lemma Vfrom_Union: "y ∈ X ⟹ Vfrom(A, ⋃X) = (⋃y∈X. Vfrom(A,y))"
  by (rule equality_iffI) (simp add: Vfrom_iff, blast)

lemma Limit_Vfrom_eq: "Limit(i) ⟹ Vfrom(A,i) = (⋃y∈i. Vfrom(A,y))"
  using Vfrom_Union [OF ltD [OF Limit_has_0], of i A] by (simp only: Limit_Union_eq)

lemma Limit_VfromI: "⟦a ∈ Vfrom(A,j); Limit(i); j < i⟧ ⟹ a ∈ Vfrom(A,i)"
  by (rule VfromI)

lemma Limit_VfromE:
  assumes "a ∈ Vfrom(A,i)" and limit: "¬ R ⟹ Limit(i)" and stage: "⋀x. ⟦x < i; a ∈ Vfrom(A,x)⟧ ⟹ R"
  shows R
proof (rule classical)
  assume "¬ R"
  hence "Limit(i)" by (rule limit)
  from assms(1) show R unfolding Limit_Vfrom_eq [OF ‹Limit(i)›]
    by (blast intro: stage ltI Limit_is_Ord [OF ‹Limit(i)›])
qed

section ‹Closure properties of limit stages›

text ‹Two members of a limit stage lie in one earlier stage, which may be taken to hold 0 and 1.›

lemma Limit_Vfrom_common:
  assumes "a ∈ Vfrom(A,i)" and "b ∈ Vfrom(A,i)" and limit: "Limit(i)"
  obtains j where "j < i" and "1 ∈ j" and "a ∈ Vfrom(A,j)" and "b ∈ Vfrom(A,j)"
proof -
  from assms(1) limit obtain x where "x < i" and "a ∈ Vfrom(A,x)" by (rule Limit_VfromE)
  moreover from assms(2) limit obtain y where "y < i" and "b ∈ Vfrom(A,y)" by (rule Limit_VfromE)
  moreover from limit have "2 < i" by (simp add: Limit_has_0)
  ultimately show thesis
    by (intro that [of "x ∪ y ∪ 2"] Un_least_lt) (blast intro: Vfrom_UnI1 Vfrom_UnI2)+
qed

text ‹So a limit stage is closed under each operation that stays below the limit on earlier stages.›

lemma in_VLimit:
  assumes "a ∈ Vfrom(A,i)" and "b ∈ Vfrom(A,i)" and "Limit(i)"
    and step: "⋀x y j. ⟦j < i; 1 ∈ j; x ∈ Vfrom(A,j); y ∈ Vfrom(A,j)⟧ ⟹ ∃k. h(x,y) ∈ Vfrom(A,k) ∧ k < i"
  shows "h(a,b) ∈ Vfrom(A,i)"
  by (rule Limit_Vfrom_common [OF assms(1-3)], drule step [of _ a b]) (blast intro: VfromI)+

lemma doubleton_in_VLimit: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i); Limit(i)⟧ ⟹ {a,b} ∈ Vfrom(A,i)"
  by (rule Limit_Vfrom_common [of a A i b], assumption+, rule VfromI [OF doubleton_in_Vfrom]) simp_all

lemma singleton_in_VLimit: "⟦a ∈ Vfrom(A,i); Limit(i)⟧ ⟹ {a} ∈ Vfrom(A,i)"
  by (erule Limit_VfromE, assumption, erule VfromI [OF singleton_in_Vfrom]) simp

lemma Pair_in_VLimit: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i); Limit(i)⟧ ⟹ ⟨a,b⟩ ∈ Vfrom(A,i)"
  unfolding Pair_def by (intro doubleton_in_VLimit singleton_in_VLimit)

lemma product_VLimit: "Limit(i) ⟹ Vfrom(A,i) × Vfrom(A,i) ⊆ Vfrom(A,i)"
  by (blast intro: Pair_in_VLimit)

lemmas Sigma_subset_VLimit = subset_trans [OF Sigma_mono product_VLimit]
lemmas nat_subset_VLimit = subset_trans [OF nat_le_Limit [THEN le_imp_subset] i_subset_Vfrom]

lemma nat_into_VLimit: "⟦n ∈ nat; Limit(i)⟧ ⟹ n ∈ Vfrom(A,i)"
  by (rule subsetD [OF nat_subset_VLimit])

lemmas zero_in_VLimit = nat_into_VLimit [OF nat_0I]
lemmas one_in_VLimit = nat_into_VLimit [OF nat_1I]

lemma Inl_in_VLimit: "⟦a ∈ Vfrom(A,i); Limit(i)⟧ ⟹ Inl(a) ∈ Vfrom(A,i)"
  and Inr_in_VLimit: "⟦b ∈ Vfrom(A,i); Limit(i)⟧ ⟹ Inr(b) ∈ Vfrom(A,i)"
  unfolding Inl_def Inr_def by (assumption | rule Pair_in_VLimit zero_in_VLimit one_in_VLimit)+

lemma sum_VLimit: "Limit(i) ⟹ Vfrom(C,i) + Vfrom(C,i) ⊆ Vfrom(C,i)"
  by (blast intro: Inl_in_VLimit Inr_in_VLimit)

lemmas sum_subset_VLimit = subset_trans [OF sum_mono sum_VLimit]

section ‹The hierarchy over a transitive set›

lemma Transset_Vfrom: "Transset(A) ⟹ Transset(Vfrom(A,i))"
  by (rule eps_induct [of _ i], subst Vfrom) (blast intro!: Transset_Un Transset_UN Transset_Pow)

lemma Transset_Vfrom_subset: "⟦Transset(A); a ∈ Vfrom(A,i)⟧ ⟹ a ⊆ Vfrom(A,i)"
  by (blast intro: TranssetD [OF Transset_Vfrom])

lemma Transset_Vfrom_succ: "Transset(A) ⟹ Vfrom(A,succ(i)) = Pow(Vfrom(A,i))"
  unfolding Vfrom_succ Transset_def by (blast intro: A_into_Vfrom)

lemma Transset_Pair_subset: "⟦⟨a,b⟩ ⊆ C; Transset(C)⟧ ⟹ a ∈ C ∧ b ∈ C"
  unfolding Pair_def by (erule Transset_doubleton_D) blast

lemma Transset_Pair_subset_VLimit: "⟦⟨a,b⟩ ⊆ Vfrom(A,i); Transset(A); Limit(i)⟧ ⟹ ⟨a,b⟩ ∈ Vfrom(A,i)"
  by (drule Transset_Pair_subset, erule Transset_Vfrom) (blast intro: Pair_in_VLimit)

lemma Union_in_Vfrom: "⟦X ∈ Vfrom(A,j); Transset(A)⟧ ⟹ ⋃X ∈ Vfrom(A,succ(j))"
  by (rule subset_mem_Vfrom) (blast intro: TranssetD [OF Transset_Vfrom])

lemma Union_in_VLimit: "⟦X ∈ Vfrom(A,i); Limit(i); Transset(A)⟧ ⟹ ⋃X ∈ Vfrom(A,i)"
  by (erule Limit_VfromE, assumption, erule VfromI [OF Union_in_Vfrom]) simp_all

lemma Pow_in_Vfrom: "⟦a ∈ Vfrom(A,j); Transset(A)⟧ ⟹ Pow(a) ∈ Vfrom(A,succ(succ(j)))"
  by (simp add: Transset_Vfrom_succ Pow_mono Transset_Vfrom_subset)

lemma Pow_in_VLimit: "⟦a ∈ Vfrom(A,i); Limit(i); Transset(A)⟧ ⟹ Pow(a) ∈ Vfrom(A,i)"
  by (erule Limit_VfromE, assumption, erule VfromI [OF Pow_in_Vfrom]) simp_all

lemma prod_in_Vfrom:
  "⟦a ∈ Vfrom(A,j); b ∈ Vfrom(A,j); Transset(A)⟧ ⟹ a × b ∈ Vfrom(A,succ(succ(succ(j))))"
  by (rule subset_mem_Vfrom) (blast intro!: Pair_in_Vfrom intro: TranssetD [OF Transset_Vfrom])

lemma prod_in_VLimit: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i); Limit(i); Transset(A)⟧ ⟹ a × b ∈ Vfrom(A,i)"
  by (rule Limit_Vfrom_common [of a A i b], assumption+, rule VfromI [OF prod_in_Vfrom]) simp_all

lemma sum_in_Vfrom:
  assumes "a ∈ Vfrom(A,j)" and "b ∈ Vfrom(A,j)" and A: "Transset(A)" and "1 ∈ j"
  shows "a + b ∈ Vfrom(A,succ(succ(succ(j))))"
proof -
  from ‹1 ∈ j› have "0 ∈ Vfrom(A,j)" and "1 ∈ Vfrom(A,j)"
    by (rule zero_in_Vfrom, rule subsetD [OF i_subset_Vfrom])
  with assms(1,2) [THEN Transset_Vfrom_subset [OF A]] show ?thesis
    unfolding sum_def by (blast intro!: subset_mem_Vfrom [of "_ ∪ _"] Pair_in_Vfrom)
qed

lemma sum_in_VLimit: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i); Limit(i); Transset(A)⟧ ⟹ a + b ∈ Vfrom(A,i)"
  by (rule Limit_Vfrom_common [of a A i b], assumption+, rule VfromI [OF sum_in_Vfrom]) simp_all

lemma fun_in_Vfrom:
  assumes "a ∈ Vfrom(A,j)" and "b ∈ Vfrom(A,j)" and "Transset(A)"
  shows "a → b ∈ Vfrom(A,succ(succ(succ(succ(j)))))"
proof -
  have "a → b ⊆ Pow(a × b)" by (blast dest: fun_is_rel)
  with Pow_in_Vfrom [of "a × b"] prod_in_Vfrom [OF assms] show ?thesis
    by (simp add: Transset_Vfrom_succ [OF ‹Transset(A)›]) blast
qed

lemma fun_in_VLimit: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i); Limit(i); Transset(A)⟧ ⟹ a → b ∈ Vfrom(A,i)"
  by (rule Limit_Vfrom_common [of a A i b], assumption+, rule VfromI [OF fun_in_Vfrom]) simp_all

lemma doubleton_in_Vfrom_D: "⟦{a,b} ∈ Vfrom(X,succ(i)); Transset(X)⟧ ⟹ a ∈ Vfrom(X,i) ∧ b ∈ Vfrom(X,i)"
  by (simp add: Transset_Vfrom_succ)

lemma Pair_in_Vfrom_D: "⟦⟨a,b⟩ ∈ Vfrom(X,succ(i)); Transset(X)⟧ ⟹ a ∈ Vfrom(X,i) ∧ b ∈ Vfrom(X,i)"
  by (rule Transset_Pair_subset [OF _ Transset_Vfrom]) (simp add: Transset_Vfrom_succ)

lemma product_Int_Vfrom_subset:
  "Transset(X) ⟹ (a × b) ∩ Vfrom(X,succ(i)) ⊆ (a ∩ Vfrom(X,i)) × (b ∩ Vfrom(X,i))"
  by (blast dest!: Pair_in_Vfrom_D)

section ‹The pure hierarchy: the sets of rank below an ordinal›

lemma Vset: "Vset(i) = (⋃j∈i. Pow(Vset(j)))"
  by (subst Vfrom) blast

lemmas Vset_succ = Transset_0 [THEN Transset_Vfrom_succ]
lemmas Transset_Vset = Transset_0 [THEN Transset_Vfrom]

lemma arg_subset_Vset_rank: "a ⊆ Vset(rank(a))"
  by (induct a rule: eps_induct) (blast intro: subset_into_Vfrom ltD [OF rank_lt])

lemma VsetI: "rank(x) < i ⟹ x ∈ Vset(i)"
  by (rule subset_into_Vfrom [OF arg_subset_Vset_rank ltD])

lemma VsetD:
  assumes "Ord(i)" and "b ∈ Vset(i)"
  shows "rank(b) < i"
  using assms
proof (induct i arbitrary: b rule: trans_induct)
  case (step i b)
  from ‹b ∈ Vset(i)› obtain j where "j ∈ i" and "b ⊆ Vset(j)" by (blast elim: VfromE)
  with step have "rank(b) ≤ j" by (intro rank_le) (blast intro: Ord_in_Ord)+
  also from ‹j ∈ i› ‹Ord(i)› have "j < i" by (rule ltI)
  finally show ?case .
qed

theorem Vset_Ord_rank_iff: "Ord(i) ⟹ b ∈ Vset(i) ⟷ rank(b) < i"
  by (blast intro: VsetD VsetI)

lemma Vset_rank_iff [simp]: "b ∈ Vset(a) ⟷ rank(b) < rank(a)"
  using Vset_Ord_rank_iff [OF Ord_rank, of b a] unfolding Vfrom_rank_eq .

lemma rank_rank [simp]: "rank(rank(a)) = rank(a)"
  by (rule rank_of_Ord [OF Ord_rank])

lemma rank_Vset: "Ord(i) ⟹ rank(Vset(i)) = i"
  by (rule le_anti_sym, rule rank_le, assumption, erule VsetD, assumption)
    (cut_tac rank_mono [OF i_subset_Vfrom, of i 0], simp only: rank_of_Ord)

lemma Int_Vset_subset:
  assumes "⋀i. Ord(i) ⟹ a ∩ Vset(i) ⊆ b"
  shows "a ⊆ b"
  using assms [OF Ord_rank, of a] arg_subset_Vset_rank [of a] by blast

section ‹Recursion on rank›

lemma rank_Inl: "rank(a) < rank(Inl(a))"
  and rank_Inr: "rank(a) < rank(Inr(a))"
  unfolding Inl_def Inr_def by (rule rank_pair2)+

lemmas rank_rls = rank_Inl rank_Inr rank_pair1 rank_pair2

text ‹The recursion in ‹Vrec› runs over ordinals. At ‹i› it makes a table of the function on the sets
  of rank at most ‹i›, and looks up each smaller argument in the table made at that argument's rank.›

theorem Vrec: "Vrec(a,H) = H(a, λx∈Vset(rank(a)). Vrec(x,H))"
proof -
  define table where "table ≡ λi. transrec(i, λx g. λz∈Vset(succ(x)). H(z, λw∈Vset(x). g ` rank(w) ` w))"
  have lookup: "Vrec(x,H) = table(rank(x)) ` x" for x unfolding Vrec_def table_def ..
  have "table(rank(a)) =
      (λz∈Vset(succ(rank(a))). H(z, λw∈Vset(rank(a)). (λj∈rank(a). table(j)) ` rank(w) ` w))"
    unfolding table_def by (rule transrec)
  moreover have "(λw∈Vset(rank(a)). (λj∈rank(a). table(j)) ` rank(w) ` w) = (λw∈Vset(rank(a)). Vrec(w,H))"
    by (rule lam_cong [OF refl]) (simp add: lookup ltD)
  ultimately show ?thesis by (simp add: lookup [of a])
qed

lemma def_Vrec:
  assumes h: "⋀x. h(x) ≡ Vrec(x,H)"
  shows "h(a) = H(a, λx∈Vset(rank(a)). h(x))"
  unfolding h by (rule Vrec)

lemma Vrecursor_eq_Vrec: "Vrecursor(H,a) = Vrec(a, λx g. H(g,x))"
  unfolding Vrecursor_def Vrec_def ..

lemma Vrecursor: "Vrecursor(H,a) = H(λx∈Vset(rank(a)). Vrecursor(H,x), a)"
  unfolding Vrecursor_eq_Vrec by (rule Vrec)

lemma def_Vrecursor:
  assumes h: "h ≡ Vrecursor(H)"
  shows "h(a) = H(λx∈Vset(rank(a)). h(x), a)"
  unfolding h by (rule Vrecursor)

section ‹A universe for finite constructions›

lemma univ_mono: "A ⊆ B ⟹ univ(A) ⊆ univ(B)"
  and Transset_univ: "Transset(A) ⟹ Transset(univ(A))"
  and univ_eq_UN: "univ(A) = (⋃i∈nat. Vfrom(A,i))"
  and A_subset_univ: "A ⊆ univ(A)"
  and nat_subset_univ: "nat ⊆ univ(A)"
  unfolding univ_def
  by (assumption
      | rule A_subset_Vfrom i_subset_Vfrom subset_refl Vfrom_mono Transset_Vfrom Limit_Vfrom_eq Limit_nat)+

lemma subset_univ_eq_Int: "c ⊆ univ(A) ⟹ c = (⋃i∈nat. c ∩ Vfrom(A,i))"
  and univ_Int_Vfrom_subset: "⟦a ⊆ univ(X); ⋀i. i ∈ nat ⟹ a ∩ Vfrom(X,i) ⊆ b⟧ ⟹ a ⊆ b"
  unfolding univ_eq_UN by blast+

lemma univ_Int_Vfrom_eq:
  assumes "a ⊆ univ(X)" and "b ⊆ univ(X)" and same: "⋀i. i ∈ nat ⟹ a ∩ Vfrom(X,i) = b ∩ Vfrom(X,i)"
  shows "a = b"
  by (rule box_equals [OF _ assms(1,2) [THEN subset_univ_eq_Int, symmetric]], rule UN_cong [OF refl same])

lemmas A_into_univ = A_subset_univ [THEN subsetD]
lemmas nat_into_univ = nat_subset_univ [THEN subsetD]
lemmas zero_in_univ = nat_into_univ [OF nat_0I]
lemmas one_in_univ = nat_into_univ [OF nat_1I]
lemmas two_in_univ = nat_into_univ [OF nat_2I]
lemmas bool_subset_univ = subset_trans [OF bool_subset_nat nat_subset_univ]
lemmas bool_into_univ = bool_subset_univ [THEN subsetD]

lemma zero_subset_univ: "{0} ⊆ univ(A)"
  by (blast intro: zero_in_univ)

lemma singleton_in_univ: "a ∈ univ(A) ⟹ {a} ∈ univ(A)"
  and doubleton_in_univ: "⟦a ∈ univ(A); b ∈ univ(A)⟧ ⟹ {a,b} ∈ univ(A)"
  and Pair_in_univ: "⟦a ∈ univ(A); b ∈ univ(A)⟧ ⟹ ⟨a,b⟩ ∈ univ(A)"
  and Union_in_univ: "⟦X ∈ univ(A); Transset(A)⟧ ⟹ ⋃X ∈ univ(A)"
  and Inl_in_univ: "a ∈ univ(A) ⟹ Inl(a) ∈ univ(A)"
  and Inr_in_univ: "b ∈ univ(A) ⟹ Inr(b) ∈ univ(A)"
  unfolding univ_def
  by (assumption | rule singleton_in_VLimit doubleton_in_VLimit Pair_in_VLimit Union_in_VLimit
      Inl_in_VLimit Inr_in_VLimit Limit_nat)+

lemma product_univ: "univ(A) × univ(A) ⊆ univ(A)"
  and sum_univ: "univ(C) + univ(C) ⊆ univ(C)"
  unfolding univ_def by (intro product_VLimit sum_VLimit Limit_nat)+

lemmas sum_subset_univ = subset_trans [OF sum_mono sum_univ]

lemma Sigma_subset_univ: "⟦A ⊆ univ(D); ⋀x. x ∈ A ⟹ B(x) ⊆ univ(D)⟧ ⟹ Sigma(A,B) ⊆ univ(D)"
  by (blast intro: Pair_in_univ)

end
