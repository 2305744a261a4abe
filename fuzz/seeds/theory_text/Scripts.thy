theory Scripts imports FOL begin
consts g :: "[i,i] => i" (infixl "**" 70)
abbreviation same :: "i => o" where "same(x) == x ** x = x"
lemma a [simp]: "[| P; Q |] ==> P & Q"
  apply (rule conjI)
  apply assumption+
  done
lemmas b = a [THEN conjunct1]
lemma "ALL x. same(x) --> (EX y. y ** x = x)" by auto
thm b
end
