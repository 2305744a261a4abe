//! Proves that the conclusion of a rule lies within the bound.

use super::Hints;
use crate::backchain::{close, prove_by};
use crate::fact::{Fact, Library};
use zfprove_classical::{Kind, Safety, force};
use zfprove_core::{State, Strength, Term, Thm};
use zfprove_isar::{Error, Result};
use zfprove_simp::unfold_goal;
use zfprove_syntax::Span;

/// An elimination rule may apply to what it leaves.
const MOST_ELIMINATIONS: usize = 200;

/// The rules with which the bound is proved.
pub struct Typing {
    library: Library,
    hints: Hints,
    intros: Vec<Thm>,
    elims: Vec<Thm>,
}

impl Typing {
    pub fn new(library: &Library, hints: &Hints) -> Result<Typing> {
        Ok(Typing {
            intros: [library.rules("pair.SigmaI")?, &hints.type_intros].concat(),
            elims: [library.rules("pair.SigmaE2")?, &hints.type_elims].concat(),
            library: library.clone(),
            hints: hints.clone(),
        })
    }

    /// Proves `⟦premises⟧ ⟹ element ∈ bound`: by the hints, and else by all declared rules too.
    pub fn prove(&self, prop: &Term, span: Span) -> Result<Fact> {
        prove_by(prop, |state| {
            let unfolded = unfold_goal(&state, 0, &self.hints.con_defs).ok().flatten();
            let forms = || unfolded.iter().chain([&state]);
            let by_hints = |state: &State| close(self.eliminated(state.clone()), &self.intros).ok();
            (forms().find_map(by_hints))
                .or_else(|| forms().find_map(|state| close(state.clone(), &self.intros).ok()))
                .or_else(|| forms().find_map(|state| self.by_force(state)))
                .ok_or_else(|| self.explain(&state, span))
        })
    }

    fn eliminated(&self, mut state: State) -> State {
        let mut index = 0;
        for _ in 0..MOST_ELIMINATIONS {
            let eliminate = |rule| state.eliminate(index, rule, Strength::Match).next();
            match self.elims.iter().find_map(eliminate) {
                Some(next) => state = next,
                None if index + 1 < state.goals().len() => index += 1,
                None => break,
            }
        }
        state
    }

    fn by_force(&self, state: &State) -> Option<State> {
        let mut rules = self.library.context.hurried().rules().clone();
        for (hints, kind) in [
            (&self.hints.type_intros, Kind::Intro),
            (&self.hints.type_elims, Kind::Elim),
        ] {
            for hint in hints {
                _ = rules.claset.add(hint, kind, Safety::Unsafe);
            }
        }
        force(&rules.claset, &rules.simpset, state, 0).next()
    }

    fn explain(&self, state: &State, span: Span) -> Error {
        Error::at(span, "this rule is not known to stay within the bound")
            .with_note(format!("goals:{}", self.library.context.show_goals(state)))
            .with_help(
                "name lemmas that prove this after `type_intros` or `type_elims`, add a \
                premise that says where a variable lies, or choose a larger bound",
            )
    }
}
