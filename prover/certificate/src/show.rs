//! Terms as text, for the messages about wrong proofs.

use crate::terms::{Shape, TermId, Terms};

/// A message quotes about this many bytes of a term.
const QUOTED_BYTES: usize = 600;

impl Terms {
    /// The term in prefix notation, cut short if it is long.
    pub fn show(&self, term: TermId) -> String {
        let mut text = String::new();
        self.print(term, 0, &mut text);
        text
    }

    fn print(&self, term: TermId, depth: u32, text: &mut String) {
        if text.len() > QUOTED_BYTES {
            return text.push('…');
        }
        let (head, arguments) = self.spine(term);
        match self[head].shape {
            Shape::Constant(constant) => text.push_str(constant.name().as_str()),
            Shape::Implies => text.push('⟹'),
            Shape::All(_) => text.push('⋀'),
            Shape::Equals(_) => text.push('≡'),
            Shape::Free(binder) => {
                let names = self.names.iter().filter(|(other, _)| *other == binder);
                text.extend(names.map(|(_, name)| format!("{name}#{}", binder.0)));
            }
            Shape::Bound(index, _) => text.push_str(&format!("x{}", depth.wrapping_sub(index + 1))),
            Shape::Lambda(_, body) => {
                text.push_str(&format!("λx{depth}. "));
                self.print(body, depth + 1, text);
            }
            Shape::Blank(_) | Shape::Apply(..) => text.push('_'),
        }
        for (position, argument) in arguments.iter().enumerate() {
            text.push_str(if position == 0 { "(" } else { ", " });
            self.print(*argument, depth, text);
        }
        if !arguments.is_empty() {
            text.push(')');
        }
    }
}
