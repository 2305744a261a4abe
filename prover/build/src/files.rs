//! Reads theory files: from the disk, from an editor's buffers, or from the bundled library.

use crate::library::Library;
use crate::source::Source;
use rustc_hash::{FxHashMap, FxHashSet};
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use zfprove_syntax::{Diagnostic, decode};

/// Unsaved texts, by the [`identity`] of their files.
pub(crate) type Buffers = FxHashMap<PathBuf, Arc<str>>;

/// The same for all paths to one file, which need not exist.
pub(crate) fn identity(path: &Path) -> PathBuf {
    let by_folder = || {
        let folder = Path::new(".").join(path.parent()?).canonicalize().ok()?;
        Some(folder.join(path.file_name()?))
    };
    path.canonicalize()
        .ok()
        .or_else(by_folder)
        .unwrap_or_else(|| path.to_owned())
}

/// The name of the theory that a file should hold.
pub(crate) fn stem(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

fn is_theory(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "thy")
}

fn unreadable(path: &Path, error: io::Error) -> io::Error {
    io::Error::new(
        error.kind(),
        format!("cannot read {}: {error}", path.display()),
    )
}

/// The files among `paths`, and the `.thy` files in and below the folders. Hidden ones are skipped.
pub(crate) fn theory_files(paths: &[PathBuf]) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in paths {
        let before = files.len();
        match fs::metadata(path)
            .map_err(|error| unreadable(path, error))?
            .is_dir()
        {
            true => search(path, &mut FxHashSet::default(), &mut files)?,
            false => files.extend(is_theory(path).then(|| path.clone())),
        }
        if files.len() == before {
            let cause = format!("{} is no .thy file, and holds none", path.display());
            return Err(io::Error::new(ErrorKind::InvalidInput, cause));
        }
    }
    Ok(files)
}

/// `seen` holds the folders so far, since links can lead back to them.
fn search(
    folder: &Path,
    seen: &mut FxHashSet<PathBuf>,
    found: &mut Vec<PathBuf>,
) -> io::Result<()> {
    let failed = |error| unreadable(folder, error);
    if seen.insert(identity(folder)) {
        for entry in fs::read_dir(folder).map_err(failed)? {
            let entry = entry.map_err(failed)?;
            match entry.path() {
                _ if entry.file_name().as_encoded_bytes().starts_with(b".") => {}
                path if path.is_dir() => search(&path, seen, found)?,
                path => found.extend(is_theory(&path).then_some(path)),
            }
        }
    }
    Ok(())
}

/// All the files that a build can see.
pub(crate) struct Files<'a> {
    pub library: &'a Library,
    pub buffers: Buffers,
}

impl Files<'_> {
    /// The text of a file that is not read from the disk.
    fn in_memory(&self, path: &Path) -> Option<&str> {
        match self.library.bundled(path) {
            Some(theory) => Some(theory.text),
            None if self.buffers.is_empty() => None,
            None => self.buffers.get(&identity(path)).map(|text| &**text),
        }
    }

    /// The file `folder/name.thy`, if it exists.
    pub fn find(&self, folder: &Path, name: &str) -> Option<PathBuf> {
        let path = folder.join(format!("{name}.thy"));
        (self.in_memory(&path).is_some() || path.exists()).then_some(path)
    }

    /// The names of the theories in a folder, sorted.
    pub fn names_in(&self, folder: &Path) -> Vec<String> {
        let paths: Vec<PathBuf> = match self.library {
            Library::Bundle(bundle) if folder == self.library.folder() => {
                bundle.0.keys().map(PathBuf::from).collect()
            }
            _ => {
                let entries = fs::read_dir(Path::new(".").join(folder))
                    .into_iter()
                    .flatten();
                entries.flatten().map(|entry| entry.path()).collect()
            }
        };
        let mut names: Vec<String> = paths
            .iter()
            .filter(|path| is_theory(path))
            .map(|path| stem(path))
            .collect();
        names.sort();
        names
    }

    /// The text of a file, and the reason if it cannot be decoded.
    pub fn read(&self, path: &Path) -> io::Result<(Arc<Source>, Option<Diagnostic>)> {
        if let Some(text) = self.in_memory(path) {
            return Ok((Source::new(path, text), None));
        }
        // To open a pipe would be to wait for its writer.
        let bytes = fs::metadata(path).and_then(|metadata| match metadata.is_file() {
            true => fs::read(path),
            false => Err(io::Error::other("it is not a regular file")),
        });
        Ok(
            match decode(&bytes.map_err(|error| unreadable(path, error))?) {
                Ok(text) => (Source::new(path, text), None),
                Err(error) => (Source::new(path, error.text), Some(*error.diagnostic)),
            },
        )
    }
}
