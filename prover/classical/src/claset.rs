//! The set of declared rules.

use crate::index::{Entry, Index, Outline};
use crate::rule::{Kind, Rule, RuleError, Safety, iff_rules, thesis};
use std::sync::Arc;
use zfprove_core::matching::could_unify;
use zfprove_core::{Goal, Term, Thm, fol, meta};

/// The rules that single steps draw on.
const SAFETIES: [Safety; 3] = [Safety::Safe, Safety::Unsafe, Safety::Extra];

/// Whether a formula is to be used or to be refuted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sign {
    /// It is a hypothesis.
    Asserted,
    /// It is the conclusion, or its negation is a hypothesis.
    Denied,
}

/// The formula in a proposition, or the proposition itself if it is of another form.
fn formula_of(prop: &Term) -> &Term {
    fol::as_formula(prop).unwrap_or(prop)
}

/// The sign and the formula of a hypothesis.
pub(crate) fn signed(prop: &Term) -> (Sign, &Term) {
    match fol::asserted(prop, *fol::NOT) {
        Some([denied]) => (Sign::Denied, denied),
        None => (Sign::Asserted, formula_of(prop)),
    }
}

fn key(kind: Kind, principal: &Term) -> (Sign, Outline) {
    let (sign, formula) = match kind {
        Kind::Intro => (Sign::Denied, formula_of(principal)),
        Kind::Elim | Kind::Dest => signed(principal),
    };
    (sign, Outline::of(formula))
}

/// Introduction, elimination and destruction rules for the classical reasoner. Cloning is cheap.
#[derive(Clone, Default)]
pub struct Claset {
    /// By safety, then by sign.
    indexes: [[Index; 2]; 4],
    declarations: u32,
    /// Whether searches give up early.
    hurried: bool,
}

impl Claset {
    /// Makes every search with these rules give up early, for a caller that has many to try.
    pub fn hurry(&mut self) {
        self.hurried = true;
    }

    /// Drops the reserve, for a caller that counts on a search to fail where it usually does.
    pub fn drop_reserve(&mut self) {
        self.indexes[Safety::Reserve as usize] = Default::default();
    }

    /// These rules with their reserve made unsafe rules, if they have one.
    pub(crate) fn reinforced(&self) -> Option<Claset> {
        let reserve = self.indexes[Safety::Reserve as usize].iter();
        let mut entries = reserve
            .flat_map(|index| index.lookup(Outline::ANY))
            .peekable();
        entries.peek()?;
        let mut extended = self.clone();
        for entry in entries {
            extended.insert(&entry.rule.declared, entry.rule.kind, Safety::Unsafe);
        }
        Some(extended)
    }

    /// The steps that a search may take, if its usual limit is `steps`.
    pub(crate) fn allowance(&self, steps: u32) -> u32 {
        const IN_A_HURRY: u32 = 32;
        match self.hurried {
            true => (steps / IN_A_HURRY).max(steps.min(2_000)),
            false => steps,
        }
    }

    /// Declares a rule. One that is already declared in the same way keeps its place.
    pub fn add(&mut self, theorem: &Thm, kind: Kind, safety: Safety) -> Result<(), RuleError> {
        if kind != Kind::Intro && theorem.premises().is_empty() {
            return Err(RuleError::NoMajorPremise(kind));
        }
        self.insert(theorem, kind, safety);
        Ok(())
    }

    fn insert(&mut self, theorem: &Thm, kind: Kind, safety: Safety) {
        let rule = Rule::new(theorem.clone(), kind);
        let (sign, outline) = key(kind, rule.principal());
        let index = &mut self.indexes[safety as usize][sign as usize];
        let same =
            |entry: &Entry| entry.rule.kind == kind && entry.rule.declared.same_statement(theorem);
        if !index.lookup(outline).into_iter().any(same) {
            self.declarations += 1;
            index.insert(outline, self.declarations, Arc::new(rule));
        }
    }

    /// Withdraws a rule in all its roles, and says whether it had one.
    pub fn remove(&mut self, theorem: &Thm) -> bool {
        let major = theorem
            .premises()
            .first()
            .map(|major| key(Kind::Elim, major));
        let mut removed = false;
        for (sign, outline) in major
            .into_iter()
            .chain([key(Kind::Intro, theorem.conclusion())])
        {
            for indexes in &mut self.indexes {
                let index = &mut indexes[sign as usize];
                let rules = index.lookup(outline).into_iter().map(|entry| &entry.rule);
                let same = rules.filter(|rule| rule.declared.same_statement(theorem));
                for rule in same.cloned().collect::<Vec<_>>() {
                    index.remove(outline, &rule);
                    removed = true;
                }
            }
        }
        removed
    }

    /// Declares `A ⟷ B` in both directions, `¬A` as an elimination rule, and anything else as an
    /// introduction rule. The rules are safe unless the theorem has premises.
    pub fn add_iff(&mut self, theorem: &Thm) {
        let safety = if theorem.premises().is_empty() {
            Safety::Safe
        } else {
            Safety::Unsafe
        };
        for (rule, kind) in iff_rules(theorem) {
            self.insert(&rule, kind, safety);
        }
    }

    /// Undoes [`Claset::add_iff`].
    pub fn remove_iff(&mut self, theorem: &Thm) {
        for (rule, _) in iff_rules(theorem) {
            self.remove(&rule);
        }
    }

    /// The rules for `rule` without arguments to try, in order: the elimination rules for the first
    /// fact, then the introduction rules for the goal. Safer rules come first within each group.
    pub fn single_step_rules(&self, facts: &[Thm], goal: &Goal) -> Vec<Thm> {
        let mut found = Vec::new();
        if let Some(fact) = facts.first() {
            for safety in SAFETIES {
                let entries = self.for_hypothesis(safety, fact.conclusion()).into_iter();
                found.extend(entries.filter(|entry| {
                    entry.rule.kind != Kind::Intro
                        && could_unify(meta::conclusion(entry.rule.principal()), fact.conclusion())
                }));
            }
        }
        for safety in SAFETIES {
            found.extend(self.for_conclusion(safety, &goal.conclusion));
        }
        found
            .into_iter()
            .map(|entry| entry.rule.single_step().clone())
            .collect()
    }

    pub(crate) fn lookup(&self, safety: Safety, sign: Sign, outline: Outline) -> Vec<&Entry> {
        self.indexes[safety as usize][sign as usize].lookup(outline)
    }

    /// The introduction rules that might apply to a conclusion.
    pub(crate) fn for_conclusion(&self, safety: Safety, prop: &Term) -> Vec<&Entry> {
        let mut entries = self.lookup(safety, Sign::Denied, Outline::of(formula_of(prop)));
        entries.retain(|entry| {
            entry.rule.kind == Kind::Intro && could_unify(entry.rule.principal(), prop)
        });
        entries
    }

    /// The rules whose [form for hypotheses](Rule::on_hypothesis) might apply to this one.
    pub(crate) fn for_hypothesis(&self, safety: Safety, prop: &Term) -> Vec<&Entry> {
        let mut entries = self.lookup(safety, Sign::Asserted, Outline::of(formula_of(prop)));
        if let (Sign::Denied, formula) = signed(prop) {
            let mut denied = self.lookup(safety, Sign::Denied, Outline::of(formula));
            denied.retain(|entry| match entry.rule.kind {
                Kind::Intro => fol::as_formula(entry.rule.principal())
                    .is_some_and(|own| could_unify(own, formula)),
                Kind::Elim | Kind::Dest => true,
            });
            entries.append(&mut denied);
        }
        entries
    }

    /// These rules, and as unsafe rules the hypotheses of a goal that no formula can express.
    pub(crate) fn with_rules_of(&self, goal: &Goal) -> Claset {
        let mut extended = self.clone();
        for hypothesis in goal.hypotheses.iter().filter(|h| !meta::is_atomic(&h.prop)) {
            let rule = Thm::assumed(hypothesis);
            let kind = if thesis(&rule).is_some() {
                Kind::Elim
            } else {
                Kind::Intro
            };
            extended.insert(&rule, kind, Safety::Unsafe);
        }
        extended
    }
}
