//! The hash function of the table of terms. It affects speed, and never a verdict.

use std::hash::{BuildHasher, Hasher};

/// A polynomial hash: its multiplier, and its state.
#[derive(Clone, Copy, Default)]
pub struct Polynomial(pub u64, pub u64);

impl BuildHasher for Polynomial {
    type Hasher = Self;

    fn build_hasher(&self) -> Self {
        *self
    }
}

impl Hasher for Polynomial {
    fn write(&mut self, bytes: &[u8]) {
        let word = bytes.iter().rfold(0, |word, &b| word << 8 | u64::from(b));
        self.1 = self.1.wrapping_add(word).wrapping_mul(self.0);
    }

    fn finish(&self) -> u64 {
        self.1.rotate_left(26)
    }
}
