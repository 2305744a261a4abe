//! Reads the built-in forms, and turns each into the constants that it stands for.

use super::lexer::Kind;
use super::parser::{Limit, Operand, Parsed, Parser};
use super::tree::{NodeId, Pattern, Shape, WrittenType};
use crate::signature::builtin::{
    ATOM, BINDER, Continuation, EQUIV, IMPLIES, Known, LAMBDA, MEMBER, OBJECT, Opening,
};
use crate::signature::grammar::Rule;
use crate::{Diagnostic, Span};
use zfprove_core::{Type, meta};

impl<'a> Parser<'a> {
    /// The rest of a form, after the delimiter that opens it.
    pub fn opening(&mut self, form: Opening, limit: Limit) -> Parsed<Operand> {
        let mark = self.previous().span;
        let limit = Limit {
            set_within: None,
            ..limit
        };
        let (node, priority) = match form {
            Opening::Brackets => (self.brackets(mark)?, ATOM),
            Opening::Dummy => (self.node(Shape::Dummy, mark)?, ATOM),
            Opening::Ellipsis => (self.node(Shape::Ellipsis, mark)?, ATOM),
            Opening::Braces => (self.braces(mark)?, ATOM),
            Opening::Let => (self.bindings(mark, limit)?, BINDER),
            Opening::Bounded(known) => (self.bounded(known, mark, limit)?, BINDER),
            Opening::Prop => {
                let inner = self.term(limit.at_least(ATOM))?;
                (
                    self.node(
                        Shape::Constraint(inner, WrittenType::Base(Type::PROP)),
                        mark,
                    )?,
                    ATOM,
                )
            }
            Opening::Lambda => {
                let (variables, body) = (self.variables()?, self.term(limit.at_least(LAMBDA))?);
                (self.abstraction(variables, body, mark)?, LAMBDA)
            }
            Opening::Forall => {
                let (variables, body) = (self.variables()?, self.term(limit.at_least(0))?);
                let body = self.judgement(body)?;
                (self.bind_each(&Shape::Forall, mark, variables, body)?, 0)
            }
            Opening::Premises => {
                let premises = self.terms(";", &["⟧", "|]"])?;
                self.expect(&["⟹", "==>"])?;
                let node = self.implication(premises, limit)?;
                (self.widened(node, mark), IMPLIES)
            }
            Opening::Tuple => {
                let close = if self.previous().text == "<" {
                    [">", "⟩"]
                } else {
                    ["⟩", ">"]
                };
                let first = self.term(Limit::default())?;
                self.expect(&[","])?;
                let mut parts = self.terms(",", &close)?;
                parts.insert(0, first);
                let last = parts.pop().unwrap_or(first);
                (self.chain(Known::Pair, mark, parts, last)?, ATOM)
            }
            Opening::List => {
                let elements = if self.eat("]") {
                    Vec::new()
                } else {
                    self.terms(",", &["]"])?
                };
                let nil = self.known(Known::Nil, mark, Vec::new())?;
                (self.chain(Known::ListCons, mark, elements, nil)?, ATOM)
            }
        };
        Ok(Operand { node, priority })
    }

    /// The rest of a form that starts with `left`, after its delimiter.
    pub fn continuation(
        &mut self,
        form: Continuation,
        left: NodeId,
        limit: Limit,
    ) -> Parsed<Operand> {
        let (start, mark) = (self.nodes[left].span, self.previous().span);
        let (node, priority) = match form {
            Continuation::Application => {
                let arguments = self.terms(",", &[")"])?;
                (self.node(Shape::Apply(left, arguments), start)?, ATOM)
            }
            Continuation::Constraint => {
                let ty = self.written_type(0)?;
                (self.node(Shape::Constraint(left, ty), start)?, ATOM)
            }
            Continuation::Equiv => {
                let right = self.term(limit.at_least(EQUIV + 1))?;
                (self.apply(Shape::Equiv, mark, vec![left, right])?, EQUIV)
            }
            Continuation::Implies => (self.implication(vec![left], limit)?, IMPLIES),
        };
        Ok(Operand { node, priority })
    }

    pub fn judgement(&mut self, node: NodeId) -> Parsed<NodeId> {
        let span = self.nodes[node].span;
        let judgement = self.node(Shape::Judgement(node), span)?;
        self.nodes[judgement].span = span;
        Ok(judgement)
    }

    /// A copy of the node that also covers its brackets.
    fn widened(&mut self, node: NodeId, start: Span) -> NodeId {
        let mut copy = self.nodes[node].clone();
        if matches!(copy.shape, Shape::Apply(..) | Shape::Lambda(..)) {
            copy.span = start.to(self.previous().span);
        }
        self.nodes.push(copy);
        self.nodes.len() - 1
    }

    /// One or more terms, and the bracket that closes them.
    fn terms(&mut self, separator: &'static str, close: &[&'static str]) -> Parsed<Vec<NodeId>> {
        let mut terms = vec![self.term(Limit::until(close[0]))?];
        while self.eat(separator) {
            terms.push(self.term(Limit::until(close[0]))?);
        }
        self.expect(close).map(|()| terms)
    }

    /// Applies a constant of the library.
    pub fn known(&mut self, known: Known, mark: Span, arguments: Vec<NodeId>) -> Parsed<NodeId> {
        match self.signature.grammar.constant(known) {
            Some(constant) => self.apply(Shape::Constant(constant), mark, arguments),
            None => {
                let message = format!(
                    "this form needs the constant `{}`, which is not declared here",
                    known.qualified_name()
                );
                self.fail_with(Diagnostic::new(mark, message).with_help("import `ZF`"))
            }
        }
    }

    /// `link(a, link(b, last))`
    fn chain(
        &mut self,
        link: Known,
        mark: Span,
        elements: Vec<NodeId>,
        last: NodeId,
    ) -> Parsed<NodeId> {
        elements.into_iter().try_rfold(last, |rest, element| {
            self.known(link, mark, vec![element, rest])
        })
    }

    /// Reads the conclusion that follows `⟹`.
    fn implication(&mut self, premises: Vec<NodeId>, limit: Limit) -> Parsed<NodeId> {
        let mark = self.previous().span;
        let conclusion = self.term(limit.at_least(IMPLIES))?;
        premises
            .into_iter()
            .try_rfold(self.judgement(conclusion)?, |rest, premise| {
                let premise = self.judgement(premise)?;
                self.apply(Shape::Constant(*meta::IMPLIES), mark, vec![premise, rest])
            })
    }

    /// `(t)`, or an operator by itself, as in `(∪)`.
    fn brackets(&mut self, mark: Span) -> Parsed<NodeId> {
        let token = self.peek();
        if let Kind::Delimiter(delimiter) = token.kind
            && let Some(Rule::Declared(notation)) = delimiter.continuations.last()
            && self.ahead(1).text == ")"
        {
            self.position += 2;
            return self.apply(Self::head_of(notation), token.span, Vec::new());
        }
        let inner = self.term(Limit::default())?;
        self.expect(&[")"])?;
        Ok(self.widened(inner, mark))
    }

    /// `{}`, `{a,b}`, `{x∈A. P}`, `{b. x∈A}` or `{y. x∈A, Q}`
    fn braces(&mut self, mark: Span) -> Parsed<NodeId> {
        if self.eat("}") {
            return self.known(Known::Zero, mark, Vec::new());
        }
        let start = self.position;
        let pattern = self.tentative_pattern();
        if let Some(pattern) = pattern.clone()
            && self.eat_any(MEMBER)
        {
            let set = self.term(Limit::until("."))?;
            self.expect(&["."])?;
            return self.comprehension(Known::Collect, mark, set, vec![pattern]);
        }
        let pattern = pattern.filter(|_| self.peek().text == ".");
        self.position = start;
        let first = self.term(Limit::until("."))?;
        if self.eat(".") {
            let variable = self.pattern(0)?;
            self.expect(MEMBER)?;
            let set = self.term(Limit::default())?;
            if let Some(result) = pattern
                && self.eat(",")
            {
                return self.comprehension(Known::Replace, mark, set, vec![variable, result]);
            }
            self.expect(&["}"])?;
            let function = self.abstraction(vec![variable], first, mark)?;
            return self.known(Known::RepFun, mark, vec![set, function]);
        }
        let mut elements = vec![first];
        if self.eat(",") {
            elements.extend(self.terms(",", &["}"])?);
        } else {
            self.expect(&["}"])?;
        }
        let empty = self.known(Known::Zero, mark, Vec::new())?;
        self.chain(Known::SetCons, mark, elements, empty)
    }

    /// Reads the condition and the closing brace.
    fn comprehension(
        &mut self,
        known: Known,
        mark: Span,
        set: NodeId,
        variables: Vec<Pattern<'a>>,
    ) -> Parsed<NodeId> {
        let condition = self.term(Limit::default())?;
        self.expect(&["}"])?;
        let predicate = self.abstraction(variables, condition, mark)?;
        self.known(known, mark, vec![set, predicate])
    }

    /// `∀x∈A. P`, also as `∀x y∈A. P` and `∀x∈A, y∈B. P`
    fn bounded(&mut self, known: Known, mark: Span, limit: Limit) -> Parsed<NodeId> {
        let relation = known.binder().map_or(MEMBER, |(_, relation)| relation);
        let mut bindings = Vec::new();
        while bindings.is_empty() || self.eat(",") {
            let patterns = self.patterns()?;
            self.expect(relation)?;
            let set = self.term(Limit::until("."))?;
            bindings.extend(patterns.into_iter().map(|pattern| (pattern, set)));
        }
        self.expect(&["."])?;
        let body = self.term(limit.at_least(OBJECT))?;
        bindings
            .into_iter()
            .try_rfold(body, |body, (pattern, set)| {
                let mut arguments = vec![set, self.abstraction(vec![pattern], body, mark)?];
                if matches!(known, Known::Union | Known::Inter) {
                    arguments = vec![self.known(Known::RepFun, mark, arguments)?];
                }
                self.known(known, mark, arguments)
            })
    }

    /// `let x = a; y = b in c`
    fn bindings(&mut self, mark: Span, limit: Limit) -> Parsed<NodeId> {
        let mut bindings = Vec::new();
        while bindings.is_empty() || self.eat(";") {
            let pattern = self.pattern(0)?;
            self.expect(&["="])?;
            bindings.push((pattern, self.term(Limit::until("in"))?));
        }
        self.expect(&["in"])?;
        let body = self.term(limit.at_least(OBJECT))?;
        bindings
            .into_iter()
            .try_rfold(body, |body, (pattern, value)| {
                let function = self.abstraction(vec![pattern], body, mark)?;
                self.known(Known::Let, mark, vec![value, function])
            })
    }
}
