//! The search for a closed tableau, depth first, with a bound on the unsafe steps of each branch.
//!
//! Safe rules apply at once. Formulas for unsafe rules wait in a queue, and return to its end after
//! use. A step that gives values to the unknowns of the branch costs depth, and can be taken back.

use super::branch::{Branch, Item};
use super::expansion::Expansion;
use super::tableau::{Inference, Needs, Path, Progress, Replacement, Step, Subtableau, Tableau};
use super::terms::{Atom, Mark, Terms};
use crate::claset::{Claset, Sign};
use crate::index::Top;
use crate::rule::Safety;
use smallvec::{SmallVec, smallvec};
use std::rc::Rc;
use zfprove_core::{Goal, fol};

/// A longer path means that safe rules loop.
const MOST_ENTRIES: u32 = 40_000;
/// A step costs one more for each so many formulas on its branch.
const FORMULAS_PER_STEP: usize = 24;
/// And one more for each so many nodes of terms that it looks at.
const VISITS_PER_STEP: u32 = 256;

/// Why there is no closed tableau.
pub(super) enum Failure {
    /// A greater depth might give one.
    TooShallow,
    /// The steps have run out, or the bound was never met.
    Final,
}

/// How a search chooses its steps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Strategy {
    /// An unsafe step takes the next formula in the queue. That may waste depth on idle steps.
    InTurn,
    /// It takes any formula, so the shallowest tableau is found. In return there is less guessing:
    /// no rule chooses an unknown set, and a premise `?x ∈ A` waits for the others to choose `?x`.
    /// Goals are tried before assumptions, and nested quantifiers are opened as one step.
    Focused,
}

/// What to try next with a formula, and how many of those alternatives are past.
#[derive(Clone, Copy)]
enum Stage {
    Select(usize),
    Close(usize),
    Apply(Safety, usize),
}

/// A point to come back to.
struct Choice<'c> {
    branch: Branch,
    path: Option<Rc<Path<'c>>>,
    mark: Mark,
    item: Item,
    stage: Stage,
}

/// What became of the open branch in one step.
enum Outcome<'c> {
    Open,
    Closed(Tableau<'c>, Needs),
    Stuck,
}

pub(super) struct Search<'c> {
    pub(super) terms: Terms,
    claset: &'c Claset,
    strategy: Strategy,
    root: (Vec<Item>, u32, Mark),
    branch: Branch,
    path: Option<Rc<Path<'c>>>,
    choices: Vec<Choice<'c>>,
    steps: u32,
    met_bound: bool,
}

/// The depth that it costs to instantiate the branch by one of so many rules.
fn penalty(rules: usize) -> usize {
    1 + rules.max(1).ilog(4) as usize
}

fn clash<'c>(item: Item, other: Item) -> Outcome<'c> {
    let (asserted, denied) = match item.sign {
        Sign::Asserted => (item.entry, other.entry),
        Sign::Denied => (other.entry, item.entry),
    };
    Outcome::Closed(
        Tableau::Clash { asserted, denied },
        Needs::of([asserted, denied]),
    )
}

impl<'c> Search<'c> {
    /// The conclusion is entry 0, and the hypotheses follow.
    pub(super) fn new(
        claset: &'c Claset,
        goal: &Goal,
        strategy: Strategy,
        steps: u32,
    ) -> Search<'c> {
        let mut terms = Terms::new(goal);
        let props = [&goal.conclusion]
            .into_iter()
            .chain(goal.hypotheses.iter().map(|h| &h.prop));
        let item = |(prop, entry)| {
            let formula = terms.import(fol::as_formula(prop)?, &mut []);
            let (is_goal, sign) = if entry == 0 {
                (true, Sign::Denied)
            } else {
                (false, Sign::Asserted)
            };
            Some(
                Item {
                    formula,
                    sign,
                    entry,
                    is_goal,
                    reusable: true,
                    overtakes: 0,
                }
                .normal(&mut terms),
            )
        };
        let mut items: Vec<Item> = props.zip(0..).filter_map(item).collect();
        items.reverse();
        let root = (items, goal.hypotheses.len() as u32 + 1, terms.mark());
        Search {
            terms,
            claset,
            strategy,
            root,
            branch: Branch::default(),
            path: None,
            choices: Vec::new(),
            steps,
            met_bound: false,
        }
    }

    /// Searches from the root. The values of the unknowns stay in [`Search::terms`].
    pub(super) fn run(&mut self, depth: usize) -> Result<Rc<Tableau<'c>>, Failure> {
        let (pending, entries, mark) = self.root.clone();
        self.terms.undo(mark);
        self.branch = Branch {
            pending,
            entries,
            depth,
            ..Branch::default()
        };
        (self.path, self.met_bound) = (None, false);
        let mut outcome = Outcome::Open;
        loop {
            let visits = std::mem::take(&mut self.terms.visits);
            let cost =
                1 + (self.branch.len() / FORMULAS_PER_STEP) as u32 + visits / VISITS_PER_STEP;
            self.steps = self.steps.checked_sub(cost).ok_or(Failure::Final)?;
            outcome = match outcome {
                Outcome::Open => self.advance(),
                Outcome::Closed(tableau, needs) => match self.ascend(Rc::new(tableau), needs) {
                    Some(whole) => return Ok(whole),
                    None => Outcome::Open,
                },
                Outcome::Stuck => match self.choices.pop() {
                    Some(choice) => self.resume(choice),
                    None if self.met_bound => return Err(Failure::TooShallow),
                    None => return Err(Failure::Final),
                },
            };
        }
    }

    fn advance(&mut self) -> Outcome<'c> {
        if self.branch.entries > MOST_ENTRIES {
            return Outcome::Stuck;
        }
        if let Some(item) = self.branch.pending.pop() {
            let item = item.normal(&mut self.terms);
            let mut opposite = self.branch.items().filter(|other| other.sign != item.sign);
            if let Some(&other) =
                opposite.find(|other| self.terms.equal(other.formula, item.formula))
            {
                return clash(item, other);
            }
            drop(opposite);
            return if self.use_equation(item) {
                Outcome::Open
            } else {
                self.close(item, 0)
            };
        }
        self.select(0)
    }

    /// Takes an unsafe step with the formula that comes after `past` others.
    fn select(&mut self, past: usize) -> Outcome<'c> {
        let (queue, is_focused) = (&self.branch.queue, self.strategy == Strategy::Focused);
        let goes_on = is_focused && queue.last().is_some_and(|&it| self.is_inner_quantifier(it));
        let has_choice = is_focused && !goes_on;
        let in_turn = (0..queue.len()).rev();
        let with_sign = |sign| in_turn.clone().filter(move |&at| queue[at].sign == sign);
        let position = match has_choice {
            true => with_sign(Sign::Denied)
                .chain(with_sign(Sign::Asserted))
                .nth(past),
            false => in_turn.clone().next(),
        };
        let Some(position) = position else {
            return Outcome::Stuck;
        };
        self.branch.depth += usize::from(goes_on);
        if self.branch.depth == 0 {
            self.met_bound = true;
            return Outcome::Stuck;
        }
        let item = queue[position];
        if has_choice && past + 1 < queue.len() {
            self.remember(self.terms.mark(), item, Stage::Select(past + 1));
        }
        self.branch.queue.remove(position);
        self.apply(item, Safety::Unsafe, 0)
    }

    /// Whether a formula is a quantifier that an unsafe step has left, as `∀y. P` from `∀x y. P`.
    fn is_inner_quantifier(&self, item: Item) -> bool {
        let body = self.terms.arguments(self.terms.node(item.formula)).last();
        !item.reusable && body.is_some_and(|&body| self.terms.node(body).atom == Atom::Lambda)
    }

    fn resume(&mut self, choice: Choice<'c>) -> Outcome<'c> {
        self.terms.undo(choice.mark);
        (self.branch, self.path) = (choice.branch, choice.path);
        match choice.stage {
            Stage::Select(past) => self.select(past),
            Stage::Close(past) => self.close(choice.item, past),
            Stage::Apply(safety, past) => self.apply(choice.item, safety, past),
        }
    }

    fn remember(&mut self, mark: Mark, item: Item, stage: Stage) {
        let (branch, path) = (self.branch.clone(), self.path.clone());
        self.choices.push(Choice {
            branch,
            path,
            mark,
            item,
            stage,
        });
    }

    fn descend(&mut self, first_entry: u32, step: Step<'c>) {
        let parent = self.path.take();
        self.path = Some(Rc::new(Path {
            step,
            first_entry,
            parent,
        }));
    }

    /// Substitutes with an equation that has a variable on one side, and says whether it did.
    fn use_equation(&mut self, item: Item) -> bool {
        let node = self.terms.node(item.formula);
        if item.sign == Sign::Denied || node.atom != Atom::Constant(*fol::EQ) {
            return false;
        }
        let sides = [0, 1].map(|position| self.terms.resolve(self.terms.argument(node, position)));
        let nodes = sides.map(|side| self.terms.node(side));
        let mut order = [0, 1];
        order.sort_by_key(|&side| !matches!(nodes[side].atom, Atom::Skolem(_)));
        let Some(from) = order.into_iter().find(|&side| {
            let level = self
                .terms
                .level(nodes[side].atom)
                .filter(|_| nodes[side].arity == 0);
            level.is_some_and(|level| {
                !self
                    .terms
                    .may_hold(sides[1 - side], nodes[side].atom, level)
            })
        }) else {
            return false;
        };
        let first_entry = self.branch.entries;
        let changed = self
            .branch
            .substitute(nodes[from].atom, sides[1 - from], &mut self.terms);
        // A rule from the context may bring the variable back.
        if matches!(nodes[from].atom, Atom::Fixed(_)) {
            self.branch.add_literal(item, &mut self.terms);
        }
        self.descend(
            first_entry,
            Step::Replace(Replacement {
                equation: item.entry,
                from,
                changed,
            }),
        );
        true
    }

    /// Closes the branch by unifying a formula with an opposite one, or else goes on to safe rules.
    fn close(&mut self, item: Item, past: usize) -> Outcome<'c> {
        let (mark, node) = (self.terms.mark(), self.terms.node(item.formula));
        let found = self
            .branch
            .items()
            .enumerate()
            .skip(past)
            .find(|(_, other)| {
                other.sign != item.sign && (node.open || self.terms.node(other.formula).open) && {
                    let unified = self.terms.unify(item.formula, other.formula);
                    if !unified {
                        self.terms.undo(mark);
                    }
                    unified
                }
            });
        let Some((position, &other)) = found else {
            return self.apply(item, Safety::Safe, 0);
        };
        self.remember(mark, item, Stage::Close(position + 1));
        clash(item, other)
    }

    fn rules(&mut self, item: Item, safety: Safety) -> SmallVec<[&'c Expansion; 8]> {
        let outline = self.terms.outline(item.formula);
        let is_in_unknown =
            matches!(outline.0, [Top::Constant(head), _, Top::Flexible] if head == *fol::MEM);
        if is_in_unknown && self.strategy == Strategy::Focused {
            return SmallVec::new();
        }
        if !item.is_goal && matches!(self.terms.view(item.formula).atom, Atom::Unknown(_)) {
            return SmallVec::new();
        }
        let entries = self.claset.lookup(safety, item.sign, outline).into_iter();
        let rules = entries.flat_map(|entry| entry.rule.expansions());
        rules
            .filter(|rule| !item.is_goal || rule.thesis.is_none())
            .collect()
    }

    /// Applies the next rule that fits a formula, or else sets the formula aside.
    fn apply(&mut self, item: Item, safety: Safety, past: usize) -> Outcome<'c> {
        let (rules, mark) = (self.rules(item, safety), self.terms.mark());
        let is_unsafe = safety == Safety::Unsafe;
        let mut rivals = 0;
        if self.terms.node(item.formula).open {
            rivals = rules
                .iter()
                .filter(|rule| self.terms.could_meet(&rule.principal, item.formula))
                .count();
        }
        for (position, &rule) in rules.iter().enumerate().skip(past) {
            let variables = rule.theorem.variables();
            let mut values = smallvec![None; variables.len()];
            if !self.terms.meet(&rule.principal, item.formula, &mut values) {
                self.terms.undo(mark);
                continue;
            }
            let instantiates = self.terms.changed_since(mark);
            let cost = if instantiates {
                penalty(rivals)
            } else {
                usize::from(is_unsafe)
            };
            if cost > self.branch.depth && !rule.premises.is_empty() {
                self.terms.undo(mark);
                self.met_bound = true;
                continue;
            }
            for (slot, value) in values
                .iter_mut()
                .enumerate()
                .filter(|(slot, _)| Some(*slot) != rule.thesis)
            {
                value.get_or_insert_with(|| self.terms.fresh(Atom::Unknown, variables[slot].1));
            }
            // A sole rule that only brings in new unknowns loses nothing, so it is not taken back.
            let generalises = self.terms.cells[mark.cells..]
                .iter()
                .any(|cell| cell.value.is_none());
            if instantiates || is_unsafe && (position + 1 < rules.len() || !generalises) {
                self.remember(mark, item, Stage::Apply(safety, position + 1));
            }
            self.branch.depth = self.branch.depth.saturating_sub(cost);
            if is_unsafe && item.reusable {
                self.branch.queue.insert(0, item);
            }
            let inherited = (!is_unsafe).then_some(item.reusable);
            return self.expand(Inference {
                rule,
                principal: item.entry,
                values,
                inherited,
                is_reversed: rule.guesses_first && self.strategy == Strategy::Focused,
            });
        }
        if is_unsafe && self.strategy == Strategy::Focused {
            return Outcome::Stuck;
        }
        let later = if is_unsafe {
            SmallVec::new()
        } else {
            self.rules(
                Item {
                    is_goal: false,
                    ..item
                },
                Safety::Unsafe,
            )
        };
        if later
            .iter()
            .any(|rule| self.terms.could_meet(&rule.principal, item.formula))
        {
            self.branch.defer(item);
        } else {
            self.branch.add_literal(item, &mut self.terms);
        }
        Outcome::Open
    }

    fn expand(&mut self, inference: Inference<'c>) -> Outcome<'c> {
        let (premises, needs) = (
            inference.rule.premises.len(),
            Needs::of([inference.principal]),
        );
        let inference = Rc::new(inference);
        if premises == 0 {
            return Outcome::Closed(Tableau::Expand(inference, Vec::new()), needs);
        }
        let base = (premises > 1).then(|| Rc::new(self.branch.clone()));
        let shared_level = self.terms.cells.len() as u32;
        self.begin_premise(Progress {
            inference,
            closed: Vec::new(),
            needs,
            base,
            shared_level,
        });
        Outcome::Open
    }

    /// Extends the branch by the first premise of a rule that is not closed yet.
    fn begin_premise(&mut self, progress: Progress<'c>) {
        let Inference {
            rule,
            values,
            inherited,
            is_reversed,
            ..
        } = &*progress.inference;
        let done = progress.closed.len();
        let premise = &rule.premises[if *is_reversed {
            rule.premises.len() - 1 - done
        } else {
            done
        }];
        let (first_entry, first_cell) = (self.branch.entries, self.terms.cells.len() as u32);
        let mut values = values.clone();
        values.extend(
            premise
                .parameters
                .iter()
                .map(|&ty| Some(self.terms.fresh(Atom::Skolem, ty))),
        );
        // What a recursive rule adds goes to the back of the queue, or nothing else would get a turn.
        let overtakes = if premise.recursive && inherited.is_none() {
            0
        } else {
            self.branch.queue.len() as u32
        };
        for addition in premise.additions.iter().rev() {
            let is_goal = addition.position == 0;
            let item = Item {
                formula: self.terms.import(&addition.formula, &mut values),
                sign: if is_goal {
                    Sign::Denied
                } else {
                    Sign::Asserted
                },
                entry: first_entry + addition.position,
                is_goal,
                reusable: inherited.is_some_and(|reusable| reusable || addition.has_parameter),
                overtakes,
            };
            self.branch.pending.push(item.normal(&mut self.terms));
            self.branch.entries = self.branch.entries.max(item.entry + 1);
        }
        let (choices, trail) = (self.choices.len(), self.terms.trail.len());
        self.descend(
            first_entry,
            Step::Expand {
                progress,
                first_cell,
                choices,
                trail,
            },
        );
    }

    /// Drops the choices made for a closed premise since it last touched a shared unknown. Another
    /// proof of it could only constrain the other branches more.
    fn prune(&mut self, choices: usize, trail: usize, shared_level: u32) {
        let recent = &self.terms.trail[trail..];
        let last_shared = recent
            .iter()
            .rposition(|change| change.level < shared_level);
        let matters =
            |choice: &Choice<'_>| last_shared.is_some_and(|last| choice.mark.trail <= trail + last);
        while self.choices.len() > choices
            && self.choices.pop_if(|choice| !matters(choice)).is_some()
        {}
    }

    /// Goes up from a closed branch to the next open one, or else returns the whole tableau.
    fn ascend(
        &mut self,
        mut tableau: Rc<Tableau<'c>>,
        mut needs: Needs,
    ) -> Option<Rc<Tableau<'c>>> {
        while let Some(path) = self.path.take() {
            self.path = path.parent.clone();
            let first_entry = path.first_entry;
            if !needs.reaches(first_entry) {
                continue;
            }
            match &path.step {
                Step::Replace(replacement) => {
                    let needed = replacement
                        .changed
                        .iter()
                        .filter(|new| needs.contains(new.item.entry));
                    let changed: Vec<_> = needed.copied().collect();
                    needs.discharge(first_entry);
                    needs.add(
                        changed
                            .iter()
                            .map(|new| new.old_entry)
                            .chain([replacement.equation]),
                    );
                    tableau = Rc::new(Tableau::Replace(
                        Replacement {
                            changed,
                            ..*replacement
                        },
                        tableau,
                    ));
                }
                &Step::Expand {
                    ref progress,
                    first_cell,
                    choices,
                    trail,
                } => {
                    needs.discharge(first_entry);
                    needs.add(progress.needs.iter());
                    let mut closed = progress.closed.clone();
                    closed.push(Subtableau {
                        first_entry,
                        first_cell,
                        tableau,
                    });
                    let inference = progress.inference.clone();
                    if let Some(base) = progress
                        .base
                        .clone()
                        .filter(|_| closed.len() < inference.rule.premises.len())
                    {
                        let shared_level = progress.shared_level;
                        self.prune(choices, trail, shared_level);
                        self.branch = Branch::clone(&base);
                        self.begin_premise(Progress {
                            inference,
                            closed,
                            needs,
                            base: Some(base),
                            shared_level,
                        });
                        return None;
                    }
                    if inference.is_reversed {
                        closed.reverse();
                    }
                    tableau = Rc::new(Tableau::Expand(inference, closed));
                }
            }
        }
        Some(tableau)
    }
}
