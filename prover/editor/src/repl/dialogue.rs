//! What each line of input means, and what to answer.

use super::script::Script;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use zfprove_build::{Report, Session, Severity, Source};
use zfprove_core::Symbol;
use zfprove_syntax::ast::{CommandKind, ProofCommand, Role};
use zfprove_syntax::{command_names, method_names, parse_commands, symbols};

/// The name of the theory until it is saved.
const SCRATCH: &str = "Scratch";

pub(super) const HELP: &str = "\
goal \"A ∩ B ⊆ A\"     state a goal; so does  lemma name: \"…\"
rule subsetI         apply a method; so does  apply (rule subsetI)
try                  look for a proof or a counterexample
undo                 take the last command back
goals                show the subgoals again
done                 end a proof that has no subgoals
find_theorems \"_ ∩ _ ⊆ _\" name: Int
                     search by pattern and by name
save Mine.thy        check everything so far, and write it as a theory
quit                 leave; so does Ctrl-D
Every other command of a theory works too. Tab completes names, and turns \\in into ∈.";

/// What to print.
pub(super) enum Reply {
    Result(String),
    Error(String),
}

pub(super) struct Dialogue<'s> {
    pub(super) script: Script,
    imports: Vec<String>,
    session: &'s Session,
    styled: bool,
    /// The files that `save` has written, and so may write again.
    saved: Vec<PathBuf>,
}

/// The command that a shorthand stands for.
fn expand(line: &str) -> String {
    let word = line
        .split([' ', '"', '‹', '+', '?', ','])
        .next()
        .unwrap_or(line);
    let rest = &line[word.len()..];
    match word {
        "goal" if rest.contains('?') => format!("schematic_goal{rest}"),
        "goal" => format!("lemma{rest}"),
        _ if command_names().any(|name| name == word) => line.to_owned(),
        _ if line.starts_with("(*") => line.to_owned(),
        _ if line.starts_with('(') || method_names().any(|name| name == line) => {
            format!("apply {line}")
        }
        _ if method_names().any(|name| name == word) => format!("apply ({line})"),
        _ => line.to_owned(),
    }
}

impl<'s> Dialogue<'s> {
    /// Loads the imports, or says why that fails.
    pub(super) fn new(
        session: &'s Session,
        imports: &[&str],
        styled: bool,
    ) -> io::Result<Result<Self, String>> {
        let imported = session.imports(Path::new("."), imports)?;
        if let Some(report) = imported.failures().next() {
            return Ok(Err(report.render(styled)));
        }
        let spelled = |name: &&str| match name.split('.').all(symbols::is_identifier) {
            true => name.to_string(),
            false => format!("\"{name}\""),
        };
        Ok(Ok(Dialogue {
            script: Script::new(Symbol::new(SCRATCH), imported.theories.environment()),
            imports: imports.iter().map(spelled).collect(),
            session,
            styled,
            saved: Vec::new(),
        }))
    }

    pub(super) fn respond(&mut self, line: &str) -> Vec<Reply> {
        let (word, rest) = line.split_once(' ').unwrap_or((line, ""));
        let reply = match (word, rest.trim()) {
            ("help", "") => Ok(HELP.to_owned()),
            ("goals", "") => Ok(self.goals()),
            ("undo", "") => match self.script.len().checked_sub(1) {
                Some(count) => {
                    self.script.truncate(count);
                    Ok(self.goals())
                }
                None => Err("error: there is nothing to undo".to_owned()),
            },
            ("save", "") => Err("error: `save` needs a file, as in `save Mine.thy`".to_owned()),
            ("save", path) => self.save(&Path::new(path.trim_matches('"')).with_extension("thy")),
            _ => return self.commands(&expand(line)),
        };
        vec![reply.map_or_else(Reply::Error, Reply::Result)]
    }

    fn commands(&mut self, line: &str) -> Vec<Reply> {
        let (commands, before, mut replies) = (parse_commands(line), self.script.len(), Vec::new());
        // A `recursive` goes in together with the proof of its termination.
        let whole = commands
            .iter()
            .any(|command| command.keyword == "termination");
        for group in commands.chunk_by(|_, _| whole) {
            let span = group[0].span.to(group[group.len() - 1].span);
            let outcome = match group[0].kind {
                CommandKind::End => Ok(vec![
                    "use `save FILE` to write the theory, and `quit` to leave".into(),
                ]),
                CommandKind::Proof(ProofCommand::Try) if self.script.open.is_some() => {
                    replies.push(self.advice().map_or_else(Reply::Error, Reply::Result));
                    return replies;
                }
                _ => self.script.run(&line[span.range()], group),
            };
            match outcome {
                Ok(answers) => replies.extend(answers.into_iter().map(Reply::Result)),
                Err(errors) => {
                    let source = Source::new("input", line);
                    let render =
                        |error| Reply::Error(Report::error(&source, error).render(self.styled));
                    replies.extend(errors.into_iter().map(render));
                    break;
                }
            }
        }
        let moved = commands
            .iter()
            .any(|command| command.role != Role::Anywhere);
        if moved && self.script.len() > before && self.script.open.is_some() {
            replies.push(Reply::Result(self.goals()));
        }
        replies
    }

    /// What `try` says in a build of all the commands so far, where the checker sees its proof.
    fn advice(&self) -> Result<String, String> {
        let path = Path::new(SCRATCH).with_extension("thy");
        let text = self.script.theory(SCRATCH, &self.imports, Some("try oops"));
        self.session.set_buffer(&path, Some(&text));
        let build = self.session.check(&path);
        self.session.set_buffer(&path, None);
        let build = build.map_err(|error| format!("error: {error}"))?;
        let is_fault = |report: &&Report| report.severity == Severity::Error;
        match (
            build.reports.iter().find(is_fault),
            build.reports.iter().rfind(|report| !report.is_failure()),
        ) {
            (None, Some(answer)) => Ok(answer.diagnostic.message.clone()),
            (Some(fault), _) => Err(fault.render(self.styled)),
            (None, None) => Err("error: there is no goal to try".to_owned()),
        }
    }

    fn goals(&self) -> String {
        let Some(open) = &self.script.open else {
            return "no proof is open".to_owned();
        };
        let (machine, context) = (&open.machine, open.machine.context());
        let mut text = format!("Level {}", open.level);
        for prop in machine.claimed() {
            text += &format!("\n{}", context.show(&prop));
        }
        if !machine.using().is_empty() {
            text += &format!("\nusing:{}", context.show_thms(machine.using()));
        }
        match machine.state() {
            Some(state) if !state.is_solved() => text + &context.show_goals(state),
            _ => text + "\nNo subgoals!",
        }
    }

    /// Has the checker verify the theory, and writes it.
    fn save(&mut self, path: &Path) -> Result<String, String> {
        let name = path.file_stem().and_then(|stem| stem.to_str());
        let name = name.filter(|name| symbols::is_identifier(name));
        let name =
            name.ok_or("error: the file names the theory, so call it something like `Mine.thy`")?;
        if path.exists() && !self.saved.iter().any(|saved| saved == path) {
            return Err(format!(
                "error: {} exists already; choose another name",
                path.display()
            ));
        }
        let solved = |machine: &zfprove_isar::Machine| {
            machine.state().is_some_and(|state| state.is_solved())
        };
        let ending = match self.script.open.as_ref().map(|open| &open.machine) {
            None => None,
            Some(machine) if solved(machine) && machine.expects_method() => Some("done"),
            Some(_) => Some("oops"),
        };
        let text = self.script.theory(name, &self.imports, ending);
        let failure = |error: io::Error| format!("error: {}: {error}", path.display());
        fs::write(path, &text).map_err(failure)?;
        self.saved.push(path.to_owned());
        let build = self.session.check(path).map_err(failure)?;
        match (build.failures().next(), ending) {
            (Some(report), _) => Err(format!(
                "saved {}, but it does not build:\n{}",
                path.display(),
                report.render(self.styled)
            )),
            (None, Some("oops")) => Ok(format!(
                "saved {}; the open proof ends in `oops`",
                path.display()
            )),
            (None, _) => Ok(format!("saved {}; the checker accepts it", path.display())),
        }
    }
}
