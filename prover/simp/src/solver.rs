//! Closing goals without rewriting: by trivial rules, assumptions and typing rules.

use crate::equation::is_false;
use crate::logic::{self, Known};
use crate::rule::specificity;
use crate::simpset::Simpset;
use std::cmp::Reverse;
use std::iter;
use std::sync::LazyLock;
use zfprove_core::matching::could_unify;
use zfprove_core::{
    Constant, Goal, Head, Net, Proof, State, States, Term, Thm, Type, Variable, failure, fol, meta,
};

/// The steps that any search may take.
const STEPS: u32 = 200;
/// The further steps for each symbol of what is to be proved.
const STEPS_PER_SYMBOL: u32 = 8;
/// Sharing can make a term vast when it is written out. No search takes more steps than this.
const MOST_STEPS: u32 = 1_000_000;
/// If more typing rules than this fit a goal about an unknown, none is tried.
const MOST_GUESSES: usize = 3;

/// The typing rules.
#[derive(Clone, Default)]
pub(crate) struct Typing(Net<(u64, Thm)>);

impl Typing {
    pub fn add(&mut self, thm: &Thm) {
        self.remove(thm);
        let pattern = subject(thm.conclusion());
        self.0.insert(pattern, (specificity(pattern), thm.clone()));
    }

    pub fn remove(&mut self, thm: &Thm) -> bool {
        let pattern = subject(thm.conclusion());
        self.0.remove(pattern, |(_, rule)| rule.same_statement(thm))
    }

    /// Resolves a goal with the rules, the most specific first, then the latest.
    fn resolve(&self, state: &State, index: usize) -> States {
        let goal = &state.goals()[index].conclusion;
        let mut rules = self.0.unifying(subject(goal));
        rules.retain(|(_, rule)| could_unify(rule.conclusion(), goal));
        if rules.is_empty() || rules.len() > MOST_GUESSES && !is_rigid_membership(goal) {
            return failure();
        }
        rules.sort_by_key(|(specificity, _)| Reverse(*specificity));
        let rules: Vec<Thm> = rules.into_iter().map(|(_, rule)| rule.clone()).collect();
        let state = state.clone();
        Box::new((rules.into_iter()).flat_map(move |rule| state.resolve(index, &rule)))
    }

    /// One step of type checking, on the first goal from `start` on that allows one.
    fn step(&self, state: &State, start: usize) -> Option<(usize, States)> {
        (start..state.goals().len()).find_map(|index| {
            let assumed = match is_rigid_membership(&state.goals()[index].conclusion) {
                true => nonempty(state.assume(index)),
                false => state.assume_exactly(index).map(only),
            };
            let next = assumed.or_else(|| nonempty(self.resolve(state, index)))?;
            Some((index, next))
        })
    }
}

/// The formula of a proposition, so that the net looks one level deeper.
fn subject(prop: &Term) -> &Term {
    fol::as_formula(prop).unwrap_or(prop)
}

fn is_rigid_membership(prop: &Term) -> bool {
    fol::asserted(prop, *fol::MEM)
        .is_some_and(|[element, _]| !matches!(element.head(), Some(Head::Var(_))))
}

fn only(state: State) -> States {
    Box::new(iter::once(state))
}

fn nonempty(mut states: States) -> Option<States> {
    let first = states.next()?;
    Some(Box::new(iter::once(first).chain(states)))
}

/// The introduction rules that the solver always uses, by the constant that they introduce.
static INTRODUCTIONS: LazyLock<Vec<(Constant, Thm)>> = LazyLock::new(|| {
    let types = [Type::I, Type::I, Type::O, Type::O, logic::predicate()];
    let variables = types.map(|ty| Variable::fresh("x", ty));
    let [set, x, p, q, predicate] = &variables.each_ref().map(Term::free);
    let rule = |known: &Known, premises: &[Term], head: Constant, arguments: &[&Term]| {
        let conclusion = fol::holds(Term::app(head, arguments.iter().copied().cloned()));
        let prop = meta::implies_all(premises, conclusion);
        let statement = Thm::generalized(&variables, &prop, Proof::theorem(known.name()));
        (head, statement.with_proof(Proof::theorem(known.name())))
    };
    let [holds_p, holds_q] = [p, q].map(|formula| fol::holds(formula.clone()));
    let at_x = fol::holds(predicate.apply(std::slice::from_ref(x)));
    let in_set = meta::implies(fol::holds(fol::mem(x.clone(), set.clone())), at_x.clone());
    let [always, bounded] = [at_x, in_set].map(|body| meta::forall(&variables[1..2], &body));
    let step = meta::implies(holds_p.clone(), holds_q.clone());
    vec![
        rule(&logic::EQ_REFL, &[], *fol::EQ, &[x, x]),
        rule(&logic::IFF_REFL, &[], *fol::IFF, &[p, p]),
        rule(&logic::CONJ_INTRO, &[holds_p, holds_q], *fol::CONJ, &[p, q]),
        rule(&logic::IMP_INTRO, &[step], *fol::IMP, &[p, q]),
        rule(&logic::ALL_INTRO, &[always], *fol::ALL, &[predicate]),
        rule(
            &logic::BALL_INTRO,
            &[bounded],
            *logic::BALL,
            &[set, predicate],
        ),
    ]
});

/// A proof of a goal that is trivially true, whatever values its unknowns get.
pub(crate) fn trivial(goal: &Goal) -> Option<Proof> {
    let (hypotheses, conclusion) = (&goal.hypotheses, &goal.conclusion);
    if let Some(same) = hypotheses.iter().find(|h| h.prop == *conclusion) {
        return Some(same.proof());
    }
    if let Some((relation, [left, right])) = crate::equation::Relation::of(conclusion)
        && left == right
    {
        return Some(relation.lower(left, None));
    }
    let absurd = hypotheses.iter().find(|h| is_false(&h.prop));
    let by_absurdity = |formula: &Term| Some(logic::FALSE_ELIM.prove([formula], [absurd?.proof()]));
    let Some(formula) = fol::as_formula(conclusion) else {
        let [left, right] = meta::as_equiv(conclusion)?;
        let relation = [*fol::EQ, *fol::IFF].into_iter();
        let relation = relation
            .into_iter()
            .find(|c| c.ty().parameters()[0] == left.ty())?;
        let proof = by_absurdity(&Term::app(relation, [left.clone(), right.clone()]))?;
        return Some(crate::equation::Relation::Equal.reflect(left, right, proof));
    };
    match formula.args_of(*fol::NOT) {
        Some([denied]) if denied.head_constant() == Some(*fol::FALSE) => {
            Some(logic::NOT_FALSE.prove([], []))
        }
        _ if crate::equation::is_true(conclusion) => Some(logic::TRUE_INTRO.prove([], [])),
        _ => by_absurdity(formula),
    }
}

/// The rules that a search may use.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Power {
    /// Typing rules, and assumptions for rigid goals.
    Typing,
    /// Also the introduction rules of logic, and atomic assumptions for any goal.
    Goal,
    /// Also the assumptions that are rules.
    Condition,
}

/// The untried successors of a state.
struct Choice {
    successors: States,
    /// How many goals the state has.
    goals: usize,
    /// Whether one proof of its first goal is as good as another.
    is_ground: bool,
}

/// A depth-first search for the ways to close all goals of a state.
pub(crate) struct Search<'a> {
    typing: &'a Typing,
    power: Power,
    start: Option<State>,
    choices: Vec<Choice>,
    left: u32,
    taken: u32,
}

fn allowance(state: &State) -> u32 {
    let sizes = state.goals().iter().map(|goal| goal.conclusion.size());
    let size = sizes.fold(0, u32::saturating_add);
    STEPS + size.saturating_mul(STEPS_PER_SYMBOL).min(MOST_STEPS)
}

impl<'a> Search<'a> {
    fn new(typing: &'a Typing, power: Power, state: State) -> Search<'a> {
        Search {
            typing,
            power,
            left: allowance(&state),
            start: Some(state),
            choices: Vec::new(),
            taken: 0,
        }
    }

    /// The search that ends the simplification of a goal.
    pub fn for_goal(typing: &'a Typing, state: State) -> Search<'a> {
        Search::new(typing, Power::Goal, state)
    }

    /// The search that proves the condition of a rule.
    pub fn for_condition(typing: &'a Typing, state: State) -> Search<'a> {
        Search::new(typing, Power::Condition, state)
    }

    /// The steps taken since the last call.
    pub fn take_steps(&mut self) -> u32 {
        std::mem::take(&mut self.taken)
    }

    fn successors(&self, state: &State) -> States {
        let goal = &state.goals()[0];
        let later = |start| self.typing.step(state, start).map(|(_, states)| states);
        if self.power == Power::Typing {
            return later(0).unwrap_or_else(failure);
        }
        if let Some(proof) = trivial(goal) {
            return only(state.refine(0, proof, Vec::new()));
        }
        let head = subject(&goal.conclusion).head_constant();
        if let Some((_, rule)) = INTRODUCTIONS.iter().find(|(key, _)| Some(*key) == head)
            && let Some(states) = nonempty(state.resolve(0, rule))
        {
            return states;
        }
        let mut states = match goal.has_vars() {
            true => state.assume(0),
            false => failure(),
        };
        let rules = goal.hypotheses.iter().filter(|h| !meta::is_atomic(&h.prop));
        for rule in rules.filter(|_| self.power == Power::Condition) {
            states = Box::new(states.chain(state.resolve(0, &Thm::assumed(rule))));
        }
        // A later goal may give values to the unknowns that the first is stuck on.
        let typed = nonempty(self.typing.resolve(state, 0))
            .or_else(|| (goal.conclusion.has_vars()).then(|| later(1))?);
        Box::new(states.chain(typed.into_iter().flatten()))
    }

    /// Drops the other proofs of goals without unknowns that `state` has closed.
    fn commit(&mut self, state: &State) {
        let choices = self.choices.iter().enumerate().rev();
        let closed = choices.take_while(|(_, choice)| choice.goals > state.goals().len());
        if let Some((depth, _)) = closed.filter(|(_, choice)| choice.is_ground).last() {
            self.choices.truncate(depth);
        }
    }
}

impl Iterator for Search<'_> {
    type Item = State;

    fn next(&mut self) -> Option<State> {
        loop {
            let next = self.start.take();
            let Some(state) = next.or_else(|| self.choices.last_mut()?.successors.next()) else {
                self.choices.pop()?;
                continue;
            };
            self.commit(&state);
            let Some(first) = state.goals().first() else {
                return Some(state);
            };
            self.left = self.left.checked_sub(1)?;
            self.taken += 1;
            self.choices.push(Choice {
                successors: self.successors(&state),
                goals: state.goals().len(),
                is_ground: !first.has_vars(),
            });
        }
    }
}

/// Applies typing rules and assumptions to all goals, for as long as any applies.
pub fn typecheck(state: &State, simpset: &Simpset) -> State {
    let typing = &simpset.typing;
    if let Some(solved) = Search::new(typing, Power::Typing, state.clone()).next() {
        return solved;
    }
    let mut state = state.clone();
    for _ in 0..allowance(&state) {
        match typing.step(&state, 0).and_then(|(_, mut next)| next.next()) {
            Some(next) => state = next,
            None => break,
        }
    }
    state
}
