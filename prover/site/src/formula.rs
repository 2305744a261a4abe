//! A declaration in mathematical notation and in the checker's form, with its constants linked.

use crate::html::escape;
use crate::site::Site;
use zfprove_core::{Constant, Term, Variable, meta};
use zfprove_syntax::symbols::identifier_length;
use zfprove_syntax::{Piece, Printer};

/// The bytes of the checker's form that a page shows.
const LONGEST_LINE: usize = 20_000;

/// A declaration in notation.
pub struct Formula {
    pub html: String,
    /// The same on one line, for searching.
    pub text: String,
}

/// Text in which `⇩` lowers the next character.
fn with_subscripts(text: &str) -> String {
    let mut parts = text.split('⇩');
    let mut html = escape(parts.next().unwrap_or_default());
    for part in parts {
        let (lowered, rest) = part.split_at(part.chars().next().map_or(0, char::len_utf8));
        html += &format!("<sub>{}</sub>{}", escape(lowered), escape(rest));
    }
    html
}

/// Text between constants, whose identifiers are variables.
fn with_variables(mut text: &str) -> String {
    let mut html = String::new();
    while let Some(first) = text.chars().next() {
        let length = identifier_length(text);
        let (token, rest) = text.split_at(length.max(first.len_utf8()));
        match length {
            0 => html += &escape(token),
            _ => html += &format!("<var>{}</var>", with_subscripts(token)),
        }
        text = rest;
    }
    html
}

/// `c(x…) ≡ body`.
fn equation(constant: Constant, body: &Term) -> Term {
    let (mut parameters, mut inner) = (Vec::new(), body);
    while let Some(lambda) = inner.as_lambda() {
        parameters.push(Term::free(&Variable::fresh(lambda.name, lambda.ty)));
        inner = &lambda.body;
    }
    meta::equiv(
        Term::app(constant, parameters.clone()),
        body.apply(&parameters),
    )
}

impl Site<'_> {
    /// The declaration to look at for a constant, or for an abbreviation of the library.
    fn declaration_of(&self, constant: Constant) -> Option<usize> {
        let Some(mut body) = self.library.signature.abbreviation(constant) else {
            return self.reading.numbers.get(&constant).copied();
        };
        while let Some(lambda) = body.as_lambda() {
            body = &lambda.body;
        }
        self.reading.numbers.get(&body.head_constant()?).copied()
    }

    /// The pieces of a term. A constant that is not the library's has its theory before its name
    /// wherever the name alone could be taken for something else.
    fn pieces(&self, printer: &mut Printer, term: &Term) -> Vec<Piece> {
        let mut pieces = printer.pieces(term);
        for piece in &mut pieces {
            let number = piece.constant.and_then(|it| self.reading.numbers.get(&it));
            if let Some(&number) = number
                && let entry = &self.reading.entries[number]
                && entry.known.is_none()
                && (piece.text != entry.name
                    || self.ambiguous.contains(&entry.name)
                    || identifier_length(&entry.name) < entry.name.len())
            {
                piece.text = self.full_name(number);
            }
        }
        pieces
    }

    fn marked_up(&self, pieces: Vec<Piece>) -> String {
        let html = pieces.into_iter().map(|Piece { text, constant }| {
            let Some(constant) = constant else {
                return with_variables(&text);
            };
            match self.declaration_of(constant) {
                Some(number) => self.link(number, &with_subscripts(&text)),
                None => with_subscripts(&text),
            }
        });
        html.collect()
    }

    /// A rule is set as on paper: its premises above a line, and its outer `⋀` left out.
    pub fn formula(&self, number: usize) -> Formula {
        let entry = &self.reading.entries[number];
        let whole = match (entry.constant, &entry.term) {
            (Some(constant), Some(body)) => equation(constant, body),
            (None, Some(statement)) => meta::open_foralls(statement).1,
            (Some(constant), None) => {
                let text = format!("{} :: {}", entry.name, constant.ty());
                let html = with_subscripts(&text);
                return Formula { html, text };
            }
            (None, None) => {
                let text = "(too long to set in notation)".to_owned();
                let html = text.clone();
                return Formula { html, text };
            }
        };
        let mut printer = Printer::new(&self.library.signature);
        let pieces = self.pieces(&mut printer, &whole);
        let text = pieces.iter().map(|piece| &piece.text[..]).collect();
        let (mut premises, mut rest) = (String::new(), &whole);
        while let Some([premise, conclusion]) = meta::as_implies(rest) {
            let premise = self.marked_up(self.pieces(&mut printer, premise));
            premises += &format!("<span>{premise}</span> ");
            rest = conclusion;
        }
        let conclusion = self.marked_up(self.pieces(&mut printer, rest));
        let html = match premises.is_empty() {
            true => conclusion,
            false => format!(
                r#"<div class="rule"><div class="premises">{premises}</div><span class="unseen">⟹ </span><div>{conclusion}</div></div>"#
            ),
        };
        Formula { html, text }
    }

    /// The line that `zfcheck show` prints.
    pub fn canonical(&self, number: usize) -> String {
        let line = &self.lines[&number];
        let (shown, cut) = line.split_at(line.len().min(LONGEST_LINE));
        let (start, mut rest) = shown.split_at(shown.find(" : ").unwrap_or(shown.len()));
        let is_in_name = |it: char| it.is_ascii_alphanumeric() || "_'.".contains(it);
        let mut html = escape(start);
        while !rest.is_empty() {
            let length = rest.find(|it| !is_in_name(it)).unwrap_or(rest.len());
            let (token, after) = rest.split_at(length.max(1));
            // A binder ends in `i. ` or the like, which is no name: a name goes on after its dot.
            match self.index.get(&(token.to_owned(), false)) {
                Some(&constant) => html += &self.link(constant, &escape(token)),
                None => html += &escape(token),
            }
            rest = after;
        }
        html + if cut.is_empty() {
            ""
        } else {
            " … (zfcheck show prints the rest)"
        }
    }
}
