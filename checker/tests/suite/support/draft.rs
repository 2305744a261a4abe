//! Stores as values that a test can bend at will, and their bytes with correct hashes.

use std::{fs, path::Path};
use zfcheck::{Options, Rejection, Store};

/// The kinds of declaration, in the order of their codes.
pub const KINDS: [&str; 4] = ["constant", "definition", "axiom", "theorem"];

/// A declaration.
#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub name: String,
    pub kind: u8,
    pub statement: Vec<u8>,
    pub proof: Vec<u8>,
}

/// A pack. A reference is a source and a position.
#[derive(Clone, Debug, Default)]
pub struct Pack {
    pub name: String,
    pub imports: Vec<(String, [u8; 32])>,
    pub parents: usize,
    pub constants: Vec<(usize, usize)>,
    pub facts: Vec<(usize, usize)>,
    pub entries: Vec<Entry>,
}

/// A store.
#[derive(Clone, Debug, Default)]
pub struct Draft {
    pub packs: Vec<Pack>,
}

/// The bytes of a store.
#[derive(Clone, Debug)]
pub struct Files {
    pub manifest: Vec<u8>,
    pub packs: Vec<Vec<u8>>,
}

/// A `number` of the format. One of 2^32 or more takes bincode's next form, which is not allowed.
pub fn number(value: usize) -> Vec<u8> {
    let bytes = (value as u64).to_le_bytes();
    match value {
        0..=250 => vec![value as u8],
        251..=0xFFFF => [&[251], &bytes[..2]].concat(),
        0x1_0000..=0xFFFF_FFFF => [&[252], &bytes[..4]].concat(),
        _ => [&[253], &bytes[..]].concat(),
    }
}

/// The code in the range `first..=last` that carries `index`.
pub fn indexed(first: u8, last: u8, index: usize) -> Vec<u8> {
    match index.checked_sub((last - first).into()) {
        Some(excess) => [vec![last], number(excess)].concat(),
        None => vec![first + index as u8],
    }
}

/// Splits byte code before each code, keeping the number after an escape with it.
pub fn tokens(mut code: &[u8]) -> Vec<&[u8]> {
    let mut tokens = Vec::new();
    while !code.is_empty() {
        let length = match code {
            [0x3F | 0x7F | 0xFF, 251, ..] => 4,
            [0x3F | 0x7F | 0xFF, 252, ..] => 6,
            [0x3F | 0x7F | 0xFF, ..] => 2,
            _ => 1,
        };
        let (token, rest) = code.split_at(length.min(code.len()));
        tokens.push(token);
        code = rest;
    }
    tokens
}

fn counted(bytes: &[u8]) -> Vec<u8> {
    [&number(bytes.len()), bytes].concat()
}

fn list<T>(items: &[T], encode: impl Fn(&T) -> Vec<u8>) -> Vec<u8> {
    let mut bytes = number(items.len());
    bytes.extend(items.iter().flat_map(encode));
    bytes
}

fn link((name, hash): &(String, [u8; 32])) -> Vec<u8> {
    [&counted(name.as_bytes()), &hash[..]].concat()
}

impl Pack {
    /// The bytes of the pack's file.
    pub fn bytes(&self) -> Vec<u8> {
        let reference = |&(source, position): &_| [number(source), number(position)].concat();
        let entry = |entry: &Entry| {
            let (statement, proof) = (counted(&entry.statement), counted(&entry.proof));
            [
                counted(entry.name.as_bytes()),
                vec![entry.kind],
                statement,
                proof,
            ]
            .concat()
        };
        let parts = [
            counted(self.name.as_bytes()),
            list(&self.imports, link),
            number(self.parents),
            list(&self.constants, reference),
            list(&self.facts, reference),
            list(&self.entries, entry),
        ];
        parts.concat()
    }

    fn decode(bytes: &[u8]) -> Pack {
        let (parts, _) = bincode::decode_from_slice(bytes, bincode::config::standard()).unwrap();
        let (name, imports, parents, constants, facts, entries): (_, _, _, _, _, Vec<_>) = parts;
        let entry = |(name, kind, statement, proof)| Entry {
            name,
            kind,
            statement,
            proof,
        };
        let entries = entries.into_iter().map(entry).collect();
        Pack {
            name,
            imports,
            parents,
            constants,
            facts,
            entries,
        }
    }
}

impl Draft {
    /// The draft of well-formed files.
    pub fn decode(files: &Files) -> Draft {
        let packs = files.packs.iter().map(|pack| Pack::decode(pack)).collect();
        Draft { packs }
    }

    /// All declarations in order, each with the number of its pack.
    pub fn entries(&self) -> impl Iterator<Item = (usize, &Entry)> {
        let packs = self.packs.iter().enumerate();
        packs.flat_map(|(number, pack)| pack.entries.iter().map(move |entry| (number, entry)))
    }

    /// The last declaration.
    pub fn last(&mut self) -> &mut Entry {
        self.packs.last_mut().unwrap().entries.last_mut().unwrap()
    }

    /// The place among [`Draft::entries`] that a reference of a pack points to.
    pub fn resolve(&self, pack: usize, (source, position): (usize, usize)) -> Option<usize> {
        let mut target = pack;
        if source > 0 {
            let (name, _) = self.packs[pack].imports.get(source - 1)?;
            target = self.packs.iter().position(|pack| pack.name == *name)?;
        }
        let before: usize = self.packs[..target]
            .iter()
            .map(|pack| pack.entries.len())
            .sum();
        (position < self.packs[target].entries.len()).then_some(before + position)
    }

    /// The address of every declaration.
    pub fn addresses(&self) -> Vec<[u8; 32]> {
        let mut addresses: Vec<[u8; 32]> = Vec::new();
        for (pack, entry) in self.entries() {
            let names = format!("{}\0{}\0", self.packs[pack].name, entry.name);
            let mut content = [&[entry.kind], names.as_bytes()].concat();
            for token in tokens(&entry.statement) {
                let index = match *token {
                    [0xFF, 251, low, high] => 127 + usize::from(u16::from_le_bytes([low, high])),
                    [0xFF, excess] => 127 + usize::from(excess),
                    [code @ 0x80..=0xFE] => usize::from(code - 0x80),
                    _ => usize::MAX,
                };
                let reference = self.packs[pack].constants.get(index);
                let constant = reference.and_then(|&reference| self.resolve(pack, reference));
                match constant.and_then(|constant| addresses.get(constant)) {
                    Some(address) => content.extend([0x80].iter().chain(address)),
                    None => content.extend(token),
                }
            }
            addresses.push(blake3::hash(&content).into());
        }
        addresses
    }

    /// Gives every import its true interface.
    pub fn link(&mut self) {
        let mut addresses = self.addresses().into_iter();
        for number in 0..self.packs.len() {
            let name = self.packs[number].name.clone();
            let mut content = format!("{name}\0").into_bytes();
            content.extend(
                addresses
                    .by_ref()
                    .take(self.packs[number].entries.len())
                    .flatten(),
            );
            let imports = self.packs.iter_mut().flat_map(|pack| &mut pack.imports);
            for import in imports.filter(|import| import.0 == name) {
                import.1 = blake3::hash(&content).into();
            }
        }
    }

    /// The store's bytes.
    pub fn files(&self) -> Files {
        let named = |pack: &Pack| (pack.name.clone(), pack.bytes());
        Files::new(self.packs.iter().map(named).collect())
    }
}

impl Files {
    /// A store of these packs under these theory names, whatever their bytes are.
    pub fn new(packs: Vec<(String, Vec<u8>)>) -> Files {
        let entry =
            |(name, pack): &(String, Vec<u8>)| link(&(name.clone(), blake3::hash(pack).into()));
        Files {
            manifest: [b"zfcert\x01".to_vec(), list(&packs, entry)].concat(),
            packs: packs.into_iter().map(|(_, pack)| pack).collect(),
        }
    }

    /// Reads a well-formed store.
    pub fn read(folder: &Path) -> Files {
        let manifest = fs::read(folder.join("manifest")).unwrap();
        let links = zfcheck::read_manifest(&manifest).unwrap();
        let read = |link: &zfcheck::Link| fs::read(folder.join(link.file_name())).unwrap();
        let packs = links.iter().map(read).collect();
        Files { manifest, packs }
    }

    /// The checker's verdict.
    pub fn verify(&self, options: &Options) -> Result<Store<'_>, Vec<Rejection>> {
        let packs: Vec<&[u8]> = self.packs.iter().map(Vec::as_slice).collect();
        zfcheck::verify(&self.manifest, &packs, options)
    }
}
