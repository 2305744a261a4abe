//! The constants and theorems of the library that the simplifier knows by name.
//!
//! A theorem's variables are numbered by first occurrence in its statement.

use std::sync::LazyLock;
use zfprove_core::{Constant, Proof, QualifiedName, Term, Type};

/// A theorem of the library.
pub(crate) struct Known(LazyLock<QualifiedName>);

impl Known {
    /// The instance at `values`, with its first premises met by `premises`.
    pub fn prove<const V: usize, const P: usize>(
        &self,
        values: [&Term; V],
        premises: [Proof; P],
    ) -> Proof {
        let values = values.into_iter().cloned().collect();
        let cited = Proof::theorem(self.name());
        cited.specialize(values).apply(premises.into())
    }

    pub fn name(&self) -> QualifiedName {
        *self.0
    }
}

macro_rules! theorems {
    ($($(#[$statement:meta])* $item:ident = $theory:ident . $name:ident;)*) => {$(
        $(#[$statement])*
        pub(crate) static $item: Known =
            Known(LazyLock::new(|| QualifiedName::new(stringify!($theory), stringify!($name))));
    )*};
}

theorems! {
    /// `True`
    TRUE_INTRO = FOL.TrueI;
    /// `¬False`
    NOT_FALSE = FOL.notFalseI;
    /// `False ⟹ P`
    FALSE_ELIM = FOL.FalseE;
    /// `a = a`
    EQ_REFL = FOL.refl;
    /// `P ⟷ P`
    IFF_REFL = FOL.iff_refl;
    /// `x = y ⟹ x ≡ y`
    REFLECT_EQ = FOL.eq_reflection;
    /// `P ⟷ Q ⟹ P ≡ Q`
    REFLECT_IFF = FOL.iff_reflection;
    /// `P ⟹ P ≡ True`
    REFLECT_TRUE = FOL.iff_reflection_T;
    /// `¬P ⟹ P ≡ False`
    REFLECT_FALSE = FOL.iff_reflection_F;
    /// `x ≡ y ⟹ x = y`
    LOWER_TO_EQ = FOL.meta_eq_to_obj_eq;
    /// `P ≡ Q ⟹ P ⟷ Q`
    LOWER_TO_IFF = FOL.meta_eq_to_iff;
    /// `(P ⟹ Q) ⟹ P ⟶ Q`
    IMP_INTRO = FOL.impI;
    /// `⟦P ⟶ Q; P⟧ ⟹ Q`
    MODUS_PONENS = FOL.mp;
    /// `⟦P; Q⟧ ⟹ P ∧ Q`
    CONJ_INTRO = FOL.conjI;
    /// `P ∧ Q ⟹ P`
    CONJ_LEFT = FOL.conjunct1;
    /// `P ∧ Q ⟹ Q`
    CONJ_RIGHT = FOL.conjunct2;
    /// `⟦P ∧ Q; ⟦P; Q⟧ ⟹ R⟧ ⟹ R`
    CONJ_ELIM = FOL.conjE;
    /// `⟦P ∨ Q; P ⟹ R; Q ⟹ R⟧ ⟹ R`
    DISJ_ELIM = FOL.disjE;
    /// `(⋀x. P(x)) ⟹ ∀x. P(x)`
    ALL_INTRO = FOL.allI;
    /// `∀y. P(y) ⟹ P(x)`
    ALL_ELIM = FOL.spec;
    /// `⟦∃x. P(x); ⋀x. P(x) ⟹ R⟧ ⟹ R`
    EX_ELIM = FOL.exE;
    /// `¬¬P ⟹ P`
    DOUBLE_NEGATION = FOL.notnotD;
    /// `⟦Q; ¬P ⟹ ¬Q⟧ ⟹ P`
    CONTRAPOSITION = FOL.contrapos2;
    /// `P ∧ Q ⟷ Q ∧ P`
    CONJ_COMMUTE = FOL.conj_commute;
    /// `P ∧ Q ∧ R ⟷ Q ∧ P ∧ R`
    CONJ_LEFT_COMMUTE = FOL.conj_left_commute;
    /// `(P ∧ Q) ∧ R ⟷ P ∧ Q ∧ R`
    CONJ_ASSOC = FOL.conj_assoc;
    /// `(P ∧ Q ⟶ R) ⟷ (P ⟶ Q ⟶ R)`
    IMP_CONJ = FOL.imp_conj;
    /// `(P ⟶ Q ⟶ R) ⟷ (Q ⟶ P ⟶ R)`
    IMP_COMMUTE = FOL.imp_commute;
    /// `(∀x y. P(x,y)) ⟷ (∀y x. P(x,y))`
    ALL_COMMUTE = FOL.all_comm;
    /// `(∃x y. P(x,y)) ⟷ (∃y x. P(x,y))`
    EX_COMMUTE = FOL.ex_comm;
    /// `(⋀x. x ∈ A ⟹ P(x)) ⟹ ∀x∈A. P(x)`
    BALL_INTRO = ZF_Base.ballI;
    /// `⟦∀y∈A. P(y); x ∈ A⟧ ⟹ P(x)`
    BALL_ELIM = ZF_Base.bspec;
    /// `a ∈ {x∈A. P(x)} ⟹ a ∈ A`
    COLLECT_SET = ZF_Base.CollectD1;
    /// `a ∈ {x∈A. P(x)} ⟹ P(a)`
    COLLECT_PROPERTY = ZF_Base.CollectD2;
    /// `c ∈ A - B ⟹ c ∈ A`
    DIFF_LEFT = upair.DiffD1;
    /// `c ∈ A - B ⟹ c ∉ B`
    DIFF_RIGHT = upair.DiffD2;
    /// `c ∈ A ∩ B ⟹ c ∈ A`
    INT_LEFT = upair.IntD1;
    /// `c ∈ A ∩ B ⟹ c ∈ B`
    INT_RIGHT = upair.IntD2;
    /// `natify(a) = natify(u) ⟹ natify(a) = u #+ 0`
    SUMMAND_ALONE = Arith.sum_alone;
    /// `natify(a) = u #+ r ⟹ natify(succ(a)) = u #+ succ(r)`
    SUMMAND_SUCC = Arith.sum_succ;
    /// `natify(a) = u #+ r ⟹ natify(natify(a)) = u #+ r`
    SUMMAND_COERCED = Arith.sum_coerced;
    /// `natify(a) = u #+ r ⟹ natify(a #+ b) = u #+ (r #+ b)`
    SUMMAND_LEFT = Arith.sum_left;
    /// `natify(b) = u #+ r ⟹ natify(a #+ b) = u #+ (a #+ r)`
    SUMMAND_RIGHT = Arith.sum_right;
    /// `natify(u #* b) = u #* b`
    FACTOR_FIRST = Arith.product_first;
    /// `natify(a #* u) = u #* a`
    FACTOR_SECOND = Arith.product_second;
    /// `natify(a) = u #* r ⟹ natify(a #* b) = u #* (r #* b)`
    FACTOR_LEFT = Arith.product_left;
    /// `natify(b) = u #* r ⟹ natify(a #* b) = u #* (r #* a)`
    FACTOR_RIGHT = Arith.product_right;
    /// `⟦natify(a) = u #* r; natify(b) = u #* s; natify(r) = natify(s)⟧ ⟹ natify(a) = natify(b)`
    SAME_PRODUCT = Arith.same_product;
    /// `⟦natify(l) = u #+ a; natify(r) = u #+ b; l ∈ nat; r ∈ nat⟧ ⟹ l = r ⟷ natify(a) = natify(b)`
    CANCEL_EQUAL = Arith.cancel_equal;
    /// `⟦natify(l) = u #+ a; natify(r) = u #+ b; l ∈ nat; r ∈ nat⟧ ⟹ l < r ⟷ natify(a) < natify(b)`
    CANCEL_LESS = Arith.cancel_less;
    /// `⟦natify(l) = u #+ a; natify(r) = u #+ b⟧ ⟹ l #- r = a #- b`
    CANCEL_DIFFERENCE = Arith.cancel_difference;
    /// `(k #+ m) #- (k #+ n) = m #- n`
    CANCEL_SUMMANDS = Arith.cancel_summands;
}

/// The type `i ⇒ o`.
pub(crate) fn predicate() -> Type {
    Type::function(Type::I, Type::O)
}

fn on_sets(name: &str, second: Type, result: Type) -> Constant {
    Constant::new("ZF_Base", name, Type::curried(&[Type::I, second], result))
}

/// `∀x∈A. P(x)`
pub(crate) static BALL: LazyLock<Constant> =
    LazyLock::new(|| on_sets("Ball", predicate(), Type::O));
/// `∃x∈A. P(x)`
pub(crate) static BEX: LazyLock<Constant> = LazyLock::new(|| on_sets("Bex", predicate(), Type::O));
/// `{x∈A. P(x)}`
pub(crate) static COLLECT: LazyLock<Constant> =
    LazyLock::new(|| on_sets("Collect", predicate(), Type::I));
/// `A - B`
pub(crate) static DIFF: LazyLock<Constant> = LazyLock::new(|| on_sets("Diff", Type::I, Type::I));
/// `A ∩ B`
pub(crate) static INT: LazyLock<Constant> = LazyLock::new(|| on_sets("Int", Type::I, Type::I));

fn operation(theory: &str, name: &str, arity: usize, result: Type) -> Constant {
    Constant::new(theory, name, Type::curried(&vec![Type::I; arity], result))
}

/// `0`
pub(crate) static ZERO: LazyLock<Constant> =
    LazyLock::new(|| operation("ZF_Base", "zero", 0, Type::I));
/// `succ(n)`
pub(crate) static SUCC: LazyLock<Constant> =
    LazyLock::new(|| operation("ZF_Base", "succ", 1, Type::I));
/// `m < n`
pub(crate) static LESS: LazyLock<Constant> =
    LazyLock::new(|| operation("Ordinal", "lt", 2, Type::O));
/// `nat`
pub(crate) static NAT: LazyLock<Constant> = LazyLock::new(|| operation("Nat", "nat", 0, Type::I));
/// `natify(n)`
pub(crate) static NATIFY: LazyLock<Constant> =
    LazyLock::new(|| operation("Arith", "natify", 1, Type::I));
/// `m #+ n`
pub(crate) static ADD: LazyLock<Constant> = LazyLock::new(|| operation("Arith", "add", 2, Type::I));
/// `m #- n`
pub(crate) static SUBTRACT: LazyLock<Constant> =
    LazyLock::new(|| operation("Arith", "diff", 2, Type::I));
/// `m #* n`
pub(crate) static MULTIPLY: LazyLock<Constant> =
    LazyLock::new(|| operation("Arith", "mult", 2, Type::I));
