//! Has the checker verify theorems that belong to no file, such as those that `try` finds.

use crate::certify::{Linked, Verdict, verdict};
use crate::record::as_fact;
use crate::report::Report;
use crate::theories::Theories;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;
use zfcheck::{Rejection, Store};
use zfprove_certificate::{EncodedProof, Environment as Encoder, Fact, link, stored_name};
use zfprove_core::{Declaration, Proved, QualifiedName, Symbol};

/// The theory that holds the suggestions of `try` while they are verified.
const SUGGESTIONS: &str = "Suggestions'of'try";

fn refuse(cause: impl ToString) -> Vec<Report> {
    vec![Report::general(cause.to_string())]
}

impl Theories {
    /// The packs, and after them that of one more theory, which imports all that was asked for.
    fn extend<'a>(
        &self,
        linked: &[Linked],
        theory: Symbol,
        entries: impl Iterator<Item = (&'a Declaration, Option<&'a EncodedProof>)>,
    ) -> Result<Vec<Linked>, Vec<Report>> {
        let interfaces: Vec<_> = linked
            .iter()
            .map(|linked| linked.pack.interface())
            .collect();
        let pack = link(theory, &self.names(&self.graph.roots), &interfaces, entries);
        let last = Linked {
            pack: Arc::new(pack.map_err(refuse)?),
            is_draft: linked.iter().any(|linked| linked.is_draft),
            is_new: true,
            assumed: Vec::new(),
        };
        Ok([linked, &[last]].concat())
    }

    /// Verifies one more theory. It must rest on no theorem that lacks its proof.
    pub(crate) fn verify_extension(
        &self,
        theory: Symbol,
        declarations: &[Declaration],
        proved: &[Proved],
        allowed_axioms: &[String],
    ) -> Result<Verdict, Vec<Report>> {
        let own = |fact| {
            declarations
                .iter()
                .find(|entry| as_fact(entry) == Some(fact))?
                .term()
                .cloned()
        };
        let encoder = Encoder::new(|fact| own(fact).or_else(|| self.fact(fact)));
        let mut proofs = FxHashMap::default();
        for Proved { name, proof } in proved {
            let statement = own(Fact::Theorem(*name))
                .ok_or_else(|| refuse(format!("{name} is not declared")))?;
            let proof = encoder.encode(&statement, proof);
            proofs.insert(
                *name,
                proof.map_err(|cause| refuse(format!("{name}: {cause}")))?,
            );
        }
        let entries = declarations
            .iter()
            .map(|entry| (entry, proofs.get(&entry.name())));
        let linked = self.extend(&self.link(|_, _| {})?, theory, entries)?;
        self.verify(&linked, allowed_axioms, |store| {
            rests_on_proofs(store, &linked, declarations.len())?;
            verdict(store)
        })
    }

    /// Verifies the proofs that `try` has suggested in the theories that were asked for.
    pub(crate) fn verify_suggestions(
        &self,
        linked: &[Linked],
        allowed_axioms: &[String],
    ) -> Result<(), Vec<Report>> {
        let records = self
            .iter()
            .filter(|theory| theory.node().is_named)
            .map(|theory| theory.record());
        let asking =
            records.filter(|record| record.proofs.get().is_some_and(|proofs| proofs.has_answers));
        let suggestions = asking
            .flat_map(|record| record.attempts())
            .flat_map(|attempt| &attempt.suggestions);
        let mut entries = Vec::new();
        for (statement, proof) in suggestions {
            let name = QualifiedName::new(SUGGESTIONS, &*format!("number{}", entries.len() + 1));
            entries.push((Declaration::Theorem(name, statement.clone()), proof));
        }
        if entries.is_empty() {
            return Ok(());
        }
        let entries = entries
            .iter()
            .map(|(declaration, proof)| (declaration, Some(*proof)));
        self.verify(
            &self.extend(linked, SUGGESTIONS.into(), entries)?,
            allowed_axioms,
            |_| Ok(()),
        )
    }
}

/// Whether the `last` declarations of a store do without the theorems that a draft assumes.
fn rests_on_proofs(store: &Store, linked: &[Linked], last: usize) -> Result<(), Rejection> {
    let stored =
        |name: &QualifiedName| format!("{}.{}", name.theory, stored_name(name.name.as_str()));
    let assumed: FxHashSet<String> = linked
        .iter()
        .flat_map(|linked| &linked.assumed)
        .map(stored)
        .collect();
    if assumed.is_empty() {
        return Ok(());
    }
    let used = store.axioms().into_iter().rev().take(last).flatten();
    match used
        .map(|axiom| store.name(axiom))
        .find(|name| assumed.contains(name))
    {
        Some(name) => Err(format!("the proof rests on {name}, which is not proved").into()),
        None => Ok(()),
    }
}
