//! Theories and their imports.

use crate::report::Report;
use crate::source::Source;
use rustc_hash::{FxHashMap, FxHashSet};
use std::path::PathBuf;
use std::sync::Arc;
use zfprove_core::Symbol;
use zfprove_syntax::Span;

/// A theory whose header and imports are in order.
pub(crate) struct Node {
    pub name: Symbol,
    pub source: Arc<Source>,
    /// The place of its name.
    pub span: Span,
    /// The theories that its header names, each once.
    pub parents: Vec<usize>,
    /// Whether it was asked for, and not only imported.
    pub is_named: bool,
}

/// Theories, each after its imports, in an order that depends on their names and headers alone.
#[derive(Default)]
pub(crate) struct Graph {
    pub nodes: Vec<Node>,
    pub numbers: FxHashMap<Symbol, usize>,
    /// The theories that were asked for, or that a list of imports names.
    pub roots: Vec<usize>,
    /// Why other theories are left out.
    pub reports: Vec<Report>,
    /// Every file that was read.
    pub files: Vec<PathBuf>,
}

impl Graph {
    /// These theories and all beneath them, each after its imports, earlier imports first.
    pub fn closure(&self, roots: &[usize]) -> Vec<usize> {
        let (mut order, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, false)).collect();
        while let Some((node, is_expanded)) = pending.pop() {
            if is_expanded {
                order.push(node);
            } else if seen.insert(node) {
                pending.push((node, true));
                let parents = self.nodes[node].parents.iter().rev();
                pending.extend(parents.map(|&parent| (parent, false)));
            }
        }
        order
    }

    pub fn parents(&self) -> Vec<&[usize]> {
        self.nodes.iter().map(|node| &node.parents[..]).collect()
    }
}
