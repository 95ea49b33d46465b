//! What the written forms of all values have in common.

use std::fmt::{self, Alignment, Display, Write};

/// Gives a type its printed form. `Debug` is the same, since values are easier to read in a failed
/// assertion, or in a printed list, as they are written.
macro_rules! printed_as {
    ($type:ty, |$value:ident| $text:expr) => {
        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                let $value = self;
                crate::display::pad(f, &$text)
            }
        }
        printed_as!($type);
    };
    ($type:ty) => {
        impl std::fmt::Debug for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(self, f)
            }
        }
    };
}

/// Writes text at the width that was asked for. `Formatter::pad` would also cut it at a precision,
/// and a value that is cut short is another value.
pub(crate) fn pad(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let room = f.width().map_or(0, |width| width.saturating_sub(text.chars().count()));
    let before = match f.align() {
        Some(Alignment::Right) => room,
        Some(Alignment::Center) => room / 2,
        _ => 0,
    };
    let fill = |count| String::from_iter(std::iter::repeat_n(f.fill(), count));
    let (left, right) = (fill(before), fill(room - before));
    write!(f, "{left}{text}{right}")
}

pub(crate) fn join(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        text.push_str(if index == 0 { "" } else { separator });
        write!(text, "{item}").expect("writing to a string cannot fail");
    }
    text
}
