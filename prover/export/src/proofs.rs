//! From inferences to a λ-term. One that is used twice is bound once, at the start of its scope.

use crate::derivation::{Derivation, Id, Inference, Scope};
use crate::framework::Scheme;
use crate::print::Token;
use crate::terms::Table;
use crate::{Target, deeply, names};
use zfcheck::Store;
use zfcheck::kernel::Term;

/// Whether a peer knows what a proof must prove before it reads it. If so, a λ needs no type.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Goal {
    Known,
    Unknown,
}

struct Translator<'a> {
    store: &'a Store<'a>,
    target: Target,
    table: &'a Table,
    derivation: &'a Derivation,
    uses: Vec<u32>,
    tokens: Vec<Token>,
}

/// The proof term of the inference `root`, which lies outside all scopes.
pub fn translate(
    store: &Store,
    target: Target,
    table: &Table,
    derivation: &Derivation,
    root: Id,
) -> Vec<Token> {
    let mut translator = Translator {
        store,
        target,
        table,
        derivation,
        uses: derivation.uses(root),
        tokens: Vec::new(),
    };
    let members = derivation.stack.clone();
    let outermost = Scope {
        members,
        body: root,
    };
    translator.scope(&outermost, Goal::Known);
    translator.tokens
}

impl<'a> Translator<'a> {
    fn inference(&self, id: Id) -> &'a Inference {
        &self.derivation.inferences[id].0
    }

    fn conclusion(&self, id: Id) -> Term {
        self.derivation.inferences[id].1
    }

    fn sides(&self, id: Id) -> [Term; 2] {
        self.table.sides(self.conclusion(id))
    }

    fn text(&mut self, text: impl AsRef<str>) {
        match self.tokens.last_mut() {
            Some(Token::Text(before)) => before.push_str(text.as_ref()),
            _ => self.tokens.push(Token::Text(text.as_ref().to_owned())),
        }
    }

    fn is_lemma(&self, id: Id) -> bool {
        self.uses[id] > 1 && !matches!(self.inference(id), Inference::Cite(_) | Inference::Assume)
    }

    /// The body of a scope beneath its lemmas. Dedukti has no `let`, so there a lemma is a redex.
    fn scope(&mut self, scope: &Scope, goal: Goal) {
        let members = scope.members.iter().copied();
        let lemmas: Vec<Id> = members.filter(|&id| self.is_lemma(id)).collect();
        for &lemma in &lemmas {
            self.text(format!("{}h{lemma} : ", self.target.choose("(", "let ")));
            self.tokens.push(Token::Judgement(self.conclusion(lemma)));
            self.text(self.target.choose(" => ", " := "));
            if self.target == Target::Coq {
                self.expand(lemma, Goal::Known);
                self.text(" in ");
            }
        }
        if self.target == Target::Coq || lemmas.is_empty() {
            return self.proof(scope.body, goal);
        }
        self.proof(scope.body, Goal::Unknown);
        for &lemma in lemmas.iter().rev() {
            self.text(") (");
            self.expand(lemma, Goal::Known);
            self.text(")");
        }
    }

    fn proof(&mut self, id: Id, goal: Goal) {
        match self.is_lemma(id) {
            true => self.text(format!("h{id}")),
            false => self.expand(id, goal),
        }
    }

    fn enclosed(&mut self, id: Id, goal: Goal) {
        self.text("(");
        self.proof(id, goal);
        self.text(")");
    }

    fn function(&mut self, id: Id) {
        match self.inference(id) {
            Inference::ImpliesIntro(_) | Inference::AllIntro(..) => {
                self.enclosed(id, Goal::Unknown)
            }
            _ => self.proof(id, Goal::Unknown),
        }
    }

    fn argument(&mut self, id: Id) {
        self.text(" ");
        match self.inference(id) {
            Inference::Cite(_) | Inference::Assume => self.expand(id, Goal::Known),
            _ => self.enclosed(id, Goal::Known),
        }
    }

    fn lambda(&mut self, variable: &str, ty: Token, goal: Goal) {
        self.text(format!("{}{variable}", self.target.lambda()));
        if goal == Goal::Unknown {
            self.text(" : ");
            self.tokens.push(ty);
        }
        self.text(" => ");
    }

    /// A rule of `==` at the type of its first term.
    fn rule(&mut self, scheme: Scheme, terms: &[Term], premises: &[Id]) {
        self.tokens
            .push(Token::Instance(scheme, self.table.ty(terms[0])));
        self.tokens
            .extend(terms.iter().map(|&term| Token::Argument(term)));
        premises.iter().for_each(|&premise| self.argument(premise));
    }

    /// The inference itself, even if it has a name.
    fn expand(&mut self, id: Id, goal: Goal) {
        deeply(|| match *self.inference(id) {
            Inference::Cite(number) => self.text(names::fact(self.store, number)),
            Inference::Assume => self.text(format!("h{id}")),
            Inference::ImpliesIntro(ref scope) => {
                let assumption = scope.members[0];
                let ty = Token::Judgement(self.conclusion(assumption));
                self.lambda(&format!("h{assumption}"), ty, goal);
                self.scope(scope, goal);
            }
            Inference::ImpliesElim(major, minor) => {
                self.function(major);
                self.argument(minor);
            }
            Inference::AllIntro(first, ref types, ref scope) => {
                for (level, &ty) in (first..).zip(types) {
                    self.lambda(&format!("v{level}"), Token::Type(ty), goal);
                }
                self.scope(scope, goal);
            }
            Inference::AllElim(all, ref values) => {
                self.function(all);
                self.tokens
                    .extend(values.iter().map(|&value| Token::Argument(value)));
            }
            Inference::Reflexive => self.rule(Scheme::Reflexive, &self.sides(id)[..1], &[]),
            Inference::Symmetric(equation) => {
                self.rule(Scheme::Symmetric, &self.sides(equation), &[equation]);
            }
            Inference::Transitive(first, second) => {
                let ([a, b], [_, c]) = (self.sides(first), self.sides(second));
                self.rule(Scheme::Transitive, &[a, b, c], &[first, second]);
            }
            Inference::Combination(functions, arguments) => self.combination(functions, arguments),
            Inference::Abstraction(level, ref scope) => {
                self.rule(Scheme::Abstraction, &self.sides(id), &[]);
                self.text(format!(" ({}v{level} => ", self.target.lambda()));
                self.scope(scope, Goal::Known);
                self.text(")");
            }
            Inference::Conversion(equation, proof) => {
                let (scheme, equation) = match *self.inference(equation) {
                    Inference::Symmetric(turned) if !self.is_lemma(equation) => {
                        (Scheme::Backward, turned)
                    }
                    _ => (Scheme::Forward, equation),
                };
                self.rule(scheme, &self.sides(equation), &[equation, proof]);
            }
        });
    }

    fn combination(&mut self, functions: Id, arguments: Id) {
        let ([f, g], [a, b]) = (self.sides(functions), self.sides(arguments));
        match (self.inference(functions), self.inference(arguments)) {
            (Inference::Reflexive, _) => self.rule(Scheme::Argument, &[f, a, b], &[arguments]),
            (_, Inference::Reflexive) => self.rule(Scheme::Function, &[f, g, a], &[functions]),
            _ => self.rule(Scheme::Combination, &[f, g, a, b], &[functions, arguments]),
        }
    }
}
