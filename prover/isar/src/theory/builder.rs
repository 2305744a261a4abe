//! A theory under construction: the operations from which all commands are built.

use super::Elaborated;
use super::task::{Script, Task, Work};
use crate::attributes::Transformed;
use crate::context::Context;
use crate::environment::{Change, Environment, NamedFacts};
use crate::error::{Error, Result};
use crate::proof::Obligation;
use crate::query::Message;
use crate::rules::RuleChange;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use zfprove_core::{
    Constant, Declaration, Id, Proof, QualifiedName, Step, Symbol, Term, Thm, Type,
};
use zfprove_syntax::ast::{Attribute, MixfixAnnotation, Name, NotationMode};
use zfprove_syntax::{Diagnostic, SignatureChange, Span, Target, check_mixfix};

/// The two kinds of name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum PlaceKind {
    /// A constant or an abbreviation.
    Constant,
    /// Some theorems.
    Fact,
}

/// Where a name is declared.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    /// The name.
    pub name: QualifiedName,
    /// What it names.
    pub kind: PlaceKind,
    /// Its place in the theory's source.
    pub span: Span,
}

/// A theory under construction.
pub struct TheoryBuilder {
    name: Symbol,
    environment: Arc<Environment>,
    changes: Vec<Change>,
    constants: Vec<Constant>,
    /// An entry for each constant of this theory, with its body once it is defined.
    bodies: FxHashMap<Constant, Option<Term>>,
    /// The constants that a definition or an axiom has mentioned while they had no body.
    used_early: FxHashSet<Constant>,
    facts: Vec<Declaration>,
    stored_names: FxHashSet<Symbol>,
    unnamed: usize,
    places: Vec<Place>,
    declared: FxHashMap<(PlaceKind, Symbol), Span>,
    /// The theorems and the work of the next task.
    unproved: Vec<(QualifiedName, Proof)>,
    pub(super) work: Vec<Work>,
    tasks: Vec<Task>,
    diagnostics: Vec<Diagnostic>,
    messages: Vec<Message>,
}

impl TheoryBuilder {
    /// Begins the theory `name`, whose imports give `environment`.
    pub fn new(name: Symbol, environment: Environment) -> TheoryBuilder {
        TheoryBuilder {
            name,
            environment: Arc::new(environment),
            changes: Vec::new(),
            constants: Vec::new(),
            bodies: FxHashMap::default(),
            used_early: FxHashSet::default(),
            facts: Vec::new(),
            stored_names: FxHashSet::default(),
            unnamed: 0,
            places: Vec::new(),
            declared: FxHashMap::default(),
            unproved: Vec::new(),
            work: Vec::new(),
            tasks: Vec::new(),
            diagnostics: Vec::new(),
            messages: Vec::new(),
        }
    }

    /// The name of the theory.
    pub fn name(&self) -> Symbol {
        self.name
    }

    /// All that is declared so far.
    pub fn environment(&self) -> &Environment {
        &self.environment
    }

    /// A context with all that is declared so far.
    pub fn context(&self) -> Context {
        Context::new(self.environment.clone())
    }

    /// Records an error, and goes on.
    pub fn report(&mut self, error: Error) {
        self.diagnostics.extend(error.into_diagnostic());
    }

    pub(super) fn say(&mut self, message: Message) {
        self.messages.push(message);
    }

    /// Changes the environment. Any theorem in the change must be one of the store.
    pub fn change(&mut self, change: Change, span: Span) -> Result<()> {
        if let Err(reason) = Arc::make_mut(&mut self.environment).apply(&change) {
            return Err(match &change {
                Change::Rule(change) => self.context().unsuitable(&change.rule, span, reason),
                _ => Error::at(span, reason),
            });
        }
        self.changes.push(change);
        Ok(())
    }

    /// Takes a name for this theory, unless it has been taken.
    pub(super) fn claim_name(&mut self, kind: PlaceKind, name: &Name) -> Result<QualifiedName> {
        let qualified = QualifiedName::new(self.name, name.text.as_str());
        if let Some(earlier) = self.declared.get(&(kind, qualified.name)) {
            let what = if kind == PlaceKind::Fact {
                "fact"
            } else {
                "constant"
            };
            let error = Diagnostic::new(
                name.span,
                format!("this theory already has a {what} `{}`", name.text),
            );
            return Err(error.with_label(*earlier, "it is declared here").into());
        }
        self.declared.insert((kind, qualified.name), name.span);
        self.places.push(Place {
            name: qualified,
            kind,
            span: name.span,
        });
        Ok(qualified)
    }

    /// Declares a constant. It stays opaque unless [`TheoryBuilder::define`] follows.
    pub fn declare_constant(
        &mut self,
        name: &Name,
        ty: Type,
        mixfix: Option<&MixfixAnnotation>,
    ) -> Result<Constant> {
        let constant = Constant::from((self.claim_name(PlaceKind::Constant, name)?, ty));
        self.constants.push(constant);
        self.bodies.insert(constant, None);
        self.change(
            Change::Signature(SignatureChange::Constant(constant)),
            name.span,
        )?;
        mixfix.map_or(Ok(()), |mixfix| {
            self.add_notation(constant, mixfix, NotationMode::Both)
        })?;
        Ok(constant)
    }

    pub(super) fn add_notation(
        &mut self,
        constant: Constant,
        annotation: &MixfixAnnotation,
        mode: NotationMode,
    ) -> Result<()> {
        check_mixfix(annotation, Some(constant.ty()))?;
        let (target, mixfix) = (Target::Constant(constant), annotation.mixfix.clone());
        self.change(
            Change::Signature(SignatureChange::Notation {
                target,
                mixfix,
                mode,
            }),
            annotation.span,
        )
    }

    /// Whether a constant was declared in this theory and has no definition yet.
    pub fn is_undefined(&self, constant: Constant) -> bool {
        matches!(self.bodies.get(&constant), Some(None))
    }

    /// Gives a declared constant its meaning, a closed term. Returns the proof of `constant ≡ body`.
    pub fn define(&mut self, constant: Constant, body: Term, span: Span) -> Result<Proof> {
        let name = constant.name();
        if !self.is_undefined(constant) {
            let message = match constant.theory() == self.name {
                true => format!("`{name}` has a definition already"),
                false => format!(
                    "`{name}` belongs to the theory `{}`, and cannot be defined here",
                    constant.theory()
                ),
            };
            return Err(Error::at(span, message));
        }
        let mut frees = Vec::new();
        body.collect_frees(&mut frees);
        if let Some(free) = frees.first() {
            return Err(Error::at(
                span,
                format!(
                    "`{}` occurs in the definition of `{name}`, but is not one of its arguments",
                    free.name()
                ),
            ));
        }
        let direct = constants_of(&body);
        let mut beneath = Vec::new();
        if self.used_early.contains(&constant) {
            direct
                .iter()
                .for_each(|other| self.in_order(*other, &mut FxHashSet::default(), &mut beneath));
        }
        if direct.contains(&constant) || beneath.contains(&constant) {
            return Err(Error::at(
                span,
                format!("the definition of `{name}` depends on `{name}` itself"),
            ));
        }
        self.used_early.extend(
            direct
                .into_iter()
                .filter(|other| matches!(self.bodies.get(other), Some(None))),
        );
        self.bodies.insert(constant, Some(body));
        Ok(Step::Definition(constant).into())
    }

    /// Adds the constants of this theory that `constant` rests on, and then itself.
    fn in_order(
        &self,
        constant: Constant,
        seen: &mut FxHashSet<Constant>,
        ordered: &mut Vec<Constant>,
    ) {
        if let Some(body) = self.bodies.get(&constant).filter(|_| seen.insert(constant)) {
            body.iter()
                .flat_map(constants_of)
                .for_each(|other| self.in_order(other, seen, ordered));
            ordered.push(constant);
        }
    }

    /// A name in the store that no fact of this theory has yet.
    fn store_name(&mut self, wanted: Option<&str>) -> QualifiedName {
        let mut name = wanted.map(Symbol::new);
        loop {
            match name {
                Some(name) if self.stored_names.insert(name) => {
                    return QualifiedName::new(self.name, name);
                }
                _ => self.unnamed += 1,
            }
            name = Some(Symbol::new(&format!(
                "{}.{}",
                wanted.unwrap_or("unnamed"),
                self.unnamed
            )));
        }
    }

    /// Puts a closed theorem into the store, unless it is there. Its proof may have the holes of
    /// the current task. The result cites it, but no name in the environment refers to it yet.
    pub fn store(&mut self, name: Option<&str>, thm: &Thm) -> Thm {
        if thm.name().is_some() {
            return thm.clone();
        }
        let name = self.store_name(name);
        self.facts.push(Declaration::Theorem(name, thm.statement()));
        self.unproved.push((name, thm.proof().clone()));
        thm.with_proof(Proof::theorem(name))
    }

    pub(super) fn store_axiom(&mut self, name: Option<&str>, thm: &Thm) -> Thm {
        let name = self.store_name(name);
        self.facts.push(Declaration::Axiom(name, thm.statement()));
        thm.with_proof(Proof::theorem(name))
    }

    /// Applies attributes to closed theorems, stores the results, and gives them a name if there is
    /// one. Several theorems under one name are `name.1`, `name.2` and so on in the store.
    pub fn add_facts(
        &mut self,
        name: Option<&Name>,
        theorems: Vec<Thm>,
        attributes: &[Attribute],
    ) -> Result<Vec<Thm>> {
        let transformed = match attributes {
            [] => Transformed {
                theorems,
                changes: Vec::new(),
            },
            _ => self
                .context()
                .transform(theorems, attributes)
                .inspect_err(|_| self.add_failed(name))?,
        };
        self.add_transformed(name, transformed)
    }

    pub(super) fn add_transformed(
        &mut self,
        name: Option<&Name>,
        Transformed { theorems, changes }: Transformed,
    ) -> Result<Vec<Thm>> {
        let qualified = name
            .map(|name| self.claim_name(PlaceKind::Fact, name))
            .transpose()?;
        let store =
            |(thm, number)| self.store(numbered(name, number, theorems.len()).as_deref(), thm);
        let stored: Vec<Thm> = theorems.iter().zip(1..).map(store).collect();
        if let (Some(name), Some(qualified)) = (name, qualified) {
            let facts = NamedFacts {
                name: qualified,
                theorems: Some(stored.clone()),
            };
            self.change(Change::Facts(Arc::new(facts)), name.span)?;
        }
        for (change, span) in changes {
            let known = stored.iter().find(|thm| thm.same_statement(&change.rule));
            let rule = known.map_or(change.rule.clone(), |thm| {
                change.rule.with_proof(thm.proof().clone())
            });
            self.declare(RuleChange { rule, ..change }, span)?;
        }
        Ok(stored)
    }

    /// Adds a closed theorem to a set of rules, or removes it.
    pub fn declare(&mut self, change: RuleChange, span: Span) -> Result<()> {
        let rule = self.store(None, &change.rule);
        self.change(Change::Rule(RuleChange { rule, ..change }), span)
    }

    /// Marks a name as that of a failed command, so that its uses are not reported as well.
    pub fn add_failed(&mut self, name: Option<&Name>) {
        if let Some(name) = name.filter(|name| {
            !self
                .declared
                .contains_key(&(PlaceKind::Fact, Symbol::new(&name.text)))
        }) {
            let facts = NamedFacts {
                name: QualifiedName::new(self.name, name.text.as_str()),
                theorems: None,
            };
            _ = self.change(Change::Facts(Arc::new(facts)), name.span);
        }
    }

    /// Marks a constant as that of a failed command, so that its uses are not reported as well.
    pub fn spoil(&mut self, constant: Constant) {
        _ = self.change(Change::Spoiled(constant), Span::default());
    }

    /// A hole for each proposition, which the current task will fill by running the script.
    pub fn postpone(&mut self, obligation: Obligation, script: Script) -> Vec<Proof> {
        let holes: Vec<Id> = obligation.props.iter().map(|_| Id::fresh()).collect();
        self.work
            .push(Work::Script(Box::new(obligation), script, holes.clone()));
        holes
            .into_iter()
            .map(|hole| Step::Hole(hole).into())
            .collect()
    }

    /// A hole that the current task will fill by calling `prove`.
    pub fn postpone_with(
        &mut self,
        prove: impl FnOnce() -> Result<Proof> + Send + 'static,
    ) -> Proof {
        let hole = Id::fresh();
        self.work.push(Work::Function(Box::new(prove), hole));
        Step::Hole(hole).into()
    }

    /// Ends the current task, as the end of each command does. Its holes must not be used after.
    pub fn end_task(&mut self, span: Span) {
        if !self.unproved.is_empty() || !self.work.is_empty() {
            let (names, proofs) = self.unproved.drain(..).unzip();
            self.tasks.push(Task {
                span,
                names,
                proofs,
                work: std::mem::take(&mut self.work),
            });
        }
    }

    /// Takes the tasks, errors and answers so far, for a caller that runs commands one by one.
    pub fn take_output(&mut self) -> (Vec<Task>, Vec<Diagnostic>, Vec<Message>) {
        use std::mem::take;
        (
            take(&mut self.tasks),
            take(&mut self.diagnostics),
            take(&mut self.messages),
        )
    }

    /// Ends the theory.
    pub fn finish(self) -> Elaborated {
        let (mut seen, mut ordered) = (FxHashSet::default(), Vec::new());
        self.constants
            .iter()
            .for_each(|constant| self.in_order(*constant, &mut seen, &mut ordered));
        let declaration = |constant: Constant| match &self.bodies[&constant] {
            Some(body) => Declaration::Definition(constant, body.clone()),
            None => Declaration::Constant(constant),
        };
        Elaborated {
            declarations: ordered
                .into_iter()
                .map(declaration)
                .chain(self.facts)
                .collect(),
            environment: Arc::unwrap_or_clone(self.environment),
            changes: self.changes,
            tasks: self.tasks,
            diagnostics: self.diagnostics,
            messages: self.messages,
            places: self.places,
        }
    }
}

/// The name in the store of one of `count` theorems that share a name.
pub(super) fn numbered(name: Option<&Name>, number: usize, count: usize) -> Option<String> {
    name.map(|name| {
        if count == 1 {
            name.text.clone()
        } else {
            format!("{}.{number}", name.text)
        }
    })
}

fn constants_of(term: &Term) -> Vec<Constant> {
    let mut constants = Vec::new();
    term.visit(|part| {
        constants.extend(part.head_constant());
        true
    });
    constants
}
