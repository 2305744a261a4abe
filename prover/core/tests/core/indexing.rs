//! A net may return too much, but never too little.

use crate::generate::{for_seeds, unknowns_for};
use zfprove_core::matching::match_term;
use zfprove_core::unify::unify;
use zfprove_core::{Net, Term, Type};

fn net_of(patterns: &[Term]) -> Net<usize> {
    let mut net = Net::default();
    for (index, pattern) in patterns.iter().enumerate() {
        net.insert(pattern, index);
    }
    net
}

#[test]
fn lookups_find_every_fitting_pattern_latest_first() {
    let mut excluded = 0;
    for_seeds(200, |random| {
        let (slots, _) = random.slots();
        let patterns: Vec<Term> = (0..40).map(|_| random.pattern(&slots, 3)).collect();
        let net = net_of(&patterns);
        let ground = random.ground(Type::I, 4);
        let open = random.pattern(&slots, 3).instantiate(&unknowns_for(&slots));
        let (matching, unifying) = (net.matching(&ground), net.unifying(&open));
        assert!(matching.is_sorted_by(|a, b| a > b) && unifying.is_sorted_by(|a, b| a > b));
        for (index, pattern) in patterns.iter().enumerate() {
            if !matching.contains(&&index) {
                assert!(!match_term(pattern, &ground, &mut vec![None; slots.len()]));
                excluded += 1;
            }
            if !unifying.contains(&&index) {
                let pattern = pattern.instantiate(&unknowns_for(&slots));
                assert!(unify(vec![(pattern, open.clone())]).next().is_none());
            }
        }
    });
    assert!(excluded > 4_000);
}

#[test]
fn removal_leaves_earlier_copies_of_a_net_alone() {
    for_seeds(100, |random| {
        let (slots, _) = random.slots();
        let patterns: Vec<Term> = (0..20).map(|_| random.pattern(&slots, 3)).collect();
        let whole = net_of(&patterns);
        let (mut smaller, gone) = (whole.clone(), random.rng.usize(..20));
        assert!(smaller.remove(&patterns[gone], |index| *index == gone));
        assert!(!smaller.items().contains(&&gone));
        assert_eq!((whole.items().len(), smaller.items().len()), (20, 19));
    });
}
