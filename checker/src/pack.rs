//! The manifest and the tables of a pack, read in place.

use crate::{kernel::Checked, kernel::ensure, limits};
use serde::{Deserialize, Serialize};
use std::{collections::HashSet, ops::Range};

/// A BLAKE3 hash.
pub type Hash = [u8; 32];

/// A theory with a hash: that of its pack in a manifest, and its interface in a list of imports.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Link<'a> {
    /// The theory's name.
    pub theory: &'a str,
    /// The hash.
    pub hash: Hash,
}

/// The four kinds of declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    /// An opaque constant.
    Constant,
    /// A constant that stands for a closed term.
    Definition,
    /// A statement without a proof.
    Axiom,
    /// A statement with its proof.
    Theorem,
}

/// One declaration. Its number is its place among all those of the store.
#[derive(Debug, Serialize, Deserialize)]
pub struct Declaration<'a> {
    /// Its name within its theory.
    pub name: &'a str,
    /// Its kind.
    pub kind: Kind,
    /// The byte code of its type, body or statement.
    pub statement: &'a [u8],
    /// The byte code of its proof.
    pub proof: &'a [u8],
    /// The number of its theory.
    #[serde(skip)]
    pub theory: usize,
    /// Its content address, which covers its statement and all the definitions beneath it.
    #[serde(skip)]
    pub address: Hash,
    /// The axioms, theorems and definitions that its proof cites, in order of their numbers.
    #[serde(skip)]
    pub cited: Vec<usize>,
}

/// The head of a pack.
#[derive(Debug, Serialize, Deserialize)]
pub struct Theory<'a> {
    /// Its name.
    pub name: &'a str,
    /// The theories that it refers to, with their interfaces.
    pub imports: Vec<Link<'a>>,
    /// How many of those, from the first, its header names. Nothing checks this.
    pub parents: u32,
    pub(crate) constants: Vec<(u32, u32)>,
    pub(crate) facts: Vec<(u32, u32)>,
    /// The numbers of its own declarations, then of those of each import.
    #[serde(skip)]
    pub sources: Vec<Range<usize>>,
}

impl Theory<'_> {
    /// The number of the declaration that an entry of one of its two tables points to.
    pub(crate) fn resolve(&self, reference: Option<&(u32, u32)>) -> Option<usize> {
        let &(source, position) = reference?;
        Range::clone(self.sources.get(source as usize)?).nth(position as usize)
    }
}

impl Kind {
    /// Whether its name is that of a fact. Constants have a namespace of their own.
    pub fn is_fact(self) -> bool {
        matches!(self, Kind::Axiom | Kind::Theorem)
    }
}

impl Link<'_> {
    /// The name of the file of a manifest's entry.
    pub fn file_name(&self) -> String {
        format!("{}.pack", blake3::Hash::from(self.hash))
    }
}

/// The theories that a manifest lists, in order.
pub fn read_manifest(bytes: &[u8]) -> Checked<Vec<Link<'_>>> {
    let links: Vec<Link> = match bytes.strip_prefix(b"zfcert") {
        Some([1, links @ ..]) => decode(links).ok_or("the manifest is malformed")?,
        Some([2..=255, ..]) => return Err("the store has a later format: update zfcheck"),
        _ => return Err("the manifest is not that of a zfcert store"),
    };
    let (mut theories, mut hashes) = (HashSet::new(), HashSet::new());
    for Link { theory, hash } in &links {
        let allowed = is_name(theory, b"_'") && theory.as_bytes()[0].is_ascii_alphabetic();
        ensure(allowed, "a theory's name is not allowed")?;
        let new = theories.insert(theory) && hashes.insert(hash);
        ensure(new, "the manifest lists a theory or a pack twice")?;
    }
    Ok(links)
}

/// The contents of a pack.
pub(crate) type Pack<'a> = (Theory<'a>, Vec<Declaration<'a>>);

/// The pack that an entry of the manifest stands for, with all its names checked.
pub(crate) fn read_pack<'a>(link: &Link, bytes: &'a [u8]) -> Checked<Pack<'a>> {
    ensure(blake3::hash(bytes) == link.hash, "the pack has changed")?;
    let (theory, declarations): Pack = decode(bytes).ok_or("the pack is malformed")?;
    ensure(theory.name == link.theory, "the pack holds another theory")?;
    let mut names = HashSet::with_capacity(declarations.len());
    for declaration @ Declaration { name, kind, .. } in &declarations {
        let needless = *kind != Kind::Theorem && !declaration.proof.is_empty();
        ensure(!needless, "only a theorem has a proof")?;
        ensure(is_name(name, b"_'."), "a declaration's name is not allowed")?;
        let new = names.insert((*name, kind.is_fact()));
        ensure(new, "two declarations have one name")?;
    }
    Ok((theory, declarations))
}

/// Decodes all of `bytes`. bincode accepts overlong numbers, but writes the shortest, so the
/// value is written as its input only if there is neither such a number nor a byte left over.
fn decode<'a, T: Deserialize<'a> + Serialize>(bytes: &'a [u8]) -> Option<T> {
    let config = bincode::config::standard().with_limit::<{ limits::FILE_BYTES }>();
    let (value, _) = bincode::serde::borrow_decode_from_slice(bytes, config).ok()?;
    (bincode::serde::encode_to_vec(&value, config).ok()? == bytes).then_some(value)
}

fn is_name(name: &str, signs: &[u8]) -> bool {
    let allowed = |byte: u8| byte.is_ascii_alphanumeric() || signs.contains(&byte);
    (1..=limits::NAME_BYTES).contains(&name.len()) && name.bytes().all(allowed)
}
