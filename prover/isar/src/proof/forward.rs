//! The commands of a structured body, which extend the context.

use super::{Level, Machine};
use crate::context::Frame;
use crate::error::{Error, Result};
use crate::facts::counted;
use std::iter;
use zfprove_core::{Symbol, Term, Thm, Variable};
use zfprove_syntax::ast::{
    self, Binding, Command, Fact, LetBinding, Name, ProofCommand, Statement,
};
use zfprove_syntax::{Diagnostic, Span};

impl Machine {
    pub(super) fn body_command(&mut self, step: &ProofCommand, command: &Command) -> Result<()> {
        let span = command.span;
        let in_block = matches!(self.stack.last(), Some(Level::Block(_)));
        match step {
            ProofCommand::Goal {
                show,
                then,
                statement,
            } => {
                if *then {
                    let outcome = self.chain(&[], true, command.keyword_span);
                    self.report(outcome);
                }
                self.have(*show, statement, span)
            }
            ProofCommand::Obtain(case) => self.eliminate(std::slice::from_ref(case), true, span),
            ProofCommand::Consider(cases) => self.eliminate(cases, false, span),
            ProofCommand::Then => self.chain(&[], true, span),
            ProofCommand::From(references) => self.chain(references, false, span),
            ProofCommand::With(references) => self.chain(references, true, span),
            ProofCommand::Also(rules) => self.calculate(Some(rules), false, span),
            ProofCommand::Finally(rules) => self.calculate(Some(rules), true, span),
            ProofCommand::Moreover => self.calculate(None, false, span),
            ProofCommand::Ultimately => self.calculate(None, true, span),
            ProofCommand::Note(bindings) => {
                let noted = self
                    .context
                    .note_bindings(bindings)
                    .inspect_err(|_| self.context.note_failure("this"))?;
                self.context.set_this(&noted);
                Ok(())
            }
            ProofCommand::OpenBlock => {
                self.stack
                    .push(Level::Block(Box::new(self.context.clone())));
                Ok(())
            }
            ProofCommand::CloseBlock if in_block => self.close_block(span),
            ProofCommand::CloseBlock => self.misplaced(command, "no block is open"),
            ProofCommand::Next => {
                self.context = match self.stack.last() {
                    Some(Level::Block(outer)) => (**outer).clone(),
                    _ => self.claim().body.clone().ok_or(Error::Consequence)?,
                };
                Ok(())
            }
            ProofCommand::Qed(_) if in_block => {
                self.misplaced(command, "a block is still open, and needs its `}`")
            }
            ProofCommand::Qed(method) => self.end(|machine| match machine.claim().incomplete {
                true => Err(Error::Consequence),
                false => {
                    let damaged = machine.context.damaged;
                    machine.context = machine.claim().inner.clone();
                    machine.context.damaged = damaged;
                    machine.conclude(None, method.as_ref(), span)
                }
            }),
            ProofCommand::ApplyEnd(method) => self.attempt(|machine| machine.apply(method)),
            _ => {
                let outcome = self.extend_context(step, span);
                if outcome.is_err() {
                    self.report(outcome);
                    self.context.damaged = true;
                    self.claim().incomplete = true;
                }
                Ok(())
            }
        }
    }

    fn extend_context(&mut self, step: &ProofCommand, span: Span) -> Result<()> {
        let this = match step {
            ProofCommand::Fix(variables) => {
                self.context.clear_this();
                return self.context.declare_variables(variables);
            }
            ProofCommand::Let(bindings) => {
                return bindings
                    .iter()
                    .try_for_each(|binding| self.bind_terms(binding));
            }
            ProofCommand::Assume(statement) | ProofCommand::Presume(statement) => {
                let groups = self.context.read_statement(statement)?.closed();
                self.context
                    .assume_groups(&groups, matches!(step, ProofCommand::Presume(_)))?
            }
            ProofCommand::Define {
                variables,
                statement,
            } => self.define(variables, statement, span)?,
            ProofCommand::Case {
                binding,
                name,
                parameters,
            } => self.enter_case(binding, name, parameters)?,
            _ => return Ok(()),
        };
        self.context.set_this(&this);
        Ok(())
    }

    /// The current facts.
    pub(super) fn this(&self, span: Span) -> Result<Vec<Thm>> {
        let name = Name {
            text: "this".to_owned(),
            span,
        };
        Ok(self.context.named_facts(&name)?.to_vec())
    }

    /// Sets facts aside for the next claim: those named, and then perhaps the current ones.
    fn chain(&mut self, references: &[Fact], with_this: bool, span: Span) -> Result<()> {
        self.chained = Some(Err(Error::Consequence));
        let mut facts = self.context.facts(references)?;
        if with_this {
            facts.extend(self.this(span)?);
        }
        self.context.note("this", &facts);
        self.chained = Some(Ok(facts));
        Ok(())
    }

    fn close_block(&mut self, span: Span) -> Result<()> {
        let Some(Level::Block(outer)) = self.stack.pop() else {
            return Ok(());
        };
        let this = if self.context.damaged {
            Err(Error::Consequence)
        } else {
            self.this(span)
        };
        let inner = std::mem::replace(&mut self.context, (*outer).clone());
        self.context.note_failure("this");
        let facts = match this {
            Err(Error::Consequence) => return Err(Error::Consequence),
            this => this.unwrap_or_default(),
        };
        let mut exported = Vec::new();
        for fact in facts {
            let (prop, proof) =
                inner.export(&outer, &fact.statement(), fact.proof().clone(), span)?;
            exported.push(self.context.have(&prop, proof));
        }
        self.context.known.extend(exported.iter().cloned());
        self.context.note("this", &exported);
        Ok(())
    }

    fn bind_terms(&mut self, binding: &LetBinding) -> Result<()> {
        let reading = self.context.read_definite(&[(&binding.term, None)])?;
        self.context.fix(&reading.frees);
        binding
            .patterns
            .iter()
            .try_for_each(|pattern| self.context.bind_pattern(pattern, &reading.terms[0]))
    }

    fn define(
        &mut self,
        variables: &[ast::Variable],
        statement: &Statement,
        span: Span,
    ) -> Result<Vec<Thm>> {
        let mut statement = statement.clone();
        statement
            .clauses
            .fixes
            .splice(..0, variables.iter().cloned());
        let mut claimed = self.context.read_statement(&statement)?;
        let defined: Vec<Variable> = claimed.variables.drain(..variables.len()).collect();
        self.context.declare_notation(variables)?;
        let mut all = Vec::new();
        for group in claimed.closed() {
            all.extend(self.context.define_group(
                &group,
                |variable| defined.contains(variable),
                span,
            )?);
        }
        Ok(all)
    }

    fn enter_case(
        &mut self,
        binding: &Binding,
        name: &Name,
        names: &[Option<Name>],
    ) -> Result<Vec<Thm>> {
        let case = self
            .context
            .cases
            .get(&Symbol::new(&name.text))
            .cloned()
            .ok_or_else(|| self.unknown_case(name))?;
        if names.len() > case.params.len() {
            return Err(Error::at(
                name.span,
                format!(
                    "the case `{}` has only {}",
                    name.text,
                    counted(case.params.len(), "parameter")
                ),
            ));
        }
        let mut values = Vec::new();
        for (param, given) in case
            .params
            .iter()
            .zip(names.iter().chain(iter::repeat(&None)))
        {
            // An unnamed parameter cannot be referred to, and must not look as if it could.
            let name = given
                .as_ref()
                .map_or_else(|| format!("{}_", param.name()), |name| name.text.clone());
            let variable = Variable::fresh(name.as_str(), param.ty());
            values.push((param.clone(), Term::free(&variable)));
            match given {
                Some(_) => self.context.fix(&[variable]),
                None => self.context.push(Frame::Fix(variable)),
            }
        }
        let mut assume = |props: &[Term]| -> Vec<Thm> {
            props
                .iter()
                .map(|prop| self.context.assume(&prop.replace_frees(&values)))
                .collect()
        };
        let (hyps, prems) = (assume(&case.hyps), assume(&case.prems));
        let label = binding.name.as_ref().unwrap_or(name);
        let inductive: Vec<Thm> = case
            .inductive
            .iter()
            .map(|index| hyps[*index].clone())
            .collect();
        for (part, facts) in [("hyps", &hyps), ("IH", &inductive), ("prems", &prems)] {
            self.context.note(&format!("{}.{part}", label.text), facts);
        }
        self.context
            .bind_conclusion("case", &case.conclusion.replace_frees(&values));
        let binding = Binding {
            name: Some(label.clone()),
            attributes: binding.attributes.clone(),
        };
        self.context.bind_facts(&binding, [hyps, prems].concat())
    }

    fn unknown_case(&mut self, name: &Name) -> Error {
        if self.claim().failed {
            return Error::Consequence;
        }
        let mut known: Vec<&str> = self
            .context
            .cases
            .keys()
            .map(|name| name.as_str())
            .collect();
        known.sort_unstable();
        let help = match known.is_empty() {
            true => "cases come from the methods `cases` and `induct`".to_owned(),
            false => format!("the cases are: {}", known.join(", ")),
        };
        Diagnostic::new(name.span, format!("unknown case `{}`", name.text))
            .with_help(help)
            .into()
    }
}
