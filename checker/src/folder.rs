//! The files of a store. This is the library's only I/O.

use crate::{Link, Options, Verdict, limits, read_manifest, verify};
use std::{fs, io, io::ErrorKind, io::Read, ops::Deref, path::Path};

type Bytes = Box<dyn Deref<Target = [u8]> + Send + Sync>;

/// The manifest and the packs of a store, not yet verified.
pub struct Folder(Bytes, Vec<Bytes>);

impl Folder {
    /// Opens a store's folder. Packs are mapped, and nobody may write to them meanwhile, unless
    /// they are copied `in_memory`: then the bytes that are checked are those that were hashed.
    ///
    /// An error of the kind [`ErrorKind::InvalidData`] is a fault of the store, not of the system.
    pub fn open(path: &Path, in_memory: bool) -> io::Result<Folder> {
        fs::read_dir(path)?;
        let manifest = load(&path.join("manifest"), "the manifest", true)?;
        let role = |link: &Link| format!("the pack {} of theory {}", link.file_name(), link.theory);
        let pack = |link: &Link| load(&path.join(link.file_name()), &role(link), in_memory);
        // `verify` reports a manifest that cannot be decoded.
        let packs = Result::from_iter(read_manifest(&manifest).iter().flatten().map(pack))?;
        Ok(Folder(manifest, packs))
    }

    /// Checks the whole store; see [`verify`].
    pub fn verify(&self, options: &Options) -> Verdict<'_> {
        let packs: Vec<&[u8]> = self.1.iter().map(|pack| &pack[..]).collect();
        verify(&self.0, &packs, options)
    }
}

#[expect(unsafe_code, reason = "mapping a file")]
fn load(path: &Path, role: &str, in_memory: bool) -> io::Result<Bytes> {
    let fault = |cause| io::Error::new(ErrorKind::InvalidData, format!("{role} is {cause}"));
    // Look before opening: to open a FIFO is to wait for its writer.
    let size = match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => return Err(fault("missing")),
        Ok(found) if !found.is_file() => return Err(fault("not a regular file")),
        Ok(found) if found.len() > limits::FILE_BYTES as u64 => return Err(fault("too large")),
        found => found?.len(),
    };
    let (file, mut bytes) = (fs::File::open(path)?, Vec::new());
    if in_memory {
        file.take(size).read_to_end(&mut bytes)?;
        return Ok(Box::new(bytes));
    }
    // SAFETY: the map is sound while no one writes to the file. Packs are never rewritten, and
    // an auditor who cannot rule out a hostile writer asks for copies.
    Ok(Box::new(unsafe { memmap2::Mmap::map(&file)? }))
}
