//! Plots and lattices, in the coordinates of their data.
//!
//! A plot either shows every mark or says that it does not. What goes beyond the frame leaves a
//! double chevron at the edge, and is counted below the plot and in the figure's alt text. Only
//! what is declared [endless](Plot::endless) is cut off without a word.

mod axis;
mod frame;
mod mark;

use std::fmt::Display;
use std::ops::RangeInclusive;

use super::{Anchor, Ink, Marker, Panel, Point, Svg, text_width};
use axis::Axis;
use frame::{Exit, Frame};
use mark::{Mark, Shape};

/// Signs at the edge that are closer than this many pixels are drawn as one.
const SIGN_ROOM: f64 = 8.0;

/// Axes with marks, which are drawn in the order given.
pub struct Plot {
    frame: Frame,
    height: f64,
    lattice: bool,
    marks: Vec<Mark>,
    legend: Vec<(Option<Marker>, Ink, String)>,
    notes: Vec<String>,
}

impl Plot {
    /// A plot as wide as the text.
    pub fn new(x: RangeInclusive<f64>, y: RangeInclusive<f64>) -> Self {
        Self {
            frame: Frame { x: Axis::new(x), y: Axis::new(y) },
            height: 240.0,
            lattice: false,
            marks: Vec::new(),
            legend: Vec::new(),
            notes: Vec::new(),
        }
    }

    /// A square grid through the integer points, with the same scale on both axes.
    pub fn lattice(x: RangeInclusive<i32>, y: RangeInclusive<i32>) -> Self {
        let widen = |range: RangeInclusive<i32>| {
            f64::from(*range.start()) - 0.5..=f64::from(*range.end()) + 0.5
        };
        Self { lattice: true, height: 400.0, ..Self::new(widen(x), widen(y)) }
    }

    /// Names the horizontal and the vertical axis.
    pub fn axes(mut self, x: impl Display, y: impl Display) -> Self {
        (self.frame.x.name, self.frame.y.name) = (x.to_string(), y.to_string());
        self
    }

    /// Sets the height of the frame in pixels; for a lattice, the greatest height.
    pub fn height(self, height: f64) -> Self {
        Self { height, ..self }
    }

    /// Replaces the automatic ticks of the horizontal axis.
    pub fn x_ticks(mut self, ticks: impl IntoIterator<Item = (f64, impl Display)>) -> Self {
        self.frame.x.set_ticks(ticks);
        self
    }

    /// Replaces the automatic ticks of the vertical axis.
    pub fn y_ticks(mut self, ticks: impl IntoIterator<Item = (f64, impl Display)>) -> Self {
        self.frame.y.set_ticks(ticks);
        self
    }

    /// A line through the points in turn.
    pub fn line(self, points: impl IntoIterator<Item = Point>, ink: Ink) -> Self {
        self.mark(Shape::Line, points.into_iter().collect(), ink)
    }

    /// The endless line y = slope·x + intercept, across the whole frame.
    pub fn straight(self, slope: f64, intercept: f64, ink: Ink) -> Self {
        let ends = [self.frame.x.low, self.frame.x.high].map(|x| (x, slope * x + intercept));
        self.line(ends, ink).endless()
    }

    /// A horizontal line, such as a limit, with a label above its right end.
    pub fn level(self, y: f64, label: impl Display, ink: Ink) -> Self {
        let end = (self.frame.x.high, y);
        self.straight(0.0, y, ink).label(end, (-2.0, -11.0), label, Anchor::End, ink.plain())
    }

    /// A polygon, washed with the ink's colour.
    pub fn region(self, corners: impl IntoIterator<Item = Point>, ink: Ink) -> Self {
        self.mark(Shape::Region, corners.into_iter().collect(), ink.tinted())
    }

    /// An arrow.
    pub fn arrow(self, from: Point, to: Point, ink: Ink) -> Self {
        self.mark(Shape::Arrow(0.0), vec![from, to], ink)
    }

    /// An arrow that stops at the edge of a [`Marker::Ring`] around its target.
    pub fn arrow_to_ring(self, from: Point, to: Point, ink: Ink) -> Self {
        self.mark(Shape::Arrow(10.0), vec![from, to], ink)
    }

    /// A series of points.
    pub fn points(self, points: impl IntoIterator<Item = Point>, marker: Marker, ink: Ink) -> Self {
        self.mark(Shape::Points(marker), points.into_iter().collect(), ink)
    }

    /// A label near a point, moved by `offset` pixels to the right and down. If the point lies beyond
    /// the frame, the label stands by the edge.
    pub fn label(
        self,
        at: Point,
        offset: (f64, f64),
        text: impl Display,
        anchor: Anchor,
        ink: Ink,
    ) -> Self {
        self.mark(Shape::Label(offset, text.to_string(), anchor), vec![at], ink)
    }

    /// Explains a marker in the legend below the plot.
    pub fn key(mut self, marker: Marker, ink: Ink, meaning: impl Display) -> Self {
        self.legend.push((Some(marker), ink, meaning.to_string()));
        self
    }

    /// Explains a line in the legend below the plot.
    pub fn line_key(mut self, ink: Ink, meaning: impl Display) -> Self {
        self.legend.push((None, ink, meaning.to_string()));
        self
    }

    /// Declares that the mark added last has no end, like a lattice or a strip, so that the frame is
    /// a window onto it. It is still reported if none of it is in view.
    pub fn endless(mut self) -> Self {
        if let Some(mark) = self.marks.last_mut() {
            mark.is_endless = true;
        }
        self
    }

    /// Says what the figure itself has left out, in a sentence below the plot and in the alt text.
    pub fn note(mut self, sentence: impl Display) -> Self {
        self.notes.push(sentence.to_string());
        self
    }

    /// This plot above another, with their frames in line.
    pub fn above(self, lower: Self) -> impl Panel {
        move |width: f64| {
            let left = self.margin().max(lower.margin());
            let (mut svg, lower) = (self.draw_from(left, width), lower.draw_from(left, width));
            let top = svg.height + 18.0;
            svg.place((0.0, top), &lower);
            (svg.width, svg.height) = (svg.width.max(lower.width), top + lower.height);
            svg
        }
    }

    fn mark(mut self, shape: Shape, mut points: Vec<Point>, ink: Ink) -> Self {
        let given = points.len();
        points.retain(|(x, y)| x.is_finite() && y.is_finite());
        if points.len() < given {
            self = self.note("A mark has no finite place, and is left out.");
        }
        self.marks.push(Mark { shape, points, ink, is_endless: false });
        self
    }

    /// Draws a sign wherever a mark goes beyond the frame, and counts those marks.
    fn draw_exits(&self, svg: &mut Svg, pixel: impl Fn(Point) -> Point) -> usize {
        let (mut count, mut taken) = (0, Vec::<Point>::new());
        for mark in &self.marks {
            let exits = mark.exits(&self.frame);
            count += exits.len();
            for &Exit { at, towards } in exits.iter().flatten() {
                let (x, y) = pixel(at);
                if taken.iter().all(|other| (other.0 - x).hypot(other.1 - y) >= SIGN_ROOM) {
                    svg.chevrons((x, y), pixel(towards), mark.ink);
                    taken.push((x, y));
                }
            }
        }
        count
    }

    /// Appends the legend, in lines of at most `width` pixels.
    fn draw_legend(&self, svg: &mut Svg, width: f64) {
        let mut x = f64::INFINITY;
        for (marker, ink, meaning) in &self.legend {
            let length = 30.0 + text_width(meaning);
            if x + length > width {
                (x, svg.height) = (4.0, svg.height + 23.0);
            }
            let y = svg.height - 10.0;
            match marker {
                Some(marker) => svg.marker((x + 12.0, y), *marker, *ink),
                None => svg.line((x, y), (x + 23.0, y), *ink),
            };
            svg.text((x + 28.0, y), meaning, Anchor::Start, Ink::TEXT);
            svg.width = svg.width.max(x + length);
            x += length + 10.0;
        }
    }

    /// The room that the labels of the vertical axis need.
    fn margin(&self) -> f64 {
        let ticks = self.frame.y.ticks(self.height / 40.0, self.lattice);
        ticks.iter().map(|(_, label)| text_width(label)).fold(0.0, f64::max) + 10.0
    }

    /// Draws it with the frame so many pixels from the left.
    fn draw_from(&self, left: f64, width: f64) -> Svg {
        let Frame { x, y } = &self.frame;
        let top = if y.name.is_empty() { 20.0 } else { 32.0 };
        let (mut across, mut up) = (width - left - 14.0, self.height);
        if self.lattice {
            let unit = (across / x.span()).min(up / y.span()).min(40.0);
            (across, up) = (unit * x.span(), unit * y.span());
        }
        let bottom = top + up;
        let pixel = |point: Point| {
            (
                left + across * (point.0 - x.low) / x.span(),
                bottom - up * (point.1 - y.low) / y.span(),
            )
        };
        let below = if x.name.is_empty() { 26.0 } else { 46.0 };
        let mut svg = Svg::new(left + across + 14.0, bottom + below);

        // A grid finer than five pixels would be a smear.
        if self.lattice && across / x.span() >= 5.0 {
            for column in x.multiples(1.0) {
                svg.line(pixel((column, y.low)), pixel((column, y.high)), Ink::FAINT);
            }
            for row in y.multiples(1.0) {
                svg.line(pixel((x.low, row)), pixel((x.high, row)), Ink::FAINT);
            }
        }
        for (value, label) in y.ticks(up / if self.lattice { 22.0 } else { 40.0 }, self.lattice) {
            let (_, level) = pixel((x.low, value));
            if !self.lattice {
                svg.line((left, level), (left + across, level), Ink::FAINT);
            }
            svg.small_text((left - 6.0, level), label, Anchor::End, Ink::MUTED);
        }
        for (value, label) in x.ticks(across / if self.lattice { 26.0 } else { 48.0 }, self.lattice)
        {
            let (place, _) = pixel((value, y.low));
            svg.line((place, bottom), (place, bottom + 4.0), Ink::MUTED).small_text(
                (place, bottom + 14.0),
                label,
                Anchor::Middle,
                Ink::MUTED,
            );
        }
        svg.polyline([(left, top), (left, bottom), (left + across, bottom)], Ink::MUTED)
            .text((2.0, 10.0), &y.name, Anchor::Start, Ink::TEXT)
            .text((left + across / 2.0, bottom + 34.0), &x.name, Anchor::Middle, Ink::TEXT);
        for mark in &self.marks {
            mark.draw(&mut svg, &self.frame, pixel);
        }
        let beyond = self.draw_exits(&mut svg, pixel);
        let legend_width = svg.width.max(super::NARROW);
        self.draw_legend(&mut svg, legend_width);
        if beyond > 0 {
            let marks = if beyond == 1 { "mark goes" } else { "marks go" };
            svg.note(&format!("{beyond} {marks} beyond the frame, at the sign »."), legend_width);
        }
        for note in &self.notes {
            svg.note(note, legend_width);
        }
        svg
    }
}

impl Panel for Plot {
    fn draw(&self, width: f64) -> Svg {
        self.draw_from(self.margin(), width)
    }
}
