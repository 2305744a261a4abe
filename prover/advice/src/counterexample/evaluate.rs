//! Evaluation with three truth values. A definite answer holds in the universe of all sets.
//!
//! An unbounded quantifier is evaluated once for a generic set, which is taken to differ from every
//! set that it is compared with, and then for each of those exceptions.

use super::sets::{Set, Sets};
use super::value::{Bindings, Primitive, Recursion, Value};
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use zfprove_core::{Constant, Head, Term, Type, Variable, View, fol};
use zfprove_isar::Environment;

/// How many numbers stand in for `nat`, and for all sets, where one witness is enough.
const WITNESSES: u32 = 4;
/// Calls nest no deeper.
const DEEPEST: u32 = 2_000;

pub(super) struct Evaluator<'e> {
    pub(super) sets: Sets,
    pub(super) variables: FxHashMap<Variable, Value>,
    /// How many more terms may be evaluated.
    pub(super) fuel: u32,
    environment: &'e Environment,
    definitions: FxHashMap<Constant, Option<Term>>,
    /// For each open quantifier, the sets that its generic variable was taken to differ from.
    exceptions: Vec<FxHashSet<Set>>,
    depth: u32,
}

/// `decisive` if some truth is, and else its opposite if all are known.
fn any_is(decisive: bool, truths: impl IntoIterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(!decisive);
    for truth in truths {
        match truth {
            Some(truth) if truth == decisive => return Some(decisive),
            Some(_) => {}
            None => result = None,
        }
    }
    result
}

/// The closed term that a constant is equal to, by the fact `…_def`.
fn definition(environment: &Environment, constant: Constant) -> Option<Term> {
    let facts = environment.definition(constant)?;
    facts.theorems.as_ref()?.iter().find_map(|thm| {
        let (_, premises, conclusion, _) = thm.opened();
        let [mut left, mut right] = fol::as_equation(&conclusion)?.clone();
        while let Some((variable, body)) = left.open() {
            (left, right) = (body, right.apply(&[Term::free(&variable)]));
        }
        let arguments = left
            .args()
            .iter()
            .map(|argument| argument.as_free().cloned());
        let arguments: Vec<Variable> = arguments.collect::<Option<_>>()?;
        let distinct = arguments.iter().collect::<FxHashSet<_>>().len() == arguments.len();
        let value = Term::bind(&arguments, &right);
        let defines = left.head_constant() == Some(constant) && premises.is_empty();
        (defines && distinct && !value.has_frees()).then_some(value)
    })
}

impl<'e> Evaluator<'e> {
    pub(super) fn new(environment: &'e Environment) -> Evaluator<'e> {
        Evaluator {
            sets: Sets::new(),
            variables: FxHashMap::default(),
            fuel: 0,
            environment,
            definitions: FxHashMap::default(),
            exceptions: Vec::new(),
            depth: 0,
        }
    }

    pub(super) fn closed(&mut self, term: &Term) -> Value {
        self.evaluate(term, &Bindings::default())
    }

    fn evaluate(&mut self, term: &Term, bound: &Bindings) -> Value {
        let View::App(head, arguments) = term.view() else {
            return Value::Function(term.clone(), bound.clone());
        };
        self.fuel = self
            .fuel
            .saturating_sub(std::mem::take(&mut self.sets.work));
        if self.fuel == 0 || self.depth == DEEPEST {
            return Value::Unknown;
        }
        (self.fuel, self.depth) = (self.fuel - 1, self.depth + 1);
        let value = match head {
            Head::Const(constant) => self.constant(*constant, arguments, bound),
            Head::Bound(index, _) => self.applied(&bound.get(*index), arguments, bound),
            Head::Free(variable) => {
                let function = self.variables.get(variable).cloned();
                function.and_then(|function| self.applied(&function, arguments, bound))
            }
            Head::Var(_) | Head::Slot(..) => None,
        };
        self.depth -= 1;
        value.unwrap_or(Value::Unknown)
    }

    fn applied(&mut self, function: &Value, arguments: &[Term], bound: &Bindings) -> Option<Value> {
        let values: Vec<Value> = arguments.iter().map(|t| self.evaluate(t, bound)).collect();
        self.call(function, &values)
    }

    fn call(&mut self, function: &Value, arguments: &[Value]) -> Option<Value> {
        let Value::Function(term, bound) = function else {
            return arguments.is_empty().then(|| function.clone());
        };
        let (mut body, mut bound) = (term, bound.clone());
        for argument in arguments {
            (body, bound) = (&body.as_lambda()?.body, bound.with(argument.clone()));
        }
        Some(self.evaluate(body, &bound))
    }

    fn holds(&mut self, predicate: &Value, arguments: &[Value]) -> Option<bool> {
        self.call(predicate, arguments)?.truth()
    }

    fn constant(&mut self, constant: Constant, terms: &[Term], bound: &Bindings) -> Option<Value> {
        let mut truth = |index: usize| self.evaluate(&terms[index], bound).truth();
        let primitive = Primitive::of(constant);
        // These leave some of their arguments alone.
        let connective = match primitive {
            Some(Primitive::And) => any_is(false, (0..2).map(truth)),
            Some(Primitive::Or) => any_is(true, (0..2).map(truth)),
            Some(Primitive::Implies) => {
                any_is(true, (0..2).map(|at| Some(truth(at)? == (at == 1))))
            }
            Some(Primitive::If) => {
                let branch = if truth(0)? { 1 } else { 2 };
                return Some(self.evaluate(&terms[branch], bound));
            }
            _ => {
                let values: Vec<Value> = terms.iter().map(|t| self.evaluate(t, bound)).collect();
                return match primitive {
                    Some(primitive) => self.primitive(primitive, constant, &values),
                    None => self.unfolded(constant, &values),
                };
            }
        };
        connective.map(Value::Truth)
    }

    fn unfolded(&mut self, constant: Constant, values: &[Value]) -> Option<Value> {
        let known = self.definitions.entry(constant);
        let body = known
            .or_insert_with(|| definition(self.environment, constant))
            .clone()?;
        let function = self.closed(&body);
        self.call(&function, values)
    }

    fn primitive(
        &mut self,
        primitive: Primitive,
        constant: Constant,
        values: &[Value],
    ) -> Option<Value> {
        use Primitive::*;
        let truth = |truth: Option<bool>| truth.map(Value::Truth);
        let set = match (primitive, values) {
            (Holds, [formula]) => return Some(formula.clone()),
            (False, []) => return truth(Some(false)),
            (Not, [formula]) => return truth(Some(!formula.truth()?)),
            (Equal, [left, right]) => return truth(self.equal(left, right)),
            (Member, [element, set]) => return truth(self.member(element, set)),
            (Subset, [part, whole]) => {
                let members = self.sets.members(part.set()?);
                let each = members.iter().map(|m| self.member(&Value::Set(*m), whole));
                return truth(any_is(false, each));
            }
            (All, [predicate]) => return truth(self.unbounded(false, predicate)),
            (Exists, [predicate]) => return truth(self.unbounded(true, predicate)),
            (AllIn, [set, predicate]) => return truth(self.bounded(false, set, predicate)),
            (ExistsIn, [set, predicate]) => return truth(self.bounded(true, set, predicate)),
            (Naturals, []) => return Some(Value::Naturals),
            (Insert, [Value::Set(element), Value::Set(set)]) => self.sets.insert(*element, *set),
            (Insert, [element, set]) => {
                let held = matches!(set, Value::Holding(_))
                    .then(|| set.generic())
                    .flatten();
                return held
                    .into_iter()
                    .chain(element.generic())
                    .min()
                    .map(Value::Holding);
            }
            (Empty, []) => Sets::EMPTY,
            (Union, [set]) => self.sets.union(set.set()?),
            (Power, [set]) => self.sets.power(set.set()?)?,
            (Rank, [set]) => self.sets.numeral(self.sets.rank(set.set()?)),
            (The, [predicate]) => self.unique(predicate, &[])?.unwrap_or(Sets::EMPTY),
            (Separate | Map | Replace, [set, function]) => self.image(primitive, set, function)?,
            (Component(index), [Value::Set(set)]) if let Some(pair) = self.sets.as_pair(*set) => {
                pair[index]
            }
            (Apply, [Value::Table(recursion, above, step), argument]) => {
                let below = argument.set().filter(|below| match recursion {
                    Recursion::Members => self.sets.contains(*above, *below),
                    _ => self.sets.rank(*below) < self.sets.rank(*above),
                });
                return self.recurse(*recursion, below?, step);
            }
            (Apply, [Value::Set(function), Value::Set(argument)]) => {
                let pairs = self.sets.pairs(*function).into_iter();
                let image = pairs.filter(|[from, _]| from == argument).map(|[_, to]| to);
                let image = self.sets.of(image.collect());
                self.sets.union(image)
            }
            (Pair, [Value::Set(a), Value::Set(b)]) => self.sets.pair(*a, *b),
            (Domain, [Value::Set(relation)]) => self.sets.of(self
                .sets
                .pairs(*relation)
                .iter()
                .map(|[from, _]| *from)
                .collect()),
            (Converse, [Value::Set(relation)]) => {
                let pairs = self.sets.pairs(*relation).into_iter();
                let turned = pairs.map(|[from, to]| self.sets.pair(to, from)).collect();
                self.sets.of(turned)
            }
            (Image, [Value::Set(relation), Value::Set(set)]) => {
                let mut pairs = self.sets.pairs(*relation);
                pairs.retain(|[from, _]| self.sets.contains(*set, *from));
                self.sets.of(pairs.iter().map(|[_, to]| *to).collect())
            }
            (Recurse(recursion @ Recursion::RankTableFirst), [step, set])
            | (Recurse(recursion), [set, step]) => {
                return self.recurse(recursion, set.set()?, step);
            }
            (Iterate, [count, start, step]) => {
                return (0..self.sets.as_number(count.set()?)?).try_fold(
                    start.clone(),
                    |so_far, k| {
                        let k = Value::Set(self.sets.numeral(k));
                        self.call(step, &[k, so_far])
                    },
                );
            }
            _ => return self.unfolded(constant, values),
        };
        Some(Value::Set(set))
    }

    fn recurse(&mut self, recursion: Recursion, set: Set, step: &Value) -> Option<Value> {
        let table = Value::Table(recursion, set, Rc::new(step.clone()));
        let mut arguments = [Value::Set(set), table];
        if recursion == Recursion::RankTableFirst {
            arguments.reverse();
        }
        self.call(step, &arguments)
    }

    fn image(&mut self, primitive: Primitive, set: &Value, function: &Value) -> Option<Set> {
        let mut image = Vec::new();
        for &member in self.sets.members(set.set()?).iter() {
            let argument = [Value::Set(member)];
            image.extend(match primitive {
                Primitive::Separate => self.holds(function, &argument)?.then_some(member),
                Primitive::Map => Some(self.call(function, &argument)?.set()?),
                _ => self.unique(function, &argument)?,
            });
        }
        Some(self.sets.of(image))
    }

    /// Supposes that a generic variable is nowhere inside a set, which rules the comparison false.
    fn apart(&mut self, generic: &Value, set: Set) -> Option<bool> {
        self.sets
            .close(set, self.exceptions.get_mut(generic.generic()?)?);
        Some(false)
    }

    fn equal(&mut self, left: &Value, right: &Value) -> Option<bool> {
        match (left, right) {
            (Value::Truth(left), Value::Truth(right)) => Some(left == right),
            (Value::Set(left), Value::Set(right)) => Some(left == right),
            (Value::Generic(left), Value::Generic(right)) if left == right => Some(true),
            (Value::Set(_), Value::Naturals) | (Value::Naturals, Value::Set(_)) => Some(false),
            (Value::Set(set), other) | (other, Value::Set(set)) => self.apart(other, *set),
            _ => None,
        }
    }

    fn member(&mut self, element: &Value, set: &Value) -> Option<bool> {
        match (element, set) {
            (Value::Set(element), Value::Set(set)) => Some(self.sets.contains(*set, *element)),
            (Value::Set(element), Value::Naturals) => Some(self.sets.as_number(*element).is_some()),
            (_, Value::Set(set)) => self.apart(element, *set),
            _ => None,
        }
    }

    fn numerals(&mut self) -> Vec<Set> {
        (0..WITNESSES).map(|k| self.sets.numeral(k)).collect()
    }

    /// `∃` if `decisive` is true, and else `∀`.
    fn bounded(&mut self, decisive: bool, set: &Value, predicate: &Value) -> Option<bool> {
        let (members, complete) = match set {
            Value::Naturals => (self.numerals().into(), false),
            _ => (self.sets.members(set.set()?), true),
        };
        let each = members
            .iter()
            .map(|m| self.holds(predicate, &[Value::Set(*m)]));
        any_is(decisive, each).filter(|truth| complete || *truth == decisive)
    }

    /// The truth of a predicate whose last argument is generic, and the exceptions in order.
    fn generically(&mut self, predicate: &Value, given: &[Value]) -> (Option<bool>, Vec<Set>) {
        let arguments = [given, &[Value::Generic(self.exceptions.len())]].concat();
        self.exceptions.push(FxHashSet::default());
        let truth = self.holds(predicate, &arguments);
        let mut exceptions = Vec::from_iter(self.exceptions.pop().unwrap_or_default());
        exceptions.sort_unstable();
        (truth, exceptions)
    }

    fn unbounded(&mut self, decisive: bool, predicate: &Value) -> Option<bool> {
        let Value::Function(term, _) = predicate else {
            return None;
        };
        term.as_lambda().filter(|lambda| lambda.ty == Type::I)?;
        let (usual, mut others) = self.generically(predicate, &[]);
        if usual.is_none() {
            others.extend(self.numerals());
        }
        let each = others
            .into_iter()
            .map(|set| self.holds(predicate, &[Value::Set(set)]));
        any_is(decisive, std::iter::once(usual).chain(each))
    }

    /// The one last argument at which a predicate holds, or that there is not exactly one.
    fn unique(&mut self, predicate: &Value, given: &[Value]) -> Option<Option<Set>> {
        let (usual, exceptions) = self.generically(predicate, given);
        if usual? {
            return Some(None);
        }
        let mut witnesses = Vec::new();
        for set in exceptions {
            let arguments = [given, &[Value::Set(set)]].concat();
            witnesses.extend(self.holds(predicate, &arguments)?.then_some(set));
        }
        Some(witnesses.pop().filter(|_| witnesses.is_empty()))
    }
}
