(* Least and greatest fixed points in the lattice of subsets of a set: the Knaster-Tarski Theorem,
   with its rules of induction and coinduction. *)

theory Fixedpt
imports equalities
begin

definition bnd_mono :: "[i, i ⇒ i] ⇒ o"
  where "bnd_mono(D,h) ≡ h(D) ⊆ D ∧ (∀W X. W ⊆ X ⟶ X ⊆ D ⟶ h(W) ⊆ h(X))"

definition lfp :: "[i, i ⇒ i] ⇒ i"
  where "lfp(D,h) ≡ ⋂({X ∈ Pow(D). h(X) ⊆ X})"

definition gfp :: "[i, i ⇒ i] ⇒ i"
  where "gfp(D,h) ≡ ⋃({X ∈ Pow(D). X ⊆ h(X)})"

section ‹Bounded monotone operators›

lemma bnd_monoI:
  "⟦h(D) ⊆ D; ⋀W X. ⟦W ⊆ D; X ⊆ D; W ⊆ X⟧ ⟹ h(W) ⊆ h(X)⟧ ⟹ bnd_mono(D,h)"
proof -
  assume bounded: "h(D) ⊆ D" and monotone: "⋀W X. ⟦W ⊆ D; X ⊆ D; W ⊆ X⟧ ⟹ h(W) ⊆ h(X)"
  show "bnd_mono(D,h)"
    unfolding bnd_mono_def by (intro conjI allI impI bounded monotone) (erule subset_trans)
qed

lemma bnd_monoD1: "bnd_mono(D,h) ⟹ h(D) ⊆ D"
  unfolding bnd_mono_def by (erule conjunct1)

lemma bnd_monoD2: "⟦bnd_mono(D,h); W ⊆ X; X ⊆ D⟧ ⟹ h(W) ⊆ h(X)"
  unfolding bnd_mono_def by (elim conjE allE impE)

lemma bnd_mono_subset: "⟦bnd_mono(D,h); X ⊆ D⟧ ⟹ h(X) ⊆ D"
  by (rule subset_trans [of _ "h(D)"], erule bnd_monoD2, assumption, rule subset_refl, erule bnd_monoD1)

lemma bnd_mono_Un: "⟦bnd_mono(D,h); A ⊆ D; B ⊆ D⟧ ⟹ h(A) ∪ h(B) ⊆ h(A ∪ B)"
  by (assumption | rule Un_least Un_upper1 Un_upper2 | erule bnd_monoD2)+

lemma bnd_mono_UN:
  "⟦bnd_mono(D,h); ∀i∈I. A(i) ⊆ D⟧ ⟹ (⋃i∈I. h(A(i))) ⊆ h(⋃i∈I. A(i))"
  by (rule UN_least, erule bnd_monoD2) blast+

lemma bnd_mono_Int: "⟦bnd_mono(D,h); A ⊆ D; B ⊆ D⟧ ⟹ h(A ∩ B) ⊆ h(A) ∩ h(B)"
  by (assumption | rule Int_greatest Int_lower1 Int_lower2 | erule bnd_monoD2)+

section ‹The least fixed point›

text ‹Call X closed if h(X) ⊆ X. The least fixed point is the meet of the closed subsets of D.›

lemma lfp_lowerbound: "⟦h(A) ⊆ A; A ⊆ D⟧ ⟹ lfp(D,h) ⊆ A"
  unfolding lfp_def by (rule Inter_lower) blast

lemma lfp_subset: "lfp(D,h) ⊆ D"
  unfolding lfp_def Inter_def by blast

lemma def_lfp_subset: "A ≡ lfp(D,h) ⟹ A ⊆ D"
  by (simp add: lfp_subset)

lemma lfp_greatest:
  assumes bounded: "h(D) ⊆ D" and below: "⋀X. ⟦h(X) ⊆ X; X ⊆ D⟧ ⟹ A ⊆ X"
  shows "A ⊆ lfp(D,h)"
  unfolding lfp_def
proof (rule Inter_greatest)
  from bounded have "D ∈ {X ∈ Pow(D). h(X) ⊆ X}" by blast
  then show "{X ∈ Pow(D). h(X) ⊆ X} ≠ 0" by (rule not_emptyI)
next
  fix X
  assume "X ∈ {X ∈ Pow(D). h(X) ⊆ X}"
  then show "A ⊆ X" by (intro below) auto
qed

lemma lfp_eqI:
  assumes "h(D) ⊆ D" "S ⊆ D" "h(S) ⊆ S" "⋀X. h(X) ⊆ X ⟹ S ⊆ X"
  shows "S = lfp(D,h)"
  by (intro equalityI lfp_greatest lfp_lowerbound assms(1-3)) (erule assms(4))

lemma lfp_lemma1: "⟦bnd_mono(D,h); h(A) ⊆ A; A ⊆ D⟧ ⟹ h(lfp(D,h)) ⊆ A"
  by (rule subset_trans [OF bnd_monoD2 [OF _ lfp_lowerbound]])

lemma lfp_lemma2: "bnd_mono(D,h) ⟹ h(lfp(D,h)) ⊆ lfp(D,h)"
  by (rule lfp_greatest, erule bnd_monoD1, erule lfp_lemma1)

text ‹The meet is itself closed. Then so is its image under h, which must therefore contain it.›

lemma lfp_lemma3:
  assumes mono: "bnd_mono(D,h)"
  shows "lfp(D,h) ⊆ h(lfp(D,h))"
proof (rule lfp_lowerbound)
  from mono have "h(lfp(D,h)) ⊆ lfp(D,h)" by (rule lfp_lemma2)
  from mono this lfp_subset show "h(h(lfp(D,h))) ⊆ h(lfp(D,h))" by (rule bnd_monoD2)
  from mono lfp_subset show "h(lfp(D,h)) ⊆ D" by (rule bnd_mono_subset)
qed

theorem lfp_unfold: "bnd_mono(D,h) ⟹ lfp(D,h) = h(lfp(D,h))"
  by (rule equalityI [OF lfp_lemma3 lfp_lemma2])

lemma def_lfp_unfold:
  assumes A: "A ≡ lfp(D,h)" and mono: "bnd_mono(D,h)"
  shows "A = h(A)"
  unfolding A using mono by (rule lfp_unfold)

subsection ‹Induction›

lemma Collect_is_pre_fixedpt:
  assumes mono: "bnd_mono(D,h)" and step: "⋀x. x ∈ h(Collect(lfp(D,h),P)) ⟹ P(x)"
  shows "h(Collect(lfp(D,h),P)) ⊆ Collect(lfp(D,h),P)"
proof -
  from mono Collect_subset lfp_subset have "h(Collect(lfp(D,h),P)) ⊆ h(lfp(D,h))"
    by (rule bnd_monoD2)
  with lfp_lemma2 [OF mono] show ?thesis by (blast intro: step)
qed

theorem induct:
  assumes mono: "bnd_mono(D,h)" and member: "a ∈ lfp(D,h)"
    and step: "⋀x. x ∈ h(Collect(lfp(D,h),P)) ⟹ P(x)"
  shows "P(a)"
proof -
  have "lfp(D,h) ⊆ Collect(lfp(D,h),P)"
  proof (rule lfp_lowerbound)
    show "h(Collect(lfp(D,h),P)) ⊆ Collect(lfp(D,h),P)"
      by (rule Collect_is_pre_fixedpt [OF mono], erule step)
    show "Collect(lfp(D,h),P) ⊆ D" by (rule subset_trans [OF Collect_subset lfp_subset])
  qed
  with member show "P(a)" by blast
qed

lemma def_induct:
  assumes A: "A ≡ lfp(D,h)" and mono: "bnd_mono(D,h)" and member: "a ∈ A"
    and step: "⋀x. x ∈ h(Collect(A,P)) ⟹ P(x)"
  shows "P(a)"
  by (rule induct [OF mono member [unfolded A]], erule step [unfolded A])

subsection ‹Monotonicity and congruence›

lemma lfp_Int_lowerbound:
  assumes closed: "h(D ∩ A) ⊆ A" and mono: "bnd_mono(D,h)"
  shows "lfp(D,h) ⊆ A"
proof -
  from bnd_mono_subset [OF mono Int_lower1] closed have "h(D ∩ A) ⊆ D ∩ A"
    by (rule Int_greatest)
  from this Int_lower1 have "lfp(D,h) ⊆ D ∩ A" by (rule lfp_lowerbound)
  then show ?thesis by blast
qed

lemma lfp_mono:
  assumes hmono: "bnd_mono(D,h)" and imono: "bnd_mono(E,i)"
    and below: "⋀X. X ⊆ D ⟹ h(X) ⊆ i(X)"
  shows "lfp(D,h) ⊆ lfp(E,i)"
proof (rule lfp_Int_lowerbound [OF _ hmono])
  have "h(D ∩ lfp(E,i)) ⊆ i(D ∩ lfp(E,i))" by (rule below [OF Int_lower1])
  moreover have "i(D ∩ lfp(E,i)) ⊆ i(lfp(E,i))"
    by (rule bnd_monoD2 [OF imono Int_lower2 lfp_subset])
  ultimately show "h(D ∩ lfp(E,i)) ⊆ lfp(E,i)" using lfp_lemma2 [OF imono] by blast
qed

lemma lfp_mono2:
  assumes bounded: "i(D) ⊆ D" and below: "⋀X. X ⊆ D ⟹ h(X) ⊆ i(X)"
  shows "lfp(D,h) ⊆ lfp(D,i)"
  by (rule lfp_greatest [of i, OF bounded], rule lfp_lowerbound, erule subset_trans [OF below])

lemma lfp_cong: "⟦D = D'; ⋀X. X ⊆ D' ⟹ h(X) = h'(X)⟧ ⟹ lfp(D,h) = lfp(D',h')"
  unfolding lfp_def by (rule subst_context [of _ _ Inter], rule Collect_cong) simp_all

section ‹The greatest fixed point›

text ‹Dually, it is the join of the sets X ⊆ D with X ⊆ h(X).›

lemma gfp_upperbound: "⟦A ⊆ h(A); A ⊆ D⟧ ⟹ A ⊆ gfp(D,h)"
  unfolding gfp_def by (rule Union_upper) blast

lemma gfp_subset: "gfp(D,h) ⊆ D"
  unfolding gfp_def by blast

lemma def_gfp_subset: "A ≡ gfp(D,h) ⟹ A ⊆ D"
  by (simp add: gfp_subset)

lemma gfp_least:
  assumes "bnd_mono(D,h)" and above: "⋀X. ⟦X ⊆ h(X); X ⊆ D⟧ ⟹ X ⊆ A"
  shows "gfp(D,h) ⊆ A"
  unfolding gfp_def by (rule Union_least, rule above) auto

lemma gfp_lemma1: "⟦bnd_mono(D,h); A ⊆ h(A); A ⊆ D⟧ ⟹ A ⊆ h(gfp(D,h))"
  by (rule subset_trans [OF _ bnd_monoD2 [OF _ gfp_upperbound gfp_subset]])

lemma gfp_lemma2: "bnd_mono(D,h) ⟹ gfp(D,h) ⊆ h(gfp(D,h))"
  by (rule gfp_least, assumption, erule gfp_lemma1)

lemma gfp_lemma3:
  assumes mono: "bnd_mono(D,h)"
  shows "h(gfp(D,h)) ⊆ gfp(D,h)"
proof (rule gfp_upperbound)
  from mono gfp_subset show bounded: "h(gfp(D,h)) ⊆ D" by (rule bnd_mono_subset)
  from mono gfp_lemma2 [OF mono] bounded show "h(gfp(D,h)) ⊆ h(h(gfp(D,h)))"
    by (rule bnd_monoD2)
qed

theorem gfp_unfold: "bnd_mono(D,h) ⟹ gfp(D,h) = h(gfp(D,h))"
  by (rule equalityI [OF gfp_lemma2 gfp_lemma3])

lemma def_gfp_unfold:
  assumes A: "A ≡ gfp(D,h)" and mono: "bnd_mono(D,h)"
  shows "A = h(A)"
  unfolding A using mono by (rule gfp_unfold)

lemma gfp_mono:
  assumes mono: "bnd_mono(D,h)" and bound: "D ⊆ E" and below: "⋀X. X ⊆ D ⟹ h(X) ⊆ i(X)"
  shows "gfp(D,h) ⊆ gfp(E,i)"
proof (rule gfp_upperbound)
  from gfp_lemma2 [OF mono] below [OF gfp_subset] show "gfp(D,h) ⊆ i(gfp(D,h))"
    by (rule subset_trans)
  from gfp_subset bound show "gfp(D,h) ⊆ E" by (rule subset_trans)
qed

subsection ‹Coinduction›

lemma weak_coinduct: "⟦a ∈ X; X ⊆ h(X); X ⊆ D⟧ ⟹ a ∈ gfp(D,h)"
  by (rule subsetD [OF gfp_upperbound])

lemma coinduct_lemma:
  assumes step: "X ⊆ h(X ∪ gfp(D,h))" and bound: "X ⊆ D" and mono: "bnd_mono(D,h)"
  shows "X ∪ gfp(D,h) ⊆ h(X ∪ gfp(D,h))"
proof -
  from mono Un_upper2 Un_least [OF bound gfp_subset] have "h(gfp(D,h)) ⊆ h(X ∪ gfp(D,h))"
    by (rule bnd_monoD2)
  with step gfp_lemma2 [OF mono] show ?thesis by blast
qed

theorem coinduct: "⟦bnd_mono(D,h); a ∈ X; X ⊆ h(X ∪ gfp(D,h)); X ⊆ D⟧ ⟹ a ∈ gfp(D,h)"
  by (rule weak_coinduct, erule UnI1, erule coinduct_lemma, assumption+, erule Un_least, rule gfp_subset)

lemma def_coinduct:
  assumes A: "A ≡ gfp(D,h)" and "bnd_mono(D,h)" "a ∈ X" "X ⊆ h(X ∪ A)" "X ⊆ D"
  shows "a ∈ A"
  using assms(2-5) unfolding A by (rule coinduct)

lemma def_Collect_coinduct:
  assumes A: "A ≡ gfp(D, λw. Collect(D,P(w)))" and mono: "bnd_mono(D, λw. Collect(D,P(w)))"
    and member: "a ∈ X" and bound: "X ⊆ D" and step: "⋀z. z ∈ X ⟹ P(X ∪ A, z)"
  shows "a ∈ A"
proof (rule def_coinduct [OF A mono member _ bound])
  from bound show "X ⊆ Collect(D, P(X ∪ A))" by (blast intro: step)
qed

end
