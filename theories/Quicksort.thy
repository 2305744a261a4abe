(* Quicksort returns a sorted permutation. Its recursive calls are on lists that are shorter than
   the argument, but no part of it. *)

theory Quicksort
imports ZF
begin

section ‹Selecting, counting, and being sorted›

consts
  select :: "[i ⇒ o, i] ⇒ i"
  occurrences :: "[i,i] ⇒ i"
  inversions :: "[i,i] ⇒ i"

primrec
  "select(P, []) = []"
  "select(P, Cons(a,l)) = (if P(a) then Cons(a, select(P,l)) else select(P,l))"

primrec
  "occurrences(x, []) = 0"
  "occurrences(x, Cons(a,l)) = (if a = x then succ(occurrences(x,l)) else occurrences(x,l))"

text ‹The pairs of members that stand in the wrong order for the relation ‹r›.›

primrec
  "inversions(r, []) = 0"
  "inversions(r, Cons(a,l)) = ({a} × set_of_list(l) - r) ∪ inversions(r,l)"

definition sorted :: "[i,i] ⇒ o"
  where "sorted(r,l) ≡ inversions(r,l) = 0"

definition permutation :: "[i,i] ⇒ o"
  where "permutation(l,m) ≡ ∀x. occurrences(x,l) = occurrences(x,m)"

lemma sorted_Nil [simp]: "sorted(r, [])"
  and sorted_Cons [simp]: "sorted(r, Cons(a,l)) ⟷ (∀x∈set_of_list(l). ⟨a,x⟩ ∈ r) ∧ sorted(r,l)"
  by (auto simp add: sorted_def)

lemma sorted_append:
  "l ∈ list(A) ⟹
   sorted(r, l @ m) ⟷ sorted(r,l) ∧ sorted(r,m) ∧ (∀x∈set_of_list(l). ∀y∈set_of_list(m). ⟨x,y⟩ ∈ r)"
  by (induct l) (auto simp add: set_of_list_append)

lemma select_type [simp, TC]: "l ∈ list(A) ⟹ select(P,l) ∈ list(A)"
  by (induct l) simp_all

lemma length_select: "l ∈ list(A) ⟹ length(select(P,l)) ≤ length(l)"
  by (induct l) (simp_all add: leI)

lemma set_of_select: "l ∈ list(A) ⟹ set_of_list(select(P,l)) = {x∈set_of_list(l). P(x)}"
  by (induct l) auto

lemma occurrences_type [simp, TC]: "l ∈ list(A) ⟹ occurrences(x,l) ∈ nat"
  by (induct l) simp_all

lemma occurrences_select:
  "l ∈ list(A) ⟹ occurrences(x, select(P,l)) = (if P(x) then occurrences(x,l) else 0)"
  by (induct l) auto

lemma occurrences_append:
  "⟦l ∈ list(A); m ∈ list(A)⟧ ⟹ occurrences(x, l @ m) = occurrences(x,l) #+ occurrences(x,m)"
  by (induct l) simp_all

section ‹The algorithm›

recursive quicksort :: "[i,i] ⇒ i"
  where "l ∈ list(field(r)) ⟹ quicksort(r,l) =
    list_case([], λa m. quicksort(r, select(λx. ⟨x,a⟩ ∈ r, m)) @
                        Cons(a, quicksort(r, select(λx. ⟨x,a⟩ ∉ r, m))), l)"
  measure "length(l)"
termination by (simp_all add: length_select)

lemma quicksort_Nil [simp]: "quicksort(r, []) = []"
  and quicksort_Cons:
    "⟦a ∈ field(r); l ∈ list(field(r))⟧ ⟹ quicksort(r, Cons(a,l)) =
       quicksort(r, select(λx. ⟨x,a⟩ ∈ r, l)) @ Cons(a, quicksort(r, select(λx. ⟨x,a⟩ ∉ r, l)))"
  by (rule trans [OF quicksort.unfold]; simp)+

lemma quicksort_induct [consumes 1, case_names Nil Cons]:
  assumes "l ∈ list(field(r))" and "P([])"
    and "⋀a l. ⟦a ∈ field(r); l ∈ list(field(r)); P(select(λx. ⟨x,a⟩ ∈ r, l)); P(select(λx. ⟨x,a⟩ ∉ r, l))⟧
      ⟹ P(Cons(a,l))"
  shows "P(l)"
  using assms(1) by (induct l rule: quicksort.induct) (erule list.cases; simp add: assms(2,3))

lemma quicksort_type [simp, TC]: "l ∈ list(field(r)) ⟹ quicksort(r,l) ∈ list(field(r))"
  by (induct l rule: quicksort_induct) (simp_all add: quicksort_Cons)

lemma set_of_quicksort: "l ∈ list(field(r)) ⟹ set_of_list(quicksort(r,l)) = set_of_list(l)"
  by (induct l rule: quicksort_induct)
    (simp_all add: quicksort_Cons set_of_list_append [where A = "field(r)"] set_of_select, blast)

theorem quicksort_permutation: "l ∈ list(field(r)) ⟹ permutation(quicksort(r,l), l)"
  unfolding permutation_def
  by (induct l rule: quicksort_induct)
    (auto simp add: quicksort_Cons occurrences_append [where A = "field(r)"] occurrences_select)

theorem quicksort_sorted:
  assumes "l ∈ list(field(r))" and "trans(r)" and total: "∀x∈field(r). ∀y∈field(r). ⟨x,y⟩ ∈ r ∨ ⟨y,x⟩ ∈ r"
  shows "sorted(r, quicksort(r,l))"
  using assms(1)
proof (induct l rule: quicksort_induct)
  case Nil
  show ?case by simp
next
  case (Cons a l)
  from set_of_list_type [OF ‹l ∈ list(field(r))›] total ‹a ∈ field(r)›
  have above: "∀y∈set_of_list(l). ⟨y,a⟩ ∉ r ⟶ ⟨a,y⟩ ∈ r" by blast
  from Cons show ?case
    by (simp add: quicksort_Cons sorted_append [where A = "field(r)"] set_of_quicksort set_of_select)
      (use above ‹trans(r)› in ‹blast dest: transD›)
qed

end
