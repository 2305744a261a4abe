//! The sets of declared rules that methods draw on.

use imbl::{HashMap, Vector};
use serde::{Deserialize, Serialize};
use zfprove_classical::{Claset, Kind, Safety};
use zfprove_core::{Constant, Thm};
use zfprove_simp::Simpset;

/// What a classical rule is for, and how eagerly it is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Eagerness {
    /// `!`: without backtracking.
    Safe,
    /// With backtracking.
    Unsafe,
    /// `?`: in single steps only.
    Extra,
    /// `reserve`: when a search without it has failed.
    Reserve,
}

/// A set of rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RuleSet {
    /// `simp`
    Simp,
    /// `cong`
    Cong,
    /// `split`
    Split,
    /// `TC`
    Typing,
    /// `iff`
    Iff,
    /// `intro`
    Intro(Eagerness),
    /// `elim`
    Elim(Eagerness),
    /// `dest`
    Dest(Eagerness),
    /// `trans`
    Trans,
    /// `sym`
    Sym,
    /// `induct set: c`
    Induct(Constant),
    /// `coinduct set: c`
    Coinduct(Constant),
    /// `cases set: c`
    Cases(Constant),
}

/// A rule that joins a set or leaves it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RuleChange {
    /// The set. A classical rule leaves all the classical sets at once.
    pub set: RuleSet,
    /// Whether the rule joins.
    pub add: bool,
    /// The rule.
    pub rule: Thm,
}

impl RuleChange {
    /// The change that adds a rule.
    pub fn add(set: RuleSet, rule: &Thm) -> RuleChange {
        RuleChange {
            set,
            add: true,
            rule: rule.clone(),
        }
    }
}

/// The declared rules. Cloning is cheap.
#[derive(Clone, Default)]
pub struct Rules {
    /// For the simplifier and for `typecheck`.
    pub simpset: Simpset,
    /// For the classical reasoner and for single steps.
    pub claset: Claset,
    pub(crate) trans: Vector<Thm>,
    pub(crate) sym: Vector<Thm>,
    pub(crate) induct: HashMap<Constant, Thm>,
    pub(crate) coinduct: HashMap<Constant, Thm>,
    pub(crate) cases: HashMap<Constant, Thm>,
}

impl Rules {
    /// The rule for induction over a set or a predicate.
    pub fn induction_rule(&self, set: Constant) -> Option<&Thm> {
        self.induct.get(&set)
    }

    /// The rule for case analysis on a set or a predicate.
    pub fn cases_rule(&self, set: Constant) -> Option<&Thm> {
        self.cases.get(&set)
    }

    /// Carries out a change, or says why the rule does not suit the set.
    pub fn apply(&mut self, RuleChange { set, add, rule }: &RuleChange) -> Result<(), String> {
        let (simpset, claset) = (&mut self.simpset, &mut self.claset);
        match (*set, *add) {
            (RuleSet::Simp, true) => simpset.add_rule(rule),
            (RuleSet::Simp, false) => _ = simpset.delete_rule(rule),
            (RuleSet::Cong, true) => simpset.add_congruence(rule).map_err(reason)?,
            (RuleSet::Cong, false) => simpset.delete_congruence(rule).map_err(reason)?,
            (RuleSet::Split, true) => simpset.add_split(rule).map_err(reason)?,
            (RuleSet::Split, false) => simpset.delete_split(rule).map_err(reason)?,
            (RuleSet::Typing, true) => simpset.add_typing(rule),
            (RuleSet::Typing, false) => _ = simpset.delete_typing(rule),
            (RuleSet::Iff, true) => {
                simpset.add_rule(rule);
                claset.add_iff(rule);
            }
            (RuleSet::Iff, false) => {
                simpset.delete_rule(rule);
                claset.remove_iff(rule);
            }
            (RuleSet::Intro(how), true) => {
                claset.add(rule, Kind::Intro, how.into()).map_err(reason)?
            }
            (RuleSet::Elim(how), true) => {
                claset.add(rule, Kind::Elim, how.into()).map_err(reason)?
            }
            (RuleSet::Dest(how), true) => {
                claset.add(rule, Kind::Dest, how.into()).map_err(reason)?
            }
            (RuleSet::Intro(_) | RuleSet::Elim(_) | RuleSet::Dest(_), false) => {
                _ = claset.remove(rule)
            }
            (RuleSet::Trans, true) if rule.premises().len() < 2 => {
                return Err("a `trans` rule needs two premises, one for each step".into());
            }
            (RuleSet::Trans, _) => change_list(&mut self.trans, rule, *add),
            (RuleSet::Sym, true) if rule.premises().is_empty() => {
                return Err("a `sym` rule needs a premise to turn around".into());
            }
            (RuleSet::Sym, _) => change_list(&mut self.sym, rule, *add),
            (RuleSet::Induct(set), _) => change_table(&mut self.induct, set, rule, *add)?,
            (RuleSet::Coinduct(set), _) => change_table(&mut self.coinduct, set, rule, *add)?,
            (RuleSet::Cases(set), _) => change_table(&mut self.cases, set, rule, *add)?,
        }
        Ok(())
    }
}

fn reason(error: impl std::fmt::Display) -> String {
    error.to_string()
}

/// Keeps the latest rule first.
fn change_list(rules: &mut Vector<Thm>, rule: &Thm, add: bool) {
    rules.retain(|other| !other.same_statement(rule));
    if add {
        rules.push_front(rule.clone());
    }
}

fn change_table(
    rules: &mut HashMap<Constant, Thm>,
    set: Constant,
    rule: &Thm,
    add: bool,
) -> Result<(), String> {
    if !add {
        rules.remove(&set);
    } else if rule.premises().is_empty() {
        return Err("a rule for a set needs premises: the membership, then the cases".into());
    } else {
        rules.insert(set, rule.clone());
    }
    Ok(())
}

impl From<Eagerness> for Safety {
    fn from(eagerness: Eagerness) -> Safety {
        match eagerness {
            Eagerness::Safe => Safety::Safe,
            Eagerness::Unsafe => Safety::Unsafe,
            Eagerness::Extra => Safety::Extra,
            Eagerness::Reserve => Safety::Reserve,
        }
    }
}
