//! A position in the tokens, and the small pieces that every command is made of.

use super::keywords::is_separator;
use super::lexer::{Kind, Token};
use crate::ast::{Name, Text};
use crate::{Diagnostic, Span, symbols};

pub(super) type Parsed<T> = Result<T, Diagnostic>;

/// How deep methods and attributes may nest. It keeps every recursion over them shallow.
const DEEPEST: usize = 100;

pub(super) struct Cursor<'a> {
    pub tokens: Vec<Token<'a>>,
    pub position: usize,
    /// Tokens from here on belong to the next command, and look like [`Kind::End`].
    pub limit: usize,
    /// Words that end a list of names in the current command only.
    pub stop_words: &'static [&'static str],
    pub depth: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: Vec<Token<'a>>) -> Self {
        Cursor {
            limit: tokens.len(),
            tokens,
            position: 0,
            stop_words: &[],
            depth: 0,
        }
    }

    pub fn ahead(&self, distance: usize) -> Token<'a> {
        match self.tokens[..self.limit].get(self.position + distance) {
            Some(token) => *token,
            None => {
                let span = self.last_span();
                Token {
                    kind: Kind::End,
                    text: "",
                    content: span,
                    span,
                    starts_line: false,
                    command: None,
                }
            }
        }
    }

    pub fn peek(&self) -> Token<'a> {
        self.ahead(0)
    }

    pub fn advance(&mut self) -> Token<'a> {
        let token = self.peek();
        self.position += usize::from(token.kind != Kind::End);
        token
    }

    pub fn at_end(&self) -> bool {
        self.position >= self.limit
    }

    fn last_span(&self) -> Span {
        self.tokens[..self.position]
            .last()
            .map_or(Span::default(), |token| token.span)
    }

    /// From `start` to the end of the last token taken.
    pub fn since(&self, start: Span) -> Span {
        start.to(self.last_span())
    }

    /// Whether the token at `distance` is this word or punctuation.
    pub fn is_ahead(&self, distance: usize, text: &str) -> bool {
        let token = self.tokens[..self.limit].get(self.position + distance);
        token.is_some_and(|token| {
            matches!(token.kind, Kind::Word | Kind::Punctuation) && token.text == text
        })
    }

    pub fn is(&self, text: &str) -> bool {
        self.is_ahead(0, text)
    }

    pub fn eat(&mut self, text: &str) -> bool {
        self.eat_all(&[text])
    }

    /// Takes these tokens if all of them come next.
    pub fn eat_all(&mut self, texts: &[&str]) -> bool {
        let found = texts
            .iter()
            .enumerate()
            .all(|(distance, text)| self.is_ahead(distance, text));
        if found {
            self.position += texts.len();
        }
        found
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) {
            Ok(())
        } else {
            Err(self.expected(&format!("`{text}`")))
        }
    }

    /// The error for a place where `what` should be.
    pub fn expected(&self, what: &str) -> Diagnostic {
        let token = self.peek();
        let found = match token.kind {
            Kind::Bad => return token.complaint(),
            Kind::End => {
                let error = Diagnostic::new(token.span, format!("expected {what} after this"));
                return match self.tokens.get(self.position) {
                    Some(next)
                        if next.command.is_some()
                            && next.kind == Kind::Word
                            && !next.starts_line =>
                    {
                        error.with_note(format!(
                            "`{0}` starts a new command; as a name it needs quotes, \"{0}\"",
                            next.text
                        ))
                    }
                    _ => error,
                };
            }
            Kind::Quoted | Kind::Cartouche | Kind::Backquoted => "quoted text".to_owned(),
            _ => format!("`{}`", token.text),
        };
        Diagnostic::new(token.span, format!("expected {what}, found {found}"))
    }

    /// Counts one more level of nesting.
    pub fn descend(&mut self) -> Parsed<()> {
        self.depth += 1;
        if self.depth > DEEPEST {
            return Err(Diagnostic::new(
                self.peek().span,
                format!("this is nested more than {DEEPEST} deep"),
            ));
        }
        Ok(())
    }

    pub fn at_name(&self) -> bool {
        let token = self.peek();
        match token.kind {
            Kind::Word => !is_separator(token.text) && !self.stop_words.contains(&token.text),
            Kind::Signs | Kind::Number | Kind::Quoted => true,
            _ => false,
        }
    }

    /// Whether a label such as `rule:`, `intro!:` or `simp add:` comes next.
    pub fn at_label(&self) -> bool {
        let second = self.ahead(1);
        let two_words = || {
            matches!(self.peek().text, "simp" | "cong" | "split" | "iff")
                && matches!(second.text, "add" | "del" | "only" | "flip")
        };
        self.is_ahead(1, ":")
            || (self.is_ahead(2, ":") && (matches!(second.text, "!" | "?") || two_words()))
    }

    /// Takes the next token as a name, whatever it is.
    pub fn take_name(&mut self) -> Name {
        let token = self.advance();
        Name {
            text: symbols::to_unicode(token.text).into_owned(),
            span: token.span,
        }
    }

    pub fn name(&mut self, what: &str) -> Parsed<Name> {
        if self.at_name() {
            Ok(self.take_name())
        } else {
            Err(self.expected(what))
        }
    }

    /// Any number of names.
    pub fn names(&mut self) -> Vec<Name> {
        let mut names = Vec::new();
        while self.at_name() && !self.at_label() {
            names.push(self.take_name());
        }
        names
    }

    pub fn some_names(&mut self, what: &str) -> Parsed<Vec<Name>> {
        let mut names = vec![self.name(what)?];
        names.extend(self.names());
        Ok(names)
    }

    /// Any number of names and `_`.
    pub fn optional_names(&mut self) -> Vec<Option<Name>> {
        let mut names = Vec::new();
        while self.at_name() || self.is("_") {
            names.push((!self.eat("_")).then(|| self.take_name()));
        }
        names
    }

    pub fn at_text(&self) -> bool {
        self.at_name() || matches!(self.peek().kind, Kind::Cartouche | Kind::Unknown)
    }

    /// Takes the next token as a term or type, whatever it is.
    pub fn take_text(&mut self) -> Text {
        let token = self.advance();
        Text {
            text: token.text.to_owned(),
            span: token.content,
        }
    }

    pub fn text(&mut self, what: &str) -> Parsed<Text> {
        if self.at_text() || self.is("_") {
            Ok(self.take_text())
        } else {
            Err(self.expected(what))
        }
    }

    /// Any number of terms, up to the next label.
    pub fn texts(&mut self) -> Vec<Text> {
        let mut texts = Vec::new();
        while self.at_text() && !self.at_label() {
            texts.push(self.take_text());
        }
        texts
    }

    pub fn some_texts(&mut self, what: &str) -> Parsed<Vec<Text>> {
        let mut texts = vec![self.text(what)?];
        texts.extend(self.texts());
        Ok(texts)
    }

    /// Any number of terms and `_`, up to the next label.
    pub fn optional_texts(&mut self) -> Vec<Option<Text>> {
        let mut texts = Vec::new();
        while self.is("_") || (self.at_text() && !self.at_label()) {
            texts.push((!self.eat("_")).then(|| self.take_text()));
        }
        texts
    }

    /// Text in its normal spelling, such as a heading or a template.
    pub fn string(&mut self, what: &str) -> Parsed<String> {
        Ok(symbols::to_unicode(&self.text(what)?.text).into_owned())
    }

    pub fn at_number(&self) -> bool {
        self.peek().kind == Kind::Number
    }

    pub fn number(&mut self) -> Parsed<usize> {
        if !self.at_number() {
            return Err(self.expected("a number"));
        }
        let token = self.advance();
        let number = token
            .text
            .parse::<i32>()
            .ok()
            .and_then(|number| usize::try_from(number).ok());
        number.ok_or_else(|| Diagnostic::new(token.span, "this number is too large"))
    }

    pub fn number_or(&mut self, default: usize) -> Parsed<usize> {
        if self.at_number() {
            self.number()
        } else {
            Ok(default)
        }
    }

    /// A number that counts from 1.
    pub fn index(&mut self) -> Parsed<usize> {
        let span = self.peek().span;
        match self.number()? {
            0 => Err(Diagnostic::new(span, "counting starts at 1, not at 0")),
            index => Ok(index),
        }
    }

    /// A number that may be negative, or else 1.
    pub fn integer_or_one(&mut self) -> Parsed<isize> {
        Ok(if self.eat("-") {
            -self.number()?.cast_signed()
        } else {
            self.number_or(1)?.cast_signed()
        })
    }

    /// One or more items with a separator between them.
    pub fn separated<T>(
        &mut self,
        separator: &str,
        mut item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// Any number of items, separated by commas, and the closing bracket after them.
    pub fn list_until<T>(
        &mut self,
        close: &str,
        item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let items = if self.is(close) {
            Vec::new()
        } else {
            self.separated(",", item)?
        };
        self.expect(close)?;
        Ok(items)
    }

    /// What `item` reads after `word`, or nothing if the word is not there.
    pub fn after<T: Default>(
        &mut self,
        word: &str,
        item: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        if self.eat(word) {
            item(self)
        } else {
            Ok(T::default())
        }
    }

    /// The distance to the token after `name [attributes]`, either of which may be missing.
    pub fn past_binding(&self) -> usize {
        let mut distance = usize::from(self.at_name());
        let mut open = 0usize;
        while self.is_ahead(distance, "[") || (open > 0 && self.ahead(distance).kind != Kind::End) {
            open += usize::from(self.is_ahead(distance, "["));
            open -= usize::from(self.is_ahead(distance, "]"));
            distance += 1;
        }
        distance
    }
}
