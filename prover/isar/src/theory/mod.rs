//! Running the commands of a theory.
//!
//! Only statements are processed here. Each proof becomes a [`Task`], which needs nothing but the
//! statements before it, so tasks can run in any order and on any thread.

mod builder;
mod specifications;
mod task;
mod theorems;

pub use builder::{Place, PlaceKind, TheoryBuilder};
pub use task::{Script, Task, TaskOutcome};

use crate::environment::{Change, Environment};
use crate::error::{Error, Result};
use crate::query::{Message, answer};
use std::sync::Arc;
use zfprove_core::{Declaration, Symbol};
use zfprove_syntax::ast::{Command, CommandKind, Role, TheoryCommand};
use zfprove_syntax::{Diagnostic, Span};

/// The commands that define recursive sets and functions, which a higher layer provides.
pub trait Packages: Sync {
    /// Carries out `datatype`, `inductive`, `primrec` or one of their kin. A `recursive` that is
    /// followed by `termination` comes with that proof.
    fn run(
        &self,
        builder: &mut TheoryBuilder,
        command: &TheoryCommand,
        span: Span,
        termination: Option<Script>,
    ) -> Result<()>;
}

/// A theory whose statements have been processed.
pub struct Elaborated {
    /// The environment at its end.
    pub environment: Environment,
    /// What takes the environment of its imports to that one.
    pub changes: Vec<Change>,
    /// The entries of its pack, each after all that it mentions.
    pub declarations: Vec<Declaration>,
    /// The proofs, still to be run.
    pub tasks: Vec<Task>,
    /// The errors found so far.
    pub diagnostics: Vec<Diagnostic>,
    /// The answers to queries outside proofs.
    pub messages: Vec<Message>,
    /// Where each name is declared.
    pub places: Vec<Place>,
}

/// Processes the commands of the theory `name`, whose imports give `environment`.
pub fn elaborate(
    name: Symbol,
    environment: Environment,
    commands: Arc<[Command]>,
    packages: &dyn Packages,
) -> Elaborated {
    let mut builder = TheoryBuilder::new(name, environment);
    let mut next = 0;
    while next < commands.len() {
        next = builder.run(&commands, next, packages);
    }
    builder.finish()
}

/// The proof that follows the statement at `statement`. It ends where its claim is closed, or else
/// before the next command of the theory.
fn script_after(commands: &Arc<[Command]>, statement: usize) -> Script {
    let (mut end, mut depth) = (statement + 1, 1);
    while let Some(command) = commands.get(end).filter(|_| depth > 0) {
        match command.role {
            Role::Theory | Role::TheoryGoal => break,
            Role::ProofGoal => depth += 1,
            Role::Close => depth -= 1,
            Role::Abandon => depth = 0,
            Role::Step | Role::Anywhere => {}
        }
        end += 1;
    }
    Script::new(commands.clone(), statement + 1..end)
}

fn is_termination(command: &Command) -> bool {
    matches!(&command.kind, CommandKind::Theory(command) if **command == TheoryCommand::Termination)
}

impl TheoryBuilder {
    /// Carries out the command at `index`, with its proof if it has one. Returns the index of the
    /// command after that.
    pub fn run(
        &mut self,
        commands: &Arc<[Command]>,
        index: usize,
        packages: &dyn Packages,
    ) -> usize {
        let command = &commands[index];
        let proved_at = match commands.get(index + 1) {
            _ if command.role == Role::TheoryGoal => Some(index),
            Some(next) if command.keyword == "recursive" && is_termination(next) => Some(index + 1),
            _ => None,
        };
        let script = proved_at.map(|statement| script_after(commands, statement));
        let mut next = script.as_ref().map_or(index + 1, Script::end);
        let span = command.span.to(commands[next - 1].span);
        let outcome = match &command.kind {
            CommandKind::Theory(theory_command) => {
                self.theory_command(theory_command, command.span, script, packages)
            }
            CommandKind::Query(query) => {
                answer(&self.context(), query, None, span).map(|message| self.say(message))
            }
            CommandKind::Error(diagnostic) => Err(diagnostic.clone().into()),
            CommandKind::Proof(_) => {
                // What follows belongs to the same stray proof.
                next += commands[next..]
                    .iter()
                    .take_while(|command| matches!(command.kind, CommandKind::Proof(_)))
                    .count();
                Err(Error::at(
                    command.keyword_span,
                    format!("`{}` cannot stand here: no proof is open", command.keyword),
                ))
            }
            CommandKind::Heading { .. } | CommandKind::Prose(_) | CommandKind::End => Ok(()),
        };
        self.end_task(span);
        if let Err(error) = outcome {
            self.report(error);
        }
        next
    }

    fn theory_command(
        &mut self,
        command: &TheoryCommand,
        span: Span,
        script: Option<Script>,
        packages: &dyn Packages,
    ) -> Result<()> {
        match command {
            TheoryCommand::Definition(definition) => self.definition(definition),
            TheoryCommand::Abbreviation {
                definition,
                input_only,
            } => self.abbreviation(definition, *input_only),
            TheoryCommand::Consts(constants) => constants
                .iter()
                .try_for_each(|constant| self.consts(constant)),
            TheoryCommand::Notation(notation) => self.notation(notation, true),
            TheoryCommand::NoNotation(notation) => self.notation(notation, false),
            TheoryCommand::HideConst { open, names } => self.hide_constants(names, *open),
            TheoryCommand::HideFact { names, .. } => self.hide_facts(names),
            TheoryCommand::Overloading { name, variants } => self.overload(name, variants),
            TheoryCommand::Axiomatization {
                constants,
                axioms,
                clauses,
            } => self.axiomatization(constants, axioms, clauses),
            TheoryCommand::Declare(facts) => self.declare_facts(facts),
            TheoryCommand::Lemmas { bindings, fixes } => bindings
                .iter()
                .try_for_each(|binding| self.lemmas(binding, fixes)),
            TheoryCommand::Theorem(theorem) => {
                self.theorem(theorem, script.ok_or(Error::Consequence)?, span)
            }
            TheoryCommand::Termination => {
                Err(Error::at(span, "`termination` must follow `recursive`"))
            }
            _ => packages.run(self, command, span, script),
        }
    }
}
