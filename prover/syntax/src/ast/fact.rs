//! References to facts, and the attributes that transform or declare them.

use super::*;

/// `name(selection) [attributes]`
#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    /// Where the theorems come from.
    pub source: FactSource,
    /// Applied to each of them, in order.
    pub attributes: Vec<Attribute>,
    /// The whole reference.
    pub span: Span,
}

/// What a reference starts from.
#[derive(Clone, Debug, PartialEq)]
pub enum FactSource {
    /// A name such as `conjI`, `list.induct`, `1` or `*`.
    Named {
        /// The name.
        name: Name,
        /// `(1,3-4)`; empty for the whole list.
        selection: Vec<Interval>,
    },
    /// `‹P›`: a fact of the context, by its statement.
    Literal(Text),
    /// `_`: the rule `PROP P ⟹ PROP P`, which leaves a premise of `OF` alone.
    Dummy,
}

/// `2`, `2-4` or `2-`, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    /// The first index.
    pub first: usize,
    /// The last index, or `None` for all the rest.
    pub last: Option<usize>,
}

/// `name [attributes] = facts`
#[derive(Clone, Debug, PartialEq)]
pub struct FactBinding {
    /// The new name and its attributes.
    pub binding: Binding,
    /// What it stands for.
    pub facts: Vec<Fact>,
}

/// `x = "t"`: the value of an unknown of a rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Instantiation {
    /// The unknown, without its `?`. An index stays as written: `x1`, `x.1`.
    pub variable: Name,
    /// Its value.
    pub term: Text,
}

/// Whether a rule joins a set of rules or leaves it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
    /// `add`, which is the default.
    Add,
    /// `del`
    Delete,
}

/// How the classical reasoner uses a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RuleKind {
    /// `intro`
    Intro,
    /// `elim`
    Elim,
    /// `dest`
    Dest,
}

/// How eagerly a classical rule is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Safety {
    /// `!`: without backtracking.
    Safe,
    /// No mark: with backtracking.
    Unsafe,
    /// `?`: in single steps only.
    Extra,
    /// `reserve`: when a search without it has failed.
    Reserve,
}

/// What a rule for `induct` or `cases` is declared for.
#[derive(Clone, Debug, PartialEq)]
pub enum RuleTarget {
    /// `set: c` or `pred: c`
    Set(Name),
    /// `type: i`
    Type(Name),
    /// `del`
    Delete,
}

/// An attribute with its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Attribute {
    /// What it says.
    pub kind: AttributeKind,
    /// Where it stands.
    pub span: Span,
}

/// The attributes.
#[derive(Clone, Debug, PartialEq)]
pub enum AttributeKind {
    /// `simp`, `simp add`, `simp del`
    Simp(Change),
    /// `cong`
    Cong(Change),
    /// `split`
    Split(Change),
    /// `iff`
    Iff(Change),
    /// `iff?`: both directions, for single steps only.
    IffExtra,
    /// `intro`, `elim!`, `dest?` and so on.
    Classical(RuleKind, Safety),
    /// `rule del`
    RuleDelete,
    /// `TC`
    Typecheck(Change),
    /// `trans`
    Trans(Change),
    /// `sym`
    Sym(Change),
    /// `THEN [premise] rule`, counted from 1.
    Then {
        /// The premise of `rule` that the fact is for.
        premise: usize,
        /// The rule.
        rule: Box<Fact>,
    },
    /// `OF facts`
    Discharge(Vec<Fact>),
    /// `of _ a concl: b for x`; `None` is `_`.
    Of {
        /// Values for the unknowns, from the left.
        terms: Vec<Option<Text>>,
        /// Values for the unknowns of the conclusion.
        conclusion: Vec<Option<Text>>,
        /// Variables that become schematic.
        fixes: Vec<Variable>,
    },
    /// `where x = a and y = b for z`
    Where {
        /// The values.
        instantiations: Vec<Instantiation>,
        /// Variables that become schematic.
        fixes: Vec<Variable>,
    },
    /// `symmetric`
    Symmetric,
    /// `unfolded facts`
    Unfolded(Vec<Fact>),
    /// `folded facts`
    Folded(Vec<Fact>),
    /// `simplified (mode) facts`. With facts, only they are used.
    Simplified(AssumptionMode, Vec<Fact>),
    /// `rule_format`
    RuleFormat {
        /// `(no_asm)`: the premises stay as they are.
        no_asm: bool,
    },
    /// `elim_format`
    ElimFormat,
    /// `rotated n`; 1 by default.
    Rotated(isize),
    /// `swapped`
    Swapped,
    /// `consumes n`; 1 by default.
    Consumes(isize),
    /// `case_names a b[h1 h2]`
    CaseNames(Vec<CaseName>),
    /// `case_conclusion case names`
    CaseConclusion(Name, Vec<Name>),
    /// `params x y and z`: names for the parameters of each premise.
    Params(Vec<Vec<Name>>),
    /// `induct set: c`
    Induct(RuleTarget),
    /// `coinduct set: c`
    Coinduct(RuleTarget),
    /// `cases set: c`
    Cases(RuleTarget),
}

/// The name of a case, and perhaps of its hypotheses.
#[derive(Clone, Debug, PartialEq)]
pub struct CaseName {
    /// The name of the case.
    pub name: Name,
    /// The names in square brackets; `None` is `_`.
    pub hypotheses: Vec<Option<Name>>,
}
