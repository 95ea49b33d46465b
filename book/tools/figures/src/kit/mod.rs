//! The drawing kit. A page's file starts with `use crate::kit::*`.
//!
//! Lengths are CSS pixels, with the origin at the top left; only [`Plot`] has coordinates of its
//! own. Colours are classes that `book/theme/figures.css` defines. Floats only place marks.

mod bipartite;
mod figure;
mod ink;
mod parameters;
mod plot;
mod sequences;
mod strip;
mod svg;
mod table;

pub use bipartite::Bipartite;
pub use figure::{Figure, NARROW, Panel, WIDE};
pub use ink::{Ink, Marker};
pub use parameters::Parameters;
pub use plot::Plot;
pub use sequences::{abridged, error_range, ink, place, prefix_errors};
pub use strip::Strip;
pub use svg::{Anchor, Point, Svg, bispecial_label, escape, subscript, text_width};
pub use table::{Table, bispecial_tex, breakable, math};

/// The result of an item, in which `?` takes any error.
pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// Why a figure cannot be drawn for this slope. A live figure shows it beside that field.
#[derive(Debug)]
pub struct UnfitSlope(pub String);

impl std::fmt::Display for UnfitSlope {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for UnfitSlope {}

/// Something that a page can show, with the name that its directive uses.
pub enum Item {
    /// For `{{#figure page/name}}`.
    Figure(&'static str, fn(&Parameters) -> Result<Figure>),
    /// For `{{#table page/name}}`.
    Table(&'static str, fn(&Parameters) -> Result<Table>),
    /// For `{{#value page/name}}`: Markdown, which may hold formulas.
    Value(&'static str, fn(&Parameters) -> Result<String>),
}

impl Item {
    pub(crate) fn name(&self) -> &'static str {
        match self {
            Self::Figure(name, _) | Self::Table(name, _) | Self::Value(name, _) => name,
        }
    }
}
