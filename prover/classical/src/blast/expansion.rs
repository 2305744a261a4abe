//! Rules as ways to extend a branch.

use crate::claset::{Sign, signed};
use crate::rule::{Kind, thesis};
use zfprove_core::{Head, Opened, Term, Thm, Type, View, fol};

/// One formula that a premise adds to its branch.
pub(super) struct Addition {
    /// 0 for the conclusion of the premise, and from 1 its hypotheses.
    pub(super) position: u32,
    pub(super) formula: Term,
    /// Whether it mentions a parameter of the premise.
    pub(super) has_parameter: bool,
}

/// One of the branches that a rule makes.
pub(super) struct Premise {
    /// The types of its parameters, which are the slots after the rule's own.
    pub(super) parameters: Vec<Type>,
    pub(super) additions: Vec<Addition>,
    /// Whether the rule applies again to what it adds, as transitivity does.
    pub(super) recursive: bool,
}

/// A rule that replaces one signed formula by a list of branches.
pub(crate) struct Expansion {
    pub(super) theorem: Thm,
    /// The slot that is the conclusion of an elimination rule.
    pub(super) thesis: Option<usize>,
    pub(super) principal: Term,
    pub(super) premises: Vec<Premise>,
    /// Whether its first premise asks for any member of a set, which its last premise would choose.
    pub(super) guesses_first: bool,
}

/// The element and the set, if all that a premise adds to its branch is one membership.
fn membership(premise: &Premise) -> Option<&[Term; 2]> {
    let [Addition { formula, .. }] = &premise.additions[..] else {
        return None;
    };
    formula.args_of(*fol::MEM)
}

fn guesses_first(principal: &Term, premises: &[Premise]) -> bool {
    let is_new = |term: &Term| matches!(term.as_head(), Some(slot @ Head::Slot(..)) if !principal.mentions(slot));
    let [first, .., last] = premises else {
        return false;
    };
    membership(first).is_some_and(|[element, _]| is_new(element))
        && !membership(last).is_some_and(|sides| sides.iter().any(is_new))
}

/// Whether `term` has the shape of `pattern`, in which a slot stands for anything.
fn resembles(pattern: &Term, term: &Term) -> bool {
    match (pattern.view(), term.view()) {
        (View::App(Head::Slot(..), _), _) => true,
        (View::App(f, patterns), View::App(g, terms)) => {
            f == g
                && patterns
                    .iter()
                    .zip(terms)
                    .all(|(pattern, term)| resembles(pattern, term))
        }
        (View::Abs(pattern), View::Abs(term)) => resembles(&pattern.body, &term.body),
        _ => false,
    }
}

impl Expansion {
    /// Fails unless the rule is about formulas, and is an introduction rule or concludes a variable.
    pub(crate) fn new(theorem: &Thm, kind: Kind) -> Option<Expansion> {
        let (thesis, (sign, principal), minors) = if kind == Kind::Intro {
            (
                None,
                (Sign::Denied, fol::as_formula(theorem.conclusion())?),
                theorem.premises(),
            )
        } else {
            let (major, minors) = theorem.premises().split_first()?;
            fol::as_formula(major)?;
            (Some(thesis(theorem)?), signed(major), minors)
        };
        let premise = |premise: &Term| {
            let opened = Opened::new(premise);
            let first = theorem.variables().len() as u32;
            let slots = opened.params.iter().zip(first..);
            let slots: Vec<_> = slots
                .map(|(param, slot)| (param.clone(), Head::Slot(slot, param.ty()).into()))
                .collect();
            let (mut additions, mut recursive) = (Vec::new(), false);
            let props = [&opened.conclusion]
                .into_iter()
                .chain(opened.hypotheses.iter().map(|h| &h.prop));
            for (prop, position) in props.zip(0..) {
                // The goal is on the branch already, and `False` as a goal says nothing.
                let formula = fol::as_formula(prop)
                    .filter(|_| !thesis.is_some_and(|head| prop.mentions(head)));
                let Some(formula) = formula else {
                    (position > 0 || thesis.is_some() && prop == theorem.conclusion())
                        .then_some(())?;
                    continue;
                };
                if position == 0 && formula.head_constant() == Some(*fol::FALSE) {
                    continue;
                }
                let (own_sign, own) = if position == 0 {
                    (Sign::Denied, formula)
                } else {
                    signed(prop)
                };
                recursive |= own_sign == sign && resembles(principal, own);
                let has_parameter = opened
                    .params
                    .iter()
                    .any(|param| formula.mentions_free(param));
                additions.push(Addition {
                    position,
                    formula: formula.replace_frees(&slots),
                    has_parameter,
                });
            }
            let parameters = opened.params.iter().map(|param| param.ty()).collect();
            Some(Premise {
                parameters,
                additions,
                recursive,
            })
        };
        let premises: Vec<Premise> = minors.iter().map(premise).collect::<Option<_>>()?;
        Some(Expansion {
            guesses_first: kind == Kind::Intro && guesses_first(principal, &premises),
            theorem: theorem.clone(),
            thesis: thesis.and_then(|head| match head {
                Head::Slot(slot, _) => Some(*slot as usize),
                _ => None,
            }),
            principal: principal.clone(),
            premises,
        })
    }
}
