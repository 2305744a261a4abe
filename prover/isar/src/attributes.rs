//! Attributes: they transform a theorem, or declare it as a rule.

use crate::context::Context;
use crate::error::{Error, Result};
use crate::facts::counted;
use crate::library::Rule;
use crate::method::consuming;
use crate::object_logic::rule_format;
use crate::rules::{Eagerness, RuleChange, RuleSet};
use zfprove_core::{Constant, Head, Id, Symbol, Tags, Term, Thm, meta};
use zfprove_syntax::ast::{
    self, Attribute, AttributeKind, Change, FactSource, Instantiation, RuleKind, RuleTarget,
    Safety, Text,
};
use zfprove_syntax::{Diagnostic, Span};

/// Theorems after their attributes, and the declarations that those ask for.
#[derive(Default)]
pub(crate) struct Transformed {
    pub(crate) theorems: Vec<Thm>,
    pub(crate) changes: Vec<(RuleChange, Span)>,
}

/// The set that `intro`, `elim!` and their kin add to.
pub(crate) fn classical_set(kind: RuleKind, safety: Safety) -> RuleSet {
    let eagerness = match safety {
        Safety::Safe => Eagerness::Safe,
        Safety::Unsafe => Eagerness::Unsafe,
        Safety::Extra => Eagerness::Extra,
        Safety::Reserve => Eagerness::Reserve,
    };
    match kind {
        RuleKind::Intro => RuleSet::Intro(eagerness),
        RuleKind::Elim => RuleSet::Elim(eagerness),
        RuleKind::Dest => RuleSet::Dest(eagerness),
    }
}

impl Context {
    /// Applies attributes to each theorem, from left to right.
    pub(crate) fn transform(
        &self,
        theorems: Vec<Thm>,
        attributes: &[Attribute],
    ) -> Result<Transformed> {
        let mut result = Transformed::default();
        for mut thm in theorems {
            for attribute in attributes {
                match self.declaration(attribute)? {
                    Some((set, change)) => {
                        if matches!(set, RuleSet::Induct(_) | RuleSet::Cases(_)) {
                            thm = consuming(&thm);
                        }
                        let (add, rule) = (change == Change::Add, thm.clone());
                        result
                            .changes
                            .push((RuleChange { set, add, rule }, attribute.span));
                        if let (AttributeKind::Sym(_), true) = (&attribute.kind, add) {
                            let step = RuleChange::add(RuleSet::Dest(Eagerness::Extra), &thm);
                            result.changes.push((step, attribute.span));
                        }
                    }
                    None => thm = self.derive(&thm, attribute)?,
                }
            }
            result.theorems.push(thm);
        }
        Ok(result)
    }

    /// Applies attributes, and declares in this context the rules that they ask for.
    pub(crate) fn apply_attributes(
        &mut self,
        theorems: Vec<Thm>,
        attributes: &[Attribute],
    ) -> Result<Vec<Thm>> {
        let Transformed { theorems, changes } = self.transform(theorems, attributes)?;
        changes
            .iter()
            .try_for_each(|(change, span)| self.declare(change, *span))?;
        Ok(theorems)
    }

    pub(crate) fn declare(&mut self, change: &RuleChange, span: Span) -> Result<()> {
        let outcome = self.rules.apply(change);
        outcome.map_err(|reason| self.unsuitable(&change.rule, span, reason))
    }

    pub(crate) fn unsuitable(&self, thm: &Thm, span: Span, reason: impl Into<String>) -> Error {
        Error::at(span, reason).with_note(format!("the theorem is {}", self.show_thm(thm)))
    }

    fn declaration(&self, attribute: &Attribute) -> Result<Option<(RuleSet, Change)>> {
        let for_set = |set: fn(Constant) -> RuleSet, target: &RuleTarget| match target {
            RuleTarget::Set(name) => Ok((set(self.constant(name)?), Change::Add)),
            _ => Err(Error::at(
                attribute.span,
                "a rule is declared for a set, as in `set: nat`",
            )),
        };
        Ok(Some(match &attribute.kind {
            AttributeKind::Simp(change) => (RuleSet::Simp, *change),
            AttributeKind::Cong(change) => (RuleSet::Cong, *change),
            AttributeKind::Split(change) => (RuleSet::Split, *change),
            AttributeKind::Iff(change) => (RuleSet::Iff, *change),
            AttributeKind::Typecheck(change) => (RuleSet::Typing, *change),
            AttributeKind::Trans(change) => (RuleSet::Trans, *change),
            AttributeKind::Sym(change) => (RuleSet::Sym, *change),
            AttributeKind::Classical(kind, safety) => (classical_set(*kind, *safety), Change::Add),
            AttributeKind::RuleDelete => (RuleSet::Intro(Eagerness::Safe), Change::Delete),
            AttributeKind::Induct(target) => for_set(RuleSet::Induct, target)?,
            AttributeKind::Coinduct(target) => for_set(RuleSet::Coinduct, target)?,
            AttributeKind::Cases(target) => for_set(RuleSet::Cases, target)?,
            _ => return Ok(None),
        }))
    }

    fn derive(&self, thm: &Thm, Attribute { kind, span }: &Attribute) -> Result<Thm> {
        let (span, tags) = (*span, thm.tags().clone());
        let rewritten = |result: std::result::Result<Thm, _>| match result {
            Ok(result) => Ok(result.with_tags(thm.tags().clone())),
            Err(error) => Err(self.rewriting_error(span, &error)),
        };
        match kind {
            AttributeKind::Then { premise, rule } => {
                self.resolved(thm, *premise, &self.fact(rule)?, span)
            }
            AttributeKind::Swapped => {
                self.resolved(thm, 2, &self.library_rule(Rule::Swap, span)?, span)
            }
            AttributeKind::Discharge(references) => {
                let mut facts = Vec::new();
                for reference in references {
                    match reference.source {
                        FactSource::Dummy => facts.push(None),
                        _ => facts.extend(
                            self.facts(std::slice::from_ref(reference))?
                                .into_iter()
                                .map(Some),
                        ),
                    }
                }
                let result = self.composed(thm, &facts, span)?;
                let consumes = tags
                    .consumes
                    .and_then(|count| count.checked_sub(facts.len()));
                Ok(if consumes.is_some() {
                    result.with_tags(Tags { consumes, ..tags })
                } else {
                    result
                })
            }
            AttributeKind::Of {
                terms,
                conclusion,
                fixes,
            } => {
                let mut texts =
                    self.positional(thm, (0..thm.variables().len()).collect(), terms, span)?;
                texts.extend(self.positional(thm, slots_of(thm.conclusion()), conclusion, span)?);
                self.instantiated(thm, &texts, fixes)
            }
            AttributeKind::Where {
                instantiations,
                fixes,
            } => self.instantiated(thm, &self.by_name(thm, instantiations)?, fixes),
            AttributeKind::Symmetric => self.symmetric(thm, span),
            AttributeKind::Unfolded(facts) => {
                rewritten(zfprove_simp::unfolded(thm, &self.facts(facts)?))
            }
            AttributeKind::Folded(facts) => {
                rewritten(zfprove_simp::folded(thm, &self.facts(facts)?))
            }
            AttributeKind::Simplified(_, facts) => {
                let simpset = &self.rules.simpset;
                let mut simpset = if facts.is_empty() {
                    simpset.clone()
                } else {
                    simpset.only()
                };
                self.facts(facts)?
                    .iter()
                    .for_each(|rule| simpset.add_rule(rule));
                rewritten(zfprove_simp::simplified(thm, &simpset))
            }
            AttributeKind::RuleFormat { no_asm } => Ok(rule_format(thm, !no_asm).with_tags(tags)),
            AttributeKind::ElimFormat => Ok(thm.elim_format()),
            AttributeKind::Rotated(count) => {
                Ok(thm.rotated(count.rem_euclid(thm.premises().len().max(1) as isize) as usize))
            }
            AttributeKind::Consumes(count) => {
                let premises = thm.premises().len();
                let consumes = usize::try_from(*count)
                    .ok()
                    .or(premises.checked_add_signed(*count));
                match consumes.filter(|count| *count <= premises) {
                    None => Err(self.unsuitable(
                        thm,
                        span,
                        format!(
                            "the rule has only {} to consume",
                            counted(premises, "premise")
                        ),
                    )),
                    consumes => Ok(thm.with_tags(Tags { consumes, ..tags })),
                }
            }
            AttributeKind::CaseNames(names) if names.len() > thm.premises().len() => {
                let (names, premises) = (
                    counted(names.len(), "case name"),
                    counted(thm.premises().len(), "premise"),
                );
                Err(self.unsuitable(thm, span, format!("{names} for a rule with {premises}")))
            }
            AttributeKind::CaseNames(names) => {
                let case_names = names
                    .iter()
                    .map(|case| Symbol::new(&case.name.text))
                    .collect();
                Ok(thm.with_tags(Tags { case_names, ..tags }))
            }
            _ => Err(Error::at(
                span,
                "this attribute of Isabelle is not part of the language",
            )),
        }
    }

    pub(crate) fn rewriting_error(&self, span: Span, error: &zfprove_simp::Error) -> Error {
        let reported = Error::at(span, error.to_string());
        match error {
            zfprove_simp::Error::Loops(Some(rule)) => {
                reported.with_note(format!("the rule used most was {}", self.show_thm(rule)))
            }
            zfprove_simp::Error::NoEquation(thm) => {
                reported.with_note(format!("the theorem is {}", self.show_thm(thm)))
            }
            _ => reported,
        }
    }

    fn resolved(&self, thm: &Thm, premise: usize, rule: &Thm, span: Span) -> Result<Thm> {
        let mut facts = vec![None; premise.clamp(1, rule.premises().len() + 1) - 1];
        facts.push(Some(thm.clone()));
        self.composed(rule, &facts, span)
    }

    fn composed(&self, rule: &Thm, facts: &[Option<Thm>], span: Span) -> Result<Thm> {
        rule.compose(facts).next().ok_or_else(|| {
            let message = match rule.premises().len() {
                count if count < facts.len() => format!(
                    "the rule has {}, which is too few",
                    counted(count, "premise")
                ),
                _ => "the facts do not unify with the premises of the rule".to_owned(),
            };
            let facts: Vec<Thm> = facts.iter().flatten().cloned().collect();
            Error::at(span, message)
                .with_note(format!("the rule is {}", self.show_thm(rule)))
                .with_note(format!("the facts are:{}", self.show_thms(&facts)))
        })
    }

    pub(crate) fn symmetric(&self, thm: &Thm, span: Span) -> Result<Thm> {
        let framework = thm.map_conclusion(|conclusion, proof| {
            let [left, right] = meta::as_equiv(conclusion)?;
            Some((meta::equiv(right.clone(), left.clone()), proof.symmetric()))
        });
        let turned = framework.or_else(|| self.rules.sym.iter().find_map(|rule| thm.then(rule)));
        turned.ok_or_else(|| self.unsuitable(thm, span, "no `sym` rule turns this theorem around"))
    }

    fn positional<'t>(
        &self,
        thm: &Thm,
        slots: Vec<usize>,
        texts: &'t [Option<Text>],
        span: Span,
    ) -> Result<Vec<(usize, &'t Text)>> {
        if texts.len() > slots.len() {
            let message = format!(
                "{} for {}",
                counted(texts.len(), "term"),
                counted(slots.len(), "variable")
            );
            return Err(self.unsuitable(thm, span, message));
        }
        let pairs = slots.into_iter().zip(texts);
        Ok(pairs
            .filter_map(|(slot, text)| Some((slot, text.as_ref()?)))
            .collect())
    }

    /// The slots that instantiations name.
    pub(crate) fn by_name<'t>(
        &self,
        thm: &Thm,
        instantiations: &'t [Instantiation],
    ) -> Result<Vec<(usize, &'t Text)>> {
        let names = || thm.variables().iter().map(|(name, _)| name.as_str());
        let slot = |Instantiation { variable, term }: &'t Instantiation| {
            let wanted = variable.text.replace('.', "");
            let found = names().position(|name| name == wanted);
            let found = found.or_else(|| {
                names().position(|name| Some(name) == variable.text.strip_suffix(".0"))
            });
            found.map(|slot| (slot, term)).ok_or_else(|| {
                let error = Diagnostic::new(
                    variable.span,
                    format!("the rule has no variable `{}`", variable.text),
                );
                Error::from(error).with_note(format!("the rule is {}", self.show_thm(thm)))
            })
        };
        instantiations.iter().map(slot).collect()
    }

    fn instantiated(
        &self,
        thm: &Thm,
        texts: &[(usize, &Text)],
        fixes: &[ast::Variable],
    ) -> Result<Thm> {
        let start = Id::fresh();
        Ok(thm.instance(start, &self.read_values(thm, texts, fixes, true)?))
    }
}

/// The slots of a pattern, by first occurrence.
pub(crate) fn slots_of(pattern: &Term) -> Vec<usize> {
    let mut slots = Vec::new();
    pattern.visit(|part| {
        if let Some(&Head::Slot(slot, _)) = part.head()
            && !slots.contains(&(slot as usize))
        {
            slots.push(slot as usize);
        }
        part.has_slots()
    });
    slots
}
