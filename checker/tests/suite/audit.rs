//! Statements, axioms and pins.

use crate::*;
use zfcheck::{Kind, Store};

const TOWER: &str = "constant T.a : i
constant T.b : i
definition T.one : i := T.a
definition T.two : i := T.one
definition T.three : i => i := %x0:i. T.two
theorem T.t : !!x0:i. T.three(x0) == T.three(x0) by intros refl
theorem T.u : T.b == T.b by refl";

fn with_store<T>(text: &str, action: impl Fn(&Store) -> T) -> T {
    let allowed_axioms = vec!["T.choice".into()];
    let files = assemble(text).files();
    action(
        &files
            .verify(&Options {
                allowed_axioms,
                ..Options::default()
            })
            .unwrap(),
    )
}

fn show(store: &Store, numbers: impl IntoIterator<Item = usize>) -> String {
    let lines = store.show(numbers.into_iter().collect()).unwrap();
    lines.into_values().map(|line| line + "\n").collect()
}

fn pin() -> String {
    with_store(TOWER, |store| show(store, [5]))
}

/// The message for a store that is held to a pin, without the name of the pack.
fn expect(text: &str, pin: &str) -> String {
    let fault = with_store(text, |store| store.expect(pin).err());
    fault.map_or("holds".into(), |fault| {
        Rejection {
            pack: None,
            ..fault
        }
        .to_string()
    })
}

#[test]
fn the_built_in_page_is_in_the_printed_form() {
    let page = 0..zfcheck::BUILT_IN.lines().count();
    let shown = with_store(&on_logic(TRIVIAL), |store| show(store, page.clone()));
    assert_eq!(shown, zfcheck::BUILT_IN);
}

#[test]
fn a_statement_is_shown_with_all_beneath_it_and_no_more() {
    let lines: Vec<_> = TOWER
        .lines()
        .map(|line| line.split(" by ").next().unwrap())
        .collect();
    assert_eq!(
        Vec::from_iter(pin().lines()),
        [0, 2, 3, 4, 5].map(|number| lines[number])
    );
}

#[test]
fn each_form_prints_as_specified() {
    for line in [
        "constant T.x0 : ((i => o) => i) => prop => prop",
        "definition T.c : prop => prop => prop := (==>)",
        "definition T.c : prop => prop := (==>)(K.A == K.B)",
        "definition T.c : (i => i) => prop := (==:(i => i))(%x0:i. K.a)",
        "definition T.c : (o => prop) => prop := (!!:o)",
        "definition T.c : prop := (!!:i)(K.P)",
        "definition T.c : prop := (K.A ==> K.B) ==> (K.A == K.B) == (!!x0:i. K.A)",
        "definition T.c : prop := (K.a == K.b) ==> K.A ==> !!x0:(i => i). (%x1:i. x0(x0(x1))) == x0",
    ] {
        let number = on_logic("").lines().count();
        let shown = with_store(&on_logic(&format!("{line}\n{TRIVIAL}")), |store| {
            show(store, [number])
        });
        assert_eq!(shown.lines().last(), Some(line));
    }
}

#[test]
fn a_pin_survives_other_proofs_and_other_ways_to_save_it() {
    assert_eq!(expect(TOWER, &pin()), "holds");
    assert_eq!(
        expect(&TOWER.replace("intros refl", "intros sym refl"), &pin()),
        "holds"
    );
    assert_eq!(
        expect(
            TOWER,
            &format!("\u{feff}{}\r\n", pin().replace('\n', "\r\n"))
        ),
        "holds"
    );
    assert_eq!(expect(TOWER, pin().trim_end()), "holds");
    for end in ["\r", " \n", "\n\t"] {
        assert_eq!(expect(TOWER, &pin().replace('\n', end)), "holds");
    }
    let all = with_store(&on_logic(TRIVIAL), |store| {
        show(store, 0..store.declarations.len())
    });
    assert_eq!(expect(&on_logic(TRIVIAL), &all), "holds");
}

#[test]
fn a_long_line_that_differs_is_quoted_briefly() {
    let text = format!(
        "definition T.c : code {} K.a\n{TRIVIAL}",
        "K.f ".repeat(1_000)
    );
    let message = expect(&on_logic(&text), "definition T.c : i := K.a");
    assert!(message.starts_with("T.c: line 1 of the pin differs"));
    assert!((400..600).contains(&message.len()), "{message}");
}

#[test]
fn a_pin_names_the_first_difference() {
    let deep = TOWER.replace("i := T.a", "i := T.b");
    let difference = "T.one: line 2 of the pin differs
  pinned: definition T.one : i := T.a
  found:  definition T.one : i := T.b";
    assert_eq!(expect(&deep, &pin()), difference);
    assert_eq!(expect(&deep, &pin().replace('\n', "\r\n")), difference);
    let weakened = TOWER.replace("!!x0:i. ", "!!x0:i. T.a == T.b ==> ");
    assert!(expect(&weakened, &pin()).starts_with("T.t: line 5 of the pin differs"));
    let longer = pin().replace("i := T.a", "i := T.");
    assert!(expect(TOWER, &longer).starts_with("T.one: line 2 of the pin differs"));
    let renamed = TOWER.replace("T.t :", "T.other :");
    assert_eq!(
        expect(&renamed, &pin()),
        "line 5 of the pin: the store lacks \"T.t\""
    );
    assert_eq!(
        expect(TOWER, "nonsense"),
        "line 1 of the pin: the store lacks \"nonsense\""
    );
}

#[test]
fn an_axiom_does_not_pass_for_a_pinned_theorem() {
    let assumed = format!("{TOWER}\naxiom T.choice : T.a == T.b");
    let pin = "constant T.a : i\nconstant T.b : i\ntheorem T.choice : T.a == T.b";
    assert!(expect(&assumed, pin).starts_with("T.choice: line 3 of the pin differs"));
}

#[test]
fn a_pin_is_whole() {
    for (place, name) in ["T.a", "T.one", "T.two", "T.three"].iter().enumerate() {
        let mut lines: Vec<_> = pin().lines().map(String::from).collect();
        lines.remove(place);
        let message = format!("{name}: the pin depends on this, but leaves it out");
        assert_eq!(expect(TOWER, &lines.join("\n")), message);
    }
    for empty in ["", "\n\r\n", "\u{feff}", "constant T.a : i"] {
        assert_eq!(expect(TOWER, empty), "the pin holds no theorem");
    }
}

#[test]
fn axioms_are_followed_through_lemmas() {
    let text = on_logic(
        "axiom T.choice : K.a == K.b
        theorem T.lemma : K.a == K.a by @FOL.eq_reflection @FOL.refl
        theorem T.both : K.a == K.b by chain 1 @T.lemma @T.lemma @T.choice
        theorem T.none : K.a == K.a by refl",
    );
    with_store(&text, |store| {
        let (axioms, theorems) = (store.axioms(), Vec::from_iter(store.numbers(Kind::Theorem)));
        let names = |number: usize| Vec::from_iter(axioms[number].iter().map(|&n| store.name(n)));
        assert_eq!(
            names(theorems[1]),
            ["FOL.refl", "FOL.eq_reflection", "T.choice"]
        );
        assert_eq!(names(theorems[2]), [""; 0]);
        assert_eq!(
            store.declarations[theorems[1]].cited,
            [theorems[0] - 1, theorems[0]]
        );
        assert_eq!(Vec::from_iter(store.foreign_axioms()), [theorems[0] - 1]);
    });
}
