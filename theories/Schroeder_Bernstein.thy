(* The Schroeder-Bernstein Theorem, by way of Banach's Decomposition Theorem: two sets that inject
   into each other are in bijection. *)

theory Schroeder_Bernstein
imports Fixedpt Perm
begin

section ‹Banach's Decomposition Theorem›

text ‹Given f ∈ X → Y and g ∈ Y → X, we want to cut each of X and Y in two, so that f maps the
  first part of X onto the first of Y, and g maps the second part of Y onto the second of X. The
  first part W of X determines the other three, and must satisfy W = X - g``(Y - f``W). The two
  complements cancel, so the right side is monotone in W.›

lemma decomp_bnd_mono: "bnd_mono(X, λW. X - g``(Y - f``W))"
  by (rule bnd_monoI) blast+

lemma Banach_last_equation:
  assumes g: "g ∈ Y → X"
  shows "g``(Y - f``lfp(X, λW. X - g``(Y - f``W))) = X - lfp(X, λW. X - g``(Y - f``W))"
proof -
  let ?W = "lfp(X, λW. X - g``(Y - f``W))"
  from fun_is_rel [OF g] have "g``(Y - f``?W) = X - (X - g``(Y - f``?W))" by blast
  also have "X - g``(Y - f``?W) = ?W" by (rule sym, rule lfp_unfold [OF decomp_bnd_mono])
  finally show ?thesis .
qed

theorem decomposition:
  assumes f: "f ∈ X → Y" and g: "g ∈ Y → X"
  shows "∃XA XB YA YB. XA ∩ XB = 0 ∧ XA ∪ XB = X ∧ YA ∩ YB = 0 ∧ YA ∪ YB = Y ∧
                       f``XA = YA ∧ g``YB = XB"
proof (intro exI conjI)
  let ?XA = "lfp(X, λW. X - g``(Y - f``W))"
  show "?XA ∩ (X - ?XA) = 0" by (rule Diff_disjoint)
  show "?XA ∪ (X - ?XA) = X" by (rule Diff_partition [OF lfp_subset])
  show "f``?XA ∩ (Y - f``?XA) = 0" by (rule Diff_disjoint)
  show "f``?XA ∪ (Y - f``?XA) = Y" by (rule Diff_partition [OF image_subset [OF fun_is_rel [OF f]]])
  show "f``?XA = f``?XA" by (rule refl)
  from g show "g``(Y - f``?XA) = X - ?XA" by (rule Banach_last_equation)
qed

section ‹The bijection›

text ‹Follow f on the first part of X, and run g backwards on the second.›

lemma decomposition_bij:
  assumes f: "f ∈ inj(X,Y)" and g: "g ∈ inj(Y,X)"
    and X: "XA ∩ XB = 0" "XA ∪ XB = X" and Y: "YA ∩ YB = 0" "YA ∪ YB = Y"
    and images: "f``XA = YA" "g``YB = XB"
  shows "restrict(f,XA) ∪ converse(restrict(g,YB)) ∈ bij(X,Y)"
proof -
  from X(2) have "XA ⊆ X" by blast
  from restrict_bij [OF f this] have first: "restrict(f,XA) ∈ bij(XA,YA)" unfolding images .
  from Y(2) have "YB ⊆ Y" by blast
  from restrict_bij [OF g this] have "restrict(g,YB) ∈ bij(YB,XB)" unfolding images .
  then have second: "converse(restrict(g,YB)) ∈ bij(XB,YB)" by (rule bij_converse_bij)
  from bij_disjoint_Un [OF first second X(1) Y(1)] show ?thesis unfolding X(2) Y(2) .
qed

theorem schroeder_bernstein:
  assumes f: "f ∈ inj(X,Y)" and g: "g ∈ inj(Y,X)"
  shows "∃h. h ∈ bij(X,Y)"
  using decomposition [OF inj_is_fun [OF f] inj_is_fun [OF g]]
  by (elim exE conjE) (rule exI, rule decomposition_bij [OF f g])

end
