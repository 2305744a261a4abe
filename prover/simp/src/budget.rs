//! The guard against loops, which counts steps.

use crate::error::Error;
use zfprove_core::{Term, Thm};

/// The steps that any call may take. A step is a visit to a subterm or the use of a rule.
const STEPS: u64 = 500_000;
/// The further steps for each symbol of the input.
const STEPS_PER_SYMBOL: u64 = 100;
/// Sharing can make a term vast when it is written out. Sizes count only up to this.
const LARGEST_SIZE: u32 = 200_000;
/// Copying a term costs a step for so many symbols.
const SYMBOLS_PER_STEP: u32 = 4;
/// Rules are watched during the last steps only, when a loop is all but certain.
const WATCHED_STEPS: u64 = 50_000;

/// The steps that remain.
pub(crate) struct Budget {
    left: u64,
    uses: Vec<(Thm, u32)>,
}

impl Budget {
    /// The budget for rewriting these terms.
    pub fn new<'t>(input: impl IntoIterator<Item = &'t Term>) -> Budget {
        let size = input
            .into_iter()
            .map(Term::size)
            .fold(0, u32::saturating_add);
        Budget {
            left: STEPS + STEPS_PER_SYMBOL * u64::from(size.min(LARGEST_SIZE)),
            uses: Vec::new(),
        }
    }

    pub fn spend(&mut self, steps: u32) -> Result<(), Error> {
        self.left = self.left.checked_sub(steps.into()).ok_or_else(|| {
            let most = self.uses.iter().max_by_key(|(_, count)| *count);
            Error::Loops(most.map(|(rule, _)| rule.clone()))
        })?;
        Ok(())
    }

    /// Pays for a walk over a whole term.
    pub fn spend_on(&mut self, term: &Term) -> Result<(), Error> {
        self.spend(1 + term.size().min(LARGEST_SIZE) / SYMBOLS_PER_STEP)
    }

    /// Pays for the use of a rule.
    pub fn spend_on_rule(&mut self, rule: &Thm) -> Result<(), Error> {
        if self.left < WATCHED_STEPS {
            match self.uses.iter_mut().find(|(r, _)| r.same_statement(rule)) {
                Some((_, count)) => *count += 1,
                None => self.uses.push((rule.clone(), 1)),
            }
        }
        self.spend(1)
    }
}
