//! Reads statements, and the steps of proofs.

use super::cursor::{Cursor, Parsed};
use super::keywords::keyword;
use super::lexer::Kind;
use crate::Diagnostic;
use crate::ast::*;

impl Cursor<'_> {
    /// `x y :: i and z`
    pub fn variables(&mut self) -> Parsed<Vec<Variable>> {
        let groups = self.separated("and", |cursor| {
            let names = cursor.some_names("the name of a variable")?;
            let (typ, mixfix) = (cursor.type_annotation()?, cursor.optional_mixfix()?);
            Ok(names.into_iter().map(move |name| Variable {
                name,
                typ: typ.clone(),
                mixfix: mixfix.clone(),
            }))
        })?;
        Ok(groups.into_iter().flatten().collect())
    }

    pub fn type_annotation(&mut self) -> Parsed<Option<Text>> {
        self.after("::", |cursor| cursor.text("a type").map(Some))
    }

    pub fn for_clause(&mut self) -> Parsed<Vec<Variable>> {
        self.after("for", Self::variables)
    }

    pub fn clauses(&mut self) -> Parsed<Clauses> {
        let presumed = self.eat("when");
        let premises = if presumed || self.eat("if") {
            self.groups()?
        } else {
            Vec::new()
        };
        Ok(Clauses {
            premises,
            presumed,
            fixes: self.for_clause()?,
        })
    }

    /// Whether a further proposition comes next, rather than a mistyped command.
    pub fn at_proposition(&self) -> bool {
        let token = self.peek();
        let like_command = token.kind == Kind::Word
            && token.starts_line
            && token.text.len() > 1
            && token
                .text
                .starts_with(|first: char| first.is_ascii_lowercase())
            && token.text != "thesis";
        let is_command = token.kind == Kind::Word && keyword(token.text).is_some();
        self.at_text() && !like_command && !is_command
    }

    fn proposition(&mut self) -> Parsed<Proposition> {
        let text = self.text("a proposition")?;
        let mut patterns = Vec::new();
        if self.is_ahead(1, "is") && self.eat("(") {
            while self.eat("is") {
                patterns.push(self.text("a pattern")?);
            }
            self.expect(")")?;
        }
        Ok(Proposition { text, patterns })
    }

    /// `a: "P" "Q" and b: "R"`
    pub fn groups(&mut self) -> Parsed<Vec<Propositions>> {
        self.separated("and", |cursor| {
            let binding = cursor.binding(":")?;
            let mut propositions = vec![cursor.proposition()?];
            while cursor.at_proposition() {
                propositions.push(cursor.proposition()?);
            }
            Ok(Propositions {
                binding,
                propositions,
            })
        })
    }

    fn statement(&mut self) -> Parsed<Statement> {
        Ok(Statement {
            groups: self.groups()?,
            clauses: self.clauses()?,
        })
    }

    /// Whether variables and `where` come next.
    fn at_variables(&self) -> bool {
        let mut ahead = (0..self.limit - self.position)
            .take_while(|&distance| !self.is_ahead(distance, "|") && !self.is_ahead(distance, ":"));
        ahead.any(|distance| self.is_ahead(distance, "where") && !self.is_ahead(distance + 2, "="))
    }

    fn obtain_case(&mut self, with_clauses: bool) -> Parsed<ObtainCase> {
        let name = self.after("(", |cursor| {
            let name = cursor.name("the name of a case")?;
            cursor.expect(")").map(|()| Some(name))
        })?;
        let mut variables = Vec::new();
        if !self.eat("where") && self.at_variables() {
            variables = self.variables()?;
            self.expect("where")?;
        }
        let groups = self.groups()?;
        let clauses = if with_clauses {
            self.clauses()?
        } else {
            Clauses::default()
        };
        Ok(ObtainCase {
            name,
            variables,
            statement: Statement { groups, clauses },
        })
    }

    fn obtain_cases(&mut self) -> Parsed<Vec<ObtainCase>> {
        self.separated("|", |cursor| cursor.obtain_case(false))
    }

    pub fn theorem(&mut self, schematic: bool) -> Parsed<Theorem> {
        let start = self.position;
        let binding = self.binding(":")?;
        let openers = [
            "fixes",
            "assumes",
            "defines",
            "notes",
            "shows",
            "obtains",
            "includes",
            "constrains",
        ];
        if !openers.iter().any(|word| self.is(word)) {
            self.position = start;
            return self.short_theorem(schematic);
        }
        let mut elements = Vec::new();
        let conclusion = loop {
            elements.push(if self.eat("fixes") {
                Element::Fixes(self.variables()?)
            } else if self.eat("assumes") {
                Element::Assumes(self.groups()?)
            } else if self.eat("defines") {
                Element::Defines(self.groups()?)
            } else if self.eat("notes") {
                Element::Notes(self.fact_bindings()?)
            } else if self.eat("shows") {
                break Conclusion::Shows(self.groups()?);
            } else if self.eat("obtains") {
                break Conclusion::Obtains(self.obtain_cases()?);
            } else if self.is("includes") || self.is("constrains") {
                let word = self.peek();
                return Err(Diagnostic::new(
                    word.span,
                    format!("`{}` is not supported", word.text),
                ));
            } else {
                return Err(self.expected("`shows` or `obtains`"));
            });
        };
        Ok(Theorem {
            schematic,
            long: true,
            binding,
            elements,
            conclusion,
        })
    }

    fn short_theorem(&mut self, schematic: bool) -> Parsed<Theorem> {
        let Statement { groups, clauses } = self.statement()?;
        let mut elements = Vec::new();
        if !clauses.fixes.is_empty() {
            elements.push(Element::Fixes(clauses.fixes));
        }
        if !clauses.premises.is_empty() {
            elements.push(Element::Assumes(clauses.premises));
        }
        Ok(Theorem {
            schematic,
            long: false,
            binding: Binding::default(),
            elements,
            conclusion: Conclusion::Shows(groups),
        })
    }

    /// The rest of the proof command that `keyword` opens.
    pub fn proof_command(&mut self, keyword: &str) -> Parsed<ProofCommand> {
        use ProofCommand::*;
        let rules = |cursor: &mut Self| {
            let rules = cursor.some_facts()?;
            cursor.expect(")").map(|()| rules)
        };
        Ok(match keyword {
            "apply" => Apply(self.method()?),
            "apply_end" => ApplyEnd(self.method()?),
            "done" => Done,
            "by" => By(self.method()?, self.optional_method()?),
            "." => Immediate,
            ".." => Standard,
            "sorry" => Sorry,
            "oops" => Oops,
            "defer" if self.at_number() => Defer(self.index()?),
            "defer" => Defer(1),
            "prefer" => Prefer(self.index()?),
            "back" => Back,
            "using" => Using(self.joined_facts()?),
            "unfolding" => Unfolding(self.joined_facts()?),
            "supply" => Supply(self.fact_bindings()?),
            "subgoal" => Subgoal(Box::new(self.subgoal()?)),
            "proof" => Proof(self.optional_method()?),
            "qed" => Qed(self.optional_method()?),
            "next" => Next,
            "{" => OpenBlock,
            "}" => CloseBlock,
            "fix" => Fix(self.variables()?),
            "assume" => Assume(self.statement()?),
            "presume" => Presume(self.statement()?),
            "have" | "show" | "hence" | "thus" => Goal {
                show: matches!(keyword, "show" | "thus"),
                then: matches!(keyword, "hence" | "thus"),
                statement: self.statement()?,
            },
            "then" => Then,
            "from" => From(self.joined_facts()?),
            "with" => With(self.joined_facts()?),
            "note" => Note(self.fact_bindings()?),
            "let" => Let(self.separated("and", Self::let_binding)?),
            "define" => {
                let variables = self.variables()?;
                self.expect("where")?;
                Define {
                    variables,
                    statement: self.statement()?,
                }
            }
            "obtain" => Obtain(self.obtain_case(true)?),
            "consider" => Consider(self.obtain_cases()?),
            "moreover" => Moreover,
            "ultimately" => Ultimately,
            "also" => Also(self.after("(", rules)?),
            "finally" => Finally(self.after("(", rules)?),
            "case" => self.case()?,
            "try" | "try0" => Try,
            _ => return Err(self.expected("a step of a proof")),
        })
    }

    fn let_binding(&mut self) -> Parsed<LetBinding> {
        let patterns = self.separated("and", |cursor| cursor.text("an unknown such as `?x`"))?;
        self.expect("=")?;
        Ok(LetBinding {
            patterns,
            term: self.text("a term")?,
        })
    }

    fn case(&mut self) -> Parsed<ProofCommand> {
        let binding = self.binding(":")?;
        let bracketed = self.eat("(");
        let name = self.name("the name of a case")?;
        let mut parameters = Vec::new();
        if bracketed {
            parameters = self.optional_names();
            self.expect(")")?;
        }
        Ok(ProofCommand::Case {
            binding,
            name,
            parameters,
        })
    }

    fn subgoal(&mut self) -> Parsed<Subgoal> {
        self.stop_words = &["premises"];
        let binding = self.bare_binding()?;
        self.eat(":");
        let premises = self.after("premises", |cursor| cursor.bare_binding().map(Some))?;
        let (mut parameters, mut from_last) = (Vec::new(), false);
        if self.eat("for") {
            from_last = matches!(self.peek().text, "…" | "\\<dots>");
            self.position += usize::from(from_last);
            parameters = self.optional_names();
        }
        Ok(Subgoal {
            binding,
            premises,
            parameters,
            from_last,
        })
    }
}
