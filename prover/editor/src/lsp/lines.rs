//! Byte offsets, and the protocol's positions, whose columns count units of UTF-16.

use lsp_types::{Position, Range};

/// A text whose lines end in `\n` alone.
pub(super) struct Lines<'t> {
    text: &'t str,
    starts: Vec<usize>,
}

impl<'t> Lines<'t> {
    pub(super) fn new(text: &'t str) -> Lines<'t> {
        let ends = text.match_indices('\n').map(|(at, _)| at + 1);
        let starts = [0].into_iter().chain(ends).collect();
        Lines { text, starts }
    }

    pub(super) fn position(&self, offset: usize) -> Position {
        let offset = self.text.floor_char_boundary(offset);
        let line = self.starts.partition_point(|&start| start <= offset) - 1;
        let units = self.text[self.starts[line]..offset].encode_utf16().count();
        Position::new(line as u32, units as u32)
    }

    pub(super) fn range(&self, bytes: std::ops::Range<usize>) -> Range {
        Range::new(self.position(bytes.start), self.position(bytes.end))
    }

    /// A position past the end of its line stands for that end.
    pub(super) fn offset(&self, position: Position) -> usize {
        let Some(&start) = self.starts.get(position.line as usize) else {
            return self.text.len();
        };
        let mut units = 0;
        let line = self.text[start..].chars().take_while(|character| {
            units += character.len_utf16();
            *character != '\n' && units <= position.character as usize
        });
        start + line.map(char::len_utf8).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use super::{Lines, Position};

    #[test]
    fn positions_count_utf16_and_lead_back() {
        let text = "a\n𝒜 ∈ b\n\nc";
        let lines = Lines::new(text);
        assert_eq!(lines.position(text.find('b').unwrap()), Position::new(1, 5));
        assert_eq!(lines.offset(Position::new(0, 9)), 1);
        for (offset, _) in text.char_indices() {
            assert_eq!(lines.offset(lines.position(offset)), offset);
        }
    }
}
