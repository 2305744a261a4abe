//! Building terms and taking them apart. Every result is β-normal and η-short.

use super::{Checked, Join, Node, Term, Terms, Type, ensure};
use Change::{Bind, Instantiate, Shift};
use std::collections::HashMap;

/// A change to the variables of a term.
#[derive(Clone, Copy)]
enum Change<'a> {
    /// Moves the term under this many more abstractions.
    Shift(u32),
    /// Replaces its innermost loose variables by these values, of which the last is for index 0.
    Instantiate(&'a [Term]),
    /// Binds the context's variables from this level on, which have these types.
    Bind(u32, &'a [Type]),
}

/// Results for large subterms at each depth, so that a shared one is changed once.
type Memo = HashMap<(Term, u32), Term>;

impl Terms {
    /// A blank of this type.
    pub fn blank(&mut self, ty: Type) -> Checked<Term> {
        self.intern(Node::Blank(ty))
    }

    /// `function(argument)`, β-reduced.
    pub fn apply(&mut self, function: Term, argument: Term) -> Checked<Term> {
        let ty = |terms: &Terms| terms.result_type(function, argument);
        match self[function].node {
            Node::Blank(_) => self.blank(ty(self)?),
            Node::Lambda(_, body) => ty(self).and_then(|_| self.instantiate(body, &[argument])),
            _ => self.intern(Node::Apply(function, argument)),
        }
    }

    /// `%x:ty. body`, η-contracted, where `x` is the loose variable 0 of `body`.
    pub(crate) fn lambda(&mut self, ty: Type, body: Term) -> Checked<Term> {
        if let Node::Apply(function, argument) = self[body].node
            && self[argument].node == Node::Bound(0, ty)
        {
            // `x` is absent from the function exactly if blanking it out loses nothing.
            let blank = self.blank(ty)?;
            let outside = self.instantiate(function, &[blank])?;
            if self.shift(outside, 1)? == function {
                return Ok(outside);
            }
        }
        self.intern(Node::Lambda(ty, body))
    }

    /// `!!x:ty. body`, where `x` is the loose variable 0 of `body`.
    pub(crate) fn all(&mut self, ty: Type, body: Term) -> Checked<Term> {
        let (all, predicate) = (self.intern(Node::All(ty))?, self.lambda(ty, body)?);
        self.apply(all, predicate)
    }

    /// `premise ==> conclusion`
    pub fn implies(&mut self, premise: Term, conclusion: Term) -> Checked<Term> {
        self.infix(Node::Implies, premise, conclusion)
    }

    /// `left == right`
    pub fn equals(&mut self, left: Term, right: Term) -> Checked<Term> {
        self.infix(Node::Equals(self[left].ty), left, right)
    }

    fn infix(&mut self, connective: Node, left: Term, right: Term) -> Checked<Term> {
        let connective = self.intern(connective)?;
        let partial = self.intern(Node::Apply(connective, left))?;
        self.intern(Node::Apply(partial, right))
    }

    /// The two parts of `function(argument)`.
    pub fn as_apply(&self, term: Term) -> Option<(Term, Term)> {
        match self[term].node {
            Node::Apply(function, argument) => Some((function, argument)),
            _ => None,
        }
    }

    /// The two sides of `premise ==> conclusion`.
    pub fn as_implies(&self, term: Term) -> Option<(Term, Term)> {
        self.as_infix(term, |_| Node::Implies)
    }

    /// The two sides of `left == right`.
    pub fn as_equals(&self, term: Term) -> Option<(Term, Term)> {
        self.as_infix(term, Node::Equals)
    }

    fn as_infix(&self, term: Term, connective: fn(Type) -> Node) -> Option<(Term, Term)> {
        let (partial, right) = self.as_apply(term)?;
        let (head, left) = self.as_apply(partial)?;
        (self[head].node == connective(self[left].ty)).then_some((left, right))
    }

    /// Removes the outer `!!` of `term`, at most `most` of them, and returns their types.
    /// Their variables are loose in the body that is returned with them.
    pub(crate) fn strip_all(&mut self, mut term: Term, most: usize) -> Checked<(Vec<Type>, Term)> {
        let mut types = Vec::new();
        while types.len() < most
            && let Some((head, predicate)) = self.as_apply(term)
            && let Node::All(ty) = self[head].node
        {
            self.meter.spend(1)?;
            types.push(ty);
            if let Node::Lambda(_, body) = self[predicate].node {
                term = body;
            } else {
                let (inside, x) = (self.shift(predicate, 1)?, self.intern(Node::Bound(0, ty))?);
                term = self.apply(inside, x)?;
            }
        }
        Ok((types, term))
    }

    /// Moves `term` under `by` more abstractions.
    pub(crate) fn shift(&mut self, term: Term, by: u32) -> Checked<Term> {
        self.change(term, 0, Shift(by), &mut Memo::new())
    }

    /// Replaces the innermost loose variables by `values`, which must have their types.
    pub(crate) fn instantiate(&mut self, term: Term, values: &[Term]) -> Checked<Term> {
        self.change(term, 0, Instantiate(values), &mut Memo::new())
    }

    /// Binds the context's last variables, from level `from` on and of the types `ty`,
    /// each `by` a `%` or a `!!`.
    pub(super) fn bind(&mut self, term: Term, from: u32, ty: &[Type], by: Join) -> Checked<Term> {
        let body = self.change(term, 0, Bind(from, ty), &mut Memo::new())?;
        ty.iter().try_rfold(body, |body, &ty| by(self, ty, body))
    }

    /// Makes a change to a subterm that lies under `depth` abstractions.
    #[inline(always)]
    fn change(&mut self, term: Term, depth: u32, change: Change, memo: &mut Memo) -> Checked<Term> {
        match change {
            Bind(first, _) if self[term].variables <= first => Ok(term),
            Shift(_) | Instantiate(_) if self[term].binders <= depth => Ok(term),
            _ => (self.meter.enter()).and_then(|()| self.walk(term, depth, change, memo)),
        }
    }

    /// The same, one level down, for a subterm that the change reaches.
    fn walk(&mut self, term: Term, depth: u32, change: Change, memo: &mut Memo) -> Checked<Term> {
        let large = self[term].size == u8::MAX;
        if large && let Some(&result) = memo.get(&(term, depth)) {
            return self.meter.leave(result);
        }
        let result = match (self[term].node, change) {
            (Node::Apply(function, argument), _) => {
                let function = self.change(function, depth, change, memo)?;
                let argument = self.change(argument, depth, change, memo)?;
                self.apply(function, argument)?
            }
            (Node::Lambda(ty, body), _) => {
                let body = self.change(body, depth + 1, change, memo)?;
                self.lambda(ty, body)?
            }
            (Node::Bound(index, ty), Shift(by)) => self.intern(Node::Bound(index + by, ty))?,
            (Node::Bound(index, ty), Instantiate(values)) => {
                match values.iter().nth_back((index - depth) as usize) {
                    Some(&value) => self.shift(value, depth)?,
                    None => self.intern(Node::Bound(index - values.len() as u32, ty))?,
                }
            }
            (Node::Variable(level, ty), Bind(first, types)) => {
                let from_here = &types[(level - first) as usize..];
                ensure(from_here[0] == ty, "a variable is not in scope")?;
                self.intern(Node::Bound(depth + from_here.len() as u32 - 1, ty))?
            }
            _ => unreachable!("no other term has variables"),
        };
        if large {
            self.meter.spend(crate::limits::STORING_WORK)?;
            memo.insert((term, depth), result);
        }
        self.meter.leave(result)
    }
}
