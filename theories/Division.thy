(* Division by repeated subtraction. The recursive call is at m #- n, which is no part of m, so
   structural recursion cannot define it. *)

theory Division
imports ZF
begin

recursive quotient :: "[i,i] ⇒ i"
  where "⟦m ∈ nat; n ∈ nat; 0 < n⟧ ⟹ quotient(m,n) = (if m < n then 0 else succ(quotient(m #- n, n)))"
  measure "m"
termination by (simp add: div_termination not_lt_iff_le)

recursive remainder :: "[i,i] ⇒ i"
  where "⟦m ∈ nat; n ∈ nat; 0 < n⟧ ⟹ remainder(m,n) = (if m < n then m else remainder(m #- n, n))"
  measure "m"
termination by (simp add: div_termination not_lt_iff_le)

theorem division:
  assumes "m ∈ nat" and "n ∈ nat" and "0 < n"
  shows "quotient(m,n) ∈ nat ∧ remainder(m,n) < n ∧ m = remainder(m,n) #+ quotient(m,n) #* n"
  using assms
proof (induct m rule: quotient.induct)
  case (step m)
  note unfold = quotient.unfold [OF step(1-3)] remainder.unfold [OF step(1-3)]
  show ?case
  proof (cases "m < n")
    case True
    with ‹m ∈ nat› show ?thesis unfolding unfold by simp
  next
    case False
    let ?q = "quotient(m #- n, n)" and ?r = "remainder(m #- n, n)"
    from False step(4) have "?q ∈ nat" and "?r < n" and rest: "m #- n = ?r #+ ?q #* n" by blast+
    from False step(1,2) have "m = n #+ (m #- n)" by (simp add: not_lt_iff_le add_diff_inverse)
    also have "… = ?r #+ succ(?q) #* n" by (subst rest) (simp add: add_left_commute)
    finally show ?thesis using False ‹?q ∈ nat› ‹?r < n› unfolding unfold by (simp del: mult_succ add_succ_right)
  qed
qed

text ‹So they are the operations that the library has.›

corollary quotient_eq_div: "⟦m ∈ nat; n ∈ nat; 0 < n⟧ ⟹ quotient(m,n) = m div n"
  by (induct m rule: quotient.induct) (subst quotient.unfold, simp_all add: not_lt_iff_le div_geq)

corollary remainder_eq_mod: "⟦m ∈ nat; n ∈ nat; 0 < n⟧ ⟹ remainder(m,n) = m mod n"
  by (induct m rule: remainder.induct) (subst remainder.unfold, simp_all add: not_lt_iff_le mod_geq)

end
