//! Reads the options and modifiers of the automatic methods.

use super::cursor::{Cursor, Parsed};
use super::facts::rule_kind;
use crate::Diagnostic;
use crate::ast::*;

impl Cursor<'_> {
    pub fn automatic(&mut self, tool: Tool, name: &str) -> Parsed<Automatic> {
        let simplifier = matches!(tool, Tool::Simp | Tool::SimpAll);
        let mode = if simplifier {
            self.assumption_mode()?
        } else {
            AssumptionMode::Full
        };
        let depths = match (tool, self.at_number()) {
            (Tool::Blast | Tool::Fast, true) => vec![self.number()?],
            (Tool::Auto, true) => vec![self.number()?, self.number()?],
            _ => Vec::new(),
        };
        let mut modifiers = Vec::new();
        while self.at_label() {
            let (start, position) = (self.peek().span, self.position);
            let Some(kind) = self.modifier(tool).filter(|_| self.eat(":")) else {
                let words = self.tokens[position..]
                    .iter()
                    .take_while(|token| token.text != ":");
                let label = words
                    .map(|token| token.text)
                    .collect::<Vec<_>>()
                    .join(" ")
                    .replace(" !", "!");
                let error = Diagnostic::new(
                    self.since(start),
                    format!("`{name}` has no modifier `{label}:`"),
                );
                return Err(error.with_help(format!("it takes {}", modifiers_of(tool))));
            };
            modifiers.push(Modifier {
                kind,
                facts: self.facts()?,
                span: self.since(start),
            });
        }
        if self.at_name() {
            let help = format!(
                "facts follow a modifier: `{name}` takes {}",
                modifiers_of(tool)
            );
            return Err(self.expected("a modifier").with_help(help));
        }
        Ok(Automatic {
            tool,
            mode,
            depths,
            modifiers,
        })
    }

    /// The words of a modifier, if this method has it.
    fn modifier(&mut self, tool: Tool) -> Option<ModifierKind> {
        use ModifierKind::*;
        let simplifier = matches!(tool, Tool::Simp | Tool::SimpAll);
        let combined = matches!(tool, Tool::Auto | Tool::Force | Tool::Clarsimp);
        if tool == Tool::Typecheck {
            return (self.is("add") || self.is("del")).then(|| Typecheck(self.change()));
        }
        if simplifier || combined {
            if self.eat("cong") {
                return Some(Cong(self.change()));
            } else if self.eat_all(&["split", "!"]) || self.eat("split") {
                return Some(Split(self.change()));
            } else if combined && self.eat("iff") {
                return Some(Iff(self.change()));
            } else if self.eat("simp") || simplifier {
                return Some(if self.eat("only") {
                    SimpOnly
                } else if self.eat("flip") {
                    SimpFlip
                } else {
                    Simp(self.change())
                });
            }
        }
        match self.advance().text {
            "del" => Some(RuleDelete),
            word => Some(Classical(rule_kind(word)?, self.safety())),
        }
    }
}

fn modifiers_of(tool: Tool) -> &'static str {
    match tool {
        Tool::Simp | Tool::SimpAll => "`add:`, `del:`, `only:`, `flip:`, `cong:` and `split:`",
        Tool::Auto | Tool::Force | Tool::Clarsimp => {
            "`simp:`, `simp add:`, `simp del:`, `simp only:`, `cong:`, `split:`, `iff:`, `intro:`, `elim:`, `dest:` and `del:`"
        }
        Tool::Safe | Tool::Clarify | Tool::Fast | Tool::Best | Tool::Blast => {
            "`intro:`, `elim:`, `dest:` and `del:`"
        }
        Tool::Typecheck => "`add:` and `del:`",
    }
}

pub(super) fn tool(word: &str) -> Option<Tool> {
    Some(match word {
        "simp" => Tool::Simp,
        "simp_all" => Tool::SimpAll,
        "safe" => Tool::Safe,
        "clarify" => Tool::Clarify,
        "clarsimp" => Tool::Clarsimp,
        "fast" | "slow" | "deepen" | "iprover" => Tool::Fast,
        "best" => Tool::Best,
        "blast" => Tool::Blast,
        "auto" => Tool::Auto,
        "force" | "fastforce" | "slowsimp" | "bestsimp" => Tool::Force,
        "typecheck" => Tool::Typecheck,
        _ => return None,
    })
}
