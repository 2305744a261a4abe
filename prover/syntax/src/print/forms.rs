//! Prints the connectives of the framework and the built-in forms.

use super::{Place, Printer, folding};
use crate::signature::builtin::{ATOM, BINDER, EQUIV, IMPLIES, Known, OBJECT};
use zfprove_core::{Constant, Head, Term, fol, meta};

/// The place of a term that a dot follows, where a binder is clearer in brackets.
const BEFORE_DOT: Place = Place {
    least: BINDER + 1,
    next: None,
};

impl Printer<'_> {
    /// Prints a term where the parser expects a judgement.
    pub(super) fn judgement(&mut self, term: &Term, place: Place) {
        match (fol::as_formula(term), term.head()) {
            (Some(formula), _) => self.term(formula, place),
            (None, Some(Head::Const(_))) => self.term(term, place),
            _ => {
                self.pause("PROP");
                self.term(term, Place::at_least(ATOM));
            }
        }
    }

    /// The constant of the library at the head of a term that no abbreviation claims.
    fn role(&self, term: &Term) -> Option<Known> {
        let role = self
            .signature
            .grammar
            .role(self.signature.principal(term.head_constant()?))?;
        folding::fold(self.signature, term)
            .is_none()
            .then_some(role)
    }

    /// Whether the term would lose a built-in form along with its last argument.
    pub(super) fn has_form(&self, term: &Term) -> bool {
        match (self.role(term), term.args()) {
            (Some(Known::Split), [function, _]) => function.as_head().is_none(),
            (Some(Known::Pair), _) => true,
            _ => term
                .head_constant()
                .is_some_and(|constant| constant.theory() == *meta::PURE),
        }
    }

    /// Prints the term if it has a built-in form, and tells whether it has.
    pub(super) fn builtin(&mut self, term: &Term, place: Place) -> bool {
        let Some(constant) = term.head_constant() else {
            return false;
        };
        if constant.theory() == *meta::PURE {
            return self.framework(term, place);
        }
        let Some(role) = self.role(term) else {
            return false;
        };
        match (role, term.args()) {
            (Known::Nil, []) => {
                self.token("[", Some(constant));
                self.token("]", Some(constant));
            }
            (Known::Pair, [_, _]) => {
                let (mut parts, last) = self.chain(term, role);
                parts.push(last);
                self.enumeration(["⟨", "⟩"], constant, parts);
            }
            (Known::SetCons | Known::ListCons, [_, _]) => {
                let (end, brackets) = if role == Known::SetCons {
                    (Known::Zero, ["{", "}"])
                } else {
                    (Known::Nil, ["[", "]"])
                };
                let (elements, last) = self.chain(term, role);
                if last
                    .head_constant()
                    .is_none_or(|last| self.signature.grammar.role(last) != Some(end))
                {
                    return false;
                }
                self.enumeration(brackets, constant, elements);
            }
            (Known::Union | Known::Inter, [family]) => match (self.role(family), family.args()) {
                (Some(Known::RepFun), [set, function]) => {
                    return self.bounded(role, constant, [set, function], place);
                }
                _ => return false,
            },
            (_, [set, function]) if function.as_lambda().is_some() => match role {
                Known::Collect | Known::RepFun | Known::Replace => {
                    self.comprehension(role, constant, [set, function])
                }
                Known::Let => self.bindings(constant, [set, function], place),
                _ => return self.bounded(role, constant, [set, function], place),
            },
            _ => return false,
        }
        true
    }

    fn framework(&mut self, term: &Term, place: Place) -> bool {
        if meta::as_implies(term).is_some() {
            self.construct(place, IMPLIES, Some(IMPLIES), |printer, place| {
                printer.implication(term, place)
            });
        } else if let Some([left, right]) = meta::as_equiv(term) {
            self.construct(place, EQUIV, Some(EQUIV + 1), |printer, place| {
                printer.term(
                    left,
                    Place {
                        least: OBJECT,
                        next: Some(EQUIV),
                    },
                );
                printer.operator("≡", None);
                printer.term(right, place.last(EQUIV + 1));
            });
        } else if let Some(function) = meta::as_forall(term) {
            self.construct(place, 0, Some(0), |printer, place| {
                printer.mark("⋀");
                let mut body = printer.variable(function);
                while let Some(inner) = meta::as_forall(body).filter(|_| printer.budget > 0) {
                    printer.budget -= 1;
                    printer.space();
                    body = printer.variable(inner);
                }
                printer.pause(".");
                printer.judgement(body, place.last(0));
            });
        } else {
            return false;
        }
        true
    }

    fn implication(&mut self, mut conclusion: &Term, place: Place) {
        let mut premises = Vec::new();
        while let Some([premise, rest]) = meta::as_implies(conclusion) {
            premises.push(premise);
            conclusion = rest;
        }
        if let [only] = premises[..] {
            self.judgement(
                only,
                Place {
                    least: IMPLIES + 1,
                    next: Some(IMPLIES),
                },
            );
        } else {
            self.mark("⟦");
            self.list(";", premises, Self::judgement);
            self.mark("⟧");
        }
        self.operator("⟹", None);
        self.judgement(conclusion, place.last(IMPLIES));
    }

    /// The elements of `link(a, link(b, last))`, and its end.
    fn chain<'t>(&self, mut term: &'t Term, link: Known) -> (Vec<&'t Term>, &'t Term) {
        let mut elements = Vec::new();
        while let (true, [element, rest]) = (self.role(term) == Some(link), term.args()) {
            elements.push(element);
            term = rest;
        }
        (elements, term)
    }

    fn enumeration(&mut self, [open, close]: [&str; 2], constant: Constant, elements: Vec<&Term>) {
        self.token(open, Some(constant));
        self.list(",", elements, Self::term);
        self.token(close, Some(constant));
    }

    /// The `f` of `λz. split(f, z)`, if that is a pair pattern.
    fn splitting<'t>(&self, function: &'t Term) -> Option<&'t Term> {
        let body = &function.as_lambda()?.body;
        match (self.role(body)?, body.args()) {
            (Known::Split, [inner, pair])
                if pair.as_bound() == Some(0) && !inner.mentions_bound(0) =>
            {
                Some(inner)
            }
            _ => None,
        }
    }

    /// Prints what a λ binds, as a tuple if it splits its argument, and gives the body.
    pub(super) fn pattern<'t>(&mut self, mut function: &'t Term) -> &'t Term {
        if self.splitting(function).is_none() {
            return self.variable(function);
        }
        self.mark("⟨");
        while let Some(inner) = self.splitting(function) {
            self.names.bind_unseen();
            function = self.variable(inner);
            self.pause(",");
        }
        let body = self.variable(function);
        self.mark("⟩");
        body
    }

    /// Prints `x∈A`, and gives the body with its variables bound.
    fn binding<'t>(
        &mut self,
        [set, function]: [&'t Term; 2],
        relation: &[&str],
        place: Place,
    ) -> &'t Term {
        let depth = self.names.depth();
        let body = self.pattern(function);
        relation.iter().for_each(|text| {
            if *text == " " {
                self.space()
            } else {
                self.mark(text)
            }
        });
        let variables = self.names.unbind(depth);
        self.term(set, place);
        self.names.rebind(variables);
        body
    }

    fn bounded(
        &mut self,
        role: Known,
        constant: Constant,
        arguments: [&Term; 2],
        place: Place,
    ) -> bool {
        let Some((spellings, relation)) = role.binder() else {
            return false;
        };
        self.construct(place, BINDER, Some(OBJECT), |printer, place| {
            printer.token(spellings[0], Some(constant));
            let body = printer.binding(arguments, &relation[..1], BEFORE_DOT);
            printer.pause(".");
            printer.term(body, place.last(OBJECT));
        });
        true
    }

    fn bindings(&mut self, constant: Constant, arguments: [&Term; 2], place: Place) {
        self.construct(place, BINDER, Some(OBJECT), |printer, place| {
            printer.token("let", Some(constant));
            printer.space();
            let body = printer.binding(arguments, &[" ", "=", " "], Place::default());
            printer.operator("in", Some(constant));
            printer.term(body, place.last(OBJECT));
        });
    }

    fn comprehension(&mut self, role: Known, constant: Constant, [set, function]: [&Term; 2]) {
        let depth = self.names.depth();
        self.token("{", Some(constant));
        if role == Known::Collect {
            let condition = self.binding([set, function], &["∈"], BEFORE_DOT);
            self.pause(".");
            self.term(condition, Place::default());
        } else {
            // The variable is written after the term that it is bound in.
            let (pieces, last) = (
                std::mem::take(&mut self.pieces),
                std::mem::take(&mut self.last),
            );
            let body = self.binding([set, function], &["∈"], Place::default());
            let binding = std::mem::replace(&mut self.pieces, pieces);
            self.last = last;
            let condition = (role == Known::Replace).then(|| self.variable(body));
            if condition.is_none() {
                self.term(body, BEFORE_DOT);
            }
            self.pause(".");
            self.pieces.extend(binding);
            if let Some(condition) = condition {
                self.pause(",");
                self.term(condition, Place::default());
            }
        }
        self.token("}", Some(constant));
        self.names.unbind(depth);
    }
}
