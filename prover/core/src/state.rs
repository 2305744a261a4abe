//! Proof states: the open goals, and the trail that led to them.
//!
//! A state is a value. To backtrack is to go on from an earlier one.

use crate::goal::Goal;
use crate::head::{Id, Variable};
use crate::proof::{Hypothesis, Proof};
use crate::substitution::Substitution;
use crate::term::Term;
use crate::thm::Thm;
use crate::types::Type;
use crate::unify::{Equation, Unifier, unify};
use crate::{Head, fol, meta};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::Arc;

/// The results of a tactic, computed as they are asked for.
pub type States = Box<dyn Iterator<Item = State>>;

/// One hole filled, and the unknowns that got values meanwhile.
struct Trail {
    filled: Option<(Id, Proof)>,
    values: Substitution,
    length: usize,
    earlier: Option<Arc<Trail>>,
}

impl Drop for Trail {
    fn drop(&mut self) {
        while let Some(mut earlier) = self.earlier.take().and_then(Arc::into_inner) {
            self.earlier = earlier.earlier.take();
        }
    }
}

/// A proof in progress. Its goals always show the latest values of the unknowns.
#[derive(Clone, Default)]
pub struct State {
    goals: Vec<Arc<Goal>>,
    constraints: Vec<Equation>,
    trail: Option<Arc<Trail>>,
}

impl State {
    /// The state with these goals. Keep the proofs that have them as holes, for [`State::outcome`].
    pub fn new(goals: impl IntoIterator<Item = Goal>) -> State {
        State {
            goals: goals.into_iter().map(Arc::new).collect(),
            ..State::default()
        }
    }

    /// The open goals, in order.
    pub fn goals(&self) -> &[Arc<Goal>] {
        &self.goals
    }

    /// Whether no goal is open.
    pub fn is_solved(&self) -> bool {
        self.goals.is_empty()
    }

    /// The equations between unknowns that unification has put off.
    pub fn constraints(&self) -> &[Equation] {
        &self.constraints
    }

    /// How many steps led to this state.
    pub fn steps(&self) -> usize {
        self.trail.as_ref().map_or(0, |trail| trail.length)
    }

    /// Whether two states have the same goals.
    pub fn same_goals(&self, other: &State) -> bool {
        let mut pairs = self.goals.iter().zip(&other.goals);
        self.goals.len() == other.goals.len()
            && pairs.all(|(a, b)| Arc::ptr_eq(a, b) || a.same_statement(b))
    }

    /// Replaces goal `index` by `goals`, which are the holes of `proof`, a proof of its conclusion.
    pub fn refine(&self, index: usize, proof: Proof, goals: Vec<Goal>) -> State {
        let mut next = self.clone();
        next.fill(index, proof, goals);
        next
    }

    /// Like [`State::refine`], in place.
    pub fn fill(&mut self, index: usize, proof: Proof, goals: Vec<Goal>) {
        let hole = self.goals[index].hole();
        self.goals
            .splice(index..=index, goals.into_iter().map(Arc::new));
        self.record(Some((hole, proof)), Substitution::default());
    }

    fn record(&mut self, filled: Option<(Id, Proof)>, values: Substitution) {
        if !values.is_empty() {
            for goal in self.goals.iter_mut().filter(|goal| goal.has_vars()) {
                *goal = Arc::new(goal.substituted(&values));
            }
        }
        let (length, earlier) = (self.steps() + 1, self.trail.take());
        self.trail = Some(Arc::new(Trail {
            filled,
            values,
            length,
            earlier,
        }));
    }

    /// Gives values to unknowns, in all goals. This fails if it contradicts the constraints.
    pub fn instantiate(mut self, unifier: Unifier) -> Option<State> {
        let Unifier {
            substitution: mut values,
            constraints,
        } = unifier;
        self.constraints.extend(constraints);
        if values.is_empty() {
            return Some(self);
        }
        if !self.constraints.is_empty() {
            let waiting = self.constraints.iter();
            let waiting = waiting.map(|(a, b)| (values.apply(a), values.apply(b)));
            let further = unify(waiting.collect()).next()?;
            values.extend(&further.substitution);
            self.constraints = further.constraints;
        }
        self.record(None, values);
        Some(self)
    }

    /// Rearranges the goals. The function must neither drop nor repeat one.
    pub fn reordered(&self, reorder: impl FnOnce(&mut [Arc<Goal>])) -> State {
        let mut next = self.clone();
        reorder(&mut next.goals);
        next
    }

    /// The state with only some of the goals in view. [`State::unfocus`] brings the others back.
    pub fn focus(&self, range: Range<usize>) -> State {
        State {
            goals: self.goals[range].to_vec(),
            constraints: self.constraints.clone(),
            trail: self.trail.clone(),
        }
    }

    /// Takes in `inner`, which descends from `self.focus(range)`.
    pub fn unfocus(&self, range: Range<usize>, mut inner: State) -> State {
        let (before, after) = (&self.goals[..range.start], &self.goals[range.end..]);
        let mut values = Substitution::default();
        if before.iter().chain(after).any(|goal| goal.has_vars()) {
            values = inner.values_since(self);
        }
        let update = |goal: &Arc<Goal>| match !values.is_empty() && goal.has_vars() {
            true => Arc::new(goal.substituted(&values)),
            false => goal.clone(),
        };
        inner.goals.splice(..0, before.iter().map(update));
        inner.goals.extend(after.iter().map(update));
        inner
    }

    fn trail(&self) -> impl Iterator<Item = &Trail> {
        std::iter::successors(self.trail.as_deref(), |trail| trail.earlier.as_deref())
    }

    /// The values that unknowns have got since an earlier state.
    pub fn values_since(&self, earlier: &State) -> Substitution {
        let mut values = Substitution::default();
        let recent = self
            .trail()
            .take(self.steps().saturating_sub(earlier.steps()));
        recent.for_each(|trail| values.extend(&trail.values));
        values
    }

    /// All that the trail has found, with the constraints settled.
    pub fn outcome(&self) -> Outcome {
        let mut unifier = Unifier {
            substitution: self.values_since(&State::default()),
            constraints: self.constraints.clone(),
        };
        unifier.settle();
        Outcome {
            values: unifier.substitution,
            proofs: self
                .trail()
                .filter_map(|trail| trail.filled.clone())
                .collect(),
            goals: self.goals.clone(),
        }
    }
}

/// The values of unknowns and the fillings of holes in a state.
pub struct Outcome {
    values: Substitution,
    proofs: FxHashMap<Id, Proof>,
    goals: Vec<Arc<Goal>>,
}

impl Outcome {
    /// The values of the unknowns.
    pub fn values(&self) -> &Substitution {
        &self.values
    }

    /// A proof with its holes filled and its unknowns replaced, as far as they are known.
    pub fn proof(&self, root: &Proof) -> Proof {
        let filling = |hole| self.proofs.get(&hole).cloned();
        root.resolve(&filling, &|term| self.values.apply(term))
    }

    /// Like [`Outcome::proof`], with any value at all for the remaining unknowns made since `start`.
    pub fn closed_proof(&self, start: Id, root: &Proof) -> Proof {
        let filling = |hole| self.proofs.get(&hole).cloned();
        let leftover = |u: &Variable| (u.id() >= start).then(|| fol::arbitrary(u.ty()));
        root.resolve(&filling, &|term| self.values.apply_or(term, &leftover))
    }

    /// The theorem that `root`, a proof of `prop`, amounts to. Open goals become its first
    /// premises. Unknowns made since `start`, and the variables `fixed`, become its variables.
    pub fn theorem(&self, start: Id, fixed: &[Variable], prop: &Term, root: &Proof) -> Thm {
        let mut values = self.values.clone();
        for goal in &self.goals {
            raise_unknowns(&goal.substituted(&values), &mut values);
        }
        let goals: Vec<Goal> = self
            .goals
            .iter()
            .map(|goal| goal.substituted(&values))
            .collect();
        let premises: Vec<Term> = goals.iter().map(Goal::prop).collect();
        let mut unknowns = Vec::new();
        meta::implies_all(&premises, values.apply(prop)).collect_vars(&mut unknowns);
        unknowns.retain(|unknown| unknown.id() >= start);
        unknowns.sort_by_key(Variable::id);
        let mut general = fixed.to_vec();
        for unknown in &unknowns {
            let variable = general.push_mut(Variable::fresh(unknown.name(), unknown.ty()));
            values.assign(unknown, Term::free(variable));
        }
        let leftover = |u: &Variable| (u.id() >= start).then(|| fol::arbitrary(u.ty()));
        let resolve = |term: &Term| values.apply_or(term, &leftover);
        let premises: Vec<Hypothesis> = premises
            .iter()
            .map(resolve)
            .map(Hypothesis::fresh)
            .collect();
        let filling = |hole| {
            self.proofs.get(&hole).cloned().or_else(|| {
                let index = goals.iter().position(|goal| goal.hole() == hole)?;
                let params = goals[index].params.iter().map(Term::free).collect();
                let hypotheses = goals[index]
                    .hypotheses
                    .iter()
                    .map(Hypothesis::proof)
                    .collect();
                Some(premises[index].proof().specialize(params).apply(hypotheses))
            })
        };
        let opened = crate::goal::Opened::new(&resolve(prop));
        let body = opened.eliminate(root.resolve(&filling, &resolve));
        general.extend(opened.params);
        Thm::close(
            &general,
            [premises, opened.hypotheses].concat(),
            &opened.conclusion,
            body,
        )
    }
}

/// Makes the unknowns of a goal take the parameters that they see as arguments instead, so that
/// the parameters can be bound.
pub fn raise_unknowns(goal: &Goal, values: &mut Substitution) {
    let mut unknowns = Vec::new();
    goal.terms()
        .for_each(|term| term.collect_vars(&mut unknowns));
    for unknown in unknowns {
        let seen: Vec<&Variable> = goal
            .params
            .iter()
            .filter(|param| unknown.sees(param))
            .collect();
        if let Some(oldest) = seen.iter().map(|param| param.id()).min() {
            let types: Vec<Type> = seen.iter().map(|param| param.ty()).collect();
            let ty = Type::curried(&types, unknown.ty());
            let raised = Variable::fresh_in_scope(unknown.name(), ty, oldest.previous());
            values.assign(
                &unknown,
                Term::app(Head::Var(raised), seen.into_iter().map(Term::free)),
            );
        }
    }
}
