//! The connectives of the framework and the rules of `==`, in each target.
//!
//! Each is declared for one type at a time, before its first use, so that a peer has no codes of
//! types to decode. Dedukti assumes the six rules of `docs/logic.md`. Coq has its own equality,
//! and assumes only abstraction, which is functional extensionality.
//!
//! The kernel unfolds a definition only where a proof cites its equation. `kocheck` unfolds all of
//! them wherever two terms differ by a redex, which takes exponential time. So in Dedukti a body
//! stands under `seal`, an identity that does not compute, and unfolding is the rule `seal a == a`.

use crate::Target;

const DEDUKTI: &str = "\
i : Type.
o : Type.
prop : Type.
def Prf : prop -> Type.
imp : prop -> prop -> prop.
[a, b] Prf (imp a b) --> Prf a -> Prf b.
";

const COQ: &str = "\
Parameter i : Set.
Parameter o : Set.
Definition imp (a b : Prop) : Prop := a -> b.
Axiom abstraction : forall (A B : Type) (f g : A -> B), (forall x, f x = g x) -> f = g.
";

/// What a file starts with.
pub fn prelude(target: Target) -> &'static str {
    target.choose(DEDUKTI, COQ)
}

/// A connective or a rule that has an instance for each type `T`. Where `T` must be a type of
/// functions, it is `A => B`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scheme {
    All,
    Equals,
    Reflexive,
    Symmetric,
    Transitive,
    Combination,
    /// A combination whose function stays the same.
    Argument,
    /// A combination whose argument stays the same.
    Function,
    Abstraction,
    /// A conversion, for the type `prop`.
    Forward,
    /// A conversion from right to left.
    Backward,
    /// What stands around the body of a definition.
    Seal,
    /// Unfolding: a sealed term equals its body.
    Unseal,
}

/// The type of an instance or a part of it, by its letter in a template.
#[derive(Clone, Copy)]
pub enum Part {
    T,
    A,
    B,
}

impl Scheme {
    /// The name of an instance is this, `_`, and the code of its type.
    pub fn name(self) -> &'static str {
        match self {
            Scheme::All => "all",
            Scheme::Equals => "eq",
            Scheme::Reflexive => "refl",
            Scheme::Symmetric => "sym",
            Scheme::Transitive => "trans",
            Scheme::Combination => "comb",
            Scheme::Argument => "arg",
            Scheme::Function => "head",
            Scheme::Abstraction => "abs",
            Scheme::Forward => "forward",
            Scheme::Backward => "backward",
            Scheme::Seal => "seal",
            Scheme::Unseal => "unseal",
        }
    }

    /// The instances that its declaration mentions.
    pub fn needs(self) -> &'static [(Scheme, Part)] {
        use {Part::*, Scheme::*};
        match self {
            All | Equals | Seal => &[],
            Reflexive | Symmetric | Transitive | Forward => &[(Equals, T)],
            Combination => &[(Equals, T), (Equals, A), (Equals, B)],
            Argument => &[(Combination, T), (Reflexive, T)],
            Function => &[(Combination, T), (Reflexive, A)],
            Abstraction => &[(Equals, T), (Equals, B)],
            Backward => &[(Forward, T), (Symmetric, T)],
            Unseal => &[(Equals, T), (Seal, T)],
        }
    }

    /// Its declaration. `$T` stands for a type and `#T` for the code of that type.
    pub fn template(self, target: Target) -> &'static str {
        target.choose(self.in_dedukti(), self.in_coq())
    }

    fn in_dedukti(self) -> &'static str {
        match self {
            Scheme::All => {
                "all_#T : ($T -> prop) -> prop.\n[p] Prf (all_#T p) --> x : $T -> Prf (p x)."
            }
            Scheme::Equals => "eq_#T : $T -> $T -> prop.",
            Scheme::Reflexive => "refl_#T : a : $T -> Prf (eq_#T a a).",
            Scheme::Symmetric => "sym_#T : a : $T -> b : $T -> Prf (eq_#T a b) -> Prf (eq_#T b a).",
            Scheme::Transitive => {
                "trans_#T : a : $T -> b : $T -> c : $T -> \
                 Prf (eq_#T a b) -> Prf (eq_#T b c) -> Prf (eq_#T a c)."
            }
            Scheme::Combination => {
                "comb_#T : f : $T -> g : $T -> a : $A -> b : $A -> \
                 Prf (eq_#T f g) -> Prf (eq_#A a b) -> Prf (eq_#B (f a) (g b))."
            }
            Scheme::Argument => {
                "thm arg_#T : f : $T -> a : $A -> b : $A -> \
                 Prf (eq_#A a b) -> Prf (eq_#B (f a) (f b))\n  \
                 := f => a => b => comb_#T f f a b (refl_#T f)."
            }
            Scheme::Function => {
                "thm head_#T : f : $T -> g : $T -> a : $A -> \
                 Prf (eq_#T f g) -> Prf (eq_#B (f a) (g a))\n  \
                 := f => g => a => e => comb_#T f g a a e (refl_#A a)."
            }
            Scheme::Abstraction => {
                "abs_#T : f : $T -> g : $T -> \
                 (x : $A -> Prf (eq_#B (f x) (g x))) -> Prf (eq_#T f g)."
            }
            Scheme::Forward => {
                "forward_#T : a : $T -> b : $T -> Prf (eq_#T a b) -> Prf a -> Prf b."
            }
            Scheme::Backward => {
                "thm backward_#T : a : $T -> b : $T -> Prf (eq_#T a b) -> Prf b -> Prf a\n  \
                 := a => b => e => forward_#T b a (sym_#T a b e)."
            }
            Scheme::Seal => "seal_#T : $T -> $T.",
            Scheme::Unseal => "unseal_#T : a : $T -> Prf (eq_#T (seal_#T a) a).",
        }
    }

    fn in_coq(self) -> &'static str {
        match self {
            Scheme::All => "Definition all_#T (p : $T -> Prop) : Prop := forall x, p x.",
            Scheme::Equals => "Notation eq_#T := (@eq $T).",
            Scheme::Reflexive => "Lemma refl_#T (a : $T) : eq_#T a a.\nProof eq_refl.",
            Scheme::Symmetric => {
                "Lemma sym_#T (a b : $T) (e : eq_#T a b) : eq_#T b a.\nProof (eq_sym e)."
            }
            Scheme::Transitive => {
                "Lemma trans_#T (a b c : $T) (d : eq_#T a b) (e : eq_#T b c) : eq_#T a c.\n\
                 Proof (eq_trans d e)."
            }
            Scheme::Combination => {
                "Lemma comb_#T (f g : $T) (a b : $A) (d : eq_#T f g) (e : eq_#A a b) : \
                 eq_#B (f a) (g b).\nProof. destruct d, e. reflexivity. Qed."
            }
            Scheme::Argument => {
                "Lemma arg_#T (f : $T) (a b : $A) (e : eq_#A a b) : eq_#B (f a) (f b).\n\
                 Proof (comb_#T f f a b (refl_#T f) e)."
            }
            Scheme::Function => {
                "Lemma head_#T (f g : $T) (a : $A) (e : eq_#T f g) : eq_#B (f a) (g a).\n\
                 Proof (comb_#T f g a a e (refl_#A a))."
            }
            Scheme::Abstraction => {
                "Lemma abs_#T (f g : $T) (e : forall x, eq_#B (f x) (g x)) : eq_#T f g.\n\
                 Proof (abstraction $A $B f g e)."
            }
            Scheme::Forward => {
                "Lemma forward_#T (a b : $T) (e : eq_#T a b) (p : a) : b.\n\
                 Proof. destruct e. exact p. Qed."
            }
            Scheme::Backward => {
                "Lemma backward_#T (a b : $T) (e : eq_#T a b) (p : b) : a.\n\
                 Proof (forward_#T b a (sym_#T a b e) p)."
            }
            Scheme::Seal => "Notation seal_#T a := a (only parsing).",
            Scheme::Unseal => "Lemma unseal_#T (a : $T) : eq_#T a a.\nProof eq_refl.",
        }
    }
}
