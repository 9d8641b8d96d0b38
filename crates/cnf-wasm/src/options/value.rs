//! The types that an option can have. The type of an option's field says how it is read and which values it takes.

use cnf_core::Result;
use cnf_core::analysis::{Definition, Target};
use cnf_core::convert::{Construction, Method, Naming, Sharing, SplitHow, StartWhen, Step, Substitution};
use cnf_core::explain::Detail;
use cnf_core::practice::Difficulty;
use cnf_core::read::{Format, Symbols};
use serde::Serialize;

use crate::input::Argument;

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Kind {
    Switch,
    Count,
    Text,
    Choice { values: Vec<&'static str> },
    List,
}

trait Value: Sized {
    fn read(argument: &Argument<'_>) -> Result<Self>;
    fn kind() -> Kind;
}

/// A field of [`Options`](super::Options), whatever its type.
pub trait Field {
    fn set(&mut self, argument: &Argument<'_>) -> Result<()>;
    fn kind(&self) -> Kind;
}

impl<T: Value> Field for T {
    fn set(&mut self, argument: &Argument<'_>) -> Result<()> {
        *self = T::read(argument)?;
        Ok(())
    }

    fn kind(&self) -> Kind {
        <T as Value>::kind()
    }
}

impl<T: Value> Value for Option<T> {
    fn read(argument: &Argument<'_>) -> Result<Self> {
        T::read(argument).map(Some)
    }

    fn kind() -> Kind {
        <T as Value>::kind()
    }
}

macro_rules! value {
    ($type:ty, $kind:expr, $read:expr) => {
        impl Value for $type {
            fn read(argument: &Argument<'_>) -> Result<Self> {
                let read: fn(&Argument<'_>) -> Result<Self> = $read;
                read(argument)
            }

            fn kind() -> Kind {
                $kind
            }
        }
    };
}

macro_rules! choices {
    ($($type:ty),+) => {$(
        value!($type, Kind::Choice { values: Self::ALL.iter().map(|value| value.name()).collect() }, |given| given.choice());
    )+};
}

value!(bool, Kind::Switch, |given| given.flag());
value!(usize, Kind::Count, |given| given.count());
value!(String, Kind::Text, |given| given.text());
value!(Vec<String>, Kind::List, |given| given.texts());
value!(Vec<Step>, Kind::List, |given| given.texts()?.iter().map(|step| step.parse()).collect());
choices!(Construction, Definition, Detail, Difficulty, Format, Method, Naming, Sharing);
choices!(SplitHow, StartWhen, Substitution, Symbols, Target);
