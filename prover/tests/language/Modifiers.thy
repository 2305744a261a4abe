(* Every modifier of the automatic methods, used and misused. *)

theory Modifiers
imports ZF
begin

definition double :: "i ⇒ i" where "double(A) ≡ A ∪ A"

definition both :: "[i,i] ⇒ o" where "both(x,A) ≡ x ∈ A ∧ succ(x) ∈ A"

lemma bothI: "⟦x ∈ A; succ(x) ∈ A⟧ ⟹ both(x,A)"
  and bothD: "both(x,A) ⟹ x ∈ A"
  and bothE: "⟦both(x,A); ⟦x ∈ A; succ(x) ∈ A⟧ ⟹ R⟧ ⟹ R"
  and both_iff: "both(x,A) ⟷ x ∈ A ∧ succ(x) ∈ A"
  unfolding both_def by blast+

subsection ‹add:›

lemma "double(A) = A" by (simp add: double_def)

lemma "double(A) = A"
  by (simp add: doubel_def) (* error: double_def *)

lemma assumes grow: "⋀x. f(x) = g(f(x))" shows "P(f(a))"
  by (simp add: grow [THEN eq_reflection]) (* error: f(?x) *)

subsection ‹del:›

lemma "P(A ∪ 0) ⟹ P(A)" by (simp del: misc_simps add: misc_simps)
lemma "A = B ⟹ B = A" by (blast del: equalityI)

lemma "fst(⟨a,b⟩) = a"
  by (simp del: fst_conv) (* error: no progress *)

subsection ‹only:›

lemma "double(A) = A ∪ A" by (simp only: double_def)

lemma "fst(⟨a,b⟩) = a"
  by (simp only: snd_conv) (* error: no progress *)

subsection ‹flip:›

lemma "P(double(A)) ⟹ P(A ∪ A)" by (simp only: flip: double_def)

lemma "P(A)"
  by (simp flip: bothD) (* error: no `sym` rule turns this theorem around *)

subsection ‹cong:›

lemma "a = b ∧ P(a) ⟷ a = b ∧ P(b)" by (simp cong: conj_cong)

lemma "P(a)"
  by (simp cong: conjI) (* error: congruence *)

subsection ‹split:›

lemma "(if P then a else b) ∈ {a,b}" by (simp split del: split_if split: split_if)

lemma "P(a)"
  by (simp split: conjI) (* error: split *)

subsection ‹simp:›

lemma "double(A) ⊆ A" by (auto simp: double_def)

lemma "double(A) ⊆ A"
  by (fast simp: double_def) (* error: `fast` has no modifier `simp:` *)

subsection ‹simp add:›

lemma "double(A) ⊆ A" by (force simp add: double_def)

lemma "double(A) ⊆ A"
  by (safe simp add: double_def) (* error: `safe` has no modifier `simp add:` *)

subsection ‹iff:›

lemma "both(x,A) ⟹ x ∈ A" by (auto iff: both_iff)

lemma "both(x,A) ⟹ x ∈ A"
  by (simp iff: both_iff) (* error: `simp` has no modifier `iff:` *)

subsection ‹intro: intro!:›

lemma "both(0, nat)" by (blast intro: bothI)
lemma "⟦x ∈ A; succ(x) ∈ A⟧ ⟹ both(x,A)" by (safe intro!: bothI)

lemma "both(0, nat)" by (simp intro: bothI) (* error: `simp` has no modifier `intro:` *)
lemma "a = b" by (safe intro!: sym) (* error: no progress *)

subsection ‹elim: elim!:›

lemma "both(x,A) ⟹ succ(x) ∈ A" by (blast elim: bothE)
lemma "both(x,A) ⟹ succ(x) ∈ A" by (clarify elim!: bothE)

lemma "a = a" by (blast elim: refl) (* error: an elimination rule needs a premise *)
lemma "a = a" by (blast elim!: refl) (* error: an elimination rule needs a premise *)

subsection ‹dest: dest!:›

lemma "both(x,A) ⟹ x ∈ A ∪ B" by (blast dest: bothD)
lemma "both(x,A) ⟹ x ∈ A" by (safe dest!: bothD)

lemma "a = a" by (blast dest: refl) (* error: a destruction rule needs a premise *)
lemma "a = a" by (blast dest!: refl) (* error: a destruction rule needs a premise *)

subsection ‹(no_asm)›

lemma "P(a) ⟹ P(fst(⟨a,b⟩))" by (simp (no_asm))

lemma "a = b ⟹ f(a) = f(b)"
  by (simp (no_asm)) (* error: no progress *)

subsection ‹(no_asm_simp)›

lemma "a = b ⟹ f(a) = f(b)" by (simp (no_asm_simp))

lemma "P(fst(⟨a,b⟩)) ⟹ P(a)"
  by (simp (no_asm_simp)) (* error: no progress *)

subsection ‹(no_asm_use)›

lemma "P(fst(⟨a,b⟩)) ⟹ P(a)" by (simp (no_asm_use))

lemma "a = b ⟹ f(a) = f(b)"
  by (simp (no_asm_use)) (* error: no progress *)

lemma "a = a"
  by (simp (no_assumptions)) (* error: expected `no_asm`, `no_asm_simp`, `no_asm_use` *)

end
