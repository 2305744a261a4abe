(* Habits of Isabelle users that the language must keep working. *)

theory Habits imports ZF ZF.Perm PropLog begin

text \<open>Some \<open>nested\<close> prose with @{term "x"} and \<^term>\<open>y\<close>.\<close>

definition
  closed :: "[i,i] => o" where
  "closed(A,f) == ALL x:A. f`x : A"

definition sq where "sq(A) \<equiv> A \<times> A"
definition idem :: "(i ⇒ i) ⇒ o" where "idem(F) ⟷ (∀x. F(F(x)) = F(x))"
definition dbl :: "i ⇒ i" where dbl_eq [simp]: "dbl(n) = n #+ n"
definition Most :: "(i ⇒ o) ⇒ o" (binder "MOST " 10) where "Most(P) ≡ ∃n∈nat. ∀m∈nat. n < m ⟶ P(m)"
lemma "MOST x. x = x" unfolding Most_def by blast
lemma "idem(λx. x ∩ A)" by (auto simp: idem_def)
lemma sqI [intro!]: "⟦a∈A; b∈A⟧ ⟹ <a,b> ∈ sq(A)" by (simp add: sq_def)
lemma "dbl(1) = 2" by simp

lemma assumes "A ⊆ B" "B ⊆ C" shows "A ⊆ C"
proof -
  note assms(1) also note assms(2) finally show ?thesis .
qed

lemma fixes n assumes n: "n ∈ nat" shows "n #+ 0 = n" (is "?l = ?r")
  using n
proof (induct n)
  case 0 then show ?case by simp
next
  case (succ x) then show ?case by simp
qed

lemma "n ∈ nat ⟹ n #* 1 = n"
proof (induct rule: nat_induct)
  show "0 #* 1 = 0" by simp
next
  fix x assume "x ∈ nat" "x #* 1 = x" thus "succ(x) #* 1 = succ(x)" by simp
qed

lemma assumes "xs ∈ list(A)" shows "xs = [] ∨ (∃y ys. xs = Cons(y,ys))"
  using assms
proof cases
  case Nil thus ?thesis ..
next
  case (Cons a l) thus ?thesis by blast
qed

lemma assumes "xs ∈ list(A)" shows "length(xs) ∈ nat"
  using assms by (cases set: list) auto

lemma assumes "Ord(i)" shows "i ⊆ Vset(i)"
  using assms
proof (induct i rule: trans_induct)
  case (step x) show ?case by (rule i_subset_Vfrom)
qed

lemma assumes n: "n ∈ nat" shows "n = 0 ∨ 0 < n"
using n proof (induct n rule: complete_induct)
  case (less x) thus ?case by (cases x) auto
qed

lemma "A ∩ B = B ∩ A"
proof (rule equalityI)
  { fix A B have "A ∩ B ⊆ B ∩ A" by blast } note * = this
  show "A ∩ B ⊆ B ∩ A" by (rule *)
  show "B ∩ A ⊆ A ∩ B" by (fact *)
qed

lemma "∃x. x ∈ {a} ∧ x = a"
proof
  show "a ∈ {a} ∧ a = a" by simp
qed

lemma assumes "x ∈ A ∪ B" obtains (l) "x ∈ A" | (r) "x ∈ B" "x ∉ A"
  using assms by blast

lemma assumes "z ∈ A × B" obtains x y where "z = ⟨x,y⟩" "x ∈ A" "y ∈ B"
proof -
  from assms obtain a b where "z = ⟨a,b⟩" and "a ∈ A" and "b ∈ B" by (elim SigmaE) blast
  then show ?thesis by (rule that)
qed

lemma assumes "¬ (∀x. P(x))" shows "∃x. ¬ P(x)"
proof (rule ccontr)
  assume a: "¬ ?thesis"
  have "∀x. P(x)"
  proof
    fix x show "P(x)" proof (rule classical) assume "¬ P(x)" hence "∃x. ¬ P(x)" .. with a show ?thesis by contradiction qed
  qed
  with assms show False ..
qed

lemma "⟦a = b; b ∈ C; C ⊆ D⟧ ⟹ a ∈ D"
proof -
  assume "a = b" also assume "b ∈ C" also assume "C ⊆ D" finally show "a ∈ D" .
qed

lemma assumes "i < j" "j ≤ k" "k = l" shows "i < l"
proof -
  have "i < j" by fact also have "j ≤ k" by fact also note ‹k = l› finally show ?thesis .
qed

lemma "let x = a; y = b in ⟨x,y⟩ = ⟨a,b⟩" by (simp add: Let_def)
lemma "(let ⟨x,y⟩ = ⟨a,b⟩ in y) = b" by (simp add: Let_def)
lemma "∀⟨x,y⟩∈A×B. x ∈ A" by auto
lemma "(⋃⟨x,y⟩∈A×B. {x}) ⊆ A" by auto
lemma "{⟨y,x⟩. ⟨x,y⟩ ∈ A×B} = B×A" by force
lemma "(∏x∈A. B) = A → B" ..
lemma "(∑x∈A. {x}) = id(A)" by auto
lemma "{y. x∈A, y = x} = A" by blast
lemma "(THE x. x = a ∧ True) = a" by simp
lemma "(if P then a else b) ∈ {a,b}" by simp
lemma "Q(if P then a else b) ⟹ Q(a) ∨ Q(b)" by (simp split: split_if_asm)
lemma "Q(a) ⟹ Q(b) ⟹ Q(if P then a else b)" apply (split split_if) apply blast done
lemma "b ∈ bool ⟹ not(not(b)) = b" by (erule boolE) simp_all
lemma "⟦a ∈ bool; b ∈ bool⟧ ⟹ a and b = b and a" by (elim boolE) auto

lemma foo [rule_format]: "n ∈ nat ⟹ ∀m∈nat. m #+ n = n #+ m" by simp
lemmas bar = foo [of 0 1, simplified] and baz [simp] = foo [where n = 1, OF nat_1I, symmetric]
lemma "x ∈ A ∩ B ⟹ x ∈ A" apply (drule_tac A = A and B = B in IntD1) apply assumption done
lemma "∀x. P(x) ⟹ P(a) ∧ P(b)" apply (frule_tac x = a in spec) apply (erule_tac x = b in allE) apply (intro conjI) apply assumption+ done
lemma "⟦A; B; C⟧ ⟹ C" apply (thin_tac A) apply (erule_tac V = B in thin_rl) apply assumption done
lemma "a = b ⟹ f(a) = f(b)" apply (erule subst) apply (rule refl) done
lemma "a = b ⟹ f(a) = f(b)" by (rule_tac t = f in subst_context)
lemma "a = b ⟹ P(b) ⟹ P(a)" by (rule_tac a = b and b = a in subst) simp_all
lemma "P ∧ Q ⟹ Q ∧ P" apply (rule conjI) apply (erule_tac [!] conjE) apply assumption+ done

consts ev :: i
inductive domains "ev" <= "nat"
  intros
    zero [intro!]: "0 : ev"
    step [intro]: "n : ev ==> succ(succ(n)) : ev"
  type_intros nat_0I nat_succI
inductive_cases ev_ssE [elim!]: "succ(succ(n)) ∈ ev" and ev1 [elim!]: "1 ∈ ev"
lemma "n ∈ ev ⟹ succ(n) ∉ ev" by (induct set: ev) auto
lemma assumes "n ∈ ev" shows "∃k∈nat. n = k #+ k"
  using assms
proof induct
  case zero show ?case by (rule bexI [of _ 0]) simp_all
next
  case (step n)
  then obtain k where "k ∈ nat" "n = k #+ k" by blast
  then show ?case by (intro bexI [of _ "succ(k)"]) auto
qed
lemma assumes "n ∈ ev" "n ≠ 0" shows "∃m. n = succ(succ(m))"
  using assms(1)
proof (cases rule: ev.cases)
  case zero with assms show ?thesis by simp
next
  case (step m) thus ?thesis by blast
qed

consts Ty :: "i" sub :: "[i,i] ⇒ i" tm :: i
datatype "Ty" = Base ("n ∈ nat") | Arr ("a ∈ Ty", "b ∈ Ty") (infixr "~>" 60)
datatype "tm" = V ("n ∈ nat") | Lam ("T ∈ Ty", "t ∈ tm") | App ("s ∈ tm", "t ∈ tm")
consts lift :: "i ⇒ i" typing :: i
primrec
  "lift(V(i)) = (λk∈nat. if i < k then V(i) else V(succ(i)))"
  "lift(Lam(T,t)) = (λk∈nat. Lam(T, lift(t) ` succ(k)))"
  "lift(App(s,t)) = (λk∈nat. App(lift(s) ` k, lift(t) ` k))"
declare tm.intros [simp, TC] Ty.intros [simp, TC]
lemma lift_type [rule_format, TC]: "t ∈ tm ⟹ ∀k∈nat. lift(t) ` k ∈ tm" by (erule tm.induct) simp_all
lemma "tm_case(λn. 0, λT t. 1, λs t. 2, Lam(A,b)) = 1" by simp
inductive domains typing ⊆ "list(Ty) × tm × Ty"
  intros
    v0: "⟦T ∈ Ty; G ∈ list(Ty)⟧ ⟹ ⟨Cons(T,G), V(0), T⟩ ∈ typing"
    vS: "⟦⟨G,V(n),T⟩ ∈ typing; U ∈ Ty; n ∈ nat⟧ ⟹ ⟨Cons(U,G), V(succ(n)), T⟩ ∈ typing"
    lam: "⟦⟨Cons(T,G),t,U⟩ ∈ typing; T ∈ Ty; G ∈ list(Ty)⟧ ⟹ ⟨G, Lam(T,t), T ~> U⟩ ∈ typing"
    app: "⟦⟨G,s,T ~> U⟩ ∈ typing; ⟨G,t,T⟩ ∈ typing; U ∈ Ty⟧ ⟹ ⟨G, App(s,t), U⟩ ∈ typing"
  type_intros list.intros tm.intros Ty.intros nat_0I nat_succI
inductive_cases tE [elim!]: "⟨G,V(0),T⟩ ∈ typing" "⟨G,V(succ(n)),T⟩ ∈ typing" "⟨G,Lam(S,t),T⟩ ∈ typing" "⟨G,App(s,t),T⟩ ∈ typing"
lemma "⟨G,t,T⟩ ∈ typing ⟹ ∀U. ⟨G,t,U⟩ ∈ typing ⟶ T = U"
  apply (erule typing.induct) apply auto done
schematic_goal "⟨[], Lam(Base(0), V(0)), ?T⟩ ∈ typing" by (rule typing.intros | simp)+
schematic_goal "⟨[], Lam(Base(0), Lam(Base(1), V(1))), ?T⟩ ∈ typing" by (fast intro: typing.intros list.intros)
lemma "p ∈ propn ⟹ 0 ⊢ p ⊃ p" by (rule completeness) (auto simp add: logcon_def)

definition F :: "i ⇒ i" where "F(n) ≡ wfrec(Memrel(nat), n, λx f. if x = 0 then 1 else f ` 0)"
lemma "n ∈ nat ⟹ F(succ(n)) = F(0)"
  apply (rule trans) apply (rule def_wfrec [OF F_def wf_Memrel]) apply (simp add: vimage_singleton_iff nat_0_le [THEN ltD]) done
definition G :: "i ⇒ i" where "G(a) ≡ transrec(a, λx f. {f`y. y∈x})"
lemma "G(a) = a" apply (rule_tac a = a in eps_induct) apply (subst G_def [THEN def_transrec]) apply simp done
end
