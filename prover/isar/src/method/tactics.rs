//! The `_tac` methods, whose terms may mention the parameters of the goal.

use super::basic::{apply, apply_any};
use super::combinators::{chain, on_each};
use super::{Reason, Setting, Tactic, only};
use crate::attributes::slots_of;
use crate::context::Context;
use crate::display::named_parameters;
use crate::error::{Error, Result};
use crate::facts::counted;
use crate::library::Rule;
use std::rc::Rc;
use zfprove_core::unify::unify;
use zfprove_core::{
    Constant, Goal, Hypothesis, Proof, State, States, Symbol, Term, Thm, Type, failure, fol,
};
use zfprove_syntax::ast::{self, GoalSelector, InstantiatedRules, Name, Resolution, Text};

impl Context {
    /// The context in which the parameters and the unknowns of a goal have their names.
    pub fn inside(&self, goal: &Goal) -> Context {
        let mut context = self.clone();
        named_parameters(goal)
            .iter()
            .for_each(|param| context.name_variable(param));
        let mut unknowns = Vec::new();
        goal.terms()
            .for_each(|term| term.collect_vars(&mut unknowns));
        for unknown in unknowns {
            context
                .bindings
                .entry(unknown.name())
                .or_insert(Term::var(&unknown));
        }
        context
    }
}

/// The constants at the heads of the sets that the hypotheses put `element` in.
pub(super) fn sets_of<'g>(
    goal: &'g Goal,
    element: &'g Term,
) -> impl Iterator<Item = Constant> + 'g {
    let memberships = goal
        .hypotheses
        .iter()
        .filter_map(|h| fol::asserted(&h.prop, *fol::MEM));
    memberships
        .filter(move |[member, _]| member == element)
        .filter_map(|[_, set]| set.head_constant())
}

/// Replaces the first goal by one that states the same in another way.
fn restate(state: &State, goal: Goal) -> State {
    state.refine(0, goal.proof(), vec![goal])
}

impl Setting {
    pub(super) fn tactic(self, selector: GoalSelector, tactic: &ast::Tactic) -> Result<Tactic> {
        let setting = self.clone();
        let tactic = match tactic.clone() {
            ast::Tactic::Rule(resolution, given) => self.rule_tac(resolution, given)?,
            ast::Tactic::Cut(given) => self.cut_tac(given)?,
            ast::Tactic::Subgoal(texts, fixes) => self
                .on_goal(Reason::Fails, move |context, state| {
                    subgoal_tac(context, state, &texts, &fixes)
                }),
            ast::Tactic::Thin(text, fixes) => {
                let reason = Reason::Because("no assumption of the first goal has this form");
                self.on_goal(reason, move |context, state| {
                    Ok(thin_tac(
                        state,
                        context.read_instance(&text, Some(Type::PROP), &fixes)?,
                    ))
                })
            }
            ast::Tactic::Case(text, rule) => self.datatype_tac(text, rule, false)?,
            ast::Tactic::Induct(text, rule) => self.datatype_tac(text, rule, true)?,
            ast::Tactic::Rename(names) => self.leaf(Reason::Fails, move |setting, state| {
                setting.rename_tac(state, &names)
            }),
            ast::Tactic::Rotate(count) => self.leaf(Reason::Fails, move |setting, state| {
                let state = setting.insert_first(state);
                let mut hypotheses = state.goals()[0].hypotheses.clone();
                let count = count.rem_euclid(hypotheses.len().max(1) as isize);
                hypotheses.rotate_left(count as usize);
                Ok(only(restate(
                    &state,
                    state.goals()[0].with_hypotheses(hypotheses),
                )))
            }),
        };
        let GoalSelector::Range(interval) = selector else {
            return Ok(tactic);
        };
        Ok(Rc::new(move |state| {
            let count = state.goals().len();
            match (interval.first, interval.last.unwrap_or(count)) {
                (first @ 1.., last) if last <= count => {
                    on_each(state, first - 1..last, tactic.clone())
                }
                _ => setting.report.abort(Error::at(
                    setting.span,
                    format!("there is no such goal among {}", counted(count, "goal")),
                )),
            }
        }))
    }

    /// A tactic that reads terms inside the first goal, once the chained facts are in it.
    fn on_goal(
        self,
        reason: Reason,
        run: impl Fn(&Context, &State) -> Result<States> + 'static,
    ) -> Tactic {
        self.leaf(reason, move |setting, state| {
            let state = setting.insert_first(state);
            let context = setting.context.inside(&state.goals()[0]);
            run(&context, &state)
                .map_err(|error| error.with_note(format!("goals:{}", context.show_goals(&state))))
        })
    }

    fn single_rule(&self, given: &InstantiatedRules) -> Result<Thm> {
        match given.rules.as_slice() {
            [reference] => self.context.fact(reference),
            _ => Err(Error::at(
                self.span,
                "an instantiation is for exactly one rule",
            )),
        }
    }

    fn rule_tac(self, resolution: Resolution, given: InstantiatedRules) -> Result<Tactic> {
        let rules: Rc<[Thm]> = self.context.facts(&given.rules)?.into();
        let reason = Reason::Rules(rules.clone(), resolution != Resolution::Rule);
        if given.instantiations.is_empty() {
            return Ok(self.leaf(reason, move |setting, state| {
                Ok(apply_any(
                    &setting.insert_first(state),
                    resolution,
                    rules.clone(),
                    &[],
                ))
            }));
        }
        let rule = self.single_rule(&given)?;
        Ok(self.on_goal(reason, move |context, state| {
            let texts = context.by_name(&rule, &given.instantiations)?;
            Ok(apply(
                state,
                resolution,
                &rule,
                context.read_values(&rule, &texts, &given.fixes, false)?,
            ))
        }))
    }

    fn cut_tac(self, given: InstantiatedRules) -> Result<Tactic> {
        if given.instantiations.is_empty() {
            // The main goal stays first, and the premises of the rules follow it.
            let cut = |rule: &Thm| {
                rule.elim_format_at(Type::PROP)
                    .rotated(rule.premises().len())
            };
            let rules: Rc<[Thm]> = self.context.facts(&given.rules)?.iter().map(cut).collect();
            return Ok(self.leaf(Reason::Fails, move |setting, state| {
                let rules = rules.clone();
                Ok(chain(
                    setting.insert_first(state),
                    rules.len(),
                    move |index, state| state.resolve(0, &rules[index]),
                ))
            }));
        }
        let rule = self.single_rule(&given)?;
        Ok(self.on_goal(Reason::Fails, move |context, state| {
            let texts = context.by_name(&rule, &given.instantiations)?;
            let values = context.read_values(&rule, &texts, &given.fixes, false)?;
            Ok(apply(
                state,
                Resolution::Rule,
                &rule.elim_format_at(Type::PROP),
                values,
            ))
        }))
    }

    /// `case_tac` and `induct_tac`.
    fn datatype_tac(
        self,
        text: Text,
        rule: Option<Box<ast::Fact>>,
        inducting: bool,
    ) -> Result<Tactic> {
        let chosen = rule
            .map(|reference| self.context.fact(&reference))
            .transpose()?;
        let reason = Reason::Because("the datatype's rule does not apply to the first goal");
        Ok(self.on_goal(reason, move |context, state| {
            let term = context.read_instance(&text, None, &[])?;
            if term.ty() == Type::O && !inducting && chosen.is_none() {
                let rule = context.library_rule(Rule::CaseSplit, text.span)?;
                return Ok(apply(state, Resolution::Rule, &rule, vec![Some(term)]));
            }
            let declared = sets_of(&state.goals()[0], &term).find_map(|set| {
                match context.environment.datatype(set) {
                    Some(datatype) => Some(if inducting {
                        &datatype.induct
                    } else {
                        &datatype.cases
                    }),
                    None if inducting => context.rules.induction_rule(set),
                    None => context.rules.cases_rule(set),
                }
            });
            let rule = chosen.as_ref().or(declared).ok_or_else(|| {
                Error::at(
                    text.span,
                    format!(
                        "no assumption says that `{}` is in a datatype",
                        context.show(&term)
                    ),
                )
            })?;
            let slot = rule
                .premises()
                .first()
                .and_then(|major| slots_of(major).first().copied());
            let Some(slot) = slot.filter(|slot| rule.variables()[*slot].1 == term.ty()) else {
                return Ok(failure());
            };
            let mut values = vec![None; slot];
            values.push(Some(term));
            Ok(apply(state, Resolution::Erule, rule, values))
        }))
    }

    fn rename_tac(&self, state: &State, names: &[Name]) -> Result<States> {
        let state = self.insert_first(state);
        let mut goal = state.goals()[0].with_hypotheses(state.goals()[0].hypotheses.clone());
        let Some(kept) = goal.params.len().checked_sub(names.len()) else {
            let (names, params) = (
                counted(names.len(), "name"),
                counted(goal.params.len(), "parameter"),
            );
            return Err(Error::at(
                self.span,
                format!("{names} for a goal with {params}"),
            ));
        };
        for (param, name) in goal.params[kept..].iter_mut().zip(names) {
            *param = param.renamed(Symbol::new(&name.text));
        }
        Ok(only(restate(&state, goal)))
    }
}

fn subgoal_tac(
    context: &Context,
    state: &State,
    texts: &[Text],
    fixes: &[ast::Variable],
) -> Result<States> {
    let mut state = state.clone();
    for text in texts {
        let goal = state.goals()[0].clone();
        let lemma = Hypothesis::fresh(context.read_instance(text, Some(Type::PROP), fixes)?);
        let (side, evidence) = goal.subgoal(&lemma.prop);
        let main = goal.with_hypotheses(goal.hypotheses.iter().chain([&lemma]).cloned().collect());
        state.fill(
            0,
            Proof::have(lemma, evidence, main.proof()),
            vec![main, side],
        );
    }
    Ok(only(state))
}

fn thin_tac(state: &State, pattern: Term) -> States {
    state.for_each_hypothesis(0, move |state, position| {
        let goal = &state.goals()[0];
        let mut hypotheses = goal.hypotheses.clone();
        let unifier = unify(vec![(pattern.clone(), hypotheses.remove(position).prop)]).next();
        super::at_most(unifier.and_then(|unifier| {
            restate(state, goal.with_hypotheses(hypotheses)).instantiate(unifier)
        }))
    })
}
