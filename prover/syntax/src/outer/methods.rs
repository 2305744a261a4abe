//! Reads proof methods. From loosest to tightest the combinators are `|`, `;` and `,`.

use super::automatic::tool;
use super::cursor::{Cursor, Parsed};
use super::lexer::{Kind, Token};
use crate::Diagnostic;
use crate::ast::*;

/// The names of the methods.
pub fn method_names() -> impl Iterator<Item = &'static str> {
    "rule erule drule frule intro elim assumption contradiction fact insert unfold fold subst \
     hypsubst split standard this succeed fail use cases induct induction coinduct ind_cases \
     goal_cases simp simp_all safe clarify clarsimp fast slow deepen iprover best blast auto \
     force fastforce slowsimp bestsimp typecheck rule_tac erule_tac drule_tac frule_tac cut_tac \
     subgoal_tac thin_tac case_tac induct_tac rename_tac rotate_tac"
        .split(' ')
}

impl Cursor<'_> {
    /// A method as it follows `apply`: one with arguments needs brackets.
    pub fn method(&mut self) -> Parsed<Method> {
        self.suffixed_method(false)
    }

    /// A method, unless what follows looks more like the next command.
    pub fn optional_method(&mut self) -> Parsed<Option<Method>> {
        let token = self.peek();
        let stray = token.starts_line
            && token.kind == Kind::Word
            && !method_names().any(|name| name == token.text);
        if self.at_end() || stray {
            Ok(None)
        } else {
            self.method().map(Some)
        }
    }

    /// A method as it stands within brackets.
    pub fn method_expression(&mut self) -> Parsed<Method> {
        self.combined("|", MethodKind::Alternatives, |cursor| {
            cursor.combined(";", MethodKind::AllNew, |cursor| {
                cursor.combined(",", MethodKind::Sequence, |cursor| {
                    cursor.suffixed_method(true)
                })
            })
        })
    }

    fn combined(
        &mut self,
        separator: &str,
        combine: fn(Vec<Method>) -> MethodKind,
        item: impl FnMut(&mut Self) -> Parsed<Method>,
    ) -> Parsed<Method> {
        let start = self.peek().span;
        Ok(
            match <[Method; 1]>::try_from(self.separated(separator, item)?) {
                Ok([only]) => only,
                Err(methods) => Method {
                    kind: combine(methods),
                    span: self.since(start),
                },
            },
        )
    }

    fn suffixed_method(&mut self, with_arguments: bool) -> Parsed<Method> {
        let (start, depth) = (self.peek().span, self.depth);
        self.descend()?;
        let mut method = if self.eat("(") {
            let inner = self.method_expression()?;
            self.expect(")")?;
            inner
        } else {
            Method {
                kind: self.named_method(with_arguments)?,
                span: self.since(start),
            }
        };
        while self.is("?") || self.is("+") || self.is("[") {
            self.descend()?;
            let inner = Box::new(method);
            let kind = match self.advance().text {
                "?" => MethodKind::Optional(inner),
                "+" => MethodKind::Repeat(inner),
                _ => {
                    let count = self.number_or(1)?;
                    self.expect("]")?;
                    MethodKind::Restrict(inner, count)
                }
            };
            method = Method {
                kind,
                span: self.since(start),
            };
        }
        self.depth = depth;
        Ok(method)
    }

    fn named_method(&mut self, with_arguments: bool) -> Parsed<MethodKind> {
        if self.eat("-") {
            return Ok(MethodKind::InsertChained);
        }
        if self.peek().kind != Kind::Word {
            return Err(self.expected("a method"));
        }
        let word = self.advance();
        if with_arguments {
            return self.method_arguments(word);
        }
        let limit = std::mem::replace(&mut self.limit, self.position);
        let kind = self.method_arguments(word);
        self.limit = limit;
        kind.map_err(|error| match error.help {
            None if !self.at_end() => error.with_help(NEEDS_BRACKETS),
            _ => error,
        })
    }

    fn method_arguments(&mut self, word: Token) -> Parsed<MethodKind> {
        use MethodKind::*;
        if let Some(tool) = tool(word.text) {
            return self.automatic(tool, word.text).map(Automatic);
        }
        if let Some(resolution) = resolution(word.text) {
            if resolution == Resolution::Rule && self.eat_all(&["del", ":"]) {
                return self.facts().map(RuleWithout);
            }
            let assumptions = self.after("(", |cursor| {
                let count = cursor.number()?;
                cursor.expect(")").map(|()| count)
            })?;
            return Ok(Rule {
                resolution,
                assumptions,
                rules: self.facts()?,
            });
        }
        Ok(match word.text {
            "succeed" => Succeed,
            "fail" => Fail,
            "this" => This,
            "standard" => Standard,
            "assumption" => Assumption,
            "contradiction" => Contradiction,
            "hypsubst" => Hypsubst,
            "intro" => Intro(self.facts()?),
            "elim" => Elim(self.facts()?),
            "fact" => Fact(self.facts()?),
            "insert" => Insert(self.facts()?),
            "unfold" => Unfold(self.facts()?),
            "fold" => Fold(self.facts()?),
            "split" => Split(self.some_facts()?),
            "subst" => Subst {
                in_assumption: self.eat_all(&["(", "asm", ")"]),
                occurrences: self.after("(", Self::occurrences)?,
                rules: self.some_facts()?,
            },
            "use" => {
                let facts = self.facts()?;
                self.expect("in")?;
                Use(facts, Box::new(self.method_in_text()?))
            }
            "cases" => Cases(self.induction()?),
            "induct" | "induction" => Induct(self.induction()?),
            "coinduct" => Coinduct(self.induction()?),
            "ind_cases" => IndCases(self.some_texts("a membership")?),
            "goal_cases" => GoalCases(self.names()),
            _ => Tactic(self.goal_selector(word)?, self.tactic(word)?),
        })
    }

    /// The method of `use`, which may stand in a cartouche.
    fn method_in_text(&mut self) -> Parsed<Method> {
        if self.peek().kind != Kind::Cartouche {
            return self.method();
        }
        let token = self.advance();
        let mut inner = Cursor::new(super::lexer::Lexer::new(token.text).collect());
        for part in &mut inner.tokens {
            for span in [&mut part.span, &mut part.content] {
                span.start += token.content.start;
                span.end += token.content.start;
            }
        }
        if inner.at_end() {
            return Err(Diagnostic::new(
                token.span,
                "expected a method in this cartouche",
            ));
        }
        inner.depth = self.depth;
        inner.whole_method()
    }

    /// A method that takes up all the tokens.
    pub fn whole_method(&mut self) -> Parsed<Method> {
        let method = self.method_expression()?;
        if self.at_end() {
            Ok(method)
        } else {
            Err(self.expected("the end of the method"))
        }
    }

    fn occurrences(&mut self) -> Parsed<Vec<usize>> {
        let mut occurrences = vec![self.number()?];
        while !self.eat(")") {
            occurrences.push(self.number()?);
        }
        // Isabelle writes its default as `(0)`.
        occurrences.retain(|&occurrence| occurrence != 0);
        Ok(occurrences)
    }

    fn goal_selector(&mut self, word: Token) -> Parsed<GoalSelector> {
        if !word.text.ends_with("_tac") || !self.eat("[") {
            return Ok(GoalSelector::First);
        }
        let range = if self.eat("!") {
            Interval {
                first: 1,
                last: None,
            }
        } else {
            self.interval()?
        };
        self.expect("]").map(|()| GoalSelector::Range(range))
    }

    fn tactic(&mut self, word: Token) -> Parsed<Tactic> {
        if let Some(resolution) = word.text.strip_suffix("_tac").and_then(resolution) {
            return Ok(Tactic::Rule(resolution, self.instantiated_rules()?));
        }
        let rule = |cursor: &mut Self| {
            cursor
                .eat_all(&["rule", ":"])
                .then(|| cursor.fact().map(Box::new))
                .transpose()
        };
        Ok(match word.text {
            "cut_tac" => Tactic::Cut(self.instantiated_rules()?),
            "subgoal_tac" => Tactic::Subgoal(self.some_texts("a proposition")?, self.for_clause()?),
            "thin_tac" => Tactic::Thin(self.text("a proposition")?, self.for_clause()?),
            "case_tac" => Tactic::Case(self.text("a term")?, rule(self)?),
            "induct_tac" => Tactic::Induct(self.text("a variable")?, rule(self)?),
            "rename_tac" => Tactic::Rename(self.some_names("a name")?),
            "rotate_tac" => Tactic::Rotate(self.integer_or_one()?),
            "tactic" | "raw_tactic" => {
                return Err(Diagnostic::new(
                    word.span,
                    format!(
                        "the method `{}` needs ML, which is not supported",
                        word.text
                    ),
                ));
            }
            name => {
                let error = Diagnostic::new(word.span, format!("unknown method `{name}`"));
                let follows_method = self.tokens[..self.position - 1]
                    .last()
                    .is_some_and(|before| method_names().any(|name| name == before.text));
                let error = if follows_method {
                    error.with_help(NEEDS_BRACKETS)
                } else {
                    error
                };
                return Err(error.with_near_names(name, method_names()));
            }
        })
    }

    fn instantiated_rules(&mut self) -> Parsed<InstantiatedRules> {
        let (mut instantiations, mut fixes) = (Vec::new(), Vec::new());
        if self.is_ahead(1, "=") {
            instantiations = self.instantiations()?;
            fixes = self.for_clause()?;
            self.expect("in")?;
        }
        Ok(InstantiatedRules {
            instantiations,
            fixes,
            rules: self.some_facts()?,
        })
    }

    fn induction(&mut self) -> Parsed<Box<Induction>> {
        let mut induction = Induction {
            no_simp: self.eat_all(&["(", "no_simp", ")"]),
            ..Induction::default()
        };
        induction.terms = self.separated("and", Self::induction_terms)?;
        if induction.terms.iter().all(Vec::is_empty) {
            induction.terms.clear();
        }
        while self.is_ahead(1, ":") {
            let label = self.advance();
            self.advance();
            let rule = match label.text {
                "arbitrary" => {
                    induction.arbitrary = self.separated("and", |cursor| Ok(cursor.texts()))?;
                    continue;
                }
                "taking" => {
                    induction.taking = self.optional_texts();
                    continue;
                }
                "rule" => InductionRule::Rule(self.some_facts()?),
                "set" | "pred" => InductionRule::Set(self.some_names("the name of a set")?),
                "type" => InductionRule::Type(self.some_names("the name of a type")?),
                other => {
                    let error = Diagnostic::new(label.span, format!("unknown option `{other}:`"));
                    return Err(error
                        .with_help("the options are `arbitrary:`, `taking:`, `rule:` and `set:`"));
                }
            };
            if induction.rule.replace(rule).is_some() {
                return Err(Diagnostic::new(label.span, "the rule is chosen twice")
                    .with_help("give one `rule:` or one `set:`"));
            }
        }
        Ok(Box::new(induction))
    }

    fn induction_terms(&mut self) -> Parsed<Vec<Option<InductionTerm>>> {
        let mut terms = Vec::new();
        loop {
            if self.eat("_") {
                terms.push(None);
            } else if self.eat("(") {
                terms.push(Some(InductionTerm {
                    variable: None,
                    term: self.text("a term")?,
                }));
                self.expect(")")?;
            } else if self.at_text() && !self.at_label() {
                let variable = self.is_ahead(1, "≡").then(|| self.take_name());
                self.eat("≡");
                terms.push(Some(InductionTerm {
                    variable,
                    term: self.text("a term")?,
                }));
            } else {
                return Ok(terms);
            }
        }
    }
}

pub(super) const NEEDS_BRACKETS: &str =
    "a method with arguments stands in brackets, as in `(rule conjI)`";

fn resolution(word: &str) -> Option<Resolution> {
    Some(match word {
        "rule" => Resolution::Rule,
        "erule" => Resolution::Erule,
        "drule" => Resolution::Drule,
        "frule" => Resolution::Frule,
        _ => return None,
    })
}
