//! Every limit of the checker, with its reason.
//!
//! Limits count bytes and steps, never seconds, so a verdict is the same on every machine.
//! Together they keep any store of up to 1 MiB within 10 seconds and 2 GiB of address space.

use crate::kernel::{Checked, ensure};

/// Bytes in a manifest or a pack. A large theory takes well under a thousandth of this.
pub const FILE_BYTES: usize = 1 << 30;

/// Bytes in a name, so that a message that quotes one stays readable.
pub const NAME_BYTES: usize = 255;

/// Levels of recursion, through steps, terms and types together.
/// Rewriting a list of 10,000 elements takes about half of them.
pub const NESTING: u32 = 100_000;

/// Bytes of stack for each thread: twice what [`NESTING`] levels take in an optimised build.
pub const STACK_BYTES: usize = 96 << 20;

/// Unless the operator chooses, a store gets at most two threads, and one more for this many bytes.
/// Each reserves [`STACK_BYTES`] and fills an arena, which a small store must not multiply.
pub const BYTES_PER_THREAD: usize = 1 << 20;

/// Rejections reported for one store. The first few say all there is to say.
pub const REJECTIONS: usize = 100;

/// Bytes of a term that a rejection quotes.
pub const QUOTED_BYTES: usize = 400;

/// Units of work to put a term in a table, where a visit to a term costs one.
/// It is dearer because it is likely to miss the processor's cache.
pub const STORING_WORK: u64 = 16;

/// Units of work for a store of this size, and so for any one theorem in it.
/// An eighth of it bounds the bytes that `show` prints, since a shared term can be huge as a tree.
pub const fn work(store_bytes: usize) -> u64 {
    (1 << 27) + 1024 * store_bytes.saturating_sub(1 << 20) as u64
}

/// What a computation may still spend.
#[derive(Clone, Copy, Debug, Default)]
pub struct Meter {
    /// Units of work.
    pub work: u64,
    terms: usize,
    depth: u32,
}

impl Meter {
    /// A meter for a proof of this size, or for the statements of a store of twice this size.
    /// It allows a million distinct terms, of up to 100 bytes each, and eight more for each byte.
    /// The cap keeps every count of terms well inside 32 bits.
    pub fn new(work: u64, bytes: usize) -> Meter {
        let (terms, depth) = ((1 << 20) + 8 * bytes.min(1 << 27), 0);
        Meter { work, terms, depth }
    }

    /// Spends work. After a refusal none is left.
    pub(crate) fn spend(&mut self, work: u64) -> Checked<()> {
        self.work = self.work.saturating_sub(work);
        ensure(self.work > 0, "the limit on work is exceeded")
    }

    /// Pays for a new term.
    pub(crate) fn create(&mut self) -> Checked<()> {
        self.terms = self.terms.checked_sub(1).ok_or("too many terms")?;
        self.spend(STORING_WORK)
    }

    /// Goes one level down.
    pub(crate) fn enter(&mut self) -> Checked<()> {
        self.depth += 1;
        ensure(self.depth <= NESTING, "nested too deeply").and(self.spend(1))
    }

    /// Comes back from [`Meter::enter`] with a result.
    pub(crate) fn leave<T>(&mut self, result: T) -> Checked<T> {
        self.depth -= 1;
        Ok(result)
    }
}
