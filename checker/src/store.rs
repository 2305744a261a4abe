//! The two passes that turn bytes into a verified [`Store`].

use crate::{Rejection, code::Reader, kernel::*, limits, limits::Meter, pack::*};
use rayon::{ThreadPoolBuilder, prelude::*};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::{collections::HashMap, hash::BuildHasher, hash::RandomState, mem::swap, thread};

/// The operator's choices.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The number of threads. By default one for each core, but see [`limits::BYTES_PER_THREAD`].
    pub jobs: Option<usize>,
    /// Axioms to admit besides the built-in ones, each as `Theory.name`.
    pub allowed_axioms: Vec<String>,
    /// Keys the table of terms, and never affects a verdict. By default it is random, so that
    /// no certificate can aim at collisions. With 0, all terms collide.
    pub hash_multiplier: Option<u64>,
}

/// A store. One that [`verify`] returns has passed every check.
#[derive(Default)]
pub struct Store<'a> {
    /// The hash of the manifest, which covers every byte of the store.
    pub root: String,
    /// The size of the manifest and the packs.
    pub bytes: usize,
    /// The number of steps in all proofs.
    pub steps: u64,
    /// The manifest's entry for each theory.
    pub links: Vec<Link<'a>>,
    /// The theories, each after those that it imports.
    pub theories: Vec<Theory<'a>>,
    /// The declarations, each after those that it mentions or cites.
    pub declarations: Vec<Declaration<'a>>,
    /// The constant and the statement of each declaration.
    pub meanings: Vec<Meaning>,
    /// The arena of those terms.
    pub terms: Terms,
    /// The interface and the number of each theory, by its name.
    interfaces: HashMap<&'a str, (Hash, usize)>,
}

/// A verified store, or its faults in order.
pub type Verdict<'a> = Result<Store<'a>, Vec<Rejection>>;

/// Checks a whole store: the bytes of its manifest, and of its packs in the manifest's order.
pub fn verify<'a>(manifest: &'a [u8], packs: &[&'a [u8]], options: &Options) -> Verdict<'a> {
    let most = 2 + packs.iter().map(|pack| pack.len()).sum::<usize>() / limits::BYTES_PER_THREAD;
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let jobs = (options.jobs).unwrap_or_else(|| cores().min(most));
    let threads = ThreadPoolBuilder::new().stack_size(limits::STACK_BYTES);
    let threads = threads.num_threads(jobs).build();
    let threads = threads.map_err(|error| vec![format!("cannot start threads: {error}").into()])?;
    threads.install(|| {
        let mut store = Store::default();
        (store.admit(manifest, packs, options)).map_err(|fault| vec![fault])?;
        let mut faults = store.replay_all();
        let refused = |&axiom: &usize| !options.allowed_axioms.contains(&store.name(axiom));
        let reject = |axiom| store.reject(axiom, "an axiom that is neither built in nor allowed");
        let axioms = store.foreign_axioms().filter(refused).map(reject);
        faults.extend(axioms.take(limits::REJECTIONS));
        faults.truncate(limits::REJECTIONS);
        faults.is_empty().then_some(store).ok_or(faults)
    })
}

type Outcome = Result<(), Rejection>;

/// How many steps a proof has and what it cites, or its fault.
type Replay = Result<(u64, Vec<usize>), Rejection>;

impl<'a> Store<'a> {
    /// The first pass: admits the declarations in order, without a look at their proofs or axioms.
    /// This alone verifies nothing. It is for an empty store, on a stack of [`limits::STACK_BYTES`].
    pub fn admit(&mut self, manifest: &'a [u8], packs: &[&'a [u8]], options: &Options) -> Outcome {
        self.root = blake3::hash(manifest).to_string();
        self.bytes = manifest.len() + packs.iter().map(|pack| pack.len()).sum::<usize>();
        self.links = read_manifest(manifest)?;
        ensure(self.links.len() == packs.len(), "not one pack a theory")?;
        let random = RandomState::new().hash_one(0) | 1;
        let meter = Meter::new(limits::work(self.bytes), self.bytes / 2);
        self.terms = Terms::new(options.hash_multiplier.unwrap_or(random), meter)?;
        let files = self.links.par_iter().zip(packs);
        let packs: Vec<_> = files.map(|(link, pack)| read_pack(link, pack)).collect();
        for (number, pack) in packs.into_iter().enumerate() {
            let outcome = (pack.map_err(Rejection::from)).and_then(|pack| self.admit_pack(pack));
            outcome.map_err(|fault| self.within(number, fault))?;
        }
        self.terms.share();
        let theorem = self.numbers(Kind::Theorem).next();
        Ok(ensure(theorem.is_some(), "the store has no theorem")?)
    }

    fn admit_pack(&mut self, (mut theory, declarations): Pack<'a>) -> Outcome {
        let (number, first) = (self.theories.len(), self.declarations.len());
        theory.sources.push(first..first + declarations.len());
        for &Link { theory: name, hash } in &theory.imports {
            let source = match self.interfaces.get(name) {
                Some(&(interface, source)) if interface == hash => &self.theories[source],
                Some(_) => return Err(format!("the import {name} has another interface").into()),
                None => return Err(format!("the import {name:?} does not come earlier").into()),
            };
            theory.sources.push(source.sources[0].clone());
        }
        let mut interface = [theory.name.as_bytes(), b"\0"].concat();
        for mut declaration in declarations {
            let address = self.admit_declaration(&theory, &declaration);
            (declaration.theory, declaration.address) = (number, address.unwrap_or_default());
            self.declarations.push(declaration);
            interface.extend(address.map_err(|cause| self.reject(self.meanings.len(), cause))?);
        }
        let interface = blake3::hash(&interface).into();
        self.interfaces.insert(theory.name, (interface, number));
        self.theories.push(theory);
        Ok(())
    }

    /// Gives the next declaration its meaning, and returns its address.
    fn admit_declaration(&mut self, theory: &Theory, new: &Declaration) -> Checked<Hash> {
        let (number, mut reader) = (self.meanings.len() as u32, Reader::default());
        (reader.theory, reader.bytes) = (Some(theory), new.statement);
        reader.kernel.earlier = &self.meanings;
        swap(&mut self.terms, &mut reader.kernel.terms);
        let is_type = new.kind == Kind::Constant;
        let content = if is_type { reader.ty() } else { reader.term() }?;
        reader.finish()?;
        let mentions = reader.mentions;
        self.terms = reader.kernel.terms;
        self.meanings.push(match new.kind {
            Kind::Constant => self.terms.declare(number, content)?,
            Kind::Definition => self.terms.define(number, content)?,
            Kind::Axiom | Kind::Theorem => self.terms.state(content)?,
        });

        let (kind, mut copied) = ([new.kind as u8], 0);
        let names = [theory.name, new.name, ""].join("\0");
        let mut expanded = [&kind, names.as_bytes()].concat();
        for (place, constant) in mentions {
            expanded.extend(&new.statement[copied..place.start]);
            expanded.push(0x80);
            expanded.extend(self.declarations[constant].address);
            copied = place.end;
        }
        expanded.extend(&new.statement[copied..]);
        Ok(blake3::hash(&expanded).into())
    }

    /// The second pass: replays every proof, in parallel, and returns the faults in order.
    ///
    /// All proofs draw on one budget. Whether their total exceeds it does not depend on the
    /// schedule; if it does, the costliest proof takes the blame.
    fn replay_all(&mut self) -> Vec<Rejection> {
        let (budget, spent) = (self.terms.meter.work, AtomicU64::new(0));
        let theorems: Vec<usize> = self.numbers(Kind::Theorem).collect();
        let replay = |&theorem: &usize| {
            let mut work = budget.saturating_sub(spent.load(Relaxed));
            let (before, outcome) = (work, self.replay(theorem, &mut work, None));
            spent.fetch_add(before - work, Relaxed);
            (theorem, before - work, outcome)
        };
        let outcomes: Vec<_> = theorems.par_iter().map(replay).collect();
        let costliest = outcomes.iter().max_by_key(|(_, work, _)| work);
        if let Some(&(theorem, ..)) = costliest.filter(|_| spent.into_inner() >= budget) {
            return vec![self.reject(theorem, "the limit on work is exceeded")];
        }
        let record = |(theorem, _, outcome): (usize, _, Replay)| {
            let (steps, cited) = outcome?;
            (self.steps, self.declarations[theorem].cited) = (self.steps + steps, cited);
            Ok(())
        };
        Vec::from_iter(outcomes.into_iter().map(record).filter_map(Outcome::err))
    }

    /// Replays one proof against the statements before it, spending `work`, and returns how many
    /// steps it has and what it cites. An observer is told of each inference; the last one
    /// concludes the statement. The stack should have room for [`limits::STACK_BYTES`].
    pub fn replay(&self, theorem: usize, work: &mut u64, observer: Option<Observer>) -> Replay {
        let Declaration { theory, proof, .. } = self.declarations[theorem];
        let mut reader = Reader::default();
        (reader.theory, reader.bytes) = (Some(&self.theories[theory]), proof);
        reader.kernel.earlier = &self.meanings[..theorem];
        reader.kernel.observer = observer.map(|observer| observer as _);
        reader.kernel.terms = self.terms.clone();
        reader.kernel.terms.meter = Meter::new(*work, proof.len());
        let outcome = reader.prove(self.meanings[theorem].fact.ok_or("not a theorem")?);
        *work = reader.kernel.terms.meter.work;
        if let Err(cause) = outcome {
            let mut fault = self.reject(theorem, cause);
            fault.step = Some(reader.current);
            if let Some(sides) = reader.kernel.mismatch {
                let [expected, found] = sides.map(|term| self.quote(&reader.kernel.terms, term));
                fault.cause += &format!("\n  expected: {expected}\n  found:    {found}");
            }
            return Err(fault);
        }
        reader.cited.sort_unstable();
        reader.cited.dedup();
        Ok((reader.steps, reader.cited))
    }

    /// The numbers of the declarations of one kind.
    pub fn numbers(&self, kind: Kind) -> impl Iterator<Item = usize> {
        (0..self.declarations.len()).filter(move |&number| self.declarations[number].kind == kind)
    }

    /// The full name of a declaration: `Theory.name`.
    pub fn name(&self, number: usize) -> String {
        let Declaration { theory, name, .. } = self.declarations[number];
        [self.links[theory].theory, name].join(".")
    }

    /// A fault in a declaration.
    pub(crate) fn reject(&self, number: usize, cause: impl Into<String>) -> Rejection {
        let mut fault = Rejection::from(cause);
        fault.declaration = Some(self.name(number));
        self.within(self.declarations[number].theory, fault)
    }

    /// Places a fault in the pack of a theory.
    fn within(&self, theory: usize, fault: Rejection) -> Rejection {
        let link = self.links[theory];
        let pack = Some((link.theory.into(), link.file_name()));
        Rejection { pack, ..fault }
    }
}
