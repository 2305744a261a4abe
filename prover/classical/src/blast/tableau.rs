//! Closed tableaux, and the path from the root to the open branch.
//!
//! A closed tableau knows which entries it needs. A step whose additions are not needed is left
//! out, and so its other branches are never searched.

use super::branch::{Branch, Rewritten};
use super::expansion::Expansion;
use super::terms::Ref;
use smallvec::SmallVec;
use std::rc::Rc;

/// One use of a rule.
pub(super) struct Inference<'c> {
    pub(super) rule: &'c Expansion,
    /// The entry that it takes apart.
    pub(super) principal: u32,
    /// The values of the rule's variables, but for the thesis.
    pub(super) values: SmallVec<[Option<Ref>; 6]>,
    /// Whether the additions inherit the right to be used again, or `None` for an unsafe rule.
    pub(super) inherited: Option<bool>,
    /// Whether the premises are closed from the last to the first.
    pub(super) is_reversed: bool,
}

/// The use of an equation to replace a variable.
pub(super) struct Replacement {
    pub(super) equation: u32,
    /// The side that is replaced.
    pub(super) from: usize,
    pub(super) changed: Vec<Rewritten>,
}

/// The closed tableau for one premise of a rule.
#[derive(Clone)]
pub(super) struct Subtableau<'c> {
    pub(super) first_entry: u32,
    /// The cell of the first parameter.
    pub(super) first_cell: u32,
    pub(super) tableau: Rc<Tableau<'c>>,
}

pub(super) enum Tableau<'c> {
    /// One entry is the negation of another.
    Clash {
        asserted: u32,
        denied: u32,
    },
    Expand(Rc<Inference<'c>>, Vec<Subtableau<'c>>),
    Replace(Replacement, Rc<Tableau<'c>>),
}

/// A set of entries, in increasing order.
#[derive(Clone, Default)]
pub(super) struct Needs(SmallVec<[u32; 12]>);

impl Needs {
    pub(super) fn of(entries: impl IntoIterator<Item = u32>) -> Needs {
        let mut needs = Needs::default();
        needs.add(entries);
        needs
    }

    pub(super) fn add(&mut self, entries: impl IntoIterator<Item = u32>) {
        for entry in entries {
            if let Err(position) = self.0.binary_search(&entry) {
                self.0.insert(position, entry);
            }
        }
    }

    pub(super) fn contains(&self, entry: u32) -> bool {
        self.0.binary_search(&entry).is_ok()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = u32> {
        self.0.iter().copied()
    }

    pub(super) fn reaches(&self, first: u32) -> bool {
        self.0.last().is_some_and(|&last| last >= first)
    }

    /// Forgets the entries from `first` on.
    pub(super) fn discharge(&mut self, first: u32) {
        self.0
            .truncate(self.0.partition_point(|&entry| entry < first));
    }
}

/// A rule with some of its branches closed.
#[derive(Clone)]
pub(super) struct Progress<'c> {
    pub(super) inference: Rc<Inference<'c>>,
    pub(super) closed: Vec<Subtableau<'c>>,
    pub(super) needs: Needs,
    /// The branch that the later premises start from.
    pub(super) base: Option<Rc<Branch>>,
    /// The unknowns below this level are shared with other branches.
    pub(super) shared_level: u32,
}

/// A step on the path to the open branch.
pub(super) enum Step<'c> {
    Expand {
        progress: Progress<'c>,
        first_cell: u32,
        /// The lengths of the stack of choices and of the trail when this premise was begun.
        choices: usize,
        trail: usize,
    },
    Replace(Replacement),
}

/// The path to the open branch, last step first.
pub(super) struct Path<'c> {
    pub(super) step: Step<'c>,
    pub(super) first_entry: u32,
    pub(super) parent: Option<Rc<Path<'c>>>,
}
