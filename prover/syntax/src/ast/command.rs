//! Commands, at the level of a theory and within proofs.

use super::*;

/// One command with its place.
#[derive(Clone, Debug, PartialEq)]
pub struct Command {
    /// What it says.
    pub kind: CommandKind,
    /// The keyword as written, such as `hence`. It is empty for an error outside any command.
    pub keyword: &'static str,
    /// The part that the keyword plays, known even if the rest has a syntax error.
    pub role: Role,
    /// The place of the keyword.
    pub keyword_span: Span,
    /// The whole command.
    pub span: Span,
}

/// The part that a command plays in the nesting of proofs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Extends or ends the theory, and needs no proof: `definition`, `declare`, `end`.
    Theory,
    /// States a goal at the level of the theory: `lemma`, `termination`.
    TheoryGoal,
    /// States a goal within a proof: `have`, `show`, `obtain`, `consider`, `subgoal`.
    ProofGoal,
    /// Closes the innermost goal: `qed`, `by`, `.`, `..`, `done`, `sorry`.
    Close,
    /// Gives up every open goal: `oops`.
    Abandon,
    /// Any other step of a proof.
    Step,
    /// May stand anywhere and changes nothing: prose, queries and `try`.
    Anywhere,
}

/// The three kinds of command, and those that are only noted.
#[derive(Clone, Debug, PartialEq)]
pub enum CommandKind {
    /// A command that stands outside proofs.
    Theory(Box<TheoryCommand>),
    /// A step of a proof.
    Proof(ProofCommand),
    /// A question, which prints and proves nothing.
    Query(Query),
    /// `chapter` (level 0), `section` (1), `subsection` (2) and so on.
    Heading {
        /// The depth.
        level: u8,
        /// The title, with symbols in Unicode.
        title: String,
    },
    /// `text` or `txt`, with symbols in Unicode.
    Prose(String),
    /// The `end` of the theory.
    End,
    /// A command that could not be read, or that this language lacks.
    Error(Diagnostic),
}

/// A command that stands outside proofs.
#[derive(Clone, Debug, PartialEq)]
pub enum TheoryCommand {
    /// `definition`
    Definition(Definition),
    /// `abbreviation`
    Abbreviation {
        /// The constant and its equation.
        definition: Definition,
        /// `(input)`: never folded when printing.
        input_only: bool,
    },
    /// `consts`. Each has a type.
    Consts(Vec<Variable>),
    /// `notation`
    Notation(Notation),
    /// `no_notation`
    NoNotation(Notation),
    /// `hide_const`
    HideConst {
        /// `(open)`: the qualified name stays usable.
        open: bool,
        /// The constants.
        names: Vec<Name>,
    },
    /// `hide_fact`
    HideFact {
        /// `(open)`: the qualified name stays usable.
        open: bool,
        /// The facts.
        names: Vec<Name>,
    },
    /// `adhoc_overloading name ⇌ variant…`
    Overloading {
        /// The name that gains variants.
        name: Name,
        /// The constants that it may now stand for too.
        variants: Vec<Name>,
    },
    /// `axiomatization constants where axioms`
    Axiomatization {
        /// The new constants.
        constants: Vec<Variable>,
        /// The axioms, each group with its name.
        axioms: Vec<Propositions>,
        /// `if` and `for`.
        clauses: Clauses,
    },
    /// `declare`
    Declare(Vec<Fact>),
    /// `lemmas a = … and b = … for x`
    Lemmas {
        /// The names and what they stand for.
        bindings: Vec<FactBinding>,
        /// Variables that become schematic.
        fixes: Vec<Variable>,
    },
    /// `lemma`, `theorem`, `corollary`, `proposition` or `schematic_goal`. A proof follows.
    Theorem(Theorem),
    /// `datatype`
    Datatype(Datatype),
    /// `rep_datatype`
    RepDatatype(RepDatatype),
    /// `inductive` or `coinductive`
    Inductive(Inductive),
    /// `inductive_cases`
    InductiveCases(Vec<Propositions>),
    /// `primrec`
    Primrec(Vec<Equation>),
    /// `recursive`
    Recursive(Recursive),
    /// `termination`, after `recursive`. A proof follows.
    Termination,
}

/// A step of a proof.
#[derive(Clone, Debug, PartialEq)]
pub enum ProofCommand {
    /// `apply m`
    Apply(Method),
    /// `apply_end m`
    ApplyEnd(Method),
    /// `done`
    Done,
    /// `by m1 m2`
    By(Method, Option<Method>),
    /// `.`
    Immediate,
    /// `..`
    Standard,
    /// `sorry`
    Sorry,
    /// `oops`
    Oops,
    /// `defer n`, counted from 1, which is the default.
    Defer(usize),
    /// `prefer n`, counted from 1.
    Prefer(usize),
    /// `back`
    Back,
    /// `using facts`
    Using(Vec<Fact>),
    /// `unfolding facts`
    Unfolding(Vec<Fact>),
    /// `supply name = facts`: `note` within a script.
    Supply(Vec<FactBinding>),
    /// `subgoal`
    Subgoal(Box<Subgoal>),
    /// `proof m`
    Proof(Option<Method>),
    /// `qed m`
    Qed(Option<Method>),
    /// `next`
    Next,
    /// `{`
    OpenBlock,
    /// `}`
    CloseBlock,
    /// `fix x y :: i`
    Fix(Vec<Variable>),
    /// `assume`
    Assume(Statement),
    /// `presume`
    Presume(Statement),
    /// `have`, `show`, `hence` or `thus`
    Goal {
        /// `show` or `thus`: the result solves a pending goal.
        show: bool,
        /// `hence` or `thus`: `then` comes first.
        then: bool,
        /// What is claimed.
        statement: Statement,
    },
    /// `then`
    Then,
    /// `from facts`
    From(Vec<Fact>),
    /// `with facts`
    With(Vec<Fact>),
    /// `note a = … and b = …`
    Note(Vec<FactBinding>),
    /// `let "pattern" = "term" and …`
    Let(Vec<LetBinding>),
    /// `define x where "x ≡ t"`
    Define {
        /// The variables that are defined.
        variables: Vec<Variable>,
        /// Their equations.
        statement: Statement,
    },
    /// `obtain (name) x where "P(x)"`
    Obtain(ObtainCase),
    /// `consider (a) x where "P(x)" | (b) "Q"`
    Consider(Vec<ObtainCase>),
    /// `moreover`
    Moreover,
    /// `ultimately`
    Ultimately,
    /// `also (rules)`. The list is empty unless rules are given.
    Also(Vec<Fact>),
    /// `finally (rules)`
    Finally(Vec<Fact>),
    /// `case label: (name x _ y)`
    Case {
        /// The name and attributes for the assumptions of the case.
        binding: Binding,
        /// The case.
        name: Name,
        /// Names for its parameters; `None` is `_`.
        parameters: Vec<Option<Name>>,
    },
    /// `try` or `try0`
    Try,
}

/// A command that prints and proves nothing.
#[derive(Clone, Debug, PartialEq)]
pub enum Query {
    /// `thm facts`
    Thm(Vec<Fact>),
    /// `term "t"`
    Term(Text),
    /// `prop "P"`
    Prop(Text),
    /// `typ "T"`
    Type(Text),
    /// `find_theorems (limit) criteria`
    FindTheorems {
        /// How many to show.
        limit: Option<usize>,
        /// What all of them satisfy.
        criteria: Vec<Criterion>,
    },
    /// `print_theorems`
    PrintTheorems,
}

/// One condition of `find_theorems`.
#[derive(Clone, Debug, PartialEq)]
pub struct Criterion {
    /// Written with `-`.
    pub negated: bool,
    /// The condition.
    pub kind: CriterionKind,
}

/// What `find_theorems` can ask of a fact.
#[derive(Clone, Debug, PartialEq)]
pub enum CriterionKind {
    /// `name: part`, where `*` stands for any text.
    Name(String),
    /// `intro`: it applies to the goal as an introduction rule.
    Intro,
    /// `elim`
    Elim,
    /// `dest`
    Dest,
    /// `solves`: it closes the goal.
    Solves,
    /// `simp: "t"`: it rewrites the term.
    Simp(Text),
    /// It has a subterm that matches.
    Pattern(Text),
}
