//! The method `induct`.
//!
//! The whole goal, hypotheses included, becomes one formula for the rule's predicate to stand for.
//! In each case, the instances of that formula are turned back into hypotheses and a conclusion.

use super::cases::{Case, case_name, consuming, subject};
use super::tactics::sets_of;
use super::{Reason, Setting, Tactic, at_most};
use crate::attributes::slots_of;
use crate::error::{Error, Result};
use crate::library::Rule;
use crate::object_logic::{Shape, atomize};
use crate::rules::Rules;
use std::iter;
use zfprove_core::unify::{Equation, Unifier, unify};
use zfprove_core::{
    Goal, Head, Hypothesis, Opened, Proof, State, Symbol, Term, Thm, Type, Variable, fol, meta,
};
use zfprove_syntax::ast::Induction;

/// An induction rule at unknowns, with its first premises met.
struct Instance {
    rule: Thm,
    values: Vec<Term>,
    /// What makes the consumed premises equal to their facts.
    equations: Vec<Equation>,
    consumed: Vec<Proof>,
    /// The hypotheses of the goal that no premise has consumed.
    hypotheses: Vec<Hypothesis>,
}

/// The goal as one formula.
struct Statement {
    formula: Term,
    shape: Shape,
    /// The arguments and premises that take the lifted formula back to the goal's conclusion.
    general: Vec<Term>,
    premises: Vec<Proof>,
    /// What could not go into the formula, and stays in every case.
    params: Vec<Variable>,
    hypotheses: Vec<Hypothesis>,
}

/// `variable ≡ term` among the arguments.
type Naming = (Variable, Term);

impl Setting {
    pub(super) fn induct(self, arguments: &Induction) -> Result<Tactic> {
        let (chosen, arguments) = (
            self.chosen_rule(arguments, Rules::induction_rule)?,
            arguments.clone(),
        );
        if arguments.terms.len() > 1 || arguments.arbitrary.len() > 1 {
            let error = Error::at(self.span, "`induct` proves one statement at a time");
            return Err(error.with_help("state a conjunction, and apply the `mutual_induct` rule"));
        }
        let reason = Reason::Because("the induction rule does not fit the goal and the facts");
        Ok(self.leaf(reason, move |setting, state| {
            let terms = setting.read_groups(&arguments, state)?.concat();
            let rule = match &chosen {
                Some(rule) => rule.clone(),
                None => setting.rule_from_assumptions(state, &terms)?,
            };
            Ok(at_most(
                setting.induction(state, &rule, &terms, &arguments)?,
            ))
        }))
    }

    fn rule_from_assumptions(&self, state: &State, terms: &[Option<Term>]) -> Result<Thm> {
        let state = self.insert_first(state);
        let goal = &state.goals()[0];
        let mut sets: Vec<_> = terms
            .iter()
            .flatten()
            .flat_map(|term| sets_of(goal, term))
            .collect();
        sets.extend(
            goal.hypotheses
                .first()
                .and_then(|hypothesis| subject(&hypothesis.prop)),
        );
        let rule = sets
            .into_iter()
            .find_map(|set| self.context.rules.induction_rule(set));
        rule.map(consuming).ok_or_else(|| {
            Error::at(self.span, "no induction rule is known for this goal")
                .with_note(format!("goals:{}", self.context.show_goals(&state)))
                .with_help(
                    "chain a fact such as `n ∈ nat` into the method, or give `rule:` or `set:`",
                )
        })
    }

    fn induction(
        &self,
        state: &State,
        rule: &Thm,
        terms: &[Option<Term>],
        arguments: &Induction,
    ) -> Result<Option<State>> {
        let context = self.context.inside(&state.goals()[0]);
        let mut arbitrary = Vec::new();
        for text in arguments.arbitrary.iter().flatten() {
            let variable = context
                .read_known(text)?
                .as_free()
                .filter(|v| v.ty() == Type::I)
                .cloned();
            arbitrary.push(variable.ok_or_else(|| {
                Error::at(text.span, "only a variable for a set can be arbitrary")
            })?);
        }
        let slots = slots_of(rule.conclusion());
        let mut values = vec![None; rule.variables().len()];
        self.assign(
            rule,
            &slots[slots.len().saturating_sub(terms.len())..],
            terms,
            &mut values,
        )?;
        let written = arguments.terms.iter().flatten().zip(terms);
        let namings = written.filter_map(|(written, term)| {
            let name = written.as_ref()?.variable.as_ref();
            let term = term
                .as_ref()
                .filter(|term| name.is_some() || term.as_free().is_none())?;
            Some((
                Variable::fresh(name.map_or("x", |name| &name.text), term.ty()),
                term.clone(),
            ))
        });
        let namings: Vec<Naming> = namings.collect();
        let state = self.insert_first(state);
        let goal = &state.goals()[0];
        let Some(instance) = Instance::new(rule, values, goal, self.facts.len()) else {
            return Ok(None);
        };
        let name = match terms {
            [Some(term)] => term.as_free().map(Variable::name),
            _ => None,
        };
        let Some((state, cases)) = instance.apply(&state, &arbitrary, &namings, name) else {
            return Ok(None);
        };
        self.report.cases.replace(cases);
        Ok(Some(state))
    }
}

impl Instance {
    /// Meets the premises that the rule consumes: by the `chained` facts, which are the last
    /// hypotheses of the goal, and then by its own.
    fn new(rule: &Thm, values: Vec<Option<Term>>, goal: &Goal, chained: usize) -> Option<Instance> {
        let values = rule.fill_with_unknowns(values);
        let (mut hypotheses, mut equations, mut consumed) =
            (goal.hypotheses.clone(), Vec::new(), Vec::new());
        let mut own = hypotheses.len() - chained;
        for premise in rule
            .premises()
            .iter()
            .take(rule.tags().consumes.unwrap_or(0))
        {
            let premise = premise.instantiate(&values);
            let (position, equation, proof) =
                (own..hypotheses.len()).chain(0..own).find_map(|position| {
                    let (prop, proof) = meeting(&premise, &hypotheses[position]);
                    let equation = (premise.clone(), prop);
                    unify(equations.iter().chain([&equation]).cloned().collect()).next()?;
                    Some((position, equation, proof))
                })?;
            hypotheses.remove(position);
            own -= usize::from(position < own);
            equations.push(equation);
            consumed.push(proof);
        }
        Some(Instance {
            rule: rule.clone(),
            values,
            equations,
            consumed,
            hypotheses,
        })
    }

    /// The slot that stands for the statement to prove, if the rule concludes `P(…)`.
    fn predicate(&self) -> Option<&Head> {
        fol::as_formula(self.rule.conclusion())?
            .head()
            .filter(|head| matches!(head, Head::Slot(..)))
    }

    fn statement(
        &self,
        goal: &Goal,
        known: &Unifier,
        arbitrary: &[Variable],
        namings: &[Naming],
    ) -> Option<Statement> {
        let whole = self.predicate().is_some();
        let (inside, hypotheses): (Vec<_>, Vec<_>) = self
            .hypotheses
            .iter()
            .cloned()
            .partition(|h| whole && atomize(&h.prop).is_some());
        let outside = self
            .values
            .iter()
            .map(|value| known.substitution.apply(value));
        let outside: Vec<Term> = outside
            .chain(hypotheses.iter().map(|h| h.prop.clone()))
            .collect();
        let stays = |param: &Variable| {
            !whole || param.ty() != Type::I || outside.iter().any(|term| term.mentions_free(param))
        };
        let (params, moved): (Vec<_>, Vec<_>) = goal
            .params
            .iter()
            .cloned()
            .partition(|param| stays(param) || arbitrary.contains(param));
        let general = [arbitrary, &moved].concat();
        let mut body = goal.with_hypotheses(inside.clone()).body();
        let mut premises: Vec<Proof> = inside.iter().map(Hypothesis::proof).collect();
        for (variable, term) in namings.iter().rev() {
            let equation = fol::holds(fol::eq(Term::free(variable), term.clone()));
            body = meta::implies(equation, body.replace(term, &Term::free(variable)));
            premises.insert(0, Rule::Refl.prove(std::slice::from_ref(term), Vec::new()));
        }
        let (formula, shape) = atomize(&meta::forall(&general, &body))?;
        let general = general.iter().map(Term::free).collect();
        Some(Statement {
            formula,
            shape,
            general,
            premises,
            params,
            hypotheses,
        })
    }

    fn apply(
        self,
        state: &State,
        arbitrary: &[Variable],
        namings: &[Naming],
        name: Option<Symbol>,
    ) -> Option<(State, Vec<Case>)> {
        let goal = &state.goals()[0];
        let known = unify(self.equations.clone()).next()?;
        let statement = self.statement(goal, &known, arbitrary, namings)?;
        let conclusion = known
            .substitution
            .apply(&self.rule.conclusion().instantiate(&self.values));
        let named = namings
            .iter()
            .fold(conclusion.clone(), |prop, (variable, term)| {
                prop.replace(term, &Term::free(variable))
            });
        let mut equations = self.equations.clone();
        equations.push((named, fol::holds(statement.formula.clone())));
        let unifier = unify(equations).next()?;
        let values: Vec<Term> = self
            .values
            .iter()
            .map(|value| unifier.substitution.apply(value))
            .collect();
        let is_instance = |prop: &Term| {
            self.predicate().is_some()
                && fol::as_formula(prop).and_then(Term::head) == self.predicate()
        };
        let (mut goals, mut cases, mut proofs) = (Vec::new(), Vec::new(), self.consumed.clone());
        for (index, pattern) in self.rule.premises()[self.consumed.len()..]
            .iter()
            .enumerate()
        {
            let (shape, prop) = (
                Shape::at(pattern, &is_instance, &statement.shape),
                pattern.instantiate(&values),
            );
            let (mut goal, proof) = Goal::within(
                statement.params.clone(),
                statement.hypotheses.clone(),
                &shape.lifted(&prop),
            );
            let own = Opened::new(pattern);
            if let Some(name) = name {
                rename(
                    &mut goal.params[statement.params.len()..][..own.params.len()],
                    name,
                );
            }
            let parent = (statement.params.len(), statement.hypotheses.len());
            let mut case = Case::of(case_name(self.rule.tags(), index), &goal, parent);
            case.prems = case.hyps.split_off(own.hypotheses.len());
            let inductive = |index: &usize| {
                self.predicate()
                    .is_some_and(|head| own.hypotheses[*index].prop.mentions(head))
            };
            case.inductive = (0..own.hypotheses.len()).filter(inductive).collect();
            cases.push(case);
            goals.push(goal);
            proofs.push(shape.lower(&prop, proof));
        }
        let proof = statement.shape.lift(
            &unifier.substitution.apply(&conclusion),
            self.rule.prove(values, proofs),
        );
        let proof = proof
            .specialize(statement.general)
            .apply(statement.premises);
        Some((state.refine(0, proof, goals).instantiate(unifier)?, cases))
    }
}

/// A hypothesis and its proof, at unknowns for its outer `⋀` if the premise has none.
fn meeting(premise: &Term, hypothesis: &Hypothesis) -> (Term, Proof) {
    if !meta::is_atomic(premise) {
        return (hypothesis.prop.clone(), hypothesis.proof());
    }
    let fact = Thm::assumed(hypothesis);
    let values = fact.fresh_unknowns();
    (
        fact.prop().instantiate(&values),
        fact.prove(values, Vec::new()),
    )
}

/// Names the parameters of a case after the induction variable: `n`, or `t1`, `t2` and so on.
fn rename(params: &mut [Variable], name: Symbol) {
    let several = params.len() > 1;
    for (number, param) in iter::zip(1.., params) {
        *param = param.renamed(if several {
            Symbol::new(&format!("{name}{number}"))
        } else {
            name
        });
    }
}
