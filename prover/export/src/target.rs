//! The syntax of the two targets.

/// A language to export to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// The λΠ-calculus modulo rewriting, as `kocheck --eta` reads it.
    Dedukti,
    /// A `.v` file for `coqc`.
    Coq,
}

impl Target {
    /// One of two things, by the target.
    pub(crate) fn choose<T>(self, dedukti: T, coq: T) -> T {
        match self {
            Target::Dedukti => dedukti,
            Target::Coq => coq,
        }
    }

    pub(crate) fn comment(self, text: &str) -> String {
        let (open, close) = self.choose(("(;", ";)"), ("(*", "*)"));
        format!("\n{open} {text} {close}\n")
    }

    /// What stands before the variable of a λ.
    pub(crate) fn lambda(self) -> &'static str {
        self.choose("", "fun ")
    }

    /// What stands before the body of a product over `variable`.
    pub(crate) fn product(self, variable: &str, ty: &str) -> String {
        match self {
            Target::Dedukti => format!("{variable} : {ty} -> "),
            Target::Coq => format!("forall {variable} : {ty}, "),
        }
    }

    pub(crate) fn constant(self, name: &str, ty: &str) -> String {
        format!("{}{name} : {ty}.\n", self.choose("", "Parameter "))
    }

    pub(crate) fn axiom(self, name: &str, statement: &str) -> String {
        format!("{}{name} : {statement}.\n", self.choose("", "Axiom "))
    }

    /// A name for a term, to be unfolded whenever that helps.
    pub(crate) fn abbreviation(self, name: &str, body: &str) -> String {
        format!("{} {name} := {body}.\n", self.choose("def", "Definition"))
    }

    /// A definition of the store. Proofs cite its equation, so Coq may leave it folded.
    pub(crate) fn definition(self, name: &str, ty: &str, body: &str) -> String {
        match self {
            Target::Dedukti => format!("def {name} : {ty} := {body}.\n"),
            Target::Coq => format!("Definition {name} : {ty} := {body}.\nStrategy 100 [{name}].\n"),
        }
    }

    /// A theorem, whose proof is never unfolded.
    pub(crate) fn theorem(self, name: &str, statement: &str, proof: &str) -> String {
        match self {
            Target::Dedukti => format!("thm {name} : {statement}\n  := {proof}.\n"),
            Target::Coq => {
                format!("Theorem {name} : {statement}.\nProof ({proof}).\n")
            }
        }
    }
}
