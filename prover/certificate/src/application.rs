//! Plans an application: which of the head's variables to spell out, and which the checker finds
//! by matching.

use crate::connectives::Rule;
use crate::graph::NodeId;
use crate::layout::{Item, Items, Planner};
use crate::opcode::StepCode;
use crate::terms::{Shape, TermId, Terms};
use smallvec::{SmallVec, smallvec};

/// One flag for each variable of the head.
type Flags = SmallVec<[bool; 16]>;

/// Flags the variables that the checker's matching of `pattern` against `term` gives a value.
fn mark_matched(terms: &Terms, pattern: TermId, term: TermId, found: &mut [bool]) {
    if terms[pattern].loose == 0 {
        return;
    }
    if let Shape::Bound(index, _) = terms[pattern].shape {
        found[found.len() - 1 - index as usize] |= terms[term].known;
        return;
    }
    let ((head, patterns), (other, arguments)) = (terms.spine(pattern), terms.spine(term));
    if head == other && patterns.len() == arguments.len() {
        for (pattern, argument) in patterns.into_iter().zip(arguments) {
            crate::deeply(|| mark_matched(terms, pattern, argument, found));
        }
    }
}

/// An application of a rule.
struct Instance<'a> {
    rule: Rule,
    values: &'a [TermId],
    premises: &'a [NodeId],
}

impl Planner<'_> {
    /// Appends the steps of `head` at `values` and `premises`.
    pub fn application(
        &mut self,
        head: NodeId,
        values: &[TermId],
        premises: &[NodeId],
        hint: TermId,
        items: &mut Items,
    ) {
        let rule = self
            .graph
            .terms
            .rule(self.graph[head].prop, values.len(), premises.len());
        let terms = &self.graph.terms;
        let is_partial = terms.as_implies(rule.conclusion).is_some()
            || premises.is_empty() && terms.as_all(rule.conclusion).is_some();
        let mut hinted: Flags = smallvec![false; values.len()];
        mark_matched(terms, rule.conclusion, hint, &mut hinted);
        let mut given = hinted.clone();
        if given.contains(&false) {
            for (&pattern, &premise) in rule.premises.iter().zip(premises) {
                mark_matched(terms, pattern, self.graph[premise].prop, &mut given);
            }
        }
        given.iter_mut().for_each(|matched| *matched = !*matched);
        let instance = Instance {
            rule,
            values,
            premises,
        };
        let mut steps = Items::new();
        while !self.premises(&instance, &hinted, &mut given, &mut steps) {
            steps.clear();
        }
        for index in (0..values.len()).filter(|&index| given[index]) {
            items.extend([Item::Given(index as u32), Item::Term(values[index])]);
        }
        if is_partial {
            let counts = [values.len(), premises.len()].map(|count| Item::Number(count as u32));
            items.extend([Item::Code(StepCode::Only), counts[0], counts[1]]);
        }
        if self.is_cited(head) {
            items.push(Item::Cite(head));
        } else {
            items.extend([Item::Code(StepCode::Nested), self.step(head, self.blank)]);
        }
        items.extend(steps);
    }

    /// Plans the premises in order. Gives up, with more variables `given`, when that is cheaper
    /// than a premise with blanks in its hint.
    fn premises(
        &mut self,
        instance: &Instance<'_>,
        hinted: &[bool],
        given: &mut [bool],
        steps: &mut Items,
    ) -> bool {
        let mut found: Flags = hinted
            .iter()
            .zip(&*given)
            .map(|(hinted, given)| hinted | given)
            .collect();
        for (&pattern, &premise) in instance.rule.premises.iter().zip(instance.premises) {
            let prop = self.graph[premise].prop;
            if !found.contains(&false) {
                steps.push(self.step(premise, prop));
                continue;
            }
            let step = self.premise(instance, pattern, premise, &found);
            if let Some(wanted) = self.worth_giving(instance, pattern, premise, &found, step) {
                wanted.into_iter().for_each(|index| given[index] = true);
                return false;
            }
            steps.push(step);
            mark_matched(&self.graph.terms, pattern, prop, &mut found);
        }
        true
    }

    /// The step for a premise, when only the variables `found` have values.
    fn premise(
        &mut self,
        instance: &Instance<'_>,
        pattern: TermId,
        premise: NodeId,
        found: &[bool],
    ) -> Item {
        if self.is_cited(premise) {
            return self.step(premise, self.blank);
        }
        let terms = &mut self.graph.terms;
        let values = instance.values.iter().zip(found);
        let values = values.map(|(&value, &found)| {
            if found {
                value
            } else {
                terms.blank(terms[value].ty)
            }
        });
        let values: SmallVec<[TermId; 8]> = values.collect();
        let hint = terms.instantiate(pattern, &values);
        self.step(premise, hint)
    }

    /// The variables, if any, whose values would save more in `step` than they cost: all that the
    /// premise lacks, or one of them.
    fn worth_giving(
        &mut self,
        instance: &Instance<'_>,
        pattern: TermId,
        premise: NodeId,
        found: &[bool],
        step: Item,
    ) -> Option<SmallVec<[usize; 4]>> {
        let cost = self.cost(&[step]);
        if cost.spelled <= 2 {
            return None;
        }
        let count = found.len();
        let is_lacking = |&index: &usize| {
            !found[index]
                && self
                    .graph
                    .terms
                    .mentions(pattern, (count - 1 - index) as u32)
        };
        let lacking: SmallVec<[usize; 4]> = (0..count).filter(is_lacking).collect();
        let singles = lacking
            .chunks(1)
            .filter(|_| (2..=3).contains(&lacking.len()));
        let (mut best, mut least) = (None, cost.total);
        for choice in singles
            .chain([&lacking[..]])
            .filter(|choice| !choice.is_empty())
        {
            let price: u32 = choice
                .iter()
                .map(|&index| 1 + self.price(instance.values[index]))
                .sum();
            if price < cost.spelled {
                let mut found = Flags::from_slice(found);
                choice.iter().for_each(|&index| found[index] = true);
                let step = self.premise(instance, pattern, premise, &found);
                let total = self.cost(&[step]).total.saturating_add(price);
                if total < least {
                    (best, least) = (Some(choice), total);
                }
            }
        }
        best.map(SmallVec::from_slice)
    }
}
