//! Stores from text. Nothing is checked, so any forgery can be written.
//!
//! Each line is a declaration in the printed form, and a theorem's ends in ` by ` and its proof.
//! A pack imports all those before it, and any later one that it names. A proof, and a statement
//! that starts with `code `, is a row of words:
//!
//! | word | code |
//! |---|---|
//! | `intros`, `lambda`, `prop`, … | the codes of `docs/format.md`; `fn` is the function type |
//! | `v3`, `s3`, `h3`, `given3` | a variable, saved term, hypothesis or given variable |
//! | `T.c`, `@T.fact` | a constant, a fact |
//! | `300`, `0xFB` | a number, a byte |
//! | `{…}` | a term in the printed form |

use super::draft::{Draft, Entry, KINDS, Pack, indexed, number};
use super::parser::Parser;

const CODES: [&str; 3] = [
    "i o prop fn",
    "lambda all implies equals apply bare save blank",
    "intros intro fix assume have hint refl refl_of sym trans chain comb arg fun abs forward backward nested only",
];

const RANGES: [(&str, u8, u8); 4] = [
    ("v", 0x20, 0x3F),
    ("s", 0x40, 0x7F),
    ("h", 0x40, 0x7F),
    ("given", 0x20, 0x3F),
];

/// The store that a text describes, with correct interfaces.
pub fn assemble(text: &str) -> Draft {
    let (mut draft, mut bodies) = (Draft::default(), Vec::new());
    for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let (kind, rest) = line.split_once(' ').unwrap();
        let (name, body) = rest.split_once(" : ").expect(line);
        let (theory, name) = name.split_once('.').unwrap();
        if draft.packs.last().is_none_or(|pack| pack.name != theory) {
            let imports = draft.packs.iter().map(|pack| (pack.name.clone(), [0; 32]));
            let (name, imports) = (theory.into(), imports.collect());
            draft.packs.push(Pack {
                name,
                imports,
                ..Pack::default()
            });
        }
        let (name, kind) = (
            name.into(),
            KINDS.iter().position(|&k| k == kind).unwrap() as u8,
        );
        let pack = draft.packs.len() - 1;
        bodies.push((pack, draft.packs[pack].entries.len(), kind, body));
        draft.packs[pack].entries.push(Entry {
            name,
            kind,
            ..Entry::default()
        });
    }
    for (pack, position, kind, body) in bodies {
        let (statement, proof) = body.split_once(" by ").unwrap_or((body, ""));
        let statement = statement
            .split_once(" := ")
            .map_or(statement, |(_, body)| body);
        let mut constant = |name: &str| enter(&mut draft, pack, name, false);
        let statement = match statement.strip_prefix("code ") {
            Some(words) => code(&mut draft, pack, words),
            None if kind == 0 => Parser::parse(statement, &mut constant, Parser::ty),
            None => Parser::parse(statement, &mut constant, Parser::term),
        };
        let proof = code(&mut draft, pack, proof);
        let entry = &mut draft.packs[pack].entries[position];
        (entry.statement, entry.proof) = (statement, proof);
    }
    draft.link();
    draft
}

/// The bytes of a row of words in a pack.
pub fn code(draft: &mut Draft, pack: usize, text: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (place, part) in text.split(['{', '}']).enumerate() {
        if place % 2 == 1 {
            let mut constant = |name: &str| enter(draft, pack, name, false);
            bytes.extend(Parser::parse(part, &mut constant, Parser::term));
        } else {
            bytes.extend(
                part.split_whitespace()
                    .flat_map(|text| word(draft, pack, text)),
            );
        }
    }
    bytes
}

fn word(draft: &mut Draft, pack: usize, word: &str) -> Vec<u8> {
    let ranged = |&(prefix, first, last): &(&str, _, _)| {
        Some(indexed(
            first,
            last,
            word.strip_prefix(prefix)?.parse().ok()?,
        ))
    };
    let named = |codes: &&str| codes.split(' ').position(|code| code == word);
    if word.contains('.') {
        let index = enter(
            draft,
            pack,
            word.trim_start_matches('@'),
            word.starts_with('@'),
        );
        indexed(0x80, 0xFF, index)
    } else if let Some(digits) = word.strip_prefix("0x") {
        vec![u8::from_str_radix(digits, 16).unwrap()]
    } else if let Some(code) = RANGES.iter().find_map(ranged) {
        code
    } else {
        number(
            CODES
                .iter()
                .find_map(named)
                .unwrap_or_else(|| word.parse().expect(word)),
        )
    }
}

/// The index of a declaration in one of a pack's tables. A name in the wrong namespace will do.
fn enter(draft: &mut Draft, pack: usize, name: &str, is_fact: bool) -> usize {
    let (theory, short) = name.split_once('.').unwrap();
    let home = draft
        .packs
        .iter()
        .find(|pack| pack.name == theory)
        .expect(name);
    let find = |is_fact: bool| {
        let fits = |entry: &Entry| entry.name == short && (entry.kind >= 2) == is_fact;
        home.entries.iter().position(fits)
    };
    let position = find(is_fact).or_else(|| find(!is_fact)).expect(name);
    let pack = &mut draft.packs[pack];
    let source = match pack.name == theory {
        true => 0,
        false => 1 + place(&mut pack.imports, (theory.into(), [0; 32])),
    };
    let table = if is_fact {
        &mut pack.facts
    } else {
        &mut pack.constants
    };
    place(table, (source, position))
}

fn place<T: PartialEq>(table: &mut Vec<T>, item: T) -> usize {
    table
        .iter()
        .position(|other| *other == item)
        .unwrap_or_else(|| {
            table.push(item);
            table.len() - 1
        })
}
