(* Properties of relations, and the reflexive-transitive and transitive closures. *)

theory Trancl
imports Fixedpt Perm
begin

definition refl :: "[i,i] ⇒ o"
  where "refl(A,r) ≡ ∀x∈A. ⟨x,x⟩ ∈ r"

definition irrefl :: "[i,i] ⇒ o"
  where "irrefl(A,r) ≡ ∀x∈A. ⟨x,x⟩ ∉ r"

definition sym :: "i ⇒ o"
  where "sym(r) ≡ ∀x y. ⟨x,y⟩ ∈ r ⟶ ⟨y,x⟩ ∈ r"

definition asym :: "i ⇒ o"
  where "asym(r) ≡ ∀x y. ⟨x,y⟩ ∈ r ⟶ ¬ ⟨y,x⟩ ∈ r"

definition antisym :: "i ⇒ o"
  where "antisym(r) ≡ ∀x y. ⟨x,y⟩ ∈ r ⟶ ⟨y,x⟩ ∈ r ⟶ x = y"

definition trans :: "i ⇒ o"
  where "trans(r) ≡ ∀x y z. ⟨x,y⟩ ∈ r ⟶ ⟨y,z⟩ ∈ r ⟶ ⟨x,z⟩ ∈ r"

definition trans_on :: "[i,i] ⇒ o"  (‹trans[_]'(_')›)
  where "trans[A](r) ≡ ∀x∈A. ∀y∈A. ∀z∈A. ⟨x,y⟩ ∈ r ⟶ ⟨y,z⟩ ∈ r ⟶ ⟨x,z⟩ ∈ r"

definition rtrancl :: "i ⇒ i"  (‹(_^*)› [100] 100)
  where "r^* ≡ lfp(field(r) × field(r), λs. id(field(r)) ∪ (r O s))"

definition trancl :: "i ⇒ i"  (‹(_^+)› [100] 100)
  where "r^+ ≡ r O r^*"

definition equiv :: "[i,i] ⇒ o"
  where "equiv(A,r) ≡ r ⊆ A × A ∧ refl(A,r) ∧ sym(r) ∧ trans(r)"

section ‹Properties of relations›

lemma irreflI: "(⋀x. x ∈ A ⟹ ⟨x,x⟩ ∉ r) ⟹ irrefl(A,r)"
  by (simp add: irrefl_def)

lemma irreflE: "⟦irrefl(A,r); x ∈ A⟧ ⟹ ⟨x,x⟩ ∉ r"
  unfolding irrefl_def by blast

lemma symI: "(⋀x y. ⟨x,y⟩ ∈ r ⟹ ⟨y,x⟩ ∈ r) ⟹ sym(r)"
  unfolding sym_def by blast

lemma symE: "⟦sym(r); ⟨x,y⟩ ∈ r⟧ ⟹ ⟨y,x⟩ ∈ r"
  unfolding sym_def by blast

lemma antisymI: "(⋀x y. ⟦⟨x,y⟩ ∈ r; ⟨y,x⟩ ∈ r⟧ ⟹ x = y) ⟹ antisym(r)"
  unfolding antisym_def by blast

lemma antisymE: "⟦antisym(r); ⟨x,y⟩ ∈ r; ⟨y,x⟩ ∈ r⟧ ⟹ x = y"
  unfolding antisym_def by blast

lemma transI: "(⋀x y z. ⟦⟨x,y⟩ ∈ r; ⟨y,z⟩ ∈ r⟧ ⟹ ⟨x,z⟩ ∈ r) ⟹ trans(r)"
  unfolding trans_def by blast

lemma transD: "⟦trans(r); ⟨a,b⟩ ∈ r; ⟨b,c⟩ ∈ r⟧ ⟹ ⟨a,c⟩ ∈ r"
  unfolding trans_def by blast

lemma trans_onD: "⟦trans[A](r); ⟨a,b⟩ ∈ r; ⟨b,c⟩ ∈ r; a ∈ A; b ∈ A; c ∈ A⟧ ⟹ ⟨a,c⟩ ∈ r"
  unfolding trans_on_def by blast

lemma trans_imp_trans_on: "trans(r) ⟹ trans[A](r)"
  unfolding trans_def trans_on_def by blast

lemma trans_on_imp_trans: "⟦trans[A](r); r ⊆ A × A⟧ ⟹ trans(r)"
  by (rule transI, erule trans_onD, assumption+) blast+

section ‹The reflexive-transitive closure›

lemma rtrancl_bnd_mono: "bnd_mono(field(r) × field(r), λs. id(field(r)) ∪ (r O s))"
  by (rule bnd_monoI) blast+

lemma rtrancl_unfold: "r^* = id(field(r)) ∪ (r O r^*)"
  by (rule def_lfp_unfold [OF rtrancl_def rtrancl_bnd_mono])

lemma rtrancl_type: "r^* ⊆ field(r) × field(r)"
  unfolding rtrancl_def by (rule lfp_subset)

lemma relation_rtrancl: "relation(r^*)"
  by (rule subset_Sigma_imp_relation [OF rtrancl_type])

lemma rtrancl_mono: "r ⊆ s ⟹ r^* ⊆ s^*"
  unfolding rtrancl_def
  by (intro lfp_mono rtrancl_bnd_mono Un_mono id_mono field_mono comp_mono subset_refl)

lemma rtrancl_refl: "a ∈ field(r) ⟹ ⟨a,a⟩ ∈ r^*"
  by (subst rtrancl_unfold, rule UnI1, erule idI)

lemma rtrancl_into_rtrancl: "⟦⟨a,b⟩ ∈ r^*; ⟨b,c⟩ ∈ r⟧ ⟹ ⟨a,c⟩ ∈ r^*"
  by (subst rtrancl_unfold, rule UnI2, erule compI)

lemma r_into_rtrancl: "⟨a,b⟩ ∈ r ⟹ ⟨a,b⟩ ∈ r^*"
  by (rule rtrancl_into_rtrancl [OF rtrancl_refl [OF fieldI1]])

lemma r_subset_rtrancl: "relation(r) ⟹ r ⊆ r^*"
  unfolding relation_def by (blast intro: r_into_rtrancl)

lemma rtrancl_field: "field(r^*) = field(r)"
  by (rule equalityI [OF field_rel_subset [OF rtrancl_type]], rule subsetI,
      erule fieldI1 [OF rtrancl_refl])

subsection ‹Induction›

lemma rtrancl_full_induct [case_names initial step, consumes 1]:
  assumes major: "⟨a,b⟩ ∈ r^*" and initial: "⋀x. x ∈ field(r) ⟹ P(⟨x,x⟩)"
    and step: "⋀x y z. ⟦P(⟨x,y⟩); ⟨x,y⟩ ∈ r^*; ⟨y,z⟩ ∈ r⟧ ⟹ P(⟨x,z⟩)"
  shows "P(⟨a,b⟩)"
  by (rule def_induct [OF rtrancl_def rtrancl_bnd_mono major]) (blast intro: initial step)

text ‹It is usually simpler to hold the start of the path fixed.›

lemma rtrancl_induct [case_names initial step, induct set: rtrancl]:
  assumes major: "⟨a,b⟩ ∈ r^*" and initial: "P(a)"
    and step: "⋀y z. ⟦⟨a,y⟩ ∈ r^*; ⟨y,z⟩ ∈ r; P(y)⟧ ⟹ P(z)"
  shows "P(b)"
proof -
  from major have "∀w. ⟨a,b⟩ = ⟨a,w⟩ ⟶ P(w)"
    by (rule rtrancl_full_induct [where P = "λp. ∀w. p = ⟨a,w⟩ ⟶ P(w)"])
      (blast intro: initial step)+
  then show "P(b)" by blast
qed

lemma rtrancl_trans: "⟦⟨a,b⟩ ∈ r^*; ⟨b,c⟩ ∈ r^*⟧ ⟹ ⟨a,c⟩ ∈ r^*"
  by (erule rtrancl_induct [of b c], assumption, erule rtrancl_into_rtrancl)

lemma trans_rtrancl: "trans(r^*)"
  by (rule transI, erule rtrancl_trans)

lemma rtranclE: "⟦⟨a,b⟩ ∈ r^*; a = b ⟹ P; ⋀y. ⟦⟨a,y⟩ ∈ r^*; ⟨y,b⟩ ∈ r⟧ ⟹ P⟧ ⟹ P"
  by (drule rtrancl_unfold [THEN equalityD1, THEN subsetD]) blast

section ‹The transitive closure›

lemma trancl_into_rtrancl: "⟨a,b⟩ ∈ r^+ ⟹ ⟨a,b⟩ ∈ r^*"
  unfolding trancl_def by (blast intro: rtrancl_into_rtrancl)

lemma rtrancl_into_trancl1: "⟦⟨a,b⟩ ∈ r^*; ⟨b,c⟩ ∈ r⟧ ⟹ ⟨a,c⟩ ∈ r^+"
  unfolding trancl_def by (erule compI)

lemma r_into_trancl: "⟨a,b⟩ ∈ r ⟹ ⟨a,b⟩ ∈ r^+"
  by (rule rtrancl_into_trancl1 [OF rtrancl_refl [OF fieldI1]])

lemma r_subset_trancl: "relation(r) ⟹ r ⊆ r^+"
  unfolding relation_def by (blast intro: r_into_trancl)

lemma rtrancl_trancl_trancl: "⟦⟨a,b⟩ ∈ r^*; ⟨b,c⟩ ∈ r^+⟧ ⟹ ⟨a,c⟩ ∈ r^+"
  unfolding trancl_def by (blast intro: rtrancl_trans)

lemma trancl_trans: "⟦⟨a,b⟩ ∈ r^+; ⟨b,c⟩ ∈ r^+⟧ ⟹ ⟨a,c⟩ ∈ r^+"
  by (erule rtrancl_trancl_trancl [OF trancl_into_rtrancl])

lemma trans_trancl: "trans(r^+)"
  by (rule transI, erule trancl_trans)

lemmas trans_on_trancl = trans_trancl [THEN trans_imp_trans_on]

lemma trancl_into_trancl: "⟦⟨a,b⟩ ∈ r^+; ⟨b,c⟩ ∈ r⟧ ⟹ ⟨a,c⟩ ∈ r^+"
  by (erule trancl_trans, erule r_into_trancl)

lemma trancl_into_trancl2: "⟦⟨a,b⟩ ∈ r; ⟨b,c⟩ ∈ r^+⟧ ⟹ ⟨a,c⟩ ∈ r^+"
  by (erule trancl_trans [OF r_into_trancl])

lemma rtrancl_into_trancl2: "⟦⟨a,b⟩ ∈ r; ⟨b,c⟩ ∈ r^*⟧ ⟹ ⟨a,c⟩ ∈ r^+"
  by (erule rtrancl_induct, erule r_into_trancl, erule trancl_into_trancl)

lemma trancl_induct [case_names initial step, induct set: trancl]:
  assumes major: "⟨a,b⟩ ∈ r^+" and initial: "⋀y. ⟨a,y⟩ ∈ r ⟹ P(y)"
    and step: "⋀y z. ⟦⟨a,y⟩ ∈ r^+; ⟨y,z⟩ ∈ r; P(y)⟧ ⟹ P(z)"
  shows "P(b)"
proof -
  from major obtain c where path: "⟨a,c⟩ ∈ r^*" and last: "⟨c,b⟩ ∈ r"
    unfolding trancl_def by blast
  from path have "∀z. ⟨c,z⟩ ∈ r ⟶ P(z)"
    by (rule rtrancl_induct) (blast intro: initial step rtrancl_into_trancl1)+
  with last show "P(b)" by blast
qed

lemma tranclE: "⟦⟨a,b⟩ ∈ r^+; ⟨a,b⟩ ∈ r ⟹ P; ⋀y. ⟦⟨a,y⟩ ∈ r^+; ⟨y,b⟩ ∈ r⟧ ⟹ P⟧ ⟹ P"
  by (subgoal_tac "⟨a,b⟩ ∈ r ∨ (∃y. ⟨a,y⟩ ∈ r^+ ∧ ⟨y,b⟩ ∈ r)")
    (blast, erule trancl_induct, blast, blast)

lemma trancl_type: "r^+ ⊆ field(r) × field(r)"
  unfolding trancl_def using rtrancl_type [of r] by blast

lemma relation_trancl: "relation(r^+)"
  by (rule subset_Sigma_imp_relation [OF trancl_type])

lemma trancl_subset_times: "r ⊆ A × A ⟹ r^+ ⊆ A × A"
  by (intro subset_trans [OF trancl_type] Sigma_mono field_rel_subset)

lemma trancl_mono: "r ⊆ s ⟹ r^+ ⊆ s^+"
  unfolding trancl_def by (intro comp_mono rtrancl_mono)

section ‹Laws of the closures›

lemma relation_subsetI: "⟦relation(r); ⋀x y. ⟨x,y⟩ ∈ r ⟹ ⟨x,y⟩ ∈ s⟧ ⟹ r ⊆ s"
  unfolding relation_def by blast

lemma trancl_eq_r: "⟦relation(r); trans(r)⟧ ⟹ r^+ = r"
  by (rule equalityI [OF relation_subsetI [OF relation_trancl] r_subset_trancl],
      erule trancl_induct, assumption, erule transD)

lemma rtrancl_idemp [simp]: "(r^*)^* = r^*"
proof (rule equalityI [OF relation_subsetI r_subset_rtrancl, OF relation_rtrancl _ relation_rtrancl])
  fix x y
  assume path: "⟨x,y⟩ ∈ (r^*)^*"
  with rtrancl_type [of "r^*"] have "x ∈ field(r)" unfolding rtrancl_field by blast
  with path show "⟨x,y⟩ ∈ r^*"
    by (induct rule: rtrancl_induct) (blast intro: rtrancl_refl rtrancl_trans)+
qed

lemma rtrancl_subset: "⟦R ⊆ S; S ⊆ R^*⟧ ⟹ S^* = R^*"
  by (rule equalityI, drule rtrancl_mono [of S], simp, erule rtrancl_mono)

lemma rtrancl_Un_rtrancl: "⟦relation(r); relation(s)⟧ ⟹ (r^* ∪ s^*)^* = (r ∪ s)^*"
  by (intro rtrancl_subset Un_mono r_subset_rtrancl Un_least rtrancl_mono Un_upper1 Un_upper2)

subsection ‹Converses, and induction from the far end›

lemma rtrancl_converseI: "⟨x,y⟩ ∈ converse(r^*) ⟹ ⟨x,y⟩ ∈ converse(r)^*"
proof (drule converseD)
  assume path: "⟨y,x⟩ ∈ r^*"
  with rtrancl_type [of r] have "y ∈ field(converse(r))" by blast
  with path show "⟨x,y⟩ ∈ converse(r)^*"
    by (induct rule: rtrancl_induct) (blast intro: rtrancl_refl rtrancl_trans r_into_rtrancl)+
qed

lemma rtrancl_converseD: "⟨x,y⟩ ∈ converse(r)^* ⟹ ⟨x,y⟩ ∈ converse(r^*)"
  using rtrancl_converseI [of y x "converse(r)"] rtrancl_mono [of "converse(converse(r))" r] by blast

lemma rtrancl_converse: "converse(r)^* = converse(r^*)"
  by (rule equalityI [OF relation_subsetI [OF relation_rtrancl]], erule rtrancl_converseD)
    (blast intro: rtrancl_converseI)

lemma trancl_converseI: "⟨a,b⟩ ∈ converse(r^+) ⟹ ⟨a,b⟩ ∈ converse(r)^+"
  by (drule converseD, erule trancl_induct) (blast intro: r_into_trancl trancl_into_trancl2)+

lemma trancl_converseD: "⟨a,b⟩ ∈ converse(r)^+ ⟹ ⟨a,b⟩ ∈ converse(r^+)"
  by (erule trancl_induct) (blast intro: r_into_trancl trancl_into_trancl2)+

lemma trancl_converse: "converse(r)^+ = converse(r^+)"
  by (rule equalityI [OF relation_subsetI [OF relation_trancl]], erule trancl_converseD)
    (blast intro: trancl_converseI)

lemma converse_trancl_induct [case_names initial step, consumes 1]:
  assumes major: "⟨a,b⟩ ∈ r^+" and initial: "⋀y. ⟨y,b⟩ ∈ r ⟹ P(y)"
    and step: "⋀y z. ⟦⟨y,z⟩ ∈ r; ⟨z,b⟩ ∈ r^+; P(z)⟧ ⟹ P(y)"
  shows "P(a)"
  by (rule trancl_induct [OF trancl_converseI [OF converseI [OF major]]])
    (blast intro: initial step dest: trancl_converseD)+

lemma converse_rtrancl_induct [case_names initial step, consumes 1]:
  assumes major: "⟨a,b⟩ ∈ r^*" and initial: "P(b)"
    and step: "⋀y z. ⟦⟨y,z⟩ ∈ r; ⟨z,b⟩ ∈ r^*; P(z)⟧ ⟹ P(y)"
  shows "P(a)"
  by (rule rtrancl_induct [OF rtrancl_converseI [OF converseI [OF major]]])
    (blast intro: initial step dest: rtrancl_converseD)+

end
