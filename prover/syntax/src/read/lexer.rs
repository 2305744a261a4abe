//! The tokens of terms and types. The longest match wins, and a delimiter wins a tie.

use crate::ast::Text;
use crate::signature::grammar::Delimiter;
use crate::{Diagnostic, Signature, Span, symbols};
use std::borrow::Cow;

/// A text in its normal spelling, which remembers where each part was written.
pub struct Normal<'a> {
    text: Cow<'a, str>,
    /// The offset as written of each byte, and of the end. Empty if nothing moved.
    origins: Vec<usize>,
    whole: Span,
}

impl<'a> Normal<'a> {
    pub fn new(source: &'a Text) -> Self {
        if symbols::is_normal(&source.text) {
            return Normal {
                text: Cow::Borrowed(&source.text),
                origins: Vec::new(),
                whole: source.span,
            };
        }
        let (mut text, mut origins) = (
            String::with_capacity(source.text.len()),
            Vec::with_capacity(source.text.len() + 1),
        );
        symbols::spell_normally(&source.text, |character, origin| {
            text.push(character);
            origins.resize(text.len(), origin);
        });
        origins.push(source.text.len());
        Normal {
            text: Cow::Owned(text),
            origins,
            whole: source.span,
        }
    }

    fn span(&self, start: usize, end: usize) -> Span {
        let place = |offset: usize| {
            self.whole.start as usize + self.origins.get(offset).copied().unwrap_or(offset)
        };
        Span::new(place(start), place(end))
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Kind<'a> {
    Name,
    Unknown,
    Delimiter(&'a Delimiter),
    End,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub text: &'a str,
    pub span: Span,
}

/// The tokens of a text, the last of which is [`Kind::End`].
pub struct Tokens<'a> {
    pub tokens: Vec<Token<'a>>,
    /// Each `x.y` that names no constant, and so is read as in `∀x.y`, with its first token.
    pub split_names: Vec<(usize, Token<'a>)>,
}

pub fn tokenize<'a>(
    signature: &'a Signature,
    source: &'a Normal,
) -> Result<Tokens<'a>, Diagnostic> {
    let (mut tokens, mut split_names) = (Vec::with_capacity(source.text.len() / 2 + 2), Vec::new());
    let mut rest: &str = &source.text;
    loop {
        rest = rest.trim_start();
        let start = source.text.len() - rest.len();
        let token = |kind, length: usize| Token {
            kind,
            text: &rest[..length],
            span: source.span(start, start + length),
        };
        if rest.is_empty() {
            tokens.push(token(Kind::End, 0));
            return Ok(Tokens {
                tokens,
                split_names,
            });
        }
        let comment = if rest.starts_with("(*") {
            symbols::comment_length(rest)
        } else {
            symbols::remark_length(rest)
        };
        if let Some(length) = comment {
            rest = &rest[length..];
            continue;
        }
        let (mut kind, mut length) = (Kind::Name, symbols::identifier_length(rest));
        if length == 0 {
            (kind, length) = (Kind::Unknown, symbols::unknown_length(rest));
        } else if rest[length..].starts_with('.') {
            let long = token(Kind::Name, symbols::long_identifier_length(rest));
            if signature.constant(long.text).is_some() {
                length = long.text.len();
            } else if long.text.len() > length {
                split_names.push((tokens.len(), long));
            }
        }
        let least = length.max(symbols::digits_length(rest));
        if let Some(delimiter) = signature
            .grammar
            .longest(rest)
            .filter(|delimiter| delimiter.text.len() >= least)
        {
            (kind, length) = (Kind::Delimiter(delimiter), delimiter.text.len());
        }
        if length == 0 {
            return Err(unreadable(rest, |length| {
                source.span(start, start + length)
            }));
        }
        tokens.push(token(kind, length));
        rest = &rest[length..];
    }
}

fn unreadable(rest: &str, span: impl Fn(usize) -> Span) -> Diagnostic {
    let first = rest.chars().next().unwrap_or(' ');
    let digits = symbols::digits_length(rest);
    let here = span(first.len_utf8());
    if digits > 0 {
        let error = Diagnostic::new(
            span(digits),
            format!("there is no numeral `{}`", &rest[..digits]),
        );
        error.with_help("the numerals are 0, 1 and 2; write larger numbers with `succ`")
    } else if let Some((message, help)) = symbols::pasted_character(first) {
        Diagnostic::new(here, message).with_help(help)
    } else if let Some(name) = symbols::leading_name(rest) {
        let error = Diagnostic::new(
            span(name.len() + "\\<>".len()),
            format!("unknown symbol `\\<{name}>`"),
        );
        error.with_near_names(name, symbols::all().map(|(name, _)| name))
    } else if first == '\'' && symbols::identifier_length(&rest[1..]) > 0 {
        Diagnostic::new(here, "type variables are not supported")
            .with_help("the types are `i`, `o`, `prop` and functions")
    } else if first.is_control() {
        Diagnostic::new(
            here,
            format!("unexpected character `{}`", first.escape_debug()),
        )
    } else {
        Diagnostic::new(here, format!("no notation here starts with `{first}`"))
            .with_help("import the theory that declares it, or declare it with `notation`")
    }
}
