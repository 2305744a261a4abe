//! Reads `recursive`, and declares its constant.

use super::{Function, Order};
use crate::package::Package;
use crate::terms::{basic, distinct_variables, formula, frees, is_basic, tuple, variables_of};
use std::{iter, slice};
use zfprove_core::{Head, Opened, Term, Type, Variable, fol};
use zfprove_isar::{Error, Result};
use zfprove_syntax::ast::{Decrease, Recursive};

impl Function {
    pub(super) fn read(package: &mut Package, written: &Recursive) -> Result<Function> {
        let (declared, span) = (&written.constant, written.equation.text.span);
        let (Decrease::Measure(decrease) | Decrease::Relation(decrease)) = &written.decrease;
        let mut context = package.library.context.clone();
        context.declare_variables(slice::from_ref(declared))?;
        let reading = context.read_definite(&[
            (&written.equation.text, Some(Type::PROP)),
            (decrease, Some(Type::I)),
        ])?;
        let opened = Opened::new(&reading.terms[0]);
        let malformed = || {
            let name = &declared.name.text;
            Error::at(
                span,
                format!(
                    "this must have the form `⟦x ∈ A; …⟧ ⟹ {name}(x, …) = …`, with distinct variables as arguments"
                ),
            )
        };
        let [left, right] = fol::asserted(&opened.conclusion, *fol::EQ).ok_or_else(malformed)?;
        let (Some(Head::Free(head)), Some(arguments)) =
            (left.head(), distinct_variables(left.args()))
        else {
            return Err(malformed());
        };
        let premises = opened
            .hypotheses
            .iter()
            .map(|h| fol::as_formula(&h.prop).cloned());
        let premises: Option<Vec<Term>> = premises.collect();
        let premises = premises
            .filter(|_| head.name().as_str() == declared.name.text)
            .ok_or_else(malformed)?;
        let constant = package.builder.declare_constant(
            &declared.name,
            head.ty(),
            declared.mixfix.as_ref(),
        )?;
        package.undefined_head(&Term::app(constant, left.args().to_vec()), span)?;
        package.library.context = package.builder.context();
        let [left, right] =
            [left, right].map(|side| side.replace_frees(&[(head.clone(), constant.into())]));
        let uses = premises.iter().chain([&right]).map(|term| (term, span));
        for (term, span) in uses.chain([(&reading.terms[1], decrease.span)]) {
            if let Some(extra) = variables_of([term])
                .iter()
                .find(|one| !arguments.contains(one))
            {
                return Err(Error::at(span, format!("`{}` cannot stand here: it is no argument of the function", extra.name()))
                    .with_help("only the right side may call the function, and any other variable must be an argument"));
            }
        }
        let changing = changing_arguments(&left, &right);
        if changing.is_empty() {
            return Err(Error::at(span, "no recursive call changes an argument")
                .with_help("without recursion, use `definition`"));
        }
        let typing = |argument: &Variable| {
            let is_typing = |premise: &Term| {
                premise.args_of(*fol::MEM).is_some_and(|[element, set]| {
                    element.as_free() == Some(argument)
                        && !changing.iter().any(|other| set.mentions_free(other))
                })
            };
            premises.iter().position(is_typing).ok_or_else(|| {
                let name = argument.name();
                Error::at(
                    span,
                    format!(
                        "`{name}` changes in a recursive call, but no premise says where it lies"
                    ),
                )
                .with_help(format!(
                    "add a premise `{name} ∈ A`, where `A` mentions no argument that changes"
                ))
            })
        };
        let order = match written.decrease {
            Decrease::Measure(_) => Order::Measures(components(&reading.terms[1])),
            Decrease::Relation(_)
                if changing
                    .iter()
                    .any(|one| reading.terms[1].mentions_free(one)) =>
            {
                return Err(Error::at(
                    decrease.span,
                    "the relation cannot mention an argument that changes",
                ));
            }
            Decrease::Relation(_) => Order::Relation(reading.terms[1].clone()),
        };
        let typings = changing.iter().map(typing).collect::<Result<_>>()?;
        Ok(Function {
            span,
            premises,
            left,
            right,
            changing,
            typings,
            order,
        })
    }

    /// A term about the changing arguments, at other values of them.
    pub(super) fn at(&self, term: &Term, values: &[Term]) -> Term {
        Term::bind(&self.changing, term).apply(values)
    }

    /// The changing ones among the arguments of a call.
    pub(super) fn changed<T: Clone>(&self, arguments: &[T]) -> Vec<T> {
        let is_changing = |own: &Term| own.as_free().is_some_and(|own| self.changing.contains(own));
        let pairs = iter::zip(self.left.args(), arguments).filter(|(own, _)| is_changing(own));
        pairs.map(|(_, argument)| argument.clone()).collect()
    }

    /// The premises at other values of the changing arguments.
    pub(super) fn domain(&self, values: &[Term]) -> Vec<Term> {
        self.premises
            .iter()
            .map(|premise| fol::holds(self.at(premise, values)))
            .collect()
    }

    /// The formula that the arguments `new` are below the arguments `old`.
    pub(super) fn below(&self, new: &[Term], old: &[Term]) -> Term {
        match &self.order {
            Order::Relation(relation) => {
                fol::mem(basic("Pair", &[&tuple(new), &tuple(old)]), relation.clone())
            }
            Order::Measures(measures) => self.below_by(measures, new, old),
        }
    }

    pub(super) fn below_by(&self, measures: &[Term], new: &[Term], old: &[Term]) -> Term {
        let (small, large) = (self.at(&measures[0], new), self.at(&measures[0], old));
        let less = formula("Ordinal", "lt", &[&small, &large]);
        if measures.len() == 1 {
            return less;
        }
        let later = Term::app(
            *fol::CONJ,
            [
                fol::eq(small, large),
                self.below_by(&measures[1..], new, old),
            ],
        );
        Term::app(*fol::DISJ, [less, later])
    }

    /// The changing arguments, as terms.
    pub(super) fn own(&self) -> Vec<Term> {
        frees(&self.changing)
    }
}

fn changing_arguments(left: &Term, right: &Term) -> Vec<Variable> {
    let changes = |(index, own): &(usize, &Term)| {
        right.any(|call| call.head() == left.head() && call.args()[*index] != **own)
    };
    let changing = left.args().iter().enumerate().filter(changes);
    changing
        .filter_map(|(_, own)| own.as_free().cloned())
        .collect()
}

/// The terms of a tuple.
fn components(term: &Term) -> Vec<Term> {
    match term.args() {
        [first, rest] if is_basic(term, "Pair") => [vec![first.clone()], components(rest)].concat(),
        _ => vec![term.clone()],
    }
}
