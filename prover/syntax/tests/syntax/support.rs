//! Runs just the declarations of a theory, to get a signature to test with.

use std::sync::LazyLock;
use zfprove_core::{Constant, Symbol, Term, Type, Variable, meta};
use zfprove_syntax::ast::{self, CommandKind, NotationMode, Text, TheoryCommand};
use zfprove_syntax::*;

/// A scope with fixed variables and term bindings.
#[derive(Default)]
pub struct Context {
    pub fixed: Vec<Variable>,
    pub pending: Vec<&'static str>,
    pub bindings: Vec<(&'static str, Term)>,
}

impl Scope for Context {
    fn fixed(&self, name: &str) -> Option<Term> {
        self.fixed
            .iter()
            .find(|variable| variable.name().as_str() == name)
            .map(Term::free)
    }

    fn is_pending(&self, name: &str) -> bool {
        self.pending.contains(&name)
    }

    fn binding(&self, name: &str) -> Option<Term> {
        self.bindings
            .iter()
            .find(|(other, _)| *other == name)
            .map(|(_, term)| term.clone())
    }
}

pub static LIBRARY: LazyLock<Signature> = LazyLock::new(|| {
    let theory = parse_theory(include_str!("vocabulary.thy")).unwrap();
    let mut declarer = Declarer {
        signature: Signature::default(),
        theory: String::new(),
    };
    for command in &theory.commands {
        match &command.kind {
            CommandKind::Heading { title, .. } => declarer.theory = title.clone(),
            kind => declarer.run(kind),
        }
    }
    declarer.signature
});

/// The library with more declarations.
pub fn extended(commands: &str) -> Signature {
    let mut declarer = Declarer::on_library();
    parse_commands(commands)
        .iter()
        .for_each(|command| declarer.run(&command.kind));
    declarer.signature
}

pub struct Declarer {
    pub signature: Signature,
    theory: String,
}

impl Declarer {
    pub fn on_library() -> Declarer {
        Declarer {
            signature: LIBRARY.clone(),
            theory: "User".to_owned(),
        }
    }

    fn notation(
        &mut self,
        constant: Constant,
        annotation: Option<&ast::MixfixAnnotation>,
        mode: NotationMode,
    ) {
        if let Some(annotation) = annotation {
            check_mixfix(annotation, Some(constant.ty())).unwrap();
            let (target, mixfix) = (Target::Constant(constant), annotation.mixfix.clone());
            self.signature.apply(&SignatureChange::Notation {
                target,
                mixfix,
                mode,
            });
        }
    }

    fn constant(&mut self, name: &ast::Name, ty: Type, mixfix: Option<&ast::MixfixAnnotation>) {
        let constant = Constant::new(self.theory.as_str(), name.text.as_str(), ty);
        self.signature.apply(&SignatureChange::Constant(constant));
        self.notation(constant, mixfix, NotationMode::Both);
    }

    fn typed(&mut self, variable: &ast::Variable) {
        let ty = read_type(variable.typ.as_ref().unwrap()).unwrap();
        self.constant(&variable.name, ty, variable.mixfix.as_ref());
    }

    fn abbreviation(&mut self, definition: &ast::Definition, input_only: bool) {
        let declared = definition.constant.as_ref().unwrap();
        let name = Symbol::new(&declared.name.text);
        let mut scratch = self.signature.clone();
        if let Some(annotation) = &declared.mixfix {
            scratch.apply(&SignatureChange::Notation {
                target: Target::Name(name),
                mixfix: annotation.mixfix.clone(),
                mode: NotationMode::Both,
            });
        }
        let scope = Context {
            pending: vec![name.as_str()],
            ..Context::default()
        };
        let equation = scratch
            .read_one(&scope, &definition.equation.text, Some(Type::PROP))
            .unwrap();
        let [left, right] = meta::as_equiv(&equation).unwrap();
        let parameters: Vec<Variable> = left
            .args()
            .iter()
            .map(|term| term.as_free().unwrap().clone())
            .collect();
        let body = Term::bind(&parameters, right);
        let constant = Constant::new(self.theory.as_str(), name, body.ty());
        self.signature.apply(&SignatureChange::Abbreviation {
            constant,
            body,
            input_only,
        });
        self.notation(constant, declared.mixfix.as_ref(), NotationMode::Both);
    }

    pub fn run(&mut self, kind: &CommandKind) {
        let command = match kind {
            CommandKind::Theory(command) => command,
            CommandKind::Error(error) => panic!("{error:?}"),
            _ => return,
        };
        match &**command {
            TheoryCommand::Consts(constants) | TheoryCommand::Axiomatization { constants, .. } => {
                constants.iter().for_each(|constant| self.typed(constant))
            }
            TheoryCommand::Definition(definition) => {
                self.typed(definition.constant.as_ref().unwrap())
            }
            TheoryCommand::Abbreviation {
                definition,
                input_only,
            } => self.abbreviation(definition, *input_only),
            TheoryCommand::Notation(notation) => {
                for (name, annotation) in &notation.entries {
                    self.notation(
                        self.signature.resolve(name).unwrap(),
                        Some(annotation),
                        notation.mode,
                    );
                }
            }
            TheoryCommand::NoNotation(notation) => {
                for (name, annotation) in &notation.entries {
                    let target = Target::Constant(self.signature.resolve(name).unwrap());
                    assert!(self.signature.has_notation(target, &annotation.mixfix));
                    self.signature.apply(&SignatureChange::NoNotation {
                        target,
                        mixfix: annotation.mixfix.clone(),
                        mode: notation.mode,
                    });
                }
            }
            TheoryCommand::HideConst { open, names } => {
                let constant = self.signature.resolve(&names[0]).unwrap();
                self.signature.apply(&SignatureChange::Hide {
                    constant,
                    open: *open,
                });
            }
            TheoryCommand::Overloading { name, variants } => {
                let [constant, variant] =
                    [name, &variants[0]].map(|name| self.signature.resolve(name).unwrap());
                self.signature
                    .apply(&SignatureChange::Overload { constant, variant });
            }
            TheoryCommand::Datatype(datatype) => {
                for constructor in datatype.sets.iter().flat_map(|set| &set.constructors) {
                    let ty = Type::curried(&vec![Type::I; constructor.arguments.len()], Type::I);
                    self.constant(&constructor.name, ty, constructor.mixfix.as_ref());
                }
            }
            _ => {}
        }
    }
}

/// Checks that a term is read back from its printed form, and gives that form.
pub fn reads_back(signature: &Signature, term: &Term, fixed: &[Variable]) -> String {
    let mut printer = Printer::new(signature);
    for variable in fixed {
        printer.reserve(&Term::free(variable));
    }
    let printed = printer.print(term);
    let scope = Context {
        fixed: fixed.to_vec(),
        ..Context::default()
    };
    match signature.read_one(&scope, &Text::new(&printed), Some(term.ty())) {
        Ok(again) => assert_eq!(&again, term, "{printed}"),
        Err(error) => panic!("{printed}\n{error:?}"),
    }
    printed
}
