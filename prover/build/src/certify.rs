//! Links packs, and has the checker verify them.
//!
//! A build with failures is verified too, as a draft in which each theorem that lacks a proof is an
//! axiom. So a fault that only the checker can see is reported along with the others. The packs of a
//! draft are never kept.

use crate::report::Report;
use crate::theories::{Theories, Theory};
use crate::threads::{catch_panic, internal_error, walk};
use rustc_hash::FxHashMap;
use serde::Serialize;
use std::sync::{Arc, OnceLock};
use zfcheck::{Kind, Rejection, Store};
use zfprove_certificate::{EncodedProof, LinkError, Pack};
use zfprove_certificate::{link, manifest, source_name, stored_name};
use zfprove_core::{Declaration, QualifiedName, Symbol};
use zfprove_syntax::{Diagnostic, Span};

/// The checker's figures for a store that it accepts.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Verdict {
    /// The number of theorems.
    pub theorems: usize,
    /// The number of definitions.
    pub definitions: usize,
    /// The number of steps in all proofs.
    pub steps: u64,
    /// The size of the manifest and the packs.
    pub bytes: usize,
    /// The hash of the manifest.
    pub root: String,
    /// The axioms that are not built in, and the definitions beneath them, as the checker prints them.
    pub assuming: Vec<String>,
}

/// The pack of a theory.
#[derive(Clone)]
pub(crate) struct Linked {
    pub pack: Arc<Pack>,
    /// Whether it, or a pack beneath it, has axioms in place of theorems.
    pub is_draft: bool,
    /// Whether this build made it.
    pub is_new: bool,
    /// The theorems that it has as axioms.
    pub assumed: Vec<QualifiedName>,
}

impl Theory<'_> {
    /// An error at a declaration of the store, or else at the command or theory that makes it.
    fn fault(self, name: Option<QualifiedName>, error: impl FnOnce(Span) -> Diagnostic) -> Report {
        let place = self.places().iter().find(|place| Some(place.name) == name);
        let mut attempts = self.record().attempts().iter();
        let attempt = name.and_then(|name| attempts.find(|attempt| attempt.names.contains(&name)));
        let span = place
            .map(|place| place.span)
            .or(attempt.map(|attempt| attempt.span));
        Report::error(self.source(), error(span.unwrap_or(self.node().span)))
    }

    /// An error for each theorem that lacks a proof, in a theory that has no error of its own.
    pub(crate) fn unproved(self) -> impl Iterator<Item = Report> {
        self.record().attempts().iter().filter_map(move |attempt| {
            let is_proved =
                |name: &&QualifiedName| attempt.proofs.iter().any(|proof| proof.0 == **name);
            let name = attempt.names.iter().find(|name| !is_proved(name))?;
            let error = Diagnostic::new(attempt.span, format!("`{}` is not proved", name.name))
                .with_note("its proof uses a fact of an import whose statement has an error");
            Some(Report::error(self.source(), error))
        })
    }

    fn link(self, ancestors: &[&Linked], parents: &[Symbol]) -> Result<Linked, LinkError> {
        let record = self.record();
        let is_draft = !record.is_complete() || ancestors.iter().any(|ancestor| ancestor.is_draft);
        let mut assumed = Vec::new();
        if let Some(pack) = record.pack.get().filter(|_| !is_draft).cloned() {
            return Ok(Linked {
                pack,
                is_draft,
                is_new: false,
                assumed,
            });
        }
        let proofs: FxHashMap<QualifiedName, &EncodedProof> = record.encoded_proofs().collect();
        let entry = |declaration: &Declaration| match declaration {
            Declaration::Theorem(name, statement) if is_draft && !proofs.contains_key(name) => {
                assumed.push(*name);
                Declaration::Axiom(*name, statement.clone())
            }
            _ => declaration.clone(),
        };
        let declarations: Vec<Declaration> = self.declarations().iter().map(entry).collect();
        let entries = declarations
            .iter()
            .map(|entry| (entry, proofs.get(&entry.name()).copied()));
        let interfaces: Vec<_> = ancestors
            .iter()
            .map(|ancestor| ancestor.pack.interface())
            .collect();
        let pack = Arc::new(link(self.name(), parents, &interfaces, entries)?);
        if !is_draft {
            _ = record.pack.set(pack.clone());
        }
        Ok(Linked {
            pack,
            is_draft,
            is_new: true,
            assumed,
        })
    }
}

impl Theories {
    pub(crate) fn names(&self, numbers: &[usize]) -> Vec<Symbol> {
        numbers
            .iter()
            .map(|&number| self.graph.nodes[number].name)
            .collect()
    }

    /// Links every theory. `finish` hears of each one that has a pack.
    pub(crate) fn link(
        &self,
        finish: impl Fn(usize, &Linked) + Sync,
    ) -> Result<Vec<Linked>, Vec<Report>> {
        let theories: Vec<Theory> = self.iter().collect();
        // The cell of a theory stays empty if one beneath it has no pack.
        let cells: Vec<OnceLock<Result<Linked, Box<Report>>>> =
            theories.iter().map(|_| OnceLock::new()).collect();
        let linked = |number: usize| cells[number].get()?.as_ref().ok();
        let visit = |number: usize| {
            let (theory, node) = (theories[number], &self.graph.nodes[number]);
            let ancestors: Vec<&Linked> = self
                .graph
                .closure(&node.parents)
                .into_iter()
                .map(linked)
                .collect::<Option<_>>()?;
            let link = || theory.link(&ancestors, &self.names(&node.parents));
            let outcome = match catch_panic(node.span, link) {
                Ok(Ok(linked)) => Ok(linked),
                Ok(Err(error)) => Err(theory.fault(error.declaration, |span| {
                    Diagnostic::new(span, error.to_string())
                })),
                Err(panic) => Err(Report::error(&node.source, panic)),
            };
            let outcome = outcome.map_err(Box::new);
            cells[number].get_or_init(|| outcome).as_ref().ok()
        };
        walk(&self.graph.parents(), visit, |number, linked| {
            linked.into_iter().for_each(|linked| finish(number, linked))
        });
        let (mut packs, mut faults) = (Vec::new(), Vec::new());
        for outcome in cells.into_iter().filter_map(OnceLock::into_inner) {
            match outcome {
                Ok(linked) => packs.push(linked),
                Err(fault) => faults.push(*fault),
            }
        }
        if faults.is_empty() {
            Ok(packs)
        } else {
            Err(faults)
        }
    }

    /// Runs the checker on the packs, and `examine` on a store that it accepts.
    pub(crate) fn verify<T>(
        &self,
        linked: &[Linked],
        allowed_axioms: &[String],
        examine: impl FnOnce(&Store) -> Result<T, Rejection>,
    ) -> Result<T, Vec<Report>> {
        let assumed = linked
            .iter()
            .flat_map(|linked| &linked.assumed)
            .map(|name| name.to_string());
        let allowed = assumed.chain(allowed_axioms.iter().cloned());
        let stored = |name: String| match name.split_once('.') {
            Some((theory, name)) if source_name(name).is_none() => {
                format!("{theory}.{}", stored_name(name))
            }
            _ => name,
        };
        let options = zfcheck::Options {
            jobs: Some(rayon::current_num_threads()),
            allowed_axioms: allowed.map(stored).collect(),
            ..Default::default()
        };
        let packs: Vec<&Pack> = linked.iter().map(|linked| &*linked.pack).collect();
        let (manifest, bytes) = (
            manifest(&packs),
            Vec::from_iter(packs.iter().map(|pack| pack.bytes())),
        );
        let store = zfcheck::verify(&manifest, &bytes, &options);
        let outcome = store.and_then(|store| examine(&store).map_err(|fault| vec![fault]));
        outcome.map_err(|faults| faults.iter().map(|fault| self.explain(fault)).collect())
    }

    /// A complaint of the checker's, at the place that it concerns.
    fn explain(&self, fault: &Rejection) -> Report {
        let name = fault.declaration.as_deref().and_then(|name| {
            let (theory, name) = name.split_once('.')?;
            Some(QualifiedName::new(theory, &*source_name(name)?))
        });
        let Some((name, theory)) = name.and_then(|name| Some((name, self.get(name.theory)?)))
        else {
            return Report::general(format!("the checker rejects the certificates: {fault}"));
        };
        let is_axiom =
            |entry: &Declaration| matches!(entry, Declaration::Axiom(axiom, _) if *axiom == name);
        theory.fault(Some(name), |span| match fault.step {
            _ if fault.cause.contains("limit") => Diagnostic::new(
                span,
                format!("`{}` is too large for the checker", name.name),
            )
            .with_note(fault.cause.clone())
            .with_help("split it into smaller definitions and lemmas"),
            Some(step) => {
                let what = format!("the checker rejects the proof of `{}`", name.name);
                internal_error(span, &what, format!("step {step}: {}", fault.cause))
            }
            None if theory.declarations().iter().any(is_axiom) => {
                Diagnostic::new(span, format!("`{name}` is {}", fault.cause)).with_help(format!(
                    "to accept what rests on it, pass `--allow-axiom {name}`"
                ))
            }
            None => Diagnostic::new(
                span,
                format!("the checker rejects `{}`: {}", name.name, fault.cause),
            ),
        })
    }
}

/// The figures of an accepted store.
pub(crate) fn verdict(store: &Store) -> Result<Verdict, Rejection> {
    Ok(Verdict {
        theorems: store.numbers(Kind::Theorem).count(),
        definitions: store.numbers(Kind::Definition).count(),
        steps: store.steps,
        bytes: store.bytes,
        root: store.root.clone(),
        assuming: store
            .show(store.foreign_axioms().collect())?
            .into_values()
            .collect(),
    })
}
