//! Writes terms. What they need first, instances and names for shared terms, goes into the file.
//!
//! A shared term is defined as a function of its free variables, since Dedukti has no `let`.
//! The context's variables are `v0`, `v1`, …, and bound ones `x0`, `x1`, …, from the outermost.

use crate::framework::{Part, Scheme};
use crate::terms::{Free, Table};
use crate::{Target, deeply, names};
use rustc_hash::{FxHashMap, FxHashSet};
use zfcheck::Store;
use zfcheck::kernel::{FORMULA, Node, SET, Term, Type};

/// A part of a declaration.
pub enum Token {
    Text(String),
    Type(Type),
    /// A space, and a term in brackets if it needs them.
    Argument(Term),
    /// The type of the proofs of a term.
    Judgement(Term),
    Instance(Scheme, Type),
}

/// The file being written.
pub struct File<'a> {
    pub store: &'a Store<'a>,
    pub target: Target,
    /// Whole declarations that have not been handed on yet.
    pub text: String,
    instances: FxHashSet<String>,
    abbreviations: usize,
}

impl<'a> File<'a> {
    pub fn new(store: &'a Store<'a>, target: Target) -> File<'a> {
        File {
            store,
            target,
            text: String::new(),
            instances: FxHashSet::default(),
            abbreviations: 0,
        }
    }

    /// The text of some tokens. A term that is used twice gets a name if that saves `least` symbols.
    pub fn render(&mut self, table: &mut Table, tokens: &[Token], least: usize) -> String {
        for token in tokens {
            if let Token::Argument(term) | Token::Judgement(term) = *token {
                table.count(term);
            }
        }
        let mut printer = Printer {
            file: self,
            table,
            least,
            sizes: FxHashMap::default(),
            names: FxHashMap::default(),
            out: String::new(),
        };
        tokens.iter().for_each(|token| printer.token(token));
        printer.out
    }
}

struct Printer<'p, 'a> {
    file: &'p mut File<'a>,
    table: &'p Table,
    least: usize,
    /// The symbols that each term takes where it is used.
    sizes: FxHashMap<Term, usize>,
    names: FxHashMap<Term, String>,
    out: String,
}

/// The name of a variable, beneath `depth` abstractions.
fn variable(variable: Free, depth: u32) -> String {
    match variable {
        Free::Context(level) => format!("v{level}"),
        Free::Loose(index) => format!("x{}", depth - 1 - index),
    }
}

impl Printer<'_, '_> {
    fn token(&mut self, token: &Token) {
        if let Token::Argument(term) | Token::Judgement(term) = *token {
            self.measure(term);
        }
        match *token {
            Token::Text(ref text) => self.out += text,
            Token::Type(ty) => self.out += &self.ty(ty),
            Token::Argument(term) => self.argument(term, 0),
            Token::Judgement(term) => self.premise(term, 0),
            Token::Instance(scheme, ty) => {
                let name = self.instance(scheme, ty);
                self.out += &name;
            }
        }
    }

    /// A type in brackets, or else, as a `code`, in prefix form with a letter for each symbol.
    fn write_type(&self, ty: Type, code: bool, out: &mut String) {
        match self.table.node(ty) {
            Node::Function(from, to) => deeply(|| {
                *out += if code { "F" } else { "(" };
                self.write_type(from, code, out);
                *out += if code { "" } else { " -> " };
                self.write_type(to, code, out);
                *out += if code { "" } else { ")" };
            }),
            Node::Base(SET) => *out += "i",
            Node::Base(FORMULA) => *out += "o",
            _ if code => *out += "p",
            _ => *out += self.file.target.choose("prop", "Prop"),
        }
    }

    fn spell(&self, ty: Type, code: bool) -> String {
        let mut text = String::new();
        self.write_type(ty, code, &mut text);
        text
    }

    fn ty(&self, ty: Type) -> String {
        self.spell(ty, false)
    }

    /// The name of an instance, which is declared now if it is new.
    fn instance(&mut self, scheme: Scheme, ty: Type) -> String {
        let name = format!("{}_{}", scheme.name(), self.spell(ty, true));
        if self.file.instances.contains(&name) {
            return name;
        }
        let types = match self.table.node(ty) {
            Node::Function(from, to) => [ty, from, to],
            _ => [ty; 3],
        };
        for &(needed, part) in scheme.needs() {
            self.instance(needed, types[part as usize]);
        }
        let mut text = scheme.template(self.file.target).to_owned();
        for (part, letter) in [(Part::T, 'T'), (Part::A, 'A'), (Part::B, 'B')] {
            let ty = types[part as usize];
            text = text.replace(&format!("${letter}"), &self.ty(ty));
            text = text.replace(&format!("#{letter}"), &self.spell(ty, true));
        }
        self.file.text += &(text + "\n");
        self.file.instances.insert(name.clone());
        name
    }

    /// Names the parts of a term that deserve it, and gives the symbols that it then takes.
    fn measure(&mut self, term: Term) -> usize {
        if let Some(&size) = self.sizes.get(&term) {
            return size;
        }
        let parts = self.table.parts(term).into_iter();
        let mut size = 1 + deeply(|| parts.map(|part| self.measure(part)).sum::<usize>());
        let named = 1 + self.table.free(term).len();
        if self.table.is_shared(term) && size >= named + self.least {
            self.define(term);
            size = named;
        }
        self.sizes.insert(term, size);
        size
    }

    fn define(&mut self, term: Term) {
        let (interrupted, free) = (std::mem::take(&mut self.out), self.table.free(term));
        let depth = match free.last() {
            Some(&(Free::Loose(index), _)) => index + 1,
            _ => 0,
        };
        for &(parameter, ty) in free.iter() {
            self.lambda(&variable(parameter, depth), ty);
        }
        self.term(term, depth);
        let body = std::mem::replace(&mut self.out, interrupted);
        self.file.abbreviations += 1;
        let name = format!("s{}", self.file.abbreviations);
        self.file.text += &self.file.target.abbreviation(&name, &body);
        self.names.insert(term, name);
    }

    fn lambda(&mut self, variable: &str, ty: Type) {
        let (lambda, ty) = (self.file.target.lambda(), self.ty(ty));
        self.out += &format!("{lambda}{variable} : {ty} => ");
    }

    fn term(&mut self, term: Term, depth: u32) {
        if let Some(name) = self.names.get(&term) {
            self.out += name;
            for &(parameter, _) in self.table.free(term).iter() {
                self.out += " ";
                self.out += &variable(parameter, depth);
            }
            return;
        }
        if self.file.target == Target::Coq && self.is_product(term) {
            return self.judgement(term, depth);
        }
        let (head, arguments) = self.table.spine(term);
        let name = match self.table.node(head) {
            Node::Lambda(ty, body) => {
                self.lambda(&format!("x{depth}"), ty);
                return deeply(|| self.term(body, depth + 1));
            }
            Node::Constant(number, _) => names::constant(self.file.store, number as usize),
            Node::Variable(level, _) => variable(Free::Context(level), depth),
            Node::Bound(index, _) => variable(Free::Loose(index), depth),
            Node::Implies => "imp".to_owned(),
            Node::All(ty) => self.instance(Scheme::All, ty),
            Node::Equals(ty) => self.instance(Scheme::Equals, ty),
            _ => "_".to_owned(),
        };
        self.out += &name;
        deeply(|| {
            arguments
                .iter()
                .for_each(|&term| self.argument(term, depth))
        });
    }

    fn argument(&mut self, term: Term, depth: u32) {
        let is_compound = matches!(self.table.node(term), Node::Apply(..) | Node::Lambda(..));
        self.out += if is_compound { " (" } else { " " };
        self.term(term, depth);
        self.out += if is_compound { ")" } else { "" };
    }

    /// Whether a term is `A ==> B` or `!!x. B`, and is written out.
    fn is_product(&self, term: Term) -> bool {
        let (head, arguments) = self.table.spine(term);
        let is_open = |term| !self.names.contains_key(&term);
        is_open(term)
            && match (self.table.node(head), &arguments[..]) {
                (Node::Implies, [_, _]) => true,
                (Node::All(_), &[body]) => {
                    is_open(body) && matches!(self.table.node(body), Node::Lambda(..))
                }
                _ => false,
            }
    }

    /// A judgement as a type, where it may stand before an arrow.
    fn premise(&mut self, term: Term, depth: u32) {
        let is_product = self.is_product(term);
        self.out += if is_product { "(" } else { "" };
        deeply(|| self.judgement(term, depth));
        self.out += if is_product { ")" } else { "" };
    }

    /// A judgement as a type. Its products are written out, to spare the peer the rewriting.
    fn judgement(&mut self, mut term: Term, mut depth: u32) {
        while self.is_product(term) {
            let arguments = self.table.spine(term).1;
            if let [premise, rest] = arguments[..] {
                self.premise(premise, depth);
                self.out += " -> ";
                term = rest;
            } else if let Node::Lambda(ty, body) = self.table.node(arguments[0]) {
                self.out += &self.file.target.product(&format!("x{depth}"), &self.ty(ty));
                (term, depth) = (body, depth + 1);
            }
        }
        match self.file.target {
            Target::Dedukti => {
                self.out += "Prf";
                self.argument(term, depth);
            }
            Target::Coq => self.term(term, depth),
        }
    }
}
