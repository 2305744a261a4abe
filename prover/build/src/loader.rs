//! Follows imports, from some files to a graph.

use crate::files::{Files, stem};
use crate::graph::{Graph, Node};
use crate::report::Report;
use crate::source::Source;
use rustc_hash::{FxHashMap, FxHashSet};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use zfprove_core::Symbol;
use zfprove_syntax::ast::{Header, Name};
use zfprove_syntax::{Diagnostic, Span, parse_header};

/// How far a theory has been loaded.
#[derive(Clone, Copy)]
enum State {
    /// Its imports are being followed.
    Open,
    Loaded(usize),
    /// It, or one of its imports, has a fault that is reported.
    Broken,
}

/// A theory whose imports are being followed.
struct Frame {
    source: Arc<Source>,
    header: Header,
    /// What has come of its first imports.
    parents: Vec<Option<usize>>,
}

/// What came of asking for a theory.
enum Entered {
    Known(Option<usize>),
    New(Frame),
}

/// Builds a [`Graph`].
pub(crate) struct Loader<'a> {
    files: Files<'a>,
    /// The files that were asked for, by the names of their theories.
    named: FxHashMap<String, PathBuf>,
    states: FxHashMap<String, (Arc<Source>, State)>,
    open: Vec<Frame>,
    graph: Graph,
}

impl<'a> Loader<'a> {
    pub fn new(files: Files<'a>) -> Loader<'a> {
        Loader {
            files,
            named: FxHashMap::default(),
            states: FxHashMap::default(),
            open: Vec::new(),
            graph: Graph::default(),
        }
    }

    /// Loads these files and all that they import.
    pub fn files(mut self, mut paths: Vec<PathBuf>) -> io::Result<Graph> {
        paths.sort_by_cached_key(|path| (stem(path), path.clone()));
        self.named = paths
            .iter()
            .map(|path| (stem(path), path.clone()))
            .collect();
        paths.iter().try_for_each(|path| self.root(path))?;
        Ok(self.graph)
    }

    /// Loads what a theory in `folder` would get from these imports.
    pub fn imports(mut self, folder: &Path, imports: &[&str]) -> io::Result<Graph> {
        for import in imports {
            match self.resolve(folder, import, Span::default()) {
                Ok(path) => self.root(&path)?,
                Err(diagnostic) => self.graph.reports.push(Report {
                    diagnostic,
                    ..Report::general("")
                }),
            }
        }
        Ok(self.graph)
    }

    fn root(&mut self, path: &Path) -> io::Result<()> {
        if let Entered::New(frame) = self.enter(path)? {
            self.follow(frame)?;
        }
        let number = self.graph.numbers.get(&Symbol::new(&stem(path)));
        self.graph.roots.extend(number);
        Ok(())
    }

    fn follow(&mut self, root: Frame) -> io::Result<()> {
        self.open.push(root);
        while let Some(frame) = self.open.last() {
            let entered = match frame.header.imports.get(frame.parents.len()) {
                None => Entered::Known(self.close()),
                Some(import) => {
                    match self.resolve(frame.source.folder(), &import.text, import.span) {
                        Ok(path) => self.enter(&path)?,
                        Err(error) => self.refuse(Report::error(&frame.source, error)),
                    }
                }
            };
            match (entered, self.open.last_mut()) {
                (Entered::New(frame), _) => self.open.push(frame),
                (Entered::Known(parent), Some(frame)) => frame.parents.push(parent),
                (Entered::Known(_), None) => {}
            }
        }
        Ok(())
    }

    /// Ends the innermost open theory, and gives its number unless it is broken.
    fn close(&mut self) -> Option<usize> {
        let Frame {
            source,
            header,
            parents,
        } = self.open.pop()?;
        let number = Option::<Vec<usize>>::from_iter(parents).map(|mut parents| {
            let (name, number) = (Symbol::new(&header.name.text), self.graph.nodes.len());
            let mut seen = FxHashSet::default();
            parents.retain(|parent| seen.insert(*parent));
            self.graph.numbers.insert(name, number);
            self.graph.nodes.push(Node {
                name,
                source: source.clone(),
                span: header.name.span,
                parents,
                is_named: self.named.contains_key(name.as_str()),
            });
            number
        });
        let state = number.map_or(State::Broken, State::Loaded);
        self.states.insert(header.name.text, (source, state));
        number
    }

    fn refuse(&mut self, report: Report) -> Entered {
        self.graph.reports.push(report);
        Entered::Known(None)
    }

    /// An error at the import that is being followed. If there is none, or none that the user can
    /// edit, it is at the name of the theory in `source`.
    fn at_import(&self, source: &Arc<Source>, mut error: Diagnostic) -> Report {
        let is_editable = |frame: &&Frame| self.files.library.bundled(&frame.source.path).is_none();
        let Some(frame) = self.open.last().filter(is_editable) else {
            error.span = parse_header(&source.text).map_or(error.span, |header| header.name.span);
            return Report::error(source, error);
        };
        error.span = frame.header.imports[frame.parents.len()].span;
        Report::error(&frame.source, error)
    }

    /// The file that an import names: in `folder`, in the library, or among those asked for.
    fn resolve(&self, folder: &Path, import: &str, span: Span) -> Result<PathBuf, Diagnostic> {
        let (files, library) = (&self.files, self.files.library.folder());
        let written = import.strip_suffix(".thy").unwrap_or(import);
        let name = written.strip_prefix("ZF.").unwrap_or(written);
        let found = files
            .find(folder, written)
            .or_else(|| files.find(library, name).filter(|_| !name.contains('/')))
            .or_else(|| self.named.get(name).cloned());
        found.ok_or_else(|| {
            let names = [files.names_in(folder), files.names_in(library)].concat();
            let note = "an import names a file beside the theory, a quoted relative path, \
                        or a theory of the library";
            Diagnostic::new(span, format!("cannot find the theory `{import}`"))
                .with_note(note)
                .with_near_names(name, names.iter().map(String::as_str))
        })
    }

    fn read(&mut self, path: &Path) -> io::Result<(Arc<Source>, Option<Diagnostic>)> {
        self.graph.files.push(path.to_owned());
        self.files.read(path)
    }

    /// Meets a theory for the second time, perhaps in another file. A copy counts as the same.
    fn meet_again(
        &mut self,
        path: &Path,
        known: &Arc<Source>,
        state: State,
    ) -> io::Result<Entered> {
        let name = stem(path);
        let source = match known.path == path {
            true => known.clone(),
            false => self.read(path)?.0,
        };
        let error = match state {
            _ if !Arc::ptr_eq(&source, known) && source.text != known.text => {
                let (first, second) = (known.path.display(), path.display());
                Diagnostic::new(Span::default(), format!("two theories are named `{name}`"))
                    .with_note(format!("one is {first}\nthe other is {second}"))
                    .with_help("a store holds one theory of each name, so rename one of them")
            }
            State::Open => {
                let open = self
                    .open
                    .iter()
                    .map(|frame| frame.header.name.text.as_str());
                let cycle: Vec<&str> = open
                    .skip_while(|other| *other != name)
                    .chain([&*name])
                    .collect();
                Diagnostic::new(Span::default(), "this import closes a cycle")
                    .with_note(cycle.join(" imports "))
            }
            State::Loaded(number) => return Ok(Entered::Known(Some(number))),
            State::Broken => return Ok(Entered::Known(None)),
        };
        let culprit = if self.files.library.bundled(path).is_some() {
            known
        } else {
            &source
        };
        Ok(self.refuse(self.at_import(culprit, error)))
    }

    fn enter(&mut self, path: &Path) -> io::Result<Entered> {
        let name = stem(path);
        if let Some((known, state)) = self.states.get(&name).cloned() {
            return self.meet_again(path, &known, state);
        }
        let (source, undecodable) = self.read(path)?;
        let header = undecodable.map_or_else(|| checked_header(&source.text, &name), Err);
        let state = if header.is_ok() {
            State::Open
        } else {
            State::Broken
        };
        self.states.insert(name, (source.clone(), state));
        Ok(match header {
            Ok(header) => Entered::New(Frame {
                source,
                header,
                parents: Vec::new(),
            }),
            Err(error) => self.refuse(Report::error(&source, error)),
        })
    }
}

/// The header of the text of the file `stem.thy`.
fn checked_header(text: &str, stem: &str) -> Result<Header, Diagnostic> {
    let header = parse_header(text)?;
    let Name { text: name, span } = &header.name;
    if name == stem {
        return Ok(header);
    }
    let message = format!("the theory is named `{name}`, but its file is named `{stem}.thy`");
    let help = format!("rename the file to `{name}.thy`, or the theory to match its file");
    Err(Diagnostic::new(*span, message).with_help(help))
}
