//! The proof term of a closed tableau.
//!
//! A tableau refutes its entries, and a goal is the entry that denies it. The proof has one goal as
//! its conclusion at a time, and proves that one directly. Only where a goal is used while another
//! is the conclusion does it argue by contradiction.

use super::tableau::{Inference, Replacement, Subtableau, Tableau};
use super::terms::{Atom, Ref, Terms};
use crate::claset::Sign;
use crate::equality::Equality;
use crate::logic;
use rustc_hash::FxHashMap;
use zfprove_core::unify::Unifier;
use zfprove_core::{
    Goal, Head, Hypothesis, Opened, Proof, Symbol, Term, Type, TypeKind, Variable, View, fol,
};

/// What is to be proved.
struct Conclusion {
    formula: Term,
    /// The entry that denies it.
    entry: u32,
}

struct Replay<'t> {
    terms: &'t Terms,
    /// The values of the cells met so far.
    cells: FxHashMap<u32, Term>,
    /// The assumption of each entry, and whether the proof has cited it.
    entries: FxHashMap<u32, (Hypothesis, bool)>,
    name: Symbol,
}

/// The proof of a goal's conclusion, and the values that it gives to the goal's unknowns.
pub(super) fn replay(
    terms: &Terms,
    goal: &Goal,
    tableau: &Tableau<'_>,
) -> Option<(Proof, Unifier)> {
    let (cells, entries) = Default::default();
    let mut replay = Replay {
        terms,
        cells,
        entries,
        name: Symbol::new("x"),
    };
    let mut unifier = Unifier::default();
    for (unknown, cell) in terms.unknowns.iter().zip(0..) {
        let value = replay.cell(cell);
        if value != Term::var(unknown) {
            unifier.substitution.assign(unknown, value);
        }
    }
    let goal = goal.substituted(&unifier.substitution);
    replay.assume(1, &goal.hypotheses);
    let formula = fol::as_formula(&goal.conclusion)?;
    Some((replay.goal(0, formula, tableau)?, unifier))
}

/// The term that is `old` with `sides[0]` for `hole`, and `new` with `sides[1]`.
fn context(old: &Term, new: &Term, sides: [&Term; 2], hole: &Variable) -> Term {
    match (old.view(), new.view()) {
        _ if old == new => old.clone(),
        _ if [old, new] == sides => Term::free(hole),
        (View::App(head, olds), View::App(_, news)) => {
            let parts = olds
                .iter()
                .zip(news)
                .map(|(old, new)| context(old, new, sides, hole));
            Term::app(head.clone(), parts)
        }
        (View::Abs(old), View::Abs(new)) => {
            Term::lambda(old.name, old.ty, context(&old.body, &new.body, sides, hole))
        }
        _ => old.clone(),
    }
}

impl Replay<'_> {
    /// The value of a cell. One without a value stays unknown if the goal's unknowns reach it.
    /// Otherwise anything will do, as it will for the parameter of a step that was left out.
    fn cell(&mut self, index: u32) -> Term {
        if let Some(known) = self.cells.get(&index) {
            return known.clone();
        }
        let cell = self.terms.cells[index as usize];
        let value = match (cell.value, self.terms.unknowns.get(cell.level as usize)) {
            (Some(value), _) => self.export(value, cell.ty, &mut Vec::new()),
            (None, Some(unknown)) if cell.level == index => Term::var(unknown),
            (None, Some(unknown)) => Term::var(&Variable::fresh_in_scope(
                unknown.name(),
                cell.ty,
                unknown.scope(),
            )),
            (None, None) => fol::arbitrary(cell.ty),
        };
        self.cells.insert(index, value.clone());
        value
    }

    /// A term of type `ty`, beneath binders of the types `bound`.
    fn export(&mut self, term: Ref, ty: Type, bound: &mut Vec<Type>) -> Term {
        let terms = self.terms;
        let node = terms.node(term);
        let arguments = |this: &mut Self, ty: Type, bound: &mut Vec<Type>| -> Vec<Term> {
            let parts = terms.arguments(node).iter().zip(ty.parameters());
            parts
                .map(|(&part, &ty)| this.export(part, ty, bound))
                .collect()
        };
        let head = match node.atom {
            Atom::Constant(constant) => Head::Const(constant),
            Atom::Fixed(index) => terms.fixed[index as usize].0.clone(),
            Atom::Bound(index) => Head::Bound(index, bound[bound.len() - 1 - index as usize]),
            Atom::Skolem(cell) | Atom::Unknown(cell) => {
                let arguments = arguments(self, terms.cells[cell as usize].ty, bound);
                return self.cell(cell).apply(&arguments);
            }
            Atom::Lambda => {
                let TypeKind::Function(domain, range) = ty.kind() else {
                    unreachable!("an abstraction has a function type");
                };
                bound.push(domain);
                let body = self.export(terms.argument(node, 0), range, bound);
                bound.pop();
                return Term::lambda(self.name, domain, body);
            }
        };
        let arguments = arguments(self, head.ty(), bound);
        Term::app(head, arguments)
    }

    fn assume(&mut self, first: u32, hypotheses: &[Hypothesis]) {
        let entries = (first..)
            .zip(hypotheses)
            .map(|(entry, hypothesis)| (entry, (hypothesis.clone(), false)));
        self.entries.extend(entries);
    }

    fn formula(&self, entry: u32) -> Option<Term> {
        fol::as_formula(&self.entries.get(&entry)?.0.prop).cloned()
    }

    fn cite(&mut self, entry: u32) -> Option<Proof> {
        let (hypothesis, cited) = self.entries.get_mut(&entry)?;
        *cited = true;
        Some(hypothesis.proof())
    }

    /// Proves a new goal, which `entry` denies.
    fn goal(&mut self, entry: u32, formula: &Term, tableau: &Tableau<'_>) -> Option<Proof> {
        let denial = Hypothesis::fresh(fol::holds(fol::not(formula.clone())));
        self.entries.insert(entry, (denial, false));
        let proof = self.prove(
            &Conclusion {
                formula: formula.clone(),
                entry,
            },
            tableau,
        )?;
        Some(match self.entries.remove(&entry)? {
            (denial, true) => logic::classical([formula], [Proof::assume(vec![denial], proof)]),
            (_, false) => proof,
        })
    }

    /// Proves the conclusion from a proof of the formula that an entry denies.
    fn refute(&mut self, denied: u32, proof: Proof, conclusion: &Conclusion) -> Option<Proof> {
        let denial = self.formula(denied)?;
        let [formula] = denial.args_of(*fol::NOT)?;
        if *formula == conclusion.formula {
            return Some(proof);
        }
        Some(logic::not_elim(
            [formula, &conclusion.formula],
            [self.cite(denied)?, proof],
        ))
    }

    fn prove(&mut self, conclusion: &Conclusion, tableau: &Tableau<'_>) -> Option<Proof> {
        match tableau {
            &Tableau::Clash { asserted, denied } => {
                let proof = self.cite(asserted)?;
                self.refute(denied, proof, conclusion)
            }
            Tableau::Expand(inference, premises) => self.expand(conclusion, inference, premises),
            Tableau::Replace(replacement, rest) => self.replace(conclusion, replacement, rest),
        }
    }

    fn expand(
        &mut self,
        conclusion: &Conclusion,
        inference: &Inference<'_>,
        premises: &[Subtableau<'_>],
    ) -> Option<Proof> {
        let (rule, eliminates) = (&inference.rule.theorem, inference.rule.thesis.is_some());
        let value = |(value, &(_, ty)): (&Option<Ref>, &(Symbol, Type))| match value {
            Some(value) => self.export(*value, ty, &mut Vec::new()),
            None if ty == Type::O => conclusion.formula.clone(),
            None => fol::holds(conclusion.formula.clone()),
        };
        let values: Vec<Term> = inference
            .values
            .iter()
            .zip(rule.variables())
            .map(value)
            .collect();
        let mut proofs = Vec::new();
        if eliminates {
            proofs.push(self.cite(inference.principal)?);
        }
        for (premise, part) in rule.premises()[proofs.len()..].iter().zip(premises) {
            let keeps_goal =
                eliminates && zfprove_core::meta::conclusion(premise) == rule.conclusion();
            let opened = Opened::new(&premise.instantiate(&values));
            self.cells
                .extend((part.first_cell..).zip(opened.params.iter().map(Term::free)));
            self.assume(part.first_entry + 1, &opened.hypotheses);
            let proof = match keeps_goal {
                true => self.prove(conclusion, &part.tableau)?,
                false => self.goal(
                    part.first_entry,
                    fol::as_formula(&opened.conclusion)?,
                    &part.tableau,
                )?,
            };
            proofs.push(opened.introduce(proof));
        }
        let proof = rule.prove(values, proofs);
        if eliminates {
            Some(proof)
        } else {
            self.refute(inference.principal, proof, conclusion)
        }
    }

    fn replace(
        &mut self,
        conclusion: &Conclusion,
        replacement: &Replacement,
        rest: &Tableau<'_>,
    ) -> Option<Proof> {
        let (equation, from) = (self.formula(replacement.equation)?, replacement.from);
        let sides: &[Term; 2] = equation.args_of(*fol::EQ)?;
        let equality = Equality {
            sides: sides.clone(),
            proof: self.cite(replacement.equation)?,
            from,
        };
        let hole = Variable::fresh(self.name, Type::I);
        let motive = |old: &Term, new: &Term| {
            fol::holds(context(old, new, [&sides[from], &sides[1 - from]], &hole))
        };
        let (mut lemmas, mut new_goal) = (Vec::new(), None);
        for changed in &replacement.changed {
            let formula = self.export(changed.item.formula, Type::O, &mut Vec::new());
            if changed.old_entry == conclusion.entry {
                new_goal = Some((changed.item.entry, formula));
                continue;
            }
            let new = if changed.item.sign == Sign::Denied {
                fol::not(formula)
            } else {
                formula
            };
            let motive = motive(&self.formula(changed.old_entry)?, &new);
            let lemma = Hypothesis::fresh(fol::holds(new));
            self.assume(changed.item.entry, std::slice::from_ref(&lemma));
            lemmas.push((
                lemma,
                equality.carry(&hole, &motive, self.cite(changed.old_entry)?),
            ));
        }
        let proof = match new_goal {
            None => self.prove(conclusion, rest)?,
            Some((entry, formula)) => {
                let proof = self.goal(entry, &formula, rest)?;
                equality
                    .reversed()
                    .carry(&hole, &motive(&conclusion.formula, &formula), proof)
            }
        };
        Some(lemmas.into_iter().fold(proof, |body, (lemma, proof)| {
            Proof::have(lemma, proof, body)
        }))
    }
}
