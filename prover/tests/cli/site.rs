//! `zfprove doc`.

use crate::support::{Desk, Run, repository};
use std::collections::{HashMap, HashSet};
use std::fs;
use std::os::unix::fs::MetadataExt;

fn shipped_site() -> Desk {
    let desk = Desk::new();
    desk.run(&[
        "doc",
        repository("certificates").to_str().unwrap(),
        "-o",
        "site",
    ])
    .exits(0);
    desk
}

/// The page as Chromium holds it once its scripts have run.
fn rendered(desk: &Desk, address: &str) -> String {
    let mut command = desk.command("chromium");
    let quiet = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
        --disable-component-update --disable-sync --virtual-time-budget=5000 --dump-dom";
    command.args(quiet.split_whitespace()).arg(format!(
        "--user-data-dir={}",
        desk.path("profile").display()
    ));
    // Chromium refuses to start as root with its sandbox on.
    command.args((fs::metadata(desk.path("site")).unwrap().uid() == 0).then_some("--no-sandbox"));
    command.arg(format!("file://{}/{address}", desk.path("site").display()));
    Run::from(command.output().unwrap()).exits(0).stdout
}

#[test]
fn every_link_leads_to_a_place_in_the_site() {
    let desk = shipped_site();
    let read = |name: &String| {
        (
            name.clone(),
            fs::read_to_string(desk.path("site").join(name)).unwrap(),
        )
    };
    let files: HashMap<String, String> = desk.files("site").iter().map(read).collect();
    let values = |text: &str, attribute: &str| -> HashSet<String> {
        text.split(attribute)
            .skip(1)
            .map(|rest| rest.split('"').next().unwrap().to_owned())
            .collect()
    };
    let anchors: HashMap<_, _> = files
        .iter()
        .map(|(name, text)| (name.as_str(), values(text, " id=\"")))
        .collect();
    let mut links = 0;
    for (name, text) in files.iter().filter(|(name, _)| name.ends_with(".html")) {
        for link in values(text, " href=\"")
            .union(&values(text, " src=\""))
            .filter(|link| !link.starts_with("data:"))
        {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let anchors = anchors.get(if file.is_empty() { name.as_str() } else { file });
            assert!(
                anchors.is_some_and(|all| anchor.is_empty() || all.contains(anchor)),
                "{name}: {link}"
            );
            links += 1;
        }
    }
    assert!(links > 5_000);
}

#[test]
fn a_store_that_fails_to_verify_gets_no_site() {
    let desk = Desk::new();
    desk.build("lemma a: \"A ⊆ A\" by blast").exits(0);
    desk.write(
        &format!("certificates/{}", desk.files("certificates")[0]),
        "forged",
    );
    desk.run(&["doc", "certificates", "-o", "site"])
        .exits(1)
        .says("rejected");
    assert!(!desk.path("site").exists());
}

#[test]
#[ignore = "needs Chromium"]
fn chromium_shows_the_paper_and_searches() {
    let desk = shipped_site();
    assert!(rendered(&desk, "index.html").contains("<svg"));
    let paper = rendered(&desk, "Paper.html");
    assert!(
        paper.contains("5.5 Completeness")
            && paper.contains("completeness_theorem")
            && paper.contains('⊢')
    );
    let found = rendered(&desk, "index.html?q=lfp_unfold");
    assert!(
        found.contains("class=\"result theorem\" href=\"Fixedpt.html#"),
        "{found}"
    );
}

#[test]
#[ignore = "needs Chromium"]
fn names_and_queries_stay_text() {
    let desk = Desk::new();
    desk.write(
        "index.thy",
        "theory index imports FOL begin lemma onerror'script: \"a = a\" by (rule refl) end",
    );
    desk.run(&["build", "index.thy"]).exits(0);
    desk.run(&["doc", "certificates", "-o", "site"]).exits(0);
    assert!(rendered(&desk, "index.html?q=onerror").contains("index.onerror'script</h3>"));
    assert!(!rendered(&desk, "index.html?q=%3Cimg%20src=x%3E").contains("<img"));
}
