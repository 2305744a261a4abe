(* Induction and recursion over membership, and the rank of a set. *)

theory Epsilon
imports Nat
begin

text ‹The members of ‹A›, their members, and so on: the least transitive set that includes ‹A›.›

definition eclose :: "i ⇒ i"
  where "eclose(A) ≡ ⋃n∈nat. nat_rec(n, A, λm r. ⋃r)"

definition transrec :: "[i, [i,i] ⇒ i] ⇒ i"
  where "transrec(a,H) ≡ wfrec(Memrel(eclose({a})), a, H)"

definition rank :: "i ⇒ i"
  where "rank(a) ≡ transrec(a, λx f. ⋃y∈x. succ(f ` y))"

section ‹The transitive closure of a set›

lemma arg_subset_eclose: "A ⊆ eclose(A)"
  unfolding eclose_def by (rule subsetI, rule UN_I [OF nat_0I]) (simp add: nat_rec_0)

lemmas arg_into_eclose = arg_subset_eclose [THEN subsetD]

lemma Transset_eclose: "Transset(eclose(A))"
  unfolding Transset_def eclose_def
  by (intro ballI subsetI, erule UN_E, rule UN_I, erule nat_succI) (auto simp add: nat_rec_succ)

lemma eclose_subset: "x ∈ eclose(A) ⟹ x ⊆ eclose(A)"
  by (blast intro: TranssetD [OF Transset_eclose])

lemmas ecloseD = eclose_subset [THEN subsetD]

lemma arg_in_eclose_sing: "a ∈ eclose({a})"
  by (rule arg_into_eclose) blast

lemmas arg_into_eclose_sing = arg_in_eclose_sing [THEN ecloseD]

lemma eclose_least_lemma: "⟦Transset(X); A ⊆ X; n ∈ nat⟧ ⟹ nat_rec(n, A, λm r. ⋃r) ⊆ X"
  by (erule nat_induct, simp add: nat_rec_0, simp add: nat_rec_succ Transset_def, blast)

lemma eclose_least: "⟦Transset(X); A ⊆ X⟧ ⟹ eclose(A) ⊆ X"
  unfolding eclose_def by (rule UN_least, rule eclose_least_lemma)

lemma Transset_eclose_eq_arg: "Transset(X) ⟹ eclose(X) = X"
  by (intro equalityI eclose_least subset_refl arg_subset_eclose)

lemma eclose_idem [simp]: "eclose(eclose(A)) = eclose(A)"
  by (rule Transset_eclose_eq_arg [OF Transset_eclose])

lemma eclose_mono: "A ⊆ B ⟹ eclose(A) ⊆ eclose(B)"
  by (rule eclose_least [OF Transset_eclose subset_trans [OF _ arg_subset_eclose]])

lemma mem_eclose_trans: "⟦A ∈ eclose(B); B ∈ eclose(C)⟧ ⟹ A ∈ eclose(C)"
  by (rule eclose_least [OF Transset_eclose eclose_subset, THEN subsetD])

lemma mem_eclose_sing_trans: "⟦A ∈ eclose({B}); B ∈ eclose({C})⟧ ⟹ A ∈ eclose({C})"
  by (rule eclose_least [OF Transset_eclose singleton_subsetI, THEN subsetD])

lemma eclose_sing_Ord: "Ord(i) ⟹ eclose({i}) ⊆ succ(i)"
  by (rule eclose_least [OF Ord_is_Transset]) blast+

lemma succ_subset_eclose_sing: "succ(i) ⊆ eclose({i})"
  by (blast intro: arg_in_eclose_sing arg_into_eclose_sing)

lemma eclose_sing_Ord_eq: "Ord(i) ⟹ eclose({i}) = succ(i)"
  by (intro equalityI eclose_sing_Ord succ_subset_eclose_sing)

section ‹Induction over membership›

lemmas eclose_induct = Transset_induct [OF _ Transset_eclose, induct set: eclose]

theorem eps_induct:
  assumes step: "⋀x. ∀y∈x. P(y) ⟹ P(x)"
  shows "P(a)"
  by (rule eclose_induct [OF arg_in_eclose_sing], erule step)

lemma eclose_induct_down [consumes 1]:
  assumes "a ∈ eclose(b)" and top: "⋀y. y ∈ b ⟹ P(y)"
    and down: "⋀y z. ⟦y ∈ eclose(b); P(y); z ∈ y⟧ ⟹ P(z)"
  shows "P(a)"
proof -
  have "Transset({x ∈ eclose(b). P(x)})" unfolding Transset_def by (blast intro: down ecloseD)
  hence "eclose(b) ⊆ {x ∈ eclose(b). P(x)}" by (rule eclose_least) (blast intro: top arg_into_eclose)
  with ‹a ∈ eclose(b)› show ?thesis by blast
qed

section ‹Recursion over membership›

lemmas under_Memrel_eclose = Transset_eclose [THEN under_Memrel]
lemmas wfrec_ssubst = wf_Memrel [THEN wfrec, THEN ssubst]

lemma wfrec_Memrel:
  "⟦Transset(A); a ∈ A⟧ ⟹ wfrec(Memrel(A), a, H) = H(a, λx∈a. wfrec(Memrel(A), x, H))"
  by (rule trans [OF wfrec [OF wf_Memrel]]) (simp only: under_Memrel)

text ‹The recursion at ‹a› sees only what lies below ‹a›, so any transitive set that has ‹a› as a
  member gives the same value.›

lemma wfrec_Transset_eq:
  assumes A: "Transset(A)" and B: "Transset(B)"
  shows "⟦a ∈ A; a ∈ B⟧ ⟹ wfrec(Memrel(A), a, H) = wfrec(Memrel(B), a, H)"
proof (induct a rule: eps_induct)
  fix x
  assume "∀y∈x. y ∈ A ⟶ y ∈ B ⟶ wfrec(Memrel(A), y, H) = wfrec(Memrel(B), y, H)"
    and "x ∈ A" and "x ∈ B"
  hence "(λy∈x. wfrec(Memrel(A), y, H)) = (λy∈x. wfrec(Memrel(B), y, H))"
    by (intro lam_cong refl) (blast intro: TranssetD [OF A] TranssetD [OF B])
  thus "wfrec(Memrel(A), x, H) = wfrec(Memrel(B), x, H)"
    by (simp only: wfrec_Memrel [OF A ‹x ∈ A›] wfrec_Memrel [OF B ‹x ∈ B›])
qed

lemma wfrec_eclose_eq:
  "⟦k ∈ eclose({j}); j ∈ eclose({i})⟧
   ⟹ wfrec(Memrel(eclose({i})), k, H) = wfrec(Memrel(eclose({j})), k, H)"
  by (rule wfrec_Transset_eq [OF Transset_eclose Transset_eclose mem_eclose_sing_trans])

lemma wfrec_eclose_eq2:
  "k ∈ i ⟹ wfrec(Memrel(eclose({i})), k, H) = wfrec(Memrel(eclose({k})), k, H)"
  by (rule wfrec_eclose_eq [OF arg_in_eclose_sing arg_into_eclose_sing])

theorem transrec: "transrec(a,H) = H(a, λx∈a. transrec(x,H))"
proof -
  have "transrec(a,H) = H(a, λx∈a. wfrec(Memrel(eclose({a})), x, H))"
    unfolding transrec_def by (rule wfrec_Memrel [OF Transset_eclose arg_in_eclose_sing])
  also have "(λx∈a. wfrec(Memrel(eclose({a})), x, H)) = (λx∈a. transrec(x,H))"
    unfolding transrec_def by (rule lam_cong [OF refl wfrec_eclose_eq2])
  finally show ?thesis .
qed

lemma def_transrec:
  assumes f: "⋀x. f(x) ≡ transrec(x,H)"
  shows "f(a) = H(a, λx∈a. f(x))"
  unfolding f by (rule transrec)

lemma transrec_type:
  assumes body: "⋀x u. ⟦x ∈ eclose({a}); u ∈ Pi(x,B)⟧ ⟹ H(x,u) ∈ B(x)"
  shows "transrec(a,H) ∈ B(a)"
  apply (rule eclose_induct [OF arg_in_eclose_sing, where P = "λx. transrec(x,H) ∈ B(x)"])
  apply (subst transrec)
  apply (erule body, rule lam_type, erule bspec, assumption)
  done

lemma Ord_transrec_type:
  assumes "j ∈ i" and "Ord(i)" and body: "⋀x u. ⟦x ∈ i; u ∈ Pi(x,B)⟧ ⟹ H(x,u) ∈ B(x)"
  shows "transrec(j,H) ∈ B(j)"
  using assms(1,2) by (induct j rule: Ord_induct) (subst transrec, erule body, rule lam_type)

section ‹Rank›

theorem rank: "rank(a) = (⋃y∈a. succ(rank(y)))"
  by (rule trans [OF def_transrec [OF rank_def]]) simp

lemma Ord_rank [simp]: "Ord(rank(a))"
  by (induct a rule: eps_induct) (subst rank, blast)

lemma rank_of_Ord: "Ord(i) ⟹ rank(i) = i"
  by (induct i rule: trans_induct) (rule trans [OF rank], simp add: Ord_equality)

lemma rank_lt: "a ∈ b ⟹ rank(a) < rank(b)"
  by (rule ltI [OF _ Ord_rank], subst rank [of b]) blast

lemma rank_le: "⟦Ord(i); ⋀x. x ∈ a ⟹ rank(x) < i⟧ ⟹ rank(a) ≤ i"
  by (subst rank, rule UN_least_le) blast+

lemma rank_mono: "a ⊆ b ⟹ rank(a) ≤ rank(b)"
  by (rule rank_le [OF Ord_rank]) (blast intro: rank_lt)

lemma eclose_rank_lt: "a ∈ eclose(b) ⟹ rank(a) < rank(b)"
  by (induct a rule: eclose_induct_down) (blast intro: rank_lt lt_trans)+

lemma rank_0 [simp]: "rank(0) = 0"
  by (rule rank_of_Ord [OF Ord_0])

lemma rank_succ [simp]: "rank(succ(x)) = succ(rank(x))"
  by (rule le_anti_sym [OF rank_le succ_leI [OF rank_lt]]) (auto intro: leI [OF rank_lt])

lemma rank_Pow: "rank(Pow(a)) = succ(rank(a))"
  by (rule le_anti_sym [OF rank_le succ_leI [OF rank_lt]]) (auto intro: rank_mono)

lemma rank_Union: "rank(⋃A) = (⋃x∈A. rank(x))"
proof -
  have "rank(⋃A) = (⋃y∈⋃A. succ(rank(y)))" by (rule rank)
  also have "… = (⋃x∈A. ⋃y∈x. succ(rank(y)))" by blast
  finally show ?thesis by (simp only: rank [symmetric])
qed

lemma rank_eclose: "rank(eclose(a)) = rank(a)"
  by (rule le_anti_sym [OF rank_le [OF Ord_rank eclose_rank_lt] rank_mono [OF arg_subset_eclose]])

lemma rank_pair1: "rank(a) < rank(⟨a,b⟩)"
  and rank_pair2: "rank(b) < rank(⟨a,b⟩)"
  unfolding Pair_def by (rule lt_trans [OF rank_lt rank_lt, of _ "{a,b}"]; blast)+

lemma the_equality_if: "P(a) ⟹ (THE x. P(x)) = (if ∃!x. P(x) then a else 0)"
  by (simp add: the_0 the_equality2)

lemma rank_apply: "⟦i ∈ domain(f); function(f)⟧ ⟹ rank(f ` i) < rank(f)"
  by (rule lt_trans [OF rank_pair2 rank_lt [OF function_apply_Pair]])

section ‹Recursion by cases on an ordinal›

definition transrec2 :: "[i, i, [i,i] ⇒ i] ⇒ i"
  where "transrec2(k,a,b) ≡
    transrec(k, λi r. if i = 0 then a
                      else if ∃j. i = succ(j) then b(THE j. i = succ(j), r ` (THE j. i = succ(j)))
                      else ⋃j<i. r ` j)"

lemma transrec2_0 [simp]: "transrec2(0,a,b) = a"
  and transrec2_succ [simp]: "transrec2(succ(i),a,b) = b(i, transrec2(i,a,b))"
  by (rule trans [OF def_transrec [OF transrec2_def]], simp)+

lemma transrec2_Limit: "Limit(i) ⟹ transrec2(i,a,b) = (⋃j<i. transrec2(j,a,b))"
  by (rule trans [OF def_transrec [OF transrec2_def]]) (auto simp add: ltD)

lemma def_transrec2:
  assumes f: "⋀x. f(x) ≡ transrec2(x,a,b)"
  shows "f(0) = a ∧ f(succ(i)) = b(i, f(i)) ∧ (Limit(K) ⟶ f(K) = (⋃j<K. f(j)))"
  unfolding f by (simp add: transrec2_Limit)

section ‹Primitive recursion without typing premises›

definition recursor :: "[i, [i,i] ⇒ i, i] ⇒ i"
  where "recursor(a,b,k) ≡ transrec(k, λn f. nat_case(a, λm. b(m, f ` m), n))"

definition rec :: "[i, i, [i,i] ⇒ i] ⇒ i"
  where "rec(k,a,b) ≡ recursor(a,b,k)"

lemma recursor_0: "recursor(a,b,0) = a"
  and recursor_succ: "recursor(a,b,succ(m)) = b(m, recursor(a,b,m))"
  by (rule trans [OF def_transrec [OF recursor_def]], simp)+

lemma rec_0 [simp]: "rec(0,a,b) = a"
  and rec_succ [simp]: "rec(succ(m),a,b) = b(m, rec(m,a,b))"
  unfolding rec_def by (rule recursor_0 recursor_succ)+

lemma rec_type:
  "⟦n ∈ nat; a ∈ C(0); ⋀m z. ⟦m ∈ nat; z ∈ C(m)⟧ ⟹ b(m,z) ∈ C(succ(m))⟧ ⟹ rec(n,a,b) ∈ C(n)"
  by (erule nat_induct) simp_all

end
