(* Well-founded relations, induction over them, and Nipkow's construction of the recursion
   operator wfrec. *)

theory WF
imports Trancl
begin

text ‹A relation is well-founded if every nonempty set has a member with no predecessor in it.›

definition wf :: "i ⇒ o"
  where "wf(r) ≡ ∀Z. Z = 0 ∨ (∃x∈Z. ∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ Z)"

definition wf_on :: "[i,i] ⇒ o"  (‹wf[_]'(_')›)
  where "wf_on(A,r) ≡ wf(r ∩ A × A)"

section ‹Well-founded induction›

lemma wf_eq_minimal: "wf(r) ⟷ (∀Q x. x ∈ Q ⟶ (∃z∈Q. ∀y. ⟨y,z⟩ ∈ r ⟶ y ∉ Q))"
  unfolding wf_def by blast

lemma wf_minimalE:
  assumes "wf(r)" and "a ∈ Z"
  obtains x where "x ∈ Z" and "∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ Z"
  using assms(1) [unfolded wf_eq_minimal, THEN spec, THEN spec, THEN mp, OF assms(2)] by (rule bexE)

text ‹A minimal counterexample has only good predecessors, so it is no counterexample. The
  counterexamples that matter form a set, because every predecessor lies in the domain.›

lemma wf_induct_raw:
  assumes "wf(r)" and step: "⋀x. ∀y. ⟨y,x⟩ ∈ r ⟶ P(y) ⟹ P(x)"
  shows "P(a)"
proof (rule ccontr)
  let ?bad = "{z ∈ cons(a, domain(r)). ¬ P(z)}"
  assume "¬ P(a)"
  hence "a ∈ ?bad" by blast
  with ‹wf(r)› obtain x where "x ∈ ?bad" and minimal: "∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ ?bad"
    by (rule wf_minimalE)
  from minimal have "∀y. ⟨y,x⟩ ∈ r ⟶ P(y)" by blast
  hence "P(x)" by (rule step)
  with ‹x ∈ ?bad› show False by blast
qed

lemma wf_induct [consumes 1, case_names step, induct set: wf]:
  assumes "wf(r)" and step: "⋀x. (⋀y. ⟨y,x⟩ ∈ r ⟹ P(y)) ⟹ P(x)"
  shows "P(a)"
  by (rule wf_induct_raw [OF ‹wf(r)›], rule step) blast

lemmas wf_induct_rule = wf_induct

lemma wf_induct2:
  assumes "wf(r)" and "a ∈ A" and closed: "field(r) ⊆ A"
    and step: "⋀x. ⟦x ∈ A; ∀y. ⟨y,x⟩ ∈ r ⟶ P(y)⟧ ⟹ P(x)"
  shows "P(a)"
  using assms(1,2)
proof (induct a rule: wf_induct)
  case (step x)
  with closed have "∀y. ⟨y,x⟩ ∈ r ⟶ P(y)" by blast
  with ‹x ∈ A› show ?case by (rule assms(4))
qed

lemma field_Int_square: "field(r ∩ A × A) ⊆ A"
  by blast

lemma wf_on_induct_raw [consumes 2]:
  assumes "wf[A](r)" and "a ∈ A" and step: "⋀x. ⟦x ∈ A; ∀y∈A. ⟨y,x⟩ ∈ r ⟶ P(y)⟧ ⟹ P(x)"
  shows "P(a)"
  by (rule wf_induct2 [OF assms(1) [unfolded wf_on_def] assms(2) field_Int_square], rule step) blast+

lemma wf_on_induct [consumes 2, case_names step, induct set: wf_on]:
  assumes "wf[A](r)" and "a ∈ A"
    and step: "⋀x. ⟦x ∈ A; ⋀y. ⟦y ∈ A; ⟨y,x⟩ ∈ r⟧ ⟹ P(y)⟧ ⟹ P(x)"
  shows "P(a)"
  by (rule wf_on_induct_raw [OF assms(1,2)], rule step) blast+

section ‹Showing that a relation is well-founded›

lemma wf_subset: "⟦wf(s); r ⊆ s⟧ ⟹ wf(r)"
  unfolding wf_eq_minimal [of r] by (intro allI impI, erule wf_minimalE, assumption) blast

lemma wf_imp_wf_on: "wf(r) ⟹ wf[A](r)"
  unfolding wf_on_def by (erule wf_subset) blast

lemma wf_on_imp_wf: "⟦wf[A](r); r ⊆ A × A⟧ ⟹ wf(r)"
  unfolding wf_on_def by (erule wf_subset) blast

lemma wf_on_subset_A: "⟦wf[A](r); B ⊆ A⟧ ⟹ wf[B](r)"
  unfolding wf_on_def by (erule wf_subset) blast

lemma wf_on_subset_r: "⟦wf[A](r); s ⊆ r⟧ ⟹ wf[A](s)"
  unfolding wf_on_def by (erule wf_subset) blast

text ‹Conversely, a relation that admits induction is well-founded.›

lemma wfI_by_induction:
  assumes induction: "⋀Z a. ∀x. (∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ Z) ⟶ x ∉ Z ⟹ a ∉ Z"
  shows "wf(r)"
  unfolding wf_eq_minimal
proof (intro allI impI)
  fix Z a
  assume "a ∈ Z"
  with induction [of Z a] show "∃x∈Z. ∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ Z" by blast
qed

lemma wf_on_field_imp_wf: "wf[field(r)](r) ⟹ wf(r)"
  unfolding wf_on_def by (rule wfI_by_induction, erule wf_induct_raw) blast

lemma wf_iff_wf_on_field: "wf(r) ⟷ wf[field(r)](r)"
  by (blast intro: wf_imp_wf_on wf_on_field_imp_wf)

lemma wf_onI:
  assumes no_descent: "⋀Z u. ⟦Z ⊆ A; u ∈ Z; ∀x∈Z. ∃y∈Z. ⟨y,x⟩ ∈ r⟧ ⟹ False"
  shows "wf[A](r)"
  unfolding wf_on_def wf_eq_minimal
  by (intro allI impI, rule ccontr, rule_tac Z = Q in no_descent) blast+

lemma wf_onI2:
  assumes induction: "⋀y B. ⟦∀x∈A. (∀y∈A. ⟨y,x⟩ ∈ r ⟶ y ∈ B) ⟶ x ∈ B; y ∈ A⟧ ⟹ y ∈ B"
  shows "wf[A](r)"
proof (rule wf_onI)
  fix Z u
  assume "Z ⊆ A" and "u ∈ Z" and "∀x∈Z. ∃y∈Z. ⟨y,x⟩ ∈ r"
  hence "u ∈ A - Z" by (intro induction [of "A - Z"]) blast+
  with ‹u ∈ Z› show False by blast
qed

lemma wfI:
  assumes "field(r) ⊆ A"
    and induction: "⋀y B. ⟦∀x∈A. (∀y∈A. ⟨y,x⟩ ∈ r ⟶ y ∈ B) ⟶ x ∈ B; y ∈ A⟧ ⟹ y ∈ B"
  shows "wf(r)"
  by (rule wf_on_field_imp_wf, rule wf_on_subset_A [OF wf_onI2 assms(1)], rule induction)

lemma wf_0 [iff]: "wf(0)"
  unfolding wf_eq_minimal by blast

section ‹A well-founded relation has no cycles›

lemma wf_not_refl: "wf(r) ⟹ ⟨a,a⟩ ∉ r"
  by (induct a rule: wf_induct) blast

lemma wf_not_sym:
  assumes "wf(r)" and "⟨a,x⟩ ∈ r"
  shows "⟨x,a⟩ ∉ r"
  using assms by (induct a arbitrary: x rule: wf_induct) blast

lemma wf_asym: "⟦wf(r); ¬ P ⟹ ⟨a,x⟩ ∈ r; ¬ P ⟹ ⟨x,a⟩ ∈ r⟧ ⟹ P"
  by (blast dest: wf_not_sym)

lemma wf_on_not_refl: "⟦wf[A](r); a ∈ A⟧ ⟹ ⟨a,a⟩ ∉ r"
  unfolding wf_on_def by (drule wf_not_refl [of _ a]) blast

lemma wf_on_not_sym: "⟦wf[A](r); a ∈ A; b ∈ A; ⟨a,b⟩ ∈ r⟧ ⟹ ⟨b,a⟩ ∉ r"
  unfolding wf_on_def by (drule wf_not_sym [of _ a b]) blast+

lemma wf_on_asym:
  "⟦wf[A](r); ¬ Z ⟹ ⟨a,b⟩ ∈ r; ⟨b,a⟩ ∉ r ⟹ Z; ¬ Z ⟹ a ∈ A; ¬ Z ⟹ b ∈ A⟧ ⟹ Z"
  by (blast dest: wf_on_not_sym)

lemma wf_on_chain3:
  assumes "wf[A](r)" and "⟨a,b⟩ ∈ r" "⟨b,c⟩ ∈ r" "⟨c,a⟩ ∈ r" and "a ∈ A" "b ∈ A" "c ∈ A"
  shows P
  using assms(2-7) by (rule_tac wf_minimalE [OF assms(1) [unfolded wf_on_def], of a "{a,b,c}"]) blast+

section ‹The transitive closure›

lemma wf_on_trancl:
  assumes "wf[A](r)" and closed: "r -`` A ⊆ A"
  shows "wf[A](r^+)"
proof (rule wf_onI2)
  fix a B
  assume progress: "∀x∈A. (∀y∈A. ⟨y,x⟩ ∈ r^+ ⟶ y ∈ B) ⟶ x ∈ B" and "a ∈ A"
  from ‹wf[A](r)› ‹a ∈ A› have "∀y∈A. ⟨y,a⟩ ∈ r^+ ⟶ y ∈ B"
  proof (induct a rule: wf_on_induct)
    case (step x)
    have "z ∈ B ∧ (∀y∈A. ⟨y,z⟩ ∈ r^+ ⟶ y ∈ B)" if "⟨z,x⟩ ∈ r" for z
    proof -
      from that closed ‹x ∈ A› have "z ∈ A" by blast
      with step(2) [OF this that] progress show ?thesis by blast
    qed
    thus ?case by (blast elim: tranclE)
  qed
  with progress ‹a ∈ A› show "a ∈ B" by blast
qed

lemma wf_trancl:
  assumes "wf(r)"
  shows "wf(r^+)"
proof -
  have "wf[field(r)](r^+)" by (rule wf_on_trancl [OF wf_imp_wf_on [OF assms]]) blast
  thus ?thesis using trancl_type by (rule wf_on_imp_wf)
qed

section ‹Well-founded recursion›

text ‹We want a function whose value at each ‹x› is ‹H(x,g)›, where ‹g› is the function itself, cut
  down to the set ‹r -`` {x}› of the predecessors of ‹x›. The whole function may be too large to be
  a set, but the part of it below a point ‹a› is one. Call that part the approximation below ‹a›.›

definition is_recfun :: "[i, i, [i,i] ⇒ i, i] ⇒ o"
  where "is_recfun(r,a,H,f) ≡ f = (λx ∈ r -`` {a}. H(x, restrict(f, r -`` {x})))"

definition the_recfun :: "[i, i, [i,i] ⇒ i] ⇒ i"
  where "the_recfun(r,a,H) ≡ THE f. is_recfun(r,a,H,f)"

text ‹One more use of ‹H› gives the value at ‹a› itself. This works for a transitive relation, where
  the predecessors of a predecessor are still in the domain of the approximation.›

definition wftrec :: "[i, i, [i,i] ⇒ i] ⇒ i"
  where "wftrec(r,a,H) ≡ H(a, the_recfun(r,a,H))"

text ‹For any other relation, recur over its transitive closure and hide the extra values from ‹H›.›

definition wfrec :: "[i, i, [i,i] ⇒ i] ⇒ i"
  where "wfrec(r,a,H) ≡ wftrec(r^+, a, λx f. H(x, restrict(f, r -`` {x})))"

definition wfrec_on :: "[i, i, i, [i,i] ⇒ i] ⇒ i"  (‹wfrec[_]'(_,_,_')›)
  where "wfrec[A](r,a,H) ≡ wfrec(r ∩ A × A, a, H)"

lemmas underI = vimage_singleton_iff [THEN iffD2]
lemmas underD = vimage_singleton_iff [THEN iffD1]

lemma under_subset: "⟦trans(r); ⟨b,a⟩ ∈ r⟧ ⟹ r -`` {b} ⊆ r -`` {a}"
  unfolding trans_def by blast

subsection ‹Approximations agree›

lemma is_recfun_type: "is_recfun(r,a,H,f) ⟹ f ∈ r -`` {a} → range(f)"
  unfolding is_recfun_def by (erule ssubst, rule range_of_fun, rule lam_funtype)

lemmas is_recfun_imp_function = is_recfun_type [THEN fun_is_function]

lemma apply_recfun:
  assumes "is_recfun(r,a,H,f)" and "⟨x,a⟩ ∈ r"
  shows "f ` x = H(x, restrict(f, r -`` {x}))"
proof -
  from assms(1) have "f ` x = (λx ∈ r -`` {a}. H(x, restrict(f, r -`` {x}))) ` x"
    unfolding is_recfun_def by (rule subst_context)
  also from underI [OF assms(2)] have "… = H(x, restrict(f, r -`` {x}))" by (rule beta)
  finally show ?thesis .
qed

lemma restrict_recfun:
  assumes "trans(r)" and f: "is_recfun(r,a,H,f)" and "⟨b,a⟩ ∈ r"
  shows "restrict(f, r -`` {b}) = (λx ∈ r -`` {b}. f ` x)"
  by (rule fun_extension [OF restrict_type2 [OF is_recfun_type [OF f] under_subset] lam_funtype])
    (simp_all add: assms)

text ‹Two approximations agree wherever both are defined: if they agree below ‹x›, then ‹H› gets the
  same arguments from both at ‹x›.›

lemma is_recfun_equal:
  assumes "wf(r)" and "trans(r)" and f: "is_recfun(r,a,H,f)" and g: "is_recfun(r,b,H,g)"
  shows "⟦⟨x,a⟩ ∈ r; ⟨x,b⟩ ∈ r⟧ ⟹ f ` x = g ` x"
  using ‹wf(r)›
proof (induct x rule: wf_induct)
  case (step x)
  have "f ` y = g ` y" if "y ∈ r -`` {x}" for y
    using underD [OF that] step ‹trans(r)› by (blast dest: transD)
  hence "restrict(f, r -`` {x}) = restrict(g, r -`` {x})"
    by (simp add: restrict_recfun [OF ‹trans(r)› f ‹⟨x,a⟩ ∈ r›]
        restrict_recfun [OF ‹trans(r)› g ‹⟨x,b⟩ ∈ r›])
  thus ?case by (simp only: apply_recfun [OF f ‹⟨x,a⟩ ∈ r›] apply_recfun [OF g ‹⟨x,b⟩ ∈ r›])
qed

text ‹So there is at most one approximation below each point, and the larger ones extend it.›

lemma is_recfun_functional:
  assumes "wf(r)" and "trans(r)" and f: "is_recfun(r,a,H,f)" and g: "is_recfun(r,a,H,g)"
  shows "f = g"
  by (rule fun_extension [OF is_recfun_type [OF f] is_recfun_type [OF g]])
    (blast intro: is_recfun_equal [OF assms])

lemma is_recfun_cut:
  assumes "wf(r)" and "trans(r)" and f: "is_recfun(r,a,H,f)" and g: "is_recfun(r,b,H,g)"
    and "⟨b,a⟩ ∈ r"
  shows "restrict(f, r -`` {b}) = g"
  unfolding restrict_recfun [OF ‹trans(r)› f ‹⟨b,a⟩ ∈ r›]
proof (rule fun_extension [OF lam_funtype is_recfun_type [OF g]])
  fix x
  assume below: "x ∈ r -`` {b}"
  with under_subset [OF assms(2,5)] have "⟨x,a⟩ ∈ r" and "⟨x,b⟩ ∈ r" by blast+
  hence "f ` x = g ` x" by (rule is_recfun_equal [OF assms(1-4)])
  with below show "(λx ∈ r -`` {b}. f ` x) ` x = g ` x" by simp
qed

lemma the_recfun_eq: "⟦is_recfun(r,a,H,f); wf(r); trans(r)⟧ ⟹ the_recfun(r,a,H) = f"
  unfolding the_recfun_def by (rule the_equality, assumption, rule is_recfun_functional)

lemma is_the_recfun: "⟦is_recfun(r,a,H,f); wf(r); trans(r)⟧ ⟹ is_recfun(r, a, H, the_recfun(r,a,H))"
  by (simp only: the_recfun_eq)

subsection ‹Approximations exist›

text ‹Suppose that there is an approximation below ‹b›. Then it is the table of ‹wftrec› below ‹b›:
  its value at ‹y› comes from its own part below ‹y›, which is the approximation below ‹y›.›

lemma the_recfun_table:
  assumes "wf(r)" and "trans(r)" and at_b: "is_recfun(r, b, H, the_recfun(r,b,H))"
    and below_b: "⋀y. ⟨y,b⟩ ∈ r ⟹ is_recfun(r, y, H, the_recfun(r,y,H))"
  shows "the_recfun(r,b,H) = (λy ∈ r -`` {b}. wftrec(r,y,H))"
proof -
  from at_b have "the_recfun(r,b,H) = (λy ∈ r -`` {b}. H(y, restrict(the_recfun(r,b,H), r -`` {y})))"
    unfolding is_recfun_def .
  also have "… = (λy ∈ r -`` {b}. H(y, the_recfun(r,y,H)))"
    by (rule lam_cong [OF refl]) (simp add: vimage_singleton_iff is_recfun_cut [OF assms(1-3) below_b])
  finally show ?thesis unfolding wftrec_def .
qed

text ‹If there are approximations below all predecessors of ‹a›, then the table of ‹wftrec› below ‹a›
  is an approximation too. By induction, there is one below every point.›

theorem unfold_the_recfun:
  assumes "wf(r)" and "trans(r)"
  shows "is_recfun(r, a, H, the_recfun(r,a,H))"
  using ‹wf(r)›
proof (induct a rule: wf_induct)
  case (step a)
  let ?f = "λy ∈ r -`` {a}. wftrec(r,y,H)"
  have "wftrec(r,b,H) = H(b, restrict(?f, r -`` {b}))" if "b ∈ r -`` {a}" for b
  proof -
    from that have "⟨b,a⟩ ∈ r" by (rule underD)
    with ‹trans(r)› have "the_recfun(r,b,H) = (λy ∈ r -`` {b}. wftrec(r,y,H))"
      by (intro the_recfun_table assms step) (blast dest: transD)+
    also from under_subset [OF ‹trans(r)› ‹⟨b,a⟩ ∈ r›] have "… = restrict(?f, r -`` {b})"
      by (rule restrict_lam_eq [symmetric])
    finally show ?thesis by (subst wftrec_def) (rule subst_context)
  qed
  hence "is_recfun(r,a,H,?f)" unfolding is_recfun_def by (rule lam_cong [OF refl])
  thus ?case using assms by (rule is_the_recfun)
qed

lemma the_recfun_cut:
  "⟦wf(r); trans(r); ⟨b,a⟩ ∈ r⟧ ⟹ restrict(the_recfun(r,a,H), r -`` {b}) = the_recfun(r,b,H)"
  by (rule is_recfun_cut [OF _ _ unfold_the_recfun unfold_the_recfun])

subsection ‹The recursion equations›

theorem wftrec:
  assumes "wf(r)" and "trans(r)"
  shows "wftrec(r,a,H) = H(a, λx ∈ r -`` {a}. wftrec(r,x,H))"
proof -
  have "wftrec(r,a,H) = H(a, the_recfun(r,a,H))" unfolding wftrec_def ..
  also have "the_recfun(r,a,H) = (λx ∈ r -`` {a}. wftrec(r,x,H))"
    by (intro the_recfun_table unfold_the_recfun assms)
  finally show ?thesis .
qed

theorem wfrec:
  assumes "wf(r)"
  shows "wfrec(r,a,H) = H(a, λx ∈ r -`` {a}. wfrec(r,x,H))"
proof -
  have "wfrec(r,a,H) = H(a, restrict(λx ∈ r^+ -`` {a}. wfrec(r,x,H), r -`` {a}))"
    unfolding wfrec_def by (rule wftrec [OF wf_trancl [OF assms] trans_trancl])
  also have "restrict(λx ∈ r^+ -`` {a}. wfrec(r,x,H), r -`` {a}) = (λx ∈ r -`` {a}. wfrec(r,x,H))"
    by (rule restrict_lam_eq) (blast intro: r_into_trancl)
  finally show ?thesis .
qed

text ‹The equation of a function that is defined by ‹wfrec›, with its body written out only once.›

lemma def_wfrec:
  assumes h: "⋀x. h(x) ≡ wfrec(r,x,H)" and "wf(r)"
  shows "h(a) = H(a, λx ∈ r -`` {a}. h(x))"
  unfolding h by (rule wfrec [OF ‹wf(r)›])

lemma wfrec_type:
  assumes "wf(r)" and "a ∈ A" and "field(r) ⊆ A"
    and body: "⋀x u. ⟦x ∈ A; u ∈ Pi(r -`` {x}, B)⟧ ⟹ H(x,u) ∈ B(x)"
  shows "wfrec(r,a,H) ∈ B(a)"
  apply (rule wf_induct2 [OF assms(1-3), where P = "λa. wfrec(r,a,H) ∈ B(a)"])
  apply (subst wfrec [OF ‹wf(r)›])
  apply (erule body, rule lam_type, blast)
  done

lemma wfrec_on:
  assumes "wf[A](r)" and "a ∈ A"
  shows "wfrec[A](r,a,H) = H(a, λx ∈ (r -`` {a}) ∩ A. wfrec[A](r,x,H))"
proof -
  from ‹a ∈ A› have "(r ∩ A × A) -`` {a} = (r -`` {a}) ∩ A" by blast
  thus ?thesis unfolding wfrec_on_def by (rule subst) (rule wfrec [OF assms(1) [unfolded wf_on_def]])
qed

end
