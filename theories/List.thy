(* Lists: the datatype, the usual functions on it, and their laws. *)

theory List
imports Inductive ArithSimp
begin

section ‹The datatype›

consts list :: "i ⇒ i"

datatype "list(A)" = Nil | Cons ("a ∈ A", "l ∈ list(A)")

declare list.intros [simp, TC]

inductive_cases ConsE: "Cons(a,l) ∈ list(A)"

lemma Cons_type_iff [simp]: "Cons(a,l) ∈ list(A) ⟷ a ∈ A ∧ l ∈ list(A)"
  by (blast intro: list.Cons elim: ConsE)

lemma Cons_iff: "Cons(a,l) = Cons(a',l') ⟷ a = a' ∧ l = l'"
  by simp

lemma Nil_Cons_iff: "¬ Nil = Cons(a,l)"
  by simp

lemma list_0_triv: "list(0) = {Nil}"
  by (blast intro: list.Nil elim: list.cases)

subsection ‹Lists as a least fixed point›

lemma list_unfold: "list(A) = {0} + (A × list(A))"
  by (blast intro: list.intros [unfolded list.con_defs] elim: list.cases [unfolded list.con_defs])

lemma list_least:
  assumes closed: "{0} + A × X ⊆ X"
  shows "list(A) ⊆ X"
  by (rule subsetI, erule list.induct) (unfold list.con_defs, (blast intro: closed [THEN subsetD])+)

lemma list_lfp: "list(A) = lfp(univ(A), λX. {0} + A × X)"
proof (rule lfp_eqI [OF _ list.dom_subset _ list_least])
  show "{0} + A × univ(A) ⊆ univ(A)" by (blast intro: universe_rules)
  show "{0} + A × list(A) ⊆ list(A)" by (rule list_unfold [THEN equalityD2])
qed

lemma list_mono: "A ⊆ B ⟹ list(A) ⊆ list(B)"
  by (rule subsetI, erule list.induct) auto

text ‹A universe is closed under lists, which lets other datatypes nest through them.›

lemma list_univ: "list(univ(A)) ⊆ univ(A)"
  by (rule list_least) (blast intro: Inl_in_univ Inr_in_univ Pair_in_univ zero_in_univ)

lemma list_subset_univ: "A ⊆ univ(B) ⟹ list(A) ⊆ univ(B)"
  by (rule subset_trans [OF list_mono list_univ])

lemma list_into_univ: "⟦l ∈ list(A); A ⊆ univ(B)⟧ ⟹ l ∈ univ(B)"
  by (erule list_subset_univ [THEN subsetD])

lemma list_CollectD: "l ∈ list({x∈A. P(x)}) ⟹ l ∈ list(A)"
  by (erule list.induct) simp_all

section ‹Functions on lists›

consts
  length :: "i ⇒ i"
  hd :: "i ⇒ i"
  tl :: "i ⇒ i"
  map :: "[i ⇒ i, i] ⇒ i"
  set_of_list :: "i ⇒ i"
  app :: "[i,i] ⇒ i"  (infixr ‹@› 60)
  rev :: "i ⇒ i"
  flat :: "i ⇒ i"
  list_add :: "i ⇒ i"

primrec
  "length([]) = 0"
  "length(Cons(a,l)) = succ(length(l))"

primrec
  "hd([]) = 0"
  "hd(Cons(a,l)) = a"

primrec
  "tl([]) = []"
  "tl(Cons(a,l)) = l"

primrec
  "map(f, []) = []"
  "map(f, Cons(a,l)) = Cons(f(a), map(f,l))"

primrec
  "set_of_list([]) = 0"
  "set_of_list(Cons(a,l)) = cons(a, set_of_list(l))"

primrec
  app_Nil: "[] @ ys = ys"
  app_Cons: "Cons(a,l) @ ys = Cons(a, l @ ys)"

primrec
  "rev([]) = []"
  "rev(Cons(a,l)) = rev(l) @ [a]"

primrec
  "flat([]) = []"
  "flat(Cons(l,ls)) = l @ flat(ls)"

primrec
  "list_add([]) = 0"
  "list_add(Cons(a,l)) = a #+ list_add(l)"

subsection ‹Typing›

lemma list_case_type:
  "⟦l ∈ list(A); c ∈ C(Nil); ⋀x y. ⟦x ∈ A; y ∈ list(A)⟧ ⟹ h(x,y) ∈ C(Cons(x,y))⟧
   ⟹ list_case(c,h,l) ∈ C(l)"
  by (erule list.cases) simp_all

lemma list_rec_type [TC]:
  "⟦l ∈ list(A); c ∈ C(Nil); ⋀x y r. ⟦x ∈ A; y ∈ list(A); r ∈ C(y)⟧ ⟹ h(x,y,r) ∈ C(Cons(x,y))⟧
   ⟹ list_rec(c,h,l) ∈ C(l)"
  by (erule list.induct) simp_all

lemma tl_type: "l ∈ list(A) ⟹ tl(l) ∈ list(A)"
  by (erule list.cases) simp_all

lemma map_type [TC]: "⟦l ∈ list(A); ⋀x. x ∈ A ⟹ h(x) ∈ B⟧ ⟹ map(h,l) ∈ list(B)"
  by (erule list.induct) simp_all

lemma map_type2 [TC]: "l ∈ list(A) ⟹ map(h,l) ∈ list({h(u). u∈A})"
  by (erule map_type) (erule RepFunI)

lemma length_type [TC]: "l ∈ list(A) ⟹ length(l) ∈ nat"
  by (erule list.induct) simp_all

lemma lt_length_in_nat: "⟦x < length(xs); xs ∈ list(A)⟧ ⟹ x ∈ nat"
  by (erule lt_nat_in_nat) (erule length_type)

lemma app_type [TC]: "⟦xs ∈ list(A); ys ∈ list(A)⟧ ⟹ xs @ ys ∈ list(A)"
  by (erule list.induct) simp_all

lemma rev_type [TC]: "xs ∈ list(A) ⟹ rev(xs) ∈ list(A)"
  by (erule list.induct) simp_all

lemma flat_type [TC]: "ls ∈ list(list(A)) ⟹ flat(ls) ∈ list(A)"
  by (erule list.induct) simp_all

lemma set_of_list_type [TC]: "l ∈ list(A) ⟹ set_of_list(l) ∈ Pow(A)"
  by (erule list.induct) auto

lemma list_add_type [TC]: "xs ∈ list(nat) ⟹ list_add(xs) ∈ nat"
  by (erule list.cases) simp_all

subsection ‹Append›

lemma app_right_Nil [simp]: "xs ∈ list(A) ⟹ xs @ Nil = xs"
  by (erule list.induct) simp_all

lemma app_assoc: "xs ∈ list(A) ⟹ (xs @ ys) @ zs = xs @ (ys @ zs)"
  by (erule list.induct) simp_all

lemma append_is_Nil_iff [simp]: "xs ∈ list(A) ⟹ xs @ ys = Nil ⟷ xs = Nil ∧ ys = Nil"
  by (erule list.cases) simp_all

lemma append_is_Nil_iff2 [simp]: "xs ∈ list(A) ⟹ Nil = xs @ ys ⟷ xs = Nil ∧ ys = Nil"
  by (erule list.cases) auto

lemma append_left_is_self_iff [simp]: "xs ∈ list(A) ⟹ xs @ ys = xs ⟷ ys = Nil"
  by (erule list.induct) simp_all

lemma append_left_is_self_iff2 [simp]: "xs ∈ list(A) ⟹ xs = xs @ ys ⟷ ys = Nil"
  by (erule list.induct) auto

lemma append_self_iff [simp]:
  "⟦xs ∈ list(A); ys ∈ list(A); zs ∈ list(A)⟧ ⟹ xs @ ys = xs @ zs ⟷ ys = zs"
  by (erule list.induct) simp_all

lemma hd_append: "⟦xs ∈ list(A); xs ≠ Nil⟧ ⟹ hd(xs @ ys) = hd(xs)"
  by (erule list.cases) simp_all

lemma tl_append: "⟦xs ∈ list(A); xs ≠ Nil⟧ ⟹ tl(xs @ ys) = tl(xs) @ ys"
  by (erule list.cases) simp_all

lemma set_of_list_append: "xs ∈ list(A) ⟹ set_of_list(xs @ ys) = set_of_list(xs) ∪ set_of_list(ys)"
  by (erule list.induct) (simp_all add: Un_cons)

lemma flat_app_distrib: "ls ∈ list(list(A)) ⟹ flat(ls @ ms) = flat(ls) @ flat(ms)"
  by (erule list.induct) (simp_all add: app_assoc)

subsection ‹Map›

lemma map_ident [simp]: "l ∈ list(A) ⟹ map(λu. u, l) = l"
  by (erule list.induct) simp_all

lemma map_compose: "l ∈ list(A) ⟹ map(h, map(j,l)) = map(λu. h(j(u)), l)"
  by (erule list.induct) simp_all

lemma map_app_distrib: "xs ∈ list(A) ⟹ map(h, xs @ ys) = map(h,xs) @ map(h,ys)"
  by (erule list.induct) simp_all

lemma map_flat: "ls ∈ list(list(A)) ⟹ map(h, flat(ls)) = flat(map(map(h), ls))"
  by (erule list.induct) (simp_all add: map_app_distrib)

lemma list_rec_map:
  "l ∈ list(A) ⟹ list_rec(c, d, map(h,l)) = list_rec(c, λx xs r. d(h(x), map(h,xs), r), l)"
  by (erule list.induct) simp_all

lemma map_list_Collect: "l ∈ list({x∈A. h(x) = j(x)}) ⟹ map(h,l) = map(j,l)"
  by (erule list.induct) simp_all

subsection ‹Length›

lemma length_map [simp]: "xs ∈ list(A) ⟹ length(map(h,xs)) = length(xs)"
  by (erule list.induct) simp_all

lemma length_app [simp]:
  "⟦xs ∈ list(A); ys ∈ list(A)⟧ ⟹ length(xs @ ys) = length(xs) #+ length(ys)"
  by (erule list.induct) simp_all

lemma length_rev [simp]: "xs ∈ list(A) ⟹ length(rev(xs)) = length(xs)"
  by (erule list.induct) simp_all

lemma length_flat: "ls ∈ list(list(A)) ⟹ length(flat(ls)) = list_add(map(length,ls))"
  by (erule list.induct) simp_all

lemma length_is_0_iff [simp]: "xs ∈ list(A) ⟹ length(xs) = 0 ⟷ xs = Nil"
  by (erule list.cases) simp_all

lemma length_is_0_iff2 [simp]: "xs ∈ list(A) ⟹ 0 = length(xs) ⟷ xs = Nil"
  by (erule list.cases) auto

lemma length_tl [simp]: "xs ∈ list(A) ⟹ length(tl(xs)) = length(xs) #- 1"
  by (erule list.cases) simp_all

lemma length_greater_0_iff: "xs ∈ list(A) ⟹ 0 < length(xs) ⟷ xs ≠ Nil"
  by (erule list.cases) simp_all

lemma length_succ_iff:
  "xs ∈ list(A) ⟹ length(xs) = succ(n) ⟷ (∃y ys. xs = Cons(y,ys) ∧ length(ys) = n)"
  by (erule list.cases) auto

subsection ‹Reversal›

lemma rev_map_distrib: "l ∈ list(A) ⟹ rev(map(h,l)) = map(h, rev(l))"
  by (erule list.induct) (simp_all add: map_app_distrib)

lemma rev_app_distrib: "⟦xs ∈ list(A); ys ∈ list(A)⟧ ⟹ rev(xs @ ys) = rev(ys) @ rev(xs)"
  by (erule list.induct) (simp_all add: app_assoc)

lemma rev_rev_ident [simp]: "l ∈ list(A) ⟹ rev(rev(l)) = l"
  by (erule list.induct) (simp_all add: rev_app_distrib)

lemma rev_flat: "ls ∈ list(list(A)) ⟹ rev(flat(ls)) = flat(map(rev, rev(ls)))"
  by (erule list.induct) (simp_all add: map_app_distrib flat_app_distrib rev_app_distrib)

lemma rev_is_Nil_iff [simp]: "xs ∈ list(A) ⟹ rev(xs) = Nil ⟷ xs = Nil"
  by (erule list.cases) simp_all

lemma Nil_is_rev_iff [simp]: "xs ∈ list(A) ⟹ Nil = rev(xs) ⟷ xs = Nil"
  by (erule list.cases) simp_all

lemma rev_is_rev_iff [simp]:
  assumes "xs ∈ list(A)" and "ys ∈ list(A)"
  shows "rev(xs) = rev(ys) ⟷ xs = ys"
proof
  assume "rev(xs) = rev(ys)"
  hence "rev(rev(xs)) = rev(rev(ys))" by (rule subst_context)
  with assms show "xs = ys" by (simp only: rev_rev_ident)
qed simp

subsection ‹Sums›

lemma list_add_app:
  "⟦xs ∈ list(nat); ys ∈ list(nat)⟧ ⟹ list_add(xs @ ys) = list_add(ys) #+ list_add(xs)"
  by (erule list.induct) (simp_all add: add_ac)

lemma list_add_rev: "l ∈ list(nat) ⟹ list_add(rev(l)) = list_add(l)"
  by (erule list.induct) (simp_all add: list_add_app)

lemma list_add_flat: "ls ∈ list(list(nat)) ⟹ list_add(flat(ls)) = list_add(map(list_add,ls))"
  by (erule list.induct) (simp_all add: list_add_app add_commute)

section ‹Other induction rules›

lemma list_append_induct [case_names Nil snoc, consumes 1]:
  assumes "l ∈ list(A)" and "P(Nil)" and "⋀x y. ⟦x ∈ A; y ∈ list(A); P(y)⟧ ⟹ P(y @ [x])"
  shows "P(l)"
proof -
  have "P(rev(m))" if "m ∈ list(A)" for m
    using that by (induct m) (simp_all add: assms(2,3))
  from this [OF rev_type [OF assms(1)]] assms(1) show ?thesis by simp
qed

lemma rev_list_elim:
  "⟦xs ∈ list(A); xs = Nil ⟹ P; ⋀ys y. ⟦ys ∈ list(A); y ∈ A; xs = ys @ [y]⟧ ⟹ P⟧ ⟹ P"
  by (induct rule: list_append_induct) blast+

lemma list_complete_induct:
  assumes "l ∈ list(A)"
    and step: "⋀l. ⟦l ∈ list(A); ∀l'∈list(A). length(l') < length(l) ⟶ P(l')⟧ ⟹ P(l)"
  shows "P(l)"
proof -
  have "∀m∈list(A). length(m) = n ⟶ P(m)" if "n ∈ nat" for n
    using that by (induct n rule: complete_induct) (blast intro: step dest: ltD)
  with assms(1) show ?thesis by (blast intro: length_type)
qed

end
