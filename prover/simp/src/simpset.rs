//! The declared rules of the simplifier.

use crate::congruence::Congruence;
use crate::constructors::Constructors;
use crate::error::Malformed;
use crate::logic;
use crate::rule::Rule;
use crate::solver::Typing;
use crate::split::Split;
use rustc_hash::FxHashMap;
use std::sync::Arc;
use zfprove_core::{Head, Net, Term, Thm};

/// Rewrite, congruence, split and typing rules. Cloning is cheap.
#[derive(Clone, Default)]
pub struct Simpset {
    pub(crate) rules: Net<Arc<Rule>>,
    congruences: Arc<FxHashMap<Head, Arc<Congruence>>>,
    pub(crate) splits: Arc<Vec<Split>>,
    pub(crate) typing: Typing,
    pub(crate) constructors: Constructors,
    /// Whether common summands are cancelled. The rule `cancel_summands` stands for that.
    pub(crate) cancels: bool,
    /// Whether only the rules rewrite, with no built-in procedure.
    pub(crate) is_bare: bool,
}

impl Simpset {
    /// Adds the rewrite rules that a theorem gives, unless they are there already.
    pub fn add_rule(&mut self, thm: &Thm) {
        self.cancels |= thm.name() == Some(logic::CANCEL_SUMMANDS.name());
        Rule::declared(thm).for_each(|rule| self.insert(rule));
    }

    pub(crate) fn insert(&mut self, rule: Rule) {
        if !self.has(&rule) {
            self.rules.insert(&rule.left.clone(), Arc::new(rule));
        }
    }

    fn has(&self, rule: &Rule) -> bool {
        let similar = self.rules.matching(&rule.left);
        similar.iter().any(|other| other.is_same(rule))
    }

    /// Removes the rewrite rules that a theorem gives, and says if there were any.
    pub fn delete_rule(&mut self, thm: &Thm) -> bool {
        self.cancels &= thm.name() != Some(logic::CANCEL_SUMMANDS.name());
        let remove = |rule: &Rule| self.rules.remove(&rule.left, |other| other.is_same(rule));
        Rule::declared(thm).filter(remove).count() > 0
    }

    /// Adds a congruence rule, in place of any other for its constant.
    pub fn add_congruence(&mut self, thm: &Thm) -> Result<(), Malformed> {
        let (head, congruence) = Congruence::new(thm)?;
        Arc::make_mut(&mut self.congruences).insert(head, Arc::new(congruence));
        Ok(())
    }

    /// Removes the congruence rule for the constant that this one is about.
    pub fn delete_congruence(&mut self, thm: &Thm) -> Result<(), Malformed> {
        let (head, _) = Congruence::new(thm)?;
        Arc::make_mut(&mut self.congruences).remove(&head);
        Ok(())
    }

    /// The congruence rule for the head of a term.
    pub(crate) fn congruence(&self, term: &Term) -> Option<&Congruence> {
        self.congruences.get(term.head()?).map(Arc::as_ref)
    }

    /// Adds a split rule, in place of any other of its kind for its constant.
    pub fn add_split(&mut self, thm: &Thm) -> Result<(), Malformed> {
        self.delete_split(thm)?;
        Arc::make_mut(&mut self.splits).push(Split::new(thm)?);
        Ok(())
    }

    /// Removes the split rule of this kind for this constant.
    pub fn delete_split(&mut self, thm: &Thm) -> Result<(), Malformed> {
        let split = Split::new(thm)?;
        Arc::make_mut(&mut self.splits).retain(|other| !other.is_rival(&split));
        Ok(())
    }

    /// Adds a typing rule.
    pub fn add_typing(&mut self, thm: &Thm) {
        self.typing.add(thm);
    }

    /// Removes a typing rule, and says if it was there.
    pub fn delete_typing(&mut self, thm: &Thm) -> bool {
        self.typing.remove(thm)
    }

    /// Makes the constants that these equations define the constructors of one datatype.
    pub fn add_constructors(&mut self, definitions: &[Thm]) {
        self.constructors.add(definitions);
    }

    /// The set that `only:` starts from. It keeps the typing rules and nothing else.
    pub fn only(&self) -> Simpset {
        Simpset {
            typing: self.typing.clone(),
            is_bare: true,
            ..Simpset::default()
        }
    }
}
