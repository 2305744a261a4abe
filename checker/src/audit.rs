//! What an auditor asks of a store: its statements, its axioms, and whether it meets a pin.

use crate::{Kind, Rejection, Store, limits};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// The built-in axioms in the printed form, with every constant and definition beneath them.
pub const BUILT_IN: &str = include_str!("axioms.txt");

/// Printed lines, by the numbers of their declarations.
pub type Lines = BTreeMap<usize, String>;

impl Store<'_> {
    /// The number of each declaration, by its full name and whether it is a fact.
    pub fn index(&self) -> HashMap<(String, bool), usize> {
        let key = |number: usize| (self.name(number), self.declarations[number].kind.is_fact());
        HashMap::from_iter((0..self.declarations.len()).map(|number| (key(number), number)))
    }

    /// The lines of these declarations, and of all the constants and definitions beneath them.
    pub fn show(&self, numbers: Vec<usize>) -> Result<Lines, Rejection> {
        self.lines(numbers, (limits::work(self.bytes) / 8) as usize)
    }

    /// As [`Store::show`], in at most `room` bytes.
    fn lines(&self, mut pending: Vec<usize>, mut room: usize) -> Result<Lines, Rejection> {
        let mut lines = Lines::new();
        while let Some(number) = pending.pop() {
            let (line, constants) = self.line(number, room);
            let left = room.checked_sub(line.len());
            room = left.ok_or_else(|| self.reject(number, "too large to print"))?;
            lines.insert(number, line);
            pending.extend(constants);
            while pending.pop_if(|next| lines.contains_key(next)).is_some() {}
        }
        Ok(lines)
    }

    /// The axioms that are not built in. One is built in only if its line is on the page
    /// [`BUILT_IN`], and so are all the lines beneath it.
    pub fn foreign_axioms(&self) -> impl Iterator<Item = usize> {
        let on_page = |line: &String| BUILT_IN.lines().any(|built_in| built_in == line);
        self.numbers(Kind::Axiom).filter(move |&axiom| {
            let lines = self.lines(vec![axiom], BUILT_IN.len());
            !lines.is_ok_and(|lines| lines.values().all(on_page))
        })
    }

    /// For each declaration, the axioms that it rests on through all its lemmas.
    pub fn axioms(&self) -> Vec<BTreeSet<usize>> {
        let mut axioms: Vec<BTreeSet<usize>> = Vec::new();
        for (number, declaration) in self.declarations.iter().enumerate() {
            let own = (declaration.kind == Kind::Axiom).then_some(&number);
            let inherited = declaration.cited.iter().flat_map(|&cited| &axioms[cited]);
            axioms.push(inherited.chain(own).copied().collect());
        }
        axioms
    }

    /// Holds the store to a pin, which is saved output of [`Store::show`]. Each of its lines must be
    /// a line of the store, it must hold every constant that it names, and it must hold a theorem.
    pub fn expect(&self, pin: &str) -> Result<(), Rejection> {
        let pin = pin.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let lines = (1..).zip(pin.split(['\n', '\r']).map(str::trim));
        let (index, mut pinned, mut named) = (self.index(), BTreeSet::new(), BTreeSet::new());
        for (place, line) in lines.filter(|(_, line)| !line.is_empty()) {
            let is_fact = line.starts_with("axiom ") || line.starts_with("theorem ");
            let name = line.split(' ').nth(1).unwrap_or(line);
            let missing = || format!("line {place} of the pin: the store lacks {name:?}");
            let &number = index.get(&(name.into(), is_fact)).ok_or_else(missing)?;
            let (found, constants) = self.line(number, line.len() + limits::QUOTED_BYTES);
            if found != line {
                let cause = format!("line {place} of the pin differs\n  pinned: {line}");
                return Err(self.reject(number, format!("{cause}\n  found:  {found}")));
            }
            pinned.insert(number);
            named.extend(constants);
        }
        if let Some(&absent) = named.difference(&pinned).next() {
            return Err(self.reject(absent, "the pin depends on this, but leaves it out"));
        }
        let theorem = (self.numbers(Kind::Theorem)).find(|number| pinned.contains(number));
        theorem.map(drop).ok_or("the pin holds no theorem".into())
    }
}
