//! Links the declarations and the encoded proofs of a theory into a pack.

use crate::code::{Citation, Code, Fact};
use crate::environment::EncodedProof;
use crate::names::{is_plain, stored_name};
use crate::opcode::{CITATION, write_bytes, write_number};
use crate::terms::Terms;
use crate::writer::Writer;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::fmt;
use zfprove_core::{Declaration, QualifiedName, Symbol};

/// A BLAKE3 hash.
pub type Hash = [u8; 32];

/// The most bytes that the format allows in a name.
const NAME_BYTES: usize = 255;

/// What other packs need to know of a pack. No proof affects it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interface {
    theory: Symbol,
    hash: Hash,
    /// The position and the address of each constant, sorted by name.
    constants: Vec<(Symbol, u32, Hash)>,
    /// The position of each axiom and theorem, sorted by name.
    facts: Vec<(Symbol, u32)>,
}

impl Interface {
    /// The hash by which other packs import this one.
    pub fn hash(&self) -> Hash {
        self.hash
    }

    fn find(&self, name: Symbol, is_constant: bool) -> Option<(u32, Hash)> {
        if is_constant {
            let index = self
                .constants
                .binary_search_by_key(&name, |entry| entry.0)
                .ok()?;
            Some((self.constants[index].1, self.constants[index].2))
        } else {
            let index = self
                .facts
                .binary_search_by_key(&name, |entry| entry.0)
                .ok()?;
            Some((self.facts[index].1, Hash::default()))
        }
    }
}

/// The file of one theory.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pack {
    #[serde(with = "serde_bytes")]
    bytes: Vec<u8>,
    hash: Hash,
    interface: Interface,
}

impl Pack {
    /// The name of the theory.
    pub fn theory(&self) -> Symbol {
        self.interface.theory
    }

    /// The content of the file.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The hash of the content.
    pub fn hash(&self) -> Hash {
        self.hash
    }

    /// The name of the file in a store.
    pub fn file_name(&self) -> String {
        file_name(self.hash)
    }

    /// What the packs that import this one are linked against.
    pub fn interface(&self) -> &Interface {
        &self.interface
    }
}

pub(crate) fn file_name(hash: Hash) -> String {
    format!("{}.pack", blake3::Hash::from(hash))
}

/// Why a theory makes no pack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinkError {
    /// The declaration at fault, unless it is the theory itself.
    pub declaration: Option<QualifiedName>,
    cause: String,
}

impl fmt::Display for LinkError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.declaration {
            Some(name) => write!(out, "{name}: {}", self.cause),
            None => out.write_str(&self.cause),
        }
    }
}

impl std::error::Error for LinkError {}

/// An entry of a table, and how often it is used.
struct Reference {
    is_constant: bool,
    source: u32,
    position: u32,
    address: Hash,
    uses: u32,
}

/// A statement or a proof, and the reference for each of its citations.
struct Resolved<C>(C, Vec<usize>);

struct Entry<'a> {
    name: Symbol,
    kind: u8,
    statement: Resolved<Code>,
    proof: Option<Resolved<&'a Code>>,
}

struct Linker<'a> {
    theory: Symbol,
    ancestors: &'a [&'a Interface],
    imports: Vec<&'a Interface>,
    /// The position and address of each declaration so far, by name and namespace.
    declared: FxHashMap<(Symbol, bool), (u32, Hash)>,
    numbers: FxHashMap<Citation, usize>,
    references: Vec<Reference>,
    terms: Terms,
    entries: Vec<Entry<'a>>,
    interface: blake3::Hasher,
}

/// Makes the pack of `theory`, whose header names `parents`. `ancestors` has, in any order, at least
/// the parents and the theories that are cited. Each theorem among the `entries` comes with its proof.
pub fn link<'a>(
    theory: Symbol,
    parents: &[Symbol],
    ancestors: &[&Interface],
    entries: impl IntoIterator<Item = (&'a Declaration, Option<&'a EncodedProof>)>,
) -> Result<Pack, LinkError> {
    let in_theory = |cause| LinkError {
        declaration: None,
        cause,
    };
    let text = theory.as_str();
    if !is_name(text)
        || text.contains('.')
        || !text.starts_with(|first: char| first.is_ascii_alphabetic())
    {
        let rule = "an ASCII letter followed by at most 254 letters, digits, `_` and `'`";
        return Err(in_theory(format!(
            "the name of a theory is {rule}, and `{theory}` is not"
        )));
    }
    let mut linker = Linker {
        theory,
        ancestors,
        imports: Vec::new(),
        declared: FxHashMap::default(),
        numbers: FxHashMap::default(),
        references: Vec::new(),
        terms: Terms::new(),
        entries: Vec::new(),
        interface: blake3::Hasher::new(),
    };
    linker.interface.update(text.as_bytes()).update(&[0]);
    for &parent in parents {
        linker.import(parent).map_err(in_theory)?;
    }
    let parents = linker.imports.len();
    for (declaration, proof) in entries {
        let located = |cause| LinkError {
            declaration: Some(declaration.name()),
            cause,
        };
        linker.declare(declaration, proof).map_err(located)?;
    }
    Ok(linker.finish(parents))
}

fn is_name(text: &str) -> bool {
    (1..=NAME_BYTES).contains(&text.len()) && text.chars().all(is_plain)
}

impl<'a> Linker<'a> {
    /// The index of a theory among the imports.
    fn import(&mut self, theory: Symbol) -> Result<usize, String> {
        if let Some(index) = self
            .imports
            .iter()
            .position(|import| import.theory == theory)
        {
            return Ok(index);
        }
        let found = self
            .ancestors
            .iter()
            .find(|ancestor| ancestor.theory == theory);
        self.imports
            .push(found.ok_or_else(|| format!("the theory {theory} is needed, but not imported"))?);
        Ok(self.imports.len() - 1)
    }

    fn reference(&mut self, citation: Citation) -> Result<usize, String> {
        if let Some(number) = self.numbers.get(&citation) {
            return Ok(*number);
        }
        let (name, names_constant) = match citation {
            Citation::Constant(name) | Citation::Fact(Fact::Definition(name)) => (name, true),
            Citation::Fact(Fact::Theorem(name)) => (name, false),
        };
        let (source, found) = if name.theory == self.theory {
            (0, self.declared.get(&(name.name, names_constant)).copied())
        } else {
            let index = self.import(name.theory)?;
            (
                index as u32 + 1,
                self.imports[index].find(name.name, names_constant),
            )
        };
        let (position, address) =
            found.ok_or_else(|| format!("{name} is used before it is declared"))?;
        let is_constant = matches!(citation, Citation::Constant(_));
        self.references.push(Reference {
            is_constant,
            source,
            position,
            address,
            uses: 0,
        });
        self.numbers.insert(citation, self.references.len() - 1);
        Ok(self.references.len() - 1)
    }

    fn resolve(&mut self, code: &Code) -> Result<Vec<usize>, String> {
        let numbers = code
            .citations
            .iter()
            .map(|citation| self.reference(*citation));
        let numbers = numbers.collect::<Result<Vec<usize>, String>>()?;
        for &(_, citation) in &code.gaps {
            self.references[numbers[citation as usize]].uses += 1;
        }
        Ok(numbers)
    }

    fn statement(&mut self, declaration: &Declaration) -> Result<Code, String> {
        let mut writer = Writer::default();
        if let Declaration::Constant(constant) = declaration {
            writer.ty(constant.ty());
        }
        if let Some(term) = declaration.term() {
            let term = self.terms.import(term).map_err(|error| error.to_string())?;
            writer.term(&mut self.terms, term);
        }
        Ok(writer.finish())
    }

    fn declare(
        &mut self,
        declaration: &Declaration,
        proof: Option<&'a EncodedProof>,
    ) -> Result<(), String> {
        let QualifiedName { theory, name } = declaration.name();
        if theory != self.theory {
            return Err(format!(
                "it cannot be declared in the theory {}",
                self.theory
            ));
        }
        let stored = stored_name(name.as_str());
        if !is_name(&stored) {
            return Err(format!(
                "a name takes 1 to {NAME_BYTES} bytes in a store, and this one takes {}",
                stored.len()
            ));
        }
        let (kind, proof) = match declaration {
            Declaration::Constant(_) => (0, None),
            Declaration::Definition(..) => (1, None),
            Declaration::Axiom(..) => (2, None),
            Declaration::Theorem(..) => {
                let code = &proof.ok_or("the theorem has no proof")?.code;
                (3, Some(Resolved(code, self.resolve(code)?)))
            }
        };
        let statement = self.statement(declaration)?;
        let numbers = self.resolve(&statement)?;
        let expanded = statement.filled(|citation, bytes| {
            bytes.push(0x80);
            bytes.extend(self.references[numbers[citation]].address);
        });
        let (theory, text) = (theory.as_str().as_bytes(), stored.as_bytes());
        let address: Hash =
            blake3::hash(&[&[kind], theory, &[0], text, &[0], &expanded].concat()).into();
        self.interface.update(&address);
        let place = (self.entries.len() as u32, address);
        if self.declared.insert((name, kind < 2), place).is_some() {
            return Err("it is declared twice".to_owned());
        }
        let statement = Resolved(statement, numbers);
        self.entries.push(Entry {
            name,
            kind,
            statement,
            proof,
        });
        Ok(())
    }

    /// Writes both tables, with the most used entries first. Gives the index of each reference.
    fn write_tables(&self, bytes: &mut Vec<u8>) -> Vec<u32> {
        let mut indices = vec![0; self.references.len()];
        for of_constants in [true, false] {
            let table = self.references.iter().enumerate();
            let mut table: Vec<_> = table
                .filter(|(_, entry)| entry.is_constant == of_constants)
                .collect();
            table.sort_by_key(|(_, entry)| Reverse(entry.uses));
            write_number(table.len() as u32, bytes);
            for (index, (number, entry)) in table.into_iter().enumerate() {
                indices[number] = index as u32;
                write_number(entry.source, bytes);
                write_number(entry.position, bytes);
            }
        }
        indices
    }

    fn finish(self, parents: usize) -> Pack {
        let mut bytes = Vec::new();
        write_bytes(self.theory.as_str().as_bytes(), &mut bytes);
        write_number(self.imports.len() as u32, &mut bytes);
        for import in &self.imports {
            write_bytes(import.theory.as_str().as_bytes(), &mut bytes);
            bytes.extend(import.hash);
        }
        write_number(parents as u32, &mut bytes);
        let indices = self.write_tables(&mut bytes);
        let filled = |code: &Code, numbers: &[usize]| {
            code.filled(|citation, bytes| CITATION.write(indices[numbers[citation]], bytes))
        };
        write_number(self.entries.len() as u32, &mut bytes);
        for Entry {
            name,
            kind,
            statement,
            proof,
        } in &self.entries
        {
            write_bytes(stored_name(name.as_str()).as_bytes(), &mut bytes);
            bytes.push(*kind);
            write_bytes(&filled(&statement.0, &statement.1), &mut bytes);
            let proof = proof.as_ref().map(|proof| filled(proof.0, &proof.1));
            write_bytes(&proof.unwrap_or_default(), &mut bytes);
        }
        let (mut constants, mut facts) = (Vec::new(), Vec::new());
        for ((name, is_constant), (position, address)) in self.declared {
            match is_constant {
                true => constants.push((name, position, address)),
                false => facts.push((name, position)),
            }
        }
        constants.sort_unstable();
        facts.sort_unstable();
        let (theory, hash) = (self.theory, self.interface.finalize().into());
        Pack {
            hash: blake3::hash(&bytes).into(),
            bytes,
            interface: Interface {
                theory,
                hash,
                constants,
                facts,
            },
        }
    }
}
