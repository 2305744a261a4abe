(* The algebra of sets: inclusions and equations for finite sets, the Boolean operations, families,
   products, power sets and comprehensions, and the rules for converse, domain, range and image. *)

theory equalities
imports pair
begin

lemma in_mono: "A ⊆ B ⟹ x ∈ A ⟶ x ∈ B"
  by blast

lemma the_eq_0 [simp]: "(THE x. False) = 0"
  by (rule the_0) blast

section ‹Quantifiers over unions›

lemma ball_Un: "(∀x∈A ∪ B. P(x)) ⟷ (∀x∈A. P(x)) ∧ (∀x∈B. P(x))"
  by blast

lemma bex_Un: "(∃x∈A ∪ B. P(x)) ⟷ (∃x∈A. P(x)) ∨ (∃x∈B. P(x))"
  by blast

lemma ball_UN: "(∀z∈(⋃x∈A. B(x)). P(z)) ⟷ (∀x∈A. ∀z∈B(x). P(z))"
  by blast

lemma bex_UN: "(∃z∈(⋃x∈A. B(x)). P(z)) ⟷ (∃x∈A. ∃z∈B(x). P(z))"
  by blast

section ‹Finite sets and successors›

lemma cons_subsetI: "⟦a ∈ C; B ⊆ C⟧ ⟹ cons(a,B) ⊆ C"
  by blast

lemma subset_consI: "B ⊆ cons(a,B)"
  by blast

lemma cons_subset_iff [iff]: "cons(a,B) ⊆ C ⟷ a ∈ C ∧ B ⊆ C"
  by blast

lemmas cons_subsetE = cons_subset_iff [THEN iffD1, THEN conjE]

lemma subset_empty_iff: "A ⊆ 0 ⟷ A = 0"
  by blast

lemma subset_cons_iff: "C ⊆ cons(a,B) ⟷ C ⊆ B ∨ (a ∈ C ∧ C - {a} ⊆ B)"
  by blast

lemma cons_eq: "{a} ∪ B = cons(a,B)"
  by blast

lemma cons_commute: "cons(a, cons(b,C)) = cons(b, cons(a,C))"
  by blast

lemma cons_absorb: "a ∈ B ⟹ cons(a,B) = B"
  by blast

lemma cons_left_absorb [simp]: "cons(a, cons(a,B)) = cons(a,B)"
  by blast

lemma cons_Diff: "a ∈ B ⟹ cons(a, B - {a}) = B"
  by blast

lemma Diff_cons_eq: "cons(a,B) - C = (if a ∈ C then B - C else cons(a, B - C))"
  by auto

lemma equal_singleton: "⟦a ∈ C; ⋀y. y ∈ C ⟹ y = b⟧ ⟹ C = {b}"
  by blast

lemma singleton_subsetI: "a ∈ C ⟹ {a} ⊆ C"
  by blast

lemma singleton_subsetD: "{a} ⊆ C ⟹ a ∈ C"
  by blast

lemma subset_succI: "i ⊆ succ(i)"
  by blast

lemma succ_subsetI: "⟦i ∈ j; i ⊆ j⟧ ⟹ succ(i) ⊆ j"
  by blast

lemma succ_subsetE: "⟦succ(i) ⊆ j; ⟦i ∈ j; i ⊆ j⟧ ⟹ P⟧ ⟹ P"
  unfolding succ_def by (erule cons_subsetE)

lemma succ_subset_iff: "succ(a) ⊆ B ⟷ a ⊆ B ∧ a ∈ B"
  by blast

section ‹The Boolean operations›

subsection ‹Intersection›

lemma Int_subset_iff: "C ⊆ A ∩ B ⟷ C ⊆ A ∧ C ⊆ B"
  by blast

lemma Int_lower1: "A ∩ B ⊆ A"
  by blast

lemma Int_lower2: "A ∩ B ⊆ B"
  by blast

lemma Int_greatest: "⟦C ⊆ A; C ⊆ B⟧ ⟹ C ⊆ A ∩ B"
  by blast

lemma Int_cons: "cons(a,B) ∩ C ⊆ cons(a, B ∩ C)"
  by blast

lemma Int_absorb [simp]: "A ∩ A = A"
  by blast

lemma Int_left_absorb: "A ∩ (A ∩ B) = A ∩ B"
  by blast

lemma Int_commute: "A ∩ B = B ∩ A"
  by blast

lemma Int_left_commute: "A ∩ (B ∩ C) = B ∩ (A ∩ C)"
  by blast

lemma Int_assoc: "(A ∩ B) ∩ C = A ∩ (B ∩ C)"
  by blast

lemmas Int_ac = Int_assoc Int_left_absorb Int_commute Int_left_commute

lemma Int_absorb1: "B ⊆ A ⟹ A ∩ B = B"
  by blast

lemma Int_absorb2: "A ⊆ B ⟹ A ∩ B = A"
  by blast

lemma Int_Un_distrib: "A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C)"
  by blast

lemma Int_Un_distrib2: "(B ∪ C) ∩ A = (B ∩ A) ∪ (C ∩ A)"
  by blast

lemma subset_Int_iff: "A ⊆ B ⟷ A ∩ B = A"
  by (blast elim!: equalityE)

lemma subset_Int_iff2: "A ⊆ B ⟷ B ∩ A = A"
  by (blast elim!: equalityE)

lemma Int_Diff_eq: "C ⊆ A ⟹ (A - B) ∩ C = C - B"
  by blast

lemma Int_cons_left: "cons(a,A) ∩ B = (if a ∈ B then cons(a, A ∩ B) else A ∩ B)"
  by auto

lemma Int_cons_right: "A ∩ cons(a,B) = (if a ∈ A then cons(a, A ∩ B) else A ∩ B)"
  by auto

lemma cons_Int_distrib: "cons(x, A ∩ B) = cons(x,A) ∩ cons(x,B)"
  by blast

subsection ‹Union›

lemma Un_subset_iff: "A ∪ B ⊆ C ⟷ A ⊆ C ∧ B ⊆ C"
  by blast

lemma Un_upper1: "A ⊆ A ∪ B"
  by blast

lemma Un_upper2: "B ⊆ A ∪ B"
  by blast

lemma Un_least: "⟦A ⊆ C; B ⊆ C⟧ ⟹ A ∪ B ⊆ C"
  by blast

lemma Un_cons: "cons(a,B) ∪ C = cons(a, B ∪ C)"
  by blast

lemma Un_absorb [simp]: "A ∪ A = A"
  by blast

lemma Un_left_absorb: "A ∪ (A ∪ B) = A ∪ B"
  by blast

lemma Un_commute: "A ∪ B = B ∪ A"
  by blast

lemma Un_left_commute: "A ∪ (B ∪ C) = B ∪ (A ∪ C)"
  by blast

lemma Un_assoc: "(A ∪ B) ∪ C = A ∪ (B ∪ C)"
  by blast

lemmas Un_ac = Un_assoc Un_left_absorb Un_commute Un_left_commute

lemma Un_absorb1: "A ⊆ B ⟹ A ∪ B = B"
  by blast

lemma Un_absorb2: "B ⊆ A ⟹ A ∪ B = A"
  by blast

lemma Un_Int_distrib: "(A ∩ B) ∪ C = (A ∪ C) ∩ (B ∪ C)"
  by blast

lemma subset_Un_iff: "A ⊆ B ⟷ A ∪ B = B"
  by (blast elim!: equalityE)

lemma subset_Un_iff2: "A ⊆ B ⟷ B ∪ A = B"
  by (blast elim!: equalityE)

lemma Un_empty [iff]: "A ∪ B = 0 ⟷ A = 0 ∧ B = 0"
  by blast

lemma Un_eq_Union: "A ∪ B = ⋃({A,B})"
  by blast

lemma Un_Int_crazy: "(A ∩ B) ∪ (B ∩ C) ∪ (C ∩ A) = (A ∪ B) ∩ (B ∪ C) ∩ (C ∪ A)"
  by blast

lemma Un_Int_assoc_iff: "(A ∩ B) ∪ C = A ∩ (B ∪ C) ⟷ C ⊆ A"
  by (blast elim!: equalityE)

subsection ‹Difference›

lemma Diff_subset: "A - B ⊆ A"
  by blast

lemma Diff_contains: "⟦C ⊆ A; C ∩ B = 0⟧ ⟹ C ⊆ A - B"
  by blast

lemma subset_Diff_cons_iff: "B ⊆ A - cons(c,C) ⟷ B ⊆ A - C ∧ c ∉ B"
  by blast

lemma Diff_cancel: "A - A = 0"
  by blast

lemma Diff_triv: "A ∩ B = 0 ⟹ A - B = A"
  by blast

lemma empty_Diff [simp]: "0 - A = 0"
  by blast

lemma Diff_0 [simp]: "A - 0 = A"
  by blast

lemma Diff_eq_0_iff: "A - B = 0 ⟷ A ⊆ B"
  by blast

lemma Diff_cons: "A - cons(a,B) = A - B - {a}"
  by blast

lemma Diff_cons2: "A - cons(a,B) = A - {a} - B"
  by blast

lemma Diff_disjoint: "A ∩ (B - A) = 0"
  by blast

lemma Diff_partition: "A ⊆ B ⟹ A ∪ (B - A) = B"
  by blast

lemma subset_Un_Diff: "A ⊆ B ∪ (A - B)"
  by blast

lemma double_complement: "⟦A ⊆ B; B ⊆ C⟧ ⟹ B - (C - A) = A"
  by blast

lemma double_complement_Un: "(A ∪ B) - (B - A) = A"
  by blast

lemma Diff_Un: "A - (B ∪ C) = (A - B) ∩ (A - C)"
  by blast

lemma Diff_Int: "A - (B ∩ C) = (A - B) ∪ (A - C)"
  by blast

lemma Un_Diff: "(A ∪ B) - C = (A - C) ∪ (B - C)"
  by blast

lemma Int_Diff: "(A ∩ B) - C = A ∩ (B - C)"
  by blast

lemma Diff_Int_distrib: "C ∩ (A - B) = (C ∩ A) - (C ∩ B)"
  by blast

lemma Diff_Int_distrib2: "(A - B) ∩ C = (A ∩ C) - (B ∩ C)"
  by blast

section ‹Unions and intersections of sets of sets›

lemma Union_subset_iff: "⋃(A) ⊆ C ⟷ (∀x∈A. x ⊆ C)"
  by blast

lemma Union_upper: "B ∈ A ⟹ B ⊆ ⋃(A)"
  by blast

lemma Union_least: "(⋀x. x ∈ A ⟹ x ⊆ C) ⟹ ⋃(A) ⊆ C"
  by blast

lemma Union_cons [simp]: "⋃(cons(a,B)) = a ∪ ⋃(B)"
  by blast

lemma Union_singleton: "⋃({b}) = b"
  by blast

lemma Union_Un_distrib: "⋃(A ∪ B) = ⋃(A) ∪ ⋃(B)"
  by blast

lemma Union_Int_subset: "⋃(A ∩ B) ⊆ ⋃(A) ∩ ⋃(B)"
  by blast

lemma Union_disjoint: "⋃(C) ∩ A = 0 ⟷ (∀B∈C. B ∩ A = 0)"
  by blast

lemma Union_empty_iff: "⋃(A) = 0 ⟷ (∀B∈A. B = 0)"
  by blast

lemma Int_Union2: "⋃(B) ∩ A = (⋃C∈B. C ∩ A)"
  by blast

lemma Inter_subset_iff: "A ≠ 0 ⟹ C ⊆ ⋂(A) ⟷ (∀x∈A. C ⊆ x)"
  by blast

lemma Inter_lower: "B ∈ A ⟹ ⋂(A) ⊆ B"
  by blast

lemma Inter_greatest: "⟦A ≠ 0; ⋀x. x ∈ A ⟹ C ⊆ x⟧ ⟹ C ⊆ ⋂(A)"
  by blast

lemma Inter_Un_subset: "⟦z ∈ A; z ∈ B⟧ ⟹ ⋂(A) ∪ ⋂(B) ⊆ ⋂(A ∩ B)"
  by blast

lemma Inter_Un_distrib: "⟦A ≠ 0; B ≠ 0⟧ ⟹ ⋂(A ∪ B) = ⋂(A) ∩ ⋂(B)"
  by blast

lemma Inter_singleton: "⋂({b}) = b"
  by blast

lemma Inter_cons [simp]: "⋂(cons(a,B)) = (if B = 0 then a else a ∩ ⋂(B))"
  unfolding split_if_eq2 by blast

section ‹Families›

subsection ‹Bounds›

lemma subset_UN_iff_eq: "A ⊆ (⋃i∈I. B(i)) ⟷ A = (⋃i∈I. A ∩ B(i))"
  by (blast elim!: equalityE)

lemma UN_subset_iff: "(⋃x∈A. B(x)) ⊆ C ⟷ (∀x∈A. B(x) ⊆ C)"
  by blast

lemma UN_upper: "x ∈ A ⟹ B(x) ⊆ (⋃x∈A. B(x))"
  by blast

lemma UN_least: "(⋀x. x ∈ A ⟹ B(x) ⊆ C) ⟹ (⋃x∈A. B(x)) ⊆ C"
  by blast

lemma INT_lower: "x ∈ A ⟹ (⋂x∈A. B(x)) ⊆ B(x)"
  by blast

lemma INT_greatest: "⟦A ≠ 0; ⋀x. x ∈ A ⟹ C ⊆ B(x)⟧ ⟹ C ⊆ (⋂x∈A. B(x))"
  by blast

subsection ‹Special index sets and members›

lemma Union_eq_UN: "⋃(A) = (⋃x∈A. x)"
  by simp

lemma Inter_eq_INT: "⋂(A) = (⋂x∈A. x)"
  by simp

lemma UN_0 [simp]: "(⋃i∈0. A(i)) = 0"
  by blast

lemma UN_singleton: "(⋃x∈A. {x}) = A"
  by blast

lemma UN_Un: "(⋃i∈A ∪ B. C(i)) = (⋃i∈A. C(i)) ∪ (⋃i∈B. C(i))"
  by blast

lemma INT_Un:
  "(⋂i∈I ∪ J. A(i)) =
   (if I = 0 then ⋂j∈J. A(j)
    else if J = 0 then ⋂i∈I. A(i)
    else (⋂i∈I. A(i)) ∩ (⋂j∈J. A(j)))"
  by (rule equality_iffI) (auto simp add: INT_iff)

lemma UN_UN_flatten: "(⋃x∈(⋃y∈A. B(y)). C(x)) = (⋃y∈A. ⋃x∈B(y). C(x))"
  by blast

lemma UN_constant [simp]: "(⋃y∈A. c) = (if A = 0 then 0 else c)"
  unfolding split_if_eq2 by blast

lemma INT_constant [simp]: "(⋂y∈A. c) = (if A = 0 then 0 else c)"
  unfolding split_if_eq2 by blast

lemma UN_RepFun [simp]: "(⋃y∈RepFun(A,f). B(y)) = (⋃x∈A. B(f(x)))"
  by blast

lemma INT_RepFun [simp]: "(⋂x∈RepFun(A,f). B(x)) = (⋂a∈A. B(f(a)))"
  by (rule subst_context [where t = Inter]) blast

lemma INT_Union_eq: "0 ∉ A ⟹ (⋂x∈⋃(A). B(x)) = (⋂y∈A. ⋂x∈y. B(x))"
  by (rule equality_iffI, simp add: INT_iff Union_empty_iff) blast

lemma INT_UN_eq: "∀x∈A. B(x) ≠ 0 ⟹ (⋂z∈(⋃x∈A. B(x)). C(z)) = (⋂x∈A. ⋂z∈B(x). C(z))"
  by (subst INT_Union_eq) auto

subsection ‹Distribution›

lemma Int_UN_distrib: "B ∩ (⋃i∈I. A(i)) = (⋃i∈I. B ∩ A(i))"
  by blast

lemma Un_INT_distrib: "I ≠ 0 ⟹ B ∪ (⋂i∈I. A(i)) = (⋂i∈I. B ∪ A(i))"
  by simp

lemma Int_UN_distrib2: "(⋃i∈I. A(i)) ∩ (⋃j∈J. B(j)) = (⋃i∈I. ⋃j∈J. A(i) ∩ B(j))"
  by blast

lemma Un_INT_distrib2: "⟦I ≠ 0; J ≠ 0⟧ ⟹ (⋂i∈I. A(i)) ∪ (⋂j∈J. B(j)) = (⋂i∈I. ⋂j∈J. A(i) ∪ B(j))"
  by simp

lemma UN_Un_distrib: "(⋃i∈I. A(i) ∪ B(i)) = (⋃i∈I. A(i)) ∪ (⋃i∈I. B(i))"
  by blast

lemma INT_Int_distrib: "I ≠ 0 ⟹ (⋂i∈I. A(i) ∩ B(i)) = (⋂i∈I. A(i)) ∩ (⋂i∈I. B(i))"
  by (blast elim!: not_emptyE)

lemma UN_Int_subset: "(⋃z∈I ∩ J. A(z)) ⊆ (⋃z∈I. A(z)) ∩ (⋃z∈J. A(z))"
  by blast

lemma Diff_UN: "I ≠ 0 ⟹ B - (⋃i∈I. A(i)) = (⋂i∈I. B - A(i))"
  by simp

lemma Diff_INT: "I ≠ 0 ⟹ B - (⋂i∈I. A(i)) = (⋃i∈I. B - A(i))"
  by simp

section ‹Dependent sums and products›

lemma Sigma_cons1: "Sigma(cons(a,B), C) = ({a} × C(a)) ∪ Sigma(B,C)"
  by blast

lemma Sigma_cons2: "A × cons(b,B) = A × {b} ∪ A × B"
  by blast

lemma Sigma_succ1: "Sigma(succ(A), B) = ({A} × B(A)) ∪ Sigma(A,B)"
  by blast

lemma Sigma_succ2: "A × succ(B) = A × {B} ∪ A × B"
  by blast

lemma SUM_UN_distrib1: "(∑x∈(⋃y∈A. C(y)). B(x)) = (⋃y∈A. ∑x∈C(y). B(x))"
  by blast

lemma SUM_UN_distrib2: "(∑i∈I. ⋃j∈J. C(i,j)) = (⋃j∈J. ∑i∈I. C(i,j))"
  by blast

lemma SUM_Un_distrib1: "(∑i∈I ∪ J. C(i)) = (∑i∈I. C(i)) ∪ (∑j∈J. C(j))"
  by blast

lemma SUM_Un_distrib2: "(∑i∈I. A(i) ∪ B(i)) = (∑i∈I. A(i)) ∪ (∑i∈I. B(i))"
  by blast

lemma prod_Un_distrib2: "I × (A ∪ B) = I × A ∪ I × B"
  by blast

lemma SUM_Int_distrib1: "(∑i∈I ∩ J. C(i)) = (∑i∈I. C(i)) ∩ (∑j∈J. C(j))"
  by blast

lemma SUM_Int_distrib2: "(∑i∈I. A(i) ∩ B(i)) = (∑i∈I. A(i)) ∩ (∑i∈I. B(i))"
  by blast

lemma prod_Int_distrib2: "I × (A ∩ B) = I × A ∩ I × B"
  by blast

lemma SUM_eq_UN: "(∑i∈I. A(i)) = (⋃i∈I. {i} × A(i))"
  by blast

lemma times_subset_iff: "A' × B' ⊆ A × B ⟷ A' = 0 ∨ B' = 0 ∨ (A' ⊆ A ∧ B' ⊆ B)"
  by blast

lemma Int_Sigma_eq: "(∑x∈A'. B'(x)) ∩ (∑x∈A. B(x)) = (∑x∈A' ∩ A. B'(x) ∩ B(x))"
  by blast

section ‹Relations›

subsection ‹Converse›

lemma converse_iff [simp]: "⟨a,b⟩ ∈ converse(r) ⟷ ⟨b,a⟩ ∈ r"
  unfolding converse_def by blast

lemma converseI [intro!]: "⟨a,b⟩ ∈ r ⟹ ⟨b,a⟩ ∈ converse(r)"
  by simp

lemma converseD: "⟨a,b⟩ ∈ converse(r) ⟹ ⟨b,a⟩ ∈ r"
  by simp

lemma converseE [elim!]: "⟦yx ∈ converse(r); ⋀x y. ⟦yx = ⟨y,x⟩; ⟨x,y⟩ ∈ r⟧ ⟹ P⟧ ⟹ P"
  unfolding converse_def by blast

lemma converse_converse: "r ⊆ Sigma(A,B) ⟹ converse(converse(r)) = r"
  by blast

lemma converse_type: "r ⊆ A × B ⟹ converse(r) ⊆ B × A"
  by blast

lemma converse_prod [simp]: "converse(A × B) = B × A"
  by blast

lemma converse_empty [simp]: "converse(0) = 0"
  by blast

lemma converse_subset_iff: "A ⊆ Sigma(X,Y) ⟹ converse(A) ⊆ converse(B) ⟷ A ⊆ B"
  by blast

lemma converse_Un [simp]: "converse(A ∪ B) = converse(A) ∪ converse(B)"
  by blast

lemma converse_Int [simp]: "converse(A ∩ B) = converse(A) ∩ converse(B)"
  by blast

lemma converse_Diff [simp]: "converse(A - B) = converse(A) - converse(B)"
  by blast

lemma converse_UN [simp]: "converse(⋃x∈A. B(x)) = (⋃x∈A. converse(B(x)))"
  by blast

lemma converse_INT [simp]: "converse(⋂x∈A. B(x)) = (⋂x∈A. converse(B(x)))"
  unfolding Inter_def by blast

subsection ‹Domain›

lemma domain_iff: "a ∈ domain(r) ⟷ (∃y. ⟨a,y⟩ ∈ r)"
  unfolding domain_def by blast

lemma domainI [intro]: "⟨a,b⟩ ∈ r ⟹ a ∈ domain(r)"
  unfolding domain_iff by blast

lemma domainE [elim!]: "⟦a ∈ domain(r); ⋀y. ⟨a,y⟩ ∈ r ⟹ P⟧ ⟹ P"
  unfolding domain_iff by blast

lemma domain_subset: "domain(Sigma(A,B)) ⊆ A"
  by blast

lemma domain_of_prod: "b ∈ B ⟹ domain(A × B) = A"
  by blast

lemma domain_0 [simp]: "domain(0) = 0"
  by blast

lemma domain_cons [simp]: "domain(cons(⟨a,b⟩, r)) = cons(a, domain(r))"
  by blast

lemma domain_Un_eq [simp]: "domain(A ∪ B) = domain(A) ∪ domain(B)"
  by blast

lemma domain_Int_subset: "domain(A ∩ B) ⊆ domain(A) ∩ domain(B)"
  by blast

lemma domain_Diff_subset: "domain(A) - domain(B) ⊆ domain(A - B)"
  by blast

lemma domain_Diff_eq: "⟦⟨a,c⟩ ∈ r; c ≠ b⟧ ⟹ domain(r - {⟨a,b⟩}) = domain(r)"
  by blast

lemma domain_UN: "domain(⋃x∈A. B(x)) = (⋃x∈A. domain(B(x)))"
  by blast

lemma domain_Union: "domain(⋃(A)) = (⋃x∈A. domain(x))"
  by blast

subsection ‹Range›

lemma range_iff: "b ∈ range(r) ⟷ (∃x. ⟨x,b⟩ ∈ r)"
  unfolding range_def by blast

lemma rangeI [intro]: "⟨a,b⟩ ∈ r ⟹ b ∈ range(r)"
  unfolding range_iff by blast

lemma rangeE [elim!]: "⟦b ∈ range(r); ⋀x. ⟨x,b⟩ ∈ r ⟹ P⟧ ⟹ P"
  unfolding range_iff by blast

lemma range_subset: "range(A × B) ⊆ B"
  by blast

lemma range_of_prod: "a ∈ A ⟹ range(A × B) = B"
  by blast

lemma range_0 [simp]: "range(0) = 0"
  by blast

lemma range_cons [simp]: "range(cons(⟨a,b⟩, r)) = cons(b, range(r))"
  by blast

lemma range_Un_eq [simp]: "range(A ∪ B) = range(A) ∪ range(B)"
  by blast

lemma range_Int_subset: "range(A ∩ B) ⊆ range(A) ∩ range(B)"
  by blast

lemma range_Diff_subset: "range(A) - range(B) ⊆ range(A - B)"
  by blast

lemma range_Diff_eq: "⟦⟨c,b⟩ ∈ r; c ≠ a⟧ ⟹ range(r - {⟨a,b⟩}) = range(r)"
  by blast

lemma domain_converse [simp]: "domain(converse(r)) = range(r)"
  by blast

lemma range_converse [simp]: "range(converse(r)) = domain(r)"
  by blast

subsection ‹Field›

lemma fieldI1: "⟨a,b⟩ ∈ r ⟹ a ∈ field(r)"
  unfolding field_def by blast

lemma fieldI2: "⟨a,b⟩ ∈ r ⟹ b ∈ field(r)"
  unfolding field_def by blast

lemma fieldCI [intro]: "(⟨c,a⟩ ∉ r ⟹ ⟨a,b⟩ ∈ r) ⟹ a ∈ field(r)"
  unfolding field_def by blast

lemma fieldE [elim!]: "⟦a ∈ field(r); ⋀x. ⟨a,x⟩ ∈ r ⟹ P; ⋀x. ⟨x,a⟩ ∈ r ⟹ P⟧ ⟹ P"
  unfolding field_def by blast

lemma field_subset: "field(A × B) ⊆ A ∪ B"
  by blast

lemma domain_subset_field: "domain(r) ⊆ field(r)"
  by blast

lemma range_subset_field: "range(r) ⊆ field(r)"
  by blast

lemma domain_times_range: "r ⊆ Sigma(A,B) ⟹ r ⊆ domain(r) × range(r)"
  by blast

lemma field_times_field: "r ⊆ Sigma(A,B) ⟹ r ⊆ field(r) × field(r)"
  by blast

lemma relation_field_times_field: "relation(r) ⟹ r ⊆ field(r) × field(r)"
  unfolding relation_def by blast

lemma field_of_prod: "field(A × A) = A"
  by blast

lemma field_0 [simp]: "field(0) = 0"
  by blast

lemma field_cons [simp]: "field(cons(⟨a,b⟩, r)) = cons(a, cons(b, field(r)))"
  by (simp add: field_def) blast

lemma field_Un_eq [simp]: "field(A ∪ B) = field(A) ∪ field(B)"
  by blast

lemma field_Int_subset: "field(A ∩ B) ⊆ field(A) ∩ field(B)"
  by blast

lemma field_Diff_subset: "field(A) - field(B) ⊆ field(A - B)"
  by blast

lemma field_converse [simp]: "field(converse(r)) = field(r)"
  by blast

lemma rel_Union: "∀x∈S. ∃A B. x ⊆ A × B ⟹ ⋃(S) ⊆ domain(⋃(S)) × range(⋃(S))"
  by blast

lemma rel_Un: "⟦r ⊆ A × B; s ⊆ C × D⟧ ⟹ r ∪ s ⊆ (A ∪ C) × (B ∪ D)"
  by blast

subsection ‹Image›

lemma image_iff: "b ∈ r `` A ⟷ (∃x∈A. ⟨x,b⟩ ∈ r)"
  unfolding image_def by blast

lemma image_singleton_iff: "b ∈ r `` {a} ⟷ ⟨a,b⟩ ∈ r"
  by (simp add: image_iff)

lemma imageI [intro]: "⟦⟨a,b⟩ ∈ r; a ∈ A⟧ ⟹ b ∈ r `` A"
  unfolding image_iff by blast

lemma imageE [elim!]: "⟦b ∈ r `` A; ⋀x. ⟦⟨x,b⟩ ∈ r; x ∈ A⟧ ⟹ P⟧ ⟹ P"
  unfolding image_iff by blast

lemma image_subset: "r ⊆ A × B ⟹ r `` C ⊆ B"
  by blast

lemma image_0 [simp]: "r `` 0 = 0"
  by blast

lemma image_Un [simp]: "r `` (A ∪ B) = r `` A ∪ r `` B"
  by blast

lemma image_UN: "r `` (⋃x∈A. B(x)) = (⋃x∈A. r `` B(x))"
  by blast

lemma Collect_image_eq: "{z∈Sigma(A,B). P(z)} `` C = (⋃x∈A. {y∈B(x). x ∈ C ∧ P(⟨x,y⟩)})"
  by blast

lemma image_Int_subset: "r `` (A ∩ B) ⊆ r `` A ∩ r `` B"
  by blast

lemma image_Int_square_subset: "(r ∩ A × A) `` B ⊆ r `` B ∩ A"
  by blast

lemma image_Int_square: "B ⊆ A ⟹ (r ∩ A × A) `` B = r `` B ∩ A"
  by blast

lemma image_0_left [simp]: "0 `` A = 0"
  by blast

lemma image_Un_left: "(r ∪ s) `` A = r `` A ∪ s `` A"
  by blast

lemma image_Int_subset_left: "(r ∩ s) `` A ⊆ r `` A ∩ s `` A"
  by blast

subsection ‹Inverse image›

lemma vimage_iff: "a ∈ r -`` B ⟷ (∃y∈B. ⟨a,y⟩ ∈ r)"
  unfolding vimage_def by blast

lemma vimage_singleton_iff: "a ∈ r -`` {b} ⟷ ⟨a,b⟩ ∈ r"
  by (simp add: vimage_iff)

lemma vimageI [intro]: "⟦⟨a,b⟩ ∈ r; b ∈ B⟧ ⟹ a ∈ r -`` B"
  unfolding vimage_iff by blast

lemma vimageE [elim!]: "⟦a ∈ r -`` B; ⋀x. ⟦⟨a,x⟩ ∈ r; x ∈ B⟧ ⟹ P⟧ ⟹ P"
  unfolding vimage_iff by blast

lemma vimage_subset: "r ⊆ A × B ⟹ r -`` C ⊆ A"
  by blast

lemma vimage_0 [simp]: "r -`` 0 = 0"
  by blast

lemma vimage_Un [simp]: "r -`` (A ∪ B) = r -`` A ∪ r -`` B"
  by blast

lemma vimage_Int_subset: "r -`` (A ∩ B) ⊆ r -`` A ∩ r -`` B"
  by blast

lemma vimage_eq_UN: "f -`` B = (⋃y∈B. f -`` {y})"
  by blast

lemma function_vimage_Int: "function(f) ⟹ f -`` (A ∩ B) = f -`` A ∩ f -`` B"
  unfolding function_def by blast

lemma function_vimage_Diff: "function(f) ⟹ f -`` (A - B) = f -`` A - f -`` B"
  unfolding function_def by blast

lemma function_image_vimage: "function(f) ⟹ f `` (f -`` A) ⊆ A"
  unfolding function_def by blast

lemma vimage_Int_square_subset: "(r ∩ A × A) -`` B ⊆ r -`` B ∩ A"
  by blast

lemma vimage_Int_square: "B ⊆ A ⟹ (r ∩ A × A) -`` B = r -`` B ∩ A"
  by blast

lemma vimage_0_left [simp]: "0 -`` A = 0"
  by blast

lemma vimage_Un_left: "(r ∪ s) -`` A = r -`` A ∪ s -`` A"
  by blast

lemma vimage_Int_subset_left: "(r ∩ s) -`` A ⊆ r -`` A ∩ s -`` A"
  by blast

section ‹Power sets›

lemma Pow_0 [simp]: "Pow(0) = {0}"
  by blast

lemma Pow_insert: "Pow(cons(a,A)) = Pow(A) ∪ {cons(a,X). X∈Pow(A)}"
proof (rule equalityI)
  show "Pow(cons(a,A)) ⊆ Pow(A) ∪ {cons(a,X). X∈Pow(A)}"
    by (auto simp add: subset_cons_iff intro!: cons_Diff [symmetric])
qed blast

lemma Un_Pow_subset: "Pow(A) ∪ Pow(B) ⊆ Pow(A ∪ B)"
  by blast

lemma UN_Pow_subset: "(⋃x∈A. Pow(B(x))) ⊆ Pow(⋃x∈A. B(x))"
  by blast

lemma subset_Pow_Union: "A ⊆ Pow(⋃(A))"
  by blast

lemma Union_Pow_eq [simp]: "⋃(Pow(A)) = A"
  by blast

lemma Union_Pow_iff: "⋃(A) ∈ Pow(B) ⟷ A ∈ Pow(Pow(B))"
  by blast

lemma Pow_Int_eq [simp]: "Pow(A ∩ B) = Pow(A) ∩ Pow(B)"
  by blast

lemma Pow_INT_eq: "A ≠ 0 ⟹ Pow(⋂x∈A. B(x)) = (⋂x∈A. Pow(B(x)))"
  by blast

section ‹Comprehensions›

lemma RepFun_subset: "(⋀x. x ∈ A ⟹ f(x) ∈ B) ⟹ {f(x). x∈A} ⊆ B"
  by blast

lemma RepFun_eq_0_iff [simp]: "{f(x). x∈A} = 0 ⟷ A = 0"
  by blast

lemma RepFun_constant [simp]: "{c. x∈A} = (if A = 0 then 0 else {c})"
  unfolding split_if_eq2 by blast

lemma Collect_subset: "Collect(A,P) ⊆ A"
  by blast

lemma Collect_Un: "Collect(A ∪ B, P) = Collect(A,P) ∪ Collect(B,P)"
  by blast

lemma Collect_Int: "Collect(A ∩ B, P) = Collect(A,P) ∩ Collect(B,P)"
  by blast

lemma Collect_Diff: "Collect(A - B, P) = Collect(A,P) - Collect(B,P)"
  by blast

lemma Collect_cons: "{x∈cons(a,B). P(x)} = (if P(a) then cons(a, {x∈B. P(x)}) else {x∈B. P(x)})"
  by auto

lemma Int_Collect_self_eq: "A ∩ Collect(A,P) = Collect(A,P)"
  by blast

lemma Collect_Collect_eq [simp]: "Collect(Collect(A,P), Q) = Collect(A, λx. P(x) ∧ Q(x))"
  by blast

lemma Collect_Int_Collect_eq: "Collect(A,P) ∩ Collect(A,Q) = Collect(A, λx. P(x) ∧ Q(x))"
  by blast

lemma Collect_Union_eq [simp]: "Collect(⋃x∈A. B(x), P) = (⋃x∈A. Collect(B(x), P))"
  by blast

lemma Collect_Int_left: "{x∈A. P(x)} ∩ B = {x∈A ∩ B. P(x)}"
  by blast

lemma Collect_Int_right: "A ∩ {x∈B. P(x)} = {x∈A ∩ B. P(x)}"
  by blast

lemma Collect_disj_eq: "{x∈A. P(x) ∨ Q(x)} = Collect(A,P) ∪ Collect(A,Q)"
  by blast

lemma Collect_conj_eq: "{x∈A. P(x) ∧ Q(x)} = Collect(A,P) ∩ Collect(A,Q)"
  by blast

text ‹Rules that prove an inclusion from the form of its sides, without taking an element.›

lemmas subset_SIs =
  subset_refl cons_subsetI subset_consI Union_least UN_least Un_least Inter_greatest Int_greatest
  RepFun_subset Un_upper1 Un_upper2 Int_lower1 Int_lower2

end
