//! The machine that runs a proof, one command at a time.
//!
//! It keeps a stack of open claims and blocks. The innermost claim is either being refined by a
//! script, or has a structured body in which facts are stated. A command that fails is reported,
//! and its claim is then taken on trust so that the rest can be tried.

mod calculation;
mod claims;
mod forward;
mod script;

pub(crate) use claims::case_names;

use crate::context::Context;
use crate::error::{Error, Result};
use crate::query::{Message, answer};
use crate::statement::Group;
use zfprove_core::{Goal, Id, Proof, State, States, Symbol, Term, Thm, Variable};
use zfprove_syntax::ast::{Command, CommandKind, ProofCommand, Role};
use zfprove_syntax::{Diagnostic, Span};

/// What happens when a claim is proved.
enum Purpose {
    /// The whole proof ends.
    Theorem,
    /// Its groups become facts; with `show`, they also solve pending goals.
    Have { show: bool, groups: Vec<Group> },
    /// The variables are fixed, and the groups assumed.
    Obtain(Vec<Variable>, Vec<Group>),
    /// It becomes a rule with these cases.
    Consider(Vec<Symbol>),
    /// The first goal of the enclosing claim is solved.
    Subgoal,
    /// Nothing: its statement had an error.
    Broken,
}

/// A statement under proof.
struct Claim {
    purpose: Purpose,
    span: Span,
    /// The context around the statement.
    outer: Context,
    /// That context with the statement's own variables and premises.
    inner: Context,
    /// Each proposition, and its proof with the goals as holes.
    roots: Vec<(Term, Proof)>,
    start: Id,
    state: State,
    /// The further results of the latest `apply`, for `back`.
    alternatives: Option<States>,
    /// Whether `auto` has closed the last goal. Isabelle's may leave some that this one closes, so
    /// the steps that a script has for those are passed over.
    closed_by_auto: bool,
    /// The facts for the next method.
    using: Vec<Thm>,
    /// The context that each part of a structured body starts from.
    body: Option<Context>,
    /// Whether `state` is out of date, because a step failed.
    failed: bool,
    /// Whether a step that should have solved a goal failed.
    incomplete: bool,
}

enum Level {
    Claim(Box<Claim>),
    /// `{`, with the context before it.
    Block(Box<Context>),
}

/// What a proof has to tell.
#[derive(Debug, Default)]
pub struct Remarks {
    /// The errors.
    pub diagnostics: Vec<Diagnostic>,
    /// The answers to queries.
    pub messages: Vec<Message>,
    /// The places of `sorry`.
    pub sorries: Vec<Span>,
}

/// A proof in progress.
pub struct Machine {
    context: Context,
    stack: Vec<Level>,
    /// The facts that `then` has set aside for the next claim.
    chained: Option<Result<Vec<Thm>>>,
    /// The theorem's own claim, once it is closed.
    closed: Option<Box<Claim>>,
    /// Whether any command has failed, with a report or without.
    failed: bool,
    remarks: Remarks,
}

impl Claim {
    fn new(purpose: Purpose, span: Span, outer: Context, inner: Context, props: &[Term]) -> Claim {
        let (goals, roots): (Vec<Goal>, Vec<Proof>) = props.iter().map(Goal::of).unzip();
        Claim {
            purpose,
            span,
            outer,
            inner,
            roots: props.iter().cloned().zip(roots).collect(),
            start: Id::fresh(),
            state: State::new(goals),
            alternatives: None,
            closed_by_auto: false,
            using: Vec::new(),
            body: None,
            failed: false,
            incomplete: false,
        }
    }
}

/// The goals that a proof starts from.
#[derive(Clone)]
pub struct Obligation {
    /// Where they are to be proved.
    pub context: Context,
    /// The propositions.
    pub props: Vec<Term>,
    /// Facts that the goals have as hypotheses from the start.
    pub inserted: Vec<Thm>,
    /// The place of the statement.
    pub span: Span,
}

impl Machine {
    /// Starts a proof.
    pub fn new(obligation: &Obligation) -> Machine {
        let Obligation {
            context,
            props,
            inserted,
            span,
        } = obligation;
        let mut machine = Machine {
            context: context.clone(),
            stack: Vec::new(),
            chained: None,
            closed: None,
            failed: false,
            remarks: Remarks::default(),
        };
        let mut claim = Claim::new(
            Purpose::Theorem,
            *span,
            context.clone(),
            context.clone(),
            props,
        );
        claim.start = Id::default();
        machine.open(claim, inserted);
        machine
    }

    /// The current context.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// The goals of the innermost claim, unless a failure has put them out of date.
    pub fn state(&self) -> Option<&State> {
        self.innermost()
            .filter(|claim| !claim.failed)
            .map(|claim| &claim.state)
    }

    /// What the innermost claim states, with the values that its unknowns have so far.
    pub fn claimed(&self) -> Vec<Term> {
        let Some(claim) = self.innermost().or(self.closed.as_deref()) else {
            return Vec::new();
        };
        let values = claim.state.values_since(&State::default());
        claim
            .roots
            .iter()
            .map(|(prop, _)| values.apply(prop))
            .collect()
    }

    /// The facts that the next method will be given.
    pub fn using(&self) -> &[Thm] {
        self.innermost().map_or(&[], |claim| &claim.using)
    }

    /// Whether a method may come next, as opposed to a statement.
    pub fn expects_method(&self) -> bool {
        matches!(self.stack.last(), Some(Level::Claim(claim)) if claim.body.is_none())
    }

    /// Whether the proof has come to an end, by any means.
    pub fn is_over(&self) -> bool {
        self.stack.is_empty()
    }

    /// What there is to tell so far. A caller may take it or add to it.
    pub fn remarks(&mut self) -> &mut Remarks {
        &mut self.remarks
    }

    /// The goals and the facts in use, as people read them.
    pub fn show(&self) -> String {
        let using = match self.using() {
            [] => String::new(),
            facts => format!("using:{}\n", self.context.show_thms(facts)),
        };
        match self.state() {
            Some(state) if !state.is_solved() => {
                format!("{using}goals:{}", self.context.show_goals(state))
            }
            Some(_) => "no goals".to_owned(),
            None => String::new(),
        }
    }

    /// The proof of each proposition, if the proof is complete and no command failed.
    pub fn proofs(&self) -> Option<Vec<Proof>> {
        Some(
            self.closed
                .as_ref()
                .filter(|_| !self.failed)?
                .results()
                .into_iter()
                .map(|(_, proof)| proof)
                .collect(),
        )
    }

    /// Like [`Machine::proofs`], as theorems with the values that the proof found for unknowns.
    pub fn theorems(&self) -> Option<Vec<Thm>> {
        let claim = self.closed.as_ref().filter(|_| !self.failed)?;
        let outcome = claim.state.outcome();
        Some(
            claim
                .roots
                .iter()
                .map(|(prop, root)| outcome.theorem(claim.start, &[], prop, root))
                .collect(),
        )
    }

    /// Carries out one command.
    pub fn step(&mut self, command: &Command) {
        if self.is_over() {
            return;
        }
        let outcome = match &command.kind {
            CommandKind::Proof(step) => self.run(step, command),
            CommandKind::Query(query) => answer(&self.context, query, self.state(), command.span)
                .map(|message| self.remarks.messages.push(message)),
            CommandKind::Error(diagnostic) => {
                self.remarks.diagnostics.push(diagnostic.clone());
                self.skip(command)
            }
            CommandKind::Heading { .. } | CommandKind::Prose(_) => Ok(()),
            CommandKind::Theory(_) | CommandKind::End => {
                self.misplaced(command, "the proof before it is not finished")
            }
        };
        self.report(outcome);
    }

    /// Reports a proof that stops before its end.
    pub fn finish(&mut self) {
        if let Some(claim) = self.innermost() {
            let error = Error::at(claim.span, "the proof of this statement is not finished");
            let error = match (claim.body.is_some(), self.state()) {
                (false, Some(state)) if state.is_solved() => {
                    error.with_help("no goal is left: end it with `done`")
                }
                (true, _) => error.with_help("end it with `qed`"),
                _ => error.with_note(self.show()),
            };
            self.report(Err(if self.failed {
                Error::Consequence
            } else {
                error
            }));
            self.stack.clear();
        }
    }

    fn report(&mut self, outcome: Result<()>) {
        if let Err(error) = outcome {
            self.failed = true;
            self.remarks
                .diagnostics
                .extend(error.into_diagnostic().filter(|_| !self.context.damaged));
        }
    }

    fn run(&mut self, step: &ProofCommand, command: &Command) -> Result<()> {
        use ProofCommand as Step;
        let in_script = matches!(
            step,
            Step::Apply(_)
                | Step::Done
                | Step::By(..)
                | Step::Immediate
                | Step::Standard
                | Step::Sorry
                | Step::Defer(_)
                | Step::Prefer(_)
                | Step::Back
                | Step::Using(_)
                | Step::Unfolding(_)
                | Step::Supply(_)
                | Step::Subgoal(_)
                | Step::Proof(_)
        );
        let claims = matches!(
            step,
            Step::Goal { .. } | Step::Obtain(_) | Step::Consider(_)
        );
        match step {
            Step::Try => Ok(()),
            Step::Oops => {
                self.stack.clear();
                Ok(())
            }
            _ if in_script && self.expects_method() => self.script_command(step, command),
            _ if in_script => self.misplaced(
                command,
                "it needs a goal, such as one stated by `have` or `show`",
            ),
            _ if self.expects_method() => self.misplaced(
                command,
                "the goal before it needs a proof first: `by`, `apply` or `proof`",
            ),
            _ if self.chained.is_some() && !claims => self.misplaced(
                command,
                "facts are chained here, so `have`, `show` or `obtain` must follow",
            ),
            _ => self.body_command(step, command),
        }
    }

    /// Gives up the proof, whose structure is no longer clear.
    fn misplaced(&mut self, command: &Command, reason: &str) -> Result<()> {
        self.stack.clear();
        self.context.damaged = false;
        Err(Error::at(
            command.keyword_span,
            format!("`{}` cannot stand here: {reason}", command.keyword),
        ))
    }

    /// Passes over a command with a syntax error, keeping the structure of the proof.
    fn skip(&mut self, command: &Command) -> Result<()> {
        match command.role {
            Role::Anywhere => {}
            Role::ProofGoal => self.open_broken(command.span, &[]),
            Role::Close => {
                self.claim().failed = true;
                self.close()?;
            }
            Role::Step if self.expects_method() => {
                self.claim().failed = true;
                if command.keyword == "proof" {
                    self.begin_body();
                }
            }
            Role::Step => self.context.damaged = true,
            _ => self.stack.clear(),
        }
        Err(Error::Consequence)
    }

    fn innermost(&self) -> Option<&Claim> {
        self.stack.iter().rev().find_map(|level| match level {
            Level::Claim(claim) => Some(&**claim),
            Level::Block(_) => None,
        })
    }

    /// The innermost claim. Commands run only while the theorem's own claim is open.
    fn claim(&mut self) -> &mut Claim {
        let claims = self.stack.iter_mut().rev().find_map(|level| match level {
            Level::Claim(claim) => Some(&mut **claim),
            Level::Block(_) => None,
        });
        claims.expect("the theorem's claim is at the bottom of the stack")
    }
}
