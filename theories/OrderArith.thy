(* Ways to build well-founded relations: sums, lexicographic products, inverse images, measures. *)

theory OrderArith
imports Sum Ordinal
begin

text ‹All of ‹A› comes before all of ‹B›.›

definition radd :: "[i,i,i,i] ⇒ i"
  where "radd(A,r,B,s) ≡
    {z ∈ (A + B) × (A + B).
       (∃x y. z = ⟨Inl(x), Inr(y)⟩) ∨
       (∃x' x. z = ⟨Inl(x'), Inl(x)⟩ ∧ ⟨x',x⟩ ∈ r) ∨
       (∃y' y. z = ⟨Inr(y'), Inr(y)⟩ ∧ ⟨y',y⟩ ∈ s)}"

text ‹The first components decide, and the second break a tie.›

definition rmult :: "[i,i,i,i] ⇒ i"
  where "rmult(A,r,B,s) ≡
    {z ∈ (A × B) × (A × B).
       ∃x' y' x y. z = ⟨⟨x',y'⟩, ⟨x,y⟩⟩ ∧ (⟨x',x⟩ ∈ r ∨ (x' = x ∧ ⟨y',y⟩ ∈ s))}"

definition rvimage :: "[i,i,i] ⇒ i"
  where "rvimage(A,f,r) ≡ {z ∈ A × A. ∃x y. z = ⟨x,y⟩ ∧ ⟨f ` x, f ` y⟩ ∈ r}"

definition measure :: "[i, i ⇒ i] ⇒ i"
  where "measure(A,f) ≡ {⟨x,y⟩ ∈ A × A. f(x) < f(y)}"

section ‹Sums›

lemma radd_Inl_Inr_iff [iff]: "⟨Inl(a), Inr(b)⟩ ∈ radd(A,r,B,s) ⟷ a ∈ A ∧ b ∈ B"
  and radd_Inl_iff [iff]: "⟨Inl(a'), Inl(a)⟩ ∈ radd(A,r,B,s) ⟷ a' ∈ A ∧ a ∈ A ∧ ⟨a',a⟩ ∈ r"
  and radd_Inr_iff [iff]: "⟨Inr(b'), Inr(b)⟩ ∈ radd(A,r,B,s) ⟷ b' ∈ B ∧ b ∈ B ∧ ⟨b',b⟩ ∈ s"
  and radd_Inr_Inl_iff [simp]: "⟨Inr(b), Inl(a)⟩ ∈ radd(A,r,B,s) ⟷ False"
  and radd_type: "radd(A,r,B,s) ⊆ (A + B) × (A + B)"
  unfolding radd_def by blast+

declare radd_Inr_Inl_iff [THEN iffD1, dest!]

lemma raddE:
  "⟦⟨p',p⟩ ∈ radd(A,r,B,s);
    ⋀x y. ⟦p' = Inl(x); x ∈ A; p = Inr(y); y ∈ B⟧ ⟹ Q;
    ⋀x' x. ⟦p' = Inl(x'); p = Inl(x); ⟨x',x⟩ ∈ r; x' ∈ A; x ∈ A⟧ ⟹ Q;
    ⋀y' y. ⟦p' = Inr(y'); p = Inr(y); ⟨y',y⟩ ∈ s; y' ∈ B; y ∈ B⟧ ⟹ Q⟧ ⟹ Q"
  unfolding radd_def by blast

lemmas field_radd = radd_type [THEN field_rel_subset]

lemma wf_on_radd:
  assumes r: "wf[A](r)" and s: "wf[B](s)"
  shows "wf[A + B](radd(A,r,B,s))"
proof (rule wf_onI2)
  fix z C
  assume progress: "∀x∈A + B. (∀y∈A + B. ⟨y,x⟩ ∈ radd(A,r,B,s) ⟶ y ∈ C) ⟶ x ∈ C"
  note step = progress [THEN bspec, THEN mp]
  have left: "Inl(a) ∈ C" if "a ∈ A" for a
    using r that by (induct a rule: wf_on_induct) (rule step; blast)
  have right: "Inr(b) ∈ C" if "b ∈ B" for b
    using s that by (induct b rule: wf_on_induct) (rule step; blast intro: left)
  assume "z ∈ A + B"
  thus "z ∈ C" by (blast intro: left right)
qed

lemma wf_radd: "⟦wf(r); wf(s)⟧ ⟹ wf(radd(A,r,B,s))"
  by (rule wf_on_imp_wf [OF wf_on_radd [OF wf_imp_wf_on wf_imp_wf_on] radd_type])

section ‹Lexicographic products›

lemma rmult_iff [iff]:
  "⟨⟨a',b'⟩, ⟨a,b⟩⟩ ∈ rmult(A,r,B,s) ⟷
     (⟨a',a⟩ ∈ r ∧ a' ∈ A ∧ a ∈ A ∧ b' ∈ B ∧ b ∈ B) ∨ (⟨b',b⟩ ∈ s ∧ a' = a ∧ a ∈ A ∧ b' ∈ B ∧ b ∈ B)"
  and rmult_type: "rmult(A,r,B,s) ⊆ (A × B) × (A × B)"
  unfolding rmult_def by blast+

lemma rmultE:
  "⟦⟨⟨a',b'⟩, ⟨a,b⟩⟩ ∈ rmult(A,r,B,s);
    ⟦⟨a',a⟩ ∈ r; a' ∈ A; a ∈ A; b' ∈ B; b ∈ B⟧ ⟹ Q;
    ⟦⟨b',b⟩ ∈ s; a ∈ A; a' = a; b' ∈ B; b ∈ B⟧ ⟹ Q⟧ ⟹ Q"
  by blast

lemmas field_rmult = rmult_type [THEN field_rel_subset]

lemma wf_on_rmult:
  assumes r: "wf[A](r)" and s: "wf[B](s)"
  shows "wf[A × B](rmult(A,r,B,s))"
proof (rule wf_onI2)
  fix z C
  assume progress: "∀x∈A × B. (∀y∈A × B. ⟨y,x⟩ ∈ rmult(A,r,B,s) ⟶ y ∈ C) ⟶ x ∈ C"
  have "⟨a,b⟩ ∈ C" if "a ∈ A" and "b ∈ B" for a b
    using r that
  proof (induct a arbitrary: b rule: wf_on_induct)
    case (step a b)
    from s ‹b ∈ B› show ?case
      by (induct b rule: wf_on_induct) (rule progress [THEN bspec, THEN mp]; blast intro: step(1,2))
  qed
  moreover assume "z ∈ A × B"
  ultimately show "z ∈ C" by blast
qed

lemma wf_rmult: "⟦wf(r); wf(s)⟧ ⟹ wf(rmult(A,r,B,s))"
  by (rule wf_on_imp_wf [OF wf_on_rmult [OF wf_imp_wf_on wf_imp_wf_on] rmult_type])

section ‹Inverse images›

lemma rvimage_iff: "⟨a,b⟩ ∈ rvimage(A,f,r) ⟷ ⟨f ` a, f ` b⟩ ∈ r ∧ a ∈ A ∧ b ∈ A"
  and rvimage_type: "rvimage(A,f,r) ⊆ A × A"
  and rvimage_converse: "rvimage(A, f, converse(r)) = converse(rvimage(A,f,r))"
  unfolding rvimage_def by blast+

lemmas field_rvimage = rvimage_type [THEN field_rel_subset]

text ‹A relation is well-founded if some map turns each of its steps into a well-founded one.›

lemma wf_by_map:
  assumes "wf(s)" and decreases: "⋀x y. ⟨x,y⟩ ∈ r ⟹ ⟨f(x), f(y)⟩ ∈ s"
  shows "wf(r)"
  unfolding wf_eq_minimal
proof (intro allI impI)
  fix Z a
  assume "a ∈ Z"
  hence "f(a) ∈ {f(x). x∈Z}" by (rule RepFunI)
  with ‹wf(s)› show "∃x∈Z. ∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ Z" by (rule wf_minimalE) (blast dest: decreases)
qed

lemma wf_rvimage [intro!]: "wf(r) ⟹ wf(rvimage(A,f,r))"
  by (erule wf_by_map [where f = "λx. f ` x"]) (simp add: rvimage_iff)

lemma wf_on_rvimage: "⟦f ∈ A → B; wf[B](r)⟧ ⟹ wf[A](rvimage(A,f,r))"
  unfolding wf_on_def by (erule wf_by_map [where f = "λx. f ` x"]) (auto simp add: rvimage_iff)

lemma wf_rvimage_Ord: "Ord(i) ⟹ wf(rvimage(A, f, Memrel(i)))"
  by (rule wf_rvimage [OF wf_Memrel])

lemma trans_rvimage: "trans(r) ⟹ trans(rvimage(A,f,r))"
  unfolding trans_def rvimage_iff by blast

section ‹Measures›

lemma measure_iff [iff]: "⟨x,y⟩ ∈ measure(A,f) ⟷ x ∈ A ∧ y ∈ A ∧ f(x) < f(y)"
  by (simp add: measure_def)

lemma measure_type: "measure(A,f) ⊆ A × A"
  unfolding measure_def by (rule Collect_subset)

lemma wf_measure [iff]: "wf(measure(A,f))"
  by (rule wf_by_map [OF wf_Memrel [of "{f(x). x∈A}"], where f = f]) (blast dest: ltD)

lemma wf_on_measure: "wf[B](measure(A,f))"
  by (rule wf_imp_wf_on [OF wf_measure])

lemma trans_measure: "trans(measure(A,f))"
  unfolding trans_def by (blast intro: lt_trans)

lemma measure_induct [consumes 1, case_names less]:
  assumes "a ∈ A" and less: "⋀x. ⟦x ∈ A; ⋀y. ⟦y ∈ A; f(y) < f(x)⟧ ⟹ P(y)⟧ ⟹ P(x)"
  shows "P(a)"
  using wf_on_measure [of A A f] ‹a ∈ A› by (induct a rule: wf_on_induct) (rule less; blast)

section ‹Products and unions›

lemma wf_times: "A ∩ B = 0 ⟹ wf(A × B)"
  unfolding wf_eq_minimal by (blast elim: equalityE)

lemma wf_Un:
  assumes apart: "range(r) ∩ domain(s) = 0" and "wf(r)" and "wf(s)"
  shows "wf(r ∪ s)"
  unfolding wf_eq_minimal
proof (intro allI impI)
  fix Z a
  assume "a ∈ Z"
  with ‹wf(r)› obtain x where "x ∈ Z" and r_minimal: "∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ Z" by (rule wf_minimalE)
  hence "x ∈ {x ∈ Z. ∀y. ⟨y,x⟩ ∈ r ⟶ y ∉ Z}" by (rule CollectI)
  with ‹wf(s)› show "∃x∈Z. ∀y. ⟨y,x⟩ ∈ r ∪ s ⟶ y ∉ Z"
    by (rule wf_minimalE) (insert equals0D [OF apart], blast)
qed

end
