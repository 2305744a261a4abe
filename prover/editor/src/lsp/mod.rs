//! The language server. It needs no extension of the protocol.
//!
//! One thread does everything. It reads all waiting messages, and runs one proof whenever there is
//! none, so an edit or a request waits for at most one proof.
//!
//! | module | job |
//! |---|---|
//! | `lines` | byte offsets and the protocol's positions |
//! | `dependence` | what a proof depends on, as a key for its result |
//! | `document` | an open theory, with the results of its proofs |
//! | `features` | hover, definitions, completion and the outline |
//! | `server` | the messages |

mod dependence;
mod document;
mod features;
mod lines;
mod server;

pub use server::run;
