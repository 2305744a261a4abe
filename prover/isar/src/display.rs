//! Goals and facts as people read them.

use crate::context::Context;
use std::fmt::Write;
use zfprove_core::{Goal, Head, State, Symbol, Term, Thm, Variable, meta};

/// A list of goals or facts is cut off after this many.
const MOST_SHOWN: usize = 20;

/// The parameters of a goal, under the names by which they are shown and referred to. A name that
/// is taken gets a letter added: `x`, `xa`, `xb`.
pub fn named_parameters(goal: &Goal) -> Vec<Variable> {
    if goal.params.is_empty() {
        return Vec::new();
    }
    let mut taken: Vec<Symbol> = Vec::new();
    for term in goal.terms() {
        term.visit(|part| {
            match part.head() {
                Some(Head::Free(free))
                    if !goal.params.contains(free) && !taken.contains(&free.name()) =>
                {
                    taken.push(free.name());
                }
                _ => {}
            }
            part.has_frees()
        });
    }
    let rename = |param: &Variable| {
        let mut variants =
            (0..).map(|number| Symbol::new(&format!("{}{}", param.name(), suffix(number))));
        let name = variants
            .find(|name| !taken.contains(name))
            .unwrap_or(param.name());
        taken.push(name);
        param.renamed(name)
    };
    goal.params.iter().map(rename).collect()
}

/// Nothing, then `a` to `z`, then `aa` and so on.
fn suffix(number: usize) -> String {
    match number.checked_sub(1) {
        None => String::new(),
        Some(rest) => format!(
            "{}{}",
            suffix(rest / 26),
            char::from(b'a' + (rest % 26) as u8)
        ),
    }
}

fn listed(lines: impl ExactSizeIterator<Item = String>) -> String {
    let (count, mut text) = (lines.len(), String::new());
    for line in lines.take(MOST_SHOWN) {
        _ = write!(text, "\n{line}");
    }
    if count > MOST_SHOWN {
        _ = write!(text, "\n and {} more", count - MOST_SHOWN);
    }
    text
}

impl Context {
    /// One goal, as a proposition.
    pub fn show_goal(&self, goal: &Goal) -> String {
        self.show(&meta::forall(&named_parameters(goal), &goal.body()))
    }

    /// The goals of a state, numbered, one to a line. Each line is preceded by a line break.
    pub fn show_goals(&self, state: &State) -> String {
        let goals = state.goals().iter().enumerate();
        listed(goals.map(|(index, goal)| format!(" {}. {}", index + 1, self.show_goal(goal))))
    }

    /// A theorem, with `?` before its variables.
    pub fn show_thm(&self, thm: &Thm) -> String {
        self.show(&thm.schematic_prop())
    }

    /// Theorems, one to a line. Each line is preceded by a line break.
    pub fn show_thms(&self, thms: &[Thm]) -> String {
        listed(thms.iter().map(|thm| format!("  {}", self.show_thm(thm))))
    }

    /// A premise or the conclusion of a theorem.
    pub(crate) fn show_part(&self, thm: &Thm, part: &Term) -> String {
        self.show(&part.instantiate(&thm.fresh_unknowns()))
    }
}
