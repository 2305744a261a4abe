//! Opening claims, and what follows when they are closed.

use super::{Claim, Level, Machine, Purpose};
use crate::context::{Context, Frame};
use crate::error::{Error, Result};
use crate::method::close_by_assumptions;
use crate::statement::{Group, props_of};
use zfprove_core::{Hypothesis, Proof, Step, Symbol, Tags, Term, Thm};
use zfprove_syntax::Span;
use zfprove_syntax::ast::{ObtainCase, Propositions, Statement};

impl Claim {
    /// Each proposition with its proof. After a failure they are taken on trust.
    pub(super) fn results(&self) -> Vec<(Term, Proof)> {
        let outcome = self.state.outcome();
        let result = |(prop, root): &(Term, Proof)| match self.failed {
            true => (prop.clone(), Step::Sorry.into()),
            false => (
                outcome.values().apply(prop),
                outcome.closed_proof(self.start, root),
            ),
        };
        self.roots.iter().map(result).collect()
    }
}

/// The names of the cases of `obtains` or `consider`. Those without one are numbered.
pub(crate) fn case_names(cases: &[ObtainCase]) -> Vec<Symbol> {
    let name = |(case, number): (&ObtainCase, usize)| {
        case.name
            .as_ref()
            .map_or(number.to_string(), |name| name.text.clone())
    };
    cases
        .iter()
        .zip(1..)
        .map(|case| Symbol::new(&name(case)))
        .collect()
}

impl Machine {
    /// Makes a claim the innermost one. It takes the chained facts.
    pub(super) fn open(&mut self, mut claim: Claim, inserted: &[Thm]) {
        match self.chained.take() {
            Some(Ok(facts)) => claim.using = facts,
            Some(Err(_)) => claim.failed = true,
            None => {}
        }
        if let Some((prop, _)) = claim.roots.last() {
            claim.inner.bind_conclusion("thesis", prop);
        }
        claim.state = claim.state.insert(0, inserted, false);
        self.context = claim.inner.clone();
        self.stack.push(Level::Claim(Box::new(claim)));
    }

    /// Opens a claim whose statement has an error, so that its proof is passed over.
    pub(super) fn open_broken(&mut self, span: Span, groups: &[Propositions]) {
        let mut outer = self.context.clone();
        groups
            .iter()
            .filter_map(|group| group.binding.name.as_ref())
            .for_each(|name| outer.note_failure(&name.text));
        outer.damaged |= groups.is_empty();
        let mut claim = Claim::new(Purpose::Broken, span, outer, self.context.clone(), &[]);
        (claim.failed, claim.inner.damaged) = (true, true);
        self.claim().incomplete = true;
        self.open(claim, &[]);
    }

    fn open_or_break(
        &mut self,
        opening: Result<(Claim, Vec<Thm>)>,
        span: Span,
        groups: &[Propositions],
    ) -> Result<()> {
        match opening {
            Ok((claim, inserted)) => self.open(claim, &inserted),
            Err(error) => {
                self.report(Err(error));
                self.open_broken(span, groups);
            }
        }
        Ok(())
    }

    pub(super) fn have(&mut self, show: bool, statement: &Statement, span: Span) -> Result<()> {
        let opening = self.context.read_statement(statement).and_then(|claimed| {
            let mut inner = self.context.clone();
            inner.fix(&claimed.variables);
            inner.declare_notation(&statement.clauses.fixes)?;
            if !claimed.premises.is_empty() {
                let that = inner.assume_groups(&claimed.premises, false)?;
                inner.note("that", &that);
            }
            let (props, groups) = (props_of(&claimed.conclusions), claimed.conclusions);
            Ok((
                Claim::new(
                    Purpose::Have { show, groups },
                    span,
                    self.context.clone(),
                    inner,
                    &props,
                ),
                Vec::new(),
            ))
        });
        self.open_or_break(opening, span, &statement.groups)
    }

    /// `obtain`, or else `consider`.
    pub(super) fn eliminate(
        &mut self,
        cases: &[ObtainCase],
        obtain: bool,
        span: Span,
    ) -> Result<()> {
        let read: Result<Vec<_>> = cases
            .iter()
            .map(|case| self.context.read_obtained(case))
            .collect();
        let opening = read.and_then(|mut read| {
            let mut inner = self.context.clone();
            let (thesis, that) = inner.assume_cases(cases, &read, span)?;
            let purpose = match read.pop().filter(|_| obtain) {
                Some((variables, groups)) => Purpose::Obtain(variables, groups),
                None => Purpose::Consider(case_names(cases)),
            };
            Ok((
                Claim::new(purpose, span, self.context.clone(), inner, &[thesis]),
                that,
            ))
        });
        self.open_or_break(opening, span, &[])
    }

    /// Ends the innermost claim.
    pub(super) fn close(&mut self) -> Result<()> {
        let claim = loop {
            match self.stack.pop() {
                Some(Level::Claim(claim)) => break claim,
                Some(Level::Block(_)) => {}
                None => return Ok(()),
            }
        };
        self.context = claim.outer.clone();
        let results = || -> Result<Vec<(Term, Proof)>> {
            let export = |(prop, proof)| claim.inner.export(&claim.outer, &prop, proof, claim.span);
            claim.results().into_iter().map(export).collect()
        };
        match &claim.purpose {
            Purpose::Theorem => self.closed = Some(claim),
            Purpose::Broken => self.context.note_failure("this"),
            Purpose::Subgoal if claim.failed => self.claim().failed = true,
            Purpose::Subgoal => {
                let parent = self.claim();
                (parent.state, parent.alternatives) =
                    (parent.state.unfocus(0..1, claim.state), None);
            }
            Purpose::Have { show, groups } => {
                let stated = self.state_results(groups, results()?)?;
                if *show {
                    let outcome = stated
                        .iter()
                        .try_for_each(|fact| self.solve_pending(fact, claim.span));
                    return outcome.inspect_err(|_| self.claim().incomplete = true);
                }
            }
            Purpose::Consider(case_names) => {
                let tags = Tags {
                    consumes: None,
                    case_names: case_names.clone(),
                };
                let rules = results()?
                    .into_iter()
                    .map(|(prop, proof)| self.context.have(&prop, proof).with_tags(tags.clone()));
                let rules: Vec<Thm> = rules.collect();
                self.context.known.extend(rules.iter().cloned());
                self.context.set_this(&rules);
            }
            Purpose::Obtain(variables, groups) => {
                let hypotheses: Vec<Hypothesis> = props_of(groups)
                    .into_iter()
                    .map(Hypothesis::fresh)
                    .collect();
                let mut facts = hypotheses
                    .clone()
                    .into_iter()
                    .map(|hypothesis| Thm::assumed(&hypothesis));
                variables
                    .iter()
                    .for_each(|variable| self.context.name_variable(variable));
                self.context.push(Frame::Obtain(
                    variables.clone(),
                    hypotheses,
                    results()?.swap_remove(0).1,
                ));
                let this = self
                    .context
                    .enter_groups(groups, |_, _| facts.next().ok_or(Error::Consequence))?;
                self.context.set_this(&this);
            }
        }
        Ok(())
    }

    /// Makes facts of results, and returns them as they were before any attribute.
    fn state_results(&mut self, groups: &[Group], results: Vec<(Term, Proof)>) -> Result<Vec<Thm>> {
        let stated: Vec<Thm> = results
            .into_iter()
            .map(|(prop, proof)| self.context.have(&prop, proof))
            .collect();
        let mut facts = stated.iter().cloned();
        self.context.note_failure("this");
        let this = self
            .context
            .enter_groups(groups, |_, _| facts.next().ok_or(Error::Consequence))?;
        self.context.set_this(&this);
        Ok(stated)
    }

    /// Solves the first pending goal that a fact fits, once it has left the current context.
    fn solve_pending(&mut self, fact: &Thm, span: Span) -> Result<()> {
        let context: Context = self.context.clone();
        let claim = self.claim();
        if claim.failed {
            return Ok(());
        }
        let (prop, proof) =
            context.export(&claim.inner, &fact.statement(), fact.proof().clone(), span)?;
        let rule = Thm::new(&prop, proof);
        let frames = context.frames_since(&claim.inner).into_iter();
        let premises: Vec<&Frame> = frames
            .filter(|frame| matches!(frame, Frame::Assume(_) | Frame::Presume(_)))
            .collect();
        let assumed = (0..rule.premises().len())
            .filter(|index| !matches!(premises.get(*index), Some(Frame::Presume(_))));
        let assumed: Vec<usize> = assumed.collect();
        let state = &claim.state;
        let solved = (0..state.goals().len()).find_map(|index| {
            let mut results = state.focus(index..index + 1).resolve(0, &rule);
            let inner =
                results.find_map(|inner| close_by_assumptions(inner, assumed.clone()).next())?;
            Some(state.unfocus(index..index + 1, inner))
        });
        claim.state = solved.ok_or_else(|| match state.is_solved() {
            true => Error::at(span, "no goal is left for this `show`"),
            false => Error::at(span, "this statement solves none of the pending goals")
                .with_note(format!(
                    "with the assumptions made so far, it says: {}",
                    context.show(&prop)
                ))
                .with_note(format!("goals:{}", context.show_goals(state))),
        })?;
        Ok(())
    }
}
