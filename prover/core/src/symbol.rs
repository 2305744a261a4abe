//! Interned strings.

use rustc_hash::{FxBuildHasher, FxHashMap};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{PoisonError, RwLock};

/// A table whose entries live as long as the process.
pub(crate) struct Interner<K, V>(RwLock<FxHashMap<K, V>>);

impl<K: Hash + Eq, V: Copy> Interner<K, V> {
    pub(crate) const fn new() -> Self {
        Self(RwLock::new(FxHashMap::with_hasher(FxBuildHasher)))
    }

    fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<V>
    where
        K: std::borrow::Borrow<Q>,
    {
        let table = self.0.read().unwrap_or_else(PoisonError::into_inner);
        table.get(key).copied()
    }

    pub(crate) fn intern(&self, key: K, create: impl FnOnce() -> V) -> V {
        self.get(&key).unwrap_or_else(|| {
            let mut table = self.0.write().unwrap_or_else(PoisonError::into_inner);
            *table.entry(key).or_insert_with(create)
        })
    }
}

struct Spelling {
    text: &'static str,
    hash: u64,
}

/// A string that is cheap to copy and to compare. Order and hash depend on the text alone.
#[derive(Clone, Copy)]
pub struct Symbol(&'static Spelling);

static SYMBOLS: Interner<&'static str, Symbol> = Interner::new();

impl Symbol {
    /// The symbol with this text.
    pub fn new(text: &str) -> Symbol {
        SYMBOLS.get(text).unwrap_or_else(|| {
            let text: &'static str = String::leak(text.to_owned());
            let hash = FxBuildHasher.hash_one(text);
            SYMBOLS.intern(text, || {
                Symbol(Box::leak(Box::new(Spelling { text, hash })))
            })
        })
    }

    /// The text of the symbol.
    pub fn as_str(self) -> &'static str {
        self.0.text
    }
}

impl From<&str> for Symbol {
    fn from(text: &str) -> Symbol {
        Symbol::new(text)
    }
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Symbol) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Symbol {}

impl Hash for Symbol {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Symbol {
    fn cmp(&self, other: &Symbol) -> std::cmp::Ordering {
        self.as_str().cmp(other.as_str())
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Symbol) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.as_str())
    }
}

impl Serialize for Symbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl<'de> Deserialize<'de> for Symbol {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Symbol, D::Error> {
        struct Text;
        impl de::Visitor<'_> for Text {
            type Value = Symbol;
            fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.write_str("a name")
            }
            fn visit_str<E: de::Error>(self, text: &str) -> Result<Symbol, E> {
                Ok(Symbol::new(text))
            }
        }
        deserializer.deserialize_str(Text)
    }
}

/// A name together with the theory that declares it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct QualifiedName {
    /// The declaring theory.
    pub theory: Symbol,
    /// The name inside that theory. It may hold dots, as in `list.induct`.
    pub name: Symbol,
}

impl QualifiedName {
    /// The name `theory.name`.
    pub fn new(theory: impl Into<Symbol>, name: impl Into<Symbol>) -> QualifiedName {
        QualifiedName {
            theory: theory.into(),
            name: name.into(),
        }
    }
}

impl fmt::Display for QualifiedName {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}.{}", self.theory, self.name)
    }
}
