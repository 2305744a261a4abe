//! What a proof depends on, as a key for its result.
//!
//! A proof never depends on another proof. It depends on the statement of a lemma without
//! attributes only if it names that lemma, and on every other command before it.

use rustc_hash::FxHashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use zfprove_syntax::ast::{Command, CommandKind, Conclusion, Theorem, TheoryCommand};
use zfprove_syntax::symbols;

/// A hash of a command with all that it depends on.
pub(super) type Key = u64;

/// The commands whose result depends on every theorem.
const SEARCHES: [&str; 4] = ["find_theorems", "print_theorems", "try", "try0"];

#[derive(Default)]
pub(super) struct Dependence {
    /// Of the commands that any proof may depend on.
    shared: Key,
    /// Of all statements.
    everything: Key,
    lemmas: FxHashMap<String, Key>,
}

fn hash(value: impl Hash) -> Key {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// The names that a theorem binds, if it does nothing else.
fn plain_names(theorem: &Theorem) -> Option<Vec<&str>> {
    let mut bindings = vec![&theorem.binding];
    if let Conclusion::Shows(groups) = &theorem.conclusion {
        bindings.extend(groups.iter().map(|group| &group.binding));
    }
    let plain = bindings.iter().all(|binding| binding.attributes.is_empty());
    let names = bindings.iter().flat_map(|binding| &binding.name);
    plain.then(|| names.map(|name| name.text.as_str()).collect())
}

impl Dependence {
    fn key(&self, text: &str) -> Key {
        let spelled = symbols::to_unicode(text);
        let words = spelled.split(|c: char| c.is_whitespace() || "()[],;|+?:.=\"".contains(c));
        let cited = words.filter_map(|word| match SEARCHES.contains(&word) {
            true => Some(&self.everything),
            false => self.lemmas.get(word),
        });
        hash((self.shared, text, cited.collect::<Vec<_>>()))
    }

    /// Takes in a command with its proof, and returns the key of that proof.
    pub(super) fn add(&mut self, source: &str, commands: &[Command]) -> Key {
        let (first, last) = (&commands[0], &commands[commands.len() - 1]);
        let whole = self.key(&source[first.span.to(last.span).range()]);
        let CommandKind::Theory(command) = &first.kind else {
            return whole;
        };
        let (stated, names) = match &**command {
            TheoryCommand::Theorem(theorem) if theorem.schematic => (whole, plain_names(theorem)),
            TheoryCommand::Theorem(theorem) => {
                let statement = self.key(&source[first.span.range()]);
                (
                    hash((statement, last.keyword == "oops")),
                    plain_names(theorem),
                )
            }
            _ => (whole, None),
        };
        self.everything = hash((self.everything, stated));
        match names {
            Some(names) => self
                .lemmas
                .extend(names.into_iter().map(|name| (name.to_owned(), stated))),
            None => self.shared = stated,
        }
        whole
    }
}
