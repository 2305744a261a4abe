//! Builds, one after another, each reusing what the earlier ones found.

use crate::cache::Cache;
use crate::certify::{Linked, Verdict, verdict};
use crate::files::{Buffers, Files, identity, theory_files};
use crate::graph::{Graph, Node};
use crate::library::Library;
use crate::loader::Loader;
use crate::prove::{Progress, Prover};
use crate::record::{Attempt, Record};
use crate::report::Report;
use crate::source::Source;
use crate::theories::{Theories, Theory};
use crate::threads;
use rustc_hash::FxHashMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{fs, io};
use zfprove_certificate::Pack;
use zfprove_core::{Declaration, Proved, Symbol};

/// The operator's choices.
#[derive(Clone, Default)]
pub struct Options {
    /// What imports fall back on.
    pub library: Library,
    /// The number of threads. By default one for each core.
    pub jobs: Option<usize>,
    /// Axioms to admit besides the built-in ones, each as `Theory.name`.
    pub allowed_axioms: Vec<String>,
    /// The folder that keeps results from one session to the next.
    pub cache: Option<PathBuf>,
}

/// Which theories a build proves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// Those that are asked for, and all that they import.
    Everything,
    /// Those that are asked for. The statements of their imports are taken on trust.
    OnlyNamed,
}

impl Extent {
    fn covers(self, node: &Node) -> bool {
        node.is_named || self == Extent::Everything
    }
}

/// What came of a build.
pub struct Build {
    /// The errors and answers, theory by theory in the order of the text.
    pub reports: Vec<Report>,
    /// The theories whose headers and imports are in order.
    pub theories: Theories,
    /// The checker's verdict, if everything is proved and verified.
    pub verdict: Option<Verdict>,
    /// The store of that verdict, each pack after its imports. It is empty if there is none.
    pub packs: Vec<Arc<Pack>>,
    /// How many commands had their proofs run, and not taken from an earlier build.
    pub proofs_run: usize,
}

impl Build {
    /// The reports that make the build fail.
    pub fn failures(&self) -> impl Iterator<Item = &Report> {
        self.reports.iter().filter(|report| report.is_failure())
    }

    /// The files that were read.
    pub fn files(&self) -> &[PathBuf] {
        &self.theories.graph.files
    }
}

/// Threads, unsaved texts, and the results of earlier builds.
pub struct Session {
    options: Options,
    pool: rayon::ThreadPool,
    cache: Option<Cache>,
    buffers: Mutex<Buffers>,
    records: Mutex<FxHashMap<Symbol, Arc<Record>>>,
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Session {
    /// Starts the threads.
    pub fn new(options: Options) -> io::Result<Session> {
        if let Library::Folder(folder) = &options.library {
            theory_files(std::slice::from_ref(folder))?;
        }
        Ok(Session {
            pool: threads::start(options.jobs)?,
            cache: options
                .cache
                .as_deref()
                .and_then(|folder| Cache::open(folder).ok()),
            options,
            buffers: Mutex::default(),
            records: Mutex::default(),
        })
    }

    /// Runs `work` on one of the threads, whose stacks have room for any term or proof.
    pub fn install<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        self.pool.install(work)
    }

    /// Makes later builds see `text` in place of what the file holds, or the file again.
    pub fn set_buffer(&self, path: &Path, text: Option<&str>) {
        let mut buffers = locked(&self.buffers);
        match text {
            Some(text) => buffers.insert(identity(path), text.into()),
            None => buffers.remove(&identity(path)),
        };
    }

    fn files(&self) -> Files<'_> {
        Files {
            library: &self.options.library,
            buffers: locked(&self.buffers).clone(),
        }
    }

    /// The names of the library's theories, sorted.
    pub fn library_names(&self) -> Vec<String> {
        self.files().names_in(self.options.library.folder())
    }

    /// A file that an editor can open to show a source. A bundled library is unpacked for this.
    pub fn file_of(&self, source: &Source) -> io::Result<PathBuf> {
        let library = &self.options.library;
        let (Library::Bundle(bundle), Some(_)) = (library, library.bundled(&source.path)) else {
            return std::path::absolute(&source.path);
        };
        let mut hasher = blake3::Hasher::new();
        bundle
            .0
            .values()
            .for_each(|theory| _ = hasher.update(theory.text.as_bytes()));
        let base = self
            .options
            .cache
            .clone()
            .unwrap_or_else(std::env::temp_dir);
        let folder = base.join(format!(
            "zfprove-library-{}",
            &hasher.finalize().to_hex()[..16]
        ));
        fs::create_dir_all(&folder)?;
        for (name, theory) in &bundle.0 {
            if fs::read(folder.join(name)).ok().as_deref() != Some(theory.text.as_bytes()) {
                fs::write(folder.join(name), theory.text)?;
            }
        }
        std::path::absolute(folder.join(source.path.file_name().unwrap_or_default()))
    }

    /// Proves these files, and the `.thy` files in and below these folders, and verifies the proofs.
    pub fn build(
        &self,
        paths: &[PathBuf],
        extent: Extent,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> io::Result<Build> {
        self.build_files(theory_files(paths)?, extent, progress)
    }

    /// Proves and verifies one file or buffer, taking its imports on trust.
    pub fn check(&self, path: &Path) -> io::Result<Build> {
        self.build_files(vec![path.to_owned()], Extent::OnlyNamed, &|_| {})
    }

    /// Proves what a theory in `folder` would get from these imports. The result has no verdict:
    /// [`Session::verify`] checks the imports along with what is proved from them.
    pub fn imports(&self, folder: &Path, imports: &[&str]) -> io::Result<Build> {
        self.install(|| {
            let graph = Loader::new(self.files()).imports(folder, imports)?;
            Ok(self.prove(graph, Extent::Everything, &|_| {}).0)
        })
    }

    /// Has the checker verify a theory `name` that imports all that `theories` were asked for.
    pub fn verify(
        &self,
        theories: &Theories,
        name: Symbol,
        declarations: &[Declaration],
        proved: &[Proved],
    ) -> Result<Verdict, Vec<Report>> {
        self.install(|| {
            theories.verify_extension(name, declarations, proved, &self.options.allowed_axioms)
        })
    }

    fn build_files(
        &self,
        files: Vec<PathBuf>,
        extent: Extent,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> io::Result<Build> {
        self.install(|| {
            let graph = Loader::new(self.files()).files(files)?;
            let (mut build, linked) = self.prove(graph, extent, progress);
            self.judge(&mut build, &linked, extent);
            Ok(build)
        })
    }

    /// The latest record of a theory. One that is asked for by name never comes from the bundle.
    fn recall(&self, node: &Node) -> Option<Arc<Record>> {
        let remembered = locked(&self.records).get(&node.name).cloned();
        remembered.or_else(|| {
            let bundled = self
                .options
                .library
                .bundled(&node.source.path)
                .filter(|_| !node.is_named);
            let cached = || self.cache.as_ref()?.load(&node.source.path);
            bundled
                .and_then(|theory| theory.record())
                .or_else(cached)
                .map(Arc::new)
        })
    }

    /// Proves and links. There are no packs if one of them cannot be made.
    fn prove(
        &self,
        graph: Graph,
        extent: Extent,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> (Build, Vec<Linked>) {
        let theories = Theories::new(graph);
        let wants_proofs = &|node: &Node| extent.covers(node);
        let prover = Prover {
            theories: &theories,
            wants_proofs,
            recall: &|node| self.recall(node),
            progress,
        };
        let runs = prover.run();
        let mut reports = theories.graph.reports.clone();
        for theory in theories.iter() {
            locked(&self.records).insert(theory.name(), theories.record(theory.number).clone());
            if wants_proofs(theory.node()) {
                let own = theory.record().reports(theory.source()).into_iter();
                reports.extend(own.filter(|report| report.is_failure() || theory.node().is_named));
            }
        }
        let buffers = locked(&self.buffers).clone();
        let linked = theories.link(|number, linked| {
            let path = &theories.graph.nodes[number].source.path;
            if let Some(cache) = &self.cache
                && (runs[number].is_some() || linked.is_new && !linked.is_draft)
                && !buffers.contains_key(&identity(path))
            {
                _ = cache
                    .save(path, theories.record(number))
                    .and_then(|()| cache.prune());
            }
        });
        let linked = linked
            .map_err(|faults| reports.extend(faults))
            .unwrap_or_default();
        (
            Build {
                reports,
                theories,
                verdict: None,
                packs: Vec::new(),
                proofs_run: runs.into_iter().flatten().sum(),
            },
            linked,
        )
    }

    /// Adds the checker's verdict, or its complaints.
    fn judge(&self, build: &mut Build, linked: &[Linked], extent: Extent) {
        let (theories, allowed) = (&build.theories, &self.options.allowed_axioms);
        let wanted = || {
            theories
                .iter()
                .filter(|theory| extent.covers(theory.node()))
        };
        if build.failures().next().is_none() {
            let incomplete = wanted().filter(|theory| !theory.record().is_complete());
            build.reports.extend(incomplete.flat_map(Theory::unproved));
        }
        let is_final = extent == Extent::Everything && build.failures().next().is_none();
        // The checker refuses a store without a theorem, which is no news about a draft.
        let has_proof = |theory: Theory| theory.record().attempts().iter().any(Attempt::has_proof);
        let is_checkable = is_final || wanted().any(has_proof);
        if linked.is_empty() {
            return;
        }
        let verdict =
            theories
                .verify_suggestions(linked, allowed)
                .and_then(|()| match is_checkable {
                    true => theories.verify(linked, allowed, |store| {
                        is_final.then(|| verdict(store)).transpose()
                    }),
                    false => Ok(None),
                });
        let concerns_wanted = |report: &Report| match &report.source {
            Some(source) => wanted().any(|theory| Arc::ptr_eq(theory.source(), source)),
            None => true,
        };
        match verdict {
            Ok(Some(verdict)) => {
                build.verdict = Some(verdict);
                build.packs = linked.iter().map(|linked| linked.pack.clone()).collect();
            }
            Ok(None) => {}
            Err(faults) => build
                .reports
                .extend(faults.into_iter().filter(concerns_wanted)),
        }
    }
}
