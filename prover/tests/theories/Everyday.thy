(* Exercises of the kind that a course sets, with the proofs that a student would try first. *)

theory Everyday
imports ZF
begin

section ‹Sets, relations and functions›

lemma "(A - B) ∪ (B - A) = (A ∪ B) - (A ∩ B)" by blast
lemma "Pow(A) ⊆ Pow(B) ⟷ A ⊆ B" by blast
lemma "(⋃x∈A. Pow(B(x))) ⊆ Pow(⋃x∈A. B(x))" by blast
lemma "C ≠ 0 ⟹ A - ⋂C = (⋃X∈C. A - X)" by blast
lemma "⟦A ≠ 0; B ≠ 0⟧ ⟹ ⋂(A ∪ B) = ⋂A ∩ ⋂B" by blast
lemma "⟦A × B = C × D; a ∈ A; b ∈ B⟧ ⟹ A = C ∧ B = D" by (blast elim: equalityE)
lemma "(r ∪ s) O t = (r O t) ∪ (s O t)" by blast
lemma "converse(r O s) = converse(s) O converse(r)" by blast
lemma "(r O s) `` A = r `` (s `` A)" by blast
lemma "⟦trans(r); trans(s)⟧ ⟹ trans(r ∩ s)" by (unfold trans_def, blast)
lemma "⟦r ⊆ A × A; sym(r)⟧ ⟹ converse(r) = r" unfolding sym_def by blast
lemma "⟦sym(r); trans(r); ⟨a,b⟩ ∈ r⟧ ⟹ r `` {a} = r `` {b}" unfolding sym_def trans_def by blast
lemma "f ∈ A → B ⟹ f -`` (C - D) = f -`` C - f -`` D" by (blast dest: apply_equality2)
lemma "⟦f ∈ A → B; C ⊆ A⟧ ⟹ C ⊆ f -`` (f `` C)" by (blast intro: apply_Pair)
lemma "⟦f ∈ inj(A,B); C ⊆ A; D ⊆ A⟧ ⟹ f `` (C ∩ D) = f `` C ∩ f `` D" by (blast dest: inj_equality)
lemma "⟦f ∈ A → B; g ∈ B → C; a ∈ A⟧ ⟹ (g O f) ` a ∈ C" by (simp add: apply_funtype)
lemma "(λ⟨x,y⟩∈A×B. ⟨y,x⟩) ∈ bij(A × B, B × A)"
  by (rule_tac d = "λ⟨x,y⟩. ⟨y,x⟩" in lam_bijective) auto
lemma "(λz∈A+B. case(Inr, Inl, z)) ∈ bij(A + B, B + A)"
  by (rule_tac d = "case(Inr, Inl)" in lam_bijective) auto
lemma "(λx∈A. {x}) ∈ inj(A, Pow(A))" unfolding inj_def by auto
lemma "(λf∈A×B → C. λx∈A. λy∈B. f ` ⟨x,y⟩) ∈ (A×B → C) → (A → B → C)" by typecheck
lemma "⟦f ∈ A → B; g ∈ A → B; ∀x∈A. f ` x = g ` x⟧ ⟹ f = g" by (blast intro: fun_extension)
lemma "⟦f ∈ surj(A,B); g ∈ B → C; h ∈ B → C; ∀x∈A. g ` (f ` x) = h ` (f ` x)⟧ ⟹ g = h"
  by (rule fun_extension) (auto simp add: surj_def)
lemma "∃!x. x ∈ {a}" by blast
lemma "(THE x. x ∈ {a}) = a" by simp
lemma "{a,b} = {c} ⟷ a = c ∧ b = c" by (blast elim: equalityE)
lemma "⋃{{a},{b,c}} = {c,b,a}" by auto
lemma "¬ (∃V. ∀x. x ∈ V)" by (blast elim: mem_irrefl)
lemma "¬ (∃R. ∀x. x ∈ R ⟷ x ∉ x)" by blast
lemma "{⟨x,y⟩ ∈ A × A. x = y} = id(A)" by auto
lemma "domain({⟨x, f(x)⟩. x∈A}) = A" by auto
lemma "{fst(p). p ∈ A × {b}} = A" by force
lemma "∃f. f ∈ A → Pow(A) ∧ (∀x∈A. x ∈ f ` x)" by (rule exI [of _ "λx∈A. A"]) auto

section ‹Fixed points and closures›

lemma "bnd_mono(A, λX. B ∩ A ∪ (r `` X ∩ A))" by (rule bnd_monoI) blast+
lemma "lfp(A, λX. X) = 0" by (blast dest: lfp_lowerbound [THEN subsetD, of _ 0, rotated 2])
lemma "⟦⟨a,b⟩ ∈ r^+; trans(r)⟧ ⟹ ⟨a,b⟩ ∈ r" by (erule trancl_induct) (auto simp add: trans_def)
lemma "⟦⟨a,b⟩ ∈ r^*; r `` X ⊆ X; a ∈ X⟧ ⟹ b ∈ X" by (induct rule: rtrancl_induct) blast+
lemma "⟦sym(r); ⟨a,b⟩ ∈ r^+⟧ ⟹ ⟨b,a⟩ ∈ r^+"
  by (erule trancl_induct) (auto simp add: sym_def intro: r_into_trancl trancl_trans)

section ‹Numbers›

consts total :: "i ⇒ i"  odds :: "i ⇒ i"  power :: "[i,i] ⇒ i"  fact :: "i ⇒ i"
primrec "total(0) = 0" "total(succ(n)) = succ(n) #+ total(n)"
primrec "odds(0) = 0" "odds(succ(n)) = succ(n #+ n) #+ odds(n)"
primrec "power(b,0) = 1" "power(b,succ(n)) = b #* power(b,n)"
primrec "fact(0) = 1" "fact(succ(n)) = succ(n) #* fact(n)"

lemma [simp, TC]: "n ∈ nat ⟹ total(n) ∈ nat" by (induct_tac n) auto
lemma [simp, TC]: "n ∈ nat ⟹ odds(n) ∈ nat" by (induct_tac n) auto
lemma [simp, TC]: "n ∈ nat ⟹ power(b,n) ∈ nat" by (induct_tac n) auto
lemma [simp, TC]: "n ∈ nat ⟹ fact(n) ∈ nat" by (induct_tac n) auto
lemma "n ∈ nat ⟹ total(n) #+ total(n) = n #* succ(n)" by (induct n) simp_all
lemma "n ∈ nat ⟹ 2 #* total(n) = n #* succ(n)" by (induct_tac n) (simp_all add: add_mult_distrib_left)
lemma "n ∈ nat ⟹ odds(n) = n #* n" by (induct n) simp_all
lemma "⟦m ∈ nat; n ∈ nat⟧ ⟹ power(b, m #+ n) = power(b,m) #* power(b,n)"
  by (induct m) (simp_all add: mult_assoc)
lemma "n ∈ nat ⟹ power(a #* b, n) = power(a,n) #* power(b,n)" by (induct n) (simp_all add: mult_ac)
lemma "n ∈ nat ⟹ 0 < fact(n)" by (induct n) (auto simp add: zero_less_add)
lemma "(a #+ b) #* (a #+ b) = a #* a #+ 2 #* (a #* b) #+ b #* b"
  by (simp add: add_mult_distrib add_mult_distrib_left)
lemma "⟦m ∈ nat; n ∈ nat⟧ ⟹ m ≤ n ∨ n ≤ m" by (rule Ord_linear_le [of m n]) auto
lemma "⟦m < n; n ∈ nat⟧ ⟹ succ(m) ≤ n" by simp
lemma "n ∈ nat ⟹ n ≠ succ(n)" by simp
lemma "n ∈ nat ⟹ n = 0 ∨ (∃m∈nat. n = succ(m))" by (cases n) auto
lemma "n ∈ nat ⟹ ∃k∈nat. n = k #+ k ∨ n = succ(k #+ k)"
  apply (erule nat_induct)
   apply force
  apply (elim bexE disjE)
   apply blast
  apply (rule_tac x = "succ(k)" in bexI, auto)
  done
lemma "⟦Ord(i); j ∈ i⟧ ⟹ succ(j) ⊆ i" by (blast intro: Ord_trans)
lemma "rank({a}) = succ(rank(a))" by (subst rank) simp

section ‹Lists and trees›

consts onto :: "i ⇒ i"  replicate :: "[i,i] ⇒ i"  insert :: "[i,i] ⇒ i"  sort :: "i ⇒ i"
primrec "onto([]) = (λm∈list(nat). m)" "onto(Cons(a,l)) = (λm∈list(nat). onto(l) ` Cons(a,m))"
primrec "replicate(0,a) = []" "replicate(succ(n),a) = Cons(a, replicate(n,a))"
primrec "insert(x,[]) = [x]" "insert(x,Cons(a,l)) = (if x ≤ a then Cons(x,Cons(a,l)) else Cons(a,insert(x,l)))"
primrec "sort([]) = []" "sort(Cons(a,l)) = insert(a, sort(l))"

lemma "l ∈ list(nat) ⟹ ∀m∈list(nat). onto(l) ` m = rev(l) @ m"
  by (erule list.induct) (simp_all add: app_assoc [of _ nat])
lemma "n ∈ nat ⟹ length(replicate(n,a)) = n" by (induct n) auto
lemma "n ∈ nat ⟹ replicate(n,a) @ [a] = Cons(a, replicate(n,a))" by (induct n) auto
lemma [TC]: "⟦l ∈ list(A); x ∈ A⟧ ⟹ insert(x,l) ∈ list(A)" by (induct l) auto
lemma sort_type [TC]: "l ∈ list(A) ⟹ sort(l) ∈ list(A)" by (induct l) simp_all
lemma [simp]: "l ∈ list(A) ⟹ length(insert(x,l)) = succ(length(l))" by (induct l) auto
lemma [simp]: "l ∈ list(A) ⟹ set_of_list(insert(x,l)) = cons(x, set_of_list(l))" by (induct l) auto
lemma "l ∈ list(A) ⟹ length(sort(l)) = length(l) ∧ set_of_list(sort(l)) = set_of_list(l)" by (induct l) auto
lemma "l ∈ list(A) ⟹ set_of_list(map(f,l)) = {f(x). x ∈ set_of_list(l)}" by (induct l) auto
lemma "l ∈ list(A) ⟹ set_of_list(l) ∈ Fin(A)" by (induct set: list) auto
lemma "l ∈ list(A) ⟹ l ≠ Cons(a,l)" by (induct l arbitrary: a) auto
lemma "l ∈ list(A) ⟹ l ≠ [] ⟶ Cons(hd(l), tl(l)) = l" by (case_tac l) auto
lemma "X ∈ Fin(A) ⟹ ∃l∈list(A). set_of_list(l) = X"
  apply (erule Fin_induct)
   apply (rule_tac x = Nil in bexI, simp_all)
  apply clarify
  apply (rule_tac x = "Cons(x,l)" in bexI, auto)
  done

consts bt :: "i ⇒ i"  nodes :: "i ⇒ i"  tips :: "i ⇒ i"  flip :: "i ⇒ i"
datatype "bt(A)" = Lf | Br ("a ∈ A", "t1 ∈ bt(A)", "t2 ∈ bt(A)")
declare bt.intros [simp]
primrec "nodes(Lf) = 0" "nodes(Br(a,l,r)) = succ(nodes(l) #+ nodes(r))"
primrec "tips(Lf) = 1" "tips(Br(a,l,r)) = tips(l) #+ tips(r)"
primrec "flip(Lf) = Lf" "flip(Br(a,l,r)) = Br(a, flip(r), flip(l))"

lemma "l ∈ bt(A) ⟹ Br(x,l,r) ≠ l" by (induct arbitrary: x r set: bt) auto
lemma "Br(a,l,r) = Br(a',l',r') ⟷ a = a' ∧ l = l' ∧ r = r'" by (fast elim!: bt.free_elims)
lemma bt_mono: "A ⊆ B ⟹ bt(A) ⊆ bt(B)"
  unfolding bt.defs
  apply (rule lfp_mono)
    apply (rule bt.bnd_mono)+
  apply (rule univ_mono basic_monos | assumption)+
  done
lemma "bt(univ(A)) ⊆ univ(A)"
  unfolding bt.defs bt.con_defs
  apply (rule lfp_lowerbound)
   apply (rule_tac [2] A_subset_univ [THEN univ_mono])
  apply (fast intro!: zero_in_univ Inl_in_univ Inr_in_univ Pair_in_univ)
  done
lemma "bt(A) = {0} + A × bt(A) × bt(A)"
  by (fast intro!: bt.intros [unfolded bt.con_defs] elim: bt.cases [unfolded bt.con_defs])
lemma "⟦t ∈ bt(A); c ∈ C(Lf); ⋀x y z r s. ⟦x ∈ A; y ∈ bt(A); z ∈ bt(A); r ∈ C(y); s ∈ C(z)⟧
         ⟹ h(x,y,z,r,s) ∈ C(Br(x,y,z))⟧ ⟹ bt_rec(c,h,t) ∈ C(t)"
  by (induct_tac t) simp_all
lemma [simp]: "t ∈ bt(A) ⟹ nodes(t) ∈ nat" by (induct set: bt) auto
lemma "t ∈ bt(A) ⟹ tips(t) = succ(nodes(t))" by (induct set: bt) auto
lemma "t ∈ bt(A) ⟹ tips(flip(t)) = tips(t)" by (induct set: bt) (simp_all add: add_commute)
lemma "t ∈ bt(A) ⟹ flip(flip(t)) = t" by (induct set: bt) auto

section ‹Inductive relations›

consts related :: "i ⇒ i"  tiling :: "i ⇒ i"

inductive domains "related(r)" ⊆ "list(domain(r)) × list(range(r))"
  intros
    NilI: "⟨[],[]⟩ ∈ related(r)"
    ConsI: "⟦⟨x,y⟩ ∈ r; ⟨xs,ys⟩ ∈ related(r)⟧ ⟹ ⟨Cons(x,xs), Cons(y,ys)⟩ ∈ related(r)"
  type_intros domainI rangeI list.intros

inductive_cases [elim!]: "⟨[],zs⟩ ∈ related(r)" "⟨Cons(x,xs),zs⟩ ∈ related(r)"
declare related.intros [intro]

lemma "A ⊆ domain(r) ⟹ list(A) ⊆ domain(related(r))" by (rule subsetI, erule list.induct) blast+
lemma "function(r) ⟹ function(related(r))"
  unfolding function_def by (rule impI [THEN allI, THEN allI], erule related.induct) blast+
lemma "⟨xs,ys⟩ ∈ related(r) ⟹ length(xs) = length(ys)" by (induct set: related) auto

inductive domains "tiling(A)" ⊆ "Pow(⋃A)"
  intros
    empty: "0 ∈ tiling(A)"
    Un: "⟦a ∈ A; t ∈ tiling(A); a ∩ t = 0⟧ ⟹ a ∪ t ∈ tiling(A)"
  type_intros empty_subsetI Union_upper Un_least PowI
  type_elims PowD [elim_format]

lemma "⟦t ∈ tiling(A); u ∈ tiling(A); t ∩ u = 0⟧ ⟹ t ∪ u ∈ tiling(A)"
  apply (induct set: tiling)
   apply (simp add: tiling.intros)
  apply (simp add: Un_assoc subset_empty_iff [THEN iff_sym])
  apply (blast intro: tiling.intros)
  done

end
