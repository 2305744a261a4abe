//! Exports are checked by the real peers. A test whose peer is missing says so, and fails in CI.

mod accepted;
mod refused;
mod support;

// The encoder's tests make the stores.
#[path = "../../../certificate/tests/certificate/generate.rs"]
mod generate;
#[path = "../../../certificate/tests/certificate/theory.rs"]
#[expect(dead_code, reason = "these tests need only a part of it")]
mod theory;
