//! Any bytes as a manifest and packs, under mended hashes.

#![no_main]

use zfcert_fuzz::support::targets::raw_bytes;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    raw_bytes(input);
});
