//! Defining equations: `c(x,y) ≡ t`, also written with `=` or `⟷`.

use crate::context::Context;
use crate::environment::{Environment, NamedFacts};
use crate::error::{Error, Result};
use crate::library::Rule;
use zfprove_core::{Constant, Head, Opened, Proof, QualifiedName, Term, Variable, fol};
use zfprove_syntax::Span;

impl Environment {
    /// The facts that go by the name of a constant's definition: `c_def`, perhaps in lower case.
    pub fn definition(&self, constant: Constant) -> Option<&NamedFacts> {
        let name = format!("{}_def", constant.name());
        let named = |name: &str| self.qualified_facts(QualifiedName::new(constant.theory(), name));
        let of_package = || {
            self.facts(&name)
                .filter(|facts| facts.name.theory == constant.theory())
        };
        named(&name)
            .or_else(of_package)
            .or_else(|| named(&name.to_lowercase()))
    }
}

/// An equation whose left side is a head applied to distinct variables.
pub(crate) struct Equation {
    pub(crate) head: Head,
    /// The right side, as a function of the variables on the left.
    pub(crate) value: Term,
    opened: Opened,
    /// The arguments that are written on the left.
    arguments: Vec<Term>,
}

impl Equation {
    pub(crate) fn new(context: &Context, prop: &Term, span: Span) -> Result<Equation> {
        let opened = Opened::new(prop);
        let malformed = || Error::at(span, "a definition is an equation `name(x,y) ≡ term`");
        let [mut left, mut right] = fol::as_equation(&opened.conclusion)
            .ok_or_else(malformed)?
            .clone();
        let mut implicit = 0;
        while let Some((variable, body)) = right.open() {
            (left, right, implicit) = (left.apply(&[Term::free(&variable)]), body, implicit + 1);
        }
        let head = left.head().ok_or_else(malformed)?.clone();
        let mut variables: Vec<Variable> = Vec::new();
        for argument in left.args() {
            let variable = argument
                .as_free()
                .filter(|variable| !variables.contains(variable));
            variables.push(variable.cloned().ok_or_else(|| {
                Error::at(
                    span,
                    format!(
                        "the arguments on the left must be distinct variables, and `{}` is not",
                        context.show(argument)
                    ),
                )
                .with_help("to define a function by cases on constructors, use `primrec`")
            })?);
        }
        if right.mentions(&head) {
            return Err(
                Error::at(span, "the name being defined occurs on the right side")
                    .with_help("for recursion, use `primrec`, `recursive` or `inductive`"),
            );
        }
        let written = variables
            .len()
            .checked_sub(implicit)
            .ok_or_else(malformed)?;
        let (value, arguments) = (
            Term::bind(&variables, &right),
            left.args()[..written].to_vec(),
        );
        if opened.params.iter().any(|param| value.mentions_free(param)) {
            return Err(Error::at(
                span,
                "a variable on the right side is missing on the left",
            ));
        }
        Ok(Equation {
            head,
            value,
            opened,
            arguments,
        })
    }

    pub(crate) fn head_variable(&self) -> Option<&Variable> {
        match &self.head {
            Head::Free(variable) => Some(variable),
            _ => None,
        }
    }

    /// From a proof of `head ≡ value`, a proof of the equation as it was written.
    pub(crate) fn prove(&self, unfolding: Proof) -> Proof {
        let arguments = self.arguments.iter().cloned().map(Proof::reflexive);
        let proof = arguments.fold(unfolding, Proof::combination);
        let conclusion = &self.opened.conclusion;
        self.opened.introduce(
            match (
                fol::asserted::<2>(conclusion, *fol::EQ),
                fol::asserted::<2>(conclusion, *fol::IFF),
            ) {
                (Some(sides), _) => Rule::MetaEqToEq.prove(sides, vec![proof]),
                (_, Some(sides)) => Rule::MetaEqToIff.prove(sides, vec![proof]),
                _ => proof,
            },
        )
    }
}
