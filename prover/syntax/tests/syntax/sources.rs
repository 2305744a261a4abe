//! Files as people save them.

use zfprove_syntax::{decode, near_names, symbols};

const CLEAN: &str = "theory T begin\n(* Schröder 𝒜 *)\nlemma \"x ∈ A\" sorry\nend";

#[test]
fn encodings_and_line_ends_give_the_same_text() {
    for text in [
        CLEAN.to_owned(),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
    ] {
        for text in [format!("\u{feff}{text}"), text] {
            let utf16 = |bytes: fn(u16) -> [u8; 2]| {
                text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
            };
            for bytes in [
                text.as_bytes().to_vec(),
                utf16(u16::to_le_bytes),
                utf16(u16::to_be_bytes),
            ] {
                assert_eq!(decode(&bytes).unwrap(), CLEAN);
            }
        }
    }
}

#[test]
fn a_file_that_is_not_unicode_is_told_why() {
    let error = decode(b"theory T\r\n(* Schr\xf6der *)").unwrap_err();
    assert!(error.diagnostic.message.contains("`ö` in Latin-1"));
    assert_eq!(
        &error.text[..error.diagnostic.span.start as usize],
        "theory T\n(* Schr"
    );
    let message = |bytes: &[u8]| decode(bytes).unwrap_err().diagnostic.message;
    assert!(message(b"\xff\xfet\0h").contains("half a character"));
    assert!(message(b"\xff\xfe\0\0t\0\0\0").contains("UTF-32"));
    assert!(message(b"theory T imports\0 ZF").contains("zero byte"));
}

#[test]
fn each_symbol_has_both_spellings() {
    for (name, character) in symbols::all() {
        assert_eq!(
            symbols::to_unicode(&format!("\\<{name}>")),
            character.to_string()
        );
        assert_eq!(
            symbols::to_unicode(&symbols::to_symbol_names(&character.to_string())),
            character.to_string()
        );
    }
    assert_eq!(
        symbols::to_unicode(r"\<alpha>\<^sub>1"),
        symbols::to_unicode("α₁")
    );
    assert!(
        ["α⇩1'", "𝒜", "ℬ", "ℕ", "𝔄", "x_y"]
            .into_iter()
            .all(symbols::is_identifier)
    );
    assert!(
        !["λ", "ℵ", "℘", "x⇩", "1x", "𝟬"]
            .into_iter()
            .any(symbols::is_identifier)
    );
}

#[test]
fn near_names_are_slips_and_other_qualifiers() {
    let names = ["conjI", "conjE", "disjI1", "list.induct", "subsetI"];
    assert_eq!(near_names("conji", names), ["conjI", "conjE"]);
    assert_eq!(near_names("lists.induct", names), ["list.induct"]);
    assert_eq!(near_names("subestI", names), ["subsetI"]);
    assert!(near_names("foundation", names).is_empty());
}
