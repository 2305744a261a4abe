(* Problems 1 to 46 of F. J. Pelletier, "Seventy-five problems for testing automatic theorem
   provers" (1986), with the published errata. Each falls to one call of blast. *)

theory Pelletier
imports FOL
begin

section ‹Propositional logic›

lemma p1: "(P ⟶ Q) ⟷ (¬ Q ⟶ ¬ P)" by blast
lemma p2: "¬ ¬ P ⟷ P" by blast
lemma p3: "¬ (P ⟶ Q) ⟶ (Q ⟶ P)" by blast
lemma p4: "(¬ P ⟶ Q) ⟷ (¬ Q ⟶ P)" by blast
lemma p5: "(P ∨ Q ⟶ P ∨ R) ⟶ P ∨ (Q ⟶ R)" by blast
lemma p6: "P ∨ ¬ P" by blast
lemma p7: "P ∨ ¬ ¬ ¬ P" by blast
lemma p8: "((P ⟶ Q) ⟶ P) ⟶ P" by blast
lemma p9: "(P ∨ Q) ∧ (¬ P ∨ Q) ∧ (P ∨ ¬ Q) ⟶ ¬ (¬ P ∨ ¬ Q)" by blast
lemma p10: "⟦Q ⟶ R; R ⟶ P ∧ Q; P ⟶ Q ∨ R⟧ ⟹ P ⟷ Q" by blast
lemma p11: "P ⟷ P" by blast
lemma p12: "((P ⟷ Q) ⟷ R) ⟷ (P ⟷ (Q ⟷ R))" by blast
lemma p13: "P ∨ (Q ∧ R) ⟷ (P ∨ Q) ∧ (P ∨ R)" by blast
lemma p14: "(P ⟷ Q) ⟷ (Q ∨ ¬ P) ∧ (¬ Q ∨ P)" by blast
lemma p15: "(P ⟶ Q) ⟷ ¬ P ∨ Q" by blast
lemma p16: "(P ⟶ Q) ∨ (Q ⟶ P)" by blast
lemma p17: "(P ∧ (Q ⟶ R) ⟶ S) ⟷ (¬ P ∨ Q ∨ S) ∧ (¬ P ∨ ¬ R ∨ S)" by blast

section ‹Monadic predicate logic›

lemma p18: "∃y. ∀x. F(y) ⟶ F(x)" by blast

lemma p19: "∃x. ∀y z. (P(y) ⟶ Q(z)) ⟶ (P(x) ⟶ Q(x))" by blast

lemma p20:
  "(∀x y. ∃z. ∀w. P(x) ∧ Q(y) ⟶ R(z) ∧ S(w)) ⟶ (∃x y. P(x) ∧ Q(y)) ⟶ (∃z. R(z))"
  by blast

lemma p21: "⟦∃x. P ⟶ F(x); ∃x. F(x) ⟶ P⟧ ⟹ ∃x. P ⟷ F(x)" by blast

lemma p22: "(∀x. P ⟷ F(x)) ⟶ (P ⟷ (∀x. F(x)))" by blast

lemma p23: "(∀x. P ∨ F(x)) ⟷ P ∨ (∀x. F(x))" by blast

lemma p24:
  "⟦¬ (∃x. S(x) ∧ Q(x)); ∀x. P(x) ⟶ Q(x) ∨ R(x); ¬ (∃x. P(x)) ⟶ (∃x. Q(x));
    ∀x. Q(x) ∨ R(x) ⟶ S(x)⟧
   ⟹ ∃x. P(x) ∧ R(x)"
  by blast

lemma p25:
  "⟦∃x. P(x); ∀x. F(x) ⟶ ¬ (G(x) ∧ R(x)); ∀x. P(x) ⟶ G(x) ∧ F(x);
    (∀x. P(x) ⟶ Q(x)) ∨ (∃x. P(x) ∧ R(x))⟧
   ⟹ ∃x. Q(x) ∧ P(x)"
  by blast

lemma p26:
  "⟦(∃x. P(x)) ⟷ (∃x. Q(x)); ∀x y. P(x) ∧ Q(y) ⟶ (R(x) ⟷ S(y))⟧
   ⟹ (∀x. P(x) ⟶ R(x)) ⟷ (∀x. Q(x) ⟶ S(x))"
  by blast

lemma p27:
  "⟦∃x. F(x) ∧ ¬ G(x); ∀x. F(x) ⟶ H(x); ∀x. J(x) ∧ I(x) ⟶ F(x);
    (∃x. H(x) ∧ ¬ G(x)) ⟶ (∀x. I(x) ⟶ ¬ H(x))⟧
   ⟹ ∀x. J(x) ⟶ ¬ I(x)"
  by blast

lemma p28:
  "⟦∀x. P(x) ⟶ (∀y. Q(y)); (∀x. Q(x) ∨ R(x)) ⟶ (∃x. Q(x) ∧ S(x));
    (∃x. S(x)) ⟶ (∀x. F(x) ⟶ G(x))⟧
   ⟹ ∀x. P(x) ∧ F(x) ⟶ G(x)"
  by blast

lemma p29:
  "(∃x. F(x)) ∧ (∃x. G(x)) ⟹
   (∀x. F(x) ⟶ H(x)) ∧ (∀x. G(x) ⟶ J(x)) ⟷ (∀x y. F(x) ∧ G(y) ⟶ H(x) ∧ J(y))"
  by blast

lemma p30:
  "⟦∀x. F(x) ∨ G(x) ⟶ ¬ H(x); ∀x. (G(x) ⟶ ¬ I(x)) ⟶ F(x) ∧ H(x)⟧ ⟹ ∀x. I(x)"
  by blast

lemma p31:
  "⟦¬ (∃x. F(x) ∧ (G(x) ∨ H(x))); ∃x. I(x) ∧ F(x); ∀x. ¬ H(x) ⟶ J(x)⟧ ⟹ ∃x. I(x) ∧ J(x)"
  by blast

lemma p32:
  "⟦∀x. F(x) ∧ (G(x) ∨ H(x)) ⟶ I(x); ∀x. I(x) ∧ H(x) ⟶ J(x); ∀x. K(x) ⟶ H(x)⟧
   ⟹ ∀x. F(x) ∧ K(x) ⟶ J(x)"
  by blast

lemma p33:
  "(∀x. P(a) ∧ (P(x) ⟶ P(b)) ⟶ P(c)) ⟷
   (∀x. (¬ P(a) ∨ P(x) ∨ P(c)) ∧ (¬ P(a) ∨ ¬ P(b) ∨ P(c)))"
  by blast

lemma p34:
  "((∃x. ∀y. P(x) ⟷ P(y)) ⟷ ((∃x. Q(x)) ⟷ (∀y. Q(y)))) ⟷
   ((∃x. ∀y. Q(x) ⟷ Q(y)) ⟷ ((∃x. P(x)) ⟷ (∀y. P(y))))"
  by blast

section ‹Full predicate logic›

lemma p35: "∃x y. P(x,y) ⟶ (∀u v. P(u,v))" by blast

lemma p36:
  "⟦∀x. ∃y. F(x,y); ∀x. ∃y. G(x,y);
    ∀x y. F(x,y) ∨ G(x,y) ⟶ (∀z. F(y,z) ∨ G(y,z) ⟶ H(x,z))⟧
   ⟹ ∀x. ∃y. H(x,y)"
  by blast

lemma p37:
  "⟦∀z. ∃w. ∀x. ∃y. (P(x,z) ⟶ P(y,w)) ∧ P(y,z) ∧ (P(y,w) ⟶ (∃u. Q(u,w)));
    ∀x z. ¬ P(x,z) ⟶ (∃y. Q(y,z)); (∃x y. Q(x,y)) ⟶ (∀x. R(x,x))⟧
   ⟹ ∀x. ∃y. R(x,y)"
  by blast

lemma p38:
  "(∀x. P(a) ∧ (P(x) ⟶ (∃y. P(y) ∧ R(x,y))) ⟶ (∃z w. P(z) ∧ R(x,w) ∧ R(w,z))) ⟷
   (∀x. (¬ P(a) ∨ P(x) ∨ (∃z w. P(z) ∧ R(x,w) ∧ R(w,z))) ∧
        (¬ P(a) ∨ ¬ (∃y. P(y) ∧ R(x,y)) ∨ (∃z w. P(z) ∧ R(x,w) ∧ R(w,z))))"
  by blast

lemma p39: "¬ (∃x. ∀y. F(y,x) ⟷ ¬ F(y,y))" by blast

lemma p40: "(∃y. ∀x. F(x,y) ⟷ F(x,x)) ⟶ ¬ (∀x. ∃y. ∀z. F(z,y) ⟷ ¬ F(z,x))" by blast

lemma p41: "∀z. ∃y. ∀x. F(x,y) ⟷ F(x,z) ∧ ¬ F(x,x) ⟹ ¬ (∃z. ∀x. F(x,z))" by blast

lemma p42: "¬ (∃y. ∀x. F(x,y) ⟷ ¬ (∃z. F(x,z) ∧ F(z,x)))" by blast

lemma p43: "∀x y. Q(x,y) ⟷ (∀z. F(z,x) ⟷ F(z,y)) ⟹ ∀x y. Q(x,y) ⟷ Q(y,x)" by blast

lemma p44:
  "⟦∀x. F(x) ⟶ (∃y. G(y) ∧ H(x,y)) ∧ (∃y. G(y) ∧ ¬ H(x,y));
    ∃x. J(x) ∧ (∀y. G(y) ⟶ H(x,y))⟧
   ⟹ ∃x. J(x) ∧ ¬ F(x)"
  by blast

lemma p45:
  "⟦∀x. F(x) ∧ (∀y. G(y) ∧ H(x,y) ⟶ J(x,y)) ⟶ (∀y. G(y) ∧ H(x,y) ⟶ K(y));
    ¬ (∃y. L(y) ∧ K(y));
    ∃x. F(x) ∧ (∀y. H(x,y) ⟶ L(y)) ∧ (∀y. G(y) ∧ H(x,y) ⟶ J(x,y))⟧
   ⟹ ∃x. F(x) ∧ ¬ (∃y. G(y) ∧ H(x,y))"
  by blast

lemma p46:
  "⟦∀x. F(x) ∧ (∀y. F(y) ∧ H(y,x) ⟶ G(y)) ⟶ G(x);
    (∃x. F(x) ∧ ¬ G(x)) ⟶ (∃x. F(x) ∧ ¬ G(x) ∧ (∀y. F(y) ∧ ¬ G(y) ⟶ J(x,y)));
    ∀x y. F(x) ∧ F(y) ∧ H(x,y) ⟶ ¬ J(y,x)⟧
   ⟹ ∀x. F(x) ⟶ G(x)"
  by blast

end
