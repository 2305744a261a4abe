//! The introduction rules.

use super::Rule;
use super::bound::Typing;
use super::definition::Definition;
use crate::fact::{Fact, Scope};
use crate::monotone::Monotone;
use crate::package::Package;
use crate::terms::{at, equal, member, variable};
use std::iter;
use std::ops::Range;
use std::sync::Arc;
use zfprove_core::{Term, Thm, Variable, fol, meta};
use zfprove_isar::Result;

/// The closure under more rules than this is stored as a lemma. Otherwise each rule's proof would
/// mention all the rules.
const MOST_SHARING: usize = 8;

struct Introducer<'d> {
    definition: &'d Definition<'d>,
    typing: Arc<Typing>,
    /// From the sets to the parts of the whole, and to the bound.
    into_parts: Monotone,
    into_bound: Monotone,
    /// The variable `z` of the closure properties.
    element: Variable,
    intros: Vec<Thm>,
}

impl Definition<'_> {
    pub fn introductions(&self, package: &mut Package) -> Result<Vec<Thm>> {
        let (library, specification) = (&self.library, self.specification);
        let mut bounded = Vec::new();
        for part in self.for_parts("Inductive.def_Part_subset")? {
            bounded.push(library.infer("ZF_Base.subset_trans", &[&part, &self.dom_subset])?);
        }
        bounded.push(self.dom_subset.clone());
        let (z, element) = variable("z");
        let mut introducer = Introducer {
            definition: self,
            typing: Arc::new(Typing::new(library, &specification.hints)?),
            into_parts: self.monotone(&self.for_parts("Inductive.def_Part_unfold")?)?,
            into_bound: self.monotone(&bounded)?,
            element: z,
            intros: Vec::new(),
        };
        let whole = &specification.family.whole;
        let mut scope = Scope::default();
        let step = scope.assume(fol::holds(at(&at(&self.step, whole), &element)));
        let in_bound = scope.assume(member(&element, &specification.bound));
        let closed = library.infer("Inductive.fixed_pointI", &[&self.unfold, &step, &in_bound])?;
        introducer.descend(package, &scope.close(&closed), 0..specification.rules.len())?;
        package.note_all("intros", introducer.intros)
    }
}

impl Introducer<'_> {
    /// Proves some rules from `⟦one of them concludes z; z ∈ bound⟧ ⟹ z ∈ whole`.
    fn descend(
        &mut self,
        package: &mut Package,
        closure: &Fact,
        rules: Range<usize>,
    ) -> Result<()> {
        if rules.len() == 1 {
            return self.introduce(package, closure, rules.start);
        }
        let closure = match rules.len() > MOST_SHARING {
            true => package.keep("closure", closure)?,
            false => closure.clone(),
        };
        let (disjunction, middle) = (&closure.prop.args()[0], rules.start + rules.len() / 2);
        let halves = [
            ("FOL.disjI1", rules.start..middle),
            ("FOL.disjI2", middle..rules.end),
        ];
        for (disjunct, (rule, half)) in iter::zip(disjunction.args()[0].args(), halves) {
            let mut scope = Scope::default();
            let assumed = scope.assume(fol::holds(disjunct.clone()));
            let either = self
                .definition
                .library
                .conclude(rule, disjunction, &[&assumed])?;
            self.descend(package, &scope.close(&closure.at(&[], &[either])), half)?;
        }
        Ok(())
    }

    fn introduce(&mut self, package: &mut Package, closure: &Fact, index: usize) -> Result<()> {
        let Definition {
            library,
            specification,
            ..
        } = self.definition;
        let (rule, family) = (&specification.rules[index], &specification.family);
        let mut scope = Scope::default();
        let premises = specification.premises(rule, &family.sets);
        let premises = scope.assume_all(premises.into_iter().map(fol::holds));
        let mut conjuncts =
            vec![library.conclude("FOL.refl", &equal(&rule.element, &rule.element), &[])?];
        for (fact, wanted) in iter::zip(
            &premises,
            specification.premises(rule, &specification.parts(&family.whole)),
        ) {
            conjuncts.push(self.into_parts.weaken(fact, &wanted)?);
        }
        let general = Scope::new(std::slice::from_ref(&self.element)).close(closure);
        let closure = general.at(std::slice::from_ref(&rule.element), &[]);
        let clause = self.witness(
            &closure.prop.args()[0],
            &rule.variables,
            library.conjoin(&conjuncts)?,
        )?;
        let mut conclusion =
            closure.at(&[], &[clause, self.within_bound(package, rule, &premises)?]);
        if let Some(tagged) = self.definition.tagged.get(index) {
            let part = &self.definition.parts[rule.set];
            conclusion = library.infer("Inductive.def_PartI", &[part, &conclusion, tagged])?;
        }
        let intro = scope.close(&conclusion).theorem();
        self.intros
            .push(package.note_written(&rule.binding, &intro, "intros", index)?);
        Ok(())
    }

    /// Proves `∃variables. body` from the body.
    fn witness(&self, prop: &Term, variables: &[Variable], body: Fact) -> Result<Fact> {
        let Some((first, rest)) = variables.split_first() else {
            return Ok(body);
        };
        let inner = fol::holds(at(&prop.args()[0].args()[0], &Term::free(first)));
        let inner = self.witness(&inner, rest, body)?;
        self.definition.library.conclude("FOL.exI", prop, &[&inner])
    }

    /// `element ∈ bound`, from the premises and from what they say with the bound for the sets.
    fn within_bound(&self, package: &mut Package, rule: &Rule, premises: &[Fact]) -> Result<Fact> {
        let specification = self.definition.specification;
        let bounds = vec![specification.bound.clone(); specification.family.sets.len()];
        let mut known = premises.to_vec();
        for (fact, wanted) in iter::zip(premises, specification.premises(rule, &bounds)) {
            if *fact.formula() != wanted {
                known.push(self.into_bound.weaken(fact, &wanted)?);
            }
        }
        let props: Vec<Term> = known.iter().map(|fact| fact.prop.clone()).collect();
        let prop = meta::implies_all(&props, member(&rule.element, &specification.bound));
        let (typing, goal, span) = (self.typing.clone(), prop.clone(), rule.span);
        let proof = package
            .builder
            .postpone_with(move || Ok(typing.prove(&goal, span)?.proof));
        Ok(Fact { prop, proof }.at(&[], &known))
    }
}
