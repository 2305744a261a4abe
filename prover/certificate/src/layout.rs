//! Chooses the steps that make the checker replay a proof, leaving out what its hints supply.
//!
//! A proof may be planned under several hints, so that its parent can weigh spelling out a term
//! against what the proof costs without it. Plans are remembered, and a proof gets only a few.

use self::Item::{Code, Term};
use crate::deeply;
use crate::graph::{Entry, Graph, Inference, NodeId};
use crate::opcode::StepCode;
use crate::terms::{Binder, Shape, TermId};
use smallvec::{SmallVec, smallvec};
use zfprove_core::Type;

/// Under how many hints a proof is planned before it falls back on stating its own.
const HINTS: usize = 8;

/// A plan of a [`Planner`].
#[derive(Clone, Copy)]
pub struct PlanId(u32);

/// A piece of byte code, or an effect on the context that lasts to the end of its plan.
#[derive(Clone, Copy)]
pub enum Item {
    Code(StepCode),
    Number(u32),
    Given(u32),
    Term(TermId),
    /// The type of this term.
    TypeOf(TermId),
    /// The steps of a subproof.
    Plan(PlanId),
    /// The citation of a fact, an assumption or a lemma.
    Cite(NodeId),
    PushVariable(Binder),
    PushAssumption(Binder),
    PushLemma(NodeId),
}

/// The items of one plan.
pub type Items = SmallVec<[Item; 12]>;

/// Estimated bytes.
#[derive(Clone, Copy, Default)]
pub struct Cost {
    /// Of the whole.
    pub total: u32,
    /// Of the terms that are spelled out, which a better hint might spare.
    pub spelled: u32,
}

struct Plan {
    hint: TermId,
    items: std::ops::Range<u32>,
    cost: Cost,
    /// The same proof under another hint.
    other: Option<PlanId>,
}

#[derive(Clone, Default)]
struct Role {
    is_lemma: bool,
    /// The lemmas that are proved just before it.
    lemmas: SmallVec<[NodeId; 2]>,
    plan: Option<PlanId>,
}

/// The plans for the proofs of a graph.
pub struct Planner<'a> {
    /// The proofs. Hints are added to its terms.
    pub graph: &'a mut Graph,
    /// The hint that says nothing.
    pub blank: TermId,
    roles: Vec<Role>,
    plans: Vec<Plan>,
    items: Vec<Item>,
}

impl<'a> Planner<'a> {
    /// A planner for `root` and the proofs beneath it.
    pub fn new(graph: &'a mut Graph, root: NodeId) -> Planner<'a> {
        let (blank, count) = (graph.terms.blank(Type::PROP), root.0 as usize + 1);
        let (plans, items) = (Vec::with_capacity(count), Vec::with_capacity(3 * count));
        Planner {
            graph,
            blank,
            roles: vec![Role::default(); count],
            plans,
            items,
        }
    }

    /// Makes `lemma` a lemma that is proved just before `place`, which has no plan yet.
    pub fn add_lemma(&mut self, lemma: NodeId, place: NodeId) {
        self.roles[lemma.0 as usize].is_lemma = true;
        self.roles[place.0 as usize].lemmas.push(lemma);
    }

    /// The estimated bytes of a proof under a hint, or under none.
    pub fn size(&mut self, node: NodeId, hint: Option<TermId>) -> u32 {
        let plan = self.plan(node, hint.unwrap_or(self.blank));
        self.plans[plan.0 as usize].cost.total
    }

    /// The items of a plan.
    pub fn items(&self, plan: PlanId) -> &[Item] {
        let range = &self.plans[plan.0 as usize].items;
        &self.items[range.start as usize..range.end as usize]
    }

    /// Whether a use of the proof is a citation.
    pub fn is_cited(&self, node: NodeId) -> bool {
        self.roles[node.0 as usize].is_lemma
            || matches!(
                self.graph[node].inference,
                Inference::Fact(_) | Inference::Assumption(_)
            )
    }

    /// The inference, if it may be merged with that of its parent.
    fn plain(&self, node: NodeId) -> Option<&Inference> {
        let role = &self.roles[node.0 as usize];
        (!role.is_lemma && role.lemmas.is_empty()).then(|| &self.graph[node].inference)
    }

    /// The estimated bytes of a term. Much of a large one has usually been saved.
    pub fn price(&self, term: TermId) -> u32 {
        let size = self.graph.terms[term].size;
        size.min(4 + size / 2).min(1000)
    }

    /// The estimated bytes of some items.
    pub fn cost(&self, items: &[Item]) -> Cost {
        items.iter().fold(Cost::default(), |sum, item| {
            let (total, spelled) = match *item {
                Item::Plan(plan) => {
                    let cost = self.plans[plan.0 as usize].cost;
                    (cost.total, cost.spelled)
                }
                Term(term) => (self.price(term), self.price(term) + 1),
                Item::PushVariable(_) | Item::PushAssumption(_) | Item::PushLemma(_) => (0, 0),
                _ => (1, 0),
            };
            Cost {
                total: sum.total.saturating_add(total),
                spelled: sum.spelled.saturating_add(spelled),
            }
        })
    }

    /// The item for one use of a proof.
    pub fn step(&mut self, node: NodeId, hint: TermId) -> Item {
        if !self.is_cited(node) {
            return Item::Plan(self.plan(node, hint));
        }
        if self.graph.terms.is_atomic(self.graph[node].prop) {
            return Item::Cite(node);
        }
        let whole = [
            Code(StepCode::Only),
            Item::Number(0),
            Item::Number(0),
            Item::Cite(node),
        ];
        Item::Plan(self.record(hint, &whole, self.cost(&whole), None))
    }

    fn record(
        &mut self,
        hint: TermId,
        items: &[Item],
        cost: Cost,
        other: Option<PlanId>,
    ) -> PlanId {
        let start = self.items.len() as u32;
        self.items.extend_from_slice(items);
        let items = start..self.items.len() as u32;
        self.plans.push(Plan {
            hint,
            items,
            cost,
            other,
        });
        PlanId(self.plans.len() as u32 - 1)
    }

    /// The steps of a proof itself, with its lemmas.
    fn plan(&mut self, node: NodeId, hint: TermId) -> PlanId {
        let (mut next, mut count) = (self.roles[node.0 as usize].plan, 0);
        while let Some(id) = next {
            let plan = &self.plans[id.0 as usize];
            if plan.hint == hint {
                return id;
            }
            (next, count) = (plan.other, count + 1);
        }
        let (items, cost) = deeply(|| self.choose(node, hint, count >= HINTS));
        let plan = self.record(hint, &items, cost, self.roles[node.0 as usize].plan);
        self.roles[node.0 as usize].plan = Some(plan);
        plan
    }

    /// Either works from `hint`, or states a better one.
    fn choose(&mut self, node: NodeId, hint: TermId, is_tired: bool) -> (Items, Cost) {
        let prop = self.graph[node].prop;
        if hint == prop {
            return self.with_lemmas(node, hint);
        }
        let direct = (!is_tired).then(|| self.with_lemmas(node, hint));
        if let Some(direct) = &direct
            && direct.1.spelled <= 4
        {
            return direct.clone();
        }
        // Rewriting goes from left to right, so the left side is all that it needs.
        let better = match self.graph.terms.as_equals(prop) {
            Some([left, _]) if !is_tired => self.graph.terms.equals_blank(left),
            _ => prop,
        };
        match direct {
            Some(direct) if better == hint || direct.1.spelled <= self.price(better) + 1 => direct,
            _ => {
                let stated: Items = smallvec![
                    Code(StepCode::Hint),
                    Term(better),
                    Item::Plan(self.plan(node, better))
                ];
                let cost = self.cost(&stated);
                direct
                    .filter(|direct| direct.1.total <= cost.total)
                    .unwrap_or((stated, cost))
            }
        }
    }

    fn with_lemmas(&mut self, node: NodeId, hint: TermId) -> (Items, Cost) {
        let mut items = Items::new();
        for lemma in self.roles[node.0 as usize].lemmas.clone() {
            let proof = Item::Plan(self.plan(lemma, self.blank));
            items.extend([Code(StepCode::Have), proof, Item::PushLemma(lemma)]);
        }
        let own = items.len();
        self.inference(node, hint, &mut items);
        let mut cost = self.cost(&items[own..]);
        cost.total = cost.total.saturating_add(self.cost(&items[..own]).total);
        (items, cost)
    }

    fn inference(&mut self, node: NodeId, hint: TermId, items: &mut Items) {
        let sides = self.graph.terms.as_equals(hint);
        match self.graph[node].inference.clone() {
            Inference::Fact(_) | Inference::Assumption(_) => items.push(self.step(node, hint)),
            Inference::Application(head, values, premises) => {
                self.application(head, &values, &premises, hint, items)
            }
            Inference::Introduction(..) => self.introductions(node, hint, items),
            Inference::Reflexive(term) => match sides {
                Some([left, _]) if left == term => items.push(Code(StepCode::Refl)),
                Some([_, right]) if right == term => {
                    items.extend([Code(StepCode::Sym), Code(StepCode::Refl)])
                }
                _ => items.extend([Code(StepCode::ReflOf), Term(term)]),
            },
            Inference::Symmetric(inner) => {
                let hint = sides.map_or(self.blank, |[left, right]| {
                    self.graph.terms.equals(right, left)
                });
                items.extend([Code(StepCode::Sym), self.step(inner, hint)]);
            }
            Inference::Transitive(first, second) => self.chain(first, second, sides, items),
            Inference::Combination(function, argument) => {
                self.combination(function, argument, sides, items)
            }
            Inference::Abstraction(entry, body) => {
                let left = sides.map(|[left, _]| left).unwrap_or_else(|| {
                    let left = self
                        .graph
                        .terms
                        .blank(self.graph.terms[self.side(node, 0)].ty);
                    items.extend([
                        Code(StepCode::Hint),
                        Term(self.graph.terms.equals(left, left)),
                    ]);
                    left
                });
                let left = self.graph.terms.apply(left, entry.term);
                let hint = self.graph.terms.equals_blank(left);
                items.extend([
                    Code(StepCode::Abs),
                    Item::PushVariable(entry.binder),
                    self.step(body, hint),
                ]);
            }
            Inference::Transport(equation, proof) => self.transport(equation, proof, hint, items),
        }
    }

    /// The left or the right side of what an equation proves.
    fn side(&self, equation: NodeId, side: usize) -> TermId {
        let prop = self.graph[equation].prop;
        self.graph
            .terms
            .as_equals(prop)
            .map_or(prop, |sides| sides[side])
    }

    /// Whether `INTRO` is possible under a hint.
    fn introduces(&self, hint: TermId) -> bool {
        let terms = &self.graph.terms;
        terms.as_all(hint).is_some()
            || terms
                .as_implies(hint)
                .is_some_and(|[premise, _]| terms[premise].known)
    }

    /// What is left of a hint once an entry has been introduced.
    fn hint_inside(&mut self, hint: TermId, entry: Entry) -> TermId {
        let terms = &mut self.graph.terms;
        match (terms.as_all(hint), terms.as_implies(hint)) {
            (Some((_, function)), _) => terms.apply(function, entry.term),
            (_, Some([_, rest])) => rest,
            _ => self.blank,
        }
    }

    /// A run of introductions, which starts at `node`.
    fn introductions(&mut self, mut node: NodeId, mut hint: TermId, items: &mut Items) {
        // The entries that the hint has supplied, for which no code is written yet.
        let mut supplied = Items::new();
        let mut next = Some(self.graph[node].inference.clone());
        while let Some(Inference::Introduction(entries, body)) = next {
            let is_exact = hint == self.graph[node].prop;
            for entry in entries {
                let push = if entry.is_variable {
                    Item::PushVariable(entry.binder)
                } else {
                    Item::PushAssumption(entry.binder)
                };
                if self.introduces(hint) {
                    supplied.push(push);
                } else {
                    items.extend(supplied.first().map(|_| Code(StepCode::Intros)));
                    items.append(&mut supplied);
                    items.extend(match entry.is_variable {
                        true => [Code(StepCode::Fix), Item::TypeOf(entry.term), push],
                        false => [Code(StepCode::Assume), Term(entry.term), push],
                    });
                }
                if !is_exact {
                    hint = self.hint_inside(hint, entry);
                }
            }
            if is_exact {
                hint = self.graph[body].prop;
            }
            (node, next) = (body, self.plain(body).cloned());
        }
        let codes = match self.introduces(hint) {
            true => std::iter::repeat_n(Code(StepCode::Intro), supplied.len()),
            false => std::iter::repeat_n(Code(StepCode::Intros), supplied.len().min(1)),
        };
        items.extend(codes.chain(supplied));
        items.push(self.step(node, hint));
    }

    fn chain(
        &mut self,
        first: NodeId,
        second: NodeId,
        sides: Option<[TermId; 2]>,
        items: &mut Items,
    ) {
        let mut pending: SmallVec<[NodeId; 8]> = smallvec![second, first];
        let mut links = SmallVec::<[NodeId; 8]>::new();
        while let Some(node) = pending.pop() {
            match self.plain(node) {
                Some(&Inference::Transitive(first, second)) => pending.extend([second, first]),
                _ => links.push(node),
            }
        }
        match links.len() as u32 - 2 {
            0 => items.push(Code(StepCode::Trans)),
            middle => items.extend([Code(StepCode::Chain), Item::Number(middle)]),
        }
        for (position, &link) in links.iter().enumerate() {
            let start = self.side(link, 0);
            let hint = match sides {
                None if position == 0 => self.blank,
                Some([left, _]) if position == 0 => self.graph.terms.equals_blank(left),
                Some([_, right]) if position + 1 == links.len() => {
                    self.graph.terms.equals(start, right)
                }
                _ => self.graph.terms.equals_blank(start),
            };
            items.push(self.step(link, hint));
        }
    }

    fn combination(
        &mut self,
        function: NodeId,
        argument: NodeId,
        sides: Option<[TermId; 2]>,
        items: &mut Items,
    ) {
        let (f, a) = (self.side(function, 0), self.side(argument, 0));
        let mut parts = sides.and_then(|[left, _]| self.graph.terms.as_application(left));
        if parts.is_some() && matches!(self.graph.terms[f].shape, Shape::Lambda(..)) {
            // The left side is a reduct of `f(a)`, so its parts would mislead.
            items.extend([Code(StepCode::Hint), Term(self.blank)]);
            parts = None;
        }
        let hint = |planner: &mut Self, part: usize| {
            parts.map_or(planner.blank, |parts| {
                planner.graph.terms.equals_blank(parts[part])
            })
        };
        let (code, steps) = match parts {
            Some([known, _]) if known == f && f == self.side(function, 1) => {
                (StepCode::Arg, [None, Some(argument)])
            }
            Some([_, known]) if known == a && a == self.side(argument, 1) => {
                (StepCode::Fun, [Some(function), None])
            }
            _ => (StepCode::Comb, [Some(function), Some(argument)]),
        };
        items.push(Code(code));
        for (part, node) in steps.into_iter().enumerate() {
            if let Some(node) = node {
                let hint = hint(self, part);
                items.push(self.step(node, hint));
            }
        }
    }

    /// From `A == B` and `A`, forwards or backwards. The way that the equation runs is tried first.
    fn transport(&mut self, equation: NodeId, proof: NodeId, hint: TermId, items: &mut Items) {
        let reversed = match self.plain(equation) {
            Some(&Inference::Symmetric(inner)) => Some(inner),
            _ => None,
        };
        let way = |planner: &mut Self, is_forward: bool| -> Items {
            let premise = planner.graph[proof].prop;
            if is_forward {
                let sides = planner.graph.terms.equals(premise, hint);
                return smallvec![
                    Code(StepCode::Forward),
                    planner.step(proof, planner.blank),
                    planner.step(equation, sides)
                ];
            }
            let mut items: Items = smallvec![Code(StepCode::Backward)];
            if let Some(inner) = reversed {
                let sides = planner.graph.terms.equals_blank(hint);
                items.push(planner.step(inner, sides));
            } else {
                let sides = planner.graph.terms.equals(planner.blank, hint);
                items.extend([Code(StepCode::Sym), planner.step(equation, sides)]);
            }
            items.push(planner.step(proof, premise));
            items
        };
        let mut best = way(self, reversed.is_none());
        let cost = self.cost(&best);
        if cost.spelled > 2 && (reversed.is_none() || hint != self.side(equation, 1)) {
            let other = way(self, reversed.is_some());
            if self.cost(&other).total < cost.total {
                best = other;
            }
        }
        items.extend(best);
    }
}
