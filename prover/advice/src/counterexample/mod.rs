//! Looking for values that make the assumptions of a goal true and its conclusion false.
//!
//! Only a definite falsehood counts, so a true statement has no counterexample.

mod evaluate;
mod sample;
mod sets;
mod value;

use sample::Sampler;
use std::fmt;
use zfprove_core::{Goal, Proof, Step, Term, Thm, Variable};
use zfprove_isar::{Context, named_parameters, rule_format};

/// How many choices of values are tried.
const TRIALS: u32 = 1_500;
/// How many more are tried after a counterexample, for a smaller one.
const FURTHER_TRIALS: u32 = 750;
/// How many terms one trial may evaluate, and how many all of them may.
const FUEL: (u32, u32) = (30_000, 1_500_000);

/// Values at which a goal is false.
pub struct Counterexample {
    /// The name of each variable, and its value as a term.
    pub values: Vec<(String, String)>,
}

impl fmt::Display for Counterexample {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.values.as_slice() {
            [] => write!(out, "the statement is false"),
            _ => write!(out, "counterexample:"),
        }?;
        let mut values = self.values.iter();
        values.try_for_each(|(name, value)| write!(out, "\n  {name} = {value}"))
    }
}

/// Looks for a counterexample to a goal under the assumptions of its context.
pub fn refute(context: &Context, goal: &Goal) -> Option<Counterexample> {
    let mut hypotheses = context.assumptions();
    if goal.has_vars() || hypotheses.iter().any(Term::has_vars) {
        return None;
    }
    let named = named_parameters(goal);
    let named: Vec<_> = named.iter().map(|p| (p.clone(), Term::free(p))).collect();
    let body = goal.body().replace_frees(&named);
    let claim = Thm::new(&body, Proof::from(Step::Sorry));
    let (_, premises, conclusion, _) = rule_format(&claim, false).opened();
    hypotheses.extend(premises.into_iter().map(|premise| premise.prop));
    let mut variables: Vec<Variable> = Vec::new();
    for term in hypotheses.iter().chain([&conclusion]) {
        term.collect_frees(&mut variables);
    }
    let mut sampler = Sampler::new(context, hypotheses.iter().chain([&conclusion]));
    let (mut best, mut last, mut fuel) = (None::<Vec<String>>, TRIALS, FUEL.1);
    let length = |values: &[String]| values.iter().map(|v| v.chars().count()).sum::<usize>();
    for trial in 0..if variables.is_empty() { 1 } else { TRIALS } {
        sampler.restart(trial, FUEL.0);
        if sampler.satisfy(&hypotheses) && sampler.truth(&conclusion) == Some(false) {
            let values: Vec<String> = variables.iter().map(|v| sampler.show(v)).collect();
            last = last.min(trial + FURTHER_TRIALS);
            if best
                .as_ref()
                .is_none_or(|best| length(&values) < length(best))
            {
                best = Some(values);
            }
        }
        fuel = fuel.saturating_sub(FUEL.0 - sampler.fuel());
        if trial == last || fuel == 0 {
            break;
        }
    }
    let names = variables.iter().map(|variable| variable.name().to_string());
    let values = names.zip(best?).collect();
    Some(Counterexample { values })
}
