//! Seeded properties of the tableau's unification, against the prover's general one.

use super::terms::Terms;
use fastrand::Rng;
use zfprove_core::unify::unify;
use zfprove_core::{Constant, Goal, Head, Term, Type, Variable, fol};

/// Makes patterns over fixed variables and unknowns of interleaved scopes.
struct Generator {
    random: Rng,
    leaves: Vec<Term>,
    function: Variable,
}

impl Generator {
    fn new(seed: u64) -> Generator {
        let leaf = |position| {
            let variable = Variable::fresh("v", Type::I);
            if position % 2 == 0 {
                Term::var(&variable)
            } else {
                Term::free(&variable)
            }
        };
        let leaves = (0..5).map(leaf).collect();
        let function = Variable::fresh("F", Type::function(Type::I, Type::I));
        Generator {
            random: Rng::with_seed(seed),
            leaves,
            function,
        }
    }

    fn term(&mut self, depth: u32, binders: u32) -> Term {
        let bound = |index| Term::from(Head::Bound(index, Type::I));
        match self.random.u32(if depth == 0 { 0..4 } else { 0..9 }) {
            0 if binders > 0 => bound(self.random.u32(..binders)),
            1 if binders > 0 => Term::app(Head::Var(self.function.clone()), [bound(0)]),
            0..4 => self.leaves[self.random.usize(..self.leaves.len())].clone(),
            4..8 => {
                let pair = Constant::new("Test", "pair", Type::curried(&[Type::I; 2], Type::I));
                Term::app(
                    pair,
                    [self.term(depth - 1, binders), self.term(depth - 1, binders)],
                )
            }
            _ => {
                let binder = Constant::new(
                    "Test",
                    "binder",
                    Type::function(self.function.ty(), Type::I),
                );
                Term::app(
                    binder,
                    [Term::lambda(
                        "x".into(),
                        Type::I,
                        self.term(depth - 1, binders + 1),
                    )],
                )
            }
        }
    }
}

#[test]
fn unifiers_make_terms_equal_and_agree_with_general_unification() {
    let (mut unified, mut refused) = (0, 0);
    for seed in 0..20_000 {
        let mut generator = Generator::new(seed);
        let (left, right) = (generator.term(3, 0), generator.term(3, 0));
        let equation = fol::eq(left.clone(), right.clone());
        let mut terms = Terms::new(&Goal::of(&fol::holds(equation.clone())).0);
        let [first, second] = [&left, &right].map(|side| terms.import(side, &mut []));
        let mark = terms.mark();
        let solvable = unify(vec![(left.clone(), right.clone())]).next().is_some();
        if terms.unify(first, second) {
            assert!(solvable && terms.equal(first, second), "{equation:?}");
            unified += 1;
        } else {
            // Only an applied unknown can hide a unifier from the tableau.
            assert!(
                !solvable || equation.mentions(&Head::Var(generator.function)),
                "{equation:?}"
            );
            refused += 1;
        }
        terms.undo(mark);
        assert_eq!(terms.equal(first, second), left == right, "{equation:?}");
    }
    assert!(unified > 1_000 && refused > 1_000);
}
