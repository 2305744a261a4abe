//! The threads of a build: their stacks, their schedule, and their panics.

use memmap2::MmapMut;
use rayon::{Scope, ThreadPool, ThreadPoolBuilder};
use std::cell::{Cell, RefCell};
use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;
use std::sync::atomic::{AtomicUsize, Ordering};
use zfprove_syntax::{Diagnostic, Span};

/// The stack that a thread needs to work on terms and proofs.
pub const STACK_BYTES: usize = 256 << 20;

/// Each thread wants room for its stack, and as much again for its heap and the checker's stack.
const STACKS_OF_ROOM: usize = 2;

/// Starts `jobs` threads, or one for each core, or as many of those as the address space holds.
pub(crate) fn start(jobs: Option<usize>) -> io::Result<ThreadPool> {
    let cores = || std::thread::available_parallelism().map_or(1, usize::from);
    let wanted = jobs.unwrap_or_else(cores);
    // Stacks are mapped, so room that the allocator has reserved is of no use to them.
    let reserve = |_| MmapMut::map_anon(STACK_BYTES).ok();
    let room: Vec<MmapMut> = (0..(wanted + 1) * STACKS_OF_ROOM)
        .map_while(reserve)
        .collect();
    let threads = (room.len() / STACKS_OF_ROOM).max(2) - 1;
    drop(room);
    let builder = ThreadPoolBuilder::new().stack_size(STACK_BYTES);
    let pool = builder.num_threads(threads).build();
    pool.map_err(|error| io::Error::other(format!("cannot start threads: {error}")))
}

/// Visits the nodes of an acyclic graph in parallel. `visit` runs on a node once it has returned
/// for all the node's `parents`; `finish` then takes its result, and holds up no other node.
pub(crate) fn walk<T>(
    parents: &[&[usize]],
    visit: impl Fn(usize) -> T + Sync,
    finish: impl Fn(usize, T) + Sync,
) {
    struct Walk<Visit, Finish> {
        children: Vec<Vec<usize>>,
        waiting: Vec<AtomicUsize>,
        visit: Visit,
        finish: Finish,
    }

    fn spawn<'a, T>(
        walk: &'a Walk<impl Fn(usize) -> T + Sync, impl Fn(usize, T) + Sync>,
        scope: &Scope<'a>,
        node: usize,
    ) {
        scope.spawn(move |scope| {
            let result = (walk.visit)(node);
            for &child in &walk.children[node] {
                if walk.waiting[child].fetch_sub(1, Ordering::AcqRel) == 1 {
                    spawn(walk, scope, child);
                }
            }
            (walk.finish)(node, result);
        });
    }

    let mut children = vec![Vec::new(); parents.len()];
    for (child, parents) in parents.iter().enumerate() {
        parents
            .iter()
            .for_each(|&parent| children[parent].push(child));
    }
    let walk = Walk {
        children,
        waiting: parents.iter().map(|list| list.len().into()).collect(),
        visit,
        finish,
    };
    rayon::scope(|scope| {
        let roots = (0..parents.len()).filter(|&node| parents[node].is_empty());
        roots.for_each(|root| spawn(&walk, scope, root));
    });
}

thread_local! {
    static CATCHING: Cell<bool> = const { Cell::new(false) };
    static LAST_PANIC: RefCell<String> = const { RefCell::new(String::new()) };
}

/// Runs `work`. If it panics, nothing is printed, and the result is an internal error at `span`.
pub fn catch_panic<T>(span: Span, work: impl FnOnce() -> T) -> Result<T, Diagnostic> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            LAST_PANIC.set(panic.to_string());
            if !CATCHING.get() || std::env::var_os("ZFPROVE_PANICS").is_some() {
                usual(panic);
            }
        }));
    });
    let outer = CATCHING.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    CATCHING.set(outer);
    result.map_err(|_| internal_error(span, "the prover failed here", LAST_PANIC.take()))
}

/// A fault of the prover's, met while it worked on `span`.
pub(crate) fn internal_error(span: Span, what: &str, details: String) -> Diagnostic {
    Diagnostic::new(span, format!("internal error: {what}"))
        .with_note(details)
        .with_help("this is a bug in zfprove; another proof may avoid it")
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::sync::Mutex;

    #[test]
    fn a_panic_becomes_an_error_at_its_place() {
        let error = catch_panic::<()>(Span::new(3, 7), || panic!("out of range")).unwrap_err();
        assert_eq!(error.span, Span::new(3, 7));
        assert!(error.message.starts_with("internal error"));
        assert!(error.notes[0].contains("out of range"));
    }

    #[test]
    fn parents_are_visited_first() {
        let parents: [&[usize]; 5] = [&[], &[0], &[0], &[2, 1], &[]];
        let visited = Mutex::new(Vec::new());
        let visit = |node: usize| {
            let mut visited = visited.lock().unwrap();
            assert!(parents[node].iter().all(|parent| visited.contains(parent)));
            visited.push(node);
        };
        walk(&parents, visit, |_, ()| {});
        assert_eq!(visited.into_inner().unwrap().len(), parents.len());
    }
}
