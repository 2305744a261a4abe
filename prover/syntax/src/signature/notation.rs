//! From a mixfix annotation to the delimiters and arguments that it stands for.

use super::Target;
use super::builtin::OBJECT;
use crate::ast::{Associativity, Mixfix, MixfixAnnotation};
use crate::{Diagnostic, symbols};
use zfprove_core::{Symbol, Type, TypeKind};

/// One part of a notation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Delimiter(&'static str),
    /// An argument with its least priority.
    Argument(u32),
    /// The variables of a binder, and the dot after them.
    Variables,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notation {
    pub target: Target,
    /// A delimiter is the first or second of them.
    pub items: Vec<Item>,
    /// For each item, whether a space is printed before it.
    pub spaced: Vec<bool>,
    pub priority: u32,
}

/// Checks that a notation is well formed, and that it suits a constant of type `ty`.
pub fn check_mixfix(annotation: &MixfixAnnotation, ty: Option<Type>) -> Result<(), Diagnostic> {
    let error = |message: String| Diagnostic::new(annotation.span, message);
    let notation =
        Notation::new(Target::Name(Symbol::new("_")), &annotation.mixfix).map_err(error)?;
    let Some(ty) = ty else {
        return Ok(());
    };
    if notation.arity() > ty.arity() {
        return Err(error(format!(
            "this notation has {} argument places, but the type `{ty}` takes {}",
            notation.arity(),
            ty.arity()
        )));
    }
    if notation.is_binder() && !matches!(ty.parameters()[0].kind(), TypeKind::Function(..)) {
        let error = error(format!("a binder takes a function, but the type is `{ty}`"));
        return Err(error.with_help("a quantifier has the type `(i ⇒ o) ⇒ o`"));
    }
    Ok(())
}

impl Notation {
    pub fn new(target: Target, mixfix: &Mixfix) -> Result<Notation, String> {
        let mut notation = Notation {
            target,
            items: Vec::new(),
            spaced: Vec::new(),
            priority: 0,
        };
        match *mixfix {
            Mixfix::Infix {
                ref symbol,
                associativity,
                priority,
            } => {
                let side = |grouping| {
                    Item::Argument(priority.saturating_add(u32::from(associativity != grouping)))
                };
                notation.priority = priority;
                notation.push(side(Associativity::Left), false);
                notation.push_symbol(symbol, true);
                notation.push(side(Associativity::Right), true);
            }
            Mixfix::Binder {
                ref symbol,
                body,
                priority,
            } => {
                notation.priority = priority;
                notation.push_symbol(symbol, false);
                notation.push(Item::Variables, symbol.ends_with(' '));
                notation.push(Item::Argument(body), true);
            }
            Mixfix::Template {
                ref template,
                ref arguments,
                priority,
            } => {
                notation.priority = priority;
                notation.push_template(template, Some(arguments), false);
                if arguments.len() > notation.arity() {
                    return Err(format!(
                        "this notation has {} argument places, but {} priorities",
                        notation.arity(),
                        arguments.len()
                    ));
                }
            }
        }
        if let Some(Item::Argument(last)) = notation
            .items
            .last_mut()
            .filter(|_| notation.priority >= OBJECT)
        {
            *last = OBJECT.max(*last);
        }
        match notation.items[..] {
            [Item::Delimiter(_), ..] | [Item::Argument(_), Item::Delimiter(_), ..] => Ok(notation),
            _ => Err(
                "a notation needs a delimiter at its start or after its first argument".to_owned(),
            ),
        }
    }

    fn push(&mut self, item: Item, spaced: bool) {
        self.spaced.push(spaced && !self.items.is_empty());
        self.items.push(item);
    }

    /// An operator is a template with no arguments. One such as `/` can only mean itself.
    fn push_symbol(&mut self, symbol: &str, spaced: bool) {
        let before = self.items.len();
        self.push_template(symbol, None, spaced);
        if self.items.len() == before && !symbol.trim().is_empty() {
            self.push(Item::Delimiter(Symbol::new(symbol.trim()).as_str()), spaced);
        }
    }

    /// Blocks and breaks, `(`, `)` and `/`, only end a delimiter. `'` escapes the next character.
    fn push_template(&mut self, mut rest: &str, priorities: Option<&[u32]>, mut spaced: bool) {
        let is_special =
            |c: char| c.is_whitespace() || "()/".contains(c) || (c == '_' && priorities.is_some());
        let mut arguments = 0;
        while let Some(first) = rest.chars().next() {
            if is_special(first) {
                rest = &rest[first.len_utf8()..];
                if first == '(' {
                    rest = &rest[symbols::cartouche(rest)
                        .map_or(symbols::digits_length(rest), |(_, length)| length)..];
                } else if first == '_' {
                    let priority = priorities.and_then(|priorities| priorities.get(arguments));
                    self.push(
                        Item::Argument(priority.copied().unwrap_or(0)),
                        std::mem::take(&mut spaced),
                    );
                    arguments += 1;
                }
                spaced |= first.is_whitespace();
                continue;
            }
            let mut delimiter = String::new();
            while let Some(mut next) = rest.chars().next().filter(|&next| !is_special(next)) {
                rest = &rest[next.len_utf8()..];
                if let Some(escaped) = rest.chars().next().filter(|_| next == '\'') {
                    (next, rest) = (escaped, &rest[escaped.len_utf8()..]);
                }
                if next.is_whitespace() {
                    break;
                }
                delimiter.push(next);
            }
            if !delimiter.is_empty() {
                self.push(
                    Item::Delimiter(Symbol::new(&delimiter).as_str()),
                    std::mem::take(&mut spaced),
                );
            }
        }
    }

    pub fn arity(&self) -> usize {
        self.items
            .iter()
            .filter(|item| matches!(item, Item::Argument(_)))
            .count()
    }

    pub fn is_binder(&self) -> bool {
        self.items.contains(&Item::Variables)
    }

    pub fn delimiters(&self) -> impl Iterator<Item = &'static str> {
        self.items.iter().filter_map(|item| match item {
            Item::Delimiter(text) => Some(*text),
            _ => None,
        })
    }

    /// The least priority of the argument that it starts with, if it starts with one.
    pub fn left(&self) -> Option<u32> {
        match self.items.first() {
            Some(Item::Argument(priority)) => Some(*priority),
            _ => None,
        }
    }

    /// The type of the target, if it is known before the term is read.
    pub fn ty(&self) -> Option<Type> {
        match self.target {
            Target::Constant(constant) => Some(constant.ty()),
            Target::Name(_) => None,
        }
    }

    /// Whether both have one target and the same delimiters in the same places.
    pub fn resembles(&self, other: &Notation) -> bool {
        self.target == other.target
            && self.left().is_some() == other.left().is_some()
            && self.delimiters().eq(other.delimiters())
    }
}
