//! Finds theory files, and follows their imports.

use crate::library::Library;
use crate::report::Report;
use crate::source::Source;
use rustc_hash::{FxHashMap, FxHashSet};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, mem};
use zfprove_core::Symbol;
use zfprove_syntax::ast::{Header, Name};
use zfprove_syntax::{Diagnostic, Span, decode, parse_header};

const EXTENSION: &str = "thy";

/// A theory whose header and imports are in order.
pub(crate) struct Node {
    pub name: Symbol,
    pub source: Arc<Source>,
    /// The place of its name.
    pub span: Span,
    /// The theories that its header names, each once.
    pub parents: Vec<usize>,
    /// Whether it was asked for, and not only imported.
    pub is_named: bool,
}

/// Theories, each after its imports, in an order that depends on their names and headers alone.
#[derive(Default)]
pub(crate) struct Graph {
    pub nodes: Vec<Node>,
    pub numbers: FxHashMap<Symbol, usize>,
    /// Why other theories are left out.
    pub reports: Vec<Report>,
    /// Every file that was read.
    pub files: Vec<PathBuf>,
}

impl Graph {
    /// These theories and all beneath them, each after its imports, earlier imports first.
    pub fn closure(&self, roots: &[usize]) -> Vec<usize> {
        let (mut order, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending: Vec<_> = roots.iter().rev().map(|&root| (root, false)).collect();
        while let Some((node, is_expanded)) = pending.pop() {
            if is_expanded {
                order.push(node);
            } else if seen.insert(node) {
                pending.push((node, true));
                let parents = self.nodes[node].parents.iter().rev();
                pending.extend(parents.map(|&parent| (parent, false)));
            }
        }
        order
    }

    pub fn parents(&self) -> Vec<&[usize]> {
        self.nodes.iter().map(|node| &node.parents[..]).collect()
    }
}

fn unreadable(path: &Path, error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot read {}: {error}", path.display()))
}

fn is_theory(path: &Path) -> bool {
    path.extension().is_some_and(|found| found == EXTENSION)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// The files among `paths`, and the `.thy` files in and below the folders. Hidden ones are skipped.
pub(crate) fn theory_files(paths: &[PathBuf]) -> io::Result<Vec<PathBuf>> {
    fn search(folder: &Path, seen: &mut FxHashSet<PathBuf>, found: &mut Vec<PathBuf>) -> io::Result<()> {
        let failed = |error| unreadable(folder, error);
        if seen.insert(folder.canonicalize().map_err(failed)?) {
            for entry in fs::read_dir(folder).map_err(failed)? {
                let entry = entry.map_err(failed)?;
                match entry.path() {
                    _ if entry.file_name().as_encoded_bytes().starts_with(b".") => {}
                    path if path.is_dir() => search(&path, seen, found)?,
                    path => found.extend(is_theory(&path).then_some(path)),
                }
            }
        }
        Ok(())
    }

    let mut files = Vec::new();
    for path in paths {
        let before = files.len();
        match fs::metadata(path).map_err(|error| unreadable(path, error))?.is_dir() {
            true => search(path, &mut FxHashSet::default(), &mut files)?,
            false => files.extend(is_theory(path).then(|| path.clone())),
        }
        if files.len() == before {
            let cause = format!("{} is no .thy file, and holds none", path.display());
            return Err(io::Error::new(ErrorKind::InvalidInput, cause));
        }
    }
    Ok(files)
}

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
    library: &'a Library,
    /// The files that were asked for, by the names of their theories.
    named: FxHashMap<String, PathBuf>,
    states: FxHashMap<String, (Arc<Source>, State)>,
    open: Vec<Frame>,
    graph: Graph,
}

impl Loader<'_> {
    /// Loads these files and all that they import.
    pub fn load(library: &Library, mut files: Vec<PathBuf>) -> io::Result<Graph> {
        files.sort_by_cached_key(|path| (stem(path), path.clone()));
        let mut loader = Loader {
            library,
            named: files.iter().map(|path| (stem(path), path.clone())).collect(),
            states: FxHashMap::default(),
            open: Vec::new(),
            graph: Graph::default(),
        };
        for file in &files {
            if let Entered::New(frame) = loader.enter(file)? {
                loader.follow(frame)?;
            }
        }
        Ok(loader.graph)
    }

    fn follow(&mut self, root: Frame) -> io::Result<()> {
        self.open.push(root);
        while let Some(frame) = self.open.last() {
            let entered = match frame.header.imports.get(frame.parents.len()) {
                None => Entered::Known(self.close()),
                Some(import) => match self.resolve(&frame.source.path, import) {
                    Ok(path) => self.enter(&path)?,
                    Err(error) => self.refuse(Report::error(&frame.source, error)),
                },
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
        let Frame { source, header, parents } = self.open.pop()?;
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

    /// An error at the import that is being followed, or else at the start of `source`.
    fn at_import(&self, source: &Arc<Source>, mut error: Diagnostic) -> Report {
        let Some(frame) = self.open.last() else {
            error.span = parse_header(&source.text).map_or(error.span, |header| header.name.span);
            return Report::error(source, error);
        };
        error.span = frame.header.imports[frame.parents.len()].span;
        Report::error(&frame.source, error)
    }

    /// The file that an import names: beside the importer, asked for, or in the library.
    fn resolve(&self, importer: &Path, import: &Name) -> Result<PathBuf, Diagnostic> {
        let folder = importer.parent().unwrap_or(Path::new(""));
        let text = import.text.strip_suffix(".thy").unwrap_or(&import.text);
        let name = text.strip_prefix("ZF.").unwrap_or(text);
        let file = |folder: &Path, name| Some(folder.join(format!("{name}.{EXTENSION}"))).filter(|path| path.exists());
        let library = match self.library {
            Library::Folder(folder) if !name.contains('/') => Some(folder.as_path()),
            _ => None,
        };
        let found = file(folder, text)
            .or_else(|| self.named.get(name).cloned())
            .or_else(|| file(library?, name));
        found.ok_or_else(|| {
            let folders = [Some(Path::new(".").join(folder)), library.map(Path::to_owned)];
            let entries = folders.into_iter().flatten().flat_map(fs::read_dir).flatten().flatten();
            let paths = entries.map(|entry| entry.path()).filter(|path| is_theory(path));
            let names: Vec<String> = paths.map(|path| stem(&path)).collect();
            Diagnostic::new(import.span, format!("cannot find the theory `{}`", import.text))
                .with_note("an import names a file beside this one, a quoted relative path, or a theory of the library")
                .with_near_names(name, names.iter().map(String::as_str))
        })
    }

    /// The text of a file, and the reason if it cannot be decoded.
    fn read(&mut self, path: &Path) -> io::Result<(Arc<Source>, Option<Diagnostic>)> {
        self.graph.files.push(path.to_owned());
        // To open a pipe would be to wait for its writer.
        let bytes = fs::metadata(path).and_then(|metadata| match metadata.is_file() {
            true => fs::read(path),
            false => Err(io::Error::other("it is not a regular file")),
        });
        Ok(match decode(&bytes.map_err(|error| unreadable(path, error))?) {
            Ok(text) => (Source::new(path, text), None),
            Err(mut error) => (Source::new(path, mem::take(&mut error.text)), Some(*error.diagnostic)),
        })
    }

    fn enter(&mut self, path: &Path) -> io::Result<Entered> {
        let name = stem(path);
        if let Some((known, state)) = self.states.get(&name).cloned() {
            let source = if known.path == path { known.clone() } else { self.read(path)?.0 };
            return Ok(match state {
                _ if !Arc::ptr_eq(&source, &known) && source.text != known.text => {
                    let error = Diagnostic::new(Span::default(), format!("two theories are named `{name}`"))
                        .with_note(format!("one is {}\nthe other is {}", known.path.display(), path.display()))
                        .with_help("a store holds one theory of each name, so rename one of them");
                    self.refuse(self.at_import(&source, error))
                }
                State::Open => {
                    let open = self.open.iter().map(|frame| frame.header.name.text.as_str());
                    let cycle: Vec<&str> = open.skip_while(|other| *other != name).chain([&*name]).collect();
                    let error = Diagnostic::new(Span::default(), "this import closes a cycle");
                    self.refuse(self.at_import(&source, error.with_note(cycle.join(" imports "))))
                }
                State::Loaded(number) => Entered::Known(Some(number)),
                State::Broken => Entered::Known(None),
            });
        }
        let (source, undecodable) = self.read(path)?;
        let header = undecodable.map_or_else(|| checked_header(&source.text, &name), Err);
        let state = if header.is_ok() { State::Open } else { State::Broken };
        self.states.insert(name, (source.clone(), state));
        Ok(match header {
            Ok(header) => Entered::New(Frame { source, header, parents: Vec::new() }),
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
    let message = format!("the theory is named `{name}`, but its file is named `{stem}.{EXTENSION}`");
    let help = format!("rename the file to `{name}.{EXTENSION}`, or the theory to match its file");
    Err(Diagnostic::new(*span, message).with_help(help))
}
