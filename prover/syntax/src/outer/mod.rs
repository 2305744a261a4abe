//! The outer syntax: from a source text to a header and a flat list of commands.

mod automatic;
mod cursor;
mod declarations;
mod facts;
mod keywords;
mod lexer;
mod methods;
mod statements;

pub use facts::attribute_names;
pub use keywords::command_names;
pub use methods::method_names;

use crate::ast::*;
use crate::{Diagnostic, Span};
use cursor::{Cursor, Parsed};
use keywords::{Keyword, Standing};
use lexer::{Kind, Lexer};

/// Reads only as far as `begin`.
pub fn parse_header(source: &str) -> Result<Header, Diagnostic> {
    let mut tokens = Vec::new();
    for token in Lexer::new(source) {
        tokens.push(token);
        if token.kind == Kind::Word && token.text == "begin" {
            break;
        }
    }
    Cursor::new(tokens).header()
}

/// Reads a theory file. Only a bad header is fatal: other errors are entries in the list.
pub fn parse_theory(source: &str) -> Result<Theory, Diagnostic> {
    let mut cursor = Cursor::new(Lexer::new(source).collect());
    let header = cursor.header()?;
    let mut commands = cursor.commands(true);
    let ended = commands
        .last()
        .is_some_and(|command| command.kind == CommandKind::End);
    cursor.limit = cursor.tokens.len();
    if ended && !cursor.at_end() {
        commands.push(stray(Diagnostic::new(
            cursor.peek().span,
            "this stands after the `end` of the theory",
        )));
    } else if let Some(last) = cursor
        .tokens
        .last()
        .filter(|last| !ended && last.kind != Kind::Bad)
    {
        commands.push(stray(Diagnostic::new(
            last.span,
            "the theory needs an `end` after this",
        )));
    }
    Ok(Theory { header, commands })
}

/// Reads commands that have no header, such as a line typed at a prompt.
pub fn parse_commands(source: &str) -> Vec<Command> {
    Cursor::new(Lexer::new(source).collect()).commands(false)
}

/// Reads a method, which needs no outer brackets.
pub fn parse_method(source: &str) -> Result<Method, Diagnostic> {
    Cursor::new(Lexer::new(source).collect()).whole_method()
}

/// An error that belongs to no command.
fn stray(error: Diagnostic) -> Command {
    Command {
        keyword: "",
        role: Role::Anywhere,
        keyword_span: error.span,
        span: error.span,
        kind: CommandKind::Error(error),
    }
}

const HEADINGS: [&str; 6] = [
    "chapter",
    "section",
    "subsection",
    "subsubsection",
    "paragraph",
    "subparagraph",
];
const PROSE: [&str; 3] = ["text", "txt", "text_raw"];

impl Cursor<'_> {
    fn header(&mut self) -> Parsed<Header> {
        while HEADINGS.iter().chain(&PROSE).any(|word| self.eat(word)) {
            self.text("text in a cartouche")?;
        }
        let start = self.peek().span;
        let form = "a theory starts as in `theory Name imports ZF begin`";
        if self.tokens.is_empty() {
            return Err(
                Diagnostic::new(Span::default(), "this file has no theory in it").with_help(form),
            );
        }
        let with_form = |error: Diagnostic| {
            if error.help.is_some() {
                error
            } else {
                error.with_help(form)
            }
        };
        self.expect("theory").map_err(with_form)?;
        self.stop_words = &["keywords", "abbrevs"];
        let name = self.name("the name of the theory").map_err(with_form)?;
        self.limit = 0;
        self.limit_to_command();
        let imports = self.after("imports", |cursor| cursor.some_names("a theory to import"))?;
        if let Some(word) = self.stop_words.iter().find(|word| self.is(word)) {
            return Err(Diagnostic::new(
                self.peek().span,
                format!("`{word}` is not supported"),
            ));
        }
        self.expect("begin").map_err(with_form)?;
        Ok(Header {
            name,
            imports,
            span: self.since(start),
        })
    }

    /// Hides all from the next token that is sure to open a command.
    fn limit_to_command(&mut self) {
        if self.limit < self.position {
            let rest = &self.tokens[self.position..];
            self.limit = self.position
                + rest
                    .iter()
                    .take_while(|token| token.command.is_none())
                    .count();
        }
    }

    /// Reads commands to the last token or, in a theory, to its `end`.
    fn commands(&mut self, in_theory: bool) -> Vec<Command> {
        let mut commands = Vec::new();
        let mut open_blocks = 0usize;
        self.limit = 0;
        while let Some(&token) = self.tokens.get(self.position) {
            let opens = matches!(token.kind, Kind::Word | Kind::Punctuation);
            let keyword = keywords::keyword(token.text).filter(|_| opens);
            let start = self.position;
            self.position += 1;
            self.limit_to_command();
            let Some(keyword) = keyword else {
                self.position = start;
                commands.push(stray(
                    self.expected("a command")
                        .with_near_names(token.text, command_names()),
                ));
                self.position = self.limit;
                continue;
            };
            (self.stop_words, self.depth) = (&[], 0);
            let kind = self.command(keyword, token.span).unwrap_or_else(|error| {
                self.position = self.limit;
                CommandKind::Error(error)
            });
            // The `end` of a `locale` or `context` is part of that one error.
            if keyword.standing == Standing::Unsupported {
                open_blocks += self.tokens[start..self.position]
                    .iter()
                    .filter(|token| token.text == "begin")
                    .count();
            } else if kind == CommandKind::End && open_blocks > 0 {
                open_blocks -= 1;
                continue;
            }
            let ends = in_theory && kind == CommandKind::End;
            commands.push(Command {
                kind,
                keyword: keyword.word,
                role: keyword.role,
                keyword_span: token.span,
                span: self.since(token.span),
            });
            if ends {
                break;
            }
        }
        commands
    }

    fn command(&mut self, keyword: &Keyword, span: Span) -> Parsed<CommandKind> {
        let word = keyword.word;
        if keyword.standing == Standing::Unsupported {
            let mut error = Diagnostic::new(span, format!("the command `{word}` is not supported"));
            error.help = keywords::alternative(word).map(Box::from);
            return Err(error);
        }
        // A tag such as `%invisible` matters to typesetting only.
        while self.eat("%") {
            self.name("a tag")?;
        }
        let kind = match word {
            "end" => return Ok(CommandKind::End),
            "theory" => {
                return Err(Diagnostic::new(
                    span,
                    "a file holds one theory, and this one has begun",
                ));
            }
            "thm" => CommandKind::Query(Query::Thm(self.some_facts()?)),
            "term" => CommandKind::Query(Query::Term(self.text("a term")?)),
            "prop" => CommandKind::Query(Query::Prop(self.text("a proposition")?)),
            "typ" => CommandKind::Query(Query::Type(self.text("a type")?)),
            "print_theorems" => CommandKind::Query(Query::PrintTheorems),
            "find_theorems" => CommandKind::Query(self.find_theorems()?),
            _ if PROSE.contains(&word) => CommandKind::Prose(self.string("text in a cartouche")?),
            _ => match (0..).zip(HEADINGS).find(|(_, heading)| *heading == word) {
                Some((level, _)) => CommandKind::Heading {
                    level,
                    title: self.string("a title")?,
                },
                None if matches!(keyword.role, Role::Theory | Role::TheoryGoal) => {
                    CommandKind::Theory(Box::new(self.theory_command(word)?))
                }
                None => CommandKind::Proof(self.proof_command(word)?),
            },
        };
        let next = self.peek();
        let next_command =
            next.kind == Kind::Word && (next.starts_line || keywords::keyword(next.text).is_some());
        if self.at_end() || next_command {
            return Ok(kind);
        }
        let error = self.expected(&format!("the end of `{word}`"));
        Err(match word {
            _ if error.help.is_some() => error,
            "apply" | "by" | "proof" | "qed"
                if next.kind != Kind::Punctuation || next.text == ":" =>
            {
                error.with_help(methods::NEEDS_BRACKETS)
            }
            _ if matches!(keyword.role, Role::TheoryGoal | Role::ProofGoal) => {
                error.with_help("a term of more than one word stands in quotes")
            }
            _ => error,
        })
    }

    fn find_theorems(&mut self) -> Parsed<Query> {
        let limit = self.after("(", |cursor| {
            let limit = cursor.at_number().then(|| cursor.number()).transpose()?;
            cursor.eat("with_dups");
            cursor.expect(")").map(|()| limit)
        })?;
        let mut criteria = Vec::new();
        while self.is("-") || self.at_text() {
            let negated = self.eat("-");
            let words = [
                ("intro", CriterionKind::Intro),
                ("elim", CriterionKind::Elim),
                ("dest", CriterionKind::Dest),
                ("solves", CriterionKind::Solves),
            ];
            let kind = if self.eat_all(&["name", ":"]) {
                CriterionKind::Name(self.string("part of a name")?)
            } else if self.eat_all(&["simp", ":"]) {
                CriterionKind::Simp(self.text("a term")?)
            } else if let Some((_, kind)) = words.into_iter().find(|(word, _)| self.eat(word)) {
                kind
            } else {
                CriterionKind::Pattern(self.text("a pattern")?)
            };
            criteria.push(Criterion { negated, kind });
        }
        Ok(Query::FindTheorems { limit, criteria })
    }
}
