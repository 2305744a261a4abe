//! Reads what binders bind, and types.

use super::lexer::Kind;
use super::parser::{Parsed, Parser, Wanted};
use super::tree::{Bound, NodeId, Pattern, Shape, WrittenType};
use crate::signature::builtin::Known;
use crate::{Diagnostic, Span};
use zfprove_core::Type;

/// How deep a pattern or a type may nest. Walks over them use the plain stack.
const DEEPEST: usize = 100;

impl<'a> Parser<'a> {
    /// Patterns, and the dot after them.
    pub fn variables(&mut self) -> Parsed<Vec<Pattern<'a>>> {
        let patterns = self.patterns()?;
        self.expect(&["."]).map(|()| patterns)
    }

    pub fn patterns(&mut self) -> Parsed<Vec<Pattern<'a>>> {
        let mut patterns = vec![self.pattern(0)?];
        while let Some(pattern) = self.tentative_pattern() {
            patterns.push(pattern);
        }
        Ok(patterns)
    }

    /// A pattern if one comes next; otherwise nothing is taken.
    pub fn tentative_pattern(&mut self) -> Option<Pattern<'a>> {
        let (start, token) = (self.position, self.peek());
        let opens = matches!(token.kind, Kind::Name) || matches!(token.text, "_" | "(" | "⟨" | "<");
        let pattern = if opens { self.pattern(0).ok() } else { None };
        if pattern.is_none() {
            self.position = start;
        }
        pattern
    }

    /// `x`, `_`, `x::i`, `(x::i)` or `⟨x,y,z⟩`
    pub fn pattern(&mut self, depth: usize) -> Parsed<Pattern<'a>> {
        let token = self.peek();
        if depth > DEEPEST {
            return self.fail(Wanted::Thing("a pattern that is nested less deeply"));
        }
        if self.eat("(") {
            let pattern = self.pattern(depth + 1)?;
            return self.expect(&[")"]).map(|()| pattern);
        }
        if self.eat_any(&["⟨", "<"]) {
            let first = self.pattern(depth + 1)?;
            self.expect(&[","])?;
            return self.pair_pattern(token.span, first, depth + 1);
        }
        let bound = match token.kind {
            Kind::Name if !token.text.contains('.') => Bound::Named(token.text),
            _ if token.text == "_" => Bound::Unnamed(token.span),
            _ => return self.fail(Wanted::Thing("a variable")),
        };
        self.position += 1;
        let ty = self
            .eat_any(&["::", "∷"])
            .then(|| self.written_type(0))
            .transpose()?;
        Ok(Pattern::Variable(bound, ty))
    }

    /// The rest of a tuple, after a comma.
    fn pair_pattern(
        &mut self,
        start: Span,
        first: Pattern<'a>,
        depth: usize,
    ) -> Parsed<Pattern<'a>> {
        let comma = self.previous().span;
        let mut second = self.pattern(depth)?;
        if self.eat(",") {
            second = self.pair_pattern(comma, second, depth + 1)?;
        } else {
            self.expect(&["⟩", ">"])?;
        }
        Ok(Pattern::Pair(start, Box::new([first, second])))
    }

    /// `λpatterns. body`. The λs come first, so that each `split` is at the type of the body.
    pub fn abstraction(
        &mut self,
        patterns: Vec<Pattern<'a>>,
        mut body: NodeId,
        start: Span,
    ) -> Parsed<NodeId> {
        let mut variables = Vec::with_capacity(patterns.len());
        for pattern in patterns.into_iter().rev() {
            variables.push(match pattern {
                Pattern::Variable(bound, ty) => (bound, ty),
                Pattern::Pair(mark, parts) => {
                    let function = self.abstraction(Vec::from(*parts), body, mark)?;
                    let pair = self.node(Shape::Name(Bound::Unnamed(mark)), mark)?;
                    body = self.known(Known::Split, mark, vec![function, pair])?;
                    (Bound::Unnamed(mark), None)
                }
            });
        }
        variables.into_iter().try_fold(body, |body, (bound, ty)| {
            self.node(Shape::Lambda(bound, ty, body), start)
        })
    }

    /// `binder(λx. binder(λy. body))`
    pub fn bind_each(
        &mut self,
        binder: &Shape<'a>,
        mark: Span,
        patterns: Vec<Pattern<'a>>,
        body: NodeId,
    ) -> Parsed<NodeId> {
        patterns.into_iter().try_rfold(body, |body, pattern| {
            let function = self.abstraction(vec![pattern], body, mark)?;
            self.apply(binder.clone(), mark, vec![function])
        })
    }

    pub fn written_type(&mut self, depth: usize) -> Parsed<WrittenType> {
        const ARROW: &[&str] = &["⇒", "=>"];
        if depth > DEEPEST {
            return self.too_deep(DEEPEST);
        }
        let mut parameters = Vec::new();
        if self.eat("[") {
            while parameters.is_empty() || self.eat(",") {
                parameters.push(self.written_type(depth + 1)?);
                if parameters.len() > super::types::LARGEST {
                    return self.fail_with(super::types::too_large(self.previous().span));
                }
            }
            self.expect(&["]"])?;
            self.expect(ARROW)?;
        } else {
            let first = self.simple_type(depth)?;
            if !self.eat_any(ARROW) {
                return Ok(first);
            }
            parameters.push(first);
        }
        Ok(WrittenType::Function(
            parameters,
            Box::new(self.written_type(depth + 1)?),
        ))
    }

    fn simple_type(&mut self, depth: usize) -> Parsed<WrittenType> {
        if self.eat("(") {
            let inner = self.written_type(depth + 1)?;
            return self.expect(&[")"]).map(|()| inner);
        }
        let token = self.peek();
        let ty = match (token.text, token.kind) {
            ("i", _) => WrittenType::Base(Type::I),
            ("o", _) => WrittenType::Base(Type::O),
            ("prop", _) => WrittenType::Base(Type::PROP),
            ("_", _) => WrittenType::Any,
            (name, Kind::Name) => {
                let error = Diagnostic::new(token.span, format!("unknown type `{name}`"));
                return self.fail_with(error.with_help("the types are `i` (sets), `o` (formulas), `prop` and functions, as in `[i,i] ⇒ o`"));
            }
            _ => return self.fail(Wanted::Thing("a type")),
        };
        self.position += 1;
        Ok(ty)
    }
}
