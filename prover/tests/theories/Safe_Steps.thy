(* The goals that safe, clarify, hypsubst, clarsimp and auto leave. Each script goes on with steps
   that work only for the expected goals, hypotheses and names, in the expected order. *)

theory Safe_Steps
imports FOL
begin

section ‹safe›

lemma goals_in_order:
  assumes first: "⋀x. A(x) ⟹ C" and second: "B ⟹ C" and third: "⋀x. A(x) ⟹ D" and fourth: "B ⟹ D"
  shows "(∃x. A(x)) ∨ B ⟹ C ∧ D"
  apply safe
     apply (erule first)
    apply (erule third)
   apply (erule second)
  apply (erule fourth)
  done

lemma names_of_parameters:
  assumes all: "⋀x y. R(x,y)"
  shows "(∃u. P(u)) ⟶ (∀v. ∃w. R(w,v))"
  apply safe
  apply (rule_tac x = u in exI)
  apply (rule_tac x = u and y = v in all)
  done

lemma disjunction_denies_second:
  assumes step: "¬ B ⟹ A"
  shows "A ∨ B"
  apply safe
  apply (erule step)
  done

lemma detaches_before_splitting:
  assumes step: "B ⟹ C"
  shows "⟦A ⟶ B; A⟧ ⟹ C"
  apply safe
  apply (erule step)
  done

lemma swaps_negated_hypothesis:
  assumes step: "⋀x. ¬ C ⟹ P(x)"
  shows "¬ (∀x. P(x)) ⟹ C"
  apply safe
  apply (erule step)
  done

lemma keeps_goal_in_side_premise:
  assumes weak: "⟦A; B⟧ ⟹ C" and side: "¬ D ⟹ B" and main: "C ⟹ D"
  shows "A ⟹ D"
  apply (safe dest!: weak)
   apply (erule side)
  apply (erule main)
  done

lemma leaves_unknowns_alone: "⟦P(a); P(b); Q(b)⟧ ⟹ ∃x. P(x) ∧ Q(x)"
  apply (rule exI)
  apply safe
   prefer 2
   apply assumption+
  done

section ‹clarify›

lemma does_not_split:
  assumes step: "⋀x. ⟦P(x); A ∨ B⟧ ⟹ C ∧ D"
  shows "∀x. P(x) ∧ (A ∨ B) ⟶ C ∧ D"
  apply clarify
  apply (erule step, assumption)
  done

lemma splits_if_one_part_closes:
  assumes step: "A ⟹ B"
  shows "A ⟶ A ∧ B"
  apply clarify
  apply (erule step)
  done

section ‹hypsubst›

lemma parameter_is_eliminated:
  assumes step: "P(f(a)) ⟹ Q(f(a))"
  shows "⋀x. ⟦f(a) = x; P(x)⟧ ⟹ Q(x)"
  apply hypsubst
  apply (thin_tac "_ = _", rule FalseE)?
  apply (erule step)
  done

lemma equation_of_fixed_variable_stays:
  assumes step: "⟦P(f(a)); b = f(a)⟧ ⟹ Q(f(a))"
  shows "⟦f(a) = b; P(b)⟧ ⟹ Q(b)"
  apply hypsubst
  apply (erule step, assumption)
  done

lemma through_a_rule: "⋀x y. ⟦⋀z. R(x,z) ⟹ S(y,z); x = a; f(b) = y; R(a,c)⟧ ⟹ S(f(b),c)"
  apply hypsubst
  apply (erule meta_allE meta_impE | assumption)+
  done

lemma cyclic_equation_is_no_substitution: "⟦x = f(x); P(x)⟧ ⟹ P(x)"
  apply (hypsubst, rule FalseE)?
  apply assumption
  done

section ‹contradiction›

lemma opposite_hypotheses: "⟦A; ¬ B; B⟧ ⟹ C" by contradiction

lemma opposite_after_instantiation: "⟦∀x. ¬ P(x); P(a)⟧ ⟹ C" by (erule allE) contradiction

section ‹clarsimp and auto›

lemma simplifies_after_clarifying:
  assumes step: "⋀y. P(g(y)) ⟹ A ∧ B" and rule: "⋀y. f(h(y)) = g(y)"
  shows "(∃y. P(f(h(y)))) ⟶ A ∧ B"
  apply (clarsimp simp: rule)
  apply (erule step)
  done

lemma leaves_what_it_cannot_close:
  assumes step: "⋀y. P(y) ⟹ Q(y)"
  shows "∀x y. P(y) ⟶ (∃z. P(z)) ∧ Q(y)"
  apply auto
  apply (erule step)
  done

section ‹iff›

definition both :: "[o,o] ⇒ o" where "both(A,B) ≡ A ∧ B"

definition never :: "i ⇒ o" where "never(x) ≡ x ≠ x"

lemma both_iff [iff]: "both(A,B) ⟷ A ∧ B" unfolding both_def by blast

lemma not_never [iff]: "¬ never(x)" unfolding never_def by blast

lemma uses_both_directions: "both(A,B) ∨ never(a) ⟹ both(B,A)" by safe

end
