//! Reads terms by a priority grammar.
//!
//! It climbs priorities. Where several rules start alike it tries each and keeps the longest, and
//! remembers the parts that it has read so that trying costs no more than reading.

use super::lexer::Kind;
use super::parser::{DEEPEST, Failed, Limit, Operand, Parsed, Parser, Wanted};
use super::tree::{Bound, NodeId, Shape};
use crate::signature::builtin::{ATOM, Continuation};
use crate::signature::grammar::Rule;
use crate::signature::notation::{Item, Notation};
use crate::{Diagnostic, Target, with_stack};
use zfprove_core::Type;

impl<'a> Parser<'a> {
    pub fn term(&mut self, limit: Limit) -> Parsed<NodeId> {
        let key = (self.position, limit);
        let result = match self.remembered.get(&key) {
            Some(result) => *result,
            None if self.depth >= DEEPEST => return self.too_deep(DEEPEST),
            None if self.has_given_up() => return Err(Failed),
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
