//! A parser for priority grammars.
//!
//! It climbs priorities. Where several rules start alike it tries each and keeps the longest, and
//! remembers the parts that it has read so that trying costs no more than reading.

use super::lexer::{Kind, Token, Tokens};
use super::tree::{Bound, Node, NodeId, Shape};
use crate::signature::builtin::{ATOM, Continuation};
use crate::signature::grammar::Rule;
use crate::signature::notation::{Item, Notation};
use crate::{Diagnostic, Signature, Span, Target, with_stack};
use rustc_hash::FxHashMap;
use zfprove_core::Type;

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
    depth: usize,
    /// How many choices between rules are open.
    choices: usize,
    remembered: FxHashMap<(usize, Limit), Parsed<(Operand, usize)>>,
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
    fn note_error(&mut self, error: Diagnostic) {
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

    pub fn term(&mut self, limit: Limit) -> Parsed<NodeId> {
        let key = (self.position, limit);
        let result = match self.remembered.get(&key) {
            Some(result) => *result,
            None if self.depth >= DEEPEST => return self.too_deep(DEEPEST),
            None if matches!(self.specific, Some((usize::MAX, _))) => return Err(Failed),
            None => {
                self.depth += 1;
                let result =
                    with_stack(|| self.operators(limit)).map(|operand| (operand, self.position));
                self.depth -= 1;
                if self.choices > 0 {
                    self.remembered.insert(key, result);
                }
                result
            }
        };
        let (operand, end) = result?;
        self.position = end;
        Ok(operand.node)
    }

    fn operators(&mut self, limit: Limit) -> Parsed<Operand> {
        let mut left = self.operand(limit)?;
        loop {
            let token = self.peek();
            let Kind::Delimiter(delimiter) = token.kind else {
                return Ok(left);
            };
            let within = |rule: &&Rule<Continuation>| {
                let (needs, priority) = rule.priorities();
                let makes_formula = matches!(rule, Rule::Declared(notation) if notation.ty().is_some_and(|ty| ty.result() == Type::O));
                priority >= limit.least
                    && !(makes_formula && limit.set_within.is_some_and(|outer| outer >= needs))
            };
            let mut rules = delimiter.continuations.iter().filter(within).peekable();
            if delimiter.text == limit.stop || rules.peek().is_none() {
                return Ok(left);
            }
            let mut rules = rules
                .filter(move |rule| left.priority >= rule.priorities().0)
                .peekable();
            if rules.peek().is_none() {
                let error = Diagnostic::new(
                    token.span,
                    format!("`{}` cannot follow this term without brackets", token.text),
                );
                self.note_error(
                    error.with_label(self.nodes[left.node].span, "this binds too loosely"),
                );
                return Ok(left);
            }
            left = self.longest(rules, |parser, rule| match rule {
                Rule::Builtin(form) => parser.continuation(*form, left.node, limit),
                Rule::Declared(notation) => parser.notation(notation, Some(left.node), limit),
            })?;
        }
    }

    fn operand(&mut self, limit: Limit) -> Parsed<Operand> {
        let token = self.peek();
        let shape = match token.kind {
            Kind::Name => Shape::Name(Bound::Named(token.text)),
            Kind::Unknown => Shape::Unknown(
                token.text[1..]
                    .strip_suffix(".0")
                    .unwrap_or(&token.text[1..]),
            ),
            Kind::Delimiter(delimiter) if !delimiter.openings.is_empty() => {
                return self.longest(delimiter.openings.iter(), |parser, rule| match rule {
                    Rule::Builtin(form) => parser.opening(*form, limit),
                    Rule::Declared(notation) => parser.notation(notation, None, limit),
                });
            }
            // An infix word such as `div` is still a name where it is applied.
            Kind::Delimiter(_)
                if self.ahead(1).text == "(" && self.signature.constant(token.text).is_some() =>
            {
                Shape::Name(Bound::Named(token.text))
            }
            _ => return self.fail(Wanted::Thing("a term")),
        };
        self.position += 1;
        Ok(Operand {
            node: self.node(shape, token.span)?,
            priority: ATOM,
        })
    }

    /// Reads by each rule from just after its first delimiter. The longest wins, then the latest.
    fn longest<R: Copy>(
        &mut self,
        rules: impl Iterator<Item = R> + Clone,
        read: impl Fn(&mut Self, R) -> Parsed<Operand>,
    ) -> Parsed<Operand> {
        let start = self.position + 1;
        let open = usize::from(rules.clone().nth(1).is_some());
        let mut best: Option<(Operand, usize)> = None;
        self.choices += open;
        for rule in rules {
            self.position = start;
            let Ok(operand) = read(self, rule) else {
                continue;
            };
            if let Some((earlier, _)) = best.filter(|(_, end)| *end == self.position) {
                self.share_notation(operand.node, earlier.node);
            }
            if best.is_none_or(|(_, end)| end <= self.position) {
                best = Some((operand, self.position));
            }
        }
        self.choices -= open;
        let (operand, end) = best.ok_or(Failed)?;
        self.position = end;
        Ok(operand)
    }

    /// If two readings differ in their constant only, leaves the choice to type inference.
    fn share_notation(&mut self, later: NodeId, earlier: NodeId) {
        let spans = |arguments: &[NodeId]| {
            arguments
                .iter()
                .map(|&node| self.nodes[node].span)
                .collect::<Vec<_>>()
        };
        let (later, earlier) = match (&self.nodes[later].shape, &self.nodes[earlier].shape) {
            (Shape::Apply(later, these), Shape::Apply(earlier, those))
                if spans(these) == spans(those) =>
            {
                (*later, *earlier)
            }
            _ => (later, earlier),
        };
        let choice = match (&self.nodes[later].shape, &self.nodes[earlier].shape) {
            (Shape::Constant(first), Shape::Constant(second)) => vec![*first, *second],
            (Shape::Constant(first), Shape::Choice(rest)) => [&[*first], rest.as_slice()].concat(),
            _ => return,
        };
        self.nodes[later].shape = Shape::Choice(choice);
    }

    pub fn head_of(notation: &Notation) -> Shape<'a> {
        match notation.target {
            Target::Constant(constant) => Shape::Constant(constant),
            Target::Name(name) => Shape::Name(Bound::Named(name.as_str())),
        }
    }

    /// The rest of a declared notation, after its first delimiter.
    fn notation(
        &mut self,
        notation: &Notation,
        left: Option<NodeId>,
        limit: Limit,
    ) -> Parsed<Operand> {
        let mark = self.previous().span;
        let (mut arguments, mut variables) = (Vec::with_capacity(2), Vec::new());
        arguments.extend(left);
        for (index, item) in notation.items.iter().enumerate().skip(1 + arguments.len()) {
            match *item {
                Item::Delimiter(text) => self.expect(&[text])?,
                Item::Variables => variables = self.variables()?,
                Item::Argument(least) => {
                    let ty = notation
                        .ty()
                        .and_then(|ty| ty.parameters().get(arguments.len()).copied());
                    let limit = match notation.items.get(index + 1) {
                        Some(Item::Delimiter(text)) => Limit::until(text),
                        Some(_) => Limit::default(),
                        None if ty == Some(Type::I) && least < notation.priority => Limit {
                            set_within: Some(notation.priority),
                            ..limit
                        },
                        None => Limit {
                            set_within: None,
                            ..limit
                        },
                    };
                    let argument = self.term(limit.at_least(least))?;
                    arguments.push(if ty == Some(Type::PROP) {
                        self.judgement(argument)?
                    } else {
                        argument
                    });
                }
            }
        }
        let node = match arguments[..] {
            [body] if !variables.is_empty() => {
                self.bind_each(&Self::head_of(notation), mark, variables, body)?
            }
            _ => self.apply(Self::head_of(notation), mark, arguments)?,
        };
        Ok(Operand {
            node,
            priority: notation.priority,
        })
    }
}
