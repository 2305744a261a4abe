//! Records the inferences of a proof while the checker replays it.

use crate::terms::Table;
use zfcheck::kernel::{Rule, Term, Terms, Theorem, Type};
use zfcheck::{Rejection, Store, limits};

/// An inference, by its place in a [`Derivation`]. Premises come before what follows from them.
pub type Id = usize;

/// What is proved while an assumption or some variables are in the context.
pub struct Scope {
    /// The inferences made directly in it, in order. An assumption comes first.
    pub members: Vec<Id>,
    /// The one that it is closed on.
    pub body: Id,
}

/// A rule of the kernel, with its premises.
pub enum Inference {
    Cite(usize),
    Assume,
    ImpliesIntro(Scope),
    ImpliesElim(Id, Id),
    /// Binds the variables from this level on.
    AllIntro(u32, Vec<Type>, Scope),
    AllElim(Id, Vec<Term>),
    Reflexive,
    Symmetric(Id),
    Transitive(Id, Id),
    Combination(Id, Id),
    /// Binds the variable of this level. The byte code abstracts one at a time.
    Abstraction(u32, Scope),
    Conversion(Id, Id),
}

impl Inference {
    fn premises(&self) -> [Option<Id>; 2] {
        use Inference::*;
        match *self {
            Cite(_) | Assume | Reflexive => [None, None],
            ImpliesIntro(ref scope) | AllIntro(_, _, ref scope) | Abstraction(_, ref scope) => {
                [Some(scope.body), None]
            }
            AllElim(only, _) | Symmetric(only) => [Some(only), None],
            ImpliesElim(a, b) | Transitive(a, b) | Combination(a, b) | Conversion(a, b) => {
                [Some(a), Some(b)]
            }
        }
    }
}

/// All that the kernel did for one theorem.
#[derive(Default)]
pub struct Derivation {
    /// Each inference, with its conclusion.
    pub inferences: Vec<(Inference, Term)>,
    /// The inferences on the kernel's stack. In the end, those outside all scopes.
    pub stack: Vec<Id>,
    /// The term that the kernel expected and the one that it found, if that made it stop.
    pub misfit: Option<[Term; 2]>,
}

impl Derivation {
    /// Replays a theorem's proof, as far as it holds, and copies its terms into `table`.
    pub fn record(
        store: &Store,
        theorem: usize,
        table: &mut Table,
    ) -> (Derivation, Option<Rejection>) {
        let (mut derivation, mut work) = (Derivation::default(), limits::work(store.bytes));
        let mut observer = |terms: &Terms, rule: Rule, result, conclusion| {
            table.copy(terms, conclusion);
            match rule {
                Rule::AllIntro(_, operands, _) | Rule::AllElim(_, operands) => {
                    operands.iter().for_each(|&term| table.copy(terms, term));
                }
                Rule::Misfit(expected) => table.copy(terms, expected),
                _ => {}
            }
            derivation.observe(rule, result, conclusion);
        };
        let fault = store.replay(theorem, &mut work, Some(&mut observer)).err();
        (derivation, fault)
    }

    fn observe(&mut self, rule: Rule, result: Theorem, conclusion: Term) {
        let id = |theorem: Theorem| self.stack[theorem.0 as usize];
        // Closing a scope pops its inferences, so the result takes the place of the first.
        let scope = |body| Scope {
            members: self.stack[result.0 as usize..].to_vec(),
            body: id(body),
        };
        let inference = match rule {
            Rule::Cite(number) => Inference::Cite(number),
            Rule::Assume => Inference::Assume,
            Rule::ImpliesIntro(_, body) => Inference::ImpliesIntro(scope(body)),
            Rule::ImpliesElim(a, b) => Inference::ImpliesElim(id(a), id(b)),
            Rule::AllIntro(level, types, body) => {
                Inference::AllIntro(level, types.to_vec(), scope(body))
            }
            Rule::AllElim(all, values) => Inference::AllElim(id(all), values.to_vec()),
            Rule::Reflexive(_) => Inference::Reflexive,
            Rule::Symmetric(equation) => Inference::Symmetric(id(equation)),
            Rule::Transitive(a, b) => Inference::Transitive(id(a), id(b)),
            Rule::Combination(a, b) => Inference::Combination(id(a), id(b)),
            Rule::Abstraction(level, _, body) => Inference::Abstraction(level, scope(body)),
            Rule::Conversion(a, b) => Inference::Conversion(id(a), id(b)),
            Rule::Misfit(expected) => return self.misfit = Some([expected, conclusion]),
        };
        self.stack.truncate(result.0 as usize);
        self.stack.push(self.inferences.len());
        self.inferences.push((inference, conclusion));
    }

    /// How often the proof of `root` uses each inference.
    pub fn uses(&self, root: Id) -> Vec<u32> {
        let mut uses = vec![0; self.inferences.len()];
        uses[root] = 1;
        for id in (0..=root).rev() {
            if uses[id] > 0 {
                let premises = self.inferences[id].0.premises();
                premises.into_iter().flatten().for_each(|id| uses[id] += 1);
            }
        }
        uses
    }
}
