//! The inner syntax: from text to typed terms.
//!
//! `lexer` makes tokens; `parser`, `operators`, `forms` and `patterns` make a `tree`; `infer`
//! resolves its names and finds its `types`; and `build` makes the terms.

mod build;
mod forms;
mod infer;
mod lexer;
mod operators;
mod parser;
mod patterns;
mod tree;
mod types;

use crate::ast::Text;
use crate::{Diagnostic, Signature, Span};
use infer::Inference;
use lexer::{Normal, tokenize};
use parser::{Limit, Parser};
use std::sync::LazyLock;
use types::{Partial, Types};
use zfprove_core::{Constant, Term, Type, Variable};

/// The name under which [`Scope::binding`] is asked for `…`.
pub const ELLIPSIS: &str = "…";

/// The variables and term bindings of a proof context. Its terms have no loose indices.
pub trait Scope {
    /// The term for a fixed variable. It shadows a constant.
    fn fixed(&self, _name: &str) -> Option<Term> {
        None
    }

    /// Whether a name is fixed but has no type yet. It shadows both a constant and
    /// [`Scope::fixed`], and where it is used it is among [`Reading::frees`].
    fn is_pending(&self, _name: &str) -> bool {
        false
    }

    /// The term for `?name`, or for [`ELLIPSIS`].
    fn binding(&self, _name: &str) -> Option<Term> {
        None
    }

    /// Whether a `_` may depend on the variables bound around it, as in a pattern. In the
    /// instantiation of a rule it may not: `λu. _ = u` asks for one unknown set.
    fn dummies_see_binders(&self) -> bool {
        true
    }
}

/// The empty scope.
impl Scope for () {}

/// Terms that were read together, and the variables that were made for them.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    /// One term for each text.
    pub terms: Vec<Term>,
    /// The free variables that the scope had no term for, by first occurrence.
    pub frees: Vec<Variable>,
    /// The unknown for each `?name` that the scope does not bind. It sees all of `frees`.
    pub unknowns: Vec<Variable>,
    /// The unknown for each `_`. See [`Scope::dummies_see_binders`].
    pub dummies: Vec<Variable>,
    /// The constants and abbreviations that are written, if they were asked for.
    pub occurrences: Vec<(Span, Constant)>,
}

impl Signature {
    /// Reads terms that share their free variables, each at a type if one is given.
    ///
    /// At type `prop` a formula gains `Trueprop`. A type that nothing determines is `i`.
    pub fn read(
        &self,
        scope: &dyn Scope,
        texts: &[(&Text, Option<Type>)],
    ) -> Result<Reading, Diagnostic> {
        self.read_texts(scope, texts, false)
    }

    /// Like [`Signature::read`], and also fills in [`Reading::occurrences`].
    pub fn read_with_occurrences(
        &self,
        scope: &dyn Scope,
        texts: &[(&Text, Option<Type>)],
    ) -> Result<Reading, Diagnostic> {
        self.read_texts(scope, texts, true)
    }

    /// Reads a single term.
    pub fn read_one(
        &self,
        scope: &dyn Scope,
        text: &Text,
        ty: Option<Type>,
    ) -> Result<Term, Diagnostic> {
        Ok(self.read(scope, &[(text, ty)])?.terms.swap_remove(0))
    }

    fn read_texts(
        &self,
        scope: &dyn Scope,
        texts: &[(&Text, Option<Type>)],
        with_occurrences: bool,
    ) -> Result<Reading, Diagnostic> {
        let sources: Vec<Normal> = texts.iter().map(|(text, _)| Normal::new(text)).collect();
        let mut inference = Inference::new(self, scope);
        let mut roots = Vec::with_capacity(texts.len());
        for (source, &(_, expected)) in sources.iter().zip(texts) {
            let mut parser = Parser::new(self, tokenize(self, source)?);
            let root = parser.whole(|parser| {
                let term = parser.term(Limit::default())?;
                if expected == Some(Type::PROP) {
                    parser.judgement(term)
                } else {
                    Ok(term)
                }
            })?;
            let expected = expected.map_or_else(|| inference.types.fresh(), Partial::Known);
            roots.push(inference.check(&parser.nodes, root, expected)?);
        }
        inference.resolve_overloads()?;
        let mut reading = build::build(&inference, &roots)?;
        if with_occurrences {
            reading.occurrences = build::occurrences(&inference);
        }
        Ok(reading)
    }
}

/// Reads a type such as `[i, i ⇒ o] ⇒ i`.
pub fn read_type(text: &Text) -> Result<Type, Diagnostic> {
    static EMPTY: LazyLock<Signature> = LazyLock::new(Signature::default);
    let source = Normal::new(text);
    let written =
        Parser::new(&EMPTY, tokenize(&EMPTY, &source)?).whole(|parser| parser.written_type(0))?;
    let mut types = Types::default();
    let ty = types.written(&written);
    types.settle(ty).ok_or_else(|| types::too_large(text.span))
}
