//! How often a proof term uses each hypothesis and each shared subproof.
//!
//! The counts only steer the normaliser: any counts give a correct proof.

use crate::deeply;
use rustc_hash::FxHashMap;
use zfprove_core::{Id, Proof, Step};

/// A shared subproof of at most this many steps, such as a derived rule, is normalised afresh at
/// each use. A larger one is normalised once.
const SMALL: u32 = 100;

#[derive(Default)]
struct Uses {
    /// Under the binder that the walk is in.
    current: u32,
    /// The most under any binder of this name.
    most: u32,
}

/// The counts for one proof.
#[derive(Default)]
pub struct Usage {
    hypotheses: FxHashMap<Id, Uses>,
    /// The size of each large subproof with several owners, and whether it was met again.
    large: FxHashMap<usize, (u32, bool)>,
}

impl Usage {
    /// Counts the uses in `proof`, leaving out the proofs of unused lemmas.
    pub fn of(proof: &Proof) -> Usage {
        let mut usage = Usage::default();
        usage.walk(proof);
        usage.large.retain(|_, (_, repeated)| *repeated);
        usage
    }

    /// How often a hypothesis is cited.
    pub fn citations(&self, hypothesis: Id) -> u32 {
        self.hypotheses.get(&hypothesis).map_or(0, |uses| uses.most)
    }

    /// A key for the subproof, if it is large and occurs more than once.
    pub fn repeated(&self, proof: &Proof) -> Option<usize> {
        proof
            .shared_address()
            .filter(|address| self.large.contains_key(address))
    }

    fn walk(&mut self, proof: &Proof) -> u32 {
        let address = proof.shared_address();
        if let Some((size, repeated)) = address.and_then(|address| self.large.get_mut(&address)) {
            *repeated = true;
            return *size;
        }
        let size = deeply(|| self.walk_parts(proof.step())).saturating_add(1);
        if let Some(address) = address.filter(|_| size > SMALL) {
            self.large.insert(address, (size, false));
        }
        size
    }

    fn restart(&mut self, hypothesis: Id) {
        if let Some(uses) = self.hypotheses.get_mut(&hypothesis) {
            uses.current = 0;
        }
    }

    fn walk_parts(&mut self, step: &Step) -> u32 {
        match step {
            Step::Hypothesis(id) => {
                let uses = self.hypotheses.entry(*id).or_default();
                uses.current += 1;
                uses.most = uses.most.max(uses.current);
                0
            }
            Step::Assume(hypotheses, body) => {
                hypotheses
                    .iter()
                    .for_each(|hypothesis| self.restart(hypothesis.id));
                self.walk(body)
            }
            Step::Have(lemma, proof, body) => {
                self.restart(lemma.id);
                let size = self.walk(body);
                match self.citations(lemma.id) {
                    0 => size,
                    _ => size.saturating_add(self.walk(proof)),
                }
            }
            _ => step
                .premises()
                .fold(0, |size, premise| size.saturating_add(self.walk(premise))),
        }
    }
}
