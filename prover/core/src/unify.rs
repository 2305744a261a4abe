//! Higher-order unification: patterns first, with a bounded form of Huet's search behind them.
//!
//! Binders are passed by putting a fresh fixed variable for the bound one. No unknown sees that
//! variable, so one check of scope serves for bound variables and for the parameters of goals.

use crate::head::{Head, Id, Variable};
use crate::substitution::Substitution;
use crate::term::{DEFAULT_NAME, Term, View};
use crate::types::Type;

/// How many guesses of Huet's search one problem may try, over all its unifiers.
const GUESS_LIMIT: u32 = 2_000;
/// How many guesses on one path may be for an unknown that occurs on both sides of its equation.
/// These can go on for ever, and may square the size of the problem each time.
const MOST_CIRCULAR_GUESSES: u32 = 2;
/// A path is given up once an equation on it is so many times as large as the whole problem was.
const MOST_GROWTH: u32 = 16;

/// Two terms of one type, with no loose index, that are to be made equal.
pub type Equation = (Term, Term);

/// One solution of a unification problem.
#[derive(Clone, Debug, Default)]
pub struct Unifier {
    /// The values found.
    pub substitution: Substitution,
    /// Equations left over, with an unknown at the head of both sides. They always have solutions.
    pub constraints: Vec<Equation>,
}

impl Unifier {
    /// Solves the remaining constraints, by making their heads ignore their arguments.
    pub fn settle(&mut self) {
        for (left, right) in std::mem::take(&mut self.constraints) {
            let sides = [left, right].map(|side| self.substitution.apply_to_head(&side));
            if let [Some(Head::Var(f)), Some(Head::Var(g))] = sides.each_ref().map(Term::head)
                && self.substitution.apply(&sides[0]) != self.substitution.apply(&sides[1])
            {
                let scope = f.scope().min(g.scope());
                let common = Term::var(&Variable::fresh_in_scope(f.name(), f.ty().result(), scope));
                for unknown in [f, g] {
                    let value = Term::bind(&formals(unknown), &common);
                    self.substitution.assign(unknown, value);
                }
            }
        }
    }
}

/// The unifiers of some equations, lazily. Those that abstract more occurrences come first.
pub fn unify(equations: Vec<Equation>) -> Unifiers {
    unify_after(Id::default(), equations)
}

/// Like [`unify`], but the unknowns made before `start` count as constants.
pub fn unify_after(start: Id, mut equations: Vec<Equation>) -> Unifiers {
    equations.reverse();
    let sizes = equations.iter().flat_map(|(a, b)| [a.size(), b.size()]);
    let problem = Problem {
        start,
        largest: sizes
            .fold(0, u32::saturating_add)
            .saturating_mul(MOST_GROWTH),
        circular_guesses: 0,
        pending: equations,
        stuck: Vec::new(),
        values: Substitution::default(),
        progressed: false,
    };
    Unifiers {
        next: Some(problem),
        later: Vec::new(),
        guesses: GUESS_LIMIT,
    }
}

/// See [`unify`].
pub struct Unifiers {
    next: Option<Problem>,
    later: Vec<Problem>,
    guesses: u32,
}

impl Iterator for Unifiers {
    type Item = Unifier;

    fn next(&mut self) -> Option<Unifier> {
        loop {
            let mut problem = self.next.take().or_else(|| self.later.pop())?;
            if problem.simplify().is_err() {
                continue;
            }
            let Some((unknown, guesses)) = problem.guesses() else {
                return Some(Unifier {
                    substitution: problem.values,
                    constraints: problem.stuck,
                });
            };
            self.guesses = self.guesses.checked_sub(1)?;
            problem.progressed = true;
            for value in guesses.into_iter().rev() {
                let mut branch = problem.clone();
                branch.values.assign(&unknown, value);
                self.later.push(branch);
            }
        }
    }
}

/// Why an unknown could not be given a value.
enum Obstacle {
    /// There is no solution.
    Clash,
    /// There may be several, so the equation waits.
    Stuck,
}

#[derive(Clone)]
struct Problem {
    start: Id,
    /// The size of the largest equation that is worth a guess.
    largest: u32,
    circular_guesses: u32,
    /// Last first.
    pending: Vec<Equation>,
    stuck: Vec<Equation>,
    values: Substitution,
    progressed: bool,
}

fn formals(unknown: &Variable) -> Vec<Variable> {
    let types = unknown.ty().parameters().iter();
    types
        .map(|&ty| Variable::fresh(*DEFAULT_NAME, ty))
        .collect()
}

/// A new unknown, named after `origin`, applied to `arguments`.
fn fresh_application(origin: &Variable, scope: Id, arguments: &[Variable], result: Type) -> Term {
    let types: Vec<Type> = arguments.iter().map(Variable::ty).collect();
    let unknown = Variable::fresh_in_scope(origin.name(), Type::curried(&types, result), scope);
    Term::app(Head::Var(unknown), arguments.iter().map(Term::free))
}

impl Problem {
    fn flexible<'t>(&self, term: &'t Term) -> Option<&'t Variable> {
        match term.head()? {
            Head::Var(unknown) if unknown.id() >= self.start => Some(unknown),
            _ => None,
        }
    }

    fn assign(&mut self, unknown: &Variable, value: Term) {
        self.values.assign(unknown, value);
        self.progressed = true;
    }

    /// Solves every equation that has a most general solution.
    fn simplify(&mut self) -> Result<(), Obstacle> {
        loop {
            while let Some((left, right)) = self.pending.pop() {
                self.equate(&left, &right)?;
            }
            if !std::mem::take(&mut self.progressed) || self.stuck.is_empty() {
                return Ok(());
            }
            self.pending.extend(self.stuck.drain(..).rev());
        }
    }

    fn equate(&mut self, left: &Term, right: &Term) -> Result<(), Obstacle> {
        let left = self.values.apply_to_head(left);
        let right = self.values.apply_to_head(right);
        if left == right {
            return Ok(());
        }
        if !left.has_vars() && !right.has_vars() {
            return Err(Obstacle::Clash);
        }
        if self.flexible(&left).is_some() || self.flexible(&right).is_some() {
            return match self.solve_flexible(&left, &right) {
                Err(Obstacle::Stuck) => {
                    self.stuck.push((left, right));
                    Ok(())
                }
                result => result,
            };
        }
        match (left.view(), right.view()) {
            (View::App(f, xs), View::App(g, ys)) if f == g => {
                xs.iter().zip(ys).try_for_each(|(x, y)| self.equate(x, y))
            }
            (View::Abs(a), View::Abs(b)) if a.ty == b.ty => {
                let named = if self.flexible(&b.body).is_some() {
                    a
                } else {
                    b
                };
                let variable = [Term::free(&Variable::fresh(named.name, a.ty))];
                self.equate(&left.apply(&variable), &right.apply(&variable))
            }
            _ => Err(Obstacle::Clash),
        }
    }

    fn solve_flexible(&mut self, left: &Term, right: &Term) -> Result<(), Obstacle> {
        if left.ty() != right.ty() {
            return Err(Obstacle::Clash);
        }
        let (f, g) = (self.flexible(left), self.flexible(right));
        if let Some(unknown) = f
            && f == g
        {
            return self.solve_same_head(unknown, left, right);
        }
        // The later unknown gives way, so that the user's names survive.
        let age = |unknown: Option<&Variable>| unknown.map(|u| (u.scope(), u.id()));
        let (first, second) = if age(f) > age(g) {
            (left, right)
        } else {
            (right, left)
        };
        match self.solve_pattern(first, second) {
            Err(Obstacle::Stuck) if f.is_some() && g.is_some() => {
                // The first attempt may have given `second`'s head a value.
                self.solve_pattern(&self.values.apply_to_head(second), first)
            }
            result => result,
        }
    }

    /// The arguments of an unknown, if they are distinct fixed variables that it does not see.
    fn pattern_arguments(&self, unknown: &Variable, term: &Term) -> Option<Vec<Variable>> {
        let mut variables = Vec::new();
        for argument in term.args() {
            let variable = self.values.apply(argument).as_free()?.clone();
            if unknown.sees(&variable) || variables.contains(&variable) {
                return None;
            }
            variables.push(variable);
        }
        Some(variables)
    }

    fn solve_same_head(&mut self, f: &Variable, left: &Term, right: &Term) -> Result<(), Obstacle> {
        if self.values.apply(left) == self.values.apply(right) {
            return Ok(());
        }
        let xs = self.pattern_arguments(f, left).ok_or(Obstacle::Stuck)?;
        let ys = self.pattern_arguments(f, right).ok_or(Obstacle::Stuck)?;
        let agreeing = xs.iter().zip(&ys).filter(|(x, y)| x == y);
        let kept: Vec<Variable> = agreeing.map(|(x, _)| x.clone()).collect();
        let body = fresh_application(f, f.scope(), &kept, left.ty());
        self.assign(f, Term::bind(&xs, &body));
        Ok(())
    }

    fn solve_pattern(&mut self, flexible: &Term, other: &Term) -> Result<(), Obstacle> {
        let unknown = self.flexible(flexible).ok_or(Obstacle::Stuck)?;
        let arguments = self.pattern_arguments(unknown, flexible);
        let arguments = arguments.ok_or(Obstacle::Stuck)?;
        let other = self.values.apply(other);
        if self.flexible(&other) == Some(unknown) {
            return Err(Obstacle::Stuck);
        }
        self.confine(&other, unknown, &arguments)?;
        let value = Term::bind(&arguments, &self.values.apply(&other));
        self.assign(unknown, value);
        Ok(())
    }

    /// Narrows the unknowns of `term` until it can be the value of `target(arguments)`.
    fn confine(
        &mut self,
        term: &Term,
        target: &Variable,
        arguments: &[Variable],
    ) -> Result<(), Obstacle> {
        let foreign = |term: &Term| match term.head() {
            Some(Head::Free(variable)) => !target.sees(variable) && !arguments.contains(variable),
            Some(Head::Var(unknown)) => unknown == target,
            _ => false,
        };
        let mut outcome = Ok(());
        let mut inner = Vec::new();
        term.visit(|part| {
            if foreign(part) {
                outcome = Err(Obstacle::Clash);
            } else if self.flexible(part).is_some() {
                inner.push(part.clone());
                return false;
            } else if matches!(part.head(), Some(Head::Var(u)) if u.scope() > target.scope()) {
                outcome = Err(Obstacle::Clash);
            }
            outcome.is_ok() && (part.has_vars() || part.newest() > target.scope())
        });
        outcome?;
        for part in inner {
            let part = self.values.apply(&part);
            let Some(unknown) = self.flexible(&part) else {
                self.confine(&part, target, arguments)?;
                continue;
            };
            // The unknown must ignore each argument that is a foreign variable. It loses sight of
            // the target's arguments, so it takes them as arguments of its own.
            let formals = formals(unknown);
            let visible = arguments.iter().filter(|variable| unknown.sees(variable));
            let mut kept: Vec<Variable> = visible.cloned().collect();
            let mut narrowed = unknown.scope() > target.scope();
            for (formal, argument) in formals.iter().zip(part.args()) {
                if !argument.any(foreign) {
                    self.confine(argument, target, arguments)?;
                    kept.push(formal.clone());
                } else if argument.as_free().is_some() {
                    narrowed = true;
                } else {
                    return Err(Obstacle::Stuck);
                }
            }
            if self.values.get(unknown).is_some() {
                self.confine(&self.values.apply(&part), target, arguments)?;
            } else if narrowed {
                let scope = unknown.scope().min(target.scope());
                let body = fresh_application(unknown, scope, &kept, part.ty());
                self.assign(unknown, Term::bind(&formals, &body));
            }
        }
        Ok(())
    }

    /// The values to try for the head of the first equation between an unknown and a rigid term.
    fn guesses(&mut self) -> Option<(Variable, Vec<Term>)> {
        let (unknown, flexible, rigid) = self.stuck.iter().find_map(|(left, right)| {
            match (self.flexible(left), self.flexible(right)) {
                (Some(unknown), None) => Some((unknown.clone(), left, right)),
                (None, Some(unknown)) => Some((unknown.clone(), right, left)),
                _ => None,
            }
        })?;
        let (flexible, rigid) = (self.values.apply(flexible), self.values.apply(rigid));
        self.circular_guesses += u32::from(rigid.mentions(&Head::Var(unknown.clone())));
        let hopeless = self.circular_guesses > MOST_CIRCULAR_GUESSES
            || flexible.size().max(rigid.size()) > self.largest;
        let guesses = match hopeless {
            true => Vec::new(),
            false => self.partial_bindings(&unknown, flexible.args(), &rigid),
        };
        Some((unknown, guesses))
    }

    /// Huet's projections and imitation.
    fn partial_bindings(&self, unknown: &Variable, arguments: &[Term], rigid: &Term) -> Vec<Term> {
        let formals = formals(unknown);
        let absent = |argument: &Term| {
            !argument.has_vars() && argument.as_lambda().is_none() && !rigid.any(|t| t == argument)
        };
        if !rigid.has_vars() && arguments.iter().all(absent) {
            let in_scope = rigid.newest() <= unknown.scope();
            return Vec::from_iter(in_scope.then(|| Term::bind(&formals, rigid)));
        }
        let binding = |head: Head, models: &[Term]| {
            let parts = head
                .ty()
                .parameters()
                .iter()
                .enumerate()
                .map(|(index, ty)| {
                    let mut model = models.get(index).and_then(Term::as_lambda);
                    let binders = ty.parameters().iter().map(|&ty| {
                        let name = model.map_or(*DEFAULT_NAME, |lambda| lambda.name);
                        model = model.and_then(|lambda| lambda.body.as_lambda());
                        Variable::fresh(name, ty)
                    });
                    let all: Vec<Variable> = formals.iter().cloned().chain(binders).collect();
                    let body = fresh_application(unknown, unknown.scope(), &all, ty.result());
                    Term::bind(&all[formals.len()..], &body)
                });
            Term::bind(&formals, &Term::app(head.clone(), parts))
        };
        let projects = |(formal, argument): &(&Variable, &Term)| {
            formal.ty().result() == rigid.ty()
                && (argument.as_lambda().is_some() || crate::matching::could_unify(argument, rigid))
        };
        let projections = formals.iter().zip(arguments).filter(projects);
        let projections = projections.map(|(formal, _)| binding(Head::Free(formal.clone()), &[]));
        let imitable = rigid.head().filter(|head| match head {
            Head::Free(variable) | Head::Var(variable) => variable.scope() <= unknown.scope(),
            _ => true,
        });
        let imitation = imitable.map(|head| binding(head.clone(), rigid.args()));
        projections.chain(imitation).collect()
    }
}
