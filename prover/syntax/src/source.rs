//! From the bytes of a file, as editors save them, to text.

use crate::{Diagnostic, Span};

/// Spans are 32-bit offsets, and decoding can make a text half as long again.
const LARGEST_SOURCE: usize = 1 << 30;

/// Why a file is not text that can be read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError {
    /// As much of the file as can be shown.
    pub text: String,
    /// The cause, with its place in `text`.
    pub diagnostic: Box<Diagnostic>,
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark. Every line end becomes `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    if bytes.len() > LARGEST_SOURCE {
        return Err(refuse(
            "",
            "",
            "this file is larger than 1 GiB",
            "split it into several theories",
        ));
    }
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(refuse("", "", "this file is in UTF-32", SAVE_AS_UTF8));
        }
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(rest)?,
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ if mostly_zero(bytes, 1) => utf16(bytes, u16::from_le_bytes)?,
        _ if mostly_zero(bytes, 0) => utf16(bytes, u16::from_be_bytes)?,
        _ => utf8(bytes)?,
    };
    match text.split_once('\0') {
        Some((before, _)) => Err(refuse(
            before,
            "",
            "this file has a zero byte, so it is not text",
            SAVE_AS_UTF8,
        )),
        None if text.contains('\r') => Ok(unify_line_ends(&text)),
        None => Ok(text),
    }
}

const SAVE_AS_UTF8: &str = "save the file as UTF-8";

fn unify_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Whether the bytes at even or odd places look like the high halves of UTF-16 units.
fn mostly_zero(bytes: &[u8], parity: usize) -> bool {
    let pairs = bytes.chunks_exact(2).take(1024);
    let count = pairs.len();
    pairs
        .filter(|pair| pair[parity] == 0 && pair[1 - parity] != 0)
        .count()
        * 4
        > count
}

/// An error at the first character of `after`.
fn refuse(before: &str, after: &str, message: &str, help: &str) -> DecodeError {
    let before = unify_line_ends(before);
    let width = after.chars().next().map_or(0, char::len_utf8);
    let span = Span::new(before.len(), before.len() + width);
    DecodeError {
        text: before + &unify_line_ends(after),
        diagnostic: Box::new(Diagnostic::new(span, message).with_help(help)),
    }
}

fn utf8(bytes: &[u8]) -> Result<String, DecodeError> {
    std::str::from_utf8(bytes)
        .map(str::to_owned)
        .map_err(|error| {
            let (before, after) = bytes.split_at(error.valid_up_to());
            let message = format!(
                "this file is not UTF-8: byte 0x{:02X} looks like `{}` in Latin-1 or Windows-1252",
                after[0],
                windows_character(after[0])
            );
            refuse(
                &String::from_utf8_lossy(before),
                &String::from_utf8_lossy(after),
                &message,
                SAVE_AS_UTF8,
            )
        })
}

fn windows_character(byte: u8) -> char {
    match byte {
        0x91 => '‘',
        0x92 => '’',
        0x93 => '“',
        0x94 => '”',
        0x80..0xa0 => char::REPLACEMENT_CHARACTER,
        _ => char::from(byte),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, rest) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    let broken = |text: &str| {
        refuse(
            text,
            "\u{fffd}",
            "this UTF-16 file has half a character here",
            SAVE_AS_UTF8,
        )
    };
    for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
        text.push(character.map_err(|_| broken(&text))?);
    }
    if rest.is_empty() {
        Ok(text)
    } else {
        Err(broken(&text))
    }
}
