//! A small checker for certificates of ZF set theory. It trusts no byte of its input.
//!
//! `docs/logic.md` gives the logic and `docs/format.md` the bytes. The modules, in reading order:
//!
//! | module | job |
//! |---|---|
//! | [`kernel`] | types, terms and the rules of inference |
//! | [`limits`] | every limit on size, nesting and work |
//! | `pack` | the manifest and the tables of a pack |
//! | `code` | the byte code of types and terms |
//! | `replay` | the byte code of proofs |
//! | `application` | their main step, which applies a rule |
//! | `store` | the two passes: admit all declarations, then replay all proofs |
//! | `print` | the one printed form |
//! | `audit` | statements, built-in axioms (`axioms.txt`) and pins |
//! | `folder` | files, and the one `unsafe` block, which maps them |
//! | `rejection` | the place and cause of a fault |
//! | `hash` | the hash function of the table of terms |
//!
//! This store has one theorem, whose proof is `INTROS`, `HYPOTHESIS 0`:
//!
//! ```
//! let pack = b"\x01T\0\0\0\0\x01\x02id\x03\x05\x01\x02\x02\x20\x20\x02\x00\x40";
//! let manifest = [b"zfcert\x01\x01\x01T", &blake3::hash(pack).as_bytes()[..]].concat();
//! let store = zfcheck::verify(&manifest, &[pack], &Default::default()).unwrap();
//! assert_eq!(store.show(vec![0]).unwrap()[&0], "theorem T.id : !!x0:prop. x0 ==> x0");
//! ```

mod application;
mod audit;
mod code;
mod folder;
mod hash;
pub mod kernel;
pub mod limits;
mod pack;
mod print;
mod rejection;
mod replay;
mod store;

pub use {audit::*, folder::Folder, pack::*, rejection::Rejection, store::*};
