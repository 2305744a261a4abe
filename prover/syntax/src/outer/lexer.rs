//! The tokens of the outer syntax.

use super::keywords::{self, Keyword, Standing};
use crate::{Diagnostic, Span, symbols};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// An identifier, possibly qualified.
    Word,
    /// A name made of signs, such as `*` or `…`.
    Signs,
    Number,
    /// `?x`
    Unknown,
    /// `"…"`
    Quoted,
    /// `‹…›`
    Cartouche,
    /// A literal fact between backquotes.
    Backquoted,
    Punctuation,
    /// Something that opens and never closes, or a character that has no use.
    Bad,
    /// Stands for whatever follows the current command.
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    /// The text as written, without quotes. Punctuation is in its normal spelling.
    pub text: &'a str,
    /// The place of `text`.
    pub content: Span,
    pub span: Span,
    pub starts_line: bool,
    /// Set if the token ends the command before it.
    pub command: Option<&'static Keyword>,
}

impl Token<'_> {
    /// What is wrong with a bad token.
    pub fn complaint(&self) -> Diagnostic {
        let (character, width) = symbols::first(self.text).unwrap_or((' ', 0));
        let start = self.span.start as usize;
        let error = |message: &str| Diagnostic::new(Span::new(start, start + width), message);
        if let Some((message, help)) = symbols::pasted_character(character) {
            return error(&message).with_help(help);
        }
        match character {
            '(' => error("this comment is never closed")
                .with_help("comments nest: each `(*` needs its `*)`"),
            '"' | '`' => error("this quote is never closed"),
            '‹' => error("this cartouche is never closed").with_help("each `‹` needs its `›`"),
            '›' => error("this `›` closes no cartouche"),
            '―' => error("`―` needs a remark in a cartouche after it"),
            _ => error(&format!(
                "unexpected character `{}`",
                character.escape_debug()
            )),
        }
    }
}

pub(super) struct Lexer<'a> {
    source: &'a str,
    offset: usize,
    /// The brackets that are open in the current command.
    depth: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(source: &'a str) -> Self {
        Lexer {
            source,
            offset: 0,
            depth: 0,
        }
    }

    /// Skips blanks and comments, and tells whether a line ended among them.
    fn skip_blanks(&mut self) -> bool {
        let mut new_line = self.offset == 0;
        loop {
            let rest = &self.source[self.offset..];
            let length = match rest.chars().next() {
                Some(blank) if symbols::is_blank(blank) => {
                    new_line |= blank == '\n' || blank == '\r';
                    Some(blank.len_utf8())
                }
                Some('(') if rest.starts_with("(*") => symbols::comment_length(rest),
                _ => symbols::remark_length(rest),
            };
            match length {
                Some(length) => self.offset += length,
                None => return new_line,
            }
        }
    }

    /// The command that a word opens here. Where no command can start, the word is a name.
    fn command(&self, word: &str, start: usize, starts_line: bool) -> Option<&'static Keyword> {
        let keyword = keywords::keyword(word)?;
        let after = self.source[self.offset..].trim_start_matches([' ', '\t']);
        let opens = match keyword.standing {
            Standing::Reserved => starts_line || self.depth == 0,
            Standing::Added => starts_line && self.depth == 0,
            Standing::Unsupported => start == 0 || self.source[..start].ends_with(['\n', '\r']),
        };
        (opens && !after.starts_with(':')).then_some(keyword)
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let starts_line = self.skip_blanks();
        let start = self.offset;
        let rest = &self.source[start..];
        let (kind, content, length) = scan(rest)?;
        self.offset += length;
        let mut text = &rest[content.clone()];
        let mut command = None;
        match kind {
            Kind::Word => command = self.command(text, start, starts_line),
            Kind::Punctuation => {
                text = normal_punctuation(text);
                match text {
                    "(" | "[" => self.depth += 1,
                    ")" | "]" => self.depth = self.depth.saturating_sub(1),
                    _ => command = keywords::keyword(text),
                }
            }
            _ => {}
        }
        if command.is_some() {
            self.depth = 0;
        }
        let content = Span::new(start + content.start, start + content.end);
        Some(Token {
            kind,
            text,
            content,
            span: Span::new(start, self.offset),
            starts_line,
            command,
        })
    }
}

fn normal_punctuation(text: &str) -> &str {
    match text {
        "==" | "\\<equiv>" => "≡",
        "<=" | "\\<subseteq>" => "⊆",
        "\\<rightleftharpoons>" => "⇌",
        "∷" | "\\<Colon>" => "::",
        _ => text,
    }
}

/// The kind of the token that opens `text`, its content and its length.
fn scan(text: &str) -> Option<(Kind, Range<usize>, usize)> {
    let (character, width) = symbols::first(text)?;
    let plain = |kind, length| (kind, 0..length, length);
    let unclosed = plain(Kind::Bad, text.len());
    Some(match character {
        '"' => quoted(text).map_or(unclosed, |end| (Kind::Quoted, 1..end, end + 1)),
        '`' => quoted(text).map_or(unclosed, |end| (Kind::Backquoted, 1..end, end + 1)),
        '‹' => symbols::cartouche(text).map_or(unclosed, |(content, length)| {
            (Kind::Cartouche, content, length)
        }),
        '(' if text.starts_with("(*") => unclosed,
        '“' | '„' => plain(Kind::Bad, curly_length(text, width)),
        ':' | '.' if text[1..].starts_with(character) => plain(Kind::Punctuation, 2),
        '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | ':' | '.' | '≡' | '⊆' | '⇌' | '∷' => {
            plain(Kind::Punctuation, width)
        }
        '0'..='9' => {
            let digits = symbols::digits_length(text);
            match text[digits..]
                .strip_prefix('.')
                .map(symbols::long_identifier_length)
            {
                None | Some(0) => plain(Kind::Number, digits),
                Some(rest) => plain(Kind::Word, digits + 1 + rest),
            }
        }
        '?' if symbols::unknown_length(text) > 0 => {
            plain(Kind::Unknown, symbols::unknown_length(text))
        }
        _ if symbols::is_letter(character) => {
            plain(Kind::Word, symbols::long_identifier_length(text))
        }
        _ if is_sign(character) => {
            let length = signs_length(text);
            let punctuation = matches!(
                &text[..length],
                "!" | "%" | "+" | "-" | "<=" | "=" | "==" | "?" | "_" | "|"
            );
            plain(
                if punctuation {
                    Kind::Punctuation
                } else {
                    Kind::Signs
                },
                length,
            )
        }
        '›' | '―' => plain(Kind::Bad, width),
        _ if symbols::name(character).is_some() => plain(Kind::Signs, width),
        _ => plain(Kind::Bad, width),
    })
}

/// The offset of the quote that closes the one that opens `text`.
fn quoted(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut offset = 1;
    while *bytes.get(offset)? != bytes[0] {
        offset += if bytes[offset] == b'\\' { 2 } else { 1 };
    }
    Some(offset)
}

/// Takes all up to the closing quote on the same line, so that one slip is one error.
fn curly_length(text: &str, opening: usize) -> usize {
    let mut rest = text[opening..].char_indices();
    match rest.find(|(_, character)| matches!(character, '”' | '“' | '"' | '\n')) {
        Some((offset, '\n')) => opening + offset,
        Some((offset, quote)) => opening + offset + quote.len_utf8(),
        None => text.len(),
    }
}

fn is_sign(character: char) -> bool {
    "!#$%&*+-/<=>?@^_|~".contains(character)
}

/// A run of signs is one name, but a sign that combines methods or equates stands alone.
fn signs_length(text: &str) -> usize {
    if text.starts_with("==") {
        2
    } else if text.starts_with(['+', '?', '|', '=', '!', '_', '-']) {
        1
    } else {
        text.bytes()
            .take_while(|&byte| is_sign(char::from(byte)))
            .count()
    }
}
