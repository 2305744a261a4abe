//! Induction, mutual induction and coinduction.

use super::definition::Definition;
use super::{Rule, case_names};
use crate::fact::{Fact, Scope};
use crate::package::{Package, with_cases};
use crate::terms::{
    at, basic, connected, formula, frees, is_basic, lambda, member, subset, variable, variables_of,
};
use std::{iter, slice};
use zfprove_core::{Term, Thm, Type, Variable, fol};
use zfprove_isar::{Error, Result, RuleSet};

fn predicate(name: &str, arity: usize) -> Term {
    Term::free(&Variable::fresh(
        name,
        Type::curried(&vec![Type::I; arity], Type::O),
    ))
}

/// A tuple of new variables, shaped like the members of a product.
fn tuple_for(set: &Term, count: &mut usize) -> Term {
    if let [first, second] = set.args()
        && let Some(second) = second.as_lambda().filter(|_| is_basic(set, "Sigma"))
    {
        return basic(
            "Pair",
            &[&tuple_for(first, count), &tuple_for(&second.body, count)],
        );
    }
    *count += 1;
    let letters = ('a'..='z')
        .cycle()
        .nth(count.saturating_sub(2))
        .filter(|_| *count > 1);
    variable(&iter::once('x').chain(letters).collect::<String>()).1
}

/// `λpattern. body`, for a tuple of variables.
fn pattern_lambda(pattern: &Term, body: &Term) -> Term {
    let (z, whole) = variable("z");
    match (pattern.as_free(), pattern.args()) {
        (None, [first, second]) => {
            let ((x, left), (y, right)) = (variable("x"), variable("y"));
            let inner = at(
                &pattern_lambda(first, &at(&pattern_lambda(second, body), &right)),
                &left,
            );
            lambda(
                &z,
                &formula(
                    "ZF_Base",
                    "split_pred",
                    &[&Term::bind(&[x, y], &inner), &whole],
                ),
            )
        }
        (variable, _) => lambda(variable.unwrap_or(&z), body),
    }
}

impl Definition<'_> {
    /// Each set, cut down to the members for which its predicate holds.
    fn restricted(&self, predicates: &[Term]) -> Vec<Term> {
        let pairs = iter::zip(&self.specification.family.sets, predicates);
        pairs
            .map(|(set, predicate)| basic("Collect", &[set, predicate]))
            .collect()
    }

    /// That a rule preserves the predicates.
    fn preservation(&self, rule: &Rule, predicates: &[Term]) -> Term {
        let (specification, mut scope) = (self.specification, Scope::new(&rule.variables));
        for (premise, nested) in iter::zip(
            &rule.premises,
            specification.premises(rule, &self.restricted(predicates)),
        ) {
            scope.assume_all(match specification.as_recursive(premise) {
                Some((element, set)) => vec![
                    member(element, &specification.family.sets[set]),
                    fol::holds(at(&predicates[set], element)),
                ],
                None => vec![fol::holds(nested)],
            });
        }
        scope.prop(&fol::holds(at(&predicates[rule.set], &rule.element)))
    }

    /// Proves `⋀x. x ∈ operator(Collect(whole, overall)) ⟹ overall(x)`, the premise of `def_induct`, and
    /// assumes in `scope` that each rule preserves the predicates. `widen` takes the predicate for
    /// a rule's element to `overall`.
    fn inductive_step(
        &self,
        scope: &mut Scope,
        (overall, predicates): (&Term, &[Term]),
        inclusions: &[Fact],
        widen: &dyn Fn(usize, Fact) -> Result<Fact>,
    ) -> Result<Fact> {
        let (library, specification) = (&self.library, self.specification);
        let rules = &specification.rules;
        let minors = scope.assume_all(rules.iter().map(|rule| self.preservation(rule, predicates)));
        let (monotone, restricted) = (self.monotone(inclusions)?, self.restricted(predicates));
        let (x, element) = variable("x");
        let stage = at(
            &self.step,
            &basic("Collect", &[&specification.family.whole, overall]),
        );
        let mut inner = Scope::new(slice::from_ref(&x));
        let reached = inner.assume(member(
            &element,
            &basic("Collect", &[&specification.bound, &stage]),
        ));
        let step = library.infer("ZF_Base.CollectD2", &[&reached])?;
        let motive = lambda(&x, &fol::holds(at(overall, &element)));
        let conclusion = self.by_cases(&step, 0..rules.len(), &mut |index, facts| {
            let (rule, mut premises) = (&rules[index], Vec::new());
            for (premise, fact) in iter::zip(
                &rule.premises,
                self.weakened(&monotone, rule, &facts[1..], &restricted)?,
            ) {
                if specification.as_recursive(premise).is_some() {
                    premises.push(library.infer("ZF_Base.CollectD1", &[&fact])?);
                    premises.push(library.infer("ZF_Base.CollectD2", &[&fact])?);
                } else {
                    premises.push(fact);
                }
            }
            let preserved = widen(index, minors[index].at(&frees(&rule.variables), &premises))?;
            Ok(library
                .reflect(&facts[0])?
                .inside(&motive)
                .backward(preserved.proof))
        })?;
        Ok(inner.close(&conclusion))
    }

    /// The predicate of an inductive step, for a member of the whole.
    fn by_induction(&self, major: &Fact, step: &Fact) -> Result<Fact> {
        self.library.infer(
            "Fixedpt.def_induct",
            &[&self.whole, &self.bnd_mono, major, step],
        )
    }

    /// `Part(Collect(whole, overall), tag) ⊆ Collect(set, predicate)` for each of the mutual sets.
    /// `narrow` proves a set's predicate from membership and `overall`.
    fn inclusions(
        &self,
        overall: &Term,
        narrow: &dyn Fn(usize, &Fact, Fact) -> Result<Fact>,
    ) -> Result<Vec<Fact>> {
        let inclusion = |(index, part): (usize, &Fact)| {
            let (x, element) = variable("x");
            let mut scope = Scope::new(&[x]);
            let inside = scope.assume(member(&element, part.left()));
            let holds = scope.assume(fol::holds(at(overall, &element)));
            let narrowed = scope.close(&narrow(index, &inside, holds)?);
            self.library
                .infer("Inductive.def_Part_Collect", &[part, &narrowed])
        };
        self.parts.iter().enumerate().map(inclusion).collect()
    }

    /// Proves `induct`, and `mutual_induct` if there are several sets.
    pub fn induction(&self, package: &mut Package) -> Result<Thm> {
        let specification = self.specification;
        let family = &specification.family;
        // A relation gets a predicate with an argument for each component.
        let element = match specification.is_mutual() {
            true => variable("x").1,
            false => tuple_for(&specification.bound, &mut 0),
        };
        let components = frees(&variables_of([&element]));
        let overall = pattern_lambda(
            &element,
            &predicate("P", components.len()).apply(&components),
        );
        let predicates = vec![overall.clone(); family.sets.len()];
        let mut scope = Scope::default();
        let major = scope.assume(member(&element, &family.whole));
        let inclusions = self.inclusions(&overall, &|_, _, holds| Ok(holds))?;
        let step = self.inductive_step(
            &mut scope,
            (&overall, &predicates),
            &inclusions,
            &|_, holds| Ok(holds),
        )?;
        let mut induct = scope.close(&self.by_induction(&major, &step)?).theorem();
        if components.len() > 1 {
            induct = zfprove_simp::unfolded(&induct, self.library.rules("pair.split_pred")?)
                .map_err(|error| Error::at(self.library.span, error.to_string()))?;
        }
        let induct = package.note(
            "induct",
            with_cases(&induct, 1, case_names(specification.rules.iter())),
        )?;
        package.declare_rules(RuleSet::Induct(family.constant()), slice::from_ref(&induct))?;
        if specification.is_mutual() {
            package.note("mutual_induct", self.mutual_induction()?)?;
        }
        Ok(induct)
    }

    /// Induction with a predicate for each set. The one for the whole says that each set's holds of
    /// its own members.
    fn mutual_induction(&self) -> Result<Thm> {
        let (library, specification) = (&self.library, self.specification);
        let sets = &specification.family.sets;
        let names = sets.iter().filter_map(Term::head_constant);
        let predicates: Vec<Term> = names
            .map(|set| predicate(&format!("P_{}", set.name()), 1))
            .collect();
        let claim = |set: usize, element: &Term| {
            let inside = fol::mem(element.clone(), sets[set].clone());
            Term::app(*fol::IMP, [inside, at(&predicates[set], element)])
        };
        let (x, element) = variable("x");
        let claims: Vec<Term> = (0..sets.len()).map(|set| claim(set, &element)).collect();
        let overall = lambda(&x, &connected(*fol::CONJ, &claims));
        let narrow = |set: usize, inside: &Fact, holds: Fact| {
            library.infer(
                "FOL.mp",
                &[&library.conjuncts(&holds, sets.len())?[set], inside],
            )
        };
        let widen = |index: usize, holds: Fact| {
            let rule = &specification.rules[index];
            let conjunct = |set: usize| {
                let claim = fol::holds(claim(set, &rule.element));
                if set != rule.set {
                    return library.conclude(
                        "Inductive.vacuous",
                        &claim,
                        &[&self.outside(index, set)?],
                    );
                }
                let mut scope = Scope::default();
                scope.assume(member(&rule.element, &sets[set]));
                library.infer("FOL.impI", &[&scope.close(&holds)])
            };
            library.conjoin(&(0..sets.len()).map(conjunct).collect::<Result<Vec<_>>>()?)
        };
        let mut scope = Scope::default();
        let step = self.inductive_step(
            &mut scope,
            (&overall, &predicates),
            &self.inclusions(&overall, &narrow)?,
            &widen,
        )?;
        let mut conjuncts = Vec::new();
        for (set, inclusion) in self
            .for_parts("Inductive.def_Part_subset")?
            .iter()
            .enumerate()
        {
            let mut inner = Scope::default();
            let inside = inner.assume(member(&element, &sets[set]));
            let major = library.infer("ZF_Base.subsetD", &[inclusion, &inside])?;
            let holds = narrow(set, &inside, self.by_induction(&major, &step)?)?;
            let claim = library.infer("FOL.impI", &[&inner.close(&holds)])?;
            conjuncts.push(library.infer(
                "FOL.allI",
                &[&Scope::new(slice::from_ref(&x)).close(&claim)],
            )?);
        }
        let rule = scope.close(&library.conjoin(&conjuncts)?).theorem();
        Ok(with_cases(&rule, 0, case_names(specification.rules.iter())))
    }

    /// Proves `coinduct`.
    pub fn coinduction(&self, package: &mut Package) -> Result<Thm> {
        let specification = self.specification;
        let (element, candidate, (z, other)) = (variable("a").1, variable("X").1, variable("z"));
        let mut step = Scope::new(&[z]);
        step.assume(member(&other, &candidate));
        let enlarged = basic("Un", &[&candidate, &specification.family.whole]);
        let mut scope = Scope::default();
        let assumed = scope.assume_all([
            member(&element, &candidate),
            subset(&candidate, &specification.bound),
            step.prop(&fol::holds(at(&at(&self.step, &enlarged), &other))),
        ]);
        let premises: Vec<&Fact> = [&self.whole, &self.bnd_mono]
            .into_iter()
            .chain(&assumed)
            .collect();
        let conclusion = self
            .library
            .infer("Fixedpt.def_Collect_coinduct", &premises)?;
        let rule = package.note("coinduct", scope.close(&conclusion).theorem())?;
        let declared = RuleSet::Coinduct(specification.family.constant());
        package.declare_rules(declared, slice::from_ref(&rule))?;
        Ok(rule)
    }
}
