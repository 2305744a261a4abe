theory T imports ZF begin
recursive shadow :: "[i,i] ⇒ i"
  where "⟦x ∈ A; Transset(A)⟧ ⟹ shadow(A,x) = {shadow(A,y). y∈x}"
  relation "Memrel(A)"
termination by (blast intro: TranssetD wf_Memrel)+
lemma "⟦x ∈ A; Transset(A)⟧ ⟹ shadow(A,x) = x"
  by (induct x rule: shadow.induct) (subst shadow.unfold, simp_all)
recursive countdown :: "[i,i,i] ⇒ i"
  where "⟦a ∈ nat; b ∈ nat; c ∈ nat⟧ ⟹ countdown(a,b,c) =
    nat_case(nat_case(c, λj. let d = succ(c) in countdown(a,j,d), b), λi. countdown(i,2,c), a)"
  measure "⟨a,b⟩"
lemma "countdown(1,0,0) = 2" by (simp add: countdown.unfold Let_def)
end
