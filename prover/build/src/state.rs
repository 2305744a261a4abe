//! Runs the commands of one theory, and gives each proof a key for all that it depends on.

use crate::PACKAGES;
use crate::codec::encode;
use crate::graph::Node;
use crate::record::{Record, Remarks};
use crate::theories::Theories;
use crate::threads::catch_panic;
use blake3::Hasher;
use std::sync::{Arc, OnceLock};
use zfprove_certificate::Hash;
use zfprove_isar::{Task, TheoryBuilder};
use zfprove_syntax::ast::{Command, CommandKind, Role, TheoryCommand};
use zfprove_syntax::{Diagnostic, Span, parse_theory};

/// Covers the name of a theory and all that it sees of its imports.
fn surroundings(theories: &Theories, node: &Node) -> Hasher {
    let mut hasher = Hasher::new();
    hasher.update(blake3::hash(node.name.as_str().as_bytes()).as_bytes());
    hasher.update(&node.parents.len().to_le_bytes());
    for &parent in &node.parents {
        hasher.update(&theories.record(parent).signature);
    }
    hasher
}

/// The key that the record of a theory has.
pub(crate) fn key(theories: &Theories, node: &Node) -> Hash {
    surroundings(theories, node)
        .update(node.source.text.as_bytes())
        .finalize()
        .into()
}

/// Covers the commands so far, leaving out what cannot affect later ones: prose, comments between
/// commands, and the proofs of theorems whose statements are given.
struct History<'a> {
    hasher: Hasher,
    text: &'a str,
}

impl History<'_> {
    fn absorb(hasher: &mut Hasher, text: &str) {
        hasher
            .update(&text.len().to_le_bytes())
            .update(text.as_bytes());
    }

    /// Adds a command with its proof.
    fn add(&mut self, commands: &[Command]) {
        let [first, .., last] = commands else {
            return commands.iter().for_each(|command| self.add_text(command));
        };
        let is_stated = matches!(&first.kind, CommandKind::Theory(command)
            if matches!(&**command, TheoryCommand::Theorem(theorem) if !theorem.schematic));
        match is_stated && last.role != Role::Abandon {
            true => self.add_text(first),
            false => commands.iter().for_each(|command| self.add_text(command)),
        }
    }

    fn add_text(&mut self, command: &Command) {
        if command.role != Role::Anywhere {
            Self::absorb(&mut self.hasher, &self.text[command.span.range()]);
        }
    }

    /// The key of one of the tasks of the latest command, which stands at `span` with its proof.
    fn key(&self, span: Span, task: usize) -> Hash {
        let mut hasher = self.hasher.clone();
        Self::absorb(&mut hasher, &self.text[span.range()]);
        hasher.update(&task.to_le_bytes()).finalize().into()
    }
}

/// Elaborates a theory whose imports have their records. Each task comes with its key.
pub(crate) fn state(theories: &Theories, node: &Node) -> (Record, Vec<(Task, Hash)>) {
    let (mut remarks, mut tasks) = (Remarks::default(), Vec::new());
    let text = &node.source.text;
    let (merged, parsed) = rayon::join(
        || catch_panic(node.span, || theories.merge(&node.parents)),
        || catch_panic(node.span, || parse_theory(text)).flatten(),
    );
    let (environment, misfits) = merged
        .map_err(|error| remarks.errors.push(error))
        .unwrap_or_default();
    let misfit = |cause| {
        Diagnostic::new(
            node.span,
            format!("the imports do not fit together: {cause}"),
        )
    };
    remarks.errors.extend(misfits.into_iter().map(misfit));
    let commands = parsed
        .map(|theory| theory.commands)
        .map_err(|error| remarks.errors.push(error));
    let commands: Arc<[Command]> = commands.unwrap_or_default().into();

    let mut history = History {
        hasher: surroundings(theories, node),
        text,
    };
    let (mut builder, mut index) = (TheoryBuilder::new(node.name, environment), 0);
    while let Some(command) = commands.get(index) {
        let next = catch_panic(command.span, || builder.run(&commands, index, PACKAGES));
        let next = next.unwrap_or_else(|error| {
            remarks.errors.push(error);
            builder.end_task(command.span);
            let is_step = |command: &&Command| matches!(command.kind, CommandKind::Proof(_));
            index + 1 + commands[index + 1..].iter().take_while(is_step).count()
        });
        history.add(&commands[index..next]);
        let span = command.span.to(commands[next - 1].span);
        let (new, errors, answers) = builder.take_output();
        tasks.extend(
            new.into_iter()
                .zip(0..)
                .map(|(task, number)| (task, history.key(span, number))),
        );
        remarks.errors.extend(errors);
        remarks.answers.extend(answers);
        index = next;
    }

    let (theory, key) = (builder.finish(), key(theories, node));
    let visible = encode(&(&theory.changes, &theory.declarations));
    let signature = visible.map(|bytes| surroundings(theories, node).update(&bytes).finalize());
    let record = Record {
        key,
        signature: signature.map_or(key, Hash::from),
        changes: theory.changes.into(),
        declarations: theory.declarations.into(),
        places: theory.places.into(),
        remarks,
        proofs: OnceLock::new(),
        pack: OnceLock::new(),
        environment: theory.environment.into(),
        positions: OnceLock::new(),
    };
    (record, tasks)
}
