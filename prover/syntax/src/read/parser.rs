//! The state of the term parser: its place in the tokens, its nodes and its best error.

use super::lexer::{Kind, Token, Tokens};
use super::tree::{Node, NodeId, Shape};
use crate::{Diagnostic, Signature, Span};
use rustc_hash::FxHashMap;

/// How deep a term may nest: twice a list of 10,000 elements, and far from any stack's limit.
pub const DEEPEST: usize = 20_000;

/// Reading failed, and the parser has noted where.
#[derive(Clone, Copy)]
pub struct Failed;

pub type Parsed<T> = Result<T, Failed>;

/// A term that has been read, with its priority.
#[derive(Clone, Copy)]
pub struct Operand {
    pub node: NodeId,
    pub priority: u32,
}

/// What a term must leave to the terms around it.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Limit {
    /// The least priority of an operator that it may take in.
    pub least: u32,
    /// The delimiter that an enclosing rule waits for.
    pub stop: &'static str,
    /// The priority of an enclosing rule that ends with this term and needs it to be a set. An
    /// operator that makes formulas is left for that rule, where Isabelle lets types decide.
    pub set_within: Option<u32>,
}

impl Limit {
    /// The limit for the last argument of a rule.
    pub fn at_least(self, least: u32) -> Limit {
        Limit { least, ..self }
    }

    pub fn until(stop: &'static str) -> Limit {
        Limit {
            stop,
            ..Limit::default()
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    Delimiter(&'static str),
    Thing(&'static str),
}

pub struct Parser<'a> {
    pub signature: &'a Signature,
    input: Tokens<'a>,
    pub position: usize,
    pub nodes: Vec<Node<'a>>,
    pub depth: usize,
    /// How many choices between rules are open.
    pub choices: usize,
    pub remembered: FxHashMap<(usize, Limit), Parsed<(Operand, usize)>>,
    /// The furthest place where reading failed, and what would have let it go on.
    furthest: (usize, Vec<Wanted>),
    /// An error that says more than what was expected, with its place.
    specific: Option<(usize, Diagnostic)>,
}

impl<'a> Parser<'a> {
    pub fn new(signature: &'a Signature, input: Tokens<'a>) -> Self {
        let nodes = Vec::with_capacity(input.tokens.len() * 2);
        Parser {
            signature,
            input,
            position: 0,
            nodes,
            depth: 0,
            choices: 0,
            remembered: FxHashMap::default(),
            furthest: (0, Vec::new()),
            specific: None,
        }
    }

    /// Reads all the tokens with `read`.
    pub fn whole<T>(&mut self, read: impl FnOnce(&mut Self) -> Parsed<T>) -> Result<T, Diagnostic> {
        let result = read(self).and_then(|result| match self.peek().kind {
            Kind::End => Ok(result),
            _ => self.fail(Wanted::Thing("an operator")),
        });
        result.map_err(|Failed| self.error())
    }

    fn error(&mut self) -> Diagnostic {
        let (position, wanted) = &self.furthest;
        if let Some((_, error)) = self.specific.take().filter(|(place, _)| place >= position) {
            return error;
        }
        let mut split_names = self.input.split_names.iter();
        if let Some((_, name)) =
            split_names.find(|(first, _)| (first + 1..=first + 3).contains(position))
        {
            return self.signature.unknown_constant(name.text, name.span);
        }
        let describe = |wanted: &Wanted| match wanted {
            Wanted::Delimiter(text) => format!("`{text}`"),
            Wanted::Thing(thing) => (*thing).to_owned(),
        };
        let wanted = wanted.iter().map(describe).collect::<Vec<_>>().join(" or ");
        let (found, before) = (
            self.input.tokens[*position],
            self.input.tokens[..*position].last(),
        );
        match (found.kind, before) {
            (Kind::End, None) => {
                Diagnostic::new(found.span, format!("expected {wanted}, found nothing"))
            }
            (Kind::End, Some(before)) => Diagnostic::new(
                before.span,
                format!("expected {wanted} after `{}`", before.text),
            ),
            _ => {
                let error = Diagnostic::new(
                    found.span,
                    format!("expected {wanted}, found `{}`", found.text),
                );
                match (found.kind, before.map(|token| token.kind)) {
                    (Kind::Name | Kind::Unknown, Some(Kind::Name | Kind::Unknown)) => {
                        error.with_help("application is written `f(a,b)`")
                    }
                    _ => error,
                }
            }
        }
    }

    pub fn fail<T>(&mut self, wanted: Wanted) -> Parsed<T> {
        let (furthest, all) = &mut self.furthest;
        if self.position > *furthest {
            *furthest = self.position;
            all.clear();
        }
        if self.position == *furthest && !all.contains(&wanted) {
            all.push(wanted);
        }
        Err(Failed)
    }

    /// Keeps an error for the case that reading gets no further than here.
    pub fn note_error(&mut self, error: Diagnostic) {
        if self
            .specific
            .as_ref()
            .is_none_or(|(place, _)| *place < self.position)
        {
            self.specific = Some((self.position, error));
        }
    }

    pub fn fail_with<T>(&mut self, error: Diagnostic) -> Parsed<T> {
        self.note_error(error);
        Err(Failed)
    }

    /// Fails for good: no other rule is tried.
    pub fn too_deep<T>(&mut self, most: usize) -> Parsed<T> {
        let error = Diagnostic::new(
            self.peek().span,
            format!("this is nested more than {most} deep"),
        );
        self.specific = Some((usize::MAX, error));
        Err(Failed)
    }

    pub fn has_given_up(&self) -> bool {
        matches!(self.specific, Some((usize::MAX, _)))
    }

    pub fn ahead(&self, distance: usize) -> Token<'a> {
        self.input.tokens[(self.position + distance).min(self.input.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Token<'a> {
        self.input.tokens[self.position]
    }

    pub fn previous(&self) -> Token<'a> {
        self.input.tokens[self.position.saturating_sub(1)]
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.peek().text == text;
        self.position += usize::from(found);
        found
    }

    pub fn eat_any(&mut self, spellings: &[&str]) -> bool {
        spellings.iter().any(|text| self.eat(text))
    }

    /// Takes a delimiter in any of its spellings.
    pub fn expect(&mut self, spellings: &[&'static str]) -> Parsed<()> {
        if self.eat_any(spellings) {
            Ok(())
        } else {
            self.fail(Wanted::Delimiter(spellings[0]))
        }
    }

    /// A new node, from `start` to the last token taken.
    pub fn node(&mut self, shape: Shape<'a>, start: Span) -> Parsed<NodeId> {
        let height = |node: &NodeId| self.nodes[*node].height;
        let height = 1 + match &shape {
            Shape::Apply(head, arguments) => {
                arguments.iter().map(height).fold(height(head), usize::max)
            }
            Shape::Lambda(_, _, inner) | Shape::Constraint(inner, _) | Shape::Judgement(inner) => {
                height(inner)
            }
            _ => 0,
        };
        if height > DEEPEST {
            return self.too_deep(DEEPEST);
        }
        self.nodes.push(Node {
            shape,
            span: start.to(self.previous().span),
            height,
        });
        Ok(self.nodes.len() - 1)
    }

    /// Applies a head that is written at `mark`.
    pub fn apply(&mut self, head: Shape<'a>, mark: Span, arguments: Vec<NodeId>) -> Parsed<NodeId> {
        self.nodes.push(Node {
            shape: head,
            span: mark,
            height: 1,
        });
        let head = self.nodes.len() - 1;
        match arguments.first() {
            None => Ok(head),
            Some(&first) => self.node(
                Shape::Apply(head, arguments),
                mark.to(self.nodes[first].span),
            ),
        }
    }
}
