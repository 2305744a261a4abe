//! Generated proofs, held against the reference checker and small models.

#![no_main]

use zfcert_fuzz::support::targets::generated_proof;

libfuzzer_sys::fuzz_target!(|choices: &[u8]| {
    generated_proof(choices);
});
