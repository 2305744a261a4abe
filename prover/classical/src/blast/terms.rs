//! The tableau's terms: η-long λ-terms without types, in an arena that backtracking truncates.
//!
//! Unknowns and Skolem constants are cells, numbered as they are made. Each has a level, at first
//! its number. An unknown may stand only for a term with no constant of a higher level.

use crate::index::{Outline, Top};
use smallvec::SmallVec;
use zfprove_core::{Constant, Goal, Head, Term, Type, Variable, View};

/// A term in the arena.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Ref(u32);

/// The arguments of an application, or the values of a rule's variables.
pub(super) type Refs = SmallVec<[Ref; 6]>;

/// The head of a term.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Atom {
    Constant(Constant),
    /// A variable from outside, by its position in [`Terms::fixed`].
    Fixed(u32),
    /// A cell that is a parameter of a rule's premise.
    Skolem(u32),
    /// A cell that may get a value.
    Unknown(u32),
    Bound(u32),
    /// An abstraction, whose one argument is its body.
    Lambda,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) atom: Atom,
    start: u32,
    pub(super) arity: u32,
    /// One more than the greatest loose index.
    pub(super) loose: u16,
    /// Whether it holds an unknown, with or without a value.
    pub(super) open: bool,
    /// The highest level of its fixed variables and Skolem constants.
    pub(super) level: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub(super) ty: Type,
    pub(super) level: u32,
    pub(super) value: Option<Ref>,
}

/// A cell that had no value, and its level, before it was changed.
pub(super) struct Change {
    pub(super) cell: u32,
    pub(super) level: u32,
}

/// A point to go back to.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    nodes: usize,
    arguments: usize,
    pub(super) cells: usize,
    pub(super) trail: usize,
}

pub(super) struct Terms {
    nodes: Vec<Node>,
    arguments: Vec<Ref>,
    pub(super) cells: Vec<Cell>,
    pub(super) trail: Vec<Change>,
    /// The fixed variables met so far, and the unknowns that only rules mention, with their levels.
    pub(super) fixed: Vec<(Head, u32)>,
    /// The unknowns of the goal, by scope. They are the first cells.
    pub(super) unknowns: Vec<Variable>,
    /// How many nodes have been looked at since the search last counted them.
    pub(super) visits: u32,
}

impl Terms {
    pub(super) fn new(goal: &Goal) -> Terms {
        let mut unknowns = Vec::new();
        goal.terms()
            .for_each(|term| term.collect_vars(&mut unknowns));
        unknowns.sort_by_key(|unknown| (unknown.scope(), unknown.id()));
        let cell = |(unknown, level): (&Variable, u32)| Cell {
            ty: unknown.ty(),
            level,
            value: None,
        };
        Terms {
            nodes: Vec::with_capacity(256),
            arguments: Vec::with_capacity(256),
            cells: unknowns.iter().zip(0..).map(cell).collect(),
            trail: Vec::new(),
            fixed: Vec::new(),
            visits: 0,
            unknowns,
        }
    }

    pub(super) fn mark(&self) -> Mark {
        Mark {
            nodes: self.nodes.len(),
            arguments: self.arguments.len(),
            cells: self.cells.len(),
            trail: self.trail.len(),
        }
    }

    pub(super) fn undo(&mut self, mark: Mark) {
        for Change { cell, level } in self.trail.drain(mark.trail..).rev() {
            let cell = &mut self.cells[cell as usize];
            (cell.level, cell.value) = (level, None);
        }
        self.nodes.truncate(mark.nodes);
        self.arguments.truncate(mark.arguments);
        self.cells.truncate(mark.cells);
    }

    /// Whether an unknown from before the mark has changed since.
    pub(super) fn changed_since(&self, mark: Mark) -> bool {
        self.trail[mark.trail..]
            .iter()
            .any(|change| (change.cell as usize) < mark.cells)
    }

    #[inline]
    pub(super) fn node(&self, term: Ref) -> Node {
        self.nodes[term.0 as usize]
    }

    #[inline]
    pub(super) fn arguments(&self, node: Node) -> &[Ref] {
        &self.arguments[node.start as usize..][..node.arity as usize]
    }

    #[inline]
    pub(super) fn argument(&self, node: Node, position: u32) -> Ref {
        self.arguments[(node.start + position) as usize]
    }

    /// The level of a fixed variable or a Skolem constant.
    pub(super) fn level(&self, atom: Atom) -> Option<u32> {
        match atom {
            Atom::Fixed(index) => Some(self.fixed[index as usize].1),
            Atom::Skolem(cell) => Some(cell),
            _ => None,
        }
    }

    pub(super) fn make(&mut self, atom: Atom, arguments: &[Ref]) -> Ref {
        let mut node = Node {
            atom,
            start: self.arguments.len() as u32,
            arity: arguments.len() as u32,
            loose: if let Atom::Bound(index) = atom {
                index as u16 + 1
            } else {
                0
            },
            open: matches!(atom, Atom::Unknown(_)),
            level: self.level(atom).unwrap_or(0),
        };
        for &argument in arguments {
            let part = self.node(argument);
            node.loose = node.loose.max(part.loose);
            node.open |= part.open;
            node.level = node.level.max(part.level);
            self.arguments.push(argument);
        }
        node.loose = node.loose.saturating_sub(u16::from(atom == Atom::Lambda));
        self.nodes.push(node);
        Ref(self.nodes.len() as u32 - 1)
    }

    /// Beneath `count` abstractions.
    pub(super) fn lambdas(&mut self, count: usize, body: Ref) -> Ref {
        (0..count).fold(body, |body, _| self.make(Atom::Lambda, &[body]))
    }

    /// The η-long term that applies `atom` to `given`, which are closed, and then to variables of
    /// the `missing` types.
    pub(super) fn expanded(&mut self, atom: Atom, given: &[Ref], missing: &[Type]) -> Ref {
        let count = missing.len() as u32;
        let mut arguments = Refs::from_slice(given);
        for (index, ty) in (0..count).rev().zip(missing) {
            arguments.push(self.expanded(Atom::Bound(index), &[], ty.parameters()));
        }
        let atom = if let Atom::Bound(index) = atom {
            Atom::Bound(index + count)
        } else {
            atom
        };
        let body = self.make(atom, &arguments);
        self.lambdas(missing.len(), body)
    }

    /// A new unknown or Skolem constant, as `kind` says.
    pub(super) fn fresh(&mut self, kind: fn(u32) -> Atom, ty: Type) -> Ref {
        let level = self.cells.len() as u32;
        self.cells.push(Cell {
            ty,
            level,
            value: None,
        });
        self.expanded(kind(level), &[], ty.parameters())
    }

    /// The atom for a head that is no slot.
    pub(super) fn atom(&mut self, head: &Head) -> Atom {
        let variable = match head {
            Head::Const(constant) => return Atom::Constant(*constant),
            Head::Bound(index, _) | Head::Slot(index, _) => return Atom::Bound(*index),
            Head::Free(variable) | Head::Var(variable) => variable,
        };
        if let Some(cell) = self.unknowns.iter().position(|unknown| unknown == variable) {
            return Atom::Unknown(cell as u32);
        }
        let known = self.fixed.iter().position(|(other, _)| other == head);
        Atom::Fixed(known.unwrap_or_else(|| {
            let level = self
                .unknowns
                .partition_point(|unknown| unknown.scope() < variable.scope());
            self.fixed.push((head.clone(), level as u32));
            self.fixed.len() - 1
        }) as u32)
    }

    /// Copies a term into the arena. A slot without a value gets a new unknown.
    pub(super) fn import(&mut self, term: &Term, slots: &mut [Option<Ref>]) -> Ref {
        if let Some(&Head::Slot(slot, ty)) = term.as_head() {
            return *slots[slot as usize].get_or_insert_with(|| self.fresh(Atom::Unknown, ty));
        }
        match term.view() {
            View::Abs(lambda) => {
                let body = self.import(&lambda.body, slots);
                self.make(Atom::Lambda, &[body])
            }
            View::App(head, arguments) => {
                let arguments: Refs = arguments
                    .iter()
                    .map(|term| self.import(term, slots))
                    .collect();
                if let &Head::Slot(slot, ty) = head {
                    let function =
                        *slots[slot as usize].get_or_insert_with(|| self.fresh(Atom::Unknown, ty));
                    return self.apply(function, &arguments);
                }
                let atom = self.atom(head);
                self.make(atom, &arguments)
            }
        }
    }

    /// Maps the arguments of a node. The function is told how many binders it passes, 0 or 1.
    pub(super) fn map_arguments(
        &mut self,
        node: Node,
        mut map: impl FnMut(&mut Terms, Ref, u32) -> Ref,
    ) -> Refs {
        let passed = u32::from(node.atom == Atom::Lambda);
        (0..node.arity)
            .map(|position| map(self, self.argument(node, position), passed))
            .collect()
    }

    fn shift(&mut self, term: Ref, count: u32, depth: u32) -> Ref {
        let node = self.node(term);
        if count == 0 || u32::from(node.loose) <= depth {
            return term;
        }
        let arguments = self.map_arguments(node, |terms, part, passed| {
            terms.shift(part, count, depth + passed)
        });
        match node.atom {
            Atom::Bound(index) if index >= depth => {
                self.make(Atom::Bound(index + count), &arguments)
            }
            atom => self.make(atom, &arguments),
        }
    }

    fn instantiate(&mut self, term: Ref, values: &[Ref], depth: u32) -> Ref {
        let (node, count) = (self.node(term), values.len() as u32);
        if u32::from(node.loose) <= depth {
            return term;
        }
        let arguments = self.map_arguments(node, |terms, part, passed| {
            terms.instantiate(part, values, depth + passed)
        });
        match node.atom {
            Atom::Bound(index) if index >= depth + count => {
                self.make(Atom::Bound(index - count), &arguments)
            }
            Atom::Bound(index) if index >= depth => {
                let value = self.shift(values[(count - 1 - (index - depth)) as usize], depth, 0);
                self.apply(value, &arguments)
            }
            atom => self.make(atom, &arguments),
        }
    }

    /// β-reduces a function applied to all its arguments.
    pub(super) fn apply(&mut self, function: Ref, arguments: &[Ref]) -> Ref {
        if arguments.is_empty() {
            return function;
        }
        let body = arguments
            .iter()
            .fold(function, |term, _| self.argument(self.node(term), 0));
        self.instantiate(body, arguments, 0)
    }

    /// The term with its head replaced until that is not an unknown with a value.
    #[inline]
    pub(super) fn resolve(&mut self, mut term: Ref) -> Ref {
        loop {
            let node = self.node(term);
            let Atom::Unknown(cell) = node.atom else {
                return term;
            };
            term = match self.cells[cell as usize].value {
                None => return term,
                Some(value) if node.arity == 0 => value,
                Some(value) => self.apply(value, &Refs::from_slice(self.arguments(node))),
            };
        }
    }

    /// The node of the resolved term.
    #[inline]
    pub(super) fn view(&mut self, term: Ref) -> Node {
        self.visits = self.visits.saturating_add(1);
        let term = self.resolve(term);
        self.node(term)
    }

    /// Whether two terms are the same as they stand.
    pub(super) fn equal(&mut self, left: Ref, right: Ref) -> bool {
        left == right || {
            let (left, right) = (self.view(left), self.view(right));
            left.atom == right.atom
                && (0..left.arity).all(|position| {
                    self.equal(
                        self.argument(left, position),
                        self.argument(right, position),
                    )
                })
        }
    }

    /// The term with `value` for a fixed variable or a Skolem constant, if that occurs.
    pub(super) fn replace(&mut self, term: Ref, variable: Atom, value: Ref) -> Option<Ref> {
        let node = self.view(term);
        if node.atom == variable {
            return Some(value);
        }
        if !node.open && Some(node.level) < self.level(variable) {
            return None;
        }
        let mut occurs = false;
        let arguments = self.map_arguments(node, |terms, part, _| {
            terms
                .replace(part, variable, value)
                .inspect(|_| occurs = true)
                .unwrap_or(part)
        });
        occurs.then(|| self.make(node.atom, &arguments))
    }

    /// Whether a variable of this level occurs in a term, or could come to.
    pub(super) fn may_hold(&mut self, term: Ref, variable: Atom, level: u32) -> bool {
        let node = self.view(term);
        node.atom == variable
            || matches!(node.atom, Atom::Unknown(cell) if self.cells[cell as usize].level >= level)
            || (node.open || node.level >= level)
                && (0..node.arity)
                    .any(|position| self.may_hold(self.argument(node, position), variable, level))
    }

    pub(super) fn outline(&mut self, formula: Ref) -> Outline {
        let top = |node: Node| match node.atom {
            Atom::Constant(constant) => Top::Constant(constant),
            Atom::Fixed(_) | Atom::Skolem(_) => Top::Fixed,
            Atom::Unknown(_) | Atom::Bound(_) | Atom::Lambda => Top::Flexible,
        };
        let node = self.view(formula);
        let mut outline = [top(node), Top::Flexible, Top::Flexible];
        for position in 0..node.arity.min(2) {
            outline[position as usize + 1] = top(self.view(self.argument(node, position)));
        }
        Outline(outline)
    }
}
