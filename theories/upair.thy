(* Unordered pairs and what is built from them: binary union, intersection and difference, finite
   sets, successors, descriptions and conditionals. Then the laws that move bounded quantifiers. *)

theory upair
imports ZF_Base
begin

section ‹Unordered pairs›

text ‹A pair is the image of the two-element set ‹Pow(Pow(0))›.›

lemma Upair_iff [simp]: "c ∈ Upair(a,b) ⟷ c = a ∨ c = b"
proof -
  have distinct: "Pow(0) ≠ 0" by (rule not_emptyI, rule Pow_top)
  have "a ∈ Upair(a,b)"
    unfolding Upair_def by (rule ReplaceI [where x = 0]) (simp_all add: distinct [THEN not_sym])
  moreover have "b ∈ Upair(a,b)"
    unfolding Upair_def by (rule ReplaceI [where x = "Pow(0)"]) (simp_all add: distinct)
  moreover have "c ∈ Upair(a,b) ⟹ c = a ∨ c = b"
    unfolding Upair_def by blast
  ultimately show ?thesis by blast
qed

lemma UpairI1: "a ∈ Upair(a,b)"
  by simp

lemma UpairI2: "b ∈ Upair(a,b)"
  by simp

lemma UpairE: "⟦a ∈ Upair(b,c); a = b ⟹ P; a = c ⟹ P⟧ ⟹ P"
  unfolding Upair_iff by blast

section ‹The Boolean operations›

subsection ‹Union›

lemma Un_iff [simp]: "c ∈ A ∪ B ⟷ c ∈ A ∨ c ∈ B"
  unfolding Un_def by (blast intro: UpairI1 UpairI2 elim!: UpairE)

lemma UnI1 [elim?]: "c ∈ A ⟹ c ∈ A ∪ B"
  by simp

lemma UnI2 [elim?]: "c ∈ B ⟹ c ∈ A ∪ B"
  by simp

lemma UnCI [intro!]: "(c ∉ B ⟹ c ∈ A) ⟹ c ∈ A ∪ B"
  unfolding Un_iff by blast

lemma UnE [elim!]: "⟦c ∈ A ∪ B; c ∈ A ⟹ P; c ∈ B ⟹ P⟧ ⟹ P"
  unfolding Un_iff by blast

lemma UnE': "⟦c ∈ A ∪ B; c ∈ A ⟹ P; ⟦c ∈ B; c ∉ A⟧ ⟹ P⟧ ⟹ P"
  by blast

subsection ‹Intersection›

lemma Int_iff [simp]: "c ∈ A ∩ B ⟷ c ∈ A ∧ c ∈ B"
  unfolding Int_def Inter_def by (blast intro: UpairI1 UpairI2 elim!: UpairE)

lemma IntI [intro!]: "⟦c ∈ A; c ∈ B⟧ ⟹ c ∈ A ∩ B"
  by simp

lemma IntD1: "c ∈ A ∩ B ⟹ c ∈ A"
  by simp

lemma IntD2: "c ∈ A ∩ B ⟹ c ∈ B"
  by simp

lemma IntE [elim!]: "⟦c ∈ A ∩ B; ⟦c ∈ A; c ∈ B⟧ ⟹ P⟧ ⟹ P"
  unfolding Int_iff by blast

subsection ‹Difference›

lemma Diff_iff [simp]: "c ∈ A - B ⟷ c ∈ A ∧ c ∉ B"
  unfolding Diff_def by (rule separation)

lemma DiffI [intro!]: "⟦c ∈ A; c ∉ B⟧ ⟹ c ∈ A - B"
  by simp

lemma DiffD1: "c ∈ A - B ⟹ c ∈ A"
  by simp

lemma DiffD2: "c ∈ A - B ⟹ c ∉ B"
  by simp

lemma DiffE [elim!]: "⟦c ∈ A - B; ⟦c ∈ A; c ∉ B⟧ ⟹ P⟧ ⟹ P"
  unfolding Diff_iff by blast

section ‹Finite sets›

lemma cons_iff [simp]: "a ∈ cons(b,A) ⟷ a = b ∨ a ∈ A"
  by (simp add: cons_def)

lemma consI1 [simp, TC]: "a ∈ cons(a,B)"
  by simp

lemma consI2: "a ∈ B ⟹ a ∈ cons(b,B)"
  by simp

lemma consCI [intro!]: "(a ∉ B ⟹ a = b) ⟹ a ∈ cons(b,B)"
  unfolding cons_iff by blast

lemma consE [elim!]: "⟦a ∈ cons(b,A); a = b ⟹ P; a ∈ A ⟹ P⟧ ⟹ P"
  unfolding cons_iff by blast

lemma consE': "⟦a ∈ cons(b,A); a = b ⟹ P; ⟦a ∈ A; a ≠ b⟧ ⟹ P⟧ ⟹ P"
  by blast

lemma cons_not_0 [simp]: "cons(a,B) ≠ 0"
  by (rule not_emptyI, rule consI1)

lemmas cons_neq_0 = cons_not_0 [THEN notE]

declare cons_not_0 [THEN not_sym, simp]

lemma singleton_iff: "a ∈ {b} ⟷ a = b"
  by simp

lemma singletonI [intro!]: "a ∈ {a}"
  by (rule consI1)

lemmas singletonE [elim!] = singleton_iff [THEN iffD1, elim_format]

section ‹Descriptions›

lemma the_equality [intro]:
  assumes witness: "P(a)" and only: "⋀x. P(x) ⟹ x = a"
  shows "(THE x. P(x)) = a"
proof -
  have "{y. x∈{0}, P(y)} = {a}" using witness by (blast dest: only)
  then have "(THE x. P(x)) = ⋃({a})" unfolding the_def by (rule subst_context)
  also have "… = a" by blast
  finally show ?thesis .
qed

lemma the_equality2: "⟦∃!x. P(x); P(a)⟧ ⟹ (THE x. P(x)) = a"
  by (rule the_equality, assumption, erule ex1_equalsE)

lemma theI: "∃!x. P(x) ⟹ P(THE x. P(x))"
  by (rule ex1E, assumption, rule ssubst [OF the_equality2])

text ‹A description that fits nothing, or several things, denotes ‹0›.›

lemma the_0: "¬ (∃!x. P(x)) ⟹ (THE x. P(x)) = 0"
  unfolding the_def by (rule equals0I, erule notE, erule UnionE, erule ReplaceE) (blast intro!: ex1I)

lemma theI2:
  assumes zero: "¬ Q(0) ⟹ ∃!x. P(x)" and step: "⋀x. P(x) ⟹ Q(x)"
  shows "Q(THE x. P(x))"
proof (rule case_split)
  assume "∃!x. P(x)"
  then show ?thesis by (rule step [OF theI])
next
  assume improper: "¬ (∃!x. P(x))"
  show ?thesis unfolding the_0 [OF improper] by (rule swap [OF improper], erule zero)
qed

lemma the_eq_trivial [simp]: "(THE x. x = a) = a"
  by (rule the_equality, rule refl)

lemma the_eq_trivial2 [simp]: "(THE x. a = x) = a"
  by (rule the_equality, rule refl, erule sym)

section ‹Conditionals›

lemma if_true [simp]: "(if True then a else b) = a"
  by (simp add: if_def)

lemma if_false [simp]: "(if False then a else b) = b"
  by (simp add: if_def)

lemma if_P: "P ⟹ (if P then a else b) = a"
  by simp

lemma if_not_P: "¬ P ⟹ (if P then a else b) = b"
  by simp

lemma if_cong:
  "⟦P ⟷ Q; Q ⟹ a = c; ¬ Q ⟹ b = d⟧ ⟹ (if P then a else b) = (if Q then c else d)"
  by (rule case_split [of Q]) simp_all

text ‹The simplifier leaves the branches alone until the condition is decided, so that
  recursion equations unfold only as far as they are needed.›

lemma if_weak_cong [cong]: "P ⟷ Q ⟹ (if P then x else y) = (if Q then x else y)"
  by (erule if_cong, rule refl, rule refl)

lemma split_if [split]: "P(if Q then x else y) ⟷ (Q ⟶ P(x)) ∧ (¬ Q ⟶ P(y))"
  by (rule case_split [of Q]) simp_all

lemma split_if_asm: "P(if Q then x else y) ⟷ ¬ (Q ∧ ¬ P(x) ∨ ¬ Q ∧ ¬ P(y))"
  by (rule case_split [of Q]) simp_all

lemmas if_splits = split_if split_if_asm

lemma split_if_eq1: "(if Q then x else y) = b ⟷ (Q ⟶ x = b) ∧ (¬ Q ⟶ y = b)"
  and split_if_eq2: "a = (if Q then x else y) ⟷ (Q ⟶ a = x) ∧ (¬ Q ⟶ a = y)"
  and split_if_mem1: "(if Q then x else y) ∈ b ⟷ (Q ⟶ x ∈ b) ∧ (¬ Q ⟶ y ∈ b)"
  and split_if_mem2: "a ∈ (if Q then x else y) ⟷ (Q ⟶ a ∈ x) ∧ (¬ Q ⟶ a ∈ y)"
  by (rule split_if)+

lemmas split_ifs = split_if_eq1 split_if_eq2 split_if_mem1 split_if_mem2

lemma if_iff: "a ∈ (if P then x else y) ⟷ P ∧ a ∈ x ∨ ¬ P ∧ a ∈ y"
  unfolding split_if_mem2 by blast

lemma if_type [TC]: "⟦P ⟹ a ∈ A; ¬ P ⟹ b ∈ A⟧ ⟹ (if P then a else b) ∈ A"
  unfolding split_if_mem1 by blast

section ‹Membership has no cycles›

lemma mem_asym: "⟦a ∈ b; ¬ P ⟹ b ∈ a⟧ ⟹ P"
  using foundation_axiom [OF consI1 [of a "{b}"]] by blast

lemma mem_irrefl: "a ∈ a ⟹ P"
  by (rule mem_asym)

lemma mem_not_refl: "a ∉ a"
  by (rule notI, erule mem_irrefl)

lemma mem_imp_not_eq: "a ∈ A ⟹ a ≠ A"
  by (blast elim!: mem_irrefl)

lemma eq_imp_not_mem: "a = A ⟹ a ∉ A"
  by (erule ssubst, rule mem_not_refl)

section ‹Successors›

lemma succ_iff: "i ∈ succ(j) ⟷ i = j ∨ i ∈ j"
  unfolding succ_def by (rule cons_iff)

lemma succI1 [simp]: "i ∈ succ(i)"
  by (simp add: succ_iff)

lemma succI2: "i ∈ j ⟹ i ∈ succ(j)"
  by (simp add: succ_iff)

lemma succCI [intro!]: "(i ∉ j ⟹ i = j) ⟹ i ∈ succ(j)"
  unfolding succ_iff by blast

lemma succE [elim!]: "⟦i ∈ succ(j); i = j ⟹ P; i ∈ j ⟹ P⟧ ⟹ P"
  unfolding succ_iff by blast

lemma succ_not_0 [simp]: "succ(n) ≠ 0"
  by (rule not_emptyI, rule succI1)

lemmas succ_neq_0 [elim!] = succ_not_0 [THEN notE]

declare succ_not_0 [THEN not_sym, simp]
declare sym [THEN succ_neq_0, elim!]

lemmas succ_subsetD = succI1 [THEN [2] subsetD]
lemmas succ_neq_self = succI1 [THEN mem_imp_not_eq, THEN not_sym]

lemma succ_inject_iff [simp]: "succ(m) = succ(n) ⟷ m = n"
proof (rule iffI)
  assume same: "succ(m) = succ(n)"
  have "m ∈ succ(n)" unfolding same [symmetric] by (rule succI1)
  moreover have "n ∈ succ(m)" unfolding same by (rule succI1)
  ultimately show "m = n" by (blast elim: mem_asym)
qed (erule subst_context)

lemmas succ_inject [dest!] = succ_inject_iff [THEN iffD1]

lemma infinity: "0 ∈ Inf ∧ (∀y∈Inf. succ(y) ∈ Inf)"
proof (intro conjI ballI)
  obtain e where "e ∈ Inf" and "∀x. x ∉ e" using infinity_axiom [THEN conjunct1] by blast
  moreover from ‹∀x. x ∉ e› have "0 = e" by blast
  ultimately show "0 ∈ Inf" by blast
next
  fix y assume "y ∈ Inf"
  then obtain s where "s ∈ Inf" and members: "∀x. x ∈ s ⟷ x = y ∨ x ∈ y"
    by (rule infinity_axiom [THEN conjunct2, THEN spec, THEN mp, THEN exE]) (erule conjE, erule that)
  have "succ(y) = s" by (rule equality_iffI) (simp add: members succ_iff)
  with ‹s ∈ Inf› show "succ(y) ∈ Inf" by (rule subst_elem)
qed

section ‹Miniscoping›

text ‹These laws move a bounded binder inwards, or compute it from the form of its range.›

subsection ‹Bounded universal quantifiers›

lemma ball_simps1:
  "(∀x∈A. P(x) ∧ Q) ⟷ (∀x∈A. P(x)) ∧ (A = 0 ∨ Q)"
  "(∀x∈A. P(x) ∨ Q) ⟷ (∀x∈A. P(x)) ∨ Q"
  "(∀x∈A. P(x) ⟶ Q) ⟷ ((∃x∈A. P(x)) ⟶ Q)"
  "¬ (∀x∈A. P(x)) ⟷ (∃x∈A. ¬ P(x))"
  "(∀x∈0. P(x)) ⟷ True"
  "(∀x∈succ(i). P(x)) ⟷ P(i) ∧ (∀x∈i. P(x))"
  "(∀x∈cons(a,B). P(x)) ⟷ P(a) ∧ (∀x∈B. P(x))"
  "(∀x∈RepFun(A,f). P(x)) ⟷ (∀y∈A. P(f(y)))"
  "(∀x∈⋃(A). P(x)) ⟷ (∀y∈A. ∀x∈y. P(x))"
  by blast+

lemma ball_simps2:
  "(∀x∈A. P ∧ Q(x)) ⟷ (A = 0 ∨ P) ∧ (∀x∈A. Q(x))"
  "(∀x∈A. P ∨ Q(x)) ⟷ P ∨ (∀x∈A. Q(x))"
  "(∀x∈A. P ⟶ Q(x)) ⟷ (P ⟶ (∀x∈A. Q(x)))"
  by blast+

lemma ball_simps3: "(∀x∈Collect(A,Q). P(x)) ⟷ (∀x∈A. Q(x) ⟶ P(x))"
  by blast

lemmas ball_simps [simp] = ball_simps1 ball_simps2 ball_simps3

lemma ball_conj_distrib: "(∀x∈A. P(x) ∧ Q(x)) ⟷ (∀x∈A. P(x)) ∧ (∀x∈A. Q(x))"
  by blast

subsection ‹Bounded existential quantifiers›

lemma bex_simps1:
  "(∃x∈A. P(x) ∧ Q) ⟷ (∃x∈A. P(x)) ∧ Q"
  "(∃x∈A. P(x) ∨ Q) ⟷ (∃x∈A. P(x)) ∨ (A ≠ 0 ∧ Q)"
  "(∃x∈A. P(x) ⟶ Q) ⟷ ((∀x∈A. P(x)) ⟶ A ≠ 0 ∧ Q)"
  "(∃x∈0. P(x)) ⟷ False"
  "(∃x∈succ(i). P(x)) ⟷ P(i) ∨ (∃x∈i. P(x))"
  "(∃x∈cons(a,B). P(x)) ⟷ P(a) ∨ (∃x∈B. P(x))"
  "(∃x∈RepFun(A,f). P(x)) ⟷ (∃y∈A. P(f(y)))"
  "(∃x∈⋃(A). P(x)) ⟷ (∃y∈A. ∃x∈y. P(x))"
  "¬ (∃x∈A. P(x)) ⟷ (∀x∈A. ¬ P(x))"
  by blast+

lemma bex_simps2:
  "(∃x∈A. P ∧ Q(x)) ⟷ P ∧ (∃x∈A. Q(x))"
  "(∃x∈A. P ∨ Q(x)) ⟷ (A ≠ 0 ∧ P) ∨ (∃x∈A. Q(x))"
  "(∃x∈A. P ⟶ Q(x)) ⟷ (A = 0 ∨ P ⟶ (∃x∈A. Q(x)))"
  by blast+

lemma bex_simps3: "(∃x∈Collect(A,Q). P(x)) ⟷ (∃x∈A. Q(x) ∧ P(x))"
  by blast

lemmas bex_simps [simp] = bex_simps1 bex_simps2 bex_simps3

lemma bex_disj_distrib: "(∃x∈A. P(x) ∨ Q(x)) ⟷ (∃x∈A. P(x)) ∨ (∃x∈A. Q(x))"
  by blast

subsection ‹Variables with one value that matters›

lemma bex_triv_one_point1 [simp]: "(∃x∈A. x = a) ⟷ a ∈ A"
  and bex_triv_one_point2 [simp]: "(∃x∈A. a = x) ⟷ a ∈ A"
  and bex_one_point1 [simp]: "(∃x∈A. x = a ∧ P(x)) ⟷ a ∈ A ∧ P(a)"
  and bex_one_point2 [simp]: "(∃x∈A. a = x ∧ P(x)) ⟷ a ∈ A ∧ P(a)"
  and ball_one_point1 [simp]: "(∀x∈A. x = a ⟶ P(x)) ⟷ (a ∈ A ⟶ P(a))"
  and ball_one_point2 [simp]: "(∀x∈A. a = x ⟶ P(x)) ⟷ (a ∈ A ⟶ P(a))"
  by blast+

subsection ‹Comprehensions and the empty set›

lemma Rep_simps [simp]:
  "{x. y∈0, R(x,y)} = 0"
  "{x∈0. P(x)} = 0"
  "{x∈A. Q} = (if Q then A else 0)"
  "RepFun(0,f) = 0"
  "RepFun(succ(i),f) = cons(f(i), RepFun(i,f))"
  "RepFun(cons(a,B),f) = cons(f(a), RepFun(B,f))"
  unfolding split_if_eq2 by blast+

lemma misc_simps [simp]:
  "0 ∪ A = A"
  "A ∪ 0 = A"
  "0 ∩ A = 0"
  "A ∩ 0 = 0"
  "0 - A = 0"
  "A - 0 = A"
  "⋃(0) = 0"
  "⋃(cons(b,A)) = b ∪ ⋃(A)"
  "⋂({b}) = b"
  by blast+

lemma Inter_0 [simp]: "⋂(0) = 0"
  by (simp add: Inter_def)

subsection ‹Unions of families›

lemma UN_simps1:
  "(⋃x∈C. cons(a, B(x))) = (if C = 0 then 0 else cons(a, ⋃x∈C. B(x)))"
  "(⋃x∈C. A(x) ∪ B') = (if C = 0 then 0 else (⋃x∈C. A(x)) ∪ B')"
  "(⋃x∈C. A' ∪ B(x)) = (if C = 0 then 0 else A' ∪ (⋃x∈C. B(x)))"
  "(⋃x∈C. A(x) ∩ B') = (⋃x∈C. A(x)) ∩ B'"
  "(⋃x∈C. A' ∩ B(x)) = A' ∩ (⋃x∈C. B(x))"
  "(⋃x∈C. A(x) - B') = (⋃x∈C. A(x)) - B'"
  "(⋃x∈C. A' - B(x)) = (if C = 0 then 0 else A' - (⋂x∈C. B(x)))"
  unfolding split_if_eq2 by blast+

lemma UN_simps2:
  "(⋃x∈⋃(A). B(x)) = (⋃y∈A. ⋃x∈y. B(x))"
  "(⋃z∈(⋃x∈A. B(x)). C(z)) = (⋃x∈A. ⋃z∈B(x). C(z))"
  "(⋃x∈RepFun(A,f). B(x)) = (⋃a∈A. B(f(a)))"
  by blast+

lemmas UN_simps [simp] = UN_simps1 UN_simps2

text ‹The same laws in the other direction, to pull a union outwards.›

lemma UN_extend_simps1:
  "(⋃x∈C. A(x)) ∪ B = (if C = 0 then B else (⋃x∈C. A(x) ∪ B))"
  "(⋃x∈C. A(x)) ∩ B = (⋃x∈C. A(x) ∩ B)"
  "(⋃x∈C. A(x)) - B = (⋃x∈C. A(x) - B)"
  by simp_all

lemma UN_extend_simps2:
  "cons(a, ⋃x∈C. B(x)) = (if C = 0 then {a} else (⋃x∈C. cons(a, B(x))))"
  "A ∪ (⋃x∈C. B(x)) = (if C = 0 then A else (⋃x∈C. A ∪ B(x)))"
  "A ∩ (⋃x∈C. B(x)) = (⋃x∈C. A ∩ B(x))"
  "A - (⋂x∈C. B(x)) = (if C = 0 then A else (⋃x∈C. A - B(x)))"
  "(⋃y∈A. ⋃x∈y. B(x)) = (⋃x∈⋃(A). B(x))"
  "(⋃a∈A. B(f(a))) = (⋃x∈RepFun(A,f). B(x))"
  by simp_all

lemma UN_UN_extend: "(⋃x∈A. ⋃z∈B(x). C(z)) = (⋃z∈(⋃x∈A. B(x)). C(z))"
  by (rule UN_simps2(2) [symmetric])

lemmas UN_extend_simps = UN_extend_simps1 UN_extend_simps2 UN_UN_extend

subsection ‹Intersections of families›

lemma INT_simps1:
  "(⋂x∈C. A(x) ∩ B) = (⋂x∈C. A(x)) ∩ B"
  "(⋂x∈C. A(x) - B) = (⋂x∈C. A(x)) - B"
  "(⋂x∈C. A(x) ∪ B) = (if C = 0 then 0 else (⋂x∈C. A(x)) ∪ B)"
  by (rule equality_iffI, (simp add: INT_iff; blast))+

lemma INT_simps2:
  "(⋂x∈C. A ∩ B(x)) = A ∩ (⋂x∈C. B(x))"
  "(⋂x∈C. A - B(x)) = (if C = 0 then 0 else A - (⋃x∈C. B(x)))"
  "(⋂x∈C. cons(a, B(x))) = (if C = 0 then 0 else cons(a, ⋂x∈C. B(x)))"
  "(⋂x∈C. A ∪ B(x)) = (if C = 0 then 0 else A ∪ (⋂x∈C. B(x)))"
  by (rule equality_iffI, (simp add: INT_iff; blast))+

lemmas INT_simps [simp] = INT_simps1 INT_simps2

text ‹The same laws in the other direction, to pull an intersection outwards.›

lemma INT_extend_simps1:
  "(⋂x∈C. A(x)) ∩ B = (⋂x∈C. A(x) ∩ B)"
  "(⋂x∈C. A(x)) - B = (⋂x∈C. A(x) - B)"
  "(⋂x∈C. A(x)) ∪ B = (if C = 0 then B else (⋂x∈C. A(x) ∪ B))"
  by simp_all

lemma INT_extend_simps2:
  "A ∩ (⋂x∈C. B(x)) = (⋂x∈C. A ∩ B(x))"
  "A - (⋃x∈C. B(x)) = (if C = 0 then A else (⋂x∈C. A - B(x)))"
  "cons(a, ⋂x∈C. B(x)) = (if C = 0 then {a} else (⋂x∈C. cons(a, B(x))))"
  "A ∪ (⋂x∈C. B(x)) = (if C = 0 then A else (⋂x∈C. A ∪ B(x)))"
  by simp_all

lemmas INT_extend_simps = INT_extend_simps1 INT_extend_simps2

end
