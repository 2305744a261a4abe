//! Shows how a long build is going: a bar on a terminal, and plain lines elsewhere.

use crate::output;
use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::io::{self, IsTerminal};
use std::sync::Once;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};
use zfprove_build::Progress;

/// A build that ends sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(500);
const TEMPLATE: &str = "proving [{bar:30}] {pos}/{len} theories, {msg} proofs, {elapsed}";

/// The progress of one build.
pub struct Meter {
    start: Instant,
    is_silent: bool,
    is_terminal: bool,
    /// It counts the theories, and is hidden until the build proves long.
    bar: ProgressBar,
    shown: Once,
    proofs: AtomicUsize,
}

impl Meter {
    pub fn new(is_silent: bool) -> Meter {
        let style = ProgressStyle::with_template(TEMPLATE).expect("the template is valid");
        Meter {
            start: Instant::now(),
            is_silent,
            is_terminal: io::stderr().is_terminal(),
            bar: ProgressBar::hidden().with_style(style.progress_chars("=> ")),
            shown: Once::new(),
            proofs: AtomicUsize::new(0),
        }
    }

    pub fn hear(&self, news: Progress) {
        match news {
            Progress::Loaded { theories } => self.bar.set_length(theories as u64),
            Progress::Proved => _ = self.proofs.fetch_add(1, Relaxed),
            Progress::Finished { .. } => self.bar.inc(1),
        }
        if self.is_silent || self.start.elapsed() < PATIENCE {
            return;
        }
        if self.is_terminal {
            self.bar.set_message(self.proofs.load(Relaxed).to_string());
            self.shown.call_once(|| {
                self.bar.set_draw_target(ProgressDrawTarget::stderr());
                self.bar.enable_steady_tick(PATIENCE);
            });
        } else if let Progress::Finished {
            theory,
            proofs_run: 1..,
        } = news
        {
            let (done, all) = (self.bar.position(), self.bar.length().unwrap_or_default());
            output::diagnostic(format!("[{done}/{all}] {theory}"));
        }
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
