//! Hover, definitions, completion and the outline.

use super::document::{Document, Moment};
use super::lines::Lines;
use crate::words::{self, Sort};
use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionTextEdit, DocumentSymbol, Hover, HoverContents,
    MarkupContent, MarkupKind, SymbolKind, TextEdit,
};
use zfprove_build::Location;
use zfprove_core::{Constant, QualifiedName, Thm};
use zfprove_isar::{Context, PlaceKind};
use zfprove_syntax::ast::{CommandKind, Name};
use zfprove_syntax::{Span, symbols};

/// What a word stands for.
enum Meaning<'d> {
    Constant(Constant),
    /// With its full name, unless it is local.
    Fact(Option<QualifiedName>, &'d [Thm]),
}

fn show_facts(context: &Context, name: &str, facts: &[Thm]) -> String {
    match facts {
        [fact] => format!("{name}: {}", context.show_thm(fact)),
        _ => format!("{name}:{}", context.show_thms(facts)),
    }
}

impl Moment {
    fn goals(&self) -> Option<String> {
        let using = match self.using.as_slice() {
            [] => String::new(),
            facts => format!("using:{}\n", self.context.show_thms(facts)),
        };
        Some(match self.state.as_ref()? {
            state if state.is_solved() => "no goals".to_owned(),
            state => format!("{using}goals:{}", self.context.show_goals(state)),
        })
    }
}

impl Document {
    /// The text from the start of the command at an offset up to that offset.
    fn command_before(&self, offset: usize) -> &str {
        let count = self
            .commands
            .partition_point(|it| it.span.range().start <= offset);
        let start = self.commands[..count]
            .last()
            .map_or(0, |it| it.span.range().start);
        &self.source.text[start..offset]
    }

    fn meaning(&self, offset: usize) -> Option<(Name, &Context, Meaning<'_>)> {
        let word = words::word_at(&self.source.text, offset);
        let name = Name {
            text: symbols::to_unicode(&self.source.text[word.clone()]).into_owned(),
            span: Span::new(word.start, word.end),
        };
        let before = self.command_before(word.start);
        let (in_term, is_keyword) = (words::ends_in_term(before), before.is_empty());
        self.contexts(offset)
            .filter(|_| !is_keyword)
            .find_map(|context| {
                let (environment, signature) =
                    (context.environment(), context.environment().signature());
                let constant = signature
                    .constant(&name.text)
                    .filter(|_| context.variable(&name).is_none());
                let constant =
                    constant.or_else(|| signature.constant_written(&name.text).filter(|_| in_term));
                let fact = context
                    .named_facts(&name)
                    .ok()
                    .filter(|_| !in_term)
                    .map(|facts| {
                        let is_local = context
                            .local_facts()
                            .iter()
                            .any(|(local, _)| local.as_str() == name.text);
                        let global = environment.facts(&name.text).filter(|_| !is_local);
                        Meaning::Fact(global.map(|facts| facts.name), facts)
                    });
                Some((
                    name.clone(),
                    context,
                    fact.or(constant.map(Meaning::Constant))?,
                ))
            })
    }

    /// What the word at an offset stands for, and the goals after the command there.
    pub(super) fn hover(&self, offset: usize) -> Option<Hover> {
        let explained = self
            .meaning(offset)
            .map(|(name, context, meaning)| match meaning {
                Meaning::Fact(_, facts) => show_facts(context, &name.text, facts),
                Meaning::Constant(constant) => {
                    let mut text = format!("{} :: {}", constant.qualified_name(), constant.ty());
                    if let Some(facts) = context.environment().definition(constant)
                        && let Some(theorems) = &facts.theorems
                    {
                        text += &format!(
                            "\n{}",
                            show_facts(context, facts.name.name.as_str(), theorems)
                        );
                    }
                    text
                }
            });
        let within = self
            .part(offset)
            .is_some_and(|part| offset <= part.span.range().end);
        // A step that ends the proof, or fails, shows the goals that it started from.
        let goals = self
            .moments(offset)
            .iter()
            .rev()
            .filter(|_| within)
            .find_map(Moment::goals);
        let blocks: Vec<String> = explained
            .into_iter()
            .chain(goals)
            .map(|text| format!("````\n{text}\n````"))
            .collect();
        (!blocks.is_empty()).then(|| Hover {
            contents: HoverContents::Markup(MarkupContent {
                kind: MarkupKind::Markdown,
                value: blocks.join("\n"),
            }),
            range: None,
        })
    }

    /// Where the name at an offset is declared.
    pub(super) fn definition(&self, offset: usize) -> Option<Location> {
        let here = |span| Location {
            source: self.source.clone(),
            span,
        };
        let (name, kind) = match self.meaning(offset)? {
            (_, _, Meaning::Constant(constant)) => (constant.qualified_name(), PlaceKind::Constant),
            (_, _, Meaning::Fact(Some(name), _)) => (name, PlaceKind::Fact),
            (name, _, Meaning::Fact(None, _)) => return self.local_definition(&name).map(here),
        };
        let own = self
            .places
            .iter()
            .find(|place| (place.name, place.kind) == (name, kind));
        own.map(|place| here(place.span))
            .or_else(|| self.imports.as_ref()?.build.theories.locate(name, kind))
    }

    /// The command of a proof that last gave a meaning to a name.
    fn local_definition(&self, name: &Name) -> Option<Span> {
        let offset = name.span.range().start;
        let address = |moment: &Moment| moment.context.named_facts(name).ok().map(<[Thm]>::as_ptr);
        let moments = self.moments(offset);
        let current = moments.iter().rev().take(2).rev().find_map(address);
        let first = moments
            .iter()
            .position(|moment| address(moment) == current)?;
        let base = self.part(offset)?.span.range().start;
        // The name comes into force where a proof ends, so it is written somewhere before that.
        let end = moments
            .get(first + 1)
            .map_or(offset, |next| base + next.start);
        let text = &self.source.text;
        let mut written = text[base..end]
            .rmatch_indices(&name.text)
            .map(|(at, _)| base + at);
        let binds = |at: &usize| {
            text[at + name.text.len()..]
                .trim_start()
                .starts_with([':', '=', '['])
        };
        let start =
            written.find(|at| words::word_at(text, *at).len() == name.text.len() && binds(at));
        Some(start.map_or_else(
            || Span::new(base + moments[first].start, base + moments[first].start),
            |at| Span::new(at, at + name.text.len()),
        ))
    }

    pub(super) fn completions(&self, offset: usize) -> Vec<CompletionItem> {
        let (Some(context), command) = (self.contexts(offset).next(), self.command_before(offset))
        else {
            return Vec::new();
        };
        let (start, choices) = words::complete(context, command);
        let range = Lines::new(&self.source.text).range(offset - command.len() + start..offset);
        let item = |choice: words::Completion| CompletionItem {
            kind: Some(match choice.sort {
                Sort::Keyword => CompletionItemKind::KEYWORD,
                Sort::Fact => CompletionItemKind::REFERENCE,
                Sort::Constant => CompletionItemKind::CONSTANT,
                Sort::Symbol(_) => CompletionItemKind::OPERATOR,
            }),
            detail: matches!(choice.sort, Sort::Symbol(_)).then(|| choice.replacement()),
            text_edit: Some(CompletionTextEdit::Edit(TextEdit::new(
                range,
                choice.replacement(),
            ))),
            label: choice.word,
            ..CompletionItem::default()
        };
        choices.into_iter().map(item).collect()
    }

    /// The headings, nested, with the names that are declared beneath each.
    pub(super) fn outline(&self) -> Vec<DocumentSymbol> {
        let lines = Lines::new(&self.source.text);
        #[expect(
            deprecated,
            reason = "the protocol's structure has a field that is no longer used"
        )]
        let symbol = |name: &str, kind, whole: Span, own: Span| DocumentSymbol {
            name: if name.trim().is_empty() { "…" } else { name }.to_owned(),
            detail: None,
            kind,
            tags: None,
            deprecated: None,
            range: lines.range(whole.range()),
            selection_range: lines.range(own.range()),
            children: None,
        };
        // The open headings, each with its level, beneath one for the whole theory.
        let mut open = vec![(
            0,
            symbol("", SymbolKind::FILE, Span::default(), Span::default()),
        )];
        let adopt = |open: &mut Vec<(u8, DocumentSymbol)>, child: DocumentSymbol| {
            if let Some((_, parent)) = open.last_mut() {
                parent.range.end = child.range.end;
                parent.children.get_or_insert_default().push(child);
            }
        };
        let close = |open: &mut Vec<(u8, DocumentSymbol)>, level: u8| {
            while let Some((_, finished)) = open.pop_if(|(own, _)| *own > level) {
                adopt(open, finished);
            }
        };
        for part in &self.parts {
            if let CommandKind::Heading { level, title } = &self.commands[part.commands.start].kind
            {
                close(&mut open, *level);
                open.push((
                    level + 1,
                    symbol(title, SymbolKind::NAMESPACE, part.span, part.span),
                ));
            }
            let written = |span: Span| self.source.text.get(span.range());
            for place in self
                .places
                .iter()
                .filter(|place| part.span.range().contains(&place.span.range().start))
            {
                let kind = if place.kind == PlaceKind::Fact {
                    SymbolKind::FUNCTION
                } else {
                    SymbolKind::CONSTANT
                };
                let name = place.name.name.as_str();
                if written(place.span)
                    .is_some_and(|text| symbols::to_unicode(text).trim_matches('"') == name)
                {
                    adopt(&mut open, symbol(name, kind, part.span, place.span));
                }
            }
        }
        close(&mut open, 0);
        open.pop()
            .and_then(|(_, root)| root.children)
            .unwrap_or_default()
    }
}
