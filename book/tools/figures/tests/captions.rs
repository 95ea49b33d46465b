//! What the captions of the live figures promise, in the states that strain it.

mod support;

use balanced_sequences::{BalancedSequence, Language};
use book_figures::kit::Figure;
use support::after;

/// The markup of the first drawing for a wide screen.
fn wide(figure: &Figure) -> String {
    figure.to_html().split("</svg>").next().unwrap().to_owned()
}

fn refused_field(name: &str, entries: &[(&str, &str)]) -> &'static str {
    after(name, entries).err().expect("it is refused").key
}

/// The markup of the upper and the lower of two stacked plots.
fn stacked(figure: &Figure) -> [String; 2] {
    let html = wide(figure);
    let (upper, lower) = html.rsplit_once("<g ").unwrap();
    [upper, lower].map(str::to_owned)
}

/// Where the left side of a plot's frame stands. The axes are its one grey path with a corner.
fn left_of_frame(plot: &str) -> String {
    let paths = plot.split(r#"<path class="muted" d="M"#).skip(1);
    let mut data = paths.map(|rest| rest.split('"').next().unwrap());
    let axes = data.find(|data| data.matches('L').count() == 2).unwrap();
    axes.split(' ').next().unwrap().to_owned()
}

#[test]
fn each_rung_of_the_ladder_has_its_product() {
    for times in ["1", "8"] {
        let entries = [("slope", "[0;(2)]"), ("second", "2"), ("times", times)];
        let [saw, products] = stacked(&after("golden-floor/ladder", &entries).unwrap());
        let dots = |plot: &str| plot.matches(r#"<circle class="orange filled""#).count();
        assert!(dots(&saw) >= 5);
        assert_eq!(dots(&saw), dots(&products));
        assert_eq!(left_of_frame(&saw), left_of_frame(&products));
    }
}

#[test]
fn the_arrow_of_the_cell_is_whole_or_has_no_head() {
    for (slope, is_whole) in [("[0;(3)]", true), ("[0;(300)]", false)] {
        let figure = after("lattice-walk/cell", &[("slope", slope)]).unwrap();
        assert_eq!(wide(&figure).contains(r#"<path class="orange filled""#), is_whole);
        assert_eq!(figure.alt().contains("beyond the frame"), !is_whole);
        assert!(wide(&figure).contains(">f₄<"));
    }
}

#[test]
fn the_bar_of_the_cutting_line_has_a_height() {
    let bar = |entry: (&str, &str)| -> Option<f64> {
        let html = wide(&after("sturmian/cutting-line", &[entry]).unwrap());
        let (_, rest) = html.split_once(r#"<rect class="green tinted""#)?;
        rest.split_once(r#"height=""#)?.1.split('"').next()?.parse().ok()
    };
    for angle in 2..=82 {
        assert!(bar(("angle", &angle.to_string())).is_some_and(|pixels| pixels > 4.0), "{angle}");
    }
    assert_eq!([bar(("slope", "[0;10^9,(1)]")), bar(("slope", "[20;(1)]"))], [None, None]);
}

#[test]
fn the_two_plots_of_the_offers_stay_in_line() {
    for slope in ["[0;1,2,999999999,(1)]", "[0;(999999999)]", "[0;999999999,(1)]"] {
        let [values, gaps] = stacked(&after("lattice-walk/offers", &[("slope", slope)]).unwrap());
        assert_eq!(left_of_frame(&values), left_of_frame(&gaps), "{slope}");
    }
}

#[test]
fn the_offers_reach_past_a_long_preperiod() {
    let slope = format!("[0;{}(1)]", "2,".repeat(33));
    let [values, gaps] = stacked(&after("lattice-walk/offers", &[("slope", &slope)]).unwrap());
    // Each legend has one more.
    let limits = values.matches(r#"<circle class="green""#).count() - 1;
    assert!(limits >= 6);
    assert_eq!(gaps.matches(" filled\"").count() - 1, limits);
}

#[test]
fn a_run_has_as_many_arrows_as_its_quotient_or_says_that_it_goes_on() {
    let name = "continued-fractions/approach";
    let figure = after(name, &[("slope", "[1;2,9,(1)]"), ("last", "2")]).unwrap();
    let shafts = |figure: &Figure, ink: &str| {
        wide(figure).matches(&format!(r#"<path class="{ink}" d"#)).count()
    };
    assert_eq!([shafts(&figure, "orange"), shafts(&figure, "blue")], [2, 9]);
    assert!(figure.alt().contains("c₂ = c₀ + 9 c₁ = (28, 19)"));

    let endless = after(name, &[("slope", "[0;1,10^40,(1)]")]).unwrap();
    assert!(endless.alt().contains("c₂ = c₀ +") && endless.alt().contains("beyond the frame"));
    assert_eq!(refused_field(name, &[("slope", "[46;(1)]")]), "slope");
}

#[test]
fn the_overhang_is_the_longest_that_the_language_allows() {
    for (slope, a, b) in
        [("[1;(1)]", "a", "b"), ("[0;1,(2)]", "01", "2"), ("[0;60,(1)]", "a", "01")]
    {
        let sequence = BalancedSequence::parse(slope, a, b).unwrap();
        for period in 1..=8 {
            let reach = |root: balanced_sequences::Word| {
                let repeats = |more: &usize| sequence.is_factor(root.repeat_to(period + more)?);
                (1..).take_while(|more| repeats(more).unwrap()).count()
            };
            let longest = sequence.factors(period).unwrap().into_iter().map(reach).max().unwrap();
            let entries = [("slope", slope), ("a", a), ("b", b), ("period", &period.to_string())];
            let figure = after("repetitions/overhang", &entries).unwrap();
            let expected = match longest {
                0 => "is empty.".to_owned(),
                _ => format!("1 + {longest}/{period}."),
            };
            assert!(figure.alt().ends_with(&expected), "{entries:?}: {}", figure.alt());
        }
    }
    assert_eq!(refused_field("repetitions/overhang", &[("slope", "[0;10^9,(1)]")]), "slope");
}

#[test]
fn the_rare_return_word_is_on_show_or_its_place_is_given() {
    for slope in ["[0;3,2,(3,1)]", "[1;(1)]", "[0;1,(2)]", "[7;(4)]", "[0;1,10^9,(1)]"] {
        for rank in ["1", "2", "3", "5", "99"] {
            let figure = after("bispecials/returns", &[("rank", rank), ("slope", slope)]).unwrap();
            let html = wide(&figure);
            assert!(html.contains(">r<") && html.contains(">the factor<"));
            assert_ne!(html.contains(">s<"), html.contains("The first s"), "{slope}, {rank}");
        }
    }
}

#[test]
fn the_highest_limit_and_the_winning_candidate_are_those_of_the_walk() {
    let long = format!("[0;{}(1)]", "2,".repeat(33));
    for (slope, a, b, winner) in [
        ("[0;2,(1)]", "010203", "45678", "the limit E*"),
        ("[0;1,2,5,(1)]", "0", "12", "an early member"),
        ("[0;3,2,(3,1)]", "01", "234235", "the short list"),
        ("[3;2,(3,1)]", "234235", "01", "the short list"),
        ("[1;(1)]", "a", "b", "the limit E*"),
        (&long, "a", "b", "an early member"),
    ] {
        let exponents = BalancedSequence::parse(slope, a, b).unwrap().exponents().unwrap();
        let entries = [("slope", slope), ("a", a), ("b", b)];
        let limits = after("asymptotic-exponent/approach", &entries).unwrap();
        assert!(limits.alt().contains(&format!("are about {:.3}", exponents.asymptotic)));
        let candidates = after("critical-exponent/spike", &entries).unwrap();
        let verdict = format!("E ≈ {:.3}, from {winner}.", exponents.critical);
        assert!(candidates.alt().ends_with(&verdict), "{slope}: {}", candidates.alt());
    }
}

#[test]
fn the_levels_own_up_to_a_long_preperiod_and_refuse_a_huge_quotient() {
    let long = format!("[0;{}(1)]", "2,".repeat(33));
    let figure = after("asymptotic-exponent/approach", &[("slope", &long)]).unwrap();
    assert!(figure.alt().contains("Not every list has begun"));
    for name in ["asymptotic-exponent/approach", "critical-exponent/spike"] {
        assert_eq!(refused_field(name, &[("slope", "[0;10^9,(1)]")]), "slope");
    }
}
