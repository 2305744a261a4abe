//! The premises of conditional rules: each is simplified, then solved.

use crate::equation::{Rewritten, is_true, premise_of};
use crate::error::Error;
use crate::logic;
use crate::rewriter::Rewriter;
use crate::solver::Search;
use zfprove_core::{
    Goal, Hypothesis, Id, Opened, Proof, State, Step, Substitution, Term, Thm, Variable, fol, meta,
};

/// How deep conditions may nest.
const MOST_PENDING: usize = 40;

/// The proofs of some conditions, last first, and the values that they gave to unknowns.
type Met = (Vec<Proof>, Substitution);

impl Rewriter<'_> {
    /// Proves premises of a theorem at `values`, and finds values for their other variables.
    pub(crate) fn meet(
        &mut self,
        thm: &Thm,
        premises: &[Term],
        values: &mut [Option<Term>],
    ) -> Result<Option<Vec<Proof>>, Error> {
        if premises.is_empty() {
            return Ok(Some(Vec::new()));
        }
        let start = Id::fresh();
        let mut value = |slot: usize| {
            let (name, ty) = thm.variables()[slot];
            let unknown = || Term::var(&Variable::fresh(name, ty));
            Some(values[slot].get_or_insert_with(unknown).clone())
        };
        let conditions = premises.iter().map(|p| p.instantiate_with(&mut value));
        let conditions: Vec<Term> = conditions.collect();
        let Some((proofs, found)) = self.prove_all(&conditions, start, &Substitution::default())?
        else {
            return Ok(None);
        };
        let leftover = |u: &Variable| (u.id() >= start).then(|| fol::arbitrary(u.ty()));
        let resolve = |term: &Term| found.apply_or(term, &leftover);
        for value in values.iter_mut().flatten() {
            *value = resolve(value);
        }
        let proofs = proofs.iter().rev();
        Ok(Some(
            proofs.map(|p| p.resolve(&|_| None, &resolve)).collect(),
        ))
    }

    /// Proves conditions without giving a value to any unknown.
    pub(crate) fn prove_ground(
        &mut self,
        conditions: &[Term],
    ) -> Result<Option<Vec<Proof>>, Error> {
        let statement = meta::implies_all(conditions, fol::holds((*fol::TRUE).into()));
        self.meet(
            &Thm::new(&statement, Step::Sorry.into()),
            conditions,
            &mut [],
        )
    }

    /// Proves conditions from the left, going back to one that may give other values to unknowns.
    /// Only those made since `start` may get any.
    fn prove_all(
        &mut self,
        conditions: &[Term],
        start: Id,
        found: &Substitution,
    ) -> Result<Option<Met>, Error> {
        let Some((first, rest)) = conditions.split_first() else {
            return Ok(Some((Vec::new(), found.clone())));
        };
        let condition = found.apply(first);
        if self.pending.len() >= MOST_PENDING || self.pending.contains(&condition) {
            self.abandoned += 1;
            return Ok(None);
        }
        self.budget.spend_on(&condition)?;
        let opened = Opened::new(&condition);
        self.pending.push(condition.clone());
        let (change, _) = self.assuming(&opened.hypotheses, |this| {
            this.simplify_condition(&opened.conclusion)
        });
        self.pending.pop();
        let change = change?;
        let remaining = change.as_ref().map_or(&opened.conclusion, |c| &c.term);
        let finish = |(mut proofs, found): Met, proof| {
            proofs.push(opened.introduce(proof));
            (proofs, found)
        };
        let backward = |proof: Proof| change.iter().fold(proof, |proof, c| c.backward(proof));
        if is_true(remaining) {
            let met = self.prove_all(rest, start, found)?;
            return Ok(met.map(|met| finish(met, from_truth(change.as_ref()))));
        }
        let (goal, root) = Goal::within(Vec::new(), self.usable(&opened.hypotheses), remaining);
        let mut search = Search::for_condition(&self.simpset.typing, State::new([goal]));
        loop {
            let solved = search.next();
            self.budget.spend(search.take_steps())?;
            let Some(outcome) = solved.as_ref().map(State::outcome) else {
                return Ok(None);
            };
            if outcome.values().assigns_before(start) {
                continue;
            }
            let mut found = found.clone();
            found.extend(outcome.values());
            if let Some(met) = self.prove_all(rest, start, &found)? {
                let proof = outcome.proof(&root);
                self.mark_cited(&proof);
                return Ok(Some(finish(met, backward(proof))));
            }
            if !condition.has_vars() {
                return Ok(None);
            }
        }
    }

    /// Rewrites and splits an atomic condition as far as that goes.
    fn simplify_condition(&mut self, condition: &Term) -> Result<Option<Rewritten>, Error> {
        let mut done = self.normalise(condition)?;
        loop {
            let current = done.as_ref().map_or(condition, |done| &done.term);
            let mut splits = self.simpset.splits.iter();
            let Some(step) = splits.find_map(|split| split.in_condition(current)) else {
                return Ok(done);
            };
            self.budget.spend_on(&step.term)?;
            let further = self.normalise(&step.term)?;
            done = Some(further.into_iter().fold(step.after(done), Rewritten::then));
        }
    }

    /// The assumptions that a condition may use, followed by its own.
    fn usable(&self, own: &[Hypothesis]) -> Vec<Hypothesis> {
        let active = self.assumptions.iter().filter(|a| a.is_active);
        active.map(|a| &a.hypothesis).chain(own).cloned().collect()
    }

    fn mark_cited(&mut self, proof: &Proof) {
        proof.visit(|step| {
            if let Step::Hypothesis(id) = step
                && let Some(cited) = self.assumptions.iter_mut().find(|a| a.hypothesis.id == *id)
            {
                cited.is_used = true;
            }
        });
    }
}

/// A proof of a proposition that `change` has turned into `True`.
pub(crate) fn from_truth(change: Option<&Rewritten>) -> Proof {
    let truth = || logic::TRUE_INTRO.prove([], []);
    let Some(change) = change else {
        return truth();
    };
    // Most often the last step has used a fact, which then proves the formula before that step.
    if let Step::Congruence(head, arguments) = change.proof.step()
        && let [equation] = &arguments[..]
    {
        if let Some(fact) = premise_of(&logic::REFLECT_TRUE, equation) {
            return fact;
        }
        if let Step::Transitive(earlier, last) = equation.step()
            && let Some(fact) = premise_of(&logic::REFLECT_TRUE, last)
        {
            let earlier = Proof::congruence(head.clone(), vec![earlier.clone()]);
            return earlier.symmetric().transport(fact);
        }
    }
    change.backward(truth())
}
