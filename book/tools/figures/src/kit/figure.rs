//! A figure: panels, each drawn for a wide and a narrow screen.

use super::{Anchor, Ink, Svg, escape, text_width};

/// The width of the text on a phone, in pixels.
pub const NARROW: f64 = 340.0;
/// The width of the text on a large screen, in pixels.
pub const WIDE: f64 = 680.0;

/// Something that lays itself out in the available width, so that its text never has to shrink.
pub trait Panel {
    /// Draws it, at most `width` pixels wide if it can.
    fn draw(&self, width: f64) -> Svg;
}

impl Panel for Svg {
    fn draw(&self, _: f64) -> Svg {
        self.clone()
    }
}

impl<F: Fn(f64) -> Svg> Panel for F {
    fn draw(&self, width: f64) -> Svg {
        self(width)
    }
}

/// Panels with an alt text. They stand side by side while they fit, and then wrap.
pub struct Figure {
    alt: String,
    /// The wide and the narrow drawing of each panel.
    panels: Vec<[Svg; 2]>,
}

impl Figure {
    /// A figure with no panel yet. `alt` tells a reader who cannot see it what it shows.
    pub fn new(alt: impl Into<String>) -> Self {
        Self { alt: alt.into(), panels: Vec::new() }
    }

    /// Adds a panel. Whatever it says that it leaves out, the alt text says too.
    pub fn panel(mut self, panel: impl Panel) -> Self {
        let (wide, narrow) = (panel.draw(WIDE), panel.draw(NARROW));
        for note in &wide.notes {
            self.alt.extend([" ", note]);
        }
        self.panels.push([wide, narrow]);
        self
    }

    /// Adds a panel with a short title above it.
    pub fn titled(self, title: impl AsRef<str>, panel: impl Panel) -> Self {
        let title = title.as_ref();
        self.panel(|width| {
            let inner = panel.draw(width);
            let width = inner.width.max(text_width(title));
            let mut svg = Svg::new(width, inner.height + 26.0);
            svg.text((width / 2.0, 10.0), title, Anchor::Middle, Ink::TEXT.thick())
                .place(((width - inner.width) / 2.0, 26.0), &inner);
            svg
        })
    }

    /// The alt text.
    pub fn alt(&self) -> &str {
        &self.alt
    }

    /// The `<svg>` elements, on one line, to stand in a `<div class="panels">`.
    pub fn to_html(&self) -> String {
        let mut html = String::new();
        for (index, [wide, narrow]) in self.panels.iter().enumerate() {
            // The first panel speaks for the whole figure.
            let role = match index {
                0 => format!(r#"role="img" aria-label="{}""#, escape(&self.alt)),
                _ => r#"aria-hidden="true""#.to_owned(),
            };
            if wide == narrow {
                html += &element(wide, "any", &role);
            } else {
                html += &element(wide, "wide", &role);
                html += &element(narrow, "narrow", &role);
            }
        }
        html
    }
}

fn element(Svg { width, height, body, .. }: &Svg, screen: &str, role: &str) -> String {
    format!(
        r#"<svg class="{screen}" {role} viewBox="0 0 {width:.0} {height:.0}" width="{width:.0}" height="{height:.0}" style="--width:{width:.0}px">{body}</svg>"#
    )
}
