//! The delimiters of a signature, each with the rules that it can start.

use super::Target;
use super::builtin::{self, Continuation, Known, Opening};
use super::notation::Notation;
use crate::ast::NotationMode;
use rustc_hash::FxHashMap;
use std::sync::Arc;
use zfprove_core::Constant;

/// A built-in form, or a notation that a theory declares.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rule<Form> {
    Builtin(Form),
    Declared(Arc<Notation>),
}

impl<Form> Rule<Form> {
    fn resembles(&self, notation: &Notation) -> bool {
        matches!(self, Rule::Declared(declared) if declared.resembles(notation))
    }
}

impl Rule<Continuation> {
    /// The least priority of the term on the left, and the priority of the whole.
    pub fn priorities(&self) -> (u32, u32) {
        match self {
            Rule::Builtin(form) => form.priorities(),
            Rule::Declared(notation) => (notation.left().unwrap_or(0), notation.priority),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Delimiter {
    pub text: &'static str,
    /// The rules that start with it, in the order of their declaration.
    pub openings: Vec<Rule<Opening>>,
    /// The rules that start with a term and then it.
    pub continuations: Vec<Rule<Continuation>>,
    /// How many places in rules hold it. With none left, a word is a name again.
    uses: usize,
}

#[derive(Clone, Debug)]
pub struct Grammar {
    /// By their first character, the longest first.
    delimiters: FxHashMap<char, Vec<Delimiter>>,
    printed: FxHashMap<Target, Vec<Arc<Notation>>>,
    constants: FxHashMap<Known, Constant>,
    roles: FxHashMap<Constant, Known>,
}

impl Default for Grammar {
    fn default() -> Grammar {
        let mut grammar = Grammar {
            delimiters: FxHashMap::default(),
            printed: FxHashMap::default(),
            constants: FxHashMap::default(),
            roles: FxHashMap::default(),
        };
        for &(form, spellings) in builtin::OPENINGS {
            grammar.add_opening(form, spellings);
        }
        for &(form, spellings) in builtin::CONTINUATIONS {
            for text in spellings {
                grammar.hold(text).continuations.push(Rule::Builtin(form));
            }
        }
        for text in builtin::PUNCTUATION {
            grammar.hold(text);
        }
        grammar
    }
}

impl Grammar {
    /// The longest delimiter that opens `text`.
    pub fn longest(&self, text: &str) -> Option<&Delimiter> {
        let candidates = self.delimiters.get(&text.chars().next()?)?;
        candidates
            .iter()
            .find(|delimiter| delimiter.uses > 0 && text.starts_with(delimiter.text))
    }

    pub fn delimiter(&self, text: &str) -> Option<&Delimiter> {
        self.longest(text)
            .filter(|delimiter| delimiter.text == text)
    }

    pub fn constant(&self, known: Known) -> Option<Constant> {
        self.constants.get(&known).copied()
    }

    pub fn role(&self, constant: Constant) -> Option<Known> {
        self.roles.get(&constant).copied()
    }

    pub fn printed(&self, target: Target) -> Option<&Notation> {
        self.printed.get(&target)?.first().map(Arc::as_ref)
    }

    fn entry(&mut self, text: &'static str) -> &mut Delimiter {
        let candidates = self
            .delimiters
            .entry(text.chars().next().unwrap_or(' '))
            .or_default();
        let index = candidates
            .iter()
            .position(|other| other.text == text)
            .unwrap_or_else(|| {
                let index = candidates.partition_point(|other| other.text.len() > text.len());
                candidates.insert(
                    index,
                    Delimiter {
                        text,
                        ..Delimiter::default()
                    },
                );
                index
            });
        &mut candidates[index]
    }

    fn hold(&mut self, text: &'static str) -> &mut Delimiter {
        let delimiter = self.entry(text);
        delimiter.uses += 1;
        delimiter
    }

    fn add_opening(&mut self, form: Opening, spellings: &[&'static str]) {
        for text in spellings {
            self.hold(text).openings.push(Rule::Builtin(form));
        }
    }

    /// Turns on the forms of a constant that has just been declared.
    pub fn learn(&mut self, known: Known, constant: Constant) {
        self.roles.insert(constant, known);
        if self.constants.insert(known, constant).is_some() {
            return;
        }
        if let Some((spellings, _)) = known.binder() {
            self.add_opening(Opening::Bounded(known), spellings);
        } else if known == Known::Let {
            self.add_opening(Opening::Let, &["let"]);
            self.hold("in");
        }
    }

    /// Whether a notation like this one is read.
    fn reads(&self, notation: &Notation) -> bool {
        let first = notation
            .delimiters()
            .next()
            .and_then(|text| self.delimiter(text));
        first.is_some_and(|first| {
            first.openings.iter().any(|rule| rule.resembles(notation))
                || first
                    .continuations
                    .iter()
                    .any(|rule| rule.resembles(notation))
        })
    }

    pub fn has(&self, notation: &Notation) -> bool {
        let mut printed = self.printed.get(&notation.target).into_iter().flatten();
        self.reads(notation) || printed.any(|other| other.resembles(notation))
    }

    /// Adds a notation. It replaces one of the same target with the same delimiters.
    pub fn add(&mut self, notation: Notation, mode: NotationMode) {
        let notation = Arc::new(notation);
        if mode != NotationMode::Output {
            self.remove(&notation, NotationMode::Input);
            for text in notation.delimiters() {
                self.hold(text);
            }
            if let Some(text) = notation.delimiters().next() {
                match notation.left() {
                    Some(_) => self
                        .entry(text)
                        .continuations
                        .push(Rule::Declared(notation.clone())),
                    None => self
                        .entry(text)
                        .openings
                        .push(Rule::Declared(notation.clone())),
                }
            }
        }
        let printed = self.printed.entry(notation.target).or_default();
        match printed.iter_mut().find(|other| other.resembles(&notation)) {
            Some(other) => *other = notation,
            None if mode == NotationMode::Input => {}
            None if mode == NotationMode::Output => printed.insert(0, notation),
            None => printed.push(notation),
        }
    }

    pub fn remove(&mut self, notation: &Notation, mode: NotationMode) {
        if mode != NotationMode::Output && self.reads(notation) {
            for text in notation.delimiters() {
                let delimiter = self.entry(text);
                delimiter.uses -= 1;
                delimiter.openings.retain(|rule| !rule.resembles(notation));
                delimiter
                    .continuations
                    .retain(|rule| !rule.resembles(notation));
            }
        }
        if let Some(printed) = self
            .printed
            .get_mut(&notation.target)
            .filter(|_| mode != NotationMode::Input)
        {
            printed.retain(|other| !other.resembles(notation));
        }
    }
}
