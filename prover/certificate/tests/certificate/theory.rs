//! A small theory to prove things in.

use zfprove_certificate::{EncodedProof, Environment, Pack, link, manifest};
use zfprove_core::{Constant, Declaration, Proof, QualifiedName, Symbol, Term, Type};

/// Declarations, and the proofs of the theorems among them.
pub struct Theory {
    name: Symbol,
    pub declarations: Vec<Declaration>,
    proofs: Vec<Option<EncodedProof>>,
}

impl Theory {
    pub fn new(name: &str) -> Theory {
        Theory {
            name: Symbol::new(name),
            declarations: Vec::new(),
            proofs: Vec::new(),
        }
    }

    pub fn declare(&mut self, declaration: Declaration, proof: Option<EncodedProof>) {
        self.declarations.push(declaration);
        self.proofs.push(proof);
    }

    pub fn constant(&mut self, name: &str, parameters: &[Type], result: Type) -> Constant {
        let constant = Constant::new(self.name, name, Type::curried(parameters, result));
        self.declare(Declaration::Constant(constant), None);
        constant
    }

    fn next_name(&self) -> QualifiedName {
        QualifiedName::new(self.name, &*format!("fact{}", self.declarations.len()))
    }

    pub fn axiom(&mut self, statement: Term) -> Proof {
        let name = self.next_name();
        self.declare(Declaration::Axiom(name, statement), None);
        Proof::theorem(name)
    }

    pub fn theorem(&mut self, statement: &Term, proof: &Proof) -> EncodedProof {
        let encoded = Environment::of(&self.declarations).encode(statement, proof);
        let encoded = encoded.unwrap_or_else(|error| panic!("{error}"));
        self.declare(
            Declaration::Theorem(self.next_name(), statement.clone()),
            Some(encoded.clone()),
        );
        encoded
    }

    pub fn pack(&self, parents: &[&Pack]) -> Pack {
        let names: Vec<Symbol> = parents.iter().map(|pack| pack.theory()).collect();
        let interfaces: Vec<_> = parents.iter().map(|pack| pack.interface()).collect();
        let entries = self
            .declarations
            .iter()
            .zip(self.proofs.iter().map(Option::as_ref));
        link(self.name, &names, &interfaces, entries).unwrap()
    }

    /// The checker's options for a store with this theory's axioms.
    pub fn options(&self) -> zfcheck::Options {
        let axioms = self
            .declarations
            .iter()
            .filter(|it| matches!(it, Declaration::Axiom(..)));
        let allowed_axioms = axioms.map(|axiom| axiom.name().to_string()).collect();
        zfcheck::Options {
            jobs: Some(1),
            allowed_axioms,
            ..Default::default()
        }
    }

    /// The checker's first complaint about the theory.
    pub fn verify(&self) -> Result<(), String> {
        let pack = self.pack(&[]);
        let manifest = manifest(&[&pack]);
        let verdict = zfcheck::verify(&manifest, &[pack.bytes()], &self.options());
        verdict.map(drop).map_err(|faults| faults[0].to_string())
    }
}
