//! That each call stays in the domain and decreases. What automation leaves goes to the user.

use super::calls::Calls;
use super::{Function, Order};
use crate::backchain::prove_by;
use crate::fact::{Fact, Library, Scope};
use crate::package::Package;
use crate::terms::{formula, variables_of};
use zfprove_classical::auto;
use zfprove_core::{Goal, State, Term, Thm, Variable, fol};
use zfprove_isar::{Error, Obligation, Result, Script};

/// Why the recursion ends.
pub struct Termination {
    /// For each call, the premises at its arguments and then that those are smaller. These facts
    /// rest on the premises of the equation and on the scope of the call.
    pub calls: Vec<Vec<Fact>>,
    /// That the relation is well-founded, if one was given.
    pub well_founded: Option<Fact>,
}

fn automatically(library: &Library, prop: &Term) -> Option<Fact> {
    let rules = library.context.rules();
    let solve = |state: State| {
        auto(&rules.claset, &rules.simpset, &state, None)
            .filter(State::is_solved)
            .ok_or(())
    };
    prove_by(prop, solve).ok()
}

pub(super) fn prove(
    package: &mut Package,
    function: &Function,
    calls: &Calls,
    script: Option<Script>,
) -> Result<Termination> {
    let mut wanted: Vec<(Scope, Term)> = Vec::new();
    for call in &calls.calls {
        let mut scope = call.scope.clone();
        scope
            .hypotheses
            .splice(..0, calls.premises.hypotheses.clone());
        let smaller = fol::holds(function.below(&call.arguments, &function.own()));
        let claims = function
            .domain(&call.arguments)
            .into_iter()
            .chain([smaller]);
        wanted.extend(claims.map(|claim| (scope.clone(), claim)));
    }
    if let Order::Relation(relation) = &function.order {
        wanted.push((
            Scope::default(),
            fol::holds(formula("WF", "wf", &[relation])),
        ));
    }
    let props: Vec<Term> = wanted
        .iter()
        .map(|(scope, claim)| scope.prop(claim))
        .collect();
    let found: Vec<Option<Fact>> = props
        .iter()
        .map(|prop| automatically(&package.library, prop))
        .collect();
    let open = props
        .iter()
        .zip(&found)
        .filter(|(_, found)| found.is_none());
    let mut scripted = by_script(
        package,
        function,
        open.map(|(prop, _)| prop.clone()).collect(),
        script,
    )?
    .into_iter();
    let mut facts = Vec::new();
    for ((scope, _), found) in wanted.iter().zip(found) {
        let fact = found
            .or_else(|| scripted.next())
            .ok_or(Error::Consequence)?;
        let general = [variables_of(function.left.args()), scope.variables.clone()].concat();
        facts.push(keep(package, &general, scope, &fact)?);
    }
    let well_founded = facts.pop_if(|_| matches!(function.order, Order::Relation(_)));
    let calls = facts
        .chunks(function.premises.len() + 1)
        .map(<[Fact]>::to_vec)
        .collect();
    Ok(Termination {
        calls,
        well_founded,
    })
}

/// Stores a condition, which both the equation and the induction rule need, and enters its scope.
fn keep(package: &mut Package, general: &[Variable], scope: &Scope, fact: &Fact) -> Result<Fact> {
    let inside = scope.enter(fact);
    let assumptions = Scope {
        variables: Vec::new(),
        hypotheses: scope.hypotheses.clone(),
    };
    let open = assumptions.close(&inside);
    let thm = Thm::generalized(general, &open.prop, open.proof);
    let thm = package
        .builder
        .store(Some(&package.name("termination").text), &thm);
    Ok(assumptions.enter(&package.library.instance(&thm, Some(&open.prop), &[])?))
}

/// Leaves the open conditions to the proof after `termination`.
fn by_script(
    package: &mut Package,
    function: &Function,
    props: Vec<Term>,
    script: Option<Script>,
) -> Result<Vec<Fact>> {
    let (mut context, span) = (package.library.context.clone(), package.library.span);
    let Some(script) = script else {
        if props.is_empty() {
            return Ok(Vec::new());
        }
        let goals = context.show_goals(&State::new(props.iter().map(|prop| Goal::of(prop).0)));
        return Err(Error::at(
            function.span,
            "the recursive calls are not known to decrease and to meet the premises",
        )
        .with_note(format!("goals:{goals}"))
        .with_help(
            "prove these goals after the command `termination`, or choose another measure",
        ));
    };
    if props.is_empty() {
        return Err(Error::at(span, "termination is proved automatically")
            .with_help("remove `termination` and its proof"));
    }
    context.fix(&variables_of(function.left.args()));
    let obligation = Obligation {
        context,
        props: props.clone(),
        inserted: Vec::new(),
        span,
    };
    let proofs = package.builder.postpone(obligation, script);
    Ok(props
        .into_iter()
        .zip(proofs)
        .map(|(prop, proof)| Fact { prop, proof })
        .collect())
}
