//! The ways to join methods: `,` `|` `;` `?` `+` and `[n]`.

use super::{Setting, Tactic, only};
use crate::error::Error;
use std::iter;
use std::ops::Range;
use std::rc::Rc;
use zfprove_core::{State, States, failure};

/// How often a method may be repeated in a row.
pub(super) const REPEAT_LIMIT: usize = 5_000;

/// All ways to take `count` steps from `start`, depth first, without recursion.
pub(super) fn chain(
    start: State,
    count: usize,
    step: impl Fn(usize, &State) -> States + 'static,
) -> States {
    let mut pending = vec![only(start)];
    Box::new(iter::from_fn(move || {
        loop {
            let taken = pending.len().checked_sub(1)?;
            match pending[taken].next() {
                None => _ = pending.pop(),
                Some(state) if taken == count => return Some(state),
                Some(state) => pending.push(step(taken, &state)),
            }
        }
    }))
}

/// Runs a tactic with only some goals in view.
pub(super) fn focused(state: &State, range: Range<usize>, tactic: &Tactic) -> States {
    let outer = state.clone();
    let results = tactic(&state.focus(range.clone()));
    Box::new(results.map(move |inner| outer.unfocus(range.clone(), inner)))
}

/// Runs a tactic on each goal of a range by itself, the last first.
pub(super) fn on_each(state: &State, range: Range<usize>, tactic: Tactic) -> States {
    chain(state.clone(), range.len(), move |done, state| {
        focused(state, range.end - done - 1..range.end - done, &tactic)
    })
}

pub(super) fn sequence(tactics: Vec<Tactic>) -> Tactic {
    let tactics: Rc<[Tactic]> = tactics.into();
    Rc::new(move |state| {
        let tactics = tactics.clone();
        chain(state.clone(), tactics.len(), move |index, state| {
            tactics[index](state)
        })
    })
}

pub(super) fn alternatives(tactics: Vec<Tactic>) -> Tactic {
    Rc::new(move |state| {
        let first_success = tactics.iter().find_map(|tactic| {
            let mut results = tactic(state);
            Some(Box::new(iter::once(results.next()?).chain(results)) as States)
        });
        first_success.unwrap_or_else(failure)
    })
}

pub(super) fn optional(tactic: Tactic) -> Tactic {
    alternatives(vec![tactic, Rc::new(|state| only(state.clone()))])
}

pub(super) fn restricted(tactic: Tactic, count: usize) -> Tactic {
    Rc::new(move |state| focused(state, 0..count.min(state.goals().len()), &tactic))
}

impl Setting {
    pub(super) fn all_new(self, tactics: Vec<Tactic>) -> Tactic {
        let everywhere = |tactic: Tactic| -> Tactic {
            Rc::new(move |state| on_each(state, 0..state.goals().len(), tactic.clone()))
        };
        let mut tactics = tactics.into_iter();
        let first = tactics.next();
        restricted(
            sequence(first.into_iter().chain(tactics.map(everywhere)).collect()),
            1,
        )
    }

    /// The results are the states, after one step or more, in which the tactic fails.
    pub(super) fn repeat(self, tactic: Tactic) -> Tactic {
        Rc::new(move |state| {
            let (tactic, setting) = (tactic.clone(), self.clone());
            let mut pending = vec![tactic(state)];
            Box::new(iter::from_fn(move || {
                loop {
                    let Some(mut state) = pending.last_mut()?.next() else {
                        pending.pop();
                        continue;
                    };
                    loop {
                        if pending.len() > REPEAT_LIMIT {
                            return setting.report.abort(setting.endless()).next();
                        }
                        let mut results = tactic(&state);
                        let Some(next) = results.next() else {
                            return Some(state);
                        };
                        pending.push(results);
                        state = next;
                    }
                }
            }))
        })
    }

    pub(super) fn endless(&self) -> Error {
        Error::at(
            self.span,
            format!("this method did not end: it still applied after {REPEAT_LIMIT} repetitions"),
        )
    }
}
