//! Users' theories and the paper's claims.

use crate::support::{Declarer, reads_back};
use std::path::Path;
use zfprove_core::Type;
use zfprove_syntax::ast::*;
use zfprove_syntax::*;

fn sources() -> Vec<String> {
    let names = [
        "accept/Automation",
        "accept/Commands",
        "accept/Compiler",
        "accept/Rose",
        "accept/Scripts",
        "accept/Structured",
        "accept/Transcripts",
        "paper/Claims",
    ];
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests");
    names
        .map(|name| {
            decode(&std::fs::read(folder.join(name).with_extension("thy")).unwrap()).unwrap()
        })
        .into()
}

/// The propositions of a command at the level of the theory.
fn statements(command: &Command) -> Vec<&Text> {
    let CommandKind::Theory(command) = &command.kind else {
        return Vec::new();
    };
    let mut groups = Vec::new();
    match &**command {
        TheoryCommand::Definition(definition) => return vec![&definition.equation.text],
        TheoryCommand::Primrec(rules)
        | TheoryCommand::Inductive(Inductive { intros: rules, .. }) => {
            return rules.iter().map(|rule| &rule.text).collect();
        }
        TheoryCommand::InductiveCases(stated)
        | TheoryCommand::Axiomatization { axioms: stated, .. } => groups.extend(stated),
        TheoryCommand::Theorem(theorem) => {
            for element in &theorem.elements {
                if let Element::Assumes(stated) | Element::Defines(stated) = element {
                    groups.extend(stated);
                }
            }
            if let Conclusion::Shows(stated) = &theorem.conclusion {
                groups.extend(stated);
            }
        }
        _ => {}
    }
    groups
        .iter()
        .flat_map(|group| &group.propositions)
        .map(|proposition| &proposition.text)
        .collect()
}

/// Reads each statement of a theory, and gives them as they are printed.
fn printed_statements(source: &str) -> Vec<String> {
    let theory = parse_theory(source).unwrap();
    assert_eq!(parse_header(source).unwrap(), theory.header);
    assert_eq!(theory.commands.last().unwrap().kind, CommandKind::End);
    let (mut declarer, mut printed) = (Declarer::on_library(), Vec::new());
    for command in &theory.commands {
        declarer.run(&command.kind);
        let texts: Vec<_> = statements(command)
            .into_iter()
            .map(|text| (text, Some(Type::PROP)))
            .collect();
        let reading = declarer
            .signature
            .read(&(), &texts)
            .unwrap_or_else(|error| panic!("{}\n{error}", &source[command.span.range()]));
        for term in &reading.terms {
            printed.push(if term.has_vars() {
                declarer.signature.show(term)
            } else {
                reads_back(&declarer.signature, term, &reading.frees)
            });
        }
    }
    printed
}

#[test]
fn every_statement_is_read_and_is_the_same_in_each_spelling() {
    for source in sources() {
        let printed = printed_statements(&source);
        assert!(printed.len() > 5);
        assert_eq!(
            printed,
            printed_statements(&symbols::to_symbol_names(&source))
        );
        assert_eq!(printed, printed_statements(&symbols::to_unicode(&source)));
        assert_eq!(
            printed,
            printed_statements(&source.replace(' ', "\u{a0}").replace('\n', "\r\n"))
        );
    }
}

#[test]
fn damaged_files_give_errors_with_places_in_the_file() {
    let mut random = fastrand::Rng::with_seed(6);
    let splinters = [
        "(", ")", "[", "]", "\"", "‹", "›", "(*", "\\", "\\<", "_", "?", ":", ".", ",", "{", "⟨",
        "λ", " and ", " by ", "0", "\n", "“", "`",
    ];
    let mut errors = 0;
    for source in sources() {
        let characters: Vec<char> = source.chars().take(4000).collect();
        for _ in 0..60 {
            let mut damaged = characters.clone();
            for _ in 0..8 {
                let start = random.usize(..damaged.len() - 4);
                damaged.splice(
                    start..start + random.usize(..4),
                    splinters[random.usize(..splinters.len())].chars(),
                );
            }
            let damaged: String = damaged.into_iter().collect();
            let mut found = Vec::from_iter(parse_theory(&damaged).err());
            for command in parse_commands(&damaged) {
                assert!(damaged.get(command.span.range()).is_some());
                found.extend(statements(&command).iter().filter_map(|text| {
                    crate::support::LIBRARY
                        .read_one(&(), text, Some(Type::PROP))
                        .err()
                }));
                if let CommandKind::Error(error) = command.kind {
                    found.push(error);
                }
            }
            assert!(
                found
                    .iter()
                    .all(|error| damaged.get(error.span.range()).is_some())
            );
            errors += found.len();
        }
    }
    assert!(errors > 1000);
}
