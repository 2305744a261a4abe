theory Edited
imports ZF
begin

section ‹Doubling›

definition double :: "i ⇒ i" where "double(𝒜) ≡ 𝒜 ∪ 𝒜"

lemma double_same: "double(𝒜) = 𝒜" by (rule conjI)

lemma double_bounded: "𝒜 ⊆ ℬ ⟹ double(𝒜) ⊆ ℬ"
  apply (unfold double_def)
  apply (rule Un_least)
   apply assumption+
  done

subsection ‹Twice over›

lemma double_double: "double(double(A)) = A"
proof -
  have inner: "double(A) = A" by (rule double_same)
  show ?thesis by (simp only: inner)
qed

end
