//! Rewrite rules, and how theorems and assumptions become them.

use crate::atomize::atomize;
use crate::equation::{Relation, Rewritten};
use zfprove_core::matching::{facing_binders, match_term};
use zfprove_core::{Head, Proof, Term, Thm, Variable, View, fol, meta};

/// A theorem read as `⟦conditions⟧ ⟹ left ≡ right`, at a base type.
#[derive(Clone)]
pub(crate) struct Rule {
    /// The theorem, whose premises are the conditions.
    pub thm: Thm,
    pub left: Term,
    pub right: Term,
    relation: Relation,
    /// Whether the theorem has `left` on its right.
    reversed: bool,
    /// Whether the sides differ only by a permutation of the variables.
    pub is_permutative: bool,
    /// Whether the conditions give values to some variables of the right side.
    pub has_extra_variables: bool,
    right_has_binder: bool,
    /// Of two rules that match, the one with the lower rank is tried first: an unconditional one,
    /// then the more general one.
    pub rank: (bool, u64),
}

impl Rule {
    fn new(thm: &Thm, relation: Relation, left: Term, right: Term, reversed: bool) -> Rule {
        let has_extra_variables = has_extra_slots(&right, &[&left]);
        Rule {
            is_permutative: same_but_for_slots(&left, &right)
                && left != right
                && !is_slot(&left)
                && !has_extra_variables
                && !has_extra_slots(&left, &[&right]),
            has_extra_variables,
            right_has_binder: right.has_slots() && right.any(|term| term.as_lambda().is_some()),
            rank: (!thm.premises().is_empty(), specificity(&left)),
            thm: thm.clone(),
            left,
            right,
            relation,
            reversed,
        }
    }

    /// The rule that a theorem is, if it concludes an equation.
    pub fn of_equation(thm: &Thm) -> Option<Rule> {
        let (relation, [left, right]) = Relation::of(thm.conclusion())?;
        if left.as_lambda().is_some() {
            return Rule::of_equation(&applied(thm)?);
        }
        Some(Rule::new(thm, relation, left.clone(), right.clone(), false))
    }

    /// The rule that rewrites a theorem's formula to `True`, or what it denies to `False`.
    fn of_formula(thm: &Thm) -> Option<Rule> {
        let formula = fol::as_formula(thm.conclusion())?;
        let (relation, left, right) = match formula.args_of(*fol::NOT) {
            Some([denied]) => (Relation::Fails, denied, *fol::FALSE),
            None => (Relation::Holds, formula, *fol::TRUE),
        };
        let is_truth_value = [Some(*fol::TRUE), Some(*fol::FALSE)].contains(&left.head_constant());
        (!is_truth_value).then(|| Rule::new(thm, relation, left.clone(), right.into(), false))
    }

    /// The rules of a declared theorem. Equations keep their direction.
    pub fn declared(thm: &Thm) -> impl Iterator<Item = Rule> {
        atomize(thm).into_iter().filter_map(|part| {
            let equation = Rule::of_equation(&part).filter(Rule::is_usable);
            equation.or_else(|| Rule::of_formula(&part).filter(Rule::is_usable))
        })
    }

    /// The rules of an assumption. An equation that would loop is turned round.
    pub fn assumed(thm: &Thm) -> impl Iterator<Item = Rule> {
        atomize(thm).into_iter().filter_map(|part| {
            let equation = Rule::of_equation(&part).and_then(|rule| match rule.may_loop() {
                false => Some(rule),
                true => Some(rule.reversed()).filter(|rule| !rule.may_loop()),
            });
            equation.or_else(|| Rule::of_formula(&part).filter(|rule| !rule.may_loop()))
        })
    }

    /// The same equation, from right to left.
    pub fn reversed(&self) -> Rule {
        let (left, right) = (self.right.clone(), self.left.clone());
        Rule::new(&self.thm, self.relation, left, right, !self.reversed)
    }

    /// Whether the rule says what to rewrite, and to what.
    pub fn is_usable(&self) -> bool {
        let determined = || {
            let sources: Vec<&Term> = self.thm.premises().iter().chain([&self.left]).collect();
            !has_extra_slots(&self.right, &sources)
        };
        !is_slot(&self.left)
            && self.left != self.right
            && (!self.has_extra_variables || determined())
    }

    fn may_loop(&self) -> bool {
        let (left, right, conditions) = (&self.left, &self.right, self.thm.premises());
        let holds_left = |term: &Term| term.size() >= left.size() && term.any(|part| part == left);
        let is_constant = |term: &Term| term.head_constant().is_some() && term.args().is_empty();
        !self.is_permutative
            && (!self.is_usable()
                || matches!(left.head(), Some(Head::Slot(..)))
                || holds_left(right)
                || conditions.iter().any(holds_left)
                || conditions.is_empty() && self.matches(right).is_some()
                || is_constant(left) && !is_constant(right))
    }

    /// Whether two rules rewrite alike.
    pub fn is_same(&self, other: &Rule) -> bool {
        self.left == other.left
            && self.right == other.right
            && self.thm.premises() == other.thm.premises()
    }

    /// The values of the variables at which the left side is `term`.
    pub fn matches(&self, term: &Term) -> Option<Vec<Option<Term>>> {
        let mut values = vec![None; self.thm.variables().len()];
        match_term(&self.left, term, &mut values).then_some(values)
    }

    /// What `term`, an instance of the left side, becomes. Bound variables keep their names.
    pub fn result(&self, term: &Term, values: &[Term]) -> Term {
        let mut names = Vec::new();
        if self.right_has_binder {
            facing_binders(&self.left, term, &mut names);
        }
        self.right.rename_binders(&names).instantiate(values)
    }

    /// The step from `term` to its [result](Rule::result).
    pub fn step(
        &self,
        term: &Term,
        result: Term,
        values: Vec<Term>,
        conditions: Vec<Proof>,
    ) -> Rewritten {
        let instance = self.thm.prove(values, conditions);
        let proof = match self.reversed {
            false => self.relation.reflect(term, &result, instance),
            true => self.relation.reflect(&result, term, instance).symmetric(),
        };
        Rewritten {
            term: result,
            proof,
        }
    }
}

/// From an equation between functions, the equation between their values.
fn applied(thm: &Thm) -> Option<Thm> {
    let (mut variables, premises, conclusion, mut proof) = thm.opened();
    let [mut left, mut right] = meta::as_equiv(&conclusion)?.clone();
    while let Some(lambda) = right.as_lambda() {
        let argument = [Term::free(
            variables.push_mut(Variable::fresh(lambda.name, lambda.ty)),
        )];
        (left, right) = (left.apply(&argument), right.apply(&argument));
        proof = proof.combination(Proof::reflexive(argument[0].clone()));
    }
    let conclusion = meta::equiv(left, right);
    Some(Thm::close(&variables, premises, &conclusion, proof))
}

/// The number of the theorem's variable that a pattern is.
pub(crate) fn as_slot(pattern: &Term) -> Option<usize> {
    match pattern.as_head()? {
        Head::Slot(slot, _) => Some(*slot as usize),
        _ => None,
    }
}

fn is_slot(pattern: &Term) -> bool {
    as_slot(pattern).is_some()
}

/// Whether `term` has a slot that none of the `sources` has.
pub(crate) fn has_extra_slots(term: &Term, sources: &[&Term]) -> bool {
    term.has_slots()
        && term.any(|part| match part.head() {
            Some(slot @ Head::Slot(..)) => !sources.iter().any(|source| source.mentions(slot)),
            _ => false,
        })
}

fn same_but_for_slots(left: &Term, right: &Term) -> bool {
    match (left.view(), right.view()) {
        _ if !left.has_slots() || left.size() != right.size() => left == right,
        (View::App(f, xs), View::App(g, ys)) => {
            (f == g || matches!((f, g), (Head::Slot(_, a), Head::Slot(_, b)) if a == b))
                && xs.iter().zip(ys).all(|(x, y)| same_but_for_slots(x, y))
        }
        (View::Abs(a), View::Abs(b)) => same_but_for_slots(&a.body, &b.body),
        _ => false,
    }
}

/// Orders the patterns that fit one term: from the left, a bit for each position that is rigid.
pub(crate) fn specificity(pattern: &Term) -> u64 {
    fn walk(pattern: &Term, bit: &mut u64, bits: &mut u64) {
        let here = *bit;
        *bit >>= 1;
        if here != 0 && matches!(pattern.head(), Some(Head::Const(_) | Head::Free(_))) {
            *bits |= here;
            pattern.args().iter().for_each(|part| walk(part, bit, bits));
        }
    }
    let mut bits = 0;
    walk(pattern, &mut (1 << 63), &mut bits);
    bits
}
