//! Seeded runs of the fuzz targets, and the round trip through the printed form.

use crate::support::draft::Entry;
use crate::support::generator::Generator;
use crate::support::model::refutes;
use crate::support::targets::{self, LOGIC};
use crate::*;

fn random_bytes(seed: u64, length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(seed);
    (0..length).map(|_| random.u8(..)).collect()
}

/// The store of format 1 that every later checker must accept. `zfprove` wrote it.
fn fixture() -> Files {
    Files::read(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/format-1").as_ref())
}

#[test]
fn format_1_is_accepted() {
    accepts(&Draft::decode(&fixture()));
    let files = fixture();
    let store = files.verify(&Options::default()).unwrap();
    store.expect(include_str!("../format-1.pin")).unwrap();
}

#[test]
fn generated_proofs_get_the_same_verdict_from_both_checkers() {
    let accepted = (0..1000).filter(|&seed| targets::generated_proof(&random_bytes(seed, 300)));
    assert!((200..800).contains(&accepted.count()));
}

#[test]
fn mutated_proofs_get_the_same_verdict_from_both_checkers() {
    let real = Draft::decode(&fixture());
    let accepted = (0..300).filter(|&seed| targets::mutated_proof(&real, &random_bytes(seed, 5)));
    assert!((10..150).contains(&accepted.count()));
}

#[test]
fn any_byte_may_change_under_mended_hashes() {
    let files = forged_files::small().files();
    let input = [vec![files.manifest], files.packs]
        .concat()
        .join(targets::SEPARATOR);
    assert!(targets::raw_bytes(&input));
    let changed = |place: usize| {
        let mut input = input.clone();
        input[place] ^= random_bytes(place as u64, 1)[0] | 1;
        targets::raw_bytes(&input)
    };
    // Chiefly the manifest's two hashes are free to change.
    assert!((64..80).contains(&(0..input.len()).filter(|&place| changed(place)).count()));
}

#[test]
fn the_models_satisfy_the_axioms_and_refute_falsehoods() {
    let false_in_models = |statement: &str| {
        let draft = assemble(&on_logic(&format!("axiom T.t : {statement}")));
        let reference = Reference::check(&draft, 0).unwrap();
        refutes(
            &draft,
            &reference,
            reference.declared.last().unwrap().1.as_ref().unwrap(),
        )
    };
    for line in zfcheck::BUILT_IN
        .lines()
        .filter(|line| line.starts_with("axiom FOL"))
    {
        assert!(
            !false_in_models(line.split_once(" : ").unwrap().1),
            "{line}"
        );
    }
    assert!(false_in_models("FOL.Trueprop(FOL.False)"));
    assert!(false_in_models("!!x:i. !!y:i. x == y"));
    assert!(false_in_models(
        "!!R:(i => i => o). !!x:i. !!y:i. R(x, y) == R(y, x)"
    ));
    assert!(false_in_models(
        "!!P:(i => o). FOL.Trueprop(FOL.Ex(P)) ==> FOL.Trueprop(FOL.All(P))"
    ));
}

/// If every printed term parses back to itself, then no two terms print alike.
#[test]
fn printed_terms_parse_back() {
    let (mut draft, mut terms) = (LOGIC.clone(), Vec::new());
    let reference = &mut Reference::check(&draft, 0).unwrap();
    for seed in 0..2000 {
        let mut generator = Generator {
            reference,
            choices: &random_bytes(seed, 200),
        };
        let ty = generator.ty();
        let statement = generator.term(&ty, &[], 6);
        if let Some(term) = reference
            .closed_term(&statement)
            .ok()
            .filter(|term| term.known())
        {
            let (name, kind, proof) = (format!("c{seed}"), 1, Vec::new());
            draft.packs[0].entries.push(Entry {
                name,
                kind,
                statement,
                proof,
            });
            terms.push(term);
        }
    }
    assert!(terms.len() > 1000);
    let count = draft.entries().count();
    draft.packs.extend(assemble(TRIVIAL).packs);
    let files = draft.files();
    let lines = files
        .verify(&Options::default())
        .unwrap()
        .show((0..count).collect());
    let parsed = assemble(&Vec::from_iter(lines.unwrap().into_values()).join("\n"));
    let parsed = Reference::check(&parsed, 0).unwrap().declared;
    for (term, (_, fact)) in terms.iter().zip(&parsed[count - terms.len()..]) {
        assert!(
            fact.as_ref().unwrap().as_equals().unwrap().1.same(term),
            "{term:?}"
        );
    }
}
