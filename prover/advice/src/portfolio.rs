//! The proofs to try for a goal, cheapest and plainest first.

use crate::Suggestion;
use crate::candidate::{Call, Candidate, Target};
use crate::relevance::{Named, constants, ranked};
use rustc_hash::FxHashSet;
use zfprove_core::{Constant, Goal, Head, State, Term, Thm, fol};
use zfprove_isar::{Context, named_parameters, named_theorems};

/// How many relevant facts are tried one at a time.
const SINGLES: usize = 24;
/// How many are tried together.
const GROUPS: [usize; 3] = [3, 6, 12];
/// How many definitions are unfolded at most.
const MOST_DEFINITIONS: usize = 4;

/// What is known of a goal before any candidate runs.
struct Survey<'a> {
    context: &'a Context,
    /// The goal with all local facts among its hypotheses.
    goal: Goal,
    local: Vec<String>,
    constants: Vec<Constant>,
    relevant: Vec<&'a Named>,
}

pub(crate) fn search(context: &Context, chained: &[Thm], state: &State) -> Option<Suggestion> {
    let facts = named_theorems(context);
    let survey = Survey::new(context, chained, state, &facts);
    let [patient, hurried] = [context.clone(), context.hurried()].map(|context| Target {
        context,
        chained,
        state,
    });
    let mut tried = FxHashSet::default();
    let quick = [
        survey.plain(),
        survey.by_one_rule(),
        survey.by_unfolding(),
        survey.by_induction(&[]),
        survey.by_lemmas(),
        survey.by_induction(&survey.equations(GROUPS[1])),
    ];
    let mut quick = quick.into_iter().flatten();
    let found = quick.by_ref().find_map(|candidate| {
        let fresh = tried.insert(candidate.clone());
        (fresh && hurried.succeeds(&candidate))
            .then(|| patient.suggestion(&hurried.shortened(candidate)))?
    });
    found.or_else(|| {
        let mut long = survey.plain().into_iter();
        long.find_map(|candidate| patient.suggestion(&candidate))
    })
}

fn names<'f>(facts: impl IntoIterator<Item = &'f Named>) -> Vec<String> {
    facts.into_iter().map(|(name, _)| name.clone()).collect()
}

/// Whether a proposition says more than that some formula holds.
fn is_specific(prop: &Term) -> bool {
    !matches!(
        fol::as_formula(prop).unwrap_or(prop).head(),
        Some(Head::Slot(..))
    )
}

/// Whether a theorem is an equation whose left side is no variable.
fn is_equation(thm: &Thm) -> bool {
    fol::as_equation(thm.conclusion()).is_some_and(|[left, _]| left.head_constant().is_some())
}

impl<'a> Survey<'a> {
    fn new(context: &'a Context, chained: &[Thm], state: &State, facts: &'a [Named]) -> Survey<'a> {
        let mut local = context.local_facts();
        local.retain(|(name, _)| !["this", "calculation"].contains(&name.as_str()));
        let known = local.iter().flat_map(|(_, facts)| facts.iter());
        let known: Vec<Thm> = chained.iter().chain(known).cloned().collect();
        let goal = Goal::clone(&state.insert(0, &known, false).goals()[0]);
        let constants = constants(goal.terms());
        let mut relevant = ranked(facts, &constants);
        relevant.retain(|(name, thm)| thm.name().is_some() && !name.ends_with("_def"));
        Survey {
            context,
            local: local.iter().map(|(name, _)| name.to_string()).collect(),
            goal,
            constants,
            relevant,
        }
    }

    fn candidate(&self, preparation: Option<Call>, closing: Call) -> Candidate {
        let using = self.local.clone();
        Candidate {
            using,
            preparation,
            closing,
        }
    }

    fn each(&self, calls: impl IntoIterator<Item = Call>) -> Vec<Candidate> {
        let alone = |closing| self.candidate(None, closing);
        calls.into_iter().map(alone).collect()
    }

    fn plain(&self) -> Vec<Candidate> {
        self.each(["simp", "blast", "auto", "force"].map(Call::new))
    }

    /// The goal may be an instance of a known theorem.
    fn by_one_rule(&self) -> Vec<Candidate> {
        let state = State::new([self.goal.clone()]);
        let mut candidates = Vec::new();
        for (name, thm) in self
            .relevant
            .iter()
            .filter(|(_, thm)| is_specific(thm.conclusion()))
        {
            if state.resolve(0, thm).next().is_some() && candidates.len() < SINGLES {
                let rule = Call::new(format!("rule {name}"));
                let preparation = Some(rule.clone());
                candidates.push(match thm.premises() {
                    [] => Candidate {
                        using: Vec::new(),
                        preparation: None,
                        closing: rule,
                    },
                    _ if self.local.is_empty() => self.candidate(preparation, Call::new("auto")),
                    _ => self.candidate(
                        None,
                        Call::new("blast").with("intro:", std::slice::from_ref(name)),
                    ),
                });
            }
        }
        candidates
    }

    /// The definitions of the goal's constants, the latest first.
    fn definitions(&self) -> Vec<String> {
        let environment = self.context.environment();
        let own = self
            .constants
            .iter()
            .filter_map(|c| environment.definition(*c));
        let own: Vec<_> = own.map(|facts| facts.name).collect();
        let all = environment.all_facts().rev().map(|facts| facts.name);
        all.filter(|fact| own.contains(fact))
            .map(|fact| environment.reference(fact))
            .take(MOST_DEFINITIONS)
            .collect()
    }

    fn by_unfolding(&self) -> Vec<Candidate> {
        let (definitions, mut candidates) = (self.definitions(), Vec::new());
        for count in 1..=definitions.len() {
            let some = &definitions[..count];
            let unfold = Call::new("unfold").with("", some);
            candidates.extend(self.each([Call::new("simp").with("add:", some)]));
            candidates.push(self.candidate(Some(unfold), Call::new("blast")));
            candidates
                .extend(self.each(["auto", "force"].map(|m| Call::new(m).with("simp:", some))));
        }
        candidates
    }

    /// The variables that a hypothesis puts in a set with a rule for induction.
    fn typed_variables(&self) -> Vec<String> {
        let parameters = named_parameters(&self.goal);
        let typed = |prop: &Term| {
            let [element, set] = fol::asserted(prop, *fol::MEM)?;
            self.context.rules().induction_rule(set.head_constant()?)?;
            let variable = element.as_free()?;
            let named = parameters.iter().find(|param| *param == variable);
            Some(named.unwrap_or(variable).name().to_string())
        };
        let hypotheses = self.goal.hypotheses.iter();
        hypotheses.filter_map(|h| typed(&h.prop)).collect()
    }

    fn by_induction(&self, equations: &[String]) -> Vec<Candidate> {
        let (variables, mut candidates) = (self.typed_variables(), Vec::new());
        let closings = [
            Call::new("simp_all").with("add:", equations),
            Call::new("auto").with("simp:", equations),
        ];
        for variable in &variables {
            let others: Vec<String> = variables
                .iter()
                .filter(|v| *v != variable)
                .cloned()
                .collect();
            let induct = Call::new(format!("induct {variable}"));
            for preparation in [induct.clone(), induct.with("arbitrary:", &others)] {
                let then =
                    |closing: &Call| self.candidate(Some(preparation.clone()), closing.clone());
                candidates.extend(closings.iter().map(then));
            }
        }
        candidates
    }

    /// The sets of laws, named `…_ac`, that sort the operands of one of the goal's constants.
    fn sorting_laws(&self) -> Vec<String> {
        let environment = self.context.environment();
        let about_goal = |thm: &Thm| {
            let own = constants([thm.conclusion()]);
            !own.is_empty() && own.iter().all(|constant| self.constants.contains(constant))
        };
        let laws = environment.all_facts().filter(|facts| {
            facts.name.name.as_str().ends_with("_ac")
                && facts.theorems.iter().flatten().any(about_goal)
        });
        laws.map(|facts| environment.reference(facts.name))
            .collect()
    }

    /// The sorting laws, and so many of the relevant equations as do not undo one another.
    fn equations(&self, count: usize) -> Vec<String> {
        let mut chosen: Vec<&Named> = Vec::new();
        let sides = |thm: &Thm| {
            let heads = |sides: &[Term; 2]| sides.each_ref().map(Term::head_constant);
            fol::as_equation(thm.conclusion()).map(heads)
        };
        for fact in self.relevant.iter().filter(|(_, thm)| is_equation(thm)) {
            let opposite = sides(&fact.1).map(|[left, right]| [right, left]);
            let undoes =
                |(_, other): &&Named| opposite != sides(&fact.1) && sides(other) == opposite;
            if chosen.len() < count && !chosen.iter().any(undoes) {
                chosen.push(fact);
            }
        }
        [self.sorting_laws(), names(chosen)].concat()
    }

    fn by_lemmas(&self) -> Vec<Candidate> {
        let mut calls = vec![Call::new("simp").with("add:", &self.sorting_laws())];
        for (name, thm) in self.relevant.iter().take(SINGLES) {
            let name = [name.clone()];
            if is_equation(thm) {
                calls.push(Call::new("auto").with("simp:", &name));
            } else if is_specific(thm.conclusion()) {
                calls.push(Call::new("blast").with("intro:", &name));
            }
            if thm.premises().first().is_some_and(is_specific) {
                let role = if is_specific(thm.conclusion()) {
                    "dest:"
                } else {
                    "elim:"
                };
                calls.push(Call::new("blast").with(role, &name));
            }
        }
        for count in GROUPS {
            let rules = self.relevant.iter().copied();
            let rules = rules.filter(|(_, thm)| !is_equation(thm) && is_specific(thm.conclusion()));
            let (rules, equations) = (names(rules.take(count)), self.equations(count));
            calls.push(Call::new("simp").with("add:", &equations));
            calls.push(Call::new("blast").with("intro:", &rules));
            calls.push(
                Call::new("auto")
                    .with("simp:", &equations)
                    .with("intro:", &rules),
            );
        }
        self.each(calls)
    }
}
