//! The environments of the normaliser, and results that stay valid from one to another.
//!
//! All environments of a proof form one tree, in which a vertex adds one binding to its parent.

use crate::scope::Scope;
use crate::tree::{ROOT, Tree, Vertex};
use rustc_hash::FxHashMap;
use zfprove_core::Id;

/// How far a new binding looks for one that it shadows, before it assumes that there is one.
const SHADOW_SEARCH: usize = 32;

struct Binding<V> {
    id: Id,
    value: V,
    /// The binding of the same identifier that was made before this one, anywhere in the tree.
    earlier: Vertex,
    /// The nearest binding, from here to the root, that may hide another.
    shadow: Vertex,
}

/// What some work has read of its environment.
#[derive(Clone, Copy, Default)]
pub struct Reads {
    depths: Scope,
    /// Whether it looked for an identifier that was not bound.
    missed: bool,
}

/// Says in which environments a result holds.
#[derive(Clone, Copy)]
pub struct Validity {
    environment: Vertex,
    reads: Reads,
}

/// Every environment of one proof.
pub struct Bindings<V> {
    tree: Tree,
    /// The binding of each vertex but the root.
    bindings: Vec<Binding<V>>,
    latest: FxHashMap<Id, Vertex>,
    reads: Reads,
}

impl<V: Copy> Bindings<V> {
    /// Only the empty environment, which is the root.
    pub fn new() -> Self {
        Bindings {
            tree: Tree::new(),
            bindings: Vec::with_capacity(64),
            latest: FxHashMap::default(),
            reads: Reads::default(),
        }
    }

    fn at(&self, vertex: Vertex) -> &Binding<V> {
        &self.bindings[vertex as usize - 1]
    }

    fn shadow(&self, environment: Vertex) -> Vertex {
        if environment == ROOT {
            ROOT
        } else {
            self.at(environment).shadow
        }
    }

    /// The environment with one more binding.
    pub fn bind(&mut self, environment: Vertex, id: Id, value: V) -> Vertex {
        let vertex = self.tree.add(environment);
        let earlier = self.latest.insert(id, vertex).unwrap_or(ROOT);
        let is_new = self.find(environment, id, earlier, SHADOW_SEARCH) == Some(ROOT);
        let shadow = if is_new {
            self.shadow(environment)
        } else {
            vertex
        };
        self.bindings.push(Binding {
            id,
            value,
            earlier,
            shadow,
        });
        vertex
    }

    /// The binding of `id`, or the root if there is none. This goes up the environment and back
    /// through the bindings of `id` by turns, since either list may be long.
    fn find(
        &self,
        environment: Vertex,
        id: Id,
        mut candidate: Vertex,
        turns: usize,
    ) -> Option<Vertex> {
        let mut outer = environment;
        for _ in 0..turns {
            if outer == ROOT || self.at(outer).id == id {
                return Some(outer);
            }
            if self.tree.is_above(candidate, environment) {
                return Some(candidate);
            }
            (outer, candidate) = (self.tree.parent(outer), self.at(candidate).earlier);
        }
        None
    }

    /// The value of `id`.
    pub fn get(&mut self, environment: Vertex, id: Id) -> Option<V> {
        let latest = self.latest.get(&id).copied().unwrap_or(ROOT);
        let found = self.find(environment, id, latest, usize::MAX)?;
        if found == ROOT {
            self.reads.missed = true;
            return None;
        }
        self.reads.depths = self.reads.depths.union(Scope::of(self.tree.depth(found)));
        Some(self.at(found).value)
    }

    /// Starts to watch what is read. Hand the result to [`Bindings::finish`].
    pub fn watch(&mut self) -> Reads {
        std::mem::take(&mut self.reads)
    }

    /// Where the result of the work since [`Bindings::watch`], done in `environment`, holds.
    pub fn finish(&mut self, before: Reads, environment: Vertex) -> Validity {
        let mut reads = std::mem::replace(&mut self.reads, before);
        reads.depths = reads.depths.up_to(self.tree.depth(environment));
        self.note(reads);
        Validity { environment, reads }
    }

    fn note(&mut self, reads: Reads) {
        self.reads.depths = self.reads.depths.union(reads.depths);
        self.reads.missed |= reads.missed;
    }

    /// Whether the work would read the same in `environment`. If so, that counts as read.
    pub fn reuse(&mut self, validity: Validity, environment: Vertex) -> bool {
        let Validity {
            environment: then,
            reads,
        } = validity;
        let holds = then == environment
            || !reads.missed
                && self
                    .tree
                    .is_above(self.tree.ancestor(then, reads.depths.top()), environment)
                && (reads.depths.top() == 0 || self.tree.is_above(self.shadow(environment), then));
        if holds {
            self.note(reads);
        }
        holds
    }
}
