theory Sample imports FOL begin

consts f :: "i ⇒ i"

definition fixed :: "i ⇒ o" where "fixed(x) ≡ f(x) = x"

lemma twice: "fixed(a) ⟹ f(f(a)) = a"
  by (simp add: fixed_def)

lemma drinker: "∃x. P(x) ⟶ (∀y. P(y))"
  by blast

lemma under_binder: "(∀x. fixed(x) ∧ True) ⟷ (∀x. f(x) = x)"
  by (simp add: fixed_def)

lemma swap:
  assumes both: "P ∧ Q"
  shows "Q ∧ P"
proof -
  from both have q: "Q" by (rule conjunct2)
  from both have p: "P" by (rule conjunct1)
  from q p show "Q ∧ P" by (rule conjI)
qed

end
