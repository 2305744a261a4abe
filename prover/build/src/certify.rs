//! Links packs, and has the checker verify them.

use crate::prove::Prover;
use crate::report::Report;
use crate::threads::internal_error;
use zfprove_certificate::{Pack, link, manifest};
use zfprove_core::{Declaration, QualifiedName};
use zfprove_syntax::Diagnostic;

/// The checker's figures for a store that it accepts.
#[derive(Clone, Debug, Default, serde::Serialize)]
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
}

pub(crate) fn certify(prover: &Prover, mut allowed_axioms: Vec<String>, is_draft: bool) -> Result<(Vec<Pack>, Verdict), Vec<Report>> {
    let graph = prover.graph;
    let at = |name: QualifiedName, make: &dyn Fn(zfprove_syntax::Span) -> Diagnostic| {
        let number = graph.numbers[&name.theory];
        let place = prover.stated(number).places.iter().find(|place| place.name == name).map(|place| place.span);
        let span = place.or(prover.proofs[number].wait().spans.get(&name).copied()).unwrap_or(graph.nodes[number].span);
        Report::error(&graph.nodes[number].source, make(span))
    };
    let (mut packs, mut theorems): (Vec<Pack>, usize) = (Vec::new(), 0);
    for (number, node) in graph.nodes.iter().enumerate() {
        let proofs = &prover.proofs[number].wait().encoded;
        theorems += proofs.len();
        let declarations: Vec<Declaration> = prover.stated(number).declarations.iter().map(|declaration| match declaration {
            Declaration::Theorem(name, statement) if is_draft && !proofs.contains_key(name) => {
                allowed_axioms.push(name.to_string());
                Declaration::Axiom(*name, statement.clone())
            }
            _ => declaration.clone(),
        }).collect();
        let parents: Vec<_> = node.parents.iter().map(|&parent| graph.nodes[parent].name).collect();
        let ancestors: Vec<_> = graph.closure(&node.parents).into_iter().map(|other| packs[other].interface()).collect();
        let entries = declarations.iter().map(|declaration| (declaration, proofs.get(&declaration.name())));
        packs.push(link(node.name, &parents, &ancestors, entries).map_err(|error| {
            vec![at(error.declaration.unwrap_or(QualifiedName::new(node.name, "")), &|span| Diagnostic::new(span, error.to_string()))]
        })?);
    }
    if is_draft && theorems == 0 {
        return Ok(Default::default());
    }
    let manifest = manifest(&packs.iter().collect::<Vec<_>>());
    let options = zfcheck::Options { jobs: Some(rayon::current_num_threads()), allowed_axioms, ..Default::default() };
    let bytes: Vec<&[u8]> = packs.iter().map(Pack::bytes).collect();
    let store = zfcheck::verify(&manifest, &bytes, &options).map_err(|faults| {
        faults.into_iter().map(|fault| match fault.declaration.as_ref().and_then(|name| name.split_once('.')) {
            Some((theory, name)) => at(QualifiedName::new(theory, name), &|span| match fault.step {
                Some(_) => internal_error(span, "the checker rejects the proof that was found", fault.to_string()),
                None => Diagnostic::new(span, format!("{theory}.{name}: {}", fault.cause)),
            }),
            None => Report::general(fault.to_string()),
        }).collect::<Vec<_>>()
    })?;
    let verdict = Verdict {
        theorems: store.numbers(zfcheck::Kind::Theorem).count(),
        definitions: store.numbers(zfcheck::Kind::Definition).count(),
        steps: store.steps,
        bytes: store.bytes,
        root: store.root.clone(),
    };
    drop(store);
    Ok((packs, verdict))
}
