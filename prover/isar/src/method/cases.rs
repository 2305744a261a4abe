//! The method `cases`, and the named cases that it and `induct` leave for the proof.

use super::basic::apply;
use super::tactics::sets_of;
use super::{Reason, Setting, Tactic, only};
use crate::attributes::slots_of;
use crate::error::{Error, Result};
use crate::facts::counted;
use crate::library::Rule;
use crate::rules::Rules;
use std::iter;
use zfprove_core::{
    Constant, Goal, Head, Id, State, States, Symbol, Tags, Term, Thm, Type, Variable, fol,
};
use zfprove_syntax::ast::{Induction, InductionRule, Name, Resolution};

/// What the command `case` fixes and assumes.
pub(crate) struct Case {
    pub(crate) name: Symbol,
    pub(crate) params: Vec<Variable>,
    /// The assumptions that come from the rule.
    pub(crate) hyps: Vec<Term>,
    /// Which of those are induction hypotheses.
    pub(crate) inductive: Vec<usize>,
    /// The assumptions that come from the goal.
    pub(crate) prems: Vec<Term>,
    pub(crate) conclusion: Term,
}

impl Case {
    /// The case of a goal, without the parameters and hypotheses that it has from `parent`.
    pub(super) fn of(name: Symbol, goal: &Goal, parent: (usize, usize)) -> Case {
        Case {
            name,
            params: goal.params[parent.0..].to_vec(),
            hyps: goal.hypotheses[parent.1..]
                .iter()
                .map(|h| h.prop.clone())
                .collect(),
            inductive: Vec::new(),
            prems: Vec::new(),
            conclusion: goal.conclusion.clone(),
        }
    }
}

/// The name of the case at `index`. Cases without one are numbered.
pub(super) fn case_name(tags: &Tags, index: usize) -> Symbol {
    tags.case_names
        .get(index)
        .copied()
        .unwrap_or_else(|| Symbol::new(&(index + 1).to_string()))
}

/// The set that a proposition asserts membership in, or else its predicate.
pub(super) fn subject(prop: &Term) -> Option<Constant> {
    match fol::asserted(prop, *fol::MEM) {
        Some([_, set]) => set.head_constant(),
        None => fol::as_formula(prop)?.head_constant(),
    }
}

/// Finds the rule that is declared for a set.
pub(super) type Declared = fn(&Rules, Constant) -> Option<&Thm>;

/// A declared rule consumes its first premise unless it says otherwise.
pub(crate) fn consuming(rule: &Thm) -> Thm {
    let consumes = rule.tags().consumes.or(Some(1));
    rule.with_tags(Tags {
        consumes,
        ..rule.tags().clone()
    })
}

impl Setting {
    /// The rule that the arguments choose, or else the one for the set of the first chained fact.
    pub(super) fn chosen_rule(
        &self,
        arguments: &Induction,
        declared: Declared,
    ) -> Result<Option<Thm>> {
        let rules = &self.context.rules;
        match &arguments.rule {
            Some(InductionRule::Rule(references)) if let [reference] = references.as_slice() => {
                self.context.fact(reference).map(Some)
            }
            Some(InductionRule::Set(names)) if let [name] = names.as_slice() => {
                let missing = || {
                    Error::at(
                        name.span,
                        format!("no rule for this method is declared for `{}`", name.text),
                    )
                };
                declared(rules, self.context.constant(name)?)
                    .map(consuming)
                    .map(Some)
                    .ok_or_else(missing)
            }
            Some(_) => Err(Error::at(
                self.span,
                "choose one rule, by `rule: name` or by `set: name`",
            )),
            None => Ok(self
                .facts
                .first()
                .and_then(|fact| declared(rules, subject(fact.conclusion())?))
                .map(consuming)),
        }
    }

    /// Takes the first chained fact as the rule, if it lists cases as those of `consider` do.
    fn take_considered(&mut self) -> Option<Thm> {
        let (first, rest) = self.facts.split_first()?;
        let thesis = fol::as_formula(first.conclusion())?.as_head();
        let rule = matches!(thesis, Some(Head::Slot(..))).then(|| first.clone())?;
        self.facts = rest.into();
        Some(rule)
    }

    pub(super) fn cases(mut self, arguments: &Induction) -> Result<Tactic> {
        let chosen = self.chosen_rule(arguments, Rules::cases_rule)?;
        let chosen =
            chosen.or_else(|| arguments.terms.is_empty().then(|| self.take_considered())?);
        let arguments = arguments.clone();
        let reason =
            Reason::Because("the rule for case analysis does not fit the goal and the facts");
        Ok(self.leaf(reason, move |setting, state| {
            let start = Id::fresh();
            let groups = setting.read_groups(&arguments, state)?;
            let first = groups.first().and_then(|group| group.first()?.clone());
            let explicit = arguments.rule.is_some();
            let (rule, resolution) = match (&chosen, &first) {
                (_, Some(term)) if term.ty() == Type::O && !explicit => (
                    setting
                        .context
                        .library_rule(Rule::CaseSplit, setting.span)?,
                    Resolution::Rule,
                ),
                (Some(rule), _) => (rule.clone(), Resolution::Rule),
                (None, Some(term)) => return setting.cases_by_assumption(state, term),
                (None, None) => (
                    setting
                        .context
                        .library_rule(Rule::CaseSplit, setting.span)?,
                    Resolution::Rule,
                ),
            };
            let mut values = vec![None; rule.variables().len()];
            for (group, premise) in groups.iter().zip(rule.premises()) {
                setting.assign(&rule, &slots_of(premise), group, &mut values)?;
            }
            let consumed = rule.tags().consumes.unwrap_or(0).min(setting.facts.len());
            Ok(setting.analyse(state, &rule.instance(start, &values), resolution, consumed))
        }))
    }

    fn cases_by_assumption(&self, state: &State, term: &Term) -> Result<States> {
        let inserted = self.insert_first(state);
        let rule =
            sets_of(&inserted.goals()[0], term).find_map(|set| self.context.rules.cases_rule(set));
        let rule = rule.map(consuming).ok_or_else(|| {
            Error::at(
                self.span,
                format!(
                    "no rule for case analysis on `{}` is known",
                    self.context.show(term)
                ),
            )
            .with_help("chain a fact such as `n ∈ nat` into the method, or give `rule:`")
        })?;
        let mut values = vec![None; rule.variables().len()];
        self.assign(
            &rule,
            &slots_of(&rule.premises()[0]),
            &[Some(term.clone())],
            &mut values,
        )?;
        Ok(self.analyse(
            state,
            &rule.instance(Id::fresh(), &values),
            Resolution::Erule,
            0,
        ))
    }

    pub(super) fn coinduct(self, arguments: &Induction) -> Result<Tactic> {
        let (chosen, arguments) = (
            self.chosen_rule(arguments, |rules, set| rules.coinduct.get(&set))?,
            arguments.clone(),
        );
        let reason =
            Reason::Because("the rule for coinduction does not fit the goal and the facts");
        Ok(self.leaf(reason, move |setting, state| {
            let start = Id::fresh();
            let declared = subject(&state.goals()[0].conclusion)
                .and_then(|set| setting.context.rules.coinduct.get(&set));
            let missing = || {
                Error::at(
                    setting.span,
                    "the goal is no membership of a coinductive set",
                )
            };
            let rule = chosen
                .clone()
                .or(declared.map(consuming))
                .ok_or_else(missing)?;
            let mut values = vec![None; rule.variables().len()];
            for group in setting.read_groups(&arguments, state)? {
                setting.assign(&rule, &slots_of(rule.conclusion()), &group, &mut values)?;
            }
            let consumed = rule.tags().consumes.unwrap_or(0).min(setting.facts.len());
            Ok(setting.analyse(
                state,
                &rule.instance(start, &values),
                Resolution::Rule,
                consumed,
            ))
        }))
    }

    /// The terms among the arguments, read inside the first goal.
    pub(super) fn read_groups(
        &self,
        arguments: &Induction,
        state: &State,
    ) -> Result<Vec<Vec<Option<Term>>>> {
        let context = self.context.inside(&state.goals()[0]);
        let read = |term: &Option<zfprove_syntax::ast::InductionTerm>| {
            term.as_ref()
                .map(|term| context.read_known(&term.term))
                .transpose()
        };
        arguments
            .terms
            .iter()
            .map(|group| group.iter().map(read).collect())
            .collect()
    }

    /// Gives the first of `slots` the values `terms`.
    pub(super) fn assign(
        &self,
        rule: &Thm,
        slots: &[usize],
        terms: &[Option<Term>],
        values: &mut [Option<Term>],
    ) -> Result<()> {
        if terms.len() > slots.len() {
            let message = format!(
                "{} for a rule with {}",
                counted(terms.len(), "term"),
                counted(slots.len(), "variable")
            );
            return Err(self.context.unsuitable(rule, self.span, message));
        }
        for (&slot, term) in iter::zip(slots, terms) {
            let (name, ty) = rule.variables()[slot];
            if let Some(term) = term.as_ref().filter(|term| term.ty() != ty) {
                let message = format!(
                    "`{}` has type {}, but the rule's `?{name}` has type {ty}",
                    self.context.show(term),
                    term.ty()
                );
                return Err(self.context.unsuitable(rule, self.span, message));
            }
            values[slot] = term.clone();
        }
        Ok(())
    }

    /// Meets the first premises by `consumed` facts, inserts the other facts, and applies the rule.
    fn analyse(
        &self,
        state: &State,
        rule: &Thm,
        resolution: Resolution,
        consumed: usize,
    ) -> States {
        let (major, minor) = self.facts.split_at(consumed);
        let state = state.insert(0, minor, false);
        let (tags, report) = (rule.tags().clone(), self.report.clone());
        let count = rule
            .premises()
            .len()
            .saturating_sub(tags.consumes.unwrap_or(0));
        let (goal, others) = (&state.goals()[0], state.goals().len() - 1);
        let parent = (
            goal.params.len(),
            goal.hypotheses
                .len()
                .saturating_sub(usize::from(resolution == Resolution::Erule)),
        );
        let rules = rule.compose(&major.iter().cloned().map(Some).collect::<Vec<_>>());
        let results = rules.flat_map(move |rule| apply(&state, resolution, &rule, Vec::new()));
        Box::new(results.inspect(move |state| {
            let new = &state.goals()[..state.goals().len() - others];
            let cases = new[new.len().saturating_sub(count)..].iter().enumerate();
            report.cases.replace(
                cases
                    .map(|(index, goal)| Case::of(case_name(&tags, index), goal, parent))
                    .collect(),
            );
        }))
    }

    pub(super) fn goal_cases(self, names: &[Name]) -> Tactic {
        let case_names = names.iter().map(|name| Symbol::new(&name.text)).collect();
        let tags = Tags {
            consumes: None,
            case_names,
        };
        self.leaf(Reason::Fails, move |setting, state| {
            let state = setting.insert_everywhere(state);
            let cases = state.goals().iter().enumerate();
            setting.report.cases.replace(
                cases
                    .map(|(index, goal)| Case::of(case_name(&tags, index), goal, (0, 0)))
                    .collect(),
            );
            Ok(only(state))
        })
    }
}
