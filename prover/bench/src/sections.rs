//! What is measured.

use crate::bench::{Bench, Outcome, figure};
use crate::plot::{Point, scaling_plot};
use crate::theories;
use std::fs;
use std::hint::black_box;
use std::time::Instant;

type Section = fn(&Bench) -> Outcome;

pub const ALL: [(&str, Section); 6] = [
    ("checker", checker),
    ("peers", peers),
    ("prover", prover),
    ("packages", packages),
    ("hard", hard_cases),
    ("scaling", scaling),
];

const VERIFY: &str = "zfcheck verify certificates --jobs 2";
const FRESH: &str = "rm -rf out";

fn row(what: &str, seconds: f64, remark: &str) {
    println!("{what:46} {:10.2} ms  {remark}", seconds * 1e3);
}

fn checker(bench: &Bench) -> Outcome {
    let verdict = bench.json(VERIFY)?;
    let [theorems, steps, bytes] =
        ["theorems", "steps", "bytes"].map(|name| figure(&verdict, name));
    println!(
        "{theorems} theorems, {steps} steps, {bytes} bytes: {:.0} bytes a theorem",
        bytes / theorems
    );
    for jobs in [2, 1] {
        let command = format!("zfcheck verify certificates --jobs {jobs}");
        let (seconds, peak) = (
            bench.seconds(&command, "", 200)?,
            bench.mebibytes(&command)?,
        );
        row(
            &command,
            seconds,
            &format!(
                "{:.1} µs a theorem, {peak:.1} MiB",
                seconds * 1e6 / theorems
            ),
        );
    }
    let files = fs::read_dir(bench.path("certificates"))?.map(|entry| fs::read(entry?.path()));
    let (files, start) = (files.collect::<Result<Vec<_>, _>>()?, Instant::now());
    for file in files.iter().cycle().take(1_000 * files.len()) {
        black_box(blake3::hash(black_box(file)));
    }
    row(
        "BLAKE3 alone, in memory, one thread",
        start.elapsed().as_secs_f64() / 1e3,
        "",
    );
    Ok(())
}

fn peers(bench: &Bench) -> Outcome {
    let own = bench.seconds(VERIFY, "", 200)?;
    row(VERIFY, own, "");
    bench.shell("zfprove export certificates --to dedukti -o store.dk && zfprove export certificates --to coq -o Store.v")?;
    let dedukti = ["", "-j", "-c", "-j -c", "-j1", "-j2 -c100"]
        .map(|flags| (format!("kocheck --eta store.dk {flags}"), 10));
    let coq = ["", "-vok"].map(|flags| (format!("coqc -q -noglob {flags} Store.v"), 3));
    for (command, runs) in dedukti.into_iter().chain(coq) {
        let program = command.split(' ').next().unwrap_or_default();
        if bench.has(program) {
            let seconds = bench.seconds(&command, "", runs)?;
            row(
                &command,
                seconds,
                &format!("{:.0} times as long", seconds / own),
            );
        } else {
            println!("{program} is not installed; `make second-opinion` says how to get it");
        }
    }
    Ok(())
}

/// Builds from nothing but the library that the prover carries. Gives the figures of the store too.
fn build(bench: &Bench, path: &str, runs: u32) -> Outcome<Point> {
    let command = format!("zfprove build {path} --jobs 2 --no-cache --store out");
    let seconds = bench.seconds(&command, FRESH, runs)?;
    let mebibytes = bench.mebibytes(&command)?;
    let theorems = figure(&bench.json("zfcheck verify out")?, "theorems");
    Ok(Point {
        theorems,
        seconds,
        mebibytes,
    })
}

fn write_theory(bench: &Bench, body: &str) -> Outcome {
    Ok(fs::write(
        bench.path("Mine.thy"),
        format!("theory Mine imports ZF begin\n{body}\nend\n"),
    )?)
}

fn prover(bench: &Bench) -> Outcome {
    let Point {
        theorems,
        seconds,
        mebibytes,
    } = build(bench, "theories", 10)?;
    row(
        "the library, from nothing",
        seconds,
        &format!(
            "{:.0} theorems a second, {mebibytes:.0} MiB",
            theorems / seconds
        ),
    );
    write_theory(bench, "")?;
    row(
        "an empty theory on ZF",
        build(bench, "Mine.thy", 40)?.seconds,
        "",
    );
    for name in ["Compiler", "Commands", "Rose", "Structured"] {
        row(
            name,
            build(bench, &format!("accept/{name}.thy"), 20)?.seconds,
            "",
        );
    }
    // Each edit swaps one proof of FOL for another, which gives another certificate.
    let (rebuild, text) = (
        "zfprove build edited --jobs 2 --store out",
        fs::read_to_string(bench.path("theories/FOL.thy"))?,
    );
    for (version, proof) in ["by (erule conjunct1)", "by (erule conjE)"]
        .iter()
        .enumerate()
    {
        let edited = text.replace(
            "\nend\n",
            &format!("\nlemma edited: \"P ∧ Q ∧ Q ⟹ P\" {proof}\nend\n"),
        );
        fs::write(bench.path(format!("version{version}")), edited)?;
    }
    let edit = "cp version0 edited/FOL.thy && mv version1 version0 && cp edited/FOL.thy version1";
    bench.shell(&format!(
        "cp -r theories edited && {edit} && {rebuild} && {edit}"
    ))?;
    let report = bench.json(rebuild)?;
    if report["packs_written"] == 0 {
        return Err("the two proofs give one certificate, so the edit measures too little".into());
    }
    let remark = format!(
        "{} proof run, {} pack rewritten",
        report["proofs_run"], report["packs_written"]
    );
    row(
        "the library, after editing a proof in FOL",
        bench.seconds(rebuild, edit, 20)?,
        &remark,
    );
    Ok(())
}

/// Builds and checks one theory, and says what it adds to the store of an empty one.
fn single(bench: &Bench, what: &str, body: &str, runs: u32) -> Outcome {
    write_theory(bench, "")?;
    let empty = bench.json("zfprove build Mine.thy --store out")?;
    write_theory(bench, body)?;
    let Point {
        seconds, mebibytes, ..
    } = build(bench, "Mine.thy", runs)?;
    let (verdict, checking) = (
        bench.json("zfcheck verify out")?,
        bench.seconds("zfcheck verify out --jobs 2", "", 10)?,
    );
    let [steps, bytes] =
        ["steps", "bytes"].map(|name| figure(&verdict, name) - figure(&empty, name));
    row(
        what,
        seconds,
        &format!(
            "{mebibytes:.0} MiB; {steps} steps, {bytes} bytes; checked in {:.1} ms",
            checking * 1e3
        ),
    );
    Ok(())
}

fn packages(bench: &Bench) -> Outcome {
    for count in [25, 50, 100, 200] {
        single(
            bench,
            &format!("a datatype of {count} constructors"),
            &theories::wide_datatype(count),
            5,
        )?;
    }
    for count in [50, 100, 200, 400] {
        single(
            bench,
            &format!("an inductive set of {count} rules"),
            &theories::wide_inductive(count),
            5,
        )?;
    }
    Ok(())
}

fn hard_cases(bench: &Bench) -> Outcome {
    single(
        bench,
        "a list of 10,000 elements under simp",
        &theories::long_list(10_000),
        3,
    )?;
    single(
        bench,
        "a theory of 10,000 lemmas",
        &theories::many_lemmas(10_000),
        3,
    )?;
    single(
        bench,
        "one proof of a million steps",
        &theories::long_proof(17_300),
        3,
    )
}

fn scaling(bench: &Bench) -> Outcome {
    let (mut proving, mut checking) = (Vec::new(), Vec::new());
    for copies in [0, 11, 35, 120] {
        theories::copy_library(bench, "large", copies)?;
        let built = build(bench, "large", if copies > 20 { 1 } else { 3 })?;
        let theorems = built.theorems;
        row(
            &format!("proving {theorems} theorems"),
            built.seconds,
            &format!("{:.0} MiB", built.mebibytes),
        );
        let verify = |jobs: u32| format!("zfcheck verify out --jobs {jobs}");
        let (one, seconds) = (
            bench.seconds(&verify(1), "", 10)?,
            bench.seconds(&verify(2), "", 10)?,
        );
        let mebibytes = bench.mebibytes(&verify(2))?;
        let size = figure(&bench.json(&verify(2))?, "bytes") / 1048576.0;
        let remark = format!(
            "{mebibytes:.0} MiB for a store of {size:.1} MiB; {:.2} times as fast as one thread",
            one / seconds
        );
        row("checking them", seconds, &remark);
        proving.push(built);
        checking.push(Point {
            theorems,
            seconds,
            mebibytes,
        });
    }
    let picture = bench.programs.join("scaling.svg");
    fs::write(
        &picture,
        scaling_plot([("zfprove build", &proving), ("zfcheck verify", &checking)]),
    )?;
    println!("plot: {}", picture.display());
    Ok(())
}
