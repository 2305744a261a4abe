//! A folder to work in, and the programs to run there.

use serde_json::Value;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use tempfile::TempDir;
use zfcheck::{Folder, Options, Store};

pub const ZFPROVE: &str = env!("CARGO_BIN_EXE_zfprove");

/// A path from the root of the repository.
pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

pub fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap()
}

/// The theory `name` on `ZF`.
pub fn theory(name: &str, body: &str) -> String {
    format!("theory {name} imports ZF begin\n{body}\nend\n")
}

/// The fenced blocks of a page that are in this language.
pub fn blocks(page: &str, language: &str) -> Vec<String> {
    let (text, fence) = (read(page), format!("\n```{language}\n"));
    let blocks = text.split(&fence).skip(1);
    blocks
        .map(|rest| rest.split("\n```").next().unwrap().to_owned() + "\n")
        .collect()
}

/// What a run of a program came to.
pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Run {
        Run {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into(),
            stderr: String::from_utf8_lossy(&output.stderr).into(),
        }
    }
}

impl Run {
    #[track_caller]
    pub fn exits(self, status: i32) -> Run {
        assert_eq!(
            self.status,
            Some(status),
            "{}\n{}",
            self.stdout,
            self.stderr
        );
        assert!(!self.stderr.contains("internal error"), "{}", self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Run {
        assert!(
            self.stderr.contains(text),
            "no {text:?} in\n{}",
            self.stderr
        );
        self
    }

    #[track_caller]
    pub fn prints(self, text: &str) -> Run {
        assert!(
            self.stdout.contains(text),
            "no {text:?} in\n{}\n{}",
            self.stdout,
            self.stderr
        );
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}

/// An empty folder, with a cache of its own.
pub struct Desk(TempDir);

impl Desk {
    pub fn new() -> Desk {
        Desk(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.0.path())
            .env("ZFPROVE_CACHE", self.path(".cache"));
        command.env("XDG_STATE_HOME", self.path(".state"));
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        self.command(ZFPROVE)
            .args(arguments)
            .output()
            .unwrap()
            .into()
    }

    /// Runs `zfprove` after some commands of the shell, such as `ulimit`.
    pub fn run_after(&self, commands: &str, arguments: &[&str]) -> Run {
        let script = format!("{commands}; exec \"$0\" \"$@\"");
        self.command("sh")
            .args(["-c", &script, ZFPROVE])
            .args(arguments)
            .output()
            .unwrap()
            .into()
    }

    /// Builds the theory `T` with this body.
    pub fn build(&self, body: &str) -> Run {
        self.write("T.thy", theory("T", body));
        self.run(&["build", "T.thy"])
    }

    /// The root of the store, which the checker must accept.
    #[track_caller]
    pub fn root(&self) -> String {
        verified(&self.path("certificates"), |store| store.root.to_string())
    }

    /// The names of the files in a folder, sorted.
    pub fn files(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }
}

/// Reads a store that the checker accepts with no further axiom.
#[track_caller]
pub fn verified<T>(path: &Path, read: impl FnOnce(&Store) -> T) -> T {
    let folder = Folder::open(path, false).unwrap();
    read(&folder.verify(&Options::default()).unwrap())
}

/// The canonical form of a theorem's statement.
#[track_caller]
pub fn statement(store: &Store, name: &str) -> String {
    let number = *store
        .index()
        .get(&(name.to_owned(), true))
        .unwrap_or_else(|| panic!("no {name}"));
    let lines = store.show(vec![number]).unwrap().into_values();
    let start = format!("theorem {name} : ");
    lines
        .filter_map(|line| line.strip_prefix(&start).map(str::to_owned))
        .next()
        .unwrap()
}
