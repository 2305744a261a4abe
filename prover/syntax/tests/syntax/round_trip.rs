//! Random terms are read back from their printed form.

use crate::support::{extended, reads_back};
use zfprove_core::{Constant, Head, Symbol, Term, Type, TypeKind, Variable, fol, meta};
use zfprove_syntax::Signature;

struct Generator {
    random: fastrand::Rng,
    signature: Signature,
    heads: Vec<Head>,
    binders: Vec<Type>,
}

impl Generator {
    fn term(&mut self, ty: Type, depth: usize) -> Term {
        if let TypeKind::Function(domain, range) = ty.kind() {
            let names = ["x", "y", "a", "Pow", "O", "_"];
            let name = Symbol::new(names[self.random.usize(..names.len())]);
            self.binders.push(domain);
            let body = self.term(range, depth);
            self.binders.pop();
            return Term::lambda(name, domain, body);
        }
        let bound = (0..)
            .zip(self.binders.iter().rev())
            .map(|(index, &ty)| Head::Bound(index, ty));
        let leaf = depth == 0 || self.random.u8(..5) == 0;
        let fits = |head: &Head| head.ty().result() == ty && (head.ty().arity() == 0) == leaf;
        let heads: Vec<Head> = self
            .heads
            .iter()
            .cloned()
            .chain(bound)
            .filter(fits)
            .collect();
        let head = self.random.choice(heads).unwrap();
        let arguments: Vec<Term> = head
            .ty()
            .parameters()
            .iter()
            .map(|&ty| self.term(ty, depth - 1))
            .collect();
        match &head {
            Head::Const(constant) if let Some(body) = self.signature.abbreviation(*constant) => {
                body.apply(&arguments)
            }
            _ => Term::app(head, arguments),
        }
    }
}

#[test]
fn printed_terms_are_read_back() {
    let signature = extended(
        r#"consts step :: "[i,i,i] ⇒ o" ("_ ⊢ _ ⇓ _" [51,51,51] 50)  card :: "i ⇒ i" ("|_|")
             While :: "[i,i] ⇒ i" ("WHILE _ DO _" [0,62] 62)  loose :: "i ⇒ i" ("$_")
             minus :: "i ⇒ i" ("-_" [80] 80)  assign :: "[i,i] ⇒ i" (infix "←" 62)  a :: i"#,
    );
    let (set, predicate) = (Type::I, Type::function(Type::I, Type::O));
    let types = [
        ("x", set),
        ("a", set),
        ("f", Type::curried(&[set, set], set)),
        ("P", predicate),
        ("Q", Type::O),
        ("W", Type::PROP),
    ];
    let fixed = types.map(|(name, ty)| Variable::fresh(name, ty));
    let qualified = signature
        .names()
        .into_iter()
        .filter(|name| name.contains('.'));
    let mut constants: Vec<Constant> = qualified
        .filter_map(|name| signature.constant(name))
        .collect();
    constants.extend([
        *fol::TRUEPROP,
        *fol::TRUEPROP,
        *meta::IMPLIES,
        meta::forall_constant(set),
    ]);
    constants.extend([set, Type::PROP].map(meta::equiv_constant));
    let heads = constants
        .into_iter()
        .map(Head::Const)
        .chain(fixed.iter().cloned().map(Head::Free))
        .collect();
    let mut generator = Generator {
        random: fastrand::Rng::with_seed(2),
        signature,
        heads,
        binders: Vec::new(),
    };
    for round in 0..20_000 {
        let term = generator.term(
            [Type::PROP, Type::O, set, predicate][round % 4],
            1 + round % 5,
        );
        reads_back(&generator.signature, &term, &fixed);
    }
}
