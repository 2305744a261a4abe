//! The page of a theory.

use crate::formula::Formula;
use crate::html::{count, escape, page};
use crate::site::Site;
use zfcheck::Kind;

/// The heading of declarations that the library's theory of the same name does not have.
const OTHERS: &str = "Not in the library";

/// The declarations under one heading.
pub struct Section<'a> {
    pub title: Option<&'a str>,
    pub members: Vec<usize>,
}

impl Site<'_> {
    /// A theory's declarations under the library's headings. Those that are not the library's
    /// come last, so that no heading vouches for them.
    pub fn sections(&self, theory: usize) -> Vec<Section<'_>> {
        let known = |number: &usize| self.reading.entries[*number].known;
        let numbers = self.store.theories[theory].sources[0].clone();
        let (own, others): (Vec<_>, Vec<_>) = numbers.partition(|number| known(number).is_some());
        let title = |number: &usize| known(number)?.heading.as_deref();
        let groups = own.chunk_by(|a, b| title(a) == title(b));
        let section = |members: &[usize]| Section {
            title: title(&members[0]),
            members: members.to_vec(),
        };
        let mut sections: Vec<Section> = groups.map(section).collect();
        if !others.is_empty() {
            let (title, members) = ((!own.is_empty()).then_some(OTHERS), others);
            sections.push(Section { title, members });
        }
        sections
    }

    /// Links to the sections of a theory that have a title.
    pub fn contents(&self, theory: usize) -> String {
        let file = escape(&self.files[theory]);
        let items = self
            .sections(theory)
            .into_iter()
            .enumerate()
            .filter_map(|(place, section)| {
                let title = escape(section.title?);
                Some(format!(
                    r#"<li><a href="{file}#section-{place}">{title}</a>"#
                ))
            });
        items.collect()
    }

    pub fn theory_page(&self, theory: usize, formulas: &[Formula]) -> String {
        let name = self.store.theories[theory].name;
        let mut main = format!(r#"<p class="kind">Theory</p><h1>{}</h1>"#, escape(name));
        let tallies = [
            count(self.tally(theory, Kind::Theorem), "theorem"),
            count(self.tally(theory, Kind::Definition), "definition"),
            count(self.tally(theory, Kind::Axiom), "axiom"),
        ];
        main += &format!("\n<p class=\"lead\">{}</p>\n", tallies.join(" · "));
        for (place, section) in self.sections(theory).into_iter().enumerate() {
            if let Some(title) = section.title {
                main += &format!("<h2 id=\"section-{place}\">{}</h2>\n", escape(title));
            }
            for number in section.members {
                main += &self.declaration(number, &formulas[number]);
            }
        }
        let item = |other: usize| format!("<li>{}", self.theory_link(other));
        let parents = self.parents[theory].iter().copied().map(item).collect();
        let children = (0..self.parents.len()).filter(|&it| self.parents[it].contains(&theory));
        let lists = [
            ("Imports", "names", parents),
            ("Imported by", "names", children.map(item).collect()),
            ("Sections", "contents", self.contents(theory)),
        ];
        let side =
            lists
                .iter()
                .filter(|(.., items)| !items.is_empty())
                .map(|(title, class, items)| {
                    format!("<nav><h2>{title}</h2><ul class=\"{class}\">{items}</ul></nav>\n")
                });
        page(name, &side.collect::<String>(), &main)
    }

    fn declaration(&self, number: usize, formula: &Formula) -> String {
        let (kind, anchor) = (self.kind(number), escape(&self.anchor(number)));
        let name = escape(&self.reading.entries[number].name);
        let declaration = &self.store.declarations[number];
        let foreign = self.axioms[number].intersection(&self.foreign);
        let foreign =
            Vec::from_iter(foreign.map(|&it| self.link(it, &escape(&self.full_name(it)))));
        let warning = match declaration.kind {
            _ if foreign.is_empty() => String::new(),
            Kind::Axiom => r#"<p class="warning">This is not an axiom of ZF.</p>"#.to_owned(),
            _ => format!(
                r#"<p class="warning">Beyond ZF, this assumes {}.</p>"#,
                foreign.join(", ")
            ),
        };
        let size = match declaration.kind {
            Kind::Theorem => format!("proof of {}", count(declaration.proof.len(), "byte")),
            _ => String::new(),
        };
        format!(
            r##"<article id="{anchor}" class="{kind}">
<h3><span class="kind">{kind}</span> <a href="#{anchor}">{name}</a> <span class="size">{size}</span></h3>{warning}
<div class="forms"><div class="math">{}</div><code>{}</code></div>
{}</article>
"##,
            formula.html,
            self.canonical(number),
            self.relations(number),
        )
    }

    /// What a declaration uses, what uses it, and its axioms.
    fn relations(&self, number: usize) -> String {
        let declaration = &self.store.declarations[number];
        let (uses, users) = (&declaration.cited, &self.users[number]);
        let axioms = Vec::from_iter(self.axioms[number].iter().copied());
        let lists = match declaration.kind {
            Kind::Constant => return String::new(),
            Kind::Definition => vec![("unfolded by", users)],
            Kind::Axiom => vec![("used by", users)],
            Kind::Theorem => vec![("uses", uses), ("used by", users), ("axioms", &axioms)],
        };
        let summary = lists
            .iter()
            .map(|(title, list)| format!("{title} {}", list.len()));
        let summary = summary.collect::<Vec<_>>().join(" · ");
        let filled = lists.iter().filter(|(_, list)| !list.is_empty());
        let body: String = filled
            .map(|(title, list)| format!("<h4>{title}</h4>{}", self.list(list)))
            .collect();
        format!("<details><summary>{summary}</summary>{body}</details>")
    }
}
