(* Strict partial, total and well-orderings, order-preserving maps and order isomorphisms. *)

theory Order
imports WF Perm
begin

definition part_ord :: "[i,i] ⇒ o"
  where "part_ord(A,r) ≡ irrefl(A,r) ∧ trans[A](r)"

definition linear :: "[i,i] ⇒ o"
  where "linear(A,r) ≡ ∀x∈A. ∀y∈A. ⟨x,y⟩ ∈ r ∨ x = y ∨ ⟨y,x⟩ ∈ r"

definition tot_ord :: "[i,i] ⇒ o"
  where "tot_ord(A,r) ≡ part_ord(A,r) ∧ linear(A,r)"

definition well_ord :: "[i,i] ⇒ o"
  where "well_ord(A,r) ≡ tot_ord(A,r) ∧ wf[A](r)"

definition preorder_on :: "[i,i] ⇒ o"
  where "preorder_on(A,r) ≡ refl(A,r) ∧ trans[A](r)"

definition partial_order_on :: "[i,i] ⇒ o"
  where "partial_order_on(A,r) ≡ preorder_on(A,r) ∧ antisym(r)"

abbreviation Preorder :: "i ⇒ o"
  where "Preorder(r) ≡ preorder_on(field(r), r)"

abbreviation Partial_order :: "i ⇒ o"
  where "Partial_order(r) ≡ partial_order_on(field(r), r)"

definition mono_map :: "[i,i,i,i] ⇒ i"
  where "mono_map(A,r,B,s) ≡ {f ∈ A → B. ∀x∈A. ∀y∈A. ⟨x,y⟩ ∈ r ⟶ ⟨f`x, f`y⟩ ∈ s}"

definition ord_iso :: "[i,i,i,i] ⇒ i"
  where "ord_iso(A,r,B,s) ≡ {f ∈ bij(A,B). ∀x∈A. ∀y∈A. ⟨x,y⟩ ∈ r ⟷ ⟨f`x, f`y⟩ ∈ s}"

definition pred :: "[i,i,i] ⇒ i"
  where "pred(A,x,r) ≡ {y ∈ A. ⟨y,x⟩ ∈ r}"

definition first :: "[i,i,i] ⇒ o"
  where "first(u,X,R) ≡ u ∈ X ∧ (∀v∈X. v ≠ u ⟶ ⟨u,v⟩ ∈ R)"

lemmas order_defs = well_ord_def tot_ord_def part_ord_def linear_def irrefl_def trans_on_def

section ‹Orderings›

lemma part_ord_Imp_asym: "part_ord(A,r) ⟹ asym(r ∩ A × A)"
  unfolding order_defs asym_def by blast

lemma linearE:
  "⟦linear(A,r); x ∈ A; y ∈ A; ⟨x,y⟩ ∈ r ⟹ P; x = y ⟹ P; ⟨y,x⟩ ∈ r ⟹ P⟧ ⟹ P"
  unfolding linear_def by blast

lemma well_ordI:
  assumes wf: "wf[A](r)" and linear: "linear(A,r)"
  shows "well_ord(A,r)"
proof -
  have "irrefl(A,r)" by (rule irreflI, erule wf_on_not_refl [OF wf])
  moreover have "trans[A](r)"
    unfolding trans_on_def
  proof (intro ballI impI)
    fix x y z
    assume "x ∈ A" "y ∈ A" "z ∈ A" "⟨x,y⟩ ∈ r" "⟨y,z⟩ ∈ r"
    then show "⟨x,z⟩ ∈ r"
      by (rule_tac x = x and y = z in linearE [OF linear])
        (blast dest: wf_on_not_sym [OF wf] intro: wf_on_chain3 [OF wf, where P = False, THEN FalseE])+
  qed
  ultimately show ?thesis using assms unfolding well_ord_def tot_ord_def part_ord_def by blast
qed

lemma well_ord_is_wf: "well_ord(A,r) ⟹ wf[A](r)"
  and well_ord_is_trans_on: "well_ord(A,r) ⟹ trans[A](r)"
  and well_ord_is_linear: "well_ord(A,r) ⟹ linear(A,r)"
  by (simp_all add: well_ord_def tot_ord_def part_ord_def)

section ‹Initial segments›

lemma pred_iff: "y ∈ pred(A,x,r) ⟷ ⟨y,x⟩ ∈ r ∧ y ∈ A"
  unfolding pred_def by blast

lemmas predI = conjI [THEN pred_iff [THEN iffD2]]

lemma predE: "⟦y ∈ pred(A,x,r); ⟦y ∈ A; ⟨y,x⟩ ∈ r⟧ ⟹ P⟧ ⟹ P"
  unfolding pred_def by blast

lemma pred_subset_under: "pred(A,x,r) ⊆ r -`` {x}"
  and pred_subset: "pred(A,x,r) ⊆ A"
  and pred_pred_eq: "pred(pred(A,x,r), y, r) = pred(A,x,r) ∩ pred(A,y,r)"
  unfolding pred_def by blast+

lemma trans_pred_pred_eq:
  "⟦trans[A](r); ⟨y,x⟩ ∈ r; x ∈ A; y ∈ A⟧ ⟹ pred(pred(A,x,r), y, r) = pred(A,y,r)"
  unfolding trans_on_def pred_def by blast

section ‹Orderings of subsets, and converse orderings›

lemma part_ord_subset: "⟦part_ord(A,r); B ⊆ A⟧ ⟹ part_ord(B,r)"
  and linear_subset: "⟦linear(A,r); B ⊆ A⟧ ⟹ linear(B,r)"
  unfolding order_defs by blast+

lemma tot_ord_subset: "⟦tot_ord(A,r); B ⊆ A⟧ ⟹ tot_ord(B,r)"
  unfolding tot_ord_def by (blast intro: part_ord_subset linear_subset)

lemma well_ord_subset: "⟦well_ord(A,r); B ⊆ A⟧ ⟹ well_ord(B,r)"
  unfolding well_ord_def by (blast intro: tot_ord_subset wf_on_subset_A)

lemma irrefl_Int_iff: "irrefl(A, r ∩ A × A) ⟷ irrefl(A,r)"
  and trans_on_Int_iff: "trans[A](r ∩ A × A) ⟷ trans[A](r)"
  and part_ord_Int_iff: "part_ord(A, r ∩ A × A) ⟷ part_ord(A,r)"
  and linear_Int_iff: "linear(A, r ∩ A × A) ⟷ linear(A,r)"
  and tot_ord_Int_iff: "tot_ord(A, r ∩ A × A) ⟷ tot_ord(A,r)"
  by (simp_all add: order_defs)

lemma wf_on_Int_iff: "wf[A](r ∩ A × A) ⟷ wf[A](r)"
  by (simp add: wf_on_def Int_assoc)

lemma well_ord_Int_iff: "well_ord(A, r ∩ A × A) ⟷ well_ord(A,r)"
  by (simp add: well_ord_def tot_ord_Int_iff wf_on_Int_iff)

lemma wf_on_0: "wf[0](r)"
  unfolding wf_on_def wf_def by blast

lemma irrefl_0: "irrefl(0,r)"
  and trans_on_0: "trans[0](r)"
  and part_ord_0: "part_ord(0,r)"
  and linear_0: "linear(0,r)"
  and tot_ord_0: "tot_ord(0,r)"
  and well_ord_0: "well_ord(0,r)"
  by (simp_all add: order_defs wf_on_0)

lemma tot_ord_unit: "tot_ord({a},0)"
  by (simp add: order_defs)

lemma well_ord_unit: "well_ord({a},0)"
  unfolding well_ord_def wf_on_def wf_def by (blast intro: tot_ord_unit)

lemma irrefl_converse: "irrefl(A,r) ⟹ irrefl(A, converse(r))"
  and trans_on_converse: "trans[A](r) ⟹ trans[A](converse(r))"
  and linear_converse: "linear(A,r) ⟹ linear(A, converse(r))"
  unfolding order_defs by blast+

lemma part_ord_converse: "part_ord(A,r) ⟹ part_ord(A, converse(r))"
  by (simp add: part_ord_def irrefl_converse trans_on_converse)

lemma tot_ord_converse: "tot_ord(A,r) ⟹ tot_ord(A, converse(r))"
  by (simp add: tot_ord_def part_ord_converse linear_converse)

section ‹Order-preserving maps›

lemma mono_map_is_fun: "f ∈ mono_map(A,r,B,s) ⟹ f ∈ A → B"
  by (simp add: mono_map_def)

lemma mono_mapD: "⟦f ∈ mono_map(A,r,B,s); ⟨x,y⟩ ∈ r; x ∈ A; y ∈ A⟧ ⟹ ⟨f`x, f`y⟩ ∈ s"
  by (simp add: mono_map_def)

lemma mono_map_is_inj:
  assumes linear: "linear(A,r)" and wf: "wf[B](s)" and f: "f ∈ mono_map(A,r,B,s)"
  shows "f ∈ inj(A,B)"
proof -
  have "⟨x,y⟩ ∉ r" if "f`x = f`y" "x ∈ A" "y ∈ A" for x y
    using that mono_mapD [OF f, of x y]
      wf_on_not_refl [OF wf apply_funtype [OF mono_map_is_fun [OF f] that(3)]]
    by (intro notI) simp
  with linear mono_map_is_fun [OF f] show ?thesis
    unfolding inj_def linear_def by (blast dest: sym)
qed

lemma mono_map_trans:
  "⟦g ∈ mono_map(A,r,B,s); f ∈ mono_map(B,s,C,t)⟧ ⟹ f O g ∈ mono_map(A,r,C,t)"
  by (auto simp add: mono_map_def intro: comp_fun)

section ‹Order isomorphisms›

lemma ord_isoI:
  "⟦f ∈ bij(A,B); ⋀x y. ⟦x ∈ A; y ∈ A⟧ ⟹ ⟨x,y⟩ ∈ r ⟷ ⟨f`x, f`y⟩ ∈ s⟧ ⟹ f ∈ ord_iso(A,r,B,s)"
  by (simp add: ord_iso_def)

lemma ord_iso_is_bij: "f ∈ ord_iso(A,r,B,s) ⟹ f ∈ bij(A,B)"
  by (simp add: ord_iso_def)

lemma ord_iso_is_mono_map: "f ∈ ord_iso(A,r,B,s) ⟹ f ∈ mono_map(A,r,B,s)"
  by (simp add: ord_iso_def mono_map_def bij_is_fun)

lemma ord_iso_apply: "⟦f ∈ ord_iso(A,r,B,s); ⟨x,y⟩ ∈ r; x ∈ A; y ∈ A⟧ ⟹ ⟨f`x, f`y⟩ ∈ s"
  by (erule mono_mapD [OF ord_iso_is_mono_map])

lemma ord_iso_refl: "id(A) ∈ ord_iso(A,r,A,r)"
  by (rule ord_isoI [OF id_bij]) simp

lemma ord_iso_sym:
  assumes iso: "f ∈ ord_iso(A,r,B,s)"
  shows "converse(f) ∈ ord_iso(B,s,A,r)"
proof -
  note f = ord_iso_is_bij [OF iso]
  from iso show ?thesis
    by (simp add: ord_iso_def bij_converse_bij right_inverse_bij [OF f]
        apply_funtype [OF bij_is_fun [OF bij_converse_bij [OF f]]])
qed

lemma ord_iso_converse:
  "⟦f ∈ ord_iso(A,r,B,s); ⟨x,y⟩ ∈ s; x ∈ B; y ∈ B⟧ ⟹ ⟨converse(f)`x, converse(f)`y⟩ ∈ r"
  by (erule ord_iso_apply [OF ord_iso_sym])

lemma ord_iso_trans:
  "⟦g ∈ ord_iso(A,r,B,s); f ∈ ord_iso(B,s,C,t)⟧ ⟹ f O g ∈ ord_iso(A,r,C,t)"
  by (frule bij_is_fun [OF ord_iso_is_bij]) (auto simp add: ord_iso_def intro: comp_bij)

lemma mono_ord_isoI:
  assumes f: "f ∈ mono_map(A,r,B,s)" and g: "g ∈ mono_map(B,s,A,r)"
    and fg: "f O g = id(B)" and gf: "g O f = id(A)"
  shows "f ∈ ord_iso(A,r,B,s)"
proof (rule ord_isoI)
  note functions = mono_map_is_fun [OF f] mono_map_is_fun [OF g]
  from functions fg gf show "f ∈ bij(A,B)" by (rule fg_imp_bijective)
  from functions gf have inverse: "∀x∈A. g`(f`x) = x" by (simp add: comp_eq_id_iff)
  fix x y
  assume "x ∈ A" "y ∈ A"
  with functions inverse mono_mapD [OF f, of x y] mono_mapD [OF g, of "f`x" "f`y"]
  show "⟨x,y⟩ ∈ r ⟷ ⟨f`x, f`y⟩ ∈ s" by auto
qed

lemma well_ord_mono_ord_isoI:
  assumes A: "well_ord(A,r)" and B: "well_ord(B,s)"
    and f: "f ∈ mono_map(A,r,B,s)" and g: "converse(f) ∈ mono_map(B,s,A,r)"
  shows "f ∈ ord_iso(A,r,B,s)"
proof -
  have "f ∈ bij(A,B)"
    by (rule invertible_imp_bijective [OF mono_map_is_fun [OF g] mono_map_is_fun [OF f]])
  then show ?thesis
    by (intro mono_ord_isoI [OF f g] right_comp_inverse left_comp_inverse)
      (erule bij_is_surj, erule bij_is_inj)
qed

subsection ‹What an isomorphism carries over›

lemma part_ord_ord_iso: "⟦part_ord(B,s); f ∈ ord_iso(A,r,B,s)⟧ ⟹ part_ord(A,r)"
  by (frule bij_is_fun [OF ord_iso_is_bij], simp add: order_defs ord_iso_def)
    (blast intro: apply_funtype)

lemma linear_ord_iso: "⟦linear(B,s); f ∈ ord_iso(A,r,B,s)⟧ ⟹ linear(A,r)"
proof -
  assume linear: "linear(B,s)" and iso: "f ∈ ord_iso(A,r,B,s)"
  note f = ord_iso_is_bij [OF iso]
  from linear have "∀x∈A. ∀y∈A. ⟨f`x, f`y⟩ ∈ s ∨ f`x = f`y ∨ ⟨f`y, f`x⟩ ∈ s"
    by (simp add: linear_def apply_funtype [OF bij_is_fun [OF f]])
  with iso show ?thesis
    by (simp add: linear_def ord_iso_def) (blast intro: inj_apply_equality [OF bij_is_inj [OF f]])
qed

lemma wf_on_ord_iso:
  assumes wf: "wf[B](s)" and iso: "f ∈ ord_iso(A,r,B,s)"
  shows "wf[A](r)"
proof (rule wf_onI2)
  note values = apply_funtype [OF bij_is_fun [OF ord_iso_is_bij [OF iso]]]
  fix y C
  assume closed: "∀x∈A. (∀y∈A. ⟨y,x⟩ ∈ r ⟶ y ∈ C) ⟶ x ∈ C" and "y ∈ A"
  from wf values [OF ‹y ∈ A›] have "∀x∈A. f`x = f`y ⟶ x ∈ C"
    by (rule wf_on_induct [where P = "λb. ∀x∈A. f`x = b ⟶ x ∈ C"])
      (insert closed, blast intro: values ord_iso_apply [OF iso])
  with ‹y ∈ A› show "y ∈ C" by blast
qed

lemma well_ord_ord_iso: "⟦well_ord(B,s); f ∈ ord_iso(A,r,B,s)⟧ ⟹ well_ord(A,r)"
  unfolding well_ord_def tot_ord_def
  by (blast intro: part_ord_ord_iso linear_ord_iso wf_on_ord_iso)

section ‹First elements›

lemma first_is_elem: "first(b,B,r) ⟹ b ∈ B"
  unfolding first_def by blast

lemma well_ord_imp_ex1_first:
  assumes order: "well_ord(A,r)" and "B ⊆ A" and "B ≠ 0"
  shows "∃!b. first(b,B,r)"
proof -
  from order ‹B ⊆ A› have "well_ord(B,r)" by (rule well_ord_subset)
  then have wf: "wf[B](r)" and linear: "linear(B,r)"
    by (rule well_ord_is_wf, rule well_ord_is_linear)
  from wf have "B = 0 ∨ (∃x∈B. ∀y. ⟨y,x⟩ ∈ r ∩ B × B ⟶ y ∉ B)"
    unfolding wf_on_def wf_def by (rule spec)
  with ‹B ≠ 0› obtain b where "b ∈ B" and "∀y∈B. ⟨y,b⟩ ∉ r" by blast
  with linear show ?thesis unfolding first_def linear_def by (intro ex1I [where a = b]) blast+
qed

lemma the_first_in: "⟦well_ord(A,r); B ⊆ A; B ≠ 0⟧ ⟹ (THE b. first(b,B,r)) ∈ B"
  by (rule first_is_elem [OF theI [OF well_ord_imp_ex1_first]])

end
