//! From terms to text that the parser reads back.
//!
//! This file prints applications and λs, `notation` what theories declare, and `forms` what is
//! built in. `folding` finds abbreviations, and `names` names variables.

mod folding;
mod forms;
mod names;
mod notation;

use crate::signature::builtin::{ATOM, LAMBDA};
use crate::{Signature, symbols, with_stack};
use names::Names;
use zfprove_core::{Constant, Head, Symbol, Term, Type, View};

/// How many subterms are printed before the rest are left out: some screens of text.
const DEFAULT_LIMIT: usize = 5_000;

/// A stretch of printed text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece {
    /// The text.
    pub text: String,
    /// The constant or abbreviation that it is the name or a delimiter of.
    pub constant: Option<Constant>,
}

/// Prints terms. Different variables get different names, in all the terms of one printer.
pub struct Printer<'a> {
    signature: &'a Signature,
    names: Names,
    limit: usize,
    /// How many more subterms of this term may be printed.
    budget: usize,
    pieces: Vec<Piece>,
    /// The last token, if no space has followed it.
    last: String,
}

/// Where a term stands, which decides whether it needs brackets.
#[derive(Clone, Copy, Default)]
struct Place {
    /// The least priority that may stand here.
    least: u32,
    /// The priority of the operator that comes next, which an open-ended term might take in.
    next: Option<u32>,
}

impl Place {
    fn at_least(least: u32) -> Place {
        Place { least, next: None }
    }

    /// The place of the last argument of a term that stands here.
    fn last(self, least: u32) -> Place {
        Place { least, ..self }
    }
}

impl Signature {
    /// Prints one term.
    pub fn show(&self, term: &Term) -> String {
        Printer::new(self).print(term)
    }
}

impl<'a> Printer<'a> {
    /// A printer that has named no variable yet.
    pub fn new(signature: &'a Signature) -> Self {
        Printer {
            signature,
            names: Names::default(),
            limit: DEFAULT_LIMIT,
            budget: 0,
            pieces: Vec::new(),
            last: String::new(),
        }
    }

    /// Gives the names of a theorem's variables, by position.
    pub fn with_slots(mut self, names: &[Symbol]) -> Self {
        self.names.slots = names.to_vec();
        self
    }

    /// Sets how many subterms of a term are printed. `⋯` stands for the others.
    pub fn with_limit(mut self, limit: usize) -> Self {
        self.limit = limit;
        self
    }

    /// Names the variables of a term now, so that they have the first choice of names.
    pub fn reserve(&mut self, term: &Term) {
        self.names.reserve(term);
    }

    /// The text of a term.
    pub fn print(&mut self, term: &Term) -> String {
        self.pieces(term)
            .into_iter()
            .map(|piece| piece.text)
            .collect()
    }

    /// The text of a term, cut where it starts or stops belonging to a constant.
    pub fn pieces(&mut self, term: &Term) -> Vec<Piece> {
        self.reserve(term);
        self.budget = self.limit;
        self.last.clear();
        match term.head().map(|head| head.ty().result()) {
            Some(ty) if ty == Type::PROP => self.judgement(term, Place::default()),
            _ => self.term(term, Place::default()),
        }
        std::mem::take(&mut self.pieces)
    }

    fn append(&mut self, text: &str, constant: Option<Constant>) {
        match self.pieces.last_mut() {
            Some(piece) if piece.constant.is_none() && constant.is_none() => {
                piece.text.push_str(text)
            }
            _ => self.pieces.push(Piece {
                text: text.to_owned(),
                constant,
            }),
        }
    }

    fn space(&mut self) {
        self.append(" ", None);
        self.last.clear();
    }

    /// Writes a token, after a space if it would otherwise run together with the last.
    fn token(&mut self, text: &str, constant: Option<Constant>) {
        let before = self.last.len();
        self.last.push_str(text);
        let delimiter = self
            .signature
            .grammar
            .longest(&self.last)
            .map_or(0, |delimiter| delimiter.text.len());
        let lengths = [
            delimiter,
            symbols::identifier_length(&self.last),
            symbols::unknown_length(&self.last),
            symbols::digits_length(&self.last),
        ];
        if before > 0
            && (lengths.iter().any(|&length| length > before) || self.last.starts_with("(*"))
        {
            self.append(" ", None);
        }
        self.append(text, constant);
        self.last.drain(..before);
    }

    fn mark(&mut self, text: &str) {
        self.token(text, None);
    }

    /// A comma, dot or semicolon, and a space.
    fn pause(&mut self, text: &str) {
        self.mark(text);
        self.space();
    }

    fn operator(&mut self, text: &str, constant: Option<Constant>) {
        self.space();
        self.token(text, constant);
        self.space();
    }

    /// Prints a construct, in brackets if its place needs them. `open_end` is the least priority
    /// of its last argument, if it ends with one.
    fn construct(
        &mut self,
        place: Place,
        priority: u32,
        open_end: Option<u32>,
        print: impl FnOnce(&mut Self, Place),
    ) {
        let depth = self.names.depth();
        if priority < place.least
            || open_end
                .zip(place.next)
                .is_some_and(|(least, next)| least <= next)
        {
            self.mark("(");
            print(self, Place::default());
            self.mark(")");
        } else {
            print(self, place);
        }
        self.names.unbind(depth);
    }

    /// Counts a subterm, or else writes the sign for what is left out.
    fn afford(&mut self) -> bool {
        if self.budget == 0 {
            self.mark("⋯");
            return false;
        }
        self.budget -= 1;
        true
    }

    fn term(&mut self, term: &Term, place: Place) {
        if !self.afford() {
            return;
        }
        with_stack(|| match term.view() {
            View::Abs(_) => self.abstraction(term, place),
            View::App(head, arguments) => match folding::fold(self.signature, term) {
                Some((constant, arguments)) => {
                    self.application(&Head::Const(constant), &arguments, place)
                }
                None if self.builtin(term, place) => {}
                None => self.application(head, arguments, place),
            },
        });
    }

    /// Prints items with a separator between them, until the budget ends.
    fn list<'t>(
        &mut self,
        separator: &str,
        terms: impl IntoIterator<Item = &'t Term>,
        print: fn(&mut Self, &Term, Place),
    ) {
        for (index, term) in terms.into_iter().enumerate() {
            if index > 0 {
                self.pause(separator);
            }
            let exhausted = self.budget == 0;
            print(self, term, Place::default());
            if exhausted {
                break;
            }
        }
    }

    fn application(&mut self, head: &Head, arguments: &[Term], place: Place) {
        let mut rest = arguments;
        if let Some(notation) = self.notation_of(head) {
            let own;
            (own, rest) = arguments.split_at(notation.arity());
            self.notation(
                notation,
                head,
                own,
                if rest.is_empty() {
                    place
                } else {
                    Place {
                        least: ATOM,
                        next: Some(ATOM),
                    }
                },
            );
        } else if let Head::Const(constant) = head {
            self.token(&self.constant_name(*constant), Some(*constant));
        } else {
            self.mark(&self.names.of(head));
        }
        if !rest.is_empty() {
            self.mark("(");
            self.list(",", rest, Self::term);
            self.mark(")");
        }
    }

    /// The base name, unless that would be read as something else.
    fn constant_name(&self, constant: Constant) -> String {
        let constant = self.signature.principal(constant);
        let name = constant.name().as_str();
        let clear = self
            .signature
            .constant(name)
            .is_none_or(|meaning| meaning == constant)
            && !self.names.is_taken(name)
            && self.signature.grammar.delimiter(name).is_none();
        if clear {
            name.to_owned()
        } else {
            constant.qualified_name().to_string()
        }
    }

    /// Prints the variable of a λ, and gives the body. A type is shown if nothing else tells it.
    fn variable<'t>(&mut self, function: &'t Term) -> &'t Term {
        let Some(lambda) = function.as_lambda() else {
            return function;
        };
        let name = self.names.bind(lambda.name, self.signature);
        if lambda.ty == Type::I || lambda.body.mentions_bound(0) {
            self.mark(&name);
        } else {
            self.mark(&format!("({name}::{})", lambda.ty));
        }
        &lambda.body
    }

    fn abstraction(&mut self, term: &Term, place: Place) {
        if let Some((head, arguments, binders)) = self.contracted(term) {
            let depth = self.names.depth();
            (0..binders).for_each(|_| self.names.bind_unseen());
            self.application(head, arguments, place);
            self.names.unbind(depth);
            return;
        }
        self.construct(place, LAMBDA, Some(LAMBDA), |printer, place| {
            printer.mark("λ");
            let mut body = printer.pattern(term);
            while body.as_lambda().is_some() {
                printer.space();
                body = printer.pattern(body);
            }
            printer.pause(".");
            printer.term(body, place.last(LAMBDA));
        });
    }

    /// `λx y. f(a,x,y)` as `f`, `[a]` and 2, unless `f` has notation that needs the arguments.
    fn contracted<'t>(&self, term: &'t Term) -> Option<(&'t Head, &'t [Term], u32)> {
        let (mut body, mut binders) = (term, 0);
        while let Some(lambda) = body.as_lambda() {
            (body, binders) = (&lambda.body, binders + 1);
        }
        let head = body.head()?;
        let (kept, dropped) = body
            .args()
            .split_at(body.args().len().checked_sub(binders as usize)?);
        let is_expansion = dropped
            .iter()
            .rev()
            .zip(0..)
            .all(|(argument, index)| argument.as_bound() == Some(index))
            && !matches!(head, Head::Bound(index, _) if *index < binders)
            && !kept
                .iter()
                .any(|argument| (0..binders).any(|index| argument.mentions_bound(index)));
        let is_plain = self.notation_of(head).is_none()
            && !self.has_form(body)
            && folding::fold(self.signature, body).is_none();
        (is_expansion && is_plain).then_some((head, kept, binders))
    }
}
