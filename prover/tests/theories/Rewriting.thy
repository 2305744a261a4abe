(* What the simplifier must do by itself. *)

theory Rewriting
imports ZF
begin

section ‹Common summands›

lemma "x #+ y = y #+ x"
  and "a #+ (b #+ c) = (c #+ a) #+ b"
  and "x #* y #+ z = z #+ y #* x"
  and "a #* (b #* c) = (c #* a) #* b"
  and "(x #+ y #+ z) #- (z #+ x) = natify(y)"
  and "x #+ y #- (y #+ succ(x)) = 0"
  by simp_all

lemma "x ∈ nat ⟹ x ≤ y #+ x"
  and "x ∈ nat ⟹ x < succ(x #+ y)"
  and "x ∈ nat ⟹ x ≠ succ(y #+ x)"
  and "x ∈ nat ⟹ ¬ x #+ y < x"
  and "⟦y ∈ nat; z ∈ nat⟧ ⟹ x #+ y < z #+ x ⟷ y < z"
  and "⟦y ∈ nat; z ∈ nat⟧ ⟹ x #+ y = z #+ x ⟷ y = z"
  by simp_all

text ‹Nothing is cancelled from a side that may be no number.›

lemma "(x = x #+ 0 ⟶ P) ⟷ (x = natify(x) ⟶ P)" by simp

lemma "x #+ y = y #+ x"
  apply (simp del: cancel_summands)?
  apply (rule add_commute)
  done

section ‹Conditions, contexts and splits›

lemma "⟦f ∈ A → B; a ∈ A⟧ ⟹ (λy∈B. ⟨y,y⟩) ` (f ` a) = ⟨f ` a, f ` a⟩" by (simp add: apply_funtype)
lemma "(∀x∈A. x ∈ B) ⟶ {x∈A. x ∈ B} = A" by simp
lemma "{if x ∈ A then x else 0. x∈A} = A" by simp
lemma "(if a = b then ⟨a,b⟩ else ⟨b,b⟩) = ⟨b,b⟩" by simp
lemma "⟦g(a) = b; f(b) = c⟧ ⟹ f(g(a)) = c" by simp
lemma "⟦x = f(y); y = a⟧ ⟹ x = f(a)" by simp
lemma "(∃x y. P(y) ∧ x = a ∧ y = f(x)) ⟷ P(f(a))" by simp
lemma "A ∪ (C ∪ B) = (B ∪ A) ∪ C" by (simp add: Un_ac)
lemma "rev([a,b,c]) @ [d] = [c,b,a,d]" by simp
lemma "2 #* 2 #+ 1 #- 2 = succ(2)" by simp

end
