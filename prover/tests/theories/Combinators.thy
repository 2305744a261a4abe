(* Combinatory logic: rule inversion, rule induction, closures and the diamond property. *)

theory Combinators
imports ZF
begin

consts comb :: i
datatype comb = K | S | ap ("p ∈ comb", "q ∈ comb")  (infixl ‹⋅› 90)

declare comb.intros [simp, TC]

consts step :: i  par :: i

abbreviation steps (infixl ‹↝› 50) where "p ↝ q ≡ ⟨p,q⟩ ∈ step"
abbreviation pars (infixl ‹⇛› 50) where "p ⇛ q ≡ ⟨p,q⟩ ∈ par"

inductive domains step ⊆ "comb × comb"
  intros
    K: "⟦p ∈ comb; q ∈ comb⟧ ⟹ K⋅p⋅q ↝ p"
    S: "⟦p ∈ comb; q ∈ comb; r ∈ comb⟧ ⟹ S⋅p⋅q⋅r ↝ (p⋅r)⋅(q⋅r)"
    left: "⟦p ↝ q; r ∈ comb⟧ ⟹ p⋅r ↝ q⋅r"
    right: "⟦p ↝ q; r ∈ comb⟧ ⟹ r⋅p ↝ r⋅q"
  type_intros comb.intros

inductive domains par ⊆ "comb × comb"
  intros
    refl: "p ∈ comb ⟹ p ⇛ p"
    K: "⟦p ∈ comb; q ∈ comb⟧ ⟹ K⋅p⋅q ⇛ p"
    S: "⟦p ∈ comb; q ∈ comb; r ∈ comb⟧ ⟹ S⋅p⋅q⋅r ⇛ (p⋅r)⋅(q⋅r)"
    ap: "⟦p ⇛ q; r ⇛ s⟧ ⟹ p⋅r ⇛ q⋅s"
  type_intros comb.intros

definition diamond :: "i ⇒ o"
  where "diamond(r) ≡ ∀x y. ⟨x,y⟩ ∈ r ⟶ (∀y'. ⟨x,y'⟩ ∈ r ⟶ (∃z. ⟨y,z⟩ ∈ r ∧ ⟨y',z⟩ ∈ r))"

lemma strip [rule_format]:
  "⟦diamond(r); ⟨x,y⟩ ∈ r^+⟧ ⟹ ∀y'. ⟨x,y'⟩ ∈ r ⟶ (∃z. ⟨y',z⟩ ∈ r^+ ∧ ⟨y,z⟩ ∈ r)"
  unfolding diamond_def
  apply (erule trancl_induct)
   apply (blast intro: r_into_trancl)
  apply clarify
  apply (drule spec [THEN mp], assumption)
  apply (blast intro: r_into_trancl trancl_trans)
  done

lemma diamond_trancl: "diamond(r) ⟹ diamond(r^+)"
  apply (simp (no_asm_simp) add: diamond_def)
  apply (intro allI impI)
  apply (erule trancl_induct)
   apply (best intro: r_into_trancl dest: strip)
  apply (best intro: r_into_trancl trancl_trans dest: strip)
  done

inductive_cases apE [elim!]: "p⋅q ∈ comb"
inductive_cases K_stepE [elim!]: "K ↝ r" and S_stepE [elim!]: "S ↝ r" and ap_stepE [elim!]: "p⋅q ↝ r"

lemmas step_types = step.dom_subset [THEN subsetD, THEN SigmaD1] step.dom_subset [THEN subsetD, THEN SigmaD2]

lemma field_step: "field(step) = comb"
  by (blast intro: step.K elim!: step.dom_subset [THEN subsetD, THEN SigmaE2])

lemma K1_step: "K⋅p ↝ r ⟹ ∃q. r = K⋅q ∧ p ↝ q" by auto

lemma identity_is_normal: "¬ S⋅K⋅K ↝ r" by auto

lemma closure_left: "⟦⟨p,q⟩ ∈ step^*; r ∈ comb⟧ ⟹ ⟨p⋅r, q⋅r⟩ ∈ step^*"
  apply (frule rtrancl_type [THEN subsetD, THEN SigmaD1])
  apply (erule rtrancl_induct)
   apply (simp add: field_step rtrancl_refl)
  apply (blast intro: step.left rtrancl_into_rtrancl)
  done

inductive_cases K_parE [elim!]: "K ⇛ r" and S_parE [elim!]: "S ⇛ r" and ap_parE [elim!]: "p⋅q ⇛ r"
declare par.intros [intro]

lemma K1_par [dest!]: "K⋅p ⇛ r ⟹ ∃p'. r = K⋅p' ∧ p ⇛ p'" by auto
lemma S1_par [dest!]: "S⋅p ⇛ r ⟹ ∃p'. r = S⋅p' ∧ p ⇛ p'" by auto
lemma S2_par [dest!]: "S⋅p⋅q ⇛ r ⟹ ∃p' q'. r = S⋅p'⋅q' ∧ p ⇛ p' ∧ q ⇛ q'" by auto

lemmas par_type = par.dom_subset [THEN subsetD, THEN SigmaD2]

theorem diamond_par: "diamond(par)"
  unfolding diamond_def
  apply (rule impI [THEN allI, THEN allI])
  apply (erule par.induct)
     apply (blast elim!: comb.free_elims intro: par_type)+
  done

lemma step_par: "p ↝ q ⟹ p ⇛ q" by (induct set: step) auto

end
