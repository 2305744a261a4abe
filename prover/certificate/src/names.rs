//! Names as a store spells them. The format has ASCII letters, digits, `_`, `'` and `.` only.

use std::borrow::Cow;
use std::fmt::Write;

/// Opens the escape of a character. No part of an identifier starts with a prime.
const ESCAPE: &str = ".'";

/// Whether the format allows this character in a name.
pub(crate) fn is_plain(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '_' | '\'' | '.')
}

/// The name that a declaration has in a store. Different names stay different.
///
/// A character that the format lacks becomes `.'`, its code point in hexadecimal, and `'`.
/// So does a prime after a dot, which would look like such an escape.
///
/// ```
/// assert_eq!(zfprove_certificate::stored_name("list.induct'"), "list.induct'");
/// assert_eq!(zfprove_certificate::stored_name("ω_limit"), ".'3c9'_limit");
/// ```
pub fn stored_name(name: &str) -> Cow<'_, str> {
    if name.chars().all(is_plain) && !name.contains(ESCAPE) {
        return Cow::Borrowed(name);
    }
    let mut stored = String::new();
    for character in name.chars() {
        if is_plain(character) && !(character == '\'' && stored.ends_with('.')) {
            stored.push(character);
        } else {
            _ = write!(stored, "{ESCAPE}{:x}'", u32::from(character));
        }
    }
    Cow::Owned(stored)
}

/// The name that [`stored_name`] turns into this one, if there is one.
pub fn source_name(stored: &str) -> Option<String> {
    let (mut name, mut rest) = (String::new(), stored);
    while let Some((before, escape)) = rest.split_once(ESCAPE) {
        let (digits, after) = escape.split_once('\'')?;
        name.push_str(before);
        name.push(char::from_u32(u32::from_str_radix(digits, 16).ok()?)?);
        rest = after;
    }
    name.push_str(rest);
    (stored_name(&name) == stored).then_some(name)
}
