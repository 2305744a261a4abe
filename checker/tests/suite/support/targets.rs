//! The bodies of the fuzz targets. Each panics if it finds a fault, and otherwise returns whether
//! the checker accepted the input.

use super::assembler::assemble;
use super::draft::{Draft, Entry, Files, tokens};
use super::generator::{FILLER, Generator};
use super::model::refutes;
use super::named::{Stop, Term, Type};
use super::reference::Reference;
use std::sync::LazyLock;
use zfcheck::{Kind, Options};

/// Parts the manifest and the packs in the input of [`raw_bytes`].
pub const SEPARATOR: &[u8] = b"\xFE\xFD";

/// First-order logic with some opaque constants, in one pack whose tables list all declarations.
pub static LOGIC: LazyLock<Draft> = LazyLock::new(|| {
    let page = zfcheck::BUILT_IN
        .lines()
        .take_while(|line| !line.contains("ZF_Base"));
    let mut text = Vec::from_iter(page);
    text.extend([
        "constant FOL.a : i",
        "constant FOL.f : i => i",
        "constant FOL.R : i => i => o",
    ]);
    let mut draft = assemble(&text.join("\n"));
    let mut reference = Reference::check(&draft, 0).unwrap();
    let pack = &mut draft.packs[0];
    for entry in pack.entries.iter_mut().filter(|entry| entry.kind != 0) {
        entry.statement = reference.closed_term(&entry.statement).unwrap().code(&[]);
    }
    pack.constants = (0..pack.entries.len())
        .map(|position| (0, position))
        .collect();
    pack.facts = pack.constants.clone();
    draft
});

fn options() -> Options {
    let (jobs, hash_multiplier) = (Some(1), Some(0x9E37_79B9_7F4A_7C15));
    Options {
        jobs,
        hash_multiplier,
        ..Options::default()
    }
}

/// Any bytes as a manifest and packs, with the manifest's hashes mended. The checker must not
/// crash, and what it accepts must pass the reference checker and have one encoding only.
pub fn raw_bytes(mut input: &[u8]) -> bool {
    let mut parts = Vec::new();
    while let Some(end) = input.windows(2).position(|bytes| bytes == SEPARATOR) {
        parts.push(input[..end].to_vec());
        input = &input[end + 2..];
    }
    parts.push(input.to_vec());
    let mut files = Files {
        manifest: parts.remove(0),
        packs: parts,
    };
    if let Ok(links) = zfcheck::read_manifest(&files.manifest) {
        let names = links.iter().map(|link| link.theory.to_string());
        files = Files::new(names.zip(files.packs).collect());
    }
    let Ok(store) = files.verify(&options()) else {
        return false;
    };
    let draft = Draft::decode(&files);
    assert_eq!(draft.files().packs, files.packs);
    assert_ne!(
        Reference::check(&draft, 0).err().unwrap_or(Stop::GaveUp),
        Stop::Invalid
    );
    assert!(
        store
            .declarations
            .iter()
            .map(|found| found.address)
            .eq(draft.addresses())
    );
    if let Ok(lines) = store.show(store.numbers(Kind::Theorem).collect()) {
        store
            .expect(&Vec::from_iter(lines.into_values()).join("\n"))
            .unwrap();
    }
    true
}

/// Edits one proof of a real store, code by code. The two checkers must agree on the result.
pub fn mutated_proof(real: &Draft, input: &[u8]) -> bool {
    let theorems = real
        .entries()
        .enumerate()
        .filter(|(_, (_, entry))| entry.kind == 3);
    let theorems: Vec<_> = theorems.collect();
    let Some((&choice, edits)) = input.split_first_chunk() else {
        return false;
    };
    let (number, (pack, entry)) =
        theorems[usize::from(u16::from_le_bytes(choice)) % theorems.len()];
    let mut proof = tokens(&entry.proof);
    for edit in edits.chunks_exact(3).take(8) {
        let (at, other) = (
            usize::from(edit[1]) % proof.len(),
            usize::from(edit[2]) % proof.len(),
        );
        match edit[0] % 6 {
            0 => proof[at] = &edit[2..],
            1 => proof.insert(at, &edit[2..]),
            2 if proof.len() > 1 => drop(proof.remove(at)),
            3 => proof.swap(at, other),
            4 => proof[at] = proof[other],
            _ => drop(proof.splice(
                at..at,
                proof[other..].iter().take(4).copied().collect::<Vec<_>>(),
            )),
        }
    }
    let mut draft = Draft {
        packs: real.packs[..=pack].to_vec(),
    };
    let later = draft.entries().count() - 1 - number;
    let kept = draft.packs[pack].entries.len() - later;
    draft.packs[pack].entries.truncate(kept);
    draft.last().proof = proof.concat();
    let accepted = draft.files().verify(&options()).is_ok();
    match Reference::check(&draft, number) {
        Err(Stop::GaveUp) => {}
        outcome => assert_eq!(outcome.is_ok(), accepted, "on {:02X?}", draft.last()),
    }
    accepted
}

/// Generates a proof from the logical axioms. The two checkers must agree on whether it is valid
/// and on what it proves, and that must hold in small models.
pub fn generated_proof(choices: &[u8]) -> bool {
    let mut draft = LOGIC.clone();
    let reference = &mut Reference::check(&draft, 0).unwrap();
    let steps = Generator { reference, choices }.proof();
    let outcome = reference.prove(&steps, &Term::Blank(Type::Prop));
    let (statement, proof) = match &outcome {
        Err(Stop::GaveUp) => return false,
        // With no hint, `steps` must prove just this.
        Ok(statement) => {
            assert!(
                !refutes(&draft, reference, statement),
                "false: {statement:?}"
            );
            (
                statement.code(&[]),
                [&[0x05, 0x07, 0x02], &steps[..]].concat(),
            )
        }
        // `steps` must not prove any lemma.
        Err(_) => (
            vec![0x03, 0x81, 0x81],
            [&[0x04], &steps[..], &FILLER].concat(),
        ),
    };
    let (name, kind) = ("generated".into(), 3);
    draft.packs[0].entries.push(Entry {
        name,
        kind,
        statement,
        proof,
    });
    if outcome.is_err()
        && !matches!(
            Reference::check(&draft, 0),
            Err(Stop::Invalid | Stop::Incomplete)
        )
    {
        return false;
    }
    let faults = draft.files().verify(&options()).err();
    assert_eq!(
        outcome.is_ok(),
        faults.is_none(),
        "{faults:?} on {steps:02X?}"
    );
    outcome.is_ok()
}
