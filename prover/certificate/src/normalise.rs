//! Normalisation by evaluation: from an untidy proof term to a [`Graph`].
//!
//! Operands wait on a stack until a binder takes them or a head is reached. A proof that is used at
//! most once waits unevaluated, so it is inlined or dropped. Any other is evaluated once.

use crate::bindings::{Bindings, Validity};
use crate::code::Fact;
use crate::deeply;
use crate::environment::{EncodeError, Environment};
use crate::graph::{Graph, Inferred, NodeId, Operand};
use crate::terms::TermId;
use crate::tree::{ROOT, Vertex};
use crate::usage::Usage;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use zfprove_core::{Head, Hypothesis, Proof, Step, Term, Variable, View, fol, meta};

/// Conversions of terms above this size are remembered.
const REMEMBERED: u32 = 8;

#[derive(Clone, Copy)]
enum Value<'a> {
    Done(NodeId),
    Waiting(&'a Proof, Vertex),
}

struct Normaliser<'a, 'e> {
    facts: &'a Environment<'e>,
    graph: &'a mut Graph,
    usage: Usage,
    bindings: Bindings<Operand<Value<'a>>>,
    /// The next operand is last.
    operands: Vec<Operand<Value<'a>>>,
    cited: FxHashMap<Fact, TermId>,
    proofs: FxHashMap<usize, (NodeId, Validity)>,
    terms: FxHashMap<usize, (TermId, Validity)>,
}

/// Adds the normal form of a closed proof to `graph`.
pub fn normalise(facts: &Environment<'_>, graph: &mut Graph, proof: &Proof) -> Inferred {
    let mut normaliser = Normaliser {
        facts,
        graph,
        usage: Usage::of(proof),
        bindings: Bindings::new(),
        operands: Vec::new(),
        cited: FxHashMap::default(),
        proofs: FxHashMap::default(),
        terms: FxHashMap::default(),
    };
    normaliser.proof(proof, ROOT)
}

fn wrong<T>(message: impl Into<String>) -> Result<T, EncodeError> {
    Err(EncodeError(message.into()))
}

impl<'a> Normaliser<'a, '_> {
    fn proof(&mut self, proof: &'a Proof, environment: Vertex) -> Inferred {
        deeply(|| self.evaluate(proof, environment, false))
    }

    fn force(&mut self, value: Value<'a>) -> Inferred {
        match value {
            Value::Done(node) => Ok(node),
            Value::Waiting(proof, environment) => self.proof(proof, environment),
        }
    }

    fn repeated(&mut self, address: usize, proof: &'a Proof, environment: Vertex) -> Inferred {
        if let Some(&(node, validity)) = self.proofs.get(&address)
            && self.graph.is_in_scope(node)
            && self.bindings.reuse(validity, environment)
        {
            return Ok(node);
        }
        let before = self.bindings.watch();
        let node = deeply(|| self.evaluate(proof, environment, true))?;
        self.proofs
            .insert(address, (node, self.bindings.finish(before, environment)));
        Ok(node)
    }

    /// `afresh` says that `proof` itself is not to be looked up among the repeated ones.
    fn evaluate(
        &mut self,
        mut proof: &'a Proof,
        mut environment: Vertex,
        mut afresh: bool,
    ) -> Inferred {
        let (base, depth) = (self.operands.len(), self.graph.depth());
        let head = loop {
            if !std::mem::take(&mut afresh)
                && let Some(address) = self.usage.repeated(proof)
            {
                break self.repeated(address, proof, environment)?;
            }
            proof = match proof.step() {
                Step::Specialize(head, values) => {
                    for value in values.iter().rev() {
                        let value = self.closed_term(value, environment)?;
                        self.operands.push(Operand::Term(value));
                    }
                    head
                }
                Step::Apply(head, premises) => {
                    let waiting = |premise| Operand::Proof(Value::Waiting(premise, environment));
                    self.operands.extend(premises.iter().rev().map(waiting));
                    head
                }
                Step::Fix(variables, body) => {
                    for variable in variables {
                        environment = self.fix(variable, base, environment)?;
                    }
                    body
                }
                Step::Assume(hypotheses, body) => {
                    for hypothesis in hypotheses {
                        environment = self.assume(hypothesis, base, environment)?;
                    }
                    body
                }
                Step::Have(lemma, proof, body) => {
                    environment =
                        self.bind(lemma, Value::Waiting(proof, environment), environment)?;
                    body
                }
                Step::Hypothesis(id) => match self.bindings.get(environment, *id) {
                    Some(Operand::Proof(Value::Done(node))) => break node,
                    Some(Operand::Proof(Value::Waiting(proof, home))) => {
                        environment = home;
                        proof
                    }
                    _ => return wrong("a hypothesis is cited outside its scope"),
                },
                step => break self.head(step, environment)?,
            };
        };
        let body = self.apply(head, base)?;
        Ok(self.graph.discharge(depth, body))
    }

    fn apply(&mut self, head: NodeId, base: usize) -> Inferred {
        let mut operands = SmallVec::<[Operand<NodeId>; 8]>::new();
        while let Some(operand) = self.next_operand(base) {
            operands.push(match operand {
                Operand::Term(value) => Operand::Term(value),
                Operand::Proof(value) => Operand::Proof(self.force(value)?),
            });
        }
        self.graph.apply(head, &operands)
    }

    fn next_operand(&mut self, base: usize) -> Option<Operand<Value<'a>>> {
        (self.operands.len() > base).then(|| self.operands.pop())?
    }

    fn fix(
        &mut self,
        variable: &Variable,
        base: usize,
        environment: Vertex,
    ) -> Result<Vertex, EncodeError> {
        let (name, ty) = (variable.name(), variable.ty());
        let value = match self.next_operand(base) {
            None => self.graph.fix(name, ty),
            Some(Operand::Term(value)) if self.graph.terms[value].ty == ty => value,
            Some(Operand::Term(value)) => {
                let value = self.graph.terms.show(value);
                return wrong(format!("the variable {name} of type {ty} is given {value}"));
            }
            Some(Operand::Proof(_)) => {
                return wrong(format!("the variable {name} is given a proof"));
            }
        };
        Ok(self
            .bindings
            .bind(environment, variable.id(), Operand::Term(value)))
    }

    fn assume(
        &mut self,
        hypothesis: &Hypothesis,
        base: usize,
        environment: Vertex,
    ) -> Result<Vertex, EncodeError> {
        let value = match self.next_operand(base) {
            Some(Operand::Proof(value)) => value,
            operand => {
                let prop = self.closed_term(&hypothesis.prop, environment)?;
                if operand.is_some() {
                    let prop = self.graph.terms.show(prop);
                    return wrong(format!("the premise {prop} is given a term"));
                }
                Value::Done(self.graph.assume(prop))
            }
        };
        self.bind(hypothesis, value, environment)
    }

    fn bind(
        &mut self,
        hypothesis: &Hypothesis,
        mut value: Value<'a>,
        environment: Vertex,
    ) -> Result<Vertex, EncodeError> {
        // An atomic lemma takes no operands. Evaluating it now keeps a long chain of them flat.
        let citations = self.usage.citations(hypothesis.id);
        if citations > 1
            || citations == 1
                && meta::is_atomic(&hypothesis.prop)
                && hypothesis.prop.head_constant().is_some()
        {
            value = Value::Done(self.force(value)?);
        }
        Ok(self
            .bindings
            .bind(environment, hypothesis.id, Operand::Proof(value)))
    }

    /// Evaluates a step that takes no part in reduction.
    fn head(&mut self, step: &'a Step, environment: Vertex) -> Inferred {
        match step {
            Step::Theorem(name) => self.cite(Fact::Theorem(*name), None),
            Step::Definition(constant) => {
                let defined = self.graph.terms.constant(*constant);
                self.cite(Fact::Definition(constant.qualified_name()), Some(defined))
            }
            Step::Reflexive(term) => {
                let term = self.closed_term(term, environment)?;
                Ok(self.graph.reflexive(term))
            }
            Step::Symmetric(equation) => {
                let equation = self.proof(equation, environment)?;
                self.graph.symmetric(equation)
            }
            Step::Transitive(first, second)
            | Step::Combination(first, second)
            | Step::Transport(first, second) => {
                let (first, second) = (
                    self.proof(first, environment)?,
                    self.proof(second, environment)?,
                );
                match step {
                    Step::Transitive(..) => self.graph.transitive(first, second),
                    Step::Combination(..) => self.graph.combination(first, second),
                    _ => self.graph.transport(first, second),
                }
            }
            Step::Congruence(head, arguments) => {
                let head = self.term_head(head, environment)?;
                let head = self.graph.reflexive(head);
                arguments.iter().try_fold(head, |function, argument| {
                    let argument = self.proof(argument, environment)?;
                    self.graph.combination(function, argument)
                })
            }
            Step::Abstraction(variable, body) => {
                let environment = self.fix(variable, self.operands.len(), environment)?;
                let body = self.proof(body, environment)?;
                self.graph.abstraction(body)
            }
            Step::Sorry => wrong("a goal was given up with `sorry`"),
            _ => wrong("a goal is still open"),
        }
    }

    fn cite(&mut self, fact: Fact, defined: Option<TermId>) -> Inferred {
        if let Some(prop) = self.cited.get(&fact) {
            return Ok(self.graph.cite(fact, *prop));
        }
        let Some(term) = self.facts.get(fact) else {
            return wrong(format!("{fact} is cited, but not declared"));
        };
        let mut prop = self.graph.terms.import(&term)?;
        if let Some(defined) = defined {
            prop = self.graph.terms.equals(defined, prop);
        }
        self.cited.insert(fact, prop);
        Ok(self.graph.cite(fact, prop))
    }

    fn closed_term(&mut self, term: &Term, environment: Vertex) -> Result<TermId, EncodeError> {
        if term.loose_bound() > 0 {
            return wrong("a term has a loose bound variable");
        }
        self.term(term, environment)
    }

    fn term(&mut self, term: &Term, environment: Vertex) -> Result<TermId, EncodeError> {
        let Some(address) = term.address().filter(|_| term.size() > REMEMBERED) else {
            return self.term_parts(term, environment);
        };
        if let Some(&(done, validity)) = self.terms.get(&address)
            && self.bindings.reuse(validity, environment)
        {
            return Ok(done);
        }
        let before = self.bindings.watch();
        let result = deeply(|| self.term_parts(term, environment))?;
        self.terms
            .insert(address, (result, self.bindings.finish(before, environment)));
        Ok(result)
    }

    fn term_parts(&mut self, term: &Term, environment: Vertex) -> Result<TermId, EncodeError> {
        match term.view() {
            View::Abs(lambda) => {
                if let Some(head @ (Head::Free(_) | Head::Const(_))) = term.as_head() {
                    return self.term_head(head, environment);
                }
                let body = self.term(&lambda.body, environment)?;
                Ok(self.graph.terms.lambda(lambda.ty, body))
            }
            View::App(head, arguments) => {
                let head = self.term_head(head, environment)?;
                arguments.iter().try_fold(head, |function, argument| {
                    let argument = self.term(argument, environment)?;
                    Ok(self.graph.terms.apply(function, argument))
                })
            }
        }
    }

    fn term_head(&mut self, head: &Head, environment: Vertex) -> Result<TermId, EncodeError> {
        let Head::Free(variable) = head else {
            return self.graph.terms.import_head(head);
        };
        match self.bindings.get(environment, variable.id()) {
            Some(Operand::Term(value)) => Ok(value),
            _ => self.graph.terms.import(&fol::arbitrary(variable.ty())),
        }
    }
}
