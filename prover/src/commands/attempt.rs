//! `zfprove try`.

use crate::output;
use std::io;
use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;
use zfprove_advice::{Advice, advise};
use zfprove_build::{Options, Report, Session, Source, Theories, catch_panic};
use zfprove_core::{Declaration, Goal, Proved, QualifiedName, State, Type};
use zfprove_isar::Context;
use zfprove_syntax::ast::Text;

const EXAMPLES: &str = "\
Examples:
  zfprove try 'A ∩ (B ∪ C) = (A ∩ B) ∪ (A ∩ C)'
  zfprove try 'Pow(A Un B) = Pow(A) Un Pow(B)'
  zfprove try 'p ∈ propn ⟹ H ⊢ p ⊃ p' --imports PropLog";

/// Find a proof of one statement and verify it, or find a counterexample
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The statement, as it would stand between the quotes of a lemma
    statement: String,
    /// The theories to work in
    #[arg(long, num_args = 1.., value_name = "THEORY", default_value = "ZF")]
    imports: Vec<String>,
}

pub fn run(arguments: &Arguments, options: Options) -> io::Result<ExitCode> {
    let session = Session::new(options)?;
    let imports: Vec<&str> = arguments.imports.iter().map(String::as_str).collect();
    let imported = session.imports(Path::new("."), &imports)?;
    let advice = match imported.failures().cloned().collect::<Vec<_>>() {
        none if none.is_empty() => {
            session.install(|| checked_advice(&session, &imported.theories, &arguments.statement))
        }
        failures => Err(failures),
    };
    match &advice {
        Ok(advice) => output::result(advice)?,
        Err(reports) => reports.iter().for_each(output::report),
    }
    Ok(ExitCode::from(u8::from(!matches!(
        advice,
        Ok(Advice::Proof(_))
    ))))
}

fn checked_advice(
    session: &Session,
    theories: &Theories,
    statement: &str,
) -> Result<Advice, Vec<Report>> {
    let (source, text) = (Source::new("statement", statement), Text::new(statement));
    let mut context = Context::new(Arc::new(theories.environment()));
    let advice = catch_panic(text.span, || {
        let reading = context.read(&[(&text, Some(Type::PROP))]);
        let reading = reading.map_err(|error| error.into_diagnostic())?;
        context.fix(&reading.frees);
        Ok(advise(
            &context,
            &[],
            &State::new([Goal::of(&reading.terms[0]).0]),
        ))
    });
    let advice = advice
        .map_err(Some)
        .flatten()
        .map_err(|error| Vec::from_iter(error.map(|error| Report::error(&source, error))))?;
    if let Advice::Proof(suggestion) = &advice {
        let name = QualifiedName::new("Tried_statement", "statement");
        let declaration = Declaration::Theorem(name, suggestion.theorem.statement());
        let proof = suggestion.theorem.proof().clone();
        session.verify(
            theories,
            name.theory,
            &[declaration],
            &[Proved { name, proof }],
        )?;
    }
    Ok(advice)
}
