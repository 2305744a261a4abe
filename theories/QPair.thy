(* Quine's ordered pairs, with their products and sums. The pair <a;b> is the disjoint sum of a and
   b. Unlike ⟨a,b⟩ it need not outrank its components, so it can build infinite trees. *)

theory QPair
imports Sum func
begin

definition QPair :: "[i,i] ⇒ i"  (‹<(_;/ _)>›)
  where "<a;b> ≡ a + b"

definition qfst :: "i ⇒ i"
  where "qfst(p) ≡ THE a. ∃b. p = <a;b>"

definition qsnd :: "i ⇒ i"
  where "qsnd(p) ≡ THE b. ∃a. p = <a;b>"

definition qsplit :: "[[i,i] ⇒ i, i] ⇒ i"
  where qsplit_set_def: "qsplit(c,p) ≡ c(qfst(p), qsnd(p))"

definition qsplit_pred :: "[[i,i] ⇒ o, i] ⇒ o"
  where "qsplit_pred(c,p) ≡ c(qfst(p), qsnd(p))"

adhoc_overloading qsplit ⇌ qsplit_pred

lemmas qsplit_def = qsplit_set_def qsplit_pred_def

definition qconverse :: "i ⇒ i"
  where "qconverse(r) ≡ {z. w ∈ r, ∃x y. w = <x;y> ∧ z = <y;x>}"

definition QSigma :: "[i, i ⇒ i] ⇒ i"
  where "QSigma(A,B) ≡ ⋃x∈A. ⋃y∈B(x). {<x;y>}"

abbreviation qprod :: "[i,i] ⇒ i"  (infixr ‹<*>› 80)
  where "A <*> B ≡ QSigma(A, λ_. B)"

definition qsum :: "[i,i] ⇒ i"  (infixr ‹<+>› 65)
  where "A <+> B ≡ ({0} <*> A) ∪ ({1} <*> B)"

definition QInl :: "i ⇒ i"
  where "QInl(a) ≡ <0;a>"

definition QInr :: "i ⇒ i"
  where "QInr(b) ≡ <1;b>"

definition qcase :: "[i ⇒ i, i ⇒ i, i] ⇒ i"
  where "qcase(c,d) ≡ qsplit(λy z. cond(y, d(z), c(z)))"

section ‹Pairs›

lemma QPair_empty [simp]: "<0;0> = 0"
  by (simp add: QPair_def)

lemma QPair_iff [simp]: "<a;b> = <c;d> ⟷ a = c ∧ b = d"
  unfolding QPair_def by (rule sum_equal_iff)

lemmas QPair_inject [elim!] = QPair_iff [THEN iffD1, THEN conjE]

lemma QPair_inject1: "<a;b> = <c;d> ⟹ a = c"
  by simp

lemma QPair_inject2: "<a;b> = <c;d> ⟹ b = d"
  by simp

section ‹Products›

lemma QSigmaI [intro!]: "⟦a ∈ A; b ∈ B(a)⟧ ⟹ <a;b> ∈ QSigma(A,B)"
  unfolding QSigma_def by blast

lemma QSigmaE [elim!]: "⟦c ∈ QSigma(A,B); ⋀x y. ⟦x ∈ A; y ∈ B(x); c = <x;y>⟧ ⟹ P⟧ ⟹ P"
  unfolding QSigma_def by blast

lemma QSigmaE2 [elim!]: "⟦<a;b> ∈ QSigma(A,B); ⟦a ∈ A; b ∈ B(a)⟧ ⟹ P⟧ ⟹ P"
  by blast

lemma QSigmaD1: "<a;b> ∈ QSigma(A,B) ⟹ a ∈ A"
  by blast

lemma QSigmaD2: "<a;b> ∈ QSigma(A,B) ⟹ b ∈ B(a)"
  by blast

lemma QSigma_cong: "⟦A = A'; ⋀x. x ∈ A' ⟹ B(x) = B'(x)⟧ ⟹ QSigma(A,B) = QSigma(A',B')"
  by (simp add: QSigma_def)

lemma QSigma_empty1 [simp]: "QSigma(0,B) = 0"
  by blast

lemma QSigma_empty2 [simp]: "A <*> 0 = 0"
  by blast

section ‹Taking a pair apart›

lemma qfst_conv [simp]: "qfst(<a;b>) = a"
  unfolding qfst_def by (rule the_equality) blast+

lemma qsnd_conv [simp]: "qsnd(<a;b>) = b"
  unfolding qsnd_def by (rule the_equality) blast+

lemma qfst_type [TC]: "p ∈ QSigma(A,B) ⟹ qfst(p) ∈ A"
  by auto

lemma qsnd_type [TC]: "p ∈ QSigma(A,B) ⟹ qsnd(p) ∈ B(qfst(p))"
  by auto

lemma QPair_qfst_qsnd_eq: "a ∈ QSigma(A,B) ⟹ <qfst(a); qsnd(a)> = a"
  by auto

lemma qsplit_set: "qsplit(λx y. c(x,y), <a;b>) = c(a,b)"
  by (simp add: qsplit_def)

lemma qsplit_pred: "qsplit_pred(λx y. c(x,y), <a;b>) ⟷ c(a,b)"
  by (simp add: qsplit_def)

lemmas qsplit [simp] = qsplit_set [THEN eq_reflection] qsplit_pred [THEN iff_reflection]

lemma qsplit_type [elim!]:
  "⟦p ∈ QSigma(A,B); ⋀x y. ⟦x ∈ A; y ∈ B(x)⟧ ⟹ c(x,y) ∈ C(<x;y>)⟧
   ⟹ qsplit(λx y. c(x,y), p) ∈ C(p)"
  by auto

lemma expand_qsplit:
  "u ∈ A <*> B ⟹ R(qsplit(c,u)::i) ⟷ (∀x∈A. ∀y∈B. u = <x;y> ⟶ R(c(x,y)))"
  by auto

lemma qsplitI: "R(a,b) ⟹ qsplit(R, <a;b>)"
  by simp

lemma qsplitE: "⟦qsplit(R,z); z ∈ QSigma(A,B); ⋀x y. ⟦z = <x;y>; R(x,y)⟧ ⟹ P⟧ ⟹ P"
  by (erule QSigmaE) simp

lemma qsplitD: "qsplit(R, <a;b>) ⟹ R(a,b)"
  by simp

section ‹The converse of a set of pairs›

lemma qconverseI [intro!]: "<a;b> ∈ r ⟹ <b;a> ∈ qconverse(r)"
  unfolding qconverse_def by blast

lemma qconverseD [elim!]: "<a;b> ∈ qconverse(r) ⟹ <b;a> ∈ r"
  unfolding qconverse_def by blast

lemma qconverseE [elim!]: "⟦yx ∈ qconverse(r); ⋀x y. ⟦yx = <y;x>; <x;y> ∈ r⟧ ⟹ P⟧ ⟹ P"
  unfolding qconverse_def by blast

lemma qconverse_qconverse: "r ⊆ QSigma(A,B) ⟹ qconverse(qconverse(r)) = r"
  by blast

lemma qconverse_type: "r ⊆ A <*> B ⟹ qconverse(r) ⊆ B <*> A"
  by blast

lemma qconverse_prod: "qconverse(A <*> B) = B <*> A"
  by blast

lemma qconverse_empty: "qconverse(0) = 0"
  by blast

section ‹Sums›

lemmas qsum_defs = qsum_def QInl_def QInr_def qcase_def

lemma QInlI [intro!]: "a ∈ A ⟹ QInl(a) ∈ A <+> B"
  unfolding qsum_defs by blast

lemma QInrI [intro!]: "b ∈ B ⟹ QInr(b) ∈ A <+> B"
  unfolding qsum_defs by blast

lemma qsumE [elim!]:
  "⟦u ∈ A <+> B; ⋀x. ⟦x ∈ A; u = QInl(x)⟧ ⟹ P; ⋀y. ⟦y ∈ B; u = QInr(y)⟧ ⟹ P⟧ ⟹ P"
  unfolding qsum_defs by blast

lemma QInl_iff [iff]: "QInl(a) = QInl(b) ⟷ a = b"
  and QInr_iff [iff]: "QInr(a) = QInr(b) ⟷ a = b"
  and QInl_QInr_iff [simp]: "QInl(a) = QInr(b) ⟷ False"
  and QInr_QInl_iff [simp]: "QInr(b) = QInl(a) ⟷ False"
  by (simp_all add: qsum_defs)

lemmas QInl_inject = QInl_iff [THEN iffD1]
lemmas QInr_inject = QInr_iff [THEN iffD1]
lemmas QInl_neq_QInr [elim!] = QInl_QInr_iff [THEN iffD1, THEN FalseE]
lemmas QInr_neq_QInl [elim!] = QInr_QInl_iff [THEN iffD1, THEN FalseE]

lemma qsum_empty [simp]: "0 <+> 0 = 0"
  by blast

lemma QInlD: "QInl(a) ∈ A <+> B ⟹ a ∈ A"
  by blast

lemma QInrD: "QInr(b) ∈ A <+> B ⟹ b ∈ B"
  by blast

lemma qsum_iff: "u ∈ A <+> B ⟷ (∃x. x ∈ A ∧ u = QInl(x)) ∨ (∃y. y ∈ B ∧ u = QInr(y))"
  by blast

lemma qsum_subset_iff: "A <+> B ⊆ C <+> D ⟷ A ⊆ C ∧ B ⊆ D"
  by blast

lemma qsum_equal_iff: "A <+> B = C <+> D ⟷ A = C ∧ B = D"
  by (simp only: extension qsum_subset_iff) blast

lemma qcase_QInl [simp]: "qcase(c, d, QInl(a)) = c(a)"
  and qcase_QInr [simp]: "qcase(c, d, QInr(b)) = d(b)"
  by (simp_all add: qsum_defs)

lemma qcase_type:
  "⟦u ∈ A <+> B; ⋀x. x ∈ A ⟹ c(x) ∈ C(QInl(x)); ⋀y. y ∈ B ⟹ d(y) ∈ C(QInr(y))⟧
   ⟹ qcase(c,d,u) ∈ C(u)"
  by auto

lemma Part_QInl: "Part(A <+> B, QInl) = {QInl(x). x ∈ A}"
  by blast

lemma Part_QInr: "Part(A <+> B, QInr) = {QInr(y). y ∈ B}"
  by blast

lemma Part_QInr2: "Part(A <+> B, λx. QInr(h(x))) = {QInr(y). y ∈ Part(B,h)}"
  by blast

lemma Part_qsum_equality: "C ⊆ A <+> B ⟹ Part(C,QInl) ∪ Part(C,QInr) = C"
  by blast

section ‹Monotonicity›

lemma QPair_mono: "⟦a ⊆ c; b ⊆ d⟧ ⟹ <a;b> ⊆ <c;d>"
  unfolding QPair_def by (rule sum_mono)

lemma QSigma_mono: "⟦A ⊆ C; ⋀x. x ∈ A ⟹ B(x) ⊆ D(x)⟧ ⟹ QSigma(A,B) ⊆ QSigma(C,D)"
  by (blast intro: subsetD)

lemma QInl_mono: "a ⊆ b ⟹ QInl(a) ⊆ QInl(b)"
  unfolding QInl_def by (rule QPair_mono [OF subset_refl])

lemma QInr_mono: "a ⊆ b ⟹ QInr(a) ⊆ QInr(b)"
  unfolding QInr_def by (rule QPair_mono [OF subset_refl])

lemma qsum_mono: "⟦A ⊆ C; B ⊆ D⟧ ⟹ A <+> B ⊆ C <+> D"
  by blast

end
