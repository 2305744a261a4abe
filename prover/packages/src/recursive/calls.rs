//! Finds the recursive calls. On the way it proves that the right side depends on the function
//! only through its values there.

use super::Function;
use crate::fact::{Fact, Library, Scope, rewriting};
use crate::terms::{equal, frees};
use std::iter;
use zfprove_core::matching::match_term;
use zfprove_core::{
    Goal, Head, Hypothesis, Id, Opened, State, Strength, Term, Thm, Type, Variable, fol, meta,
};
use zfprove_isar::{Datatype, Error, Result};
use zfprove_simp::{Mode, Options, simplify};

/// One recursive call.
pub struct Call {
    /// The variables and conditions on the way to it.
    pub scope: Scope,
    /// The values of the changing arguments.
    pub arguments: Vec<Term>,
    /// `⋀variables. conditions ⟹ stand_in(arguments) ≡ f(arguments)`
    pub agreement: Hypothesis,
}

pub struct Calls {
    /// The premises of the equation.
    pub premises: Scope,
    /// A variable for another function of the changing arguments.
    pub stand_in: Variable,
    pub calls: Vec<Call>,
    /// `right side with the stand-in ≡ right side`, from the premises and the agreements.
    pub congruence: Fact,
}

struct Finder<'f> {
    library: &'f Library,
    function: &'f Function,
    premises: &'f Scope,
    stand_in: Term,
    calls: Vec<Call>,
}

pub(super) fn find(library: &Library, function: &Function) -> Result<Calls> {
    let mut premises = Scope::default();
    premises.assume_all(function.domain(&function.own()));
    let stand_in = Variable::fresh(
        "g",
        Type::curried(&vec![Type::I; function.changing.len()], Type::I),
    );
    let mut finder = Finder {
        library,
        function,
        premises: &premises,
        stand_in: Term::free(&stand_in),
        calls: Vec::new(),
    };
    let congruence = finder.walk(&function.right, &Scope::default())?;
    let calls = finder.calls;
    Ok(Calls {
        premises,
        stand_in,
        calls,
        congruence,
    })
}

impl Finder<'_> {
    /// Proves `term with the stand-in ≡ term`.
    fn walk(&mut self, term: &Term, scope: &Scope) -> Result<Fact> {
        if !term.any(|part| part.head() == self.function.left.head()) {
            return Ok(Fact::reflexive(term));
        }
        if let Some((variable, body)) = term.open() {
            let mut inner = scope.clone();
            inner.variables.push(variable.clone());
            return Ok(self.walk(&body, &inner)?.abstracted(&variable));
        }
        if let Some(rule) = self.context_rule(term)? {
            return self.library.reflect(&self.walk_by(&rule, term, scope)?);
        }
        let arguments = term
            .args()
            .iter()
            .map(|argument| self.walk(argument, scope));
        let arguments = arguments.collect::<Result<Vec<_>>>()?;
        let head = term
            .head()
            .cloned()
            .map_or_else(|| term.clone(), Term::from);
        if term.head() != self.function.left.head() {
            return Ok(Fact::reflexive(&head).combined(&arguments));
        }
        let inner = Fact::reflexive(&self.stand_in).combined(&self.function.changed(&arguments));
        let agreement =
            Hypothesis::fresh(scope.prop(&meta::equiv(inner.right().clone(), term.clone())));
        let here = scope.enter(&Fact::from(&agreement));
        let arguments = self.function.changed(term.args());
        self.calls.push(Call {
            scope: scope.clone(),
            arguments,
            agreement,
        });
        Ok(inner.then(&here))
    }

    /// The congruence rule that says what may be assumed beneath the head of a term.
    fn context_rule(&self, term: &Term) -> Result<Option<Thm>> {
        let is_for = |rule: &&Thm| {
            fol::as_equation(rule.conclusion()).is_some_and(|[left, _]| left.head() == term.head())
        };
        if let Some(rule) = self
            .library
            .rules("Inductive.context_rules")?
            .iter()
            .find(is_for)
        {
            return Ok(Some(rule.clone()));
        }
        let datatype = term.head_constant().and_then(|head| {
            self.library
                .context
                .environment()
                .datatype(head)
                .filter(|datatype| datatype.case_operator == head)
        });
        Ok(datatype.and_then(case_congruence))
    }

    /// Proves the equation by a congruence rule whose right side is `term`.
    fn walk_by(&mut self, rule: &Thm, term: &Term, scope: &Scope) -> Result<Fact> {
        let mut values = vec![None; rule.variables().len()];
        let fits = fol::as_equation(rule.conclusion())
            .is_some_and(|[_, right]| match_term(right, term, &mut values));
        let mut premises = Vec::new();
        for premise in rule.premises().iter().filter(|_| fits) {
            let opened = Opened::new(&premise.instantiate_with(|slot| values[slot].clone()));
            let Some([_, part]) = fol::as_equation(&opened.conclusion) else {
                premises.push(self.typing(premise, &mut values, scope)?);
                continue;
            };
            let own = Scope {
                variables: opened.params.clone(),
                hypotheses: opened.hypotheses.clone(),
            };
            let mut inner = scope.clone();
            inner.variables.extend_from_slice(&own.variables);
            inner.hypotheses.extend_from_slice(&own.hypotheses);
            premises.push(own.close(&self.library.lower(&self.walk(part, &inner)?)?));
        }
        self.library
            .instance(rule, None, &premises.iter().collect::<Vec<_>>())
    }

    /// The assumption that says which datatype the subject of a case operator is in.
    fn typing(
        &self,
        pattern: &Term,
        values: &mut Vec<Option<Term>>,
        scope: &Scope,
    ) -> Result<Fact> {
        for hypothesis in self.premises.hypotheses.iter().chain(&scope.hypotheses) {
            let mut extended = values.clone();
            if match_term(pattern, &hypothesis.prop, &mut extended) {
                *values = extended;
                return Ok(Fact::from(hypothesis));
            }
        }
        let subject = pattern.instantiate_with(|slot| values[slot].clone());
        let subject = self.library.context.show(&subject.args()[0].args()[0]);
        Err(Error::at(
            self.function.span,
            format!("no premise says that `{subject}` is in the datatype of its case operator"),
        )
        .with_help("take only the arguments and their parts apart with a case operator"))
    }
}

/// `⟦a ∈ T; ⋀x…. ⟦a = C(x…); …⟧ ⟹ f(x…) = g(x…); …⟧ ⟹ T_case(f…, a) = T_case(g…, a)`
fn case_congruence(datatype: &Datatype) -> Option<Thm> {
    let start = Id::fresh();
    let mut general = datatype.cases.fresh_variables();
    let major = datatype
        .cases
        .premises()
        .first()?
        .instantiate(&frees(&general));
    let [subject, _] = fol::asserted(&major, *fol::MEM)?.clone();
    let mut side = || {
        let (_, branches) = datatype.case_operator.ty().parameters().split_last()?;
        let branches = branches
            .iter()
            .map(|ty| Term::free(general.push_mut(Variable::fresh("f", *ty))));
        let arguments: Vec<Term> = branches.chain(iter::once(subject.clone())).collect();
        Some(Term::app(Head::Const(datatype.case_operator), arguments))
    };
    let prop = meta::implies(major, equal(&side()?, &side()?));
    let (goal, root) = Goal::of(&prop);
    let mut state = State::new([goal])
        .eliminate(0, &datatype.cases, Strength::Unify)
        .next()?;
    let (equations, options) = (
        rewriting(&datatype.case_equations),
        Options {
            mode: Mode::NoAsmSimp,
            safe: true,
        },
    );
    for index in (0..state.goals().len()).rev() {
        state = simplify(&state, index, &equations, options).ok()??;
    }
    Some(
        state
            .outcome()
            .theorem(start, &general, &prop, &root)
            .rotated(state.goals().len()),
    )
}
