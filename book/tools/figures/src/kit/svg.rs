//! Free drawing. All text is escaped.

use std::fmt::Display;

use super::{Ink, Marker};

/// A position `(x, y)`.
pub type Point = (f64, f64);

/// The part of a label that lies at its position. A label is always centred vertically.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    /// Its left end.
    Start,
    /// Its middle.
    Middle,
    /// Its right end.
    End,
}

/// A drawing of a fixed size. One of at most [`NARROW`](super::NARROW) pixels fits a phone; for a
/// wider one, give the figure a closure `|width: f64| -> Svg` as its panel.
#[derive(Clone, Debug, PartialEq)]
pub struct Svg {
    pub(super) width: f64,
    pub(super) height: f64,
    pub(super) body: String,
    /// What it says that it leaves out, which the alt text repeats.
    pub(super) notes: Vec<String>,
}

impl Svg {
    /// An empty drawing.
    pub fn new(width: f64, height: f64) -> Self {
        Self { width, height, body: String::new(), notes: Vec::new() }
    }

    /// The width and the height.
    pub fn size(&self) -> (f64, f64) {
        (self.width, self.height)
    }

    /// A straight line.
    pub fn line(&mut self, from: Point, to: Point, ink: Ink) -> &mut Self {
        self.polyline([from, to], ink)
    }

    /// A line through the points in turn.
    pub fn polyline(&mut self, points: impl IntoIterator<Item = Point>, ink: Ink) -> &mut Self {
        self.path(&path_through(points), ink)
    }

    /// A closed shape.
    pub fn polygon(&mut self, corners: impl IntoIterator<Item = Point>, ink: Ink) -> &mut Self {
        match path_through(corners) {
            data if data.is_empty() => self,
            data => self.path(&(data + "Z"), ink),
        }
    }

    /// Any shape, as SVG path data.
    pub fn path(&mut self, data: &str, ink: Ink) -> &mut Self {
        self.push(format!(r#"<path class="{ink}" d="{}"/>"#, escape(data)))
    }

    /// A rectangle, from its top left corner.
    pub fn rectangle(&mut self, corner: Point, size: (f64, f64), ink: Ink) -> &mut Self {
        self.rounded(corner, size, ink)
    }

    /// A circle.
    pub fn circle(&mut self, (x, y): Point, radius: f64, ink: Ink) -> &mut Self {
        self.push(format!(r#"<circle class="{ink}" cx="{x:.1}" cy="{y:.1}" r="{radius:.1}"/>"#))
    }

    /// A straight arrow.
    pub fn arrow(&mut self, from: Point, to: Point, ink: Ink) -> &mut Self {
        self.curved_arrow(from, to, 0.0, ink)
    }

    /// An arrow whose middle lies `bend` pixels to the left of the straight way.
    pub fn curved_arrow(&mut self, from: Point, to: Point, bend: f64, ink: Ink) -> &mut Self {
        let (dx, dy) = direction(from, to);
        let (cx, cy) =
            ((from.0 + to.0) / 2.0 + 2.0 * bend * dy, (from.1 + to.1) / 2.0 - 2.0 * bend * dx);
        let (dx, dy) = direction((cx, cy), to);
        let (x, y) = (to.0 - 8.0 * dx, to.1 - 8.0 * dy);
        let shaft = format!("M{:.1} {:.1}Q{cx:.1} {cy:.1} {x:.1} {y:.1}", from.0, from.1);
        let head = [to, (x - 3.5 * dy, y + 3.5 * dx), (x + 3.5 * dy, y - 3.5 * dx)];
        self.path(&shaft, ink).polygon(head, ink.plain().filled())
    }

    /// A point of a series.
    pub fn marker(&mut self, at: Point, marker: Marker, ink: Ink) -> &mut Self {
        let solid = ink.plain().filled();
        let near = |(dx, dy): Point| (at.0 + dx, at.1 + dy);
        match marker {
            Marker::Speck => self.circle(at, 0.9, solid),
            Marker::Dot => self.circle(at, 3.6, solid),
            Marker::Circle => self.circle(at, 4.0, ink.opaque()),
            Marker::Ring => self.circle(at, 9.0, ink),
            Marker::Square => {
                self.polygon([(-3.5, -3.5), (3.5, -3.5), (3.5, 3.5), (-3.5, 3.5)].map(near), solid)
            }
            Marker::Diamond => {
                self.polygon([(0.0, -5.0), (5.0, 0.0), (0.0, 5.0), (-5.0, 0.0)].map(near), solid)
            }
            Marker::Triangle => {
                self.polygon([(0.0, -5.0), (4.5, 3.5), (-4.5, 3.5)].map(near), solid)
            }
            Marker::Cross => self.line(near((-4.0, -4.0)), near((4.0, 4.0)), ink).line(
                near((-4.0, 4.0)),
                near((4.0, -4.0)),
                ink,
            ),
        }
    }

    /// A label, 15 pixels high. [`text_width`] estimates its width.
    pub fn text(&mut self, at: Point, text: impl Display, anchor: Anchor, ink: Ink) -> &mut Self {
        self.label(at, text, anchor, ink)
    }

    /// A label of 13 pixels, for ticks and indices.
    pub fn small_text(
        &mut self,
        at: Point,
        text: impl Display,
        anchor: Anchor,
        ink: Ink,
    ) -> &mut Self {
        self.label(at, text, anchor, format_args!("{ink} small"))
    }

    /// A letter on a tile, centred at `at`. A letter has the same colour throughout the book.
    pub fn letter(&mut self, at: Point, name: impl Display) -> &mut Self {
        let name = name.to_string();
        self.tile(at, tile_width(&name), &name, &format!("letter-{}", hue(&name)))
    }

    /// Another drawing, with its top left corner at the given point.
    pub fn place(&mut self, (x, y): Point, other: &Self) -> &mut Self {
        self.notes.extend_from_slice(&other.notes);
        self.push(format!(r#"<g transform="translate({x:.1} {y:.1})">{}</g>"#, other.body))
    }

    /// The sign » with its tip at a point, turned towards another.
    pub(super) fn chevrons(&mut self, tip: Point, towards: Point, ink: Ink) {
        let (dx, dy) = direction(tip, towards);
        let near =
            |(back, aside): Point| (tip.0 - back * dx - aside * dy, tip.1 - back * dy + aside * dx);
        for back in [0.0, 5.0] {
            self.polyline(
                [(back + 5.0, -5.0), (back, 0.0), (back + 5.0, 5.0)].map(near),
                ink.plain(),
            );
        }
    }

    /// Appends a sentence on what is left out, in lines of at most `width` pixels.
    pub fn note(&mut self, sentence: &str, width: f64) {
        let mut lines: Vec<String> = Vec::new();
        for word in sentence.split(' ') {
            match lines.last_mut() {
                Some(line) if text_width(line) + text_width(word) + 12.0 <= width => {
                    line.extend([" ", word]);
                }
                _ => lines.push(word.to_owned()),
            }
        }
        self.height += 4.0;
        for line in lines {
            self.height += 19.0;
            self.width = self.width.max(4.0 + text_width(&line));
            self.text((4.0, self.height - 10.0), line, Anchor::Start, Ink::MUTED);
        }
        self.notes.push(sentence.to_owned());
    }

    pub(super) fn tile(&mut self, (x, y): Point, width: f64, name: &str, class: &str) -> &mut Self {
        self.rounded((x - width / 2.0, y - 13.0), (width, 26.0), format_args!("tile {class}"))
            .label((x, y), name, Anchor::Middle, "letter")
    }

    fn rounded(
        &mut self,
        (x, y): Point,
        (width, height): (f64, f64),
        class: impl Display,
    ) -> &mut Self {
        self.push(format!(
            r#"<rect class="{class}" x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="3"/>"#
        ))
    }

    fn label(
        &mut self,
        (x, y): Point,
        text: impl Display,
        anchor: Anchor,
        class: impl Display,
    ) -> &mut Self {
        let anchor = match anchor {
            Anchor::Start => "start",
            Anchor::Middle => "middle",
            Anchor::End => "end",
        };
        let (baseline, text) = (y + 5.0, escape(&text.to_string()));
        self.push(format!(
            r#"<text class="{class}" x="{x:.1}" y="{baseline:.1}" text-anchor="{anchor}">{text}</text>"#
        ))
    }

    fn push(&mut self, element: String) -> &mut Self {
        self.body += &element;
        self
    }
}

fn path_through(points: impl IntoIterator<Item = Point>) -> String {
    let step = |(index, (x, y)): (usize, Point)| {
        format!("{}{x:.1} {y:.1}", if index == 0 { 'M' } else { 'L' })
    };
    points.into_iter().enumerate().map(step).collect()
}

/// The unit vector from one point to another, or zero when they coincide.
fn direction(from: Point, to: Point) -> Point {
    let (dx, dy) = (to.0 - from.0, to.1 - from.1);
    let length = dx.hypot(dy).max(f64::MIN_POSITIVE);
    (dx / length, dy / length)
}

pub(super) fn tile_width(name: &str) -> f64 {
    13.0 + 9.0 * name.chars().count().max(1) as f64
}

/// The colour of a letter: `a` and `b` have their own, and other names share twelve.
pub(super) fn hue(name: &str) -> String {
    if name == "a" || name == "b" {
        return name.to_owned();
    }
    let number: usize = name.parse().unwrap_or_else(|_| name.chars().map(|c| c as usize).sum());
    (number % 12).to_string()
}

/// About how wide a label is, in pixels.
pub fn text_width(text: &str) -> f64 {
    7.8 * text.chars().count() as f64
}

/// Lowers the digits and signs of an index: `format!("x{}", subscript(10))` is `x₁₀`.
pub fn subscript(index: impl Display) -> String {
    let lower = |c| {
        let mut pairs = "0123456789+-".chars().zip("₀₁₂₃₄₅₆₇₈₉₊₋".chars());
        pairs.find(|&(plain, _)| plain == c).map_or(c, |(_, low)| low)
    };
    index.to_string().chars().map(lower).collect()
}

/// The bispecial factor of a level and a step, as a label: `b₂,₀`. An abridged step is not lowered.
pub fn bispecial_label(level: usize, step: impl Display) -> String {
    if step.to_string().contains('…') {
        return format!("b({level}, {step})");
    }
    format!("b{},{}", subscript(level), subscript(step))
}

/// Escapes text for an element or an attribute of HTML or SVG. The result is a single line.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            '\n' => escaped += "&#10;",
            '\r' => {}
            _ => escaped.push(c),
        }
    }
    escaped
}
