//! Where the theories of the library come from.

use std::path::PathBuf;

/// The theories that any file may import by name.
#[derive(Clone, Debug, Default)]
pub enum Library {
    /// There are none.
    #[default]
    Empty,
    /// The `.thy` files of a folder.
    Folder(PathBuf),
}
