//! Places in a source text, and the errors that point at them.

use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::Range;

/// A range of byte offsets into a decoded source text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Span {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset just past the last byte.
    pub end: u32,
}

impl Span {
    /// The span from `start` up to `end`.
    pub fn new(start: usize, end: usize) -> Span {
        let clamp = |offset| u32::try_from(offset).unwrap_or(u32::MAX);
        Span {
            start: clamp(start),
            end: clamp(end),
        }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span {
            start: self.start.min(other.start),
            end: self.end.max(other.end),
        }
    }

    /// The span as a range that slices the source.
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Whether a cursor at `offset` touches the span.
    pub fn contains(self, offset: usize) -> bool {
        (self.start as usize..=self.end as usize).contains(&offset)
    }
}

/// A second place that helps to explain an error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Label {
    /// The place.
    pub span: Span,
    /// What is to be seen there.
    pub message: String,
}

/// An error with its place, its cause and what would mend it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    /// The place of the error.
    pub span: Span,
    /// The cause, in one line.
    pub message: String,
    /// Details, such as the goals that remain. A note may have several lines.
    pub notes: Vec<String>,
    /// A next step.
    pub help: Option<Box<str>>,
    /// Other places in the same source.
    pub labels: Vec<Label>,
}

impl Diagnostic {
    /// An error with a place and a cause.
    pub fn new(span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic {
            span,
            message: message.into(),
            notes: Vec::new(),
            help: None,
            labels: Vec::new(),
        }
    }

    /// Adds a detail.
    pub fn with_note(mut self, note: impl Into<String>) -> Diagnostic {
        self.notes.push(note.into());
        self
    }

    /// Sets the next step.
    pub fn with_help(mut self, help: impl Into<String>) -> Diagnostic {
        self.help = Some(help.into().into());
        self
    }

    /// Points at a second place.
    pub fn with_label(mut self, span: Span, message: impl Into<String>) -> Diagnostic {
        self.labels.push(Label {
            span,
            message: message.into(),
        });
        self
    }

    /// Asks "did you mean" about those `candidates` that are near `name`, if any are.
    pub fn with_near_names<'a>(
        self,
        name: &str,
        candidates: impl IntoIterator<Item = &'a str>,
    ) -> Diagnostic {
        let near: Vec<String> = near_names(name, candidates)
            .iter()
            .map(|name| format!("`{name}`"))
            .collect();
        match near.as_slice() {
            [] => self,
            [only] => self.with_help(format!("did you mean {only}?")),
            [most @ .., last] => {
                self.with_help(format!("did you mean {} or {last}?", most.join(", ")))
            }
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)?;
        for note in &self.notes {
            write!(formatter, "\nnote: {note}")?;
        }
        self.help
            .iter()
            .try_for_each(|help| write!(formatter, "\nhelp: {help}"))
    }
}

impl std::error::Error for Diagnostic {}

/// The few candidates that `name` is likeliest to be a slip for, nearest first.
///
/// The result does not depend on the order of the candidates.
pub fn near_names<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Vec<&'a str> {
    const MOST: usize = 3;
    let base = |name: &str| name.rsplit('.').next().unwrap_or(name).to_owned();
    let (wanted, wanted_base) = (name.to_lowercase(), base(name));
    let allowed = (wanted_base.chars().count() / 3).clamp(1, 3);
    let distance = |candidate: &str| {
        if candidate.len().abs_diff(name.len()) <= allowed {
            let edits = strsim::osa_distance(&wanted, &candidate.to_lowercase());
            if edits <= allowed {
                return Some(edits);
            }
        }
        (base(candidate) == wanted_base).then_some(1)
    };
    let mut near: Vec<(usize, usize, &str)> = candidates
        .into_iter()
        .filter(|candidate| *candidate != name)
        .filter_map(|candidate| Some((distance(candidate)?, candidate.len(), candidate)))
        .collect();
    near.sort_unstable();
    near.dedup();
    near.into_iter()
        .take(MOST)
        .map(|(_, _, candidate)| candidate)
        .collect()
}
