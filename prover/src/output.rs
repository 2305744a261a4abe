//! Standard output and standard error. Colours reach only a terminal, and never with `NO_COLOR`.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use zfprove_build::Report;

/// Prints a line of the result. A reader that has left, as `head` does, is no failure.
pub fn result(line: impl Display) -> io::Result<()> {
    match writeln!(io::stdout().lock(), "{line}") {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(io::Error::new(
            error.kind(),
            format!("cannot write the output: {error}"),
        )),
        _ => Ok(()),
    }
}

/// Prints a line on standard error, where a failure has no place left to be told.
pub fn diagnostic(line: impl Display) {
    _ = anstream::stderr().write_all(format!("{line}\n").as_bytes());
}

/// Prints a report on standard error.
pub fn report(report: &Report) {
    let gap = if report.source.is_some() { "\n" } else { "" };
    diagnostic(report.render(true) + gap);
}
