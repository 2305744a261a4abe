//! The byte code of proofs, replayed through the kernel as it is read.
//!
//! A step runs under a hint: what its caller expects, with blanks for what the caller does not
//! know. Hints supply the operands that a proof leaves out. A wrong hint can make a proof fail,
//! but cannot make a wrong one pass, since every result comes from a rule of the kernel.

use crate::{code::Reader, kernel::*};

const INTROS: u8 = 0x00;
const INTRO: u8 = 0x01;
const FIX: u8 = 0x02;
const ASSUME: u8 = 0x03;
const HAVE: u8 = 0x04;
const HINT: u8 = 0x05;
const REFL: u8 = 0x06;
const REFL_OF: u8 = 0x07;
const SYM: u8 = 0x08;
const TRANS: u8 = 0x09;
const CHAIN: u8 = 0x0A;
const COMB: u8 = 0x0B;
const ARG: u8 = 0x0C;
const FUN: u8 = 0x0D;
const ABS: u8 = 0x0E;
const FORWARD: u8 = 0x0F;
const BACKWARD: u8 = 0x10;

const NO_HINT: &str = "the hint lacks what the step leaves out";

impl Reader<'_> {
    /// Checks that the code is a proof of `statement`.
    pub fn prove(&mut self, statement: Term) -> Checked<()> {
        self.current = 1;
        let theorem = self.step(statement)?;
        self.kernel.finish(theorem, statement).and(self.finish())
    }

    /// One step. Those that end in another step run in a loop, so their chains take no stack.
    pub fn step(&mut self, mut hint: Term) -> Checked<Theorem> {
        self.kernel.terms.meter.enter()?;
        let (scopes, variables) = self.kernel.depth();
        let (caller, hypotheses) = (self.current, self.hypotheses.len());
        let mut theorem = loop {
            self.steps += 1;
            self.current = self.steps;
            match self.byte()? {
                INTROS => {
                    while let Some(rest) = self.intro(hint, usize::MAX)? {
                        hint = rest;
                    }
                }
                INTRO => hint = self.intro(hint, 1)?.ok_or(NO_HINT)?,
                FIX => hint = self.ty().and_then(|ty| self.fix_for(ty, hint))?,
                ASSUME => hint = self.term().and_then(|term| self.assume(term, hint))?,
                HAVE => self.unhinted().map(|lemma| self.hypotheses.push(lemma))?,
                HINT => hint = self.term()?,
                code @ REFL..=BACKWARD => break self.equality(code, hint)?,
                code => break self.application(code, hint)?,
            }
        };
        for _ in scopes..self.kernel.depth().0 {
            theorem = self.kernel.introduce(theorem)?;
        }
        self.binders.truncate(variables);
        self.hypotheses.truncate(hypotheses);
        self.current = caller;
        self.kernel.terms.meter.leave(theorem)
    }

    /// A step of which nothing is expected.
    pub fn unhinted(&mut self) -> Checked<Theorem> {
        (self.kernel.terms.blank(PROP)).and_then(|hint| self.step(hint))
    }

    /// Takes up to `most` variables from the hint, or else one assumption, and returns the rest.
    fn intro(&mut self, hint: Term, most: usize) -> Checked<Option<Term>> {
        let (types, body) = self.kernel.terms.strip_all(hint, most)?;
        if !types.is_empty() {
            let variables = self.fix(&types)?;
            return self.kernel.terms.instantiate(body, &variables).map(Some);
        }
        let first = self.kernel.terms.as_implies(hint).map(|(first, _)| first);
        let known = first.filter(|&first| self.kernel.terms[first].known);
        known.map(|first| self.assume(first, hint)).transpose()
    }

    /// Pushes variables of these types, and returns them.
    fn fix(&mut self, types: &[Type]) -> Checked<Vec<Term>> {
        types.iter().for_each(|&ty| self.bind(ty));
        self.kernel.fix(types)
    }

    /// Pushes one variable, and returns what is left of the hint.
    fn fix_for(&mut self, ty: Type, hint: Term) -> Checked<Term> {
        let variable = self.fix(&[ty])?;
        match self.kernel.terms.strip_all(hint, 1)? {
            (types, body) if types == [ty] => self.kernel.terms.instantiate(body, &variable),
            _ => self.kernel.terms.blank(PROP),
        }
    }

    /// Pushes an assumption, and returns what is left of the hint.
    fn assume(&mut self, assumption: Term, hint: Term) -> Checked<Term> {
        self.hypotheses.push(self.kernel.assume(assumption)?);
        let parts = self.kernel.terms.as_implies(hint);
        parts.map_or_else(|| self.kernel.terms.blank(PROP), |(_, rest)| Ok(rest))
    }

    /// The steps for `==`.
    fn equality(&mut self, code: u8, hint: Term) -> Checked<Theorem> {
        let (left, right) = self.kernel.terms.as_equals(hint).unzip();
        match code {
            REFL => self.kernel.reflexive(left.ok_or(NO_HINT)?),
            REFL_OF => self.term().and_then(|term| self.kernel.reflexive(term)),
            SYM => (self.equation(right, left)).and_then(|turned| self.kernel.symmetric(turned)),
            TRANS | CHAIN => {
                let middle = if code == CHAIN { self.number()? } else { 0 };
                let mut chain = self.equation(left, None)?;
                for remaining in (0..=middle).rev() {
                    let (_, reached) = self.kernel.sides(chain)?;
                    let next = self.equation(Some(reached), right.filter(|_| remaining == 0))?;
                    chain = self.kernel.transitive(chain, next)?;
                }
                Ok(chain)
            }
            COMB | ARG | FUN => {
                let parts = left.and_then(|left| self.kernel.terms.as_apply(left));
                let mut operand = |left: Option<Term>, unchanged| match unchanged {
                    true => self.kernel.reflexive(left.ok_or(NO_HINT)?),
                    false => self.equation(left, None),
                };
                let functions = operand(parts.unzip().0, code == ARG)?;
                let arguments = operand(parts.unzip().1, code == FUN)?;
                self.kernel.combination(functions, arguments)
            }
            ABS => {
                let (left, terms) = (left.ok_or(NO_HINT)?, &self.kernel.terms);
                let Node::Function(ty, _) = terms[terms[left].ty].node else {
                    return Err(NO_HINT);
                };
                let variable = self.fix(&[ty])?[0];
                let body = self.kernel.terms.apply(left, variable)?;
                let bodies = self.equation(Some(body), None)?;
                self.kernel.abstraction(bodies)
            }
            FORWARD => {
                let theorem = self.unhinted()?;
                let equation = self.equation(Some(self.kernel.conclusion(theorem)?), Some(hint))?;
                self.kernel.conversion(equation, theorem)
            }
            _ => {
                let equation = self.equation(Some(hint), None)?;
                let theorem = self.step(self.kernel.sides(equation)?.1)?;
                let turned = self.kernel.symmetric(equation)?;
                self.kernel.conversion(turned, theorem)
            }
        }
    }

    /// A step under the hint `left == right`, as far as those are given.
    fn equation(&mut self, left: Option<Term>, right: Option<Term>) -> Checked<Theorem> {
        let (Some(left), terms) = (left, &mut self.kernel.terms) else {
            return self.unhinted();
        };
        let right = right.filter(|&right| terms[right].ty == terms[left].ty);
        let right = right.map_or_else(|| terms.blank(terms[left].ty), Ok)?;
        terms.equals(left, right).and_then(|hint| self.step(hint))
    }
}
