//! The marks of a plot: how each is drawn, and what of it the frame leaves out.

use super::frame::{Exit, Frame};
use crate::kit::{Anchor, Ink, Marker, Point, Svg, text_width};

pub(super) struct Mark {
    pub(super) shape: Shape,
    pub(super) points: Vec<Point>,
    pub(super) ink: Ink,
    /// Whether the frame is meant to be a window onto it.
    pub(super) is_endless: bool,
}

pub(super) enum Shape {
    Line,
    Region,
    /// From the first point to the second. It stops so many pixels short.
    Arrow(f64),
    Points(Marker),
    /// An offset in pixels, and a text.
    Label((f64, f64), String, Anchor),
}

impl Mark {
    /// For each point, line, arrow or region that goes beyond the frame, the places where it does.
    pub(super) fn exits(&self, frame: &Frame) -> Vec<Vec<Exit>> {
        let outside = self.points.iter().filter_map(|&point| frame.exit_to(point));
        let mut exits = match self.shape {
            // A label is moved to the edge, and so is never lost.
            Shape::Label(..) => Vec::new(),
            _ if self.is_endless && self.meets(frame) => Vec::new(),
            Shape::Points(_) => outside.map(|exit| vec![exit]).collect(),
            Shape::Region => vec![outside.collect()],
            Shape::Line | Shape::Arrow(_) => vec![frame.exits_of_line(&self.points)],
        };
        exits.retain(|places| !places.is_empty());
        exits
    }

    fn meets(&self, frame: &Frame) -> bool {
        match self.shape {
            Shape::Line | Shape::Arrow(_) => !frame.clip_line(&self.points).is_empty(),
            Shape::Region => !frame.clip_polygon(&self.points).is_empty(),
            Shape::Points(_) | Shape::Label(..) => {
                self.points.iter().any(|&point| frame.contains(point))
            }
        }
    }

    /// Draws the part that lies within the frame.
    pub(super) fn draw(&self, svg: &mut Svg, frame: &Frame, pixel: impl Fn(Point) -> Point + Copy) {
        match (&self.shape, self.points.as_slice()) {
            (Shape::Arrow(short), &[from, to]) if frame.contains(to) => {
                let from = frame.clip_segment(from, to).map_or(to, |(from, _)| from);
                let ((x, y), (far_x, far_y)) = (pixel(from), pixel(to));
                let kept = (1.0 - short / (far_x - x).hypot(far_y - y).max(1.0)).max(0.1);
                svg.arrow((x, y), (x + kept * (far_x - x), y + kept * (far_y - y)), self.ink);
            }
            // A head on an arrow that is cut off would say that it ends there.
            (Shape::Line | Shape::Arrow(_), points) => {
                for run in frame.clip_line(points) {
                    svg.polyline(run.into_iter().map(pixel), self.ink);
                }
            }
            (Shape::Region, corners) => {
                svg.polygon(frame.clip_polygon(corners).into_iter().map(pixel), self.ink);
            }
            (Shape::Points(marker), points) => {
                for &point in points.iter().filter(|&&point| frame.contains(point)) {
                    svg.marker(pixel(point), *marker, self.ink);
                }
            }
            (Shape::Label((dx, dy), text, anchor), points) => {
                let width = text_width(text);
                let before = match anchor {
                    Anchor::Start => 0.0,
                    Anchor::Middle => width / 2.0,
                    Anchor::End => width,
                };
                for &point in points {
                    let (x, y) = pixel(frame.nearest(point));
                    let x = (x + dx).min(svg.width - width + before).max(before);
                    svg.text((x, y + dy), text, *anchor, self.ink);
                }
            }
        }
    }
}
