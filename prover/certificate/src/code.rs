//! Byte code whose citations are still names.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use std::fmt;
use zfprove_core::QualifiedName;

/// What a proof may cite.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Fact {
    /// A theorem or an axiom.
    Theorem(QualifiedName),
    /// The definition of a constant.
    Definition(QualifiedName),
}

impl fmt::Display for Fact {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Fact::Theorem(name) => write!(out, "{name}"),
            Fact::Definition(name) => write!(out, "the definition of {name}"),
        }
    }
}

/// An entry of one of a pack's two tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Citation {
    /// Of the table of constants.
    Constant(QualifiedName),
    /// Of the table of facts.
    Fact(Fact),
}

/// A statement or a proof, with a gap at each citation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Code {
    /// All but the citations.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
    /// For each gap, the count of bytes since the one before it, and its index in `citations`.
    pub gaps: Vec<(u32, u32)>,
    /// What is cited, in order of first use.
    pub citations: Vec<Citation>,
}

impl Code {
    /// The bytes, with each gap filled by `fill`, which is given the index of its citation.
    pub fn filled(&self, mut fill: impl FnMut(usize, &mut Vec<u8>)) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(self.bytes.len() + self.gaps.len());
        let mut rest = &self.bytes[..];
        for &(distance, citation) in &self.gaps {
            let (before, after) = rest.split_at(distance as usize);
            bytes.extend_from_slice(before);
            fill(citation as usize, &mut bytes);
            rest = after;
        }
        bytes.extend_from_slice(rest);
        bytes
    }
}

/// Makes a [`Code`] from front to back.
#[derive(Default)]
pub struct CodeBuilder {
    /// The code so far.
    pub code: Code,
    indices: FxHashMap<Citation, u32>,
    last_gap: usize,
}

impl CodeBuilder {
    /// Appends a gap.
    pub fn cite(&mut self, citation: Citation) {
        let Code {
            bytes,
            gaps,
            citations,
        } = &mut self.code;
        let index = *self.indices.entry(citation).or_insert_with(|| {
            citations.push(citation);
            citations.len() as u32 - 1
        });
        gaps.push(((bytes.len() - self.last_gap) as u32, index));
        self.last_gap = bytes.len();
    }
}
