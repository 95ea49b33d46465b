//! `batch` on tables and lists, and its results as CSV.

use std::io::Write;

use serde_json::{Value, json};

use crate::support::{
    Run, assert_contains, batch, command, error, finish, refusal, run, run_with_input, text,
};

fn with(flags: &[&str], input: impl AsRef<[u8]>) -> Run {
    run_with_input(&[&["batch", "-"], flags].concat(), input)
}

fn lines(run: &Run) -> Vec<Value> {
    run.out.lines().map(|line| line.parse().unwrap()).collect()
}

fn rows(run: &Run) -> Vec<csv::StringRecord> {
    csv::Reader::from_reader(run.out.as_bytes()).records().map(Result::unwrap).collect()
}

#[test]
fn each_saved_file_gives_the_same_results() {
    let folder = format!("{}/tests/cases/files", env!("CARGO_MANIFEST_DIR"));
    let expected = text(&["batch", &format!("{folder}/plain.jsonl")]);
    assert_eq!(expected.lines().count(), 3);
    for name in ["comma.csv", "one-line-array.json", "spreadsheet.csv"] {
        assert_eq!(text(&["batch", &format!("{folder}/{name}")]), expected, "{name}");
    }
    let tabs = "\u{feff}\tname\tslope\tcolour_a\tcolour_b\r\n0\tx4\t[0;(1)]\t01\t23\r\n\
                1\tx5\t[0;1,(2)]\t01\t2324\r\n\t\t\t\t\r\n2\tg\t(1+sqrt(5))/2\t0102\t34\r\n";
    assert_eq!(
        with(&[], Vec::from_iter(tabs.encode_utf16().flat_map(u16::to_le_bytes))).out,
        expected
    );
}

#[test]
fn a_list_of_slopes_takes_its_colourings_from_the_flags() {
    let expected =
        batch(r#"{"slope": "[0;1,(2)]", "colour_a": "01", "colour_b": "2324"}"#).remove(0);
    for list in [
        "# mine\n[0;1,(2)]\n1/sqrt(2)\n",
        "slope\n[0;1,(2)]\n\"[0;1,(2)]\"\n",
        "{0,1,{2}}\n[0,1,[2]]\n",
        r#"["[0;1,(2)]", "1/sqrt(2)"]"#,
        "slope,colour_a\n1/sqrt(2),\n1/sqrt(2),01\n",
    ] {
        assert_eq!(
            lines(&with(&["-a", "01", "-b", "2324"], list)),
            [expected.clone(), expected.clone()],
            "{list}"
        );
    }
    assert_eq!(
        lines(&with(&["-a", "01"], r#"{"slope": "√2", "colour_a": "xy"}"#))[0]["colour_a"],
        "xy"
    );
    assert_contains(&refusal(&["batch", "-", "-a", "011"]), "--colour-a: not constant gap");
}

#[test]
fn a_bad_row_costs_only_itself() {
    let answers =
        batch("name,slope\n\"two\n\nlines\",√2\nx,[0;1,(2)]\n\"open,√2\ny,√3\nz,\"[0;1,(2)]\"\n");
    assert_eq!(answers[0]["name"], "two\n\nlines");
    assert_contains(error(&answers[1]), "double quotes");
    assert_eq!(answers[2], json!({"line": 6, "error": "a quote is not closed"}));
    assert_eq!([&answers[3]["name"], &answers[4]["name"]], ["y", "z"]);
    assert_contains(error(&batch("x4,√2,01,23\n")[0]), "header row");
    assert_contains(error(&batch("1\tsqrt(2)\n2    sqrt(3)\n")[1]), "header row");
    for (cell, cause) in [
        ("\"2,324\"", "formatted"),
        ("23.0", "formatted"),
        ("2.3E+03", "formatted"),
        ("NA", "missing"),
        ("inf", "missing"),
        ("#REF!", "missing"),
    ] {
        assert_contains(error(&batch(format!("slope,b\n√2,{cell}"))[0]), cause);
    }
    assert_contains(error(&batch("slope,colour\n√2,01\n")[0]), "did you mean");
    assert_eq!(batch(r#"[{"slope": "√2"}, 5, {"slope": "√3"}]"#)[2]["slope"], "[1;(1,2)]");
}

#[test]
fn what_python_prints_gets_advice() {
    for (input, advice) in [
        ("{'slope': '√2'}", "json.dumps"),
        ("[{'slope': '√2'}]", "json.dumps"),
        (r#"{"slope":{"0":"√2","1":"√3"}}"#, "orient=\"records\""),
        (r#"{"slope":["√2","√3"]}"#, "orient=\"records\""),
        (r#"{"slope":{}}"#, "default_handler=str"),
        (r#"{"slope":"√2","colour_a":{}}"#, "default_handler=str"),
        (r#"{"0":{"slope":"√2"}}"#, "orient=\"records\""),
        (r#"{"columns":["slope"],"index":[0],"data":[["√2"]]}"#, "orient=\"records\""),
    ] {
        assert_contains(error(&batch(input)[0]), advice);
    }
}

#[test]
fn csv_holds_no_formula_and_reads_back() {
    let names = ["=1+1", "-x", "@y", " +z", "'=q", "007", "a;b,\"c\"", "plain"];
    let input = names.map(|name| {
        json!({"name": name, "slope": "-1+√2", "colour_a": "01", "colour_b": ["+", "x"]})
            .to_string()
    });
    let input =
        input.join("\n") + "\n{\"name\": \"bad\", \"slope\": \"=cmd\", \"colour_a\": \"011\"}";
    let first = with(&["--csv"], &input);
    assert!(first.out.starts_with(
        "name,slope,slope_decimal,colour_a,colour_b,critical,critical_decimal,asymptotic,asymptotic_decimal,attained,error,period_a,period_b,frequency_a,frequency_b\n"
    ));
    let cells = rows(&first);
    assert!(
        cells.iter().flatten().all(|cell| !cell.trim_start().starts_with(['=', '+', '-', '@']))
    );
    assert_eq!([&cells[0][2], &cells[0][3], &cells[8][3]], ["0.414213562373", "[0,1]", "'011"]);
    assert!(cells[8][10].starts_with("line 9: "));
    let (again, direct) = (lines(&with(&[], &first.out)), lines(&with(&[], &input)));
    assert_eq!(again[..8], direct[..8]);
    assert_eq!(error(&again[8]), error(&direct[8]));
}

#[test]
fn each_number_as_a_colouring_is_accepted_with_a_warning() {
    for (input, line) in [
        (
            "{\"slope\": \"√2\"}\n{\"slope\": \"√2\", \"colour_a\": 102}\n{\"slope\": \"√2\", \"colour_a\": 1}",
            2,
        ),
        ("slope,colour_a,colour_b\n√2,01,23\n√2,102,34\n√2,1,23\n", 3),
    ] {
        let run = with(&[], input);
        assert_eq!((run.status, run.out.lines().count(), run.err.lines().count()), (0, 3, 2));
        assert_contains(
            &run.err,
            &format!("\nwarning: line {}: colour_a is the number 1\n", line + 1),
        );
        assert_contains(&run.err, &format!("warning: line {line}: colour_a is the number 102"));
        assert_eq!(run.err.matches("dtype=str").count(), 1);
    }
}

#[test]
fn a_line_with_periods_and_no_colourings_is_answered_from_them() {
    let input = r#"{"slope": "[0;(1)]", "period_a": 4.0, "period_b": "2^2"}"#;
    let answer = batch(input).remove(0);
    assert_eq!(
        [&answer["period_b"], &answer["asymptotic"]["exact"], &answer["critical"]],
        [&json!("4"), &json!("5/4"), &Value::Null]
    );
    assert_eq!(batch(with(&["--csv"], input).out), [answer]);
    for letters in ["44", "6"] {
        let least = text(&["least", letters, "--asymptotic", "--json"]);
        let again = with(&[], &least);
        let expected = &least.parse::<Value>().unwrap()["asymptotic"];
        assert_eq!((&lines(&again)[0]["asymptotic"], &*again.err), (expected, ""));
    }
    let path = format!("{}/tests/cases/periods.jsonl", env!("CARGO_MANIFEST_DIR"));
    assert_eq!(run(&["batch", &path]).out.matches("period_a").count(), 4);
}

#[test]
fn no_period_is_dropped() {
    for (table, cause) in [
        ("slope,period_a\nphi,4", "period_b is missing"),
        ("slope,a,period_b\nphi,01,4", "period_b is not 1"),
        ("slope,a,b,period_a\nphi,01,23,4", "period_a is not 2"),
        ("slope,perod_a,perod_b\nphi,4,4", "did you mean period_a or period_b"),
    ] {
        assert_contains(error(&batch(table)[0]), cause);
    }
}

#[test]
fn a_number_that_stands_apart_is_no_factor() {
    for line in ["2 sqrt(3)", "2\u{a0}phi", "(2) sqrt(3)", "[2] phi", "2 (1+√5)/2", "3 -1+√2"] {
        for before in ["", "phi\n", "slope\n"] {
            let answers = batch(format!("{before}{line}"));
            assert_contains(error(answers.last().unwrap()), "head");
        }
    }
    let answers = batch("2 * sqrt(3)\n1 + sqrt(2)\n1 / phi\n[0] [1]\n2√3");
    assert!(answers.iter().all(|answer| answer["critical"].is_object()));
}

#[test]
fn a_name_comes_back_from_csv_as_it_was() {
    let names = ["a\u{a0}b", "👩\u{200d}🔬", "two\nlines", "tab\tbed", " padded\u{a0}", "```", "'"];
    let line = |name| format!("{}\n", json!({"name": name, "slope": "√2"}));
    let again = batch(with(&["--csv"], names.map(line).concat()).out);
    assert_eq!(Vec::from_iter(again.iter().map(|answer| &answer["name"])), names);
    assert_contains(&with(&["--csv"], line("\u{1b}[2J")).out, r"\u{1b}[2J");
}

#[test]
fn a_decimal_tells_a_number_from_0_and_1() {
    let input = "slope,period_a,period_b\n[0;(1)],2^25,2^25\n\"[0;10^20,(1)]\",1,1";
    let (table, answers) = (rows(&with(&["--csv"], input)), batch(input));
    let periods = ["--period-a", "2^25", "--period-b", "2^25"];
    let shown = text(&[&["exponent", "--slope", "[0;(1)]"], &periods[..]].concat());
    assert!(table[0][8].len() > 20 && shown.trim_end().ends_with(&table[0][8]), "{shown}");
    assert_eq!(answers[0]["asymptotic"]["decimal"], table[0][8]);
    assert_eq!(&table[1][2], "0.00000000000000000001000000");
}

#[test]
fn one_long_name_is_no_row_of_short_ones_in_latex() {
    let table = with(&["--latex"], "slope,a\nphi,[10]\nphi,10").out;
    let alone = |word| text(&["exponent", "--slope", "phi", "-a", word, "--latex"]);
    for (latex, cell) in
        [(&table, "[10]"), (&table, "10"), (&alone("[10]"), "[10]"), (&alone("10"), "10")]
    {
        assert_contains(latex, &format!(r"(\texttt{{{cell}}})^\omega"));
    }
}

#[test]
fn a_list_that_no_text_could_hold_is_refused() {
    let line = format!(r#"{{"slope": "√2", "colour_a": [{}1]}}"#, "0,".repeat(4_000_001));
    for input in [
        line,
        format!("slope,a\n√2{}", ",".repeat(4_000_001)),
        format!("[{}]", "1,".repeat(4_000_001)),
    ] {
        assert_contains(error(&batch(input)[0]), "too long");
    }
}

const X5: &str = r#"{"name": "x", "slope": "[0;1,(2)]", "colour_a": "01", "colour_b": "2324"}"#;

#[test]
fn a_number_with_a_decimal_comma_is_no_colouring() {
    for delimiter in [";", "\t", ","] {
        let answer = |cell: &str| with(&[], format!("slope{delimiter}b\n√2{delimiter}\"{cell}\""));
        for cell in [
            "234,0",
            "12,00",
            "2,3E+03",
            "1,2345678901234568e+23",
            "2.324,00",
            "2,324.00",
            "'234,0",
        ] {
            assert_contains(error(&lines(&answer(cell))[0]), "formatted as a number");
        }
        for (cell, word) in
            [("0,1", "01"), ("2,3", "23"), ("1,0,2", "102"), ("[234,0]", "[234,0]"), ("1,e", "1e")]
        {
            let run = answer(cell);
            assert_eq!((&lines(&run)[0]["colour_b"], &*run.err), (&json!(word), ""), "{cell}");
        }
        // This is what becomes of 01.
        let run = answer("1,0");
        assert_eq!(run.status, if delimiter == "," { 0 } else { 2 });
        assert_contains(&run.err, "number");
    }
    let periods = with(&[], "slope;period_a;period_b\nphi;4,0;4,0");
    assert_eq!(lines(&periods)[0]["asymptotic"]["exact"], "5/4");
}

#[test]
fn a_title_is_skipped_when_a_pipe_gives_a_line_at_a_time() {
    let mut child = command(&["batch", "-"]).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    for line in ["My sequences", "# 2024", "name,slope,a,b", "x,1/√2,01,2324"] {
        writeln!(stdin, "{line}").unwrap();
        std::thread::sleep(std::time::Duration::from_millis(30));
    }
    drop(stdin);
    assert_eq!(lines(&finish(child)), batch(X5));
}

#[test]
fn every_dialect_of_a_table_reads_alike() {
    let expected = batch(X5);
    for table in [
        "name, slope, a, b\nx, \"[0;1,(2)]\", \"01\", \"2324\"",
        "\"name\" ; \"slope\" ; a ; b\n \"x\" ;  \"[0;1,(2)]\" ; 01 ; 2324",
        "sep=|\nname|slope|a|b\nx|[0;1,(2)]|01|2324",
        "\u{feff}\"sep=:\"\r\nname:slope:a:b\r\nx:[0;1,(2)]:01:2324",
        "name|slope|a|b\nx|[0;1,(2)]|01|2324",
        "```csv\nname,slope,a,b\nx,1/√2,01,2324\n```",
        // R's write.table: with tabs, without quotes, with names for rows, with commas, and as it is.
        "\"name\"\t\"slope\"\t\"a\"\t\"b\"\n\"1\"\t\"x\"\t\"[0;1,(2)]\"\t\"01\"\t\"2324\"",
        "name\tslope\ta\tb\tnote\n7\tx\t[0;1,(2)]\t01\t2324\t",
        "slope\ta\tb\tname\nfirst\t[0;1,(2)]\t01\t2324\tx",
        "\"name\",\"slope\",\"a\",\"b\"\n\"1\",\"x\",\"[0;1,(2)]\",\"01\",\"2324\"",
        "\"name\" \"slope\" \"a\" \"b\"\n\"1\" \"x\" \"[0;1,(2)]\" \"01\" \"2324\"",
        // A tab at the end of a row shifts nothing.
        "id\tname\tslope\ta\tb\n1\tx\t[0;1,(2)]\t01\t2324\t",
    ] {
        assert_eq!(batch(table), expected, "{table}");
    }
    assert_eq!(batch("name\tslope\n1\tphi\tphi")[0]["name"], "phi");
    assert_contains(error(&batch("slope\ta\n1\t3/4\t01")[0]), "3/4 is rational");
    assert_contains(error(&batch("a,slope\n0,1,√2")[0]), "double quotes");
    assert_contains(error(&batch("slope\ta\n√2\t01\tmy note")[0]), "give each column a heading");
}

#[test]
fn comments_are_skipped_wherever_they_stand() {
    let comments = "# id | slope, as I found it\n".repeat(2000);
    for content in ["√2\n", "slope\n√2\n", "{\"slope\": \"√2\"}\n"] {
        assert_eq!(batch(format!("{comments}{content}")), batch("√2"));
    }
    assert_eq!(batch(format!("√2\n{comments}")), batch("√2"));
}

#[test]
fn a_name_that_a_spreadsheet_would_change_is_guarded() {
    let changed = [
        "1.10",
        "12E3",
        "1,5",
        "7/6",
        "3-4",
        "1:30",
        "50%",
        "(5)",
        "$5",
        "Mar1",
        "2 pm",
        "true",
        "123456789012",
    ];
    let kept = ["x5", "12", "e1", "case 1.10", "March", "Table 3"];
    let line = |name: &&str| format!("{}\n", json!({"name": name, "slope": "√2"}));
    let input = String::from_iter(changed.iter().chain(&kept).map(line));
    let table = with(&["--csv"], &input);
    let expected = changed.iter().map(|name| format!("'{name}")).chain(kept.map(String::from));
    assert_eq!(Vec::from_iter(rows(&table).iter().map(|row| &row[0])), Vec::from_iter(expected));
    assert_eq!(batch(table.out), batch(input));
}

#[test]
fn a_bad_row_keeps_its_texts_in_csv() {
    let input = "name;frequency_a;frequency_b;a\nx;1/√2;;011\ny;;1/3;01\nz;1/√2;;234,0";
    let (table, direct) = (with(&["--csv"], input), batch(input));
    assert_eq!([&rows(&table)[0][13], &rows(&table)[1][14]], ["1/√2", "'1/3"]);
    assert_eq!(batch(table.out), direct);
    let typo = with(&["--csv"], "name,slope,colur_a\nx,√2,01");
    assert_eq!([&rows(&typo)[0][0], &rows(&typo)[0][1]], ["x", ""]);
}

#[test]
fn latex_is_a_table_in_which_names_stay_text() {
    let input = "name,slope,a,b,period_a,period_b\n50% \\of_x,1/√2,01,2324\nlong,phi,x1 x2\nbad,3/4\n,[0;(1)],,,4,4";
    let run = with(&["--latex"], input);
    let lines = Vec::from_iter(run.out.lines());
    assert_eq!((run.status, lines.len(), lines[8]), (2, 9, r"\end{tabular}}"));
    assert_eq!(
        lines[4],
        r"\texttt{50\%\ \textbackslash{}of\_x} & $[0; 1, \overline{2}]$ & $(\texttt{01})^\omega$ & $(\texttt{2324})^\omega$ & $\frac{3}{2}$ & $\frac{3}{2}$ \\[3pt]"
    );
    assert_contains(lines[5], r"$(\texttt{x1\ x2})^\omega$");
    assert_contains(lines[6], r"{Line 4 was refused.} \\[3pt] % slope: 3/4 is rational");
    assert_contains(lines[7], r"period $4$ & period $4$ & & $\frac{5}{4}$");
    assert_contains(&refusal(&["batch", "-", "--latex", "--csv"]), "cannot be used with");
}

#[test]
fn a_long_table_in_latex_can_break_across_pages() {
    for (rows, tabulars) in [(0, 1), (25, 1), (26, 2), (75, 3)] {
        let table = with(&["--latex"], "√2\n".repeat(rows)).out;
        let counts =
            [r"\begin{tabular}", r"\end{tabular}", "[3pt]"].map(|part| table.matches(part).count());
        assert_eq!(counts, [tabulars, tabulars, rows]);
    }
}
