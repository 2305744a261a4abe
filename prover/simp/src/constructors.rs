//! Freeness of datatypes, without a rule for each pair of constructors.
//!
//! An equation between two constructors of one datatype has both unfolded. The rules for injections
//! and pairs then refute it, or leave equations between the arguments.

use crate::equation::Rewritten;
use crate::rewriter::completed;
use crate::rule::Rule;
use std::sync::Arc;
use zfprove_core::{Constant, Term, Thm, fol};

/// For each constructor, the first of its datatype and its own definition.
#[derive(Clone, Default)]
pub(crate) struct Constructors(imbl::HashMap<Constant, (Constant, Arc<Rule>)>);

impl Constructors {
    pub fn add(&mut self, definitions: &[Thm]) {
        let mut first = None;
        for rule in definitions.iter().filter_map(Rule::of_equation) {
            if let Some(constructor) = rule.left.head_constant() {
                let family = *first.get_or_insert(constructor);
                self.0.insert(constructor, (family, Arc::new(rule)));
            }
        }
    }

    /// The equation with both sides unfolded, if they are constructors of one datatype.
    pub fn expose(&self, term: &Term) -> Option<Rewritten> {
        let sides @ [left, right] = term.args_of(*fol::EQ)?;
        let (family, left_rule) = self.0.get(&left.head_constant()?)?;
        let (other, right_rule) = self.0.get(&right.head_constant()?)?;
        let unfold = |rule: &Rule, side: &Term| {
            let values = completed(&rule.thm, rule.matches(side)?);
            Some(rule.step(side, rule.result(side, &values), values, Vec::new()))
        };
        (family == other).then(|| {
            let changes = [unfold(left_rule, left), unfold(right_rule, right)];
            Rewritten::application(&(*fol::EQ).into(), sides, changes)
        })
    }
}
