(* The definitions and theorems of Lawrence C. Paulson's "Set Theory for Verification: II.
   Induction and Recursion", section by section, each derived from the library. *)

theory Paper
imports Trancl Schroeder_Bernstein
begin

section ‹1.2 Vocabulary from Part I›

lemma extensionality: "A = B ⟷ (∀x. x ∈ A ⟷ x ∈ B)"
  by blast

lemma subset_is: "A ⊆ B ⟷ (∀x. x ∈ A ⟶ x ∈ B)"
  by blast

lemma empty_members: "x ∉ 0"
  by (rule not_mem_empty)

lemma cons_members: "x ∈ cons(a,A) ⟷ x = a ∨ x ∈ A"
  by (rule cons_iff)

lemma Pow_members: "A ∈ Pow(B) ⟷ A ⊆ B"
  by (rule Pow_iff)

lemma Union_members: "x ∈ ⋃(C) ⟷ (∃B∈C. x ∈ B)"
  by (rule Union_iff)

lemma Inter_members: "x ∈ ⋂(C) ⟷ C ≠ 0 ∧ (∀B∈C. x ∈ B)"
  by (auto simp only: Inter_iff)

lemma Un_members: "x ∈ A ∪ B ⟷ x ∈ A ∨ x ∈ B"
  by (rule Un_iff)

lemma Int_members: "x ∈ A ∩ B ⟷ x ∈ A ∧ x ∈ B"
  by (rule Int_iff)

lemma Diff_members: "x ∈ A - B ⟷ x ∈ A ∧ x ∉ B"
  by (rule Diff_iff)

lemma separation: "a ∈ {x∈A. P(x)} ⟷ a ∈ A ∧ P(a)"
  by simp

lemma replacement_members: "b ∈ {f(x). x∈A} ⟷ (∃x∈A. b = f(x))"
  by (rule RepFun_iff)

lemma pair_is: "⟨a,b⟩ = {{a},{a,b}}"
  unfolding Pair_def by blast

lemma pair_injective: "⟨a,b⟩ = ⟨c,d⟩ ⟷ a = c ∧ b = d"
  by (rule Pair_iff)

lemma product_members: "z ∈ A × B ⟷ (∃a∈A. ∃b∈B. z = ⟨a,b⟩)"
  by blast

lemma split_pair: "split(h, ⟨a,b⟩) = h(a,b)"
  by simp

lemma converse_pairs: "⟨y,x⟩ ∈ converse(r) ⟷ ⟨x,y⟩ ∈ r"
  by blast

lemma domain_members: "x ∈ domain(r) ⟷ (∃y. ⟨x,y⟩ ∈ r)"
  by blast

lemma range_members: "y ∈ range(r) ⟷ (∃x. ⟨x,y⟩ ∈ r)"
  by blast

lemma field_is: "field(r) = domain(r) ∪ range(r)"
  by (simp only: field_def)

lemma image_members: "y ∈ r``A ⟷ (∃x∈A. ⟨x,y⟩ ∈ r)"
  by blast

lemma vimage_is: "r-``A = converse(r)``A"
  by (simp only: vimage_def)

lemma comp_pairs: "⟨a,c⟩ ∈ r O s ⟷ (∃b. ⟨a,b⟩ ∈ s ∧ ⟨b,c⟩ ∈ r)"
  by blast

lemma description: "⟦P(a); ⋀x. P(x) ⟹ x = a⟧ ⟹ (THE x. P(x)) = a"
  by (rule the_equality)

lemma function_is: "function(f) ⟷ (∀x y z. ⟨x,y⟩ ∈ f ∧ ⟨x,z⟩ ∈ f ⟶ y = z)"
  unfolding function_def by blast

lemma function_space_members: "f ∈ A → B ⟷ f ⊆ A × B ∧ (∀x∈A. ∃!y. ⟨x,y⟩ ∈ f)"
  by (rule Pi_iff_old)

lemma apply_is: "function(f) ⟹ f`a = (THE y. ⟨a,y⟩ ∈ f)"
  by (rule apply_eq_the)

lemma lambda_is: "(λx∈A. b(x)) = {⟨x,b(x)⟩. x∈A}"
  by (simp only: lam_def)

lemma restrict_is: "⟦f ∈ C → B; A ⊆ C⟧ ⟹ restrict(f,A) = (λx∈A. f`x)"
  by (rule restrict_eq_lam)

lemma id_is: "id(A) = {⟨x,x⟩. x∈A}"
  by blast

lemma inj_members: "f ∈ inj(A,B) ⟷ f ∈ A → B ∧ (∀x∈A. ∀y∈A. f`x = f`y ⟶ x = y)"
  by (simp add: inj_def)

lemma bij_members: "f ∈ bij(A,B) ⟷ f ∈ inj(A,B) ∧ (∀y∈B. ∃x∈A. f`x = y)"
  unfolding bij_def surj_def by (blast intro: inj_is_fun)

section ‹2.1 The Knaster-Tarski Theorem›

lemma bnd_mono_is: "bnd_mono(D,h) ⟷ h(D) ⊆ D ∧ (∀x y. x ⊆ y ∧ y ⊆ D ⟶ h(x) ⊆ h(y))"
  by (simp only: bnd_mono_def imp_conj)

lemma lfp_is: "lfp(D,h) = ⋂({X∈Pow(D). h(X) ⊆ X})"
  by (simp only: lfp_def)

lemma lfp_least: "⟦h(A) ⊆ A; A ⊆ D⟧ ⟹ lfp(D,h) ⊆ A"
  by (rule lfp_lowerbound)

lemma lfp_bounded: "lfp(D,h) ⊆ D"
  by (rule lfp_subset)

lemma knaster_tarski: "bnd_mono(D,h) ⟹ lfp(D,h) = h(lfp(D,h))"
  by (rule lfp_unfold)

lemma gfp_is: "gfp(D,h) = ⋃({X∈Pow(D). X ⊆ h(X)})"
  by (simp only: gfp_def)

lemma gfp_greatest: "⟦A ⊆ h(A); A ⊆ D⟧ ⟹ A ⊆ gfp(D,h)"
  by (rule gfp_upperbound)

lemma knaster_tarski_dual: "bnd_mono(D,h) ⟹ gfp(D,h) = h(gfp(D,h))"
  by (rule gfp_unfold)

lemma gfp_coinduction: "⟦bnd_mono(D,h); a ∈ X; X ⊆ h(X ∪ gfp(D,h)); X ⊆ D⟧ ⟹ a ∈ gfp(D,h)"
  by (rule coinduct)

section ‹2.2 The bounding set›

lemma cantor: "∃S∈Pow(A). ∀x∈A. b(x) ≠ S"
  by (rule ZF_Base.cantor)

lemma Pow_monotone: "A ⊆ B ⟹ Pow(A) ⊆ Pow(B)"
  by (rule Pow_mono)

lemma Pow_unbounded: "¬ Pow(D) ⊆ D"
  by (blast elim: mem_irrefl)

section ‹2.3 A general induction rule›

lemma lfp_induction: "⟦A ≡ lfp(D,h); a ∈ A; bnd_mono(D,h); ⋀x. x ∈ h({y∈A. P(y)}) ⟹ P(x)⟧ ⟹ P(a)"
  by (rule def_induct [of A D h])

section ‹2.4 Monotonicity›

lemma Un_monotone: "⟦A ⊆ C; B ⊆ D⟧ ⟹ A ∪ B ⊆ C ∪ D"
  by (rule Un_mono)

lemma product_monotone: "⟦A ⊆ C; B ⊆ D⟧ ⟹ A × B ⊆ C × D"
  by (rule Sigma_mono)

lemma Diff_monotone: "⟦A ⊆ C; D ⊆ B⟧ ⟹ A - B ⊆ C - D"
  by (rule Diff_mono)

lemma image_monotone: "⟦r ⊆ s; A ⊆ B⟧ ⟹ r``A ⊆ s``B"
  by (rule image_mono)

lemma UN_monotone: "⟦A ⊆ C; ⋀x. x ∈ A ⟹ B(x) ⊆ D(x)⟧ ⟹ (⋃x∈A. B(x)) ⊆ (⋃x∈C. D(x))"
  by (rule UN_mono)

lemma lfp_monotone: "⟦bnd_mono(D,h); bnd_mono(E,i); ⋀X. X ⊆ D ⟹ h(X) ⊆ i(X)⟧ ⟹ lfp(D,h) ⊆ lfp(E,i)"
  by (rule lfp_mono)

section ‹2.5 Transitive closure›

lemma trans_is: "trans(r) ⟷ (∀x y z. ⟨x,y⟩ ∈ r ∧ ⟨y,z⟩ ∈ r ⟶ ⟨x,z⟩ ∈ r)"
  unfolding trans_def by blast

lemma rtrancl_is: "r^* = lfp(field(r) × field(r), λs. id(field(r)) ∪ (r O s))"
  by (simp only: rtrancl_def)

lemma rtrancl_bounded: "bnd_mono(field(r) × field(r), λs. id(field(r)) ∪ (r O s))"
  by (rule rtrancl_bnd_mono)

lemma rtrancl_equation: "r^* = id(field(r)) ∪ (r O r^*)"
  by (rule rtrancl_unfold)

lemma rtrancl_reflexive: "a ∈ field(r) ⟹ ⟨a,a⟩ ∈ r^*"
  by (rule rtrancl_refl)

lemma rtrancl_step: "⟦⟨a,b⟩ ∈ r^*; ⟨b,c⟩ ∈ r⟧ ⟹ ⟨a,c⟩ ∈ r^*"
  by (rule rtrancl_into_rtrancl)

lemma rtrancl_pair_induction:
  "⟦⟨a,b⟩ ∈ r^*; ⋀x. x ∈ field(r) ⟹ P(⟨x,x⟩); ⋀x y z. ⟦P(⟨x,y⟩); ⟨x,y⟩ ∈ r^*; ⟨y,z⟩ ∈ r⟧ ⟹ P(⟨x,z⟩)⟧ ⟹ P(⟨a,b⟩)"
  by (erule rtrancl_full_induct) blast+

lemma rtrancl_induction: "⟦⟨a,b⟩ ∈ r^*; P(a); ⋀y z. ⟦P(y); ⟨a,y⟩ ∈ r^*; ⟨y,z⟩ ∈ r⟧ ⟹ P(z)⟧ ⟹ P(b)"
  by (erule rtrancl_induct) blast+

lemma rtrancl_transitive: "⟦⟨c,a⟩ ∈ r^*; ⟨a,b⟩ ∈ r^*⟧ ⟹ ⟨c,b⟩ ∈ r^*"
  by (rule rtrancl_trans)

lemma trancl_is: "r^+ = r O r^*"
  by (simp only: trancl_def)

lemma trancl_base: "⟨a,b⟩ ∈ r ⟹ ⟨a,b⟩ ∈ r^+"
  by (rule r_into_trancl)

lemma trancl_transitive: "trans(r^+)"
  by (rule trans_trancl)

lemma trancl_induction:
  "⟦⟨a,b⟩ ∈ r^+; ⋀y. ⟨a,y⟩ ∈ r ⟹ P(y); ⋀y z. ⟦⟨a,y⟩ ∈ r^+; ⟨y,z⟩ ∈ r; P(y)⟧ ⟹ P(z)⟧ ⟹ P(b)"
  by (erule trancl_induct) blast+

section ‹2.6 and 2.7 The Schroeder-Bernstein Theorem›

lemma banach_monotone: "bnd_mono(X, λW. X - g``(Y - f``W))"
  by (rule decomp_bnd_mono)

lemma banach_last:
  "g ∈ Y → X ⟹ g``(Y - f``lfp(X, λW. X - g``(Y - f``W))) = X - lfp(X, λW. X - g``(Y - f``W))"
  by (rule Banach_last_equation)

lemma banach_decomposition:
  "⟦f ∈ X → Y; g ∈ Y → X⟧ ⟹ ∃XA XB YA YB. XA ∩ XB = 0 ∧ XA ∪ XB = X ∧ YA ∩ YB = 0 ∧ YA ∪ YB = Y ∧ f``XA = YA ∧ g``YB = XB"
  by (rule decomposition)

lemma bij_union: "⟦f ∈ bij(A,B); g ∈ bij(C,D); A ∩ C = 0; B ∩ D = 0⟧ ⟹ f ∪ g ∈ bij(A ∪ C, B ∪ D)"
  by (rule bij_disjoint_Un)

lemma bij_converse: "f ∈ bij(A,B) ⟹ converse(f) ∈ bij(B,A)"
  by (rule bij_converse_bij)

lemma bij_restrict: "⟦f ∈ inj(A,B); C ⊆ A⟧ ⟹ restrict(f,C) ∈ bij(C, f``C)"
  by (rule restrict_bij)

lemma the_bijection:
  "⟦f ∈ inj(X,Y); g ∈ inj(Y,X); XA ∩ XB = 0; XA ∪ XB = X; YA ∩ YB = 0; YA ∪ YB = Y; f``XA = YA; g``YB = XB⟧ ⟹ restrict(f,XA) ∪ converse(restrict(g,YB)) ∈ bij(X,Y)"
  by (rule decomposition_bij)

lemma schroeder_bernstein_theorem: "⟦f ∈ inj(X,Y); g ∈ inj(Y,X)⟧ ⟹ ∃h. h ∈ bij(X,Y)"
  by (rule schroeder_bernstein)

end
