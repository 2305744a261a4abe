//! The examples of the manual build.

use crate::support::{Desk, blocks, statement, verified};

fn build_examples(page: &str, theory: &str, theorem: &str) {
    let (desk, file) = (Desk::new(), format!("{theory}.thy"));
    desk.write(&file, blocks(page, "isabelle").concat());
    desk.run(&["build", &file]).exits(0);
    let shown = verified(&desk.path("certificates"), |store| {
        statement(store, &format!("{theory}.{theorem}"))
    });
    assert!(shown.contains("FOL.Trueprop"));
}

#[test]
fn readme() {
    build_examples("README.md", "Mine", "cantor");
}

#[test]
fn answers_of_try() {
    let transcript = &blocks("docs/exploring.md", "console")[0];
    for exchange in transcript.split("$ zfprove try '").skip(1) {
        let (statement, answer) = exchange.split_once("'\n").unwrap();
        assert_eq!(Desk::new().run(&["try", statement]).stdout, answer);
    }
}

#[test]
fn language() {
    build_examples("docs/language.md", "Tour", "chain_grows");
}

#[test]
fn recursion() {
    build_examples("docs/recursion.md", "Trees", "labels_mirror");
}
