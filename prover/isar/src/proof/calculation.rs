//! Calculations: `also` and `finally` join steps by a `trans` rule; `moreover` and `ultimately`
//! only collect them.

use super::Machine;
use crate::error::{Error, Result};
use zfprove_core::Thm;
use zfprove_syntax::Span;
use zfprove_syntax::ast::{Fact, Name};

/// How many unifiers of one rule are searched for a result that says something new.
const MOST_UNIFIERS: usize = 8;

impl Machine {
    /// Adds the current facts to the calculation: through `rules`, if the command joins steps. With
    /// `last`, the result is chained.
    pub(super) fn calculate(
        &mut self,
        rules: Option<&[Fact]>,
        last: bool,
        span: Span,
    ) -> Result<()> {
        let begun = self.context.calculating_at == Some(self.stack.len());
        let result = self.extended_calculation(rules, begun, last, span);
        self.context.calculating_at = (!last).then_some(self.stack.len());
        match &result {
            Ok(facts) => {
                self.context.note("calculation", facts);
                if last {
                    self.context.note("this", facts);
                }
            }
            Err(_) => self.context.note_failure("calculation"),
        }
        self.chained = last.then(|| result.clone());
        result.map(drop)
    }

    fn extended_calculation(
        &self,
        rules: Option<&[Fact]>,
        begun: bool,
        last: bool,
        span: Span,
    ) -> Result<Vec<Thm>> {
        let this = self.this(span)?;
        if !begun {
            let error = || {
                Error::at(span, "there is no calculation to end")
                    .with_help("begin one with `also` or `moreover`")
            };
            return if last { Err(error()) } else { Ok(this) };
        }
        let name = Name {
            text: "calculation".to_owned(),
            span,
        };
        let facts = [self.context.named_facts(&name)?, &this].concat();
        let rules = match rules {
            None => return Ok(facts),
            Some([]) => self.context.rules.trans.iter().cloned().collect(),
            Some(references) => self.context.facts(references)?,
        };
        let premises: Vec<Option<Thm>> = facts.iter().cloned().map(Some).collect();
        let mut results = rules
            .iter()
            .flat_map(|rule| rule.compose(&premises).take(MOST_UNIFIERS));
        let is_new = |result: &Thm| {
            facts
                .iter()
                .all(|fact| fact.conclusion() != result.conclusion())
        };
        let joined = results.find(is_new).or_else(|| {
            rules
                .iter()
                .find_map(|rule| self.reflexive_step(rule, &premises))
        });
        joined.map(|result| vec![result]).ok_or_else(|| {
            Error::at(span, "no `trans` rule joins this step to the calculation").with_note(
                format!(
                    "the calculation so far, and the step:{}",
                    self.context.show_thms(&facts)
                ),
            )
        })
    }

    /// A step `a = a` changes nothing, and is accepted from a rule that abstracts over no term.
    fn reflexive_step(&self, rule: &Thm, premises: &[Option<Thm>]) -> Option<Thm> {
        let first_order = rule.variables().iter().all(|(_, ty)| ty.arity() == 0);
        rule.compose(premises).next().filter(|_| first_order)
    }
}
