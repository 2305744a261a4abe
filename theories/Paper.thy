(* The definitions and theorems of Lawrence C. Paulson's "Set Theory for Verification: II.
   Induction and Recursion", section by section, each derived from the library. *)

theory Paper
imports ZF Term Tree_Forest PropLog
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

section ‹3.1 Well-founded recursion›

lemma wf_is: "wf(r) ⟷ (∀Z. Z = 0 ∨ (∃x∈Z. ∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ Z))"
  by (simp only: wf_def)

lemma wf_induction: "⟦wf(r); ⋀x. ∀y. ⟨y,x⟩ ∈ r ⟶ P(y) ⟹ P(x)⟧ ⟹ P(a)"
  by (rule wf_induct_raw)

lemma wf_closure: "wf(r) ⟹ wf(r^+)"
  by (rule wf_trancl)

lemma is_recfun_is: "is_recfun(r,a,H,f) ⟷ f = (λx∈r-``{a}. H(x, restrict(f, r-``{x})))"
  unfolding is_recfun_def ..

lemma the_recfun_is: "the_recfun(r,a,H) = (THE f. is_recfun(r,a,H,f))"
  unfolding the_recfun_def ..

lemma wftrec_is: "wftrec(r,a,H) = H(a, the_recfun(r,a,H))"
  unfolding wftrec_def ..

lemma recfuns_agree:
  "⟦wf(r); trans(r); is_recfun(r,a,H,f); is_recfun(r,b,H,g)⟧ ⟹ ⟨x,a⟩ ∈ r ∧ ⟨x,b⟩ ∈ r ⟶ f`x = g`x"
  by (blast intro: is_recfun_equal)

lemma recfun_unique: "⟦wf(r); trans(r); is_recfun(r,a,H,f); is_recfun(r,a,H,g)⟧ ⟹ f = g"
  by (rule is_recfun_functional)

lemma recfun_cut:
  "⟦wf(r); trans(r); is_recfun(r,a,H,f); is_recfun(r,b,H,g); ⟨b,a⟩ ∈ r⟧ ⟹ restrict(f, r-``{b}) = g"
  by (rule is_recfun_cut)

lemma recfun_exists: "⟦wf(r); trans(r)⟧ ⟹ is_recfun(r, a, H, the_recfun(r,a,H))"
  by (rule unfold_the_recfun)

lemma wftrec_equation: "⟦wf(r); trans(r)⟧ ⟹ wftrec(r,a,H) = H(a, λx∈r-``{a}. wftrec(r,x,H))"
  by (rule wftrec)

lemma wfrec_is: "wfrec(r,a,H) = wftrec(r^+, a, λx f. H(x, restrict(f, r-``{x})))"
  unfolding wfrec_def ..

lemma wfrec_equation: "wf(r) ⟹ wfrec(r,a,H) = H(a, λx∈r-``{a}. wfrec(r,x,H))"
  by (rule wfrec)

section ‹3.2 Ordinals›

lemma Memrel_is: "Memrel(A) = {z∈A × A. ∃x y. z = ⟨x,y⟩ ∧ x ∈ y}"
  unfolding Memrel_def ..

lemma Transset_is: "Transset(i) ⟷ (∀x∈i. x ⊆ i)"
  by (simp only: Transset_def)

lemma Ord_is: "Ord(i) ⟷ Transset(i) ∧ (∀x∈i. Transset(x))"
  by (simp only: Ord_def)

lemma less_is: "i < j ⟷ i ∈ j ∧ Ord(j)"
  by (simp only: lt_def)

lemma succ_is: "succ(x) = cons(x,x)"
  unfolding succ_def ..

lemma succ_traditional: "succ(x) = {x} ∪ x"
  by blast

lemma Memrel_wf: "wf(Memrel(A))"
  by (rule wf_Memrel)

lemma ordinal_members: "⟦Ord(i); j ∈ i⟧ ⟹ Ord(j)"
  by (rule Ord_in_Ord)

lemma transfinite_induction: "⟦Ord(i); ⋀j. ⟦Ord(j); ∀k∈j. P(k)⟧ ⟹ P(j)⟧ ⟹ P(i)"
  by (erule trans_induct) blast

lemma ordinals_linear: "⟦Ord(i); Ord(j)⟧ ⟹ i < j ∨ i = j ∨ j < i"
  by (rule Ord_linear_lt [of i j]) blast+

lemma less_transitive: "⟦i < j; j < k⟧ ⟹ i < k"
  by (rule lt_trans)

lemma succ_injective: "succ(x) = succ(y) ⟹ x = y"
  by (rule succ_inject)

lemma succ_nonzero: "succ(x) ≠ 0"
  by (rule succ_not_0)

lemma zero_ordinal: "Ord(0)"
  by (rule Ord_0)

lemma zero_least: "Ord(i) ⟹ 0 < succ(i)"
  by (rule Ord_0_le)

lemma succ_ordinal: "Ord(i) ⟹ Ord(succ(i))"
  by (rule Ord_succ)

lemma union_ordinal: "(⋀x. x ∈ A ⟹ Ord(b(x))) ⟹ Ord(⋃x∈A. b(x))"
  by (rule Ord_UN)

lemma union_least: "⟦Ord(i); ⋀x. x ∈ A ⟹ b(x) < succ(i)⟧ ⟹ (⋃x∈A. b(x)) < succ(i)"
  by (rule UN_least_le)

section ‹3.3 The natural numbers›

lemma Inf_closed: "0 ∈ Inf ∧ (∀y∈Inf. succ(y) ∈ Inf)"
  by (rule infinity)

lemma nat_is: "nat = lfp(Inf, λX. {0} ∪ {succ(i). i∈X})"
  unfolding nat_def ..

lemma nat_bounded: "bnd_mono(Inf, λX. {0} ∪ {succ(i). i∈X})"
  by (rule nat_bnd_mono)

lemma nat_equation: "nat = {0} ∪ {succ(i). i∈nat}"
  by (rule nat_unfold)

lemma zero_nat: "0 ∈ nat"
  by (rule nat_0I)

lemma succ_nat: "n ∈ nat ⟹ succ(n) ∈ nat"
  by (rule nat_succI)

lemma nat_raw_induction: "⟦n ∈ nat; ⋀x. x ∈ {0} ∪ {succ(i). i∈{y∈nat. P(y)}} ⟹ P(x)⟧ ⟹ P(n)"
  by (erule def_induct [OF nat_def nat_bnd_mono])

lemma nat_induction: "⟦n ∈ nat; P(0); ⋀x. ⟦x ∈ nat; P(x)⟧ ⟹ P(succ(x))⟧ ⟹ P(n)"
  by (rule nat_induct)

lemma nat_members_ordinal: "n ∈ nat ⟹ Ord(n)"
  by (rule nat_into_Ord)

lemma nat_ordinal: "Ord(nat)"
  by (rule Ord_nat)

lemma nat_case_is: "nat_case(a,b,k) = (THE y. (k = 0 ∧ y = a) ∨ (∃i. k = succ(i) ∧ y = b(i)))"
  unfolding nat_case_def ..

lemma nat_case_at_0: "nat_case(a,b,0) = a"
  by (rule nat_case_0)

lemma nat_case_at_succ: "nat_case(a,b,succ(m)) = b(m)"
  by (rule nat_case_succ)

lemma nat_rec_is: "nat_rec(k,a,b) = wfrec(Memrel(nat), k, λn f. nat_case(a, λm. b(m, f`m), n))"
  unfolding nat_rec_def ..

lemma nat_rec_unfolded:
  "nat_rec(n,a,b) = nat_case(a, λm. b(m, (λx∈Memrel(nat)-``{n}. nat_rec(x,a,b))`m), n)"
  by (rule nat_rec_unfold)

lemma nat_rec_at_0: "nat_rec(0,a,b) = a"
  by (rule nat_rec_0)

lemma nat_rec_at_succ: "m ∈ nat ⟹ nat_rec(succ(m),a,b) = b(m, nat_rec(m,a,b))"
  by (rule nat_rec_succ)

section ‹3.4 The rank function›

lemma eclose_is: "eclose(a) = (⋃n∈nat. nat_rec(n, a, λm r. ⋃(r)))"
  unfolding eclose_def ..

lemma eclose_contains: "a ⊆ eclose(a)"
  by (rule arg_subset_eclose)

lemma eclose_transitive: "Transset(eclose(a))"
  by (rule Transset_eclose)

lemma eclose_smallest: "⟦Transset(X); a ⊆ X⟧ ⟹ eclose(a) ⊆ X"
  by (rule eclose_least)

lemma epsilon_induction: "(⋀x. ∀y∈x. P(y) ⟹ P(x)) ⟹ P(a)"
  by (rule eps_induct)

lemma transrec_is: "transrec(a,H) = wfrec(Memrel(eclose({a})), a, H)"
  unfolding transrec_def ..

lemma wfrec_field_irrelevant:
  "k ∈ i ⟹ wfrec(Memrel(eclose({i})), k, H) = wfrec(Memrel(eclose({k})), k, H)"
  by (rule wfrec_eclose_eq2)

lemma transrec_equation: "transrec(a,H) = H(a, λx∈a. transrec(x,H))"
  by (rule transrec)

lemma rank_is: "rank(a) = transrec(a, λx f. ⋃y∈x. succ(f`y))"
  unfolding rank_def ..

lemma rank_equation: "rank(a) = (⋃y∈a. succ(rank(y)))"
  by (rule rank)

lemma rank_ordinal: "Ord(rank(a))"
  by (rule Ord_rank)

lemma rank_of_ordinal: "Ord(i) ⟹ rank(i) = i"
  by (rule rank_of_Ord)

lemma rank_member: "a ∈ b ⟹ rank(a) < rank(b)"
  by (rule rank_lt)

lemma rank_first: "rank(a) < rank(⟨a,b⟩)"
  by (rule rank_pair1)

lemma rank_second: "rank(b) < rank(⟨a,b⟩)"
  by (rule rank_pair2)

section ‹3.5 The cumulative hierarchy›

lemma Vfrom_is: "Vfrom(A,i) = transrec(i, λx f. A ∪ (⋃y∈x. Pow(f`y)))"
  unfolding Vfrom_def ..

lemma Vfrom_equation: "Vfrom(A,i) = A ∪ (⋃j∈i. Pow(Vfrom(A,j)))"
  by (rule Vfrom)

lemma Vset_is: "Vset(i) = Vfrom(0,i)"
  ..

lemma Vset_equation: "Vset(i) = (⋃j∈i. Pow(Vset(j)))"
  by (rule Vset)

lemma Vset_at_0: "Vset(0) = 0"
  by (rule Vfrom_0)

lemma Vset_at_succ: "Vset(succ(i)) = Pow(Vset(i))"
  by (rule Vset_succ)

lemma every_set_is_generated: "a ⊆ Vset(rank(a))"
  by (rule arg_subset_Vset_rank)

lemma Vfrom_monotone: "⟦A ⊆ B; x ⊆ y⟧ ⟹ Vfrom(A,x) ⊆ Vfrom(B,y)"
  by (rule Vfrom_mono)

lemma Vfrom_cumulative: "Vfrom(A,i) ⊆ Vfrom(A,succ(i))"
  by (rule Vfrom_mono [OF subset_refl subset_succI])

lemma Vfrom_contains_index: "x ⊆ Vfrom(A,x)"
  by (rule i_subset_Vfrom)

lemma Vfrom_contains_base: "A ⊆ Vfrom(A,x)"
  by (rule A_subset_Vfrom)

lemma Vfrom_subsets: "a ⊆ Vfrom(A,i) ⟹ a ∈ Vfrom(A,succ(i))"
  by (rule subset_mem_Vfrom)

lemma Vfrom_doubletons: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i)⟧ ⟹ {a,b} ∈ Vfrom(A,succ(i))"
  by (rule doubleton_in_Vfrom)

lemma Vfrom_pairs: "⟦a ∈ Vfrom(A,i); b ∈ Vfrom(A,i)⟧ ⟹ ⟨a,b⟩ ∈ Vfrom(A,succ(succ(i)))"
  by (rule Pair_in_Vfrom)

lemma Limit_is: "Limit(i) ⟷ Ord(i) ∧ 0 < i ∧ (∀y. y < i ⟶ succ(y) < i)"
  by (simp only: Limit_def)

lemma nat_limit: "Limit(nat)"
  by (rule Limit_nat)

lemma nat_smallest_limit: "Limit(i) ⟹ nat ⊆ i"
  by (rule le_imp_subset [OF nat_le_Limit])

lemma limit_products: "Limit(i) ⟹ Vfrom(A,i) × Vfrom(A,i) ⊆ Vfrom(A,i)"
  by (rule product_VLimit)

lemma limit_contains_nat: "Limit(i) ⟹ nat ⊆ Vfrom(A,i)"
  by (rule nat_subset_VLimit)

section ‹3.6 Recursion on a set's rank›

lemma Vset_members: "Ord(i) ⟹ y ∈ Vset(i) ⟷ rank(y) ∈ i"
  by (simp only: Vset_Ord_rank_iff Ord_mem_iff_lt)

lemma Vrec_is:
  "Vrec(a,H) = transrec(rank(a), λi g. λz∈Vset(succ(i)). H(z, λy∈Vset(i). g`rank(y)`y))`a"
  unfolding Vrec_def ..

lemma Vrec_equation: "Vrec(x,H) = H(x, λy∈Vset(rank(x)). Vrec(y,H))"
  by (rule Vrec)

lemma Vrec_by_definition: "∀x. h(x) = Vrec(x,H) ⟹ h(a) = H(a, λy∈Vset(rank(a)). h(y))"
  by (rule def_Vrec, rule eq_reflection, erule spec)

section ‹4.1 Disjoint sums›

lemma one_is: "1 = succ(0)"
  ..

lemma sum_is: "A + B = ({0} × A) ∪ ({1} × B)"
  unfolding sum_def ..

lemma Inl_is: "Inl(a) = ⟨0,a⟩"
  unfolding Inl_def ..

lemma Inr_is: "Inr(b) = ⟨1,b⟩"
  unfolding Inr_def ..

lemma Inl_in_sum: "a ∈ A ⟹ Inl(a) ∈ A + B"
  by (rule InlI)

lemma Inr_in_sum: "b ∈ B ⟹ Inr(b) ∈ A + B"
  by (rule InrI)

lemma injections_free: "(Inl(a) = Inl(b) ⟷ a = b) ∧ (Inr(a) = Inr(b) ⟷ a = b) ∧ Inl(a) ≠ Inr(b)"
  by simp

lemma case_at_Inl: "case(c,d,Inl(a)) = c(a)"
  by (rule case_Inl)

lemma case_at_Inr: "case(c,d,Inr(b)) = d(b)"
  by (rule case_Inr)

section ‹4.2 A universe›

lemma univ_is: "univ(A) = Vfrom(A,nat)"
  unfolding univ_def ..

lemma univ_contains_base: "A ⊆ univ(A)"
  by (rule A_subset_univ)

lemma univ_contains_nat: "nat ⊆ univ(A)"
  by (rule nat_subset_univ)

lemma univ_products: "univ(A) × univ(A) ⊆ univ(A)"
  by (rule product_univ)

lemma univ_sums: "univ(A) + univ(A) ⊆ univ(A)"
  by (rule sum_univ)

section ‹4.3 Lists›

lemma list_is: "list(A) = lfp(univ(A), λX. {0} + A × X)"
  by (rule list_lfp)

lemma Nil_is: "Nil = Inl(0)"
  unfolding Nil_def ..

lemma Cons_is: "Cons(a,l) = Inr(⟨a,l⟩)"
  unfolding Cons_def ..

lemma list_equation: "list(A) = {0} + A × list(A)"
  by (rule list_unfold)

lemma Nil_list: "Nil ∈ list(A)"
  by (rule list.Nil)

lemma Cons_list: "⟦a ∈ A; l ∈ list(A)⟧ ⟹ Cons(a,l) ∈ list(A)"
  by (rule list.Cons)

lemma list_induction:
  "⟦l ∈ list(A); P(Nil); ⋀x y. ⟦x ∈ A; y ∈ list(A); P(y)⟧ ⟹ P(Cons(x,y))⟧ ⟹ P(l)"
  by (erule list.induct)

lemma list_case_is: "list_case(c,h,l) = case(λu. c, split(h), l)"
  unfolding list_case_def ..

lemma list_case_at_Nil: "list_case(c,h,Nil) = c"
  by simp

lemma list_case_at_Cons: "list_case(c,h,Cons(x,y)) = h(x,y)"
  by simp

lemma list_rec_is: "list_rec(c,h,l) = Vrec(l, λl g. list_case(c, λx y. h(x,y,g`y), l))"
  unfolding list_rec_def ..

lemma list_rec_unfolded:
  "list_rec(c,h,l) = list_case(c, λx y. h(x, y, (λz∈Vset(rank(l)). list_rec(c,h,z))`y), l)"
  unfolding list_rec_def by (rule Vrec)

lemma list_rec_at_Nil: "list_rec(c,h,Nil) = c"
  by simp

lemma list_rec_at_Cons: "list_rec(c,h,Cons(x,y)) = h(x, y, list_rec(c,h,y))"
  by simp

lemma map_is: "map(h,l) = list_rec(Nil, λx y r. Cons(h(x),r), l)"
  unfolding map_def ..

lemma append_is: "xs @ ys = list_rec(ys, λx y r. Cons(x,r), xs)"
  unfolding app_def ..

lemma map_equations: "map(h,Nil) = Nil ∧ map(h,Cons(a,l)) = Cons(h(a), map(h,l))"
  by simp

lemma append_equations: "Nil @ ys = ys ∧ Cons(a,l) @ ys = Cons(a, l @ ys)"
  by simp

lemma map_over_append: "xs ∈ list(A) ⟹ map(h, xs @ ys) = map(h,xs) @ map(h,ys)"
  by (rule map_app_distrib)

lemma map_typing: "l ∈ list(A) ⟹ map(h,l) ∈ list({h(x). x∈A})"
  by (rule map_type2)

section ‹4.4 Using list in recursion equations›

lemma list_monotone: "A ⊆ B ⟹ list(A) ⊆ list(B)"
  by (rule list_mono)

lemma list_bounded: "list(univ(A)) ⊆ univ(A)"
  by (rule list_univ)

lemma term_is: "term(A) = lfp(univ(A), λX. A × list(X))"
  by (rule term_lfp)

lemma Apply_is: "Apply(a,ts) = ⟨a,ts⟩"
  unfolding Apply_def ..

lemma term_equation: "term(A) = A × list(term(A))"
  by (rule term_unfold)

lemma Apply_term: "⟦a ∈ A; ts ∈ list(term(A))⟧ ⟹ Apply(a,ts) ∈ term(A)"
  by (rule term.Apply)

lemma term_induction:
  "⟦t ∈ term(A); ⋀x zs. ⟦x ∈ A; zs ∈ list({z∈term(A). P(z)})⟧ ⟹ P(Apply(x,zs))⟧ ⟹ P(t)"
  by (erule term.induct)

lemma term_rec_is: "term_rec(d,t) = Vrec(t, λt g. split(λx zs. d(x, zs, map(λz. g`z, zs)), t))"
  unfolding term_rec_def term_case_def ..

lemma map_below_rank:
  "⟦l ∈ list(A); Ord(i); rank(l) ∈ i⟧ ⟹ map(λz. (λx∈Vset(i). h(x))`z, l) = map(h,l)"
  by (rule Term.map_below_rank)

lemma term_rec_equation:
  "ts ∈ list(A) ⟹ term_rec(d, Apply(a,ts)) = d(a, ts, map(λz. term_rec(d,z), ts))"
  by (rule term_rec)

lemma rev_is: "rev(l) = list_rec(Nil, λx y r. r @ Cons(x,Nil), l)"
  unfolding rev_def ..

lemma reflect_is: "reflect(t) = term_rec(λx zs rs. Apply(x, rev(rs)), t)"
  unfolding reflect_def ..

lemma reflect_equation: "ts ∈ list(A) ⟹ reflect(Apply(a,ts)) = Apply(a, rev(map(reflect,ts)))"
  by (rule reflect_Apply)

lemma list_of_subset: "l ∈ list({x∈A. P(x)}) ⟹ l ∈ list(A)"
  by (rule list_CollectD)

lemma maps_agree: "l ∈ list({x∈A. h1(x) = h2(x)}) ⟹ map(h1,l) = map(h2,l)"
  by (rule map_list_Collect)

lemma term_equational_induction:
  "⟦t ∈ term(A); ⋀x zs. ⟦x ∈ A; zs ∈ list(term(A)); map(h1,zs) = map(h2,zs)⟧ ⟹ h1(Apply(x,zs)) = h2(Apply(x,zs))⟧ ⟹ h1(t) = h2(t)"
  by (erule term_induct_eqn)

lemma rev_of_map: "l ∈ list(A) ⟹ rev(map(h,l)) = map(h,rev(l))"
  by (rule rev_map_distrib)

lemma map_of_map: "l ∈ list(A) ⟹ map(h1, map(h2,l)) = map(λu. h1(h2(u)), l)"
  by (rule map_compose)

lemma map_identity: "l ∈ list(A) ⟹ map(λu. u, l) = l"
  by (rule map_ident)

lemma rev_twice: "l ∈ list(A) ⟹ rev(rev(l)) = l"
  by (rule rev_rev_ident)

lemma reflect_twice: "t ∈ term(A) ⟹ reflect(reflect(t)) = t"
  by (rule reflect_reflect_ident)

section ‹4.5 Mutual recursion›

lemma Part_is: "Part(A,h) = {x∈A. ∃z. x = h(z)}"
  unfolding Part_def ..

lemma Part_monotone: "A ⊆ B ⟹ Part(A,h) ⊆ Part(B,h)"
  by (rule Part_mono)

lemma Part_left: "Part(A + B, Inl) = {Inl(x). x∈A}"
  by (rule Part_Inl)

lemma Part_middle: "Part(A + (B + C), λx. Inr(Inl(x))) = {Inr(Inl(x)). x∈B}"
  by blast

lemma TF_is: "TF(A) = lfp(univ(A), λX. A × Part(X,Inr) + ({0} + Part(X,Inl) × Part(X,Inr)))"
  by (rule tree_forest_lfp)

lemma tree_is: "tree(A) = Part(TF(A), Inl)"
  by (rule tree_is_Part)

lemma forest_is: "forest(A) = Part(TF(A), Inr)"
  by (rule forest_is_Part)

lemma TF_equation: "TF(A) = A × forest(A) + ({0} + tree(A) × forest(A))"
  by (rule tree_forest_unfold)

lemma tree_equation: "tree(A) = {Inl(x). x ∈ A × forest(A)}"
  by (rule tree_unfold)

lemma forest_equation: "forest(A) = {Inr(x). x ∈ {0} + tree(A) × forest(A)}"
  by (rule forest_unfold)

lemma TF_partition: "tree(A) ∪ forest(A) = TF(A) ∧ tree(A) ∩ forest(A) = 0"
  by (rule conjI [OF TF_equals_Un tree_forest_disjoint])

lemma TF_constructors: "Tcons(a,f) = Inl(⟨a,f⟩) ∧ Fnil = Inr(Nil) ∧ Fcons(t,f) = Inr(Cons(t,f))"
  by (simp add: tree_forest.con_defs list.con_defs)

lemma Tcons_tree: "⟦a ∈ A; f ∈ forest(A)⟧ ⟹ Tcons(a,f) ∈ tree(A)"
  by (rule tree_forest.Tcons)

lemma Fnil_forest: "Fnil ∈ forest(A)"
  by (rule tree_forest.Fnil)

lemma Fcons_forest: "⟦t ∈ tree(A); f ∈ forest(A)⟧ ⟹ Fcons(t,f) ∈ forest(A)"
  by (rule tree_forest.Fcons)

lemma TF_induction:
  "⟦z ∈ TF(A); ⋀x f. ⟦x ∈ A; f ∈ forest(A); P(f)⟧ ⟹ P(Tcons(x,f)); P(Fnil); ⋀t f. ⟦t ∈ tree(A); f ∈ forest(A); P(t); P(f)⟧ ⟹ P(Fcons(t,f))⟧ ⟹ P(z)"
  by (erule tree_forest.induct)

lemma TF_mutual_induction:
  "⟦⋀x f. ⟦x ∈ A; f ∈ forest(A); Q(f)⟧ ⟹ P(Tcons(x,f)); Q(Fnil); ⋀t f. ⟦t ∈ tree(A); f ∈ forest(A); P(t); Q(f)⟧ ⟹ Q(Fcons(t,f))⟧ ⟹ (∀t∈tree(A). P(t)) ∧ (∀f∈forest(A). Q(f))"
  unfolding Ball_def by (rule tree_forest.mutual_induct)

lemma TF_case_is: "TF_case(b,c,d,z) = case(split(b), list_case(c,d), z)"
  unfolding tree_forest_case_def list_case_def ..

lemma TF_rec_is:
  "TF_rec(b,c,d,z) = Vrec(z, λz r. TF_case(λx f. b(x,f,r`f), c, λt f. d(t,f,r`t,r`f), z))"
  unfolding tree_forest_rec_def ..

lemma TF_rec_at_Tcons: "TF_rec(b,c,d,Tcons(a,f)) = b(a, f, TF_rec(b,c,d,f))"
  by simp

lemma TF_rec_at_Fnil: "TF_rec(b,c,d,Fnil) = c"
  by simp

lemma TF_rec_at_Fcons: "TF_rec(b,c,d,Fcons(t,f)) = d(t, f, TF_rec(b,c,d,t), TF_rec(b,c,d,f))"
  by simp

lemma TF_map_is: "TF_map(h,z) = TF_rec(λx f r. Tcons(h(x),r), Fnil, λt f r1 r2. Fcons(r1,r2), z)"
  unfolding TF_map_def ..

lemma TF_size_is: "TF_size(z) = TF_rec(λx f r. succ(r), 0, λt f r1 r2. r1 #+ r2, z)"
  unfolding TF_size_def ..

lemma TF_preorder_is: "TF_preorder(z) = TF_rec(λx f r. Cons(x,r), Nil, λt f r1 r2. r1 @ r2, z)"
  unfolding TF_preorder_def ..

lemma TF_map_equations:
  "TF_map(h,Tcons(a,f)) = Tcons(h(a), TF_map(h,f)) ∧ TF_map(h,Fnil) = Fnil ∧ TF_map(h,Fcons(t,f)) = Fcons(TF_map(h,t), TF_map(h,f))"
  by simp

lemma TF_map_identity: "z ∈ TF(A) ⟹ TF_map(λu. u, z) = z"
  by (rule TF_map_ident)

lemma TF_map_of_map: "z ∈ TF(A) ⟹ TF_map(h1, TF_map(h2,z)) = TF_map(λu. h1(h2(u)), z)"
  by (rule TF_map_compose)

lemma TF_size_of_map: "z ∈ TF(A) ⟹ TF_size(TF_map(h,z)) = TF_size(z)"
  by (rule TF_size_map)

lemma TF_size_is_length: "z ∈ TF(A) ⟹ TF_size(z) = length(TF_preorder(z))"
  by (rule TF_size_length)

lemma TF_preorder_of_map: "z ∈ TF(A) ⟹ TF_preorder(TF_map(h,z)) = map(h, TF_preorder(z))"
  by (rule TF_preorder_map)

lemma TF_map_typing:
  "(⋀x. x ∈ A ⟹ h(x) ∈ B) ⟹ (∀t∈tree(A). TF_map(h,t) ∈ tree(B)) ∧ (∀f∈forest(A). TF_map(h,f) ∈ forest(B))"
  unfolding Ball_def by (rule TF_map_types)

lemma TF_map_TF: "⟦z ∈ TF(A); ⋀x. x ∈ A ⟹ h(x) ∈ B⟧ ⟹ TF_map(h,z) ∈ TF(B)"
  by (rule TF_map_type)

section ‹5.1 Propositions›

lemma propn_equation: "propn = {0} + nat + propn × propn"
  by (rule propn_unfold)

lemma propn_least: "{0} + nat + X × X ⊆ X ⟹ propn ⊆ X"
  by (rule PropLog.propn_least)

lemma Fls_propn: "Fls ∈ propn"
  by (rule propn.Fls)

lemma Var_propn: "v ∈ nat ⟹ #v ∈ propn"
  by (rule propn.Var)

lemma Imp_propn: "⟦p ∈ propn; q ∈ propn⟧ ⟹ p ⊃ q ∈ propn"
  by (rule propn.Imp)

lemma propn_induction:
  "⟦p ∈ propn; P(Fls); ⋀v. v ∈ nat ⟹ P(#v); ⋀x y. ⟦x ∈ propn; y ∈ propn; P(x); P(y)⟧ ⟹ P(x ⊃ y)⟧ ⟹ P(p)"
  by (erule propn.induct)

lemma true_Fls: "is_true(Fls,t) ⟷ False"
  by (rule is_true_Fls)

lemma true_Var: "is_true(#v,t) ⟷ v ∈ t"
  by (rule is_true_Var)

lemma true_Imp: "is_true(p ⊃ q, t) ⟷ (is_true(p,t) ⟶ is_true(q,t))"
  by (rule is_true_Imp)

lemma true_MP: "⟦is_true(p ⊃ q, t); is_true(p,t)⟧ ⟹ is_true(q,t)"
  by simp

section ‹5.2 An inference system›

lemma consequence_is: "H ⊨ p ⟷ (∀t. (∀q∈H. is_true(q,t)) ⟶ is_true(p,t))"
  by (simp only: logcon_def)

lemma axK_is: "axK = (⋃p∈propn. ⋃q∈propn. {p ⊃ q ⊃ p})"
  unfolding axK_def ..

lemma axS_is: "axS = (⋃p∈propn. ⋃q∈propn. ⋃r∈propn. {(p ⊃ q ⊃ r) ⊃ (p ⊃ q) ⊃ (p ⊃ r)})"
  unfolding axS_def ..

lemma axDN_is: "axDN = (⋃p∈propn. {((p ⊃ Fls) ⊃ Fls) ⊃ p})"
  unfolding axDN_def ..

lemma ruleMP_is: "ruleMP(X) = (⋃p∈propn. {q∈propn. {p ⊃ q, p} ⊆ X})"
  unfolding ruleMP_def ..

lemma thms_is: "thms(H) = lfp(propn, λX. (H ∩ propn) ∪ axK ∪ axS ∪ axDN ∪ ruleMP(X))"
  by (rule thms_lfp)

lemma provable_is: "H ⊢ p ⟷ p ∈ thms(H)"
  by (rule iff_refl)

lemma rule_H: "⟦p ∈ H; p ∈ propn⟧ ⟹ H ⊢ p"
  by (rule thms.H)

lemma rule_K: "⟦p ∈ propn; q ∈ propn⟧ ⟹ H ⊢ p ⊃ q ⊃ p"
  by (rule thms.K)

lemma rule_S: "⟦p ∈ propn; q ∈ propn; r ∈ propn⟧ ⟹ H ⊢ (p ⊃ q ⊃ r) ⊃ (p ⊃ q) ⊃ (p ⊃ r)"
  by (rule thms.S)

lemma rule_DN: "p ∈ propn ⟹ H ⊢ ((p ⊃ Fls) ⊃ Fls) ⊃ p"
  by (rule thms.DN)

lemma theorems_are_propositions: "H ⊢ p ⟹ p ∈ propn"
  by (rule thms_in_propn)

lemma rule_MP: "⟦H ⊢ p ⊃ q; H ⊢ p⟧ ⟹ H ⊢ q"
  by (rule thms_MP)

lemma rule_I: "p ∈ propn ⟹ H ⊢ p ⊃ p"
  by (rule thms_I)

lemma thms_monotone: "G ⊆ H ⟹ thms(G) ⊆ thms(H)"
  by (rule thms_mono)

lemma weakening_left: "⟦G ⊆ H; G ⊢ p⟧ ⟹ H ⊢ p"
  by (rule weaken_left)

lemma weakening_right: "⟦H ⊢ q; p ∈ propn⟧ ⟹ H ⊢ p ⊃ q"
  by (rule weaken_right)

section ‹5.3 and 5.4 Rule induction, deduction and soundness›

lemma rule_induction:
  "⟦H ⊢ p; ⋀x. ⟦x ∈ propn; x ∈ H⟧ ⟹ P(x); ⋀x y. ⟦x ∈ propn; y ∈ propn⟧ ⟹ P(x ⊃ y ⊃ x); ⋀x y z. ⟦x ∈ propn; y ∈ propn; z ∈ propn⟧ ⟹ P((x ⊃ y ⊃ z) ⊃ (x ⊃ y) ⊃ x ⊃ z); ⋀x. x ∈ propn ⟹ P(((x ⊃ Fls) ⊃ Fls) ⊃ x); ⋀x y. ⟦H ⊢ x ⊃ y; H ⊢ x; P(x ⊃ y); P(x)⟧ ⟹ P(y)⟧ ⟹ P(p)"
  by (erule thms.induct)

lemma deduction_theorem: "⟦cons(p,H) ⊢ q; p ∈ propn⟧ ⟹ H ⊢ p ⊃ q"
  by (rule deduction)

lemma soundness_theorem: "H ⊢ p ⟹ H ⊨ p"
  by (rule soundness)

section ‹5.5 Completeness›

lemma case_split_rule: "⟦cons(q,H) ⊢ p; cons(q ⊃ Fls, H) ⊢ p; q ∈ propn⟧ ⟹ H ⊢ p"
  by (rule thms_excluded_middle_rule)

lemma hyps_at_Fls: "hyps(Fls,t) = 0"
  by simp

lemma hyps_at_Var: "hyps(#v,t) = (if v ∈ t then {#v} else {#v ⊃ Fls})"
  by (rule hyps.simps)

lemma hyps_at_Imp: "hyps(p ⊃ q, t) = hyps(p,t) ∪ hyps(q,t)"
  by simp

lemma hyps_is_a_basis: "⟦p ∈ propn; 0 ⊨ p⟧ ⟹ hyps(p,t) ⊢ p"
  by (rule logcon_thms_p)

lemma hyps_flip: "p ∈ propn ⟹ hyps(p, t - {v}) ⊆ cons(#v ⊃ Fls, hyps(p,t) - {#v})"
  by (rule hyps_Diff)

lemma hyps_flip_equation:
  "⟦p ∈ propn; hyps(p,t) = cons(#v,H)⟧ ⟹ hyps(p, t - {v}) = cons(#v ⊃ Fls, H) - {#v}"
  by (rule hyps_Diff_eq)

lemma Fin_is: "Fin(A) = lfp(Pow(A), λZ. {0} ∪ (⋃y∈Z. ⋃x∈A. {cons(x,y)}))"
  by (rule Fin_lfp)

lemma empty_Fin: "0 ∈ Fin(A)"
  by (rule Fin.emptyI)

lemma cons_Fin: "⟦a ∈ A; b ∈ Fin(A)⟧ ⟹ cons(a,b) ∈ Fin(A)"
  by (rule Fin.consI)

lemma Fin_induction:
  "⟦b ∈ Fin(A); P(0); ⋀x y. ⟦x ∈ A; y ∈ Fin(A); x ∉ y; P(y)⟧ ⟹ P(cons(x,y))⟧ ⟹ P(b)"
  by (erule Fin_induct)

lemma Fin_binary_union: "⟦b ∈ Fin(A); c ∈ Fin(A)⟧ ⟹ b ∪ c ∈ Fin(A)"
  by (rule Fin_UnI)

lemma Fin_big_union: "C ∈ Fin(Fin(A)) ⟹ ⋃(C) ∈ Fin(A)"
  by (rule Fin_UnionI)

lemma Fin_downward: "⟦c ⊆ b; b ∈ Fin(A)⟧ ⟹ c ∈ Fin(A)"
  by (rule Fin_subset)

lemma Vfrom_finite_sets: "a ∈ Fin(Vfrom(A,i)) ⟹ a ∈ Vfrom(A,succ(i))"
  by (rule subset_mem_Vfrom [OF FinD])

lemma limit_finite_subsets: "Limit(i) ⟹ Fin(Vfrom(A,i)) ⊆ Vfrom(A,i)"
  by (rule Fin_VLimit)

lemma univ_finite_subsets: "Fin(univ(A)) ⊆ univ(A)"
  by (rule Fin_univ)

lemma hyps_are_finite: "p ∈ propn ⟹ hyps(p,t) ∈ Fin(⋃v∈nat. {#v, #v ⊃ Fls})"
  by (rule hyps_finite)

lemma variable_elimination: "⟦p ∈ propn; 0 ⊨ p⟧ ⟹ ∀t. hyps(p,t) - hyps(p,t0) ⊢ p"
  by (rule allI, rule hyps_without [OF hyps_finite])

lemma completeness_empty: "⟦0 ⊨ p; p ∈ propn⟧ ⟹ 0 ⊢ p"
  by (rule completeness_0)

lemma completeness_theorem: "⟦H ∈ Fin(propn); p ∈ propn; H ⊨ p⟧ ⟹ H ⊢ p"
  by (rule completeness)

lemma sound_and_complete: "⟦H ∈ Fin(propn); p ∈ propn⟧ ⟹ H ⊨ p ⟷ H ⊢ p"
  by (simp add: thms_iff)

section ‹6 Continuous maps›

lemma lfp_by_iteration:
  "⟦bnd_mono(D,h); h(⋃n∈nat. nat_rec(n, 0, λm X. h(X))) = (⋃n∈nat. h(nat_rec(n, 0, λm X. h(X))))⟧ ⟹ lfp(D,h) = (⋃n∈nat. nat_rec(n, 0, λm X. h(X)))"
  by (rule lfp_eq_iterations)

end
