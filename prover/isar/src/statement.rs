//! Statements: reading them, assuming them, and naming their results.

use crate::context::{Context, Frame};
use crate::equation::Equation;
use crate::error::{Error, Result};
use crate::rules::{Eagerness, RuleChange, RuleSet};
use zfprove_core::{Hypothesis, Opened, Symbol, Term, Thm, Type, Variable, fol, meta};
use zfprove_syntax::ast::{self, Binding, FactBinding, Name, ObtainCase, Propositions};
use zfprove_syntax::{ELLIPSIS, Span};

/// Propositions that share a name.
#[derive(Clone)]
pub(crate) struct Group {
    pub(crate) binding: Binding,
    pub(crate) props: Vec<Term>,
}

/// `for variables if premises`, and then the conclusions.
pub(crate) struct Claimed {
    pub(crate) variables: Vec<Variable>,
    pub(crate) premises: Vec<Group>,
    pub(crate) conclusions: Vec<Group>,
}

impl Claimed {
    /// The conclusions, each under the variables that it mentions and all the premises.
    pub(crate) fn closed(&self) -> Vec<Group> {
        let premises = props_of(&self.premises);
        let close = |prop: &Term| {
            let body = meta::implies_all(&premises, prop.clone());
            let used = self
                .variables
                .iter()
                .filter(|variable| body.mentions_free(variable));
            meta::forall(&used.cloned().collect::<Vec<_>>(), &body)
        };
        let group = |group: &Group| Group {
            binding: group.binding.clone(),
            props: group.props.iter().map(close).collect(),
        };
        self.conclusions.iter().map(group).collect()
    }
}

pub(crate) fn props_of(groups: &[Group]) -> Vec<Term> {
    groups
        .iter()
        .flat_map(|group| group.props.iter().cloned())
        .collect()
}

impl Context {
    /// Reads groups of propositions together. `bound` names variables of their own, which are
    /// returned; any other new variable is fixed in this context.
    pub(crate) fn read_groups(
        &mut self,
        bound: &[ast::Variable],
        groups: &[&Propositions],
        schematic: bool,
    ) -> Result<(Vec<Variable>, Vec<Group>)> {
        let mut inner = self.clone();
        inner.declare_variables(bound)?;
        let written = || groups.iter().flat_map(|group| &group.propositions);
        let texts: Vec<_> = written()
            .map(|prop| (&prop.text, Some(Type::PROP)))
            .collect();
        let reading = if schematic {
            inner.read(&texts)?
        } else {
            inner.read_definite(&texts)?
        };
        inner.fix(&reading.frees);
        let variable = |bound: &ast::Variable| {
            inner
                .variable(&bound.name)
                .unwrap_or_else(|| Variable::fresh(bound.name.text.as_str(), Type::I))
        };
        let variables: Vec<Variable> = bound.iter().map(variable).collect();
        let others: Vec<Variable> = reading
            .frees
            .into_iter()
            .filter(|free| !variables.contains(free))
            .collect();
        self.fix(&others);
        for (prop, term) in written().zip(&reading.terms) {
            prop.patterns
                .iter()
                .try_for_each(|pattern| inner.bind_pattern(pattern, term))?;
        }
        self.bindings = inner.bindings;
        let mut terms = reading.terms.into_iter();
        let group = |group: &&Propositions| Group {
            binding: group.binding.clone(),
            props: terms.by_ref().take(group.propositions.len()).collect(),
        };
        Ok((variables, groups.iter().map(group).collect()))
    }

    pub(crate) fn read_statement(&mut self, statement: &ast::Statement) -> Result<Claimed> {
        let ast::Statement { groups, clauses } = statement;
        let all: Vec<&Propositions> = clauses.premises.iter().chain(groups).collect();
        let (variables, mut premises) = self.read_groups(&clauses.fixes, &all, false)?;
        let conclusions = premises.split_off(clauses.premises.len());
        Ok(Claimed {
            variables,
            premises,
            conclusions,
        })
    }

    /// The variables of a case of `obtain`, and what holds of them.
    pub(crate) fn read_obtained(
        &mut self,
        case: &ObtainCase,
    ) -> Result<(Vec<Variable>, Vec<Group>)> {
        let ast::Statement { groups, clauses } = &case.statement;
        let all: Vec<&Propositions> = clauses.premises.iter().chain(groups).collect();
        let bound = [&case.variables[..], &clauses.fixes].concat();
        let (mut obtained, mut premises) = self.read_groups(&bound, &all, false)?;
        let (variables, conclusions) = (
            obtained.split_off(case.variables.len()),
            premises.split_off(clauses.premises.len()),
        );
        Ok((
            obtained,
            Claimed {
                variables,
                premises,
                conclusions,
            }
            .closed(),
        ))
    }

    /// Fixes `thesis` and assumes, as `that`, that it follows in each case. Returns the thesis and
    /// the assumptions.
    pub(crate) fn assume_cases(
        &mut self,
        cases: &[ObtainCase],
        read: &[(Vec<Variable>, Vec<Group>)],
        span: Span,
    ) -> Result<(Term, Vec<Thm>)> {
        let variable = Variable::fresh("thesis", Type::O);
        let thesis = fol::holds(Term::free(&variable));
        self.fix(&[variable]);
        let mut that = Vec::new();
        for (case, (variables, groups)) in cases.iter().zip(read) {
            let rule = self.assume(&meta::forall(
                variables,
                &meta::implies_all(&props_of(groups), thesis.clone()),
            ));
            self.declare(
                &RuleChange::add(RuleSet::Intro(Eagerness::Extra), &rule),
                span,
            )?;
            if let Some(name) = &case.name {
                self.note(&name.text, std::slice::from_ref(&rule));
            }
            self.known.push_back(rule.clone());
            that.push(rule);
        }
        self.note("that", &that);
        Ok((thesis, that))
    }

    /// Applies a binding to facts, and makes them known.
    pub(crate) fn bind_facts(&mut self, binding: &Binding, facts: Vec<Thm>) -> Result<Vec<Thm>> {
        let facts = self.apply_attributes(facts, &binding.attributes)?;
        if let Some(name) = &binding.name {
            self.note(&name.text, &facts);
        }
        self.known.extend(facts.iter().cloned());
        Ok(facts)
    }

    /// Makes a fact of each proposition, and names the groups.
    pub(crate) fn enter_groups(
        &mut self,
        groups: &[Group],
        mut enter: impl FnMut(&mut Context, &Term) -> Result<Thm>,
    ) -> Result<Vec<Thm>> {
        let mut all = Vec::new();
        for group in groups {
            let facts = group
                .props
                .iter()
                .map(|prop| enter(self, prop))
                .collect::<Result<_>>()?;
            all.extend(self.bind_facts(&group.binding, facts)?);
        }
        Ok(all)
    }

    pub(crate) fn assume_groups(&mut self, groups: &[Group], presumed: bool) -> Result<Vec<Thm>> {
        let frame = if presumed {
            Frame::Presume
        } else {
            Frame::Assume
        };
        self.enter_groups(groups, |context, prop| {
            Ok(context.enter_hypothesis(prop, frame))
        })
    }

    /// Makes a variable stand for a term, by an equation `x(args) ≡ t`, and returns both.
    fn define(
        &mut self,
        prop: &Term,
        allowed: impl Fn(&Variable) -> bool,
        span: Span,
    ) -> Result<(Variable, Thm)> {
        let equation = Equation::new(self, prop, span)?;
        let Some(variable) = equation
            .head_variable()
            .filter(|variable| allowed(variable))
        else {
            return Err(Error::at(span, "only a new variable can be defined here"));
        };
        let hypothesis =
            Hypothesis::fresh(meta::equiv(Term::free(variable), equation.value.clone()));
        let fact = Thm::new(prop, equation.prove(hypothesis.proof()));
        self.name_variable(variable);
        self.push(Frame::Define(
            variable.clone(),
            equation.value.clone(),
            hypothesis,
        ));
        Ok((variable.clone(), fact))
    }

    /// Binds a name such as `?thesis` to the conclusion of a proposition, as a function of its `⋀`.
    pub(crate) fn bind_conclusion(&mut self, name: &str, prop: &Term) {
        let opened = Opened::new(prop);
        let conclusion = fol::as_formula(&opened.conclusion).unwrap_or(&opened.conclusion);
        self.bind(name, Term::bind(&opened.params, conclusion));
    }

    /// Makes facts the current ones, `this`. `…` becomes the right side of the last.
    pub(crate) fn set_this(&mut self, facts: &[Thm]) {
        self.note("this", facts);
        let conclusion = facts
            .last()
            .map(|fact| fol::as_formula(fact.conclusion()).unwrap_or(fact.conclusion()));
        if let Some(side) = conclusion
            .and_then(|term| term.args().last())
            .filter(|side| !side.has_slots())
        {
            self.bind(ELLIPSIS, side.clone());
        }
    }

    pub(crate) fn clear_this(&mut self) {
        self.facts.remove(&Symbol::new("this"));
    }

    /// Carries out `note a = … and b = …`, and returns all the facts.
    pub(crate) fn note_bindings(&mut self, bindings: &[FactBinding]) -> Result<Vec<Thm>> {
        let mut all = Vec::new();
        for FactBinding { binding, facts } in bindings {
            let mut found = Vec::new();
            for reference in facts {
                let theorems = self
                    .lookup(reference)
                    .and_then(|theorems| self.apply_attributes(theorems, &reference.attributes));
                found.extend(theorems.inspect_err(|_| {
                    binding
                        .name
                        .iter()
                        .for_each(|name| self.note_failure(&name.text))
                })?);
            }
            all.extend(self.bind_facts(binding, found)?);
        }
        Ok(all)
    }

    /// Defines a variable that is `allowed` by each equation of a group. An equation without a
    /// name is called `x_def`.
    pub(crate) fn define_group(
        &mut self,
        group: &Group,
        allowed: impl Fn(&Variable) -> bool,
        span: Span,
    ) -> Result<Vec<Thm>> {
        let mut all = Vec::new();
        for prop in &group.props {
            let (variable, fact) = self.define(prop, &allowed, span)?;
            let mut binding = group.binding.clone();
            binding.name.get_or_insert(Name {
                text: format!("{}_def", variable.name()),
                span,
            });
            all.extend(self.bind_facts(&binding, vec![fact])?);
        }
        Ok(all)
    }
}
