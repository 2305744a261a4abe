//! Writes a verified store as a static site, which needs no server and no network.
//!
//! A store holds no notation, and must have no say in how it is shown. So notation, names of
//! variables and headings come from the prover's own [`Library`], and serve only for declarations
//! that equal the library's, down to the last definition beneath them.
//!
//! | module | job |
//! |---|---|
//! | `library` | what the prover knows of its own library |
//! | `reading` | a store's terms as the prover's, and which declarations are the library's |
//! | `site` | all that the pages need to know; addresses and links |
//! | `formula` | a statement in mathematical notation, and in the checker's form |
//! | `front`, `theory`, `graph` | the front page, a theory's page, the picture of the theories |
//! | `html` | escaping, and the frame of every page |
//! | `files` | the files of a site, the search index among them, and writing them |
//!
//! The style sheet and the script for searching are in `assets/`.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod files;
mod formula;
mod front;
mod graph;
mod html;
mod library;
mod reading;
mod site;
mod theory;

pub use files::Files;
pub use library::Library;
