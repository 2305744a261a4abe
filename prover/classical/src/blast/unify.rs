//! Unification in the tableau. It finds at most one unifier: the most general one for patterns, and
//! otherwise the one that reads an applied unknown as a first-order application.
//!
//! A failure may leave changes behind, which the caller undoes.

use super::terms::{Atom, Change, Node, Ref, Refs, Terms};
use smallvec::SmallVec;
use zfprove_core::{Head, Term, Type, View};

/// Pairs with an applied unknown, which wait in the hope that it gets a value elsewhere.
type Postponed<T> = SmallVec<[(T, Ref); 2]>;

impl Terms {
    pub(super) fn unify(&mut self, left: Ref, right: Ref) -> bool {
        let mut postponed = Postponed::new();
        self.equate(left, right, &mut postponed) && self.settle(postponed)
    }

    fn settle(&mut self, mut postponed: Postponed<Ref>) -> bool {
        while let Some((left, right)) = postponed.pop() {
            let mut again = Postponed::new();
            if !self.equate(left, right, &mut again) {
                return false;
            }
            for (left, right) in again {
                if !self.decompose(left, right, &mut postponed) {
                    return false;
                }
            }
        }
        true
    }

    fn equate(&mut self, left: Ref, right: Ref, postponed: &mut Postponed<Ref>) -> bool {
        let (left, right) = (self.resolve(left), self.resolve(right));
        let (first, second) = (self.node(left), self.node(right));
        if left == right {
            return true;
        }
        let rank = |node: Node| match node.atom {
            Atom::Unknown(cell) => Some((self.cells[cell as usize].level, cell)),
            _ => None,
        };
        if first.atom == second.atom {
            return self.equate_arguments(first, 0, second, postponed);
        }
        // The later unknown gives way, so that a rule's variables do before the branch's.
        let mut sides = [(first, right), (second, left)];
        match (rank(first), rank(second)) {
            (None, None) => return false,
            (first, second) if first < second => sides.reverse(),
            _ => {}
        }
        for (flexible, other) in sides {
            if let Atom::Unknown(cell) = flexible.atom
                && let Some(parameters) = self.pattern_arguments(cell, flexible)
            {
                return self.solve(cell, &parameters, other);
            }
        }
        postponed.push((left, right));
        true
    }

    /// Equates the arguments of `long`, but for the first `skipped`, with those of `short`.
    fn equate_arguments(
        &mut self,
        long: Node,
        skipped: u32,
        short: Node,
        postponed: &mut Postponed<Ref>,
    ) -> bool {
        (0..short.arity).all(|position| {
            self.equate(
                self.argument(long, skipped + position),
                self.argument(short, position),
                postponed,
            )
        })
    }

    /// The arguments of an unknown, if they are distinct variables that it cannot mention itself.
    fn pattern_arguments(&mut self, cell: u32, node: Node) -> Option<SmallVec<[Atom; 2]>> {
        let mut atoms = SmallVec::new();
        for position in 0..node.arity {
            let Node { atom, arity, .. } = self.view(self.argument(node, position));
            let hidden = matches!(atom, Atom::Bound(_))
                || self.level(atom) > Some(self.cells[cell as usize].level);
            if arity > 0 || !hidden || atoms.contains(&atom) {
                return None;
            }
            atoms.push(atom);
        }
        Some(atoms)
    }

    fn solve(&mut self, cell: u32, parameters: &[Atom], term: Ref) -> bool {
        let body = if parameters.is_empty() {
            Some(term)
        } else {
            self.abstracted(term, parameters, 0)
        };
        body.is_some_and(|body| {
            let value = self.lambdas(parameters.len(), body);
            self.assign(cell, value)
        })
    }

    /// The term with bound variables for `parameters`, unless it has another loose index.
    fn abstracted(&mut self, term: Ref, parameters: &[Atom], depth: u32) -> Option<Ref> {
        let node = self.view(term);
        let bound = |atom| {
            parameters
                .iter()
                .rev()
                .position(|other| *other == atom)
                .map(|index| Atom::Bound(index as u32 + depth))
        };
        let atom = match node.atom {
            Atom::Bound(index) if index < depth => node.atom,
            Atom::Bound(index) => bound(Atom::Bound(index - depth))?,
            atom => bound(atom).unwrap_or(atom),
        };
        let depth = depth + u32::from(atom == Atom::Lambda);
        let parts = (0..node.arity)
            .map(|position| self.abstracted(self.argument(node, position), parameters, depth));
        let parts: Refs = parts.collect::<Option<_>>()?;
        Some(self.make(atom, &parts))
    }

    fn assign(&mut self, cell: u32, value: Ref) -> bool {
        let level = self.cells[cell as usize].level;
        let admitted = self.node(value).loose == 0 && self.confine(value, cell, level);
        if admitted {
            self.trail.push(Change { cell, level });
            self.cells[cell as usize].value = Some(value);
        }
        admitted
    }

    /// Checks that a term can be the value of `target`, and lowers its unknowns to `level`.
    fn confine(&mut self, term: Ref, target: u32, level: u32) -> bool {
        let node = self.view(term);
        if !node.open || self.level(node.atom) > Some(level) {
            return node.level <= level;
        }
        if let Atom::Unknown(cell) = node.atom {
            let own = &mut self.cells[cell as usize].level;
            if cell == target {
                return false;
            } else if *own > level {
                self.trail.push(Change {
                    cell,
                    level: std::mem::replace(own, level),
                });
            }
        }
        (0..node.arity).all(|position| self.confine(self.argument(node, position), target, level))
    }

    fn type_of(&self, atom: Atom) -> Option<Type> {
        match atom {
            Atom::Constant(constant) => Some(constant.ty()),
            Atom::Fixed(index) => Some(self.fixed[index as usize].0.ty()),
            Atom::Skolem(cell) | Atom::Unknown(cell) => Some(self.cells[cell as usize].ty),
            Atom::Bound(_) | Atom::Lambda => None,
        }
    }

    /// Solves `?f(a…) = g(b…, c…)` by `?f = g(b…)` and `a… = c…`.
    fn decompose(&mut self, left: Ref, right: Ref, postponed: &mut Postponed<Ref>) -> bool {
        let (left, right) = (self.view(left), self.view(right));
        let applied = |node: Node| matches!(node.atom, Atom::Unknown(_)).then_some(node.arity);
        let (short, long) = match (applied(left), applied(right)) {
            (Some(first), second) if second.is_none_or(|second| first <= second) => (left, right),
            _ => (right, left),
        };
        if short.atom == long.atom {
            return self.equate_arguments(long, 0, short, postponed);
        }
        let (Atom::Unknown(cell), Some(ty)) = (short.atom, self.type_of(long.atom)) else {
            return false;
        };
        let wanted = self.cells[cell as usize].ty.parameters();
        let Some(kept) = ty.parameters().strip_suffix(wanted).map(<[Type]>::len) else {
            return false;
        };
        let given = Refs::from_slice(&self.arguments(long)[..kept]);
        given.iter().all(|&argument| self.node(argument).loose == 0) && {
            let value = self.expanded(long.atom, &given, wanted);
            self.assign(cell, value) && self.equate_arguments(long, kept as u32, short, postponed)
        }
    }

    /// Unifies a rule's pattern with a term. Most of the pattern is never copied.
    pub(super) fn meet(&mut self, pattern: &Term, term: Ref, slots: &mut [Option<Ref>]) -> bool {
        let (mut rest, mut postponed) = (Postponed::new(), Postponed::new());
        self.meet_rigid(pattern, term, slots, &mut rest)
            && rest.into_iter().all(|(pattern, term)| {
                let instance = self.import(pattern, slots);
                self.equate(instance, term, &mut postponed)
            })
            && self.settle(postponed)
    }

    fn meet_rigid<'p>(
        &mut self,
        pattern: &'p Term,
        term: Ref,
        slots: &mut [Option<Ref>],
        rest: &mut Postponed<&'p Term>,
    ) -> bool {
        let term = self.resolve(term);
        let node = self.node(term);
        match (pattern.as_head(), pattern.view()) {
            (Some(&Head::Slot(slot, _)), _)
                if slots[slot as usize].is_none() && node.loose == 0 =>
            {
                slots[slot as usize] = Some(term);
                true
            }
            (_, View::App(Head::Const(constant), patterns))
                if !matches!(node.atom, Atom::Unknown(_)) =>
            {
                let mut parts = patterns.iter().zip(0..);
                node.atom == Atom::Constant(*constant)
                    && parts.all(|(pattern, position)| {
                        self.meet_rigid(pattern, self.argument(node, position), slots, rest)
                    })
            }
            _ => {
                rest.push((pattern, term));
                true
            }
        }
    }

    /// A quick test that fails only if [`Terms::meet`] would.
    pub(super) fn could_meet(&mut self, pattern: &Term, term: Ref) -> bool {
        let View::App(Head::Const(constant), patterns) = pattern.view() else {
            return true;
        };
        let node = self.view(term);
        let mut parts = patterns.iter().zip(0..);
        matches!(node.atom, Atom::Unknown(_))
            || node.atom == Atom::Constant(*constant)
                && parts.all(|(pattern, position)| {
                    self.could_meet(pattern, self.argument(node, position))
                })
    }
}
