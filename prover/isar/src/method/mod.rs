//! Proof methods: from their syntax to functions on proof states.
//!
//! Names are looked up once, before a method runs. Its results are computed as they are asked
//! for, so combinators and `back` can backtrack into it.

mod automatic;
mod basic;
mod cases;
mod combinators;
mod failure;
mod induct;
mod tactics;

pub(crate) use basic::{close_by_assumptions, close_by_fact};
pub(crate) use cases::{Case, consuming};

use crate::context::Context;
use crate::error::{Error, Result};
use failure::{Complaint, Reason};
use std::cell::{Cell, RefCell};
use std::iter;
use std::rc::Rc;
use zfprove_core::{State, States, Thm, failure};
use zfprove_syntax::Span;
use zfprove_syntax::ast::{Method, MethodKind};

/// How many results the parts of one method may give, in all.
const STEP_LIMIT: u32 = 100_000;

type Tactic = Rc<dyn Fn(&State) -> States>;

/// What a method has to tell beside its results.
#[derive(Default)]
struct Report {
    /// The cases of the latest induction or case analysis.
    cases: RefCell<Vec<Case>>,
    /// The latest part that gave no result.
    complaint: RefCell<Option<Complaint>>,
    /// An error that ends the whole method.
    abort: RefCell<Option<Error>>,
    steps: Cell<u32>,
}

impl Report {
    fn abort(&self, error: Error) -> States {
        self.abort.borrow_mut().get_or_insert(error);
        failure()
    }

    /// Counts a step, and says whether the method may go on.
    fn step(&self, span: Span) -> bool {
        self.steps.set(self.steps.get().saturating_add(1));
        if self.steps.get() == STEP_LIMIT {
            _ = self.abort(Error::at(
                span,
                format!("this method did not end within {STEP_LIMIT} steps"),
            ));
        }
        self.abort.borrow().is_none()
    }
}

/// A method that is ready to run, with its context and its chained facts.
#[derive(Clone)]
pub struct Runnable {
    tactic: Tactic,
    setting: Setting,
}

impl Runnable {
    /// Prepares a method. Unknown names and malformed rules are reported here.
    pub fn new(context: &Context, facts: &[Thm], method: &Method) -> Result<Runnable> {
        let setting = Setting {
            context: Rc::new(context.clone()),
            facts: facts.into(),
            report: Rc::default(),
            span: method.span,
        };
        Ok(Runnable {
            tactic: setting.compile(method)?,
            setting,
        })
    }

    /// The results, lazily.
    pub fn run(&self, state: &State) -> States {
        let report = self.setting.report.clone();
        Box::new((self.tactic)(state).take_while(move |_| report.abort.borrow().is_none()))
    }

    /// Whether a run ended in an error, and not merely without a result.
    pub(crate) fn aborted(&self) -> bool {
        self.setting.report.abort.borrow().is_some()
    }

    /// Why a run on `state` gave no result.
    pub fn failure(&self, state: &State) -> Error {
        let report = &self.setting.report;
        let complaint = report
            .complaint
            .take()
            .unwrap_or_else(|| self.setting.complaint(Reason::Fails, state));
        report
            .abort
            .take()
            .unwrap_or_else(|| complaint.explain(&self.setting.context))
    }

    pub(crate) fn take_cases(&self) -> Vec<Case> {
        self.setting.report.cases.take()
    }
}

/// What every part of a method is given.
#[derive(Clone)]
struct Setting {
    context: Rc<Context>,
    facts: Rc<[Thm]>,
    report: Rc<Report>,
    span: Span,
}

fn only(state: State) -> States {
    Box::new(iter::once(state))
}

fn at_most(state: Option<State>) -> States {
    Box::new(state.into_iter())
}

impl Setting {
    /// The setting for a part that may fail, where a script counts on which goals it leaves.
    fn tentative(&self) -> Setting {
        let mut context = Context::clone(&self.context);
        context.rules.claset.drop_reserve();
        Setting {
            context: Rc::new(context),
            ..self.clone()
        }
    }

    fn compile_all(&self, methods: &[Method]) -> Result<Vec<Tactic>> {
        methods.iter().map(|method| self.compile(method)).collect()
    }

    fn compile(&self, method: &Method) -> Result<Tactic> {
        let here = Setting {
            span: method.span,
            ..self.clone()
        };
        let facts = |references| self.context.facts(references);
        Ok(match &method.kind {
            MethodKind::Sequence(methods) => combinators::sequence(self.compile_all(methods)?),
            MethodKind::AllNew(methods) => here.all_new(self.compile_all(methods)?),
            MethodKind::Alternatives(methods) => {
                combinators::alternatives(self.tentative().compile_all(methods)?)
            }
            MethodKind::Optional(inner) => combinators::optional(self.tentative().compile(inner)?),
            MethodKind::Repeat(inner) => here.repeat(self.tentative().compile(inner)?),
            MethodKind::Restrict(inner, count) => {
                combinators::restricted(self.compile(inner)?, *count)
            }
            MethodKind::Use(used, inner) => Setting {
                facts: facts(used)?.into(),
                ..here
            }
            .compile(inner)?,
            MethodKind::InsertChained => Rc::new(move |state| only(here.insert_everywhere(state))),
            MethodKind::Succeed => Rc::new(|state| only(state.clone())),
            MethodKind::Fail => here.leaf(Reason::Fails, |_, _| Ok(failure())),
            MethodKind::This => here.this(),
            MethodKind::Standard => here.standard(Vec::new()),
            MethodKind::RuleWithout(rules) => here.standard(facts(rules)?),
            MethodKind::Assumption => here.assumption(),
            MethodKind::Contradiction => here.contradiction()?,
            MethodKind::Rule {
                resolution,
                assumptions,
                rules,
            } => here.rule(*resolution, *assumptions, rules)?,
            MethodKind::Intro(rules) => here.exhaustively(facts(rules)?, false),
            MethodKind::Elim(rules) => here.exhaustively(facts(rules)?, true),
            MethodKind::Fact(given) => here.fact(facts(given)?),
            MethodKind::Insert(given) => {
                let inserting = Setting {
                    facts: facts(given)?.into(),
                    ..here
                };
                Rc::new(move |state| only(inserting.insert_everywhere(state)))
            }
            MethodKind::Hypsubst => here.hypsubst(),
            MethodKind::Unfold(equations) => {
                here.rewrite(facts(equations)?, zfprove_simp::unfold_goal)
            }
            MethodKind::Fold(equations) => here.rewrite(facts(equations)?, zfprove_simp::fold_goal),
            MethodKind::Subst {
                in_assumption,
                occurrences,
                rules,
            } => here.subst(facts(rules)?, *in_assumption, occurrences.clone()),
            MethodKind::Split(rules) => here.split(facts(rules)?),
            MethodKind::Automatic(automatic) => here.automatic(automatic)?,
            MethodKind::Cases(arguments) => here.cases(arguments)?,
            MethodKind::Coinduct(arguments) => here.coinduct(arguments)?,
            MethodKind::Induct(arguments) => here.induct(arguments)?,
            MethodKind::GoalCases(names) => here.goal_cases(names),
            MethodKind::Tactic(selector, tactic) => here.tactic(*selector, tactic)?,
            MethodKind::IndCases(_) => {
                let error = Error::at(
                    method.span,
                    "the method `ind_cases` is not part of the language",
                );
                return Err(
                    error.with_help("derive the rule with `inductive_cases`, and use `erule`")
                );
            }
        })
    }

    fn complaint(&self, reason: Reason, state: &State) -> Complaint {
        Complaint {
            span: self.span,
            reason,
            state: state.clone(),
            facts: self.facts.clone(),
        }
    }

    /// A method that is not made of others. It needs a goal, and complains if it gives no result.
    fn leaf(
        self,
        reason: Reason,
        run: impl Fn(&Setting, &State) -> Result<States> + 'static,
    ) -> Tactic {
        Rc::new(move |state| {
            if !self.report.step(self.span) {
                return failure();
            }
            let (reason, results) = match state.is_solved() {
                true => (&Reason::NoGoal, Ok(failure())),
                false => (&reason, run(&self, state)),
            };
            let mut results = results.unwrap_or_else(|error| self.report.abort(error));
            let Some(first) = results.next() else {
                self.report
                    .complaint
                    .replace(Some(self.complaint(reason.clone(), state)));
                return failure();
            };
            let (report, span) = (self.report.clone(), self.span);
            Box::new(iter::once(first).chain(results.take_while(move |_| report.step(span))))
        })
    }

    /// The state with the chained facts added to the first goal.
    fn insert_first(&self, state: &State) -> State {
        state.insert(0, &self.facts, false)
    }

    fn insert_everywhere(&self, state: &State) -> State {
        let indices = 0..if self.facts.is_empty() {
            0
        } else {
            state.goals().len()
        };
        indices.fold(state.clone(), |state, index| {
            state.insert(index, &self.facts, false)
        })
    }
}
