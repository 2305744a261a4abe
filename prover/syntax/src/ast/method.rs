//! Proof methods, their combinators and their modifiers.

use super::*;

/// A method with its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Method {
    /// What it says.
    pub kind: MethodKind,
    /// Where it stands.
    pub span: Span,
}

/// The methods.
#[derive(Clone, Debug, PartialEq)]
pub enum MethodKind {
    /// `m1, m2`
    Sequence(Vec<Method>),
    /// `m1; m2`: the second on every subgoal that the first makes.
    AllNew(Vec<Method>),
    /// `m1 | m2`
    Alternatives(Vec<Method>),
    /// `m?`
    Optional(Box<Method>),
    /// `m+`
    Repeat(Box<Method>),
    /// `m[n]`: on the first `n` subgoals only.
    Restrict(Box<Method>, usize),
    /// `use facts in m`
    Use(Vec<Fact>, Box<Method>),
    /// `-`: inserts the chained facts.
    InsertChained,
    /// `succeed`
    Succeed,
    /// `fail`
    Fail,
    /// `this`
    This,
    /// `standard`
    Standard,
    /// `assumption`
    Assumption,
    /// `contradiction`
    Contradiction,
    /// `hypsubst`
    Hypsubst,
    /// `rule`, `erule`, `drule` or `frule`
    Rule {
        /// Which of the four.
        resolution: Resolution,
        /// `erule (n)`: how many premises are then solved by assumption.
        assumptions: usize,
        /// The rules. With none, `rule` picks from the declared ones.
        rules: Vec<Fact>,
    },
    /// `rule del: facts`: picks from the declared rules, without these.
    RuleWithout(Vec<Fact>),
    /// `intro facts`
    Intro(Vec<Fact>),
    /// `elim facts`
    Elim(Vec<Fact>),
    /// `fact facts`
    Fact(Vec<Fact>),
    /// `insert facts`
    Insert(Vec<Fact>),
    /// `unfold facts`
    Unfold(Vec<Fact>),
    /// `fold facts`
    Fold(Vec<Fact>),
    /// `subst (asm) (1 2) facts`
    Subst {
        /// `(asm)`: in an assumption.
        in_assumption: bool,
        /// The occurrences, counted from 1. Empty if none are written.
        occurrences: Vec<usize>,
        /// The equations.
        rules: Vec<Fact>,
    },
    /// `split facts`
    Split(Vec<Fact>),
    /// `cases "t" rule: r`
    Cases(Box<Induction>),
    /// `induct x arbitrary: y rule: r`, also spelled `induction`.
    Induct(Box<Induction>),
    /// `coinduct x rule: r`
    Coinduct(Box<Induction>),
    /// `ind_cases "a ∈ T"`
    IndCases(Vec<Text>),
    /// `goal_cases names`
    GoalCases(Vec<Name>),
    /// `simp`, `blast`, `auto`, `typecheck` and their kin.
    Automatic(Automatic),
    /// `rule_tac [2] x = a in r` and its kin.
    Tactic(GoalSelector, Tactic),
}

/// How a rule meets a goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// `rule`
    Rule,
    /// `erule`
    Erule,
    /// `drule`
    Drule,
    /// `frule`
    Frule,
}

/// The subgoals that a tactic acts on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GoalSelector {
    /// `[n]`, `[n-m]` or `[n-]`; `[!]` is `[1-]`.
    Range(Interval),
    /// None is written: the first.
    First,
}

/// A method whose terms may mention the parameters of the subgoal.
#[derive(Clone, Debug, PartialEq)]
pub enum Tactic {
    /// `rule_tac`, `erule_tac`, `drule_tac` or `frule_tac`
    Rule(Resolution, InstantiatedRules),
    /// `cut_tac`
    Cut(InstantiatedRules),
    /// `subgoal_tac "P" "Q" for x`
    Subgoal(Vec<Text>, Vec<Variable>),
    /// `thin_tac "P" for x`
    Thin(Text, Vec<Variable>),
    /// `case_tac "t" rule: r`
    Case(Text, Option<Box<Fact>>),
    /// `induct_tac x rule: r`
    Induct(Text, Option<Box<Fact>>),
    /// `rename_tac x y`
    Rename(Vec<Name>),
    /// `rotate_tac n`; 1 by default.
    Rotate(isize),
}

/// `x = a and y = b for z in rules`
#[derive(Clone, Debug, PartialEq)]
pub struct InstantiatedRules {
    /// The values, if any.
    pub instantiations: Vec<Instantiation>,
    /// Variables that become schematic.
    pub fixes: Vec<Variable>,
    /// The rules.
    pub rules: Vec<Fact>,
}

/// The arguments of `induct`, `coinduct` and `cases`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Induction {
    /// `(no_simp)`
    pub no_simp: bool,
    /// The terms, in the groups that `and` separates; `None` is `_`. Empty if there are none.
    pub terms: Vec<Vec<Option<InductionTerm>>>,
    /// `arbitrary:`, in the groups that `and` separates.
    pub arbitrary: Vec<Vec<Text>>,
    /// `taking:`; `None` is `_`.
    pub taking: Vec<Option<Text>>,
    /// The rule, if one is chosen.
    pub rule: Option<InductionRule>,
}

/// `t` or `x ≡ t`
#[derive(Clone, Debug, PartialEq)]
pub struct InductionTerm {
    /// The variable that names the term.
    pub variable: Option<Name>,
    /// The term.
    pub term: Text,
}

/// How the rule of an induction or a case analysis is chosen.
#[derive(Clone, Debug, PartialEq)]
pub enum InductionRule {
    /// `rule: facts`
    Rule(Vec<Fact>),
    /// `set: constants` or `pred: constants`
    Set(Vec<Name>),
    /// `type: types`
    Type(Vec<Name>),
}

/// An automatic method with its options.
#[derive(Clone, Debug, PartialEq)]
pub struct Automatic {
    /// The method.
    pub tool: Tool,
    /// `(no_asm)` and its kin.
    pub mode: AssumptionMode,
    /// `blast 10` has one, `auto 4 2` has two.
    pub depths: Vec<usize>,
    /// The modifiers, in order.
    pub modifiers: Vec<Modifier>,
}

/// The automatic methods.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    /// `simp`
    Simp,
    /// `simp_all`
    SimpAll,
    /// `safe`
    Safe,
    /// `clarify`
    Clarify,
    /// `clarsimp`
    Clarsimp,
    /// `fast`, also spelled `slow`, `deepen` and `iprover`.
    Fast,
    /// `best`
    Best,
    /// `blast`
    Blast,
    /// `auto`
    Auto,
    /// `force`, also spelled `fastforce`, `slowsimp` and `bestsimp`.
    Force,
    /// `typecheck`
    Typecheck,
}

/// What the simplifier does with the assumptions of a goal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum AssumptionMode {
    /// Simplifies them and uses them.
    #[default]
    Full,
    /// `(no_asm)`: ignores them.
    NoAsm,
    /// `(no_asm_simp)`: uses them as they are.
    NoAsmSimp,
    /// `(no_asm_use)`: simplifies them, and does not use them.
    NoAsmUse,
    /// `(asm_lr)`: each is simplified by those before it only.
    LeftToRight,
}

/// `add: facts`
#[derive(Clone, Debug, PartialEq)]
pub struct Modifier {
    /// What happens to the facts. A bare `add:` or `del:` is resolved by its method.
    pub kind: ModifierKind,
    /// The facts.
    pub facts: Vec<Fact>,
    /// The whole modifier.
    pub span: Span,
}

/// The modifiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModifierKind {
    /// `simp:`, `simp add:`, `simp del:`; for `simp` itself, `add:` and `del:`.
    Simp(Change),
    /// `only:` or `simp only:`
    SimpOnly,
    /// `flip:` or `simp flip:`
    SimpFlip,
    /// `cong:`, `cong del:`
    Cong(Change),
    /// `split:`, `split del:`
    Split(Change),
    /// `iff:`, `iff del:`
    Iff(Change),
    /// `intro:`, `elim!:` and so on.
    Classical(RuleKind, Safety),
    /// `del:` in a classical method.
    RuleDelete,
    /// `add:` and `del:` in `typecheck`.
    Typecheck(Change),
}
