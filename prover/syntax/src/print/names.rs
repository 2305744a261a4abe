//! Names for variables, chosen so that no two different things print alike.

use crate::{Signature, symbols};
use rustc_hash::{FxHashMap, FxHashSet};
use zfprove_core::{Head, Symbol, Term};

#[derive(Default)]
pub struct Names {
    /// The name of each fixed variable, unknown and slot met so far, with its `?`.
    chosen: FxHashMap<Head, String>,
    /// Those names, and the names of the variables that are bound at present.
    taken: FxHashSet<String>,
    /// The bound variables, the innermost last.
    binders: Vec<String>,
    pub slots: Vec<Symbol>,
}

/// `x`, `xa`, … `xz`, `x27`, `x28`, …
fn variant(name: &str, usable: impl Fn(&str) -> bool) -> String {
    let letters = ('a'..='z').map(|letter| format!("{name}{letter}"));
    let mut candidates = std::iter::once(name.to_owned())
        .chain(letters)
        .chain((27usize..).map(|number| format!("{name}{number}")));
    candidates
        .find(|candidate| usable(candidate))
        .unwrap_or_default()
}

fn identifier(name: Symbol) -> &'static str {
    if symbols::is_identifier(name.as_str()) {
        name.as_str()
    } else {
        "x"
    }
}

impl Names {
    /// Names the variables of a term that have no name yet, from left to right.
    pub fn reserve(&mut self, term: &Term) {
        let mut seen = FxHashSet::default();
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            let has_variables = term.has_frees() || term.has_vars() || term.has_slots();
            if !has_variables || term.address().is_some_and(|address| !seen.insert(address)) {
                continue;
            }
            pending.extend(term.as_lambda().map(|lambda| &lambda.body));
            pending.extend(term.args().iter().rev());
            if let Some(head) = term.head().filter(|head| !self.chosen.contains_key(head)) {
                self.choose(head);
            }
        }
    }

    fn choose(&mut self, head: &Head) {
        let wanted = match head {
            Head::Free(variable) => identifier(variable.name()).to_owned(),
            Head::Var(variable) => format!("?{}", identifier(variable.name())),
            Head::Slot(index, _) => format!(
                "?{}",
                self.slots
                    .get(*index as usize)
                    .map_or("x", |name| identifier(*name))
            ),
            Head::Const(_) | Head::Bound(..) => return,
        };
        let name = variant(&wanted, |name| !self.taken.contains(name));
        self.taken.insert(name.clone());
        self.chosen.insert(head.clone(), name);
    }

    /// The name of a variable. A loose index, which has none, shows as `#0`.
    pub fn of(&self, head: &Head) -> String {
        match head {
            Head::Bound(index, _) => match self.binders.iter().rev().nth(*index as usize) {
                Some(name) => name.clone(),
                None => format!("#{}", *index as usize - self.binders.len()),
            },
            _ => self.chosen.get(head).cloned().unwrap_or_default(),
        }
    }

    pub fn is_taken(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    /// Goes beneath a binder, and names its variable.
    pub fn bind(&mut self, name: Symbol, signature: &Signature) -> String {
        let usable = |name: &str| {
            !self.is_taken(name)
                && signature.constant(name).is_none()
                && signature.grammar.delimiter(name).is_none()
        };
        let name = variant(identifier(name), usable);
        self.taken.insert(name.clone());
        self.binders.push(name.clone());
        name
    }

    /// Goes beneath a binder whose variable is never shown.
    pub fn bind_unseen(&mut self) {
        self.binders.push(String::new());
    }

    pub fn depth(&self) -> usize {
        self.binders.len()
    }

    /// Leaves binders until `depth` remain, and gives their names.
    pub fn unbind(&mut self, depth: usize) -> Vec<String> {
        let names = self.binders.split_off(depth);
        for name in &names {
            self.taken.remove(name);
        }
        names
    }

    /// Goes back beneath the binders that were left.
    pub fn rebind(&mut self, names: Vec<String>) {
        self.taken.extend(names.iter().cloned());
        self.binders.extend(names);
    }
}
