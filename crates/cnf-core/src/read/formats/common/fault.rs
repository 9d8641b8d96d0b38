//! Why a text is not in a format.

use std::ops::Range;

use crate::messages::Message;
use crate::read::report::Report;
use crate::read::source::Source;
use crate::{Error, ErrorKind};

#[derive(Debug)]
pub(in crate::read) enum Fault {
    At(Range<usize>, Message),
    Limit(Error),
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self::Limit(error)
    }
}

impl Fault {
    pub fn new(range: Range<usize>, message: Message) -> Self {
        Self::At(range, message)
    }

    pub fn into_error(self, source: &Source<'_>) -> Error {
        match self {
            Self::Limit(error) => error,
            Self::At(range, message) => {
                let mut report = Report::default();
                report.fault(range, message);
                report.into_error(source, ErrorKind::Syntax)
            }
        }
    }
}
