//! The commands that the prompt has accepted, and the state that they lead to.

use std::sync::Arc;
use zfprove_build::PACKAGES;
use zfprove_core::Symbol;
use zfprove_isar::{Context, Environment, Machine, TheoryBuilder, answer};
use zfprove_syntax::ast::{Command, CommandKind, Role, TheoryCommand};
use zfprove_syntax::{Diagnostic, parse_commands};

/// What a command has to tell, or its errors, whose places are in the command's own text.
pub(super) type Outcome = Result<Vec<String>, Vec<Diagnostic>>;

/// A proof that has begun.
pub(super) struct Open {
    pub(super) machine: Machine,
    /// The position of its statement among the accepted commands.
    start: usize,
    /// How many steps have changed its goals.
    pub(super) level: usize,
}

pub(super) struct Script {
    name: Symbol,
    imported: Environment,
    /// The text of each command.
    accepted: Vec<String>,
    builder: TheoryBuilder,
    pub(super) open: Option<Open>,
}

impl Script {
    pub(super) fn new(name: Symbol, imported: Environment) -> Script {
        Script {
            name,
            builder: TheoryBuilder::new(name, imported.clone()),
            imported,
            accepted: Vec::new(),
            open: None,
        }
    }

    pub(super) fn context(&self) -> Context {
        match &self.open {
            Some(open) => open.machine.context().clone(),
            None => self.builder.context(),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.accepted.len()
    }

    /// Goes back to the state after the first `count` commands.
    pub(super) fn truncate(&mut self, count: usize) {
        let kept = match self.open.take() {
            Some(open) if open.start <= count => open.start,
            _ => {
                self.builder = TheoryBuilder::new(self.name, self.imported.clone());
                0
            }
        };
        let again: Vec<String> = self.accepted.drain(kept..).take(count - kept).collect();
        for text in again {
            _ = self.advance(&text, &parse_commands(&text));
        }
    }

    /// Carries out one command, or a definition with its proof. After an error nothing has changed.
    pub(super) fn run(&mut self, text: &str, commands: &[Command]) -> Outcome {
        let before = self.len();
        self.advance(text, commands)
            .inspect_err(|_| self.truncate(before))
    }

    fn advance(&mut self, text: &str, commands: &[Command]) -> Outcome {
        let [command, ..] = commands else {
            return Ok(Vec::new());
        };
        let state = self.open.as_ref().and_then(|open| open.machine.state());
        match &command.kind {
            CommandKind::Error(error) => return Err(vec![error.clone()]),
            CommandKind::Query(query) => {
                let message = answer(&self.context(), query, state, command.span);
                return Ok(vec![message.map_err(errors)?.text]);
            }
            _ => self.accepted.push(text.to_owned()),
        }
        match (&mut self.open, &command.kind) {
            (Some(open), _) => {
                open.machine.step(command);
                open.level += usize::from(command.role != Role::Anywhere);
                let errors = std::mem::take(&mut open.machine.remarks().diagnostics);
                match errors.is_empty() {
                    true if open.machine.is_over() => self.close(),
                    true => Ok(Vec::new()),
                    false => Err(errors),
                }
            }
            (None, CommandKind::Theory(it)) if let TheoryCommand::Theorem(theorem) = &**it => {
                let obligation = self.context().obligation(theorem, command.span);
                self.open = Some(Open {
                    machine: Machine::new(&obligation.map_err(errors)?),
                    start: self.len() - 1,
                    level: 0,
                });
                Ok(Vec::new())
            }
            (None, _) => self.extend_theory(commands.into()),
        }
    }

    /// Adds the theorem whose proof has ended, and shows it.
    fn close(&mut self) -> Outcome {
        let Some(open) = self.open.take() else {
            return Ok(Vec::new());
        };
        let text = self.accepted[open.start..].join("\n");
        self.extend_theory(parse_commands(&text).into())
            .map_err(|errors| {
                let unplaced = |error| Diagnostic {
                    span: Default::default(),
                    labels: Vec::new(),
                    ..error
                };
                errors.into_iter().map(unplaced).collect::<Vec<_>>()
            })?;
        let context = self.builder.context();
        let claimed = open.machine.proofs().map(|_| open.machine.claimed());
        Ok(claimed
            .iter()
            .flatten()
            .map(|prop| format!("theorem {}", context.show(prop)))
            .collect())
    }

    fn extend_theory(&mut self, commands: Arc<[Command]>) -> Outcome {
        let mut next = 0;
        while next < commands.len() {
            next = self.builder.run(&commands, next, PACKAGES);
        }
        let (tasks, mut errors, _) = self.builder.take_output();
        for task in tasks {
            errors.extend(task.run(&mut |_, _| {}).diagnostics);
        }
        if errors.is_empty() {
            Ok(Vec::new())
        } else {
            Err(errors)
        }
    }

    /// The accepted commands as a theory, with `ending` after the last.
    pub(super) fn theory(&self, name: &str, imports: &[String], ending: Option<&str>) -> String {
        let mut text = format!("theory {name}\nimports {}\nbegin\n", imports.join(" "));
        let mut depth = 0usize;
        for command in self.accepted.iter().map(String::as_str).chain(ending) {
            let parsed = parse_commands(command);
            let (keyword, role) = parsed
                .first()
                .map_or(("", Role::Anywhere), |c| (c.keyword, c.role));
            depth = match (keyword, role) {
                ("qed", _) => depth.saturating_sub(1),
                (_, Role::Theory | Role::TheoryGoal) => 0,
                _ => depth,
            };
            text += &match role {
                Role::Theory | Role::TheoryGoal => format!("\n{command}\n"),
                _ => format!("{}{command}\n", "  ".repeat(depth + 1)),
            };
            depth += usize::from(keyword == "proof");
        }
        text + "\nend\n"
    }
}

fn errors(error: zfprove_isar::Error) -> Vec<Diagnostic> {
    error.into_diagnostic().into_iter().collect()
}
