//! Hereditarily finite sets, each stored once.

use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// A set. Equal sets have the same number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Set(u32);

/// The power set is taken of no larger set.
const LARGEST_BASE: usize = 10;
/// To put so many members into a set costs as much as to evaluate a term.
const MEMBERS_PER_STEP: u32 = 2;

pub(super) struct Sets {
    /// The members in order, and the rank.
    table: Vec<(Rc<[Set]>, u32)>,
    numbers: FxHashMap<Rc<[Set]>, Set>,
    /// How many members have been handled since the evaluator last paid for them.
    pub(super) work: u32,
}

impl Sets {
    pub(super) const EMPTY: Set = Set(0);

    pub(super) fn new() -> Sets {
        let (table, numbers) = Default::default();
        let mut sets = Sets {
            table,
            numbers,
            work: 0,
        };
        sets.of(Vec::new());
        sets
    }

    pub(super) fn of(&mut self, mut members: Vec<Set>) -> Set {
        self.work = self
            .work
            .saturating_add(members.len() as u32 / MEMBERS_PER_STEP);
        members.sort_unstable();
        members.dedup();
        if let Some(known) = self.numbers.get(members.as_slice()) {
            return *known;
        }
        let rank = members.iter().map(|member| self.rank(*member) + 1).max();
        let (members, set): (Rc<[Set]>, _) = (members.into(), Set(self.table.len() as u32));
        self.table.push((members.clone(), rank.unwrap_or(0)));
        self.numbers.insert(members, set);
        set
    }

    pub(super) fn members(&self, set: Set) -> Rc<[Set]> {
        self.table[set.0 as usize].0.clone()
    }

    pub(super) fn rank(&self, set: Set) -> u32 {
        self.table[set.0 as usize].1
    }

    pub(super) fn contains(&self, set: Set, element: Set) -> bool {
        self.table[set.0 as usize].0.binary_search(&element).is_ok()
    }

    pub(super) fn insert(&mut self, element: Set, set: Set) -> Set {
        self.of([&self.members(set)[..], &[element]].concat())
    }

    pub(super) fn union(&mut self, set: Set) -> Set {
        let members = self.members(set);
        self.of(members
            .iter()
            .flat_map(|m| self.members(*m).to_vec())
            .collect())
    }

    pub(super) fn power(&mut self, set: Set) -> Option<Set> {
        let members = Some(self.members(set)).filter(|members| members.len() <= LARGEST_BASE)?;
        let mut subsets = vec![Sets::EMPTY];
        for member in members.iter() {
            for index in 0..subsets.len() {
                subsets.push(self.insert(*member, subsets[index]));
            }
        }
        Some(self.of(subsets))
    }

    pub(super) fn numeral(&mut self, number: u32) -> Set {
        (0..number).fold(Sets::EMPTY, |set, _| self.insert(set, set))
    }

    /// The natural number that a set is.
    pub(super) fn as_number(&mut self, set: Set) -> Option<u32> {
        let rank = self.rank(set);
        (self.members(set).len() == rank as usize && self.numeral(rank) == set).then_some(rank)
    }

    /// `⟨a,b⟩`.
    pub(super) fn pair(&mut self, a: Set, b: Set) -> Set {
        let parts = [vec![a], vec![a, b]].map(|part| self.of(part));
        self.of(parts.into())
    }

    /// The components of the members that are pairs.
    pub(super) fn pairs(&self, set: Set) -> Vec<[Set; 2]> {
        self.members(set)
            .iter()
            .filter_map(|member| self.as_pair(*member))
            .collect()
    }

    /// The components, if the set is `{{a},{a,b}}`.
    pub(super) fn as_pair(&self, set: Set) -> Option<[Set; 2]> {
        let mut parts: Vec<_> = self.members(set).iter().map(|m| self.members(*m)).collect();
        parts.sort_by_key(|part| part.len());
        let parts: Vec<&[Set]> = parts.iter().map(AsRef::as_ref).collect();
        match parts[..] {
            [&[a]] => Some([a, a]),
            [&[a], &[first, b]] | [&[a], &[b, first]] if first == a => Some([a, b]),
            _ => None,
        }
    }

    /// Adds a set, its members, their members and so on.
    pub(super) fn close(&self, set: Set, found: &mut FxHashSet<Set>) {
        if found.insert(set) {
            for member in self.members(set).iter() {
                self.close(*member, found);
            }
        }
    }
}
