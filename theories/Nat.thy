(* The natural numbers as a least fixed point inside the infinite set, with induction, case
   analysis and primitive recursion. *)

theory Nat
imports OrdQuant Bool
begin

definition nat :: i
  where "nat ≡ lfp(Inf, λX. {0} ∪ {succ(i). i∈X})"

definition quasinat :: "i ⇒ o"
  where "quasinat(n) ≡ n = 0 ∨ (∃m. n = succ(m))"

definition nat_case :: "[i, i ⇒ i, i] ⇒ i"
  where "nat_case(a,b,k) ≡ THE y. (k = 0 ∧ y = a) ∨ (∃x. k = succ(x) ∧ y = b(x))"

definition nat_rec :: "[i, i, [i,i] ⇒ i] ⇒ i"
  where "nat_rec(k,a,b) ≡ wfrec(Memrel(nat), k, λn f. nat_case(a, λm. b(m, f ` m), n))"

section ‹Zero, successor and induction›

lemma nat_bnd_mono: "bnd_mono(Inf, λX. {0} ∪ {succ(i). i∈X})"
  using infinity by (intro bnd_monoI) blast+

lemma nat_unfold: "nat = {0} ∪ {succ(i). i∈nat}"
  by (rule def_lfp_unfold [OF nat_def nat_bnd_mono])

lemma nat_0I [iff, TC]: "0 ∈ nat"
  by (subst nat_unfold) blast

lemma nat_succI [intro!, TC]: "n ∈ nat ⟹ succ(n) ∈ nat"
  by (subst nat_unfold) blast

lemma nat_1I [iff, TC]: "1 ∈ nat"
  and nat_2I [iff, TC]: "2 ∈ nat"
  and nat_nonempty [simp]: "nat ≠ 0"
  by blast+

lemma bool_subset_nat: "bool ⊆ nat"
  by (blast elim!: boolE)

lemmas bool_into_nat = bool_subset_nat [THEN subsetD]

lemma nat_induct [case_names 0 succ, induct set: nat]:
  "⟦n ∈ nat; P(0); ⋀x. ⟦x ∈ nat; P(x)⟧ ⟹ P(succ(x))⟧ ⟹ P(n)"
  by (erule def_induct [OF nat_def nat_bnd_mono]) blast

lemma natE [cases set: nat]:
  assumes "n ∈ nat"
  obtains ("0") "n = 0" | (succ) x where "x ∈ nat" and "n = succ(x)"
  using nat_unfold [THEN equalityD1, THEN subsetD, OF assms] by blast

lemma succ_natD: "succ(i) ∈ nat ⟹ i ∈ nat"
  by (erule natE) blast+

lemma nat_succ_iff [iff]: "succ(n) ∈ nat ⟷ n ∈ nat"
  by (blast dest!: succ_natD)

section ‹The natural numbers are the ordinals below the first limit›

lemma nat_into_Ord [simp]: "n ∈ nat ⟹ Ord(n)"
  by (erule nat_induct) blast+

lemmas nat_0_le = nat_into_Ord [THEN Ord_0_le]
lemmas nat_le_refl = nat_into_Ord [THEN le_refl]

lemma nat_subset_nat: "n ∈ nat ⟹ n ⊆ nat"
  by (erule nat_induct) blast+

lemma Ord_nat [iff]: "Ord(nat)"
  by (rule OrdI, simp add: Transset_def nat_subset_nat, erule Ord_is_Transset [OF nat_into_Ord])

lemma Limit_nat [iff]: "Limit(nat)"
  by (simp add: Limit_def lt_def)

lemma naturals_not_limit: "a ∈ nat ⟹ ¬ Limit(a)"
  by (erule natE) blast+

lemma nat_le_Limit:
  assumes "Limit(i)"
  shows "nat ≤ i"
proof -
  have "n < i" if "n ∈ nat" for n
    using that by induct (simp_all add: Limit_has_0 assms)
  with Limit_is_Ord [OF assms] show ?thesis by (blast intro: subset_imp_le ltD)
qed

lemma succ_in_naturalD: "⟦succ(i) ∈ k; k ∈ nat⟧ ⟹ i ∈ k"
  by (rule Ord_trans [OF succI1 _ nat_into_Ord])

lemma lt_nat_in_nat: "⟦m < n; n ∈ nat⟧ ⟹ m ∈ nat"
  by (rule Ord_trans [OF ltD _ Ord_nat])

lemma le_in_nat: "⟦m ≤ n; n ∈ nat⟧ ⟹ m ∈ nat"
  by (erule lt_nat_in_nat, erule nat_succI)

lemma Un_nat_type [TC]: "⟦i ∈ nat; j ∈ nat⟧ ⟹ i ∪ j ∈ nat"
  and Int_nat_type [TC]: "⟦i ∈ nat; j ∈ nat⟧ ⟹ i ∩ j ∈ nat"
  by (simp_all add: Ord_mem_iff_lt Un_least_lt Int_greatest_lt)

section ‹Other forms of induction›

lemmas complete_induct = Ord_induct [OF _ Ord_nat, case_names less, consumes 1]
lemmas complete_induct_rule = complete_induct

lemma nat_induct_from:
  assumes "m ≤ n" and "m ∈ nat" and "n ∈ nat" and start: "P(m)"
    and step: "⋀x. ⟦x ∈ nat; m ≤ x; P(x)⟧ ⟹ P(succ(x))"
  shows "P(n)"
  using assms(3,1) start by (induct n) (blast intro: step elim: leE)+

text ‹Induction on two numbers at once, as they count down together in a subtraction.›

lemma diff_induct [consumes 2, case_names 0 "0_succ" succ_succ]:
  assumes "m ∈ nat" and "n ∈ nat" and "⋀x. x ∈ nat ⟹ P(x,0)" and "⋀y. y ∈ nat ⟹ P(0,succ(y))"
    and "⋀x y. ⟦x ∈ nat; y ∈ nat; P(x,y)⟧ ⟹ P(succ(x),succ(y))"
  shows "P(m,n)"
  using assms(2,1)
proof (induct n arbitrary: m)
  case (0 m)
  thus ?case by (rule assms(3))
next
  case (succ y m)
  from ‹m ∈ nat› show ?case by (rule natE) (simp_all add: assms(4,5) succ(1,2))
qed

lemma succ_lt_induct:
  assumes "m < n" and "n ∈ nat" and "P(m,succ(m))"
    and step: "⋀x. ⟦x ∈ nat; P(m,x)⟧ ⟹ P(m,succ(x))"
  shows "P(m,n)"
  using assms(2,1,3) by (induct n) (blast intro: step elim: leE)+

section ‹Case analysis›

lemma quasinat_0 [iff]: "quasinat(0)"
  and quasinat_succ [iff]: "quasinat(succ(x))"
  and nat_cases_disj: "k = 0 ∨ (∃y. k = succ(y)) ∨ ¬ quasinat(k)"
  and nat_cases: "⟦k = 0 ⟹ P; ⋀y. k = succ(y) ⟹ P; ¬ quasinat(k) ⟹ P⟧ ⟹ P"
  unfolding quasinat_def by blast+

lemma nat_imp_quasinat: "n ∈ nat ⟹ quasinat(n)"
  by (erule natE) blast+

lemma nat_case_0 [simp]: "nat_case(a,b,0) = a"
  and nat_case_succ [simp]: "nat_case(a,b,succ(n)) = b(n)"
  unfolding nat_case_def by (rule the_equality; blast)+

lemma non_nat_case: "¬ quasinat(x) ⟹ nat_case(a,b,x) = 0"
  unfolding quasinat_def nat_case_def by (rule the_0) blast

lemma nat_case_type [TC]:
  "⟦n ∈ nat; a ∈ C(0); ⋀m. m ∈ nat ⟹ b(m) ∈ C(succ(m))⟧ ⟹ nat_case(a,b,n) ∈ C(n)"
  by (erule natE) simp_all

lemma split_nat_case:
  "P(nat_case(a,b,k)) ⟷
     (k = 0 ⟶ P(a)) ∧ (∀x. k = succ(x) ⟶ P(b(x))) ∧ (¬ quasinat(k) ⟶ P(0))"
  by (rule nat_cases [of k]) (auto simp add: non_nat_case)

section ‹Primitive recursion›

lemma nat_rec_unfold:
  "nat_rec(n,a,b) = nat_case(a, λm. b(m, (λx ∈ Memrel(nat) -`` {n}. nat_rec(x,a,b)) ` m), n)"
  unfolding nat_rec_def by (rule wfrec [OF wf_Memrel])

lemma nat_rec_0: "nat_rec(0,a,b) = a"
  by (rule trans [OF nat_rec_unfold nat_case_0])

lemma nat_rec_succ: "m ∈ nat ⟹ nat_rec(succ(m),a,b) = b(m, nat_rec(m,a,b))"
  by (rule trans [OF nat_rec_unfold]) (simp add: vimage_singleton_iff)

lemma nat_rec_type:
  "⟦n ∈ nat; a ∈ C(0); ⋀m z. ⟦m ∈ nat; z ∈ C(m)⟧ ⟹ b(m,z) ∈ C(succ(m))⟧ ⟹ nat_rec(n,a,b) ∈ C(n)"
  by (erule nat_induct) (simp_all add: nat_rec_0 nat_rec_succ)

text ‹A continuous map reaches its least fixed point by iteration from the empty set.›

theorem lfp_eq_iterations:
  assumes mono: "bnd_mono(D,h)"
    and continuous: "h(⋃n∈nat. nat_rec(n, 0, λm X. h(X))) = (⋃n∈nat. h(nat_rec(n, 0, λm X. h(X))))"
  shows "lfp(D,h) = (⋃n∈nat. nat_rec(n, 0, λm X. h(X)))"
proof -
  let ?stage = "λn. nat_rec(n, 0, λm X. h(X))"
  have "?stage(n) ⊆ lfp(D,h)" if "n ∈ nat" for n
    using that
  proof induct
    case 0
    show ?case by (simp add: nat_rec_0)
  next
    case (succ n)
    have "h(?stage(n)) ⊆ h(lfp(D,h))" by (rule bnd_monoD2 [OF mono succ(2) lfp_subset])
    with ‹n ∈ nat› show ?case by (simp add: nat_rec_succ lfp_unfold [OF mono, symmetric])
  qed
  hence below: "(⋃n∈nat. ?stage(n)) ⊆ lfp(D,h)" by (rule UN_least)
  have "h(?stage(n)) ⊆ (⋃n∈nat. ?stage(n))" if "n ∈ nat" for n
    using UN_upper [OF nat_succI [OF that], of ?stage] unfolding nat_rec_succ [OF that] .
  hence "h(⋃n∈nat. ?stage(n)) ⊆ (⋃n∈nat. ?stage(n))" unfolding continuous by (rule UN_least)
  hence "lfp(D,h) ⊆ (⋃n∈nat. ?stage(n))"
    using subset_trans [OF below lfp_subset] by (rule lfp_lowerbound)
  thus ?thesis using below by (rule equalityI)
qed

section ‹The order as sets of pairs›

definition Le :: i
  where "Le ≡ {⟨x,y⟩ ∈ nat × nat. x ≤ y}"

definition Lt :: i
  where "Lt ≡ {⟨x,y⟩ ∈ nat × nat. x < y}"

definition Ge :: i
  where "Ge ≡ {⟨x,y⟩ ∈ nat × nat. y ≤ x}"

definition Gt :: i
  where "Gt ≡ {⟨x,y⟩ ∈ nat × nat. y < x}"

definition greater_than :: "i ⇒ i"
  where "greater_than(n) ≡ {i ∈ nat. n < i}"

lemma Le_iff [iff]: "⟨x,y⟩ ∈ Le ⟷ x ≤ y ∧ x ∈ nat ∧ y ∈ nat"
  unfolding Le_def by auto

lemma nat_Union_eq: "⋃nat = nat"
  by (rule Limit_Union_eq [OF Limit_nat])

lemma nat_eq_Collect_lt: "i ∈ nat ⟹ {j ∈ nat. j < i} = i"
  by (auto simp add: lt_def dest: nat_subset_nat)

end
