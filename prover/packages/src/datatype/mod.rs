//! Datatypes. A constructor tags the tuple of its arguments, and the sets are the inductive subsets
//! of a universe that the constructors generate.

mod operators;

use crate::fact::Fact;
use crate::inductive::{Family, Hints, Rule, Specification};
use crate::package::Package;
use crate::terms::{
    balanced, basic, distinct_variables, equal, frees, inject, set, tuple, variable,
};
use std::sync::Arc;
use zfprove_core::{Constant, Term, Thm, Type, Variable, fol};
use zfprove_isar::{Change, Datatype, Eagerness, Error, Result, RuleSet};
use zfprove_syntax::ast::{self, Binding, RepDatatype};

/// A constructor, defined.
struct Constructor {
    /// The constructor applied to its variables.
    term: Term,
    variables: Vec<Variable>,
    /// The variables that range over one of the sets being defined.
    recursive: Vec<Variable>,
    definition: (Fact, Thm),
    /// The number of its set.
    set: usize,
}

/// The variables of a constructor, and their memberships.
fn read_arguments(
    family: &Family,
    written: &ast::Constructor,
) -> Result<(Vec<Variable>, Vec<Term>)> {
    let texts: Vec<_> = written
        .arguments
        .iter()
        .map(|text| (text, Some(Type::O)))
        .collect();
    let reading = family.context.read_definite(&texts)?;
    let mut elements = Vec::new();
    for (premise, text) in reading.terms.iter().zip(&written.arguments) {
        elements.extend(
            premise
                .args_of::<2>(*fol::MEM)
                .map(|[element, _]| element.clone()),
        );
        let is_new = premise.head_constant() == Some(*fol::MEM)
            && distinct_variables(&elements)
                .is_some_and(|all| all.iter().all(|one| reading.frees.contains(one)));
        if !is_new {
            return Err(Error::at(
                text.span,
                "an argument must be written `x ∈ A`, with a new variable `x`",
            ));
        }
    }
    let variables = distinct_variables(&elements).unwrap_or_default();
    match reading.frees.iter().find(|free| !variables.contains(free)) {
        Some(free) => {
            let message = format!(
                "`{}` is no parameter of the datatype, and no argument of this constructor",
                free.name()
            );
            Err(Error::at(written.name.span, message)
                .with_help("add it to the parameters, or mend its spelling"))
        }
        None => Ok((variables, reading.terms)),
    }
}

/// The universe over the parameters and the other sets that arguments come from.
fn universe(family: &Family, rules: &[Rule]) -> Term {
    let mentions =
        |term: &Term, variables: &[Variable]| variables.iter().any(|one| term.mentions_free(one));
    let mut sets: Vec<Term> = frees(&family.parameters);
    sets.retain(|parameter| parameter.ty() == Type::I);
    let numbers = set("Nat", "nat", &[]);
    for rule in rules {
        for premise in &rule.premises {
            premise.args()[1].visit(|part| {
                let is_inner = mentions(part, &family.holes) || mentions(part, &rule.variables);
                if !is_inner
                    && part.ty() == Type::I
                    && part.loose_bound() == 0
                    && *part != numbers
                    && !sets.contains(part)
                {
                    sets.push(part.clone());
                }
                is_inner || part.ty() != Type::I
            });
        }
    }
    let base = match sets.is_empty() {
        true => basic("zero", &[]),
        false => balanced(&sets, &|left, right| basic("Un", &[&left, &right])),
    };
    set("Univ", "univ", &[&base])
}

pub fn run(package: &mut Package, written: &ast::Datatype) -> Result<()> {
    let family = Family::read(
        package,
        &written.sets.iter().map(|set| &set.set).collect::<Vec<_>>(),
    );
    let all = || written.sets.iter().flat_map(|set| &set.constructors);
    package.promise("con_defs free_iffs free_elims case_eqns recursor_eqns simps".split(' '));
    package.promise(all().map(|constructor| constructor.name.text.as_str()));
    let family = family?;
    let (mut constructors, mut rules) = (Vec::new(), Vec::new());
    for (set, own) in written.sets.iter().enumerate() {
        for (index, constructor) in own.constructors.iter().enumerate() {
            let ast::Constructor { name, mixfix, .. } = constructor;
            let (variables, premises) = read_arguments(&family, constructor)?;
            let ty = Type::curried(&vec![Type::I; variables.len()], Type::I);
            let constant = package
                .builder
                .declare_constant(name, ty, mixfix.as_ref())
                .map_err(|error| {
                    match all().filter(|other| other.name.text == name.text).count() {
                        1 => error,
                        _ => error.with_help("give each constructor a name of its own"),
                    }
                })?;
            let term = Term::app(constant, frees(&variables));
            let tagged = inject(&tuple(term.args()), index, own.constructors.len());
            let definition = package.define(&term, &inject(&tagged, set, written.sets.len()))?;
            let is_recursive = |premise: &&Term| family.sets.contains(&premise.args()[1]);
            let recursive = premises
                .iter()
                .filter(is_recursive)
                .filter_map(|premise| premise.args()[0].as_free());
            let recursive = recursive.cloned().collect();
            let binding = Binding {
                name: Some(name.clone()),
                attributes: Vec::new(),
            };
            rules.push(family.rule(binding, name.span, &premises, term.clone(), set)?);
            constructors.push(Constructor {
                term,
                variables,
                recursive,
                definition,
                set,
            });
        }
    }
    let mut hints = Hints::read(&family.context, &written.hints)?;
    let definitions = constructors
        .iter()
        .map(|constructor| constructor.definition.1.clone());
    hints.con_defs = package.note_all("con_defs", definitions.collect())?;
    hints.type_intros = [
        package.library.rules("Inductive.universe_rules")?,
        &hints.type_intros,
    ]
    .concat();
    let bound = match &written.bound {
        Some(text) => family.read_bound(text)?,
        None => universe(&family, &rules),
    };
    // Messages now print the constructors in their notation.
    package.library.context = package.builder.context();
    let specification = Specification {
        family,
        bound,
        rules,
        hints,
        is_coinductive: false,
    };
    let derived = specification.derive(package)?;
    package.declare_rules(RuleSet::Intro(Eagerness::Safe), &derived.intros)?;
    freeness(package, &constructors)?;
    let operators = operators::define(package, &constructors)?;
    let datatype = Datatype {
        set: specification.family.constant(),
        constructors: constructors
            .iter()
            .filter_map(|one| one.term.head_constant())
            .collect(),
        cases: derived.cases,
        induct: derived.induct,
        case_operator: operators.case_operator,
        case_equations: operators.case_equations,
        definitions: specification.hints.con_defs,
        recursor_equations: operators.recursor_equations,
    };
    package
        .builder
        .change(Change::Datatype(Arc::new(datatype)), package.library.span)
}

/// `C(x…) = c ⟷ c = its definition`. Used twice, such rules compare two constructors.
fn freeness(package: &mut Package, constructors: &[Constructor]) -> Result<()> {
    let (library, other) = (package.library.clone(), variable("c").1);
    let swap = |constructor: &Constructor| {
        let definition = &constructor.definition.0;
        let sides = [
            equal(definition.left(), &other),
            equal(&other, definition.right()),
        ];
        let prop = fol::holds(Term::app(
            *fol::IFF,
            sides.map(|side| side.args()[0].clone()),
        ));
        Ok(library
            .conclude("Inductive.def_swap_iff", &prop, &[definition])?
            .theorem())
    };
    let iffs = package.note_all(
        "free_iffs",
        constructors.iter().map(swap).collect::<Result<_>>()?,
    )?;
    let forward = &library.rules("FOL.iffD1")?[0];
    let elims = iffs
        .iter()
        .filter_map(|iff| Some(iff.then(forward)?.elim_format()));
    let elims = package.note_all("free_elims", elims.collect())?;
    package.declare_rules(RuleSet::Elim(Eagerness::Reserve), &elims)
}

/// The operator and the constructor of an equation `op(…, C(…)) = …`.
fn operator_and_constructor(equation: &Thm) -> Option<(Constant, Constant)> {
    let [left, _] = fol::asserted(equation.conclusion(), *fol::EQ)?;
    Some((left.head_constant()?, left.args().last()?.head_constant()?))
}

/// Carries out `rep_datatype`.
pub fn represent(package: &mut Package, written: &RepDatatype) -> Result<()> {
    let (context, span) = (&package.library.context, package.library.span);
    let (cases, induct) = (
        context.fact(&written.elimination)?,
        context.fact(&written.induction)?,
    );
    let set = cases
        .premises()
        .first()
        .and_then(|major| fol::asserted::<2>(major, *fol::MEM)?[1].head_constant());
    let set = set.ok_or_else(|| {
        Error::at(
            written.elimination.span,
            "the first premise of this rule must be `x ∈ S`, for a constant `S`",
        )
    })?;
    let (case_equations, recursor_equations) = (
        context.facts(&written.case_eqns)?,
        context.facts(&written.recursor_eqns)?,
    );
    let heads = case_equations
        .iter()
        .chain(&recursor_equations)
        .map(operator_and_constructor);
    let heads: Option<Vec<_>> = heads.collect();
    let Some(heads @ [(case_operator, _), ..]) = heads.as_deref() else {
        return Err(Error::at(
            span,
            "each equation must have the form `op(…, C(…)) = …`, for a constructor `C`",
        ));
    };
    let mut store = |thm: &Thm| package.builder.store(None, thm);
    let datatype = Datatype {
        set,
        constructors: heads[..case_equations.len()]
            .iter()
            .map(|heads| heads.1)
            .collect(),
        cases: store(&cases),
        induct: store(&induct),
        case_operator: *case_operator,
        case_equations: case_equations.iter().map(&mut store).collect(),
        definitions: Vec::new(),
        recursor_equations: recursor_equations.iter().map(&mut store).collect(),
    };
    package
        .builder
        .change(Change::Datatype(Arc::new(datatype)), span)
}
