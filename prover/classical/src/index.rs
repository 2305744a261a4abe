//! Rules filed by the outline of the formula that they take apart, in order of priority.
//!
//! The outline is all that a lookup needs, so the tactics and the tableau, whose terms differ,
//! share one index.

use crate::rule::Rule;
use rustc_hash::FxBuildHasher;
use std::cmp::Reverse;
use std::sync::Arc;
use zfprove_core::{Constant, Head, Term};

/// What stands at the head of a term.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Top {
    /// Something that may become anything, or an abstraction.
    Flexible,
    /// Some fixed variable.
    Fixed,
    /// This constant.
    Constant(Constant),
}

impl Top {
    fn of(term: &Term) -> Top {
        match term.head() {
            Some(Head::Const(constant)) => Top::Constant(*constant),
            Some(Head::Free(_)) => Top::Fixed,
            _ => Top::Flexible,
        }
    }

    fn fits(self, other: Top) -> bool {
        self == other || self == Top::Flexible || other == Top::Flexible
    }
}

/// The heads of a formula and of its first two arguments.
#[derive(Clone, Copy)]
pub(crate) struct Outline(pub(crate) [Top; 3]);

impl Outline {
    /// Fits every formula.
    pub(crate) const ANY: Outline = Outline([Top::Flexible; 3]);

    pub(crate) fn of(formula: &Term) -> Outline {
        let head = Top::of(formula);
        let argument = |position: usize| match formula.args().get(position) {
            Some(argument) if head != Top::Flexible => Top::of(argument),
            _ => Top::Flexible,
        };
        Outline([head, argument(0), argument(1)])
    }
}

/// Rules with fewer subgoals come first, and among those the latest.
pub(crate) type Priority = (usize, Reverse<u32>);

/// A rule in an index.
#[derive(Clone)]
pub(crate) struct Entry {
    outline: Outline,
    pub(crate) priority: Priority,
    pub(crate) rule: Arc<Rule>,
}

type Buckets =
    imbl::GenericHashMap<Top, Arc<Vec<Entry>>, FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

/// A persistent table of rules.
#[derive(Clone, Default)]
pub(crate) struct Index {
    rigid: Buckets,
    flexible: Arc<Vec<Entry>>,
}

impl Index {
    fn bucket_mut(&mut self, outline: Outline) -> &mut Vec<Entry> {
        Arc::make_mut(match outline.0[0] {
            Top::Flexible => &mut self.flexible,
            head => self.rigid.entry(head).or_default(),
        })
    }

    pub(crate) fn insert(&mut self, outline: Outline, serial: u32, rule: Arc<Rule>) {
        let priority = (rule.subgoals(), Reverse(serial));
        let bucket = self.bucket_mut(outline);
        let position = bucket.partition_point(|entry| entry.priority < priority);
        bucket.insert(
            position,
            Entry {
                outline,
                priority,
                rule,
            },
        );
    }

    pub(crate) fn remove(&mut self, outline: Outline, rule: &Arc<Rule>) {
        self.bucket_mut(outline)
            .retain(|entry| !Arc::ptr_eq(&entry.rule, rule));
    }

    /// The rules that might apply to a formula with this outline, by priority.
    pub(crate) fn lookup(&self, Outline([head, first, second]): Outline) -> Vec<&Entry> {
        let fits =
            |entry: &&Entry| entry.outline.0[2].fits(second) && entry.outline.0[1].fits(first);
        let mut found = Vec::new();
        if head == Top::Flexible {
            found.extend(self.rigid.values().flat_map(|bucket| bucket.iter()));
        } else if let Some(bucket) = self.rigid.get(&head) {
            found.extend(bucket.iter().filter(fits));
        }
        if head == Top::Flexible || !self.flexible.is_empty() {
            found.extend(self.flexible.iter());
            found.sort_unstable_by_key(|entry| entry.priority);
        }
        found
    }
}
