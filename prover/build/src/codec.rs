//! Values as bytes, for the cache and the embedded library. Only the same program reads them back.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};
use std::io::{self, Write};
use std::sync::OnceLock;

/// Saving spells out shared terms, so a small value can be too large to save.
const LARGEST_BYTES: usize = 1 << 27;

struct Bounded(Vec<u8>);

impl Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() + bytes.len() > LARGEST_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The bytes of a value, unless it cannot be saved.
pub(crate) fn encode(value: &impl Serialize) -> Option<Vec<u8>> {
    let mut bytes = Bounded(Vec::new());
    bincode::serde::encode_into_std_write(value, &mut bytes, bincode::config::standard()).ok()?;
    Some(bytes.0)
}

/// The value that [`encode`] made these bytes of.
pub(crate) fn decode<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> Option<T> {
    let decoded = bincode::serde::borrow_decode_from_slice(bytes, bincode::config::standard());
    decoded.ok().map(|(value, _)| value)
}

/// A part of a saved value that is decoded only when it is needed.
pub(crate) struct Lazy<T> {
    saved: Option<Vec<u8>>,
    value: OnceLock<T>,
}

impl<T> From<T> for Lazy<T> {
    fn from(value: T) -> Self {
        Lazy {
            saved: None,
            value: value.into(),
        }
    }
}

impl<T: DeserializeOwned> Lazy<T> {
    pub fn get(&self) -> &T {
        self.value.get_or_init(|| {
            let decoded = self.saved.as_deref().and_then(decode);
            decoded.expect("this program saved the bytes, and their checksum has been tested")
        })
    }
}

impl<T: Serialize> Serialize for Lazy<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.saved {
            Some(bytes) => serializer.serialize_bytes(bytes),
            None => match self.value.get().and_then(encode) {
                Some(bytes) => serializer.serialize_bytes(&bytes),
                None => Err(ser::Error::custom("this value cannot be saved")),
            },
        }
    }
}

impl<'de, T> Deserialize<'de> for Lazy<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Lazy {
            saved: Some(serde_bytes::deserialize(deserializer)?),
            value: OnceLock::new(),
        })
    }
}

/// Saves a `OnceLock` as an `Option`.
pub(crate) mod once {
    use super::*;

    pub fn serialize<T: Serialize, S: Serializer>(
        cell: &OnceLock<T>,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        cell.get().serialize(serializer)
    }

    pub fn deserialize<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<OnceLock<T>, D::Error> {
        Ok(Option::<T>::deserialize(deserializer)?.map_or_else(OnceLock::new, OnceLock::from))
    }
}
