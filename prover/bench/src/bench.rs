//! Runs whole commands in a scratch folder, and measures them.

use serde_json::Value;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};
use tempfile::TempDir;

pub type Outcome<T = ()> = Result<T, Box<dyn Error>>;

/// A folder that holds `theories`, `certificates` and `accept`, with both programs on its path.
pub struct Bench {
    folder: TempDir,
    /// Where the programs are, and where pictures go.
    pub programs: PathBuf,
}

impl Bench {
    pub fn new(programs: &str) -> Outcome<Bench> {
        let bench = Bench {
            folder: TempDir::new()?,
            programs: fs::canonicalize(programs)?,
        };
        let mut copy = Command::new("cp");
        copy.args(["-r", "theories", "certificates", "prover/tests/accept"]);
        if !copy.arg(bench.folder.path()).status()?.success() {
            return Err("run this from the root of the repository".into());
        }
        for (program, package) in [("hyperfine", "hyperfine"), ("/usr/bin/time", "time")] {
            if !bench.has(program) {
                return Err(format!(
                    "{program} is missing: on Debian, `apt-get install {package}`"
                )
                .into());
            }
        }
        Ok(bench)
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn has(&self, program: &str) -> bool {
        self.shell(&format!("command -v {program}")).is_ok()
    }

    /// Runs a line of the shell, which must succeed, and gives its output.
    pub fn shell(&self, line: &str) -> Outcome<String> {
        let path = format!("{}:{}", self.programs.display(), env::var("PATH")?);
        let mut command = Command::new("sh");
        command.args(["-c", line]).current_dir(&self.folder);
        let output = command
            .env("PATH", path)
            .env("ZFPROVE_CACHE", self.path("cache"))
            .output()?;
        match output.status.success() {
            true => Ok(String::from_utf8(output.stdout)?),
            false => Err(format!(
                "`{line}` failed:\n{:.3000}",
                String::from_utf8_lossy(&output.stderr)
            )
            .into()),
        }
    }

    /// The JSON object that a command prints.
    pub fn json(&self, command: &str) -> Outcome<Value> {
        Ok(serde_json::from_str(
            &self.shell(&format!("{command} --json"))?,
        )?)
    }

    /// The median time of a command, in seconds. Before each run the shell does `prepare`.
    pub fn seconds(&self, command: &str, prepare: &str, runs: u32) -> Outcome<f64> {
        fs::write(self.path("prepare"), prepare)?;
        let warmup = u32::from(runs > 3);
        self.shell(&format!(
            "hyperfine -N --warmup {warmup} --runs {runs} --prepare 'sh prepare' --export-json times '{command}'"
        ))?;
        let times: Value = serde_json::from_slice(&fs::read(self.path("times"))?)?;
        Ok(times["results"][0]["median"]
            .as_f64()
            .ok_or("hyperfine gave no median")?)
    }

    /// The peak resident memory of a command, in MiB.
    pub fn mebibytes(&self, command: &str) -> Outcome<f64> {
        self.shell(&format!("/usr/bin/time -f %M -o peak {command}"))?;
        Ok(fs::read_to_string(self.path("peak"))?
            .trim()
            .parse::<f64>()?
            / 1024.0)
    }
}

/// A count in a verdict.
pub fn figure(verdict: &Value, name: &str) -> f64 {
    verdict[name].as_f64().unwrap_or(f64::NAN)
}
