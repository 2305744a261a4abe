//! Edits to the proofs that `zfprove` wrote for the checker's fixture.

#![no_main]

use std::sync::LazyLock;
use zfcert_fuzz::support::draft::{Draft, Files};
use zfcert_fuzz::support::targets::mutated_proof;

const FIXTURE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../checker/tests/format-1");

static REAL: LazyLock<Draft> = LazyLock::new(|| Draft::decode(&Files::read(FIXTURE.as_ref())));

libfuzzer_sys::fuzz_target!(|edits: &[u8]| {
    mutated_proof(&REAL, edits);
});
