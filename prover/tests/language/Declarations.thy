(* Every command of a theory, used and misused. *)

theory Declarations
imports ZF
begin

subsection ‹chapter section subsection subsubsection paragraph subparagraph text txt text_raw›

chapter ‹A› section ‹B› subsubsection ‹C› paragraph ‹D› subparagraph ‹E› subsection "F"
text ‹Prose may ‹nest›.› text_raw ‹G›
lemma "True" txt ‹So may a remark.› ..

chapter (* error: expected *)
section (* error: expected *)
subsection (* error: expected *)
subsubsection (* error: expected *)
paragraph (* error: expected *)
subparagraph (* error: expected *)
text (* error: expected *)
txt (* error: expected *)
text_raw (* error: expected *)
thm refl

subsection ‹definition›

definition symmetric_difference :: "[i,i] ⇒ i"  (infixl ‹△› 65)
  where "A △ B ≡ (A - B) ∪ (B - A)"
lemma "A △ A = 0" by (simp add: symmetric_difference_def Diff_cancel)

definition russell :: i where "russell ≡ {x ∈ russell. x ∉ x}" (* error: occurs on the right side *)
definition loose :: i where "loose ≡ {x}" (* error: `x` occurs on the right side *)
definition first :: "i ⇒ i" where "first(⟨x,y⟩) ≡ x" (* error: must be distinct variables *)

subsection ‹abbreviation›

abbreviation three :: i where "three ≡ succ(2)"
lemma "2 ∈ three" by blast

abbreviation four :: i where "four ∈ nat" (* error: a definition is an equation *)

subsection ‹consts›

consts unknown :: "i ⇒ i"
lemma "unknown(0) = unknown(0)" ..

consts unknown :: i (* error: already has a constant `unknown` *)
consts real :: number (* error: number *)

subsection ‹notation›

notation unknown  (‹⌊_⌋›)
lemma "⌊0⌋ = unknown(0)" ..

notation unknown  (infixl ‹⊕› 65) (* error: argument *)

subsection ‹no_notation›

no_notation unknown  (‹⌊_⌋›)

term "⌊0⌋" (* error: ⌊ *)
no_notation unknown  (‹⌈_⌉›) (* error: has no such notation *)

subsection ‹hide_const›

hide_const (open) unknown
lemma "unknown = unknown ∧ Declarations.unknown(0) = Declarations.unknown(0)" by simp

hide_const never_declared (* error: never_declared *)

subsection ‹hide_fact›

lemma hidden: "True" ..
hide_fact hidden

thm hidden (* error: unknown fact `hidden` *)
hide_fact never_proved (* error: unknown fact `never_proved` *)

subsection ‹adhoc_overloading›

definition twice :: "i ⇒ i" where "twice(A) ≡ A ∪ A"
definition twice_formula :: "o ⇒ o" where "twice_formula(P) ≡ P ∧ P"
adhoc_overloading twice ⇌ twice_formula
lemma "twice(twice(A) = A)" by (simp add: twice_def twice_formula_def)

adhoc_overloading twice ⇌ Pow (* error: types cannot tell *)

subsection ‹axiomatization›

axiomatization origin :: i where origin_nat: "origin ∈ nat"
lemma "succ(origin) ∈ nat" by (simp add: origin_nat)

axiomatization where malformed: "origin" (* error: type *)

subsection ‹declare›

declare twice_def [simp]
lemma "twice(0) = 0" by simp

declare twice_def [simple] (* error: unknown attribute `simple` *)

subsection ‹lemmas›

lemmas bounds = Un_upper1 Un_upper2
lemma "B ⊆ A ∪ B" by (rule bounds(2))

lemmas bounds = refl (* error: already has a fact `bounds` *)

subsection ‹lemma theorem corollary proposition›

lemma short: "A ⊆ A" ..
theorem long: fixes A defines "B ≡ A ∪ A" assumes "x ∈ B" shows "x ∈ A" using assms by (simp add: B_def)
corollary eliminating: assumes "A ≠ 0" obtains x where "x ∈ A" using assms by blast
proposition several: "0 ⊆ A" and "A ⊆ A" by blast+

lemma "A ∪ (B = C)" by blast (* error: type *)
theorem "A ⊆ (B" by blast (* error: expected *)
corollary short: "True" .. (* error: already has a fact `short` *)
proposition assumes "P" by blast (* error: expected *)

lemma unreadable: "∈" by blast (* error: expected *)
lemma "True" by (rule unreadable)

subsection ‹schematic_goal›

schematic_goal found: "?x ∈ {0}" by (rule singletonI)
lemma "0 ∈ {0}" by (fact found)

schematic_goal "⋀y. ?x = y"
  by (rule refl) (* error: the rule does not apply *)

lemma "?x ∈ {0}" by (rule singletonI) (* error: schematic_goal *)

subsection ‹datatype›

consts tree :: "i ⇒ i"
datatype "tree(A)" = Leaf | Node ("a ∈ A", "l ∈ tree(A)", "r ∈ tree(A)")
lemma "Leaf ≠ Node(a,l,r)" by simp

consts coin :: i
datatype coin = Heads | Heads (* error: Heads *)

subsection ‹rep_datatype›

consts wrapped :: i
datatype wrapped = Wrap ("n ∈ nat")
rep_datatype elimination wrapped.cases induction wrapped.induct case_eqns wrapped.case_eqns

rep_datatype elimination refl induction refl case_eqns refl (* error: premise *)

subsection ‹primrec›

consts mirror :: "i ⇒ i"
primrec
  "mirror(Leaf) = Leaf"
  "mirror(Node(a,l,r)) = Node(a, mirror(r), mirror(l))"
lemma "t ∈ tree(A) ⟹ mirror(mirror(t)) = t" by (induct t) simp_all

consts spin :: "i ⇒ i"
primrec
  "spin(Leaf) = Leaf"
  "spin(Node(a,l,r)) = spin(Node(a,r,l))" (* error: recursive *)

subsection ‹inductive›

consts evens :: i
inductive
  domains evens ⊆ nat
  intros zero: "0 ∈ evens" step: "n ∈ evens ⟹ succ(succ(n)) ∈ evens"
  type_intros nat_0I nat_succI
lemma "2 ∈ evens" by (intro evens.intros)

consts liar :: i
inductive
  domains liar ⊆ nat
  intros lie: "0 ∉ liar ⟹ 0 ∈ liar" (* error: monoton *)
  type_intros nat_0I

subsection ‹coinductive›

consts loop :: i
coinductive
  domains loop ⊆ nat
  intros again: "0 ∈ loop ⟹ 0 ∈ loop"
  type_intros nat_0I
lemma "0 ∈ loop" by (rule loop.coinduct [of _ "{0}"]) auto

consts stray :: i
coinductive
  domains stray ⊆ nat
  intros any: "x ∈ stray ⟹ Pow(x) ∈ stray" (* error: type_intros *)

subsection ‹inductive_cases›

inductive_cases oneE: "1 ∈ evens"
lemma "1 ∉ evens" by (blast elim: oneE)

inductive_cases powerE: "x ∈ Pow(A)" (* error: no membership in an inductive set *)

subsection ‹recursive termination›

recursive countdown :: "i ⇒ i"
  where "n ∈ nat ⟹ countdown(n) = (if 0 < n then countdown(n #- 1) else 0)"
  measure "n"
termination by (simp add: div_termination)

recursive countup :: "i ⇒ i"
  where "n ∈ nat ⟹ countup(n) = countup(succ(n))" (* error: termination *)
  measure "n"

declare refl [simp]
termination by blast (* error: must follow `recursive` *)

subsection ‹thm›

thm conjI bounds(1) Diff_subset [THEN subsetD]

thm conj_I (* error: conjI *)

subsection ‹term prop typ›

term "λx. x ∪ A" prop "A ⊆ B ⟹ x ∈ B" typ "[i,i] ⇒ o"

term "0(0)" (* error: argument *)
prop "0" (* error: type *)
typ "i ⇒" (* error: expected *)

subsection ‹find_theorems print_theorems›

find_theorems "_ ∪ _ ⊆ _" name: least
print_theorems

find_theorems intro (* error: needs a goal *)
print_theorems all (* error: expected *)

subsection ‹try try0›

lemma "A ⊆ A ∪ B" try try0 by blast

try (* error: no proof is open *)
thm refl
try0 (* error: no proof is open *)

subsection ‹Constructs that only Isabelle has›

lemma "1 ∉ evens" by (ind_cases "1 ∈ evens") (* error: inductive_cases *)

lemmas with_params = natE [params n] (* error: not part of the language *)

lemmas with_conclusion = natE [case_conclusion succ n] (* error: not part of the language *)

ML ‹1 + 1› (* error: `ML` *)
syntax "_double" :: "i ⇒ i" (* error: `syntax` *)
translations "x" ⇌ "y" (* error: `translations` *)
locale group = fixes G (* error: `locale` *)

end
