(* The axiom of choice, and one consequence. A store with this theory verifies only with
   --allow-axiom Choice.choice. *)

theory Choice
imports ZF
begin

axiomatization
  where choice: "(⋀x. x ∈ A ⟹ B(x) ≠ 0) ⟹ ∃f. f ∈ (∏x∈A. B(x))"

theorem right_inverse_exists:
  assumes onto: "f ∈ surj(A,B)"
  shows "∃g ∈ B → A. ∀y∈B. f ` (g ` y) = y"
proof -
  from onto have "{x∈A. f ` x = y} ≠ 0" if "y ∈ B" for y
    using that unfolding surj_def by blast
  then obtain g where g: "g ∈ (∏y∈B. {x∈A. f ` x = y})" by (rule choice [THEN exE])
  hence "g ∈ B → A" by (rule Pi_weaken_type) blast
  with apply_type [OF g] show ?thesis by blast
qed

text ‹This one does without the axiom, as ‹zfcheck axioms› shows.›

lemma inverse_of_bijection: "f ∈ bij(A,B) ⟹ ∃g ∈ B → A. ∀y∈B. f ` (g ` y) = y"
  by (blast intro: bij_is_fun bij_converse_bij right_inverse_bij)

end
