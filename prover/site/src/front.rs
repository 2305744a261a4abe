//! The front page: what the store holds, and what it assumes.

use crate::formula::Formula;
use crate::graph;
use crate::html::{count, escape, figure, page};
use crate::site::Site;
use zfcheck::Kind;

/// The theory that states the results of the paper.
const PAPER: &str = "Paper";

impl Site<'_> {
    pub fn front_page(&self, formulas: &[Formula]) -> String {
        let store = self.store;
        let figures = [
            (store.numbers(Kind::Theorem).count(), "theorems"),
            (store.numbers(Kind::Definition).count(), "definitions"),
            (store.steps as usize, "proof steps"),
            (store.bytes, "bytes"),
        ];
        let figures = figures.map(|(it, noun)| format!("<li><b>{}</b> {noun}", figure(it)));
        let main = format!(
            r#"<p class="kind">Certificate store</p><h1>What is proved</h1>
<p class="lead">Every proof was replayed when these pages were written. Each statement stands beside
the form that <code>zfcheck show</code> prints, and that form is the one to rely on.</p>
<ul class="figures">{}</ul>
<p class="root">Root <code>{}</code></p>
{}{}{}"#,
            figures.concat(),
            escape(&store.root),
            self.assumptions(formulas),
            self.paper(),
            self.theories(),
        );
        let nodes = store.theories.iter().zip(&self.files);
        let nodes = Vec::from_iter(nodes.map(|(theory, file)| (theory.name, &file[..])));
        let picture = graph::draw(&nodes, &self.parents);
        let side = format!("<figure><h2>Theory graph</h2>{picture}</figure>\n");
        page("Certificate store", &side, &main)
    }

    fn assumptions(&self, formulas: &[Formula]) -> String {
        let axioms = self.store.numbers(Kind::Axiom);
        let own = Vec::from_iter(axioms.filter(|axiom| !self.foreign.contains(axiom)));
        let mut html = String::from("<h2>Axioms</h2>\n");
        if self.foreign.is_empty() {
            html += "<p>The store assumes nothing but first-order logic and ZF.</p>\n";
        } else {
            let number = count(self.foreign.len(), "axiom");
            html += &format!("<p class=\"warning\">The store assumes {number} beyond ZF.</p>\n");
        }
        for &axiom in &self.foreign {
            let name = self.link(axiom, &escape(&self.full_name(axiom)));
            let formula = &formulas[axiom].html;
            html +=
                &format!("<article><h3>{name}</h3><div class=\"math\">{formula}</div></article>\n");
        }
        html + &self.list(&own) + "\n"
    }

    fn paper(&self) -> String {
        let theory = self
            .store
            .theories
            .iter()
            .position(|theory| theory.name == PAPER);
        let is_known = |&theory: &usize| self.sections(theory).iter().any(|it| it.title.is_some());
        let Some(theory) = theory.filter(is_known) else {
            return String::new();
        };
        format!(
            r#"<h2>The paper</h2>
<p>The theory {} states the results of Lawrence C. Paulson, <cite>Set Theory for Verification: II.
Induction and Recursion</cite>, section by section.</p>
<ul class="contents columns">{}</ul>
"#,
            self.theory_link(theory),
            self.contents(theory),
        )
    }

    fn theories(&self) -> String {
        let rows = self
            .store
            .theories
            .iter()
            .enumerate()
            .map(|(number, theory)| {
                let own = &self.store.declarations[theory.sources[0].clone()];
                let cells = [
                    self.tally(number, Kind::Theorem),
                    self.tally(number, Kind::Definition),
                    own.iter().map(|declaration| declaration.proof.len()).sum(),
                ];
                let cells = cells.map(|cell| format!("<td>{}", figure(cell))).concat();
                format!(
                    "<tr><th scope=\"row\">{}{cells}\n",
                    self.theory_link(number)
                )
            });
        let head = "<thead><tr><th>Theory<th>Theorems<th>Definitions<th>Proof bytes</thead>";
        format!(
            "<h2>Theories</h2>\n<table>{head}\n{}</table>\n",
            rows.collect::<String>()
        )
    }
}
