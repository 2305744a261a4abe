//! Saying why a method gave no result.

use crate::context::Context;
use crate::display::named_parameters;
use crate::error::Error;
use std::rc::Rc;
use zfprove_core::{State, Term, Thm};
use zfprove_syntax::Span;

/// At most this many rules are shown beside a goal that none of them fits.
const MOST_RULES: usize = 4;

#[derive(Clone)]
pub(super) enum Reason {
    Fails,
    NoGoal,
    /// None of the rules applies. With `true`, they were to meet a hypothesis.
    Rules(Rc<[Thm]>, bool),
    Because(&'static str),
}

/// A failure, kept unprinted because backtracking discards most of them.
pub(super) struct Complaint {
    pub(super) span: Span,
    pub(super) reason: Reason,
    pub(super) state: State,
    pub(super) facts: Rc<[Thm]>,
}

impl Complaint {
    pub(super) fn explain(&self, context: &Context) -> Error {
        let mut error = match &self.reason {
            Reason::Fails => Error::at(self.span, "the method failed"),
            Reason::NoGoal => return Error::at(self.span, "no goal is left for this method"),
            Reason::Because(reason) => Error::at(self.span, *reason),
            Reason::Rules(rules, eliminating) => self.misfit(context, rules, *eliminating),
        };
        if !self.facts.is_empty() {
            error = error.with_note(format!("using:{}", context.show_thms(&self.facts)));
        }
        error.with_note(format!("goals:{}", context.show_goals(&self.state)))
    }

    fn misfit(&self, context: &Context, rules: &[Thm], eliminating: bool) -> Error {
        let message = if rules.len() == 1 {
            "the rule does not apply"
        } else {
            "none of the rules applies"
        };
        let mut error = Error::at(self.span, message);
        for rule in rules.iter().take(MOST_RULES) {
            error = error.with_note(match rule.premises().first() {
                _ if !self.facts.is_empty() => format!("the rule is {}", context.show_thm(rule)),
                Some(major) if eliminating => format!(
                    "the rule needs an assumption {}",
                    context.show_part(rule, major)
                ),
                None if eliminating => format!(
                    "the rule has no premise to meet an assumption: {}",
                    context.show_thm(rule)
                ),
                _ => format!(
                    "the rule concludes {}",
                    context.show_part(rule, rule.conclusion())
                ),
            });
        }
        match self.state.goals().first().filter(|_| !eliminating) {
            Some(goal) => {
                let named = named_parameters(goal).into_iter();
                let named: Vec<_> = named
                    .map(|param| (param.clone(), Term::free(&param)))
                    .collect();
                error.with_note(format!(
                    "the goal concludes {}",
                    context.show(&goal.conclusion.replace_frees(&named))
                ))
            }
            None => error,
        }
    }
}
