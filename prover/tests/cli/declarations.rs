//! Random datatypes and inductive sets. A build succeeds only if the checker accepts all their rules.

use crate::support::{Desk, statement, verified};
use fastrand::Rng;

const SEEDS: u64 = 60;

/// One to three sets that are defined together, with their `consts` and their common name.
struct Family {
    sets: Vec<String>,
    consts: String,
    name: String,
    parameters: &'static [&'static str],
}

impl Family {
    fn new(rng: &mut Rng, stem: &str) -> Family {
        let parameters = &["A", "B"][..rng.usize(..=2)];
        let names: Vec<String> = (0..[1, 1, 2, 3][rng.usize(..4)])
            .map(|index| format!("{stem}{index}"))
            .collect();
        let ty = "i ⇒ ".repeat(parameters.len()) + "i";
        Family {
            sets: names.iter().map(|name| applied(name, parameters)).collect(),
            consts: names
                .iter()
                .map(|name| format!("consts {name} :: \"{ty}\"\n"))
                .collect(),
            name: names.join("_"),
            parameters,
        }
    }

    fn any_set(&self, rng: &mut Rng) -> &str {
        rng.choice(&self.sets).unwrap()
    }
}

fn applied(head: &str, arguments: &[impl AsRef<str>]) -> String {
    let arguments: Vec<&str> = arguments.iter().map(AsRef::as_ref).collect();
    if arguments.is_empty() {
        head.to_owned()
    } else {
        format!("{head}({})", arguments.join(", "))
    }
}

/// A datatype, a function on it, and lemmas that use its rules. Also gives the name of one rule.
fn datatype(rng: &mut Rng, seed: u64) -> (String, String) {
    let family = Family::new(rng, &format!("d{seed}x"));
    let (mut sets, mut equations, mut terms) = (Vec::new(), String::new(), Vec::new());
    for set in &family.sets {
        let constructor = |_| {
            let (name, mut variables) = (format!("C{seed}x{}", terms.len()), ["u", "v", "w", "x"]);
            rng.shuffle(&mut variables);
            let variables = &variables[..rng.usize(..=4)];
            let mut size = "1".to_owned();
            let argument = |variable: &&str| {
                let set = match rng.usize(..7) {
                    0 => rng
                        .choice(["nat", "bool", "list(nat)", "nat → bool", "nat × nat"])
                        .unwrap()
                        .to_owned(),
                    1 | 2 => rng.choice(family.parameters).unwrap_or(&"nat").to_string(),
                    3 => format!("list({})", family.any_set(rng)),
                    // A lone constructor of one recursive argument would have no recursor.
                    _ if variables.len() == 1 => "nat".to_owned(),
                    _ => {
                        size += &format!(" #+ size{seed}({variable})");
                        family.any_set(rng).to_owned()
                    }
                };
                format!("\"{variable} ∈ {set}\"")
            };
            let arguments: Vec<String> = variables.iter().map(argument).collect();
            equations += &format!(
                "  \"size{seed}({}) = {size}\"\n",
                terms.push_mut(applied(&name, variables))
            );
            applied(&name, &arguments)
        };
        let count = 1 + seed as usize % 5;
        sets.push(format!(
            "\"{set}\" = {}",
            (0..count).map(constructor).collect::<Vec<_>>().join(" | ")
        ));
    }
    let (name, whole) = (&family.name, applied(&family.name, family.parameters));
    let mut text = format!(
        "{}datatype {}\n  monos list_mono type_elims list_univ [THEN subsetD, elim_format]\n\
         consts size{seed} :: \"i ⇒ i\"\nprimrec\n{equations}\
         lemma \"t ∈ {whole} ⟹ size{seed}(t) ∈ nat\" by (erule {name}.induct) simp_all\n",
        family.consts,
        sets.join("\n  and "),
    );
    for pair in terms.windows(2) {
        text += &format!("lemma \"{} ≠ {}\" by simp\n", pair[0], pair[1]);
    }
    (text, format!("{name}.cases"))
}

/// Inductive or coinductive sets of numbers or pairs. Also gives the name of one rule.
fn inductive(rng: &mut Rng, seed: u64) -> (String, String) {
    let family = Family::new(rng, &format!("s{seed}x"));
    let (is_pairs, is_coinductive) = (rng.bool(), rng.usize(..4) == 0);
    let base = if is_pairs { "nat × nat" } else { "nat" };
    let tags: &[&str] = [
        &["_"][..],
        &["Inl(_)", "Inr(_)"],
        &["Inl(_)", "Inr(Inl(_))", "Inr(Inr(_))"],
    ][family.sets.len() - 1];
    let member = |rng: &mut Rng| {
        let mut number = || rng.choice(["0", "m", "n", "succ(m)", "m #+ n"]).unwrap();
        let element = if is_pairs {
            format!("⟨{}, {}⟩", number(), number())
        } else {
            number().to_owned()
        };
        let index = rng.usize(..tags.len());
        (tags[index].replace('_', &element), &family.sets[index])
    };
    let rule = |number: usize| {
        let mut premises = vec!["m ∈ nat".to_owned(), "n ∈ nat".to_owned()];
        for _ in 0..rng.usize(..4) {
            let (element, set) = member(rng);
            premises.push(match rng.usize(..7) {
                0 => format!("{{{element}}} ∈ Pow({set})"),
                1 => format!("l ∈ list({set})"),
                2 => format!("∀k∈n. k = m ∨ {element} ∈ {set}"),
                3 => format!("m ∈ {}", rng.choice(family.parameters).unwrap_or(&"n")),
                _ => format!("{element} ∈ {set}"),
            });
        }
        rng.shuffle(&mut premises);
        let (element, set) = member(rng);
        format!(
            "    r{number}: \"⟦{}⟧ ⟹ {element} ∈ {set}\"\n",
            premises.join("; ")
        )
    };
    let rules: String = (0..1 + seed as usize % 12).map(rule).collect();
    let (element, set) = member(rng);
    let text = format!(
        "{}{}inductive domains \"{}\" ⊆ \"{}\"\n  intros\n{rules}  monos Pow_mono list_mono\n\
         inductive_cases inverted{seed}: \"{element} ∈ {set}\"\n",
        family.consts,
        if is_coinductive { "co" } else { "" },
        family.sets.join("\" + \""),
        vec![base; tags.len()].join(" + "),
    );
    (
        text,
        format!(
            "{}.{}induct",
            family.name,
            if is_coinductive { "co" } else { "" }
        ),
    )
}

fn check(generate: fn(&mut Rng, u64) -> (String, String)) {
    let (texts, rules): (Vec<_>, Vec<_>) = (0..SEEDS)
        .map(|seed| generate(&mut Rng::with_seed(seed), seed))
        .unzip();
    let desk = Desk::new();
    desk.build(&texts.join("\n")).exits(0);
    verified(&desk.path("certificates"), |store| {
        assert!(
            rules
                .iter()
                .all(|rule| statement(store, &format!("T.{rule}")).contains("==>"))
        );
    });
}

#[test]
fn random_datatypes_pass_the_checker() {
    check(datatype);
}

#[test]
fn random_inductive_sets_pass_the_checker() {
    check(inductive);
}
