//! A plot either shows every mark or says that it does not.

use book_figures::kit::*;

const ONE: &str = "1 mark goes beyond the frame, at the sign ».";

fn frame() -> Plot {
    Plot::new(0.0..=4.0, 0.0..=2.0)
}

fn figure(plot: Plot) -> Figure {
    Figure::new("Alt.").titled("Title", plot.draw(WIDE))
}

/// How many signs stand at the edge, each of two strokes, if nothing else is a red line.
fn signs(figure: &Figure) -> usize {
    figure.to_html().matches(r#"<path class="red" "#).count() / 2
}

#[test]
fn marks_within_the_frame_or_on_its_edge_need_no_word() {
    let corners = [(0.0, 0.0), (4.0, 0.0), (4.0, 2.0 + 1e-12)];
    let plot = frame().points(corners, Marker::Dot, Ink::RED).region(corners, Ink::RED);
    let figure = figure(plot.line(corners, Ink::RED.thick()));
    assert_eq!((figure.alt(), signs(&figure)), ("Alt.", 0));
    assert_eq!(figure.to_html().matches("<circle").count(), 3);
}

#[test]
fn every_kind_of_mark_is_reported_in_the_drawing_and_the_alt_text() {
    let (inside, outside, ink) = ((1.0, 1.0), (1e30, 1.0), Ink::RED.thick());
    for plot in [
        frame().points([inside, outside], Marker::Dot, ink),
        frame().line([inside, outside], ink),
        frame().line([outside, inside], ink),
        frame().arrow(inside, outside, ink),
        frame().region([inside, (1.0, 0.0), outside], ink),
    ] {
        let figure = figure(plot);
        assert_eq!((figure.alt(), signs(&figure)), (format!("Alt. {ONE}").as_str(), 1));
        assert!(figure.to_html().contains(&format!(">{ONE}</text>")));
    }
}

#[test]
fn points_that_share_a_sign_are_all_counted() {
    let figure =
        figure(frame().points([(1.0, 3.0), (1.0, 4.0), (-1.0, 1.0)], Marker::Dot, Ink::RED));
    assert!(figure.alt().contains("3 marks go beyond"));
    assert_eq!(signs(&figure), 2);
}

#[test]
fn an_arrow_has_a_head_only_where_it_ends() {
    let heads = |to| {
        let html = figure(frame().arrow((1.0, 1.0), to, Ink::RED)).to_html();
        html.matches("red filled").count()
    };
    assert_eq!([heads((3.0, 1.0)), heads((5.0, 1.0))], [1, 0]);
}

#[test]
fn something_endless_is_reported_only_if_none_of_it_shows() {
    let line = |intercept| figure(frame().straight(1.0, intercept, Ink::BLUE));
    let within = figure(frame().line([(0.0, 0.0), (2.0, 2.0)], Ink::BLUE));
    assert_eq!(line(0.0).to_html(), within.to_html());
    assert!(line(3.0).alt().ends_with(ONE));

    let row = |y| (-9..9).map(move |x| (f64::from(x), y));
    let lattice = |y| figure(frame().points(row(y), Marker::Dot, Ink::BLUE).endless());
    assert_eq!(lattice(1.0).alt(), "Alt.");
    assert!(lattice(3.0).alt().contains("18 marks go beyond"));
}

#[test]
fn a_level_beyond_the_frame_keeps_its_label() {
    let figure = figure(frame().level(7.0, "the limit", Ink::BLUE));
    assert!(figure.alt().ends_with(ONE) && figure.to_html().contains(">the limit<"));
}

#[test]
fn a_mark_with_no_finite_place_is_owned_up_to() {
    for bad in [f64::NAN, f64::INFINITY] {
        let figure = figure(frame().line([(0.0, 0.0), (1.0, 1.0), (2.0, bad)], Ink::BLUE));
        assert!(figure.alt().contains("is left out"));
        assert!(!figure.to_html().contains("NaN"));
    }
}

#[test]
fn a_long_note_wraps_on_a_phone() {
    let note = "This sentence is a good deal too long to stand on one line of a phone.";
    let svg = frame().note(note).draw(NARROW);
    assert!(svg.size().0 <= NARROW);
    assert_eq!(Figure::new("Alt.").panel(svg).alt(), format!("Alt. {note}"));
}
