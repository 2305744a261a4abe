(* Every attribute, used and misused. *)

theory Attributes
imports ZF
begin

definition double :: "i ⇒ i" where "double(A) ≡ A ∪ A"

definition near :: "[i,i] ⇒ o" where "near(A,B) ≡ A ∩ B ≠ 0"

definition pick :: "[o,i] ⇒ i" where "pick(P,a) ≡ if P then a else 0"

definition two :: i where "two ≡ {0,1}"

subsection ‹simp›

lemma double_eq [simp]: "double(A) = A" by (simp add: double_def)
lemma "double(double(A)) = A" by simp
declare double_eq [simp del]

lemma "double(A) = A"
  by simp (* error: no progress *)

declare double_eq [simp only] (* error: expected *)

subsection ‹cong›

lemma pick_cong [cong]: "⟦P ⟷ Q; Q ⟹ a = b⟧ ⟹ pick(P,a) = pick(Q,b)" by (simp add: pick_def)
lemma "pick(a = b, f(a)) = pick(a = b, f(b))" by simp

declare conjI [cong] (* error: congruence *)

subsection ‹split›

lemma pick_split [split]: "R(pick(P,a)) ⟷ (P ⟶ R(a)) ∧ (¬ P ⟶ R(0))" by (simp add: pick_def)
lemma "pick(P,a) ⊆ a" by simp

declare conjI [split] (* error: split *)

subsection ‹iff›

lemma two_iff [iff]: "x ∈ two ⟷ x = 0 ∨ x = 1" unfolding two_def by blast
lemma "0 ∈ two" by blast
lemma "1 ∈ two" by simp

declare two_iff [iff!] (* error: expected *)

subsection ‹intro›

lemma nearI [intro]: "⟦x ∈ A; x ∈ B⟧ ⟹ near(A,B)" unfolding near_def by blast
lemma "near({a}, {a,b})" by blast

declare nearI [intro: safe] (* error: expected *)

subsection ‹elim›

lemma nearE [elim!]: "⟦near(A,B); ⋀x. ⟦x ∈ A; x ∈ B⟧ ⟹ R⟧ ⟹ R" unfolding near_def by blast
lemma "near(A,0) ⟹ False" by safe

declare refl [elim] (* error: an elimination rule needs a premise *)

subsection ‹dest›

lemma doubleD [dest!]: "x ∈ double(A) ⟹ x ∈ A" by (simp add: double_eq)
lemma "double(A) ⊆ A" by clarify

declare refl [dest!] (* error: a destruction rule needs a premise *)

subsection ‹rule›

declare doubleD [rule del]

lemma "double(A) ⊆ A"
  by blast (* error: found no proof *)

declare doubleD [rule] (* error: expected `del` *)

subsection ‹TC›

lemma double_type [TC]: "n ∈ nat ⟹ double(n) ∈ nat" by (simp add: double_eq)
lemma "double(succ(double(0))) ∈ nat" by typecheck

declare double_type [TC!] (* error: expected *)

subsection ‹trans›

lemma near_subset [trans]: "⟦near(A,B); B ⊆ C⟧ ⟹ near(A,C)" by blast
lemma assumes "near(A,B)" shows "near(A, B ∪ C)"
proof -
  note assms
  also have "B ⊆ B ∪ C" by blast
  finally show ?thesis .
qed

declare doubleD [trans] (* error: a `trans` rule needs two premises *)

subsection ‹sym›

lemma near_sym [sym]: "near(A,B) ⟹ near(B,A)" by blast
lemma assumes "near(A,B)" shows "near(B,A)" by (rule assms [symmetric])

declare refl [sym] (* error: a `sym` rule needs a premise *)

subsection ‹THEN›

lemma "x ∈ A - B ⟹ x ∈ A" by (rule Diff_subset [THEN subsetD])
lemma "A ⊆ B - C ⟹ A ⊆ B" by (rule Diff_subset [THEN [2] subset_trans])

thm Diff_subset [THEN conjunct1] (* error: do not unify *)

subsection ‹OF›

lemma assumes "Q" shows "P ⟹ P ∧ Q" by (rule conjI [OF _ assms])

thm conjunct1 [OF refl] (* error: do not unify *)
thm notI [OF refl refl] (* error: the rule has 1 premise, which is too few *)

subsection ‹of›

lemma "∃x. x = 0" by (rule exI [of _ 0], rule refl)

thm refl [of a b] (* error: 2 terms for 1 variable *)
thm refl [of True] (* error: type *)

subsection ‹where›

lemma "∃x. x = 0" by (rule exI [where x = 0], rule refl)

thm exI [where y = 0] (* error: the rule has no variable `y` *)

subsection ‹symmetric›

lemma "A = double(A)" by (rule double_eq [symmetric])
lemma "A ∪ A ≡ double(A)" by (rule double_def [symmetric])

thm subset_refl [symmetric] (* error: no `sym` rule turns this theorem around *)

subsection ‹unfolded›

lemma "A ∪ A = A" by (rule double_eq [unfolded double_def])

thm double_eq [unfolded triple_def] (* error: unknown fact `triple_def` *)

subsection ‹folded›

lemma "A ⊆ double(A)" by (rule Un_upper1 [of A A, folded double_def])

thm Un_upper1 [folded] (* error: expected a fact *)

subsection ‹simplified›

lemma assumes "fst(⟨a,b⟩) ∈ A" shows "a ∈ A" by (rule assms [simplified])

thm double_eq [simplified (often)] (* error: expected `no_asm` *)

subsection ‹rule_format›

lemma member_twice [rule_format]: "∀x∈A. x ∈ B ⟶ x ∈ A ∩ B" by blast
lemma "⟦a ∈ A; a ∈ B⟧ ⟹ a ∈ A ∩ B" by (erule member_twice)

thm member_twice [rule_format (all)] (* error: expected *)

subsection ‹elim_format›

lemma "x ∈ double(A) ⟹ x ∈ A ∪ B" by (erule doubleD [elim_format], erule UnI1)

thm doubleD [elim_format 2] (* error: expected *)

subsection ‹rotated›

lemma "⟦P; P ⟶ Q⟧ ⟹ Q" by (erule mp [rotated])

thm mp [rotated twice] (* error: expected *)

subsection ‹swapped›

lemma "⟦¬ (P ∧ Q); P; Q⟧ ⟹ R" by (erule conjI [swapped])

thm double_def [swapped] (* error: do not unify *)

subsection ‹consumes case_names cases›

lemma two_cases [consumes 1, case_names zero one, cases set: two]:
  "⟦x ∈ two; x = 0 ⟹ R; x = 1 ⟹ R⟧ ⟹ R" by blast

lemma assumes "x ∈ two" shows "x ∈ nat"
  using assms
proof cases
  case zero thus ?thesis by simp
next
  case one thus ?thesis by simp
qed

thm doubleD [consumes 2] (* error: the rule has only 1 premise to consume *)
thm doubleD [case_names first second] (* error: 2 case names for a rule with 1 premise *)
declare two_cases [cases set: three] (* error: three *)

subsection ‹induct›

lemma two_induct [consumes 1, induct set: two]: "⟦x ∈ two; P(0); P(1)⟧ ⟹ P(x)" by blast
lemma "x ∈ two ⟹ x ∈ nat" by (induct x) simp_all

declare refl [induct set: two] (* error: a rule for a set needs premises *)
declare two_induct [induct] (* error: expected `set:` *)

subsection ‹coinduct›

lemma two_coinduct [consumes 1, coinduct set: two]: "⟦x ∈ X; X ⊆ two⟧ ⟹ x ∈ two" by blast
lemma assumes "x ∈ {0}" shows "x ∈ two" using assms by coinduct blast

declare two_coinduct [coinduct type: two] (* error: a rule is declared for a set *)

end
