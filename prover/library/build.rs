//! Proves the library with the very code that will read the result, so it cannot be out of date.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};
use zfprove_build::{Bundle, Extent, Options, Session};

fn main() -> Result<(), Box<dyn Error>> {
    // A package holds a copy of the folder, and a checkout a link, unless its system has no links.
    let folders = ["theories", "../../theories"].map(Path::new);
    let folder = folders.into_iter().find(|folder| folder.is_dir());
    let folder = folder
        .ok_or("the folder `theories` is missing")?
        .canonicalize()?;
    println!("cargo::rerun-if-changed={}", folder.display());

    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("cargo has not set OUT_DIR")?);
    let session = Session::new(Options {
        cache: Some(out.join("cache")),
        ..Options::default()
    })?;
    let build = session.build(&[folder], Extent::Everything, &|_| {})?;
    if let Some(first) = build.failures().next() {
        // The prover must still compile, since it is what shows the errors.
        println!(
            "cargo::warning=the library has errors, the first being: {}; `zfprove build` shows all",
            first.diagnostic.message
        );
    }
    let bundle = session.install(|| Bundle::write(&build.theories));
    fs::write(
        out.join("bundle"),
        bundle.ok_or("the library is too large to carry")?,
    )?;
    std::mem::forget((build, session));
    Ok(())
}
