//! Theorems in the form that inference uses: variables, premises and an atomic conclusion.

use crate::goal::Opened;
use crate::head::{Head, Variable};
use crate::meta;
use crate::proof::{Hypothesis, Proof, Step};
use crate::symbol::{QualifiedName, Symbol};
use crate::term::Term;
use crate::types::Type;
use crate::walk::Replacement;
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};
use std::sync::Arc;

/// What the methods `cases` and `induct` need to know of a rule.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tags {
    /// How many premises, from the first, are to be met by chained facts.
    pub consumes: Option<usize>,
    /// The names of the premises after those.
    pub case_names: Vec<Symbol>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Statement {
    variables: Vec<(Symbol, Type)>,
    premises: Vec<Term>,
    conclusion: Term,
    tags: Tags,
}

/// `⋀variables. ⟦premises⟧ ⟹ conclusion`, with a proof. Cloning is cheap.
///
/// The variables appear as [slots](Head::Slot), numbered by first occurrence. A local fact may also
/// mention fixed variables, unknowns and hypotheses of the place where it is used.
#[derive(Clone, Debug)]
pub struct Thm(Arc<(Statement, Proof)>);

impl Thm {
    /// Puts a proved proposition into this form. Its outer `⋀`, and any in its conclusion, give the
    /// variables.
    pub fn new(prop: &Term, proof: Proof) -> Thm {
        Thm::generalized(&[], prop, proof)
    }

    /// Like [`Thm::new`], with these fixed variables becoming variables too. No hypothesis that the
    /// proof leaves open may mention them.
    pub fn generalized(fixed: &[Variable], prop: &Term, proof: Proof) -> Thm {
        if fixed.is_empty() && meta::as_forall(prop).is_none() {
            let (mut premises, mut rest) = (Vec::new(), prop);
            while let Some([premise, conclusion]) = meta::as_implies(rest) {
                premises.push(premise.clone());
                rest = conclusion;
            }
            if meta::is_atomic(rest) {
                return Thm::from_parts(Vec::new(), premises, rest.clone(), proof);
            }
        }
        let opened = Opened::new(prop);
        let body = opened.eliminate(proof);
        let general = [fixed, &opened.params].concat();
        Thm::close(&general, opened.hypotheses, &opened.conclusion, body)
    }

    /// Discharges `hypotheses` from a proof of an atomic `conclusion`, and generalises `general`.
    pub fn close(
        general: &[Variable],
        hypotheses: Vec<Hypothesis>,
        conclusion: &Term,
        proof: Proof,
    ) -> Thm {
        let mut used: Vec<Variable> = Vec::new();
        let mut slots = |term: &Term| {
            term.map_heads(
                |term, _| term.has_frees(),
                |head, _| match head {
                    Head::Free(free) if general.contains(free) => {
                        let index = used.iter().position(|other| other == free);
                        let index = index.unwrap_or_else(|| {
                            used.extend(general.iter().find(|other| *other == free).cloned());
                            used.len() - 1
                        });
                        Replacement::Head(Head::Slot(index as u32, free.ty()))
                    }
                    _ => Replacement::Keep,
                },
            )
        };
        let premises = hypotheses.iter().map(|h| slots(&h.prop)).collect();
        let conclusion = slots(conclusion);
        // A variable that only the proof mentions may have any value.
        let unused: Vec<Variable> = general
            .iter()
            .filter(|v| !used.contains(v))
            .cloned()
            .collect();
        let values = unused
            .iter()
            .map(|v| crate::fol::arbitrary(v.ty()))
            .collect();
        let proof = Proof::assume(hypotheses, Proof::fix(unused, proof).specialize(values));
        let variables = distinctly_named(&used, general);
        Thm::from_parts(variables, premises, conclusion, Proof::fix(used, proof))
    }

    fn from_parts(
        variables: Vec<(Symbol, Type)>,
        premises: Vec<Term>,
        conclusion: Term,
        proof: Proof,
    ) -> Thm {
        let tags = Tags::default();
        let statement = Statement {
            variables,
            premises,
            conclusion,
            tags,
        };
        Thm(Arc::new((statement, proof)))
    }

    /// A hypothesis of a goal, as a theorem.
    pub fn assumed(hypothesis: &Hypothesis) -> Thm {
        Thm::new(&hypothesis.prop, hypothesis.proof())
    }

    /// The names and types of the variables.
    pub fn variables(&self) -> &[(Symbol, Type)] {
        &self.0.0.variables
    }

    /// The premises, which need not be atomic.
    pub fn premises(&self) -> &[Term] {
        &self.0.0.premises
    }

    /// The conclusion.
    pub fn conclusion(&self) -> &Term {
        &self.0.0.conclusion
    }

    /// The tags.
    pub fn tags(&self) -> &Tags {
        &self.0.0.tags
    }

    /// The proof of [`Thm::statement`].
    pub fn proof(&self) -> &Proof {
        &self.0.1
    }

    /// The name in the store, if the proof is only a citation.
    pub fn name(&self) -> Option<QualifiedName> {
        match self.proof().step() {
            Step::Theorem(name) => Some(*name),
            _ => None,
        }
    }

    /// `⟦premises⟧ ⟹ conclusion`, with slots.
    pub fn prop(&self) -> Term {
        meta::implies_all(self.premises(), self.conclusion().clone())
    }

    /// `⋀variables. ⟦premises⟧ ⟹ conclusion`, without slots.
    pub fn statement(&self) -> Term {
        let count = self.variables().len() as u32;
        let body = self.prop().map_heads(
            |term, _| term.has_slots(),
            |head, depth| match *head {
                Head::Slot(index, ty) => {
                    Replacement::Head(Head::Bound(depth + count - 1 - index, ty))
                }
                _ => Replacement::Keep,
            },
        );
        let outwards = self.variables().iter().rev();
        outwards.fold(body, |body, &(name, ty)| meta::forall_bound(name, ty, body))
    }

    /// The proposition with unknowns named after the variables, as people read it.
    pub fn schematic_prop(&self) -> Term {
        self.prop().instantiate(&self.fresh_unknowns())
    }

    /// A new variable for each of the theorem's, with the same name and type.
    pub fn fresh_variables(&self) -> Vec<Variable> {
        let variables = self.variables().iter();
        variables
            .map(|&(name, ty)| Variable::fresh(name, ty))
            .collect()
    }

    /// A new unknown for each variable.
    pub fn fresh_unknowns(&self) -> Vec<Term> {
        self.fresh_variables().iter().map(Term::var).collect()
    }

    /// Completes a partial instantiation with new unknowns.
    pub fn fill_with_unknowns(&self, values: Vec<Option<Term>>) -> Vec<Term> {
        let slots = values.into_iter().zip(self.variables());
        slots
            .map(|(value, &(name, ty))| {
                value.unwrap_or_else(|| Term::var(&Variable::fresh(name, ty)))
            })
            .collect()
    }

    /// The proof of the instance at `values`, with its first premises met by `premises`.
    pub fn prove(&self, values: Vec<Term>, premises: Vec<Proof>) -> Proof {
        self.proof().clone().specialize(values).apply(premises)
    }

    /// The same statement with another proof.
    pub fn with_proof(&self, proof: Proof) -> Thm {
        Thm(Arc::new((self.0.0.clone(), proof)))
    }

    /// The same theorem with other tags.
    pub fn with_tags(&self, tags: Tags) -> Thm {
        let mut statement = self.0.0.clone();
        statement.tags = tags;
        Thm(Arc::new((statement, self.proof().clone())))
    }

    /// Whether two theorems state the same, up to the names of variables.
    pub fn same_statement(&self, other: &Thm) -> bool {
        self.conclusion() == other.conclusion() && self.premises() == other.premises()
    }
}

/// The names and types of `used`. Where names clash, the first in `priority` keeps its own.
fn distinctly_named(used: &[Variable], priority: &[Variable]) -> Vec<(Symbol, Type)> {
    let mut named: Vec<(Symbol, Type)> = used.iter().map(|v| (v.name(), v.ty())).collect();
    for (index, variable) in used.iter().enumerate() {
        let rivals = priority
            .iter()
            .filter(|other| other.name() == variable.name());
        if rivals
            .take_while(|other| *other != variable)
            .any(|other| used.contains(other))
        {
            let candidates =
                (1..).map(|number| Symbol::new(&format!("{}{number}", variable.name())));
            let mut free = candidates.filter(|name| named.iter().all(|(other, _)| other != name));
            named[index].0 = free.next().unwrap_or(variable.name());
        }
    }
    named
}

/// Only a theorem of the store can be saved: its proof is its name.
impl Serialize for Thm {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let unnamed = || ser::Error::custom("only a theorem of the store can be saved");
        (self.name().ok_or_else(unnamed)?, &self.0.0).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Thm {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Thm, D::Error> {
        let (name, statement) = Deserialize::deserialize(deserializer)?;
        Ok(Thm(Arc::new((statement, Proof::theorem(name)))))
    }
}
