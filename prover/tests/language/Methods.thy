(* Every method and combinator, used and misused. A paragraph that notes an error is a misuse. *)

theory Methods
imports ZF
begin

subsection ‹-›

lemma assumes "P" shows "P" using assms by -

lemma "P ⟹ Q"
  by - (* error: the proof leaves 1 goal *)

subsection ‹rule›

lemma "⟦P; Q⟧ ⟹ P ∧ Q" by (rule conjI)
lemma assumes "P ∧ Q" shows "Q" using assms by (rule conjunct2)
lemma "P ⟶ P" by rule
lemma "Q ⟹ P ∨ Q" by (rule disjI1 disjI2)

lemma "P ∨ Q"
  apply (rule conjI) (* error: the rule concludes ?P ∧ ?Q *)
  done

lemma "P ∧ Q"
  apply (rule conjJ) (* error: conjI *)
  done

lemma "P ∧ Q"
  apply rule conjI (* error: stands in brackets *)
  done

subsection ‹erule›

lemma "P ∧ Q ⟹ Q" by (erule conjE)
lemma "⟦P ⟶ Q; P⟧ ⟹ Q" by (erule (1) mp)

lemma "P ∨ Q ⟹ Q"
  by (erule conjE) (* error: the rule needs an assumption ?P ∧ ?Q *)

lemma "P ⟹ P"
  by erule (* error: needs the name of a rule *)

subsection ‹drule›

lemma "P ∧ Q ⟹ P" by (drule conjunct1)

lemma "P ⟹ a = a"
  by (drule refl) (* error: the rule has no premise to meet an assumption *)

subsection ‹frule›

lemma "P ∧ Q ⟹ P ∧ P ∧ Q" by (frule conjunct1) (rule conjI)

lemma "P ⟹ P"
  by (frule conjunct1) (* error: the rule needs an assumption *)

subsection ‹intro›

lemma "∀x. P(x) ⟶ P(x) ∧ P(x)" by (intro allI impI conjI)

lemma "P ∨ Q"
  by (intro conjI impI) (* error: none of the rules applies *)

lemma "a = b"
  by (intro sym) (* error: did not end *)

subsection ‹elim›

lemma "(P ∧ Q) ∨ (Q ∧ R) ⟹ Q" by (elim conjE disjE)

lemma "P ⟹ P"
  by (elim conjE) (* error: the rule needs an assumption *)

subsection ‹assumption›

lemma "⟦P; Q⟧ ⟹ Q" by assumption
lemma "⟦⋀x. P(x) ⟹ Q(x); P(a)⟧ ⟹ Q(a)" by assumption

lemma "P ⟹ Q"
  by assumption (* error: no assumption is the conclusion *)

subsection ‹contradiction›

lemma "⟦P; ¬ P⟧ ⟹ Q" by contradiction
lemma assumes "¬ P" and "P" shows "Q" using assms by contradiction

lemma "⟦P; ¬ R⟧ ⟹ Q"
  by contradiction (* error: together with its negation *)

subsection ‹fact›

lemma assumes "P" and "Q" shows "Q" by fact
lemma "A - B ⊆ A" by (fact Diff_subset)

lemma "A ⊆ A - B"
  by (fact Diff_subset) (* error: no fact states the goal *)

subsection ‹insert›

lemma assumes both: "P ∧ Q" shows "P" by (insert both) (erule conjE)

lemma "P"
  by (insert nothing) (* error: unknown fact `nothing` *)

subsection ‹unfold›

lemma "A ⊆ A" by (unfold subset_def) (rule ballI)

lemma "a ∈ A"
  by (unfold subset_def) (* error: the equations change no goal *)

subsection ‹fold›

lemma "∀x∈A. x ∈ A" by (fold subset_def) (rule subset_refl)

lemma "a ∈ A"
  by (fold subset_def) (* error: the equations change no goal *)

subsection ‹subst›

lemma "A ∪ B = B ∪ A" by (subst Un_commute) (rule refl)
lemma "P(A ∪ B) ⟹ P(B ∪ A)" by (subst (asm) Un_commute)
lemma "f(A ∪ B, C ∪ D) = f(A ∪ B, D ∪ C)" by (subst (2) Un_commute) (rule refl)

lemma "A ∩ B = B ∩ A"
  by (subst Un_commute) (* error: does not occur *)

subsection ‹hypsubst›

lemma "⋀x. ⟦x = f(a); P(f(a))⟧ ⟹ P(x)" by hypsubst

lemma "⋀x. x = f(x) ⟹ P(x)"
  by hypsubst (* error: a term that is free of it *)

subsection ‹split›

lemma "(if P then a else b) ∈ {a,b}" by (split split_if) blast

lemma "a ∈ {a,b}"
  by (split split_if) (* error: nothing that the rules split *)

lemma "(if P then a else b) ∈ {a,b}"
  by (split conjI) (* error: split *)

subsection ‹standard›

lemma "P ⟶ P" by standard

lemma "P(a)"
  by standard (* error: no declared rule fits *)

subsection ‹this›

lemma assumes "P" shows "P" using assms by this

lemma assumes "P" shows "Q"
  using assms by this (* error: do not prove the goal *)

subsection ‹succeed›

lemma "P ⟹ P" by succeed

lemma "P"
  by succeed (* error: the proof leaves 1 goal *)

subsection ‹fail›

lemma "P ⟹ P" by (fail | assumption)

lemma "P ⟹ P"
  by fail (* error: the method failed *)

subsection ‹use›

lemma assumes both: "P ∧ Q" shows "P" by (use both in blast)

lemma assumes both: "P ∧ Q" shows "P"
  by (use both) (* error: expected `in` *)

subsection ‹cases›

lemma "P ∨ ¬ P" by (cases P) (erule disjI1, erule disjI2)
lemma assumes "n ∈ nat" shows "n = 0 ∨ (∃m. n = succ(m))" using assms by cases blast+
lemma "n ∈ nat ⟹ n = 0 ∨ (∃m. n = succ(m))" by (cases n) blast+
lemma assumes "P ∨ Q" shows "Q ∨ P" by (cases rule: disjE [OF assms]) blast+

lemma "n = 0"
  by (cases n) (* error: no rule for case analysis on `n` *)

lemma "P(a)"
  by (cases "Q(a)") (* error: `Q` is no variable of the goal *)

subsection ‹induct induction›

lemma "n ∈ nat ⟹ n #+ 0 = n" by (induct n) simp_all
lemma "xs ∈ list(A) ⟹ xs @ [] = xs" by (induction xs) simp_all

lemma "n #+ 0 = n"
  by (induct n) (* error: no induction rule is known *)

lemma "n #+ 0 = n"
  by (induction n) (* error: chain a fact such as *)

subsection ‹set:›

lemma "xs ∈ list(A) ⟹ length(xs) ∈ nat" by (induct set: list) simp_all

lemma "x ∈ Pow(A) ⟹ P(x)"
  by (induct set: Pow) (* error: no rule for this method is declared for `Pow` *)

subsection ‹rule:›

lemma "n ∈ nat ⟹ 0 #+ n = n" by (induct rule: nat_induct) simp_all

lemma "xs ∈ list(A) ⟹ P(xs)"
  by (induct rule: nat_induct) (* error: does not fit the goal *)

subsection ‹arbitrary:›

lemma "⟦n ∈ nat; ⋀x. P(x,0); ⋀x k. P(succ(x),k) ⟹ P(x,succ(k))⟧ ⟹ P(m,n)"
  by (induct n arbitrary: m) blast+

lemma "n ∈ nat ⟹ P(n)"
  by (induct n arbitrary: "succ(n)") (* error: only a variable *)

subsection ‹coinduct›

consts endless :: i

coinductive
  domains endless ⊆ nat
  intros down: "⟦n ∈ nat; succ(n) ∈ endless⟧ ⟹ n ∈ endless"

lemma assumes "n ∈ nat" shows "n ∈ endless"
  using assms by (rule endless.coinduct) blast+

lemma assumes "n ∈ nat" shows "n ∈ endless"
  using assms by coinduct blast+

lemma "0 ∈ nat"
  by coinduct (* error: no membership of a coinductive set *)

subsection ‹goal_cases›

lemma "P ⟶ P"
proof (rule impI, goal_cases only)
  case only
  thus ?case .
qed

lemma "P ⟹ P"
  by (assumption, goal_cases) (* error: no goal is left *)

subsection ‹simp›

lemma "a ∈ {a} ∧ A ∪ 0 = A" by simp

lemma "a ∈ A"
  by simp (* error: no progress on the first goal *)

lemma "a ∈ A"
  by (simp Un_commute) (* error: facts follow a modifier *)

subsection ‹simp_all›

lemma "a ∈ {a}" and "0 ⊆ A" by simp_all

lemma "a ∈ A" and "b ∈ B"
  by simp_all (* error: no progress *)

subsection ‹safe›

lemma "P ∧ Q ⟶ Q ∧ P" by safe

lemma "∃x. P(x)"
  by safe (* error: no progress *)

subsection ‹clarify›

lemma "∀x. P(x) ∧ Q(x) ⟶ P(x)" by clarify

lemma "P ∧ Q"
  by clarify (* error: no progress on the first goal *)

subsection ‹clarsimp›

lemma "∀x∈A ∩ B. x ∈ A ∪ 0" by clarsimp

lemma "P(a)"
  by clarsimp (* error: no progress on the first goal *)

subsection ‹fast slow deepen iprover›

lemma "(∃x. ∀y. R(x,y)) ⟶ (∀y. ∃x. R(x,y))" by fast
lemma "A ∩ B ⊆ B ∪ C" by slow
lemma "∃x. P(x) ⟶ (∀y. P(y))" by deepen
lemma "P ∧ Q ⟶ Q ∨ R" by iprover

lemma "P ∨ Q" by fast (* error: found no proof *)
lemma "P ∨ Q" by slow (* error: found no proof *)
lemma "P ∨ Q" by deepen (* error: found no proof *)
lemma "P ∨ Q" by iprover (* error: found no proof *)

subsection ‹best›

lemma "⋃(A ∪ B) = ⋃A ∪ ⋃B" by best

lemma "A ⊆ A ∩ B"
  by best (* error: found no proof *)

subsection ‹blast›

lemma "(⋃x∈I. A(x) ∩ B) = (⋃x∈I. A(x)) ∩ B" by blast

lemma "(∀y. ∃x. R(x,y)) ⟶ (∃x. ∀y. R(x,y))"
  by blast (* error: found no proof *)

lemma "A ∪ 0 = A"
  by (blast simp: Un_commute) (* error: `blast` has no modifier `simp:` *)

subsection ‹auto›

lemma "f ∈ A → B ⟹ (∀x∈A. f ` x ∈ B) ∧ A - A = 0" by auto

lemma "A ⊆ B ∧ A ⊆ A"
  by auto (* error: the proof leaves 1 goal *)

subsection ‹force fastforce slowsimp bestsimp›

lemma "a ∈ A ⟹ ∃x∈A. fst(⟨x,b⟩) = a" by force
lemma "a ∈ A ⟹ ∃x∈A. snd(⟨b,x⟩) = a" by fastforce
lemma "A ∪ 0 ⊆ A" by slowsimp
lemma "A ∩ A ⊆ A" by bestsimp

lemma "a ∈ A" by force (* error: found no proof *)
lemma "a ∈ A" by fastforce (* error: found no proof *)
lemma "a ∈ A" by slowsimp (* error: found no proof *)
lemma "a ∈ A" by bestsimp (* error: found no proof *)

subsection ‹typecheck›

lemma "⟦f ∈ nat → A; n ∈ nat⟧ ⟹ f ` succ(n) ∈ A" by typecheck

lemma "a ∈ A"
  by typecheck (* error: no progress *)

subsection ‹rule_tac›

lemma "⋀a. P(a) ⟹ ∃x. P(x)" by (rule_tac x = a in exI)

lemma "∃x. P(x)"
  by (rule_tac y = 0 in exI) (* error: the rule has no variable `y` *)

lemma "∃x. P(x)"
  by (rule_tac x = True in exI) (* error: type *)

subsection ‹erule_tac›

lemma "∀x. P(x) ⟹ P(0)" by (erule_tac x = 0 in allE)

lemma "∃x. P(x) ⟹ P(0)"
  by (erule_tac x = 0 in allE) (* error: the rule needs an assumption *)

subsection ‹drule_tac›

lemma "∀x. P(x) ⟹ P(0)" by (drule_tac x = 0 in spec)

lemma "∀x. P(x) ⟹ P(0)"
  by (drule_tac x = 0 in spec allE) (* error: exactly one rule *)

subsection ‹frule_tac›

lemma "∀x. P(x) ⟹ P(0) ∧ P(1)" by (frule_tac x = 0 in spec, drule_tac x = 1 in spec, rule conjI)

lemma "∀x. P(x) ⟹ P(0)"
  by (frule_tac x = 0 and x = 1 in spec) (* error: a second value *)

subsection ‹cut_tac›

lemma "C - D ⊆ C" by (cut_tac A = C and B = D in Diff_subset)
lemma "C ⊆ C" by (cut_tac subset_refl)

lemma "C - D ⊆ C"
  by (cut_tac X = C in Diff_subset) (* error: the rule has no variable `X` *)

subsection ‹subgoal_tac›

lemma "P ∧ Q ⟹ P ∨ R" by (subgoal_tac P) (erule disjI1, erule conjunct1)

lemma "P"
  by (subgoal_tac "0") (* error: type *)

subsection ‹thin_tac›

lemma "⟦P ∧ R; Q ∧ R⟧ ⟹ Q"
  apply (thin_tac "P ∧ _")
  apply (erule conjE)
  apply assumption
  done

lemma "P ⟹ P"
  by (thin_tac "_ ∧ _") (* error: no assumption of the first goal has this form *)

subsection ‹case_tac›

lemma "⋀x. x = 0 ∨ x ≠ 0" by (case_tac "x = 0") simp_all
lemma "xs ∈ list(A) ⟹ xs = [] ∨ A ≠ 0" by (case_tac xs) auto

lemma "P(xs)"
  by (case_tac xs) (* error: no assumption says that `xs` is in a datatype *)

subsection ‹induct_tac›

lemma "xs ∈ list(A) ⟹ map(λx. x, xs) = xs" by (induct_tac xs) simp_all

lemma "xs ∈ A ⟹ P(xs)"
  by (induct_tac xs) (* error: no assumption says that `xs` is in a datatype *)

subsection ‹rename_tac›

lemma "⋀x. P(x) ⟹ ∃y. P(y)" by (rename_tac z, rule_tac x = z in exI)

lemma "⋀x. P(x)"
  by (rename_tac y z) (* error: 2 names for a goal with 1 parameter *)

subsection ‹rotate_tac›

lemma "⟦P ∧ R; Q ∧ R⟧ ⟹ Q"
  apply (rotate_tac 1)
  apply (erule conjE)
  apply assumption
  done

lemma "P ⟹ P"
  by (rotate_tac [2] 1) (* error: no such goal *)

subsection ‹,›

lemma "P ⟶ P ∨ Q" by (rule impI, erule disjI1)

lemma "P ⟶ P ∨ Q"
  by (rule impI,
      rule conjI) (* error: the rule does not apply *)

subsection ‹|›

lemma "P ⟶ P" by (rule conjI | rule impI)

lemma "P ∨ P"
  by (rule conjI | rule impI) (* error: the rule does not apply *)

subsection ‹;›

lemma "a = a ∧ b = b" by (rule conjI; rule refl)

lemma "a = a ∧ P"
  by (rule conjI; rule refl) (* error: the goal concludes P *)

subsection ‹+›

lemma "P ⟶ Q ⟶ R ⟶ P" by (rule impI)+

lemma "a = b"
  by (rule sym)+ (* error: did not end *)

subsection ‹?›

lemma "P ⟹ P" by (rule conjI)?

lemma "P"
  by (rule conjI)? (* error: the proof leaves 1 goal *)

subsection ‹[1]›

lemma "a ∈ {a}" and "b ∈ {b}"
   apply simp_all [1]
  apply (rule singletonI)
  done

lemma "a ∈ A" and "b ∈ {b}"
  by simp_all [1] (* error: no progress *)

end
