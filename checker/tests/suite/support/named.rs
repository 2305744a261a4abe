//! Terms as a textbook has them: trees with named variables, compared up to renaming.

use super::draft::indexed;
use std::rc::Rc;

/// A type.
#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Set,
    Formula,
    Prop,
    Function(Rc<Type>, Rc<Type>),
}

/// A variable: a name that no other has, and a type.
pub type Variable = (usize, Type);

/// A term. `==` on this type compares names; [`Term::same`] does not.
#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Constant(usize, Type),
    Variable(Variable),
    Blank(Type),
    Implies,
    All(Type),
    Equals(Type),
    Apply(Rc<Term>, Rc<Term>),
    Lambda(Variable, Rc<Term>),
}

/// Why the reference checker has no result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stop {
    /// The input breaks a rule.
    Invalid,
    /// The code ends where more is needed.
    Incomplete,
    /// The input is too much for a naive checker.
    GaveUp,
}

/// A result of the reference checker.
pub type Outcome<T> = Result<T, Stop>;

/// Stops unless `condition` holds.
pub fn require(condition: bool) -> Outcome<()> {
    condition.then_some(()).ok_or(Stop::Invalid)
}

impl Type {
    /// `self => result`, whether or not that is allowed.
    pub fn to(&self, result: &Type) -> Type {
        Type::Function(self.clone().into(), result.clone().into())
    }

    /// The types of all arguments, and the base type that is left.
    pub fn split(&self) -> (Vec<Type>, Type) {
        let Type::Function(from, to) = self else {
            return (Vec::new(), self.clone());
        };
        let (mut arguments, base) = to.split();
        arguments.insert(0, (**from).clone());
        (arguments, base)
    }

    /// `self => result`, if that is a type.
    pub fn checked_to(&self, result: &Type) -> Outcome<Type> {
        require(result.split().1 == Type::Prop || self.split().1 != Type::Prop)?;
        Ok(self.to(result))
    }

    /// Its byte code.
    pub fn code(&self) -> Vec<u8> {
        match self {
            Type::Set => vec![0],
            Type::Formula => vec![1],
            Type::Prop => vec![2],
            Type::Function(from, to) => [vec![3], from.code(), to.code()].concat(),
        }
    }
}

impl Term {
    /// The type of a well-typed term.
    pub fn ty(&self) -> Type {
        match self {
            Term::Constant(_, ty) | Term::Variable((_, ty)) | Term::Blank(ty) => ty.clone(),
            Term::Implies => Type::Prop.to(&Type::Prop.to(&Type::Prop)),
            Term::All(ty) => ty.to(&Type::Prop).to(&Type::Prop),
            Term::Equals(ty) => ty.to(&ty.to(&Type::Prop)),
            Term::Lambda((_, ty), body) => ty.to(&body.ty()),
            Term::Apply(function, _) => match function.ty() {
                Type::Function(_, to) => (*to).clone(),
                _ => panic!("an ill-typed term was built"),
            },
        }
    }

    /// Whether `test` holds of some subterm.
    pub fn any(&self, test: &impl Fn(&Term) -> bool) -> bool {
        test(self)
            || match self {
                Term::Apply(function, argument) => function.any(test) || argument.any(test),
                Term::Lambda(_, body) => body.any(test),
                _ => false,
            }
    }

    /// Whether it has no blank.
    pub fn known(&self) -> bool {
        !self.any(&|term| matches!(term, Term::Blank(_)))
    }

    /// Whether the variable is free in it.
    pub fn mentions(&self, variable: &Variable) -> bool {
        match self {
            Term::Variable(other) => other == variable,
            Term::Apply(function, argument) => {
                function.mentions(variable) || argument.mentions(variable)
            }
            Term::Lambda(bound, body) => bound != variable && body.mentions(variable),
            _ => false,
        }
    }

    /// Its head and its arguments.
    pub fn spine(&self) -> (&Term, Vec<&Term>) {
        let Term::Apply(function, argument) = self else {
            return (self, Vec::new());
        };
        let (head, mut arguments) = function.spine();
        arguments.push(argument);
        (head, arguments)
    }

    /// The sides of an implication.
    pub fn as_implies(&self) -> Option<(Term, Term)> {
        match self.spine() {
            (Term::Implies, sides) if sides.len() == 2 => {
                Some((sides[0].clone(), sides[1].clone()))
            }
            _ => None,
        }
    }

    /// The sides of an equation.
    pub fn as_equals(&self) -> Option<(Term, Term)> {
        match self.spine() {
            (Term::Equals(_), sides) if sides.len() == 2 => {
                Some((sides[0].clone(), sides[1].clone()))
            }
            _ => None,
        }
    }

    /// The type and the predicate of a quantification.
    pub fn as_all(&self) -> Option<(Type, Term)> {
        match self.spine() {
            (Term::All(ty), body) if body.len() == 1 => Some((ty.clone(), body[0].clone())),
            _ => None,
        }
    }

    /// Equality up to the names of bound variables.
    pub fn same(&self, other: &Term) -> bool {
        fn compare(left: &Term, right: &Term, pairs: &[(usize, usize)]) -> bool {
            match (left, right) {
                (Term::Variable(x), Term::Variable(y)) => {
                    let binder = pairs.iter().rfind(|pair| pair.0 == x.0 || pair.1 == y.0);
                    binder.map_or(x == y, |&pair| pair == (x.0, y.0))
                }
                (Term::Apply(f, a), Term::Apply(g, b)) => {
                    compare(f, g, pairs) && compare(a, b, pairs)
                }
                (Term::Lambda(x, a), Term::Lambda(y, b)) => {
                    x.1 == y.1 && compare(a, b, &[pairs, &[(x.0, y.0)]].concat())
                }
                _ => left == right,
            }
        }
        compare(self, other, &[])
    }

    /// Its byte code among these variables, for a pack whose constant `k` is declaration `k`.
    pub fn code(&self, scope: &[Variable]) -> Vec<u8> {
        let bare = |first, last, index| [vec![0x05], indexed(first, last, index)].concat();
        let connective = |code, ty: &Type| {
            [
                vec![0],
                ty.code(),
                vec![0],
                ty.code(),
                vec![code, 5, 0x21, 5, 0x20],
            ]
            .concat()
        };
        match self {
            Term::Constant(number, _) => bare(0x80, 0xFF, *number),
            Term::Variable(x) => bare(0x20, 0x3F, scope.iter().rev().position(|y| x == y).unwrap()),
            Term::Blank(ty) => [vec![0x07], ty.code()].concat(),
            Term::Implies => connective(0x02, &Type::Prop),
            Term::Equals(ty) => connective(0x03, ty),
            Term::All(ty) => [
                vec![0, 3],
                ty.code(),
                vec![2, 1],
                ty.code(),
                vec![0x21, 5, 0x20],
            ]
            .concat(),
            Term::Apply(f, a) => [vec![0x04], f.code(scope), a.code(scope)].concat(),
            Term::Lambda(x, body) => {
                let inner = [scope, std::slice::from_ref(x)].concat();
                [vec![0x00], x.1.code(), body.code(&inner)].concat()
            }
        }
    }
}

/// Makes fresh names and normal terms, and gives up on too much work.
#[derive(Default)]
pub struct Builder {
    names: usize,
    /// The size of all the terms built so far.
    pub work: usize,
}

impl Builder {
    /// A variable that no term has yet.
    pub fn fresh(&mut self, ty: &Type) -> Variable {
        self.names += 1;
        (self.names, ty.clone())
    }

    /// `function(argument)`, in normal form.
    pub fn apply(&mut self, function: &Term, argument: &Term) -> Outcome<Term> {
        let Type::Function(from, to) = function.ty() else {
            return Err(Stop::Invalid);
        };
        require(*from == argument.ty())?;
        let size = std::cell::Cell::new(0);
        for part in [function, argument] {
            part.any(&|_| size.replace(size.get() + 1) > 2000);
        }
        self.work += size.get();
        if size.get() > 2000 || self.work > 2_000_000 {
            return Err(Stop::GaveUp);
        }
        match function {
            Term::Lambda(x, body) => self.substitute(body, &[(x.clone(), argument.clone())]),
            Term::Blank(_) => Ok(Term::Blank((*to).clone())),
            _ => Ok(Term::Apply(
                function.clone().into(),
                argument.clone().into(),
            )),
        }
    }

    /// `%x. body`, in normal form.
    pub fn lambda(&mut self, x: &Variable, body: &Term) -> Outcome<Term> {
        x.1.checked_to(&body.ty())?;
        Ok(match body {
            Term::Apply(f, a) if **a == Term::Variable(x.clone()) && !f.mentions(x) => {
                (**f).clone()
            }
            _ => Term::Lambda(x.clone(), body.clone().into()),
        })
    }

    /// `!!x. body`
    pub fn all(&mut self, x: &Variable, body: &Term) -> Outcome<Term> {
        let predicate = self.lambda(x, body)?;
        self.apply(&Term::All(x.1.clone()), &predicate)
    }

    /// `left ==> right`
    pub fn implies(&mut self, left: &Term, right: &Term) -> Outcome<Term> {
        let partial = self.apply(&Term::Implies, left)?;
        self.apply(&partial, right)
    }

    /// `left == right`
    pub fn equals(&mut self, left: &Term, right: &Term) -> Outcome<Term> {
        let partial = self.apply(&Term::Equals(left.ty()), left)?;
        self.apply(&partial, right)
    }

    /// Simultaneous substitution. Every binder on the way is renamed, so nothing is captured.
    pub fn substitute(&mut self, term: &Term, values: &[(Variable, Term)]) -> Outcome<Term> {
        match term {
            Term::Variable(x) => {
                let value = values.iter().rfind(|(y, _)| x == y);
                Ok(value.map_or(term, |(_, value)| value).clone())
            }
            Term::Apply(function, argument) => {
                let function = self.substitute(function, values)?;
                let argument = self.substitute(argument, values)?;
                self.apply(&function, &argument)
            }
            Term::Lambda(x, body) => {
                let renamed = self.fresh(&x.1);
                let values = [values, &[(x.clone(), Term::Variable(renamed.clone()))]].concat();
                let body = self.substitute(body, &values)?;
                self.lambda(&renamed, &body)
            }
            _ => Ok(term.clone()),
        }
    }
}
