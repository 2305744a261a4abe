//! The fixed point of `λX. {z∈bound. some rule concludes z from premises about X}`.

use super::{Rule, Specification};
use crate::backchain::backchain;
use crate::fact::{Fact, Library, Scope, rewriting};
use crate::monotone::Monotone;
use crate::package::Package;
use crate::terms::{at, basic, connected, eject, formula, frees, lambda, set, subset, variable};
use std::iter;
use zfprove_core::{Term, fol, meta};
use zfprove_isar::{Error, Result};

/// The defined sets, with the facts that all their rules follow from.
pub struct Definition<'s> {
    pub specification: &'s Specification,
    pub library: Library,
    /// `λX z. some rule concludes z from premises about X`
    pub step: Term,
    /// `whole ≡ lfp(…)`
    pub whole: Fact,
    /// `set ≡ Part(whole, tag)`, for each of the mutual sets.
    pub parts: Vec<Fact>,
    /// `element = tag(…)`, for each rule of mutual sets.
    pub tagged: Vec<Fact>,
    pub bnd_mono: Fact,
    pub dom_subset: Fact,
    pub unfold: Fact,
}

impl Specification {
    /// That some rule concludes `element` from premises about `whole`.
    fn step(&self, whole: &Term, element: &Term) -> Term {
        let parts = self.parts(whole);
        let clause = |rule: &Rule| {
            let mut conjuncts = vec![fol::eq(element.clone(), rule.element.clone())];
            conjuncts.extend(self.premises(rule, &parts));
            let outwards = rule.variables.iter().rev();
            outwards.fold(connected(*fol::CONJ, &conjuncts), |body, variable| {
                fol::quantify(*fol::EX, variable, &body)
            })
        };
        connected(
            *fol::DISJ,
            &self.rules.iter().map(clause).collect::<Vec<_>>(),
        )
    }

    /// Proves the premise of `Collect_bnd_mono`.
    fn monotonicity(&self, library: &Library, step: &Term) -> Result<Fact> {
        let variables = ["Smaller", "Larger", "z"].map(|name| variable(name).0);
        let [small, large, element] = variables.each_ref().map(Term::free);
        let mut scope = Scope::new(&variables);
        let inclusion = scope.assume(subset(&small, &large));
        let monotone = Monotone::new(library, &self.hints.monos, &[inclusion])?;
        let [weak, strong] = [&small, &large].map(|whole| at(&at(step, whole), &element));
        let implication = monotone
            .implication(&weak, &strong, library.span)
            .or_else(|error| {
                // The rule to blame is the first that fails by itself.
                for rule in &self.rules {
                    let [weak, strong] =
                        [&small, &large].map(|whole| self.premises(rule, &self.parts(whole)));
                    for (weak, strong) in iter::zip(weak, strong) {
                        monotone.implication(&weak, &strong, rule.span)?;
                    }
                }
                Err(error)
            })?;
        Ok(scope.close(&implication))
    }

    /// `element = tag(…)`, for each rule.
    fn tagged(&self, library: &Library) -> Result<Vec<Fact>> {
        let unfolding = rewriting(&self.hints.con_defs);
        let tagged = |rule: &Rule| {
            let unfolded = library.normalise(&rule.element, &unfolding)?;
            if eject(unfolded.right(), rule.set, self.family.sets.len()).is_none() {
                let context = &self.family.context;
                let wanted = context.show(&at(&self.tag(rule.set), &variable("x").1));
                let set = context.show(&self.family.sets[rule.set]);
                return Err(Error::at(
                    rule.span,
                    format!("the members of `{set}` must have the form `{wanted}`"),
                )
                .with_help(
                    "mutual sets are the parts of a disjoint sum: tag the element, or name \
                        its constructor's definition after `con_defs`",
                ));
            }
            library.lower(&unfolded)
        };
        self.rules
            .iter()
            .filter(|_| self.is_mutual())
            .map(tagged)
            .collect()
    }
}

impl<'s> Definition<'s> {
    pub fn new(package: &mut Package, specification: &'s Specification) -> Result<Definition<'s>> {
        let library = package.library.clone();
        let Specification { family, bound, .. } = specification;
        let variables = [variable("X").0, variable("z").0];
        let arguments = frees(&variables);
        let step = Term::bind(
            &variables,
            &specification.step(&arguments[0], &arguments[1]),
        );
        let operator = lambda(
            &variables[0],
            &basic("Collect", &[bound, &at(&step, &arguments[0])]),
        );
        let monotonicity = specification.monotonicity(&library, &step)?;
        let tagged = specification.tagged(&library)?;

        let kind = if specification.is_coinductive {
            "gfp"
        } else {
            "lfp"
        };
        let (whole, thm) =
            package.define(&family.whole, &set("Fixedpt", kind, &[bound, &operator]))?;
        let (mut parts, mut definitions) = (Vec::new(), vec![thm]);
        if specification.is_mutual() {
            for (set, part) in iter::zip(&family.sets, specification.parts(&family.whole)) {
                let (fact, thm) = package.define(set, &part)?;
                parts.push(fact);
                definitions.push(thm);
            }
        }
        package.note_all("defs", definitions)?;

        let bnd_mono = fol::holds(formula("Fixedpt", "bnd_mono", &[bound, &operator]));
        let bnd_mono =
            library.conclude("Inductive.Collect_bnd_mono", &bnd_mono, &[&monotonicity])?;
        let bnd_mono = package.publish("bnd_mono", &bnd_mono)?;
        let dom_subset = library.infer(&format!("Fixedpt.def_{kind}_subset"), &[&whole])?;
        let unfold = library.infer(&format!("Fixedpt.def_{kind}_unfold"), &[&whole, &bnd_mono])?;
        Ok(Definition {
            dom_subset: package.publish("dom_subset", &dom_subset)?,
            unfold: package.publish("unfold", &unfold)?,
            specification,
            library,
            step,
            whole,
            parts,
            tagged,
            bnd_mono,
        })
    }

    /// The prover of monotonicity, with these inclusions.
    pub fn monotone(&self, inclusions: &[Fact]) -> Result<Monotone> {
        Monotone::new(&self.library, &self.specification.hints.monos, inclusions)
    }

    /// What a rule about `Part` gives for each of the mutual sets.
    pub fn for_parts(&self, rule: &str) -> Result<Vec<Fact>> {
        self.parts
            .iter()
            .map(|part| self.library.infer(rule, &[part]))
            .collect()
    }

    /// That the element of rule `index` is not in a mutual set other than its own.
    pub fn outside(&self, index: usize, other: usize) -> Result<Fact> {
        let ((x, element), tagged) = (variable("x"), &self.tagged[index]);
        let foreign = at(&self.specification.tag(other), &element);
        let differs = fol::holds(fol::not(fol::eq(tagged.right().clone(), foreign)));
        let differs = backchain(
            &meta::forall(&[x], &differs),
            self.library.rules("Inductive.tags_differ")?,
        );
        let differs = differs
            .map_err(|_| Error::at(self.library.span, "the tags of the sets do not differ"))?;
        self.library.infer(
            "Inductive.def_Part_outside",
            &[&self.parts[other], tagged, &differs],
        )
    }
}
