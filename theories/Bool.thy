(* The truth values as sets, 0 and 1, with a conditional and the connectives. *)

theory Bool
imports pair
begin

definition bool :: i
  where "bool ≡ {0,1}"

definition cond :: "[i,i,i] ⇒ i"
  where "cond(b,c,d) ≡ if b = 1 then c else d"

definition not :: "i ⇒ i"
  where "not(b) ≡ cond(b,0,1)"

definition "and" :: "[i,i] ⇒ i"  (infixl ‹and› 70)
  where "a and b ≡ cond(a,b,0)"

definition or :: "[i,i] ⇒ i"  (infixl ‹or› 65)
  where "a or b ≡ cond(a,1,b)"

definition xor :: "[i,i] ⇒ i"  (infixl ‹xor› 65)
  where "a xor b ≡ cond(a,not(b),b)"

lemmas bool_defs = bool_def cond_def

section ‹The two values›

lemma singleton_0: "{0} = 1"
  by (simp add: succ_def)

lemma bool_1I [simp, TC]: "1 ∈ bool"
  and bool_0I [simp, TC]: "0 ∈ bool"
  by (simp_all add: bool_def)

lemma one_not_0: "1 ≠ 0"
  by (rule succ_not_0)

lemmas one_neq_0 = one_not_0 [THEN notE]

lemma boolE: "⟦c ∈ bool; c = 1 ⟹ P; c = 0 ⟹ P⟧ ⟹ P"
  unfolding bool_def by blast

section ‹The conditional›

lemma cond_1 [simp]: "cond(1,c,d) = c"
  and cond_0 [simp]: "cond(0,c,d) = d"
  by (simp_all add: cond_def)

lemma cond_type [TC]: "⟦b ∈ bool; c ∈ A(1); d ∈ A(0)⟧ ⟹ cond(b,c,d) ∈ A(b)"
  by (erule boolE) simp_all

lemma cond_simple_type: "⟦c ∈ A; d ∈ A⟧ ⟹ cond(b,c,d) ∈ A"
  by (simp add: cond_def)

lemma def_cond_1: "(⋀b. j(b) ≡ cond(b,c,d)) ⟹ j(1) = c"
  by simp

lemma def_cond_0: "(⋀b. j(b) ≡ cond(b,c,d)) ⟹ j(0) = d"
  by simp

section ‹The connectives›

lemma not_1 [simp]: "not(1) = 0"
  and not_0 [simp]: "not(0) = 1"
  and and_1 [simp]: "1 and b = b"
  and and_0 [simp]: "0 and b = 0"
  and or_1 [simp]: "1 or b = 1"
  and or_0 [simp]: "0 or b = b"
  and xor_1 [simp]: "1 xor b = not(b)"
  and xor_0 [simp]: "0 xor b = b"
  by (simp_all add: not_def and_def or_def xor_def)

lemma not_type [TC]: "a ∈ bool ⟹ not(a) ∈ bool"
  by (auto elim!: boolE)

lemma and_type [TC]: "⟦a ∈ bool; b ∈ bool⟧ ⟹ a and b ∈ bool"
  and or_type [TC]: "⟦a ∈ bool; b ∈ bool⟧ ⟹ a or b ∈ bool"
  and xor_type [TC]: "⟦a ∈ bool; b ∈ bool⟧ ⟹ a xor b ∈ bool"
  by (auto elim!: boolE)

lemmas bool_typechecks = bool_1I bool_0I cond_type not_type and_type or_type xor_type

lemma not_not [simp]: "a ∈ bool ⟹ not(not(a)) = a"
  and not_and [simp]: "a ∈ bool ⟹ not(a and b) = not(a) or not(b)"
  and not_or [simp]: "a ∈ bool ⟹ not(a or b) = not(a) and not(b)"
  by (auto elim!: boolE)

lemma and_absorb [simp]: "a ∈ bool ⟹ a and a = a"
  and and_commute: "⟦a ∈ bool; b ∈ bool⟧ ⟹ a and b = b and a"
  and and_assoc: "a ∈ bool ⟹ (a and b) and c = a and (b and c)"
  and and_or_distrib: "⟦a ∈ bool; b ∈ bool; c ∈ bool⟧ ⟹ (a or b) and c = (a and c) or (b and c)"
  by (auto elim!: boolE)

lemma or_absorb [simp]: "a ∈ bool ⟹ a or a = a"
  and or_commute: "⟦a ∈ bool; b ∈ bool⟧ ⟹ a or b = b or a"
  and or_assoc: "a ∈ bool ⟹ (a or b) or c = a or (b or c)"
  and or_and_distrib: "⟦a ∈ bool; b ∈ bool; c ∈ bool⟧ ⟹ (a and b) or c = (a or c) and (b or c)"
  by (auto elim!: boolE)

section ‹The truth value of a formula›

definition bool_of_o :: "o ⇒ i"
  where "bool_of_o(P) ≡ if P then 1 else 0"

lemma bool_of_o_True [simp]: "bool_of_o(True) = 1"
  and bool_of_o_False [simp]: "bool_of_o(False) = 0"
  and bool_of_o_type [simp, TC]: "bool_of_o(P) ∈ bool"
  and bool_of_o_eq_1_iff [simp]: "bool_of_o(P) = 1 ⟷ P"
  and bool_of_o_eq_0_iff [simp]: "bool_of_o(P) = 0 ⟷ ¬ P"
  by (simp_all add: bool_of_o_def)

end
