//! The methods that take single steps with rules and facts.

use super::combinators::{REPEAT_LIMIT, chain};
use super::{Reason, Setting, Tactic, at_most, only};
use crate::error::{Error, Result};
use crate::library::Rule;
use std::iter;
use std::rc::Rc;
use zfprove_core::unify::unify;
use zfprove_core::{Proof, State, States, Strength, Term, Thm, Type, Usage, failure, meta};
use zfprove_syntax::ast::{Fact, Resolution};

/// How deeply `assumption` follows hypotheses that are rules.
const RULE_DEPTH: usize = 2;

/// Closes a goal by a hypothesis, or by reflexivity of `≡`.
fn assumption(state: &State, index: usize) -> States {
    let later = state.clone();
    let reflexive = iter::once_with(move || {
        let [left, right] = meta::as_equiv(&later.goals().get(index)?.conclusion)?;
        let unifier = unify(vec![(left.clone(), right.clone())]).next()?;
        later
            .refine(index, Proof::reflexive(left.clone()), Vec::new())
            .instantiate(unifier)
    });
    Box::new(
        state
            .assume(index)
            .chain(state.assume_rule(index, RULE_DEPTH))
            .chain(reflexive.flatten()),
    )
}

/// Closes the goals at these positions, which must ascend, by assumption.
pub(crate) fn close_by_assumptions(state: State, positions: Vec<usize>) -> States {
    chain(state, positions.len(), move |closed, state| {
        assumption(state, positions[closed] - closed)
    })
}

/// Closes the first goal by a fact whose premises are among the hypotheses.
pub(crate) fn close_by_fact(state: &State, fact: &Thm) -> States {
    let premises = fact.premises().len();
    let results = state.resolve(0, fact);
    Box::new(results.flat_map(move |state| close_by_assumptions(state, (0..premises).collect())))
}

/// Applies one rule to the first goal, with values for some of its variables.
pub(super) fn apply(
    state: &State,
    resolution: Resolution,
    rule: &Thm,
    given: Vec<Option<Term>>,
) -> States {
    let (rule, usage): (Thm, fn(usize) -> Usage) = match resolution {
        Resolution::Rule => {
            return state.apply_rule(0, rule, &given, Usage::Intro, Strength::Unify);
        }
        _ if rule.premises().is_empty() => return failure(),
        Resolution::Erule => (rule.clone(), Usage::Elim),
        Resolution::Drule => (rule.elim_format_at(Type::PROP), Usage::Elim),
        Resolution::Frule => (rule.elim_format_at(Type::PROP), Usage::ElimKeeping),
    };
    state.for_each_hypothesis(0, move |state, position| {
        state.apply_rule(0, &rule, &given, usage(position), Strength::Unify)
    })
}

/// Applies each rule in turn to the first goal, once the facts have met its first premises.
pub(super) fn apply_any(
    state: &State,
    resolution: Resolution,
    rules: Rc<[Thm]>,
    facts: &[Thm],
) -> States {
    let (state, facts) = (
        state.clone(),
        facts.iter().cloned().map(Some).collect::<Vec<_>>(),
    );
    let rules = (0..rules.len()).flat_map(move |index| match facts.is_empty() {
        true => Box::new(iter::once(rules[index].clone())),
        false => rules[index].compose(&facts),
    });
    Box::new(rules.flat_map(move |rule| apply(&state, resolution, &rule, Vec::new())))
}

impl Setting {
    pub(super) fn rule(
        self,
        resolution: Resolution,
        assumptions: usize,
        references: &[Fact],
    ) -> Result<Tactic> {
        if references.is_empty() {
            return match resolution {
                Resolution::Rule => Ok(self.standard(Vec::new())),
                _ => Err(Error::at(self.span, "this method needs the name of a rule")),
            };
        }
        let rules: Rc<[Thm]> = self.context.facts(references)?.into();
        let reason = Reason::Rules(rules.clone(), resolution != Resolution::Rule);
        Ok(self.leaf(reason, move |setting, state| {
            let results = apply_any(state, resolution, rules.clone(), &setting.facts);
            Ok(Box::new(results.flat_map(move |state| {
                chain(state, assumptions, |_, state| state.assume(0))
            })))
        }))
    }

    /// One step with a declared rule, other than those `excluded`.
    pub(super) fn standard(self, excluded: Vec<Thm>) -> Tactic {
        let reason = Reason::Because("no declared rule fits the goal and the facts");
        self.leaf(reason, move |setting, state| {
            let mut rules = setting
                .context
                .rules
                .claset
                .single_step_rules(&setting.facts, &state.goals()[0]);
            rules.retain(|rule| !excluded.iter().any(|other| other.same_statement(rule)));
            Ok(apply_any(
                state,
                Resolution::Rule,
                rules.into(),
                &setting.facts,
            ))
        })
    }

    pub(super) fn this(self) -> Tactic {
        let reason = Reason::Because("the current facts do not prove the goal as they stand");
        self.leaf(reason, |setting, state| {
            let facts = setting.facts.clone();
            Ok(chain(state.clone(), facts.len(), move |index, state| {
                state.resolve(0, &facts[index])
            }))
        })
    }

    pub(super) fn assumption(self) -> Tactic {
        let reason = Reason::Because("no assumption is the conclusion of the goal");
        self.leaf(reason, |setting, state| match &*setting.facts {
            [] => Ok(assumption(state, 0)),
            [fact] => Ok(close_by_fact(state, fact)),
            _ => Err(Error::at(
                setting.span,
                "`assumption` takes at most one chained fact",
            )),
        })
    }

    pub(super) fn contradiction(self) -> Result<Tactic> {
        let rule = self.context.library_rule(Rule::NotE, self.span)?;
        let rules: Rc<[Thm]> = Rc::new([rule.clone(), rule.rotated(1)]);
        let reason = Reason::Because("no formula is known together with its negation");
        Ok(self.leaf(reason, move |setting, state| {
            let open = 2usize.saturating_sub(setting.facts.len());
            let results = apply_any(state, Resolution::Rule, rules.clone(), &setting.facts);
            Ok(Box::new(results.flat_map(move |state| {
                close_by_assumptions(state, (0..open).collect())
            })))
        }))
    }

    pub(super) fn fact(self, given: Vec<Thm>) -> Tactic {
        let reason = Reason::Because("no fact states the goal");
        self.leaf(reason, move |setting, state| {
            let known = setting.context.known.iter().rev().cloned();
            let facts: Vec<Thm> = if given.is_empty() {
                known.collect()
            } else {
                given.clone()
            };
            let state = setting.insert_first(state);
            Ok(Box::new(
                facts
                    .into_iter()
                    .flat_map(move |fact| close_by_fact(&state, &fact)),
            ))
        })
    }

    /// `intro` and `elim`: the rules on the first goal and on all that comes of it.
    pub(super) fn exhaustively(self, rules: Vec<Thm>, eliminating: bool) -> Tactic {
        let reason = Reason::Rules(rules.as_slice().into(), eliminating);
        self.leaf(reason, move |setting, state| {
            let (mut state, others) = (setting.insert_first(state), state.goals().len() - 1);
            let (mut index, mut steps) = (0, 0);
            while index + others < state.goals().len() {
                let step = |rule| match eliminating {
                    true => state.eliminate(index, rule, Strength::Match).next(),
                    false => state
                        .apply_rule(index, rule, &[], Usage::Intro, Strength::Match)
                        .next(),
                };
                match rules.iter().find_map(step) {
                    Some(_) if steps == REPEAT_LIMIT => return Err(setting.endless()),
                    Some(next) => (state, steps) = (next, steps + 1),
                    None => index += 1,
                }
            }
            Ok(if steps > 0 { only(state) } else { failure() })
        })
    }

    pub(super) fn hypsubst(self) -> Tactic {
        let reason =
            Reason::Because("no assumption equates a variable with a term that is free of it");
        self.leaf(reason, |setting, state| {
            Ok(at_most(zfprove_classical::hypsubst(
                &setting.insert_first(state),
                0,
            )))
        })
    }
}
