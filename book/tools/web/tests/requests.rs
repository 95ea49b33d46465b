//! The module's replies, asked for without a browser.

use std::path::Path;

use book_preprocessor::{Page, Workspace, check, render_pages};
use serde_json::{Value, json};

/// Sends the `values`, and the request's other keys beside them.
fn ask(mut request: Value) -> Value {
    let values = request["values"].take();
    let mut pieces = Vec::new();
    for (key, value) in [&request, &values].into_iter().flat_map(|map| map.as_object().unwrap()) {
        pieces.extend([key.clone(), value.as_str().map_or(value.to_string(), str::to_owned)]);
    }
    serde_json::from_str(&book_web::respond(pieces.join("\0").as_bytes(), &[])).unwrap()
}

fn calculate(task: &str, slope: &str, a: &str, b: &str) -> Value {
    ask(json!({"task": task, "values": {"kind": "slope", "slope": slope, "a": a, "b": b}}))
}

fn text<'a>(reply: &'a Value, part: &str, key: &str) -> &'a str {
    reply[part][key].as_str().unwrap_or_else(|| panic!("no {part}.{key} in {reply}"))
}

/// The text of some markup.
fn copy_of(html: &str) -> String {
    html.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect()
}

fn from_periods(period_a: &str, period_b: &str) -> Value {
    let values = json!({
        "kind": "slope", "slope": "[0;2,3,(2)]", "periods": "on", "period_a": period_a, "period_b": period_b,
    });
    ask(json!({"task": "exponents", "values": values}))
}

/// Input with most of what a shell or a string literal gives a meaning to.
const AWKWARD: [&str; 3] = [r"$[0;1,\overline{2}]$", "--json x'`!*", r#"["~&", "<é>|#"]"#];

#[cfg(unix)]
#[test]
fn a_shell_reads_the_copied_command_back() {
    let [slope, a, b] = AWKWARD;
    let reply = calculate("exponents", slope, a, b);
    let script =
        format!(r#"balanced() {{ printf '%s\n' "$@"; }}; {}"#, text(&reply, "text", "command"));
    let output = std::process::Command::new("sh").args(["-c", &script]).output().unwrap();
    let expected = format!("exponent\n--slope={slope}\n--colour-a={a}\n--colour-b={b}\n");
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected);
}

#[test]
fn the_copied_rust_compiles_and_prints_the_exponent() {
    let [slope, a, b] = AWKWARD;
    let frequency = json!({"kind": "frequency_b", "slope": "(√5 - 1)/2"});
    let replies =
        [calculate("exponents", slope, a, b), ask(json!({"task": "working", "values": frequency}))];
    let block = |reply| format!("```rust\n{}```\n\n", text(reply, "text", "rust"));
    let page =
        Page { path: "book/src/copied.md".into(), text: replies.iter().map(block).collect() };
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(3).unwrap();
    let pages = [page];
    let rendered = render_pages(&Workspace::build(root).unwrap(), &pages);
    check(&pages, &rendered).unwrap_or_else(|error| panic!("{error:#}"));
    for reply in &replies {
        let report: Value = serde_json::from_str(text(reply, "text", "json")).unwrap();
        let printed = format!("E = {}", text(&report, "critical", "exact"));
        assert!(rendered[0].markdown.contains(&printed), "{}", rendered[0].markdown);
    }
}

#[test]
fn the_plot_survives_what_the_working_does_not() {
    let cycle = |letters: std::ops::Range<usize>| format!("{:?}", Vec::from_iter(letters));
    let plot =
        |slope, a: &str, b: &str| calculate("ratios", slope, a, b)["html"]["ratios"].to_string();
    for drawn in [
        plot("[0;10^400,(10^30,1)]", "01", "234"),
        plot("[0;(1)]", &cycle(0..1000), &cycle(1000..1999)),
    ] {
        assert!(drawn.contains("<circle") && !drawn.contains("NaN"), "{drawn}");
    }
    assert!(plot("[0;(1)]", &cycle(0..3000), &cycle(3000..5999)).contains("take too long"));
}

#[test]
fn the_working_has_eight_stages_and_tables_with_even_rows() {
    let reply = calculate("working", "[0;3,2,(3,1)]", "01", "234235");
    let html = text(&reply, "html", "working");
    assert_eq!(html.matches("<h3>").count(), 8);
    assert!(html.contains(r##"#asymptotic-formula">5. The classes"##), "{html}");
    assert!(html.contains(r##"#attained">8. The critical exponent"##), "{html}");
    assert!(html.contains("<th>r</th><th>s</th>") && html.contains("<sub>1,0</sub>"), "{html}");
    assert!(html.contains("<sub>N−1</sub>") && html.contains("√21"), "{html}");
    assert!(copy_of(html).contains("Q_(N−1)/Q_N") && copy_of(html).contains("[[1, 1], [3, 4]]"));
    let unseen_signs = html.matches(r#"true">_"#).count() + html.matches(r#"true">^"#).count();
    assert_eq!(html.matches(['_', '^']).count(), unseen_signs, "{html}");
    let tables: Vec<_> = html.split("<table>").skip(1).collect();
    assert!(tables.len() >= 6);
    for table in tables {
        let count = |tag| table.matches(tag).count();
        assert_eq!(count("<td>"), count("<th>") * (count("<tr>") - 1), "{table}");
    }
}

#[test]
fn a_period_is_written_as_for_the_program() {
    let plain = from_periods("1000000", "24");
    assert!(text(&plain, "text", "json").contains("(28 + 3*sqrt(2))/32"));
    for period in ["1e6", "1E6", " 10^6 ", "1_000_000", "1000000.0", "2^6*5^6"] {
        assert_eq!(from_periods(period, "24")["html"], plain["html"], "{period}");
    }
    assert!(text(&from_periods("1e6", "24"), "text", "rust").contains(r#""1e6".parse()"#));
    for period in ["", "0", "-2", "1e-1", "2.5", "1,000", "9007199254740993.0", "e"] {
        assert!(text(&from_periods("2", period), "faults", "period_b").contains("whole number"));
    }
    assert!(text(&from_periods("2^100000", "2"), "faults", "period_a").contains("too large"));
}

#[test]
fn the_periods_of_the_colourings_need_no_slope() {
    let periods = |a, b| calculate("periods", "[0;", a, b)["text"].clone();
    assert_eq!(periods("0101", "234235"), json!({"period_a": "2", "period_b": "6"}));
    assert_eq!(periods(" ", "red green"), json!({"period_a": "1", "period_b": "2"}));
    assert!(
        text(&calculate("periods", "", "011", "2"), "faults", "a").contains("not constant gap")
    );
}

#[test]
fn the_rows_of_a_long_witness_have_their_positions_in_the_sequence() {
    let reply = calculate("exponents", "[0;1,2,30,(1)]", "01", "234");
    let report: Value = serde_json::from_str(text(&reply, "text", "json")).unwrap();
    let [position, period] =
        ["position", "period"].map(|key| text(&report, "witness", key).parse::<u64>().unwrap());
    let html = text(&reply, "html", "witness");
    assert!(position > 0);
    for start in [position, position + period] {
        assert!(html.contains(&format!(">from {start}<")), "{html}");
    }
}

#[test]
fn each_angle_has_a_slope_with_that_angle() {
    for angle in (1..=89).map(|degrees| degrees.to_string()) {
        let reply = ask(
            json!({"task": "sturmian/cutting-line", "values": {"angle": angle}, "edited": "angle"}),
        );
        assert_eq!(text(&reply, "text", "angle"), angle);
        assert!(text(&reply, "text", "slope").len() <= 20, "{}", reply["text"]);
    }
}

#[test]
fn stepping_stops_at_both_ends() {
    let lattice = |level: &str, moves: i8| {
        let values = json!({"slope": "[0;(2)]", "level": level, "step": "1"});
        let reply =
            ask(json!({"task": "shortest-return/lattice", "values": values, "moves": moves}));
        ["level", "step"].map(|key| text(&reply, "text", key).to_owned())
    };
    assert_eq!(lattice("1", -100), ["0", "0"]);
    assert_eq!(lattice("1", 2), ["2", "1"]);
    assert_eq!(lattice("199", 100), ["200", "1"]);

    let factor = |factor: &str, moves: i8| {
        let values = json!({"name": "f", "length": "25", "factor": factor});
        let reply = ask(json!({"task": "factors/returns", "values": values, "moves": moves}));
        text(&reply, "text", "factor").to_owned()
    };
    assert_eq!([factor("b", -5), factor("b", 1), factor("aab", -1)], ["a", "aa", "ba"]);
    assert_eq!(factor("abaababaabaababaaba", 100).len(), 20);
}

#[test]
fn a_figure_refuses_what_it_cannot_draw_and_stays_small_otherwise() {
    let cycle = |name: char, count: usize| {
        (0..count).map(|index| format!("{name}{index} ")).collect::<String>()
    };
    let redraw = |task: &str, key: &str, value: &str| {
        let mut values = json!({
            "slope": "[0;(1)]", "a": cycle('x', 64), "b": cycle('y', 63), "level": "1", "step": "0",
            "name": "f", "length": "25", "factor": "a",
        });
        values[key] = value.into();
        ask(json!({"task": task, "values": values}))
    };
    for (task, key, value) in [
        ("sturmian/cutting-line", "slope", "sqrt(1000099)"),
        ("sturmian/cutting-line", "slope", ""),
        ("colouring/colouring", "a", &cycle('x', 65)),
        ("colouring/colouring", "b", "a_very_long_name y"),
        ("factors/returns", "factor", "abaababaabaababaababa"),
        ("factors/returns", "factor", ""),
        ("factors/returns", "factor", "abc"),
        ("shortest-return/lattice", "level", "1000000000"),
        ("shortest-return/lattice", "level", "-1"),
        ("shortest-return/lattice", "step", "1"),
    ] {
        assert!(!text(&redraw(task, key, value), "faults", key).is_empty());
    }
    for task in ["sturmian/cutting-line", "colouring/colouring", "shortest-return/lattice"] {
        for slope in ["[0;(1)]", "[0;(10^40)]", "[10^40;(1,10^40)]", "[0;1,1,(999)]"] {
            let reply = redraw(task, "slope", slope);
            let drawing = text(&reply, "html", "panels");
            assert!(drawing.len() < 500_000 && !drawing.contains("NaN"), "{task} at {slope}");
        }
    }
}
