//! All that the pages need to know of a store, and the links between them.

use crate::html::escape;
use crate::library::Library;
use crate::reading::Reading;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use zfcheck::{Kind, Lines, Rejection, Store};

/// The characters of a theory's name that its file name keeps.
const FILE_NAME: usize = 100;

pub struct Site<'a> {
    pub store: &'a Store<'a>,
    pub library: &'a Library,
    pub reading: Reading<'a>,
    /// Each declaration in the checker's printed form.
    pub lines: Lines,
    /// The number of each declaration, by its full name and whether it is a fact.
    pub index: std::collections::HashMap<(String, bool), usize>,
    /// For each declaration, the axioms that it rests on.
    pub axioms: Vec<BTreeSet<usize>>,
    /// The axioms that are not those of ZF.
    pub foreign: BTreeSet<usize>,
    /// For each declaration, the theorems whose proofs cite it.
    pub users: Vec<Vec<usize>>,
    /// For each theory, those that its header names.
    pub parents: Vec<Vec<usize>>,
    /// The file of each theory.
    pub files: Vec<String>,
    /// The names that more than one constant has.
    pub ambiguous: FxHashSet<String>,
}

/// File names that differ even where case is ignored, and are none of the site's own.
fn file_names(store: &Store) -> Vec<String> {
    let mut taken = FxHashSet::from_iter(["index".to_owned()]);
    let names = store.theories.iter().enumerate().map(|(number, theory)| {
        let stem = &theory.name[..theory.name.len().min(FILE_NAME)];
        match taken.insert(stem.to_lowercase()) {
            true => format!("{stem}.html"),
            false => format!("{stem}-{number}.html"),
        }
    });
    names.collect()
}

fn parents(store: &Store) -> Vec<Vec<usize>> {
    let names = store.theories.iter().map(|theory| theory.name);
    let numbers: FxHashMap<&str, usize> = names.zip(0..).collect();
    let of_each = store.theories.iter().map(|theory| {
        let named = theory.imports.iter().take(theory.parents as usize);
        Vec::from_iter(BTreeSet::from_iter(named.map(|link| numbers[link.theory])))
    });
    of_each.collect()
}

impl<'a> Site<'a> {
    pub fn new(store: &'a Store<'a>, library: &'a Library) -> Result<Site<'a>, Rejection> {
        let lines = store.show((0..store.declarations.len()).collect())?;
        let reading = Reading::new(store, &lines, library);
        let mut users = vec![Vec::new(); store.declarations.len()];
        for (number, declaration) in store.declarations.iter().enumerate() {
            (declaration.cited.iter()).for_each(|&cited| users[cited].push(number));
        }
        let constants = reading
            .entries
            .iter()
            .filter(|entry| entry.constant.is_some());
        let mut seen = FxHashSet::default();
        let repeated = constants.filter(|entry| !seen.insert(&entry.name));
        Ok(Site {
            store,
            library,
            lines,
            index: store.index(),
            axioms: store.axioms(),
            foreign: store.foreign_axioms().collect(),
            users,
            parents: parents(store),
            files: file_names(store),
            ambiguous: repeated.map(|entry| entry.name.clone()).collect(),
            reading,
        })
    }

    /// The word for the kind of a declaration.
    pub fn kind(&self, number: usize) -> &'static str {
        match self.store.declarations[number].kind {
            Kind::Constant => "constant",
            Kind::Definition => "definition",
            Kind::Axiom => "axiom",
            Kind::Theorem => "theorem",
        }
    }

    /// `Theory.name`, as a source would spell it.
    pub fn full_name(&self, number: usize) -> String {
        let theory = self.store.theories[self.store.declarations[number].theory].name;
        format!("{theory}.{}", self.reading.entries[number].name)
    }

    /// The id of a declaration within its page.
    pub fn anchor(&self, number: usize) -> String {
        let declaration = &self.store.declarations[number];
        let namespace = if declaration.kind.is_fact() {
            "fact"
        } else {
            "constant"
        };
        format!("{namespace}-{}", declaration.name)
    }

    pub fn address(&self, number: usize) -> String {
        let file = &self.files[self.store.declarations[number].theory];
        format!("{file}#{}", self.anchor(number))
    }

    /// A link to a declaration around some HTML.
    pub fn link(&self, number: usize, html: &str) -> String {
        let class = if self.foreign.contains(&number) {
            r#" class="foreign""#
        } else {
            ""
        };
        format!(
            r#"<a href="{}"{class}>{html}</a>"#,
            escape(&self.address(number))
        )
    }

    pub fn theory_link(&self, theory: usize) -> String {
        let (file, name) = (
            escape(&self.files[theory]),
            escape(self.store.theories[theory].name),
        );
        format!(r#"<a href="{file}">{name}</a>"#)
    }

    /// Links to declarations in order, with a line for each theory.
    pub fn list(&self, numbers: &[usize]) -> String {
        let theory = |&number: &usize| self.store.declarations[number].theory;
        let mut html = String::from("<dl>");
        for group in numbers.chunk_by(|a, b| theory(a) == theory(b)) {
            html += &format!(
                "<dt>{}<dd>",
                escape(self.store.theories[theory(&group[0])].name)
            );
            for &number in group {
                html += &self.link(number, &escape(&self.reading.entries[number].name));
                html += " ";
            }
        }
        html + "</dl>"
    }

    /// How many declarations of a kind a theory has.
    pub fn tally(&self, theory: usize, kind: Kind) -> usize {
        let own = &self.store.declarations[self.store.theories[theory].sources[0].clone()];
        own.iter()
            .filter(|declaration| declaration.kind == kind)
            .count()
    }
}
