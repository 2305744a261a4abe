//! Chooses the subproofs that become lemmas, and the place of each.
//!
//! A lemma is proved at its immediate dominator: the last inference that all its uses lie beneath.
//! Every binder that it needs is on each path to it, so it is in scope there.

use crate::graph::{Graph, Inference, NodeId};
use crate::layout::Planner;
use crate::tree::{ROOT, Tree, Vertex};

/// A subproof this high becomes a lemma even if it is used once, which keeps proofs well inside
/// the checker's limit on nesting.
const HEIGHT: u32 = 25_000;

#[derive(Clone, Copy, Default)]
struct Census {
    uses: u32,
    /// Whether some use is as the head of an application, which gets no hint.
    is_head: bool,
    /// Whether it is a lemma because of its height.
    is_hoisted: bool,
    /// Its immediate dominator.
    place: Option<Vertex>,
}

fn nodes(root: NodeId) -> impl DoubleEndedIterator<Item = NodeId> {
    (0..=root.0).map(NodeId)
}

fn is_chain(graph: &Graph, node: NodeId) -> bool {
    matches!(graph[node].inference, Inference::Transitive(..))
}

fn count_uses(graph: &Graph, root: NodeId) -> Vec<Census> {
    let mut census = vec![Census::default(); root.0 as usize + 1];
    census[root.0 as usize].uses = 1;
    for node in nodes(root).rev() {
        if census[node.0 as usize].uses > 0 {
            let inference = &graph[node].inference;
            inference
                .parts()
                .for_each(|part| census[part.0 as usize].uses += 1);
            if let Inference::Application(head, ..) = inference {
                census[head.0 as usize].is_head = true;
            }
        }
    }
    census
}

fn mark_high(graph: &Graph, root: NodeId, census: &mut [Census]) {
    let mut heights = Vec::with_capacity(census.len());
    for node in nodes(root) {
        let above = |part: NodeId| {
            let Census {
                uses, is_hoisted, ..
            } = census[part.0 as usize];
            let is_flat = uses == 1 && is_chain(graph, node) && is_chain(graph, part)
                || matches!(graph[node].inference, Inference::Introduction(..));
            if is_hoisted {
                1
            } else {
                heights[part.0 as usize] + u32::from(!is_flat)
            }
        };
        let height = graph[node].inference.parts().map(above).max().unwrap_or(0);
        heights.push(height);
        census[node.0 as usize].is_hoisted = height >= HEIGHT && node != root;
    }
}

/// The dominator tree. Its root is the root of the proof.
struct Dominators {
    tree: Tree,
    nodes: Vec<NodeId>,
    /// For each vertex, where the chain of equations that it is a link of begins. A lemma goes
    /// there, so that it does not split the chain.
    starts: Vec<Vertex>,
}

impl Dominators {
    fn node(&self, vertex: Vertex) -> NodeId {
        self.nodes[vertex as usize]
    }

    fn add(&mut self, graph: &Graph, node: NodeId, place: Vertex, is_alone: bool) -> Vertex {
        let vertex = self.tree.add(place);
        let is_link = is_alone && is_chain(graph, node) && is_chain(graph, self.node(place));
        self.nodes.push(node);
        self.starts.push(if is_link {
            self.starts[place as usize]
        } else {
            vertex
        });
        vertex
    }

    /// Moves the place of a lemma up, as far as its scope allows.
    fn hoist(&self, graph: &Graph, census: &[Census], lemma: NodeId, mut place: Vertex) -> Vertex {
        while place != ROOT {
            let parent = self.tree.parent(place);
            let outermost = match &graph[self.node(parent)].inference {
                Inference::Introduction(entries, _) => entries.first(),
                Inference::Abstraction(entry, _) => Some(entry),
                _ => None,
            };
            if outermost.is_some_and(|entry| entry.level <= graph[lemma].scope.top())
                && !census[self.node(place).0 as usize].is_hoisted
            {
                break;
            }
            place = parent;
        }
        place
    }
}

fn find_places(graph: &Graph, root: NodeId, census: &mut [Census]) -> Dominators {
    let mut dominators = Dominators {
        tree: Tree::new(),
        nodes: vec![root],
        starts: vec![ROOT],
    };
    for node in nodes(root).rev() {
        let Census {
            uses,
            is_hoisted,
            place,
            ..
        } = census[node.0 as usize];
        let vertex = match place {
            _ if node == root => ROOT,
            None => continue,
            Some(mut place) => {
                if is_hoisted {
                    place = dominators.hoist(graph, census, node, place);
                } else if uses > 1 {
                    place = dominators.starts[place as usize];
                }
                census[node.0 as usize].place = Some(place);
                dominators.add(graph, node, place, uses == 1 && !is_hoisted)
            }
        };
        for part in graph[node].inference.parts() {
            let place = &mut census[part.0 as usize].place;
            *place = Some(place.map_or(vertex, |other| dominators.tree.meet(other, vertex)));
        }
    }
    dominators
}

/// Tells the planner about the lemmas of the proof `root`, each before those that use it.
pub fn choose_lemmas(planner: &mut Planner<'_>, root: NodeId) {
    let mut census = count_uses(planner.graph, root);
    if root.0 >= HEIGHT {
        mark_high(planner.graph, root, &mut census);
    }
    let dominators = find_places(planner.graph, root, &mut census);
    for node in nodes(root) {
        let entry = census[node.0 as usize];
        if let Some(place) = entry.place
            && (entry.is_hoisted || entry.uses > 1 && pays(planner, node, entry))
        {
            planner.add_lemma(node, dominators.node(place));
        }
    }
}

/// Whether a lemma, which gets no hint, takes fewer bytes than a copy at each use.
fn pays(planner: &mut Planner<'_>, node: NodeId, census: Census) -> bool {
    if planner.graph[node].inference.parts().next().is_none() {
        return false;
    }
    let (uses, prop) = (u64::from(census.uses), planner.graph[node].prop);
    let blind = u64::from(planner.size(node, None));
    let as_lemma = 1 + blind + uses;
    census.is_head
        || as_lemma <= uses * blind && as_lemma <= uses * u64::from(planner.size(node, Some(prop)))
}
