//! A store's terms as the prover's own, so that its printer can show them.
//!
//! A constant that is not the library's gets a theory that no source can name. So no notation
//! applies to it, and no declaration above it equals one of the library's, whatever it is called.

use crate::library::{Known, Library};
use rustc_hash::FxHashMap;
use zfcheck::kernel::{self, FORMULA, Node, SET};
use zfcheck::{Kind, Lines, Store};
use zfprove_certificate::source_name;
use zfprove_core::{Constant, Declaration, Head, Symbol, Term, Type, meta};
use zfprove_syntax::symbols::is_identifier;

/// A statement whose printed form is longer than this is not put into notation.
const LONGEST: usize = 50_000;

/// What the site knows of one declaration.
pub struct Entry<'a> {
    /// Its name within its theory, as a source would spell it.
    pub name: String,
    /// The constant that it introduces.
    pub constant: Option<Constant>,
    /// Its body or statement, unless it has none or that is too long.
    pub term: Option<Term>,
    /// The library's declaration, if this is the very same.
    pub known: Option<&'a Known>,
}

/// All the declarations of a store.
pub struct Reading<'a> {
    store: &'a Store<'a>,
    pub entries: Vec<Entry<'a>>,
    /// The number of each constant's declaration.
    pub numbers: FxHashMap<Constant, usize>,
}

/// Escapes are undone only for identifiers, so that a store cannot put control characters or
/// symbols in a page.
fn readable(stored: &str) -> String {
    let is_plain = |name: &String| name.split('.').all(is_identifier);
    (source_name(stored).filter(is_plain)).unwrap_or_else(|| stored.to_owned())
}

fn deeply<T>(work: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 16 << 20, work)
}

/// How many sets, functions and formulas are bound around a term.
type Binders = [usize; 3];

fn next_name(ty: Type, binders: &mut Binders) -> Symbol {
    let (class, letters) = match ty.result() {
        _ if ty == Type::I => (0, "xyzuvwabcde"),
        result if result == Type::I => (1, "fghk"),
        _ => (2, "PQRST"),
    };
    let (round, place) = (
        binders[class] / letters.len(),
        binders[class] % letters.len(),
    );
    binders[class] += 1;
    match round {
        0 => Symbol::new(&letters[place..=place]),
        _ => Symbol::new(&format!("{}{round}", &letters[place..=place])),
    }
}

impl<'a> Reading<'a> {
    pub fn new(store: &'a Store<'a>, lines: &Lines, library: &'a Library) -> Reading<'a> {
        let mut reading = Reading {
            store,
            entries: Vec::new(),
            numbers: FxHashMap::default(),
        };
        for (&number, line) in lines {
            let entry = reading.entry(number, line.len() <= LONGEST, library);
            (reading.numbers).extend(entry.constant.map(|constant| (constant, number)));
            reading.entries.push(entry);
        }
        reading
    }

    fn entry(&self, number: usize, is_short: bool, library: &'a Library) -> Entry<'a> {
        let (store, terms) = (self.store, &self.store.terms);
        let (kind, meaning) = (store.declarations[number].kind, store.meanings[number]);
        let content = match kind {
            Kind::Definition => meaning.fact.and_then(|fact| Some(terms.as_equals(fact)?.1)),
            _ => meaning.fact,
        };
        let term = (content.filter(|_| is_short)).map(|term| self.term(term, Binders::default()));
        let ty = meaning.constant.map(|constant| self.ty(terms[constant].ty));
        let is_same = |known: &&Known| match (&known.declaration, kind) {
            (Declaration::Constant(constant), Kind::Constant) => ty == Some(constant.ty()),
            (Declaration::Definition(_, own), Kind::Definition)
            | (Declaration::Axiom(_, own), Kind::Axiom)
            | (Declaration::Theorem(_, own), Kind::Theorem) => term.as_ref() == Some(own),
            _ => false,
        };
        let known = library
            .known
            .get(&(store.name(number), kind.is_fact()))
            .filter(is_same);
        let name = readable(store.declarations[number].name);
        let constant = ty.map(|ty| match known.map(|known| known.declaration.name()) {
            Some(own) => Constant::new(own.theory, own.name, ty),
            None => Constant::new(&*format!("#{number}"), &*name, ty),
        });
        // The library's own term has the names that its author gave to the variables.
        let term = known.map_or(term, |known| known.declaration.term().cloned());
        Entry {
            name,
            constant,
            term,
            known,
        }
    }

    fn ty(&self, ty: kernel::Type) -> Type {
        match self.store.terms[ty].node {
            Node::Function(from, to) => deeply(|| Type::function(self.ty(from), self.ty(to))),
            Node::Base(SET) => Type::I,
            Node::Base(FORMULA) => Type::O,
            _ => Type::PROP,
        }
    }

    fn term(&self, mut term: kernel::Term, mut binders: Binders) -> Term {
        let (terms, mut arguments) = (&self.store.terms, Vec::new());
        while let Some((function, argument)) = terms.as_apply(term) {
            arguments.push(deeply(|| self.term(argument, binders)));
            term = function;
        }
        let head = match terms[term].node {
            Node::Lambda(ty, body) => {
                let (ty, name) = (self.ty(ty), next_name(self.ty(ty), &mut binders));
                return Term::lambda(name, ty, deeply(|| self.term(body, binders)));
            }
            Node::Constant(number, _) => Head::Const(
                self.entries[number as usize]
                    .constant
                    .expect("it is a constant"),
            ),
            Node::Bound(index, ty) => Head::Bound(index, self.ty(ty)),
            Node::Implies => Head::Const(*meta::IMPLIES),
            Node::All(ty) => Head::Const(meta::forall_constant(self.ty(ty))),
            Node::Equals(ty) => Head::Const(meta::equiv_constant(self.ty(ty))),
            other => unreachable!("a statement has no {other:?}"),
        };
        Term::app(head, arguments.into_iter().rev())
    }
}
