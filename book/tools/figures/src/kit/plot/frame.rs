//! What lies within the frame of a plot, and where the rest leaves it.

use super::axis::Axis;
use crate::kit::Point;

/// The share of an axis by which rounding may push a mark over the edge.
const SLACK: f64 = 1e-9;

pub(super) struct Frame {
    pub(super) x: Axis,
    pub(super) y: Axis,
}

/// A point on the edge of the frame, and a point outside that it leads to.
pub(super) struct Exit {
    pub(super) at: Point,
    pub(super) towards: Point,
}

impl Frame {
    /// The four sides, each as a function that is negative beyond that side.
    fn sides(&self) -> [impl Fn(Point) -> f64; 4] {
        let (x, y) = (&self.x, &self.y);
        let (across, up) = (SLACK * x.span(), SLACK * y.span());
        let sides = [
            (1.0, 0.0, across - x.low),
            (-1.0, 0.0, across + x.high),
            (0.0, 1.0, up - y.low),
            (0.0, -1.0, up + y.high),
        ];
        sides.map(|(a, b, c)| move |(x, y): Point| a * x + b * y + c)
    }

    pub(super) fn contains(&self, point: Point) -> bool {
        self.sides().iter().all(|side| side(point) >= 0.0)
    }

    /// The point of the frame that is nearest to another.
    pub(super) fn nearest(&self, (x, y): Point) -> Point {
        (x.max(self.x.low).min(self.x.high), y.max(self.y.low).min(self.y.high))
    }

    /// The shortest way out to a point, unless it lies within.
    pub(super) fn exit_to(&self, point: Point) -> Option<Exit> {
        (!self.contains(point)).then(|| Exit { at: self.nearest(point), towards: point })
    }

    /// Where a line crosses the edge. One that misses the frame has the shortest way out to it.
    pub(super) fn exits_of_line(&self, points: &[Point]) -> Vec<Exit> {
        let mut exits = Vec::new();
        for ends in points.windows(2) {
            let Some((from, to)) = self.clip_segment(ends[0], ends[1]) else { continue };
            for (at, towards) in [(from, ends[0]), (to, ends[1])] {
                exits.extend((!self.contains(towards)).then_some(Exit { at, towards }));
            }
        }
        if exits.is_empty() {
            exits.extend(points.iter().filter_map(|&point| self.exit_to(point)));
        }
        exits
    }

    pub(super) fn clip_segment(&self, mut from: Point, mut to: Point) -> Option<(Point, Point)> {
        for side in self.sides() {
            match (side(from) >= 0.0, side(to) >= 0.0) {
                (true, true) => {}
                (true, false) => to = crossing(from, to, &side),
                (false, true) => from = crossing(to, from, &side),
                (false, false) => return None,
            }
        }
        Some((from, to))
    }

    /// The unbroken runs of a line that lie within the frame.
    pub(super) fn clip_line(&self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        for (from, to) in points.windows(2).filter_map(|ends| self.clip_segment(ends[0], ends[1])) {
            match runs.last_mut() {
                Some(run) if run.last() == Some(&from) => run.push(to),
                _ => runs.push(vec![from, to]),
            }
        }
        runs
    }

    /// Sutherland and Hodgman's clipping, one side at a time.
    pub(super) fn clip_polygon(&self, corners: &[Point]) -> Vec<Point> {
        self.sides().iter().fold(corners.to_vec(), |corners, side| {
            let mut kept = Vec::new();
            for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
                match (side(from) >= 0.0, side(to) >= 0.0) {
                    (true, true) => kept.push(from),
                    (true, false) => kept.extend([from, crossing(from, to, side)]),
                    (false, true) => kept.push(crossing(to, from, side)),
                    (false, false) => {}
                }
            }
            kept
        })
    }
}

/// The point between two others at which `side` vanishes. It is measured from the inner one, since
/// the outer one may be so far off that the whole frame is lost in its rounding.
fn crossing(inner: Point, outer: Point, side: impl Fn(Point) -> f64) -> Point {
    let t = side(inner) / (side(inner) - side(outer));
    (inner.0 + t * (outer.0 - inner.0), inner.1 + t * (outer.1 - inner.1))
}
