//! A naive second checker: named variables, no sharing and no caches. A theorem is just the term
//! that it concludes. Only statements and proofs are checked here, not hashes or names.

use super::draft::Draft;
use super::named::{Builder, Outcome, Stop, Term, Type, Variable, require};

const UNKNOWN: Term = Term::Blank(Type::Prop);

/// The state of the reference checker.
#[derive(Default)]
pub struct Reference {
    /// The constant and the fact of each declaration so far.
    pub declared: Vec<(Option<Term>, Option<Term>)>,
    /// The variables of the context.
    pub variables: Vec<Variable>,
    /// The assumptions and lemmas in scope.
    pub hypotheses: Vec<Term>,
    /// Each saved term, with the variables that must be in scope for its use.
    pub saved: Vec<(Term, Vec<Variable>)>,
    builder: Builder,
    lambdas: Vec<Variable>,
    constants: Vec<Option<usize>>,
    facts: Vec<Option<usize>>,
    /// The bytes still to be read, the next one last.
    code: Vec<u8>,
}

impl Reference {
    /// Admits the declarations of a draft, and checks the proofs of those from number `first` on.
    pub fn check(draft: &Draft, first: usize) -> Outcome<Reference> {
        let mut this = Reference::default();
        for (number, (pack, entry)) in draft.entries().enumerate() {
            let resolve = |table: &[_]| table.iter().map(|&to| draft.resolve(pack, to)).collect();
            if std::ptr::eq(entry, &draft.packs[pack].entries[0]) {
                this.constants = resolve(&draft.packs[pack].constants);
                this.facts = resolve(&draft.packs[pack].facts);
            }
            let meaning = this.admit(entry.kind, &entry.statement)?;
            if let (3, Some(statement), true) = (entry.kind, &meaning.1, number >= first) {
                require(this.prove(&entry.proof, statement)?.same(statement))?;
            }
            this.declared.push(meaning);
        }
        Ok(this)
    }

    fn admit(&mut self, kind: u8, statement: &[u8]) -> Outcome<(Option<Term>, Option<Term>)> {
        let number = self.declared.len();
        if kind == 0 {
            let ty = self.read(statement, Self::ty)?;
            return Ok((Some(Term::Constant(number, ty)), None));
        }
        let term = self.read(statement, Self::term)?;
        require(term.known() && (kind == 1 || term.ty() == Type::Prop))?;
        if kind == 1 {
            let constant = Term::Constant(number, term.ty());
            let equation = self.builder.equals(&constant, &term)?;
            return Ok((Some(constant), Some(equation)));
        }
        Ok((None, Some(term)))
    }

    /// What a proof yields under a hint. If it is incomplete, the context at its end remains.
    pub fn prove(&mut self, proof: &[u8], hint: &Term) -> Outcome<Term> {
        self.read(proof, |this| this.step(hint))
    }

    /// The term that this code stands for.
    pub fn closed_term(&mut self, code: &[u8]) -> Outcome<Term> {
        self.read(code, Self::term)
    }

    fn read<T>(&mut self, code: &[u8], read: impl Fn(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.code = code.iter().rev().copied().collect();
        (self.variables, self.lambdas, self.hypotheses, self.saved) = Default::default();
        self.builder.work = 0;
        if code.len() > 3000 {
            return Err(Stop::GaveUp);
        }
        let result = read(self)?;
        require(self.code.is_empty()).and(Ok(result))
    }

    fn byte(&mut self) -> Outcome<u8> {
        self.code.pop().ok_or(Stop::Incomplete)
    }

    fn number(&mut self) -> Outcome<usize> {
        let mut bytes = vec![self.byte()?];
        let more = [0, 2, 4].get(usize::from(bytes[0]).saturating_sub(250));
        for _ in 0..*more.ok_or(Stop::Invalid)? {
            bytes.push(self.byte()?);
        }
        let digits = bytes.iter().skip(usize::from(bytes.len() > 1));
        let value = digits
            .rev()
            .fold(0, |value, &digit| value * 256 + usize::from(digit));
        require(super::draft::number(value) == bytes).and(Ok(value))
    }

    fn index(&mut self, code: u8, first: u8, last: u8) -> Outcome<usize> {
        Ok(usize::from(code - first) + if code == last { self.number()? } else { 0 })
    }

    fn ty(&mut self) -> Outcome<Type> {
        match self.byte()? {
            0 => Ok(Type::Set),
            1 => Ok(Type::Formula),
            2 => Ok(Type::Prop),
            3 => self.ty()?.checked_to(&self.ty()?),
            _ => Err(Stop::Invalid),
        }
    }

    fn scope(&self) -> Vec<Variable> {
        [&self.variables[..], &self.lambdas].concat()
    }

    fn term(&mut self) -> Outcome<Term> {
        match self.byte()? {
            code @ (0x00 | 0x01) => {
                let ty = self.ty()?;
                let variable = self.builder.fresh(&ty);
                self.lambdas.push(variable.clone());
                let body = self.term()?;
                self.lambdas.pop();
                [Builder::lambda, Builder::all][usize::from(code)](
                    &mut self.builder,
                    &variable,
                    &body,
                )
            }
            code @ 0x02..=0x04 => {
                let (left, right) = (self.term()?, self.term()?);
                let join = [Builder::implies, Builder::equals, Builder::apply];
                join[usize::from(code - 2)](&mut self.builder, &left, &right)
            }
            0x05 => self.byte().and_then(|code| self.atom(code)),
            0x06 => {
                let (term, mut needed) = (self.term()?, self.scope());
                needed.retain(|variable| term.mentions(variable));
                if self.lambdas.iter().any(|variable| term.mentions(variable)) {
                    needed.extend(self.lambdas.last().cloned());
                }
                self.saved.push((term.clone(), needed));
                Ok(term)
            }
            0x07 => self.ty().map(Term::Blank),
            code @ 0x40..=0x7F => {
                let index = self.index(code, 0x40, 0x7F)?;
                let (term, needed) = newest(&self.saved, index)?;
                require(needed.iter().all(|x| self.scope().contains(x))).and(Ok(term))
            }
            code => {
                let mut term = self.atom(code)?;
                for _ in term.ty().split().0 {
                    let argument = self.term()?;
                    term = self.builder.apply(&term, &argument)?;
                }
                Ok(term)
            }
        }
    }

    fn atom(&mut self, code: u8) -> Outcome<Term> {
        match code {
            0x20..=0x3F => newest(&self.scope(), self.index(code, 0x20, 0x3F)?).map(Term::Variable),
            0x80..=0xFF => {
                let index = self.index(code, 0x80, 0xFF)?;
                let number = self.constants.get(index).copied().flatten();
                (number.and_then(|number| self.declared.get(number)?.0.clone()))
                    .ok_or(Stop::Invalid)
            }
            _ => Err(Stop::Invalid),
        }
    }

    fn step(&mut self, hint: &Term) -> Outcome<Term> {
        let (left, right) = hint.as_equals().unzip();
        match self.byte()? {
            0x00 if introduces(hint) => {
                self.code.push(0x00);
                self.intro(hint)
            }
            0x00 => self.step(hint),
            0x01 => require(introduces(hint)).and_then(|()| self.intro(hint)),
            0x02 => self.ty().and_then(|ty| self.fix(&ty, hint)),
            0x03 => self.term().and_then(|term| self.assume(&term, hint)),
            0x04 => self.step(&UNKNOWN).and_then(|lemma| self.with(lemma, hint)),
            0x05 => self.term().and_then(|hint| self.step(&hint)),
            0x06 => self.reflexive(left).and_then(|sides| self.join(sides)),
            0x07 => {
                let term = self.term()?;
                self.reflexive(Some(term))
                    .and_then(|sides| self.join(sides))
            }
            0x08 => self
                .equation(right, left)
                .and_then(|(a, b)| self.join((b, a))),
            code @ (0x09 | 0x0A) => {
                let middle = if code == 0x0A { self.number()? } else { 0 };
                let (start, mut reached) = self.equation(left, None)?;
                for index in 0..=middle {
                    let goal = right.clone().filter(|_| index == middle);
                    let (from, to) = self.equation(Some(reached.clone()), goal)?;
                    require(from.same(&reached))?;
                    reached = to;
                }
                self.join((start, reached))
            }
            code @ 0x0B..=0x0D => {
                let (f, a) = match left {
                    Some(Term::Apply(f, a)) => (Some((*f).clone()), Some((*a).clone())),
                    _ => (None, None),
                };
                let (f, g) = if code == 0x0C {
                    self.reflexive(f)
                } else {
                    self.equation(f, None)
                }?;
                let (a, b) = if code == 0x0D {
                    self.reflexive(a)
                } else {
                    self.equation(a, None)
                }?;
                let sides = (self.builder.apply(&f, &a)?, self.builder.apply(&g, &b)?);
                self.join(sides)
            }
            0x0E => {
                let left = left.ok_or(Stop::Invalid)?;
                let x = self
                    .builder
                    .fresh(left.ty().split().0.first().ok_or(Stop::Invalid)?);
                let body = self.builder.apply(&left, &Term::Variable(x.clone()))?;
                self.variables.push(x.clone());
                let (a, b) = self.equation(Some(body), None)?;
                self.variables.pop();
                let sides = (self.builder.lambda(&x, &a)?, self.builder.lambda(&x, &b)?);
                self.join(sides)
            }
            0x0F => {
                let proved = self.step(&UNKNOWN)?;
                let (from, to) = self.equation(Some(proved.clone()), Some(hint.clone()))?;
                require(from.same(&proved)).and(Ok(to))
            }
            0x10 => {
                let (from, to) = self.equation(Some(hint.clone()), None)?;
                require(self.step(&to)?.same(&to)).and(Ok(from))
            }
            code => self.application(code, hint),
        }
    }

    fn intro(&mut self, hint: &Term) -> Outcome<Term> {
        match hint.as_all() {
            Some((ty, _)) => self.fix(&ty, hint),
            None => self.assume(&hint.as_implies().unwrap().0, hint),
        }
    }

    fn fix(&mut self, ty: &Type, hint: &Term) -> Outcome<Term> {
        let x = self.builder.fresh(ty);
        let inner = match hint.as_all() {
            Some((bound, body)) if bound == *ty => {
                self.builder.apply(&body, &Term::Variable(x.clone()))?
            }
            _ => UNKNOWN,
        };
        self.variables.push(x.clone());
        let body = self.step(&inner)?;
        self.variables.pop();
        require(
            !self
                .hypotheses
                .iter()
                .any(|hypothesis| hypothesis.mentions(&x)),
        )?;
        self.builder.all(&x, &body)
    }

    fn assume(&mut self, assumption: &Term, hint: &Term) -> Outcome<Term> {
        require(assumption.known() && assumption.ty() == Type::Prop)?;
        let inner = hint.as_implies().map_or(UNKNOWN, |(_, rest)| rest);
        let body = self.with(assumption.clone(), &inner)?;
        self.builder.implies(assumption, &body)
    }

    fn with(&mut self, hypothesis: Term, hint: &Term) -> Outcome<Term> {
        self.hypotheses.push(hypothesis);
        let result = self.step(hint)?;
        self.hypotheses.pop();
        Ok(result)
    }

    fn reflexive(&mut self, term: Option<Term>) -> Outcome<(Term, Term)> {
        let term = term.filter(Term::known).ok_or(Stop::Invalid)?;
        Ok((term.clone(), term))
    }

    fn join(&mut self, (left, right): (Term, Term)) -> Outcome<Term> {
        self.builder.equals(&left, &right)
    }

    /// The sides of what the next step yields, which must be an equation.
    fn equation(&mut self, left: Option<Term>, right: Option<Term>) -> Outcome<(Term, Term)> {
        let mut hint = UNKNOWN;
        if let Some(left) = left {
            let right = right.filter(|right| right.ty() == left.ty());
            hint = self.join((left.clone(), right.unwrap_or(Term::Blank(left.ty()))))?;
        }
        self.step(&hint)?.as_equals().ok_or(Stop::Invalid)
    }

    fn application(&mut self, mut code: u8, hint: &Term) -> Outcome<Term> {
        let (mut given, mut most) = (Vec::new(), (usize::MAX, usize::MAX));
        while let 0x20..=0x3F = code {
            given.push((self.index(code, 0x20, 0x3F)?, self.term()?));
            code = self.byte()?;
        }
        if code == 0x12 {
            most = (self.number()?, self.number()?);
            code = self.byte()?;
        }
        let rule = match code {
            0x11 => self.step(&UNKNOWN)?,
            0x40..=0x7F => self
                .index(code, 0x40, 0x7F)
                .and_then(|k| newest(&self.hypotheses, k))?,
            0x80..=0xFF => {
                let index = self.index(code, 0x80, 0xFF)?;
                let number = self.facts.get(index).copied().flatten();
                (number.and_then(|number| self.declared.get(number)?.1.clone()))
                    .ok_or(Stop::Invalid)?
            }
            _ => return Err(Stop::Invalid),
        };
        let (variables, premises, conclusion) = self.take_apart(rule, most)?;
        let blank = |x: Variable| (x.clone(), Term::Blank(x.1));
        let mut values: Vec<_> = variables.into_iter().map(blank).collect();
        for (index, term) in given {
            require(index < values.len() && values[index].0.1 == term.ty())?;
            values[index].1 = term;
        }
        match_term(&conclusion, hint, &mut values);
        let mut results = Vec::new();
        for premise in &premises {
            let hint = self.builder.substitute(premise, &values)?;
            results.push(self.step(&hint)?);
            match_term(premise, &results[results.len() - 1], &mut values);
        }
        require(values.iter().all(|(_, value)| value.known()))?;
        for (premise, result) in premises.iter().zip(&results) {
            require(self.builder.substitute(premise, &values)?.same(result))?;
        }
        self.builder.substitute(&conclusion, &values)
    }

    /// The variables, premises and conclusion of a rule, with at most so many of the first two.
    pub fn take_apart(
        &mut self,
        mut rule: Term,
        most: (usize, usize),
    ) -> Outcome<(Vec<Variable>, Vec<Term>, Term)> {
        let (mut variables, mut premises) = (Vec::new(), Vec::new());
        while let Some((ty, body)) = rule.as_all().filter(|_| variables.len() < most.0) {
            let x = self.builder.fresh(&ty);
            rule = self.builder.apply(&body, &Term::Variable(x.clone()))?;
            variables.push(x);
        }
        while let Some((premise, rest)) = rule.as_implies().filter(|_| premises.len() < most.1) {
            premises.push(premise);
            rule = rest;
        }
        Ok((variables, premises, rule))
    }
}

fn newest<T: Clone>(items: &[T], index: usize) -> Outcome<T> {
    items.iter().rev().nth(index).cloned().ok_or(Stop::Invalid)
}

fn introduces(hint: &Term) -> bool {
    hint.as_all().is_some()
        || hint
            .as_implies()
            .is_some_and(|(premise, _)| premise.known())
}

fn match_term(pattern: &Term, term: &Term, values: &mut [(Variable, Term)]) {
    let ((head, patterns), (other, terms)) = (pattern.spine(), term.spine());
    if let Some((x, value)) = values
        .iter_mut()
        .find(|(x, _)| *head == Term::Variable(x.clone()))
    {
        if patterns.is_empty() && !value.known() && term.known() && term.ty() == x.1 {
            *value = term.clone();
        }
    } else if head == other && patterns.len() == terms.len() {
        for (pattern, term) in patterns.into_iter().zip(terms) {
            match_term(pattern, term, values);
        }
    }
}
