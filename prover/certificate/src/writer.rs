//! Writes types, terms and planned steps. A term that occurs again is saved at its first place.

use crate::code::{Citation, Code, CodeBuilder};
use crate::deeply;
use crate::graph::Inference;
use crate::layout::{Item, PlanId, Planner};
use crate::opcode::{RECENT, StepCode, TermCode, VARIABLE, write_number};
use crate::terms::{Binder, Shape, TermId, Terms};
use rustc_hash::FxHashMap;
use zfprove_core::{Type, TypeKind};

/// Whether a term is saved is known only once all that follows it is written. Tokens wait for that.
#[derive(Clone, Copy)]
enum Token {
    Byte(u8),
    Citation(u32),
    /// The start and the end of a term that could be saved, by its number.
    Start(u32),
    End(u32),
    /// That term again.
    Repeat(u32),
}

/// Makes the code of one statement or proof.
#[derive(Default)]
pub struct Writer {
    tokens: Vec<Token>,
    citations: Vec<Citation>,
    scratch: Vec<u8>,
    /// The number of each term written, under the binding that its meaning rests on.
    written: FxHashMap<(TermId, u32), u32>,
    repeated: Vec<bool>,
    /// How many variables have been bound, in the context or in a term.
    bindings: u32,
    /// For each binder, its position among the variables or hypotheses, and its latest binding.
    binders: Vec<(u32, u32)>,
    lemmas: FxHashMap<u32, u32>,
    variables: u32,
    hypotheses: u32,
    /// The steps written.
    pub steps: u64,
}

/// The binders of a term around the part that is being written.
#[derive(Clone, Copy, Default)]
struct Inside {
    depth: u32,
    innermost: u32,
}

impl Writer {
    fn code(&mut self, code: TermCode) {
        self.tokens.push(Token::Byte(code as u8));
    }

    fn bytes(&mut self, write: impl FnOnce(&mut Vec<u8>)) {
        write(&mut self.scratch);
        self.tokens.extend(self.scratch.drain(..).map(Token::Byte));
    }

    fn cite(&mut self, citation: Citation) {
        self.tokens
            .push(Token::Citation(self.citations.len() as u32));
        self.citations.push(citation);
    }

    /// Writes a type.
    pub fn ty(&mut self, ty: Type) {
        self.tokens.push(Token::Byte(match ty.kind() {
            TypeKind::Set => 0,
            TypeKind::Formula => 1,
            TypeKind::Prop => 2,
            TypeKind::Function(..) => 3,
        }));
        if let TypeKind::Function(domain, range) = ty.kind() {
            self.ty(domain);
            self.ty(range);
        }
    }

    /// Writes a term that has no loose index.
    pub fn term(&mut self, terms: &mut Terms, term: TermId) {
        self.subterm(terms, term, Inside::default());
    }

    fn subterm(&mut self, terms: &mut Terms, term: TermId, inside: Inside) {
        let node = terms[term];
        if node.size == 1 {
            return self.spell(terms, term, inside);
        }
        let binding = match node.newest {
            _ if node.loose > 0 => inside.innermost,
            Some(binder) => self.binders[binder.0 as usize].1,
            None => 0,
        };
        let next = self.repeated.len() as u32;
        let number = *self.written.entry((term, binding)).or_insert(next);
        if number != next {
            self.repeated[number as usize] = true;
            return self.tokens.push(Token::Repeat(number));
        }
        self.repeated.push(false);
        self.tokens.push(Token::Start(number));
        deeply(|| self.spell(terms, term, inside));
        self.tokens.push(Token::End(number));
    }

    fn spell(&mut self, terms: &mut Terms, term: TermId, inside: Inside) {
        let (head, arguments) = terms.spine(term);
        let missing = terms[term].ty.parameters().first().copied();
        match (terms[head].shape, missing) {
            (Shape::Blank(ty), _) => {
                self.code(TermCode::Blank);
                self.ty(ty);
            }
            (Shape::Lambda(..) | Shape::Implies | Shape::Equals(_) | Shape::All(_), Some(ty)) => {
                return self.binder(TermCode::Lambda, ty, terms, term, inside);
            }
            (Shape::All(ty), None) => {
                return self.binder(TermCode::All, ty, terms, arguments[0], inside);
            }
            (Shape::Implies, None) => self.code(TermCode::Implies),
            (Shape::Equals(_), None) => self.code(TermCode::Equals),
            (shape, _) => {
                if missing.is_some() {
                    arguments.iter().for_each(|_| self.code(TermCode::Apply));
                    self.code(TermCode::Bare);
                }
                self.head(shape, inside);
            }
        }
        for argument in arguments {
            self.subterm(terms, argument, inside);
        }
    }

    fn head(&mut self, shape: Shape, inside: Inside) {
        match shape {
            Shape::Constant(constant) => self.cite(Citation::Constant(constant.qualified_name())),
            Shape::Bound(index, _) => self.bytes(|bytes| VARIABLE.write(index, bytes)),
            Shape::Free(binder) => {
                let index = inside.depth + self.variables - self.binders[binder.0 as usize].0;
                self.bytes(|bytes| VARIABLE.write(index, bytes));
            }
            _ => {}
        }
    }

    fn binder(
        &mut self,
        code: TermCode,
        ty: Type,
        terms: &mut Terms,
        function: TermId,
        outside: Inside,
    ) {
        self.code(code);
        self.ty(ty);
        self.bindings += 1;
        let inside = Inside {
            depth: outside.depth + 1,
            innermost: self.bindings,
        };
        let body = terms.body(function, ty);
        self.subterm(terms, body, inside);
    }

    /// Writes a whole proof.
    pub fn proof(&mut self, planner: &mut Planner<'_>, root: Item) {
        self.binders.resize(planner.graph.binders(), (0, 0));
        self.item(planner, root);
    }

    fn plan(&mut self, planner: &mut Planner<'_>, plan: PlanId) {
        let context = (self.variables, self.hypotheses);
        for position in 0..planner.items(plan).len() {
            self.item(planner, planner.items(plan)[position]);
        }
        (self.variables, self.hypotheses) = context;
    }

    fn item(&mut self, planner: &mut Planner<'_>, item: Item) {
        match item {
            Item::Code(code) => {
                self.steps += u64::from(!matches!(code, StepCode::Only));
                self.tokens.push(Token::Byte(code as u8));
            }
            Item::Number(number) => self.bytes(|bytes| write_number(number, bytes)),
            Item::Given(index) => self.bytes(|bytes| VARIABLE.write(index, bytes)),
            Item::Term(term) => self.term(&mut planner.graph.terms, term),
            Item::TypeOf(term) => self.ty(planner.graph.terms[term].ty),
            Item::Plan(plan) => deeply(|| self.plan(planner, plan)),
            Item::Cite(node) => {
                self.steps += 1;
                let position = match planner.graph[node].inference {
                    Inference::Fact(fact) => return self.cite(Citation::Fact(fact)),
                    Inference::Assumption(Binder(binder)) => self.binders[binder as usize].0,
                    _ => self.lemmas[&node.0],
                };
                let index = self.hypotheses - position;
                self.bytes(|bytes| RECENT.write(index, bytes));
            }
            Item::PushVariable(Binder(binder)) => {
                self.variables += 1;
                self.bindings += 1;
                self.binders[binder as usize] = (self.variables, self.bindings);
            }
            Item::PushAssumption(Binder(binder)) => {
                self.hypotheses += 1;
                self.binders[binder as usize].0 = self.hypotheses;
            }
            Item::PushLemma(node) => {
                self.hypotheses += 1;
                self.lemmas.insert(node.0, self.hypotheses);
            }
        }
    }

    /// The code of all that was written.
    pub fn finish(self) -> Code {
        let mut builder = CodeBuilder::default();
        let (mut positions, mut saved) = (vec![0; self.repeated.len()], 0);
        for token in self.tokens {
            let bytes = &mut builder.code.bytes;
            match token {
                Token::Byte(byte) => bytes.push(byte),
                Token::Citation(index) => builder.cite(self.citations[index as usize]),
                Token::Start(number) | Token::End(number) if !self.repeated[number as usize] => {}
                Token::Start(_) => bytes.push(TermCode::Save as u8),
                Token::End(number) => {
                    saved += 1;
                    positions[number as usize] = saved;
                }
                Token::Repeat(number) => RECENT.write(saved - positions[number as usize], bytes),
            }
        }
        builder.code
    }
}
