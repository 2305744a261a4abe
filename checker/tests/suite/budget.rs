//! The checker stays small enough to read.

use std::{fs, path::Path};

/// The lines of Rust beneath a folder, apart from comments and blank lines.
fn code(folder: &str) -> Vec<String> {
    let mut lines = Vec::new();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            lines.extend(code(path.to_str().unwrap()));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            lines.extend(
                fs::read_to_string(path)
                    .unwrap()
                    .lines()
                    .map(|line| line.trim().into()),
            );
        }
    }
    lines.retain(|line: &String| !line.is_empty() && !line.starts_with("//"));
    lines
}

#[test]
fn the_kernel_has_at_most_500_lines_and_the_crate_1500() {
    let (kernel, all) = (code("src/kernel").len(), code("src").len());
    assert!(
        kernel <= 500 && all <= 1500,
        "kernel: {kernel}, crate: {all}"
    );
}

#[test]
fn there_is_one_unsafe_block_and_no_way_to_hide_lines() {
    let count = |text: &str| {
        code("src")
            .iter()
            .filter(|line| line.contains(text))
            .count()
    };
    assert_eq!(
        [count("unsafe "), count("macro_rules"), count("rustfmt")],
        [1, 0, 0]
    );
}

#[test]
fn there_are_six_dependencies() {
    let (_, list) = include_str!("../../Cargo.toml")
        .split_once("[dependencies]\n")
        .unwrap();
    let lines = list.lines().take_while(|line| !line.is_empty());
    let names: Vec<_> = lines
        .filter_map(|line| line.split(['.', ' ']).next())
        .collect();
    assert_eq!(
        names,
        ["bincode", "blake3", "clap", "memmap2", "rayon", "serde"]
    );
}
