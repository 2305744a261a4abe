//! A tree that grows at its leaves and finds ancestors in logarithmic time, by skew-binary jumps.

/// A vertex of a [`Tree`]. They are numbered in order of creation.
pub type Vertex = u32;

/// The vertex that every tree starts with.
pub const ROOT: Vertex = 0;

#[derive(Clone, Copy, Default)]
struct Links {
    parent: Vertex,
    jump: Vertex,
    depth: u32,
}

/// The shape of a tree.
pub struct Tree(Vec<Links>);

impl Tree {
    /// The tree that has only its root.
    pub fn new() -> Tree {
        Tree(vec![Links::default()])
    }

    /// Adds a leaf.
    pub fn add(&mut self, parent: Vertex) -> Vertex {
        let (depth, first) = (self.depth(parent), self.jump(parent));
        let second = self.jump(first);
        let even = depth - self.depth(first) == self.depth(first) - self.depth(second);
        let jump = if even { second } else { parent };
        self.0.push(Links {
            parent,
            jump,
            depth: depth + 1,
        });
        self.0.len() as Vertex - 1
    }

    /// The distance from the root.
    pub fn depth(&self, vertex: Vertex) -> u32 {
        self.0[vertex as usize].depth
    }

    /// The parent. The root is its own.
    pub fn parent(&self, vertex: Vertex) -> Vertex {
        self.0[vertex as usize].parent
    }

    fn jump(&self, vertex: Vertex) -> Vertex {
        self.0[vertex as usize].jump
    }

    /// The deepest vertex on the way to the root whose depth is at most `depth`.
    pub fn ancestor(&self, mut vertex: Vertex, depth: u32) -> Vertex {
        while self.depth(vertex) > depth {
            let jump = self.jump(vertex);
            vertex = if self.depth(jump) >= depth {
                jump
            } else {
                self.parent(vertex)
            };
        }
        vertex
    }

    /// Whether `upper` is on the way from `lower` to the root, the ends included.
    pub fn is_above(&self, upper: Vertex, lower: Vertex) -> bool {
        upper == ROOT || self.ancestor(lower, self.depth(upper)) == upper
    }

    /// The deepest vertex that is above both.
    pub fn meet(&self, left: Vertex, right: Vertex) -> Vertex {
        let mut pair = [
            self.ancestor(left, self.depth(right)),
            self.ancestor(right, self.depth(left)),
        ];
        while pair[0] != pair[1] {
            let jumps = pair.map(|vertex| self.jump(vertex));
            pair = if jumps[0] == jumps[1] {
                pair.map(|vertex| self.parent(vertex))
            } else {
                jumps
            };
        }
        pair[0]
    }
}
