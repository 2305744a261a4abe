# An assumption may mention a variable that is fixed, and so generalised, after it. Both guards
# go: the kernel's on assumptions, and the reader's on saved terms.
s/self.terms.check_judgement(assumption, variables)?;/self.terms.check_judgement(assumption, usize::MAX)?;/
s/(term, None) => Ok(term),/(term, _) if self.kernel.terms[term].binders == 0 => Ok(term),/
s/&all\[..entry.variables as usize\]/\&all[..all.len().min(entry.variables as usize)]/
