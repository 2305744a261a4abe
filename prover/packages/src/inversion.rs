//! `inductive_cases`: case analysis on one shape of member, without the cases that cannot arise.

use crate::fact::Library;
use crate::package::Package;
use zfprove_classical::substitute_parameter;
use zfprove_core::{
    Goal, Hypothesis, Id, Proof, State, Strength, Term, Thm, Type, Variable, fol, meta,
};
use zfprove_isar::{Error, Result};
use zfprove_simp::{Options, simplify};
use zfprove_syntax::ast::{Propositions, Text};

pub fn run(package: &mut Package, groups: &[Propositions]) -> Result<()> {
    let names = groups
        .iter()
        .filter_map(|group| group.binding.name.as_ref());
    package.promise(names.map(|name| name.text.as_str()));
    for Propositions {
        binding,
        propositions,
    } in groups
    {
        let rules = propositions
            .iter()
            .map(|prop| invert(&package.library, &prop.text));
        let rules = rules.collect::<Result<_>>()?;
        package
            .builder
            .add_facts(binding.name.as_ref(), rules, &binding.attributes)?;
    }
    Ok(())
}

fn invert(library: &Library, text: &Text) -> Result<Thm> {
    let (context, rules) = (&library.context, library.context.rules());
    let reading = context.read_definite(&[(text, Some(Type::PROP))])?;
    let major = Hypothesis::fresh(reading.terms[0].clone());
    let set = fol::asserted(&major.prop, *fol::MEM).and_then(|[_, set]| set.head_constant());
    let (start, thesis) = (Id::fresh(), Variable::fresh("Q", Type::O));
    let goal = Goal::new(
        Vec::new(),
        vec![major.clone()],
        fol::holds(Term::free(&thesis)),
    );
    let prop = meta::implies(major.prop.clone(), goal.conclusion.clone());
    let root = Proof::assume(vec![major], goal.proof());
    let cases = set.and_then(|set| rules.cases_rule(set));
    let state = cases.and_then(|cases| {
        State::new([goal])
            .eliminate(0, cases, Strength::Unify)
            .next()
    });
    let state = state.ok_or_else(|| {
        Error::at(
            text.span,
            "this is no membership in an inductive set or a datatype",
        )
        .with_help("write it as `t ∈ S`, for a set `S` that has a rule for case analysis")
    })?;
    let eliminations = library.rules("Inductive.inversion_rules")?;
    let mut state = take_apart(state, eliminations);
    for index in (0..state.goals().len()).rev() {
        let options = Options {
            safe: true,
            ..Options::default()
        };
        let simplified = simplify(&state, index, &rules.simpset, options);
        state = simplified
            .map_err(|error| Error::at(text.span, error.to_string()))?
            .unwrap_or(state);
    }
    let state = take_apart(state, eliminations);
    let general = [reading.frees, vec![thesis]].concat();
    Ok(state
        .outcome()
        .theorem(start, &general, &prop, &root)
        .rotated(state.goals().len()))
}

/// Eliminates connectives and constructors, and solves the equations for parameters.
fn take_apart(mut state: State, eliminations: &[Thm]) -> State {
    let mut index = 0;
    while let Some(goal) = state.goals().get(index).cloned() {
        let eliminate = |rule| state.eliminate(index, rule, Strength::Match).next();
        let next = eliminations.iter().find_map(eliminate);
        if let Some(next) = next.or_else(|| substitute_parameter(&state, index)) {
            state = next;
            continue;
        }
        let mut params = goal.params.clone();
        params.retain(|param| goal.terms().any(|term| term.mentions_free(param)));
        let pruned = Goal::new(params, goal.hypotheses.clone(), goal.conclusion.clone());
        state.fill(index, pruned.proof(), vec![pruned]);
        index += 1;
    }
    state
}
