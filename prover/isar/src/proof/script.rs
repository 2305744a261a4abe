//! The commands that refine a goal by methods, and those that end its proof.

use super::{Claim, Level, Machine, Purpose};
use crate::display::named_parameters;
use crate::error::{Error, Result};
use crate::facts::counted;
use crate::method::{Runnable, close_by_assumptions};
use std::sync::Arc;
use zfprove_core::{Goal, State, States, Step, Symbol, Thm};
use zfprove_syntax::Span;
use zfprove_syntax::ast::{self, Command, Fact, Method, MethodKind, ProofCommand, Tool};

/// How many results of its methods `by` or `qed` tries to finish.
const MOST_RESULTS: usize = 256;

fn ends_in_auto(method: &Method) -> bool {
    match &method.kind {
        MethodKind::Sequence(methods) => methods.last().is_some_and(ends_in_auto),
        MethodKind::Automatic(automatic) => automatic.tool == Tool::Auto,
        _ => false,
    }
}

impl Machine {
    pub(super) fn script_command(&mut self, step: &ProofCommand, command: &Command) -> Result<()> {
        let span = command.span;
        let single = |kind| Method { kind, span };
        match step {
            ProofCommand::Apply(method) => self.attempt(|machine| machine.apply(method)),
            ProofCommand::Back => self.attempt(|machine| machine.back(span)),
            ProofCommand::Defer(number) => self.attempt(|machine| {
                machine.reorder(*number, span, |goals, index| goals[index..].rotate_left(1))
            }),
            ProofCommand::Prefer(number) => self.attempt(|machine| {
                machine.reorder(*number, span, |goals, index| {
                    goals[..=index].rotate_right(1)
                })
            }),
            ProofCommand::Using(references) => self.attempt(|machine| {
                let facts = machine.context.facts(references)?;
                machine.claim().using.extend(facts);
                Ok(())
            }),
            ProofCommand::Unfolding(references) => {
                self.attempt(|machine| machine.unfolding(references, span))
            }
            ProofCommand::Supply(bindings) => {
                self.attempt(|machine| machine.context.note_bindings(bindings).map(drop))
            }
            ProofCommand::Subgoal(subgoal) => self.subgoal(subgoal, span),
            ProofCommand::Proof(method) => {
                let outcome = self.attempt(|machine| {
                    machine.apply(method.as_ref().unwrap_or(&single(MethodKind::Standard)))
                });
                self.begin_body();
                outcome
            }
            ProofCommand::By(first, second) => {
                self.end(|machine| machine.conclude(Some(first), second.as_ref(), span))
            }
            ProofCommand::Immediate => {
                self.end(|machine| machine.conclude(Some(&single(MethodKind::This)), None, span))
            }
            ProofCommand::Standard => self
                .end(|machine| machine.conclude(Some(&single(MethodKind::Standard)), None, span)),
            ProofCommand::Sorry => self.end(|machine| {
                machine.remarks.sorries.push(span);
                let state = &mut machine.claim().state;
                (0..state.goals().len())
                    .for_each(|_| state.fill(0, Step::Sorry.into(), Vec::new()));
                Ok(())
            }),
            _ => self.end(|machine| machine.done(span)),
        }
    }

    /// Ends a script. If goals remain, the next result of the last method may have none.
    fn done(&mut self, span: Span) -> Result<()> {
        let claim = self.claim();
        if claim.state.is_solved() {
            return Ok(());
        }
        let next = claim.alternatives.as_mut().and_then(Iterator::next);
        let Some(solved) = next.filter(State::is_solved) else {
            let state = claim.state.clone();
            return Err(self.unsolved(&state, &[], span));
        };
        claim.state = solved;
        Ok(())
    }

    /// Takes a step on the innermost claim, unless an earlier one has failed.
    pub(super) fn attempt(&mut self, step: impl FnOnce(&mut Machine) -> Result<()>) -> Result<()> {
        if self.claim().failed {
            return Ok(());
        }
        step(self).inspect_err(|_| self.claim().failed = true)
    }

    /// Takes the last step on the innermost claim, and closes it.
    pub(super) fn end(&mut self, step: impl FnOnce(&mut Machine) -> Result<()>) -> Result<()> {
        let outcome = self.attempt(step);
        self.report(outcome);
        self.close()
    }

    pub(super) fn begin_body(&mut self) {
        self.context.clear_this();
        self.claim().body = Some(self.context.clone());
    }

    pub(super) fn apply(&mut self, method: &Method) -> Result<()> {
        let facts = std::mem::take(&mut self.claim().using);
        let runnable = Runnable::new(&self.context, &facts, method)?;
        let claim = self.claim();
        if claim.closed_by_auto {
            return Ok(());
        }
        let mut results = runnable.run(&claim.state);
        claim.state = results
            .next()
            .ok_or_else(|| runnable.failure(&claim.state))?;
        claim.alternatives = Some(results);
        claim.closed_by_auto = claim.state.is_solved() && ends_in_auto(method);
        for case in runnable.take_cases() {
            self.context.cases.insert(case.name, Arc::new(case));
        }
        Ok(())
    }

    fn back(&mut self, span: Span) -> Result<()> {
        let claim = self.claim();
        let results = claim
            .alternatives
            .as_mut()
            .ok_or_else(|| Error::at(span, "`back` must follow `apply`"))?;
        claim.state = results
            .next()
            .ok_or_else(|| Error::at(span, "the last method has no further result"))?;
        claim.closed_by_auto = false;
        Ok(())
    }

    fn reorder(
        &mut self,
        number: usize,
        span: Span,
        reorder: fn(&mut [Arc<Goal>], usize),
    ) -> Result<()> {
        let state = self.claim().state.clone();
        if !(1..=state.goals().len()).contains(&number) {
            let message = format!(
                "there is no goal {number} among {}",
                counted(state.goals().len(), "goal")
            );
            return Err(Error::at(span, message).with_note(self.show()));
        }
        self.claim().state = state.reordered(|goals| reorder(goals, number - 1));
        self.claim().alternatives = None;
        Ok(())
    }

    fn unfolding(&mut self, references: &[Fact], span: Span) -> Result<()> {
        let (context, equations) = (self.context.clone(), self.context.facts(references)?);
        let claim = self.claim();
        for fact in &mut claim.using {
            *fact = zfprove_simp::unfolded(fact, &equations)
                .map_err(|error| context.rewriting_error(span, &error))?;
        }
        if let Some(state) =
            context.rewrite_goals(&claim.state, &equations, zfprove_simp::unfold_goal, span)?
        {
            (claim.state, claim.alternatives) = (state, None);
        }
        Ok(())
    }

    /// Runs up to two methods, and closes the goals that remain by assumption.
    pub(super) fn conclude(
        &mut self,
        first: Option<&Method>,
        second: Option<&Method>,
        span: Span,
    ) -> Result<()> {
        let (facts, start) = (
            std::mem::take(&mut self.claim().using),
            self.claim().state.clone(),
        );
        let first = first
            .map(|method| Runnable::new(&self.context, &facts, method))
            .transpose()?;
        let second = second
            .map(|method| Runnable::new(&self.context, &[], method))
            .transpose()?;
        if self.claim().closed_by_auto {
            return Ok(());
        }
        let run = |method: &Option<Runnable>, state: &State| -> States {
            method.as_ref().map_or_else(
                || Box::new(std::iter::once(state.clone())) as States,
                |method| method.run(state),
            )
        };
        let (mut problem, mut tried) = (None, 0);
        for state in run(&first, &start) {
            let mut results = run(&second, &state).peekable();
            if let (None, Some(second)) = (results.peek(), &second) {
                problem.get_or_insert_with(|| second.failure(&state));
                tried += if second.aborted() {
                    MOST_RESULTS
                } else {
                    MOST_RESULTS / 8
                };
            }
            for state in results.take(MOST_RESULTS.saturating_sub(tried)) {
                if let Some(solved) =
                    close_by_assumptions(state.clone(), (0..state.goals().len()).collect()).next()
                {
                    self.claim().state = solved;
                    return Ok(());
                }
                problem.get_or_insert_with(|| self.unsolved(&state, &facts, span));
                tried += 1;
            }
            if tried >= MOST_RESULTS {
                break;
            }
        }
        Err(problem
            .or_else(|| Some(first?.failure(&start)))
            .unwrap_or(Error::Consequence))
    }

    fn unsolved(&self, state: &State, facts: &[Thm], span: Span) -> Error {
        let mut error = Error::at(
            span,
            format!("the proof leaves {}", counted(state.goals().len(), "goal")),
        );
        if !facts.is_empty() {
            error = error.with_note(format!("using:{}", self.context.show_thms(facts)));
        }
        error.with_note(format!("goals:{}", self.context.show_goals(state)))
    }

    fn subgoal(&mut self, subgoal: &ast::Subgoal, span: Span) -> Result<()> {
        let mut claim = Claim::new(
            Purpose::Subgoal,
            span,
            self.context.clone(),
            self.context.clone(),
            &[],
        );
        let outcome = self.attempt(|machine| machine.focus(subgoal, &mut claim));
        claim.failed = self.claim().failed;
        self.context = claim.inner.clone();
        self.stack.push(Level::Claim(Box::new(claim)));
        outcome
    }

    /// Gives `claim` the first goal, with its parameters fixed and perhaps its hypotheses as facts.
    fn focus(&mut self, subgoal: &ast::Subgoal, claim: &mut Claim) -> Result<()> {
        let parent = self.claim();
        let goal = parent
            .state
            .goals()
            .first()
            .ok_or_else(|| Error::at(claim.span, "no goal is left for `subgoal`"))?;
        if let Some(name) = &subgoal.binding.name {
            return Err(
                Error::at(name.span, "a subgoal cannot be named").with_help("state it with `have`")
            );
        }
        let params = named_parameters(goal);
        let unnamed = params.len().checked_sub(subgoal.parameters.len());
        let unnamed = unnamed.ok_or_else(|| {
            Error::at(
                claim.span,
                format!("the goal has only {}", counted(params.len(), "parameter")),
            )
        })?;
        for (param, name) in params[if subgoal.from_last { unnamed } else { 0 }..]
            .iter()
            .zip(&subgoal.parameters)
        {
            claim.inner.name_variable(
                &name
                    .as_ref()
                    .map_or(param.clone(), |name| param.renamed(Symbol::new(&name.text))),
            );
        }
        let mut hypotheses = goal.hypotheses.clone();
        if let Some(binding) = &subgoal.premises {
            let facts = claim.inner.bind_facts(
                binding,
                hypotheses.drain(..).map(|h| Thm::assumed(&h)).collect(),
            )?;
            claim.inner.note("prems", &facts);
        }
        claim.inner.bind_conclusion("thesis", &goal.conclusion);
        let focused = Goal::new(Vec::new(), hypotheses, goal.conclusion.clone());
        claim.state = parent
            .state
            .focus(0..1)
            .refine(0, focused.proof(), vec![focused]);
        claim.using = std::mem::take(&mut parent.using);
        Ok(())
    }
}
