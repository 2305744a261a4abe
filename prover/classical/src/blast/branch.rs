//! The open branch of a tableau.

use super::terms::{Atom, Ref, Terms};
use crate::claset::Sign;
use zfprove_core::fol;

/// A formula on a branch.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub(super) formula: Ref,
    pub(super) sign: Sign,
    /// Its number among the assumptions on the path from the root. A goal assumes its negation.
    pub(super) entry: u32,
    /// Whether it is a goal that has just arrived, to which only introduction rules apply.
    pub(super) is_goal: bool,
    /// Whether it stays on the branch when an unsafe rule is applied to it.
    pub(super) reusable: bool,
    /// How many formulas of the queue it goes ahead of, if it has to wait.
    pub(super) overtakes: u32,
}

impl Item {
    /// The item with its head resolved, and an asserted negation made a denial.
    pub(super) fn normal(mut self, terms: &mut Terms) -> Item {
        self.formula = terms.resolve(self.formula);
        let node = terms.node(self.formula);
        if self.sign == Sign::Asserted && node.atom == Atom::Constant(*fol::NOT) {
            (self.sign, self.formula) = (Sign::Denied, terms.resolve(terms.argument(node, 0)));
        }
        self
    }
}

/// A formula that a substitution has changed.
#[derive(Clone, Copy)]
pub(super) struct Rewritten {
    pub(super) old_entry: u32,
    pub(super) item: Item,
}

#[derive(Clone, Default)]
pub(super) struct Branch {
    /// The formulas not yet looked at, the next one last.
    pub(super) pending: Vec<Item>,
    /// Those that wait for an unsafe rule, the next one last.
    pub(super) queue: Vec<Item>,
    /// Those that can only close the branch, the latest last.
    pub(super) literals: Vec<Item>,
    /// How many more unsafe steps it may take.
    pub(super) depth: usize,
    /// The number of the next entry.
    pub(super) entries: u32,
}

impl Branch {
    /// All formulas, in the order in which they are tried for closing the branch.
    pub(super) fn items(&self) -> impl Iterator<Item = &Item> {
        self.queue
            .iter()
            .chain(&self.pending)
            .chain(&self.literals)
            .rev()
    }

    pub(super) fn len(&self) -> usize {
        self.pending.len() + self.queue.len() + self.literals.len()
    }

    /// Puts a formula in the queue, ahead of those that arrived with earlier steps.
    pub(super) fn defer(&mut self, item: Item) {
        self.queue.insert(
            item.overtakes as usize,
            Item {
                is_goal: false,
                ..item
            },
        );
    }

    pub(super) fn add_literal(&mut self, item: Item, terms: &mut Terms) {
        let mut same_sign = self.literals.iter().filter(|other| other.sign == item.sign);
        match same_sign.any(|other| terms.equal(other.formula, item.formula)) {
            true => {}
            false => self.literals.push(Item {
                is_goal: false,
                ..item
            }),
        }
    }

    /// Puts `value` for `variable` throughout. The formulas that change are looked at anew.
    pub(super) fn substitute(
        &mut self,
        variable: Atom,
        value: Ref,
        terms: &mut Terms,
    ) -> Vec<Rewritten> {
        let mut changed: Vec<Rewritten> = Vec::new();
        let mut stays = |item: &Item, reusable: bool| {
            let formula = terms.replace(item.formula, variable, value);
            let new = formula.map(|formula| Item {
                formula,
                reusable,
                ..*item
            });
            changed.extend(new.map(|new| Rewritten {
                old_entry: item.entry,
                item: new,
            }));
            formula.is_none()
        };
        self.literals.retain(|item| stays(item, true));
        let mut kept = 0;
        self.queue.retain(|item| {
            let stays = stays(item, item.reusable);
            kept += u32::from(stays);
            let behind = self
                .pending
                .iter_mut()
                .filter(|item| !stays && item.overtakes > kept);
            behind.for_each(|item| item.overtakes -= 1);
            stays
        });
        self.pending.retain(|item| stays(item, item.reusable));
        for Rewritten { item, .. } in &mut changed {
            (item.entry, item.overtakes) = (self.entries, kept);
            self.entries += 1;
            self.pending.push(*item);
        }
        changed
    }
}
