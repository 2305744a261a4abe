//! Proofs from a stream of choices. A proof grows move by move, and the reference checker supplies
//! the context after each, so that most moves are valid and the rest are near misses.

use super::draft::{indexed, number};
use super::named::{Stop, Term, Type, Variable};
use super::reference::Reference;

/// `REFL_OF FOL.False`, which ends any proof.
pub const FILLER: [u8; 2] = [0x07, 0x81];

/// Generates code for a pack whose tables list all its declarations in order.
pub struct Generator<'a> {
    /// Has admitted that pack.
    pub reference: &'a mut Reference,
    /// The choices that are left. Past their end, every choice is the simplest.
    pub choices: &'a [u8],
}

impl Generator<'_> {
    fn below(&mut self, bound: usize) -> usize {
        usize::from(self.choices.split_off_first().copied().unwrap_or(0)) % bound.max(1)
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == odds - 1
    }

    /// A whole proof, which is meant to be replayed with no hint. It may be invalid.
    pub fn proof(&mut self) -> Vec<u8> {
        let (mut proof, mut open) = (Vec::new(), 1);
        for _ in 0..48 {
            _ = self.reference.prove(&proof, &Term::Blank(Type::Prop));
            let (next, now_open) = self.next_move(open);
            let longer = [&proof[..], &next].concat();
            let outcome = self.reference.prove(&longer, &Term::Blank(Type::Prop));
            let valid = matches!(outcome, Err(Stop::Incomplete));
            let keep = valid || self.one_in(12);
            if keep {
                (proof, open) = (longer, now_open);
            }
            if keep != valid || self.choices.is_empty() {
                break;
            }
        }
        for _ in 0..open {
            _ = self.reference.prove(&proof, &Term::Blank(Type::Prop));
            let has_lemma = !self.reference.hypotheses.is_empty();
            proof.extend(if has_lemma {
                &[0x12, 0, 0, 0x40][..]
            } else {
                &FILLER
            });
        }
        proof
    }

    /// More code, and how many steps are unfinished after it.
    fn next_move(&mut self, open: usize) -> (Vec<u8>, usize) {
        let scope = &self.reference.variables.clone();
        match self.below(12) {
            0 | 1 => ([vec![0x02], self.ty().code()].concat(), open),
            2 | 3 => (
                [vec![0x03], self.term(&Type::Prop, scope, 4)].concat(),
                open,
            ),
            4 => (vec![0x04], open + 1),
            5 if open > 1 => (self.step(1), open - 1),
            6 => {
                let code = self.below(2) as u8;
                (
                    [vec![0x05], self.term(&Type::Prop, scope, 4), vec![code]].concat(),
                    open,
                )
            }
            7 if self.one_in(3) => (
                [vec![0x04], self.equation_hint(), vec![0x0E]].concat(),
                open + 1,
            ),
            // A lemma that saves a term over its own variable, for later moves to misuse.
            8 => {
                let ty = self.ty();
                let inner = [&scope[..], &[(0, ty.clone())]].concat();
                let saved = self.term(&Type::Prop, &inner, 2);
                (
                    [vec![0x04, 0x02], ty.code(), vec![0x07, 0x06], saved].concat(),
                    open,
                )
            }
            _ => ([vec![0x04], self.step(3)].concat(), open),
        }
    }

    fn equation_hint(&mut self) -> Vec<u8> {
        let (ty, scope) = (self.ty(), self.reference.variables.clone());
        [
            vec![0x05, 0x03],
            self.term(&ty, &scope, 3),
            vec![0x07],
            ty.code(),
        ]
        .concat()
    }

    fn step(&mut self, depth: usize) -> Vec<u8> {
        let hypotheses = self.reference.hypotheses.clone();
        let scope = self.reference.variables.clone();
        let (start, steps) = match self.below(if depth == 0 { 3 } else { 16 }) {
            0 => {
                let index = self.below(hypotheses.len() + 1);
                ([vec![0x12, 0, 0], indexed(0x40, 0x7F, index)].concat(), 0)
            }
            1 => (vec![0x06], 0),
            2 => {
                let ty = self.ty();
                ([vec![0x07], self.term(&ty, &scope, 3)].concat(), 0)
            }
            3 | 4 => {
                let code = [0x08, 0x09, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0x10][self.below(8)];
                (
                    vec![code],
                    if let 0x09 | 0x0B | 0x0F | 0x10 = code {
                        2
                    } else {
                        1
                    },
                )
            }
            5 => {
                let middle = self.below(3);
                (vec![0x0A, middle as u8], middle + 2)
            }
            6 | 7 => (self.equation_hint(), 1),
            8 if !hypotheses.is_empty() => {
                let hint = hypotheses[self.below(hypotheses.len())].code(&scope);
                ([vec![0x05], hint].concat(), 1)
            }
            9 => (vec![0x00], 1),
            10 => (vec![0x12, 0, 1, 0x11], 2),
            _ => self.application(&hypotheses, &scope),
        };
        let steps: Vec<_> = (0..steps).map(|_| self.step(depth - 1)).collect();
        [start, steps.concat()].concat()
    }

    /// An application up to its head, and the number of its premises.
    fn application(&mut self, hypotheses: &[Term], scope: &[Variable]) -> (Vec<u8>, usize) {
        let (head, rule) = if hypotheses.is_empty() || self.one_in(2) {
            let index = 5 + self.below(self.reference.declared.len() - 5);
            (
                indexed(0x80, 0xFF, index),
                self.reference.declared[index].1.clone(),
            )
        } else {
            let index = self.below(hypotheses.len());
            (
                indexed(0x40, 0x7F, index),
                hypotheses.iter().rev().nth(index).cloned(),
            )
        };
        let (mut code, mut most) = (Vec::new(), (usize::MAX, usize::MAX));
        let only = self.one_in(2);
        if only {
            most = (3 - self.below(4), self.below(2));
        }
        let parts = rule.and_then(|rule| self.reference.take_apart(rule, most).ok());
        let (variables, premises) = parts.map(|parts| (parts.0, parts.1)).unwrap_or_default();
        for (index, (_, ty)) in variables.iter().enumerate() {
            if premises.is_empty() || self.one_in(2) {
                code.extend([indexed(0x20, 0x3F, index), self.term(ty, scope, 3)].concat());
            }
        }
        if only {
            code.extend([vec![0x12], number(most.0), number(most.1)].concat());
        }
        ([code, head].concat(), premises.len())
    }

    /// A type with few values.
    pub fn ty(&mut self) -> Type {
        let (i, o, prop) = (Type::Set, Type::Formula, Type::Prop);
        match self.below(14) {
            0..=3 => i,
            4 | 5 => o,
            6 | 7 => prop,
            8 => i.to(&o),
            9 => i.to(&i),
            10 => i.to(&i.to(&o)),
            11 => i.to(&prop),
            12 => prop.to(&prop),
            _ => i.to(&o).to(&o),
        }
    }

    /// A term that nearly always has this type.
    pub fn term(&mut self, ty: &Type, scope: &[Variable], depth: usize) -> Vec<u8> {
        let deeper = depth.saturating_sub(1);
        let under = |bound: &Type| [scope, &[(0, bound.clone())]].concat();
        match (self.below(if depth == 0 { 1 } else { 32 }), ty) {
            (1, _) if self.one_in(4) => {
                let other = self.ty();
                self.term(&other, scope, deeper)
            }
            (2, _) if self.one_in(4) => [vec![0x07], ty.code()].concat(),
            (3..=6, _) => [vec![0x06], self.term(ty, scope, deeper)].concat(),
            (7..=10, _) if !self.reference.saved.is_empty() => {
                let saved = self.reference.saved.iter().rev().enumerate();
                let fitting: Vec<_> = saved
                    .filter(|(_, saved)| saved.0.ty() == *ty)
                    .map(|(k, _)| k)
                    .collect();
                let choice = self.below(fitting.len() + 1);
                indexed(0x40, 0x7F, fitting.get(choice).copied().unwrap_or(0))
            }
            (11..=13, _) => {
                let from = self.ty();
                let from = if from.checked_to(ty).is_ok() {
                    from
                } else {
                    Type::Set
                };
                let function = self.term(&from.to(ty), scope, deeper);
                [vec![0x04], function, self.term(&from, scope, deeper)].concat()
            }
            (14..=27, Type::Function(from, to)) => {
                [vec![0x00], from.code(), self.term(to, &under(from), deeper)].concat()
            }
            (14..=18, Type::Prop) => {
                let bound = self.ty();
                [
                    vec![0x01],
                    bound.code(),
                    self.term(ty, &under(&bound), deeper),
                ]
                .concat()
            }
            (choice @ 19..=26, Type::Prop) => {
                let (code, side) = if choice < 23 {
                    (0x02, Type::Prop)
                } else {
                    (0x03, self.ty())
                };
                let left = self.term(&side, scope, deeper);
                [vec![code], left, self.term(&side, scope, deeper)].concat()
            }
            _ => self.call(ty, scope, depth),
        }
    }

    /// A variable or a constant, with the arguments that give it this type.
    fn call(&mut self, ty: &Type, scope: &[Variable], depth: usize) -> Vec<u8> {
        let variables = scope.iter().rev().enumerate();
        let variables = variables.map(|(index, x)| (indexed(0x20, 0x3F, index), x.1.clone()));
        let constants = self.reference.declared.iter().enumerate();
        let constants =
            constants.filter_map(|(k, (c, _))| Some((indexed(0x80, 0xFF, k), c.as_ref()?.ty())));
        let fits = |(_, head): &(_, Type)| head == ty || depth > 0 && head.split().1 == *ty;
        let heads: Vec<_> = variables.chain(constants).filter(fits).collect();
        let bound = if self.one_in(2) {
            heads.len()
        } else {
            heads.len().min(3)
        };
        match (heads.get(self.below(bound)), ty) {
            (Some((code, _)), Type::Function(..)) => [&[0x05], &code[..]].concat(),
            (Some((code, head)), _) => {
                let arguments = head.split().0.into_iter();
                let arguments: Vec<_> = arguments
                    .map(|ty| self.term(&ty, scope, depth - 1))
                    .collect();
                [code.clone(), arguments.concat()].concat()
            }
            (None, Type::Function(from, to)) => {
                let inner = [scope, &[(0, (**from).clone())]].concat();
                [vec![0x00], from.code(), self.call(to, &inner, depth)].concat()
            }
            // Only `prop` has no constant of its own: take a formula under `Trueprop`.
            (None, _) => [vec![0x80], self.call(&Type::Formula, scope, 0)].concat(),
        }
    }
}
