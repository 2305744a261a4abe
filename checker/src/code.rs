//! The byte code of numbers, types and terms.

use crate::{Theory, kernel::*};
use std::ops::{Range, RangeInclusive};

const LAMBDA: u8 = 0x00;
const ALL: u8 = 0x01;
const IMPLIES: u8 = 0x02;
const EQUALS: u8 = 0x03;
const APPLY: u8 = 0x04;
const BARE: u8 = 0x05;
const SAVE: u8 = 0x06;
const BLANK: u8 = 0x07;
const VARIABLE: RangeInclusive<u8> = 0x20..=0x3F;
const SAVED: RangeInclusive<u8> = 0x40..=0x7F;
const CONSTANT: RangeInclusive<u8> = 0x80..=0xFF;

/// A variable: its level, its type, and the offset of the code that bound it.
/// No two variables share all three, so one that has left its scope is never taken for another.
type Binder = (usize, Type, usize);

/// Reads one statement or one proof. The modules `replay` and `application` add the steps.
#[derive(Default)]
pub struct Reader<'a> {
    /// Builds every term, and makes every inference.
    pub kernel: Kernel<'a>,
    /// The pack whose tables the code refers to.
    pub theory: Option<&'a Theory<'a>>,
    /// The code.
    pub bytes: &'a [u8],
    offset: usize,
    /// The variables of the proof's context, then those of the abstractions being read.
    pub binders: Vec<Binder>,
    /// The saved terms, each with the innermost variable that it needs.
    saved: Vec<(Term, Option<Binder>)>,
    /// The place of each constant read so far, with the number of its declaration.
    pub mentions: Vec<(Range<usize>, usize)>,
    /// The assumptions and lemmas in scope.
    pub hypotheses: Vec<Theorem>,
    /// The declarations cited so far, with repeats.
    pub cited: Vec<usize>,
    /// How many steps have begun.
    pub steps: u64,
    /// The step that is running, or that failed.
    pub current: u64,
}

impl Reader<'_> {
    /// Checks that every byte has been read.
    pub fn finish(&self) -> Checked<()> {
        ensure(self.offset == self.bytes.len(), "bytes are left over")
    }

    /// Brings a variable into scope.
    pub fn bind(&mut self, ty: Type) {
        self.binders.push((self.binders.len(), ty, self.offset));
    }

    /// One byte.
    pub fn byte(&mut self) -> Checked<u8> {
        let byte = self.bytes.get(self.offset).ok_or("the code ends early")?;
        self.offset += 1;
        Ok(*byte)
    }

    /// A number below 2^32, in its shortest form.
    pub fn number(&mut self) -> Checked<usize> {
        let (width, least) = match self.byte()? {
            small @ 0..=250 => return Ok(small.into()),
            251 => (2, 251),
            252 => (4, 1 << 16),
            _ => return Err("a number is too large"),
        };
        let shifted = |place| Ok(usize::from(self.byte()?) << (8 * place));
        let number = (0..width).map(shifted).sum::<Checked<usize>>()?;
        ensure(number >= least, "a number is overlong").and(Ok(number))
    }

    /// The index that `code` carries as a member of `range`.
    pub fn index(&mut self, code: u8, range: RangeInclusive<u8>) -> Checked<usize> {
        let escaped = code == *range.end();
        let excess = if escaped { self.number()? } else { 0 };
        Ok(excess.saturating_add((code - range.start()).into()))
    }

    /// A type.
    pub fn ty(&mut self) -> Checked<Type> {
        self.kernel.terms.meter.enter()?;
        let ty = match self.byte()? {
            code @ 0..=2 => [SET, FORMULA, PROP][usize::from(code)],
            3 => self.pair(Self::ty, Terms::function)?,
            _ => return Err("unknown code for a type"),
        };
        self.kernel.terms.meter.leave(ty)
    }

    /// A term over the variables in scope.
    pub fn term(&mut self) -> Checked<Term> {
        self.kernel.terms.meter.enter()?;
        let term = match self.byte()? {
            LAMBDA => self.abstraction(Terms::lambda)?,
            ALL => self.abstraction(Terms::all)?,
            IMPLIES => self.pair(Self::term, Terms::implies)?,
            EQUALS => self.pair(Self::term, Terms::equals)?,
            APPLY => self.pair(Self::term, Terms::apply)?,
            BARE => self.byte().and_then(|code| self.atom(code))?,
            SAVE => self.save()?,
            BLANK => self.ty().and_then(|ty| self.kernel.terms.blank(ty))?,
            code if SAVED.contains(&code) => self.recall(code)?,
            code => {
                let mut term = self.atom(code)?;
                while ![SET, FORMULA, PROP].contains(&self.kernel.terms[term].ty) {
                    let argument = self.term()?;
                    term = self.kernel.terms.apply(term, argument)?;
                }
                term
            }
        };
        self.kernel.terms.meter.leave(term)
    }

    /// Two terms or two types, joined into one.
    fn pair(&mut self, read: fn(&mut Self) -> Checked<Term>, join: Join) -> Checked<Term> {
        let (left, right) = (read(self)?, read(self)?);
        join(&mut self.kernel.terms, left, right)
    }

    /// A type, and a body with one more variable, of that type.
    fn abstraction(&mut self, join: Join) -> Checked<Term> {
        let ty = self.ty()?;
        self.bind(ty);
        let body = self.term()?;
        self.binders.pop();
        join(&mut self.kernel.terms, ty, body)
    }

    /// A variable or a constant, without arguments.
    fn atom(&mut self, code: u8) -> Checked<Term> {
        if VARIABLE.contains(&code) {
            let (index, (_, context)) = (self.index(code, VARIABLE)?, self.kernel.depth());
            let node = match self.binders.iter().nth_back(index) {
                Some(&(level, ty, _)) if level < context => Node::Variable(level as u32, ty),
                Some(&(_, ty, _)) => Node::Bound(index as u32, ty),
                None => return Err("a variable is not in scope"),
            };
            return self.kernel.terms.intern(node);
        }
        ensure(CONSTANT.contains(&code), "unknown code for a term")?;
        let (start, index) = (self.offset - 1, self.index(code, CONSTANT)?);
        let number = (self.theory).and_then(|pack| pack.resolve(pack.constants.get(index)));
        let number = number.ok_or("no such constant")?;
        self.mentions.push((start..self.offset, number));
        let meaning = self.kernel.earlier.get(number);
        (meaning.and_then(|meaning| meaning.constant)).ok_or("not an earlier constant")
    }

    fn save(&mut self) -> Checked<Term> {
        let term = self.term()?;
        let (entry, all) = (self.kernel.terms[term], &self.binders[..]);
        let context = &all[..entry.variables as usize];
        let needed = if entry.binders > 0 { all } else { context };
        self.saved.push((term, needed.last().copied()));
        Ok(term)
    }

    fn recall(&mut self, code: u8) -> Checked<Term> {
        let index = self.index(code, SAVED)?;
        match *self.saved.iter().nth_back(index).ok_or("no such term")? {
            (term, None) => Ok(term),
            (term, Some(binder @ (level, ..))) if self.binders.get(level) == Some(&binder) => {
                (self.kernel.terms).shift(term, (self.binders.len() - 1 - level) as u32)
            }
            _ => Err("a saved term is not in scope"),
        }
    }
}
