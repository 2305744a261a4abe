(* Disjoint sums, and the operator Part, which picks one summand out of a set of tagged values. *)

theory Sum
imports Bool equalities
begin

definition sum :: "[i,i] ⇒ i"  (infixr ‹+› 65)
  where "A + B ≡ {0} × A ∪ {1} × B"

definition Inl :: "i ⇒ i"
  where "Inl(a) ≡ ⟨0,a⟩"

definition Inr :: "i ⇒ i"
  where "Inr(b) ≡ ⟨1,b⟩"

definition "case" :: "[i ⇒ i, i ⇒ i, i] ⇒ i"
  where "case(c,d) ≡ (λ⟨y,z⟩. cond(y, d(z), c(z)))"

definition Part :: "[i, i ⇒ i] ⇒ i"
  where "Part(A,h) ≡ {x ∈ A. ∃z. x = h(z)}"

lemmas sum_defs = sum_def Inl_def Inr_def case_def

section ‹Members of a sum›

lemma InlI [intro!, simp, TC]: "a ∈ A ⟹ Inl(a) ∈ A + B"
  unfolding sum_defs by blast

lemma InrI [intro!, simp, TC]: "b ∈ B ⟹ Inr(b) ∈ A + B"
  unfolding sum_defs by blast

lemma sumE [elim!]:
  "⟦u ∈ A + B; ⋀x. ⟦x ∈ A; u = Inl(x)⟧ ⟹ P; ⋀y. ⟦y ∈ B; u = Inr(y)⟧ ⟹ P⟧ ⟹ P"
  unfolding sum_defs by blast

lemma Inl_iff [iff]: "Inl(a) = Inl(b) ⟷ a = b"
  and Inr_iff [iff]: "Inr(a) = Inr(b) ⟷ a = b"
  and Inl_Inr_iff [simp]: "Inl(a) = Inr(b) ⟷ False"
  and Inr_Inl_iff [simp]: "Inr(b) = Inl(a) ⟷ False"
  by (simp_all add: sum_defs)

lemmas Inl_inject = Inl_iff [THEN iffD1]
lemmas Inr_inject = Inr_iff [THEN iffD1]
lemmas Inl_neq_Inr [elim!] = Inl_Inr_iff [THEN iffD1, THEN FalseE]
lemmas Inr_neq_Inl [elim!] = Inr_Inl_iff [THEN iffD1, THEN FalseE]

lemma InlD: "Inl(a) ∈ A + B ⟹ a ∈ A"
  by blast

lemma InrD: "Inr(b) ∈ A + B ⟹ b ∈ B"
  by blast

lemma sum_iff: "u ∈ A + B ⟷ (∃x. x ∈ A ∧ u = Inl(x)) ∨ (∃y. y ∈ B ∧ u = Inr(y))"
  by blast

lemma Inl_in_sum_iff [simp]: "Inl(x) ∈ A + B ⟷ x ∈ A"
  by blast

lemma Inr_in_sum_iff [simp]: "Inr(y) ∈ A + B ⟷ y ∈ B"
  by blast

section ‹Laws of sums›

lemma sum_empty [simp]: "0 + 0 = 0"
  by blast

lemma sum_subset_iff: "A + B ⊆ C + D ⟷ A ⊆ C ∧ B ⊆ D"
  by blast

lemma sum_equal_iff: "A + B = C + D ⟷ A = C ∧ B = D"
  by (simp only: extension sum_subset_iff) blast

lemma Sigma_bool: "Sigma(bool,C) = C(0) + C(1)"
  unfolding bool_def sum_def by blast

lemma sum_eq_2_times: "A + A = 2 × A"
  unfolding sum_def by blast

section ‹Case analysis›

lemma case_Inl [simp]: "case(c, d, Inl(a)) = c(a)"
  and case_Inr [simp]: "case(c, d, Inr(b)) = d(b)"
  by (simp_all add: sum_defs)

lemma case_type [TC]:
  "⟦u ∈ A + B; ⋀x. x ∈ A ⟹ c(x) ∈ C(Inl(x)); ⋀y. y ∈ B ⟹ d(y) ∈ C(Inr(y))⟧
   ⟹ case(c,d,u) ∈ C(u)"
  by auto

lemma expand_case:
  "u ∈ A + B ⟹
   R(case(c,d,u)) ⟷ (∀x∈A. u = Inl(x) ⟶ R(c(x))) ∧ (∀y∈B. u = Inr(y) ⟶ R(d(y)))"
  by auto

lemma case_cong:
  "⟦z ∈ A + B; ⋀x. x ∈ A ⟹ c(x) = c'(x); ⋀y. y ∈ B ⟹ d(y) = d'(y)⟧
   ⟹ case(c,d,z) = case(c',d',z)"
  by auto

lemma case_case:
  "z ∈ A + B ⟹
   case(c, d, case(λx. Inl(c'(x)), λy. Inr(d'(y)), z)) = case(λx. c(c'(x)), λy. d(d'(y)), z)"
  by auto

section ‹Parts›

lemma Part_iff: "a ∈ Part(A,h) ⟷ a ∈ A ∧ (∃y. a = h(y))"
  unfolding Part_def by blast

lemma Part_eqI [intro]: "⟦a ∈ A; a = h(b)⟧ ⟹ a ∈ Part(A,h)"
  unfolding Part_def by blast

lemma PartI: "h(b) ∈ A ⟹ h(b) ∈ Part(A,h)"
  by (erule Part_eqI, rule refl)

lemma PartE [elim!]: "⟦a ∈ Part(A,h); ⋀z. ⟦a ∈ A; a = h(z)⟧ ⟹ P⟧ ⟹ P"
  unfolding Part_def by blast

lemma PartD1: "a ∈ Part(A,h) ⟹ a ∈ A"
  by (erule PartE)

lemma Part_subset: "Part(A,h) ⊆ A"
  unfolding Part_def by (rule Collect_subset)

lemma Part_mono: "A ⊆ B ⟹ Part(A,h) ⊆ Part(B,h)"
  by blast

lemma Part_Collect: "Part(Collect(A,P), h) = Collect(Part(A,h), P)"
  by blast

lemmas Part_CollectE = Part_Collect [THEN equalityD1, THEN subsetD, THEN CollectE]

lemma Part_Inl: "Part(A + B, Inl) = {Inl(x). x ∈ A}"
  by blast

lemma Part_Inr: "Part(A + B, Inr) = {Inr(y). y ∈ B}"
  by blast

lemma Part_id: "Part(A, λx. x) = A"
  by blast

lemma Part_Inr2: "Part(A + B, λx. Inr(h(x))) = {Inr(y). y ∈ Part(B,h)}"
  by blast

lemma Part_sum_equality: "C ⊆ A + B ⟹ Part(C,Inl) ∪ Part(C,Inr) = C"
  by blast

end
