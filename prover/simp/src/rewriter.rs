//! Bottom-up rewriting of terms to normal form.

use crate::budget::Budget;
use crate::equation::Rewritten;
use crate::error::Error;
use crate::one_point;
use crate::order::TermOrder;
use crate::rule::{Rule, as_slot};
use crate::simpset::Simpset;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::mem;
use std::rc::Rc;
use zfprove_core::{Head, Hypothesis, Term, Thm, Variable, View, fol};

/// The normal forms of smaller terms are found again faster than they are remembered.
const REMEMBERED_SIZE: u32 = 5;

/// What became of a term: nothing, if it is in normal form.
pub(crate) type Outcome = Result<Option<Rewritten>, Error>;

/// A hypothesis that rewriting may use.
pub(crate) struct Assumption {
    pub hypothesis: Hypothesis,
    rules: Vec<Rc<Rule>>,
    /// Whether it may be used now. It is not while it is being simplified itself, nor ever if it
    /// holds an unknown.
    pub is_active: bool,
    /// Whether some proof cites it.
    pub is_used: bool,
}

enum Candidate<'a> {
    Declared(&'a Rule),
    /// With the position of its assumption.
    Assumed(Rc<Rule>, usize),
}

impl Candidate<'_> {
    fn rule(&self) -> &Rule {
        match self {
            Candidate::Declared(rule) => rule,
            Candidate::Assumed(rule, _) => rule,
        }
    }
}

/// The state of one call of the simplifier.
pub(crate) struct Rewriter<'a> {
    pub simpset: &'a Simpset,
    /// Whether assumptions only meet conditions, and neither rewrite nor go when they are `True`.
    pub is_unfolding: bool,
    pub assumptions: Vec<Assumption>,
    pub order: TermOrder,
    pub budget: Budget,
    /// The conditions that are being proved, outermost first.
    pub pending: Vec<Term>,
    /// How many conditions were given up because of what was pending.
    pub abandoned: u32,
    /// The normal forms under the present assumptions.
    normal_forms: FxHashMap<Term, Option<Rewritten>>,
}

impl<'a> Rewriter<'a> {
    pub fn new(simpset: &'a Simpset, params: &[Variable], budget: Budget) -> Rewriter<'a> {
        Rewriter {
            simpset,
            is_unfolding: false,
            assumptions: Vec::new(),
            order: TermOrder::new(params),
            budget,
            pending: Vec::new(),
            abandoned: 0,
            normal_forms: FxHashMap::default(),
        }
    }

    /// Prepares a hypothesis for use.
    pub fn assumption(&self, hypothesis: &Hypothesis) -> Assumption {
        let is_active = !hypothesis.prop.has_vars();
        let mut rules = Vec::new();
        if is_active && !self.is_unfolding {
            rules.extend(Rule::assumed(&Thm::assumed(hypothesis)).map(Rc::new));
        }
        Assumption {
            hypothesis: hypothesis.clone(),
            rules,
            is_active,
            is_used: false,
        }
    }

    /// Does some work with more assumptions, and says whether it used any of them.
    pub fn assuming<T>(
        &mut self,
        hypotheses: &[Hypothesis],
        work: impl FnOnce(&mut Self) -> T,
    ) -> (T, bool) {
        if hypotheses.is_empty() {
            return (work(self), false);
        }
        self.scoped(|this| {
            let base = this.assumptions.len();
            for hypothesis in hypotheses {
                this.assumptions.push(this.assumption(hypothesis));
            }
            let result = work(this);
            (result, this.assumptions[base..].iter().any(|a| a.is_used))
        })
    }

    /// Does some work that adds assumptions, and takes them away again.
    pub fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (base, outer) = (self.assumptions.len(), mem::take(&mut self.normal_forms));
        let result = work(self);
        self.assumptions.truncate(base);
        self.normal_forms = outer;
        result
    }

    /// To be called when the assumptions have changed.
    pub fn forget_normal_forms(&mut self) {
        self.normal_forms.clear();
    }

    /// The normal form of a term.
    pub fn normalise(&mut self, term: &Term) -> Outcome {
        self.normalise_instance(term, None)
    }

    /// The normal form of an instance of `skeleton`, whose slots stand for normal forms.
    fn normalise_instance(&mut self, term: &Term, skeleton: Option<&Term>) -> Outcome {
        if skeleton.and_then(as_slot).is_some() {
            return Ok(None);
        }
        let is_remembered = term.size() >= REMEMBERED_SIZE;
        if is_remembered && let Some(known) = self.normal_forms.get(term) {
            return Ok(known.clone());
        }
        let abandoned = self.abandoned;
        let result = crate::deeply(|| self.rewrite_fully(term, skeleton))?;
        if is_remembered && (self.abandoned == abandoned || self.pending.is_empty()) {
            self.normal_forms.insert(term.clone(), result.clone());
        }
        Ok(result)
    }

    fn rewrite_fully(&mut self, term: &Term, skeleton: Option<&Term>) -> Outcome {
        let mut done = self.rewrite_parts(term, skeleton)?;
        loop {
            let current = done.as_ref().map_or(term, |done| &done.term);
            let Some((step, skeleton)) = self.rewrite_root(current)? else {
                return Ok(done);
            };
            let step = step.after(done);
            if skeleton.as_ref().and_then(as_slot).is_some() {
                return Ok(Some(step));
            }
            done = Some(match self.rewrite_parts(&step.term, skeleton.as_ref())? {
                Some(parts) => step.then(parts),
                None => step,
            });
        }
    }

    fn rewrite_parts(&mut self, term: &Term, skeleton: Option<&Term>) -> Outcome {
        self.budget.spend(1)?;
        let (head, arguments) = match term.view() {
            View::App(_, []) => return Ok(None),
            View::App(head, arguments) => (head, arguments),
            View::Abs(lambda) => {
                self.budget.spend_on(term)?;
                let variable = Variable::fresh(lambda.name, lambda.ty);
                let body = term.apply(&[Term::free(&variable)]);
                let skeleton = skeleton.and_then(Term::as_lambda).map(|outer| &outer.body);
                let change = self.normalise_instance(&body, skeleton)?;
                return Ok(change.map(|change| change.abstracted(&variable)));
            }
        };
        if let Some(congruence) = self.simpset.congruence(term)
            && let Some(outcome) = self.rewrite_by_congruence(congruence, term)?
        {
            return Ok(outcome);
        }
        let skeletons =
            skeleton.filter(|skeleton| !matches!(skeleton.head(), Some(Head::Slot(..))));
        let skeletons = skeletons.map_or(&[][..], Term::args);
        let mut changes = SmallVec::<[Option<Rewritten>; 3]>::new();
        for (index, argument) in arguments.iter().enumerate() {
            changes.push(self.normalise_instance(argument, skeletons.get(index))?);
        }
        let is_changed = changes.iter().any(Option::is_some);
        Ok(is_changed.then(|| Rewritten::application(head, arguments, changes)))
    }

    /// The rules that might rewrite a term, in the order in which they are tried.
    fn candidates(&self, term: &Term) -> SmallVec<[Candidate<'a>; 8]> {
        let declared = self.simpset.rules.matching(term).into_iter().rev();
        let mut found: SmallVec<_> = declared.map(|rule| Candidate::Declared(rule)).collect();
        let assumptions = self.assumptions.iter().enumerate();
        for (position, assumption) in assumptions.filter(|(_, a)| a.is_active) {
            let fitting = assumption.rules.iter().filter(|rule| {
                rule.left.head() == term.head() && (rule.left.has_slots() || rule.left == *term)
            });
            found.extend(fitting.map(|rule| Candidate::Assumed(rule.clone(), position)));
        }
        found.sort_by_key(|candidate: &Candidate<'_>| candidate.rule().rank);
        found
    }

    /// One step at the root of a term whose parts are normal, and the skeleton of the result.
    fn rewrite_root(&mut self, term: &Term) -> Result<Option<(Rewritten, Option<Term>)>, Error> {
        if term.head().is_none() {
            return Ok(None);
        }
        for candidate in self.candidates(term) {
            let rule = candidate.rule();
            if let Some(step) = self.apply(rule, term)? {
                if let Candidate::Assumed(_, position) = candidate {
                    self.assumptions[position].is_used = true;
                }
                return Ok(Some((step, self.skeleton(rule))));
            }
        }
        if self.simpset.is_bare {
            return Ok(None);
        }
        let step = self.simpset.constructors.expose(term);
        let step = match step.or_else(|| one_point::rearrange(term)) {
            None => self.cancel(term)?,
            step => step,
        };
        Ok(step.map(|step| (step, None)))
    }

    fn apply(&mut self, rule: &Rule, term: &Term) -> Outcome {
        let Some(mut values) = rule.matches(term) else {
            return Ok(None);
        };
        if rule.is_permutative {
            let result = rule.right.instantiate_with(|slot| values[slot].clone());
            if self.order.compare(&result, term).is_ge() {
                return Ok(None);
            }
        }
        self.budget.spend_on_rule(&rule.thm)?;
        let Some(conditions) = self.meet(&rule.thm, rule.thm.premises(), &mut values)? else {
            return Ok(None);
        };
        let values = completed(&rule.thm, values);
        let result = rule.result(term, &values);
        Ok((result != *term).then(|| rule.step(term, result, values, conditions)))
    }

    /// The right side of a rule, if its variables are sure to stand for normal forms.
    fn skeleton(&self, rule: &Rule) -> Option<Term> {
        let is_weak = |part: &Term| self.simpset.congruence(part).is_some_and(|c| c.is_weak);
        (rule.right.has_slots() && !rule.has_extra_variables && !rule.left.any(is_weak))
            .then(|| rule.right.clone())
    }
}

/// The values for all of a theorem's variables, with any value where there was none.
pub(crate) fn completed(thm: &Thm, values: Vec<Option<Term>>) -> Vec<Term> {
    let slots = values.into_iter().zip(thm.variables());
    slots
        .map(|(value, (_, ty))| value.unwrap_or_else(|| fol::arbitrary(*ty)))
        .collect()
}
