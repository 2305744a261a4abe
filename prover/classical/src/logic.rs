//! The theorems of `FOL` that the reasoner cites. It knows no others by name.
//!
//! Each function takes the values of the theorem's variables, then the proofs of its premises.

use std::sync::LazyLock;
use zfprove_core::{Proof, QualifiedName, Term};

macro_rules! theorems {
    ($($(#[$statement:meta])* $function:ident = $name:literal, $variables:literal, $premises:literal;)*) => {$(
        $(#[$statement])*
        pub(crate) fn $function(values: [&Term; $variables], premises: [Proof; $premises]) -> Proof {
            static CITED: LazyLock<QualifiedName> = LazyLock::new(|| QualifiedName::new("FOL", $name));
            let values = values.into_iter().cloned().collect();
            Proof::theorem(*CITED).specialize(values).apply(premises.into())
        }
    )*};
}

theorems! {
    /// `⋀P Q. (P ⟹ Q) ⟹ P ⟶ Q`
    imp_intro = "impI", 2, 1;
    /// `⋀P Q. ⟦P ⟶ Q; P⟧ ⟹ Q`
    modus_ponens = "mp", 2, 2;
    /// `⋀P. (⋀x. P(x)) ⟹ ∀x. P(x)`
    all_intro = "allI", 1, 1;
    /// `⋀P x. ∀y. P(y) ⟹ P(x)`
    specialize = "spec", 2, 1;
    /// `⋀P R. ⟦¬P; P⟧ ⟹ R`
    not_elim = "notE", 2, 2;
    /// `⋀P. (¬P ⟹ P) ⟹ P`
    classical = "classical", 1, 1;
    /// `⋀P R. ⟦¬P; ¬R ⟹ P⟧ ⟹ R`
    swap = "swap", 2, 2;
    /// `⋀P Q. ⟦P ⟷ Q; P⟧ ⟹ Q`
    iff_forward = "iffD1", 2, 2;
    /// `⋀P Q. ⟦P ⟷ Q; Q⟧ ⟹ P`
    iff_backward = "iffD2", 2, 2;
    /// `⋀a b. a = b ⟹ b = a`
    symmetry = "sym", 2, 1;
    /// `⋀a b P. ⟦a = b; P(a)⟧ ⟹ P(b)`
    replace_left = "subst", 3, 2;
    /// `⋀b a P. ⟦b = a; P(a)⟧ ⟹ P(b)`
    replace_right = "ssubst", 3, 2;
    /// `⋀x y. x = y ⟹ x ≡ y`
    reflect_eq = "eq_reflection", 2, 1;
    /// `⋀P Q. P ⟷ Q ⟹ P ≡ Q`
    reflect_iff = "iff_reflection", 2, 1;
    /// `⋀x y. x ≡ y ⟹ x = y`
    lower_to_eq = "meta_eq_to_obj_eq", 2, 1;
    /// `⋀P Q. P ≡ Q ⟹ P ⟷ Q`
    lower_to_iff = "meta_eq_to_iff", 2, 1;
}
