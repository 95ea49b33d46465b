//! Why the method ends before it has settled a bar.

use crate::error::Error;

#[derive(Debug)]
pub(crate) enum Halt {
    /// There would be more windows than were allowed. A lower bar may do with fewer.
    TooMany,
    /// A window would outgrow its machine integers. A lower bar may do with shorter ones.
    TooLong,
    /// The caller stopped it, say, or the memory ran out.
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}
