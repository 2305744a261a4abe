//! The order on terms that permutative rules must decrease.

use std::cmp::Ordering;
use zfprove_core::{Head, Id, Term, Variable, View};

/// Compares terms by size, then by head, then by their arguments from the left.
///
/// Heads go by name. Parameters and bound variables, whose names mean nothing, come before all
/// others, the outermost first.
pub(crate) struct TermOrder {
    params: Vec<Variable>,
    /// A variable made after this stands for a bound one.
    start: Id,
}

impl TermOrder {
    /// The order within a goal that has these parameters.
    pub fn new(params: &[Variable]) -> TermOrder {
        TermOrder {
            params: params.to_vec(),
            start: Id::fresh(),
        }
    }

    pub fn compare(&self, left: &Term, right: &Term) -> Ordering {
        let by_size = left.size().cmp(&right.size());
        by_size.then_with(|| match (left.view(), right.view()) {
            _ if left == right => Ordering::Equal,
            (View::Abs(a), View::Abs(b)) => self.compare(&a.body, &b.body),
            (View::Abs(_), View::App(..)) => Ordering::Less,
            (View::App(..), View::Abs(_)) => Ordering::Greater,
            (View::App(f, xs), View::App(g, ys)) => self.key(f).cmp(&self.key(g)).then_with(|| {
                let mut orders = xs.iter().zip(ys).map(|(x, y)| self.compare(x, y));
                let difference = crate::deeply(|| orders.find(|order| order.is_ne()));
                difference.unwrap_or(Ordering::Equal)
            }),
        })
    }

    fn key(&self, head: &Head) -> Key {
        match head {
            Head::Bound(index, _) | Head::Slot(index, _) => Key::Index(*index),
            Head::Const(constant) => {
                let names = (constant.theory().as_str(), constant.name().as_str());
                Key::Named(names, Id::default())
            }
            Head::Free(free) if free.id() > self.start || self.params.contains(free) => {
                Key::Parameter(free.id())
            }
            Head::Free(variable) | Head::Var(variable) => {
                Key::Named((variable.name().as_str(), ""), variable.id())
            }
        }
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Index(u32),
    Parameter(Id),
    Named((&'static str, &'static str), Id),
}
