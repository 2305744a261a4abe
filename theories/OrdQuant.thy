(* Quantifiers and unions bounded by an ordinal, and quantifiers restricted to a class. *)

theory OrdQuant
imports Ordinal
begin

text ‹These three are written ‹∀x<A. P(x)›, ‹∃x<A. P(x)› and ‹⋃x<i. B(x)›.›

definition oall :: "[i, i ⇒ o] ⇒ o"
  where "oall(A,P) ≡ ∀x. x < A ⟶ P(x)"

definition oex :: "[i, i ⇒ o] ⇒ o"
  where "oex(A,P) ≡ ∃x. x < A ∧ P(x)"

definition OUnion :: "[i, i ⇒ i] ⇒ i"
  where "OUnion(i,B) ≡ {z ∈ ⋃x∈i. B(x). Ord(i)}"

section ‹Quantifiers below an ordinal›

lemma oall_0 [simp]: "∀x<0. P(x)"
  and oex_0 [simp]: "¬ (∃x<0. P(x))"
  and oall_succ [simp]: "(∀x<succ(i). P(x)) ⟷ (Ord(i) ⟶ P(i) ∧ (∀x<i. P(x)))"
  and oex_succ [simp]: "(∃x<succ(i). P(x)) ⟷ Ord(i) ∧ (P(i) ∨ (∃x<i. P(x)))"
  unfolding oall_def oex_def lt_def by blast+

lemma oallI [intro!]: "(⋀x. x < A ⟹ P(x)) ⟹ ∀x<A. P(x)"
  and ospec: "⟦∀x<A. P(x); x < A⟧ ⟹ P(x)"
  and oallE: "⟦∀x<A. P(x); P(x) ⟹ Q; ¬ x < A ⟹ Q⟧ ⟹ Q"
  and rev_oallE [elim]: "⟦∀x<A. P(x); ¬ x < A ⟹ Q; P(x) ⟹ Q⟧ ⟹ Q"
  unfolding oall_def by blast+

lemma oall_simp [simp]: "(∀x<a. True) ⟷ True"
  by blast

lemma oall_cong [cong]:
  "⟦a = a'; ⋀x. x < a' ⟹ P(x) ⟷ P'(x)⟧ ⟹ oall(a, λx. P(x)) ⟷ oall(a', λx. P'(x))"
  unfolding oall_def by blast

lemma oexI [intro]: "⟦P(x); x < A⟧ ⟹ ∃x<A. P(x)"
  and oexCI: "⟦∀x<A. ¬ P(x) ⟹ P(a); a < A⟧ ⟹ ∃x<A. P(x)"
  and oexE [elim!]: "⟦∃x<A. P(x); ⋀x. ⟦x < A; P(x)⟧ ⟹ Q⟧ ⟹ Q"
  unfolding oex_def by blast+

lemma oex_cong [cong]:
  "⟦a = a'; ⋀x. x < a' ⟹ P(x) ⟷ P'(x)⟧ ⟹ oex(a, λx. P(x)) ⟷ oex(a', λx. P'(x))"
  unfolding oex_def by blast

lemma lt_induct:
  assumes "i < k" and progress: "⋀x. ⟦x < k; ∀y<x. P(y)⟧ ⟹ P(x)"
  shows "P(i)"
  using lt_Ord [OF ‹i < k›] ‹i < k›
proof (induct i rule: trans_induct)
  case (step x)
  hence "∀y<x. P(y)" by (blast intro: lt_trans ltD)
  with ‹x < k› show ?case by (rule progress)
qed

section ‹Unions below an ordinal›

lemma OUN_iff: "b ∈ (⋃x<i. B(x)) ⟷ (∃x<i. b ∈ B(x))"
  unfolding OUnion_def oex_def lt_def by blast

lemma OUN_I [intro]: "⟦a < i; b ∈ B(a)⟧ ⟹ b ∈ (⋃z<i. B(z))"
  and OUN_E [elim!]: "⟦b ∈ (⋃z<i. B(z)); ⋀a. ⟦b ∈ B(a); a < i⟧ ⟹ R⟧ ⟹ R"
  unfolding OUN_iff by blast+

lemma OUN_cong [cong]: "⟦i = j; ⋀x. x < j ⟹ C(x) = D(x)⟧ ⟹ (⋃x<i. C(x)) = (⋃x<j. D(x))"
  by (rule equality_iffI) (simp add: OUN_iff)

lemma OUN_0 [simp]: "(⋃x<0. B(x)) = 0"
  and OUN_least: "(⋀x. x < A ⟹ B(x) ⊆ C) ⟹ (⋃x<A. B(x)) ⊆ C"
  by blast+

lemma OUN_eq_UN: "Ord(i) ⟹ (⋃x<i. B(x)) = (⋃x∈i. B(x))"
  unfolding OUnion_def by blast

lemma Ord_OUN [intro, simp]: "(⋀x. x < A ⟹ Ord(B(x))) ⟹ Ord(⋃x<A. B(x))"
  by (cases "Ord(A)") (simp_all add: OUnion_def lt_def)

lemma OUN_upper_lt: "⟦a < A; i < b(a); Ord(⋃x<A. b(x))⟧ ⟹ i < (⋃x<A. b(x))"
  by (rule ltI) (blast dest: ltD)

lemma OUN_upper_le: "⟦a < A; i ≤ b(a); Ord(⋃x<A. b(x))⟧ ⟹ i ≤ (⋃x<A. b(x))"
  unfolding le_subset_iff by blast

lemma Limit_OUN_eq: "Limit(i) ⟹ (⋃x<i. x) = i"
  by (simp add: OUN_eq_UN Limit_is_Ord Limit_Union_eq)

lemma OUN_least_le:
  assumes "Ord(i)" and bound: "⋀x. x < A ⟹ b(x) ≤ i"
  shows "(⋃x<A. b(x)) ≤ i"
  by (intro subset_imp_le OUN_least Ord_OUN assms(1) le_imp_subset [OF bound] lt_Ord [OF bound])

lemma le_implies_OUN_le_OUN:
  assumes "⋀x. x < A ⟹ c(x) ≤ d(x)"
  shows "(⋃x<A. c(x)) ≤ (⋃x<A. d(x))"
proof -
  have "Ord(⋃x<A. d(x))" by (rule Ord_OUN, erule le_Ord2 [OF assms])
  thus ?thesis by (blast intro: OUN_least_le OUN_upper_le assms)
qed

lemma OUN_UN_eq: "(⋀x. x ∈ A ⟹ Ord(B(x))) ⟹ (⋃z < (⋃x∈A. B(x)). C(z)) = (⋃x∈A. ⋃z<B(x). C(z))"
  by (simp add: OUN_eq_UN)

lemma OUN_Union_eq: "(⋀x. x ∈ X ⟹ Ord(x)) ⟹ (⋃z < ⋃X. C(z)) = (⋃x∈X. ⋃z<x. C(z))"
  by (simp add: OUN_eq_UN)

section ‹Quantifiers over a class›

definition rall :: "[i ⇒ o, i ⇒ o] ⇒ o"
  where "rall(M,P) ≡ ∀x. M(x) ⟶ P(x)"

definition rex :: "[i ⇒ o, i ⇒ o] ⇒ o"
  where "rex(M,P) ≡ ∃x. M(x) ∧ P(x)"

definition setclass :: "[i,i] ⇒ o"  (‹##_› [40] 40)
  where "setclass(A) ≡ λx. x ∈ A"

lemma rallI [intro!]: "(⋀x. M(x) ⟹ P(x)) ⟹ rall(M,P)"
  and rspec: "⟦rall(M,P); M(x)⟧ ⟹ P(x)"
  and rev_rallE [elim]: "⟦rall(M,P); ¬ M(x) ⟹ Q; P(x) ⟹ Q⟧ ⟹ Q"
  and rallE: "⟦rall(M,P); P(x) ⟹ Q; ¬ M(x) ⟹ Q⟧ ⟹ Q"
  and rall_cong [cong]: "(⋀x. M(x) ⟹ P(x) ⟷ P'(x)) ⟹ rall(M,P) ⟷ rall(M,P')"
  and rall_is_ball [simp]: "rall(λz. z ∈ A, P) ⟷ (∀x∈A. P(x))"
  unfolding rall_def by blast+

lemma rexI [intro]: "⟦P(x); M(x)⟧ ⟹ rex(M,P)"
  and rev_rexI: "⟦M(x); P(x)⟧ ⟹ rex(M,P)"
  and rexCI: "⟦rall(M, λx. ¬ P(x)) ⟹ P(a); M(a)⟧ ⟹ rex(M,P)"
  and rexE [elim!]: "⟦rex(M,P); ⋀x. ⟦M(x); P(x)⟧ ⟹ Q⟧ ⟹ Q"
  and rex_cong [cong]: "(⋀x. M(x) ⟹ P(x) ⟷ P'(x)) ⟹ rex(M,P) ⟷ rex(M,P')"
  and rex_is_bex [simp]: "rex(λz. z ∈ A, P) ⟷ (∃x∈A. P(x))"
  unfolding rex_def by blast+

lemma rall_triv [simp]: "rall(M, λx. P) ⟷ ((∃x. M(x)) ⟶ P)"
  and rex_triv [simp]: "rex(M, λx. P) ⟷ (∃x. M(x)) ∧ P"
  by blast+

lemma setclass_iff [simp]: "setclass(A,x) ⟷ x ∈ A"
  and rall_setclass_is_ball [simp]: "rall(##A, P) ⟷ (∀x∈A. P(x))"
  and rex_setclass_is_bex [simp]: "rex(##A, P) ⟷ (∃x∈A. P(x))"
  unfolding setclass_def by blast+

end
