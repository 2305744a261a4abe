//! Depth-first search with a few introduction rules.

use crate::fact::Fact;
use zfprove_core::{Goal, Id, State, Term, Thm};

/// The steps that any search may take, and the further ones for each symbol of its goal.
const STEPS: u32 = 2_000;
const STEPS_PER_SYMBOL: u32 = 20;
/// How many rules may be stacked on a goal without making it smaller.
const DEPTH: u32 = 12;

struct Search<'r> {
    rules: &'r [Thm],
    steps: u32,
    /// The first goal that nothing applied to.
    stuck: Option<Term>,
}

impl Search<'_> {
    /// Closes all goals. `size` is that of the smallest goal above, `depth` steps ago.
    fn close(&mut self, mut state: State, size: u32, depth: u32) -> Option<State> {
        // One proof of a goal without unknowns is as good as another.
        while state.goals().len() > 1 && !state.goals()[0].has_vars() {
            let closed = self.close(state.focus(0..1), size, depth)?;
            state = state.unfocus(0..1, closed);
        }
        let Some(goal) = state.goals().first() else {
            return Some(state);
        };
        let own = goal.conclusion.size();
        let (size, depth) = if own < size {
            (own, 0)
        } else {
            (size, depth + 1)
        };
        self.steps = self.steps.checked_sub(1).filter(|_| depth <= DEPTH)?;
        let by_rules = self.rules.iter().flat_map(|rule| state.resolve(0, rule));
        let mut successors = state.assume(0).chain(by_rules).peekable();
        if successors.peek().is_none() {
            self.stuck.get_or_insert_with(|| goal.conclusion.clone());
        }
        successors.find_map(|next| self.close(next, size, depth))
    }
}

/// Closes all goals by assumptions and rules, or else gives a goal that was stuck.
pub fn close(state: State, rules: &[Thm]) -> Result<State, Option<Term>> {
    let sizes = state.goals().iter().map(|goal| goal.conclusion.size());
    let size = sizes.fold(0, u32::saturating_add);
    let mut search = Search {
        rules,
        steps: STEPS.saturating_add(size.saturating_mul(STEPS_PER_SYMBOL)),
        stuck: None,
    };
    search.close(state, u32::MAX, 0).ok_or(search.stuck)
}

/// Proves a proposition by a tactic that closes its goal.
pub fn prove_by<E>(prop: &Term, tactic: impl FnOnce(State) -> Result<State, E>) -> Result<Fact, E> {
    let start = Id::fresh();
    let (goal, root) = Goal::of(prop);
    let solved = tactic(State::new([goal]))?;
    Ok(Fact {
        prop: prop.clone(),
        proof: solved.outcome().closed_proof(start, &root),
    })
}

/// Proves a proposition by rules, or else gives a goal that was stuck.
pub fn backchain(prop: &Term, rules: &[Thm]) -> Result<Fact, Term> {
    prove_by(prop, |state| close(state, rules))
        .map_err(|stuck| stuck.unwrap_or_else(|| prop.clone()))
}
