(* Zermelo-Fraenkel set theory: its six axioms, the definitions of the basic vocabulary, and the
   rules for bounded quantifiers, inclusion, replacement, separation, unions and power sets. *)

theory ZF_Base
imports FOL
begin

section ‹The axioms›

text ‹The axioms mention only the five primitive constants, so that they can be read without
  trusting a definition. Separation, pairing and the empty set follow from them.›

consts
  mem :: "[i,i] ⇒ o"  (infixl ‹∈› 50)
  Union :: "i ⇒ i"  (‹⋃_› [90] 90)
  Pow :: "i ⇒ i"
  PrimReplace :: "[i, [i,i] ⇒ o] ⇒ i"
  Inf :: i

abbreviation not_mem :: "[i,i] ⇒ o"  (infixl ‹∉› 50)
  where "x ∉ y ≡ ¬ (x ∈ y)"

axiomatization
  where extensionality_axiom: "∀x. x ∈ A ⟷ x ∈ B ⟹ A = B"
    and union_axiom: "a ∈ ⋃(C) ⟷ (∃y. y ∈ C ∧ a ∈ y)"
    and power_set_axiom: "A ∈ Pow(B) ⟷ (∀x. x ∈ A ⟶ x ∈ B)"
    and replacement_axiom:
      "∀x y z. x ∈ A ⟶ P(x,y) ⟶ P(x,z) ⟶ y = z
       ⟹ b ∈ PrimReplace(A,P) ⟷ (∃x. x ∈ A ∧ P(x,b))"
    and infinity_axiom:
      "(∃e. e ∈ Inf ∧ (∀x. x ∉ e)) ∧
       (∀y. y ∈ Inf ⟶ (∃s. s ∈ Inf ∧ (∀x. x ∈ s ⟷ x = y ∨ x ∈ y)))"
    and foundation_axiom: "a ∈ A ⟹ ∃x. x ∈ A ∧ (∀y. y ∈ x ⟶ y ∉ A)"

section ‹The vocabulary›

subsection ‹Bounded quantifiers and comprehensions›

definition Ball :: "[i, i ⇒ o] ⇒ o"
  where "Ball(A,P) ≡ ∀x. x ∈ A ⟶ P(x)"

definition Bex :: "[i, i ⇒ o] ⇒ o"
  where "Bex(A,P) ≡ ∃x. x ∈ A ∧ P(x)"

definition Subset :: "[i,i] ⇒ o"  (infixl ‹⊆› 50)
  where subset_def: "A ⊆ B ≡ ∀x∈A. x ∈ B"

definition zero :: i  (‹0›)
  where "0 ≡ PrimReplace(Inf, λx y. False)"

text ‹‹Replace› ignores the arguments at which ‹P› has several values, so its rules need no
  premise that ‹P› is single-valued.›

definition Replace :: "[i, [i,i] ⇒ o] ⇒ i"
  where "Replace(A,P) ≡ PrimReplace(A, λx y. (∃!z. P(x,z)) ∧ P(x,y))"

definition RepFun :: "[i, i ⇒ i] ⇒ i"
  where "RepFun(A,f) ≡ {y. x∈A, y = f(x)}"

definition Collect :: "[i, i ⇒ o] ⇒ i"
  where "Collect(A,P) ≡ {y. x∈A, x = y ∧ P(x)}"

definition Inter :: "i ⇒ i"  (‹⋂_› [90] 90)
  where "⋂(A) ≡ {x∈⋃(A). ∀y∈A. x ∈ y}"

subsection ‹Finite sets and the Boolean operations›

definition Upair :: "[i,i] ⇒ i"
  where "Upair(a,b) ≡ {y. x∈Pow(Pow(0)), (x = 0 ∧ y = a) ∨ (x = Pow(0) ∧ y = b)}"

definition Diff :: "[i,i] ⇒ i"  (infixl ‹-› 65)
  where "A - B ≡ {x∈A. x ∉ B}"

definition Un :: "[i,i] ⇒ i"  (infixl ‹∪› 65)
  where "A ∪ B ≡ ⋃(Upair(A,B))"

definition Int :: "[i,i] ⇒ i"  (infixl ‹∩› 70)
  where "A ∩ B ≡ ⋂(Upair(A,B))"

definition cons :: "[i,i] ⇒ i"
  where "cons(a,A) ≡ Upair(a,a) ∪ A"

definition succ :: "i ⇒ i"
  where "succ(i) ≡ cons(i,i)"

abbreviation one :: i  (‹1›)
  where "1 ≡ succ(0)"

abbreviation two :: i  (‹2›)
  where "2 ≡ succ(1)"

subsection ‹Descriptions›

definition The :: "(i ⇒ o) ⇒ i"  (binder ‹THE › 10)
  where the_def: "The(P) ≡ ⋃({y. x∈{0}, P(y)})"

definition If :: "[o,i,i] ⇒ i"  (‹(if (_)/ then (_)/ else (_))› [10] 10)
  where if_def: "If(P,a,b) ≡ THE z. P ∧ z = a ∨ ¬ P ∧ z = b"

subsection ‹Ordered pairs›

definition Pair :: "[i,i] ⇒ i"
  where "Pair(a,b) ≡ {{a,a}, {a,b}}"

definition fst :: "i ⇒ i"
  where "fst(p) ≡ THE a. ∃b. p = ⟨a,b⟩"

definition snd :: "i ⇒ i"
  where "snd(p) ≡ THE b. ∃a. p = ⟨a,b⟩"

text ‹‹split› gives a meaning to pair patterns. Its result is a set or a formula.›

definition split :: "[[i,i] ⇒ i, i] ⇒ i"
  where split_set_def: "split(c) ≡ λp. c(fst(p), snd(p))"

definition split_pred :: "[[i,i] ⇒ o, i] ⇒ o"
  where "split_pred(c) ≡ λp. c(fst(p), snd(p))"

adhoc_overloading split ⇌ split_pred

lemmas split_def = split_set_def split_pred_def

definition Sigma :: "[i, i ⇒ i] ⇒ i"
  where "Sigma(A,B) ≡ ⋃x∈A. ⋃y∈B(x). {⟨x,y⟩}"

abbreviation cart_prod :: "[i,i] ⇒ i"  (infixr ‹×› 80)
  where "A × B ≡ Sigma(A, λ_. B)"

subsection ‹Relations and functions›

definition converse :: "i ⇒ i"
  where "converse(r) ≡ {z. w∈r, ∃x y. w = ⟨x,y⟩ ∧ z = ⟨y,x⟩}"

definition domain :: "i ⇒ i"
  where "domain(r) ≡ {x. w∈r, ∃y. w = ⟨x,y⟩}"

definition range :: "i ⇒ i"
  where "range(r) ≡ domain(converse(r))"

definition field :: "i ⇒ i"
  where "field(r) ≡ domain(r) ∪ range(r)"

definition relation :: "i ⇒ o"
  where "relation(r) ≡ ∀z∈r. ∃x y. z = ⟨x,y⟩"

definition "function" :: "i ⇒ o"
  where "function(r) ≡ ∀x y. ⟨x,y⟩ ∈ r ⟶ (∀y'. ⟨x,y'⟩ ∈ r ⟶ y = y')"

definition Image :: "[i,i] ⇒ i"  (infixl ‹``› 90)
  where image_def: "r `` A ≡ {y∈range(r). ∃x∈A. ⟨x,y⟩ ∈ r}"

definition vimage :: "[i,i] ⇒ i"  (infixl ‹-``› 90)
  where "r -`` A ≡ converse(r) `` A"

definition restrict :: "[i,i] ⇒ i"
  where "restrict(r,A) ≡ {z∈r. ∃x∈A. ∃y. z = ⟨x,y⟩}"

definition Lambda :: "[i, i ⇒ i] ⇒ i"
  where lam_def: "Lambda(A,b) ≡ {⟨x, b(x)⟩. x∈A}"

definition "apply" :: "[i,i] ⇒ i"  (infixl ‹`› 90)
  where "f ` a ≡ ⋃(f `` {a})"

definition Pi :: "[i, i ⇒ i] ⇒ i"
  where "Pi(A,B) ≡ {f∈Pow(Sigma(A,B)). A ⊆ domain(f) ∧ function(f)}"

abbreviation function_space :: "[i,i] ⇒ i"  (infixr ‹→› 60)
  where "A → B ≡ Pi(A, λ_. B)"

subsection ‹ASCII spellings›

notation (ASCII)
  mem  (infixl ‹:› 50) and
  not_mem  (infixl ‹~:› 50) and
  Subset  (infixl ‹<=› 50) and
  Un  (infixl ‹Un› 65) and
  Int  (infixl ‹Int› 70) and
  cart_prod  (infixr ‹*› 80) and
  function_space  (infixr ‹->› 60)

section ‹Bounded quantifiers›

lemma subst_elem: "⟦b ∈ A; a = b⟧ ⟹ a ∈ A"
  by (erule ssubst)

lemma ballI [intro!]:
  assumes step: "⋀x. x ∈ A ⟹ P(x)"
  shows "∀x∈A. P(x)"
  unfolding Ball_def by (rule allI, rule impI, erule step)

lemmas strip = impI allI ballI

lemma bspec [dest?]: "⟦∀x∈A. P(x); x ∈ A⟧ ⟹ P(x)"
  unfolding Ball_def by (erule allE, erule mp)

lemma rev_bspec: "⟦x ∈ A; ∀x∈A. P(x)⟧ ⟹ P(x)"
  by (erule bspec)

lemma rev_ballE [elim]: "⟦∀x∈A. P(x); x ∉ A ⟹ Q; P(x) ⟹ Q⟧ ⟹ Q"
  unfolding Ball_def by blast

lemma ballE: "⟦∀x∈A. P(x); P(x) ⟹ Q; x ∉ A ⟹ Q⟧ ⟹ Q"
  by blast

lemma bexI [intro]: "⟦P(x); x ∈ A⟧ ⟹ ∃x∈A. P(x)"
  unfolding Bex_def by blast

lemma rev_bexI: "⟦x ∈ A; P(x)⟧ ⟹ ∃x∈A. P(x)"
  by (erule bexI)

lemma bexCI: "⟦∀x∈A. ¬ P(x) ⟹ P(a); a ∈ A⟧ ⟹ ∃x∈A. P(x)"
  by blast

lemma bexE [elim!]: "⟦∃x∈A. P(x); ⋀x. ⟦x ∈ A; P(x)⟧ ⟹ Q⟧ ⟹ Q"
  unfolding Bex_def by blast

lemma ball_triv [simp]: "(∀x∈A. P) ⟷ ((∃x. x ∈ A) ⟶ P)"
  by blast

lemma bex_triv [simp]: "(∃x∈A. P) ⟷ (∃x. x ∈ A) ∧ P"
  by blast

lemma ball_cong [cong]:
  "⟦A = A'; ⋀x. x ∈ A' ⟹ P(x) ⟷ P'(x)⟧ ⟹ (∀x∈A. P(x)) ⟷ (∀x∈A'. P'(x))"
  by blast

lemma bex_cong [cong]:
  "⟦A = A'; ⋀x. x ∈ A' ⟹ P(x) ⟷ P'(x)⟧ ⟹ (∃x∈A. P(x)) ⟷ (∃x∈A'. P'(x))"
  by blast

section ‹Inclusion›

lemma subsetI [intro!]: "(⋀x. x ∈ A ⟹ x ∈ B) ⟹ A ⊆ B"
  unfolding subset_def by (rule ballI)

lemma subsetD [elim]: "⟦A ⊆ B; c ∈ A⟧ ⟹ c ∈ B"
  unfolding subset_def by (erule bspec)

lemma subsetCE [elim]: "⟦A ⊆ B; c ∉ A ⟹ P; c ∈ B ⟹ P⟧ ⟹ P"
  unfolding subset_def by blast

lemma rev_subsetD: "⟦c ∈ A; A ⊆ B⟧ ⟹ c ∈ B"
  by (erule subsetD)

lemma contra_subsetD: "⟦A ⊆ B; c ∉ B⟧ ⟹ c ∉ A"
  by blast

lemma rev_contra_subsetD: "⟦c ∉ B; A ⊆ B⟧ ⟹ c ∉ A"
  by (erule contra_subsetD)

lemma subset_refl [simp]: "A ⊆ A"
  by (rule subsetI)

lemma subset_trans: "⟦A ⊆ B; B ⊆ C⟧ ⟹ A ⊆ C"
  by blast

lemma subset_iff: "A ⊆ B ⟷ (∀x. x ∈ A ⟶ x ∈ B)"
  by blast

lemmas [trans] = subsetD rev_subsetD subset_trans

section ‹Equality of sets›

lemma equality_iffI: "(⋀x. x ∈ A ⟷ x ∈ B) ⟹ A = B"
  by (rule extensionality_axiom, rule allI)

lemma equalityI [intro]: "⟦A ⊆ B; B ⊆ A⟧ ⟹ A = B"
  by (rule equality_iffI) blast

lemma equalityD1: "A = B ⟹ A ⊆ B"
  by (erule ssubst, rule subset_refl)

lemma equalityD2: "A = B ⟹ B ⊆ A"
  by (erule ssubst, rule subset_refl)

lemma extension: "A = B ⟷ A ⊆ B ∧ B ⊆ A"
  by blast

lemma equalityE: "⟦A = B; ⟦A ⊆ B; B ⊆ A⟧ ⟹ P⟧ ⟹ P"
  by blast

lemma equalityCE: "⟦A = B; ⟦c ∈ A; c ∈ B⟧ ⟹ P; ⟦c ∉ A; c ∉ B⟧ ⟹ P⟧ ⟹ P"
  by blast

lemma equality_iffD: "A = B ⟹ (⋀x. x ∈ A ⟷ x ∈ B)"
  by blast

section ‹Replacement and separation›

lemma replacement:
  "∀x∈A. ∀y z. P(x,y) ∧ P(x,z) ⟶ y = z ⟹ b ∈ PrimReplace(A,P) ⟷ (∃x∈A. P(x,b))"
  unfolding Bex_def by (rule replacement_axiom) blast

lemma Replace_iff: "b ∈ {y. x∈A, P(x,y)} ⟷ (∃x∈A. P(x,b) ∧ (∀y. P(x,y) ⟶ y = b))"
  unfolding Replace_def by (rule iff_trans, rule replacement) blast+

lemma ReplaceI [intro]: "⟦P(x,b); x ∈ A; ⋀y. P(x,y) ⟹ y = b⟧ ⟹ b ∈ {y. x∈A, P(x,y)}"
  unfolding Replace_iff by blast

lemma ReplaceE:
  "⟦b ∈ {y. x∈A, P(x,y)}; ⋀x. ⟦x ∈ A; P(x,b); ∀y. P(x,y) ⟶ y = b⟧ ⟹ R⟧ ⟹ R"
  unfolding Replace_iff by blast

lemma ReplaceE2 [elim!]: "⟦b ∈ {y. x∈A, P(x,y)}; ⋀x. ⟦x ∈ A; P(x,b)⟧ ⟹ R⟧ ⟹ R"
  unfolding Replace_iff by blast

lemma Replace_cong [cong]:
  "⟦A = B; ⋀x y. x ∈ B ⟹ P(x,y) ⟷ Q(x,y)⟧ ⟹ Replace(A,P) = Replace(B,Q)"
  by (rule equality_iffI) (simp add: Replace_iff)

subsection ‹The image of a set under an operation›

lemma RepFun_iff [simp]: "b ∈ {f(x). x∈A} ⟷ (∃x∈A. b = f(x))"
  unfolding RepFun_def by blast

lemma RepFunI: "a ∈ A ⟹ f(a) ∈ {f(x). x∈A}"
  unfolding RepFun_iff by blast

lemma RepFun_eqI [intro]: "⟦b = f(a); a ∈ A⟧ ⟹ b ∈ {f(x). x∈A}"
  unfolding RepFun_iff by blast

lemma RepFunE [elim!]: "⟦b ∈ {f(x). x∈A}; ⋀x. ⟦x ∈ A; b = f(x)⟧ ⟹ P⟧ ⟹ P"
  unfolding RepFun_iff by blast

lemma RepFun_cong [cong]: "⟦A = B; ⋀x. x ∈ B ⟹ f(x) = g(x)⟧ ⟹ RepFun(A,f) = RepFun(B,g)"
  by (rule equality_iffI) simp

lemma triv_RepFun [simp]: "{x. x∈A} = A"
  by blast

subsection ‹Separation›

lemma separation [simp]: "a ∈ {x∈A. P(x)} ⟷ a ∈ A ∧ P(a)"
  unfolding Collect_def by blast

lemma CollectI [intro!]: "⟦a ∈ A; P(a)⟧ ⟹ a ∈ {x∈A. P(x)}"
  unfolding separation by (rule conjI)

lemma CollectE [elim!]: "⟦a ∈ {x∈A. P(x)}; ⟦a ∈ A; P(a)⟧ ⟹ R⟧ ⟹ R"
  unfolding separation by blast

lemma CollectD1: "a ∈ {x∈A. P(x)} ⟹ a ∈ A"
  by (erule CollectE)

lemma CollectD2: "a ∈ {x∈A. P(x)} ⟹ P(a)"
  by (erule CollectE)

lemma Collect_cong [cong]:
  "⟦A = B; ⋀x. x ∈ B ⟹ P(x) ⟷ Q(x)⟧ ⟹ Collect(A, λx. P(x)) = Collect(B, λx. Q(x))"
  by blast

section ‹The empty set›

lemma not_mem_empty [simp]: "a ∉ 0"
proof -
  have "a ∈ 0 ⟷ (∃x∈Inf. False)" unfolding zero_def by (rule replacement) blast
  then show ?thesis by blast
qed

lemmas emptyE [elim!] = not_mem_empty [THEN notE]

lemma empty_subsetI [simp]: "0 ⊆ A"
  by blast

lemma equals0I: "(⋀y. y ∈ A ⟹ False) ⟹ A = 0"
  by blast

lemma equals0D [dest]: "A = 0 ⟹ a ∉ A"
  by blast

declare sym [THEN equals0D, dest]

lemma not_emptyI: "a ∈ A ⟹ A ≠ 0"
  by blast

lemma not_emptyE [elim reserve]: "⟦A ≠ 0; ⋀x. x ∈ A ⟹ R⟧ ⟹ R"
  by blast

lemma foundation: "A = 0 ∨ (∃x∈A. ∀y∈x. y ∉ A)"
  unfolding Ball_def Bex_def
  by (rule disjCI, rule equals0I, erule notE, erule foundation_axiom)

section ‹Unions›

lemma Union_iff [simp]: "A ∈ ⋃(C) ⟷ (∃B∈C. A ∈ B)"
  unfolding Bex_def by (rule union_axiom)

lemma UnionI [intro]: "⟦B ∈ C; A ∈ B⟧ ⟹ A ∈ ⋃(C)"
  unfolding Union_iff by blast

lemma UnionE [elim!]: "⟦A ∈ ⋃(C); ⋀B. ⟦A ∈ B; B ∈ C⟧ ⟹ R⟧ ⟹ R"
  unfolding Union_iff by blast

lemma UN_iff [simp]: "b ∈ (⋃x∈A. B(x)) ⟷ (∃x∈A. b ∈ B(x))"
  by blast

lemma UN_I [intro]: "⟦a ∈ A; b ∈ B(a)⟧ ⟹ b ∈ (⋃x∈A. B(x))"
  unfolding UN_iff by blast

lemma UN_E [elim!]: "⟦b ∈ (⋃x∈A. B(x)); ⋀x. ⟦x ∈ A; b ∈ B(x)⟧ ⟹ R⟧ ⟹ R"
  unfolding UN_iff by blast

lemma UN_cong: "⟦A = B; ⋀x. x ∈ B ⟹ C(x) = D(x)⟧ ⟹ (⋃x∈A. C(x)) = (⋃x∈B. D(x))"
  by simp

section ‹Intersections›

text ‹There is no universal set, so the intersection of the empty family is empty.›

lemma Inter_iff: "A ∈ ⋂(C) ⟷ (∀x∈C. A ∈ x) ∧ C ≠ 0"
  unfolding Inter_def by blast

lemma InterI [intro!]: "⟦⋀x. x ∈ C ⟹ A ∈ x; C ≠ 0⟧ ⟹ A ∈ ⋂(C)"
  unfolding Inter_iff by blast

lemma InterD [elim]: "⟦A ∈ ⋂(C); B ∈ C⟧ ⟹ A ∈ B"
  unfolding Inter_iff by blast

lemma InterE [elim]: "⟦A ∈ ⋂(C); B ∉ C ⟹ R; A ∈ B ⟹ R⟧ ⟹ R"
  unfolding Inter_iff by blast

lemma Inter_memberE [elim reserve]: "⟦A ∈ ⋂(C); ⋀B. ⟦B ∈ C; A ∈ B⟧ ⟹ R⟧ ⟹ R"
  unfolding Inter_def by blast

lemma INT_iff: "b ∈ (⋂x∈A. B(x)) ⟷ (∀x∈A. b ∈ B(x)) ∧ A ≠ 0"
  unfolding Inter_iff by blast

lemma INT_I: "⟦⋀x. x ∈ A ⟹ b ∈ B(x); A ≠ 0⟧ ⟹ b ∈ (⋂x∈A. B(x))"
  unfolding INT_iff by blast

lemma INT_E: "⟦b ∈ (⋂x∈A. B(x)); a ∈ A⟧ ⟹ b ∈ B(a)"
  unfolding INT_iff by blast

lemma INT_cong: "⟦A = B; ⋀x. x ∈ B ⟹ C(x) = D(x)⟧ ⟹ (⋂x∈A. C(x)) = (⋂x∈B. D(x))"
  by simp

section ‹Power sets›

lemma Pow_iff [iff]: "A ∈ Pow(B) ⟷ A ⊆ B"
  unfolding subset_iff by (rule power_set_axiom)

lemma PowI: "A ⊆ B ⟹ A ∈ Pow(B)"
  unfolding Pow_iff .

lemma PowD: "A ∈ Pow(B) ⟹ A ⊆ B"
  unfolding Pow_iff .

lemmas Pow_bottom = empty_subsetI [THEN PowI]
lemmas Pow_top = subset_refl [THEN PowI]

text ‹Cantor's theorem: no operation maps a set onto its power set.›

lemma cantor: "∃S∈Pow(A). ∀x∈A. b(x) ≠ S"
  by (rule bexI [where x = "{x∈A. x ∉ b(x)}"]) (blast elim!: equalityCE)+

end
