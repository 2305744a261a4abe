//! Finding the theorems that a reference stands for.

use crate::context::Context;
use crate::error::{Error, Result};
use crate::method::close_by_fact;
use zfprove_core::{Goal, Hypothesis, Id, State, Symbol, Term, Thm, Type, Variable};
use zfprove_syntax::ast::{Fact, FactSource, Interval, Name, Text};
use zfprove_syntax::{Diagnostic, Span};

impl Context {
    /// The theorems that some references stand for, in order. Attributes that declare rules have
    /// no lasting effect here.
    pub fn facts(&self, references: &[Fact]) -> Result<Vec<Thm>> {
        let mut theorems = Vec::new();
        for reference in references {
            let found = self.lookup(reference)?;
            theorems.extend(self.transform(found, &reference.attributes)?.theorems);
        }
        Ok(theorems)
    }

    /// The single theorem that a reference stands for.
    pub fn fact(&self, reference: &Fact) -> Result<Thm> {
        match <[Thm; 1]>::try_from(self.facts(std::slice::from_ref(reference))?) {
            Ok([theorem]) => Ok(theorem),
            Err(several) => {
                let message = format!(
                    "one theorem is needed here, but this stands for {}",
                    several.len()
                );
                Err(Error::at(reference.span, message).with_help("select one, as in `name(1)`"))
            }
        }
    }

    /// The theorems of a reference, before its attributes.
    pub(crate) fn lookup(&self, reference: &Fact) -> Result<Vec<Thm>> {
        match &reference.source {
            FactSource::Named { name, selection } => {
                select(self.named_facts(name)?, selection, reference.span)
            }
            FactSource::Literal(text) => Ok(vec![self.literal_fact(text)?]),
            FactSource::Dummy => {
                let any = Variable::fresh("V", Type::PROP);
                let given = Hypothesis::fresh(Term::free(&any));
                Ok(vec![Thm::close(
                    &[any],
                    vec![given.clone()],
                    &given.prop,
                    given.proof(),
                )])
            }
        }
    }

    /// The theorems with a name, local or global.
    pub fn named_facts(&self, name: &Name) -> Result<&[Thm]> {
        let local = self
            .facts
            .get(&Symbol::new(&name.text))
            .map(Option::as_deref);
        let found = local.or_else(|| Some(self.environment.facts(&name.text)?.theorems.as_deref()));
        found
            .ok_or_else(|| self.unknown_fact(name))?
            .ok_or(Error::Consequence)
    }

    fn unknown_fact(&self, name: &Name) -> Error {
        let message = match name.text.as_str() {
            "this" => "there is no current fact to refer to".to_owned(),
            other => format!("unknown fact `{other}`"),
        };
        let local = self
            .local_facts()
            .into_iter()
            .map(|(name, _)| name.as_str());
        let global = self
            .environment
            .all_facts()
            .map(|facts| facts.name.name.as_str());
        Diagnostic::new(name.span, message)
            .with_near_names(&name.text, local.chain(global))
            .into()
    }

    fn literal_fact(&self, text: &Text) -> Result<Thm> {
        let start = Id::fresh();
        let prop = self.read_pattern(text, Some(Type::PROP))?;
        let (goal, root) = Goal::of(&prop);
        let state = State::new([goal]);
        let mut known = self.known.iter().rev();
        match known.find_map(|fact| close_by_fact(&state, fact).next()) {
            Some(solved) => Ok(solved.outcome().theorem(start, &[], &prop, &root)),
            None if self.facts.values().any(Option::is_none) => Err(Error::Consequence),
            None => {
                let known: Vec<Thm> = self.known.iter().rev().cloned().collect();
                let error = Error::at(text.span, "no fact of the context states this");
                Err(match known.is_empty() {
                    true => error,
                    false => {
                        error.with_note(format!("the context holds:{}", self.show_thms(&known)))
                    }
                })
            }
        }
    }
}

fn select(theorems: &[Thm], selection: &[Interval], span: Span) -> Result<Vec<Thm>> {
    if selection.is_empty() {
        return Ok(theorems.to_vec());
    }
    let mut selected = Vec::new();
    for Interval { first, last } in selection {
        let range = first.wrapping_sub(1)..last.unwrap_or(theorems.len());
        let part = theorems.get(range).filter(|part| !part.is_empty());
        let message = || {
            format!(
                "this selection is out of range: the name stands for {}",
                counted(theorems.len(), "theorem")
            )
        };
        selected.extend_from_slice(part.ok_or_else(|| Error::at(span, message()))?);
    }
    Ok(selected)
}

/// `1 goal`, `2 goals`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
