(* Every command of a proof, used and misused. *)

theory Proofs
imports ZF
begin

subsection ‹apply done›

lemma "P ⟶ P" apply (rule impI) apply assumption done

lemma "P ⟶ P"
  apply (rule impI)
  done (* error: the proof leaves 1 goal *)

lemma "P ⟹ P"
  apply assumption
  apply assumption (* error: no goal is left *)
  done

lemma "A ∩ B = B ∩ A"
  apply (rule equalityI, auto)
  apply (erule IntE)
  by blast

lemma "A ∩ B = B ∩ A"
  apply auto
  by (rule no_such_rule) (* error: no_such_rule *)

lemma "P ⟹ P" (* error: end it with `done` *)
  apply assumption

subsection ‹by›

lemma "P ⟶ P ∨ Q" by (rule impI) (erule disjI1)

lemma "P"
proof -
  by blast (* error: `by` cannot stand here *)

subsection ‹.›

lemma assumes "P" shows "P" using assms .

lemma assumes "P" shows "Q"
  using assms . (* error: do not prove the goal *)

subsection ‹..›

lemma assumes "P ∧ Q" shows "P" using assms ..

lemma "P(a)"
  .. (* error: no declared rule fits *)

subsection ‹defer›

lemma "P ⟹ P ∧ a = a" apply (rule conjI) defer apply (rule refl) apply assumption done

lemma "P ⟹ P"
  defer 2 (* error: there is no goal 2 among 1 goal *)
  by assumption

subsection ‹prefer›

lemma "P ⟹ P ∧ a = a" apply (rule conjI) prefer 2 apply (rule refl) apply assumption done

lemma "P ⟹ P"
  prefer 3 (* error: there is no goal 3 among 1 goal *)
  by assumption

subsection ‹back›

lemma "⟦P ∧ R; Q ∧ R⟧ ⟹ Q" apply (erule conjE) back apply assumption done

lemma "P ∧ Q ⟹ Q"
  apply (erule conjE)
  back (* error: no further result *)
  done

subsection ‹using›

lemma assumes "P" and "Q" shows "Q ∧ P" using assms(2) assms(1) by (rule conjI)

lemma assumes "P" shows "P"
  using assms(2) (* error: out of range *)
  by blast

lemma assumes "P" shows "P"
  using ‹¬ P› (* error: no fact of the context states this *)
  by blast

subsection ‹unfolding›

lemma assumes "A ⊆ B" shows "∀x∈A. x ∈ B" using assms unfolding subset_def .

lemma "A ⊆ A"
  unfolding subset_definition (* error: unknown fact *)
  by blast

subsection ‹supply›

lemma "A ∪ B = B ∪ A" supply Un_commute [simp] by simp

lemma "A = A"
  supply refl [elim] (* error: an elimination rule needs a premise *)
  by simp

subsection ‹subgoal›

lemma "∀x. P(x) ⟶ P(x) ∨ Q"
  apply (intro allI impI)
  subgoal premises given for y by (rule disjI1, rule given)
  done

lemma "P ⟹ P"
  subgoal for x (* error: the goal has only 0 parameters *)
    by assumption
  done

subsection ‹oops›

lemma abandoned: "False" oops

lemma "False"
  by (rule abandoned) (* error: unknown fact `abandoned` *)

oops (* error: no proof is open *)

subsection ‹proof qed›

lemma "P ⟶ P ∧ True"
proof (intro impI conjI)
  assume "P" thus "P" .
qed (rule TrueI)

lemma "P ⟶ P ∧ Q"
proof (intro impI conjI)
  assume "P" thus "P" .
qed (* error: the proof leaves 1 goal *)

lemma "P(a)"
proof (* error: no declared rule fits *)
qed

subsection ‹apply_end›

lemma "a = a"
proof -
  apply_end (rule refl)
qed

lemma "a = b"
proof -
  apply_end (rule refl) (* error: the rule does not apply *)
qed

subsection ‹next›

lemma "P ⟷ P"
proof
  assume "P" thus "P" .
next
  assume "P" thus "P" .
qed

lemma "P ⟷ P"
proof
  assume first: "P" thus "P" .
next
  show "P" by (rule first) (* error: unknown fact `first` *)
qed

subsection ‹{ }›

lemma "∀x. P(x) ⟶ P(x)"
proof -
  { fix x assume "P(x)" hence "P(x)" . }
  thus ?thesis by (intro allI impI)
qed

lemma "True"
proof -
  { have "True" ..
qed (* error: a block is still open *)

lemma "True"
proof -
  } (* error: no block is open *)
qed

subsection ‹fix›

lemma "∀x. x = x"
proof
  fix y show "y = y" ..
qed

lemma "∀x. x = x"
proof
  fix y :: o
  show "y = y" .. (* error: type *)
qed

subsection ‹assume›

lemma "P ⟶ P"
proof
  assume "P" show "P" by fact
qed

lemma "P ⟶ Q"
proof
  assume "Q"
  thus "Q" . (* error: solves none of the pending goals *)
qed

subsection ‹presume›

lemma "a = a ∨ Q"
proof -
  presume "a = a" thus ?thesis ..
next
  show "a = a" ..
qed

lemma "P ∨ Q"
proof -
  presume "P" thus ?thesis ..
qed (* error: the proof leaves 1 goal *)

subsection ‹have show›

lemma "A ∩ B ⊆ A"
proof -
  have member: "x ∈ A" if "x ∈ A ∩ B" for x using that by blast
  show ?thesis by (rule subsetI) (rule member)
qed

lemma "A ⊆ A"
proof -
  have wrong: "A = 0" by blast (* error: found no proof *)
  have "A ⊆ 0" by (simp add: wrong)
  have "A ≠ 0" using wrong by blast (* error: using: *)
  show "0 ⊆ A" by blast (* error: solves none of the pending goals *)
qed

lemma "True"
  have "True" .. (* error: needs a proof first *)

subsection ‹hence thus›

lemma "P ∧ Q ⟶ P ∨ R"
proof
  assume "P ∧ Q" hence "P" .. thus "P ∨ R" ..
qed

lemma "True"
proof -
  hence "True" .. (* error: there is no current fact *)
  fix x
  thus "True" .. (* error: there is no current fact *)
qed

subsection ‹then›

lemma "P ⟶ P"
proof
  assume "P" then show "P" .
qed

lemma "P ⟶ P"
proof
  assume "P" then fix x (* error: facts are chained here *)
qed

subsection ‹from with›

lemma assumes "P" and "Q" shows "P ∧ Q"
proof -
  from ‹Q› have "Q" .
  with ‹P› show ?thesis ..
qed

lemma "True"
proof -
  from nothing have "True" .. (* error: unknown fact `nothing` *)
  fix x
  with refl show "True" .. (* error: there is no current fact *)
qed

subsection ‹note›

lemma assumes "P ∧ Q" shows "Q"
proof -
  note second = conjunct2 [OF assms]
  show "Q" by (rule second)
qed

lemma assumes "P ∨ Q" shows "Q"
proof -
  note second = conjunct2 [OF assms] (* error: do not unify *)
  show "Q" by (rule second)
qed

subsection ‹let›

lemma "A ∪ B ⊆ A ∪ B" (is "?left ⊆ _")
proof -
  let "?first ∪ _" = ?left
  have "?first ⊆ ?left" by blast
  show ?thesis by blast
qed

lemma "A ⊆ A"
proof -
  let "?left = ?right" = ?thesis (* error: the pattern does not match *)
qed

lemma "A ⊆ A"
proof -
  show "?nothing" by blast (* error: `?nothing` is not bound *)
qed

subsection ‹define›

lemma "∃X. A ⊆ X"
proof -
  define Y where "Y ≡ A ∪ A"
  have "A ⊆ Y" unfolding Y_def by blast
  thus ?thesis ..
qed

lemma "True"
proof -
  define Y where "Y ≡ Y ∪ Y" (* error: occurs on the right side *)
qed

subsection ‹obtain›

lemma assumes "∃x. P(x) ∧ Q(x)" shows "∃x. P(x)"
proof -
  from assms obtain w where "P(w)" by blast
  thus ?thesis ..
qed

lemma assumes "∃x. P(x)" shows "∀x. P(x)"
proof -
  { from assms obtain w where "P(w)" ..
  } (* error: the result mentions the obtained variable `w` *)
  thus ?thesis by blast
qed

subsection ‹consider›

lemma assumes "P ∨ Q" shows "Q ∨ P"
proof -
  from assms consider (left) "P" | (right) "Q" by blast
  thus ?thesis
  proof cases
    case left thus ?thesis ..
  next
    case right thus ?thesis ..
  qed
qed

lemma "True"
proof -
  consider "P" | "Q" by blast (* error: found no proof *)
  show ?thesis ..
qed

subsection ‹moreover ultimately›

lemma "a = a ∧ b = b"
proof -
  have "a = a" .. moreover have "b = b" .. ultimately show ?thesis ..
qed

lemma "True"
proof -
  moreover (* error: there is no current fact *)
  show "True" ..
qed

lemma "True"
proof -
  have "True" ..
  ultimately show "True" . (* error: there is no calculation to end *)
qed

subsection ‹also finally›

lemma "A ∩ B ⊆ A ∪ C"
proof -
  have "A ∩ B ⊆ A" by blast
  also have "… ⊆ A ∪ C" by blast
  finally show ?thesis .
qed

lemma assumes "A ⊆ B" and "C ⊆ D" shows "A ⊆ D"
proof -
  note assms(1)
  also note assms(2)
  also (* error: no `trans` rule joins this step *)
  note assms(2)
  finally show ?thesis .
qed

lemma "True"
proof -
  have "True" ..
  finally show "True" . (* error: there is no calculation to end *)
qed

subsection ‹case›

lemma assumes "n ∈ nat" and "P(0)" and "∀k. P(k) ⟶ P(succ(k))" shows "P(n)"
  using assms(1)
proof (induct n)
  case 0 show ?case by fact
next
  case (succ k) from succ.hyps(2) assms(3) show ?case by blast
qed

lemma assumes "n ∈ nat" shows "P(n)"
  using assms
proof (induct n)
  case zero (* error: the cases are: 0, succ *)
  show ?case by blast
qed

lemma assumes "n ∈ nat" shows "P(n)"
  using assms
proof (induct n)
  case (succ k l) (* error: has only 1 parameter *)
qed

end
