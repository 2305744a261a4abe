(* The finite subsets of a set, defined inductively. *)

theory Finite
imports Inductive
begin

consts Fin :: "i ⇒ i"

inductive
  domains "Fin(A)" ⊆ "Pow(A)"
  intros
    emptyI: "0 ∈ Fin(A)"
    consI: "⟦a ∈ A; b ∈ Fin(A)⟧ ⟹ cons(a,b) ∈ Fin(A)"
  type_intros empty_subsetI cons_subsetI PowI
  type_elims PowD [elim_format]

declare Fin.intros [simp]

lemma FinD: "c ∈ Fin(A) ⟹ c ⊆ A"
  by (rule Fin.dom_subset [THEN subsetD, THEN PowD])

text ‹The step may assume that its element is new: adding an old one changes nothing.›

lemma Fin_induct [consumes 1, case_names 0 cons, induct set: Fin]:
  "⟦b ∈ Fin(A); P(0); ⋀x y. ⟦x ∈ A; y ∈ Fin(A); x ∉ y; P(y)⟧ ⟹ P(cons(x,y))⟧ ⟹ P(b)"
  by (erule Fin.induct, assumption, case_tac "a ∈ b") (simp_all add: cons_absorb)

lemma Fin_mono: "A ⊆ B ⟹ Fin(A) ⊆ Fin(B)"
  by (rule subsetI, erule Fin.induct) (blast intro: Fin.intros)+

lemma Fin_lfp: "Fin(A) = lfp(Pow(A), λZ. {0} ∪ (⋃y∈Z. ⋃x∈A. {cons(x,y)}))"
  apply (rule lfp_eqI [OF _ Fin.dom_subset])
    apply blast
   apply (blast intro: Fin.intros)
  apply (rule subsetI, erule Fin.induct; (erule subsetD, blast))
  done

lemma Fin_0: "Fin(0) = {0}"
  by (blast intro: Fin.emptyI dest: FinD)

section ‹Closure properties›

lemma Fin_UnI [simp]: "⟦b ∈ Fin(A); c ∈ Fin(A)⟧ ⟹ b ∪ c ∈ Fin(A)"
  by (erule Fin_induct) (simp_all add: Un_cons)

lemma Fin_UnionI: "C ∈ Fin(Fin(A)) ⟹ ⋃C ∈ Fin(A)"
  by (erule Fin_induct) simp_all

lemma Fin_subset:
  assumes "c ⊆ b" and "b ∈ Fin(A)"
  shows "c ∈ Fin(A)"
  using assms(2,1)
proof (induct arbitrary: c)
  case 0
  thus ?case by (simp add: subset_empty_iff)
next
  case (cons x y c)
  have rest: "c - {x} ∈ Fin(A)" using ‹c ⊆ cons(x,y)› by (intro cons.IH) blast
  have "c = c - {x} ∨ c = cons(x, c - {x})" by blast
  with rest Fin.consI [OF ‹x ∈ A› rest] show ?case by (elim disjE) (erule ssubst, assumption)+
qed

lemma Fin_IntI1 [intro, simp]: "b ∈ Fin(A) ⟹ b ∩ c ∈ Fin(A)"
  by (rule Fin_subset [OF Int_lower1])

lemma Fin_IntI2 [intro, simp]: "c ∈ Fin(A) ⟹ b ∩ c ∈ Fin(A)"
  by (rule Fin_subset [OF Int_lower2])

lemma Fin_DiffI: "b ∈ Fin(A) ⟹ b - c ∈ Fin(A)"
  by (rule Fin_subset [OF Diff_subset])

lemma Fin_RepFunI: "⟦b ∈ Fin(A); ⋀x. x ∈ A ⟹ f(x) ∈ B⟧ ⟹ {f(x). x∈b} ∈ Fin(B)"
  by (erule Fin_induct) simp_all

text ‹Induction downwards: take the elements of a finite set away, one at a time.›

lemma Fin_0_induct:
  assumes "b ∈ Fin(A)" and "P(b)" and step: "⋀x y. ⟦x ∈ A; y ∈ Fin(A); x ∈ y; P(y)⟧ ⟹ P(y - {x})"
  shows "P(0)"
proof -
  have "P(b - c)" if "c ∈ Fin(A)" and "c ⊆ b" for c
    using that
  proof induct
    case 0
    from ‹P(b)› show ?case by simp
  next
    case (cons x y)
    with Fin_DiffI [OF assms(1)] have "P(b - y - {x})" by (blast intro: step)
    moreover have "b - y - {x} = b - cons(x,y)" by blast
    ultimately show ?case by (rule back_subst)
  qed
  from this [OF assms(1) subset_refl] show ?thesis by (simp add: Diff_cancel)
qed

section ‹Finite subsets of the cumulative hierarchy›

lemma Fin_Vfrom_lemma:
  assumes "b ∈ Fin(Vfrom(A,i))" and limit: "Limit(i)"
  shows "∃j. b ⊆ Vfrom(A,j) ∧ j < i"
  using assms(1)
proof induct
  case 0
  from Limit_has_0 [OF limit] show ?case by blast
next
  case (cons x y)
  then obtain j where "y ⊆ Vfrom(A,j)" and "j < i" by blast
  moreover from ‹x ∈ Vfrom(A,i)› limit obtain k where "x ∈ Vfrom(A,k)" and "k < i"
    by (blast elim: Limit_VfromE)
  ultimately have "cons(x,y) ⊆ Vfrom(A, j ∪ k)" and "j ∪ k < i"
    by (blast intro: Vfrom_UnI1 Vfrom_UnI2, blast intro: Un_least_lt)
  thus ?case by blast
qed

lemma Fin_VLimit:
  assumes limit: "Limit(i)"
  shows "Fin(Vfrom(A,i)) ⊆ Vfrom(A,i)"
proof
  fix b
  assume "b ∈ Fin(Vfrom(A,i))"
  with limit obtain j where "b ⊆ Vfrom(A,j)" and "j < i" by (blast dest: Fin_Vfrom_lemma)
  with limit show "b ∈ Vfrom(A,i)" by (blast intro: Limit_VfromI subset_mem_Vfrom Limit_has_succ)
qed

lemmas Fin_subset_VLimit = subset_trans [OF Fin_mono Fin_VLimit]

lemma Fin_univ: "Fin(univ(A)) ⊆ univ(A)"
  unfolding univ_def by (rule Fin_VLimit [OF Limit_nat])

end
