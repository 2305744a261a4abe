(* Composition of relations, the identity, and injections, surjections and bijections. *)

theory Perm
imports func
begin

definition comp :: "[i,i] ⇒ i"  (infixr ‹O› 60)
  where "r O s ≡ {xz ∈ domain(s) × range(r). ∃x y z. xz = ⟨x,z⟩ ∧ ⟨x,y⟩ ∈ s ∧ ⟨y,z⟩ ∈ r}"

definition id :: "i ⇒ i"
  where "id(A) ≡ λx∈A. x"

definition inj :: "[i,i] ⇒ i"
  where "inj(A,B) ≡ {f ∈ A → B. ∀w∈A. ∀x∈A. f`w = f`x ⟶ w = x}"

definition surj :: "[i,i] ⇒ i"
  where "surj(A,B) ≡ {f ∈ A → B. ∀y∈B. ∃x∈A. f`x = y}"

definition bij :: "[i,i] ⇒ i"
  where "bij(A,B) ≡ inj(A,B) ∩ surj(A,B)"

section ‹Surjections›

lemma surj_is_fun: "f ∈ surj(A,B) ⟹ f ∈ A → B"
  unfolding surj_def by (erule CollectD1)

lemma fun_is_surj: "f ∈ Pi(A,B) ⟹ f ∈ surj(A, range(f))"
  unfolding surj_def by (blast intro: range_of_fun dest: Pair_mem_PiD)

lemma surj_range: "f ∈ surj(A,B) ⟹ range(f) = B"
  unfolding surj_def by (blast intro: apply_Pair range_type)

lemma f_imp_surjective:
  "⟦f ∈ A → B; ⋀y. y ∈ B ⟹ d(y) ∈ A; ⋀y. y ∈ B ⟹ f`d(y) = y⟧ ⟹ f ∈ surj(A,B)"
  unfolding surj_def by blast

lemma lam_surjective:
  "⟦⋀x. x ∈ A ⟹ c(x) ∈ B; ⋀y. y ∈ B ⟹ d(y) ∈ A; ⋀y. y ∈ B ⟹ c(d(y)) = y⟧
   ⟹ (λx∈A. c(x)) ∈ surj(A,B)"
  by (rule f_imp_surjective [where d = d]) (simp_all add: lam_type)

theorem cantor_surj: "f ∉ surj(A, Pow(A))"
proof (rule notI)
  assume "f ∈ surj(A, Pow(A))"
  then have "∀S∈Pow(A). ∃x∈A. f`x = S" unfolding surj_def by (rule CollectD2)
  moreover have "{x ∈ A. x ∉ f`x} ∈ Pow(A)" by blast
  ultimately have "∃a∈A. f`a = {x ∈ A. x ∉ f`x}" by (rule bspec)
  then show False by (blast elim: equalityCE)
qed

section ‹Injections›

lemma inj_is_fun: "f ∈ inj(A,B) ⟹ f ∈ A → B"
  unfolding inj_def by (erule CollectD1)

lemma inj_apply_equality: "⟦f ∈ inj(A,B); f`a = f`b; a ∈ A; b ∈ A⟧ ⟹ a = b"
  unfolding inj_def by blast

lemma inj_equality: "⟦⟨a,b⟩ ∈ f; ⟨c,b⟩ ∈ f; f ∈ inj(A,B)⟧ ⟹ a = c"
  by (rule inj_apply_equality, assumption) (simp_all add: apply_iff [OF inj_is_fun])

lemma f_imp_injective: "⟦f ∈ A → B; ∀x∈A. d(f`x) = x⟧ ⟹ f ∈ inj(A,B)"
  unfolding inj_def
  by (intro CollectI ballI impI, assumption, erule box_equals [OF subst_context [where t = d]]) blast+

lemma lam_injective:
  "⟦⋀x. x ∈ A ⟹ c(x) ∈ B; ⋀x. x ∈ A ⟹ d(c(x)) = x⟧ ⟹ (λx∈A. c(x)) ∈ inj(A,B)"
  by (rule f_imp_injective [where d = d]) (simp_all add: lam_type)

lemma inj_weaken_type: "⟦f ∈ inj(A,B); B ⊆ D⟧ ⟹ f ∈ inj(A,D)"
  unfolding inj_def by (blast intro: fun_weaken_type)

section ‹Bijections›

lemma bij_is_inj: "f ∈ bij(A,B) ⟹ f ∈ inj(A,B)"
  unfolding bij_def by (erule IntD1)

lemma bij_is_surj: "f ∈ bij(A,B) ⟹ f ∈ surj(A,B)"
  unfolding bij_def by (erule IntD2)

lemma bij_is_fun: "f ∈ bij(A,B) ⟹ f ∈ A → B"
  by (rule inj_is_fun [OF bij_is_inj])

lemma lam_bijective:
  "⟦⋀x. x ∈ A ⟹ c(x) ∈ B; ⋀y. y ∈ B ⟹ d(y) ∈ A;
    ⋀x. x ∈ A ⟹ d(c(x)) = x; ⋀y. y ∈ B ⟹ c(d(y)) = y⟧
   ⟹ (λx∈A. c(x)) ∈ bij(A,B)"
  unfolding bij_def
  by (intro IntI lam_injective [where d = d] lam_surjective [where d = d]) simp_all

lemma RepFun_bijective:
  assumes unique: "∀y∈x. ∃!y'. f(y') = f(y)"
  shows "(λz∈{f(y). y ∈ x}. THE y. f(y) = z) ∈ bij({f(y). y ∈ x}, x)"
proof -
  have inverse: "(THE y'. f(y') = f(y)) = y" if "y ∈ x" for y
    by (rule the_equality2 [OF bspec [OF unique that] refl])
  show ?thesis by (rule lam_bijective [where d = f]) (auto simp add: inverse)
qed

lemma inj_bij_range: "f ∈ inj(A,B) ⟹ f ∈ bij(A, range(f))"
  unfolding bij_def inj_def by (blast intro: fun_is_surj range_of_fun)

section ‹The identity›

lemma idI [intro!]: "a ∈ A ⟹ ⟨a,a⟩ ∈ id(A)"
  unfolding id_def by (erule lamI)

lemma idE [elim!]: "⟦p ∈ id(A); ⋀x. ⟦x ∈ A; p = ⟨x,x⟩⟧ ⟹ P⟧ ⟹ P"
  unfolding id_def by (erule lamE) blast

lemma id_iff [simp]: "⟨x,y⟩ ∈ id(A) ⟷ x = y ∧ y ∈ A"
  by blast

lemma id_type: "id(A) ∈ A → A"
  unfolding id_def by (rule lam_type)

lemma id_conv [simp]: "x ∈ A ⟹ id(A)`x = x"
  by (simp add: id_def)

lemma id_mono: "A ⊆ B ⟹ id(A) ⊆ id(B)"
  by blast

lemma id_subset_inj: "A ⊆ B ⟹ id(A) ∈ inj(A,B)"
  by (simp add: inj_def fun_weaken_type [OF id_type])

lemmas id_inj = subset_refl [THEN id_subset_inj]

lemma id_surj: "id(A) ∈ surj(A,A)"
  by (simp add: surj_def id_type)

lemma id_bij: "id(A) ∈ bij(A,A)"
  by (simp add: bij_def id_inj id_surj)

lemma subset_iff_id: "A ⊆ B ⟷ id(A) ∈ A → B"
  by (blast intro: fun_weaken_type [OF id_type] range_type [OF idI])

section ‹Inverses›

lemma inj_converse_fun: "f ∈ inj(A,B) ⟹ converse(f) ∈ range(f) → A"
  using fun_is_rel [OF inj_is_fun, of f A B] inj_equality [of _ _ f _ A B]
  unfolding Pi_iff function_def by blast

lemma left_inverse_lemma: "⟦f ∈ A → B; converse(f) ∈ C → A; a ∈ A⟧ ⟹ converse(f)`(f`a) = a"
  by (rule apply_equality [OF converseI [OF apply_Pair]])

lemma left_inverse [simp]: "⟦f ∈ inj(A,B); a ∈ A⟧ ⟹ converse(f)`(f`a) = a"
  by (rule left_inverse_lemma [OF inj_is_fun inj_converse_fun])

lemma left_inverse_eq: "⟦f ∈ inj(A,B); f`x = y; x ∈ A⟧ ⟹ converse(f)`y = x"
  by (erule subst, erule left_inverse)

lemmas left_inverse_bij = bij_is_inj [THEN left_inverse]

lemma right_inverse_lemma: "⟦f ∈ A → B; converse(f) ∈ C → A; b ∈ C⟧ ⟹ f`(converse(f)`b) = b"
  by (rule apply_equality [OF converseD [OF apply_Pair]])

lemma right_inverse [simp]: "⟦f ∈ inj(A,B); b ∈ range(f)⟧ ⟹ f`(converse(f)`b) = b"
  by (rule right_inverse_lemma [OF inj_is_fun inj_converse_fun])

lemma right_inverse_bij: "⟦f ∈ bij(A,B); b ∈ B⟧ ⟹ f`(converse(f)`b) = b"
  by (rule right_inverse, erule bij_is_inj) (simp add: surj_range [OF bij_is_surj])

lemma inj_converse_inj: "f ∈ inj(A,B) ⟹ converse(f) ∈ inj(range(f), A)"
  by (rule f_imp_injective [where d = "λx. f`x"], erule inj_converse_fun) simp

lemma inj_converse_surj: "f ∈ inj(A,B) ⟹ converse(f) ∈ surj(range(f), A)"
  by (rule f_imp_surjective [where d = "λx. f`x"], erule inj_converse_fun)
    (simp_all add: apply_rangeI [OF inj_is_fun])

lemma bij_converse_bij [TC]:
  assumes f: "f ∈ bij(A,B)"
  shows "converse(f) ∈ bij(B,A)"
proof -
  from bij_is_inj [OF f] have "converse(f) ∈ bij(range(f), A)"
    unfolding bij_def by (intro IntI inj_converse_inj inj_converse_surj)
  then show ?thesis unfolding surj_range [OF bij_is_surj [OF f]] .
qed

section ‹Composition of relations›

lemma compI [intro]: "⟦⟨a,b⟩ ∈ s; ⟨b,c⟩ ∈ r⟧ ⟹ ⟨a,c⟩ ∈ r O s"
  unfolding comp_def by blast

lemma compE [elim!]: "⟦xz ∈ r O s; ⋀x y z. ⟦xz = ⟨x,z⟩; ⟨x,y⟩ ∈ s; ⟨y,z⟩ ∈ r⟧ ⟹ P⟧ ⟹ P"
  unfolding comp_def by blast

lemma compEpair: "⟦⟨a,c⟩ ∈ r O s; ⋀y. ⟦⟨a,y⟩ ∈ s; ⟨y,c⟩ ∈ r⟧ ⟹ P⟧ ⟹ P"
  by blast

lemma converse_comp: "converse(R O S) = converse(S) O converse(R)"
  by blast

lemma range_comp: "range(r O s) ⊆ range(r)"
  by blast

lemma range_comp_eq: "domain(r) ⊆ range(s) ⟹ range(r O s) = range(r)"
  by blast

lemma domain_comp: "domain(r O s) ⊆ domain(s)"
  by blast

lemma domain_comp_eq: "range(s) ⊆ domain(r) ⟹ domain(r O s) = domain(s)"
  by blast

lemma image_comp: "(r O s)``A = r``(s``A)"
  by blast

lemma comp_mono: "⟦r' ⊆ r; s' ⊆ s⟧ ⟹ r' O s' ⊆ r O s"
  by blast

lemma comp_rel: "⟦s ⊆ A × B; r ⊆ B × C⟧ ⟹ r O s ⊆ A × C"
  by blast

lemma comp_assoc: "(r O s) O t = r O (s O t)"
  by blast

lemma left_comp_id: "r ⊆ A × B ⟹ id(B) O r = r"
  by blast

lemma right_comp_id: "r ⊆ A × B ⟹ r O id(A) = r"
  by blast

lemma inj_inj_range: "f ∈ inj(A,B) ⟹ f ∈ inj(A, range(f))"
  by (rule bij_is_inj [OF inj_bij_range])

section ‹Composition of functions›

lemma comp_function: "⟦function(g); function(f)⟧ ⟹ function(f O g)"
  unfolding function_def by blast

lemma comp_fun:
  assumes g: "g ∈ A → B" and f: "f ∈ B → C"
  shows "f O g ∈ A → C"
  unfolding Pi_iff
proof (intro conjI)
  show "function(f O g)" by (rule comp_function [OF fun_is_function [OF g] fun_is_function [OF f]])
  show "f O g ⊆ A × C" by (rule comp_rel [OF fun_is_rel [OF g] fun_is_rel [OF f]])
  show "A ⊆ domain(f O g)"
    by (blast intro: apply_Pair [OF g] apply_Pair [OF f] apply_funtype [OF g])
qed

lemma comp_fun_apply [simp]:
  assumes g: "g ∈ A → B" and "a ∈ A"
  shows "(f O g)`a = f`(g`a)"
proof -
  from assms have "g``{a} = {g`a}" by (simp add: Pi_image_cons)
  then show ?thesis by (simp only: apply_def [of "f O g"] apply_def [of f] image_comp)
qed

lemma comp_lam:
  "(⋀x. x ∈ A ⟹ b(x) ∈ B) ⟹ (λy∈B. c(y)) O (λx∈A. b(x)) = (λx∈A. c(b(x)))"
  unfolding lam_def by blast

lemma comp_inj: "⟦g ∈ inj(A,B); f ∈ inj(B,C)⟧ ⟹ f O g ∈ inj(A,C)"
  by (frule inj_is_fun [of g], frule inj_is_fun [of f],
      rule f_imp_injective [where d = "λz. converse(g)`(converse(f)`z)"], erule comp_fun)
    simp_all

lemma comp_surj:
  assumes g: "g ∈ surj(A,B)" and f: "f ∈ surj(B,C)"
  shows "f O g ∈ surj(A,C)"
proof -
  have "range(f O g) = C"
    by (simp add: range_comp_eq domain_of_fun [OF surj_is_fun [OF f]]
        surj_range [OF f] surj_range [OF g])
  with fun_is_surj [OF comp_fun [OF surj_is_fun [OF g] surj_is_fun [OF f]]] show ?thesis by simp
qed

lemma comp_bij: "⟦g ∈ bij(A,B); f ∈ bij(B,C)⟧ ⟹ f O g ∈ bij(A,C)"
  unfolding bij_def by (blast intro: comp_inj comp_surj)

subsection ‹What a composite says about its factors›

lemma comp_mem_injD1: "⟦f O g ∈ inj(A,C); g ∈ A → B; f ∈ B → C⟧ ⟹ g ∈ inj(A,B)"
  by (simp add: inj_def)

lemma comp_mem_injD2: "⟦f O g ∈ inj(A,C); g ∈ surj(A,B); f ∈ B → C⟧ ⟹ f ∈ inj(B,C)"
proof -
  assume composite: "f O g ∈ inj(A,C)" and g: "g ∈ surj(A,B)" and f: "f ∈ B → C"
  from composite surj_is_fun [OF g] have "∀u∈A. ∀v∈A. f`(g`u) = f`(g`v) ⟶ u = v"
    by (simp add: inj_def)
  with f g show ?thesis unfolding inj_def surj_def by blast
qed

lemma comp_mem_surjD1: "⟦f O g ∈ surj(A,C); g ∈ A → B; f ∈ B → C⟧ ⟹ f ∈ surj(B,C)"
  by (simp add: surj_def) (blast intro: apply_funtype)

lemma comp_mem_surjD2:
  assumes composite: "f O g ∈ surj(A,C)" and g: "g ∈ A → B" and f: "f ∈ inj(B,C)"
  shows "g ∈ surj(A,B)"
proof -
  from composite g have "∀z∈C. ∃x∈A. f`(g`x) = z" by (simp add: surj_def)
  then have "∀y∈B. ∃x∈A. f`(g`x) = f`y" by (blast intro: apply_funtype [OF inj_is_fun [OF f]])
  with g show ?thesis
    unfolding surj_def by (blast intro: inj_apply_equality [OF f] apply_funtype)
qed

subsection ‹Composites that are the identity›

lemma left_comp_inverse: "f ∈ inj(A,B) ⟹ converse(f) O f = id(A)"
  by (frule inj_is_fun) (blast intro: apply_Pair dest: inj_equality domain_type)

lemma right_comp_inverse: "f ∈ surj(A,B) ⟹ f O converse(f) = id(B)"
  unfolding surj_def by (blast intro: apply_Pair dest: apply_equality2 range_type)

lemma comp_eq_id_iff: "⟦f ∈ A → B; g ∈ B → A⟧ ⟹ f O g = id(B) ⟷ (∀y∈B. f`(g`y) = y)"
  by (simp add: fun_extension_iff [OF comp_fun id_type, THEN iff_sym])

lemma fg_imp_bijective: "⟦f ∈ A → B; g ∈ B → A; f O g = id(B); g O f = id(A)⟧ ⟹ f ∈ bij(A,B)"
  unfolding bij_def
  by (intro IntI comp_mem_injD1 [of g f A A B] comp_mem_surjD1 [of f g B B A])
    (simp_all add: id_inj id_surj)

lemma nilpotent_imp_bijective: "⟦f ∈ A → A; f O f = id(A)⟧ ⟹ f ∈ bij(A,A)"
  by (rule fg_imp_bijective)

lemma invertible_imp_bijective: "⟦converse(f) ∈ B → A; f ∈ A → B⟧ ⟹ f ∈ bij(A,B)"
  by (rule fg_imp_bijective, assumption+)
    (simp_all add: comp_eq_id_iff left_inverse_lemma right_inverse_lemma)

section ‹Unions›

lemma inj_disjoint_Un:
  assumes f: "f ∈ inj(A,B)" and g: "g ∈ inj(C,D)" and disjoint: "B ∩ D = 0"
  shows "(λa∈A ∪ C. if a ∈ A then f`a else g`a) ∈ inj(A ∪ C, B ∪ D)"
proof -
  note values = apply_funtype [OF inj_is_fun [OF f]] apply_funtype [OF inj_is_fun [OF g]]
  from disjoint have outside: "g`c ∉ B" if "c ∈ C" for c using values(2) [OF that] by blast
  from f g show ?thesis
    by (intro lam_injective [where d = "λz. if z ∈ B then converse(f)`z else converse(g)`z"])
      (auto simp add: values outside)
qed

lemma surj_disjoint_Un:
  assumes f: "f ∈ surj(A,B)" and g: "g ∈ surj(C,D)" and disjoint: "A ∩ C = 0"
  shows "f ∪ g ∈ surj(A ∪ C, B ∪ D)"
  using fun_is_surj [OF fun_disjoint_Un [OF surj_is_fun [OF f] surj_is_fun [OF g] disjoint]]
  by (simp add: surj_range [OF f] surj_range [OF g])

lemma bij_disjoint_Un:
  "⟦f ∈ bij(A,B); g ∈ bij(C,D); A ∩ C = 0; B ∩ D = 0⟧ ⟹ f ∪ g ∈ bij(A ∪ C, B ∪ D)"
proof (rule invertible_imp_bijective)
  assume f: "f ∈ bij(A,B)" and g: "g ∈ bij(C,D)" and "A ∩ C = 0" and "B ∩ D = 0"
  from bij_is_fun [OF f] bij_is_fun [OF g] ‹A ∩ C = 0› show "f ∪ g ∈ A ∪ C → B ∪ D"
    by (rule fun_disjoint_Un)
  from bij_is_fun [OF bij_converse_bij [OF f]] bij_is_fun [OF bij_converse_bij [OF g]] ‹B ∩ D = 0›
  show "converse(f ∪ g) ∈ B ∪ D → A ∪ C" unfolding converse_Un by (rule fun_disjoint_Un)
qed

section ‹Restrictions›

lemma surj_image: "f ∈ Pi(A,B) ⟹ f ∈ surj(A, f``A)"
  by (subgoal_tac "f``A = range(f)") (simp add: fun_is_surj, blast intro: domain_type)

lemma surj_image_eq: "f ∈ surj(A,B) ⟹ f``A = B"
  by (rule trans [OF sym [OF surj_range] surj_range], erule surj_image [OF surj_is_fun])

lemma restrict_image [simp]: "restrict(f,A) `` B = f `` (A ∩ B)"
  unfolding restrict_def by blast

lemma restrict_inj: "⟦f ∈ inj(A,B); C ⊆ A⟧ ⟹ restrict(f,C) ∈ inj(C,B)"
  by (rule f_imp_injective [where d = "λy. converse(f)`y"], erule restrict_type2 [OF inj_is_fun])
    (simp_all add: subsetD)

lemma restrict_surj: "⟦f ∈ Pi(A,B); C ⊆ A⟧ ⟹ restrict(f,C) ∈ surj(C, f``C)"
  by (drule surj_image [OF restrict_type2], assumption) simp

lemma restrict_bij: "⟦f ∈ inj(A,B); C ⊆ A⟧ ⟹ restrict(f,C) ∈ bij(C, f``C)"
proof -
  assume f: "f ∈ inj(A,B)" and part: "C ⊆ A"
  from inj_bij_range [OF restrict_inj [OF f part]] show ?thesis
    unfolding surj_range [OF restrict_surj [OF inj_is_fun [OF f] part]] .
qed

section ‹One point less, or one more›

lemma inj_succ_restrict: "f ∈ inj(succ(m), A) ⟹ restrict(f,m) ∈ inj(m, A - {f`m})"
proof -
  assume f: "f ∈ inj(succ(m), A)"
  have "f``m ⊆ A - {f`m}"
    unfolding image_fun [OF inj_is_fun [OF f] subset_succI]
    by (blast intro: apply_funtype [OF inj_is_fun [OF f]] dest: inj_apply_equality [OF f]
        elim: mem_irrefl)
  with bij_is_inj [OF restrict_bij [OF f subset_succI]] show ?thesis by (rule inj_weaken_type)
qed

lemma inj_extend:
  assumes f: "f ∈ inj(A,B)" and "a ∉ A" and "b ∉ B"
  shows "cons(⟨a,b⟩, f) ∈ inj(cons(a,A), cons(b,B))"
proof (rule f_imp_injective [where d = "λy. if y = b then a else converse(f)`y"])
  from inj_is_fun [OF f] ‹a ∉ A› show "cons(⟨a,b⟩, f) ∈ cons(a,A) → cons(b,B)"
    by (rule fun_extend)
  from ‹b ∉ B› have "∀x∈A. f`x ≠ b" by (blast dest: apply_funtype [OF inj_is_fun [OF f]])
  with f inj_is_fun [OF f] ‹a ∉ A›
  show "∀x∈cons(a,A). (if cons(⟨a,b⟩, f)`x = b then a else converse(f)`(cons(⟨a,b⟩, f)`x)) = x"
    by auto
qed

end
