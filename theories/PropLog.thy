(* A Hilbert system for propositional logic, with its Deduction, Soundness and Completeness
   Theorems. *)

theory PropLog
imports ZF
begin

section ‹Propositions and their truth›

consts propn :: i

datatype propn =
    Fls
  | Var ("n ∈ nat")  (‹#_› [100] 100)
  | Imp ("p ∈ propn", "q ∈ propn")  (infixr ‹⊃› 90)

declare propn.intros [simp, TC]

inductive_cases ImpE: "p ⊃ q ∈ propn"

lemma propn_unfold: "propn = {0} + nat + propn × propn"
  by (blast intro: propn.intros [unfolded propn.con_defs] elim: propn.cases [unfolded propn.con_defs])

lemma propn_least:
  assumes closed: "{0} + nat + X × X ⊆ X"
  shows "propn ⊆ X"
  by (rule subsetI, erule propn.induct) (unfold propn.con_defs, (blast intro: closed [THEN subsetD])+)

text ‹A valuation ‹t› is the set of the variables that are true. Recursion yields sets, not formulas,
  so it computes a truth value first.›

consts truth_value :: "[i,i] ⇒ i"

primrec
  "truth_value(Fls, t) = 0"
  "truth_value(#v, t) = (if v ∈ t then 1 else 0)"
  "truth_value(p ⊃ q, t) = (if truth_value(p,t) = 1 then truth_value(q,t) else 1)"

definition is_true :: "[i,i] ⇒ o"
  where "is_true(p,t) ≡ truth_value(p,t) = 1"

lemma is_true_Fls [simp]: "is_true(Fls,t) ⟷ False"
  and is_true_Var [simp]: "is_true(#v,t) ⟷ v ∈ t"
  and is_true_Imp [simp]: "is_true(p ⊃ q, t) ⟷ (is_true(p,t) ⟶ is_true(q,t))"
  by (simp_all add: is_true_def)

definition logcon :: "[i,i] ⇒ o"  (infixl ‹⊨› 50)
  where "H ⊨ p ≡ ∀t. (∀q∈H. is_true(q,t)) ⟶ is_true(p,t)"

section ‹The inference system›

consts thms :: "i ⇒ i"

abbreviation proves :: "[i,i] ⇒ o"  (infixl ‹⊢› 50)
  where "H ⊢ p ≡ p ∈ thms(H)"

inductive
  domains "thms(H)" ⊆ "propn"
  intros
    H: "⟦p ∈ H; p ∈ propn⟧ ⟹ H ⊢ p"
    K: "⟦p ∈ propn; q ∈ propn⟧ ⟹ H ⊢ p ⊃ q ⊃ p"
    S: "⟦p ∈ propn; q ∈ propn; r ∈ propn⟧ ⟹ H ⊢ (p ⊃ q ⊃ r) ⊃ (p ⊃ q) ⊃ p ⊃ r"
    DN: "p ∈ propn ⟹ H ⊢ ((p ⊃ Fls) ⊃ Fls) ⊃ p"
    MP: "⟦H ⊢ p ⊃ q; H ⊢ p; p ∈ propn; q ∈ propn⟧ ⟹ H ⊢ q"
  type_intros propn.intros

lemma thms_in_propn: "H ⊢ p ⟹ p ∈ propn"
  by (rule thms.dom_subset [THEN subsetD])

lemma thms_ImpD: "H ⊢ p ⊃ q ⟹ p ∈ propn ∧ q ∈ propn"
  by (blast dest: thms_in_propn elim: ImpE)

lemma thms_MP: "⟦H ⊢ p ⊃ q; H ⊢ p⟧ ⟹ H ⊢ q"
  by (blast intro: thms.MP dest: thms_ImpD)

subsection ‹The theorems as a least fixed point›

definition axK :: i
  where "axK ≡ ⋃p∈propn. ⋃q∈propn. {p ⊃ q ⊃ p}"

definition axS :: i
  where "axS ≡ ⋃p∈propn. ⋃q∈propn. ⋃r∈propn. {(p ⊃ q ⊃ r) ⊃ (p ⊃ q) ⊃ (p ⊃ r)}"

definition axDN :: i
  where "axDN ≡ ⋃p∈propn. {((p ⊃ Fls) ⊃ Fls) ⊃ p}"

definition ruleMP :: "i ⇒ i"
  where "ruleMP(X) ≡ ⋃p∈propn. {q∈propn. {p ⊃ q, p} ⊆ X}"

lemma thms_lfp: "thms(H) = lfp(propn, λX. (H ∩ propn) ∪ axK ∪ axS ∪ axDN ∪ ruleMP(X))"
  unfolding axK_def axS_def axDN_def ruleMP_def
  apply (rule lfp_eqI [OF _ thms.dom_subset])
    apply auto [1]
   apply (blast intro: thms.H thms.K thms.S thms.DN thms_MP)
  apply (rule subsetI, erule thms.induct)
      apply (erule subsetD, force)+
  done

subsection ‹Derived rules›

lemma weaken_left:
  assumes "G ⊆ H" and "G ⊢ p"
  shows "H ⊢ p"
  using assms(2) by induct (use assms(1) in ‹blast intro: thms.intros›)+

lemma thms_mono: "G ⊆ H ⟹ thms(G) ⊆ thms(H)"
  by (blast intro: weaken_left)

lemmas weaken_left_cons = weaken_left [OF subset_consI]

lemma weaken_right: "⟦H ⊢ q; p ∈ propn⟧ ⟹ H ⊢ p ⊃ q"
  by (blast intro: thms_MP thms.K thms_in_propn)

lemma thms_S_rule:
  assumes major: "H ⊢ p ⊃ q ⊃ r" and minor: "H ⊢ p ⊃ q"
  shows "H ⊢ p ⊃ r"
proof -
  from thms_ImpD [OF major] have "H ⊢ (p ⊃ q ⊃ r) ⊃ (p ⊃ q) ⊃ p ⊃ r"
    by (blast intro: thms.S elim: ImpE)
  from thms_MP [OF this major] minor show ?thesis by (rule thms_MP)
qed

lemma thms_I: "p ∈ propn ⟹ H ⊢ p ⊃ p"
  by (rule thms_S_rule [where q = "p ⊃ p"]) (simp_all add: thms.K)

lemma thms_assumption: "p ∈ propn ⟹ cons(p,H) ⊢ p"
  by (rule thms.H [OF consI1])

theorem deduction:
  assumes "cons(p,H) ⊢ q" and p: "p ∈ propn"
  shows "H ⊢ p ⊃ q"
  using assms(1)
proof induct
  case (H x)
  with p show ?case by (blast intro: thms_I weaken_right thms.H)
next
  case (MP x y)
  thus ?case by (blast intro: thms_S_rule)
qed (blast intro: weaken_right thms.K thms.S thms.DN p)+

lemma thms_ccontr: "⟦cons(p ⊃ Fls, H) ⊢ Fls; p ∈ propn⟧ ⟹ H ⊢ p"
  by (rule thms_MP [OF thms.DN deduction]) simp_all

lemma thms_FlsE: "⟦H ⊢ Fls; p ∈ propn⟧ ⟹ H ⊢ p"
  by (rule thms_ccontr [OF weaken_left_cons])

lemma thms_notE: "⟦H ⊢ p ⊃ Fls; H ⊢ p; q ∈ propn⟧ ⟹ H ⊢ q"
  by (rule thms_FlsE [OF thms_MP])

text ‹There is no disjunction, so the excluded middle is a rule with two cases.›

lemma thms_excluded_middle_rule:
  assumes yes: "cons(q,H) ⊢ p" and no: "cons(q ⊃ Fls, H) ⊢ p" and q: "q ∈ propn"
  shows "H ⊢ p"
proof (rule thms_ccontr)
  from yes show p: "p ∈ propn" by (rule thms_in_propn)
  let ?G = "cons(p ⊃ Fls, H)"
  from p have not_p: "?G ⊢ p ⊃ Fls" by (simp add: thms_assumption)
  from deduction [OF yes q] have "?G ⊢ q ⊃ p" by (rule weaken_left_cons)
  with weaken_right [OF not_p q] have not_q: "?G ⊢ q ⊃ Fls" by (rule thms_S_rule)
  from no q have "?G ⊢ (q ⊃ Fls) ⊃ p" by (simp add: weaken_left_cons deduction)
  from not_p thms_MP [OF this not_q] show "?G ⊢ Fls" by (rule thms_MP)
qed

section ‹Soundness›

text ‹Rule induction leaves five goals. The search closes the one for modus ponens, and rewriting
  closes the rest.›

theorem soundness: "H ⊢ p ⟹ H ⊨ p"
  unfolding logcon_def
  apply (erule thms.induct)
      prefer 5
      apply (fast dest!: is_true_Imp [THEN iffD1, THEN mp])
     apply simp_all
  done

section ‹Completeness›

text ‹‹hyps(p,t)› holds each variable of ‹p›, negated if it is false under ‹t›.›

consts hyps :: "[i,i] ⇒ i"

primrec
  "hyps(Fls, t) = 0"
  "hyps(#v, t) = (if v ∈ t then {#v} else {#v ⊃ Fls})"
  "hyps(p ⊃ q, t) = hyps(p,t) ∪ hyps(q,t)"

lemma hyps_finite: "p ∈ propn ⟹ hyps(p,t) ∈ Fin(⋃v∈nat. {#v, #v ⊃ Fls})"
  by (induct p) (auto intro!: Fin.intros)

subsection ‹Each line of the truth table is provable›

lemma Fls_Imp:
  assumes "H ⊢ p ⊃ Fls" and "q ∈ propn"
  shows "H ⊢ p ⊃ q"
proof -
  from thms_ImpD [OF assms(1)] have p: "p ∈ propn" ..
  from weaken_left_cons [OF assms(1)] thms_assumption [OF p] assms(2)
  have "cons(p,H) ⊢ q" by (rule thms_notE)
  from this p show ?thesis by (rule deduction)
qed

lemma Imp_Fls:
  assumes p: "H ⊢ p" and not_q: "H ⊢ q ⊃ Fls"
  shows "H ⊢ (p ⊃ q) ⊃ Fls"
proof -
  from thms_in_propn [OF p] thms_ImpD [OF not_q] have typed: "p ⊃ q ∈ propn" by simp
  from thms_assumption [OF typed] weaken_left_cons [OF p] have "cons(p ⊃ q, H) ⊢ q" by (rule thms_MP)
  with weaken_left_cons [OF not_q] have "cons(p ⊃ q, H) ⊢ Fls" by (rule thms_MP)
  from this typed show ?thesis by (rule deduction)
qed

lemma hyps_decide:
  assumes "p ∈ propn"
  shows "(is_true(p,t) ⟶ hyps(p,t) ⊢ p) ∧ (¬ is_true(p,t) ⟶ hyps(p,t) ⊢ p ⊃ Fls)"
  using assms
proof induct
  case Fls
  show ?case by (simp add: thms_I)
next
  case (Var v)
  thus ?case by (simp add: thms_assumption)
next
  case (Imp p q)
  let ?H = "hyps(p,t) ∪ hyps(q,t)"
  have "hyps(p,t) ⊢ r ⟹ ?H ⊢ r" and "hyps(q,t) ⊢ r ⟹ ?H ⊢ r" for r
    by (blast intro: weaken_left)+
  with Imp show ?case by (simp only: is_true_Imp hyps.simps) (blast intro: weaken_right Fls_Imp Imp_Fls)
qed

lemma logcon_thms_p: "⟦p ∈ propn; 0 ⊨ p⟧ ⟹ hyps(p,t) ⊢ p"
  unfolding logcon_def by (blast dest: hyps_decide)

subsection ‹Eliminating the variables›

lemma hyps_Diff: "p ∈ propn ⟹ hyps(p, t - {v}) ⊆ cons(#v ⊃ Fls, hyps(p,t) - {#v})"
  by (induct p) auto

text ‹Making a variable false negates its literal, and changes nothing else.›

lemma hyps_Diff_eq:
  assumes p: "p ∈ propn" and H: "hyps(p,t) = cons(#v,H)"
  shows "hyps(p, t - {v}) = cons(#v ⊃ Fls, H) - {#v}"
proof -
  have "x ∈ hyps(p, t - {v}) ⟷ x ∈ hyps(p,t) ∧ x ≠ #v ∨ x = #v ⊃ Fls ∧ #v ∈ hyps(p,t)" for x
    using p by (induct p) auto
  thus ?thesis unfolding H by (intro equality_iffI) auto
qed

lemma hyps_cons: "p ∈ propn ⟹ hyps(p, cons(v,t)) ⊆ cons(#v, hyps(p,t) - {#v ⊃ Fls})"
  by (induct p) auto

text ‹If ‹p› is provable under every valuation without the literals in ‹B›, then one more literal
  can go: argue by cases on its variable, and in the other case flip the valuation.›

lemma hyps_without:
  assumes "B ∈ Fin(⋃v∈nat. {#v, #v ⊃ Fls})" and p: "p ∈ propn" and valid: "0 ⊨ p"
  shows "hyps(p,t) - B ⊢ p"
  using assms(1)
proof (induct arbitrary: t)
  case 0
  from p valid show ?case by (simp add: logcon_thms_p)
next
  case (cons x C t)
  then obtain v where "v ∈ nat" and literal: "x = #v ∨ x = #v ⊃ Fls" by blast
  let ?H = "hyps(p,t) - cons(x,C)"
  from literal hyps_cons [OF p, of v t]
  have "hyps(p,t) - C ⊆ cons(#v, ?H) ∨ hyps(p, cons(v,t)) - C ⊆ cons(#v, ?H)" by blast
  hence yes: "cons(#v, ?H) ⊢ p" by (elim disjE) (erule weaken_left, rule cons.IH)+
  from literal hyps_Diff [OF p, of t v]
  have "hyps(p,t) - C ⊆ cons(#v ⊃ Fls, ?H) ∨ hyps(p, t - {v}) - C ⊆ cons(#v ⊃ Fls, ?H)" by blast
  hence no: "cons(#v ⊃ Fls, ?H) ⊢ p" by (elim disjE) (erule weaken_left, rule cons.IH)+
  from yes no propn.Var [OF ‹v ∈ nat›] show ?case by (rule thms_excluded_middle_rule)
qed

theorem completeness_0:
  assumes "p ∈ propn" and "0 ⊨ p"
  shows "0 ⊢ p"
proof -
  from hyps_finite [OF assms(1)] assms have "hyps(p,0) - hyps(p,0) ⊢ p" by (rule hyps_without)
  thus ?thesis by (simp only: Diff_cancel)
qed

subsection ‹Finite sets of assumptions›

lemma logcon_Imp: "cons(p,H) ⊨ q ⟹ H ⊨ p ⊃ q"
  by (simp add: logcon_def)

theorem completeness:
  assumes "H ∈ Fin(propn)" and "p ∈ propn" and "H ⊨ p"
  shows "H ⊢ p"
  using assms
proof (induct arbitrary: p)
  case 0
  thus ?case by (rule completeness_0)
next
  case (cons q G p)
  hence "G ⊢ q ⊃ p" by (simp add: logcon_Imp)
  from weaken_left_cons [OF this] thms_assumption [OF ‹q ∈ propn›] show ?case by (rule thms_MP)
qed

corollary thms_iff: "H ∈ Fin(propn) ⟹ H ⊢ p ⟷ H ⊨ p ∧ p ∈ propn"
  by (blast intro: soundness completeness thms_in_propn)

end
