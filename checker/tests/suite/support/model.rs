//! Finite models of first-order logic, with all functions between their types.
//!
//! A model has 1, 2 or 4 sets, so a value is a string of bits: a function is the row of its results.

use super::draft::Draft;
use super::named::{Term, Type, Variable};
use super::reference::Reference;

/// A model, in which a set takes `set_bits` bits and `seed` picks the opaque constants.
struct Model<'a> {
    set_bits: u32,
    seed: u64,
    names: Vec<&'a str>,
    reference: &'a Reference,
    fuel: usize,
}

/// Whether `statement` is false in some small model. `reference` has admitted `draft`, which starts
/// with the theory `FOL`. Models in which the statement is too costly to evaluate are passed over.
pub fn refutes(draft: &Draft, reference: &Reference, statement: &Term) -> bool {
    let names: Vec<_> = draft.entries().map(|(_, entry)| &entry.name[..]).collect();
    [(0, 1), (1, 2), (1, 3), (2, 4)]
        .into_iter()
        .any(|(set_bits, seed)| {
            let (names, fuel) = (names.clone(), 20_000);
            let mut model = Model {
                set_bits,
                seed,
                names,
                reference,
                fuel,
            };
            model.value(statement, &[], &[]) == Some(0)
        })
}

impl Model<'_> {
    /// The bits in a value of this type, if they are fewer than 64.
    fn bits(&self, ty: &Type) -> Option<u32> {
        match ty {
            Type::Set => Some(self.set_bits),
            Type::Formula | Type::Prop => Some(1),
            Type::Function(from, to) => {
                let from = self.bits(from).filter(|&bits| bits < 6)?;
                Some(self.bits(to)? << from).filter(|&bits| bits < 64)
            }
        }
    }

    /// The value of `term` applied to `arguments`, where `scope` gives those of its variables.
    fn value(&mut self, term: &Term, arguments: &[u64], scope: &[(Variable, u64)]) -> Option<u64> {
        self.fuel = self.fuel.checked_sub(1)?;
        let (mut ty, mut index) = (term.ty(), 0);
        for &argument in arguments {
            let Type::Function(_, to) = ty else {
                unreachable!()
            };
            index += argument * u64::from(self.bits(&to)?);
            ty = (*to).clone();
        }
        let width = self.bits(&ty)?;
        if let Type::Function(from, to) = &ty {
            let results = (0..1 << self.bits(from)?).map(|argument| {
                let result = self.value(term, &[arguments, &[argument]].concat(), scope)?;
                Some(result << (argument * u64::from(self.bits(to)?)))
            });
            return results.sum();
        }
        let all = |bits: u32| Some(u64::from(arguments[0] == (1 << bits) - 1));
        let look_up = |table: u64| Some(table.checked_shr(index as u32)? & ((1 << width) - 1));
        match term {
            Term::Variable(x) => look_up(scope.iter().rfind(|(y, _)| x == y)?.1),
            Term::Apply(function, argument) => {
                let argument = self.value(argument, &[], scope)?;
                self.value(function, &[&[argument], arguments].concat(), scope)
            }
            Term::Lambda(x, body) => self.value(
                body,
                &arguments[1..],
                &[scope, &[(x.clone(), arguments[0])]].concat(),
            ),
            Term::Implies => Some((arguments[0] <= arguments[1]).into()),
            Term::Equals(_) => Some((arguments[0] == arguments[1]).into()),
            Term::All(ty) => all(self.bits(&ty.to(&Type::Prop))?),
            Term::Constant(number, _) => {
                match (self.names[*number], &self.reference.declared[*number].1) {
                    (_, Some(definition)) => self.value(&definition.as_equals()?.1, arguments, &[]),
                    ("Trueprop", _) => Some(arguments[0]),
                    ("False", _) => Some(0),
                    ("imp", _) => self.value(&Term::Implies, arguments, &[]),
                    ("eq", _) => self.value(&Term::Equals(Type::Set), arguments, &[]),
                    ("All", _) => all(1 << self.set_bits),
                    _ => look_up(
                        (self.seed + *number as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 9,
                    ),
                }
            }
            Term::Blank(_) => None,
        }
    }
}
