//! Forged manifests and tables, and damaged bytes.

use crate::support::draft::{Pack, number};
use crate::*;

const MALFORMED: &str = "the pack is malformed";

/// Two small theories, of which the second uses the first.
pub fn small() -> Draft {
    assemble(
        "constant S.a : i
        definition S.b : i := S.a
        theorem S.s : S.b == S.a by @S.b
        theorem T.t : S.a == S.b by sym @S.s",
    )
}

/// The causes for [`small`] with other bytes, correctly hashed, in place of its second pack.
fn with_pack(bytes: &[u8]) -> Vec<String> {
    let first = small().packs[0].bytes();
    causes(&Files::new(vec![
        ("S".into(), first),
        ("T".into(), bytes.into()),
    ]))
}

#[test]
fn one_changed_bit_anywhere_is_rejected() {
    let honest = small().files();
    assert_eq!(faults(&honest), []);
    for file in 0..3 {
        for bit in 0.. {
            let mut files = honest.clone();
            let bytes = files.packs.get_mut(file).unwrap_or(&mut files.manifest);
            let Some(byte) = bytes.get_mut(bit / 8) else {
                break;
            };
            *byte ^= 1 << (bit % 8);
            let fault = &files.verify(&Options::default()).err().expect("accepted")[0];
            assert!(file == 2 || fault.cause == "the pack has changed");
        }
    }
}

#[test]
fn files_end_where_their_contents_do() {
    let (mut files, pack) = (small().files(), small().packs[1].bytes());
    assert_eq!(with_pack(&pack), [""; 0]);
    for length in 0..pack.len() {
        assert_eq!(with_pack(&pack[..length]), [MALFORMED]);
    }
    assert_eq!(with_pack(&[&pack[..], &[0]].concat()), [MALFORMED]);
    files.manifest.push(0);
    assert_eq!(causes(&files), ["the manifest is malformed"]);
    files.manifest.pop();
    while files.manifest.pop().is_some() {
        assert!(causes(&files)[0].starts_with("the manifest is "));
    }
}

#[test]
fn code_ends_where_its_contents_do() {
    for in_proof in [false, true] {
        let edit = |edit: &dyn Fn(&mut Vec<u8>), cause| {
            let mut draft = small();
            let entry = draft.last();
            edit(if in_proof {
                &mut entry.proof
            } else {
                &mut entry.statement
            });
            rejects(&draft, cause);
        };
        edit(&|code| code.push(0), "bytes are left over");
        for length in 0..[5, 2][usize::from(in_proof)] {
            edit(&|code| code.truncate(length), "the code ends early");
        }
    }
}

/// Tables have no offsets, so they can overlap only through a count that lies.
#[test]
fn counts_cannot_lie() {
    let pack = small().packs[1].bytes();
    let with_count =
        |at: usize, count: &[u8]| with_pack(&[&pack[..at], count, &pack[at + 1..]].concat());
    // The counts of the name, the imports, the constants, the facts and the declarations.
    for at in [0, 2, 38, 43, 46] {
        let count = usize::from(pack[at]);
        assert_eq!(with_count(at, &number(count)), [""; 0]);
        assert_eq!(with_count(at, &[251, pack[at], 0]), [MALFORMED]);
        for forged in [count + 1, 1 << 31, (1 << 32) + count, usize::MAX] {
            assert_eq!(with_count(at, &number(forged)), [MALFORMED], "{at}");
        }
    }
}

#[test]
fn references_stay_within_their_source() {
    for (reference, cause) in [
        ((1, 3), "no such fact"),
        ((0, 1), "no such fact"),
        ((2, 2), "no such fact"),
        ((1, u32::MAX as usize), "no such fact"),
        ((1, (1 << 32) + 2), MALFORMED),
    ] {
        let mut draft = small();
        assert_eq!(
            std::mem::replace(&mut draft.packs[1].facts[0], reference),
            (1, 2)
        );
        rejects(&draft, cause);
    }
}

#[test]
fn addresses_are_recomputed() {
    let mut draft = small();
    draft.packs[0].entries[0].statement = vec![1];
    rejects(&draft, "the import S has another interface");
    draft.link();
    accepts(&draft);

    let mut files = small().files();
    files.packs[0] = draft.packs[0].bytes();
    assert_eq!(causes(&files), ["the pack has changed"]);
    let renamed = Files::new(vec![("R".into(), draft.packs[0].bytes())]);
    assert_eq!(causes(&renamed), ["the pack holds another theory"]);
}

#[test]
fn an_address_covers_what_lies_beneath_and_no_proof() {
    let addresses = |draft: &Draft| {
        let files = draft.files();
        let store = files.verify(&Options::default()).ok().unwrap();
        Vec::from_iter(store.declarations.iter().map(|found| found.address))
    };
    let (mut draft, before) = (small(), addresses(&small()));
    assert_eq!(before, draft.addresses());
    draft.packs[0].entries[2].proof.splice(0..0, [0x08, 0x08]);
    assert_eq!(addresses(&draft), before);
    draft.packs[0].entries[0].statement = vec![1];
    draft.link();
    assert!(
        addresses(&draft)
            .iter()
            .all(|address| !before.contains(address))
    );
}

#[test]
fn nothing_is_not_a_success() {
    assert_eq!(causes(&Files::new(vec![])), ["the store has no theorem"]);
    rejects(&assemble(&on_logic("")), "the store has no theorem");
    let mut draft = Draft::default();
    draft.packs.push(Pack {
        name: "Empty".into(),
        ..Pack::default()
    });
    rejects(&draft, "the store has no theorem");
    draft.packs.extend(small().packs);
    accepts(&draft);
    let mut files = draft.files();
    files.packs.pop();
    assert_eq!(causes(&files), ["not one pack a theory"]);
}

#[test]
fn names_cannot_mislead_or_leave_the_folder() {
    let (longest, too_long) = ("n".repeat(255), "n".repeat(256));
    let verdicts = |name: &str| {
        let (mut theory, mut declaration) = (small(), small());
        (theory.packs[1].name, declaration.last().name) = (name.into(), name.into());
        [theory, declaration].map(|draft| causes(&draft.files()).concat())
    };
    let [theory, declaration] = [
        "a theory's name is not allowed",
        "a declaration's name is not allowed",
    ];
    for name in ["A", "x0", "foo_bar'", &longest] {
        assert_eq!(verdicts(name), ["", ""]);
    }
    for name in ["list.induct", "1", "_x", ".."] {
        assert_eq!(verdicts(name), [theory, ""]);
    }
    for name in [
        "",
        "\u{410}",
        "a\nb",
        "a b",
        "a\u{1b}[2K",
        "f(x)",
        "a\0",
        "../T",
        "/T",
        &too_long,
    ] {
        assert_eq!(verdicts(name), [theory, declaration]);
    }
    let mut draft = small();
    draft.packs[1].imports[0].0 = "\u{1b}[2K\n".into();
    rejects(&draft, r#"the import "\u{1b}[2K\n" does not come earlier"#);
}

#[test]
fn a_pack_is_listed_once() {
    let pack = small().packs[0].bytes();
    let files = Files::new(vec![("S".into(), pack.clone()), ("T".into(), pack)]);
    assert_eq!(
        causes(&files),
        ["the manifest lists a theory or a pack twice"]
    );
}

#[test]
fn a_later_format_is_named_as_such() {
    let mut files = small().files();
    files.manifest[6] = 2;
    assert_eq!(
        causes(&files),
        ["the store has a later format: update zfcheck"]
    );
    files.manifest[6] = 0;
    assert_eq!(
        causes(&files),
        ["the manifest is not that of a zfcert store"]
    );
}
