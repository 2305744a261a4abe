//! Building propositions and taking them apart.

use crate::terms::{Shape, TermId, Terms};
use smallvec::SmallVec;
use zfprove_core::{Type, meta};

/// A proposition read as `!!variables. premises ==> conclusion`. The variables are loose indices.
pub struct Rule {
    /// The types of the variables, outermost first.
    pub variables: SmallVec<[Type; 8]>,
    /// The premises, in order.
    pub premises: SmallVec<[TermId; 8]>,
    /// What remains.
    pub conclusion: TermId,
}

impl Terms {
    /// `premise ==> conclusion`.
    pub fn implies(&mut self, premise: TermId, conclusion: TermId) -> TermId {
        let connective = self.constant(*meta::IMPLIES);
        let partial = self.apply(connective, premise);
        self.apply(partial, conclusion)
    }

    /// `left == right`.
    pub fn equals(&mut self, left: TermId, right: TermId) -> TermId {
        let connective = self.constant(meta::equiv_constant(self[left].ty));
        let partial = self.apply(connective, left);
        self.apply(partial, right)
    }

    /// `left == _`.
    pub fn equals_blank(&mut self, left: TermId) -> TermId {
        let blank = self.blank(self[left].ty);
        self.equals(left, blank)
    }

    /// `!!variables. body`, for the innermost variables of the context.
    pub fn all(&mut self, variables: &[TermId], body: TermId) -> TermId {
        let body = self.loosen(variables, body);
        variables.iter().rfold(body, |body, &variable| {
            let ty = self[variable].ty;
            let (connective, function) = (
                self.constant(meta::forall_constant(ty)),
                self.lambda(ty, body),
            );
            self.apply(connective, function)
        })
    }

    /// The function and the argument of an application.
    pub fn as_application(&self, term: TermId) -> Option<[TermId; 2]> {
        match self[term].shape {
            Shape::Apply(function, argument) => Some([function, argument]),
            _ => None,
        }
    }

    fn as_binary(&self, term: TermId) -> Option<(Shape, [TermId; 2])> {
        let [partial, right] = self.as_application(term)?;
        let [head, left] = self.as_application(partial)?;
        Some((self[head].shape, [left, right]))
    }

    /// The premise and the conclusion of `A ==> B`.
    pub fn as_implies(&self, term: TermId) -> Option<[TermId; 2]> {
        let (head, parts) = self.as_binary(term)?;
        matches!(head, Shape::Implies).then_some(parts)
    }

    /// The sides of `a == b`.
    pub fn as_equals(&self, term: TermId) -> Option<[TermId; 2]> {
        let (head, parts) = self.as_binary(term)?;
        matches!(head, Shape::Equals(_)).then_some(parts)
    }

    /// The type `T` and the function `%x:T. B` of `!!x:T. B`.
    pub fn as_all(&self, term: TermId) -> Option<(Type, TermId)> {
        let [head, function] = self.as_application(term)?;
        match self[head].shape {
            Shape::All(ty) => Some((ty, function)),
            _ => None,
        }
    }

    /// Whether a proposition starts with neither `!!` nor `==>`.
    pub fn is_atomic(&self, term: TermId) -> bool {
        self.as_all(term).is_none() && self.as_implies(term).is_none()
    }

    /// Takes at most `variables` outer `!!` off a proposition, and then at most `premises` `==>`.
    pub fn rule(&mut self, prop: TermId, variables: usize, premises: usize) -> Rule {
        let mut rule = Rule {
            variables: SmallVec::new(),
            premises: SmallVec::new(),
            conclusion: prop,
        };
        while rule.variables.len() < variables
            && let Some((ty, function)) = self.as_all(rule.conclusion)
        {
            rule.variables.push(ty);
            rule.conclusion = self.body(function, ty);
        }
        while rule.premises.len() < premises
            && let Some([premise, rest]) = self.as_implies(rule.conclusion)
        {
            rule.premises.push(premise);
            rule.conclusion = rest;
        }
        rule
    }

    /// The head of a term, and its arguments in order.
    pub fn spine(&self, mut term: TermId) -> (TermId, SmallVec<[TermId; 4]>) {
        let mut arguments = SmallVec::<[TermId; 4]>::new();
        while let Some([function, argument]) = self.as_application(term) {
            arguments.push(argument);
            term = function;
        }
        arguments.reverse();
        (term, arguments)
    }
}
