theory T imports ZF begin
consts powers :: i
inductive domains "powers" ⊆ "nat"
  intros step: "⟦n ∈ Pow(powers); n ∈ nat⟧ ⟹ n ∈ powers"
consts red :: i black :: i
inductive domains "red" + "black" ⊆ "nat + nat"
  intros "0 ∈ red"
consts reach :: "[[i,i] ⇒ o, i] ⇒ i"
inductive domains "reach(R,A)" ⊆ "A"
  intros all: "⟦a ∈ A; ∀b∈A. R(b,a) ⟶ b ∈ reach(R,A)⟧ ⟹ a ∈ reach(R,A)"
lemma "a ∈ reach(R,A) ⟹ ¬ R(a,a)" by (erule reach.induct) blast
consts triples :: i
inductive domains "triples" ⊆ "(nat × nat) × nat"
  intros
    start: "⟨⟨0,0⟩,0⟩ ∈ triples"
    first: "⟨⟨a,b⟩,c⟩ ∈ triples ⟹ ⟨⟨succ(a),b⟩,succ(c)⟩ ∈ triples"
lemma "⟨⟨a,b⟩,c⟩ ∈ triples ⟹ a = c ∧ b = 0" by (erule triples.induct) simp_all
end
