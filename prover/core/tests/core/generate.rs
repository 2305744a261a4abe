//! Random well-typed terms.

use fastrand::Rng;
use zfprove_core::{Constant, Head, Symbol, Term, Type, TypeKind, Variable};

const I: Type = Type::I;

/// Runs a property once for each of `count` seeds.
pub fn for_seeds(count: u64, mut property: impl FnMut(&mut Generator)) {
    for seed in 0..count {
        property(&mut Generator::new(seed));
    }
}

/// `[i,…] ⇒ i`.
pub fn operator(arity: usize) -> Type {
    Type::curried(&vec![I; arity], I)
}

pub struct Generator {
    pub seed: u64,
    pub rng: Rng,
    /// The rigid heads: constants, one of them a binder, and fixed variables.
    pub heads: Vec<Head>,
}

impl Generator {
    fn new(seed: u64) -> Generator {
        let binder = Type::curried(&[I, operator(1)], I);
        let constants = [("a", I), ("b", I), ("f", operator(1)), ("g", operator(2))];
        let constants = constants.into_iter().chain([("B", binder)]);
        let mut heads: Vec<Head> = constants
            .map(|(name, ty)| Constant::new("Test", name, ty).into())
            .collect();
        heads.push(Head::Free(Variable::fresh("u", I)));
        heads.push(Head::Free(Variable::fresh("h", operator(1))));
        let rng = Rng::with_seed(seed);
        Generator { seed, rng, heads }
    }

    /// A closed term over the rigid heads.
    pub fn ground(&mut self, ty: Type, depth: u32) -> Term {
        self.term(ty, depth, &[], &[], true)
    }

    /// A term in which the `flexible` heads have distinct bound variables as their arguments.
    pub fn pattern(&mut self, flexible: &[Head], depth: u32) -> Term {
        self.term(I, depth, flexible, &[], true)
    }

    /// A term in which the `flexible` heads have any arguments.
    pub fn free_form(&mut self, flexible: &[Head], depth: u32) -> Term {
        self.term(I, depth, flexible, &[], false)
    }

    fn term(
        &mut self,
        ty: Type,
        depth: u32,
        flexible: &[Head],
        bound: &[Variable],
        patterns: bool,
    ) -> Term {
        if let TypeKind::Function(domain, range) = ty.kind() {
            let variable = Variable::fresh(Symbol::new("x"), domain);
            let inner = [bound, std::slice::from_ref(&variable)].concat();
            let body = self.term(range, depth, flexible, &inner, patterns);
            return Term::bind(&[variable], &body);
        }
        let local = bound.iter().cloned().map(Head::Free);
        let mut choices: Vec<Head> = self.heads.iter().cloned().chain(local).collect();
        let usable = |head: &&Head| !patterns || head.ty().arity() <= bound.len();
        choices.extend(flexible.iter().filter(usable).cloned());
        choices.retain(|head| depth > 0 || head.ty().arity() == 0);
        let head = choices.swap_remove(self.rng.usize(..choices.len()));
        let parameters = head.ty().parameters();
        if patterns && flexible.contains(&head) {
            let mut variables = bound.to_vec();
            self.rng.shuffle(&mut variables);
            return Term::app(head, variables[..parameters.len()].iter().map(Term::free));
        }
        let arguments: Vec<Term> = parameters
            .iter()
            .map(|&ty| self.term(ty, depth - 1, flexible, bound, patterns))
            .collect();
        Term::app(head, arguments)
    }

    /// Four slots, of which two are functions, and a value for each.
    pub fn slots(&mut self) -> (Vec<Head>, Vec<Term>) {
        let types = [I, I, operator(1), operator(2)];
        let slot = |(index, ty)| (Head::Slot(index, ty), self.ground(ty, 2));
        (0..).zip(types).map(slot).unzip()
    }
}

/// A new unknown for each slot.
pub fn unknowns_for(slots: &[Head]) -> Vec<Term> {
    let unknown = |slot: &Head| Term::var(&Variable::fresh("X", slot.ty()));
    slots.iter().map(unknown).collect()
}
