(* Kuratowski's ordered pairs, dependent sums and products of sets, projections and pair patterns. *)

theory pair
imports upair
begin

section ‹Pairs determine their components›

lemma singleton_eq_iff [iff]: "{a} = {b} ⟷ a = b"
  by (blast dest: equalityD1)

lemma doubleton_eq_iff: "{a,b} = {c,d} ⟷ (a = c ∧ b = d) ∨ (a = d ∧ b = c)"
proof (rule iffI)
  assume same: "{a,b} = {c,d}"
  have "a ∈ {c,d}" "b ∈ {c,d}" unfolding same [symmetric] by simp_all
  moreover have "c ∈ {a,b}" "d ∈ {a,b}" unfolding same by simp_all
  ultimately show "(a = c ∧ b = d) ∨ (a = d ∧ b = c)" by blast
qed blast

lemma Pair_iff [simp]: "⟨a,b⟩ = ⟨c,d⟩ ⟷ a = c ∧ b = d"
  unfolding Pair_def doubleton_eq_iff by blast

lemmas Pair_inject [elim!] = Pair_iff [THEN iffD1, THEN conjE]
lemmas Pair_inject1 = Pair_iff [THEN iffD1, THEN conjunct1]
lemmas Pair_inject2 = Pair_iff [THEN iffD1, THEN conjunct2]

lemma Pair_not_0: "⟨a,b⟩ ≠ 0"
  unfolding Pair_def by (rule cons_not_0)

lemmas Pair_neq_0 [elim!] = Pair_not_0 [THEN notE]

declare sym [THEN Pair_neq_0, elim!]

lemma doubleton_in_Pair: "{a,b} ∈ ⟨a,b⟩"
  by (simp add: Pair_def)

lemma Pair_neq_fst: "⟨a,b⟩ = a ⟹ P"
  by (rule mem_asym [of a "{a,b}"], simp, erule subst [where P = "λp. {a,b} ∈ p"],
      rule doubleton_in_Pair)

lemma Pair_neq_snd: "⟨a,b⟩ = b ⟹ P"
  by (rule mem_asym [of b "{a,b}"], simp, erule subst [where P = "λp. {a,b} ∈ p"],
      rule doubleton_in_Pair)

section ‹Dependent sums and Cartesian products›

lemma Sigma_iff [simp]: "⟨a,b⟩ ∈ Sigma(A,B) ⟷ a ∈ A ∧ b ∈ B(a)"
  unfolding Sigma_def by blast

lemma SigmaI [TC, intro!]: "⟦a ∈ A; b ∈ B(a)⟧ ⟹ ⟨a,b⟩ ∈ Sigma(A,B)"
  by simp

lemmas SigmaD1 = Sigma_iff [THEN iffD1, THEN conjunct1]
lemmas SigmaD2 = Sigma_iff [THEN iffD1, THEN conjunct2]

lemma SigmaE [elim!]: "⟦c ∈ Sigma(A,B); ⋀x y. ⟦x ∈ A; y ∈ B(x); c = ⟨x,y⟩⟧ ⟹ P⟧ ⟹ P"
  unfolding Sigma_def by blast

lemma SigmaE2 [elim!]: "⟦⟨a,b⟩ ∈ Sigma(A,B); ⟦a ∈ A; b ∈ B(a)⟧ ⟹ P⟧ ⟹ P"
  unfolding Sigma_iff by blast

text ‹This is no default congruence rule, since it would make ‹A × B› look dependent.›

lemma Sigma_cong: "⟦A = A'; ⋀x. x ∈ A' ⟹ B(x) = B'(x)⟧ ⟹ Sigma(A,B) = Sigma(A',B')"
  by (simp add: Sigma_def)

lemma Sigma_empty1 [simp]: "Sigma(0,B) = 0"
  by blast

lemma Sigma_empty2 [simp]: "A × 0 = 0"
  by blast

lemma Sigma_empty_iff: "A × B = 0 ⟷ A = 0 ∨ B = 0"
  by blast

lemma split_paired_Bex_Sigma [simp]: "(∃z∈Sigma(A,B). P(z)) ⟷ (∃x∈A. ∃y∈B(x). P(⟨x,y⟩))"
  by blast

lemma split_paired_Ball_Sigma [simp]: "(∀z∈Sigma(A,B). P(z)) ⟷ (∀x∈A. ∀y∈B(x). P(⟨x,y⟩))"
  by blast

section ‹Projections›

lemma fst_conv [simp]: "fst(⟨a,b⟩) = a"
  by (simp add: fst_def)

lemma snd_conv [simp]: "snd(⟨a,b⟩) = b"
  by (simp add: snd_def)

lemma fst_type [TC]: "p ∈ Sigma(A,B) ⟹ fst(p) ∈ A"
  by auto

lemma snd_type [TC]: "p ∈ Sigma(A,B) ⟹ snd(p) ∈ B(fst(p))"
  by auto

lemma Pair_fst_snd_eq: "a ∈ Sigma(A,B) ⟹ ⟨fst(a), snd(a)⟩ = a"
  by auto

section ‹Pair patterns›

lemma split_set [simp]: "split(λx y. c(x,y), ⟨a,b⟩) ≡ (c(a,b) :: i)"
  by (rule eq_reflection) (simp add: split_def)

lemma split_pred [simp]: "split_pred(λx y. c(x,y), ⟨a,b⟩) ≡ c(a,b)"
  by (rule iff_reflection) (simp add: split_def)

lemmas split = split_set split_pred

lemma split_type [TC]:
  "⟦p ∈ Sigma(A,B); ⋀x y. ⟦x ∈ A; y ∈ B(x)⟧ ⟹ c(x,y) ∈ C(⟨x,y⟩)⟧
   ⟹ split(λx y. c(x,y), p) ∈ C(p)"
  by auto

lemma expand_split:
  "u ∈ A × B ⟹ R(split(c,u) :: i) ⟷ (∀x∈A. ∀y∈B. u = ⟨x,y⟩ ⟶ R(c(x,y)))"
  by auto

lemma splitI: "R(a,b) ⟹ split(R, ⟨a,b⟩)"
  by simp

lemma splitE: "⟦split(R,z); z ∈ Sigma(A,B); ⋀x y. ⟦z = ⟨x,y⟩; R(x,y)⟧ ⟹ P⟧ ⟹ P"
  by auto

lemma splitD: "split(R, ⟨a,b⟩) ⟹ R(a,b)"
  by simp

end
