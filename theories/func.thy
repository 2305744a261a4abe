(* Functions as sets of pairs: function spaces, application, abstraction, restriction, union and
   update. The theory ends with the monotonicity of the operators defined so far. *)

theory func
imports equalities Sum
begin

section ‹Relations and single-valued relations›

lemma subset_Sigma_imp_relation: "r ⊆ Sigma(A,B) ⟹ relation(r)"
  unfolding relation_def by blast

lemma relation_converse_converse [simp]: "relation(r) ⟹ converse(converse(r)) = r"
  unfolding relation_def by blast

lemma functionI: "(⋀x y y'. ⟦⟨x,y⟩ ∈ r; ⟨x,y'⟩ ∈ r⟧ ⟹ y = y') ⟹ function(r)"
  unfolding function_def by blast

lemma functionD: "⟦function(r); ⟨x,y⟩ ∈ r; ⟨x,y'⟩ ∈ r⟧ ⟹ y = y'"
  unfolding function_def by blast

lemma function_subset: "⟦function(g); f ⊆ g⟧ ⟹ function(f)"
  unfolding function_def by blast

section ‹Function spaces›

lemma Pi_iff: "f ∈ Pi(A,B) ⟷ function(f) ∧ f ⊆ Sigma(A,B) ∧ A ⊆ domain(f)"
  unfolding Pi_def by auto

lemma Pi_iff_old: "f ∈ Pi(A,B) ⟷ f ⊆ Sigma(A,B) ∧ (∀x∈A. ∃!y. ⟨x,y⟩ ∈ f)"
  unfolding Pi_iff function_def by blast

lemma fun_is_function: "f ∈ Pi(A,B) ⟹ function(f)"
  by (simp only: Pi_iff)

lemma fun_is_rel: "f ∈ Pi(A,B) ⟹ f ⊆ Sigma(A,B)"
  by (simp only: Pi_iff)

lemma function_imp_Pi: "⟦function(f); relation(f)⟧ ⟹ f ∈ domain(f) → range(f)"
  unfolding Pi_iff relation_def by blast

lemma Pi_cong: "⟦A = A'; ⋀x. x ∈ A' ⟹ B(x) = B'(x)⟧ ⟹ Pi(A,B) = Pi(A',B')"
  by (simp add: Pi_def cong: Sigma_cong)

lemma fun_weaken_type: "⟦f ∈ A → B; B ⊆ D⟧ ⟹ f ∈ A → D"
  unfolding Pi_iff by blast

lemma domain_type: "⟦⟨a,b⟩ ∈ f; f ∈ Pi(A,B)⟧ ⟹ a ∈ A"
  by (blast dest: fun_is_rel)

lemma range_type: "⟦⟨a,b⟩ ∈ f; f ∈ Pi(A,B)⟧ ⟹ b ∈ B(a)"
  by (blast dest: fun_is_rel)

lemma domain_of_fun: "f ∈ Pi(A,B) ⟹ domain(f) = A"
  unfolding Pi_iff by blast

section ‹Application›

lemma apply_equality2: "⟦⟨a,b⟩ ∈ f; ⟨a,c⟩ ∈ f; f ∈ Pi(A,B)⟧ ⟹ b = c"
  by (rule functionD [OF fun_is_function])

lemma function_apply_equality: "⟦⟨a,b⟩ ∈ f; function(f)⟧ ⟹ f`a = b"
  unfolding apply_def function_def by blast

lemma apply_equality: "⟦⟨a,b⟩ ∈ f; f ∈ Pi(A,B)⟧ ⟹ f`a = b"
  by (erule function_apply_equality, erule fun_is_function)

lemma apply_0: "a ∉ domain(f) ⟹ f`a = 0"
  unfolding apply_def by blast

lemma function_apply_Pair: "⟦function(f); a ∈ domain(f)⟧ ⟹ ⟨a, f`a⟩ ∈ f"
  by (erule domainE) (simp add: function_apply_equality)

lemma apply_eq_the: "function(f) ⟹ f`a = (THE y. ⟨a,y⟩ ∈ f)"
proof (cases "a ∈ domain(f)")
  case True
  moreover assume "function(f)"
  ultimately show ?thesis
    by (intro the_equality [THEN sym] function_apply_Pair function_apply_equality [THEN sym])
next
  case False
  then have "¬ (∃!y. ⟨a,y⟩ ∈ f)" by blast
  with False show ?thesis by (simp only: apply_0 the_0 not_simps)
qed

lemma apply_Pair: "⟦f ∈ Pi(A,B); a ∈ A⟧ ⟹ ⟨a, f`a⟩ ∈ f"
  by (simp add: function_apply_Pair fun_is_function domain_of_fun)

lemma apply_type [TC]: "⟦f ∈ Pi(A,B); a ∈ A⟧ ⟹ f`a ∈ B(a)"
  by (rule range_type [OF apply_Pair])

lemma apply_funtype: "⟦f ∈ A → B; a ∈ A⟧ ⟹ f`a ∈ B"
  by (erule apply_type)

lemma apply_iff: "f ∈ Pi(A,B) ⟹ ⟨a,b⟩ ∈ f ⟷ a ∈ A ∧ f`a = b"
  by (blast intro: domain_type apply_equality apply_Pair)

lemma Pair_mem_PiD: "⟦⟨a,b⟩ ∈ f; f ∈ Pi(A,B)⟧ ⟹ a ∈ A ∧ b ∈ B(a) ∧ f`a = b"
  by (blast intro: domain_type range_type apply_equality)

lemma Pi_memberD: "⟦f ∈ Pi(A,B); c ∈ f⟧ ⟹ ∃x∈A. c = ⟨x, f`x⟩"
  by (frule fun_is_rel, drule subsetD, assumption) (auto simp add: apply_iff)

lemma Pi_type: "⟦f ∈ Pi(A,C); ⋀x. x ∈ A ⟹ f`x ∈ B(x)⟧ ⟹ f ∈ Pi(A,B)"
proof -
  assume f: "f ∈ Pi(A,C)" and values: "⋀x. x ∈ A ⟹ f`x ∈ B(x)"
  have "f ⊆ Sigma(A,B)" by (blast dest: Pi_memberD [OF f] intro: values)
  with f show "f ∈ Pi(A,B)" by (simp add: Pi_iff)
qed

lemma Pi_Collect_iff:
  "f ∈ Pi(A, λx. {y ∈ B(x). P(x,y)}) ⟷ f ∈ Pi(A,B) ∧ (∀x∈A. P(x, f`x))"
  by (blast intro: Pi_type dest: apply_type)

lemma Pi_weaken_type: "⟦f ∈ Pi(A,B); ⋀x. x ∈ A ⟹ B(x) ⊆ C(x)⟧ ⟹ f ∈ Pi(A,C)"
  by (rule Pi_type, assumption, rule subsetD [OF _ apply_type]) simp_all

lemma apply_rangeI: "⟦f ∈ Pi(A,B); a ∈ A⟧ ⟹ f`a ∈ range(f)"
  by (rule rangeI [OF apply_Pair])

lemma range_of_fun: "f ∈ Pi(A,B) ⟹ f ∈ A → range(f)"
  by (rule Pi_type, assumption, erule apply_rangeI)

section ‹Abstraction›

lemma lamI: "a ∈ A ⟹ ⟨a, b(a)⟩ ∈ (λx∈A. b(x))"
  unfolding lam_def by blast

lemma lamE: "⟦p ∈ (λx∈A. b(x)); ⋀x. ⟦x ∈ A; p = ⟨x, b(x)⟩⟧ ⟹ P⟧ ⟹ P"
  unfolding lam_def by blast

lemma lamD: "⟨a,c⟩ ∈ (λx∈A. b(x)) ⟹ c = b(a)"
  unfolding lam_def by blast

lemma function_lam: "function(λx∈A. b(x))"
  unfolding function_def lam_def by blast

lemma relation_lam: "relation(λx∈A. b(x))"
  unfolding relation_def lam_def by blast

lemma domain_lam [simp]: "domain(Lambda(A,b)) = A"
  unfolding lam_def by blast

lemma lam_type [TC, intro reserve]: "(⋀x. x ∈ A ⟹ b(x) ∈ B(x)) ⟹ (λx∈A. b(x)) ∈ Pi(A,B)"
  by (auto simp add: Pi_iff function_lam elim!: lamE)

lemma lam_funtype: "(λx∈A. b(x)) ∈ A → {b(x). x ∈ A}"
  by (rule lam_type) blast

lemma beta: "a ∈ A ⟹ (λx∈A. b(x))`a = b(a)"
  by (rule function_apply_equality [OF lamI function_lam])

lemma beta_if [simp]: "(λx∈A. b(x))`a = (if a ∈ A then b(a) else 0)"
  by (simp add: beta apply_0)

lemma lam_empty [simp]: "(λx∈0. b(x)) = 0"
  by (simp add: lam_def)

lemma lam_cong [cong]: "⟦A = A'; ⋀x. x ∈ A' ⟹ b(x) = b'(x)⟧ ⟹ Lambda(A,b) = Lambda(A',b')"
  by (simp add: lam_def)

lemma lam_theI:
  assumes unique: "⋀x. x ∈ A ⟹ ∃!y. Q(x,y)"
  shows "∃f. ∀x∈A. Q(x, f`x)"
  by (rule exI [where x = "λx∈A. THE y. Q(x,y)"]) (simp add: theI [OF unique])

lemma lam_eqE: "⟦(λx∈A. f(x)) = (λx∈A. g(x)); a ∈ A⟧ ⟹ f(a) = g(a)"
  by (rule lamD, erule subst, erule lamI)

section ‹Empty domains and ranges›

lemma Pi_empty1 [simp]: "Pi(0,A) = {0}"
  unfolding Pi_def function_def by blast

lemma singleton_fun [simp]: "{⟨a,b⟩} ∈ {a} → {b}"
  unfolding Pi_iff function_def by blast

lemma Pi_empty2 [simp]: "A → 0 = (if A = 0 then {0} else 0)"
  by (cases "A = 0") (simp, simp, blast dest: apply_type elim!: not_emptyE)

lemma fun_space_empty_iff [iff]: "A → X = 0 ⟷ X = 0 ∧ A ≠ 0"
proof (cases "X = 0")
  case False
  then obtain x where "x ∈ X" by (rule not_emptyE)
  then have "(λa∈A. x) ∈ A → X" by (rule lam_type)
  with False show ?thesis by (simp add: not_emptyI)
qed simp

section ‹Extensionality›

lemma fun_subset:
  assumes f: "f ∈ Pi(A,B)" and g: "g ∈ Pi(C,D)" and "A ⊆ C" and "⋀x. x ∈ A ⟹ f`x = g`x"
  shows "f ⊆ g"
proof (rule subsetI)
  fix p
  assume "p ∈ f"
  then obtain x where "x ∈ A" and "p = ⟨x, f`x⟩" by (blast dest: Pi_memberD [OF f])
  with ‹A ⊆ C› show "p ∈ g" by (simp add: assms(4) apply_Pair [OF g] subsetD)
qed

lemma fun_extension: "⟦f ∈ Pi(A,B); g ∈ Pi(A,D); ⋀x. x ∈ A ⟹ f`x = g`x⟧ ⟹ f = g"
  by (rule equalityI; erule fun_subset, assumption) simp_all

lemma eta [simp]: "f ∈ Pi(A,B) ⟹ (λx∈A. f`x) = f"
  by (rule fun_extension [OF lam_funtype], assumption) simp

lemma fun_extension_iff: "⟦f ∈ Pi(A,B); g ∈ Pi(A,C)⟧ ⟹ (∀a∈A. f`a = g`a) ⟷ f = g"
  by (blast intro: fun_extension)

lemma fun_subset_eq: "⟦f ∈ Pi(A,B); g ∈ Pi(A,C)⟧ ⟹ f ⊆ g ⟷ f = g"
proof (rule iffI)
  assume f: "f ∈ Pi(A,B)" and g: "g ∈ Pi(A,C)" and part: "f ⊆ g"
  from f g show "f = g"
    by (rule fun_extension) (erule apply_equality [OF subsetD [OF part apply_Pair [OF f]] g, THEN sym])
qed simp

lemma Pi_lamE:
  assumes major: "f ∈ Pi(A,B)" and minor: "⋀b. ⟦∀x∈A. b(x) ∈ B(x); f = (λx∈A. b(x))⟧ ⟹ P"
  shows P
  by (rule minor [OF _ eta [OF major, THEN sym]], rule ballI, erule apply_type [OF major])

section ‹Images under functions›

lemma image_lam: "C ⊆ A ⟹ (λx∈A. b(x)) `` C = {b(x). x ∈ C}"
  unfolding lam_def by blast

lemma image_function: "⟦function(f); C ⊆ domain(f)⟧ ⟹ f``C = {f`x. x ∈ C}"
  by (blast intro: function_apply_Pair function_apply_equality [THEN sym] del: domainE)

lemma Repfun_function_if:
  assumes f: "function(f)"
  shows "{f`x. x ∈ C} = (if C ⊆ domain(f) then f``C else cons(0, f``C))"
proof (cases "C ⊆ domain(f)")
  case True
  with f show ?thesis by (simp add: image_function)
next
  case False
  have "f``C = f``(C ∩ domain(f))" by blast
  also have "… = {f`x. x ∈ C ∩ domain(f)}" by (rule image_function [OF f Int_lower2])
  finally have inside: "f``C = {f`x. x ∈ C ∩ domain(f)}" .
  from False obtain c where "c ∈ C" and "c ∉ domain(f)" by blast
  then have "{f`x. x ∈ C} = cons(0, f``C)"
    unfolding inside by (blast intro: apply_0 apply_0 [THEN sym] del: domainE domainI)
  with False show ?thesis by simp
qed

lemma image_fun: "⟦f ∈ Pi(A,B); C ⊆ A⟧ ⟹ f``C = {f`x. x ∈ C}"
  by (simp add: image_function fun_is_function domain_of_fun)

lemma image_eq_UN: "⟦f ∈ Pi(A,B); C ⊆ A⟧ ⟹ f``C = (⋃x∈C. {f`x})"
  by (subst image_fun, assumption+) blast

lemma Pi_image_cons: "⟦f ∈ Pi(A,B); x ∈ A⟧ ⟹ f `` cons(x,y) = cons(f`x, f``y)"
  by (blast intro: apply_Pair apply_equality [THEN sym])

section ‹Restriction›

lemma restrict_iff: "z ∈ restrict(r,A) ⟷ z ∈ r ∧ (∃x∈A. ∃y. z = ⟨x,y⟩)"
  unfolding restrict_def by blast

lemma restrict_subset: "restrict(f,A) ⊆ f"
  unfolding restrict_def by blast

lemma relation_restrict [simp]: "relation(restrict(r,A))"
  unfolding restrict_def relation_def by blast

lemma function_restrictI: "function(f) ⟹ function(restrict(f,A))"
  by (erule function_subset, rule restrict_subset)

lemma domain_restrict [simp]: "domain(restrict(f,C)) = domain(f) ∩ C"
  unfolding restrict_def by blast

lemma restrict_type2: "⟦f ∈ Pi(C,B); A ⊆ C⟧ ⟹ restrict(f,A) ∈ Pi(A,B)"
  by (simp add: Pi_iff function_restrictI) (unfold restrict_def, blast)

lemma restrict: "restrict(f,A)`a = (if a ∈ A then f`a else 0)"
  by (cases "a ∈ A") (simp_all add: apply_def restrict_def, blast+)

lemma restrict_if [simp]: "restrict(f,A)`a = (if a ∈ A then f`a else 0)"
  by (rule restrict)

lemma restrict_empty [simp]: "restrict(f,0) = 0"
  unfolding restrict_def by blast

lemma restrict_restrict [simp]: "restrict(restrict(r,A),B) = restrict(r, A ∩ B)"
  unfolding restrict_def by blast

lemma restrict_idem: "f ⊆ Sigma(A,B) ⟹ restrict(f,A) = f"
  unfolding restrict_def by blast

lemma domain_restrict_idem: "⟦domain(r) ⊆ A; relation(r)⟧ ⟹ restrict(r,A) = r"
  unfolding restrict_def relation_def by blast

lemma domain_restrict_lam [simp]: "domain(restrict(Lambda(A,f),C)) = A ∩ C"
  by simp

lemma restrict_lam_eq: "A ⊆ C ⟹ restrict(λx∈C. b(x), A) = (λx∈A. b(x))"
  unfolding restrict_def lam_def by blast

lemma restrict_eq_lam: "⟦f ∈ Pi(C,B); A ⊆ C⟧ ⟹ restrict(f,A) = (λx∈A. f`x)"
  by (rule fun_extension [OF restrict_type2 lam_funtype], assumption+) simp

lemma fun_cons_restrict_eq: "f ∈ cons(a,b) → B ⟹ f = cons(⟨a, f`a⟩, restrict(f,b))"
  unfolding restrict_def by (blast intro: apply_Pair dest: Pi_memberD)

section ‹Unions of functions›

lemma function_Union:
  "⟦∀x∈S. function(x); ∀x∈S. ∀y∈S. x ⊆ y ∨ y ⊆ x⟧ ⟹ function(⋃(S))"
  unfolding function_def by blast

lemma fun_Union:
  assumes functions: "∀f∈S. ∃C D. f ∈ C → D" and chain: "∀f∈S. ∀y∈S. f ⊆ y ∨ y ⊆ f"
  shows "⋃(S) ∈ domain(⋃(S)) → range(⋃(S))"
proof (rule function_imp_Pi)
  from functions have "∀f∈S. function(f)" by (blast intro: fun_is_function)
  from this chain show "function(⋃(S))" by (rule function_Union)
  from functions show "relation(⋃(S))" unfolding relation_def by (blast dest: Pi_memberD)
qed

lemma gen_relation_Union: "(⋀f. f ∈ F ⟹ relation(f)) ⟹ relation(⋃(F))"
  by (simp add: relation_def)

lemmas Un_rls =
  Un_subset_iff SUM_Un_distrib1 prod_Un_distrib2
  subset_trans [OF _ Un_upper1] subset_trans [OF _ Un_upper2]

lemma function_disjoint_Un:
  "⟦function(f); function(g); domain(f) ∩ domain(g) = 0⟧ ⟹ function(f ∪ g)"
  unfolding function_def by blast

lemma fun_disjoint_Un: "⟦f ∈ A → B; g ∈ C → D; A ∩ C = 0⟧ ⟹ f ∪ g ∈ (A ∪ C) → (B ∪ D)"
proof -
  assume f: "f ∈ A → B" and g: "g ∈ C → D" and "A ∩ C = 0"
  then have "function(f ∪ g)" by (simp add: function_disjoint_Un fun_is_function domain_of_fun)
  moreover from fun_is_rel [OF f] fun_is_rel [OF g] have "f ∪ g ⊆ (A ∪ C) × (B ∪ D)" by blast
  moreover from f g have "domain(f ∪ g) = A ∪ C" by (simp add: domain_of_fun)
  ultimately show ?thesis by (simp only: Pi_iff) simp
qed

lemma fun_disjoint_apply1: "a ∉ domain(g) ⟹ (f ∪ g)`a = f`a"
  unfolding apply_def by blast

lemma fun_disjoint_apply2: "c ∉ domain(f) ⟹ (f ∪ g)`c = g`c"
  unfolding apply_def by blast

section ‹Extension by one point›

lemma fun_extend: "⟦f ∈ A → B; c ∉ A⟧ ⟹ cons(⟨c,b⟩, f) ∈ cons(c,A) → cons(b,B)"
proof -
  assume f: "f ∈ A → B" and "c ∉ A"
  then have "{c} ∩ A = 0" by blast
  from fun_disjoint_Un [OF singleton_fun f this] show ?thesis by (simp add: cons_eq)
qed

lemma fun_extend3: "⟦f ∈ A → B; c ∉ A; b ∈ B⟧ ⟹ cons(⟨c,b⟩, f) ∈ cons(c,A) → B"
  by (rule fun_weaken_type [OF fun_extend], assumption+) blast

lemma extend_apply: "c ∉ domain(f) ⟹ cons(⟨c,b⟩, f)`a = (if a = c then b else f`a)"
  by (cases "a = c") (simp_all add: apply_def, blast+)

lemma fun_extend_apply [simp]:
  "⟦f ∈ A → B; c ∉ A⟧ ⟹ cons(⟨c,b⟩, f)`a = (if a = c then b else f`a)"
  by (rule extend_apply) (simp add: domain_of_fun)

lemma singleton_apply [simp]: "{⟨a,b⟩}`a = b"
  by (simp add: extend_apply)

lemma cons_fun_eq: "c ∉ A ⟹ cons(c,A) → B = (⋃f ∈ A → B. ⋃b∈B. {cons(⟨c,b⟩, f)})"
proof (rule equalityI [OF subsetI])
  fix g
  assume g: "g ∈ cons(c,A) → B"
  have "restrict(g,A) ∈ A → B" by (rule restrict_type2 [OF g]) blast
  moreover have "g`c ∈ B" by (rule apply_funtype [OF g consI1])
  moreover have "g ∈ {cons(⟨c, g`c⟩, restrict(g,A))}"
    by (rule singleton_iff [THEN iffD2, OF fun_cons_restrict_eq [OF g]])
  ultimately show "g ∈ (⋃f ∈ A → B. ⋃b∈B. {cons(⟨c,b⟩, f)})" by (intro UN_I)
qed (blast intro: fun_extend3)

lemma succ_fun_eq: "succ(n) → B = (⋃f ∈ n → B. ⋃b∈B. {cons(⟨n,b⟩, f)})"
  unfolding succ_def by (rule cons_fun_eq [OF mem_not_refl])

section ‹Update at one point›

definition update :: "[i,i,i] ⇒ i"  (‹_'(_ := _')› [1000,0,0] 900)
  where "update(f,a,b) ≡ λx∈cons(a, domain(f)). if x = a then b else f`x"

lemma update_apply [simp]: "update(f,x,y)`z = (if z = x then y else f`z)"
  by (simp add: update_def apply_0)

lemma domain_update [simp]: "domain(update(f,x,y)) = cons(x, domain(f))"
  by (simp add: update_def)

lemma update_type: "⟦f ∈ Pi(A,B); x ∈ A; y ∈ B(x)⟧ ⟹ update(f,x,y) ∈ Pi(A,B)"
  by (simp add: update_def domain_of_fun cons_absorb lam_type)

lemma update_idem: "⟦f`x = y; f ∈ Pi(A,B); x ∈ A⟧ ⟹ update(f,x,y) = f"
  by (rule fun_extension [OF update_type], assumption+) auto

declare update_idem [OF refl, simp]

section ‹Monotonicity›

subsection ‹Sets and families›

lemma Replace_mono: "A ⊆ B ⟹ Replace(A,P) ⊆ Replace(B,P)"
  by (blast elim!: ReplaceE)

lemma RepFun_mono: "A ⊆ B ⟹ {f(x). x ∈ A} ⊆ {f(x). x ∈ B}"
  by blast

lemma Pow_mono: "A ⊆ B ⟹ Pow(A) ⊆ Pow(B)"
  by blast

lemma Union_mono: "A ⊆ B ⟹ ⋃(A) ⊆ ⋃(B)"
  by blast

lemma UN_mono: "⟦A ⊆ C; ⋀x. x ∈ A ⟹ B(x) ⊆ D(x)⟧ ⟹ (⋃x∈A. B(x)) ⊆ (⋃x∈C. D(x))"
  by (rule UN_least, rule subset_trans [OF _ UN_upper [OF subsetD]]) simp_all

lemma Inter_anti_mono: "⟦A ⊆ B; A ≠ 0⟧ ⟹ ⋂(B) ⊆ ⋂(A)"
  by blast

lemma cons_mono: "C ⊆ D ⟹ cons(a,C) ⊆ cons(a,D)"
  by blast

lemma Un_mono: "⟦A ⊆ C; B ⊆ D⟧ ⟹ A ∪ B ⊆ C ∪ D"
  by blast

lemma Int_mono: "⟦A ⊆ C; B ⊆ D⟧ ⟹ A ∩ B ⊆ C ∩ D"
  by blast

lemma Diff_mono: "⟦A ⊆ C; D ⊆ B⟧ ⟹ A - B ⊆ C - D"
  by blast

subsection ‹Products, sums and function spaces›

lemma Sigma_mono: "⟦A ⊆ C; ⋀x. x ∈ A ⟹ B(x) ⊆ D(x)⟧ ⟹ Sigma(A,B) ⊆ Sigma(C,D)"
  by (blast intro: subsetD)

lemma sum_mono: "⟦A ⊆ C; B ⊆ D⟧ ⟹ A + B ⊆ C + D"
  by blast

lemma Pi_mono: "B ⊆ C ⟹ A → B ⊆ A → C"
  by (rule subsetI, erule fun_weaken_type)

lemma lam_mono: "A ⊆ B ⟹ Lambda(A,c) ⊆ Lambda(B,c)"
  unfolding lam_def by (erule RepFun_mono)

subsection ‹Relations›

lemma converse_mono: "r ⊆ s ⟹ converse(r) ⊆ converse(s)"
  by blast

lemma domain_mono: "r ⊆ s ⟹ domain(r) ⊆ domain(s)"
  by blast

lemma range_mono: "r ⊆ s ⟹ range(r) ⊆ range(s)"
  by blast

lemma field_mono: "r ⊆ s ⟹ field(r) ⊆ field(s)"
  by blast

lemmas domain_rel_subset = subset_trans [OF domain_mono domain_subset]
lemmas range_rel_subset = subset_trans [OF range_mono range_subset]

lemma field_rel_subset: "r ⊆ A × A ⟹ field(r) ⊆ A"
  by blast

lemma image_pair_mono: "⟦⋀x y. ⟨x,y⟩ ∈ r ⟹ ⟨x,y⟩ ∈ s; A ⊆ B⟧ ⟹ r``A ⊆ s``B"
  by blast

lemma vimage_pair_mono: "⟦⋀x y. ⟨x,y⟩ ∈ r ⟹ ⟨x,y⟩ ∈ s; A ⊆ B⟧ ⟹ r-``A ⊆ s-``B"
  by blast

lemma image_mono: "⟦r ⊆ s; A ⊆ B⟧ ⟹ r``A ⊆ s``B"
  by blast

lemma vimage_mono: "⟦r ⊆ s; A ⊆ B⟧ ⟹ r-``A ⊆ s-``B"
  by blast

subsection ‹Formulas›

text ‹With these rules the monotonicity of an inductive definition follows from its shape.›

lemma Collect_mono: "⟦A ⊆ B; ⋀x. x ∈ A ⟹ P(x) ⟶ Q(x)⟧ ⟹ Collect(A,P) ⊆ Collect(B,Q)"
  by (blast intro: mp)

lemma conj_mono: "⟦P1 ⟶ Q1; P2 ⟶ Q2⟧ ⟹ P1 ∧ P2 ⟶ Q1 ∧ Q2"
  by blast

lemma disj_mono: "⟦P1 ⟶ Q1; P2 ⟶ Q2⟧ ⟹ P1 ∨ P2 ⟶ Q1 ∨ Q2"
  by blast

lemma imp_mono: "⟦Q1 ⟶ P1; P2 ⟶ Q2⟧ ⟹ (P1 ⟶ P2) ⟶ (Q1 ⟶ Q2)"
  by blast

lemma ex_mono: "(⋀x. P(x) ⟶ Q(x)) ⟹ (∃x. P(x)) ⟶ (∃x. Q(x))"
  by (blast intro: mp)

lemma all_mono: "(⋀x. P(x) ⟶ Q(x)) ⟹ (∀x. P(x)) ⟶ (∀x. Q(x))"
  by (blast intro: mp)

lemmas basic_monos =
  subset_refl imp_refl disj_mono conj_mono ex_mono Collect_mono Part_mono in_mono

section ‹Bounded quantifiers over an image›

lemma bex_image_simp: "⟦f ∈ Pi(X,Y); A ⊆ X⟧ ⟹ (∃x∈f``A. P(x)) ⟷ (∃x∈A. P(f`x))"
  by (simp add: image_fun)

lemma ball_image_simp: "⟦f ∈ Pi(X,Y); A ⊆ X⟧ ⟹ (∀x∈f``A. P(x)) ⟷ (∀x∈A. P(f`x))"
  by (simp add: image_fun)

end
