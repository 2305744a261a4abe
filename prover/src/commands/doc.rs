//! `zfprove doc`: a store as a static site.

use super::export::{reject, while_doing, with_store};
use crate::output;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::{io, process::ExitCode};
use zfprove_build::{Options, Session};
use zfprove_core::Declaration;
use zfprove_isar::PlaceKind;
use zfprove_site::{Files, Library};

const EXAMPLES: &str = "\
Examples:
  zfprove doc certificates -o site      then open site/index.html";

/// Write a store as HTML pages, to be read without a network
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The folder of the store
    store: PathBuf,
    /// The folder to write
    #[arg(long, short, value_name = "DIR")]
    output: PathBuf,
}

/// What the prover knows of those theories of its library that have these names.
fn library(session: &Session, wanted: &[&str]) -> io::Result<Library> {
    let own = session.library_names();
    let is_own = |name: &&str| own.iter().any(|own| own == name);
    let names: Vec<&str> = wanted.iter().copied().filter(is_own).collect();
    // No folder has this path, so no file of the user's can stand in for a theory of the library.
    let theories = session.imports(Path::new("/dev/null"), &names)?.theories;
    let mut library = Library::new(theories.environment().signature().clone());
    for theory in theories.iter() {
        let places = theory.places().iter();
        let places = places.map(|it| ((it.name, it.kind == PlaceKind::Fact), it.span.start));
        let offsets: HashMap<_, _> = places.collect();
        library.add_theory(&theory.source().text, theory.declarations(), |it| {
            let is_fact = matches!(it, Declaration::Axiom(..) | Declaration::Theorem(..));
            offsets.get(&(it.name(), is_fact)).copied()
        });
    }
    Ok(library)
}

pub fn run(arguments: &Arguments, options: Options) -> io::Result<ExitCode> {
    let folder = &arguments.output;
    with_store(&arguments.store, false, |store| {
        let session = Session::new(options)?;
        let names: Vec<&str> = store.theories.iter().map(|theory| theory.name).collect();
        let library = library(&session, &names)?;
        let files = match session.install(|| Files::new(store, &library)) {
            Ok(files) => files,
            Err(fault) => return Ok(reject(&[fault])),
        };
        files
            .write(folder)
            .map_err(|error| while_doing("write", folder, &error))?;
        output::result(folder.join("index.html").display())?;
        Ok(ExitCode::SUCCESS)
    })
}
