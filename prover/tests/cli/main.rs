//! Runs `zfprove` as users do, and has the checker judge what it writes.

mod acceptance;
mod builds;
mod declarations;
mod editing;
mod exploring;
mod hostile;
mod language;
mod manual;
mod saved_files;
mod site;
mod support;
mod survival;
