//! Keeps the latest record of each theory file, so that a build proves only what has changed.
//!
//! The cache is never needed and never trusted: an entry that cannot be read or written is done
//! without, and the checker replays every proof of every build.

use crate::codec::{decode, encode};
use crate::record::Record;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, io};
use zfprove_certificate::Hash;

/// How the name of every entry starts, also while it is being written.
const PREFIX: &str = "zfprove-record-";
/// Its age says when old entries were last removed.
const STAMP: &str = "zfprove-pruned";
const DAY: Duration = Duration::from_secs(24 * 60 * 60);
/// An entry is removed this long after it was written.
const LIFETIME: Duration = DAY.saturating_mul(30);

/// `$ZFPROVE_CACHE`, or else `zfprove` in the user's folder for caches.
pub fn user_cache_folder() -> Option<PathBuf> {
    let variable = |name| {
        env::var_os(name)
            .filter(|value| !value.is_empty())
            .map(PathBuf::from)
    };
    variable("ZFPROVE_CACHE").or_else(|| {
        let caches = variable("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(".cache")));
        Some(caches?.join("zfprove"))
    })
}

/// A folder with one entry for each theory file: a checksum, and a record.
pub(crate) struct Cache {
    folder: PathBuf,
    /// Keys the checksums, so that no other build of the prover accepts an entry.
    program: Hash,
}

impl Cache {
    pub fn open(folder: &Path) -> io::Result<Cache> {
        let path = env::current_exe()?;
        let program = fs::metadata(&path)?;
        let identity = format!("{path:?} {} {:?}", program.len(), program.modified()?);
        Ok(Cache {
            folder: folder.to_owned(),
            program: blake3::hash(identity.as_bytes()).into(),
        })
    }

    fn entry(&self, file: &Path) -> PathBuf {
        let file = file.canonicalize().unwrap_or_else(|_| file.to_owned());
        let hash = blake3::hash(file.as_os_str().as_encoded_bytes());
        self.folder
            .join(format!("{PREFIX}{}", &hash.to_hex()[..32]))
    }

    pub fn load(&self, file: &Path) -> Option<Record> {
        let entry = fs::read(self.entry(file)).ok()?;
        let (checksum, bytes): (&Hash, _) = entry.split_first_chunk()?;
        (blake3::keyed_hash(&self.program, bytes) == *checksum).then(|| decode(bytes))?
    }

    pub fn save(&self, file: &Path, record: &Record) -> io::Result<()> {
        let bytes = encode(record).ok_or(io::ErrorKind::FileTooLarge)?;
        fs::create_dir_all(&self.folder)?;
        let mut partial = tempfile::NamedTempFile::with_prefix_in(PREFIX, &self.folder)?;
        partial.write_all(blake3::keyed_hash(&self.program, &bytes).as_bytes())?;
        partial.write_all(&bytes)?;
        partial.persist(self.entry(file))?;
        Ok(())
    }

    /// Removes old entries, at most once a day.
    pub fn prune(&self) -> io::Result<()> {
        let age = |path: &Path| fs::metadata(path).ok()?.modified().ok()?.elapsed().ok();
        let stamp = self.folder.join(STAMP);
        if age(&stamp).is_some_and(|age| age < DAY) {
            return Ok(());
        }
        fs::write(stamp, "\n")?;
        for entry in fs::read_dir(&self.folder)? {
            let entry = entry?;
            let is_entry = entry.file_name().to_string_lossy().starts_with(PREFIX);
            if is_entry && age(&entry.path()).is_some_and(|age| age > LIFETIME) {
                fs::remove_file(entry.path())?;
            }
        }
        Ok(())
    }
}
