(* Recursive definitions: the less common forms, and each kind of bad one. *)

theory Packages
imports ZF
begin

section ‹Inductive sets›

consts negative :: i
inductive domains "negative" ⊆ "nat"
  intros
    fine: "0 ∈ negative"
    liar: "⟦n ∈ nat; n ∉ negative⟧ ⟹ succ(n) ∈ negative" (* error: not known to be monotone *)

consts powers :: i
inductive domains "powers" ⊆ "nat"
  intros step: "⟦n ∈ Pow(powers); n ∈ nat⟧ ⟹ n ∈ powers" (* error: add `monos Pow_mono` *)

consts unbounded :: i
inductive domains "unbounded" ⊆ "nat"
  intros
    fine: "0 ∈ unbounded"
    wild: "n ∈ unbounded ⟹ ⟨n,n⟩ ∈ unbounded" (* error: type_intros *)

consts moving :: "i ⇒ i"
inductive domains "moving(A)" ⊆ "A"
  intros "a ∈ moving(Pow(A)) ⟹ a ∈ moving(A)" (* error: parameters cannot change *)

consts inside :: i
inductive domains "inside" ⊆ "nat"
  intros "inside ∈ nat ⟹ 0 ∈ inside" (* error: on the left of `∈` *)

consts red :: i black :: i
inductive domains "red" + "black" ⊆ "nat + nat"
  intros "0 ∈ red" (* error: must have the form `Inl(x)` *)

inductive domains "undeclared" ⊆ "nat" (* error: consts *)
  intros "0 ∈ undeclared"

consts reach :: "[[i,i] ⇒ o, i] ⇒ i"
inductive domains "reach(R,A)" ⊆ "A"
  intros all: "⟦a ∈ A; ∀b∈A. R(b,a) ⟶ b ∈ reach(R,A)⟧ ⟹ a ∈ reach(R,A)"
lemma "a ∈ reach(R,A) ⟹ ¬ R(a,a)" by (erule reach.induct) blast

consts triples :: i
inductive domains "triples" ⊆ "(nat × nat) × nat"
  intros
    start: "⟨⟨0,0⟩,0⟩ ∈ triples"
    first: "⟨⟨a,b⟩,c⟩ ∈ triples ⟹ ⟨⟨succ(a),b⟩,succ(c)⟩ ∈ triples"
lemma "⟨⟨a,b⟩,c⟩ ∈ triples ⟹ a = c ∧ b = 0" by (erule triples.induct) simp_all

section ‹Datatypes›

consts twice :: i
datatype twice = Same | Same ("n ∈ nat") (* error: a name of its own *)

consts stray :: i
datatype stray = Stray ("a ∈ A") (* error: `A` is no parameter *)

consts odd_argument :: i
datatype odd_argument = Odd ("succ(n) ∈ nat") (* error: `x ∈ A` *)

consts bush :: i
datatype bush = Bush ("l ∈ list(bush)") (* error: add `monos list_mono` *)

consts wide :: i
datatype wide = Tip | Fan ("f ∈ nat → wide") monos Pi_mono (* error: within the bound *)

consts hollow :: i
datatype hollow = Hollow ("h ∈ hollow")
lemma "h ∉ hollow" by (rule notI, erule hollow.induct)

consts option :: "i ⇒ i"
datatype "option(A)" = None | Some ("a ∈ A")
lemma option_mono: "A ⊆ B ⟹ option(A) ⊆ option(B)" by (blast elim: option.cases)
lemma option_univ: "option(univ(A)) ⊆ univ(A)"
  by (auto elim!: option.cases simp add: option.con_defs Inl_in_univ Inr_in_univ zero_in_univ)
lemma "Some(a) = None ⟹ P" by blast
lemma "Some(a) = Some(b) ⟹ a = b" by blast

consts chain :: i
datatype chain = Link ("n ∈ nat", "c ∈ option(chain)")
  monos option_mono type_elims option_univ [THEN subsetD, elim_format]
lemma "Link(0, Some(Link(1, None))) ∈ chain" by blast

consts stem :: i leaves :: i
datatype stem = Stem ("l ∈ leaves") and leaves = Bare | Leaf ("s ∈ stem", "l ∈ leaves")
inductive_cases LeafE: "Leaf(s,l) ∈ leaves"
lemma "Leaf(s,l) ∈ leaves ⟹ s ∈ stem" by (erule LeafE)
lemma "s ∈ stem ⟹ s ≠ Bare" by (cases s) simp

section ‹Primitive recursion›

consts skips :: "i ⇒ i"
primrec "skips(Cons(a,l)) = skips(tl(l))" (* error: the calls allowed here: skips(l) *)

consts gathers :: "[i,i] ⇒ i"
primrec "gathers(Cons(a,l), m) = gathers(l, Cons(a,m))" (* error: not structural *)

consts doubled :: "i ⇒ i"
primrec "doubled(0) = 0"
  "doubled(0) = 1" (* error: already *)

consts mixed :: "i ⇒ i"
primrec "mixed(0) = 0"
  "mixed(Cons(a,l)) = 1" (* error: first equation's datatype *)

consts deep :: "i ⇒ i"
primrec "deep(succ(succ(n))) = n" (* error: nested patterns *)

consts renamed :: "[i,i] ⇒ i"
primrec "renamed(a, succ(n)) = ⟨a, renamed(a,n)⟩" "renamed(b, 0) = b"
lemma "renamed(x, 2) = ⟨x,x,x⟩" by simp

section ‹General recursion›

recursive endless :: "i ⇒ i"
  where "n ∈ nat ⟹ endless(n) = endless(succ(n))" (* error: after the command `termination` *)
  measure "n"

recursive untyped :: "i ⇒ i"
  where "untyped(n) = untyped(pred(n))" (* error: add a premise `n ∈ A` *)
  measure "n"

recursive circular :: "i ⇒ i"
  where "n ∈ nat ⟹ circular(n) = succ(circular(n #+ 0))" measure "n"
termination by simp (* error: goal *)

recursive shadow :: "[i,i] ⇒ i"
  where "⟦x ∈ A; Transset(A)⟧ ⟹ shadow(A,x) = {shadow(A,y). y∈x}"
  relation "Memrel(A)"
termination by (blast intro: TranssetD wf_Memrel)+
lemma "⟦x ∈ A; Transset(A)⟧ ⟹ shadow(A,x) = x"
  by (induct x rule: shadow.induct) (subst shadow.unfold, simp_all)

recursive merge :: "[[i,i] ⇒ o, i, i, i] ⇒ i"
  where "⟦l ∈ list(A); m ∈ list(A)⟧ ⟹ merge(R,A,l,m) =
    list_case(m, λa l'. list_case(l, λb m'.
      if R(a,b) then Cons(a, merge(R,A,l',m)) else Cons(b, merge(R,A,l,m')), m), l)"
  measure "length(l) #+ length(m)"
lemma "merge(lt, nat, [0,2], [1]) = [0,1,2]" by (simp add: merge.unfold)

recursive countdown :: "[i,i,i] ⇒ i"
  where "⟦a ∈ nat; b ∈ nat; c ∈ nat⟧ ⟹ countdown(a,b,c) =
    nat_case(nat_case(c, λj. let d = succ(c) in countdown(a,j,d), b), λi. countdown(i,2,c), a)"
  measure "⟨a,b⟩"
lemma "countdown(1,0,0) = 2" by (simp add: countdown.unfold Let_def)

end
