//! Line editing, history and completion.

use super::dialogue::{Dialogue, Reply};
use crate::words::{complete, ends_in_term};
use rustyline::completion::{Completer, Pair};
use rustyline::error::ReadlineError;
use rustyline::history::DefaultHistory;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{CompletionType, Config, Editor, Helper, Highlighter, Hinter};
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use zfprove_build::Session;
use zfprove_isar::Context;
use zfprove_syntax::ast::CommandKind;
use zfprove_syntax::parse_commands;

#[derive(Helper, Hinter, Highlighter)]
struct Assistant(Context);

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &rustyline::Context<'_>,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let (start, mut choices) = complete(&self.0, &line[..cursor]);
        // `\in` is a symbol, although `\inter` starts with it.
        if line[start..].starts_with('\\')
            && choices
                .first()
                .is_some_and(|it| it.word == line[start..cursor])
        {
            choices.truncate(1);
        }
        let pair = |choice: crate::words::Completion| Pair {
            replacement: choice.replacement(),
            display: choice.word,
        };
        Ok((start, choices.into_iter().map(pair).collect()))
    }
}

/// Input goes on while a term is open, or a command lacks its end. An empty line ends it anyway.
impl Validator for Assistant {
    fn validate(&self, context: &mut ValidationContext<'_>) -> rustyline::Result<ValidationResult> {
        let input = context.input();
        let cut_short = parse_commands(input).last().is_some_and(|command| {
            matches!(&command.kind, CommandKind::Error(error) if error.message.contains("the end of the"))
        });
        Ok(
            match (ends_in_term(input) || cut_short) && !input.ends_with('\n') {
                true => ValidationResult::Incomplete,
                false => ValidationResult::Valid(None),
            },
        )
    }
}

/// Where the history is kept between runs.
fn history_file() -> Option<PathBuf> {
    let state = std::env::var_os("XDG_STATE_HOME").map(PathBuf::from);
    let folder = state
        .or_else(|| Some(std::env::home_dir()?.join(".local/state")))?
        .join("zfprove");
    std::fs::create_dir_all(&folder).ok()?;
    Some(folder.join("history"))
}

/// Talks to the user until the input ends. Returns whether the imports could be loaded.
pub fn run(session: &Session, imports: &[&str], styled: bool) -> io::Result<bool> {
    let mut dialogue = match Dialogue::new(session, imports, styled)? {
        Ok(dialogue) => dialogue,
        Err(error) => return writeln!(io::stderr(), "{error}").map(|()| false),
    };
    let config = Config::builder()
        .completion_type(CompletionType::List)
        .auto_add_history(true);
    let mut editor: Editor<Assistant, DefaultHistory> =
        Editor::with_config(config.build()).map_err(io::Error::other)?;
    let interactive = io::stdin().is_terminal();
    let history = interactive.then(history_file).flatten();
    if let Some(file) = &history {
        _ = editor.load_history(file);
    }
    if interactive {
        writeln!(
            io::stdout(),
            "Working in {}. Type `help` for the commands.",
            imports.join(", ")
        )?;
    }
    loop {
        editor.set_helper(Some(Assistant(dialogue.script.context())));
        let line = match editor.readline("> ") {
            Ok(line) if ["quit", "exit"].contains(&line.trim()) => return Ok(true),
            Ok(line) => line,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => return Ok(true),
            Err(error) => return Err(io::Error::other(error)),
        };
        if let Some(file) = &history {
            _ = editor.append_history(file);
        }
        for reply in dialogue.respond(line.trim()) {
            match reply {
                Reply::Result(text) => writeln!(io::stdout(), "{text}")?,
                Reply::Error(text) => writeln!(io::stderr(), "{text}")?,
            }
        }
    }
}
