//! The simplifier: the signatures of its interface, ahead of the implementation.

use zfprove_core::{Hypothesis, Proof, State, States, Term, Thm, failure};

/// Why rewriting gave up.
#[derive(Clone, Debug)]
pub enum Error {
    /// It does not seem to end. This rule fired most often.
    Loops(Option<Thm>),
    /// A rule given for unfolding or folding is no equation.
    NoEquation(Thm),
}
impl std::fmt::Display for Error {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{self:?}")
    }
}
/// Why a theorem is no congruence or split rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Malformed {
    /// Its conclusion is no equation.
    NoEquation,
}
impl std::fmt::Display for Malformed {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{self:?}")
    }
}
/// What happens to the assumptions of a goal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// They simplify one another and the conclusion.
    #[default]
    Full,
    /// Each simplifies those after it, and the conclusion.
    AsmLr,
    /// They are ignored.
    NoAsm,
    /// They are used but not simplified.
    NoAsmSimp,
    /// They are simplified but not used.
    NoAsmUse,
}
/// How to simplify a goal.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// What happens to the assumptions.
    pub mode: Mode,
    /// Whether the final solver must leave the unknowns of the goal alone.
    pub safe: bool,
}
/// Rewrite, congruence, split and typing rules.
#[derive(Clone, Default)]
pub struct Simpset {}
impl Simpset {
    pub fn add_rule(&mut self, _: &Thm) {}
    pub fn delete_rule(&mut self, _: &Thm) -> bool {
        false
    }
    pub fn add_congruence(&mut self, _: &Thm) -> Result<(), Malformed> {
        Ok(())
    }
    pub fn delete_congruence(&mut self, _: &Thm) -> Result<(), Malformed> {
        Ok(())
    }
    pub fn add_split(&mut self, _: &Thm) -> Result<(), Malformed> {
        Ok(())
    }
    pub fn delete_split(&mut self, _: &Thm) -> Result<(), Malformed> {
        Ok(())
    }
    pub fn add_typing(&mut self, _: &Thm) {}
    pub fn delete_typing(&mut self, _: &Thm) -> bool {
        false
    }
    pub fn only(&self) -> Simpset {
        self.clone()
    }
}
pub fn simplify(_: &State, _index: usize, _: &Simpset, _: Options) -> Result<Option<State>, Error> {
    Ok(None)
}
pub fn typecheck(state: &State, _: &Simpset) -> State {
    state.clone()
}
pub fn split(_: &State, _index: usize, _rules: &[Thm]) -> Result<Option<State>, Malformed> {
    Ok(None)
}
pub fn unfold_goal(_: &State, _index: usize, _equations: &[Thm]) -> Result<Option<State>, Error> {
    Ok(None)
}
pub fn fold_goal(_: &State, _index: usize, _equations: &[Thm]) -> Result<Option<State>, Error> {
    Ok(None)
}
pub fn unfolded(thm: &Thm, _equations: &[Thm]) -> Result<Thm, Error> {
    Ok(thm.clone())
}
pub fn folded(thm: &Thm, _equations: &[Thm]) -> Result<Thm, Error> {
    Ok(thm.clone())
}
pub fn simplified(thm: &Thm, _: &Simpset) -> Result<Thm, Error> {
    Ok(thm.clone())
}
pub fn simplify_term(
    term: &Term,
    _assumed: &[Hypothesis],
    _: &Simpset,
) -> Result<(Term, Proof), Error> {
    Ok((term.clone(), Proof::reflexive(term.clone())))
}
pub fn simplify_fact(
    prop: &Term,
    proof: Proof,
    _assumed: &[Hypothesis],
    _: &Simpset,
) -> Result<(Term, Proof), Error> {
    Ok((prop.clone(), proof))
}
pub fn subst(
    _: &State,
    _index: usize,
    _equations: &[Thm],
    _in_assumptions: bool,
    _occurrences: &[usize],
) -> States {
    failure()
}
