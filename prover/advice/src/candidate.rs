//! A proof to try: its text, and how to run and shorten it.

use crate::Suggestion;
use std::fmt::Write;
use zfprove_core::{Goal, Id, State, Thm};
use zfprove_isar::{Context, Runnable};
use zfprove_syntax::ast::Name;
use zfprove_syntax::{Span, parse_method};

/// How many results of a candidate are looked at for one that leaves no goal.
const MOST_RESULTS: usize = 4;

/// A method, with lists of facts after their modifiers.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Call {
    method: String,
    lists: Vec<(&'static str, Vec<String>)>,
}

impl Call {
    pub(crate) fn new(method: impl Into<String>) -> Call {
        let (method, lists) = (method.into(), Vec::new());
        Call { method, lists }
    }

    /// Adds facts after a modifier, which may be empty.
    pub(crate) fn with(mut self, modifier: &'static str, facts: &[String]) -> Call {
        self.lists.push((modifier, facts.to_vec()));
        self
    }

    fn text(&self) -> String {
        let mut words = vec![self.method.as_str()];
        for (modifier, facts) in self.lists.iter().filter(|(_, facts)| !facts.is_empty()) {
            words.extend((!modifier.is_empty()).then_some(modifier));
            words.extend(facts.iter().map(String::as_str));
        }
        words.join(" ")
    }

    fn bracketed(&self) -> String {
        match self.text() {
            text if text.contains(' ') => format!("({text})"),
            word => word,
        }
    }
}

/// `using facts by preparation closing`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Candidate {
    pub(crate) using: Vec<String>,
    pub(crate) preparation: Option<Call>,
    pub(crate) closing: Call,
}

/// The place where candidates are tried.
pub(crate) struct Target<'a> {
    pub(crate) context: Context,
    pub(crate) chained: &'a [Thm],
    pub(crate) state: &'a State,
}

impl Candidate {
    fn method(&self) -> String {
        let calls = self.preparation.iter().chain([&self.closing]);
        calls.map(Call::text).collect::<Vec<_>>().join(", ")
    }

    /// The commands, for a state with so many goals.
    fn text(&self, goals: usize) -> String {
        let mut text = String::new();
        if !self.using.is_empty() {
            _ = write!(text, "using {} ", self.using.join(" "));
        }
        _ = match &self.preparation {
            _ if goals > 1 => write!(text, "apply ({}) [1]", self.method()),
            Some(first) => write!(
                text,
                "by {} {}",
                first.bracketed(),
                self.closing.bracketed()
            ),
            None => write!(text, "by {}", self.closing.bracketed()),
        };
        text
    }

    /// The candidate without one fact, in every way.
    fn shortenings(&self) -> Vec<Candidate> {
        let positions = self
            .clone()
            .lists()
            .map(|list| list.len())
            .collect::<Vec<_>>();
        let positions = positions.into_iter().enumerate();
        let positions = positions.flat_map(|(list, length)| (0..length).map(move |at| (list, at)));
        let without = |(list, at)| {
            let mut shorter = self.clone();
            shorter.lists().nth(list)?.remove(at);
            Some(shorter)
        };
        positions.filter_map(without).collect()
    }

    fn lists(&mut self) -> impl Iterator<Item = &mut Vec<String>> {
        let calls = self.preparation.iter_mut().chain([&mut self.closing]);
        let lists = calls.flat_map(|call| call.lists.iter_mut().map(|(_, facts)| facts));
        lists.chain([&mut self.using])
    }
}

impl Target<'_> {
    /// The first goal, closed by a candidate.
    fn solved(&self, candidate: &Candidate, start: &State) -> Option<State> {
        let mut facts = self.chained.to_vec();
        for text in &candidate.using {
            let (text, span) = (text.clone(), Span::default());
            facts.extend_from_slice(self.context.named_facts(&Name { text, span }).ok()?);
        }
        let prepare = |call: &Call, facts: &[Thm]| {
            Runnable::new(&self.context, facts, &parse_method(&call.text()).ok()?).ok()
        };
        let Some(preparation) = &candidate.preparation else {
            let results = prepare(&candidate.closing, &facts)?.run(start);
            return results.take(MOST_RESULTS).find(State::is_solved);
        };
        // `by` chains the facts into its first method only, and `,` into both.
        let again: &[Thm] = if self.state.goals().len() > 1 {
            &facts
        } else {
            &[]
        };
        let closing = prepare(&candidate.closing, again)?;
        let prepared = prepare(preparation, &facts)?.run(start).take(MOST_RESULTS);
        prepared
            .flat_map(|state| closing.run(&state).take(1))
            .find(State::is_solved)
    }

    pub(crate) fn succeeds(&self, candidate: &Candidate) -> bool {
        self.solved(candidate, &self.state.focus(0..1)).is_some()
    }

    /// A successful candidate without the facts that it can do without.
    pub(crate) fn shortened(&self, mut candidate: Candidate) -> Candidate {
        let mut needed = 0;
        while let Some(shorter) = candidate.shortenings().into_iter().rev().nth(needed) {
            match self.succeeds(&shorter) {
                true => candidate = shorter,
                false => needed += 1,
            }
        }
        candidate
    }

    /// Runs a candidate for good, and keeps its proof.
    pub(crate) fn suggestion(&self, candidate: &Candidate) -> Option<Suggestion> {
        let goal: &Goal = &self.state.goals()[0];
        let outcome = self.solved(candidate, &self.state.focus(0..1))?.outcome();
        let body = zfprove_core::Proof::assume(goal.hypotheses.clone(), goal.proof());
        let anything =
            |unknown: &zfprove_core::Variable| Some(zfprove_core::fol::arbitrary(unknown.ty()));
        let prop = outcome.values().apply_or(&goal.body(), &anything);
        let proof = outcome.closed_proof(Id::default(), &body);
        Some(Suggestion {
            text: candidate.text(self.state.goals().len()),
            theorem: self.context.standalone(&prop, proof),
        })
    }
}
