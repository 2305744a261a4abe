//! Reading and printing terms in a context.

use crate::context::Context;
use crate::error::{Error, Result};
use std::sync::Arc;
use zfprove_core::unify::unify_after;
use zfprove_core::{Constant, Head, Id, Replacement, Symbol, Term, Thm, Type, Variable};
use zfprove_syntax::ast::{self, Name, NotationMode, Text};
use zfprove_syntax::{ELLIPSIS, Reading, Scope, SignatureChange, Target, check_mixfix, read_type};

impl Scope for Context {
    fn fixed(&self, name: &str) -> Option<Term> {
        self.fixed.get(&Symbol::new(name))?.as_ref().map(Term::free)
    }

    fn is_pending(&self, name: &str) -> bool {
        self.fixed
            .get(&Symbol::new(name))
            .is_some_and(Option::is_none)
    }

    fn binding(&self, name: &str) -> Option<Term> {
        self.bindings.get(&Symbol::new(name)).cloned()
    }
}

impl Context {
    /// A term in the notation of this context.
    pub fn show(&self, term: &Term) -> String {
        self.environment.signature.show(term)
    }

    /// The constant that a name stands for.
    pub fn constant(&self, name: &Name) -> Result<Constant> {
        Ok(self.environment.signature.resolve(name)?)
    }

    /// Reads terms that share their free variables, each at a type if one is given.
    pub fn read(&self, texts: &[(&Text, Option<Type>)]) -> Result<Reading> {
        let reading = self.environment.signature.read(self, texts)?;
        match reading
            .terms
            .iter()
            .any(|term| self.environment.is_spoiled(term))
        {
            true => Err(Error::Consequence),
            false => Ok(reading),
        }
    }

    /// Like [`Context::read`], for terms that must not bring new unknowns.
    pub fn read_definite(&self, texts: &[(&Text, Option<Type>)]) -> Result<Reading> {
        let reading = self.read(texts)?;
        let Some(unknown) = reading.unknowns.iter().chain(&reading.dummies).next() else {
            return Ok(reading);
        };
        let position = reading
            .terms
            .iter()
            .position(|term| term.mentions(&Head::Var(unknown.clone())));
        let span = texts[position.unwrap_or(0)].0.span;
        Err(match reading.unknowns.is_empty() {
            true => Error::at(span, "`_` stands only in patterns and instantiations"),
            false => Error::at(
                span,
                format!("`?{}` is not bound to a term", unknown.name()),
            )
            .with_help(
                "bind it with `let`, or state the goal with `schematic_goal` to have it found",
            ),
        })
    }

    /// Reads a term, in which `?x` and `_` may stand for anything.
    pub fn read_pattern(&self, text: &Text, ty: Option<Type>) -> Result<Term> {
        Ok(self.read(&[(text, ty)])?.terms.swap_remove(0))
    }

    /// Reads a term that has no variables but those of the context.
    pub(crate) fn read_known(&self, text: &Text) -> Result<Term> {
        let mut reading = self.read(&[(text, None)])?;
        match reading.frees.first() {
            Some(free) => Err(Error::at(
                text.span,
                format!("`{}` is no variable of the goal", free.name()),
            )),
            None => Ok(reading.terms.swap_remove(0)),
        }
    }

    /// Makes names refer to new variables. Those with a written type are fixed at once, and the
    /// others when they are first used.
    pub fn declare_variables(&mut self, variables: &[ast::Variable]) -> Result<()> {
        for ast::Variable { name, typ, .. } in variables {
            match typ {
                Some(text) => self.fix(&[Variable::fresh(name.text.as_str(), read_type(text)?)]),
                None => _ = self.fixed.insert(Symbol::new(&name.text), None),
            }
        }
        self.declare_notation(variables)
    }

    pub(crate) fn declare_notation(&mut self, variables: &[ast::Variable]) -> Result<()> {
        for ast::Variable { name, typ, mixfix } in variables {
            if let Some(annotation) = mixfix {
                check_mixfix(annotation, typ.as_ref().map(read_type).transpose()?)?;
                Arc::make_mut(&mut self.environment)
                    .signature
                    .apply(&SignatureChange::Notation {
                        target: Target::Name(Symbol::new(&name.text)),
                        mixfix: annotation.mixfix.clone(),
                        mode: NotationMode::Both,
                    });
            }
        }
        Ok(())
    }

    /// Reads terms to put into a rule. Each `_` and each of `fixes` becomes an unknown, and so does
    /// any other new variable if `general`.
    fn read_instances(
        &self,
        texts: &[(&Text, Option<Type>)],
        fixes: &[ast::Variable],
        general: bool,
    ) -> Result<Vec<Term>> {
        let mut context = self.clone();
        context.declare_variables(fixes)?;
        let reading = context.read(texts)?;
        context.fix(&reading.frees);
        let mut loose: Vec<Variable> = fixes
            .iter()
            .filter_map(|fix| context.variable(&fix.name))
            .collect();
        loose.extend(reading.frees.iter().filter(|_| general).cloned());
        let unknown = |variable: Variable| {
            let value = Term::var(&Variable::fresh(variable.name(), variable.ty()));
            (variable, value)
        };
        let loose: Vec<(Variable, Term)> = loose.into_iter().map(unknown).collect();
        let terms = reading.terms.iter();
        Ok(terms
            .map(|term| detach_dummies(term, &reading.dummies).replace_frees(&loose))
            .collect())
    }

    pub(crate) fn read_instance(
        &self,
        text: &Text,
        ty: Option<Type>,
        fixes: &[ast::Variable],
    ) -> Result<Term> {
        Ok(self
            .read_instances(&[(text, ty)], fixes, false)?
            .swap_remove(0))
    }

    /// Values for some slots of a rule, indexed by slot.
    pub(crate) fn read_values(
        &self,
        rule: &Thm,
        texts: &[(usize, &Text)],
        fixes: &[ast::Variable],
        general: bool,
    ) -> Result<Vec<Option<Term>>> {
        let typed: Vec<_> = texts
            .iter()
            .map(|&(slot, text)| (text, Some(rule.variables()[slot].1)))
            .collect();
        let mut values = vec![None; rule.variables().len()];
        for (&(slot, text), term) in texts
            .iter()
            .zip(self.read_instances(&typed, fixes, general)?)
        {
            if values[slot].replace(term).is_some() {
                return Err(Error::at(
                    text.span,
                    format!("`?{}` is given a second value", rule.variables()[slot].0),
                ));
            }
        }
        Ok(values)
    }

    /// The fixed variable with this name, once it has a type.
    pub fn variable(&self, name: &Name) -> Option<Variable> {
        self.fixed.get(&Symbol::new(&name.text))?.clone()
    }

    /// Matches a pattern against a term, and binds the pattern's unknowns.
    pub(crate) fn bind_pattern(&mut self, pattern: &Text, term: &Term) -> Result<()> {
        let mut blank = self.clone();
        blank.bindings.retain(|name, _| name.as_str() == ELLIPSIS);
        let start = Id::fresh();
        let reading = blank.read(&[(pattern, Some(term.ty()))])?;
        let unifier = unify_after(start, vec![(reading.terms[0].clone(), term.clone())]).next();
        let unifier = unifier.ok_or_else(|| {
            Error::at(pattern.span, "the pattern does not match")
                .with_note(format!("the term is {}", self.show(term)))
        })?;
        for unknown in &reading.unknowns {
            self.bindings.insert(
                unknown.name(),
                unifier.substitution.apply(&Term::var(unknown)),
            );
        }
        Ok(())
    }
}

/// Makes each `_` independent of the variables bound around it.
fn detach_dummies(term: &Term, dummies: &[Variable]) -> Term {
    term.map_heads(
        |term, _| term.has_vars(),
        |head, depth| match head {
            Head::Var(dummy) if dummies.contains(dummy) => {
                let (around, own) = dummy
                    .ty()
                    .parameters()
                    .split_at(dummy.ty().arity().min(depth as usize));
                let unknown =
                    Variable::fresh(dummy.name(), Type::curried(own, dummy.ty().result()));
                let outwards = around.iter().rev();
                Replacement::Term(outwards.fold(Term::var(&unknown), |body, &ty| {
                    Term::lambda(dummy.name(), ty, body)
                }))
            }
            _ => Replacement::Keep,
        },
    )
}
