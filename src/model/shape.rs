//! Declares the types of the stored formats. Each also describes its own shape, so that a file that does not
//! fit can be told all its faults at once, where serde would stop at the first.

use std::{collections::BTreeMap, fmt, marker::PhantomData};

use serde::de::value::{F64Deserializer, MapAccessDeserializer, SeqAccessDeserializer, StrDeserializer};
use serde::de::{self, Deserialize, DeserializeOwned, Deserializer, MapAccess, SeqAccess, Visitor};

/// What may stand at one place of a file. Parts are functions because shapes can hold themselves.
#[derive(Clone, Copy)]
pub(crate) enum Shape {
    Any,
    Bool,
    Number,
    Count,
    Text,
    Word(&'static [&'static str]),
    Optional(fn() -> Shape),
    List(fn() -> Shape),
    /// Numbers, under keys of the given shape.
    Map(fn() -> Shape),
    /// A Rust type's name, and its fields by their Rust names.
    Object(&'static str, &'static [Field]),
    /// Alternatives of different kinds, and how to say so.
    Union(&'static str, &'static [fn() -> Shape]),
}

pub(crate) type Field = (&'static str, fn() -> Shape);

/// The kinds of JSON value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Null,
    Bool,
    Number,
    Text,
    List,
    Object,
}

impl Shape {
    pub(crate) fn takes(self, kind: Kind) -> bool {
        match self {
            Self::Any => true,
            Self::Bool => kind == Kind::Bool,
            Self::Number | Self::Count => kind == Kind::Number,
            Self::Text | Self::Word(_) => kind == Kind::Text,
            Self::Optional(inner) => kind == Kind::Null || inner().takes(kind),
            Self::List(_) => kind == Kind::List,
            Self::Map(_) | Self::Object(..) => kind == Kind::Object,
            Self::Union(_, options) => options.iter().any(|option| option().takes(kind)),
        }
    }
}

/// A type of a stored format.
pub(crate) trait Shaped: DeserializeOwned {
    fn shape() -> Shape;

    fn is_absent(&self) -> bool {
        false
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::deserialize(deserializer)
    }
}

macro_rules! plain {
    ($($type:ty => $shape:ident),*) => {$(
        impl Shaped for $type {
            fn shape() -> Shape {
                Shape::$shape
            }
        }
    )*};
}
plain!(serde_json::Value => Any, bool => Bool, f64 => Number, usize => Count, String => Text);

impl<T: Shaped> Shaped for Option<T> {
    fn shape() -> Shape {
        Shape::Optional(T::shape)
    }

    fn is_absent(&self) -> bool {
        self.is_none()
    }
}

impl<T: Shaped> Shaped for Vec<T> {
    fn shape() -> Shape {
        Shape::List(T::shape)
    }
}

impl<T: Shaped> Shaped for Box<T> {
    fn shape() -> Shape {
        T::shape()
    }
}

impl<K: Shaped + Ord> Shaped for BTreeMap<K, f64> {
    fn shape() -> Shape {
        Shape::Map(K::shape)
    }

    fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        UniqueKeys::deserialize(deserializer).map(|map| map.0)
    }
}

/// A map that refuses a repeated key, where serde's own would keep the last.
struct UniqueKeys<K>(BTreeMap<K, f64>);

impl<'de, K: Shaped + Ord> Deserialize<'de> for UniqueKeys<K> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(BTreeMap::new()))
    }
}

impl<'de, K: Shaped + Ord> Visitor<'de> for UniqueKeys<K> {
    type Value = Self;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object of numbers")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((key, value)) = map.next_entry()? {
            if self.0.insert(key, value).is_some() {
                return Err(de::Error::custom("a key is repeated"));
            }
        }
        Ok(self)
    }
}

/// Reads an optional map whose keys may not repeat.
pub(crate) fn unique_keys<'de, K: Shaped + Ord, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<BTreeMap<K, f64>>, D::Error> {
    Ok(Option::<UniqueKeys<K>>::deserialize(deserializer)?.map(|map| map.0))
}

/// Reads `meta`, where even `null` is a value to keep.
pub(crate) fn untouched<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Box<serde_json::Value>>, D::Error> {
    Box::deserialize(deserializer).map(Some)
}

/// A union picks its variant by the kind of value, which spares the buffering of an untagged enum.
pub(crate) trait Union: Sized {
    const EXPECTED: &'static str;

    fn pick<'de, D: Deserializer<'de>>(kind: Kind, deserializer: D) -> Result<Self, D::Error>;
}

pub(crate) struct ByKind<T>(pub(crate) PhantomData<T>);

impl<'de, T: Union> Visitor<'de> for ByKind<T> {
    type Value = T;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(T::EXPECTED)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<T, E> {
        T::pick(Kind::Number, de::value::U64Deserializer::new(value))
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<T, E> {
        T::pick(Kind::Number, de::value::I64Deserializer::new(value))
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<T, E> {
        T::pick(Kind::Number, F64Deserializer::new(value))
    }

    fn visit_str<E: de::Error>(self, value: &str) -> Result<T, E> {
        T::pick(Kind::Text, StrDeserializer::new(value))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<T, A::Error> {
        T::pick(Kind::List, SeqAccessDeserializer::new(list))
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        T::pick(Kind::Object, MapAccessDeserializer::new(map))
    }
}

/// Declares a JSON object. It gains `name` and `meta`, refuses unknown fields and writes no absent one.
macro_rules! object {
    ($(#[$about:meta])* pub struct $name:ident { $($(#[$doc:meta])* pub $field:ident: $type:ty,)* }) => {
        $(#[$about])*
        #[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema, ts_rs::TS), ts(optional_fields))]
        #[serde(rename_all = "camelCase", deny_unknown_fields)]
        pub struct $name {
            $(
                $(#[$doc])*
                #[serde(skip_serializing_if = "crate::model::shape::Shaped::is_absent")]
                pub $field: $type,
            )*
            /// What people call it.
            #[serde(skip_serializing_if = "Option::is_none")]
            pub name: Option<String>,
            /// Any JSON, kept untouched.
            #[serde(default, deserialize_with = "crate::model::shape::untouched")]
            #[serde(skip_serializing_if = "Option::is_none")]
            #[cfg_attr(test, ts(type = "unknown", optional))]
            pub meta: Option<Box<serde_json::Value>>,
        }

        impl $crate::model::shape::Shaped for $name {
            fn shape() -> $crate::model::shape::Shape {
                $crate::model::shape::Shape::Object(stringify!($name), &[
                    $((stringify!($field), <$type as $crate::model::shape::Shaped>::shape),)*
                    ("name", <Option<String> as $crate::model::shape::Shaped>::shape),
                    ("meta", <serde_json::Value as $crate::model::shape::Shaped>::shape),
                ])
            }
        }
    };
}

/// Declares a value that may be written in several ways, each a different kind of JSON.
macro_rules! union {
    ($(#[$about:meta])* pub enum $name:ident is $expected:literal { $($(#[$doc:meta])* $variant:ident($type:ty),)* }) => {
        $(#[$about])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema, ts_rs::TS))]
        #[serde(untagged)]
        pub enum $name {
            $($(#[$doc])* $variant($type),)*
        }

        $(impl From<$type> for $name {
            fn from(value: $type) -> Self {
                Self::$variant(value)
            }
        })*

        impl $crate::model::shape::Shaped for $name {
            fn shape() -> $crate::model::shape::Shape {
                $crate::model::shape::Shape::Union($expected, &[$(<$type as $crate::model::shape::Shaped>::shape),*])
            }
        }

        impl $crate::model::shape::Union for $name {
            const EXPECTED: &'static str = $expected;

            fn pick<'de, D: serde::Deserializer<'de>>(
                kind: $crate::model::shape::Kind,
                deserializer: D,
            ) -> Result<Self, D::Error> {
                $(if <$type as $crate::model::shape::Shaped>::shape().takes(kind) {
                    return <$type as $crate::model::shape::Shaped>::read(deserializer).map(Self::$variant);
                })*
                Err(serde::de::Error::custom(concat!("expected ", $expected)))
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_any($crate::model::shape::ByKind(std::marker::PhantomData))
            }
        }
    };
}

/// Declares a choice among fixed words.
macro_rules! words {
    ($(#[$about:meta])* pub enum $name:ident { $($(#[$doc:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(test, derive(schemars::JsonSchema, ts_rs::TS))]
        pub enum $name {
            $($(#[$doc])* #[serde(rename = $word)] $variant,)*
        }

        impl $name {
            /// Every choice.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// How a file spells it.
            pub fn word(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }
        }

        impl $crate::model::shape::Shaped for $name {
            fn shape() -> $crate::model::shape::Shape {
                $crate::model::shape::Shape::Word(&[$($word),*])
            }
        }
    };
}

pub(crate) use {object, union, words};
