//! Large theories to measure on.

use crate::bench::{Bench, Outcome};
use std::fs;

/// The theories that cannot go by another name: they hold the axioms, or what the prover's notation
/// and packages refer to.
const UNIQUE: [&str; 5] = ["FOL", "ZF_Base", "OrdQuant", "Inductive", "List"];

/// Writes the library into `folder`, with `copies` more of each theory under fresh names. A copy
/// makes its own constants and theorems, on top of the imports of the original.
pub fn copy_library(bench: &Bench, folder: &str, copies: usize) -> Outcome {
    bench.shell(&format!("rm -rf {folder} && cp -r theories {folder}"))?;
    for entry in fs::read_dir(bench.path("theories"))? {
        let path = entry?.path();
        let name = path
            .file_name()
            .and_then(|name| name.to_str()?.strip_suffix(".thy"));
        let Some(name) = name.filter(|name| !UNIQUE.contains(name)) else {
            continue;
        };
        let text = fs::read_to_string(&path)?;
        for copy in 1..=copies {
            let renamed = text.replacen(
                &format!("\ntheory {name}\n"),
                &format!("\ntheory {name}_{copy}\n"),
                1,
            );
            fs::write(bench.path(format!("{folder}/{name}_{copy}.thy")), renamed)?;
        }
    }
    Ok(())
}

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

/// A list of distinct elements, rewritten by `simp`.
pub fn long_list(length: usize) -> String {
    let list = |function: &str| {
        joined(length, ",", |index| {
            format!("{function}(⟨a{}, a{}⟩)", index / 100, index % 100)
        })
    };
    format!("lemma \"map(f, [{}]) = [{}]\" by simp", list(""), list("f"))
}

/// One structured proof, in which each of many claims follows from the last by rewriting.
pub fn long_proof(claims: usize) -> String {
    let element = |index: usize| {
        format!(
            "⟨a{}, a{}, a{}⟩",
            index / 10_000,
            index / 100 % 100,
            index % 100
        )
    };
    let claim = |index| {
        let (old, new) = (element(index), element(index + 1));
        format!("hence \"P({new})\" by (rule step [of \"{old}\"]) simp")
    };
    format!(
        "lemma fixes {} assumes step: \"⋀x y. ⟦P(x); rev([x,y,x,y]) = [y,x,y,x]⟧ ⟹ P(y)\" and \"P({})\"\n\
         and \"all = ⟨{}⟩\" shows \"P({})\"\n\
         proof - note assms(2)\n{}\nthus ?thesis . qed",
        joined(100, " ", |index| format!("a{index}")),
        element(0),
        // The encoder would merge variables that the statement lacks, and then the claims too.
        joined(100, ",", |index| format!("a{index}")),
        element(claims),
        joined(claims, "\n", claim),
    )
}

/// Many definitions, each with a lemma that the simplifier then knows.
pub fn many_lemmas(count: usize) -> String {
    joined(count / 2, "\n", |index| {
        let earlier = index
            .checked_sub(1)
            .map_or("A".to_owned(), |last| format!("c{last}(A)"));
        format!(
            "definition \"c{index}(A) ≡ {earlier} ∪ A\"\nlemma l{index} [simp]: \"c{index}(A) = A\" by (simp add: c{index}_def)\n\
             lemma m{index}: \"c{index}(A) ∩ B ⊆ A ∪ C\" by auto"
        )
    })
}

pub fn wide_datatype(constructors: usize) -> String {
    let arguments = [
        "",
        "(\"a ∈ A\")",
        "(\"a ∈ A\", \"t ∈ T(A)\")",
        "(\"s ∈ T(A)\", \"n ∈ nat\", \"t ∈ T(A)\")",
    ];
    let constructors = joined(constructors, " | ", |index| {
        format!("C{index} {}", arguments[index % 4])
    });
    format!("consts T :: \"i ⇒ i\"\ndatatype \"T(A)\" = {constructors}")
}

pub fn wide_inductive(rules: usize) -> String {
    let steps = joined(rules, "\n", |index| {
        format!("definition \"g{index}(n) ≡ n #+ n\"")
    });
    let rule = |index| {
        format!(
            "r{index}: \"⟦⟨m,n⟩ ∈ S; ⟨n,k⟩ ∈ S; g{index}(k) ∈ nat⟧ ⟹ ⟨succ(m), g{index}(k)⟩ ∈ S\""
        )
    };
    let rules = joined(rules, "\n", rule);
    format!(
        "{steps}\nconsts S :: i\ninductive domains S ⊆ \"nat × nat\" intros {rules} type_intros nat_succI"
    )
}
