(* Sets, relations and functions, each by one call of a classical method. *)

theory Set_Reasoning
imports ZF
begin

section ‹Sets›

lemma join_characterised: "X = Y ∪ Z ⟷ Y ⊆ X ∧ Z ⊆ X ∧ (∀V. Y ⊆ V ∧ Z ⊆ V ⟶ X ⊆ V)"
  by (blast intro!: equalityI)

lemma meet_characterised: "X = Y ∩ Z ⟷ X ⊆ Y ∧ X ⊆ Z ∧ (∀V. V ⊆ Y ∧ V ⊆ Z ⟶ V ⊆ X)"
  by (blast intro!: equalityI)

lemma at_most_one_member: "∀x∈S. ∀y∈S. x ⊆ y ⟹ ∃z. S ⊆ {z}" by blast

lemma union_within_members: "∀x∈S. ⋃S ⊆ x ⟹ ∃z. S ⊆ {z}" by blast

lemma cantor: "∃S∈Pow(A). ∀x∈A. f(x) ≠ S"
  by (rule bexI [where x = "{x∈A. x ∉ f(x)}"]) (blast elim: equalityCE)+

lemma doubletons: "{a,b} = {c,d} ⟷ a = c ∧ b = d ∨ a = d ∧ b = c"
  by (blast elim: equalityE)

lemma modular_only_if: "(A ∩ B) ∪ C = A ∩ (B ∪ C) ⟷ C ⊆ A" by (blast elim: equalityE)

lemma difference_twice: "C ⊆ A ⟹ A - (A - C) = C" by blast

lemma power_of_cons: "Pow(cons(a,A)) ⊆ Pow(A) ∪ {cons(a,X). X∈Pow(A)}"
  apply (rule subsetI, case_tac "a ∈ x")
   apply (rule UnI2, rule_tac a = "x - {a}" in RepFun_eqI)
    apply blast+
  done

lemma union_of_power: "⋃(Pow(A)) = A" by blast

lemma power_of_empty: "Pow(0) = {0}" by blast

lemma family_over_join: "(⋃i∈A ∪ B. C(i)) = (⋃i∈A. C(i)) ∪ (⋃i∈B. C(i))" by fast

lemma family_over_family: "(⋃x∈(⋃y∈A. B(y)). C(x)) = (⋃y∈A. ⋃x∈B(y). C(x))" by best

lemma meets_distribute:
  "⟦i ∈ I; j ∈ J⟧ ⟹ (⋂i∈I. A(i)) ∪ (⋂j∈J. B(j)) = (⋂i∈I. ⋂j∈J. A(i) ∪ B(j))"
  by blast

lemma inter_antitone: "⟦A ⊆ B; A ≠ 0⟧ ⟹ ⋂B ⊆ ⋂A" by blast

lemma nonempty: "A ≠ 0 ⟷ (∃x. x ∈ A)" by blast

lemma separation_of_image: "{y ∈ {f(x). x∈A}. P(y)} = {f(x). x ∈ {x∈A. P(f(x))}}" by blast

lemma replacement_as_image: "{y. x∈A, y = f(x)} = {f(x). x∈A}" by blast

lemma description: "(THE x. x ∈ {a}) = a" by blast

section ‹Relations›

lemma product_empty: "A × B = 0 ⟷ A = 0 ∨ B = 0" by blast

lemma product_of_families: "(⋃x∈A. B(x)) × C = (⋃x∈A. B(x) × C)" by blast

lemma converse_twice: "r ⊆ A × B ⟹ converse(converse(r)) = r" by blast

lemma domain_of_composition: "domain(r O s) = s -`` domain(r)" by blast

lemma composition_over_join: "r O (s ∪ t) = (r O s) ∪ (r O t)" by auto

lemma composition_over_family: "(⋃i∈I. r(i)) O s = (⋃i∈I. r(i) O s)" by blast

lemma composition_of_products: "b ∈ B ⟹ (B × C) O (A × B) = A × C" by blast

lemma schroeder_rule: "(r O s) ∩ t = 0 ⟷ (converse(r) O t) ∩ s = 0" by blast

lemma transitive_as_inclusion: "trans(r) ⟷ r O r ⊆ r" unfolding trans_def by blast

lemma transitive_meet: "⟦∀r∈R. trans(r)⟧ ⟹ trans(⋂R)" unfolding trans_def by blast

lemma equivalence_idempotent: "⟦r ⊆ A × A; id(A) ⊆ r; trans(r)⟧ ⟹ r O r = r"
  unfolding trans_def by blast

lemma classes_meet:
  "⟦sym(r); trans(r); x ∈ r `` {a} ∩ r `` {b}⟧ ⟹ r `` {a} = r `` {b}"
  unfolding sym_def trans_def by blast

lemma field_of_join: "field(r ∪ s) = field(r) ∪ field(s)" by blast

lemma closure_monotone: "⟦⟨a,b⟩ ∈ r^*; r ⊆ s⟧ ⟹ ⟨a,b⟩ ∈ s^*"
  by (frule rtrancl_type [THEN subsetD], erule rtrancl_induct)
    (blast intro: rtrancl_refl rtrancl_into_rtrancl)+

section ‹Functions›

lemma function_of_composition: "⟦function(f); function(g)⟧ ⟹ function(f O g)"
  unfolding function_def by blast

lemma preimage_of_difference: "function(f) ⟹ f -`` (A - B) = f -`` A - f -`` B"
  unfolding function_def by blast

lemma value_in_range: "⟦f ∈ A → B; g ∈ B → C; a ∈ A⟧ ⟹ g ` (f ` a) ∈ C"
  by (blast intro: apply_funtype)

lemma image_by_values: "⟦f ∈ A → B; C ⊆ A⟧ ⟹ f `` C = {f ` x. x∈C}"
  by (blast intro: apply_Pair dest: apply_equality)

lemma injective_composite: "⟦f ∈ inj(A,B); g ∈ inj(B,C)⟧ ⟹ (λx∈A. g ` (f ` x)) ∈ inj(A,C)"
  by (auto simp add: inj_def)

lemma surjective_swap: "(λ⟨x,y⟩∈A×B. ⟨y,x⟩) ∈ surj(A×B, B×A)"
  by (force simp add: surj_def)

lemma witness_by_simplification: "a ∈ A ⟹ ∃p∈A×A. fst(p) = snd(p)" by force

lemma left_inverse_injective:
  "⟦f ∈ A → B; ∀x∈A. g ` (f ` x) = x⟧ ⟹ f ∈ inj(A,B)"
  unfolding inj_def by (force dest: subst_context [where t = "λy. g ` y"])

section ‹Searches that taking formulas in turn would not end›

lemma unfair_recursion:
  assumes into: "⋀a j i. ⟦a ⊆ V(j); j ∈ i⟧ ⟹ a ∈ V(i)"
  shows "∀x∈i. x ⊆ V(x) ⟹ i ⊆ V(i)"
  by (blast intro: into)

lemma late_witnesses:
  assumes pair: "⋀x y. ⟦x ∈ T; y ∈ T⟧ ⟹ f(x,y) ∈ T"
  shows "⟦p ∈ T; q ∈ T; r ∈ T⟧ ⟹
    f(p, f(q,r)) ∈ (⋃x∈T. ⋃y∈T. {f(x,x)}) ∪ (⋃x∈T. ⋃y∈T. ⋃z∈T. {f(x, f(y,z))})"
  by (blast intro!: pair)

lemma constant_family: "⟦f ∈ A → list(B); a ∈ A⟧ ⟹ ∃y∈list(B). y = f ` a"
  by (blast intro: apply_type)

lemma variable_in_a_rule:
  assumes "∃q. m = g(q)" and that: "⋀q. m = g(q) ⟹ thesis"
  shows thesis
  using assms(1) by (blast intro: that)

lemma inhabited_meet: "A ≠ 0 ⟹ (⋂y∈A. c) = c"
  by blast

section ‹Nested quantifiers among idle hypotheses›

definition equivalence :: "[i,i] ⇒ o" where
  "equivalence(A,r) ≡ r ⊆ A×A ∧ (∀x∈A. ⟨x,x⟩ ∈ r) ∧ sym(r) ∧ trans(r)"

lemma "⟦equivalence(A,r); ⟨a,b⟩ ∈ r⟧ ⟹ r``{a} = r``{b}"
  unfolding equivalence_def sym_def trans_def by blast

lemma "equivalence(A,r) ⟹ converse(r) O r = r"
  unfolding equivalence_def sym_def trans_def by blast

end
