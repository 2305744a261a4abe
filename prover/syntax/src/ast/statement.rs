//! Statements of theorems, of claims within proofs and of assumptions.

use super::*;

/// `name [attributes]:`, either part of which may be missing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Binding {
    /// The name, which may be a number.
    pub name: Option<Name>,
    /// The attributes, in order.
    pub attributes: Vec<Attribute>,
}

/// `x :: type (mixfix)`: a variable or a constant being declared.
///
/// `x y :: i` gives two of these, each with the type.
#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    /// Its name.
    pub name: Name,
    /// Its type, if written.
    pub typ: Option<Text>,
    /// Its notation, if any.
    pub mixfix: Option<MixfixAnnotation>,
}

/// `"P" (is "?pattern" is "?other")`
#[derive(Clone, Debug, PartialEq)]
pub struct Proposition {
    /// The proposition.
    pub text: Text,
    /// Patterns to match against it, which bind their unknowns.
    pub patterns: Vec<Text>,
}

/// `name [attributes]: "P" "Q"`: what stands between two `and`s.
#[derive(Clone, Debug, PartialEq)]
pub struct Propositions {
    /// The name of the group.
    pub binding: Binding,
    /// One or more propositions.
    pub propositions: Vec<Proposition>,
}

/// `if premises for variables`, either of which may be missing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Clauses {
    /// The premises after `if` or `when`, which the proof knows as `that`.
    pub premises: Vec<Propositions>,
    /// Written with `when`: the premises are presumed rather than assumed.
    pub presumed: bool,
    /// The variables after `for`.
    pub fixes: Vec<Variable>,
}

/// `a: "P" and b: "Q" if "R" for x`
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    /// The groups that `and` separates.
    pub groups: Vec<Propositions>,
    /// `if` and `for`.
    pub clauses: Clauses,
}

/// `(name) x y where "P(x)" and "Q(y)"`
#[derive(Clone, Debug, PartialEq)]
pub struct ObtainCase {
    /// The name of the case.
    pub name: Option<Name>,
    /// The variables that are obtained.
    pub variables: Vec<Variable>,
    /// What holds of them. Only `obtain` has clauses.
    pub statement: Statement,
}

/// A theorem in long form. A short statement is put in this form too.
///
/// In `lemma a [simp]: "P" and b: "Q"` the names belong to the groups of the conclusion, and
/// `binding` is empty. Its `for` clause becomes [`Element::Fixes`], and its `if` clause
/// [`Element::Assumes`].
#[derive(Clone, Debug, PartialEq)]
pub struct Theorem {
    /// `schematic_goal`: the statement may have unknowns.
    pub schematic: bool,
    /// Written in long form: the assumptions are known as `assms`, and not as `that`.
    pub long: bool,
    /// The name and attributes of all the conclusions together.
    pub binding: Binding,
    /// The context, in order.
    pub elements: Vec<Element>,
    /// What is claimed.
    pub conclusion: Conclusion,
}

impl Theorem {
    /// The first name that the theorem binds.
    pub fn name(&self) -> Option<&Name> {
        let groups = match &self.conclusion {
            Conclusion::Shows(groups) => groups.as_slice(),
            Conclusion::Obtains(_) => &[],
        };
        let mut bindings =
            std::iter::once(&self.binding).chain(groups.iter().map(|group| &group.binding));
        bindings.find_map(|binding| binding.name.as_ref())
    }
}

/// A part of the context of a long statement.
#[derive(Clone, Debug, PartialEq)]
pub enum Element {
    /// `fixes`
    Fixes(Vec<Variable>),
    /// `assumes`
    Assumes(Vec<Propositions>),
    /// `defines`. Each group is one equation.
    Defines(Vec<Propositions>),
    /// `notes`
    Notes(Vec<FactBinding>),
}

/// What a theorem claims.
#[derive(Clone, Debug, PartialEq)]
pub enum Conclusion {
    /// `shows`
    Shows(Vec<Propositions>),
    /// `obtains`, with the cases that `|` separates.
    Obtains(Vec<ObtainCase>),
}

/// `"pattern" and "pattern" = "term"`
#[derive(Clone, Debug, PartialEq)]
pub struct LetBinding {
    /// The patterns, most often one unknown such as `?X`.
    pub patterns: Vec<Text>,
    /// The term that they match.
    pub term: Text,
}

/// `subgoal name: premises prems for x y`
#[derive(Clone, Debug, PartialEq)]
pub struct Subgoal {
    /// The name of the result.
    pub binding: Binding,
    /// Present if the premises become facts, with their name if one is given.
    pub premises: Option<Binding>,
    /// Names for the parameters; `None` is `_`.
    pub parameters: Vec<Option<Name>>,
    /// `for … x y`: the names are for the last parameters.
    pub from_last: bool,
}
