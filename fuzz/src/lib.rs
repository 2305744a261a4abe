//! The tools of the checker's tests, which hold the bodies of its three fuzz targets.

#[path = "../../checker/tests/suite/support/mod.rs"]
pub mod support;
