//! The drawing kit's promises: text stays text, and drawings fit the screen.

use book_figures::kit::*;

#[test]
fn markup_in_a_label_stays_text() {
    let evil = "<x \"&";
    let html = Figure::new(evil)
        .titled(evil, Strip::new([evil]).name(evil).bracket_above(0..1, evil))
        .panel(Bipartite::new([(evil, evil)]))
        .panel(Plot::new(0.0..=1.0, 0.0..=1.0).axes(evil, evil).level(0.5, evil, Ink::TEXT))
        .to_html();
    assert!(html.contains("&lt;x &quot;&amp;") && !html.contains("<x"));
}

#[test]
fn a_strip_wraps_and_keeps_each_letter_and_label_once() {
    for length in 1..80 {
        let strip =
            Strip::new(vec!["q"; length]).bracket_below(length / 3..length, "label").continues();
        for width in [NARROW, WIDE] {
            let svg = strip.draw(width);
            assert!(svg.size().0 <= width);
            let html = Figure::new("").panel(svg).to_html();
            assert_eq!((html.matches(">q<").count(), html.matches(">label<").count()), (length, 1));
        }
    }
}

#[test]
fn a_strip_of_one_line_breaks_off_with_an_ellipsis() {
    for (length, ellipses) in [(3, 0), (40, 1)] {
        let svg = Strip::new(vec!["q"; length]).name("from 7").one_line().draw(NARROW);
        assert!(svg.size().0 <= NARROW);
        let html = Figure::new("").panel(svg).to_html();
        assert_eq!((html.matches(">from 7<").count(), html.matches('…').count()), (1, ellipses));
    }
}

#[test]
fn a_lattice_fits_a_phone() {
    assert!(Plot::lattice(0..=40, 0..=3).draw(NARROW).size().0 <= NARROW);
}

#[test]
fn a_table_refuses_a_ragged_row() {
    let mut table = Table::new(["a", "b"]).align("l");
    table.row([math("|w|"), 2.to_string()]);
    assert_eq!(table.to_markdown().unwrap(), "| a | b |\n| :-- | :-: |\n| $|w|$ | 2 |\n");
    assert!(table.row([1]).to_markdown().is_err());
}

#[test]
fn a_bad_parameter_is_named() {
    let parameters: Parameters = [("n", "x"), ("m", "1"), ("m", "2")].into_iter().collect();
    let error = |key| parameters.get::<u8>(key).unwrap_err().to_string();
    assert_eq!(error("n"), "n=x: invalid digit found in string");
    assert_eq!(error("m"), "the parameter `m` is given twice");
    assert_eq!(error("k"), "the parameter `k` is missing");
}
