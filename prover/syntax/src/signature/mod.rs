//! What a theory knows when it reads and prints terms: names, abbreviations and notation.

pub(crate) mod builtin;
pub(crate) mod grammar;
pub(crate) mod notation;

use crate::Diagnostic;
use crate::ast::{Mixfix, Name, NotationMode};
use builtin::Known;
use grammar::{Grammar, Rule};
use notation::Notation;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use zfprove_core::{Constant, Head, Symbol, Term};

type Map<K, V> = imbl::GenericHashMap<K, V, FxBuildHasher, imbl::shared_ptr::DefaultSharedPtr>;

/// What a notation stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Target {
    /// A constant or an abbreviation.
    Constant(Constant),
    /// Whatever the name means where the notation is used, such as a fixed variable.
    Name(Symbol),
}

/// One step in the growth of a [`Signature`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum SignatureChange {
    /// Declares a constant. Its base name shadows any earlier one.
    Constant(Constant),
    /// Declares a name for a term. It is expanded on reading, so no term ever holds it.
    Abbreviation {
        /// The name, with the type of the term.
        constant: Constant,
        /// The term, which is closed.
        body: Term,
        /// Whether printing leaves the term as it is.
        input_only: bool,
    },
    /// Adds a notation that [`check_mixfix`](crate::check_mixfix) accepts. A target's first one is printed.
    Notation {
        /// What it stands for.
        target: Target,
        /// The notation.
        mixfix: Mixfix,
        /// What it serves for.
        mode: NotationMode,
    },
    /// Removes the notation of the target that has the same delimiters.
    NoNotation {
        /// What it stands for.
        target: Target,
        /// The notation.
        mixfix: Mixfix,
        /// What it no longer serves for.
        mode: NotationMode,
    },
    /// Lets the names and notation of a constant stand for another too, as types decide.
    Overload {
        /// The constant, which is chosen where types leave it open.
        constant: Constant,
        /// The other.
        variant: Constant,
    },
    /// Takes a constant's names away, and uncovers what they shadowed.
    Hide {
        /// The constant.
        constant: Constant,
        /// Whether its qualified name stays.
        open: bool,
    },
}

/// An abbreviation as the printer looks for it.
#[derive(Clone)]
pub(crate) struct Folding {
    pub constant: Constant,
    /// The body, with a slot for each parameter.
    pub pattern: Term,
}

/// Constants, abbreviations and notation. Cloning is cheap.
#[derive(Clone, Default)]
pub struct Signature {
    /// Base names and qualified names, each with all that it has stood for, the latest last.
    names: Map<&'static str, Vec<Constant>>,
    abbreviations: Map<Constant, Term>,
    /// By the constant at the head of the pattern.
    foldings: Map<Constant, Vec<Folding>>,
    /// All that an overloaded constant can stand for, itself first.
    variants: Map<Constant, Vec<Constant>>,
    /// The overloaded constant of each variant.
    principals: Map<Constant, Constant>,
    pub(crate) grammar: Arc<Grammar>,
}

fn qualified(constant: Constant) -> &'static str {
    Symbol::new(&constant.qualified_name().to_string()).as_str()
}

impl Signature {
    /// Makes a change. Making it again at once has no further effect.
    pub fn apply(&mut self, change: &SignatureChange) {
        match change {
            SignatureChange::Constant(constant) => self.declare(*constant),
            SignatureChange::Abbreviation {
                constant,
                body,
                input_only,
            } => {
                self.declare(*constant);
                if self.abbreviations.insert(*constant, body.clone()).is_none() && !input_only {
                    self.fold_on_printing(*constant, body);
                }
            }
            SignatureChange::Notation {
                target,
                mixfix,
                mode,
            } => {
                if let Ok(notation) = Notation::new(*target, mixfix) {
                    Arc::make_mut(&mut self.grammar).add(notation, *mode);
                }
            }
            SignatureChange::NoNotation {
                target,
                mixfix,
                mode,
            } => {
                if let Ok(notation) = Notation::new(*target, mixfix) {
                    Arc::make_mut(&mut self.grammar).remove(&notation, *mode);
                }
            }
            SignatureChange::Overload { constant, variant } => {
                let variants = self
                    .variants
                    .entry(*constant)
                    .or_insert_with(|| vec![*constant]);
                if !variants.contains(variant) {
                    variants.push(*variant);
                    self.principals.insert(*variant, *constant);
                }
            }
            SignatureChange::Hide { constant, open } => {
                let names = [constant.name().as_str(), qualified(*constant)];
                for name in &names[..if *open { 1 } else { 2 }] {
                    if let Some(meanings) = self.names.get_mut(name) {
                        meanings.retain(|other| other != constant);
                    }
                }
            }
        }
    }

    fn declare(&mut self, constant: Constant) {
        for name in [constant.name().as_str(), qualified(constant)] {
            let meanings = self.names.entry(name).or_default();
            if !meanings.contains(&constant) {
                meanings.push(constant);
            }
        }
        if let Some(known) = Known::named(constant) {
            Arc::make_mut(&mut self.grammar).learn(known, constant);
        }
    }

    fn fold_on_printing(&mut self, constant: Constant, body: &Term) {
        let parameters = (0..).zip(body.ty().parameters());
        let slots: Vec<Term> = parameters
            .map(|(index, &ty)| Term::from(Head::Slot(index, ty)))
            .collect();
        let pattern = body.apply(&slots);
        if let Some(head) = pattern.head_constant() {
            self.foldings
                .entry(head)
                .or_default()
                .push(Folding { constant, pattern });
        }
    }

    /// The constant or abbreviation that a base name or a qualified name stands for.
    pub fn constant(&self, name: &str) -> Option<Constant> {
        self.names.get(name)?.last().copied()
    }

    /// The constant of the latest notation that has this as its first delimiter, such as `∪`.
    pub fn constant_written(&self, delimiter: &str) -> Option<Constant> {
        fn target<Form>(rule: &Rule<Form>) -> Option<Constant> {
            match rule {
                Rule::Declared(notation) if let Target::Constant(it) = notation.target => Some(it),
                _ => None,
            }
        }
        let rules = self.grammar.delimiter(delimiter)?;
        let infix = rules.continuations.iter().rev().find_map(target);
        infix.or_else(|| rules.openings.iter().rev().find_map(target))
    }

    /// Like [`Signature::constant`], with an error that suggests near names.
    pub fn resolve(&self, name: &Name) -> Result<Constant, Diagnostic> {
        self.constant(&name.text)
            .ok_or_else(|| self.unknown_constant(&name.text, name.span))
    }

    pub(crate) fn unknown_constant(&self, name: &str, span: crate::Span) -> Diagnostic {
        Diagnostic::new(span, format!("unknown constant `{name}`"))
            .with_near_names(name, self.names())
    }

    /// Every usable base name and qualified name, in alphabetical order.
    pub fn names(&self) -> Vec<&'static str> {
        let usable = self
            .names
            .iter()
            .filter(|(_, meanings)| !meanings.is_empty());
        let mut names: Vec<&str> = usable.map(|(name, _)| *name).collect();
        names.sort_unstable();
        names
    }

    /// The term that an abbreviation stands for, or `None` for a true constant.
    pub fn abbreviation(&self, constant: Constant) -> Option<&Term> {
        self.abbreviations.get(&constant)
    }

    /// Whether `mixfix` has the delimiters of a notation that the target has.
    pub fn has_notation(&self, target: Target, mixfix: &Mixfix) -> bool {
        Notation::new(target, mixfix).is_ok_and(|notation| self.grammar.has(&notation))
    }

    pub(crate) fn variants(&self, constant: Constant) -> Option<&[Constant]> {
        self.variants.get(&constant).map(Vec::as_slice)
    }

    /// The constant under whose name this one is printed.
    pub(crate) fn principal(&self, constant: Constant) -> Constant {
        self.principals.get(&constant).copied().unwrap_or(constant)
    }

    pub(crate) fn foldings(&self, head: Constant) -> &[Folding] {
        self.foldings.get(&head).map_or(&[], Vec::as_slice)
    }
}
