//! Prints the notation that theories declare.

use super::{Place, Printer, folding};
use crate::Target;
use crate::signature::builtin::ATOM;
use crate::signature::notation::{Item, Notation};
use zfprove_core::{Head, Term};

impl<'a> Printer<'a> {
    pub(super) fn notation_of(&self, head: &Head) -> Option<&'a Notation> {
        let grammar = &self.signature.grammar;
        let notation = match head {
            Head::Const(constant) => grammar
                .printed(Target::Constant(*constant))
                .or_else(|| grammar.printed(Target::Constant(self.signature.principal(*constant)))),
            Head::Free(variable) if self.names.of(head) == variable.name().as_str() => {
                grammar.printed(Target::Name(variable.name()))
            }
            _ => None,
        };
        let parameters = head.ty().parameters();
        notation.filter(|notation| {
            notation.arity() <= parameters.len()
                && (!notation.is_binder() || parameters[0].arity() > 0)
        })
    }

    pub(super) fn notation(
        &mut self,
        notation: &Notation,
        head: &Head,
        arguments: &[Term],
        place: Place,
    ) {
        let constant = if let Head::Const(constant) = head {
            Some(*constant)
        } else {
            None
        };
        let open_end = if let Some(Item::Argument(least)) = notation.items.last() {
            Some(*least)
        } else {
            None
        };
        self.construct(place, notation.priority, open_end, |printer, place| {
            let mut arguments = arguments.iter().peekable();
            for (index, item) in notation.items.iter().enumerate() {
                if notation.spaced[index] {
                    printer.space();
                }
                match *item {
                    Item::Delimiter(text) => printer.token(text, constant),
                    Item::Variables => {
                        if let Some(function) = arguments.peek_mut() {
                            *function = printer.repeated_binder(head, function);
                        }
                    }
                    Item::Argument(least) => {
                        let place = match notation.items.get(index + 1) {
                            None => place.last(least),
                            // The parser reads a left operand at the priority of the place.
                            Some(_) if index == 0 => Place {
                                least: least.max(place.least.min(notation.priority)),
                                next: Some(notation.priority),
                            },
                            Some(Item::Delimiter(text)) => printer.before_delimiter(least, text),
                            Some(_) => Place::at_least(ATOM),
                        };
                        if let Some(argument) = arguments.next() {
                            printer.term(argument, place);
                        }
                    }
                }
            }
        });
    }

    /// The place of an argument before a delimiter, which may be an operator too.
    fn before_delimiter(&self, least: u32, text: &str) -> Place {
        let operators = self
            .signature
            .grammar
            .delimiter(text)
            .into_iter()
            .flat_map(|delimiter| &delimiter.continuations);
        let next = operators.map(|rule| rule.priorities().1).max();
        Place {
            least: next.map_or(least, |next| least.max(ATOM.min(next + 1))),
            next: None,
        }
    }

    /// Prints the variables of `∀x y.` and the dot, and gives the body.
    fn repeated_binder<'t>(&mut self, binder: &Head, mut function: &'t Term) -> &'t Term {
        loop {
            let body = self.variable(function);
            match body.args() {
                [inner]
                    if body.head() == Some(binder)
                        && folding::fold(self.signature, body).is_none()
                        && self.budget > 0 =>
                {
                    self.budget -= 1;
                    self.space();
                    function = inner;
                }
                _ => {
                    self.mark(".");
                    return body;
                }
            }
        }
    }
}
