(* The constants and notation of a library, with no logic. Each section stands for a theory. *)

theory Vocabulary begin

section FOL
consts
  Trueprop :: "o ⇒ prop"  True :: o  False :: o
  Not :: "o ⇒ o" (‹¬ _› [40] 40)
  conj :: "[o,o] ⇒ o" (infixr ‹∧› 35)  disj :: "[o,o] ⇒ o" (infixr ‹∨› 30)
  imp :: "[o,o] ⇒ o" (infixr ‹⟶› 25)  iff :: "[o,o] ⇒ o" (infixr ‹⟷› 25)
  eq :: "[i,i] ⇒ o" (infixl ‹=› 50)
  All :: "(i ⇒ o) ⇒ o" (binder ‹∀› 10)  Ex :: "(i ⇒ o) ⇒ o" (binder ‹∃› 10)
  Ex1 :: "(i ⇒ o) ⇒ o" (binder ‹∃!› 10)
  Let :: "[i, i ⇒ i] ⇒ i"  Let_pred :: "[i, i ⇒ o] ⇒ o"
adhoc_overloading Let ⇌ Let_pred
abbreviation not_equal (infixl ‹≠› 50) where "x ≠ y ≡ ¬ x = y"
notation Not ("~ _" [40] 40) and conj (infixr "&" 35) and disj (infixr "|" 30)
  and imp (infixr "-->" 25) and iff (infixr "<->" 25) and not_equal (infixl "~=" 50)
  and All (binder "ALL " 10) and Ex (binder "EX " 10) and Ex1 (binder "EX! " 10)

section ZF_Base
consts
  mem :: "[i,i] ⇒ o" (infixl ‹∈› 50)  subset :: "[i,i] ⇒ o" (infixl ‹⊆› 50)
  zero :: i (‹0›)  Pow :: "i ⇒ i"
  Union :: "i ⇒ i" (‹⋃_› [90] 90)  Inter :: "i ⇒ i" (‹⋂_› [90] 90)
  Ball :: "[i, i ⇒ o] ⇒ o"  Bex :: "[i, i ⇒ o] ⇒ o"
  Collect :: "[i, i ⇒ o] ⇒ i"  RepFun :: "[i, i ⇒ i] ⇒ i"  Replace :: "[i, [i,i] ⇒ o] ⇒ i"
abbreviation not_mem (infixl ‹∉› 50) where "x ∉ y ≡ ¬ x ∈ y"
notation (ASCII) mem (infixl ":" 50) and not_mem (infixl "~:" 50) and subset (infixl "<=" 50)

consts
  cons :: "[i,i] ⇒ i"  succ :: "i ⇒ i"
  Un :: "[i,i] ⇒ i" (infixl ‹∪› 65)  Int :: "[i,i] ⇒ i" (infixl ‹∩› 70)
  Diff :: "[i,i] ⇒ i" (infixl ‹-› 65)
  The :: "(i ⇒ o) ⇒ i" (binder ‹THE › 10)
  If :: "[o,i,i] ⇒ i" (‹(‹notation=‹mixfix if››if (_)/ then (_)/ else (_))› [10] 10)
abbreviation one (‹1›) where "1 ≡ succ(0)"
abbreviation two (‹2›) where "2 ≡ succ(1)"
notation Un (infixl "Un" 65) and Int (infixl "Int" 70)

consts
  Pair :: "[i,i] ⇒ i"  Sigma :: "[i, i ⇒ i] ⇒ i"
  split :: "[[i,i] ⇒ i, i] ⇒ i"  split_pred :: "[[i,i] ⇒ o, i] ⇒ o"
adhoc_overloading split ⇌ split_pred
abbreviation product (infixr ‹×› 80) where "A × B ≡ Sigma(A, λ_. B)"
notation product (infixr "*" 80)

consts
  Pi :: "[i, i ⇒ i] ⇒ i"  Lambda :: "[i, i ⇒ i] ⇒ i"
  "apply" :: "[i,i] ⇒ i" (infixl ‹`› 90)
  image :: "[i,i] ⇒ i" (infixl ‹``› 90)  vimage :: "[i,i] ⇒ i" (infixl ‹-``› 90)
  comp :: "[i,i] ⇒ i" (infixr ‹O› 60)  sum :: "[i,i] ⇒ i" (infixr ‹+› 65)
  rtrancl :: "i ⇒ i" (‹(_^*)› [100] 100)  trancl :: "i ⇒ i" (‹(_^+)› [100] 100)
  lfp :: "[i, i ⇒ i] ⇒ i"  wf_on :: "[i,i] ⇒ o" (‹wf[_]'(_')›)
abbreviation functions (infixr ‹→› 60) where "A → B ≡ Pi(A, λ_. B)"
notation functions (infixr "->" 60)

section OrdQuant
consts
  nat :: i  lt :: "[i,i] ⇒ o" (infixl ‹<› 50)
  oall :: "[i, i ⇒ o] ⇒ o"  oex :: "[i, i ⇒ o] ⇒ o"  OUnion :: "[i, i ⇒ i] ⇒ i"
  add :: "[i,i] ⇒ i" (infixl ‹#+› 65)  diff :: "[i,i] ⇒ i" (infixl ‹#-› 65)
  mult :: "[i,i] ⇒ i" (infixl ‹#*› 70)  div :: "[i,i] ⇒ i" (infixl ‹div› 70)
abbreviation le (infixl ‹≤› 50) where "x ≤ y ≡ x < succ(y)"

section List
consts Nil :: i  Cons :: "[i,i] ⇒ i"  app :: "[i,i] ⇒ i" (infixr ‹@› 60)

section PropLog
consts
  Var :: "i ⇒ i" (‹#_› [100] 100)  Imp :: "[i,i] ⇒ i" (infixr ‹⊃› 90)
  proves :: "[i,i] ⇒ o" (infixl ‹⊢› 50)  entails :: "[i,i] ⇒ o" (infixl ‹⊨› 50)

end
