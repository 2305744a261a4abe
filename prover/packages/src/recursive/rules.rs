//! The definition by `wfrec`, the unfolding equation, and the induction rule.

use super::Function;
use super::calls::Calls;
use super::termination::Termination;
use super::tuples::Tuples;
use crate::fact::{Fact, Library, Scope};
use crate::package::{Package, with_cases};
use crate::terms::{basic, equal, frees, member, set, tuple, variable};
use std::{iter, slice};
use zfprove_core::{Symbol, Term, Thm, Type, Variable, fol, meta};
use zfprove_isar::Result;
use zfprove_syntax::ast::Binding;

struct Deriver<'f> {
    library: &'f Library,
    function: &'f Function,
    calls: &'f Calls,
    termination: &'f Termination,
    tuples: Tuples<'f>,
    well_founded: Fact,
}

pub(super) fn derive(
    package: &mut Package,
    function: &Function,
    calls: &Calls,
    termination: &Termination,
    binding: &Binding,
) -> Result<()> {
    let library = &package.library.clone();
    let tuples = Tuples::new(library, function);
    let well_founded = package.keep("well_founded", &tuples.well_founded(termination)?)?;
    let deriver = Deriver {
        library,
        function,
        calls,
        termination,
        tuples,
        well_founded,
    };
    let unfold = deriver.unfolding(package)?;
    let unfold = package.note("unfold", unfold)?;
    package.note_written(binding, &unfold, "unfold", 0)?;
    package.note("induct", deriver.induction()?).map(drop)
}

impl Deriver<'_> {
    /// Proves a fact at the projections of a member of the domain. `prove` derives it for the
    /// function's own arguments, from the premises and from what `known` says of each call.
    /// `smaller` is `⋀y. ⟦y ∈ domain; y is below the member⟧ ⟹ …`, and `known` adapts its instances.
    fn step(
        &self,
        (inside, smaller): (&Fact, &Fact),
        claim: impl Fn(&[Term]) -> Term,
        known: impl Fn(&[Term], Fact) -> Result<Fact>,
        prove: impl FnOnce(&[Fact]) -> Fact,
    ) -> Result<Fact> {
        let function = self.function;
        let variables: Vec<Variable> = function
            .changing
            .iter()
            .map(|one| Variable::fresh(one.name(), Type::I))
            .collect();
        let others = frees(&variables);
        // What holds of all smaller arguments, with the present ones `old`.
        let lower = |old: &[Term]| {
            let mut scope = Scope::new(&variables);
            let premises = scope.assume_all(function.domain(&others));
            let below = scope.assume(fol::holds(function.below(&others, old)));
            (scope, premises, below)
        };
        let mut general = self.calls.premises.clone();
        general.variables = function.changing.clone();
        let hypothesis = general.assume(lower(&function.own()).0.prop(&claim(&others)));
        let pairs = iter::zip(&self.calls.calls, &self.termination.calls);
        let at_calls = pairs.map(|(call, conditions)| {
            call.scope
                .close(&hypothesis.at(&call.arguments, conditions))
        });
        let general = general.close(&prove(&at_calls.collect::<Vec<_>>()));

        let components = self.tuples.components(inside.left());
        let (scope, premises, below) = lower(&components);
        let conditions = [
            self.tuples.pack(&others, &premises)?,
            self.tuples.lower(&others, inside.left(), &below)?,
        ];
        let hypothesis = scope.close(&known(&others, smaller.at(&[tuple(&others)], &conditions))?);
        Ok(general.at(
            &components,
            &[self.tuples.unpack(inside)?, vec![hypothesis]].concat(),
        ))
    }

    /// `⋀y. ⟦y ∈ domain; y is below old⟧ ⟹ claim(y)`.
    fn below(&self, old: &Term, claim: impl FnOnce(&Term) -> Term) -> Term {
        let (y, new) = variable("y");
        let mut scope = Scope::new(&[y]);
        scope.assume_all([
            member(&new, &self.tuples.domain),
            self.tuples.below(&new, old),
        ]);
        scope.prop(&claim(&new))
    }

    fn unfolding(&self, package: &mut Package) -> Result<Thm> {
        let (library, function, calls) = (self.library, self.function, self.calls);
        let ((z, whole), (g, table), own) = (variable("z"), variable("g"), function.own());
        let lookup = Term::bind(&function.changing, &basic("apply", &[&table, &tuple(&own)]));
        let tabulated = calls
            .congruence
            .left()
            .replace_frees(&[(calls.stand_in.clone(), lookup.clone())]);
        let body = Term::bind(
            &[z.clone(), g.clone()],
            &function.at(&tabulated, &self.tuples.components(&whole)),
        );
        let value =
            |argument: &Term| set("WF", "wfrec", &[self.well_founded.left(), argument, &body]);
        let definition = package.define(&function.left, &value(&tuple(&own)))?.0;
        let definition = Scope::new(&function.changing).close(&definition);

        let mut outer = Scope::new(&[z]);
        let inside = outer.assume(member(&whole, &self.tuples.domain));
        let mut inner = Scope::new(&[g]);
        let agrees = inner.assume(self.below(&whole, |y| {
            meta::equiv(basic("apply", &[&table, y]), value(y))
        }));
        let same = self.step(
            (&inside, &agrees),
            |values| meta::equiv(lookup.apply(values), function.at(&function.left, values)),
            |values, agrees| Ok(agrees.then(&definition.at(values, &[]).symmetric())),
            |agreements| {
                let hypotheses = calls
                    .calls
                    .iter()
                    .map(|call| call.agreement.clone())
                    .collect();
                let scope = Scope {
                    variables: vec![calls.stand_in.clone()],
                    hypotheses,
                };
                scope
                    .close(&calls.congruence)
                    .at(slice::from_ref(&lookup), agreements)
            },
        )?;
        let unfolded = equal(&value(&whole), same.right());
        let unfolded = library.conclude(
            "Inductive.descent_unfold",
            &unfolded,
            &[&self.well_founded, &inside, &inner.close(&same)],
        )?;

        let mut scope = Scope::default();
        let premises = scope.assume_all(function.domain(&own));
        let unfolded = outer
            .close(&unfolded)
            .at(&[tuple(&own)], &[self.tuples.pack(&own, &premises)?]);
        let projected = self
            .tuples
            .projected(&Term::bind(&function.changing, &function.right), &own)?;
        let equation = definition
            .at(&own, &[])
            .then(&library.reflect(&unfolded)?)
            .then(&projected);
        Ok(scope.close(&library.lower(&equation)?).theorem())
    }

    fn induction(&self) -> Result<Thm> {
        let (function, own) = (self.function, self.function.own());
        let predicate = Term::free(&Variable::fresh(
            "P",
            Type::curried(&vec![Type::I; own.len()], Type::O),
        ));
        let holds = |values: &[Term]| fol::holds(predicate.apply(values));
        let property = Term::bind(&function.changing, &holds(&own));
        let mut scope = Scope::default();
        let premises = scope.assume_all(function.domain(&own));
        let mut case = self.calls.premises.clone();
        case.variables = function.changing.clone();
        case.assume_all(
            self.calls
                .calls
                .iter()
                .map(|call| call.scope.prop(&holds(&call.arguments))),
        );
        let minor = scope.assume(case.prop(&holds(&own)));

        let (x, whole) = variable("x");
        let mut inner = Scope::new(&[x]);
        let inside = inner.assume(member(&whole, &self.tuples.domain));
        let smaller = inner.assume(self.below(&whole, |y| holds(&self.tuples.components(y))));
        let step = self.step(
            (&inside, &smaller),
            holds,
            |values, holds| {
                Ok(self
                    .tuples
                    .projected(&property, values)?
                    .forward(holds.proof))
            },
            |hypotheses| {
                self.calls
                    .premises
                    .enter(&minor.at(&own, &[]))
                    .at(&[], hypotheses)
            },
        )?;
        let start = self.tuples.pack(&own, &premises)?;
        let reached = self.library.infer(
            "Inductive.descent_induct",
            &[&self.well_founded, &start, &inner.close(&step)],
        )?;
        let conclusion = self
            .tuples
            .projected(&property, &own)?
            .forward(reached.proof);
        Ok(with_cases(
            &scope.close(&conclusion).theorem(),
            premises.len(),
            vec![Symbol::new("step")],
        ))
    }
}
