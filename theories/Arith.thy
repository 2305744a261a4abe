(* Addition, subtraction and multiplication of natural numbers. Each operation first coerces its
   arguments to numbers, so that most laws need no typing premises. *)

theory Arith
imports Univ
begin

definition pred :: "i ⇒ i"
  where "pred(y) ≡ nat_case(0, λx. x, y)"

text ‹The coercion counts the successors on the outside of a set.›

definition natify :: "i ⇒ i"
  where "natify ≡ Vrecursor(λf a. if a = succ(pred(a)) then succ(f ` pred(a)) else 0)"

definition raw_add :: "[i,i] ⇒ i"
  where "raw_add(m,n) ≡ rec(m, n, λk r. succ(r))"

definition add :: "[i,i] ⇒ i"  (infixl ‹#+› 65)
  where "m #+ n ≡ raw_add(natify(m), natify(n))"

definition raw_diff :: "[i,i] ⇒ i"
  where "raw_diff(m,n) ≡ rec(n, m, λk r. nat_case(0, λx. x, r))"

definition diff :: "[i,i] ⇒ i"  (infixl ‹#-› 65)
  where "m #- n ≡ raw_diff(natify(m), natify(n))"

definition raw_mult :: "[i,i] ⇒ i"
  where "raw_mult(m,n) ≡ rec(m, 0, λk r. n #+ r)"

definition mult :: "[i,i] ⇒ i"  (infixl ‹#*› 70)
  where "m #* n ≡ raw_mult(natify(m), natify(n))"

declare rec_type [simp] nat_0_le [simp]

lemma zero_lt_natE: "⟦0 < k; k ∈ nat; ⋀j. ⟦j ∈ nat; k = succ(j)⟧ ⟹ P⟧ ⟹ P"
  by (erule natE) blast+

lemma lt_succ_eq_0_disj: "⟦m ∈ nat; n ∈ nat⟧ ⟹ m < succ(n) ⟷ m = 0 ∨ (∃j∈nat. m = succ(j) ∧ j < n)"
  by (erule natE) auto

section ‹The predecessor and the coercion›

lemma pred_0 [simp]: "pred(0) = 0"
  and pred_succ_eq [simp]: "pred(succ(y)) = y"
  by (simp_all add: pred_def)

lemma pred_type [TC, simp]: "i ∈ nat ⟹ pred(i) ∈ nat"
  by (erule natE) simp_all

lemma natify_succ: "natify(succ(x)) = succ(natify(x))"
  and natify_0 [simp]: "natify(0) = 0"
  by (rule trans [OF def_Vrecursor [OF natify_def]], simp)+

lemma natify_non_succ: "∀z. x ≠ succ(z) ⟹ natify(x) = 0"
  by (rule trans [OF def_Vrecursor [OF natify_def]]) simp

lemma natify_in_nat [iff, TC]: "natify(x) ∈ nat"
proof (induct x rule: eps_induct)
  fix x
  assume "∀y∈x. natify(y) ∈ nat"
  thus "natify(x) ∈ nat" by (cases "∃z. x = succ(z)") (auto simp add: natify_succ natify_non_succ)
qed

lemma natify_ident [simp]: "n ∈ nat ⟹ natify(n) = n"
  by (erule nat_induct) (simp_all only: natify_0 natify_succ)

lemma natify_idem [simp]: "natify(natify(x)) = natify(x)"
  by (rule natify_ident [OF natify_in_nat])

lemma natify_eqE: "⟦natify(x) = y; x ∈ nat⟧ ⟹ x = y"
  by simp

lemma add_natify1 [simp]: "natify(m) #+ n = m #+ n"
  and add_natify2 [simp]: "m #+ natify(n) = m #+ n"
  and diff_natify1 [simp]: "natify(m) #- n = m #- n"
  and diff_natify2 [simp]: "m #- natify(n) = m #- n"
  and mult_natify1 [simp]: "natify(m) #* n = m #* n"
  and mult_natify2 [simp]: "m #* natify(n) = m #* n"
  by (simp_all only: add_def diff_def mult_def natify_idem)

text ‹Induction with no typing premise, for a statement that does not tell a set from its coercion.›

lemma natify_induct [case_names coerce 0 succ]:
  assumes coerce: "P(natify(m)) ⟹ P(m)" and "P(0)" and "⋀x. ⟦x ∈ nat; P(x)⟧ ⟹ P(succ(x))"
  shows "P(m)"
  by (rule coerce, rule nat_induct [OF natify_in_nat, of P, OF assms(2,3)])

lemma natify_diff_induct [case_names coerce 0 "0_succ" succ_succ]:
  assumes coerce: "P(natify(m), natify(n)) ⟹ P(m,n)" and "⋀x. x ∈ nat ⟹ P(x,0)"
    and "⋀y. y ∈ nat ⟹ P(0,succ(y))" and "⋀x y. ⟦x ∈ nat; y ∈ nat; P(x,y)⟧ ⟹ P(succ(x),succ(y))"
  shows "P(m,n)"
  by (rule coerce, rule diff_induct [OF natify_in_nat natify_in_nat, of P, OF assms(2-4)])

section ‹Addition›

lemma raw_add_0 [simp]: "raw_add(0,n) = n"
  and raw_add_succ [simp]: "raw_add(succ(m),n) = succ(raw_add(m,n))"
  by (simp_all add: raw_add_def)

lemma raw_add_type: "⟦m ∈ nat; n ∈ nat⟧ ⟹ raw_add(m,n) ∈ nat"
  by (erule nat_induct) simp_all

lemma add_type [iff, TC]: "m #+ n ∈ nat"
  and add_0_natify [simp]: "0 #+ m = natify(m)"
  and add_succ [simp]: "succ(m) #+ n = succ(m #+ n)"
  by (simp_all add: add_def raw_add_type natify_succ)

lemma add_0_right_natify [simp]: "m #+ 0 = natify(m)"
  by (induct m rule: natify_induct) simp_all

lemma add_succ_right [simp]: "m #+ succ(n) = succ(m #+ n)"
  by (induct m rule: natify_induct) (simp_all add: natify_succ)

lemma add_0: "m ∈ nat ⟹ 0 #+ m = m"
  and add_0_right: "m ∈ nat ⟹ m #+ 0 = m"
  by simp_all

lemma add_assoc: "(m #+ n) #+ k = m #+ (n #+ k)"
  and add_commute: "m #+ n = n #+ m"
  and add_left_commute: "m #+ (n #+ k) = n #+ (m #+ k)"
  by (induct m rule: natify_induct; simp)+

lemmas add_ac = add_assoc add_commute add_left_commute

subsection ‹Cancellation and order›

lemma eq_add_iff: "u #+ m = u #+ n ⟷ 0 #+ m = natify(n)"
  and less_add_iff: "u #+ m < u #+ n ⟷ 0 #+ m < natify(n)"
  by (induct u rule: natify_induct; simp)+

lemma add_left_cancel_natify: "k #+ m = k #+ n ⟹ natify(m) = natify(n)"
  and add_lt_elim1_natify: "k #+ m < k #+ n ⟹ natify(m) < natify(n)"
  by (simp_all only: eq_add_iff less_add_iff add_0_natify)

lemma add_le_elim1_natify: "k #+ m ≤ k #+ n ⟹ natify(m) ≤ natify(n)"
  using add_lt_elim1_natify [of k m "succ(n)"] by (simp only: add_succ_right natify_succ)

lemma raw_add_left_cancel: "⟦raw_add(k,m) = raw_add(k,n); k ∈ nat⟧ ⟹ m = n"
  by (erule rev_mp, erule nat_induct) simp_all

lemma add_left_cancel: "⟦i = j; i #+ m = j #+ n; m ∈ nat; n ∈ nat⟧ ⟹ m = n"
  by (simp add: eq_add_iff)

lemma add_lt_elim1: "⟦k #+ m < k #+ n; m ∈ nat; n ∈ nat⟧ ⟹ m < n"
  by (drule add_lt_elim1_natify) simp

lemma add_le_elim1: "⟦k #+ m ≤ k #+ n; m ∈ nat; n ∈ nat⟧ ⟹ m ≤ n"
  by (drule add_le_elim1_natify) simp

lemma zero_less_add: "⟦n ∈ nat; m ∈ nat⟧ ⟹ 0 < m #+ n ⟷ 0 < m ∨ 0 < n"
  by (erule natE) simp_all

lemma add_lt_mono2: "⟦i < j; j ∈ nat⟧ ⟹ k #+ i < k #+ j"
  by (frule lt_nat_in_nat) (simp_all add: less_add_iff)

lemma add_lt_mono1: "⟦i < j; j ∈ nat⟧ ⟹ i #+ k < j #+ k"
  unfolding add_commute [of _ k] by (rule add_lt_mono2)

lemma Ord_lt_mono_imp_le_mono:
  assumes lt_mono: "⋀i j. ⟦i < j; j ∈ k⟧ ⟹ f(i) < f(j)" and ford: "⋀i. i ∈ k ⟹ Ord(f(i))"
    and leij: "i ≤ j" and jink: "j ∈ k"
  shows "f(i) ≤ f(j)"
  using leij by (rule leE) (simp_all add: leI lt_mono ford jink)

lemma add_le_mono1: "⟦i ≤ j; j ∈ nat⟧ ⟹ i #+ k ≤ j #+ k"
  using add_lt_mono1 [of i "succ(j)" k] by (simp only: add_succ nat_succ_iff)

lemma add_le_mono2: "⟦i ≤ j; j ∈ nat⟧ ⟹ k #+ i ≤ k #+ j"
  unfolding add_commute [of k] by (rule add_le_mono1)

lemma add_le_mono: "⟦i ≤ j; k ≤ l; j ∈ nat; l ∈ nat⟧ ⟹ i #+ k ≤ j #+ l"
  by (rule le_trans [OF add_le_mono1 add_le_mono2])

lemma add_lt_le_mono: "⟦i < j; k ≤ l; j ∈ nat; l ∈ nat⟧ ⟹ i #+ k < j #+ l"
  by (rule lt_trans2 [OF add_lt_mono1 add_le_mono2])

lemma add_le_lt_mono: "⟦i ≤ j; k < l; j ∈ nat; l ∈ nat⟧ ⟹ i #+ k < j #+ l"
  by (rule lt_trans1 [OF add_le_mono1 add_lt_mono2])

lemma add_lt_mono: "⟦i < j; k < l; j ∈ nat; l ∈ nat⟧ ⟹ i #+ k < j #+ l"
  by (rule lt_trans [OF add_lt_mono1 add_lt_mono2])

section ‹Subtraction, which stops at zero›

lemma raw_diff_0 [simp]: "raw_diff(m,0) = m"
  and raw_diff_succ: "raw_diff(m,succ(n)) = nat_case(0, λx. x, raw_diff(m,n))"
  by (simp_all add: raw_diff_def)

lemma raw_diff_type: "⟦m ∈ nat; n ∈ nat⟧ ⟹ raw_diff(m,n) ∈ nat"
  by (erule nat_induct [of n]) (simp_all add: raw_diff_succ)

lemma diff_type [iff, TC]: "m #- n ∈ nat"
  and diff_0 [simp]: "m #- 0 = natify(m)"
  by (simp_all add: diff_def raw_diff_type)

lemma diff_succ_eq_pred: "i #- succ(j) = pred(i #- j)"
  by (simp only: diff_def natify_succ raw_diff_succ pred_def)

lemma diff_0_eq_0 [simp]: "0 #- n = 0"
  by (induct n rule: natify_induct) (simp_all add: diff_succ_eq_pred)

lemma diff_succ_succ [simp]: "succ(m) #- succ(n) = m #- n"
  unfolding diff_succ_eq_pred
  by (induct n rule: natify_induct) (simp_all add: natify_succ diff_succ_eq_pred)

lemma diff_le_self: "m ∈ nat ⟹ m #- n ≤ m"
proof -
  have "m #- n ≤ natify(m)" by (induct m n rule: natify_diff_induct) (simp_all add: leI)
  thus "m ∈ nat ⟹ m #- n ≤ m" by simp
qed

lemma diff_cancel: "(k #+ m) #- (k #+ n) = m #- n"
  and diff_add_inverse: "(k #+ m) #- k = natify(m)"
  and diff_add_0: "k #- (k #+ m) = 0"
  by (induct k rule: natify_induct; simp)+

lemma diff_cancel2: "(m #+ k) #- (n #+ k) = m #- n"
  and diff_add_inverse2: "(m #+ k) #- k = natify(m)"
  unfolding add_commute [of _ k] by (rule diff_cancel diff_add_inverse)+

lemma diff_add_eq: "(u #+ m) #- (u #+ n) = (0 #+ m) #- n"
  by (simp add: diff_cancel)

lemma eq_succ_imp_eq_m1: "⟦i = succ(j); i ∈ nat⟧ ⟹ j = i #- 1 ∧ j ∈ nat"
  by simp

lemma nat_diff_pred: "⟦i ∈ nat; j ∈ nat⟧ ⟹ i #- succ(j) = pred(i #- j)"
  by (rule diff_succ_eq_pred)

lemma pred_Un_distrib: "⟦i ∈ nat; j ∈ nat⟧ ⟹ pred(i ∪ j) = pred(i) ∪ pred(j)"
  by (erule natE; erule natE) (simp_all add: succ_Un_distrib [symmetric])

lemma diff_Un_distrib: "⟦i ∈ nat; j ∈ nat⟧ ⟹ (i ∪ j) #- k = (i #- k) ∪ (j #- k)"
  by (induct k rule: natify_induct) (simp_all add: diff_succ_eq_pred pred_Un_distrib)

lemma nat_diff_Un_distrib: "⟦i ∈ nat; j ∈ nat; k ∈ nat⟧ ⟹ (i ∪ j) #- k = (i #- k) ∪ (j #- k)"
  by (rule diff_Un_distrib)

lemma less_diff_conv: "⟦j ∈ nat; k ∈ nat; i ∈ nat⟧ ⟹ i < j #- k ⟷ i #+ k < j"
  by (induct j k rule: diff_induct) simp_all

section ‹Multiplication›

lemma raw_mult_0 [simp]: "raw_mult(0,n) = 0"
  and raw_mult_succ [simp]: "raw_mult(succ(m),n) = n #+ raw_mult(m,n)"
  by (simp_all add: raw_mult_def)

lemma raw_mult_type: "⟦m ∈ nat; n ∈ nat⟧ ⟹ raw_mult(m,n) ∈ nat"
  by (erule natE) simp_all

lemma mult_type [iff, TC]: "m #* n ∈ nat"
  and mult_0 [simp]: "0 #* m = 0"
  and mult_succ [simp]: "succ(m) #* n = n #+ (m #* n)"
  by (simp_all add: mult_def raw_mult_type natify_succ)

lemma mult_0_right [simp]: "m #* 0 = 0"
  by (induct m rule: natify_induct) simp_all

lemma mult_succ_right [simp]: "m #* succ(n) = m #+ (m #* n)"
  by (induct m rule: natify_induct) (simp_all add: add_left_commute)

lemma mult_1_natify [simp]: "1 #* n = natify(n)"
  and mult_1_right_natify [simp]: "n #* 1 = natify(n)"
  and mult_1: "n ∈ nat ⟹ 1 #* n = n"
  and mult_1_right: "n ∈ nat ⟹ n #* 1 = n"
  by simp_all

lemma mult_commute: "m #* n = n #* m"
  by (induct m rule: natify_induct) simp_all

lemma add_mult_distrib: "(m #+ n) #* k = (m #* k) #+ (n #* k)"
  by (induct m rule: natify_induct) (simp_all add: add_assoc)

lemma add_mult_distrib_left: "k #* (m #+ n) = (k #* m) #+ (k #* n)"
  unfolding mult_commute [of k] by (rule add_mult_distrib)

lemma mult_assoc: "(m #* n) #* k = m #* (n #* k)"
  by (induct m rule: natify_induct) (simp_all add: add_mult_distrib)

lemma mult_left_commute: "m #* (n #* k) = n #* (m #* k)"
  by (simp only: mult_assoc [symmetric] mult_commute [of m n])

lemmas mult_ac = mult_assoc mult_commute mult_left_commute
lemmas nat_typechecks = rec_type nat_0I nat_1I nat_succI Ord_nat

section ‹Cancelling common summands›

text ‹With these lemmas the simplifier pulls a summand to the front of both sides, and removes it.›

lemma sum_alone: "natify(a) = natify(u) ⟹ natify(a) = u #+ 0"
  by simp

lemma sum_succ: "natify(a) = u #+ r ⟹ natify(succ(a)) = u #+ succ(r)"
  by (simp add: natify_succ)

lemma sum_coerced: "natify(a) = u #+ r ⟹ natify(natify(a)) = u #+ r"
  by (erule trans [OF natify_idem])

lemma sum_left: "natify(a) = u #+ r ⟹ natify(a #+ b) = u #+ (r #+ b)"
  by (subst add_natify1 [symmetric], erule ssubst, simp add: add_assoc)

lemma sum_right: "natify(b) = u #+ r ⟹ natify(a #+ b) = u #+ (a #+ r)"
  by (subst add_natify2 [symmetric], erule ssubst, simp add: add_left_commute)

lemma product_first: "natify(u #* b) = u #* b"
  by simp

lemma product_second: "natify(a #* u) = u #* a"
  by (simp add: mult_commute)

lemma product_left: "natify(a) = u #* r ⟹ natify(a #* b) = u #* (r #* b)"
  by (subst mult_natify1 [symmetric], erule ssubst, simp add: mult_assoc)

lemma product_right: "natify(b) = u #* r ⟹ natify(a #* b) = u #* (r #* a)"
  by (subst mult_natify2 [symmetric], erule ssubst, simp add: mult_ac)

lemma same_product:
  "⟦natify(a) = u #* r; natify(b) = u #* s; natify(r) = natify(s)⟧ ⟹ natify(a) = natify(b)"
  by (drule subst_context [of "natify(r)" _ "λx. u #* x"]) (simp only: mult_natify2)

lemma cancel_equal:
  "⟦natify(l) = u #+ a; natify(r) = u #+ b; l ∈ nat; r ∈ nat⟧ ⟹ l = r ⟷ natify(a) = natify(b)"
  by (simp add: eq_add_iff)

lemma cancel_less:
  "⟦natify(l) = u #+ a; natify(r) = u #+ b; l ∈ nat; r ∈ nat⟧ ⟹ l < r ⟷ natify(a) < natify(b)"
  by (simp add: less_add_iff)

lemma cancel_difference: "⟦natify(l) = u #+ a; natify(r) = u #+ b⟧ ⟹ l #- r = a #- b"
  by (subst diff_natify1 [symmetric], subst diff_natify2 [symmetric], erule ssubst, erule ssubst, rule diff_cancel)

text ‹The simplifier does so while this rule is among its own.›

lemma cancel_summands [simp]: "(k #+ m) #- (k #+ n) = m #- n"
  by (rule diff_cancel)

end
