//! Where the theories of the library come from.

use crate::codec::{decode, encode};
use crate::record::{Proofs, Record};
use crate::theories::Theories;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

/// The folder in which messages place the theories of a [`Bundle`].
const BUNDLE_FOLDER: &str = "<library>";

/// The theories that any file may import by name.
#[derive(Clone)]
pub enum Library {
    /// The `.thy` files of a folder.
    Folder(PathBuf),
    /// Theories that the program carries inside it.
    Bundle(Arc<Bundle>),
}

impl Default for Library {
    /// The library with no theory.
    fn default() -> Library {
        Library::Bundle(Arc::default())
    }
}

impl Library {
    pub(crate) fn folder(&self) -> &Path {
        match self {
            Library::Folder(folder) => folder,
            Library::Bundle(_) => Path::new(BUNDLE_FOLDER),
        }
    }

    /// The theory of the bundle that has this path.
    pub(crate) fn bundled(&self, path: &Path) -> Option<&Bundled<'static>> {
        match self {
            Library::Bundle(bundle) => bundle
                .0
                .get(path.strip_prefix(BUNDLE_FOLDER).ok()?.to_str()?),
            Library::Folder(_) => None,
        }
    }
}

/// One theory of a bundle.
#[derive(Serialize, Deserialize)]
pub(crate) struct Bundled<'a> {
    pub text: &'a str,
    /// It is empty if the theory was not proved.
    #[serde(with = "serde_bytes")]
    record: &'a [u8],
}

impl Bundled<'_> {
    pub fn record(&self) -> Option<Record> {
        decode(self.record)
    }
}

/// The texts of some theories, by their file names, with all that came of building them.
#[derive(Default)]
pub struct Bundle(pub(crate) BTreeMap<&'static str, Bundled<'static>>);

impl Bundle {
    /// Reads what [`Bundle::write`] made, in a program built from the same code.
    pub fn read(bytes: &'static [u8]) -> Option<Bundle> {
        decode(bytes).map(Bundle)
    }

    /// The bytes of the bundle of these theories, unless it is too large. A theory that rests on a
    /// failed proof goes in as text alone, so whoever imports it is told of the failure.
    pub fn write(theories: &Theories) -> Option<Vec<u8>> {
        let mut entries = Vec::new();
        for theory in theories.iter() {
            let record = match theories.is_sound(theory.number) {
                true => encode(&without_attempts(theory.record())?)?,
                false => Vec::new(),
            };
            entries.push((
                format!("{}.thy", theory.name()),
                &theory.source().text,
                record,
            ));
        }
        let entries = entries
            .iter()
            .map(|(name, text, record)| (name, Bundled { text, record }));
        encode(&entries.collect::<BTreeMap<_, _>>())
    }
}

/// A copy of a complete record that has its proofs in its pack only, and so holds no timings.
fn without_attempts(record: &Record) -> Option<Record> {
    let proofs = Proofs {
        is_complete: true,
        has_answers: false,
        attempts: Vec::new().into(),
    };
    Some(Record {
        proofs: OnceLock::from(proofs),
        ..decode(&encode(record)?)?
    })
}
