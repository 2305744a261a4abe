//! Proof contexts: fixed variables, assumptions, local facts and local rules, as a value.

use crate::environment::Environment;
use crate::error::{Error, Result};
use crate::library::Rule;
use crate::method::Case;
use crate::rules::Rules;
use imbl::{HashMap, Vector};
use std::slice;
use std::sync::Arc;
use zfprove_core::{Hypothesis, Opened, Proof, Symbol, Term, Thm, Variable, fol, meta};
use zfprove_syntax::Span;

/// Something that a context adds, and that a result must shed on leaving it.
#[derive(Clone)]
pub(crate) enum Frame {
    Fix(Variable),
    Assume(Hypothesis),
    /// An assumption that `show` leaves as a goal.
    Presume(Hypothesis),
    Have(Hypothesis, Proof),
    /// A variable, its value, and the hypothesis that says so.
    Define(Variable, Term, Hypothesis),
    /// Variables, what is assumed of them, and a proof of `⋀thesis. (⋀…. … ⟹ thesis) ⟹ thesis`.
    Obtain(Vec<Variable>, Vec<Hypothesis>, Proof),
}

impl Frame {
    fn assumptions(&self) -> &[Hypothesis] {
        match self {
            Frame::Assume(one) | Frame::Presume(one) | Frame::Define(_, _, one) => {
                slice::from_ref(one)
            }
            Frame::Obtain(_, several, _) => several,
            Frame::Fix(_) | Frame::Have(..) => &[],
        }
    }
}

/// Theorems under a local name, or nothing if the command that should have made them failed.
pub(crate) type LocalFacts = Option<Arc<[Thm]>>;

/// The place where a term is read or a method runs. Cloning is cheap.
#[derive(Clone)]
pub struct Context {
    pub(crate) environment: Arc<Environment>,
    pub(crate) rules: Rules,
    /// A name without a variable is fixed, but gets its type when it is first used.
    pub(crate) fixed: HashMap<Symbol, Option<Variable>>,
    pub(crate) bindings: HashMap<Symbol, Term>,
    pub(crate) facts: HashMap<Symbol, LocalFacts>,
    /// Every local fact, for references by statement.
    pub(crate) known: Vector<Thm>,
    pub(crate) cases: HashMap<Symbol, Arc<Case>>,
    pub(crate) frames: Vector<Arc<Frame>>,
    /// The depth in the proof at which the fact `calculation` was begun.
    pub(crate) calculating_at: Option<usize>,
    /// Whether a failed command has left names unbound, so that later errors would mislead.
    pub(crate) damaged: bool,
}

impl Context {
    /// The context with nothing local.
    pub fn new(environment: Arc<Environment>) -> Context {
        Context {
            rules: environment.rules.clone(),
            environment,
            fixed: HashMap::new(),
            bindings: HashMap::new(),
            facts: HashMap::new(),
            known: Vector::new(),
            cases: HashMap::new(),
            frames: Vector::new(),
            calculating_at: None,
            damaged: false,
        }
    }

    /// The global declarations.
    pub fn environment(&self) -> &Environment {
        &self.environment
    }

    /// The declared rules, local ones too.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The same context, in which searches give up early.
    pub fn hurried(&self) -> Context {
        let mut context = self.clone();
        context.rules.claset.hurry();
        context
    }

    /// All that is taken for granted here, the oldest first.
    pub fn assumptions(&self) -> Vec<Term> {
        let assumed = self.frames.iter().flat_map(|frame| frame.assumptions());
        assumed.map(|hypothesis| hypothesis.prop.clone()).collect()
    }

    /// A result as a theorem that stands outside this context, with the assumptions as premises.
    pub fn standalone(&self, prop: &Term, mut proof: Proof) -> Thm {
        let mut prop = prop.clone();
        for frame in self.frames.iter().rev() {
            if let Frame::Have(lemma, evidence) = &**frame {
                proof = Proof::have(lemma.clone(), evidence.clone(), proof);
            }
            let assumed = frame.assumptions();
            let premises: Vec<Term> = assumed.iter().map(|h| h.prop.clone()).collect();
            prop = meta::implies_all(&premises, prop);
            proof = Proof::assume(assumed.to_vec(), proof);
        }
        let mut frees = Vec::new();
        prop.collect_frees(&mut frees);
        Thm::generalized(&frees, &prop, proof)
    }

    /// The named local facts, by name.
    pub fn local_facts(&self) -> Vec<(Symbol, &[Thm])> {
        let named = self.facts.iter();
        let mut named: Vec<_> = named
            .filter_map(|(name, facts)| Some((*name, facts.as_deref()?)))
            .collect();
        named.sort_by_key(|(name, _)| *name);
        named
    }

    /// Lets a variable be referred to by its name.
    pub fn name_variable(&mut self, variable: &Variable) {
        self.fixed.insert(variable.name(), Some(variable.clone()));
    }

    /// Fixes variables under their names. Results that leave the context hold for all their values.
    pub fn fix(&mut self, variables: &[Variable]) {
        for variable in variables {
            self.name_variable(variable);
            self.push(Frame::Fix(variable.clone()));
        }
    }

    pub(crate) fn push(&mut self, frame: Frame) {
        self.frames.push_back(Arc::new(frame));
    }

    /// Assumes a proposition.
    pub fn assume(&mut self, prop: &Term) -> Thm {
        self.enter_hypothesis(prop, Frame::Assume)
    }

    pub(crate) fn enter_hypothesis(
        &mut self,
        prop: &Term,
        frame: impl FnOnce(Hypothesis) -> Frame,
    ) -> Thm {
        let hypothesis = Hypothesis::fresh(prop.clone());
        let fact = Thm::assumed(&hypothesis);
        self.push(frame(hypothesis));
        fact
    }

    /// Records a proved proposition, so that all uses share its proof.
    pub(crate) fn have(&mut self, prop: &Term, proof: Proof) -> Thm {
        self.enter_hypothesis(prop, |lemma| Frame::Have(lemma, proof))
    }

    /// Gives a name to facts.
    pub(crate) fn note(&mut self, name: &str, facts: &[Thm]) {
        self.facts.insert(Symbol::new(name), Some(facts.into()));
    }

    /// Marks a name as belonging to a command that failed.
    pub(crate) fn note_failure(&mut self, name: &str) {
        self.facts.insert(Symbol::new(name), None);
    }

    pub(crate) fn bind(&mut self, name: &str, term: Term) {
        self.bindings.insert(Symbol::new(name), term);
    }

    pub(crate) fn library_rule(&self, rule: Rule, span: Span) -> Result<Thm> {
        let missing = || {
            Error::at(
                span,
                format!("this needs the library's rule `{}`", rule.name()),
            )
        };
        self.environment
            .theorem(rule.name())
            .cloned()
            .ok_or_else(missing)
    }

    /// The frames added since `outer`, which this context must extend.
    pub(crate) fn frames_since(&self, outer: &Context) -> Vec<&Frame> {
        let added = self.frames.len() - outer.frames.len();
        self.frames
            .iter()
            .rev()
            .take(added)
            .rev()
            .map(Arc::as_ref)
            .collect()
    }

    /// Takes a result to an enclosing context: assumptions become premises, and fixed variables
    /// are generalised.
    pub(crate) fn export(
        &self,
        outer: &Context,
        prop: &Term,
        mut proof: Proof,
        span: Span,
    ) -> Result<(Term, Proof)> {
        let mut prop = prop.clone();
        for frame in self.frames_since(outer).into_iter().rev() {
            (prop, proof) = match frame {
                Frame::Fix(variable) if !prop.mentions_free(variable) => continue,
                Frame::Fix(variable) => (
                    meta::forall(slice::from_ref(variable), &prop),
                    Proof::fix(vec![variable.clone()], proof),
                ),
                Frame::Assume(assumption) | Frame::Presume(assumption) => (
                    meta::implies(assumption.prop.clone(), prop),
                    Proof::assume(vec![assumption.clone()], proof),
                ),
                Frame::Have(lemma, evidence) => {
                    (prop, Proof::have(lemma.clone(), evidence.clone(), proof))
                }
                Frame::Define(variable, value, equation) => {
                    let general = Proof::fix(
                        vec![variable.clone()],
                        Proof::assume(vec![equation.clone()], proof),
                    );
                    let proof = general
                        .specialize(vec![value.clone()])
                        .apply(vec![Proof::reflexive(value.clone())]);
                    (
                        prop.replace_frees(&[(variable.clone(), value.clone())]),
                        proof,
                    )
                }
                Frame::Obtain(variables, assumptions, existence) => {
                    let opened = Opened::new(&prop);
                    let thesis = self.obtained_thesis(variables, &prop, &opened, span)?;
                    let case = Proof::assume(assumptions.clone(), opened.eliminate(proof));
                    let case = Proof::fix(variables.clone(), case);
                    let proof = existence.clone().specialize(vec![thesis]).apply(vec![case]);
                    (prop, opened.introduce(proof))
                }
            };
        }
        Ok((prop, proof))
    }

    fn obtained_thesis(
        &self,
        variables: &[Variable],
        prop: &Term,
        opened: &Opened,
        span: Span,
    ) -> Result<Term> {
        if let Some(variable) = variables
            .iter()
            .find(|variable| prop.mentions_free(variable))
        {
            let message = format!(
                "the result mentions the obtained variable `{}`",
                variable.name()
            );
            return Err(Error::at(span, message)
                .with_note(format!("result: {}", self.show(prop)))
                .with_help("state something that holds without it, such as an existence"));
        }
        let formula = fol::as_formula(&opened.conclusion).cloned();
        formula.ok_or_else(|| {
            Error::at(
                span,
                "a result that rests on `obtain` must be a formula, not `≡`",
            )
        })
    }
}
