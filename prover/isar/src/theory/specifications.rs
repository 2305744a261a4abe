//! The commands that declare constants, notation and axioms.

use super::builder::{PlaceKind, TheoryBuilder, numbered};
use crate::context::Context;
use crate::environment::Change;
use crate::equation::Equation;
use crate::error::{Error, Result};
use crate::statement::props_of;
use zfprove_core::{Constant, Head, Step, Term, Thm, Type, Variable, meta};
use zfprove_syntax::ast::{
    self, Clauses, Definition, Name, Notation, NotationMode, Proposition, Propositions, Statement,
};
use zfprove_syntax::{SignatureChange, Target, read_type};

/// Reads propositions under their clauses. Returns them with the variables that they leave free.
fn read_clauses(
    context: &mut Context,
    group: Propositions,
    clauses: &Clauses,
) -> Result<(Vec<Term>, Vec<Variable>)> {
    let statement = Statement {
        groups: vec![group],
        clauses: clauses.clone(),
    };
    let (props, mut frees) = (
        props_of(&context.read_statement(&statement)?.closed()),
        Vec::new(),
    );
    props.iter().for_each(|prop| prop.collect_frees(&mut frees));
    Ok((props, frees))
}

impl TheoryBuilder {
    pub(super) fn consts(&mut self, constant: &ast::Variable) -> Result<()> {
        let ty = constant.typ.as_ref().map_or(Ok(Type::I), read_type)?;
        self.declare_constant(&constant.name, ty, constant.mixfix.as_ref())
            .map(drop)
    }

    /// The defining equation, taken apart and whole, and the name that it defines.
    fn read_equation(&self, definition: &Definition) -> Result<(Equation, Term, Name)> {
        let (mut context, text) = (self.context(), &definition.equation.text);
        context.declare_variables(definition.constant.as_slice())?;
        let propositions = vec![Proposition {
            text: text.clone(),
            patterns: Vec::new(),
        }];
        let group = Propositions {
            binding: ast::Binding::default(),
            propositions,
        };
        let prop = read_clauses(&mut context, group, &definition.clauses)?
            .0
            .swap_remove(0);
        let equation = Equation::new(&context, &prop, text.span)?;
        let declared = definition.constant.as_ref().map(|constant| &constant.name);
        let name = match (&equation.head, declared) {
            (Head::Free(head), Some(name)) if head.name().as_str() == name.text => name.clone(),
            (_, Some(name)) => {
                return Err(Error::at(
                    text.span,
                    format!("the left side must be `{}` with its arguments", name.text),
                ));
            }
            (Head::Free(head), None) => Name {
                text: head.name().to_string(),
                span: text.span,
            },
            (Head::Const(head), None) if self.is_undefined(*head) => Name {
                text: head.name().to_string(),
                span: text.span,
            },
            _ => {
                let error = Error::at(text.span, "the left side is a constant that exists already");
                return Err(error.with_help("to reuse its name, write `definition name where …`"));
            }
        };
        let mut frees = Vec::new();
        equation.value.collect_frees(&mut frees);
        match frees.first() {
            Some(free) => Err(Error::at(
                text.span,
                format!(
                    "`{}` occurs on the right side, but is no constant and no argument on the left",
                    free.name()
                ),
            )),
            None => Ok((equation, prop, name)),
        }
    }

    pub(super) fn definition(&mut self, definition: &Definition) -> Result<()> {
        let binding = &definition.equation.binding;
        let fact_name = |name: &Name| {
            binding.name.clone().unwrap_or(Name {
                text: format!("{}_def", name.text),
                span: name.span,
            })
        };
        let (equation, prop, name) = self.read_equation(definition).inspect_err(|_| {
            // Later commands can still be read if the constant exists.
            if let Some(constant) = &definition.constant {
                self.add_failed(Some(&fact_name(&constant.name)));
                if constant.typ.is_some() && self.consts(constant).is_ok() {
                    _ = self
                        .context()
                        .constant(&constant.name)
                        .map(|failed| self.spoil(failed));
                }
            }
        })?;
        let mixfix = definition
            .constant
            .as_ref()
            .and_then(|constant| constant.mixfix.as_ref());
        let (constant, prop) = match &equation.head {
            Head::Free(head) => {
                let constant = self.declare_constant(&name, head.ty(), mixfix)?;
                (
                    constant,
                    prop.replace_frees(&[(head.clone(), Term::from(constant))]),
                )
            }
            _ => (self.context().constant(&name)?, prop),
        };
        let span = definition.equation.text.span;
        let unfolding = self.define(constant, equation.value.clone(), span)?;
        let mut frees = Vec::new();
        prop.collect_frees(&mut frees);
        let proof = Equation::new(&self.context(), &prop, span)?.prove(unfolding);
        let theorem = Thm::generalized(&frees, &prop, proof);
        self.add_facts(Some(&fact_name(&name)), vec![theorem], &binding.attributes)
            .map(drop)
    }

    pub(super) fn abbreviation(&mut self, definition: &Definition, input_only: bool) -> Result<()> {
        let (equation, prop, name) = self.read_equation(definition)?;
        if meta::as_implies(&prop).is_some() {
            return Err(Error::at(
                definition.equation.text.span,
                "an abbreviation has no premises",
            ));
        }
        let constant = Constant::from((
            self.claim_name(PlaceKind::Constant, &name)?,
            equation.head.ty(),
        ));
        let change = SignatureChange::Abbreviation {
            constant,
            body: equation.value,
            input_only,
        };
        self.change(Change::Signature(change), name.span)?;
        let mixfix = definition
            .constant
            .as_ref()
            .and_then(|constant| constant.mixfix.as_ref());
        mixfix.map_or(Ok(()), |mixfix| {
            self.add_notation(constant, mixfix, NotationMode::Both)
        })
    }

    pub(super) fn notation(&mut self, notation: &Notation, add: bool) -> Result<()> {
        for (name, annotation) in &notation.entries {
            let constant = self.context().constant(name)?;
            let (target, mixfix, mode) = (
                Target::Constant(constant),
                annotation.mixfix.clone(),
                notation.mode,
            );
            if add {
                self.add_notation(constant, annotation, mode)?;
            } else if self.environment().signature().has_notation(target, &mixfix) {
                self.change(
                    Change::Signature(SignatureChange::NoNotation {
                        target,
                        mixfix,
                        mode,
                    }),
                    name.span,
                )?;
            } else {
                return Err(Error::at(
                    annotation.span,
                    format!("`{}` has no such notation", name.text),
                ));
            }
        }
        Ok(())
    }

    pub(super) fn hide_constants(&mut self, names: &[Name], open: bool) -> Result<()> {
        names.iter().try_for_each(|name| {
            let constant = self.context().constant(name)?;
            self.change(
                Change::Signature(SignatureChange::Hide { constant, open }),
                name.span,
            )
        })
    }

    pub(super) fn overload(&mut self, name: &Name, variants: &[Name]) -> Result<()> {
        let constant = self.context().constant(name)?;
        variants.iter().try_for_each(|name| {
            let variant = self.context().constant(name)?;
            if variant.ty() == constant.ty() {
                return Err(Error::at(
                    name.span,
                    format!(
                        "types cannot tell `{}` from `{}`",
                        name.text,
                        constant.name()
                    ),
                ));
            }
            self.change(
                Change::Signature(SignatureChange::Overload { constant, variant }),
                name.span,
            )
        })
    }

    pub(super) fn axiomatization(
        &mut self,
        constants: &[ast::Variable],
        axioms: &[Propositions],
        clauses: &Clauses,
    ) -> Result<()> {
        let mut context = self.context();
        context.declare_variables(constants)?;
        if constants.iter().any(|constant| constant.typ.is_none()) {
            context.read_groups(&clauses.fixes, &axioms.iter().collect::<Vec<_>>(), false)?;
        }
        for constant in constants {
            let ty = context
                .variable(&constant.name)
                .map_or(Type::I, |variable| variable.ty());
            self.declare_constant(&constant.name, ty, constant.mixfix.as_ref())?;
        }
        for group in axioms {
            let name = group.binding.name.as_ref();
            let (props, frees) = read_clauses(&mut self.context(), group.clone(), clauses)
                .inspect_err(|_| self.add_failed(name))?;
            let state = |(prop, number)| {
                let statement = Thm::generalized(&frees, prop, Step::Sorry.into());
                self.store_axiom(numbered(name, number, props.len()).as_deref(), &statement)
            };
            let stated = props.iter().zip(1..).map(state).collect();
            self.add_facts(name, stated, &group.binding.attributes)?;
        }
        Ok(())
    }
}
