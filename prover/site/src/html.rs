//! Escaping, and the frame of every page.

/// Marks a page as this program's, so that a later run may remove it.
pub const GENERATOR: &str = r#"<meta name="generator" content="zfprove doc">"#;

/// Text as it may stand in an element, or in an attribute in double quotes.
pub fn escape(text: &str) -> String {
    let mut html = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => html += "&amp;",
            '<' => html += "&lt;",
            '>' => html += "&gt;",
            '"' => html += "&quot;",
            _ => html.push(character),
        }
    }
    html
}

/// `12,345`.
pub fn figure(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", figure(number / 1000), number % 1000),
    }
}

/// `1 step` or `2 steps`.
pub fn count(number: usize, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        figure(number),
        if number == 1 { "" } else { "s" }
    )
}

/// A whole page. All pages are in one folder, and may load nothing from elsewhere.
pub fn page(title: &str, side: &str, main: &str) -> String {
    let title = escape(title);
    format!(
        r##"<!doctype html>
<html lang="en">
<meta charset="utf-8">
{GENERATOR}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self' file:; script-src 'self' file:">
<title>{title}</title>
<link rel="stylesheet" href="style.css">
<script src="site.js"></script>
<header>
<a class="home" href="index.html"><span aria-hidden="true">⊢</span> zfcert</a>
<input id="query" type="search" placeholder="Search names and formulas" aria-label="Search" autocomplete="off" spellcheck="false">
<button id="theme" type="button" aria-label="Switch between light and dark" title="Light or dark">◐</button>
</header>
<section id="results" aria-live="polite" hidden></section>
<div id="page">
<main>
{main}</main>
<aside>
{side}</aside>
</div>
</html>
"##
    )
}
