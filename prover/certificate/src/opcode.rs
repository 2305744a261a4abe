//! The byte codes of `docs/format.md`.

/// A code that owns a range of bytes and carries an index.
#[derive(Clone, Copy)]
pub struct Range {
    first: u8,
    last: u8,
}

impl Range {
    /// Appends the code with this index.
    pub fn write(self, index: u32, bytes: &mut Vec<u8>) {
        let room = u32::from(self.last - self.first);
        if index < room {
            bytes.push(self.first + index as u8);
        } else {
            bytes.push(self.last);
            write_number(index - room, bytes);
        }
    }
}

/// Appends a number in its shortest form.
pub fn write_number(number: u32, bytes: &mut Vec<u8>) {
    match number {
        0..251 => bytes.push(number as u8),
        251..0x1_0000 => {
            bytes.push(0xFB);
            bytes.extend((number as u16).to_le_bytes());
        }
        _ => {
            bytes.push(0xFC);
            bytes.extend(number.to_le_bytes());
        }
    }
}

/// Appends bytes, or a name, after their count.
pub fn write_bytes(content: &[u8], bytes: &mut Vec<u8>) {
    write_number(content.len() as u32, bytes);
    bytes.extend_from_slice(content);
}

/// The codes of terms.
#[derive(Clone, Copy)]
pub enum TermCode {
    Lambda,
    All,
    Implies,
    Equals,
    Apply,
    Bare,
    Save,
    Blank,
}

/// The codes of steps.
#[derive(Clone, Copy)]
pub enum StepCode {
    Intros,
    Intro,
    Fix,
    Assume,
    Have,
    Hint,
    Refl,
    ReflOf,
    Sym,
    Trans,
    Chain,
    Comb,
    Arg,
    Fun,
    Abs,
    Forward,
    Backward,
    Nested,
    Only,
}

/// `VARIABLE` in a term, and `GIVEN` in a step.
pub const VARIABLE: Range = Range {
    first: 0x20,
    last: 0x3F,
};
/// `SAVED` in a term, and `HYPOTHESIS` in a step: both count back from the newest.
pub const RECENT: Range = Range {
    first: 0x40,
    last: 0x7F,
};
/// `CONSTANT` in a term, and `FACT` in a step.
pub const CITATION: Range = Range {
    first: 0x80,
    last: 0xFF,
};
