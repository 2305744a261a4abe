//! Isabelle's symbol names, such as `\<in>`, and the characters that they stand for.

use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::sync::LazyLock;

/// The character of `\<^sub>`, which may stand within an identifier.
pub const SUBSCRIPT: char = '⇩';

static BY_NAME: LazyLock<FxHashMap<&str, char>> = LazyLock::new(|| all().collect());

/// Where a character has two names, the first one listed wins.
static BY_CHARACTER: LazyLock<FxHashMap<char, &str>> = LazyLock::new(|| {
    let mut names = FxHashMap::default();
    for (name, character) in all() {
        names.entry(character).or_insert(name);
    }
    names
});

/// Every symbol: its name without `\<` and `>`, and its character.
pub fn all() -> impl Iterator<Item = (&'static str, char)> {
    let lines = include_str!("table.txt")
        .lines()
        .filter(|line| !line.starts_with('#'));
    let mut words = lines.flat_map(str::split_whitespace);
    std::iter::from_fn(move || Some((words.next()?, words.next()?.chars().next()?)))
}

/// The character of the symbol `\<name>`.
pub fn character(name: &str) -> Option<char> {
    BY_NAME.get(name).copied()
}

/// The name of the symbol for a character.
pub fn name(character: char) -> Option<&'static str> {
    BY_CHARACTER.get(&character).copied()
}

/// The name in the `\<name>` that opens `text`, known or not.
pub(crate) fn leading_name(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("\\<")?;
    let length = rest
        .bytes()
        .take_while(|byte| byte.is_ascii_alphanumeric() || b"^_'".contains(byte))
        .count();
    (length > 0 && rest[length..].starts_with('>')).then(|| &rest[..length])
}

/// The first character of `text`, however it is spelled, and its length in bytes.
pub fn first(text: &str) -> Option<(char, usize)> {
    let written = text.chars().next()?;
    if written == '\\'
        && let Some(name) = leading_name(text)
        && let Some(character) = character(name)
    {
        return Some((character, name.len() + "\\<>".len()));
    }
    Some((
        if is_blank(written) { ' ' } else { written },
        written.len_utf8(),
    ))
}

/// Whether a character only separates others. No-break and zero-width spaces do.
pub(crate) fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}' | '\u{2060}')
}

/// Whether an identifier may start with this character.
pub fn is_letter(character: char) -> bool {
    match character {
        'λ' => false,
        'α'..='ω' | 'Α'..='Ω' | '𝒜'..='𝗓' => true,
        'ℂ'..='ℱ' | 'ℳ' => character.is_alphabetic() && name(character).is_some(),
        _ => character.is_ascii_alphabetic(),
    }
}

/// The digit that a subscript digit such as `₁` shows.
fn subscript_digit(character: char) -> Option<char> {
    char::from_digit(
        u32::from(character)
            .checked_sub(u32::from('₀'))
            .filter(|digit| *digit < 10)?,
        10,
    )
}

/// The length in bytes of the identifier that opens `text`, which is 0 if none does.
pub fn identifier_length(text: &str) -> usize {
    let continues = |c: char| c.is_ascii_digit() || c == '_' || c == '\'' || is_letter(c);
    if !first(text).is_some_and(|(character, _)| is_letter(character)) {
        return 0;
    }
    let mut length = 0;
    while let Some((character, width)) = first(&text[length..]) {
        let subscripts = || {
            character == SUBSCRIPT
                && first(&text[length + width..]).is_some_and(|(c, _)| continues(c))
        };
        if !(continues(character) || subscript_digit(character).is_some() || subscripts()) {
            break;
        }
        length += width;
    }
    length
}

/// The length in bytes of the identifiers, joined by dots, that open `text`.
pub(crate) fn long_identifier_length(text: &str) -> usize {
    let mut length = identifier_length(text);
    while length > 0 && text[length..].starts_with('.') {
        match identifier_length(&text[length + 1..]) {
            0 => break,
            more => length += 1 + more,
        }
    }
    length
}

/// The length in bytes of the digits that open `text`.
pub(crate) fn digits_length(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The length in bytes of the `?name` or `?name.index` that opens `text`, or 0.
pub(crate) fn unknown_length(text: &str) -> usize {
    let length = match text.strip_prefix('?').map(identifier_length) {
        None | Some(0) => return 0,
        Some(name) => 1 + name,
    };
    match text[length..].strip_prefix('.').map(digits_length) {
        None | Some(0) => length,
        Some(index) => length + 1 + index,
    }
}

/// Whether `text` is one identifier, without a qualifier.
pub fn is_identifier(text: &str) -> bool {
    !text.is_empty() && identifier_length(text) == text.len()
}

/// Calls `emit` with each character of the normal spelling and the offset that it comes from.
pub(crate) fn spell_normally(text: &str, mut emit: impl FnMut(char, usize)) {
    let mut offset = 0;
    while let Some((character, width)) = first(&text[offset..]) {
        let rest = &text[offset..];
        if rest.starts_with("\\\"") || rest.starts_with("\\\\") {
            emit(char::from(rest.as_bytes()[1]), offset);
            offset += 1;
        } else if let Some(digit) = subscript_digit(character) {
            emit(SUBSCRIPT, offset);
            emit(digit, offset);
        } else {
            emit(
                if rest.starts_with('\n') {
                    '\n'
                } else {
                    character
                },
                offset,
            );
        }
        offset += width;
    }
}

/// Whether `text` is in the normal spelling already.
pub(crate) fn is_normal(text: &str) -> bool {
    let odd = |c: char| {
        c == '\\' || (is_blank(c) && c != ' ' && c != '\n') || subscript_digit(c).is_some()
    };
    !text.contains(odd)
}

/// The normal spelling: characters for symbol names, and plain spaces.
pub fn to_unicode(text: &str) -> Cow<'_, str> {
    if is_normal(text) {
        return Cow::Borrowed(text);
    }
    let mut normal = String::with_capacity(text.len());
    spell_normally(text, |character, _| normal.push(character));
    Cow::Owned(normal)
}

/// Spells each character that has a symbol name by that name.
pub fn to_symbol_names(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let spell = |character: char| {
        name(character).map_or_else(|| character.to_string(), |name| format!("\\<{name}>"))
    };
    text.chars().map(spell).collect()
}

/// Why a character that came from a word processor cannot be read.
pub(crate) fn pasted_character(character: char) -> Option<(String, &'static str)> {
    let (what, help) = match character {
        '“' | '”' | '„' => (
            "a curly quote",
            "use straight quotes, \"…\", or a cartouche, ‹…›",
        ),
        '‘' | '’' | '′' => (
            "a curly quote",
            "use ' for a prime, ` for application and \"…\" around a term",
        ),
        '–' | '—' | '−' => ("a typographic dash", "use the plain minus sign, -"),
        _ => return None,
    };
    Some((
        format!("`{character}` is {what}, as a word processor writes it"),
        help,
    ))
}

/// The length in bytes of the comment `(* … *)` that opens `text`, if it is closed.
pub(crate) fn comment_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let (mut depth, mut offset) = (0usize, 0);
    loop {
        match bytes.get(offset..offset + 2)? {
            b"(*" => (depth, offset) = (depth + 1, offset + 2),
            b"*)" if depth == 1 => return Some(offset + 2),
            b"*)" => (depth, offset) = (depth - 1, offset + 2),
            _ => offset += 1,
        }
    }
}

/// For the cartouche that opens `text`, if it is closed: its content and its whole length.
pub(crate) fn cartouche(text: &str) -> Option<(std::ops::Range<usize>, usize)> {
    let ('‹', start) = first(text)? else {
        return None;
    };
    let (mut depth, mut offset) = (1usize, start);
    loop {
        let (character, width) = first(&text[offset..])?;
        match character {
            '‹' => depth += 1,
            '›' if depth == 1 => return Some((start..offset, offset + width)),
            '›' => depth -= 1,
            _ => {}
        }
        offset += width;
    }
}

/// The length in bytes of the remark `― ‹…›` that opens `text`, if one does.
pub(crate) fn remark_length(text: &str) -> Option<usize> {
    let ('―' | '⌦' | '✐', mark) = first(text)? else {
        return None;
    };
    let rest = text[mark..].trim_start_matches(is_blank);
    Some(text.len() - rest.len() + cartouche(rest)?.1)
}
