//! Reads references to facts, and attributes.

use super::cursor::{Cursor, Parsed};
use super::lexer::Kind;
use crate::Diagnostic;
use crate::ast::*;

/// The names of the attributes.
pub fn attribute_names() -> impl Iterator<Item = &'static str> {
    "simp cong split iff intro elim dest rule TC trans sym THEN OF of where symmetric unfolded \
     folded simplified rule_format elim_format rotated swapped consumes case_names \
     case_conclusion params induct coinduct cases"
        .split(' ')
}

impl Cursor<'_> {
    fn at_fact(&self) -> bool {
        let literal = matches!(self.peek().kind, Kind::Cartouche | Kind::Backquoted);
        literal || self.is("_") || (self.at_name() && !self.at_label())
    }

    pub fn fact(&mut self) -> Parsed<Fact> {
        let token = self.peek();
        let source = if matches!(token.kind, Kind::Cartouche | Kind::Backquoted) {
            FactSource::Literal(self.take_text())
        } else if self.eat("_") {
            FactSource::Dummy
        } else if self.is("[") && self.is_ahead(1, "[") {
            return Err(Diagnostic::new(
                token.span,
                "configuration options, `[[…]]`, are not supported",
            ));
        } else {
            let name = self.name("a fact")?;
            let selects = self.ahead(1).kind == Kind::Number && self.eat("(");
            let selection = if selects {
                self.list_until(")", Self::interval)?
            } else {
                Vec::new()
            };
            FactSource::Named { name, selection }
        };
        Ok(Fact {
            source,
            attributes: self.attributes()?,
            span: self.since(token.span),
        })
    }

    pub fn interval(&mut self) -> Parsed<Interval> {
        let first = self.index()?;
        let last = match self.eat("-") {
            true if self.at_number() => Some(self.index()?),
            true => None,
            false => Some(first),
        };
        Ok(Interval { first, last })
    }

    /// Any number of facts.
    pub fn facts(&mut self) -> Parsed<Vec<Fact>> {
        let mut facts = Vec::new();
        while self.at_fact() {
            facts.push(self.fact()?);
        }
        Ok(facts)
    }

    pub fn some_facts(&mut self) -> Parsed<Vec<Fact>> {
        let mut facts = vec![self.fact()?];
        facts.extend(self.facts()?);
        Ok(facts)
    }

    /// `a b and c`
    pub fn joined_facts(&mut self) -> Parsed<Vec<Fact>> {
        Ok(self
            .separated("and", Self::some_facts)?
            .into_iter()
            .flatten()
            .collect())
    }

    /// `a = b c and d`
    pub fn fact_bindings(&mut self) -> Parsed<Vec<FactBinding>> {
        self.separated("and", |cursor| {
            Ok(FactBinding {
                binding: cursor.binding("=")?,
                facts: cursor.some_facts()?,
            })
        })
    }

    /// `name [attributes]` and then `mark`, or else nothing.
    pub fn binding(&mut self, mark: &str) -> Parsed<Binding> {
        let distance = self.past_binding();
        let has_attributes = distance > usize::from(self.at_name());
        if !(self.is_ahead(distance, mark) || (mark == ":" && has_attributes)) {
            return Ok(Binding::default());
        }
        let binding = self.bare_binding()?;
        self.expect(mark)?;
        Ok(binding)
    }

    pub fn bare_binding(&mut self) -> Parsed<Binding> {
        Ok(Binding {
            name: self.at_name().then(|| self.take_name()),
            attributes: self.attributes()?,
        })
    }

    fn attributes(&mut self) -> Parsed<Vec<Attribute>> {
        let mut attributes = Vec::new();
        while self.is("[") && !self.is_ahead(1, "[") && self.ahead(1).kind != Kind::Number {
            self.advance();
            self.descend()?;
            attributes.extend(self.list_until("]", |cursor| {
                let start = cursor.peek().span;
                Ok(Attribute {
                    kind: cursor.attribute()?,
                    span: cursor.since(start),
                })
            })?);
            self.depth -= 1;
        }
        Ok(attributes)
    }

    fn attribute(&mut self) -> Parsed<AttributeKind> {
        use AttributeKind::*;
        if self.peek().kind != Kind::Word {
            return Err(self.expected("an attribute"));
        }
        let word = self.advance();
        let name = word.text.strip_prefix("Pure.").unwrap_or(word.text);
        if let Some(kind) = rule_kind(name) {
            if self.eat("reserve") {
                return Ok(Classical(kind, Safety::Reserve));
            }
            let safety = self.safety();
            // A weight only orders the rules of single steps.
            self.number_or(0)?;
            return Ok(Classical(kind, safety));
        }
        Ok(match name {
            "simp" => Simp(self.change()),
            "cong" => Cong(self.change()),
            "split" => {
                self.eat("!");
                Split(self.change())
            }
            "iff" if self.eat("?") => IffExtra,
            "iff" => Iff(self.change()),
            "rule" => self.expect("del").map(|()| RuleDelete)?,
            "TC" => Typecheck(self.change()),
            "trans" => Trans(self.change()),
            "sym" => Sym(self.change()),
            "THEN" => {
                let premise = self.after("[", |cursor| {
                    let premise = cursor.index()?;
                    cursor.expect("]").map(|()| Some(premise))
                })?;
                Then {
                    premise: premise.unwrap_or(1),
                    rule: Box::new(self.fact()?),
                }
            }
            "OF" => Discharge(self.facts()?),
            "of" => Of {
                terms: self.optional_texts(),
                conclusion: if self.eat_all(&["concl", ":"]) {
                    self.optional_texts()
                } else {
                    Vec::new()
                },
                fixes: self.for_clause()?,
            },
            "where" => Where {
                instantiations: self.instantiations()?,
                fixes: self.for_clause()?,
            },
            "symmetric" => Symmetric,
            "unfolded" => Unfolded(self.some_facts()?),
            "folded" => Folded(self.some_facts()?),
            "simplified" => Simplified(self.assumption_mode()?, self.facts()?),
            "rule_format" => RuleFormat {
                no_asm: self.eat_all(&["(", "no_asm", ")"]),
            },
            "elim_format" => ElimFormat,
            "rotated" => Rotated(self.integer_or_one()?),
            "swapped" => Swapped,
            "consumes" => Consumes(self.integer_or_one()?),
            "case_names" => CaseNames(self.case_names()?),
            "case_conclusion" => CaseConclusion(self.name("the name of a case")?, self.names()),
            "params" => Params(self.separated("and", |cursor| Ok(cursor.names()))?),
            "induct" => Induct(self.rule_target()?),
            "coinduct" => Coinduct(self.rule_target()?),
            "cases" => Cases(self.rule_target()?),
            _ => {
                let error = Diagnostic::new(word.span, format!("unknown attribute `{name}`"));
                return Err(error.with_near_names(name, attribute_names()));
            }
        })
    }

    pub fn change(&mut self) -> Change {
        if !self.eat("add") && self.eat("del") {
            Change::Delete
        } else {
            Change::Add
        }
    }

    pub fn safety(&mut self) -> Safety {
        if self.eat("!") {
            Safety::Safe
        } else if self.eat("?") {
            Safety::Extra
        } else {
            Safety::Unsafe
        }
    }

    pub fn assumption_mode(&mut self) -> Parsed<AssumptionMode> {
        if !self.eat("(") {
            return Ok(AssumptionMode::Full);
        }
        let mode = match self.peek().text {
            "no_asm" => AssumptionMode::NoAsm,
            "no_asm_simp" => AssumptionMode::NoAsmSimp,
            "no_asm_use" => AssumptionMode::NoAsmUse,
            "asm_lr" => AssumptionMode::LeftToRight,
            _ => return Err(self.expected("`no_asm`, `no_asm_simp`, `no_asm_use` or `asm_lr`")),
        };
        self.advance();
        self.expect(")").map(|()| mode)
    }

    /// `x = a and ?y = b`
    pub fn instantiations(&mut self) -> Parsed<Vec<Instantiation>> {
        self.separated("and", |cursor| {
            if !cursor.at_text() {
                return Err(cursor.expected("the name of an unknown"));
            }
            let mut variable = cursor.take_name();
            if variable.text.starts_with('?') {
                variable.text.remove(0);
            }
            cursor.expect("=")?;
            Ok(Instantiation {
                variable,
                term: cursor.text("a term")?,
            })
        })
    }

    fn case_names(&mut self) -> Parsed<Vec<CaseName>> {
        let mut cases = Vec::new();
        while cases.is_empty() || self.at_name() {
            let name = self.name("the name of a case")?;
            let hypotheses = self.after("[", |cursor| {
                let names = cursor.optional_names();
                cursor.expect("]").map(|()| names)
            })?;
            cases.push(CaseName { name, hypotheses });
        }
        Ok(cases)
    }

    fn rule_target(&mut self) -> Parsed<RuleTarget> {
        if self.eat_all(&["set", ":"]) || self.eat_all(&["pred", ":"]) {
            self.name("the name of a set").map(RuleTarget::Set)
        } else if self.eat_all(&["type", ":"]) {
            self.name("the name of a type").map(RuleTarget::Type)
        } else if self.eat("del") {
            Ok(RuleTarget::Delete)
        } else {
            Err(self.expected("`set:` and the name of a set"))
        }
    }
}

pub(super) fn rule_kind(word: &str) -> Option<RuleKind> {
    match word {
        "intro" => Some(RuleKind::Intro),
        "elim" => Some(RuleKind::Elim),
        "dest" => Some(RuleKind::Dest),
        _ => None,
    }
}
