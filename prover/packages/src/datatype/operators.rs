//! The case operator and the recursor of a datatype.

use super::Constructor;
use crate::backchain::backchain;
use crate::fact::{Fact, Scope, rewriting};
use crate::package::Package;
use crate::terms::{at, balanced, basic, formula, frees, lambda, set, variable};
use std::{iter, slice};
use zfprove_core::{Constant, Term, Thm, Type, Variable, fol};
use zfprove_isar::{Error, Result, RuleSet};

pub struct Operators {
    pub case_operator: Constant,
    pub case_equations: Vec<Thm>,
    /// There are none unless some argument is directly recursive.
    pub recursor_equations: Vec<Thm>,
}

/// A variable for each constructor, for a function of `arity` sets.
fn functions(constructors: &[Constructor], arity: fn(&Constructor) -> usize) -> Vec<Variable> {
    let function = |constructor: &Constructor| {
        let name = constructor
            .term
            .head_constant()
            .map(|constant| format!("f_{}", constant.name()));
        let ty = Type::curried(&vec![Type::I; arity(constructor)], Type::I);
        Variable::fresh(name.unwrap_or_default().as_str(), ty)
    };
    constructors.iter().map(function).collect()
}

/// A function of several sets, as a function of their tuple.
fn uncurried(function: &Term) -> Term {
    let ((z, whole), (x, first)) = (variable("z"), variable("x"));
    match function.ty().arity() {
        0 => lambda(&z, function),
        1 => function.clone(),
        _ => lambda(
            &z,
            &basic(
                "split",
                &[&lambda(&x, &uncurried(&at(function, &first))), &whole],
            ),
        ),
    }
}

fn by_tag(branches: &[Term]) -> Term {
    let (z, whole) = variable("z");
    balanced(branches, &|left, right| {
        lambda(&z, &set("Sum", "case", &[&left, &right, &whole]))
    })
}

pub(super) fn define(package: &mut Package, constructors: &[Constructor]) -> Result<Operators> {
    let (library, (z, subject)) = (package.library.clone(), variable("z"));
    let branches = functions(constructors, |constructor| constructor.variables.len());
    let tagged: Vec<_> = iter::zip(constructors, frees(&branches)).collect();
    let per_set = tagged.chunk_by(|a, b| a.0.set == b.0.set);
    let per_set = per_set.map(|own| {
        by_tag(
            &own.iter()
                .map(|(_, branch)| uncurried(branch))
                .collect::<Vec<_>>(),
        )
    });
    let body = at(&by_tag(&per_set.collect::<Vec<_>>()), &subject);
    let case = package.declare(
        format!("{}_case", package.prefix),
        &[branches, vec![z.clone()]].concat(),
    )?;
    let (_, definition) = package.define(&case, &body)?;

    let definitions = constructors
        .iter()
        .map(|constructor| &constructor.definition.1);
    let computing = rewriting(
        definitions
            .chain([&definition])
            .chain(library.rules("Inductive.case_rules")?),
    );
    let equation = |constructor: &Constructor| {
        let equation = library.normalise(&at(&lambda(&z, &case), &constructor.term), &computing)?;
        Ok(library.lower(&equation)?.theorem())
    };
    let case_equations = package.note_all(
        "case_eqns",
        constructors.iter().map(equation).collect::<Result<_>>()?,
    )?;
    let case_operator = case
        .head_constant()
        .expect("the operator was declared as a constant");

    // A lone constructor of one argument is the identity, and its datatype is empty.
    let is_recursive = |one: &Constructor| {
        !one.recursive.is_empty() && one.definition.0.right().as_free().is_none()
    };
    let recursor_equations = match constructors.iter().any(is_recursive) {
        true => define_recursor(package, constructors, case_operator, &case_equations)?,
        false => Vec::new(),
    };
    let recursor_equations = package.note_all("recursor_eqns", recursor_equations)?;
    let simps = package.note_all("simps", [&case_equations[..], &recursor_equations].concat())?;
    package.declare_rules(RuleSet::Simp, &simps)?;
    Ok(Operators {
        case_operator,
        case_equations,
        recursor_equations,
    })
}

/// Defines the recursor by `Vrec`, and proves its equations.
fn define_recursor(
    package: &mut Package,
    constructors: &[Constructor],
    case_operator: Constant,
    case_equations: &[Thm],
) -> Result<Vec<Thm>> {
    let (library, (z, subject), (g, table)) =
        (package.library.clone(), variable("z"), variable("g"));
    let steps = functions(constructors, |one| {
        one.variables.len() + one.recursive.len()
    });
    let branch = |(constructor, step): (&Constructor, &Variable)| {
        let results = constructor
            .recursive
            .iter()
            .map(|one| basic("apply", &[&table, &Term::free(one)]));
        let arguments: Vec<Term> = frees(&constructor.variables)
            .into_iter()
            .chain(results)
            .collect();
        Term::bind(&constructor.variables, &Term::free(step).apply(&arguments))
    };
    let body = Term::app(
        case_operator,
        iter::zip(constructors, &steps)
            .map(branch)
            .chain([subject.clone()]),
    );
    let body = set(
        "Univ",
        "Vrec",
        &[&subject, &Term::bind(&[z.clone(), g], &body)],
    );
    let recursor = package.declare(
        format!("{}_rec", package.prefix),
        &[&steps, slice::from_ref(&z)].concat(),
    )?;
    let general = Scope::new(slice::from_ref(&z));
    let definition = general.close(&package.define(&recursor, &body)?.0);
    let unfold = library.rules("Univ.def_Vrec")?[0]
        .compose(&[Some(definition.local())])
        .next();
    let unfold = library.rewrite(&unfold.ok_or(Error::Consequence)?, &recursor)?;
    let unfold = general.close(&package.keep("rec_unfold", &library.reflect(&unfold)?)?);

    let equation = |((constructor, step), case_equation): ((&Constructor, &Variable), &Thm)| {
        let unfolded = unfold.at(slice::from_ref(&constructor.term), &[]);
        let selected = library.reflect(&library.rewrite(case_equation, unfolded.right())?)?;
        let (own, lookups) = selected
            .right()
            .args()
            .split_at(constructor.variables.len());
        let mut arguments: Vec<Fact> = own.iter().map(Fact::reflexive).collect();
        for lookup in lookups {
            let argument = &lookup.args()[1];
            let smaller = is_smaller(package, argument, constructor)?;
            let result =
                zfprove_core::meta::equiv(lookup.clone(), at(&lambda(&z, &recursor), argument));
            arguments.push(library.conclude("Inductive.Vset_lookup", &result, &[&smaller])?);
        }
        let looked_up = Fact::reflexive(&Term::free(step)).combined(&arguments);
        Ok(library
            .lower(&unfolded.then(&selected).then(&looked_up))?
            .theorem())
    };
    iter::zip(constructors, &steps)
        .zip(case_equations)
        .map(equation)
        .collect()
}

/// `rank(argument) < rank(constructor)`.
fn is_smaller(package: &Package, argument: &Term, constructor: &Constructor) -> Result<Fact> {
    let (library, (y, whole)) = (&package.library, variable("y"));
    let [small, large] = [argument, &whole].map(|term| set("Epsilon", "rank", &[term]));
    let motive = lambda(&y, &fol::holds(formula("Ordinal", "lt", &[&small, &large])));
    let unfolding = constructor.definition.0.inside(&motive);
    let smaller = backchain(unfolding.right(), library.rules("Inductive.rank_rules")?);
    let smaller =
        smaller.map_err(|_| Error::at(library.span, "an argument does not lower the rank"))?;
    Ok(unfolding.backward(smaller.proof))
}
