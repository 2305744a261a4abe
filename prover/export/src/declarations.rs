//! Writes a store's declarations in order.

use crate::derivation::Derivation;
use crate::framework::{Scheme, prelude};
use crate::print::{File, Token};
use crate::terms::{Free, Table};
use crate::{Target, names, proofs, with_checker_stack};
use std::io::{self, Write};
use zfcheck::kernel::Term;
use zfcheck::{Kind, Rejection, Store};

/// The symbols that a name for a shared term must save in a proof. Below this, to unfold the name
/// costs a peer more than to read the term again.
const SAVING_IN_PROOFS: usize = 16;

/// The same in a statement, which people read, and which every citation would unfold.
const SAVING_IN_STATEMENTS: usize = 100;

/// Writes a store in the language of `target`, and returns the faults of its proofs.
///
/// A store that is not [verified](crate::Source::verified) may have some. Then the file hands the
/// peer what the kernel refused, and the theorem has no proof, so no peer accepts the file.
pub fn export(store: &Store, target: Target, out: &mut dyn Write) -> io::Result<Vec<Rejection>> {
    let (mut file, mut faults) = (File::new(store, target), Vec::new());
    let title = format!("The zfcert store with the root {}", store.root);
    file.text = target.comment(&title).trim_start().to_owned() + prelude(target);
    with_checker_stack(|| {
        for theory in &store.theories {
            file.text += &target.comment(&format!("Theory {}", theory.name));
            for number in theory.sources[0].clone() {
                faults.extend(file.declaration(number));
                out.write_all(std::mem::take(&mut file.text).as_bytes())?;
            }
        }
        out.write_all(file.text.as_bytes()).map(|()| faults)
    })
}

impl File<'_> {
    /// The text of tokens, all of whose terms are parts of one of the store's own.
    fn stated(&mut self, whole: Term, tokens: &[Token]) -> String {
        let mut table = Table::default();
        table.copy(&self.store.terms, whole);
        self.render(&mut table, tokens, SAVING_IN_STATEMENTS)
    }

    fn declaration(&mut self, number: usize) -> Option<Rejection> {
        let (store, target) = (self.store, self.target);
        let meaning = store.meanings[number];
        if let Some(constant) = meaning.constant {
            self.constant(number, constant, meaning.fact);
        }
        let (name, fact) = (names::fact(store, number), meaning.fact?);
        let statement = self.stated(fact, &[Token::Judgement(fact)]);
        let (proof, fault) = match (store.declarations[number].kind, meaning.constant) {
            (Kind::Theorem, _) => self.proof(number, fact, &statement),
            (_, Some(_)) => (self.on_body(Scheme::Unseal, fact)?, None),
            (_, None) => {
                self.text += &target.axiom(&name, &statement);
                return None;
            }
        };
        self.text += &target.theorem(&name, &statement, &proof);
        fault
    }

    fn constant(&mut self, number: usize, constant: Term, equation: Option<Term>) {
        let (name, terms) = (names::constant(self.store, number), &self.store.terms);
        let ty = self.stated(constant, &[Token::Type(terms[constant].ty)]);
        let text = match equation.and_then(|equation| self.on_body(Scheme::Seal, equation)) {
            Some(body) => self.target.definition(&name, &ty, &body),
            None => self.target.constant(&name, &ty),
        };
        self.text += &text;
    }

    /// A scheme applied to the right side of a definition's equation.
    fn on_body(&mut self, scheme: Scheme, equation: Term) -> Option<String> {
        let (_, body) = self.store.terms.as_equals(equation)?;
        let instance = Token::Instance(scheme, self.store.terms[body].ty);
        Some(self.stated(body, &[instance, Token::Argument(body)]))
    }

    fn proof(&mut self, number: usize, fact: Term, statement: &str) -> (String, Option<Rejection>) {
        let (store, target, mut table) = (self.store, self.target, Table::default());
        let (derivation, fault) = Derivation::record(store, number, &mut table);
        let mut last_inference = |file: &mut Self| {
            let root = derivation.inferences.len() - 1;
            let tokens = proofs::translate(store, target, &table, &derivation, root);
            file.render(&mut table, &tokens, SAVING_IN_PROOFS)
        };
        let Some(fault) = fault else {
            return (last_inference(self), None);
        };
        let name = names::constant(store, number) + "'refused";
        let last = derivation.inferences.last().map(|&(_, proved)| proved);
        match derivation.misfit {
            Some([expected, found]) if expected == fact && Some(found) == last => {
                let proof = last_inference(self);
                self.text += &target.theorem(&name, statement, &proof);
            }
            Some(sides) => self.misfit(&name, &mut table, sides),
            None => {}
        }
        let step = fault.step.unwrap_or_default();
        (format!("zfcheck_refuses_step_{step}"), Some(fault))
    }

    /// Claims that two terms are the same, as a wrong inference did, for the peer to judge.
    fn misfit(&mut self, name: &str, table: &mut Table, [expected, found]: [Term; 2]) {
        let text = |text: &str| Token::Text(text.to_owned());
        let mut variables = [&table.free(expected)[..], table.free(found)].concat();
        variables.sort_by_key(|&(variable, _)| variable);
        variables.dedup();
        let (lambda, ty, mut tokens) = (self.target.lambda(), table.ty(expected), Vec::new());
        for (variable, ty) in variables {
            if let Free::Context(level) = variable {
                let binder = text(&format!("{lambda}v{level} : "));
                tokens.extend([binder, Token::Type(ty), text(" => ")]);
            }
        }
        let [expected, found] = [expected, found].map(|side| move || Token::Argument(side));
        let [symmetric, reflexive] = [Scheme::Symmetric, Scheme::Reflexive];
        tokens.extend([Token::Instance(symmetric, ty), expected(), found()]);
        tokens.extend([
            text(" ("),
            Token::Instance(reflexive, ty),
            found(),
            text(")"),
        ]);
        let claim = self.render(table, &tokens, SAVING_IN_PROOFS);
        self.text += &self.target.abbreviation(name, &claim);
    }
}
