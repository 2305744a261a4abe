//! The name at a place in a text, and the ways to complete one.

use std::ops::Range;
use zfprove_isar::Context;
use zfprove_syntax::{attribute_names, command_names, method_names, symbols};

/// What a completion stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Sort {
    /// A command, a method or an attribute.
    Keyword,
    Fact,
    Constant,
    /// The character of a symbol name.
    Symbol(char),
}

/// A way to complete a word.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Completion {
    /// The whole word, as the user would have typed it.
    pub(crate) word: String,
    pub(crate) sort: Sort,
}

impl Completion {
    /// What takes the place of the word.
    pub(crate) fn replacement(&self) -> String {
        match self.sort {
            Sort::Symbol(character) => character.to_string(),
            _ => self.word.clone(),
        }
    }
}

fn is_in_name(character: char) -> bool {
    symbols::is_letter(character) || character.is_ascii_digit() || "_'.".contains(character)
}

/// Where the name that reaches up to `offset` starts.
fn name_start(text: &str, offset: usize) -> usize {
    let start = text[..offset].trim_end_matches(is_in_name).len();
    offset - text[start..offset].trim_start_matches(['.', '\'']).len()
}

/// The name or the symbol that the character at `offset` belongs to.
pub(crate) fn word_at(text: &str, offset: usize) -> Range<usize> {
    let opening = text[..text.ceil_char_boundary(offset + 2)].rfind("\\<");
    let spelled = opening.and_then(|start| Some(start..start + symbols::first(&text[start..])?.1));
    if let Some(symbol) = spelled.filter(|symbol| symbol.contains(&offset)) {
        return symbol;
    }
    let rest = &text[offset..];
    match rest.chars().next() {
        Some(sign) if !is_in_name(sign) && !sign.is_whitespace() => {
            let joins = |other: char| sign.is_ascii() && "#+-*<>=~:`^&|@".contains(other);
            let after = &rest[sign.len_utf8()..];
            let end = text.len() - after.trim_start_matches(|c| joins(sign) && joins(c)).len();
            text[..offset]
                .trim_end_matches(|c| joins(sign) && joins(c))
                .len()..end
        }
        _ => {
            let start = name_start(text, offset);
            let end = text.len() - rest.trim_start_matches(is_in_name).len();
            start..start + text[start..end].trim_end_matches('.').len()
        }
    }
}

/// Whether a text, which starts with a command, ends inside a term.
pub(crate) fn ends_in_term(command: &str) -> bool {
    let command = symbols::to_unicode(command);
    let count = |character| command.matches(character).count();
    count('"') % 2 == 1 || count('‹') > count('›')
}

/// Completes the last word of `command`. Returns where that word starts, and the choices in order.
pub(crate) fn complete(context: &Context, command: &str) -> (usize, Vec<Completion>) {
    let mut start = name_start(command, command.len());
    let before = &command[..start];
    let of = |sort| {
        move |word: &str| Completion {
            word: word.to_owned(),
            sort,
        }
    };
    let mut choices: Vec<Completion> = Vec::new();
    if let Some(opening) = ["\\<", "\\"].into_iter().find(|it| before.ends_with(it)) {
        start -= opening.len();
        let closing = if opening == "\\" { "" } else { ">" };
        choices.extend(symbols::all().map(|(name, character)| Completion {
            word: format!("{opening}{name}{closing}"),
            sort: Sort::Symbol(character),
        }));
    } else if ends_in_term(before) {
        let names = context.environment().signature().names().into_iter();
        let qualified = command[start..].contains('.');
        choices.extend(
            names
                .filter(|name| qualified || !name.contains('.'))
                .map(of(Sort::Constant)),
        );
    } else {
        let keywords = command_names()
            .chain(method_names())
            .chain(attribute_names());
        choices.extend(keywords.map(of(Sort::Keyword)));
        let local = context.local_facts().into_iter().map(|(name, _)| name);
        let global = context
            .environment()
            .all_facts()
            .map(|facts| facts.name.name);
        choices.extend(
            local
                .chain(global)
                .map(|name| of(Sort::Fact)(name.as_str())),
        );
    }
    choices.retain(|choice| choice.word.starts_with(&command[start..]));
    choices.sort();
    choices.dedup_by(|a, b| a.word == b.word);
    (start, choices)
}

#[cfg(test)]
mod tests {
    use super::word_at;

    #[test]
    fn finds_names_symbols_and_signs() {
        let text = r"by (rule list.induct) ‹∀x. m #+ n \<in> succ(x)›.";
        for word in ["by", "list.induct", "∀", "#+", r"\<in>", "succ", "x"] {
            let start = text.find(word).unwrap();
            for (inside, _) in word.char_indices() {
                assert_eq!(&text[word_at(text, start + inside)], word);
            }
        }
    }
}
