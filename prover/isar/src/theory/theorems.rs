//! The commands that state theorems and name them.

use super::builder::TheoryBuilder;
use super::task::{Script, Work};
use crate::attributes::Transformed;
use crate::context::Context;
use crate::environment::Change;
use crate::error::Result;
use crate::proof::{Obligation, case_names};
use crate::statement::{Group, props_of};
use zfprove_core::{Proof, Symbol, Tags, Term, Thm, Variable, meta};
use zfprove_syntax::Span;
use zfprove_syntax::ast::{
    self, Binding, Conclusion, Element, Fact, FactBinding, Name, Propositions, Theorem,
};

/// A theorem's statement, read.
struct Stated {
    obligation: Obligation,
    groups: Vec<Group>,
    tags: Tags,
}

/// Fixes the variables of all `fixes`, and reads all the propositions together. Returns the groups
/// of the elements and then those of `shows`.
fn read_all(context: &mut Context, theorem: &Theorem) -> Result<Vec<Group>> {
    let mut groups: Vec<&Propositions> = Vec::new();
    for element in &theorem.elements {
        match element {
            Element::Fixes(variables) => context.declare_variables(variables)?,
            Element::Assumes(written) | Element::Defines(written) => groups.extend(written),
            Element::Notes(_) => {}
        }
    }
    if let Conclusion::Shows(written) = &theorem.conclusion {
        groups.extend(written);
    }
    Ok(context.read_groups(&[], &groups, theorem.schematic)?.1)
}

/// In `defines`, the arguments on the left are bound, unless the context has fixed them.
fn bind_arguments(prop: &Term, fixed: &[&ast::Variable]) -> Term {
    let left = zfprove_core::fol::as_equation(prop).map_or(&[][..], |[left, _]| left.args());
    let is_local = |variable: &&Variable| {
        fixed
            .iter()
            .all(|fix| fix.name.text != variable.name().as_str())
    };
    meta::forall(
        &left
            .iter()
            .filter_map(Term::as_free)
            .filter(is_local)
            .cloned()
            .collect::<Vec<_>>(),
        prop,
    )
}

impl Context {
    /// The goals of a theorem, in the context that its statement sets up.
    pub fn obligation(&self, theorem: &Theorem, span: Span) -> Result<Obligation> {
        Ok(self.state_theorem(theorem, span)?.obligation)
    }

    fn state_theorem(&self, theorem: &Theorem, span: Span) -> Result<Stated> {
        let mut context = self.clone();
        let mut groups = read_all(&mut context, theorem)?.into_iter();
        let cases = match &theorem.conclusion {
            Conclusion::Obtains(cases) => cases.as_slice(),
            Conclusion::Shows(_) => &[],
        };
        let obtained = cases
            .iter()
            .map(|case| context.read_obtained(case))
            .collect::<Result<Vec<_>>>()?;
        let (mut assumptions, mut fixed) = (Vec::new(), Vec::new());
        for element in &theorem.elements {
            match element {
                Element::Fixes(variables) => fixed.extend(variables),
                Element::Assumes(written) => {
                    let read: Vec<Group> = groups.by_ref().take(written.len()).collect();
                    assumptions.extend(context.assume_groups(&read, false)?);
                }
                Element::Defines(written) => {
                    for mut group in groups.by_ref().take(written.len()) {
                        group.props = group
                            .props
                            .iter()
                            .map(|prop| bind_arguments(prop, &fixed))
                            .collect();
                        let is_new = |variable: &Variable| {
                            assumptions
                                .iter()
                                .all(|fact: &Thm| !fact.prop().mentions_free(variable))
                        };
                        context.define_group(&group, is_new, span)?;
                    }
                }
                Element::Notes(bindings) => _ = context.note_bindings(bindings)?,
            }
        }
        if theorem.long || !assumptions.is_empty() {
            context.note(if theorem.long { "assms" } else { "that" }, &assumptions);
        }
        let (mut groups, mut inserted, mut tags) =
            (groups.collect::<Vec<_>>(), Vec::new(), Tags::default());
        if !cases.is_empty() {
            let (thesis, that) = context.assume_cases(cases, &obtained, span)?;
            groups.push(Group {
                binding: Binding::default(),
                props: vec![thesis],
            });
            (inserted, tags) = (
                that,
                Tags {
                    consumes: Some(assumptions.len()),
                    case_names: case_names(cases),
                },
            );
        }
        let obligation = Obligation {
            context,
            props: props_of(&groups),
            inserted,
            span,
        };
        Ok(Stated {
            obligation,
            groups,
            tags,
        })
    }
}

impl TheoryBuilder {
    pub(super) fn theorem(&mut self, theorem: &Theorem, script: Script, span: Span) -> Result<()> {
        self.state_and_prove(theorem, script, span)
            .inspect_err(|_| {
                self.add_failed(theorem.binding.name.as_ref());
                if let Conclusion::Shows(groups) = &theorem.conclusion {
                    groups
                        .iter()
                        .for_each(|group| self.add_failed(group.binding.name.as_ref()));
                }
            })
    }

    fn state_and_prove(&mut self, theorem: &Theorem, script: Script, span: Span) -> Result<()> {
        let outer = self.context();
        let Stated {
            obligation,
            groups,
            tags,
        } = outer.state_theorem(theorem, span)?;
        let inner = obligation.context.clone();
        if script.is_abandoned() {
            self.postpone(obligation, script);
            return Ok(());
        }
        let results: Vec<(Term, Proof)> = match theorem.schematic {
            true => self.find_statement(&obligation, &script)?,
            false => props_of(&groups)
                .into_iter()
                .zip(self.postpone(obligation, script))
                .collect(),
        };
        let mut theorems = Vec::new();
        for (prop, proof) in results {
            let (prop, proof) = inner.export(&outer, &prop, proof, span)?;
            theorems.push(Thm::new(&prop, proof).with_tags(tags.clone()));
        }
        let (mut theorems, mut all) = (theorems.into_iter(), Vec::new());
        for Group { binding, props } in &groups {
            let group = theorems.by_ref().take(props.len()).collect();
            all.extend(
                match binding.name.is_none() && binding.attributes.is_empty() {
                    true => group,
                    false => self.add_facts(binding.name.as_ref(), group, &binding.attributes)?,
                },
            );
        }
        self.add_facts(
            theorem.binding.name.as_ref(),
            all,
            &theorem.binding.attributes,
        )
        .map(drop)
    }

    /// Runs the proof of a schematic goal at once, since only it can say what is proved.
    fn find_statement(
        &mut self,
        obligation: &Obligation,
        script: &Script,
    ) -> Result<Vec<(Term, Proof)>> {
        let mut machine = script.run(obligation, &mut |_, _| {});
        self.work
            .push(Work::Done(std::mem::take(machine.remarks())));
        let theorems = machine.theorems().ok_or(crate::Error::Consequence)?;
        Ok(theorems
            .iter()
            .map(|thm| (thm.statement(), thm.proof().clone()))
            .collect())
    }

    /// The theorems of some references, with the declarations that their attributes ask for.
    fn gather(&self, references: &[Fact], fixes: &[ast::Variable]) -> Result<Transformed> {
        let (mut context, mut all) = (self.context(), Transformed::default());
        // Instantiation generalises every variable that has no type yet.
        context
            .fixed
            .extend(fixes.iter().map(|fix| (Symbol::new(&fix.name.text), None)));
        for reference in references {
            let found = context.transform(context.lookup(reference)?, &reference.attributes)?;
            all.theorems.extend(found.theorems);
            all.changes.extend(found.changes);
        }
        Ok(all)
    }

    pub(super) fn declare_facts(&mut self, references: &[Fact]) -> Result<()> {
        let changes = self.gather(references, &[])?.changes;
        changes
            .into_iter()
            .try_for_each(|(change, span)| self.declare(change, span))
    }

    pub(super) fn lemmas(
        &mut self,
        FactBinding { binding, facts }: &FactBinding,
        fixes: &[ast::Variable],
    ) -> Result<()> {
        let name = binding.name.as_ref();
        let transformed = self.gather(facts, fixes).and_then(|mut found| {
            let mut transformed = self
                .context()
                .transform(found.theorems, &binding.attributes)?;
            found.changes.append(&mut transformed.changes);
            Ok(Transformed {
                changes: found.changes,
                ..transformed
            })
        });
        let transformed = transformed.inspect_err(|_| self.add_failed(name))?;
        self.add_transformed(name, transformed).map(drop)
    }

    pub(super) fn hide_facts(&mut self, names: &[Name]) -> Result<()> {
        names.iter().try_for_each(|name| {
            self.context().named_facts(name)?;
            self.change(Change::HideFacts(Symbol::new(&name.text)), name.span)
        })
    }
}
