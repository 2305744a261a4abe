(* Ackermann's function, whose pair of arguments decreases lexicographically. *)

theory Ackermann
imports ZF
begin

text ‹The inner call's result is an argument of the outer one. Nothing is known of that result yet,
  so ‹natify› makes it a number; ‹ack_succ_succ› is rid of it.›

recursive ack :: "[i,i] ⇒ i"
  where "⟦m ∈ nat; n ∈ nat⟧ ⟹
    ack(m,n) = nat_case(succ(n), λi. nat_case(ack(i,1), λj. ack(i, natify(ack(m,j))), n), m)"
  measure "⟨m,n⟩"

lemma ack_type [simp, TC]: "⟦m ∈ nat; n ∈ nat⟧ ⟹ ack(m,n) ∈ nat"
proof (induct m n rule: ack.induct)
  case (step m n)
  thus ?case unfolding ack.unfold [OF step(1,2)] by (case_tac m; case_tac n) simp_all
qed

lemma ack_0 [simp]: "n ∈ nat ⟹ ack(0,n) = succ(n)"
  and ack_succ_0 [simp]: "m ∈ nat ⟹ ack(succ(m), 0) = ack(m,1)"
  and ack_succ_succ [simp]: "⟦m ∈ nat; n ∈ nat⟧ ⟹ ack(succ(m), succ(n)) = ack(m, ack(succ(m), n))"
  by (rule trans [OF ack.unfold]; simp)+

lemma ack_1: "n ∈ nat ⟹ ack(1,n) = succ(succ(n))"
  by (induct n) simp_all

lemma ack_2: "n ∈ nat ⟹ ack(2,n) = succ(succ(succ(n #+ n)))"
  by (induct n) (simp_all add: ack_1)

theorem less_ack: "⟦m ∈ nat; n ∈ nat⟧ ⟹ n < ack(m,n)"
proof (induct m arbitrary: n)
  case 0
  thus ?case by simp
next
  case (succ m n)
  note outer = succ(1,2)
  from ‹n ∈ nat› show ?case
  proof (induct n)
    case 0
    from outer(2) [OF nat_1I] ‹m ∈ nat› show ?case by (simp add: lt_imp_0_lt)
  next
    case (succ n)
    hence "succ(n) ≤ ack(succ(m), n)" by simp
    also have "ack(succ(m), n) < ack(m, ack(succ(m), n))" using ‹n ∈ nat› by (simp add: outer)
    finally show ?case using ‹m ∈ nat› ‹n ∈ nat› by simp
  qed
qed

end
