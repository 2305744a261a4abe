//! Whatever the encoder makes of a right proof, the checker accepts.

use crate::generate::random_theory;

#[test]
fn the_checker_accepts_random_proofs() {
    let count = std::env::var("RANDOM_PROOFS").map_or(1000, |count| count.parse().unwrap());
    for seed in 0..count {
        if let Err(fault) = random_theory("Random", seed).verify() {
            panic!("seed {seed}: {fault}");
        }
    }
}

#[test]
fn bytes_do_not_depend_on_identifiers_or_addresses() {
    for seed in 0..50 {
        let [first, second] = [seed; 2].map(|seed| random_theory("Random", seed).pack(&[]));
        assert_eq!(first, second);
    }
}

#[test]
fn packs_survive_serialisation() {
    let (pack, format) = (
        random_theory("Random", 4).pack(&[]),
        bincode::config::standard(),
    );
    let saved = bincode::serde::encode_to_vec(&pack, format).unwrap();
    assert_eq!(
        pack,
        bincode::serde::decode_from_slice(&saved, format).unwrap().0
    );
}
