theory T imports ZF begin
consts bush :: i
datatype bush = Bush ("l ∈ list(bush)")
consts hollow :: i
datatype hollow = Hollow ("h ∈ hollow")
lemma "h ∉ hollow" by (rule notI, erule hollow.induct)
consts stem :: i leaves :: i
datatype stem = Stem ("l ∈ leaves") and leaves = Bare | Leaf ("s ∈ stem", "l ∈ leaves")
inductive_cases LeafE: "Leaf(s,l) ∈ leaves"
lemma "Leaf(s,l) ∈ leaves ⟹ s ∈ stem" by (erule LeafE)
lemma "s ∈ stem ⟹ s ≠ Bare" by (cases s) simp
consts renamed :: "[i,i] ⇒ i"
primrec "renamed(a, succ(n)) = ⟨a, renamed(a,n)⟩" "renamed(b, 0) = b"
lemma "renamed(x, 2) = ⟨x,x,x⟩" by simp
end
