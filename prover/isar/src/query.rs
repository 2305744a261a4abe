//! The commands that print and prove nothing: `thm`, `term`, `find_theorems` and their kin.

use crate::context::Context;
use crate::error::{Error, Result};
use crate::facts::counted;
use crate::method::close_by_fact;
use serde::{Deserialize, Serialize};
use std::fmt::Write;
use zfprove_core::matching::match_term;
use zfprove_core::{Head, Replacement, State, Strength, Term, Thm, Type, Variable, fol};
use zfprove_syntax::ast::{Criterion, CriterionKind, Query, Text};
use zfprove_syntax::{Span, read_type};

/// How many theorems `find_theorems` shows unless told otherwise.
const DEFAULT_LIMIT: usize = 40;

/// The answer to a query.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Message {
    /// The place of the query.
    pub span: Span,
    /// The answer.
    pub text: String,
}

/// Answers a query. `state` holds the current goal, if there is one.
pub fn answer(
    context: &Context,
    query: &Query,
    state: Option<&State>,
    span: Span,
) -> Result<Message> {
    let text = match query {
        Query::Thm(references) => {
            let shown: Vec<String> = context
                .facts(references)?
                .iter()
                .map(|thm| context.show_thm(thm))
                .collect();
            shown.join("\n")
        }
        Query::Term(text) => {
            let term = context.read_pattern(text, None)?;
            format!("{} :: {}", context.show(&term), term.ty())
        }
        Query::Prop(text) => context.show(&context.read_pattern(text, Some(Type::PROP))?),
        Query::Type(text) => read_type(text)?.to_string(),
        Query::FindTheorems { limit, criteria } => {
            let tests = criteria
                .iter()
                .map(|criterion| test(context, criterion, state, span));
            let tests = tests.collect::<Result<Vec<_>>>()?;
            let mut found = named_theorems(context);
            found.retain(|(name, thm)| tests.iter().all(|test| test(name, thm)));
            found.sort_by_key(|(_, thm)| thm.prop().size());
            list(context, &found, limit.unwrap_or(DEFAULT_LIMIT))
        }
        Query::PrintTheorems => {
            let mut found = named_theorems(context);
            let theory = context
                .environment
                .all_facts()
                .next_back()
                .map(|facts| facts.name.theory);
            found.retain(|(_, thm)| thm.name().map(|name| name.theory) == theory);
            list(context, &found, usize::MAX)
        }
    };
    Ok(Message { span, text })
}

fn list(context: &Context, found: &[(String, Thm)], limit: usize) -> String {
    let mut text = format!("found {}", counted(found.len(), "theorem"));
    if found.len() > limit {
        _ = write!(text, ", of which the {limit} shortest are");
    }
    for (name, thm) in found.iter().take(limit) {
        _ = write!(text, "\n  {name}: {}", context.show_thm(thm));
    }
    text
}

/// Every named theorem once, with a reference to it: the local ones, then the global ones from the
/// oldest on.
pub fn named_theorems(context: &Context) -> Vec<(String, Thm)> {
    let environment = context.environment();
    let local = context
        .local_facts()
        .into_iter()
        .map(|(name, facts)| (name.to_string(), facts));
    let global = environment.all_facts().filter_map(|facts| {
        Some((
            environment.reference(facts.name),
            facts.theorems.as_deref()?,
        ))
    });
    let (mut all, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
    for (name, theorems) in local.chain(global) {
        for (thm, number) in theorems
            .iter()
            .zip(1..)
            .filter(|(thm, _)| thm.name().is_none_or(|name| seen.insert(name)))
        {
            all.push((
                if theorems.len() == 1 {
                    name.clone()
                } else {
                    format!("{name}({number})")
                },
                thm.clone(),
            ));
        }
    }
    all
}

type Test = Box<dyn Fn(&str, &Thm) -> bool>;

fn test(
    context: &Context,
    criterion: &Criterion,
    state: Option<&State>,
    span: Span,
) -> Result<Test> {
    let goal = || {
        state
            .filter(|state| !state.is_solved())
            .cloned()
            .ok_or_else(|| Error::at(span, "this criterion needs a goal"))
    };
    let specific = |pattern: &Term| {
        fol::as_formula(pattern).is_none_or(|formula| formula.head_constant().is_some())
    };
    let test: Test = match &criterion.kind {
        CriterionKind::Name(pattern) => {
            let parts: Vec<String> = pattern.split('*').map(str::to_owned).collect();
            Box::new(move |name, _| {
                parts
                    .iter()
                    .try_fold(name, |rest, part| Some(rest.split_once(part.as_str())?.1))
                    .is_some()
            })
        }
        CriterionKind::Intro => {
            let state = goal()?;
            Box::new(move |_, thm| {
                specific(thm.conclusion()) && state.resolve(0, thm).next().is_some()
            })
        }
        CriterionKind::Elim | CriterionKind::Dest => {
            let (state, dest) = (goal()?, criterion.kind == CriterionKind::Dest);
            Box::new(move |_, thm| {
                let rule = if dest { thm.elim_format() } else { thm.clone() };
                thm.premises().first().is_some_and(specific)
                    && specific(thm.conclusion()) == dest
                    && state.eliminate(0, &rule, Strength::Unify).next().is_some()
            })
        }
        CriterionKind::Solves => {
            let state = goal()?;
            Box::new(move |_, thm| close_by_fact(&state, thm).next().is_some())
        }
        CriterionKind::Simp(text) => {
            let term = context.read_pattern(text, None)?;
            Box::new(move |_, thm| {
                let left = fol::as_equation(thm.conclusion()).map(|[left, _]| left);
                left.is_some_and(|left| {
                    left.head_constant().is_some()
                        && term.any(|part| is_instance(left, thm.variables().len(), part))
                })
            })
        }
        CriterionKind::Pattern(text) => {
            let (pattern, slots) = search_pattern(context, text)?;
            Box::new(move |_, thm| occurs(&pattern, slots, &thm.schematic_prop()))
        }
    };
    let negated = criterion.negated;
    Ok(Box::new(move |name, thm| test(name, thm) != negated))
}

fn is_instance(pattern: &Term, slots: usize, term: &Term) -> bool {
    match_term(pattern, term, &mut vec![None; slots])
}

fn occurs(pattern: &Term, slots: usize, term: &Term) -> bool {
    is_instance(pattern, slots, term)
        || match term.open() {
            Some((_, body)) => occurs(pattern, slots, &body),
            None => term
                .args()
                .iter()
                .any(|argument| occurs(pattern, slots, argument)),
        }
}

/// A pattern with a slot for each `_`, unknown and new variable, and the number of slots.
fn search_pattern(context: &Context, text: &Text) -> Result<(Term, usize)> {
    let reading = context.read(&[(text, None)])?;
    let mut open: Vec<Variable> = [reading.frees, reading.unknowns, reading.dummies].concat();
    let mut pattern = reading.terms[0].clone();
    // A constant without its arguments is found wherever it is applied.
    while let Some((variable, body)) = pattern.open() {
        open.push(variable);
        pattern = body;
    }
    let pattern = pattern.map_heads(
        |_, _| true,
        |head, _| match head {
            Head::Free(variable) | Head::Var(variable)
                if let Some(slot) = open.iter().position(|other| other == variable) =>
            {
                Replacement::Head(Head::Slot(slot as u32, variable.ty()))
            }
            _ => Replacement::Keep,
        },
    );
    Ok((pattern, open.len()))
}
