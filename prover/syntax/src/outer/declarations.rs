//! Reads the commands that extend a theory.

use super::cursor::{Cursor, Parsed};
use super::lexer::Kind;
use crate::Diagnostic;
use crate::ast::*;

/// The priority of a name or a bracketed term.
const HIGHEST_PRIORITY: u32 = 1000;

const HINT_WORDS: &[&str] = &["intros", "monos", "con_defs", "type_intros", "type_elims"];

impl Cursor<'_> {
    /// The rest of the theory command that `keyword` opens.
    pub fn theory_command(&mut self, keyword: &str) -> Parsed<TheoryCommand> {
        use TheoryCommand::*;
        if self.is("(") && self.is_ahead(1, "in") {
            return Err(Diagnostic::new(
                self.ahead(1).span,
                "`(in …)` needs a `locale`, which is not supported",
            ));
        }
        Ok(match keyword {
            "definition" => Definition(self.definition()?),
            "abbreviation" => Abbreviation {
                input_only: self.mode()? == NotationMode::Input,
                definition: self.definition()?,
            },
            "consts" => Consts(self.constants()?),
            "notation" => Notation(self.notation()?),
            "no_notation" => NoNotation(self.notation()?),
            "hide_const" => HideConst {
                open: self.eat_all(&["(", "open", ")"]),
                names: self.some_names("a constant")?,
            },
            "hide_fact" => HideFact {
                open: self.eat_all(&["(", "open", ")"]),
                names: self.some_names("a fact")?,
            },
            "adhoc_overloading" => {
                let name = self.name("the name to overload")?;
                let _ = self.eat("⇌") || self.eat("≡");
                Overloading {
                    name,
                    variants: self.some_names("a constant")?,
                }
            }
            "axiomatization" => Axiomatization {
                constants: if self.is("where") {
                    Vec::new()
                } else {
                    self.variables()?
                },
                axioms: self.after("where", Self::groups)?,
                clauses: self.clauses()?,
            },
            "declare" => Declare(self.joined_facts()?),
            "lemmas" => Lemmas {
                bindings: self.fact_bindings()?,
                fixes: self.for_clause()?,
            },
            "datatype" => Datatype(self.datatype()?),
            "rep_datatype" => RepDatatype(self.rep_datatype()?),
            "inductive" | "coinductive" => Inductive(self.inductive(keyword == "coinductive")?),
            "inductive_cases" => InductiveCases(self.groups()?),
            "primrec" => {
                self.refuse_signature(
                    "declare the function with `consts`, and list its equations after `primrec`",
                )?;
                Primrec(self.equations()?)
            }
            "recursive" => Recursive(self.recursive()?),
            "termination" => Termination,
            _ => Theorem(self.theorem(keyword == "schematic_goal")?),
        })
    }

    /// Catches the form `primrec f :: type where …` of Isabelle/HOL.
    fn refuse_signature(&self, help: &str) -> Parsed<()> {
        if self.is_ahead(1, "::") || self.is_ahead(1, "where") {
            return Err(Diagnostic::new(
                self.peek().span,
                "this command does not declare its constant",
            )
            .with_help(help));
        }
        Ok(())
    }

    fn constant(&mut self) -> Parsed<Variable> {
        Ok(Variable {
            name: self.name("the name of a constant")?,
            typ: self.type_annotation()?,
            mixfix: self.optional_mixfix()?,
        })
    }

    fn constants(&mut self) -> Parsed<Vec<Variable>> {
        let mut constants = Vec::new();
        while constants.is_empty() || self.eat("and") || self.is_ahead(1, "::") {
            let constant = self.constant()?;
            if constant.typ.is_none() {
                return Err(
                    Diagnostic::new(constant.name.span, "this constant needs a type").with_help(
                        format!("write it as in `{} :: \"i ⇒ i\"`", constant.name.text),
                    ),
                );
            }
            constants.push(constant);
        }
        Ok(constants)
    }

    fn definition(&mut self) -> Parsed<Definition> {
        let declared = ["::", "where", "("]
            .iter()
            .any(|mark| self.is_ahead(1, mark));
        let constant = declared.then(|| self.constant()).transpose()?;
        self.eat("where");
        Ok(Definition {
            constant,
            equation: self.equation()?,
            clauses: self.clauses()?,
        })
    }

    fn equation(&mut self) -> Parsed<Equation> {
        Ok(Equation {
            binding: self.binding(":")?,
            text: self.text("a proposition in quotes")?,
        })
    }

    fn equations(&mut self) -> Parsed<Vec<Equation>> {
        let mut equations = vec![self.equation()?];
        while self.eat("|") || self.is_ahead(self.past_binding(), ":") || self.at_proposition() {
            equations.push(self.equation()?);
        }
        Ok(equations)
    }

    /// `(input)`, `(output)` or a print mode such as `(ASCII)`.
    fn mode(&mut self) -> Parsed<NotationMode> {
        if !self.eat("(") {
            return Ok(NotationMode::Both);
        }
        let output = self
            .some_names("a mode such as `input`")?
            .iter()
            .any(|name| name.text == "output");
        self.expect(")")?;
        Ok(if output {
            NotationMode::Output
        } else {
            NotationMode::Input
        })
    }

    fn notation(&mut self) -> Parsed<Notation> {
        let mode = self.mode()?;
        let entries = self.separated("and", |cursor| {
            Ok((cursor.name("a constant")?, cursor.mixfix()?))
        })?;
        Ok(Notation { mode, entries })
    }

    pub fn optional_mixfix(&mut self) -> Parsed<Option<MixfixAnnotation>> {
        self.is("(").then(|| self.mixfix()).transpose()
    }

    fn priority(&mut self) -> Parsed<u32> {
        let span = self.peek().span;
        let priority = u32::try_from(self.number()?)
            .ok()
            .filter(|priority| *priority <= HIGHEST_PRIORITY);
        priority.ok_or_else(|| {
            Diagnostic::new(span, format!("a priority is at most {HIGHEST_PRIORITY}"))
        })
    }

    fn mixfix(&mut self) -> Parsed<MixfixAnnotation> {
        let start = self.peek().span;
        self.expect("(")?;
        let infixes = [
            ("infixl", Associativity::Left),
            ("infixr", Associativity::Right),
            ("infix", Associativity::Neither),
        ];
        let priorities =
            |cursor: &mut Self| cursor.after("[", |cursor| cursor.list_until("]", Self::priority));
        let mixfix = if let Some((_, associativity)) =
            infixes.into_iter().find(|(word, _)| self.eat(word))
        {
            Mixfix::Infix {
                symbol: self.template()?,
                associativity,
                priority: self.priority()?,
            }
        } else if self.eat("binder") {
            let (symbol, body, priority) = (self.template()?, priorities(self)?, self.priority()?);
            Mixfix::Binder {
                symbol,
                body: body.first().copied().unwrap_or(priority),
                priority,
            }
        } else {
            Mixfix::Template {
                template: self.template()?,
                arguments: priorities(self)?,
                priority: if self.at_number() {
                    self.priority()?
                } else {
                    HIGHEST_PRIORITY
                },
            }
        };
        self.expect(")")?;
        Ok(MixfixAnnotation {
            mixfix,
            span: self.since(start),
        })
    }

    fn template(&mut self) -> Parsed<String> {
        match self.peek().kind {
            Kind::Quoted | Kind::Cartouche => self.string("notation"),
            _ => Err(self.expected("notation in quotes")),
        }
    }

    fn hints(&mut self, with_con_defs: bool) -> Parsed<PackageHints> {
        let mut hints = PackageHints::default();
        loop {
            let facts = match self.peek().text {
                "monos" => &mut hints.monos,
                "con_defs" if with_con_defs => &mut hints.con_defs,
                "type_intros" => &mut hints.type_intros,
                "type_elims" => &mut hints.type_elims,
                _ => return Ok(hints),
            };
            self.advance();
            facts.extend(self.some_facts()?);
        }
    }

    fn datatype(&mut self) -> Parsed<Datatype> {
        self.stop_words = HINT_WORDS;
        let bound = self.after("⊆", |cursor| cursor.text("the bounding set").map(Some))?;
        let sets = self.separated("and", |cursor| {
            let set = cursor.text("the set to define")?;
            cursor.expect("=")?;
            Ok(DatatypeSet {
                set,
                constructors: cursor.separated("|", Self::constructor)?,
            })
        })?;
        Ok(Datatype {
            bound,
            sets,
            hints: self.hints(false)?,
        })
    }

    fn constructor(&mut self) -> Parsed<Constructor> {
        let name = self.name("the name of a constructor")?;
        let mut arguments = Vec::new();
        if (self.is_ahead(2, ",") || self.is_ahead(2, ")")) && self.eat("(") {
            arguments =
                self.list_until(")", |cursor| cursor.text("a membership such as \"a ∈ A\""))?;
        }
        let mixfix = self.optional_mixfix()?;
        if self.at_text() && !self.peek().starts_line {
            let help = format!(
                "give the arguments as in `{} (\"a ∈ A\", \"b ∈ B\")`",
                name.text
            );
            return Err(self.expected("`|`").with_help(help));
        }
        Ok(Constructor {
            name,
            arguments,
            mixfix,
        })
    }

    fn rep_datatype(&mut self) -> Parsed<RepDatatype> {
        self.stop_words = &["elimination", "induction", "case_eqns", "recursor_eqns"];
        Ok(RepDatatype {
            elimination: self.expect("elimination").and_then(|()| self.fact())?,
            induction: self.expect("induction").and_then(|()| self.fact())?,
            case_eqns: self.expect("case_eqns").and_then(|()| self.some_facts())?,
            recursor_eqns: self.after("recursor_eqns", Self::some_facts)?,
        })
    }

    fn inductive(&mut self, coinductive: bool) -> Parsed<Inductive> {
        self.stop_words = HINT_WORDS;
        self.refuse_signature(
            "declare the set with `consts`, and go on with `domains \"S\" ⊆ \"bound\" intros …`",
        )?;
        self.expect("domains")?;
        let domains = self.separated("+", |cursor| cursor.text("the set to define"))?;
        self.expect("⊆")?;
        let bound = self.text("the bounding set")?;
        self.expect("intros")?;
        Ok(Inductive {
            coinductive,
            domains,
            bound,
            intros: self.equations()?,
            hints: self.hints(true)?,
        })
    }

    fn recursive(&mut self) -> Parsed<Recursive> {
        let constant = self.constant()?;
        self.expect("where")?;
        let equation = self.equation()?;
        let bracketed = self.eat("(");
        let decrease = if self.eat("measure") {
            Decrease::Measure(self.text("the measure")?)
        } else if self.eat("relation") {
            Decrease::Relation(self.text("the relation")?)
        } else {
            return Err(self
                .expected("`measure` or `relation`")
                .with_help("say what decreases in each recursive call"));
        };
        if bracketed {
            self.expect(")")?;
        }
        Ok(Recursive {
            constant,
            equation,
            decrease,
        })
    }
}
