//! What the prover knows of its own library.

use rustc_hash::FxHashMap;
use std::sync::Arc;
use zfprove_certificate::stored_name;
use zfprove_core::Declaration;
use zfprove_syntax::ast::CommandKind;
use zfprove_syntax::{Signature, parse_theory};

/// A declaration of the library, and the heading that it stands under.
pub(crate) struct Known {
    pub declaration: Declaration,
    pub heading: Option<Arc<str>>,
}

/// The notation, declarations and headings of the library.
pub struct Library {
    pub(crate) signature: Signature,
    /// By the full name in a store, and whether it is that of a fact.
    pub(crate) known: FxHashMap<(String, bool), Known>,
}

impl Library {
    /// A library with this notation, and no theory yet.
    pub fn new(signature: Signature) -> Library {
        let known = FxHashMap::default();
        Library { signature, known }
    }

    /// Adds a theory. `offset` tells where in `source` a declaration is made. One without a place
    /// stands under the same heading as the one before it.
    pub fn add_theory(
        &mut self,
        source: &str,
        declarations: &[Declaration],
        offset: impl Fn(&Declaration) -> Option<u32>,
    ) {
        let commands = parse_theory(source).map_or(Vec::new(), |theory| theory.commands.to_vec());
        let headings = commands.iter().filter_map(|command| match &command.kind {
            CommandKind::Heading { title, .. } => Some((command.span.start, title.trim().into())),
            _ => None,
        });
        let (headings, mut reached): (Vec<(u32, Arc<str>)>, _) = (headings.collect(), 0);
        for declaration in declarations {
            reached = offset(declaration).unwrap_or(reached);
            let heading = headings.iter().rfind(|(start, _)| *start <= reached);
            let name = declaration.name();
            let name = format!("{}.{}", name.theory, stored_name(name.name.as_str()));
            let is_fact = matches!(
                declaration,
                Declaration::Axiom(..) | Declaration::Theorem(..)
            );
            let known = Known {
                declaration: declaration.clone(),
                heading: heading.map(|(_, title)| title.clone()),
            };
            self.known.insert((name, is_fact), known);
        }
    }
}
