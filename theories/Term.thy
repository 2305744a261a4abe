(* Terms: a label applied to a list of terms. The recursion is nested through `list`, so the
   recursor is built here by hand, on the rank of a term. *)

theory Term
imports ZF
begin

section ‹The datatype›

consts "term" :: "i ⇒ i"

datatype "term(A)" = Apply ("a ∈ A", "l ∈ list(term(A))")
  monos list_mono
  type_elims list_univ [THEN subsetD, elim_format]

declare term.Apply [TC]

lemma term_unfold: "term(A) = A × list(term(A))"
  by (blast intro: term.Apply [unfolded term.con_defs] elim: term.cases [unfolded term.con_defs])

lemma term_least:
  assumes closed: "A × list(X) ⊆ X"
  shows "term(A) ⊆ X"
proof (rule subsetI, erule term.induct)
  fix a l
  assume "a ∈ A" and "l ∈ list({t ∈ term(A). t ∈ X})"
  moreover have "list({t ∈ term(A). t ∈ X}) ⊆ list(X)" by (rule list_mono) blast
  ultimately show "Apply(a,l) ∈ X" using closed unfolding term.con_defs by blast
qed

lemma term_lfp: "term(A) = lfp(univ(A), λX. A × list(X))"
proof (rule lfp_eqI [OF _ term.dom_subset _ term_least])
  show "A × list(univ(A)) ⊆ univ(A)" using list_univ [of A] by (blast intro: Pair_in_univ A_into_univ)
  show "A × list(term(A)) ⊆ term(A)" by (rule term_unfold [THEN equalityD2])
qed

lemma term_mono: "A ⊆ B ⟹ term(A) ⊆ term(B)"
  by (rule term_least, subst (2) term_unfold) blast

text ‹To prove two functions equal, assume that they agree on the list of subterms.›

lemma term_induct_eqn [consumes 1, case_names Apply]:
  "⟦t ∈ term(A);
    ⋀x zs. ⟦x ∈ A; zs ∈ list(term(A)); map(f,zs) = map(g,zs)⟧ ⟹ f(Apply(x,zs)) = g(Apply(x,zs))⟧
   ⟹ f(t) = g(t)"
  by (erule term.induct) (blast dest: list_CollectD map_list_Collect)

section ‹Recursion›

definition term_rec :: "[[i,i,i] ⇒ i, i] ⇒ i"
  where "term_rec(d,t) ≡ Vrec(t, λt g. term_case(λx zs. d(x, zs, map(λz. g`z, zs)), t))"

text ‹Each member of a list has a lower rank than the list, so a table that reaches above the list
  knows all its members.›

lemma map_below_rank:
  assumes "l ∈ list(A)" and "Ord(i)" and "rank(l) ∈ i"
  shows "map(λz. (λx∈Vset(i). h(x))`z, l) = map(h,l)"
  using assms(1) ltI [OF assms(3,2)]
proof (induct l)
  case Nil
  show ?case by simp
next
  case (Cons a l)
  have "rank(a) < rank(Cons(a,l))" and "rank(l) < rank(Cons(a,l))"
    unfolding list.con_defs by (blast intro: lt_trans rank_pair1 rank_pair2 rank_Inr)+
  with Cons.prems have "rank(a) < i" and "rank(l) < i" by (blast intro: lt_trans)+
  with Cons.IH show ?case by (simp add: rank_of_Ord ‹Ord(i)›)
qed

lemma term_rec [simp]:
  assumes "ts ∈ list(A)"
  shows "term_rec(d, Apply(a,ts)) = d(a, ts, map(λz. term_rec(d,z), ts))"
proof -
  have "rank(ts) ∈ rank(Apply(a,ts))" unfolding term.con_defs by (rule rank_pair2 [THEN ltD])
  note lookup = map_below_rank [OF assms Ord_rank this]
  show ?thesis by (subst def_Vrec [of "term_rec(d)", OF term_rec_def]) (simp only: term.case_eqns lookup)
qed

lemma term_rec_simple_type:
  assumes "t ∈ term(A)" and step: "⋀x zs r. ⟦x ∈ A; zs ∈ list(term(A)); r ∈ list(C)⟧ ⟹ d(x,zs,r) ∈ C"
  shows "term_rec(d,t) ∈ C"
  using assms(1)
proof induct
  case (Apply a l)
  hence "l ∈ list(term(A))" and "map(term_rec(d), l) ∈ list(C)"
    by (blast intro: list_CollectD, blast intro: map_type)
  with ‹a ∈ A› show ?case by (simp add: step)
qed

section ‹Reflection›

definition reflect :: "i ⇒ i"
  where "reflect(t) ≡ term_rec(λx zs rs. Apply(x, rev(rs)), t)"

lemma reflect_Apply [simp]: "ts ∈ list(A) ⟹ reflect(Apply(a,ts)) = Apply(a, rev(map(reflect,ts)))"
  by (simp add: reflect_def)

lemma reflect_type [TC]: "t ∈ term(A) ⟹ reflect(t) ∈ term(A)"
  unfolding reflect_def by (erule term_rec_simple_type) typecheck

theorem reflect_reflect_ident: "t ∈ term(A) ⟹ reflect(reflect(t)) = t"
  by (erule term_induct_eqn) (simp add: rev_map_distrib map_compose)

end
