//! What a command adds to its theory: constants, definitions and named theorems.

use crate::fact::{Fact, Library};
use crate::terms::{distinct_variables, frees};
use zfprove_core::{Constant, Symbol, Tags, Term, Thm, Type, Variable, meta};
use zfprove_isar::{Error, Result, RuleChange, RuleSet, TheoryBuilder};
use zfprove_syntax::Span;
use zfprove_syntax::ast::{Binding, Name};

/// One command at work.
pub struct Package<'b> {
    pub builder: &'b mut TheoryBuilder,
    pub library: Library,
    /// What the names of its facts start with.
    pub prefix: String,
    /// The facts that later commands may expect.
    promised: Vec<Name>,
    /// The constants that it is to define.
    constants: Vec<Constant>,
}

impl<'b> Package<'b> {
    pub fn new(builder: &'b mut TheoryBuilder, span: Span) -> Result<Package<'b>> {
        let context = builder.context();
        let library = Library { context, span };
        library.rules("Inductive.Collect_bnd_mono")?;
        Ok(Package {
            builder,
            library,
            prefix: String::new(),
            promised: Vec::new(),
            constants: Vec::new(),
        })
    }

    /// `prefix.base`, at the place of the command.
    pub fn name(&self, base: &str) -> Name {
        self.name_at(base, self.library.span)
    }

    fn name_at(&self, base: &str, span: Span) -> Name {
        let dot = if self.prefix.is_empty() { "" } else { "." };
        let text = format!("{}{dot}{base}", self.prefix);
        Name { text, span }
    }

    /// Notes facts that the command is to give, so that their uses are no further errors if it fails.
    pub fn promise<'n>(&mut self, bases: impl IntoIterator<Item = &'n str>) {
        let names: Vec<Name> = bases.into_iter().map(|base| self.name(base)).collect();
        self.promised.extend(names);
    }

    pub fn break_promises(&mut self) {
        for name in &self.promised {
            self.builder.add_failed(Some(name));
        }
        self.constants
            .iter()
            .for_each(|constant| self.builder.spoil(*constant));
    }

    /// The constant and the variables of `c(x…)`, where `c` awaits its definition.
    pub fn undefined(&mut self, term: &Term, span: Span) -> Result<(Constant, Vec<Variable>)> {
        let constant = self.undefined_head(term, span)?;
        let variables = distinct_variables(term.args()).ok_or_else(|| {
            let name = constant.name();
            Error::at(
                span,
                format!("the arguments of `{name}` must be distinct variables"),
            )
        })?;
        Ok((constant, variables))
    }

    /// The constant at the head of a term, which must await its definition.
    pub fn undefined_head(&mut self, term: &Term, span: Span) -> Result<Constant> {
        match term.head_constant() {
            Some(constant) if self.builder.is_undefined(constant) => {
                Ok(*self.constants.push_mut(constant))
            }
            Some(constant) => {
                let message = format!("`{}` cannot be defined again", constant.name());
                Err(Error::at(span, message).with_help("declare a new constant with `consts`"))
            }
            None => {
                let shown = self.library.context.show(term);
                let message = format!("`{shown}` does not start with a declared constant");
                Err(Error::at(span, message)
                    .with_help("declare it first, as in `consts name :: \"i ⇒ i\"`"))
            }
        }
    }

    /// `name(arguments)`, for a new constant that gives a set.
    pub fn declare(&mut self, name: String, arguments: &[Variable]) -> Result<Term> {
        let types: Vec<Type> = arguments.iter().map(Variable::ty).collect();
        let (ty, span) = (Type::curried(&types, Type::I), self.library.span);
        let constant = self
            .builder
            .declare_constant(&Name { text: name, span }, ty, None)?;
        Ok(Term::app(constant, frees(arguments)))
    }

    /// Defines `left`, a constant applied to variables, and names the equation `c_def`.
    pub fn define(&mut self, left: &Term, right: &Term) -> Result<(Fact, Thm)> {
        let (constant, variables) = self.undefined(left, self.library.span)?;
        let body = Term::bind(&variables, right);
        let whole = Fact {
            prop: meta::equiv(constant.into(), body.clone()),
            proof: self.builder.define(constant, body, self.library.span)?,
        };
        let arguments: Vec<Fact> = left.args().iter().map(Fact::reflexive).collect();
        let equation = whole.combined(&arguments);
        let thm = self.note(&format!("{}_def", constant.name()), equation.theorem())?;
        Ok((self.library.instance(&thm, Some(&equation.prop), &[])?, thm))
    }

    /// Stores a theorem under a name.
    pub fn note(&mut self, base: &str, thm: Thm) -> Result<Thm> {
        Ok(self.note_all(base, vec![thm])?.swap_remove(0))
    }

    /// Stores theorems under one name.
    pub fn note_all(&mut self, base: &str, theorems: Vec<Thm>) -> Result<Vec<Thm>> {
        self.builder
            .add_facts(Some(&self.name(base)), theorems, &[])
    }

    /// Stores a theorem under the name and the attributes that were written for it, or else as
    /// item `index` of the list `base`.
    pub fn note_written(
        &mut self,
        binding: &Binding,
        thm: &Thm,
        base: &str,
        index: usize,
    ) -> Result<Thm> {
        let name = binding.name.as_ref();
        let name = name.map(|name| self.name_at(&name.text, name.span));
        let numbered = self.name(&format!("{base}.{}", index + 1));
        let thm = self
            .builder
            .store(Some(&name.as_ref().unwrap_or(&numbered).text), thm);
        self.builder
            .add_facts(name.as_ref(), vec![thm.clone()], &binding.attributes)?;
        Ok(thm)
    }

    /// Stores a fact under a name. The result cites it.
    pub fn publish(&mut self, base: &str, fact: &Fact) -> Result<Fact> {
        let thm = self.note(base, fact.theorem())?;
        self.library.instance(&thm, Some(&fact.prop), &[])
    }

    /// Stores a lemma that no name refers to. The result cites it.
    pub fn keep(&mut self, base: &str, fact: &Fact) -> Result<Fact> {
        let thm = self
            .builder
            .store(Some(&self.name(base).text), &fact.theorem());
        self.library.instance(&thm, Some(&fact.prop), &[])
    }

    /// Adds theorems to a set of rules.
    pub fn declare_rules(&mut self, set: RuleSet, rules: &[Thm]) -> Result<()> {
        let mut changes = rules.iter().map(|rule| RuleChange::add(set, rule));
        changes.try_for_each(|change| self.builder.declare(change, self.library.span))
    }
}

/// A rule for `cases` or `induct`, whose premises after the first `consumes` have these names.
pub fn with_cases(thm: &Thm, consumes: usize, case_names: Vec<Symbol>) -> Thm {
    let consumes = Some(consumes);
    thm.with_tags(Tags {
        consumes,
        case_names,
    })
}
