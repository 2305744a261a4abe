//! The methods that call the simplifier and the classical reasoner.

use super::{Reason, Setting, Tactic, at_most};
use crate::attributes::classical_set;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::rules::{Eagerness, RuleChange, RuleSet, Rules};
use zfprove_classical as classical;
use zfprove_core::{State, States, Thm};
use zfprove_simp::{self as simp, Mode, Options};
use zfprove_syntax::Span;
use zfprove_syntax::ast::{AssumptionMode, Automatic, Change, Modifier, ModifierKind, Tool};

/// A function that rewrites one goal with given equations.
pub(crate) type Rewriter =
    fn(&State, usize, &[Thm]) -> std::result::Result<Option<State>, simp::Error>;

/// Runs a step on every goal, the last first. There is no result if it changes none.
fn on_all_goals<E>(
    state: &State,
    step: impl Fn(&State, usize) -> std::result::Result<Option<State>, E>,
) -> std::result::Result<Option<State>, E> {
    let mut changed = None;
    for index in (0..state.goals().len()).rev() {
        changed = step(changed.as_ref().unwrap_or(state), index)?.or(changed);
    }
    Ok(changed)
}

impl Context {
    /// Rewrites all goals. There is no result if none changes.
    pub(crate) fn rewrite_goals(
        &self,
        state: &State,
        equations: &[Thm],
        rewriter: Rewriter,
        span: Span,
    ) -> Result<Option<State>> {
        on_all_goals(state, |state, index| rewriter(state, index, equations))
            .map_err(|error| self.rewriting_error(span, &error))
    }

    fn modify(&mut self, modifier: &Modifier) -> Result<()> {
        let (set, change) = match modifier.kind {
            ModifierKind::Simp(change) => (RuleSet::Simp, change),
            ModifierKind::SimpOnly => {
                self.rules.simpset = self.rules.simpset.only();
                (RuleSet::Simp, Change::Add)
            }
            ModifierKind::SimpFlip => (RuleSet::Simp, Change::Delete),
            ModifierKind::Cong(change) => (RuleSet::Cong, change),
            ModifierKind::Split(change) => (RuleSet::Split, change),
            ModifierKind::Iff(change) => (RuleSet::Iff, change),
            ModifierKind::Classical(kind, safety) => (classical_set(kind, safety), Change::Add),
            ModifierKind::RuleDelete => (RuleSet::Intro(Eagerness::Safe), Change::Delete),
            ModifierKind::Typecheck(change) => (RuleSet::Typing, change),
        };
        for reference in &modifier.facts {
            for rule in self.facts(std::slice::from_ref(reference))? {
                let change = RuleChange {
                    set,
                    add: change == Change::Add,
                    rule,
                };
                self.declare(&change, reference.span)?;
                if modifier.kind == ModifierKind::SimpFlip {
                    let flipped = self.symmetric(&change.rule, reference.span)?;
                    self.declare(&RuleChange::add(set, &flipped), reference.span)?;
                }
            }
        }
        Ok(())
    }
}

impl Setting {
    pub(super) fn automatic(self, automatic: &Automatic) -> Result<Tactic> {
        let mut context = Context::clone(&self.context);
        automatic
            .modifiers
            .iter()
            .try_for_each(|modifier| context.modify(modifier))?;
        let (tool, depths, rules) = (automatic.tool, automatic.depths.clone(), context.rules);
        let mode = match automatic.mode {
            AssumptionMode::Full => Mode::Full,
            AssumptionMode::NoAsm => Mode::NoAsm,
            AssumptionMode::NoAsmSimp => Mode::NoAsmSimp,
            AssumptionMode::NoAsmUse => Mode::NoAsmUse,
            AssumptionMode::LeftToRight => Mode::AsmLr,
        };
        let reason = Reason::Because(match tool {
            Tool::Fast | Tool::Best | Tool::Blast | Tool::Force => {
                "the search found no proof of the first goal"
            }
            Tool::Simp | Tool::Clarify | Tool::Clarsimp => {
                "the method made no progress on the first goal"
            }
            Tool::SimpAll | Tool::Safe | Tool::Auto | Tool::Typecheck => {
                "the method made no progress"
            }
        });
        Ok(self.leaf(reason, move |setting, state| {
            setting.run_tool(tool, &rules, mode, &depths, state)
        }))
    }

    fn run_tool(
        &self,
        tool: Tool,
        rules: &Rules,
        mode: Mode,
        depths: &[usize],
        state: &State,
    ) -> Result<States> {
        let Rules {
            simpset, claset, ..
        } = rules;
        let state = &match tool {
            Tool::SimpAll | Tool::Safe | Tool::Auto | Tool::Typecheck => {
                self.insert_everywhere(state)
            }
            _ => self.insert_first(state),
        };
        let simplify = |state: &State, index| {
            let result = simp::simplify(state, index, simpset, Options { mode, safe: false });
            result.map_err(|error| self.rewriting_error(&error, state))
        };
        Ok(match tool {
            Tool::Simp => at_most(simplify(state, 0)?),
            Tool::SimpAll => at_most(on_all_goals(state, simplify)?),
            Tool::Typecheck => at_most(
                Some(simp::typecheck(state, simpset)).filter(|next| !next.same_goals(state)),
            ),
            Tool::Safe => at_most(classical::safe(claset, state)),
            Tool::Clarify => at_most(classical::clarify(claset, state, 0)),
            Tool::Clarsimp => at_most(classical::clarsimp(claset, simpset, state, 0)),
            Tool::Fast => classical::fast(claset, state, 0),
            Tool::Best => classical::best(claset, state, 0),
            Tool::Blast => classical::blast(claset, state, 0, depths.first().copied()),
            Tool::Force => classical::force(claset, simpset, state, 0),
            Tool::Auto => {
                let depths = depths.first().copied().zip(depths.get(1).copied());
                let first = classical::auto(claset, simpset, state, depths);
                let left = first.clone().unwrap_or_else(|| state.clone());
                let second = depths
                    .is_none()
                    .then(|| classical::finish(claset, simpset, left));
                Box::new(first.into_iter().chain(second.into_iter().flatten()))
            }
        })
    }

    fn rewriting_error(&self, error: &simp::Error, state: &State) -> Error {
        let goals = format!("goals:{}", self.context.show_goals(state));
        self.context
            .rewriting_error(self.span, error)
            .with_note(goals)
    }

    pub(super) fn rewrite(self, equations: Vec<Thm>, rewriter: Rewriter) -> Tactic {
        self.leaf(
            Reason::Because("the equations change no goal"),
            move |setting, state| {
                let state = setting.insert_everywhere(state);
                Ok(at_most(setting.context.rewrite_goals(
                    &state,
                    &equations,
                    rewriter,
                    setting.span,
                )?))
            },
        )
    }

    pub(super) fn subst(
        self,
        equations: Vec<Thm>,
        in_assumption: bool,
        occurrences: Vec<usize>,
    ) -> Tactic {
        let reason =
            Reason::Because("the left side of the equation does not occur where it was looked for");
        self.leaf(reason, move |setting, state| {
            Ok(simp::subst(
                &setting.insert_first(state),
                0,
                &equations,
                in_assumption,
                &occurrences,
            ))
        })
    }

    pub(super) fn split(self, rules: Vec<Thm>) -> Tactic {
        self.leaf(
            Reason::Because("the first goal has nothing that the rules split"),
            move |setting, state| {
                let result = simp::split(&setting.insert_first(state), 0, &rules);
                Ok(at_most(result.map_err(|malformed| {
                    Error::at(setting.span, malformed.to_string())
                })?))
            },
        )
    }
}
