//! All that theories have declared so far, and the changes that build it up.

use crate::rules::{RuleChange, Rules};
use imbl::{HashMap, HashSet, Vector};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use zfprove_core::{Constant, QualifiedName, Symbol, Term, Thm};
use zfprove_syntax::{Signature, SignatureChange};

/// The theorems that go by one name.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NamedFacts {
    /// The name.
    pub name: QualifiedName,
    /// The theorems, or nothing if their statement had an error.
    pub theorems: Option<Vec<Thm>>,
}

/// What `primrec`, `case_tac` and `induct_tac` need to know of a datatype.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Datatype {
    /// The set.
    pub set: Constant,
    /// Its constructors.
    pub constructors: Vec<Constant>,
    /// The rule for case analysis.
    pub cases: Thm,
    /// The rule for induction.
    pub induct: Thm,
    /// The operator for case analysis.
    pub case_operator: Constant,
    /// Its equations.
    pub case_equations: Vec<Thm>,
    /// The definitions of the constructors, if their freeness follows from those.
    pub definitions: Vec<Thm>,
    /// The equations of the recursor, one for each constructor of all the mutual sets.
    pub recursor_equations: Vec<Thm>,
}

/// One step from an environment to the next. A theory is saved and merged as its list of changes.
///
/// Changes hold no places, so moving text about in a theory does not disturb those above it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Change {
    /// A constant, an abbreviation or some notation.
    Signature(SignatureChange),
    /// A name for some theorems.
    Facts(Arc<NamedFacts>),
    /// A way to refer to some theorems is withdrawn.
    HideFacts(Symbol),
    /// A rule is declared or withdrawn.
    Rule(RuleChange),
    /// A set becomes known as a datatype.
    Datatype(Arc<Datatype>),
    /// The definition of a constant has failed, so that what mentions it is not worth reporting.
    Spoiled(Constant),
}

/// The global part of every context. Cloning is cheap.
#[derive(Clone, Default)]
pub struct Environment {
    pub(crate) signature: Signature,
    pub(crate) rules: Rules,
    /// By name within the theory, and by each shorter form of it. The latest comes first.
    facts: HashMap<&'static str, Arc<NamedFacts>>,
    qualified: HashMap<(&'static str, &'static str), Arc<NamedFacts>>,
    in_order: Vector<Arc<NamedFacts>>,
    datatypes: HashMap<Constant, Arc<Datatype>>,
    spoiled: HashSet<Constant>,
}

impl Environment {
    /// Carries out a change, or says why it is not possible.
    pub fn apply(&mut self, change: &Change) -> Result<(), String> {
        match change {
            Change::Signature(change) => self.signature.apply(change),
            Change::Facts(facts) => {
                let QualifiedName { theory, name } = facts.name;
                let shorter = |name: &&'static str| Some(name.split_once('.')?.1);
                for form in std::iter::successors(Some(name.as_str()), shorter) {
                    self.facts.insert(form, facts.clone());
                }
                self.qualified
                    .insert((theory.as_str(), name.as_str()), facts.clone());
                self.in_order.push_back(facts.clone());
            }
            Change::HideFacts(name) => _ = self.facts.remove(name.as_str()),
            Change::Rule(change) => self.rules.apply(change)?,
            Change::Spoiled(constant) => _ = self.spoiled.insert(*constant),
            Change::Datatype(datatype) => {
                let own = [&datatype.set, &datatype.case_operator];
                for constant in datatype.constructors.iter().chain(own) {
                    self.datatypes.insert(*constant, datatype.clone());
                }
                self.rules.simpset.add_constructors(&datatype.definitions);
            }
        }
        Ok(())
    }

    /// Whether a term mentions a constant whose definition has failed.
    pub(crate) fn is_spoiled(&self, term: &Term) -> bool {
        let is_spoiled = |part: &Term| {
            part.head_constant()
                .is_some_and(|c| self.spoiled.contains(&c))
        };
        !self.spoiled.is_empty() && term.any(is_spoiled)
    }

    /// The constants and their notation.
    pub fn signature(&self) -> &Signature {
        &self.signature
    }

    /// The declared rules.
    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// The theorems that a name such as `conjI`, `list.induct` or `Fixedpt.induct` refers to.
    pub fn facts(&self, name: &str) -> Option<&NamedFacts> {
        let facts = self.facts.get(name).map(Arc::as_ref);
        facts.or_else(|| {
            let (theory, name) = name.split_once('.')?;
            self.qualified_facts(QualifiedName::new(theory, name))
        })
    }

    /// The theorems with exactly this name.
    pub fn qualified_facts(&self, name: QualifiedName) -> Option<&NamedFacts> {
        let key = (name.theory.as_str(), name.name.as_str());
        self.qualified.get(&key).map(Arc::as_ref)
    }

    /// The one theorem with exactly this name.
    pub fn theorem(&self, name: QualifiedName) -> Option<&Thm> {
        self.qualified_facts(name)?.theorems.as_ref()?.first()
    }

    /// All named theorems, oldest first.
    pub fn all_facts(&self) -> impl DoubleEndedIterator<Item = &NamedFacts> {
        self.in_order.iter().map(Arc::as_ref)
    }

    /// The shortest name that still refers to these theorems, without dropping a part of their own.
    pub fn reference(&self, name: QualifiedName) -> String {
        match self.facts(name.name.as_str()) {
            Some(facts) if facts.name == name => name.name.to_string(),
            _ => name.to_string(),
        }
    }

    /// The datatype that has this constant as its set, its case operator or a constructor.
    pub fn datatype(&self, constant: Constant) -> Option<&Datatype> {
        self.datatypes.get(&constant).map(Arc::as_ref)
    }
}
