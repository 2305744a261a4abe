//! Choosing values for variables, at random but led by the assumptions.

use super::evaluate::Evaluator;
use super::sets::{Set, Sets};
use super::value::{Primitive, Value};
use fastrand::Rng;
use rustc_hash::FxHashMap;
use zfprove_core::matching::match_term;
use zfprove_core::{QualifiedName, Term, Type, Variable, fol};
use zfprove_isar::Context;
use zfprove_syntax::ast::Text;

/// The operators to choose from, where a variable has one of their types.
const OPERATORS: [&str; 19] = [
    "False",
    "True",
    "λx::i. False",
    "λx::i. True",
    "λx. x = 0",
    "λx. x ≠ 0",
    "λx::i. x",
    "λx::i. 0",
    "λx::i. {0}",
    "λx. {x}",
    "λx. {0} - x",
    "λx y. x = y",
    "λx y. x ≠ y",
    "λx y. x ∈ y",
    "λx y. y ∈ x",
    "λx y. x ⊆ y",
    "λ(x::i) y::i. x",
    "λ(x::i) y::i. y",
    "λx y. ⟨x,y⟩",
];
/// Sets grow by one step of size after so many trials.
const TRIALS_PER_SIZE: u32 = 40;
const LARGEST_SIZE: u32 = 4;

/// The arguments that the head of a term takes to be sets of pairs.
fn relations_in(term: &Term) -> &[Term] {
    const OF_FIRST: &str = "Image vimage converse domain range field restrict apply function relation \
        trans sym antisym wf rtrancl trancl";
    let name = |term: &Term| {
        term.head_constant()
            .map_or("", |constant| constant.name().as_str())
    };
    match (name(term), term.args()) {
        ("comp", both) => both,
        ("mem", arguments @ [element, _]) if name(element) == "Pair" => &arguments[1..],
        (name, arguments @ [_, ..]) if OF_FIRST.split(' ').any(|other| other == name) => {
            &arguments[..1]
        }
        _ => &[],
    }
}

pub(super) struct Sampler<'c> {
    context: &'c Context,
    evaluator: Evaluator<'c>,
    operators: Vec<Term>,
    /// For the variables whose value came from a term, that term.
    terms: FxHashMap<Variable, Term>,
    /// The variables that are used as sets of pairs. If there are any, they mostly get pairs of
    /// numbers, and the others numbers and sets of those.
    relations: Vec<Variable>,
    rng: Rng,
    size: u32,
}

impl<'c> Sampler<'c> {
    pub(super) fn new<'t>(
        context: &'c Context,
        props: impl Iterator<Item = &'t Term>,
    ) -> Sampler<'c> {
        let mut relations = Vec::new();
        for prop in props {
            prop.visit(|term| {
                relations.extend(relations_in(term).iter().filter_map(Term::as_free).cloned());
                true
            });
        }
        let read = |text: &&str| context.read_pattern(&Text::new(*text), None).ok();
        Sampler {
            context,
            evaluator: Evaluator::new(context.environment()),
            operators: OPERATORS.iter().filter_map(read).collect(),
            terms: FxHashMap::default(),
            relations,
            rng: Rng::with_seed(0),
            size: 0,
        }
    }

    /// Forgets all values.
    pub(super) fn restart(&mut self, trial: u32, fuel: u32) {
        self.size = self
            .rng
            .u32(1..=(1 + trial / TRIALS_PER_SIZE).min(LARGEST_SIZE));
        self.evaluator.fuel = fuel;
        self.evaluator.variables.clear();
        self.terms.clear();
    }

    pub(super) fn fuel(&self) -> u32 {
        self.evaluator.fuel
    }

    /// The value of a term, once its variables all have one.
    fn value(&mut self, term: &Term) -> Value {
        let mut variables = Vec::new();
        term.collect_frees(&mut variables);
        for variable in variables {
            if !self.evaluator.variables.contains_key(&variable) {
                self.choose(variable);
            }
        }
        self.evaluator.closed(term)
    }

    pub(super) fn truth(&mut self, prop: &Term) -> Option<bool> {
        self.value(prop).truth()
    }

    fn choose(&mut self, variable: Variable) {
        let fitting = self
            .operators
            .iter()
            .filter(|term| term.ty() == variable.ty());
        let fitting: Vec<&Term> = fitting.collect();
        match self.rng.choice(fitting).cloned() {
            Some(operator) => self.define(&variable, operator),
            None if variable.ty() == Type::I => {
                let set = self.any_set(&variable);
                self.evaluator.variables.insert(variable, Value::Set(set));
            }
            None => _ = self.evaluator.variables.insert(variable, Value::Unknown),
        }
    }

    fn define(&mut self, variable: &Variable, term: Term) {
        let value = self.value(&term);
        self.evaluator.variables.insert(variable.clone(), value);
        self.terms.insert(variable.clone(), term);
    }

    fn numeral(&mut self) -> Set {
        self.evaluator.sets.numeral(self.rng.u32(..=self.size))
    }

    /// A number, a pair, or a set of either or of sets of numbers.
    fn any_set(&mut self, variable: &Variable) -> Set {
        let kind = match self.relations.contains(variable) {
            _ if self.relations.is_empty() || self.rng.u32(..4) == 0 => self.rng.u32(..8),
            true => 7,
            false => self.rng.u32(..4),
        };
        let count = self.rng.u32(..=self.size + u32::from(kind == 7));
        let pair = |this: &mut Self| {
            let (a, b) = (this.numeral(), this.numeral());
            this.evaluator.sets.pair(a, b)
        };
        let numerals = |this: &mut Self| {
            let members = (0..this.rng.u32(..=this.size))
                .map(|_| this.numeral())
                .collect();
            this.evaluator.sets.of(members)
        };
        let members = match kind {
            0 | 1 => return self.numeral(),
            2 | 3 => return numerals(self),
            4 => return pair(self),
            5 => (0..count).map(|_| numerals(self)).collect(),
            _ => (0..count).map(|_| pair(self)).collect(),
        };
        self.evaluator.sets.of(members)
    }

    /// Chooses values, and says whether they make all the propositions true.
    pub(super) fn satisfy(&mut self, props: &[Term]) -> bool {
        props.iter().all(|prop| match fol::as_formula(prop) {
            Some(formula) => self.satisfy_formula(formula, self.size),
            None => self.truth(prop) == Some(true),
        })
    }

    fn satisfy_formula(&mut self, formula: &Term, depth: u32) -> bool {
        let primitive = formula.head_constant().and_then(Primitive::of);
        let open = |this: &Self, [left, right]: [&Term; 2]| {
            let variable = left.as_free().filter(|v| !right.mentions_free(v))?;
            (!this.evaluator.variables.contains_key(variable)).then(|| variable.clone())
        };
        match (primitive, formula.args()) {
            (Some(Primitive::And), parts) => {
                parts.iter().all(|part| self.satisfy_formula(part, depth))
            }
            (Some(primitive), [left, right]) if let Some(variable) = open(self, [left, right]) => {
                match (primitive, self.value(right)) {
                    (Primitive::Equal, value) => {
                        _ = self.evaluator.variables.insert(variable, value)
                    }
                    (Primitive::Member, Value::Unknown) => {
                        return self.by_introduction(&variable, right, depth).is_some();
                    }
                    (Primitive::Member | Primitive::Subset, whole) => {
                        let part = self.part(&whole, matches!(primitive, Primitive::Member));
                        self.evaluator.variables.insert(variable, Value::Set(part));
                    }
                    _ => {}
                }
                self.truth(formula) == Some(true)
            }
            _ => self.truth(formula) == Some(true),
        }
    }

    /// A member or a subset, if there is one.
    fn part(&mut self, whole: &Value, member: bool) -> Set {
        let mut members = match whole {
            Value::Set(set) => self.evaluator.sets.members(*set).to_vec(),
            _ => (0..=self.size)
                .map(|k| self.evaluator.sets.numeral(k))
                .collect(),
        };
        if member {
            return self.rng.choice(members).unwrap_or(Sets::EMPTY);
        }
        members.retain(|_| self.rng.bool());
        self.evaluator.sets.of(members)
    }

    /// Makes a variable a member of an inductive set, by one of the rules `….intros`.
    fn by_introduction(&mut self, variable: &Variable, set: &Term, depth: u32) -> Option<()> {
        let constant = set.head_constant()?;
        let name = format!("{}.intros", constant.name());
        let name = QualifiedName::new(constant.theory(), name.as_str());
        let rules = self
            .context
            .environment()
            .qualified_facts(name)?
            .theorems
            .as_ref()?;
        let recursive = |premise: &Term| premise.mentions(&constant.into());
        let usable = rules
            .iter()
            .filter(|rule| depth > 0 || !rule.premises().iter().any(recursive));
        let rule = self.rng.choice(usable.collect::<Vec<_>>())?;
        let [element, pattern] = fol::asserted(rule.conclusion(), *fol::MEM)?;
        let mut values = vec![None; rule.variables().len()];
        match_term(pattern, set, &mut values).then_some(())?;
        let values = values.into_iter().zip(rule.fresh_variables());
        let values: Vec<Term> = values
            .map(|(v, own)| v.unwrap_or(Term::free(&own)))
            .collect();
        for premise in rule.premises() {
            let formula = fol::as_formula(premise)?.instantiate(&values);
            self.satisfy_formula(
                &formula,
                depth.checked_sub(u32::from(recursive(premise)))?.min(depth),
            )
            .then_some(())?;
        }
        self.define(variable, element.instantiate(&values));
        Some(())
    }

    /// The value of a variable, in the notation of terms.
    pub(super) fn show(&mut self, variable: &Variable) -> String {
        let Some(term) = self.terms.get(variable).cloned() else {
            return match self.evaluator.variables.get(variable) {
                Some(&Value::Set(set)) => self.show_set(set),
                Some(Value::Truth(true)) => "True".to_owned(),
                Some(Value::Truth(false)) => "False".to_owned(),
                _ => "_".to_owned(),
            };
        };
        let term = self.spelled_out(&term);
        self.context.show(&term)
    }

    /// A term with each variable replaced by its term, or else by one named after its value.
    fn spelled_out(&mut self, term: &Term) -> Term {
        let mut variables = Vec::new();
        term.collect_frees(&mut variables);
        let value = |variable: Variable| {
            let value = match self.terms.get(&variable).cloned() {
                Some(inner) => self.spelled_out(&inner),
                None => Term::free(&Variable::fresh(
                    self.show(&variable).as_str(),
                    variable.ty(),
                )),
            };
            (variable, value)
        };
        term.replace_frees(&variables.into_iter().map(value).collect::<Vec<_>>())
    }

    fn show_set(&mut self, set: Set) -> String {
        if let Some(number) = self.evaluator.sets.as_number(set) {
            return (2..number).fold(number.min(2).to_string(), |less, _| format!("succ({less})"));
        }
        let (parts, brackets) = match self.evaluator.sets.as_pair(set) {
            Some(pair) => (pair.to_vec(), ['⟨', '⟩']),
            None => (self.evaluator.sets.members(set).to_vec(), ['{', '}']),
        };
        let parts: Vec<String> = parts.into_iter().map(|part| self.show_set(part)).collect();
        format!("{}{}{}", brackets[0], parts.join(", "), brackets[1])
    }
}
