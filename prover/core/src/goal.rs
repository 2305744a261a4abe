//! Goals: the holes of a proof term, each with its own parameters and hypotheses.

use crate::head::{Id, Variable};
use crate::meta;
use crate::proof::{Hypothesis, Proof, Step};
use crate::substitution::Substitution;
use crate::term::Term;

/// A proposition taken apart, with fresh variables for its `⋀` and hypotheses for its `⟹`.
pub struct Opened {
    /// The variables, outermost first.
    pub params: Vec<Variable>,
    /// The premises, in order.
    pub hypotheses: Vec<Hypothesis>,
    /// What remains, which is atomic.
    pub conclusion: Term,
    /// How many variables and hypotheses precede the end of each run of `⋀…⟦…⟧ ⟹`.
    layers: Vec<(usize, usize)>,
}

impl Opened {
    /// Takes a proposition apart.
    pub fn new(prop: &Term) -> Opened {
        let (mut params, mut hypotheses, mut layers) = (Vec::new(), Vec::new(), Vec::new());
        let mut conclusion = prop.clone();
        while !meta::is_atomic(&conclusion) {
            let (variables, body) = meta::open_foralls(&conclusion);
            params.extend(variables);
            let mut rest = &body;
            while let Some([premise, more]) = meta::as_implies(rest) {
                hypotheses.push(Hypothesis::fresh(premise.clone()));
                rest = more;
            }
            conclusion = rest.clone();
            layers.push((params.len(), hypotheses.len()));
        }
        Opened {
            params,
            hypotheses,
            conclusion,
            layers,
        }
    }

    fn layers(&self) -> impl DoubleEndedIterator<Item = (&[Variable], &[Hypothesis])> {
        self.layers.iter().enumerate().map(|(index, end)| {
            let start = index
                .checked_sub(1)
                .map_or((0, 0), |last| self.layers[last]);
            (
                &self.params[start.0..end.0],
                &self.hypotheses[start.1..end.1],
            )
        })
    }

    /// From a proof of the conclusion, a proof of the whole proposition.
    pub fn introduce(&self, proof: Proof) -> Proof {
        self.layers()
            .rev()
            .fold(proof, |body, (params, hypotheses)| {
                Proof::fix(params.to_vec(), Proof::assume(hypotheses.to_vec(), body))
            })
    }

    /// From a proof of the whole proposition, a proof of the conclusion under the hypotheses.
    pub fn eliminate(&self, proof: Proof) -> Proof {
        self.layers().fold(proof, |proof, (params, hypotheses)| {
            let proof = proof.specialize(params.iter().map(Term::free).collect());
            proof.apply(hypotheses.iter().map(Hypothesis::proof).collect())
        })
    }
}

/// `⋀params. ⟦hypotheses⟧ ⟹ conclusion`, still to be proved.
///
/// A tactic replaces a goal by a proof whose holes are new goals. The parameters and hypotheses
/// are bound outside the hole, so a new goal may keep, drop or reorder them freely; any that it
/// adds must be bound by that proof.
#[derive(Clone, Debug)]
pub struct Goal {
    hole: Id,
    /// The variables that were fixed on the way here.
    pub params: Vec<Variable>,
    /// The assumptions, which need not be atomic.
    pub hypotheses: Vec<Hypothesis>,
    /// An atomic proposition.
    pub conclusion: Term,
}

impl Goal {
    /// A goal with a new hole.
    pub fn new(params: Vec<Variable>, hypotheses: Vec<Hypothesis>, conclusion: Term) -> Goal {
        let hole = Id::fresh();
        Goal {
            hole,
            params,
            hypotheses,
            conclusion,
        }
    }

    /// The goal of proving `prop`, and the proof of `prop` that has it as its hole.
    pub fn of(prop: &Term) -> (Goal, Proof) {
        Goal::within(Vec::new(), Vec::new(), prop)
    }

    /// Like [`Goal::of`], under some parameters and hypotheses.
    pub fn within(
        mut params: Vec<Variable>,
        mut hypotheses: Vec<Hypothesis>,
        prop: &Term,
    ) -> (Goal, Proof) {
        let opened = Opened::new(prop);
        params.extend_from_slice(&opened.params);
        hypotheses.extend_from_slice(&opened.hypotheses);
        let goal = Goal::new(params, hypotheses, opened.conclusion.clone());
        let proof = opened.introduce(goal.proof());
        (goal, proof)
    }

    /// Like [`Goal::of`], under this goal's parameters and hypotheses.
    pub fn subgoal(&self, prop: &Term) -> (Goal, Proof) {
        Goal::within(self.params.clone(), self.hypotheses.clone(), prop)
    }

    /// The same goal with other hypotheses and a new hole.
    pub fn with_hypotheses(&self, hypotheses: Vec<Hypothesis>) -> Goal {
        Goal::new(self.params.clone(), hypotheses, self.conclusion.clone())
    }

    /// The identifier of the hole.
    pub fn hole(&self) -> Id {
        self.hole
    }

    /// The hole, as a proof of the conclusion.
    pub fn proof(&self) -> Proof {
        Step::Hole(self.hole).into()
    }

    /// The hypotheses, then the conclusion.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let hypotheses = self.hypotheses.iter().map(|hypothesis| &hypothesis.prop);
        hypotheses.chain([&self.conclusion])
    }

    /// Whether the goal holds an unknown.
    pub fn has_vars(&self) -> bool {
        self.terms().any(Term::has_vars)
    }

    /// `⟦hypotheses⟧ ⟹ conclusion`, with the parameters still fixed.
    pub fn body(&self) -> Term {
        let outwards = self.hypotheses.iter().rev();
        outwards.fold(self.conclusion.clone(), |rest, h| {
            meta::implies(h.prop.clone(), rest)
        })
    }

    /// The whole goal as one proposition.
    pub fn prop(&self) -> Term {
        meta::forall(&self.params, &self.body())
    }

    /// Whether two goals have the same hypotheses and conclusion.
    pub fn same_statement(&self, other: &Goal) -> bool {
        self.terms().eq(other.terms())
    }

    /// The same hole, with values for unknowns.
    pub fn substituted(&self, substitution: &Substitution) -> Goal {
        let mut goal = self.clone();
        for hypothesis in &mut goal.hypotheses {
            hypothesis.prop = substitution.apply(&hypothesis.prop);
        }
        goal.conclusion = substitution.apply(&goal.conclusion);
        goal
    }
}
