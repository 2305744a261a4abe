//! The words that open commands.

use crate::ast::Role;
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

/// A word that opens a command.
#[derive(Clone, Copy, Debug)]
pub(super) struct Keyword {
    pub word: &'static str,
    pub role: Role,
    pub standing: Standing,
}

/// Whether the language has a command, and so how freely its word may serve as a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Standing {
    /// The language has it, and reserves the word.
    Reserved,
    /// Isabelle/ZF lacks it, so its users may have the word as a name.
    Added,
    /// Isabelle has it and this language does not.
    Unsupported,
}

const GROUPS: &[(Standing, Role, &str)] = &[
    (
        Standing::Reserved,
        Role::Theory,
        "theory end definition abbreviation consts notation no_notation hide_const hide_fact \
         axiomatization declare lemmas datatype rep_datatype inductive coinductive \
         inductive_cases primrec adhoc_overloading",
    ),
    (
        Standing::Reserved,
        Role::TheoryGoal,
        "lemma theorem corollary proposition schematic_goal",
    ),
    (
        Standing::Reserved,
        Role::ProofGoal,
        "have show hence thus obtain consider subgoal",
    ),
    (Standing::Reserved, Role::Close, "qed by . .. done sorry"),
    (Standing::Reserved, Role::Abandon, "oops"),
    (
        Standing::Reserved,
        Role::Step,
        "apply apply_end defer prefer back using unfolding supply proof next { } fix assume \
         presume then from with note let define moreover ultimately also finally case",
    ),
    (
        Standing::Reserved,
        Role::Anywhere,
        "chapter section subsection subsubsection paragraph subparagraph text txt text_raw thm \
         term prop typ find_theorems print_theorems try try0",
    ),
    (Standing::Added, Role::Theory, "recursive"),
    (Standing::Added, Role::TheoryGoal, "termination"),
    (
        Standing::Unsupported,
        Role::Theory,
        "ML ML_file ML_command ML_export SML_file setup local_setup method_setup attribute_setup \
         simproc_setup declaration syntax_declaration oracle syntax no_syntax syntax_consts \
         syntax_types translations no_translations nonterminal parse_translation \
         print_translation typed_print_translation parse_ast_translation print_ast_translation \
         locale context experiment notepad bundle open_bundle unbundle class instantiation \
         overloading no_adhoc_overloading typedecl type_synonym type_notation no_type_notation \
         default_sort judgment named_theorems alias type_alias hide_type hide_class private \
         qualified external_file codatatype axioms defs constdefs theorems fun primcorec record \
         inductive_set coinductive_set method export_code",
    ),
    (
        Standing::Unsupported,
        Role::TheoryGoal,
        "interpretation global_interpretation sublocale subclass instance typedef function",
    ),
    (Standing::Unsupported, Role::ProofGoal, "interpret guess"),
    (
        Standing::Unsupported,
        Role::Step,
        "ML_prf write include including",
    ),
    (
        Standing::Unsupported,
        Role::Anywhere,
        "ML_val value sledgehammer nitpick quickcheck solve_direct find_consts thm_deps \
         thm_oracles thy_deps unused_thms prf full_prf print_state print_statement print_facts \
         print_cases print_context print_theory print_syntax print_simpset print_claset \
         print_tcset print_rules print_methods print_attributes print_commands print_locale \
         print_locales print_abbrevs print_definitions print_induct_rules print_trans_rules \
         print_term_bindings",
    ),
];

fn all() -> impl Iterator<Item = Keyword> {
    GROUPS.iter().flat_map(|&(standing, role, words)| {
        words.split(' ').map(move |word| Keyword {
            word,
            role,
            standing,
        })
    })
}

pub(super) fn keyword(word: &str) -> Option<&'static Keyword> {
    static TABLE: LazyLock<FxHashMap<&str, Keyword>> =
        LazyLock::new(|| all().map(|keyword| (keyword.word, keyword)).collect());
    TABLE.get(word)
}

/// The keywords of the commands that the language has.
pub fn command_names() -> impl Iterator<Item = &'static str> {
    all()
        .filter(|keyword| keyword.standing != Standing::Unsupported)
        .map(|keyword| keyword.word)
}

/// Whether a word separates the parts of a command, and so ends any list of names.
pub(super) fn is_separator(word: &str) -> bool {
    matches!(
        word,
        "and"
            | "assumes"
            | "begin"
            | "binder"
            | "constrains"
            | "defines"
            | "fixes"
            | "for"
            | "if"
            | "imports"
            | "in"
            | "includes"
            | "infix"
            | "infixl"
            | "infixr"
            | "is"
            | "notes"
            | "obtains"
            | "shows"
            | "when"
            | "where"
    )
}

/// What to use in place of a command that the language lacks.
pub(super) fn alternative(word: &str) -> Option<&'static str> {
    Some(match word {
        "syntax" | "translations" => {
            "give notation with a mixfix annotation, `notation` or `abbreviation`"
        }
        "locale" | "context" | "class" => {
            "state the assumptions in each lemma, with `fixes` and `assumes`"
        }
        "fun" | "function" => "define a function with `primrec` or `recursive`",
        "inductive_set" => "use `inductive`",
        "codatatype" | "coinductive_set" => "use `coinductive`",
        "axioms" => "use `axiomatization`",
        "defs" | "constdefs" => "use `definition`",
        "theorems" => "use `lemmas`",
        "guess" => "use `obtain`",
        "sledgehammer" | "nitpick" | "quickcheck" | "solve_direct" => {
            "`try` looks for a proof or a counterexample"
        }
        _ => return None,
    })
}
