//! Discrimination nets: an index from terms to the rules that might apply to them.

use crate::head::Head;
use crate::term::{Term, View};
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;
use std::sync::Arc;

/// A net tells patterns apart down to this depth.
const DEPTH: u32 = 5;
/// A node with more branches keeps them in a persistent table, so that changes stay cheap.
const FEW: usize = 12;

type Table<T> =
    imbl::GenericHashMap<Head, Arc<Node<T>>, FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

#[derive(Clone)]
struct Node<T> {
    items: Vec<(u32, T)>,
    anything: Option<Arc<Node<T>>>,
    few: Vec<(Head, Arc<Node<T>>)>,
    many: Option<Table<T>>,
}

impl<T> Default for Node<T> {
    fn default() -> Self {
        Node {
            items: Vec::new(),
            anything: None,
            few: Vec::new(),
            many: None,
        }
    }
}

impl<T: Clone> Node<T> {
    fn branch(&self, head: &Head) -> Option<&Node<T>> {
        let near = self.few.iter().find(|(key, _)| key == head);
        let branch = near.map(|(_, node)| node);
        Some(branch.or_else(|| self.many.as_ref()?.get(head))?)
    }

    fn branches(&self) -> impl Iterator<Item = (&Head, &Arc<Node<T>>)> {
        let few = self.few.iter().map(|(head, node)| (head, node));
        few.chain(self.many.iter().flatten())
    }

    fn branch_mut(&mut self, head: &Head) -> &mut Arc<Node<T>> {
        match self.few.iter().position(|(key, _)| key == head) {
            Some(index) => &mut self.few[index].1,
            None if self.few.len() < FEW => {
                &mut self.few.push_mut((head.clone(), Arc::default())).1
            }
            None => self
                .many
                .get_or_insert_default()
                .entry(head.clone())
                .or_default(),
        }
    }

    /// The node at the end of a pattern's path, made if need be.
    fn descend(&mut self, pattern: &Term, depth: u32) -> &mut Node<T> {
        match pattern.view() {
            View::App(head @ (Head::Const(_) | Head::Free(_)), arguments) if depth < DEPTH => {
                let next = Arc::make_mut(self.branch_mut(head));
                arguments
                    .iter()
                    .fold(next, |node, term| node.descend(term, depth + 1))
            }
            _ => Arc::make_mut(self.anything.get_or_insert_default()),
        }
    }

    /// Collects the items whose remaining path fits the terms in `rest`, the next one last. An
    /// absent term fits any.
    fn search<'n>(
        &'n self,
        rest: &mut SmallVec<[Option<&Term>; 16]>,
        unifying: bool,
        found: &mut Vec<&'n (u32, T)>,
    ) {
        let Some(next) = rest.pop() else {
            return found.extend(&self.items);
        };
        let length = rest.len();
        if let Some(node) = &self.anything {
            node.search(rest, unifying, found);
        }
        let flexible = |term: &Term| matches!(term.head(), Some(Head::Var(_) | Head::Slot(..)));
        match next.filter(|term| !(unifying && flexible(term))) {
            Some(term) => {
                if let Some(node) = term.head().and_then(|head| self.branch(head)) {
                    rest.extend(term.args().iter().rev().map(Some));
                    node.search(rest, unifying, found);
                    rest.truncate(length);
                }
            }
            None => {
                for (head, node) in self.branches() {
                    rest.resize(length + head.ty().arity(), None);
                    node.search(rest, unifying, found);
                    rest.truncate(length);
                }
            }
        }
        rest.push(next);
    }
}

/// A persistent index of items by pattern. Slots and unknowns in a pattern fit anything.
///
/// A lookup may return too much, never too little, and always the latest item first.
#[derive(Clone)]
pub struct Net<T> {
    root: Arc<Node<T>>,
    inserted: u32,
}

impl<T> Default for Net<T> {
    fn default() -> Self {
        Net {
            root: Arc::default(),
            inserted: 0,
        }
    }
}

impl<T: Clone> Net<T> {
    /// Files an item under a pattern.
    pub fn insert(&mut self, pattern: &Term, item: T) {
        self.inserted += 1;
        let node = Arc::make_mut(&mut self.root).descend(pattern, 0);
        node.items.push((self.inserted, item));
    }

    /// Removes the items filed under a pattern that pass the test, and says if there were any.
    pub fn remove(&mut self, pattern: &Term, mut test: impl FnMut(&T) -> bool) -> bool {
        let items = &mut Arc::make_mut(&mut self.root).descend(pattern, 0).items;
        let before = items.len();
        items.retain(|(_, item)| !test(item));
        items.len() < before
    }

    /// The items whose pattern might have `term` as an instance.
    pub fn matching(&self, term: &Term) -> Vec<&T> {
        self.lookup(Some(term), false)
    }

    /// The items whose pattern might unify with `term`.
    pub fn unifying(&self, term: &Term) -> Vec<&T> {
        self.lookup(Some(term), true)
    }

    /// All the items.
    pub fn items(&self) -> Vec<&T> {
        self.lookup(None, true)
    }

    fn lookup(&self, term: Option<&Term>, unifying: bool) -> Vec<&T> {
        let mut found = Vec::new();
        let mut rest = smallvec::smallvec![term];
        self.root.search(&mut rest, unifying, &mut found);
        found.sort_unstable_by_key(|(order, _)| std::cmp::Reverse(*order));
        found.into_iter().map(|(_, item)| item).collect()
    }
}
