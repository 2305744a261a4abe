//! Why a store is rejected, and where.

use std::fmt;

/// One fault of a store. Each part of its place is given if the fault has one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rejection {
    /// The theory, and the file name of its pack.
    pub pack: Option<(String, String)>,
    /// The declaration, as `Theory.name`.
    pub declaration: Option<String>,
    /// The step of the proof, counted from 1 in the order of the bytes.
    pub step: Option<u64>,
    /// What is wrong. Further lines may quote terms.
    pub cause: String,
}

impl<Cause: Into<String>> From<Cause> for Rejection {
    fn from(cause: Cause) -> Self {
        let mut fault = Rejection::default();
        fault.cause += &cause.into();
        fault
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        (self.declaration.iter()).try_for_each(|name| write!(out, "{name}: "))?;
        (self.step.iter()).try_for_each(|step| write!(out, "step {step}: "))?;
        write!(out, "{}", self.cause)?;
        (self.pack.iter()).try_for_each(|(name, file)| write!(out, "\n  in theory {name}, {file}"))
    }
}
