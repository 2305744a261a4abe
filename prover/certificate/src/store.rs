//! Writes a store, so that a folder always holds the old one or the new one, whole.
//!
//! New packs go beside the old ones, and renaming the manifest switches from one store to the
//! other. Before anything else, a journal names every pack that may have to go, so the next build
//! can clean up after one that was killed, and no other file is ever removed.

use crate::opcode::{write_bytes, write_number};
use crate::pack::{Hash, Pack, file_name};
use std::collections::BTreeSet;
use std::fmt;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// What a manifest starts with, before its version.
const MAGIC: &[u8] = b"zfcert";
const VERSION: u8 = 1;
const MANIFEST: &str = "manifest";
/// The hashes of packs that zfprove wrote and that the manifest may not list.
const JOURNAL: &str = ".zfprove-journal";
/// Each file is written here first, and then renamed.
const PARTIAL: &str = ".zfprove-partial";

/// What [`write_store`] changed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Written {
    /// The packs that were not there already.
    pub packs_written: usize,
    /// The stale packs.
    pub packs_removed: usize,
}

/// Why a store was not written.
#[derive(Debug)]
pub struct StoreError {
    /// The file or folder at fault.
    pub path: PathBuf,
    /// What went wrong with it.
    pub cause: io::Error,
}

impl fmt::Display for StoreError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "cannot write {}: {}", self.path.display(), self.cause)
    }
}

impl std::error::Error for StoreError {}

/// The manifest of a store with these packs, each after its imports.
pub fn manifest(packs: &[&Pack]) -> Vec<u8> {
    let mut bytes = [MAGIC, &[VERSION]].concat();
    write_number(packs.len() as u32, &mut bytes);
    for pack in packs {
        write_bytes(pack.theory().as_str().as_bytes(), &mut bytes);
        bytes.extend(pack.hash());
    }
    bytes
}

fn read_number(bytes: &mut &[u8]) -> Option<usize> {
    let width = match *bytes.split_off_first()? {
        0xFB => 2,
        0xFC => 4,
        small => return Some(small.into()),
    };
    let digits = bytes.split_off(..width)?.iter().rev();
    Some(digits.fold(0, |number, &digit| number << 8 | usize::from(digit)))
}

/// The packs that a manifest of this version lists.
fn listed(manifest: &[u8]) -> Option<BTreeSet<Hash>> {
    let mut rest = manifest.strip_prefix(MAGIC)?.strip_prefix(&[VERSION])?;
    let count = read_number(&mut rest)?;
    let entry = |_| {
        let length = read_number(&mut rest)?;
        rest.split_off(..length)?;
        rest.split_off(..size_of::<Hash>())?.try_into().ok()
    };
    (0..count).map(entry).collect()
}

/// A store's folder, locked against other builds until this is dropped.
struct Folder<'a> {
    path: &'a Path,
    handle: File,
    /// Whether there is an old store to lose, so that writes must reach the disk in order.
    is_careful: bool,
}

impl Folder<'_> {
    fn at<T>(&self, name: &str, result: io::Result<T>) -> Result<T, StoreError> {
        result.map_err(|cause| StoreError {
            path: self.path.join(name),
            cause,
        })
    }

    fn read(&self, name: &str) -> Result<Option<Vec<u8>>, StoreError> {
        let path = self.path.join(name);
        let content = match fs::metadata(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(None),
            Ok(metadata) if !metadata.is_file() => {
                Err(io::Error::other("it is not a regular file"))
            }
            _ => fs::read(path),
        };
        self.at(name, content).map(Some)
    }

    fn remove(&self, name: &str) -> Result<bool, StoreError> {
        match fs::remove_file(self.path.join(name)) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(false),
            result => self.at(name, result).map(|()| true),
        }
    }

    fn replace(&self, name: &str, bytes: &[u8]) -> Result<(), StoreError> {
        let partial = self.path.join(PARTIAL);
        let result = File::create_new(&partial).and_then(|mut file| {
            file.write_all(bytes)?;
            if self.is_careful && name != JOURNAL {
                file.sync_data()?;
            }
            fs::rename(&partial, self.path.join(name))
        });
        self.at(name, result)
    }

    fn flush(&self) -> Result<(), StoreError> {
        self.at(
            "",
            if self.is_careful {
                self.handle.sync_all()
            } else {
                Ok(())
            },
        )
    }

    /// Writes the packs and then the manifest, if there is a new one.
    fn switch(&self, packs: &[&Pack], manifest: Option<&[u8]>) -> Result<(), StoreError> {
        for pack in packs {
            self.replace(&pack.file_name(), pack.bytes())?;
        }
        if let Some(manifest) = manifest {
            self.flush()?;
            self.replace(MANIFEST, manifest)?;
        }
        Ok(())
    }

    /// Removes the packs of the journal that the store does not use, and then the journal.
    fn sweep(&self, journal: &BTreeSet<Hash>, used: &BTreeSet<Hash>) -> Result<usize, StoreError> {
        self.remove(PARTIAL)?;
        let mut removed = 0;
        for hash in journal.difference(used) {
            removed += usize::from(self.remove(&file_name(*hash))?);
        }
        self.remove(JOURNAL)?;
        Ok(removed)
    }
}

/// Makes the folder `path` hold the store of these packs, each after its imports. This waits for
/// any other build that is writing there.
pub fn write_store(path: &Path, packs: &[&Pack]) -> Result<Written, StoreError> {
    let opened = fs::create_dir_all(path).and_then(|()| File::open(path));
    let locked = opened.and_then(|handle| handle.lock().map(|()| handle));
    let handle = locked.map_err(|cause| StoreError {
        path: path.to_owned(),
        cause,
    })?;
    let mut folder = Folder {
        path,
        handle,
        is_careful: false,
    };
    let (old, new) = (folder.read(MANIFEST)?, manifest(packs));
    if old
        .as_ref()
        .is_some_and(|old| !old.is_empty() && !old.starts_with(MAGIC))
    {
        let cause = "it is not the manifest of a store; move it away or choose another folder";
        return folder.at(MANIFEST, Err(io::Error::other(cause)));
    }
    folder.is_careful = old.is_some();
    let old_packs = old.as_deref().and_then(listed).unwrap_or_default();
    let new_packs: BTreeSet<Hash> = packs.iter().map(|pack| pack.hash()).collect();
    let mut missing = Vec::new();
    for &pack in packs {
        if folder.read(&pack.file_name())?.as_deref() != Some(pack.bytes()) {
            missing.push(pack);
        }
    }
    let inherited = folder.read(JOURNAL)?.unwrap_or_default();
    let mut journal: BTreeSet<Hash> = inherited.as_chunks().0.iter().copied().collect();
    journal.extend(old_packs.difference(&new_packs));
    journal.extend(missing.iter().map(|pack| pack.hash()));
    let changed = (old.as_ref() != Some(&new)).then_some(&new[..]);
    if changed.is_some() || !missing.is_empty() {
        folder.remove(PARTIAL)?;
        let entries: Vec<u8> = journal.iter().flatten().copied().collect();
        let result = folder
            .replace(JOURNAL, &entries)
            .and_then(|()| folder.switch(&missing, changed));
        if let Err(error) = result {
            // The first error is the one to report. What this cannot remove stays in the journal.
            let _ = folder.sweep(&journal, &old_packs);
            return Err(error);
        }
        folder.flush()?;
    }
    let packs_removed = folder.sweep(&journal, &new_packs)?;
    Ok(Written {
        packs_written: missing.len(),
        packs_removed,
    })
}
