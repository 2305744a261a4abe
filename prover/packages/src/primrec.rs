//! `primrec`: a function with an equation for each constructor, defined by the recursor.

use crate::fact::Fact;
use crate::package::Package;
use crate::terms::{at, basic, distinct_variables, equal, frees, lambda, variable, variables_of};
use std::iter;
use zfprove_core::{Constant, Head, Term, Thm, Type, Variable, fol};
use zfprove_isar::{Error, Result, RuleSet};
use zfprove_syntax::Span;
use zfprove_syntax::ast::Equation;

/// `f(…, C(x…), …) = right`.
struct Clause {
    span: Span,
    left: Term,
    right: Term,
    /// Which argument is the pattern.
    position: usize,
    /// The other arguments.
    parameters: Vec<Variable>,
}

impl Clause {
    fn read(package: &mut Package, Equation { text, .. }: &Equation) -> Result<Clause> {
        let (context, span) = (package.library.context.clone(), text.span);
        let prop = context
            .read_definite(&[(text, Some(Type::PROP))])?
            .terms
            .swap_remove(0);
        let Some([left, right]) = fol::asserted(&prop, *fol::EQ).cloned() else {
            return Err(Error::at(
                span,
                "this must be an equation between sets, without premises",
            )
            .with_help("write it as `f(C(x)) = …`; for a predicate, compute `0` or `1`"));
        };
        if let Some(function) = left.head_constant().filter(|_| package.prefix.is_empty()) {
            package.prefix = function.name().to_string();
        }
        package.undefined_head(&left, span)?;
        let position = left
            .args()
            .iter()
            .position(|argument| argument.as_free().is_none());
        let position =
            position.ok_or_else(|| Error::at(span, "no argument on the left is a constructor"))?;
        let mut others = left.args().to_vec();
        let pattern = others.remove(position);
        let variables = distinct_variables(&[&others, pattern.args()].concat()).ok_or_else(|| {
            Error::at(span, "one argument must be a constructor of variables, and all variables must differ")
                .with_help("take nested patterns apart on the right with a case operator, or use `recursive`")
        })?;
        if let Some(extra) = variables_of([&right])
            .iter()
            .find(|one| !variables.contains(one))
        {
            let message = format!(
                "`{}` occurs on the right side, but is no constant and no variable on the left",
                extra.name()
            );
            return Err(Error::at(span, message));
        }
        let parameters = variables[..others.len()].to_vec();
        Ok(Clause {
            span,
            left,
            right,
            position,
            parameters,
        })
    }

    fn pattern(&self) -> &Term {
        &self.left.args()[self.position]
    }

    /// The left side, with another term for the pattern.
    fn call(&self, argument: &Term) -> Term {
        let mut arguments = self.left.args().to_vec();
        arguments[self.position] = argument.clone();
        Term::app(self.function(), arguments)
    }

    fn function(&self) -> Head {
        self.left.head().expect("a set is no abstraction").clone()
    }

    /// The clause with the parameters of the first, which it must agree with.
    fn aligned(mut self, first: &Clause) -> Result<Clause> {
        if self.function() != first.function() {
            return Err(Error::at(
                self.span,
                "all equations of one `primrec` must be for the same function",
            ));
        } else if self.position != first.position {
            return Err(Error::at(
                self.span,
                "the constructor must be the same argument in all equations",
            ));
        }
        let renaming: Vec<_> = iter::zip(self.parameters, frees(&first.parameters)).collect();
        (self.left, self.right) = (
            self.left.replace_frees(&renaming),
            self.right.replace_frees(&renaming),
        );
        self.parameters = first.parameters.clone();
        Ok(self)
    }

    /// The right side as the recursor's argument, whose own arguments an equation of it shows.
    fn step(&self, package: &Package, equation: &Recursion) -> Result<Term> {
        let own = distinct_variables(self.pattern().args()).unwrap_or_default();
        let (mut variables, mut body) = (Vec::new(), self.right.clone());
        for &(index, is_result) in &equation.arguments {
            if is_result {
                let (result, term) = variable(&format!("{}_rec", own[index].name()));
                body = body.replace(&self.call(&Term::free(&own[index])), &term);
                variables.push(result);
            } else {
                variables.push(own[index].clone());
            }
        }
        if !body.mentions(&self.function()) {
            return Ok(Term::bind(&variables, &body));
        }
        let allowed = equation
            .arguments
            .iter()
            .filter(|(_, is_result)| *is_result);
        let allowed = allowed.map(|(index, _)| {
            package
                .library
                .context
                .show(&self.call(&Term::free(&own[*index])))
        });
        let allowed = allowed.collect::<Vec<_>>().join(" and ");
        let allowed = if allowed.is_empty() {
            "none, as no argument of the constructor is in the datatype"
        } else {
            &allowed
        };
        Err(Error::at(self.span, "a recursive call in this equation is not structural")
            .with_note(format!("the calls allowed here: {allowed}"))
            .with_help("to let another argument change, return a function `λx∈A. …`; for any other recursion use `recursive`"))
    }
}

/// An equation `rec(f…, C(x…)) = f(arguments)`.
struct Recursion {
    thm: Thm,
    recursor: Constant,
    constructor: Constant,
    /// Which argument of the recursor `f` is.
    step: usize,
    /// For each argument of `f`, the argument of `C` that it is, or is the result at.
    arguments: Vec<(usize, bool)>,
}

impl Recursion {
    fn new(thm: &Thm) -> Option<Recursion> {
        let [left, right] = fol::asserted(thm.conclusion(), *fol::EQ)?;
        let (pattern, steps) = left.args().split_last()?;
        let argument = |term: &Term| {
            let own = term.args().last().unwrap_or(term);
            Some((
                pattern.args().iter().position(|other| other == own)?,
                own != term,
            ))
        };
        Some(Recursion {
            thm: thm.clone(),
            recursor: left.head_constant()?,
            constructor: pattern.head_constant()?,
            step: steps
                .iter()
                .position(|step| step.as_head() == right.head())?,
            arguments: right.args().iter().map(argument).collect::<Option<_>>()?,
        })
    }
}

/// The equations of the recursor for a clause's datatype, or else of its case operator.
fn recursions(package: &Package, clause: &Clause) -> Result<Vec<Recursion>> {
    let (environment, constructor) = (
        package.builder.environment(),
        clause.pattern().head_constant(),
    );
    let datatype = constructor.and_then(|constructor| environment.datatype(constructor));
    let equations = datatype.map(|datatype| match datatype.recursor_equations.is_empty() {
        true => &datatype.case_equations,
        false => &datatype.recursor_equations,
    });
    let recursions = equations.and_then(|equations| equations.iter().map(Recursion::new).collect());
    recursions.ok_or_else(|| no_constructor(package, clause, "a datatype"))
}

fn no_constructor(package: &Package, clause: &Clause, of: &str) -> Error {
    let pattern = package.library.context.show(clause.pattern());
    Error::at(
        clause.span,
        format!("`{pattern}` is no constructor of {of}"),
    )
}

pub fn run(package: &mut Package, written: &[Equation]) -> Result<()> {
    let clauses: Result<Vec<Clause>> = written
        .iter()
        .map(|equation| Clause::read(package, equation))
        .collect();
    let names = written
        .iter()
        .filter_map(|equation| equation.binding.name.as_ref());
    package.promise(names.map(|name| name.text.as_str()).chain(["simps"]));
    let mut clauses = clauses?.into_iter();
    let first = clauses
        .next()
        .ok_or_else(|| Error::at(package.library.span, "`primrec` needs an equation"))?;
    let mut clauses: Vec<Clause> = clauses
        .map(|clause| clause.aligned(&first))
        .collect::<Result<_>>()?;
    clauses.insert(0, first);
    let (library, first) = (package.library.clone(), &clauses[0]);
    let recursions = recursions(package, first)?;
    let recursor = recursions[0].recursor;
    let mut steps = vec![None; recursor.ty().arity() - 1];
    let mut used = Vec::new();
    for clause in &clauses {
        let own = recursions
            .iter()
            .find(|one| Some(one.constructor) == clause.pattern().head_constant());
        let own =
            own.ok_or_else(|| no_constructor(package, clause, "the first equation's datatype"))?;
        if steps[own.step]
            .replace(clause.step(package, own)?)
            .is_some()
        {
            let message = format!(
                "there is an equation for `{}` already",
                own.constructor.name()
            );
            return Err(Error::at(clause.span, message));
        }
        used.push(&own.thm);
    }
    // At a constructor without an equation the function is 0.
    let zero = |ty: &Type| {
        let variables: Vec<Variable> = ty
            .parameters()
            .iter()
            .map(|ty| Variable::fresh("x", *ty))
            .collect();
        Term::bind(&variables, &basic("zero", &[]))
    };
    let steps = iter::zip(steps, recursor.ty().parameters())
        .map(|(step, ty)| step.unwrap_or_else(|| zero(ty)));
    let (z, subject) = variable("z");
    let body = Term::app(recursor, steps.chain([subject.clone()]));
    let definition = package
        .define(&first.call(&subject), &body)?
        .0
        .abstracted(&z);

    let mut simps = Vec::new();
    for (index, (clause, equation)) in iter::zip(&clauses, used).enumerate() {
        let instance = library.rewrite(equation, &at(definition.right(), clause.pattern()))?;
        let proved = fold_recursor(clause, &definition, instance);
        simps.push(package.note_written(
            &written[index].binding,
            &proved.theorem(),
            "simps",
            index,
        )?);
    }
    let simps = package.note_all("simps", simps)?;
    package.declare_rules(RuleSet::Simp, &simps)
}

/// The clause, from the same equation with the recursor for the function.
fn fold_recursor(clause: &Clause, definition: &Fact, instance: Fact) -> Fact {
    let hole = Variable::fresh("f", definition.left().ty());
    let calls = iter::once(clause.pattern()).chain(clause.pattern().args());
    let motive = calls.fold(equal(&clause.left, &clause.right), |prop, argument| {
        prop.replace(&clause.call(argument), &at(&Term::free(&hole), argument))
    });
    definition
        .inside(&lambda(&hole, &motive))
        .backward(instance.proof)
}
