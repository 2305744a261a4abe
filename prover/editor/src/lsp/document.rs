//! An open theory, with the results of its proofs.

use super::dependence::{Dependence, Key};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use zfprove_build::{Build, PACKAGES, Session, Severity, Source, catch_panic};
use zfprove_core::{State, Symbol, Thm};
use zfprove_isar::{Context, Environment, Machine, Place, Task, TheoryBuilder};
use zfprove_syntax::ast::{Command, CommandKind, ProofCommand};
use zfprove_syntax::{Diagnostic, Span, parse_theory};

/// What holds after a command of a proof.
pub(super) struct Moment {
    /// Where the command starts, counted from the start of its part.
    pub(super) start: usize,
    pub(super) context: Context,
    pub(super) state: Option<State>,
    pub(super) using: Vec<Thm>,
}

/// What came of the proofs of a part. Places count from its start.
#[derive(Default)]
struct Proved {
    moments: Vec<Moment>,
    findings: Vec<(Severity, Diagnostic)>,
}

/// A command of the theory, with its proof.
pub(super) struct Part {
    pub(super) commands: Range<usize>,
    pub(super) span: Span,
    /// The context after it.
    context: Context,
    key: Key,
    /// The proofs that have not run yet.
    waiting: Vec<Task>,
}

/// What the header of a theory brings in.
pub(super) struct Imports {
    names: Vec<String>,
    pub(super) build: Build,
    environment: Environment,
}

pub(super) struct Document {
    pub(super) source: Arc<Source>,
    pub(super) version: i32,
    pub(super) commands: Arc<[Command]>,
    pub(super) parts: Vec<Part>,
    pub(super) places: Vec<Place>,
    pub(super) imports: Option<Imports>,
    /// The findings outside proofs.
    findings: Vec<(Severity, Diagnostic)>,
    proved: FxHashMap<Key, Proved>,
    /// How many proofs have run for this version, and how many it has.
    pub(super) progress: (usize, usize),
}

fn moved(mut diagnostic: Diagnostic, by: impl Fn(u32) -> u32) -> Diagnostic {
    let labels = diagnostic.labels.iter_mut().map(|label| &mut label.span);
    for span in labels.chain([&mut diagnostic.span]) {
        (span.start, span.end) = (by(span.start), by(span.end));
    }
    diagnostic
}

impl Document {
    pub(super) fn new(path: PathBuf) -> Document {
        Document {
            source: Source::new(path, ""),
            version: 0,
            commands: Arc::new([]),
            parts: Vec::new(),
            places: Vec::new(),
            imports: None,
            findings: Vec::new(),
            proved: FxHashMap::default(),
            progress: (0, 0),
        }
    }

    /// Takes a new text, and processes its statements. The proofs that it affects are left waiting.
    pub(super) fn update(&mut self, text: &str, session: &Session) {
        let text = text
            .trim_start_matches('\u{feff}')
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        self.source = Source::new(self.source.path.clone(), text);
        (self.parts, self.findings, self.progress) = Default::default();
        let outcome = catch_panic(Span::default(), || self.elaborate(session)).flatten();
        self.findings
            .extend(outcome.err().map(|error| (Severity::Error, error)));
    }

    fn elaborate(&mut self, session: &Session) -> Result<(), Diagnostic> {
        let source = self.source.clone();
        let theory = parse_theory(&source.text)?;
        let (header, span) = (&theory.header, theory.header.span);
        let names: Vec<&str> = header
            .imports
            .iter()
            .map(|name| name.text.as_str())
            .collect();
        let imports = match self.imports.take() {
            Some(imports) if imports.names == names => imports,
            _ => {
                self.proved.clear();
                let build = session.imports(source.path.parent().unwrap_or(Path::new(".")), &names);
                let build = build.map_err(|error| Diagnostic::new(span, error.to_string()))?;
                Imports {
                    names: names.into_iter().map(str::to_owned).collect(),
                    environment: build.theories.environment(),
                    build,
                }
            }
        };
        if let Some(report) = imports.build.failures().next() {
            let error =
                Diagnostic::new(span, "the imports do not build").with_note(report.render(false));
            self.findings.push((Severity::Error, error));
        }
        let mut builder =
            TheoryBuilder::new(Symbol::new(&header.name.text), imports.environment.clone());
        (self.imports, self.commands) = (Some(imports), theory.commands.into());
        let (mut dependence, mut next) = (Dependence::default(), 0);
        while next < self.commands.len() {
            let commands = next..builder.run(&self.commands, next, PACKAGES);
            let key = dependence.add(&source.text, &self.commands[commands.clone()]);
            let (mut waiting, errors, answers) = builder.take_output();
            self.findings
                .extend(errors.into_iter().map(|error| (Severity::Error, error)));
            let answers = answers
                .into_iter()
                .map(|answer| Diagnostic::new(answer.span, answer.text));
            self.findings
                .extend(answers.map(|answer| (Severity::Answer, answer)));
            self.progress.1 += usize::from(!waiting.is_empty());
            waiting.retain(|_| !self.proved.contains_key(&key));
            let span = self.commands[next]
                .span
                .to(self.commands[commands.end - 1].span);
            next = commands.end;
            self.parts.push(Part {
                commands,
                span,
                context: builder.context(),
                key,
                waiting,
            });
        }
        self.places = builder.finish().places;
        let keys: rustc_hash::FxHashSet<Key> = self.parts.iter().map(|part| part.key).collect();
        self.proved.retain(|key, _| keys.contains(key));
        Ok(())
    }

    /// Runs the first waiting proof, and says whether there was one.
    pub(super) fn work(&mut self) -> bool {
        let first = self.parts.iter().position(|part| !part.waiting.is_empty());
        first.inspect(|index| self.prove(*index)).is_some()
    }

    fn prove(&mut self, index: usize) {
        let part = &mut self.parts[index];
        if part.waiting.is_empty() {
            return;
        }
        let (base, mut proved) = (part.span.start, Proved::default());
        for task in std::mem::take(&mut part.waiting) {
            let mut observe = |command: Option<&Command>, machine: &mut Machine| {
                if let (Some(command), Some(state)) = (command, machine.state())
                    && command.kind == CommandKind::Proof(ProofCommand::Try)
                {
                    let advice = zfprove_advice::advise(machine.context(), machine.using(), state);
                    proved.findings.push((
                        Severity::Answer,
                        Diagnostic::new(command.span, advice.to_string()),
                    ));
                }
                proved.moments.push(Moment {
                    start: command.map_or(0, |command| command.span.start - base) as usize,
                    context: machine.context().clone(),
                    state: machine.state().cloned(),
                    using: machine.using().to_vec(),
                });
            };
            match catch_panic(part.span, || task.run(&mut observe)) {
                Ok(outcome) => {
                    let errors = outcome
                        .diagnostics
                        .into_iter()
                        .map(|error| (Severity::Error, error));
                    let answers = outcome
                        .messages
                        .into_iter()
                        .map(|it| (Severity::Answer, Diagnostic::new(it.span, it.text)));
                    let given_up = |span| {
                        (
                            Severity::Sorry,
                            Diagnostic::new(span, "this goal is given up with `sorry`"),
                        )
                    };
                    proved.findings.extend(
                        errors
                            .chain(answers)
                            .chain(outcome.sorries.into_iter().map(given_up)),
                    );
                }
                Err(error) => proved.findings.push((Severity::Error, error)),
            }
        }
        for (_, finding) in &mut proved.findings {
            *finding = moved(finding.clone(), |offset| offset.saturating_sub(base));
        }
        self.progress.0 += 1;
        self.proved.insert(part.key, proved);
    }

    /// All that is known to be wrong, and the answers to queries.
    pub(super) fn findings(&self) -> Vec<(Severity, Diagnostic)> {
        let mut all = self.findings.clone();
        for part in &self.parts {
            let own = self
                .proved
                .get(&part.key)
                .into_iter()
                .flat_map(|proved| &proved.findings);
            all.extend(own.map(|(severity, finding)| {
                (
                    *severity,
                    moved(finding.clone(), |offset| offset + part.span.start),
                )
            }));
        }
        all
    }

    fn part_index(&self, offset: usize) -> Option<usize> {
        self.parts
            .partition_point(|part| part.span.range().start <= offset)
            .checked_sub(1)
    }

    /// The last part that starts at or before an offset.
    pub(super) fn part(&self, offset: usize) -> Option<&Part> {
        Some(&self.parts[self.part_index(offset)?])
    }

    /// Runs the proof around an offset now, if it is waiting.
    pub(super) fn reach(&mut self, offset: usize) {
        self.part_index(offset).inspect(|index| self.prove(*index));
    }

    /// The moments of the proof around an offset, up to that of the command there.
    pub(super) fn moments(&self, offset: usize) -> &[Moment] {
        let part = self
            .part(offset)
            .and_then(|part| Some((part, self.proved.get(&part.key)?)));
        part.map_or(&[], |(part, Proved { moments, .. })| {
            let inside = offset - part.span.range().start;
            &moments[..moments.partition_point(|moment| moment.start <= inside)]
        })
    }

    /// The contexts in which a name at an offset may have its meaning, the innermost first.
    pub(super) fn contexts(&self, offset: usize) -> impl Iterator<Item = &Context> {
        let local = self.moments(offset).iter().rev().take(2).rev();
        let global = self.part(offset).map(|part| &part.context);
        local.map(|moment| &moment.context).chain(global)
    }
}
