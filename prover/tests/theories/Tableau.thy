(* First-order problems beyond Pelletier's first 46: equality, function symbols, unknowns, rules as
   hypotheses, and rules given to the methods. *)

theory Tableau
imports FOL
begin

section ‹Pelletier's later problems›

lemma p48: "⟦a = b ∨ c = d; a = c ∨ b = d⟧ ⟹ a = d ∨ b = c" by blast


lemma p50: "(∀x. F(a,x) ∨ (∀y. F(x,y))) ⟶ (∃x. ∀y. F(x,y))" by blast

lemma p51:
  "∃z w. ∀x y. F(x,y) ⟷ x = z ∧ y = w ⟹ ∃z. ∀x. (∃w. ∀y. F(x,y) ⟷ y = w) ⟷ x = z"
  by blast

lemma p52:
  "∃z w. ∀x y. F(x,y) ⟷ x = z ∧ y = w ⟹ ∃w. ∀y. (∃z. ∀x. F(x,y) ⟷ x = z) ⟷ y = w"
  by blast

lemma p55:
  "⟦lives(agatha); lives(butler); lives(charles);
    killed(agatha,agatha) ∨ killed(butler,agatha) ∨ killed(charles,agatha);
    ∀x y. killed(x,y) ⟶ hates(x,y) ∧ ¬ richer(x,y);
    ∀x. hates(agatha,x) ⟶ ¬ hates(charles,x); hates(agatha,agatha); hates(agatha,charles);
    ∀x. lives(x) ∧ ¬ richer(x,agatha) ⟶ hates(butler,x);
    ∀x. hates(agatha,x) ⟶ hates(butler,x);
    ∀x. ¬ hates(x,agatha) ∨ ¬ hates(x,butler) ∨ ¬ hates(x,charles)⟧
   ⟹ killed(agatha,agatha)"
  by blast

lemma p56: "(∀x. (∃y. F(y) ∧ x = f(y)) ⟶ F(x)) ⟷ (∀x. F(x) ⟶ F(f(x)))" by blast

lemma p57:
  "⟦F(f(a,b), f(b,c)); F(f(b,c), f(a,c)); ∀x y z. F(x,y) ∧ F(y,z) ⟶ F(x,z)⟧ ⟹ F(f(a,b), f(a,c))"
  by blast

lemma p59: "(∀x. F(x) ⟷ ¬ F(f(x))) ⟶ (∃x. F(x) ∧ ¬ F(f(x)))" by blast

lemma p60: "∀x. F(x,f(x)) ⟷ (∃y. (∀z. F(z,y) ⟶ F(z,f(x))) ∧ F(x,y))" by blast

lemma p62:
  "(∀x. P(a) ∧ (P(x) ⟶ P(f(x))) ⟶ P(f(f(x)))) ⟷
   (∀x. (¬ P(a) ∨ P(x) ∨ P(f(f(x)))) ∧ (¬ P(a) ∨ ¬ P(f(x)) ∨ P(f(f(x)))))"
  by blast

section ‹Quantifiers that are used more than once›

lemma four_steps: "⟦P(a); ∀x. P(x) ⟶ P(f(x))⟧ ⟹ P(f(f(f(f(a)))))" by blast

lemma two_instances: "∃x. P(x) ⟶ P(a) ∧ P(b)" by blast

lemma two_instances_fast: "∃x. P(x) ⟶ P(a) ∧ P(b)" by fast

lemma two_instances_best: "∃x. P(x) ⟶ P(a) ∧ P(b)" by best

lemma bounded_depth: "⟦P(a); ∀x. P(x) ⟶ P(f(x))⟧ ⟹ P(f(f(a)))" by (blast 2)

lemma too_shallow: "⟦P(a); ∀x. P(x) ⟶ P(f(x))⟧ ⟹ P(f(f(a)))"
  apply (blast 1)?
  apply blast
  done

section ‹The scope of unknowns›

lemma no_swap_of_quantifiers: "(∀x. ∃y. R(x,y)) ⟶ (∃y. ∀x. R(x,y)) ⟹ (∀x. ∃y. R(x,y)) ⟶ (∃y. ∀x. R(x,y))"
  apply ((thin_tac "_ ⟶ _", blast) | (thin_tac "_ ⟶ _", fast))?
  apply assumption
  done

schematic_goal witness: "⟦P(a); ∀x. P(x) ⟶ Q(f(x))⟧ ⟹ Q(?t)" by blast

lemma witness_found: "⟦P(a); ∀x. P(x) ⟶ Q(f(x))⟧ ⟹ Q(f(a))" by (rule witness)

lemma shared_unknown: "⟦P(a); P(b); Q(b)⟧ ⟹ ∃x. (P(x) ∨ False) ∧ Q(x)"
  apply (intro exI conjI)
  apply (fast, assumption)
  done

lemma witness_is_parameter: "∀x. P(x) ⟶ (∃y. P(y) ∧ y = x)"
  apply (intro allI impI exI conjI)
   apply blast+
  done

section ‹Rules among the hypotheses›

lemma nested_rules: "⟦⋀x. (⋀y. R(y,x) ⟹ P(y)) ⟹ P(x); ⋀y. ¬ R(y,a)⟧ ⟹ P(a)" by blast

lemma nested_rules_fast: "⟦⋀x. (⋀y. R(y,x) ⟹ P(y)) ⟹ P(x); ⋀y. ¬ R(y,a)⟧ ⟹ P(a)" by fast

lemma meta_equation: "⟦a ≡ b; P(a)⟧ ⟹ P(b)" by blast

lemma meta_equation_as_goal: "⟦a = b; b = c⟧ ⟹ c ≡ a" by blast

lemma rule_over_formulas: "⟦⋀R. ⟦C; ⟦A; B⟧ ⟹ R⟧ ⟹ R; C⟧ ⟹ B" by blast

section ‹Rules given to the method›

lemma transitive_rule:
  assumes trans: "⋀x y z. ⟦R(x,y); R(y,z)⟧ ⟹ R(x,z)"
  shows "⟦R(a,b); R(b,c); R(c,d); R(d,e)⟧ ⟹ R(a,e)"
  by (blast intro: trans)

lemma rule_with_nested_premise:
  assumes step: "⋀x. ⟦A(x); ⋀y. ⟦B(x,y); ⋀z. C(z) ⟹ D(y,z)⟧ ⟹ E(y)⟧ ⟹ F(x)"
  shows "⟦A(a); C(c); ∀y. D(y,c) ⟶ E(y)⟧ ⟹ F(a)"
  by (blast intro: step)

lemma weak_destruction:
  assumes weak: "⋀x. ⟦A(x); B(x)⟧ ⟹ C(x)"
  shows "⟦A(a); ¬ C(a)⟧ ⟹ ¬ B(a) ∨ D"
  by (fast dest: weak)

end
