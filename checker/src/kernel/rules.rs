//! Declarations and rules of inference. Nothing else can make a [`Theorem`].

use super::{Checked, Node, PROP, Term, Terms, Type, ensure};

/// What a declaration adds to the logic.
#[derive(Clone, Copy, Debug)]
pub struct Meaning {
    /// The new constant of a constant or a definition.
    pub constant: Option<Term>,
    /// The statement of an axiom or a theorem, or the equation of a definition.
    pub fact: Option<Term>,
}

impl Terms {
    /// Declaration `number` is a constant of this type.
    pub fn declare(&mut self, number: u32, ty: Type) -> Checked<Meaning> {
        let (constant, fact) = (Some(self.intern(Node::Constant(number, ty))?), None);
        Ok(Meaning { constant, fact })
    }

    /// Declaration `number` is a constant for `body`, which was built before that constant.
    pub fn define(&mut self, number: u32, body: Term) -> Checked<Meaning> {
        self.check_scope(body, 0)?;
        let constant = self.intern(Node::Constant(number, self[body].ty))?;
        let (constant, fact) = (Some(constant), Some(self.equals(constant, body)?));
        Ok(Meaning { constant, fact })
    }

    /// A declaration is an axiom or a theorem with this statement.
    pub fn state(&self, statement: Term) -> Checked<Meaning> {
        self.check_judgement(statement, 0)?;
        let (constant, fact) = (None, Some(statement));
        Ok(Meaning { constant, fact })
    }

    /// `term` has no blank, no loose variable, and only the context's first `variables`.
    fn check_scope(&self, term: Term, variables: usize) -> Checked<()> {
        let entry = self[term];
        ensure(entry.known, "a term is neither given nor inferred")?;
        let in_scope = entry.binders == 0 && entry.variables as usize <= variables;
        ensure(in_scope, "a variable is not in scope")
    }

    fn check_judgement(&self, term: Term, variables: usize) -> Checked<()> {
        self.check_scope(term, variables)?;
        ensure(self[term].ty == PROP, "expected type prop")
    }
}

/// A place on the kernel's stack of judgements, all of which hold in the present context.
///
/// Closing a scope pops what was proved in it. A handle kept past that point is refused, or
/// stands for a later judgement in the same place: it never stands for a false one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Theorem(pub u32);

/// One use of a rule, as an [`Observer`] sees it. The methods of [`Kernel`] give the rules.
#[derive(Clone, Copy, Debug)]
pub enum Rule<'a> {
    /// The fact of the declaration with this number.
    Cite(usize),
    /// Opens the scope of an assumption, which is the conclusion.
    Assume,
    /// Closes the scope of this assumption.
    ImpliesIntro(Term, Theorem),
    /// An implication, and its premise.
    ImpliesElim(Theorem, Theorem),
    /// Closes the scope of the variables from this level on, which have these types.
    AllIntro(u32, &'a [Type], Theorem),
    /// A quantified theorem, and values for its outer variables.
    AllElim(Theorem, &'a [Term]),
    /// A term equals itself.
    Reflexive(Term),
    /// An equation to turn round.
    Symmetric(Theorem),
    /// Two equations in a row.
    Transitive(Theorem, Theorem),
    /// An equation of functions, and one of arguments.
    Combination(Theorem, Theorem),
    /// Closes the scope of the variables from this level on, which have these types.
    Abstraction(u32, &'a [Type], Theorem),
    /// An equation of judgements, and its left side.
    Conversion(Theorem, Theorem),
    /// No inference, but the refusal of one: it needs this term, and has the "conclusion" instead.
    /// The handle that comes with it means nothing.
    Misfit(Term),
}

/// Is told of each inference: its rule, the handle of its result, and its conclusion.
/// Handles are reused, so one stands for the latest inference that had it as its result.
pub type Observer<'a> = &'a mut (dyn FnMut(&Terms, Rule, Theorem, Term) + Send);

/// An assumption or a group of variables, then the heights of the stacks of variables and of
/// judgements when it was opened.
struct Scope(Option<Term>, usize, usize);

/// The state of one proof: a context `Γ`, and what has been proved in it.
#[derive(Default)]
pub struct Kernel<'a> {
    /// The arena of all the terms below.
    pub terms: Terms,
    /// After a refusal because two terms differ: the one expected, and the one found.
    pub mismatch: Option<[Term; 2]>,
    /// Who is told of each inference.
    pub observer: Option<Observer<'a>>,
    /// The declarations that the proof may use.
    pub earlier: &'a [Meaning],
    scopes: Vec<Scope>,
    variables: Vec<Type>,
    proved: Vec<Term>,
}

impl Kernel<'_> {
    /// Ends a proof, which must have derived `⊢ statement` in the empty context.
    pub fn finish(&mut self, theorem: Theorem, statement: Term) -> Checked<()> {
        ensure(self.scopes.is_empty(), "a scope is still open")?;
        let proved = self.conclusion(theorem)?;
        self.same(statement, proved, "the proof proves another statement")
    }

    /// What `theorem` says.
    pub fn conclusion(&self, theorem: Theorem) -> Checked<Term> {
        (self.proved.get(theorem.0 as usize).copied()).ok_or("a theorem is not in scope")
    }

    /// `Γ ⊢ A`, for an earlier axiom or theorem `A`, or the equation of an earlier definition.
    pub fn cite(&mut self, number: usize) -> Checked<Theorem> {
        let fact = self.earlier.get(number).and_then(|meaning| meaning.fact);
        let fact = fact.ok_or("not an earlier fact")?;
        self.derive(Rule::Cite(number), fact)
    }

    /// Extends the context to `Γ, A`, and derives `Γ, A ⊢ A`.
    pub fn assume(&mut self, assumption: Term) -> Checked<Theorem> {
        let variables = self.variables.len();
        self.terms.check_judgement(assumption, variables)?;
        let scope = Scope(Some(assumption), variables, self.proved.len());
        self.scopes.push(scope);
        self.derive(Rule::Assume, assumption)
    }

    /// Extends the context to `Γ, x…`, and returns those variables. They are new: no assumption
    /// can mention them, because each was in scope before they were.
    pub fn fix(&mut self, types: &[Type]) -> Checked<Vec<Term>> {
        let first = self.variables.len();
        self.scopes.push(Scope(None, first, self.proved.len()));
        self.variables.extend(types);
        let variable = |(level, &ty)| self.terms.intern(Node::Variable(level, ty));
        (first as u32..).zip(types).map(variable).collect()
    }

    /// Closes the innermost scope, by the introduction rule that fits it.
    /// ```text
    ///   Γ, A ⊢ B          Γ, x… ⊢ B
    /// ───────────       ─────────────
    /// Γ ⊢ A ==> B        Γ ⊢ !!x…. B
    /// ```
    pub fn introduce(&mut self, theorem: Theorem) -> Checked<Theorem> {
        let body = self.conclusion(theorem)?;
        let (assumption, first, types) = self.close()?;
        if let Some(assumption) = assumption {
            let implication = self.terms.implies(assumption, body)?;
            return self.derive(Rule::ImpliesIntro(assumption, theorem), implication);
        }
        let all = self.terms.bind(body, first, &types, Terms::all)?;
        self.derive(Rule::AllIntro(first, &types, theorem), all)
    }

    /// ```text
    /// Γ ⊢ A ==> B    Γ ⊢ A
    /// ────────────────────
    ///        Γ ⊢ B
    /// ```
    pub fn implies_elim(&mut self, major: Theorem, minor: Theorem) -> Checked<Theorem> {
        let implication = self.terms.as_implies(self.conclusion(major)?);
        let (premise, conclusion) = implication.ok_or("expected an implication")?;
        self.same(premise, self.conclusion(minor)?, "a premise does not fit")?;
        self.derive(Rule::ImpliesElim(major, minor), conclusion)
    }

    /// ```text
    ///  Γ ⊢ !!x…. B
    /// ──────────────  each t is in scope, and has the type of its x
    /// Γ ⊢ B[t…/x…]
    /// ```
    pub fn all_elim(&mut self, theorem: Theorem, values: &[Term]) -> Checked<Theorem> {
        let all = self.conclusion(theorem)?;
        let (types, body) = self.terms.strip_all(all, values.len())?;
        ensure(types.len() == values.len(), "expected a quantifier")?;
        for (&value, ty) in values.iter().zip(types) {
            self.terms.check_scope(value, self.variables.len())?;
            ensure(self.terms[value].ty == ty, "a value has the wrong type")?;
        }
        let instance = self.terms.instantiate(body, values)?;
        self.derive(Rule::AllElim(theorem, values), instance)
    }

    /// `Γ ⊢ t == t`, for `t` in scope.
    pub fn reflexive(&mut self, term: Term) -> Checked<Theorem> {
        self.terms.check_scope(term, self.variables.len())?;
        self.equate(Rule::Reflexive(term), term, term)
    }

    /// ```text
    /// Γ ⊢ a == b
    /// ──────────
    /// Γ ⊢ b == a
    /// ```
    pub fn symmetric(&mut self, theorem: Theorem) -> Checked<Theorem> {
        let (a, b) = self.sides(theorem)?;
        self.equate(Rule::Symmetric(theorem), b, a)
    }

    /// ```text
    /// Γ ⊢ a == b    Γ ⊢ b == c
    /// ────────────────────────
    ///        Γ ⊢ a == c
    /// ```
    pub fn transitive(&mut self, first: Theorem, second: Theorem) -> Checked<Theorem> {
        let ((a, b), (middle, c)) = (self.sides(first)?, self.sides(second)?);
        self.same(b, middle, "two equations do not meet")?;
        self.equate(Rule::Transitive(first, second), a, c)
    }

    /// ```text
    /// Γ ⊢ f == g    Γ ⊢ a == b
    /// ────────────────────────
    ///     Γ ⊢ f(a) == g(b)
    /// ```
    pub fn combination(&mut self, functions: Theorem, arguments: Theorem) -> Checked<Theorem> {
        let ((f, g), (a, b)) = (self.sides(functions)?, self.sides(arguments)?);
        let (left, right) = (self.terms.apply(f, a)?, self.terms.apply(g, b)?);
        self.equate(Rule::Combination(functions, arguments), left, right)
    }

    /// Closes the innermost scope, which must be one of variables.
    /// ```text
    ///      Γ, x… ⊢ a == b
    /// ────────────────────────
    /// Γ ⊢ (%x…. a) == (%x…. b)
    /// ```
    pub fn abstraction(&mut self, theorem: Theorem) -> Checked<Theorem> {
        let (a, b) = self.sides(theorem)?;
        let (assumption, first, types) = self.close()?;
        ensure(assumption.is_none(), "an assumption is not discharged")?;
        let mut abstracted = |side| self.terms.bind(side, first, &types, Terms::lambda);
        let (left, right) = (abstracted(a)?, abstracted(b)?);
        self.equate(Rule::Abstraction(first, &types, theorem), left, right)
    }

    /// ```text
    /// Γ ⊢ A == B    Γ ⊢ A
    /// ───────────────────
    ///        Γ ⊢ B
    /// ```
    pub fn conversion(&mut self, equation: Theorem, theorem: Theorem) -> Checked<Theorem> {
        let (a, b) = self.sides(equation)?;
        self.same(a, self.conclusion(theorem)?, "a conversion does not fit")?;
        self.derive(Rule::Conversion(equation, theorem), b)
    }

    /// The two sides of an equation.
    pub fn sides(&self, theorem: Theorem) -> Checked<(Term, Term)> {
        (self.terms.as_equals(self.conclusion(theorem)?)).ok_or("expected an equation")
    }

    /// How many scopes are open, and how many variables they hold.
    pub fn depth(&self) -> (usize, usize) {
        (self.scopes.len(), self.variables.len())
    }

    /// Pops a scope with all that was proved in it. Returns its assumption, if it has one,
    /// the level of its first variable, and the types of its variables.
    fn close(&mut self) -> Checked<(Option<Term>, u32, Vec<Type>)> {
        let Scope(assumption, first, proved) = self.scopes.pop().ok_or("no scope is open")?;
        self.proved.truncate(proved);
        Ok((assumption, first as u32, self.variables.split_off(first)))
    }

    fn same(&mut self, expected: Term, found: Term, cause: &'static str) -> Checked<()> {
        if expected != found {
            self.mismatch = Some([expected, found]);
            let (terms, misfit) = (&self.terms, Rule::Misfit(expected));
            (self.observer.iter_mut()).for_each(|tell| tell(terms, misfit, Theorem(0), found));
        }
        ensure(expected == found, cause)
    }

    fn equate(&mut self, rule: Rule, left: Term, right: Term) -> Checked<Theorem> {
        let equation = self.terms.equals(left, right)?;
        self.derive(rule, equation)
    }

    fn derive(&mut self, rule: Rule, conclusion: Term) -> Checked<Theorem> {
        self.terms.meter.spend(1)?;
        let theorem = Theorem(self.proved.len() as u32);
        self.proved.push(conclusion);
        (self.observer.iter_mut()).for_each(|tell| tell(&self.terms, rule, theorem, conclusion));
        Ok(theorem)
    }
}
