//! Reads a store for a tool that reports its axioms instead of refusing them.

use crate::with_checker_stack;
use std::{fs, io, path::Path};
use zfcheck::{Folder, Kind, Options, Rejection, Store, read_manifest, verify};

/// The files of a store.
pub struct Source {
    manifest: Vec<u8>,
    packs: Vec<Vec<u8>>,
}

impl Source {
    /// Reads a folder. An error of the kind [`io::ErrorKind::InvalidData`] is a fault of the store.
    pub fn open(path: &Path) -> io::Result<Source> {
        // The checker explains what is wrong with a folder, but keeps the bytes to itself.
        Folder::open(path, false)?;
        let manifest = fs::read(path.join("manifest"))?;
        let links = read_manifest(&manifest).unwrap_or_default();
        let packs = links
            .iter()
            .map(|link| fs::read(path.join(link.file_name())));
        let packs = packs.collect::<io::Result<_>>()?;
        Ok(Source { manifest, packs })
    }

    fn packs(&self) -> Vec<&[u8]> {
        self.packs.iter().map(Vec::as_slice).collect()
    }

    /// The declarations, with no look at their proofs.
    pub fn unverified(&self) -> Result<Store<'_>, Rejection> {
        let mut store = Store::default();
        with_checker_stack(|| store.admit(&self.manifest, &self.packs(), &Options::default()))?;
        Ok(store)
    }

    /// The store, if all its proofs hold. It may have any axioms: see [`Store::foreign_axioms`].
    pub fn verified(&self) -> Result<Store<'_>, Vec<Rejection>> {
        let store = self.unverified().map_err(|fault| vec![fault])?;
        let axioms = store.numbers(Kind::Axiom).map(|axiom| store.name(axiom));
        let options = Options {
            allowed_axioms: axioms.collect(),
            ..Options::default()
        };
        verify(&self.manifest, &self.packs(), &options)
    }
}
