//! Builds again whenever a theory is saved.

use super::Arguments;
use crate::output;
use notify::{Event, EventKind, RecursiveMode, Watcher};
use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::mpsc;
use std::time::Duration;
use zfprove_build::{Report, Session};

/// An editor saves in several steps. The build waits until they have paused for this long.
const PAUSE: Duration = Duration::from_millis(40);

/// Whether an event may change a build. Reading a theory, or writing the store, does not.
fn matters(event: &Event) -> bool {
    let is_theory = |path: &PathBuf| path.extension().is_some_and(|extension| extension == "thy");
    event.need_rescan()
        || !matches!(event.kind, EventKind::Access(_)) && event.paths.iter().any(is_theory)
}

/// The folder of a file. Editors replace a file to save it, which would end a watch on the file.
fn folder_of(file: &Path) -> Option<PathBuf> {
    Some(file.canonicalize().ok()?.parent()?.to_owned())
}

/// Runs until the process is ended.
pub fn watch(arguments: &Arguments, session: &Session) -> io::Result<ExitCode> {
    let failed = |error| io::Error::other(format!("cannot watch for changes: {error}"));
    let (sender, changes) = mpsc::channel();
    let hear = move |event: notify::Result<Event>| {
        if event.is_ok_and(|event| matters(&event)) {
            _ = sender.send(());
        }
    };
    let mut watcher = notify::recommended_watcher(hear).map_err(failed)?;
    let mut watched = BTreeSet::new();
    for path in &arguments.path {
        let (folder, mode) = match path.is_dir() {
            true => (path.canonicalize().ok(), RecursiveMode::Recursive),
            false => (folder_of(path), RecursiveMode::NonRecursive),
        };
        if let Some(folder) = folder {
            watcher.watch(&folder, mode).map_err(failed)?;
            watched.insert(folder);
        }
    }
    let mut files = arguments.build(session)?.files().to_vec();
    loop {
        for folder in files.iter().filter_map(|file| folder_of(file)) {
            let is_covered = arguments
                .path
                .iter()
                .filter_map(|path| path.canonicalize().ok())
                .any(|path| folder.starts_with(path));
            if !is_covered && watched.insert(folder.clone()) {
                watcher
                    .watch(&folder, RecursiveMode::NonRecursive)
                    .map_err(failed)?;
            }
        }
        output::diagnostic("watching for changes; Ctrl-C ends");
        changes.recv().map_err(io::Error::other)?;
        while changes.recv_timeout(PAUSE).is_ok() {}
        match arguments.build(session) {
            Ok(build) => files = build.files().to_vec(),
            Err(error) => output::report(&Report::general(error.to_string())),
        }
    }
}
