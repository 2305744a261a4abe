(* Trees and forests: two datatypes that contain one another. They are the two parts of one set. *)

theory Tree_Forest
imports ZF
begin

section ‹The datatype›

consts
  tree :: "i ⇒ i"
  forest :: "i ⇒ i"
  tree_forest :: "i ⇒ i"

datatype "tree(A)" = Tcons ("a ∈ A", "f ∈ forest(A)")
  and "forest(A)" = Fnil | Fcons ("t ∈ tree(A)", "f ∈ forest(A)")

abbreviation TF :: "i ⇒ i" where "TF ≡ tree_forest"
abbreviation TF_case where "TF_case ≡ tree_forest_case"
abbreviation TF_rec where "TF_rec ≡ tree_forest_rec"

declare tree_forest.intros [simp, TC]

lemma tree_is_Part: "tree(A) = Part(TF(A), Inl)"
  and forest_is_Part: "forest(A) = Part(TF(A), Inr)"
  by (simp_all only: tree_forest.defs)

lemma tree_subset_TF: "tree(A) ⊆ TF(A)"
  and forest_subset_TF: "forest(A) ⊆ TF(A)"
  unfolding tree_is_Part forest_is_Part by (rule Part_subset)+

lemma treeI [TC]: "x ∈ tree(A) ⟹ x ∈ TF(A)"
  by (rule tree_subset_TF [THEN subsetD])

lemma forestI [TC]: "x ∈ forest(A) ⟹ x ∈ TF(A)"
  by (rule forest_subset_TF [THEN subsetD])

lemma TF_equals_Un: "tree(A) ∪ forest(A) = TF(A)"
  by (blast intro: treeI forestI tree_forest.intros elim: tree_forest.cases)

lemma tree_forest_disjoint: "tree(A) ∩ forest(A) = 0"
  unfolding tree_is_Part forest_is_Part by blast

subsection ‹The recursion equations of the sets›

lemma tree_forest_unfold: "TF(A) = A × forest(A) + ({0} + tree(A) × forest(A))"
  by (blast intro: treeI forestI tree_forest.intros [unfolded tree_forest.con_defs]
      elim: tree_forest.cases [unfolded tree_forest.con_defs])

lemma tree_unfold: "tree(A) = {Inl(x). x ∈ A × forest(A)}"
  by (subst tree_is_Part, subst tree_forest_unfold, rule Part_Inl)

lemma forest_unfold: "forest(A) = {Inr(x). x ∈ {0} + tree(A) × forest(A)}"
  by (subst forest_is_Part, subst tree_forest_unfold, rule Part_Inr)

lemma tree_forest_least:
  assumes closed: "A × Part(X,Inr) + ({0} + Part(X,Inl) × Part(X,Inr)) ⊆ X"
  shows "TF(A) ⊆ X"
  by (rule subsetI, erule tree_forest.induct)
    (unfold tree_forest.con_defs tree_is_Part forest_is_Part, (blast intro: closed [THEN subsetD])+)

lemma tree_forest_lfp: "TF(A) = lfp(univ(A), λX. A × Part(X,Inr) + ({0} + Part(X,Inl) × Part(X,Inr)))"
proof (rule lfp_eqI [OF _ tree_forest.dom_subset _ tree_forest_least])
  show "A × Part(univ(A),Inr) + ({0} + Part(univ(A),Inl) × Part(univ(A),Inr)) ⊆ univ(A)"
    by (intro sum_subset_univ Sigma_subset_univ A_subset_univ Part_subset singleton_subsetI zero_in_univ)
  show "A × Part(TF(A),Inr) + ({0} + Part(TF(A),Inl) × Part(TF(A),Inr)) ⊆ TF(A)"
    by (fold tree_is_Part forest_is_Part, rule tree_forest_unfold [THEN equalityD2])
qed

section ‹Functions on trees and forests›

consts
  TF_map :: "[i ⇒ i, i] ⇒ i"
  TF_size :: "i ⇒ i"
  TF_preorder :: "i ⇒ i"

primrec
  "TF_map(h, Tcons(x,f)) = Tcons(h(x), TF_map(h,f))"
  "TF_map(h, Fnil) = Fnil"
  "TF_map(h, Fcons(t,f)) = Fcons(TF_map(h,t), TF_map(h,f))"

primrec
  "TF_size(Tcons(x,f)) = succ(TF_size(f))"
  "TF_size(Fnil) = 0"
  "TF_size(Fcons(t,f)) = TF_size(t) #+ TF_size(f)"

primrec
  "TF_preorder(Tcons(x,f)) = Cons(x, TF_preorder(f))"
  "TF_preorder(Fnil) = Nil"
  "TF_preorder(Fcons(t,f)) = TF_preorder(t) @ TF_preorder(f)"

text ‹A map keeps trees apart from forests, so its typing needs one predicate for each.›

lemma TF_map_types:
  assumes h: "⋀x. x ∈ A ⟹ h(x) ∈ B"
  shows "(∀t. t ∈ tree(A) ⟶ TF_map(h,t) ∈ tree(B)) ∧ (∀f. f ∈ forest(A) ⟶ TF_map(h,f) ∈ forest(B))"
  by (rule tree_forest.mutual_induct) (simp_all add: h)

lemma TF_map_type [TC]:
  assumes "z ∈ TF(A)" and h: "⋀x. x ∈ A ⟹ h(x) ∈ B"
  shows "TF_map(h,z) ∈ TF(B)"
  using assms(1) TF_map_types [of A h B, OF h] by (fold TF_equals_Un) blast

lemma TF_size_type [TC]: "z ∈ TF(A) ⟹ TF_size(z) ∈ nat"
  by (erule tree_forest.induct) simp_all

lemma TF_preorder_type [TC]: "z ∈ TF(A) ⟹ TF_preorder(z) ∈ list(A)"
  by (erule tree_forest.induct) simp_all

lemma TF_map_ident: "z ∈ TF(A) ⟹ TF_map(λu. u, z) = z"
  by (erule tree_forest.induct) simp_all

lemma TF_map_compose: "z ∈ TF(A) ⟹ TF_map(h, TF_map(j,z)) = TF_map(λu. h(j(u)), z)"
  by (erule tree_forest.induct) simp_all

lemma TF_size_map: "z ∈ TF(A) ⟹ TF_size(TF_map(h,z)) = TF_size(z)"
  by (erule tree_forest.induct) simp_all

lemma TF_size_length: "z ∈ TF(A) ⟹ TF_size(z) = length(TF_preorder(z))"
  by (erule tree_forest.induct) (simp_all add: length_app [where A = A])

lemma TF_preorder_map: "z ∈ TF(A) ⟹ TF_preorder(TF_map(h,z)) = map(h, TF_preorder(z))"
  by (erule tree_forest.induct) (simp_all add: map_app_distrib [where A = A])

end
