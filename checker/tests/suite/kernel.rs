//! The kernel on its own. It must refuse misuse that the reader of proofs never attempts.

use crate::*;
use zfcheck::kernel::{FORMULA, Kernel, PROP, Rule, SET, Terms, Theorem};
use zfcheck::limits::Meter;

fn kernel() -> Kernel<'static> {
    let mut kernel = Kernel::default();
    kernel.terms = Terms::new(1, Meter::new(1000, 0)).unwrap();
    kernel
}

#[test]
fn a_variable_dies_with_its_scope() {
    let mut kernel = kernel();
    let x = kernel.fix(&[PROP]).unwrap()[0];
    let same = kernel.reflexive(x).unwrap();
    let general = kernel.introduce(same).unwrap();
    let refused = Err("a variable is not in scope");
    assert_eq!(kernel.assume(x), refused);
    assert_eq!(kernel.reflexive(x), refused);
    assert_eq!(kernel.all_elim(general, &[x]), refused);
    assert_eq!(kernel.terms.define(0, x).err(), refused.err());
    assert_eq!(kernel.terms.state(x).err(), refused.err());
    // Nor does a new variable of another type, at the same level, bind it.
    kernel.fix(&[SET]).unwrap();
    let same = kernel.reflexive(x).unwrap();
    assert_eq!(kernel.introduce(same), refused);
}

#[test]
fn a_theorem_dies_with_its_scope() {
    let mut kernel = kernel();
    let judgement = kernel.fix(&[PROP]).unwrap()[0];
    let first = kernel.assume(judgement).unwrap();
    let second = kernel.assume(judgement).unwrap();
    assert_eq!(
        kernel.finish(first, judgement),
        Err("a scope is still open")
    );
    let inner = kernel.introduce(second).unwrap();
    let outer = kernel.introduce(inner).unwrap();
    assert_eq!(kernel.conclusion(second), Err("a theorem is not in scope"));
    assert_ne!(kernel.conclusion(first), Ok(judgement));
    let closed = kernel.introduce(outer).unwrap();
    assert_eq!(kernel.introduce(closed), Err("no scope is open"));
}

#[test]
fn abstraction_does_not_discharge_an_assumption() {
    let mut kernel = kernel();
    let variables = kernel.fix(&[SET, SET]).unwrap();
    let equation = kernel.terms.equals(variables[0], variables[1]).unwrap();
    let assumed = kernel.assume(equation).unwrap();
    assert_eq!(
        kernel.abstraction(assumed),
        Err("an assumption is not discharged")
    );
}

#[test]
fn eliminations_check_their_operands() {
    let mut kernel = kernel();
    let [set, formula] = kernel.fix(&[SET, FORMULA]).unwrap()[..] else {
        panic!()
    };
    kernel.fix(&[SET]).unwrap();
    let same = kernel.reflexive(set).unwrap();
    let general = kernel.introduce(same).unwrap();
    assert_eq!(
        kernel.all_elim(general, &[formula]),
        Err("a value has the wrong type")
    );
    assert_eq!(
        kernel.all_elim(general, &[set, set]),
        Err("expected a quantifier")
    );
    let instance = kernel.all_elim(general, &[set]).unwrap();
    assert_eq!(
        kernel.implies_elim(instance, instance),
        Err("expected an implication")
    );
}

/// A lower limit would reject stores that pass today, and a higher one needs new measurements.
#[test]
fn the_limits_have_their_stated_values() {
    use zfcheck::limits::{FILE_BYTES, STACK_BYTES, work};
    assert_eq!([FILE_BYTES, STACK_BYTES], [0x4000_0000, 0x600_0000]);
    let sizes = [0, 0x10_0000, 0x10_0003];
    assert_eq!(sizes.map(work), [0x800_0000, 0x800_0000, 0x800_0C00]);
    // The three base types count as terms.
    for (variables, fits) in [(0x10_0000 + 80 - 3, true), (0x10_0000 + 80 - 2, false)] {
        let mut kernel = Kernel::default();
        kernel.terms = Terms::new(0x9E37_79B9_7F4A_7C15, Meter::new(u64::MAX, 10)).unwrap();
        assert_eq!(kernel.fix(&vec![SET; variables]).is_ok(), fits);
    }
}

#[test]
fn an_observer_sees_a_misfit_in_a_store_that_was_only_admitted() {
    let files = assemble("theorem T.t : !!P:prop. P by fix i refl_of v0").files();
    let mut store = zfcheck::Store::default();
    let admitted = store.admit(&files.manifest, &[&files.packs[0]], &Options::default());
    let mut needed = None;
    let mut observer = |_: &Terms, rule: Rule, _: Theorem, _| {
        if let Rule::Misfit(term) = rule {
            needed = Some(term);
        }
    };
    assert!(store.replay(0, &mut 1000, Some(&mut observer)).is_err());
    assert_eq!((admitted, needed), (Ok(()), store.meanings[0].fact));
}

#[test]
fn an_observer_sees_each_inference() {
    let files = assemble("theorem T.t : !!x:i. !!y:i. x == y ==> y == x by intros sym h0").files();
    let store = files.verify(&Options::default()).unwrap();
    let (mut rules, mut last) = (Vec::new(), None);
    let mut observer = |_: &Terms, rule: Rule, _: Theorem, conclusion| {
        rules.push(format!("{rule:?}").split('(').next().unwrap().to_string());
        last = Some(conclusion);
    };
    assert_eq!(
        store.replay(0, &mut 1000, Some(&mut observer)),
        Ok((3, vec![]))
    );
    assert_eq!(rules, ["Assume", "Symmetric", "ImpliesIntro", "AllIntro"]);
    assert_eq!(last, store.meanings[0].fact);
}
