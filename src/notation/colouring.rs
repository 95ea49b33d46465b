//! Rotas as they are written, before residue classes get their names.

use std::collections::HashSet;

use crate::error::Result;
use crate::sequence::ConstantGap;
use crate::word::text::{self, Cover, Parsed, Role};
use crate::word::{Letter, Word};

/// A rota as it was written. Residue classes have no names until both rotas are known.
pub(super) enum Colouring {
    Word(Word),
    Classes(Cover),
}

impl Colouring {
    pub(super) fn read(text: &str) -> Parsed<Self> {
        match Cover::read(text)? {
            Some(classes) => Ok(Self::Classes(classes)),
            None => text::read(text, Role::Period).map(Self::Word),
        }
    }

    /// The sequence. Residue classes take as many of the names as they need.
    pub(super) fn named(&self, names: impl Iterator<Item = Letter>) -> Result<ConstantGap> {
        match self {
            Self::Word(word) => ConstantGap::new(word),
            Self::Classes(classes) => ConstantGap::new(classes.named(names)),
        }
    }
}

/// The natural numbers that are not letters of these rotas, in order.
pub(super) fn unused_names(colourings: &[Colouring]) -> impl Iterator<Item = Letter> {
    let words = colourings.iter().filter_map(|colouring| match colouring {
        Colouring::Word(word) => Some(word),
        Colouring::Classes(_) => None,
    });
    let used = std::cell::LazyCell::new(|| words.flatten().collect::<HashSet<_>>());
    (0..).map(Letter::from).filter(move |name| !used.contains(name))
}
