//! From proof terms to packs and stores, as `docs/format.md` specifies them. No code is shared
//! with the checker, so that one mistake cannot sit on both sides.
//!
//! [`Environment::encode`] turns one proof into byte code with symbolic citations, [`link`] makes
//! a theory's pack from those, and [`write_store`] puts packs on disk.
//!
//! | module | job |
//! |---|---|
//! | `terms`, `rewrite`, `connectives`, `show` | the format's terms: η-short, hash-consed, with blanks |
//! | `scope`, `tree` | what a thing depends on; ancestors in a tree |
//! | `usage`, `bindings`, `normalise` | reduce the redexes of a proof term, giving a graph |
//! | `graph` | normal proofs, each with what it proves |
//! | `sharing` | which subproofs become lemmas, and where |
//! | `layout`, `application` | the shortest steps for a proof under the checker's hints |
//! | `opcode`, `code`, `writer` | bytes |
//! | `environment` | the way through all of the above |
//! | `names`, `pack`, `store` | names in ASCII, packs, the manifest and the folder |

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod application;
mod bindings;
mod code;
mod connectives;
mod environment;
mod graph;
mod layout;
mod names;
mod normalise;
mod opcode;
mod pack;
mod rewrite;
mod scope;
mod sharing;
mod show;
mod store;
mod terms;
mod tree;
mod usage;
mod writer;

pub use code::Fact;
pub use environment::{EncodeError, EncodedProof, Environment};
pub use names::{source_name, stored_name};
pub use pack::{Hash, Interface, LinkError, Pack, link};
pub use store::{StoreError, Written, manifest, write_store};

/// Runs one level of a recursion whose depth the input decides.
fn deeply<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 16 << 20, work)
}
