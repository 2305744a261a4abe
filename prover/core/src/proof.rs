//! Proof terms, in natural deduction.
//!
//! Nothing here is trusted or checked: the encoder normalises a finished proof, and the checker
//! judges the result. So builders need not be tidy. Redexes, unused lemmas and reflexivity steps
//! never reach a certificate.

use crate::head::{Constant, Head, Id, Variable};
use crate::symbol::QualifiedName;
use crate::term::Term;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

/// A named assumption or local lemma.
#[derive(Clone, Debug)]
pub struct Hypothesis {
    /// What [`Step::Hypothesis`] calls it.
    pub id: Id,
    /// What it states.
    pub prop: Term,
}

impl Hypothesis {
    /// A hypothesis different from all others.
    pub fn fresh(prop: Term) -> Hypothesis {
        let id = Id::fresh();
        Hypothesis { id, prop }
    }

    /// The proof that cites it.
    pub fn proof(&self) -> Proof {
        Proof::from(Step::Hypothesis(self.id))
    }
}

/// The last inference of a proof. Terms in it have no loose index and no slot.
///
/// A proof may occur inside itself, as a derived rule does, so an inner binder may shadow an outer
/// one with the same identifier.
#[derive(Debug)]
pub enum Step {
    /// A goal that is still open.
    Hole(Id),
    /// A goal that was given up.
    Sorry,
    /// The closed statement of a theorem or an axiom.
    Theorem(QualifiedName),
    /// `c ≡ body`, for a defined constant.
    Definition(Constant),
    /// A hypothesis in scope.
    Hypothesis(Id),
    /// From `⋀x…. B`, infer `B` at the terms.
    Specialize(Proof, Vec<Term>),
    /// From `⟦A…⟧ ⟹ B` and the `A`, infer `B`.
    Apply(Proof, Vec<Proof>),
    /// From `B`, infer `⋀x…. B`.
    Fix(Vec<Variable>, Proof),
    /// From `B` under the hypotheses `A…`, infer `⟦A…⟧ ⟹ B`.
    Assume(Vec<Hypothesis>, Proof),
    /// Prove a lemma by the first proof, then cite it as a hypothesis in the second.
    Have(Hypothesis, Proof, Proof),
    /// `t ≡ t`.
    Reflexive(Term),
    /// From `a ≡ b`, infer `b ≡ a`.
    Symmetric(Proof),
    /// From `a ≡ b` and `b ≡ c`, infer `a ≡ c`.
    Transitive(Proof, Proof),
    /// From `f ≡ g` and `a ≡ b`, infer `f(a) ≡ g(b)`.
    Combination(Proof, Proof),
    /// From `a ≡ b` for each argument, infer `head(a…) ≡ head(b…)`.
    Congruence(Head, Vec<Proof>),
    /// From `a ≡ b`, infer `(λx. a) ≡ (λx. b)`.
    Abstraction(Variable, Proof),
    /// From `A ≡ B` and `A`, infer `B`.
    Transport(Proof, Proof),
}

impl Step {
    /// The proofs that this step rests on.
    pub fn premises(&self) -> impl DoubleEndedIterator<Item = &Proof> {
        let (first, rest): (Option<&Proof>, &[Proof]) = match self {
            Step::Specialize(p, _)
            | Step::Fix(_, p)
            | Step::Assume(_, p)
            | Step::Symmetric(p)
            | Step::Abstraction(_, p) => (Some(p), &[]),
            Step::Have(_, p, q)
            | Step::Transitive(p, q)
            | Step::Combination(p, q)
            | Step::Transport(p, q) => (Some(p), std::slice::from_ref(q)),
            Step::Apply(p, rest) => (Some(p), rest),
            Step::Congruence(_, rest) => (None, rest),
            _ => (None, &[]),
        };
        first.into_iter().chain(rest)
    }

    fn is_open(&self) -> bool {
        match self {
            Step::Hole(_) | Step::Congruence(Head::Var(_), _) => true,
            Step::Specialize(_, terms) => terms.iter().any(Term::has_vars),
            Step::Assume(hypotheses, _) => hypotheses.iter().any(|h| h.prop.has_vars()),
            Step::Have(Hypothesis { prop: term, .. }, ..) | Step::Reflexive(term) => {
                term.has_vars()
            }
            _ => false,
        }
    }
}

#[derive(Debug)]
struct Node {
    step: Step,
    open: bool,
    sorry: bool,
}

/// A proof term. Cloning is cheap, and shares it.
#[derive(Clone, Debug)]
pub struct Proof(Arc<Node>);

impl From<Step> for Proof {
    fn from(step: Step) -> Proof {
        let open = step.is_open() || step.premises().any(Proof::is_open);
        let sorry = matches!(step, Step::Sorry) || step.premises().any(Proof::has_sorry);
        Proof(Arc::new(Node { step, open, sorry }))
    }
}

impl Proof {
    /// The last inference.
    pub fn step(&self) -> &Step {
        &self.0.step
    }

    /// Whether the proof holds a hole or an unknown.
    pub fn is_open(&self) -> bool {
        self.0.open
    }

    /// Whether some goal in the proof was given up.
    pub fn has_sorry(&self) -> bool {
        self.0.sorry
    }

    /// The address of the node, if there is more than one reference to it: a key for caches.
    pub fn shared_address(&self) -> Option<usize> {
        (Arc::strong_count(&self.0) > 1).then_some(Arc::as_ptr(&self.0) as usize)
    }

    /// See [`Step::Theorem`].
    pub fn theorem(name: QualifiedName) -> Proof {
        Step::Theorem(name).into()
    }

    /// See [`Step::Specialize`].
    pub fn specialize(self, terms: Vec<Term>) -> Proof {
        if terms.is_empty() {
            self
        } else {
            Step::Specialize(self, terms).into()
        }
    }

    /// See [`Step::Apply`].
    pub fn apply(self, premises: Vec<Proof>) -> Proof {
        if premises.is_empty() {
            self
        } else {
            Step::Apply(self, premises).into()
        }
    }

    /// See [`Step::Fix`].
    pub fn fix(variables: Vec<Variable>, body: Proof) -> Proof {
        if variables.is_empty() {
            body
        } else {
            Step::Fix(variables, body).into()
        }
    }

    /// See [`Step::Assume`].
    pub fn assume(hypotheses: Vec<Hypothesis>, body: Proof) -> Proof {
        if hypotheses.is_empty() {
            body
        } else {
            Step::Assume(hypotheses, body).into()
        }
    }

    /// See [`Step::Have`].
    pub fn have(lemma: Hypothesis, proof: Proof, body: Proof) -> Proof {
        Step::Have(lemma, proof, body).into()
    }

    /// See [`Step::Reflexive`].
    pub fn reflexive(term: Term) -> Proof {
        Step::Reflexive(term).into()
    }

    /// See [`Step::Symmetric`].
    pub fn symmetric(self) -> Proof {
        Step::Symmetric(self).into()
    }

    /// See [`Step::Transitive`].
    pub fn transitive(self, next: Proof) -> Proof {
        Step::Transitive(self, next).into()
    }

    /// See [`Step::Combination`].
    pub fn combination(self, argument: Proof) -> Proof {
        Step::Combination(self, argument).into()
    }

    /// See [`Step::Congruence`].
    pub fn congruence(head: impl Into<Head>, arguments: Vec<Proof>) -> Proof {
        Step::Congruence(head.into(), arguments).into()
    }

    /// See [`Step::Abstraction`].
    pub fn abstraction(variable: Variable, body: Proof) -> Proof {
        Step::Abstraction(variable, body).into()
    }

    /// See [`Step::Transport`]. This proof is the equality.
    pub fn transport(self, left: Proof) -> Proof {
        Step::Transport(self, left).into()
    }

    /// Visits every step, a shared one only once.
    pub fn visit(&self, mut visit: impl FnMut(&Step)) {
        let (mut pending, mut seen) = (vec![self], FxHashSet::default());
        while let Some(proof) = pending.pop() {
            if proof
                .shared_address()
                .is_none_or(|address| seen.insert(address))
            {
                visit(proof.step());
                pending.extend(proof.step().premises().rev());
            }
        }
    }

    /// Fills the holes that `filling` knows, and maps each term that holds an unknown.
    pub fn resolve(
        &self,
        filling: &dyn Fn(Id) -> Option<Proof>,
        map: &dyn Fn(&Term) -> Term,
    ) -> Proof {
        let done = FxHashMap::default();
        Resolver { filling, map, done }.proof(self)
    }
}

struct Resolver<'a> {
    filling: &'a dyn Fn(Id) -> Option<Proof>,
    map: &'a dyn Fn(&Term) -> Term,
    /// The original is kept beside the result, so that its address is not used again.
    done: FxHashMap<usize, (Proof, Proof)>,
}

impl Resolver<'_> {
    fn proof(&mut self, proof: &Proof) -> Proof {
        if !proof.is_open() {
            return proof.clone();
        }
        let address = proof.shared_address();
        if let Some((_, done)) = address.and_then(|address| self.done.get(&address)) {
            return done.clone();
        }
        let result = self.rebuild(proof);
        if let Some(address) = address {
            self.done.insert(address, (proof.clone(), result.clone()));
        }
        result
    }

    fn proofs(&mut self, proofs: &[Proof]) -> Vec<Proof> {
        proofs.iter().map(|proof| self.proof(proof)).collect()
    }

    fn hypothesis(&self, hypothesis: &Hypothesis) -> Hypothesis {
        let (id, prop) = (hypothesis.id, (self.map)(&hypothesis.prop));
        Hypothesis { id, prop }
    }

    fn rebuild(&mut self, proof: &Proof) -> Proof {
        match proof.step() {
            Step::Hole(id) => (self.filling)(*id).map_or_else(|| proof.clone(), |p| self.proof(&p)),
            Step::Specialize(p, terms) => self
                .proof(p)
                .specialize(terms.iter().map(self.map).collect()),
            Step::Apply(p, rest) => self.proof(p).apply(self.proofs(rest)),
            Step::Fix(variables, p) => Proof::fix(variables.clone(), self.proof(p)),
            Step::Assume(hypotheses, p) => {
                let hypotheses = hypotheses.iter().map(|h| self.hypothesis(h)).collect();
                Proof::assume(hypotheses, self.proof(p))
            }
            Step::Have(lemma, p, q) => {
                Proof::have(self.hypothesis(lemma), self.proof(p), self.proof(q))
            }
            Step::Reflexive(term) => Proof::reflexive((self.map)(term)),
            Step::Symmetric(p) => self.proof(p).symmetric(),
            Step::Transitive(p, q) => self.proof(p).transitive(self.proof(q)),
            Step::Combination(p, q) => self.proof(p).combination(self.proof(q)),
            Step::Congruence(head @ Head::Var(_), rest) => {
                let function = Proof::reflexive((self.map)(&Term::from(head.clone())));
                self.proofs(rest)
                    .into_iter()
                    .fold(function, Proof::combination)
            }
            Step::Congruence(head, rest) => Proof::congruence(head.clone(), self.proofs(rest)),
            Step::Abstraction(variable, p) => Proof::abstraction(variable.clone(), self.proof(p)),
            Step::Transport(p, q) => self.proof(p).transport(self.proof(q)),
            Step::Sorry | Step::Theorem(_) | Step::Definition(_) | Step::Hypothesis(_) => {
                proof.clone()
            }
        }
    }
}
