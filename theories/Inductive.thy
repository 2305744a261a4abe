(* What the commands inductive, coinductive, datatype, primrec and recursive build their proofs from. *)

theory Inductive
imports Arith OrderArith Fixedpt
begin

section ‹Sets given by rules›

text ‹The rules become one formula ‹F(X,z)›: some rule concludes ‹z› from premises about ‹X›.›

lemma Collect_bnd_mono: "(⋀W X z. W ⊆ X ⟹ F(W,z) ⟶ F(X,z)) ⟹ bnd_mono(D, λX. {z∈D. F(X,z)})"
  by (rule bnd_monoI) blast+

lemma fixed_pointI: "⟦A = Collect(D,P); P(z); z ∈ D⟧ ⟹ z ∈ A"
  by (erule ssubst, rule CollectI)

lemma fixed_pointD: "⟦A = Collect(D,P); z ∈ A⟧ ⟹ P(z)"
  by (drule equalityD1, drule subsetD, assumption, erule CollectD2)

lemma ball_mono: "⟦B ⊆ A; ⋀x. P(x) ⟶ Q(x)⟧ ⟹ (∀x∈A. P(x)) ⟶ (∀x∈B. Q(x))"
  and bex_mono: "⟦A ⊆ B; ⋀x. P(x) ⟶ Q(x)⟧ ⟹ (∃x∈A. P(x)) ⟶ (∃x∈B. Q(x))"
  and included_mono: "A ⊆ B ⟹ C ⊆ A ⟶ C ⊆ B"
  and not_mono: "S ⟶ R ⟹ ¬ R ⟶ ¬ S"
  by blast+

lemmas monotone_rules =
  subset_refl imp_refl in_mono conj_mono disj_mono ex_mono all_mono imp_mono not_mono ball_mono
  bex_mono included_mono Collect_mono Part_mono

text ‹These take apart the assumptions that case analysis leaves.›

lemmas inversion_rules =
  FalseE conjE exE disjE Pair_inject Pair_neq_0 Pair_neq_0 [OF sym] succ_inject [elim_format]
  succ_neq_0 succ_neq_0 [OF sym] Inl_inject [elim_format] Inr_inject [elim_format] Inl_neq_Inr
  Inr_neq_Inl

subsection ‹Mutual sets, as the parts of one›

lemma def_Part_unfold: "B ≡ Part(A,h) ⟹ B ⊆ Part(A,h)"
  and def_Part_fold: "B ≡ Part(A,h) ⟹ Part(A,h) ⊆ B"
  and def_Part_subset: "B ≡ Part(A,h) ⟹ B ⊆ A"
  by (simp_all only: subset_refl Part_subset)

lemma def_PartI: "⟦B ≡ Part(A,h); a ∈ A; a = h(b)⟧ ⟹ a ∈ B"
  by (rule subsetD [OF def_Part_fold], assumption, erule Part_eqI)

lemma def_Part_outside: "⟦B ≡ Part(A,h); a = b; ⋀x. b ≠ h(x)⟧ ⟹ a ∉ B"
  by (drule def_Part_unfold) blast

lemma def_Part_Collect:
  assumes B: "B ≡ Part(A,h)" and "⋀x. ⟦x ∈ B; P(x)⟧ ⟹ Q(x)"
  shows "Part(Collect(A,P), h) ⊆ Collect(B,Q)"
  using assms(2) unfolding B by blast

lemma vacuous: "¬ P ⟹ P ⟶ Q"
  by blast

lemma tags_differ:
  "Inl(a) ≠ Inr(b)" "Inr(b) ≠ Inl(a)" "a ≠ b ⟹ Inl(a) ≠ Inl(b)" "a ≠ b ⟹ Inr(a) ≠ Inr(b)"
  by simp_all

section ‹Datatypes›

lemmas universe_rules =
  zero_in_univ Pair_in_univ Inl_in_univ Inr_in_univ nat_into_univ A_into_univ UnI1 UnI2

lemma def_swap_iff: "a ≡ b ⟹ a = c ⟷ c = b"
  by (drule meta_eq_to_obj_eq) blast

lemmas case_rules = case_Inl case_Inr split_set

text ‹The arguments of a constructor have a lower rank, so the table of ‹Vrec› holds them.›

lemma rank_beneath:
  "rank(x) < rank(a) ⟹ rank(x) < rank(Inl(a))"
  "rank(x) < rank(a) ⟹ rank(x) < rank(Inr(a))"
  "rank(x) < rank(b) ⟹ rank(x) < rank(⟨a,b⟩)"
  by (erule lt_trans, rule rank_rls)+

lemmas rank_rules = rank_rls rank_beneath

lemma Vset_lookup: "rank(x) < rank(a) ⟹ (λy∈Vset(rank(a)). h(y)) ` x ≡ h(x)"
  by (rule eq_reflection) simp

rep_datatype
  elimination natE
  induction nat_induct
  case_eqns nat_case_0 nat_case_succ
  recursor_eqns recursor_0 recursor_succ

section ‹Functions given by an equation›

text ‹‹descent(D,Q)› relates ‹y› to ‹x› when a call at ‹x› may make a call at ‹y›.›

definition descent :: "[i, [i,i] ⇒ o] ⇒ i"
  where "descent(D,Q) ≡ {⟨y,x⟩ ∈ D × D. Q(y,x)}"

lemma descent_iff: "⟨y,x⟩ ∈ descent(D,Q) ⟷ y ∈ D ∧ x ∈ D ∧ Q(y,x)"
  by (simp add: descent_def)

lemma wf_descent_relation: "wf(r) ⟹ wf(descent(D, λy x. ⟨f(y), f(x)⟩ ∈ r))"
  by (erule wf_by_map [where f = f]) (simp add: descent_iff)

lemma wf_descent_measure: "wf(descent(D, λy x. m(y) < m(x)))"
  by (rule wf_by_map [OF wf_measure [of D m], where f = "λx. x"]) (simp add: descent_iff)

lemma descent_induct:
  assumes "wf(descent(D,Q))" and "a ∈ D"
    and step: "⋀x. ⟦x ∈ D; ⋀y. ⟦y ∈ D; Q(y,x)⟧ ⟹ P(y)⟧ ⟹ P(x)"
  shows "P(a)"
  using assms(1,2) by (induct a rule: wf_induct) (rule step; simp add: descent_iff)

lemma wf_descent_lexicographic:
  assumes "wf(descent(D,Q))"
  shows "wf(descent(D, λy x. m(y) < m(x) ∨ m(y) = m(x) ∧ Q(y,x)))"
proof -
  let ?M = "{m(x). x∈D}"
  have "wf(rmult(?M, Memrel(?M), D, descent(D,Q)))" by (intro wf_rmult wf_Memrel assms)
  thus ?thesis by (rule wf_by_map [where f = "λx. ⟨m(x), x⟩"]) (auto simp add: descent_iff dest: ltD)
qed

lemma descent_unfold:
  assumes wf: "wf(descent(D,Q))" and "a ∈ D"
    and step: "⋀g. (⋀y. ⟦y ∈ D; Q(y,a)⟧ ⟹ g ` y ≡ wfrec(descent(D,Q), y, H)) ⟹ H(a,g) ≡ v"
  shows "wfrec(descent(D,Q), a, H) = v"
  by (rule trans [OF wfrec [OF wf]], rule meta_eq_to_obj_eq, rule step, rule eq_reflection)
    (simp add: vimage_singleton_iff descent_iff ‹a ∈ D›)

text ‹What may be assumed on the way down to a recursive call.›

lemma context_rules:
  "⟦P ⟷ Q; Q ⟹ a = c; ¬ Q ⟹ b = d⟧ ⟹ (if P then a else b) = (if Q then c else d)"
  "⟦A = B; ⋀x. x ∈ B ⟹ f(x) = g(x)⟧ ⟹ Lambda(A,f) = Lambda(B,g)"
  "⟦A = B; ⋀x. x ∈ B ⟹ f(x) = g(x)⟧ ⟹ RepFun(A,f) = RepFun(B,g)"
  "⟦A = B; ⋀x. x ∈ B ⟹ R(x) ⟷ S(x)⟧ ⟹ Collect(A,R) = Collect(B,S)"
  "⟦A = B; ⋀x. x ∈ B ⟹ R(x) ⟷ S(x)⟧ ⟹ Ball(A,R) ⟷ Ball(B,S)"
  "⟦A = B; ⋀x. x ∈ B ⟹ R(x) ⟷ S(x)⟧ ⟹ Bex(A,R) ⟷ Bex(B,S)"
  "⟦a = b; ⋀x. x = b ⟹ f(x) = g(x)⟧ ⟹ Let(a,f) = Let(b,g)"
  "⟦a = b; ⋀x y. ⟦x = fst(b); y = snd(b)⟧ ⟹ h(x,y) = k(x,y)⟧ ⟹ split(h,a) = split(k,b)"
  by (simp_all add: Let_def split_def)

hide_const (open) descent

end
