//! Reads `inductive` and `coinductive`, and the parts that `datatype` shares with them.

use super::{Rule, Specification};
use crate::package::Package;
use crate::terms::{frees, variable, variables_of};
use std::iter;
use zfprove_core::{Constant, Head, Opened, Term, Thm, Type, Variable, fol};
use zfprove_isar::{Context, Error, Result};
use zfprove_syntax::Span;
use zfprove_syntax::ast::{Binding, Equation, Inductive, Name, PackageHints, Text};

/// The theorems after `monos`, `con_defs`, `type_intros` and `type_elims`.
#[derive(Clone)]
pub struct Hints {
    pub monos: Vec<Thm>,
    pub con_defs: Vec<Thm>,
    pub type_intros: Vec<Thm>,
    pub type_elims: Vec<Thm>,
}

impl Hints {
    pub fn read(context: &Context, written: &PackageHints) -> Result<Hints> {
        Ok(Hints {
            monos: context.facts(&written.monos)?,
            con_defs: context.facts(&written.con_defs)?,
            type_intros: context.facts(&written.type_intros)?,
            type_elims: context.facts(&written.type_elims)?,
        })
    }
}

/// The sets that are defined together.
pub struct Family {
    /// Each with the parameters as its arguments.
    pub sets: Vec<Term>,
    /// The fixed point. It is the only set, or has the others as its parts.
    pub whole: Term,
    pub parameters: Vec<Variable>,
    /// A variable to stand for each set.
    pub holes: Vec<Variable>,
    /// Where the parameters are fixed.
    pub context: Context,
}

impl Family {
    /// Reads the sets, and makes their name the prefix of the package.
    pub fn read(package: &mut Package, texts: &[&Text]) -> Result<Family> {
        let mut context = package.library.context.clone();
        let typed: Vec<_> = texts.iter().map(|text| (*text, Some(Type::I))).collect();
        let sets = context.read_definite(&typed)?.terms;
        let name = |set: &Term| match set.head() {
            Some(Head::Const(constant)) => constant.name().as_str(),
            Some(Head::Free(variable)) => variable.name().as_str(),
            _ => "",
        };
        package.prefix = sets.iter().map(name).collect::<Vec<_>>().join("_");
        package.promise(
            "intros defs bnd_mono dom_subset unfold cases induct mutual_induct coinduct".split(' '),
        );
        let (_, parameters) = package.undefined(&sets[0], texts[0].span)?;
        for (index, (set, text)) in iter::zip(&sets, texts).enumerate() {
            if package.undefined(set, text.span)?.1 != parameters {
                return Err(Error::at(
                    text.span,
                    "mutual sets must have the same parameters",
                ));
            } else if sets[..index].contains(set) {
                return Err(Error::at(text.span, "this set is listed twice"));
            }
        }
        context.fix(&parameters);
        let whole = whole_set(package, &parameters)?;
        let holes = sets.iter().map(|_| variable("X").0).collect();
        Ok(Family {
            sets,
            whole,
            parameters,
            holes,
            context,
        })
    }

    /// The constant of the whole.
    pub fn constant(&self) -> Constant {
        self.whole
            .head_constant()
            .expect("the set was checked to be a constant")
    }

    /// Reads a set that may mention only the parameters.
    pub fn read_bound(&self, text: &Text) -> Result<Term> {
        let mut reading = self.context.read_definite(&[(text, Some(Type::I))])?;
        match reading.frees.first() {
            Some(free) => Err(Error::at(
                text.span,
                format!("`{}` is no parameter of the set", free.name()),
            )),
            None if self.occurs_in(&reading.terms[0]) => Err(Error::at(
                text.span,
                "the bound cannot mention the set being defined",
            )),
            None => Ok(reading.terms.swap_remove(0)),
        }
    }

    /// Whether a term mentions the constant of one of the sets.
    pub fn occurs_in(&self, term: &Term) -> bool {
        let mut heads = self.sets.iter().chain([&self.whole]).filter_map(Term::head);
        heads.any(|head| term.mentions(head))
    }

    /// The rule `⟦premises⟧ ⟹ element ∈ set`.
    pub fn rule(
        &self,
        binding: Binding,
        span: Span,
        premises: &[Term],
        element: Term,
        set: usize,
    ) -> Result<Rule> {
        let mut variables = variables_of(premises.iter().chain([&element]));
        variables.retain(|variable| !self.parameters.contains(variable));
        variables.sort_by_key(Variable::name);
        if let Some(other) = variables.iter().find(|variable| variable.ty() != Type::I) {
            let message = format!(
                "`{}` has type {}, but a rule's own variables must be sets",
                other.name(),
                other.ty()
            );
            return Err(Error::at(span, message)
                .with_help("make it a parameter of the set, or mend its spelling"));
        }
        let hollow = |premise: &Term| {
            let pairs = iter::zip(&self.sets, &self.holes);
            pairs.fold(premise.clone(), |premise, (set, hole)| {
                premise.replace(set, &Term::free(hole))
            })
        };
        let hollowed: Vec<Term> = premises.iter().map(hollow).collect();
        let mut elements = premises
            .iter()
            .filter_map(|premise| premise.args_of(*fol::MEM));
        if self.occurs_in(&element) || elements.any(|[element, _]| self.occurs_in(element)) {
            return Err(
                Error::at(span, "the set being defined stands on the left of `∈`")
                    .with_help("it may only stand on the right, as in `t ∈ S` or `t ∈ Pow(S)`"),
            );
        } else if hollowed.iter().any(|premise| self.occurs_in(premise)) {
            return Err(self.other_arguments(span));
        }
        Ok(Rule {
            binding,
            span,
            variables,
            premises: hollowed,
            element,
            set,
        })
    }

    fn shown(&self) -> String {
        let sets = self
            .sets
            .iter()
            .map(|set| format!("`{}`", self.context.show(set)));
        sets.collect::<Vec<_>>().join(" or ")
    }

    fn other_arguments(&self, span: Span) -> Error {
        Error::at(
            span,
            format!("the set being defined must be written as {}", self.shown()),
        )
        .with_help("its parameters cannot change: make a changing argument part of the element")
    }

    fn read_rule(&self, Equation { binding, text }: &Equation) -> Result<Rule> {
        let reading = self.context.read_definite(&[(text, Some(Type::PROP))])?;
        let opened = Opened::new(&reading.terms[0]);
        let formulas = opened
            .hypotheses
            .iter()
            .map(|h| fol::as_formula(&h.prop).cloned());
        let premises: Vec<Term> = formulas.collect::<Option<_>>().ok_or_else(|| {
            Error::at(text.span, "a premise of this rule is no formula")
                .with_help("write `∀` and `⟶` for `⋀` and `⟹` inside a premise")
        })?;
        let conclusion = fol::asserted(&opened.conclusion, *fol::MEM);
        let Some([element, set]) = conclusion.filter(|[_, set]| self.occurs_in(set)) else {
            return Err(Error::at(
                text.span,
                format!("a rule must conclude membership in {}", self.shown()),
            ));
        };
        let set = self.sets.iter().position(|other| other == set);
        let set = set.ok_or_else(|| self.other_arguments(text.span))?;
        self.rule(binding.clone(), text.span, &premises, element.clone(), set)
    }
}

/// The set that the package is named after. It is declared here if the theory has not done so.
fn whole_set(package: &mut Package, parameters: &[Variable]) -> Result<Term> {
    let (text, span) = (package.prefix.clone(), package.library.span);
    let known = package.library.context.constant(&Name {
        text: text.clone(),
        span,
    });
    let Some(constant) = known
        .ok()
        .filter(|constant| package.builder.is_undefined(*constant))
    else {
        return package.declare(text, parameters);
    };
    let types: Vec<Type> = parameters.iter().map(Variable::ty).collect();
    let wanted = Type::curried(&types, Type::I);
    match constant.ty() == wanted {
        true => Ok(Term::app(constant, frees(parameters))),
        false => Err(Error::at(
            span,
            format!("`{text}` holds all the mutual sets, so it must have type {wanted}"),
        )),
    }
}

/// Carries out the command.
pub fn run(package: &mut Package, written: &Inductive) -> Result<()> {
    let family = Family::read(package, &written.domains.iter().collect::<Vec<_>>());
    let names = written
        .intros
        .iter()
        .filter_map(|rule| rule.binding.name.as_ref());
    package.promise(names.map(|name| name.text.as_str()));
    let family = family?;
    let specification = Specification {
        bound: family.read_bound(&written.bound)?,
        rules: written
            .intros
            .iter()
            .map(|rule| family.read_rule(rule))
            .collect::<Result<_>>()?,
        hints: Hints::read(&family.context, &written.hints)?,
        is_coinductive: written.coinductive,
        family,
    };
    specification.derive(package).map(drop)
}
