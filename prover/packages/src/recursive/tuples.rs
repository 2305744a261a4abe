//! `wfrec` runs over one set, so the changing arguments travel as a tuple.

use super::termination::Termination;
use super::{Function, Order};
use crate::fact::{Fact, Library};
use crate::terms::{at, basic, connected, formula, lambda, member, set, tuple, variable};
use zfprove_core::{Term, fol};
use zfprove_isar::Result;

/// The domain of a function, and the relation on it.
pub(super) struct Tuples<'f> {
    library: &'f Library,
    function: &'f Function,
    pub domain: Term,
}

impl<'f> Tuples<'f> {
    pub fn new(library: &'f Library, function: &'f Function) -> Tuples<'f> {
        let (z, whole) = variable("z");
        let sets = function
            .typings
            .iter()
            .rev()
            .map(|index| function.premises[*index].args()[1].clone());
        let product = sets.reduce(|rest, first| basic("Sigma", &[&first, &lambda(&z, &rest)]));
        let mut tuples = Tuples {
            library,
            function,
            domain: product.unwrap_or_else(|| tuple(&[])),
        };
        let premises = function.at(
            &connected(*fol::CONJ, &function.premises),
            &tuples.components(&whole),
        );
        tuples.domain = basic("Collect", &[&tuples.domain, &lambda(&z, &premises)]);
        tuples
    }

    /// The projections of a tuple.
    pub fn components(&self, whole: &Term) -> Vec<Term> {
        let (mut rest, mut found) = (whole.clone(), Vec::new());
        for _ in 1..self.function.changing.len() {
            found.push(basic("fst", &[&rest]));
            rest = basic("snd", &[&rest]);
        }
        found.push(rest);
        found
    }

    /// `term at the projections of ⟨values⟩ ≡ term at the values`, for a function of the components.
    pub fn projected(&self, function: &Term, values: &[Term]) -> Result<Fact> {
        let (library, (z, whole)) = (self.library, variable("z"));
        let (mut rest, mut equations) = (Fact::reflexive(&tuple(values)), Vec::new());
        for _ in 1..values.len() {
            let project = |name: &str| {
                let inner = rest.inside(&lambda(&z, &basic(name, &[&whole])));
                let rule = &library.rules(&format!("pair.{name}_conv"))?[0];
                Result::Ok(inner.then(&library.reflect(&library.rewrite(rule, inner.right())?)?))
            };
            equations.push(project("fst")?);
            rest = project("snd")?;
        }
        equations.push(rest);
        Ok(Fact::reflexive(function).combined(&equations))
    }

    /// `⟨values⟩ ∈ domain`, from the premises at the values.
    pub fn pack(&self, values: &[Term], premises: &[Fact]) -> Result<Fact> {
        let (library, function) = (self.library, self.function);
        let mut typings = function.typings.iter().rev().map(|index| &premises[*index]);
        let mut inside = typings
            .next()
            .cloned()
            .unwrap_or_else(|| premises[0].clone());
        for first in typings {
            let product = basic(
                "Sigma",
                &[first.right(), &lambda(&variable("x").0, inside.right())],
            );
            let pair = basic("Pair", &[first.left(), inside.left()]);
            inside =
                library.conclude("pair.SigmaI", &member(&pair, &product), &[first, &inside])?;
        }
        let all = Term::bind(
            &function.changing,
            &fol::holds(connected(*fol::CONJ, &function.premises)),
        );
        let holds = self
            .projected(&all, values)?
            .backward(library.conjoin(premises)?.proof);
        library.conclude(
            "ZF_Base.CollectI",
            &member(&tuple(values), &self.domain),
            &[&inside, &holds],
        )
    }

    /// The premises at the projections of a member of the domain.
    pub fn unpack(&self, inside: &Fact) -> Result<Vec<Fact>> {
        let all = self.library.infer("ZF_Base.CollectD2", &[inside])?;
        self.library.conjuncts(&all, self.function.premises.len())
    }

    /// `λy x. y is below x`, by the first measures or by the relation.
    fn order(&self, below: impl Fn(&[Term], &[Term]) -> Term) -> Term {
        let ((y, new), (x, old)) = (variable("y"), variable("x"));
        Term::bind(
            &[y, x],
            &below(&self.components(&new), &self.components(&old)),
        )
    }

    /// The proposition that one tuple is below another.
    pub fn below(&self, new: &Term, old: &Term) -> Term {
        fol::holds(at(
            &at(&self.order(|new, old| self.function.below(new, old)), new),
            old,
        ))
    }

    /// `⟨values⟩ is below old`, from the same about the values and the projections of `old`.
    pub fn lower(&self, values: &[Term], old: &Term, below: &Fact) -> Result<Fact> {
        let fresh: Vec<_> = values.iter().map(|_| variable("y").0).collect();
        let below_old = self
            .function
            .below(&crate::terms::frees(&fresh), &self.components(old));
        Ok(self
            .projected(&Term::bind(&fresh, &fol::holds(below_old)), values)?
            .backward(below.proof.clone()))
    }

    fn is_well_founded(&self, order: &Term) -> Term {
        fol::holds(formula(
            "WF",
            "wf",
            &[&set("Inductive", "descent", &[&self.domain, order])],
        ))
    }

    /// `wf(descent(domain, below))`.
    pub fn well_founded(&self, termination: &Termination) -> Result<Fact> {
        let (library, function) = (self.library, self.function);
        let Order::Measures(measures) = &function.order else {
            let prop = self.is_well_founded(&self.order(|new, old| function.below(new, old)));
            return library.conclude(
                "Inductive.wf_descent_relation",
                &prop,
                &Vec::from_iter(&termination.well_founded),
            );
        };
        let claim = |from: usize| {
            self.is_well_founded(
                &self.order(|new, old| function.below_by(&measures[from..], new, old)),
            )
        };
        let last = library.conclude(
            "Inductive.wf_descent_measure",
            &claim(measures.len() - 1),
            &[],
        );
        (0..measures.len() - 1)
            .rev()
            .try_fold(last?, |later, from| {
                library.conclude(
                    "Inductive.wf_descent_lexicographic",
                    &claim(from),
                    &[&later],
                )
            })
    }
}
