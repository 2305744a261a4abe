(* Classical first-order logic with equality: its axioms, the rules of natural deduction, and the
   rules with which the classical reasoner and the simplifier start. *)

theory FOL
begin

section ‹The language and its axioms›

consts Trueprop :: "o ⇒ prop"

consts
  undefined :: i
  False :: o
  imp :: "[o,o] ⇒ o"  (infixr ‹⟶› 25)
  All :: "(i ⇒ o) ⇒ o"  (binder ‹∀› 10)
  eq :: "[i,i] ⇒ o"  (infixl ‹=› 50)

definition Not :: "o ⇒ o"  (‹¬ _› [40] 40)
  where not_def: "¬ P ≡ P ⟶ False"

definition conj :: "[o,o] ⇒ o"  (infixr ‹∧› 35)
  where "P ∧ Q ≡ ¬ (P ⟶ ¬ Q)"

definition disj :: "[o,o] ⇒ o"  (infixr ‹∨› 30)
  where "P ∨ Q ≡ ¬ P ⟶ Q"

definition iff :: "[o,o] ⇒ o"  (infixr ‹⟷› 25)
  where "P ⟷ Q ≡ (P ⟶ Q) ∧ (Q ⟶ P)"

definition Ex :: "(i ⇒ o) ⇒ o"  (binder ‹∃› 10)
  where "Ex(P) ≡ ¬ (∀x. ¬ P(x))"

axiomatization
  where impI: "(P ⟹ Q) ⟹ P ⟶ Q"
    and mp: "⟦P ⟶ Q; P⟧ ⟹ Q"
    and notnotD: "¬ ¬ P ⟹ P"
    and iff_reflection: "P ⟷ Q ⟹ P ≡ Q"

axiomatization
  where allI: "(⋀x. P(x)) ⟹ ∀x. P(x)"
    and spec: "∀x. P(x) ⟹ P(x)"
    and refl: "a = a"
    and subst: "⟦a = b; P(a)⟧ ⟹ P(b)"
    and eq_reflection: "x = y ⟹ x ≡ y"

definition True :: o
  where "True ≡ False ⟶ False"

definition Ex1 :: "(i ⇒ o) ⇒ o"  (binder ‹∃!› 10)
  where ex1_def: "Ex1(P) ≡ ∃x. P(x) ∧ (∀y. P(y) ⟶ y = x)"

abbreviation not_equal :: "[i,i] ⇒ o"  (infixl ‹≠› 50)
  where "x ≠ y ≡ ¬ (x = y)"

notation imp  (infixr ‹-->› 25)
notation All  (binder ‹ALL › 10)
notation Not  (‹~ _› [40] 40)
notation conj  (infixr ‹&› 35)
notation disj  (infixr ‹|› 30)
notation iff  (infixr ‹<->› 25)
notation Ex  (binder ‹EX › 10)
notation Ex1  (binder ‹EX! › 10)
notation not_equal  (infixl ‹~=› 50)

definition Let :: "[i, i ⇒ i] ⇒ i"
  where Let_set_def: "Let(s,f) ≡ f(s)"

definition Let_pred :: "[i, i ⇒ o] ⇒ o"
  where "Let_pred(s,f) ≡ f(s)"

adhoc_overloading Let ⇌ Let_pred

lemmas Let_def = Let_set_def Let_pred_def

section ‹Natural deduction›

subsection ‹Implication, negation and the truth values›

lemma asm_rl: "PROP psi ⟹ PROP psi"
  by assumption

lemma cut_rl: "⟦PROP psi ⟹ PROP theta; PROP psi⟧ ⟹ PROP theta"
proof -
  assume step: "PROP psi ⟹ PROP theta" and start: "PROP psi"
  show "PROP theta" by (rule step, rule start)
qed

lemma thin_rl: "⟦PROP V; PROP W⟧ ⟹ PROP W"
  by assumption

lemma rev_mp: "⟦P; P ⟶ Q⟧ ⟹ Q"
  by (erule mp)

lemma impE:
  assumes major: "P ⟶ Q" and minor: P and step: "Q ⟹ R"
  shows R
  by (rule step, rule mp, rule major, rule minor)

lemma imp_refl: "P ⟶ P"
  by (rule impI)

lemma TrueI: True
  unfolding True_def by (rule imp_refl)

lemma notI: "(P ⟹ False) ⟹ ¬ P"
  unfolding not_def by (rule impI)

lemma FalseE: "False ⟹ P"
  by (rule notnotD, rule notI)

lemma notE: "⟦¬ P; P⟧ ⟹ R"
  unfolding not_def by (rule FalseE, erule mp)

lemma rev_notE: "⟦P; ¬ P⟧ ⟹ R"
  by (erule notE)

lemma notFalseI: "¬ False"
  by (rule notI)

lemma notnotI: "P ⟹ ¬ ¬ P"
  by (rule notI, erule notE)

lemma contrapos:
  assumes major: "¬ Q" and step: "P ⟹ Q"
  shows "¬ P"
  by (rule notI, rule notE, rule major, erule step)

lemma not_to_imp:
  assumes major: "¬ P" and step: "P ⟶ False ⟹ Q"
  shows Q
  by (rule step, rule impI, rule notE, rule major)

subsection ‹Proof by contradiction›

lemma ccontr:
  assumes absurd: "¬ P ⟹ False"
  shows P
  by (rule notnotD, rule notI, erule absurd)

lemma classical:
  assumes step: "¬ P ⟹ P"
  shows P
  by (rule ccontr, rule notE, assumption, erule step)

lemma swap:
  assumes major: "¬ P" and step: "¬ R ⟹ P"
  shows R
  by (rule ccontr, rule notE, rule major, erule step)

lemma contrapos2:
  assumes major: Q and step: "¬ P ⟹ ¬ Q"
  shows P
  by (rule ccontr, rule notE, erule step, rule major)

lemma case_split [case_names True False]:
  assumes yes: "P ⟹ Q" and no: "¬ P ⟹ Q"
  shows Q
  by (rule classical, rule no, erule contrapos, erule yes)

lemma impCE:
  assumes major: "P ⟶ Q" and no: "¬ P ⟹ R" and yes: "Q ⟹ R"
  shows R
  by (rule case_split, rule yes, rule mp, rule major, assumption, erule no)

lemma impCE':
  assumes major: "P ⟶ Q" and yes: "Q ⟹ R" and no: "¬ P ⟹ R"
  shows R
  by (rule impCE, rule major, erule no, erule yes)

subsection ‹Conjunction and disjunction›

lemma conjI: "⟦P; Q⟧ ⟹ P ∧ Q"
  unfolding conj_def by (rule notI, drule mp, assumption, erule notE)

lemma conjunct1: "P ∧ Q ⟹ P"
  unfolding conj_def by (erule swap, rule impI, erule notE)

lemma conjunct2: "P ∧ Q ⟹ Q"
  unfolding conj_def by (erule swap, rule impI)

lemma conjE:
  assumes major: "P ∧ Q" and step: "⟦P; Q⟧ ⟹ R"
  shows R
  by (rule step, rule conjunct1, rule major, rule conjunct2, rule major)

lemma context_conjI:
  assumes first: P and second: "P ⟹ Q"
  shows "P ∧ Q"
  by (rule conjI, rule first, rule second, rule first)

lemma disjI1: "P ⟹ P ∨ Q"
  unfolding disj_def by (rule impI, erule notE)

lemma disjI2: "Q ⟹ P ∨ Q"
  unfolding disj_def by (rule impI)

lemma disjE:
  assumes major: "P ∨ Q" and left: "P ⟹ R" and right: "Q ⟹ R"
  shows R
  by (rule impCE, rule major [unfolded disj_def], rule left, erule notnotD, erule right)

lemma disjCI:
  assumes step: "¬ Q ⟹ P"
  shows "P ∨ Q"
  by (rule case_split, erule disjI2, rule disjI1, erule step)

lemma excluded_middle: "¬ P ∨ P"
  by (rule disjCI)

subsection ‹Equivalence›

lemma iffI:
  assumes forward: "P ⟹ Q" and backward: "Q ⟹ P"
  shows "P ⟷ Q"
  unfolding iff_def by (rule conjI, rule impI, erule forward, rule impI, erule backward)

lemma iffD1: "⟦P ⟷ Q; P⟧ ⟹ Q"
  unfolding iff_def by (drule conjunct1, erule mp)

lemma iffD2: "⟦P ⟷ Q; Q⟧ ⟹ P"
  unfolding iff_def by (drule conjunct2, erule mp)

lemma rev_iffD1: "⟦P; P ⟷ Q⟧ ⟹ Q"
  by (erule iffD1)

lemma rev_iffD2: "⟦Q; P ⟷ Q⟧ ⟹ P"
  by (erule iffD2)

lemma iffE:
  assumes major: "P ⟷ Q" and step: "⟦P ⟶ Q; Q ⟶ P⟧ ⟹ R"
  shows R
  by (rule conjE, rule major [unfolded iff_def], erule step)

lemma iffCE:
  assumes major: "P ⟷ Q" and both: "⟦P; Q⟧ ⟹ R" and neither: "⟦¬ P; ¬ Q⟧ ⟹ R"
  shows R
  apply (rule case_split)
   apply (rule both, assumption, erule iffD1 [OF major])
  apply (rule neither, assumption, erule contrapos, erule iffD2 [OF major])
  done

lemma iff_refl: "P ⟷ P"
  by (rule iffI)

lemma iff_sym: "Q ⟷ P ⟹ P ⟷ Q"
  by (rule iffI, erule iffD2, assumption, erule iffD1)

lemma iff_trans: "⟦P ⟷ Q; Q ⟷ R⟧ ⟹ P ⟷ R"
  by (rule iffI, erule iffD1, erule iffD1, assumption, erule iffD2, erule iffD2)

subsection ‹Quantifiers›

lemma allE:
  assumes major: "∀x. P(x)" and step: "P(x) ⟹ R"
  shows R
  by (rule step, rule spec, rule major)

lemma all_dupE:
  assumes major: "∀x. P(x)" and step: "⟦P(x); ∀x. P(x)⟧ ⟹ R"
  shows R
  by (rule step, rule spec, rule major, rule major)

lemma exI: "P(x) ⟹ ∃x. P(x)"
  unfolding Ex_def by (rule notI, erule allE, erule notE)

lemma exE:
  assumes major: "∃x. P(x)" and step: "⋀x. P(x) ⟹ R"
  shows R
  by (rule swap, rule major [unfolded Ex_def], rule allI, erule contrapos, erule step)

lemma ex_classical:
  assumes step: "¬ (∃x. P(x)) ⟹ P(a)"
  shows "∃x. P(x)"
  by (rule classical, rule exI, erule step)

lemma exCI:
  assumes step: "∀x. ¬ P(x) ⟹ P(a)"
  shows "∃x. P(x)"
  by (rule ex_classical, rule step, rule allI, erule contrapos, erule exI)

subsection ‹Equality›

lemma sym: "a = b ⟹ b = a"
  by (erule subst [where P = "λx. x = a"], rule refl)

lemma ssubst: "⟦b = a; P(a)⟧ ⟹ P(b)"
  by (drule sym, erule subst)

lemma trans: "⟦a = b; b = c⟧ ⟹ a = c"
  by (erule ssubst [where P = "λx. x = c"])

lemma not_sym: "b ≠ a ⟹ a ≠ b"
  by (erule contrapos, erule sym)

lemma subst_context: "a = b ⟹ t(a) = t(b)"
  by (erule ssubst, rule refl)

lemma subst_context2: "⟦a = b; c = d⟧ ⟹ t(a,c) = t(b,d)"
  by (erule ssubst, erule ssubst, rule refl)

lemma subst_context3: "⟦a = b; c = d; e = f⟧ ⟹ t(a,c,e) = t(b,d,f)"
  by (erule ssubst, erule ssubst, erule ssubst, rule refl)

lemma box_equals: "⟦a = b; a = c; b = d⟧ ⟹ c = d"
  by (rule trans, erule sym, erule trans)

lemma simp_equals: "⟦a = c; b = d; c = d⟧ ⟹ a = b"
  by (erule trans, erule trans, erule sym)

lemma meta_mp: "⟦PROP P ⟹ PROP Q; PROP P⟧ ⟹ PROP Q"
  by assumption

lemma meta_spec: "(⋀x. PROP P(x)) ⟹ PROP P(x)"
  by assumption

lemma revcut_rl: "⟦PROP V; PROP V ⟹ PROP W⟧ ⟹ PROP W"
  by assumption

lemmas meta_impE = meta_mp [elim_format]
lemmas meta_allE = meta_spec [elim_format]

lemma meta_eq_to_obj_eq:
  assumes same: "x ≡ y"
  shows "x = y"
  unfolding same by (rule refl)

lemma meta_eq_to_iff:
  assumes same: "x ≡ y"
  shows "x ⟷ y"
  unfolding same by (rule iff_refl)

lemmas def_imp_eq = meta_eq_to_obj_eq
lemmas def_imp_iff = meta_eq_to_iff

lemma P_iff_T: "P ⟹ P ⟷ True"
  by (rule iffI, rule TrueI)

lemma P_iff_F: "¬ P ⟹ P ⟷ False"
  by (rule iffI, erule notE, assumption, erule FalseE)

lemma iff_reflection_T: "P ⟹ P ≡ True"
  by (rule iff_reflection, erule P_iff_T)

lemma iff_reflection_F: "¬ P ⟹ P ≡ False"
  by (rule iff_reflection, erule P_iff_F)

subsection ‹Unique existence›

lemma ex1I:
  assumes witness: "P(a)" and only: "⋀x. P(x) ⟹ x = a"
  shows "∃!x. P(x)"
  unfolding ex1_def by (rule exI, rule conjI, rule witness, rule allI, rule impI, erule only)

lemma ex_ex1I:
  assumes some: "∃x. P(x)" and same: "⋀x y. ⟦P(x); P(y)⟧ ⟹ x = y"
  shows "∃!x. P(x)"
  by (rule exE [OF some], rule ex1I, assumption, erule same)

lemma ex1E:
  assumes major: "∃!x. P(x)" and step: "⋀x. ⟦P(x); ∀y. P(y) ⟶ y = x⟧ ⟹ R"
  shows R
  by (rule exE, rule major [unfolded ex1_def], erule conjE, erule step)

lemma ex1_equalsE: "⟦∃!x. P(x); P(a); P(b)⟧ ⟹ a = b"
  apply (erule ex1E)
  apply (rule trans)
   apply (erule allE, erule mp, assumption)
  apply (rule sym, erule allE, erule mp, assumption)
  done

lemma alt_ex1E:
  assumes major: "∃!x. P(x)" and step: "⋀x. ⟦P(x); ∀y y'. P(y) ∧ P(y') ⟶ y = y'⟧ ⟹ R"
  shows R
  apply (rule ex1E [OF major], erule step)
  apply (rule allI, rule allI, rule impI, erule conjE)
  apply (rule ex1_equalsE [OF major], assumption, assumption)
  done

section ‹Rules for single steps and calculations›

lemma forw_subst: "⟦a = b; P(b)⟧ ⟹ P(a)"
  by (erule ssubst)

lemma back_subst: "⟦P(a); a = b⟧ ⟹ P(b)"
  by (erule subst)

lemmas [sym] = sym iff_sym not_sym
lemmas basic_trans_rules [trans] = forw_subst back_subst rev_mp mp iff_trans trans

declare iffD1 [dest?] iffD2 [dest?]
declare impE [elim?] notE [elim?] allE [elim?] exE [elim?] conjE [elim?] FalseE [elim?]
  iffE [elim?] disjE [elim?]
declare exI [intro?] disjI2 [intro?] disjI1 [intro?] refl [intro?] allI [intro?] notI [intro?]
  TrueI [intro?] impI [intro?] conjI [intro?] iffI [intro?]

section ‹Rules for the classical reasoner›

lemmas [intro!] = refl TrueI conjI disjCI impI notI iffI
lemmas [elim!] = conjE disjE impCE FalseE iffCE
lemmas [intro!] = allI ex_ex1I
lemmas [intro] = exI
lemmas [elim!] = exE alt_ex1E
lemmas [elim] = allE

lemma ex1_functional: "⟦∃!z. P(a,z); P(a,b); P(a,c)⟧ ⟹ b = c"
  by (erule ex1_equalsE)

lemma LetI:
  assumes step: "⋀x. x = t ⟹ P(u(x))"
  shows "P(let x = t in u(x))"
  unfolding Let_def by (rule step, rule refl)

section ‹Congruence rules›

lemma conj_cong:
  assumes "P ⟷ P'" and second: "P' ⟹ Q ⟷ Q'"
  shows "P ∧ Q ⟷ P' ∧ Q'"
  using assms by blast

lemma conj_cong2:
  assumes "P ⟷ P'" and first: "P' ⟹ Q ⟷ Q'"
  shows "Q ∧ P ⟷ Q' ∧ P'"
  using assms by blast

lemma disj_cong: "⟦P ⟷ P'; Q ⟷ Q'⟧ ⟹ P ∨ Q ⟷ P' ∨ Q'"
  by blast

lemma imp_cong [cong]:
  assumes "P ⟷ P'" and consequent: "P' ⟹ Q ⟷ Q'"
  shows "(P ⟶ Q) ⟷ (P' ⟶ Q')"
  using assms by blast

lemma iff_cong: "⟦P ⟷ P'; Q ⟷ Q'⟧ ⟹ (P ⟷ Q) ⟷ (P' ⟷ Q')"
  by blast

lemma not_cong: "P ⟷ P' ⟹ ¬ P ⟷ ¬ P'"
  by blast

lemma all_cong:
  assumes same: "⋀x. P(x) ⟷ Q(x)"
  shows "(∀x. P(x)) ⟷ (∀x. Q(x))"
  unfolding same by (rule iff_refl)

lemma ex_cong:
  assumes same: "⋀x. P(x) ⟷ Q(x)"
  shows "(∃x. P(x)) ⟷ (∃x. Q(x))"
  unfolding same by (rule iff_refl)

lemma ex1_cong:
  assumes same: "⋀x. P(x) ⟷ Q(x)"
  shows "(∃!x. P(x)) ⟷ (∃!x. Q(x))"
  unfolding same by (rule iff_refl)

lemma eq_cong: "⟦a = a'; b = b'⟧ ⟹ a = b ⟷ a' = b'"
  by (erule ssubst, erule ssubst, rule iff_refl)

section ‹Laws of the connectives›

subsection ‹Order and grouping›

lemma conj_commute: "P ∧ Q ⟷ Q ∧ P"
  and conj_left_commute: "P ∧ (Q ∧ R) ⟷ Q ∧ (P ∧ R)"
  and conj_assoc: "(P ∧ Q) ∧ R ⟷ P ∧ (Q ∧ R)"
  and disj_commute: "P ∨ Q ⟷ Q ∨ P"
  and disj_left_commute: "P ∨ (Q ∨ R) ⟷ Q ∨ (P ∨ R)"
  and disj_assoc: "(P ∨ Q) ∨ R ⟷ P ∨ (Q ∨ R)"
  and imp_commute: "(P ⟶ Q ⟶ R) ⟷ (Q ⟶ P ⟶ R)"
  and iff_commute: "(P ⟷ Q) ⟷ (Q ⟷ P)"
  by blast+

lemmas conj_comms = conj_commute conj_left_commute
lemmas disj_comms = disj_commute disj_left_commute
lemmas conj_ac = conj_assoc conj_comms
lemmas disj_ac = disj_assoc disj_comms

lemma eq_commute: "a = b ⟷ b = a"
  by (rule iffI, erule sym, erule sym)

lemma all_comm: "(∀x y. P(x,y)) ⟷ (∀y x. P(x,y))"
  and ex_comm: "(∃x y. P(x,y)) ⟷ (∃y x. P(x,y))"
  by blast+

subsection ‹Distribution›

lemma conj_disj_distribL: "P ∧ (Q ∨ R) ⟷ P ∧ Q ∨ P ∧ R"
  and conj_disj_distribR: "(P ∨ Q) ∧ R ⟷ P ∧ R ∨ Q ∧ R"
  and disj_conj_distribL: "P ∨ (Q ∧ R) ⟷ (P ∨ Q) ∧ (P ∨ R)"
  and disj_conj_distribR: "(P ∧ Q) ∨ R ⟷ (P ∨ R) ∧ (Q ∨ R)"
  and imp_conj_distrib: "(P ⟶ Q ∧ R) ⟷ (P ⟶ Q) ∧ (P ⟶ R)"
  and imp_conj: "(P ∧ Q ⟶ R) ⟷ (P ⟶ Q ⟶ R)"
  and imp_disj: "(P ∨ Q ⟶ R) ⟷ (P ⟶ R) ∧ (Q ⟶ R)"
  and imp_disj1: "(P ⟶ Q) ∨ R ⟷ (P ⟶ Q ∨ R)"
  and imp_disj2: "Q ∨ (P ⟶ R) ⟷ (P ⟶ Q ∨ R)"
  by blast+

lemma distrib_simps:
  "P ∧ (Q ∨ R) ⟷ P ∧ Q ∨ P ∧ R"
  "(Q ∨ R) ∧ P ⟷ Q ∧ P ∨ R ∧ P"
  "(P ∨ Q ⟶ R) ⟷ (P ⟶ R) ∧ (Q ⟶ R)"
  by (rule conj_disj_distribL conj_disj_distribR imp_disj)+

lemma disj_not1: "¬ P ∨ Q ⟷ (P ⟶ Q)"
  and disj_not2: "P ∨ ¬ Q ⟷ (Q ⟶ P)"
  and disj_imp_disj: "⟦P ∨ Q; P ⟹ R; Q ⟹ S⟧ ⟹ R ∨ S"
  and neq_commute: "a ≠ b ⟷ b ≠ a"
  by blast+

lemma uncurry: "P ⟶ Q ⟶ R ⟹ P ∧ Q ⟶ R"
  by blast

lemma ex_disj_distrib: "(∃x. P(x) ∨ Q(x)) ⟷ (∃x. P(x)) ∨ (∃x. Q(x))"
  and all_conj_distrib: "(∀x. P(x) ∧ Q(x)) ⟷ (∀x. P(x)) ∧ (∀x. Q(x))"
  by blast+

subsection ‹Negation›

lemma de_Morgan_conj: "¬ (P ∧ Q) ⟷ ¬ P ∨ ¬ Q"
  and de_Morgan_disj: "¬ (P ∨ Q) ⟷ ¬ P ∧ ¬ Q"
  and not_imp: "¬ (P ⟶ Q) ⟷ P ∧ ¬ Q"
  and not_iff: "¬ (P ⟷ Q) ⟷ (P ⟷ ¬ Q)"
  and cases_simp: "(P ⟶ Q) ∧ (¬ P ⟶ Q) ⟷ Q"
  by blast+

lemma not_all: "¬ (∀x. P(x)) ⟷ (∃x. ¬ P(x))"
  and not_ex: "¬ (∃x. P(x)) ⟷ (∀x. ¬ P(x))"
  and imp_all: "((∀x. P(x)) ⟶ Q) ⟷ (∃x. P(x) ⟶ Q)"
  and imp_ex: "((∃x. P(x)) ⟶ Q) ⟷ (∀x. P(x) ⟶ Q)"
  by blast+

section ‹Rules for the simplifier›

lemma eq_self_iff: "a = a ⟷ True"
  by (rule P_iff_T, rule refl)

lemma conj_simps:
  "P ∧ True ⟷ P"
  "True ∧ P ⟷ P"
  "P ∧ False ⟷ False"
  "False ∧ P ⟷ False"
  "P ∧ P ⟷ P"
  "P ∧ P ∧ Q ⟷ P ∧ Q"
  "P ∧ ¬ P ⟷ False"
  "¬ P ∧ P ⟷ False"
  "(P ∧ Q) ∧ R ⟷ P ∧ (Q ∧ R)"
  by blast+

lemma disj_simps:
  "P ∨ True ⟷ True"
  "True ∨ P ⟷ True"
  "P ∨ False ⟷ P"
  "False ∨ P ⟷ P"
  "P ∨ P ⟷ P"
  "P ∨ P ∨ Q ⟷ P ∨ Q"
  "(P ∨ Q) ∨ R ⟷ P ∨ (Q ∨ R)"
  by blast+

lemma not_simps:
  "¬ (P ∨ Q) ⟷ ¬ P ∧ ¬ Q"
  "¬ False ⟷ True"
  "¬ True ⟷ False"
  by blast+

lemma imp_simps:
  "(P ⟶ False) ⟷ ¬ P"
  "(P ⟶ True) ⟷ True"
  "(False ⟶ P) ⟷ True"
  "(True ⟶ P) ⟷ P"
  "(P ⟶ P) ⟷ True"
  "(P ⟶ ¬ P) ⟷ ¬ P"
  by blast+

lemma iff_simps:
  "(True ⟷ P) ⟷ P"
  "(P ⟷ True) ⟷ P"
  "(P ⟷ P) ⟷ True"
  "(False ⟷ P) ⟷ ¬ P"
  "(P ⟷ False) ⟷ ¬ P"
  by blast+

lemma cla_simps_misc:
  "¬ (P ∧ Q) ⟷ ¬ P ∨ ¬ Q"
  "P ∨ ¬ P"
  "¬ P ∨ P"
  "¬ ¬ P ⟷ P"
  "(¬ P ⟶ P) ⟷ P"
  "(¬ P ⟷ ¬ Q) ⟷ (P ⟷ Q)"
  by blast+

text ‹A quantifier goes if its variable is unused, or has just one value that matters.›

lemma quant_simps:
  "⋀P. (∀x. P) ⟷ P"
  "(∀x. x = t ⟶ P(x)) ⟷ P(t)"
  "(∀x. t = x ⟶ P(x)) ⟷ P(t)"
  "⋀P. (∃x. P) ⟷ P"
  "∃x. x = t"
  "∃x. t = x"
  "(∃x. x = t ∧ P(x)) ⟷ P(t)"
  "(∃x. t = x ∧ P(x)) ⟷ P(t)"
  by blast+

text ‹Miniscoping: a quantifier moves inwards, past the parts that do not mention its variable.›

lemma int_ex_simps:
  "⋀P Q. (∃x. P(x) ∧ Q) ⟷ (∃x. P(x)) ∧ Q"
  "⋀P Q. (∃x. P ∧ Q(x)) ⟷ P ∧ (∃x. Q(x))"
  "⋀P Q. (∃x. P(x) ∨ Q) ⟷ (∃x. P(x)) ∨ Q"
  "⋀P Q. (∃x. P ∨ Q(x)) ⟷ P ∨ (∃x. Q(x))"
  by blast+

lemma cla_ex_simps:
  "⋀P Q. (∃x. P(x) ⟶ Q) ⟷ (∀x. P(x)) ⟶ Q"
  "⋀P Q. (∃x. P ⟶ Q(x)) ⟷ P ⟶ (∃x. Q(x))"
  by blast+

lemma int_all_simps:
  "⋀P Q. (∀x. P(x) ∧ Q) ⟷ (∀x. P(x)) ∧ Q"
  "⋀P Q. (∀x. P ∧ Q(x)) ⟷ P ∧ (∀x. Q(x))"
  "⋀P Q. (∀x. P(x) ⟶ Q) ⟷ (∃x. P(x)) ⟶ Q"
  "⋀P Q. (∀x. P ⟶ Q(x)) ⟷ P ⟶ (∀x. Q(x))"
  by blast+

lemma cla_all_simps:
  "⋀P Q. (∀x. P(x) ∨ Q) ⟷ (∀x. P(x)) ∨ Q"
  "⋀P Q. (∀x. P ∨ Q(x)) ⟷ P ∨ (∀x. Q(x))"
  by blast+

lemmas ex_simps = int_ex_simps cla_ex_simps
lemmas all_simps = int_all_simps cla_all_simps
lemmas IFOL_simps = eq_self_iff conj_simps disj_simps not_simps imp_simps iff_simps quant_simps
lemmas cla_simps =
  de_Morgan_conj de_Morgan_disj imp_disj1 imp_disj2 not_imp not_all not_ex cases_simp cla_simps_misc

lemmas [simp] = IFOL_simps int_ex_simps int_all_simps cla_simps cla_ex_simps cla_all_simps

end
