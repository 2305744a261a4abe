//! Theory files as editors and word processors save them.

use crate::support::Desk;

const CLEAN: &str = "theory T\nimports ZF\nbegin\n\n(* a note *)\nlemma a: \"⟦x ∈ A; A ⊆ B⟧ ⟹ x ∈ B ∪ C\"\n  by blast\n\nend\n";

fn root(path: &str, bytes: &[u8]) -> String {
    let desk = Desk::new();
    desk.write(path, bytes);
    desk.run(&["build", path]).exits(0);
    desk.root()
}

#[test]
fn harmless_differences_give_the_same_certificate() {
    let marked = format!("\u{feff}{CLEAN}");
    let texts = [
        marked.clone(),
        CLEAN.replace('\n', "\r\n"),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(' ', "\t"),
        CLEAN.replace(' ', "\u{a0}"),
        CLEAN.trim_end().to_owned(),
        CLEAN.replace("a note", "Gödel, Erdős et Fraïssé"),
        CLEAN.replace(
            "⟦x ∈ A; A ⊆ B⟧ ⟹ x ∈ B ∪ C",
            "[| x : A; A <= B |] ==> x : B Un C",
        ),
        CLEAN
            .replace('∈', "\\<in>")
            .replace('⟹', "\\<Longrightarrow>"),
    ];
    let wide =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let wide = [
        wide(&marked, u16::to_le_bytes),
        wide(&marked, u16::to_be_bytes),
        wide(CLEAN, u16::to_le_bytes),
    ];
    let clean = root("T.thy", CLEAN.as_bytes());
    for bytes in texts.map(String::into_bytes).iter().chain(&wide) {
        assert_eq!(
            root("T.thy", bytes),
            clean,
            "{}",
            String::from_utf8_lossy(bytes)
        );
    }
    assert_eq!(root("mes théories/à moi/T.thy", CLEAN.as_bytes()), clean);
}

#[test]
fn harmful_differences_are_named() {
    let desk = Desk::new();
    let refused = |name: &str, bytes: &[u8], cause: &str| {
        desk.write(name, bytes);
        desk.run(&["build", name]).exits(1).says(name).says(cause);
    };
    refused(
        "T.thy",
        b"theory T imports ZF begin (* G\xf6del *) end",
        "Latin-1",
    );
    refused(
        "T.thy",
        "theory T imports ZF begin lemma “A = A” by blast end".as_bytes(),
        "curly",
    );
    refused("Other.thy", CLEAN.as_bytes(), "T.thy");
}
