//! The figures that a reader can change.
//!
//! Each is a page's own figure behind some controls. What a reader enters is checked and bounded
//! here before the figure sees it. The registry names the figures' functions one by one, so that no
//! other figure ends up in the WebAssembly module.

mod controls;
mod figures;
mod method;
mod prepared;
mod refusal;
mod settings;

use crate::kit::{Figure, Parameters, Result, UnfitSlope};
use controls::Control;
pub use refusal::Refusal;
pub use settings::Settings;

/// A figure with its controls.
pub struct LiveFigure {
    name: &'static str,
    /// A sentence that asks the reader to try it.
    invitation: &'static str,
    controls: &'static [Control],
    /// Checks the settings, applies the change to them, and gives the figure's parameters.
    prepare: fn(&mut Settings, Change) -> std::result::Result<Parameters, Refusal>,
    draw: fn(&Parameters) -> Result<Figure>,
}

/// What the reader did.
#[derive(Clone, Copy, Default)]
pub struct Change<'a> {
    /// The key of the control that was set last. Those that depend on it follow it.
    pub edited: &'a str,
    /// How many times "Next" was pressed, less the times for "Previous".
    pub moves: i8,
}

impl LiveFigure {
    /// The live figure with a name such as `sturmian/cutting-line`.
    pub fn find(name: &str) -> Option<&'static Self> {
        figures::ALL.iter().find(|figure| figure.name == name)
    }

    /// Draws it, and brings the settings that follow from others up to date.
    ///
    /// # Errors
    ///
    /// A setting is malformed, or too large to draw.
    pub fn redraw(
        &self,
        settings: &mut Settings,
        change: Change,
    ) -> std::result::Result<Figure, Refusal> {
        let parameters = (self.prepare)(settings, change)?;
        (self.draw)(&parameters).map_err(|error| {
            let key = if error.is::<UnfitSlope>() { "slope" } else { "" };
            Refusal::at(key)(error)
        })
    }
}
