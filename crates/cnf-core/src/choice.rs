//! Enums whose values have one name in options, links, JSON and TypeScript.

/// Declares a public enum with `ALL`, `name`, `FromStr` and `Serialize`.
macro_rules! choice {
    ($(#[$meta:meta])* $type:ident { $($(#[$doc:meta])* $value:ident = $name:literal,)+ }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[cfg_attr(feature = "ts", derive(ts_rs::TS))]
        $(#[$meta])*
        pub enum $type {
            $($(#[$doc])* #[cfg_attr(feature = "ts", ts(rename = $name))] $value,)+
        }

        impl $type {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$value),+];

            /// The name by which options and links refer to this value.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$value => $name,)+
                }
            }
        }

        impl std::str::FromStr for $type {
            type Err = $crate::Error;

            fn from_str(name: &str) -> $crate::Result<Self> {
                $crate::choice::position(name, &[$($name),+]).map(|index| Self::ALL[index])
            }
        }

        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
                serializer.serialize_str(self.name())
            }
        }
    };
}
pub(crate) use choice;

pub(crate) fn position(name: &str, names: &[&str]) -> crate::Result<usize> {
    let unknown = || {
        crate::message!(
            "error-unknown-value",
            value = name,
            values = crate::messages::alternatives(names.iter().copied())
        )
    };
    names.iter().position(|&known| known == name).ok_or_else(|| crate::Error::of_option(unknown()))
}
