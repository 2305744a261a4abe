//! Normal proofs. Each inference is checked as it is made, and a proposition that already has a
//! proof in scope, and no longer a one, gets that proof again.

use crate::code::Fact;
use crate::environment::EncodeError;
use crate::scope::Scope;
use crate::terms::{Binder, TermId, Terms};
use smallvec::SmallVec;
use std::ops::Index;
use zfprove_core::{Symbol, Type, TypeKind};

/// A proof in a [`Graph`]. Its premises have smaller numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(pub u32);

/// The last inference of a proof.
#[derive(Clone)]
pub enum Inference {
    /// A citation.
    Fact(Fact),
    /// An assumption of the context.
    Assumption(Binder),
    /// A head at values for its variables, and at proofs of its premises.
    Application(NodeId, SmallVec<[TermId; 4]>, SmallVec<[NodeId; 4]>),
    /// `!!` introduction for a run of variables, or `==>` introduction for one assumption.
    Introduction(SmallVec<[Entry; 2]>, NodeId),
    /// From `a == b`, `(%x. a) == (%x. b)`.
    Abstraction(Entry, NodeId),
    /// `t == t`.
    Reflexive(TermId),
    /// From `a == b`, `b == a`.
    Symmetric(NodeId),
    /// From `a == b` and `b == c`, `a == c`.
    Transitive(NodeId, NodeId),
    /// From `f == g` and `a == b`, `f(a) == g(b)`.
    Combination(NodeId, NodeId),
    /// From `A == B` and `A`, `B`.
    Transport(NodeId, NodeId),
}

impl Inference {
    /// The proofs that it rests on.
    pub fn parts(&self) -> impl Iterator<Item = NodeId> {
        let (first, rest): (Option<&NodeId>, &[NodeId]) = match self {
            Self::Fact(_) | Self::Assumption(_) | Self::Reflexive(_) => (None, &[]),
            Self::Application(head, _, premises) => (Some(head), premises),
            Self::Introduction(_, body) | Self::Abstraction(_, body) | Self::Symmetric(body) => {
                (Some(body), &[])
            }
            Self::Transitive(first, second)
            | Self::Combination(first, second)
            | Self::Transport(first, second) => (Some(first), std::slice::from_ref(second)),
        };
        first.into_iter().chain(rest).copied()
    }
}

/// An entry of the context.
#[derive(Clone, Copy)]
pub struct Entry {
    /// What binds it.
    pub binder: Binder,
    /// Its position in the context, counted from 1.
    pub level: u32,
    /// The variable, or the proposition that is assumed.
    pub term: TermId,
    /// Which of the two it is.
    pub is_variable: bool,
}

/// A proof.
pub struct Node {
    /// How it ends.
    pub inference: Inference,
    /// What it proves.
    pub prop: TermId,
    /// The levels of the context that it needs.
    pub scope: Scope,
    /// The binder that was at the greatest of those levels.
    anchor: Option<Binder>,
    /// Its inferences, as a tree.
    size: u32,
}

/// Proofs, and the context in which new ones are made.
pub struct Graph {
    /// The terms of the proofs.
    pub terms: Terms,
    nodes: Vec<Node>,
    /// For each term, its latest proof.
    proofs: Vec<Option<NodeId>>,
    context: Vec<Entry>,
    binders: u32,
}

impl Index<NodeId> for Graph {
    type Output = Node;

    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.0 as usize]
    }
}

/// What a proof is applied to.
#[derive(Clone, Copy)]
pub enum Operand<P> {
    /// A value for a variable.
    Term(TermId),
    /// A proof of a premise.
    Proof(P),
}

/// A proof, or why the inference is wrong.
pub type Inferred = Result<NodeId, EncodeError>;

impl Graph {
    /// No proofs, in the empty context.
    pub fn new() -> Graph {
        Graph {
            terms: Terms::new(),
            nodes: Vec::with_capacity(64),
            proofs: Vec::new(),
            context: Vec::new(),
            binders: 0,
        }
    }

    fn binder_at(&self, level: u32) -> Option<Binder> {
        Some(self.context.get(level.checked_sub(1)? as usize)?.binder)
    }

    /// Whether all that a proof needs is still in the context.
    pub fn is_in_scope(&self, node: NodeId) -> bool {
        self.binder_at(self[node].scope.top()) == self[node].anchor
    }

    /// Adds a proof. `scope` is what the inference needs beyond its parts.
    fn add(&mut self, inference: Inference, prop: TermId, mut scope: Scope) -> NodeId {
        let (mut inference, mut size) = (inference, 1u32);
        if let Some([left, right]) = self.terms.as_equals(prop)
            && left == right
        {
            (inference, scope) = (Inference::Reflexive(left), self.terms[left].scope);
        }
        for part in inference.parts() {
            scope = scope.union(self[part].scope);
            size = size.saturating_add(self[part].size);
        }
        let slot = prop.0 as usize;
        if self.proofs.len() <= slot {
            self.proofs.resize(slot + 256, None);
        }
        if let Some(earlier) = self.proofs[slot]
            && self[earlier].size <= size
            && self.is_in_scope(earlier)
        {
            return earlier;
        }
        let scope = scope.up_to(self.context.len() as u32);
        let anchor = self.binder_at(scope.top());
        let node = NodeId(self.nodes.len() as u32);
        self.nodes.push(Node {
            inference,
            prop,
            scope,
            anchor,
            size,
        });
        self.proofs[slot] = Some(node);
        node
    }

    fn infer(&mut self, inference: Inference, prop: TermId) -> NodeId {
        self.add(inference, prop, Scope::default())
    }

    /// The error for an inference whose operands do not fit.
    pub fn mismatch(&self, step: &str, needed: TermId, found: TermId) -> EncodeError {
        let (needed, found) = (self.terms.show(needed), self.terms.show(found));
        EncodeError(format!("{step}\n  needs: {needed}\n  found: {found}"))
    }

    fn describe(&self, head: NodeId) -> String {
        match self[head].inference {
            Inference::Fact(fact) => fact.to_string(),
            _ => self.terms.show(self[head].prop),
        }
    }

    /// Cites a fact that states `prop`.
    pub fn cite(&mut self, fact: Fact, prop: TermId) -> NodeId {
        self.infer(Inference::Fact(fact), prop)
    }

    fn next_binder(&mut self) -> (Binder, u32) {
        self.binders += 1;
        (Binder(self.binders - 1), self.context.len() as u32 + 1)
    }

    /// How many binders there have been.
    pub fn binders(&self) -> usize {
        self.binders as usize
    }

    /// The length of the context.
    pub fn depth(&self) -> usize {
        self.context.len()
    }

    /// Pushes a variable.
    pub fn fix(&mut self, name: Symbol, ty: Type) -> TermId {
        let (binder, level) = self.next_binder();
        let term = self.terms.variable(binder, level, name, ty);
        self.context.push(Entry {
            binder,
            level,
            term,
            is_variable: true,
        });
        term
    }

    /// Pushes an assumption.
    pub fn assume(&mut self, term: TermId) -> NodeId {
        let (binder, level) = self.next_binder();
        self.context.push(Entry {
            binder,
            level,
            term,
            is_variable: false,
        });
        let scope = Scope::of(level).union(self.terms[term].scope);
        self.add(Inference::Assumption(binder), term, scope)
    }

    /// Pops the context down to `depth` entries, by `!!` and `==>` introduction.
    pub fn discharge(&mut self, depth: usize, mut body: NodeId) -> NodeId {
        if let Some(head) = self.contracted(depth, body) {
            self.context.truncate(depth);
            return head;
        }
        while self.context.len() > depth {
            let open = self.context[depth..].iter().rev();
            let variables = open.take_while(|entry| entry.is_variable).count();
            let first = self.context.len() - variables.max(1);
            let entries: SmallVec<_> = self.context.drain(first..).collect();
            let terms: SmallVec<[TermId; 8]> =
                entries.iter().map(|entry: &Entry| entry.term).collect();
            let prop = match variables {
                0 => self.terms.implies(terms[0], self[body].prop),
                _ => self.terms.all(&terms, self[body].prop),
            };
            let scope = self.terms[terms[0]].scope;
            body = self.add(Inference::Introduction(entries, body), prop, scope);
        }
        body
    }

    /// The head, if `body` only applies it to the entries of the context beyond `depth`.
    fn contracted(&self, depth: usize, body: NodeId) -> Option<NodeId> {
        let Inference::Application(head, values, premises) = &self[body].inference else {
            return None;
        };
        let entries = &self.context[depth..];
        let values = values.iter().map(|&value| (true, value));
        let premises = premises.iter().map(|&premise| (false, self[premise].prop));
        let expected = entries.iter().map(|entry| (entry.is_variable, entry.term));
        (self[*head].scope.top() as usize <= depth && values.chain(premises).eq(expected))
            .then_some(*head)
    }

    /// Pops the innermost variable, by abstraction of an equation.
    pub fn abstraction(&mut self, body: NodeId) -> Inferred {
        let sides = self.sides("abstraction", body)?;
        let entry = self
            .context
            .pop()
            .ok_or_else(|| EncodeError("abstraction has no variable".to_owned()))?;
        let [left, right] = sides.map(|side| self.terms.bind(entry.term, side));
        let prop = self.terms.equals(left, right);
        Ok(self.infer(Inference::Abstraction(entry, body), prop))
    }

    /// `!!` and `==>` elimination.
    pub fn apply(&mut self, mut head: NodeId, operands: &[Operand<NodeId>]) -> Inferred {
        let mut all = SmallVec::<[Operand<NodeId>; 16]>::new();
        if let Inference::Application(inner, values, premises) = &self[head].inference
            && let Some(next) = operands.first()
            && (premises.is_empty() || matches!(next, Operand::Proof(_)))
        {
            all.extend(values.iter().copied().map(Operand::Term));
            all.extend(premises.iter().copied().map(Operand::Proof));
            head = *inner;
        }
        all.extend_from_slice(operands);
        let mut rest = &all[..];
        while !rest.is_empty() {
            head = self.apply_once(head, &mut rest)?;
        }
        Ok(head)
    }

    /// Takes as many operands as one application of the format can.
    fn apply_once(&mut self, head: NodeId, operands: &mut &[Operand<NodeId>]) -> Inferred {
        let (mut values, mut premises) = (
            SmallVec::<[TermId; 4]>::new(),
            SmallVec::<[NodeId; 4]>::new(),
        );
        for operand in *operands {
            match *operand {
                Operand::Term(value) if premises.is_empty() => values.push(value),
                Operand::Term(_) => break,
                Operand::Proof(premise) => premises.push(premise),
            }
        }
        let rule = self
            .terms
            .rule(self[head].prop, values.len(), premises.len());
        let (prop, patterns) = match rule.variables.len() < values.len() {
            true => (
                self.terms.rule(self[head].prop, values.len(), 0).conclusion,
                &[][..],
            ),
            false => (rule.conclusion, &rule.premises[..]),
        };
        values.truncate(rule.variables.len());
        premises.truncate(patterns.len());
        if values.is_empty() && premises.is_empty() {
            let (kind, operand) = match operands[0] {
                Operand::Term(value) => ("the term", value),
                Operand::Proof(premise) => ("a proof of", self[premise].prop),
            };
            let (head, operand) = (self.terms.show(self[head].prop), self.terms.show(operand));
            return Err(EncodeError(format!(
                "a proof of {head}\n  cannot be applied to {kind} {operand}"
            )));
        }
        *operands = &operands[values.len() + premises.len()..];
        let mut scope = Scope::default();
        for (&value, &ty) in values.iter().zip(&rule.variables) {
            if self.terms[value].ty != ty {
                let (head, value) = (self.describe(head), self.terms.show(value));
                return Err(EncodeError(format!(
                    "{head} needs a term of type {ty}, and is given {value}"
                )));
            }
            scope = scope.union(self.terms[value].scope);
        }
        for (position, (&premise, &pattern)) in premises.iter().zip(patterns).enumerate() {
            let needed = self.terms.instantiate(pattern, &values);
            if needed != self[premise].prop {
                let step = format!(
                    "premise {} of {} is not met",
                    position + 1,
                    self.describe(head)
                );
                return Err(self.mismatch(&step, needed, self[premise].prop));
            }
        }
        let prop = self.terms.instantiate(prop, &values);
        Ok(self.add(Inference::Application(head, values, premises), prop, scope))
    }

    fn sides(&self, step: &str, equation: NodeId) -> Result<[TermId; 2], EncodeError> {
        let prop = self[equation].prop;
        let wrong = || {
            EncodeError(format!(
                "{step} needs an equation, and is given {}",
                self.terms.show(prop)
            ))
        };
        self.terms.as_equals(prop).ok_or_else(wrong)
    }

    /// Reflexivity.
    pub fn reflexive(&mut self, term: TermId) -> NodeId {
        let prop = self.terms.equals(term, term);
        self.infer(Inference::Reflexive(term), prop)
    }

    /// Symmetry.
    pub fn symmetric(&mut self, equation: NodeId) -> Inferred {
        if let Inference::Symmetric(inner) = self[equation].inference {
            return Ok(inner);
        }
        let [left, right] = self.sides("symmetry", equation)?;
        let prop = self.terms.equals(right, left);
        Ok(self.infer(Inference::Symmetric(equation), prop))
    }

    /// Transitivity.
    pub fn transitive(&mut self, first: NodeId, second: NodeId) -> Inferred {
        let [left, middle] = self.sides("transitivity", first)?;
        let [start, right] = self.sides("transitivity", second)?;
        if middle != start {
            return Err(self.mismatch(
                "the equations of a transitivity do not meet",
                middle,
                start,
            ));
        }
        if left == middle || middle == right {
            return Ok(if left == middle { second } else { first });
        }
        let prop = self.terms.equals(left, right);
        Ok(self.infer(Inference::Transitive(first, second), prop))
    }

    /// Combination.
    pub fn combination(&mut self, function: NodeId, argument: NodeId) -> Inferred {
        let [f, g] = self.sides("combination", function)?;
        let [a, b] = self.sides("combination", argument)?;
        if !matches!(self.terms[f].ty.kind(), TypeKind::Function(domain, _) if domain == self.terms[a].ty)
        {
            let (f, a) = (self.terms.show(f), self.terms.show(a));
            return Err(EncodeError(format!(
                "a combination applies {f} to {a}, whose type does not fit"
            )));
        }
        let (left, right) = (self.terms.apply(f, a), self.terms.apply(g, b));
        let prop = self.terms.equals(left, right);
        Ok(self.infer(Inference::Combination(function, argument), prop))
    }

    /// Conversion.
    pub fn transport(&mut self, equation: NodeId, proof: NodeId) -> Inferred {
        let [left, right] = self.sides("conversion", equation)?;
        if left != self[proof].prop {
            let step = "a conversion is not given the left side of its equation";
            return Err(self.mismatch(step, left, self[proof].prop));
        }
        Ok(if left == right {
            proof
        } else {
            self.infer(Inference::Transport(equation, proof), right)
        })
    }
}
