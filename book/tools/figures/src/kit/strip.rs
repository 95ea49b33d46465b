//! Words as rows of coloured tiles that wrap like text.

use std::fmt::Display;
use std::ops::Range;

use super::svg::{hue, tile_width};
use super::{Anchor, Ink, Panel, Svg, text_width};

const ROW: f64 = 30.0;
const LANE: f64 = 28.0;
const LINE_GAP: f64 = 14.0;

/// A word, or several aligned ones, with brackets and highlights over ranges of positions.
///
/// [`name`](Self::name), [`highlight`](Self::highlight), [`dim`](Self::dim) and
/// [`colour_like`](Self::colour_like) apply to the row added last. An empty name leaves a gap.
#[derive(Default)]
pub struct Strip {
    rows: Vec<Row>,
    above: Vec<Bracket>,
    below: Vec<Bracket>,
    numbered_every: Option<usize>,
    wrap_at_multiples_of: usize,
    continues: bool,
    is_one_line: bool,
}

#[derive(Default)]
struct Row {
    name: String,
    letters: Vec<String>,
    colours: Vec<String>,
    highlights: Vec<(Range<usize>, Ink)>,
    dimmed: Vec<Range<usize>>,
}

struct Bracket {
    range: Range<usize>,
    label: String,
}

impl Strip {
    /// A strip of letters: anything that prints, such as `"abaab".chars()`.
    pub fn new(letters: impl IntoIterator<Item: Display>) -> Self {
        Self::default().row(letters)
    }

    /// Adds a word below the others, aligned with them.
    pub fn row(mut self, letters: impl IntoIterator<Item: Display>) -> Self {
        let letters = letters.into_iter().map(|letter| letter.to_string().trim().to_owned());
        self.rows.push(Row { letters: letters.collect(), ..Row::default() });
        self
    }

    /// Writes a short name to the left of the row.
    pub fn name(self, name: impl Display) -> Self {
        self.with_last_row(|row| row.name = name.to_string())
    }

    /// Frames some positions.
    pub fn highlight(self, range: Range<usize>) -> Self {
        self.frame(range, Ink::TEXT.thick())
    }

    /// Frames some positions in a chosen ink.
    pub fn frame(self, range: Range<usize>, ink: Ink) -> Self {
        self.with_last_row(|row| row.highlights.push((range, ink)))
    }

    /// Takes the colour from some positions, to put them in the background.
    pub fn dim(self, range: Range<usize>) -> Self {
        self.with_last_row(|row| row.dimmed.push(range))
    }

    /// Gives each tile the colour of the corresponding letter of another word.
    pub fn colour_like(self, letters: impl IntoIterator<Item: Display>) -> Self {
        self.with_last_row(|row| row.colours = letters.into_iter().map(|l| l.to_string()).collect())
    }

    /// Adds a labelled bracket above the strip. Brackets that would collide are stacked.
    pub fn bracket_above(mut self, range: Range<usize>, label: impl Display) -> Self {
        self.above.push(Bracket { range, label: label.to_string() });
        self
    }

    /// Adds a labelled bracket below the strip.
    pub fn bracket_below(mut self, range: Range<usize>, label: impl Display) -> Self {
        self.below.push(Bracket { range, label: label.to_string() });
        self
    }

    /// Writes the positions 0, `step`, 2·`step`, … above the letters.
    pub fn numbered(self, step: usize) -> Self {
        Self { numbered_every: Some(step.max(1)), ..self }
    }

    /// Breaks lines only after a multiple of `period` letters, if so many fit.
    pub fn wrap_at_multiples_of(self, period: usize) -> Self {
        Self { wrap_at_multiples_of: period, ..self }
    }

    /// Ends with an ellipsis, as a prefix of an infinite sequence.
    pub fn continues(self) -> Self {
        Self { continues: true, ..self }
    }

    /// Breaks off where it would wrap, for rows whose names hold only of their first line.
    pub fn one_line(self) -> Self {
        Self { is_one_line: true, ..self }
    }

    fn with_last_row(mut self, change: impl FnOnce(&mut Row)) -> Self {
        if let Some(row) = self.rows.last_mut() {
            change(row);
        }
        self
    }

    fn length(&self) -> usize {
        self.rows.iter().map(|row| row.letters.len()).max().unwrap_or(0)
    }

    fn draw_line(&self, line: &Line) -> Svg {
        let mut svg = Svg::new(line.width, 0.0);
        let above = line.lay_out(&self.above);
        let mut y = LANE * lanes(&above);
        for piece in &above {
            piece.draw(&mut svg, y, -1.0);
        }
        if let Some(step) = self.numbered_every {
            for position in line.positions.clone().filter(|position| position % step == 0) {
                svg.small_text(
                    (line.centre(position), y + 9.0),
                    position,
                    Anchor::Middle,
                    Ink::MUTED,
                );
            }
            y += 18.0;
        }
        for row in self.rows.iter().filter(|row| row.letters.len() > line.positions.start) {
            let middle = y + ROW / 2.0;
            row.draw(&mut svg, line, middle);
            let end = line.positions.end;
            let breaks_off = if end == self.length() { self.continues } else { self.is_one_line };
            if breaks_off {
                svg.text((line.left(end) + 2.0, middle), "…", Anchor::Start, Ink::TEXT);
            }
            y += ROW;
        }
        let below = line.lay_out(&self.below);
        for piece in &below {
            piece.draw(&mut svg, y, 1.0);
        }
        svg.height = y + LANE * lanes(&below);
        svg
    }
}

impl Panel for Strip {
    fn draw(&self, width: f64) -> Svg {
        let letters = self.rows.iter().flat_map(|row| &row.letters);
        let cell = letters.map(|name| tile_width(name)).fold(22.0, f64::max) + 2.0;
        let names = self.rows.iter().filter(|row| !row.name.is_empty());
        let margin = names.map(|row| text_width(&row.name) + 12.0).fold(2.0, f64::max);
        let reserved = margin + if self.continues || self.is_one_line { 18.0 } else { 2.0 };

        let length = self.length();
        let mut columns = (((width - reserved) / cell) as usize).max(1);
        if length > columns && (1..=columns).contains(&self.wrap_at_multiples_of) {
            columns -= columns % self.wrap_at_multiples_of;
        }
        let labels = self.above.iter().chain(&self.below).map(|bracket| text_width(&bracket.label));
        let width = labels.fold(reserved + cell * columns.min(length) as f64, f64::max);

        let mut svg = Svg::new(width, 0.0);
        let lines = if self.is_one_line { 1 } else { length };
        for start in (0..length).step_by(columns).take(lines) {
            let positions = start..length.min(start + columns);
            let line = self.draw_line(&Line { positions, columns, margin, cell, width });
            let top = if start == 0 { 0.0 } else { svg.height + LINE_GAP };
            svg.place((0.0, top), &line).height = top + line.height;
        }
        svg
    }
}

impl Row {
    fn draw(&self, svg: &mut Svg, line: &Line, y: f64) {
        if !self.name.is_empty() {
            svg.text((line.margin - 8.0, y), &self.name, Anchor::End, Ink::TEXT);
        }
        for position in line.positions.clone() {
            let Some(letter) = self.letters.get(position).filter(|letter| !letter.is_empty())
            else {
                continue;
            };
            let class = if self.dimmed.iter().any(|range| range.contains(&position)) {
                "dimmed".to_owned()
            } else {
                format!("letter-{}", hue(self.colours.get(position).unwrap_or(letter)))
            };
            svg.tile((line.centre(position), y), line.cell - 2.0, letter, &class);
        }
        for (range, ink) in &self.highlights {
            if let Some(span) = line.span(range) {
                span.draw(svg, y - 14.0, y, *ink);
                span.draw(svg, y + 14.0, y, *ink);
            }
        }
    }
}

/// The geometry of one line of a wrapped strip.
struct Line {
    positions: Range<usize>,
    columns: usize,
    margin: f64,
    cell: f64,
    width: f64,
}

impl Line {
    fn left(&self, position: usize) -> f64 {
        self.margin + self.cell * (position - self.positions.start) as f64
    }

    fn centre(&self, position: usize) -> f64 {
        self.left(position) + self.cell / 2.0
    }

    /// The part of a range that lies on this line.
    fn span(&self, range: &Range<usize>) -> Option<Span> {
        let (start, end) =
            (range.start.max(self.positions.start), range.end.min(self.positions.end));
        (start < end).then(|| Span {
            left: self.left(start),
            right: self.left(end),
            starts: start == range.start,
            ends: end == range.end,
        })
    }

    /// Whether this line holds the first of the longest parts of a range, where its label goes.
    fn has_label_of(&self, range: &Range<usize>) -> bool {
        let lines = range.start / self.columns..range.end.div_ceil(self.columns);
        let part = |line: &usize| {
            range.end.min((line + 1) * self.columns) - range.start.max(line * self.columns)
        };
        lines.take(2).rev().max_by_key(part) == Some(self.positions.start / self.columns)
    }

    /// Puts each bracket into the nearest lane in which neither it nor its label collides.
    fn lay_out<'a>(&self, brackets: &'a [Bracket]) -> Vec<Piece<'a>> {
        let mut pieces: Vec<Piece> = Vec::new();
        for Bracket { range, label } in brackets {
            let Some(mut span) = self.span(range) else {
                continue;
            };
            (span.left, span.right) = (span.left + 2.0, span.right - 2.0);
            let label = if self.has_label_of(range) { label } else { "" };
            let half = text_width(label) / 2.0;
            let centre = ((span.left + span.right) / 2.0).min(self.width - half).max(half);
            let extent = span.left.min(centre - half)..span.right.max(centre + half);
            let mut lane = 0;
            while pieces.iter().any(|other| {
                other.lane == lane
                    && other.extent.start < extent.end
                    && extent.start < other.extent.end
            }) {
                lane += 1;
            }
            pieces.push(Piece { span, label, centre, extent, lane });
        }
        pieces
    }
}

/// A horizontal stretch. It stays open at an end where the range goes on in another line.
struct Span {
    left: f64,
    right: f64,
    starts: bool,
    ends: bool,
}

impl Span {
    /// A line at height `y`, whose closed ends turn towards the height `tips`.
    fn draw(&self, svg: &mut Svg, y: f64, tips: f64, ink: Ink) {
        let first = self.starts.then_some((self.left, tips));
        let last = self.ends.then_some((self.right, tips));
        svg.polyline(first.into_iter().chain([(self.left, y), (self.right, y)]).chain(last), ink);
    }
}

/// The part of a bracket that lies on one line.
struct Piece<'a> {
    span: Span,
    label: &'a str,
    centre: f64,
    extent: Range<f64>,
    lane: usize,
}

impl Piece<'_> {
    /// Draws it beyond the strip's edge: `outward` is 1 below the strip and −1 above it.
    fn draw(&self, svg: &mut Svg, edge: f64, outward: f64) {
        let at = |distance: f64| edge + outward * (LANE * self.lane as f64 + distance);
        self.span.draw(svg, at(8.0), at(2.0), Ink::TEXT);
        if !self.label.is_empty() {
            svg.text((self.centre, at(19.0)), self.label, Anchor::Middle, Ink::TEXT);
        }
    }
}

fn lanes(pieces: &[Piece]) -> f64 {
    pieces.iter().map(|piece| piece.lane + 1).max().unwrap_or(0) as f64
}
