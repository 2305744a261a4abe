(* Further laws of arithmetic: differences, monotonicity, cancellation, quotients and remainders. *)

theory ArithSimp
imports Arith
begin

section ‹Differences›

lemma diff_self_eq_0 [simp]: "m #- m = 0"
  by (induct m rule: natify_induct) simp_all

text ‹Induction on two numbers of which the second is at most the first.›

lemma le_diff_induct [consumes 2, case_names 0 succ]:
  assumes "n ≤ m" and "m ∈ nat" and "⋀x. x ∈ nat ⟹ P(x,0)"
    and "⋀x y. ⟦x ∈ nat; y ∈ nat; y ≤ x; P(x,y)⟧ ⟹ P(succ(x),succ(y))"
  shows "P(m,n)"
  using ‹m ∈ nat› le_in_nat [OF assms(1,2)] ‹n ≤ m›
  by (induct m n rule: diff_induct) (blast intro: assms(3,4))+

lemma add_diff_inverse: "⟦n ≤ m; m ∈ nat⟧ ⟹ n #+ (m #- n) = m"
  and add_diff_inverse2: "⟦n ≤ m; m ∈ nat⟧ ⟹ (m #- n) #+ n = m"
  and diff_succ: "⟦n ≤ m; m ∈ nat⟧ ⟹ succ(m) #- n = succ(m #- n)"
  by (induct m n rule: le_diff_induct; simp)+

lemma zero_less_diff [simp]: "⟦m ∈ nat; n ∈ nat⟧ ⟹ 0 < n #- m ⟷ m < n"
  by (simp add: less_diff_conv)

lemma diff_is_0_iff: "m #- n = 0 ⟷ natify(m) ≤ natify(n)"
  by (induct m n rule: natify_diff_induct) simp_all

lemma diff_is_0_lemma: "⟦m ∈ nat; n ∈ nat⟧ ⟹ m #- n = 0 ⟷ m ≤ n"
  and nat_lt_imp_diff_eq_0: "⟦a ∈ nat; b ∈ nat; a < b⟧ ⟹ a #- b = 0"
  by (simp_all add: diff_is_0_iff leI)

lemma diff_diff_left: "m #- n #- k = m #- (n #+ k)"
  by (induct m n rule: natify_diff_induct) simp_all

lemma diff_mult_distrib: "(m #- n) #* k = (m #* k) #- (n #* k)"
  by (induct m n rule: natify_diff_induct) (simp_all add: diff_cancel)

lemma diff_mult_distrib2: "k #* (m #- n) = (k #* m) #- (k #* n)"
  unfolding mult_commute [of k] by (rule diff_mult_distrib)

lemma nat_diff_split:
  "P(a #- b) ⟷ (natify(a) < natify(b) ⟶ P(0)) ∧ (∀d∈nat. natify(a) = b #+ d ⟶ P(d))"
  by (induct a b rule: natify_diff_induct) auto

lemma raw_nat_diff_split:
  "⟦a ∈ nat; b ∈ nat⟧ ⟹ P(a #- b) ⟷ (a < b ⟶ P(0)) ∧ (∀d∈nat. a = b #+ d ⟶ P(d))"
  using nat_diff_split [of P a b] by (simp only: natify_ident)

section ‹Order›

lemma add_le_self: "m ∈ nat ⟹ m ≤ m #+ n"
  by (erule nat_induct) simp_all

lemma add_le_self2: "m ∈ nat ⟹ m ≤ n #+ m"
  by (subst add_commute) (rule add_le_self)

lemma add_lt_elim2: "⟦a #+ d = b #+ c; a < b; b ∈ nat; c ∈ nat; d ∈ nat⟧ ⟹ c < d"
  by (drule add_lt_mono1 [of a b d], assumption, rule add_lt_elim1 [of b]) (simp_all only:)

lemma add_le_elim2: "⟦a #+ d = b #+ c; a ≤ b; b ∈ nat; c ∈ nat; d ∈ nat⟧ ⟹ c ≤ d"
  by (drule add_le_mono1 [of a b d], assumption, rule add_le_elim1 [of b]) (simp_all only:)

lemma less_imp_succ_add: "⟦m < n; n ∈ nat⟧ ⟹ ∃k∈nat. n = succ(m #+ k)"
  using add_diff_inverse [OF succ_leI, of m n] by (intro bexI [of _ "n #- succ(m)"]) simp_all

lemma less_iff_succ_add: "⟦m ∈ nat; n ∈ nat⟧ ⟹ m < n ⟷ (∃k∈nat. n = succ(m #+ k))"
  by (auto intro: less_imp_succ_add add_le_self)

lemma diff_lt_imp_lt: "⟦k #- i < k #- j; i ∈ nat; j ∈ nat; k ∈ nat⟧ ⟹ j < i"
proof (rule ccontr)
  assume less: "k #- i < k #- j" and "i ∈ nat" and "j ∈ nat" and "¬ j < i"
  hence "i #+ (j #- i) = j" by (intro add_diff_inverse not_lt_imp_le nat_into_Ord)
  hence "k #- j ≤ k #- i" using diff_le_self [of "k #- i" "j #- i"] by (simp add: diff_diff_left)
  with less show False by (blast dest: le_imp_not_lt)
qed

lemma lt_imp_diff_lt:
  assumes "j < i" and "i ≤ k" and "k ∈ nat"
  shows "k #- i < k #- j"
proof -
  from assms(2,3) have "i ∈ nat" by (rule le_in_nat)
  with ‹j < i› have "(k #- i) #+ j < (k #- i) #+ i" by (rule add_lt_mono2)
  with lt_nat_in_nat [OF ‹j < i› ‹i ∈ nat›] ‹k ∈ nat› show ?thesis
    by (simp only: add_diff_inverse2 [OF assms(2,3)] less_diff_conv diff_type)
qed

lemma diff_lt_iff_lt: "⟦i ≤ k; j ∈ nat; k ∈ nat⟧ ⟹ k #- i < k #- j ⟷ j < i"
  by (frule le_in_nat, assumption) (blast intro: lt_imp_diff_lt diff_lt_imp_lt)

lemma mult_le_mono1: "⟦i ≤ j; j ∈ nat⟧ ⟹ i #* k ≤ j #* k"
  by (induct j i rule: le_diff_induct) (simp_all add: add_le_mono2)

lemma mult_le_mono2: "⟦i ≤ j; j ∈ nat⟧ ⟹ k #* i ≤ k #* j"
  unfolding mult_commute [of k] by (rule mult_le_mono1)

lemma mult_le_mono: "⟦i ≤ j; k ≤ l; j ∈ nat; l ∈ nat⟧ ⟹ i #* k ≤ j #* l"
  by (rule le_trans [OF mult_le_mono1 mult_le_mono2])

lemma mult_lt_mono1:
  assumes "i < j" and "0 < k" and "j ∈ nat" and "k ∈ nat"
  shows "i #* k < j #* k"
proof -
  have "i #* k < succ(i) #* k" using add_lt_mono1 [OF assms(2,4), of "i #* k"] by simp
  also have "… ≤ j #* k" by (rule mult_le_mono1 [OF succ_leI [OF ‹i < j›] ‹j ∈ nat›])
  finally show ?thesis .
qed

lemma mult_lt_mono2: "⟦i < j; 0 < k; j ∈ nat; k ∈ nat⟧ ⟹ k #* i < k #* j"
  unfolding mult_commute [of k] by (rule mult_lt_mono1)

section ‹Cancellation›

lemma add_eq_0_iff [iff]: "m #+ n = 0 ⟷ natify(m) = 0 ∧ natify(n) = 0"
  by (induct m rule: natify_induct) simp_all

lemma mult_is_zero_natify [iff]: "m #* n = 0 ⟷ natify(m) = 0 ∨ natify(n) = 0"
  by (induct m rule: natify_induct) auto

lemma mult_is_zero: "⟦m ∈ nat; n ∈ nat⟧ ⟹ m #* n = 0 ⟷ m = 0 ∨ n = 0"
  by simp

lemma zero_lt_mult_iff [iff]: "0 < m #* n ⟷ 0 < natify(m) ∧ 0 < natify(n)"
  by (simp add: Ord_0_lt_iff [symmetric])

lemma mult_eq_1_iff [iff]: "m #* n = 1 ⟷ natify(m) = 1 ∧ natify(n) = 1"
proof -
  have "natify(m) #* natify(n) = 1 ⟷ natify(m) = 1 ∧ natify(n) = 1"
    by (rule natE [OF natify_in_nat, of m]; rule natE [OF natify_in_nat, of n]) auto
  thus ?thesis by (simp only: mult_natify1 mult_natify2)
qed

lemma mult_less_cancel_lemma:
  assumes "k ∈ nat" and "m ∈ nat" and "n ∈ nat"
  shows "m #* k < n #* k ⟷ 0 < k ∧ m < n"
proof
  assume less: "m #* k < n #* k"
  with ‹k ∈ nat› have "0 < k" by (cases k) simp_all
  moreover from less mult_le_mono1 [OF _ ‹m ∈ nat›, of n k] have "¬ n ≤ m"
    by (blast dest: le_imp_not_lt)
  ultimately show "0 < k ∧ m < n" using assms by (simp add: not_le_iff_lt)
qed (blast intro: mult_lt_mono1 assms)

lemma mult_less_cancel2 [simp]: "m #* k < n #* k ⟷ 0 < natify(k) ∧ natify(m) < natify(n)"
  using mult_less_cancel_lemma [OF natify_in_nat natify_in_nat natify_in_nat, of m k n] by simp

lemma mult_less_cancel1 [simp]: "k #* m < k #* n ⟷ 0 < natify(k) ∧ natify(m) < natify(n)"
  unfolding mult_commute [of k] by (rule mult_less_cancel2)

lemma mult_le_cancel2 [simp]: "m #* k ≤ n #* k ⟷ (0 < natify(k) ⟶ natify(m) ≤ natify(n))"
  by (simp add: not_lt_iff_le [symmetric]) blast

lemma mult_le_cancel1 [simp]: "k #* m ≤ k #* n ⟷ (0 < natify(k) ⟶ natify(m) ≤ natify(n))"
  unfolding mult_commute [of k] by (rule mult_le_cancel2)

lemma mult_le_cancel_le1: "k ∈ nat ⟹ k #* m ≤ k ⟷ (0 < k ⟶ natify(m) ≤ 1)"
  using mult_le_cancel1 [of k m 1] by (simp only: mult_1_right natify_ident nat_1I)

lemma Ord_eq_iff_le: "⟦Ord(m); Ord(n)⟧ ⟹ m = n ⟷ m ≤ n ∧ n ≤ m"
  by (blast intro: le_anti_sym)

lemma mult_cancel2 [simp]: "m #* k = n #* k ⟷ natify(m) = natify(n) ∨ natify(k) = 0"
  using Ord_eq_iff_le [of "m #* k" "n #* k"] Ord_eq_iff_le [of "natify(m)" "natify(n)"]
  by (simp add: Ord_0_lt_iff [symmetric]) blast

lemma mult_cancel1 [simp]: "k #* m = k #* n ⟷ natify(m) = natify(n) ∨ natify(k) = 0"
  unfolding mult_commute [of k] by (rule mult_cancel2)

lemma mult_cancel2_lemma: "⟦k ∈ nat; m ∈ nat; n ∈ nat⟧ ⟹ m #* k = n #* k ⟷ m = n ∨ k = 0"
  by simp

lemma mult_eq_self_implies_10:
  assumes "m = m #* n"
  shows "natify(n) = 1 ∨ m = 0"
proof -
  have "m ∈ nat" by (subst assms) (rule mult_type)
  hence "m #* n = m #* 1" by (simp add: assms [symmetric])
  with ‹m ∈ nat› show ?thesis by (simp only: mult_cancel1 natify_ident nat_1I)
qed

section ‹Quotients and remainders, by repeated subtraction›

definition raw_div :: "[i,i] ⇒ i"
  where "raw_div(m,n) ≡ transrec(m, λj f. if j < n ∨ n = 0 then 0 else succ(f ` (j #- n)))"

definition raw_mod :: "[i,i] ⇒ i"
  where "raw_mod(m,n) ≡ transrec(m, λj f. if j < n ∨ n = 0 then j else f ` (j #- n))"

definition div :: "[i,i] ⇒ i"  (infixl ‹div› 70)
  where "m div n ≡ raw_div(natify(m), natify(n))"

definition mod :: "[i,i] ⇒ i"  (infixl ‹mod› 70)
  where "m mod n ≡ raw_mod(natify(m), natify(n))"

lemma div_natify1 [simp]: "natify(m) div n = m div n"
  and div_natify2 [simp]: "m div natify(n) = m div n"
  and mod_natify1 [simp]: "natify(m) mod n = m mod n"
  and mod_natify2 [simp]: "m mod natify(n) = m mod n"
  by (simp_all only: div_def mod_def natify_idem)

lemma div_termination: "⟦0 < n; n ≤ m; m ∈ nat⟧ ⟹ m #- n < m"
  using lt_imp_diff_lt [of 0 n m] by simp

lemma raw_div_less: "m < n ⟹ raw_div(m,n) = 0"
  and raw_div_0: "raw_div(m,0) = 0"
  unfolding raw_div_def by (rule trans [OF transrec], simp)+

lemma raw_mod_less: "m < n ⟹ raw_mod(m,n) = m"
  and raw_mod_0: "raw_mod(m,0) = m"
  unfolding raw_mod_def by (rule trans [OF transrec], simp)+

lemma raw_div_geq: "⟦0 < n; n ≤ m; m ∈ nat⟧ ⟹ raw_div(m,n) = succ(raw_div(m #- n, n))"
  and raw_mod_geq: "⟦0 < n; n ≤ m; m ∈ nat⟧ ⟹ raw_mod(m,n) = raw_mod(m #- n, n)"
  unfolding raw_div_def raw_mod_def
  by (rule trans [OF transrec], auto simp add: ltD [OF div_termination] le_imp_not_lt)+

lemma DIVISION_BY_ZERO_DIV: "a div 0 = 0"
  and DIVISION_BY_ZERO_MOD: "a mod 0 = natify(a)"
  by (simp_all add: div_def mod_def raw_div_0 raw_mod_0)

lemma div_less [simp]: "⟦m < n; n ∈ nat⟧ ⟹ m div n = 0"
  and mod_less [simp]: "⟦m < n; n ∈ nat⟧ ⟹ m mod n = m"
  by (frule lt_nat_in_nat; simp add: div_def mod_def raw_div_less raw_mod_less)+

lemma div_geq [simp]: "⟦0 < n; n ≤ m; m ∈ nat⟧ ⟹ m div n = succ((m #- n) div n)"
  by (frule le_in_nat, assumption) (simp add: div_def raw_div_geq [of n m])

lemma mod_geq: "⟦n ≤ m; m ∈ nat⟧ ⟹ m mod n = (m #- n) mod n"
  by (frule le_in_nat, assumption, cases "n = 0") (simp_all add: mod_def raw_mod_geq [of n m] Ord_0_lt)

lemma div_add_self2: "⟦0 < n; n ∈ nat⟧ ⟹ (m #+ n) div n = succ(m div n)"
  by (simp add: add_le_self2 diff_add_inverse2)

lemma mod_add_self2 [simp]: "(m #+ n) mod n = m mod n"
  using mod_geq [OF add_le_self2 [OF natify_in_nat] add_type, of m n]
  by (simp add: diff_add_inverse2)

lemma mod_add_self1 [simp]: "(n #+ m) mod n = m mod n"
  by (subst add_commute) (rule mod_add_self2)

lemma mod_mult_self1 [simp]: "(m #+ k #* n) mod n = m mod n"
  by (induct k rule: natify_induct) (simp_all add: add_left_commute [of m n])

lemma mod_mult_self2 [simp]: "(m #+ n #* k) mod n = m mod n"
  by (subst mult_commute) (rule mod_mult_self1)

subsection ‹Division with remainder is possible in exactly one way›

lemma quotient_remainderE:
  assumes "0 < n" and "n ∈ nat" and "m ∈ nat"
  obtains q r where "q ∈ nat" and "r ∈ nat" and "r < n" and "m = r #+ q #* n"
proof -
  from ‹m ∈ nat› have "∃q∈nat. ∃r∈nat. r < n ∧ m = r #+ q #* n"
  proof induct
    case 0
    from ‹0 < n› show ?case by (intro bexI [of _ 0]) simp_all
  next
    case (succ m)
    then obtain q r where "q ∈ nat" and "r ∈ nat" and "succ(r) ≤ n" and m: "m = r #+ q #* n" by blast
    from ‹succ(r) ≤ n› show ?case
    proof (rule leE)
      assume "succ(r) < n"
      moreover from m have "succ(m) = succ(r) #+ q #* n" by simp
      ultimately show ?case using ‹q ∈ nat› ‹r ∈ nat› by blast
    next
      assume "succ(r) = n"
      from m have "succ(m) = succ(r) #+ q #* n" by simp
      hence "succ(m) = 0 #+ succ(q) #* n" unfolding ‹succ(r) = n› by simp
      with ‹q ∈ nat› ‹0 < n› show ?case by blast
    qed
  qed
  thus thesis by (blast intro: that)
qed

lemma div_unique: "⟦q ∈ nat; r < n; n ∈ nat⟧ ⟹ (r #+ q #* n) div n = q"
proof (induct q)
  case (succ q)
  have "r #+ succ(q) #* n = (r #+ q #* n) #+ n" by (simp add: add_ac)
  with succ show ?case by (simp only: div_add_self2 [OF lt_imp_0_lt])
qed simp

lemma divisionE [consumes 2, case_names zero positive]:
  assumes "m ∈ nat" and "n ∈ nat" and zero: "n = 0 ⟹ P"
    and positive: "⋀q r. ⟦q ∈ nat; r ∈ nat; r < n; m = r #+ q #* n; m div n = q; m mod n = r⟧ ⟹ P"
  shows P
proof (cases "n = 0")
  case False
  with ‹n ∈ nat› have "0 < n" by (simp add: Ord_0_lt)
  thus P using assms(2,1)
    by (rule quotient_remainderE) (rule positive, assumption+, simp_all add: div_unique ‹n ∈ nat›)
qed (rule zero)

lemma div_type [TC, iff]: "m div n ∈ nat"
  and mod_type [TC, iff]: "m mod n ∈ nat"
  and mod_div_equality_natify: "(m div n) #* n #+ m mod n = natify(m)"
proof -
  have "a div b ∈ nat ∧ a mod b ∈ nat ∧ (a div b) #* b #+ a mod b = a" if "a ∈ nat" "b ∈ nat" for a b
    using that
    by (rule divisionE) (simp add: DIVISION_BY_ZERO_DIV DIVISION_BY_ZERO_MOD that, simp only: add_commute)
  from this [OF natify_in_nat natify_in_nat, of m n]
  show "m div n ∈ nat" and "m mod n ∈ nat" and "(m div n) #* n #+ m mod n = natify(m)" by simp_all
qed

lemma raw_div_type: "⟦m ∈ nat; n ∈ nat⟧ ⟹ raw_div(m,n) ∈ nat"
  and raw_mod_type: "⟦m ∈ nat; n ∈ nat⟧ ⟹ raw_mod(m,n) ∈ nat"
  using div_type [of m n] mod_type [of m n] by (simp_all only: div_def mod_def natify_ident)

lemma mod_div_equality: "m ∈ nat ⟹ (m div n) #* n #+ m mod n = m"
  by (simp add: mod_div_equality_natify)

lemma mod_less_divisor: "⟦0 < n; n ∈ nat⟧ ⟹ m mod n < n"
  by (rule divisionE [OF natify_in_nat, of n _ m]) (assumption, blast, drule sym, simp)

subsection ‹Laws of the remainder›

lemma mod_add_left: "(m mod n #+ k) mod n = (m #+ k) mod n"
proof -
  have "m #+ k = ((m div n) #* n #+ m mod n) #+ k" by (simp only: mod_div_equality_natify add_natify1)
  also have "… = (m mod n #+ k) #+ (m div n) #* n" by (simp only: add_ac)
  finally show ?thesis by (simp only: mod_mult_self1)
qed

lemma mod_self [simp]: "n mod n = 0"
  and mod_0 [simp]: "0 mod n = 0"
proof -
  have "0 mod natify(n) = 0"
    by (rule natE [OF natify_in_nat, of n]) (simp_all add: DIVISION_BY_ZERO_MOD)
  with mod_add_self2 [of 0 n] show "n mod n = 0" and "0 mod n = 0" by simp_all
qed

lemma mod_succ:
  assumes "n ∈ nat"
  shows "succ(m) mod n = (if succ(m mod n) = n then 0 else succ(m mod n))"
proof (cases "n = 0")
  case True
  thus ?thesis by (simp add: DIVISION_BY_ZERO_MOD natify_succ)
next
  case False
  with assms have "m mod n < n" by (simp add: mod_less_divisor Ord_0_lt)
  moreover from mod_add_left [of m n 1] have "succ(m) mod n = succ(m mod n) mod n"
    by (simp add: natify_succ [symmetric, of m])
  ultimately show ?thesis using assms by (simp add: succ_lt_iff)
qed

lemma mod_1_eq [simp]: "m mod 1 = 0"
  using mod_less_divisor [of 1 m] by simp

lemma mod2_cases: "b < 2 ⟹ k mod 2 = b ∨ k mod 2 = (if b = 1 then 0 else 1)"
  using mod_less_divisor [of 2 k] by (auto dest!: ltD)

lemma mod2_succ_succ [simp]: "succ(succ(m)) mod 2 = m mod 2"
  using mod_add_self2 [of m 2] by (simp add: mod_def natify_succ)

lemma mod2_add_more [simp]: "(m #+ m #+ n) mod 2 = n mod 2"
  and mod2_add_self [simp]: "(m #+ m) mod 2 = 0"
  by (induct m rule: natify_induct; simp)+

lemma div_mod_scaled:
  assumes "0 < k" and "k ∈ nat" and "m ∈ nat" and "n ∈ nat"
  shows "(k #* m) div (k #* n) = m div n ∧ (k #* m) mod (k #* n) = k #* (m mod n)"
  using assms(3,4)
proof (cases rule: divisionE)
  case zero
  thus ?thesis by (simp add: DIVISION_BY_ZERO_DIV DIVISION_BY_ZERO_MOD)
next
  case (positive q r)
  have "k #* m = k #* r #+ q #* (k #* n)"
    by (simp only: ‹m = r #+ q #* n› add_mult_distrib_left mult_left_commute)
  moreover have "k #* r < k #* n" by (rule mult_lt_mono2 [OF ‹r < n› assms(1,4,2)])
  ultimately show ?thesis unfolding ‹m div n = q› ‹m mod n = r›
    by (simp only: div_unique ‹q ∈ nat› mod_mult_self1 mod_less mult_type)
qed

lemma div_cancel_raw: "⟦0 < n; 0 < k; k ∈ nat; m ∈ nat; n ∈ nat⟧ ⟹ (k #* m) div (k #* n) = m div n"
  by (rule div_mod_scaled [THEN conjunct1])

lemma div_cancel: "⟦0 < natify(n); 0 < natify(k)⟧ ⟹ (k #* m) div (k #* n) = m div n"
  using div_cancel_raw [of "natify(n)" "natify(k)" "natify(m)"] by simp

lemma mult_mod_distrib_raw: "⟦k ∈ nat; m ∈ nat; n ∈ nat⟧ ⟹ (k #* m) mod (k #* n) = k #* (m mod n)"
  by (cases "k = 0") (simp_all add: div_mod_scaled Ord_0_lt)

lemma mod_mult_distrib2: "k #* (m mod n) = (k #* m) mod (k #* n)"
  using mult_mod_distrib_raw [of "natify(k)" "natify(m)" "natify(n)"] by simp

lemma mult_mod_distrib: "(m mod n) #* k = (m #* k) mod (n #* k)"
  unfolding mult_commute [of _ k] by (rule mod_mult_distrib2)

end
