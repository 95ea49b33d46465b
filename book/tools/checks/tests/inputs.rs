//! Which literals become inputs.

use book_preprocessor::snippets::Snippet;

/// The code with each input in guillemets, after its number.
fn marked(code: &str, before: &str) -> Result<String, String> {
    let snippet = Snippet::new(code, before)?;
    let numbered = snippet.inputs.iter().enumerate();
    let mut places =
        Vec::from_iter(numbered.flat_map(|(n, input)| input.places.iter().map(move |at| (n, at))));
    places.sort_by_key(|(_, place)| place.start);
    let mut source = snippet.program.source();
    for (number, place) in places.into_iter().rev() {
        source.replace_range(place.clone(), &format!("«{number}{}»", &source[place.clone()]));
    }
    Ok(source.lines().nth(1).unwrap_or_default().to_owned())
}

#[test]
fn the_rule_offers_inputs_and_never_what_is_expected() {
    for expected in [
        r#"let v = BalancedSequence::parse(«0"√2"», «1"01"», «2"23"»)?; v.prefix(«340»)?;"#,
        r#"assert_eq!(«0"aba"».parse::<Word>()?.periods(), [2, 3]); assert!(w != "b");"#,
        r#"let w = f.index(«0"ab"»)?; println!("{w} {}", f.returns(«0"ab"»).expect("some"));"#,
        r#"for (w, e) in [(«0"ab"», "1"), ("aa", "2")] { assert_eq!(power(w).e, e); }"#,
        r#"let mut sum = 0; for n in 1..=«06» { sum += n * 2; } f.factors(«16»);"#,
        r#"let (g, x) = («0named::g()», «1named::x(5)?»); «0named::g()».is(named::x(d)?);"#,
        r#"fn own() -> Sequence { named::g() } let (g, w) = («0named::g()», «1"0"»); g.index(w);"#,
    ] {
        let code =
            (0..4).fold(expected.replace('»', ""), |code, n| code.replace(&format!("«{n}"), ""));
        assert_eq!(marked(&code, "").as_deref(), Ok(expected));
    }
}

#[test]
fn no_call_stands_where_rust_needs_a_literal_or_a_question_mark_cannot_return() {
    for code in [
        r#"const W: &str = name("a");"#,
        r#"let Some("a") = w else { panic!("none") };"#,
        r#"match w { Some("a") => 1, _ => 2 };"#,
        r#"assert!(matches!(w, Some("a")));"#,
        "let row = [x; take(3)];",
        "let lengths = [1, 2].map(|n| named::g().len() + n);",
        r#"let text = "unclosed;"#,
    ] {
        assert_eq!(marked(code, "").as_deref(), Ok(code));
    }
}

#[test]
fn a_page_can_choose_for_itself() {
    let code = r#"let image = rule([("a", "ab")], 7).of(named::g(), "b");"#;
    assert_eq!(
        marked(code, "Text.\n\n> <!-- inputs: \"ab\" 7 named -->\n> ").as_deref(),
        Ok(r#"let image = rule([("a", «0"ab"»)], «17»).of(«2named::g()», "b");"#)
    );
    assert_eq!(marked(code, "<!-- inputs: -->\n").as_deref(), Ok(code));
    assert!(marked(code, "<!-- inputs: 8 -->\n").unwrap_err().contains("no 8"));
}
