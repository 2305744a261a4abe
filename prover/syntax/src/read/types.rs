//! Types with unknown parts, and their unification.

use super::tree::WrittenType;
use crate::{Diagnostic, Span};
use zfprove_core::{Type, TypeKind};

/// The most arrows that a type may have. Sharing could otherwise make one exponentially large.
pub const LARGEST: usize = 1000;

pub fn too_large(span: Span) -> Diagnostic {
    Diagnostic::new(
        span,
        format!("this needs a type with more than {LARGEST} arrows"),
    )
}

/// A type that is known, or a cell that holds what is known of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Partial {
    Known(Type),
    Cell(usize),
}

#[derive(Clone, Copy)]
enum Cell {
    Open,
    Same(Partial),
    Function(Partial, Partial),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Clash {
    Different,
    Circular,
    TooLarge,
}

#[derive(Default)]
pub struct Types {
    cells: Vec<Cell>,
    /// The cells that the current unification has filled.
    trail: Vec<usize>,
}

fn spend(budget: &mut usize) -> Result<(), Clash> {
    *budget = budget.checked_sub(1).ok_or(Clash::TooLarge)?;
    Ok(())
}

impl Types {
    pub fn fresh(&mut self) -> Partial {
        self.cells.push(Cell::Open);
        Partial::Cell(self.cells.len() - 1)
    }

    pub fn function(&mut self, domain: Partial, range: Partial) -> Partial {
        self.cells.push(Cell::Function(domain, range));
        Partial::Cell(self.cells.len() - 1)
    }

    pub fn written(&mut self, ty: &WrittenType) -> Partial {
        match ty {
            WrittenType::Base(ty) => Partial::Known(*ty),
            WrittenType::Any => self.fresh(),
            WrittenType::Function(parameters, result) => {
                parameters
                    .iter()
                    .rfold(self.written(result), |range, domain| {
                        let domain = self.written(domain);
                        self.function(domain, range)
                    })
            }
        }
    }

    pub fn follow(&self, mut ty: Partial) -> Partial {
        while let Partial::Cell(index) = ty
            && let Cell::Same(other) = self.cells[index]
        {
            ty = other;
        }
        ty
    }

    /// The domain and range, if it is known to be a function type.
    pub fn parts(&self, ty: Partial) -> Option<(Partial, Partial)> {
        match self.follow(ty) {
            Partial::Known(ty) => match ty.kind() {
                TypeKind::Function(domain, range) => {
                    Some((Partial::Known(domain), Partial::Known(range)))
                }
                _ => None,
            },
            Partial::Cell(index) => match self.cells[index] {
                Cell::Function(domain, range) => Some((domain, range)),
                _ => None,
            },
        }
    }

    /// Makes two types equal, or else changes nothing.
    pub fn unify(&mut self, left: Partial, right: Partial) -> Result<(), Clash> {
        self.trail.clear();
        self.equate(left, right, &mut { LARGEST })
            .inspect_err(|_| self.undo())
    }

    pub fn can_unify(&mut self, left: Partial, right: Partial) -> bool {
        let can = self.unify(left, right).is_ok();
        self.undo();
        can
    }

    fn undo(&mut self) {
        for index in self.trail.drain(..) {
            self.cells[index] = Cell::Open;
        }
    }

    fn equate(&mut self, left: Partial, right: Partial, budget: &mut usize) -> Result<(), Clash> {
        let (left, right) = (self.follow(left), self.follow(right));
        if left == right {
            return Ok(());
        }
        for (one, other) in [(left, right), (right, left)] {
            if let Partial::Cell(index) = one
                && matches!(self.cells[index], Cell::Open)
            {
                self.check_absent(one, other, budget)?;
                self.cells[index] = Cell::Same(other);
                self.trail.push(index);
                return Ok(());
            }
        }
        let (left, right) = self
            .parts(left)
            .zip(self.parts(right))
            .ok_or(Clash::Different)?;
        spend(budget)?;
        self.equate(left.0, right.0, budget)?;
        self.equate(left.1, right.1, budget)
    }

    fn check_absent(&self, cell: Partial, ty: Partial, budget: &mut usize) -> Result<(), Clash> {
        match (self.follow(ty), self.parts(ty)) {
            (ty, _) if ty == cell => Err(Clash::Circular),
            (Partial::Cell(_), Some((domain, range))) => {
                spend(budget)?;
                self.check_absent(cell, domain, budget)?;
                self.check_absent(cell, range, budget)
            }
            _ => Ok(()),
        }
    }

    /// The type with `i` for each part that is still open, unless it is too large.
    pub fn settle(&self, ty: Partial) -> Option<Type> {
        self.settle_within(ty, &mut { LARGEST }).ok()
    }

    fn settle_within(&self, ty: Partial, budget: &mut usize) -> Result<Type, Clash> {
        Ok(match (self.follow(ty), self.parts(ty)) {
            (Partial::Known(ty), _) => ty,
            (_, None) => Type::I,
            (_, Some((domain, range))) => {
                spend(budget)?;
                Type::function(
                    self.settle_within(domain, budget)?,
                    self.settle_within(range, budget)?,
                )
            }
        })
    }

    /// The type as it is written, with `_` for each part that is still open.
    pub fn show(&self, ty: Partial) -> String {
        if self.settle(ty).is_none() {
            return "…".to_owned();
        }
        let (mut parameters, mut result) = (Vec::new(), ty);
        while let Some((domain, range)) = self.parts(result) {
            parameters.push(domain);
            result = range;
        }
        let result = match self.follow(result) {
            Partial::Known(ty) => ty.to_string(),
            Partial::Cell(_) => "_".to_owned(),
        };
        let shown: Vec<String> = parameters
            .iter()
            .map(|&parameter| self.show(parameter))
            .collect();
        match parameters[..] {
            [] => result,
            [only] if self.parts(only).is_none() => format!("{} ⇒ {result}", shown[0]),
            [_] => format!("({}) ⇒ {result}", shown[0]),
            _ => format!("[{}] ⇒ {result}", shown.join(", ")),
        }
    }
}
