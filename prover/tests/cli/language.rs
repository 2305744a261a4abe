//! Each construct of the language, used and misused.
//!
//! In the files of `tests/language/`, a line with `(* error: text *)` must get an error that has
//! that text, and no other line any. Without the paragraphs of those lines, a file must verify.

use crate::support::{Desk, read};
use zfprove_syntax::{attribute_names, command_names, method_names};

const MARK: &str = "(* error: ";

fn source(name: &str) -> String {
    read(&format!("prover/tests/language/{name}.thy"))
}

fn check(name: &str, flags: &[&str]) {
    let (desk, text, file) = (Desk::new(), source(name), format!("{name}.thy"));
    desk.write(&file, &text);
    let report = desk
        .run(&[&["build", &file, "--json"], flags].concat())
        .exits(1)
        .json();
    let mut errors = report["errors"].as_array().unwrap().clone();
    let mut faults = Vec::new();
    for (line, number) in text.lines().zip(1..) {
        let Some((_, rest)) = line.split_once(MARK) else {
            continue;
        };
        let wanted = rest.rsplit_once(" *)").unwrap().0;
        let fits = |error: &serde_json::Value| {
            let said =
                [&error["message"], &error["notes"], &error["help"]].map(|part| part.to_string());
            error["line"] == number && said.concat().contains(&wanted.replace('"', "\\\""))
        };
        match errors.iter().position(fits) {
            Some(position) => _ = errors.remove(position),
            None => faults.push(format!("line {number} lacks the error {wanted:?}")),
        }
    }
    faults.extend(
        errors
            .iter()
            .map(|error| error["rendered"].as_str().unwrap().to_owned()),
    );
    assert!(faults.is_empty(), "{}", faults.join("\n"));

    let working: Vec<&str> = text
        .split("\n\n")
        .filter(|paragraph| !paragraph.contains(MARK))
        .collect();
    desk.write(&file, working.join("\n\n"));
    desk.run(&[&["build", &file], flags].concat()).exits(0);
}

#[test]
fn declarations() {
    check(
        "Declarations",
        &["--allow-axiom", "Declarations.origin_nat"],
    );
}

#[test]
fn proofs() {
    check("Proofs", &[]);
}

#[test]
fn methods() {
    check("Methods", &[]);
}

#[test]
fn modifiers() {
    check("Modifiers", &[]);
}

#[test]
fn attributes() {
    check("Attributes", &[]);
}

#[test]
fn packages() {
    check("Packages", &[]);
}

/// The words in the headings of those subsections that hold both a use and a misuse.
fn covered(names: &[&str]) -> Vec<String> {
    let text: String = names.iter().map(|name| source(name)).collect();
    let sections = text
        .split("\nsubsection ‹")
        .skip(1)
        .map(|section| section.split_once('›').unwrap());
    let complete = sections.filter(|(_, body)| {
        let mut paragraphs = body
            .split("\n\n")
            .filter(|paragraph| !paragraph.trim().is_empty());
        body.contains(MARK) && paragraphs.any(|paragraph| !paragraph.contains(MARK))
    });
    complete
        .flat_map(|(heading, _)| heading.split(' ').map(str::to_owned))
        .collect()
}

#[test]
fn everything_is_both_used_and_misused() {
    let lacking = |files: &[&str], names: Vec<&'static str>| {
        let covered = covered(files);
        Vec::from_iter(
            names
                .into_iter()
                .filter(|name| !covered.iter().any(|word| word == name)),
        )
    };
    // Every file has a header and an end, and `builds` and `hostile` misuse those and `sorry`.
    let elsewhere = ["theory", "end", "sorry"];
    let commands = command_names().filter(|name| !elsewhere.contains(name));
    let is_supported = |name: &&str| !["ind_cases", "case_conclusion", "params"].contains(name);
    let modifiers = "add: del: only: cong: split: simp: intro: intro!: elim: elim!: dest: dest!: (no_asm) (no_asm_simp) (no_asm_use)";
    let lacking = [
        lacking(&["Declarations", "Proofs"], commands.collect()),
        lacking(&["Methods"], method_names().filter(is_supported).collect()),
        lacking(&["Modifiers"], modifiers.split(' ').collect()),
        lacking(
            &["Attributes"],
            attribute_names().filter(is_supported).collect(),
        ),
    ];
    assert!(lacking.iter().all(Vec::is_empty), "{lacking:?}");
}
