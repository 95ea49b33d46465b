//! The markup of `book/README.md`: what it renders, and what it refuses.

use std::{fs, thread};

use book_checks::root;
use book_preprocessor::{Page, Rendered, Workspace, check, paper, render_pages};
use pulldown_cmark::{Options, Parser, html};

/// Renders a page that is named after the running test, since compiled snippets are kept by page.
fn trial(markdown: &str) -> ([Page; 1], Vec<Rendered>) {
    let path = format!("book/src/{}.md", thread::current().name().unwrap());
    let pages = [Page { path: path.into(), text: format!("# Trial\n\n{markdown}\n") }];
    let rendered = render_pages(&Workspace::build(&root()).unwrap(), &pages);
    (pages, rendered)
}

fn render(markdown: &str) -> Result<String, String> {
    let (pages, rendered) = trial(markdown);
    check(&pages, &rendered).map_err(|error| format!("{error:#}"))?;
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_HEADING_ATTRIBUTES
        | Options::ENABLE_SMART_PUNCTUATION;
    let mut output = String::new();
    html::push_html(&mut output, Parser::new_ext(&rendered[0].markdown, options));
    Ok(output)
}

/// Asserts that the HTML holds the fragments, in this order.
#[track_caller]
fn assert_renders(markdown: &str, fragments: &[&str]) {
    let html = render(markdown).unwrap_or_else(|error| panic!("{error}"));
    let mut rest = html.as_str();
    for fragment in fragments {
        rest = rest.split_once(fragment).unwrap_or_else(|| panic!("no `{fragment}` in\n{html}")).1;
    }
}

/// Asserts that the page fails at its third line, where `markdown` starts.
#[track_caller]
fn assert_fails(markdown: &str, cause: &str) {
    let error = render(markdown).expect_err("the page should fail");
    let place = format!("book/src/{}.md:3:", thread::current().name().unwrap());
    assert!(error.contains(&place) && error.contains(cause), "{error}");
}

#[test]
fn a_false_assertion_fails() {
    assert_fails("```rust\nlet two = 2;\nassert_eq!(two, 3);\n```", "fails.md:5:1");
}

#[test]
fn a_snippet_that_does_not_compile_fails() {
    assert_fails("```rust\nbalanced_sequences::nothing();\n```", "fails.md:4:21");
}

#[test]
fn an_error_from_a_question_mark_fails() {
    assert_fails("```rust\n\"x\".parse::<u8>()?;\n```", "InvalidDigit");
    assert_fails("```rust\nfn main() -> Result<(), u8> { Err(7) }\n```", "Error: 7");
}

#[test]
fn a_snippet_that_asks_for_release_is_optimised_and_still_notices_an_overflow() {
    let code = "print!(\"{}\", cfg!(debug_assertions));";
    assert_renders(&format!("```rust\n{code}\n```"), &["<samp>true<"]);
    assert_renders(&format!("```rust\n// Use --release.\n{code}\n```"), &["<samp>false<"]);
    assert_fails(
        "```rust\n// Use --release.\nlet _ = \"255\".parse::<u8>()? + 1;\n```",
        "overflow",
    );
}

#[test]
fn a_listing_shows_its_file_its_items_and_its_caption() {
    assert_renders(
        "{{#listing src/budget.rs Budget check}}\nOf $x_9$.",
        &[
            ">src/budget.rs<",
            "struct Budget&lt;'a&gt; {\n    max_steps",
            "}\n\npub(crate) fn check(",
            "\n}\n</code>",
            ">x₉.<",
        ],
    );
    assert_fails("{{#listing src/nothing.rs f}}\nCaption.", "cannot list `src/nothing.rs`");
    assert_fails("{{#listing src/budget.rs nothing}}\nCaption.", "0 items are called `nothing`");
    assert_fails("{{#listing src/budget.rs check}}", "caption");
    assert_fails("{{#listing src/word/text/reader.rs row}}\nCaption.", "26 is the most");
    assert_fails("{{#include nothing.md}}", "no directive `include`");
    assert_fails("```text\n{{#include nothing.rs}}\n```", "takes no directive");
}

#[test]
fn the_listings_of_a_python_file_leave_out_no_line() {
    let items = [
        ("head", "#!/usr/bin/env python3\n'Purpose.'\n\nimport sys\n"),
        ("Pair.head", "@dataclass\nclass Pair:\n    left: int\n"),
        ("Pair.size", "    @property\n    def size(self):\n        return 2\n"),
        ("size", "# Why.\ndef size(\n    pair,\n):\n    def inner(): ...\n\nsize(Pair(1))\n"),
    ];
    let file = format!("{}/trial.py", env!("CARGO_TARGET_TMPDIR"));
    fs::write(&file, items.map(|(_, text)| text).join("\n\n")).unwrap();
    // The path may hold a space, which a directive cannot.
    let mut workspace = Workspace::build(&root()).unwrap();
    workspace.root = env!("CARGO_TARGET_TMPDIR").into();
    let list = |name| {
        let text = format!("{{{{#listing trial.py {name}}}}}\nCaption.");
        render_pages(&workspace, &[Page { path: "trial.md".into(), text }]).remove(0)
    };
    let class = format!("{}\n\n{}", items[1].1, items[2].1);
    for (name, text) in items.into_iter().chain([("Pair", class.as_str())]) {
        assert!(list(name).markdown.contains(&format!("```python\n{text}```")), "{name}");
    }
    assert!(format!("{:#}", list("inner").faults[0].1).contains("0 items are called `inner`"));
}

#[test]
fn the_report_names_each_item_and_counts_only_what_ran() {
    let report = |second: &str| {
        let (pages, rendered) = trial(&format!(
            "### Table 3. A\n\n```rust\nassert!(true);\n```\n\n### Lemma 1. No computation\n\n\
             ### Example 2. Shares\n\n### Example 3. B\n\n```rust\n{second};\n```"
        ));
        paper::report(&pages, &rendered)
    };
    let expected = |examples, table, count| {
        format!(
            "Example 2 ... {examples}\nExample 3 ... {examples}\nTable 3 ... {table}\n\n\
         Reproduced {count} of the 3 items of the paper that have a computation, out of 84 in all."
        )
    };
    let failed = " FAILED: Example 2, Example 3.";
    assert_eq!(report("assert!(true)"), expected("ok", "ok", 3));
    assert_eq!(report("assert!(false)"), expected("FAILED", "ok", 1) + failed);
    assert_eq!(report("nothing()"), expected("FAILED", "not run", 0) + failed);
}

#[test]
fn bad_tex_fails() {
    for tex in [r"$\nothing$", r"$\frac{1}{2$", "$x^2^3$", "$x\n\n", "$$x$", "$x}$"] {
        assert_fails(tex, "bad TeX");
    }
}

#[test]
fn rust_that_would_not_run_fails() {
    for tag in [
        "rust,ignore",
        "rust,no_run",
        "rust ignore",
        "{.rust}",
        "language-rust",
        "ignore",
        "rs",
        "Rust",
        "rust,should_panic",
        "rust,compile_fail",
    ] {
        assert_fails(&format!("```{tag}\nlet x = 1;\n```"), "always runs");
    }
    assert_fails("```\nlet x = 1;\n```", "tag it");
    assert_fails("    let x = 1;", "tag it");
}

#[test]
fn a_mistaken_directive_or_fold_fails() {
    assert_fails("{{#figur words/x}}", "no directive `figur`");
    assert_fails("{{#figure words/nothing}}\nCaption.", "no `nothing`");
    assert_fails("See {{#run balanced table}}", "whole line");
    assert_fails("{{#run ls}}", "takes `balanced");
    assert_fails("{{#run balanced exponent --slope [0;(1)]}}", "quote it");
    assert_fails("{{#calculator x11}}", "x11");
    assert_fails("{{#calculator slope=[0;(1)] c=0}}", "no key `c`");
    assert_fails("<details><summary>Proof</summary>\nText.\n</details>", "blank line");
    assert_fails("<details>", "never closed");
    assert_fails("### Lemma {.cted}", "`.cted`");
}

#[test]
fn output_follows_its_snippet_as_text() {
    assert_renders(
        "> ```rust\n> let n: u8 = \"7\".parse()?;\n> println!(\"<b>\\n\\n*{n}* $\");\n> ```\n> After.\n\n\
         ```rust\nprint!(\"second\");\n```",
        &[
            "</code></pre>",
            "<samp>&lt;b&gt;&#10;&#10;*7* $</samp>",
            "<p>After.</p>\n</blockquote>",
            "<samp>second<",
        ],
    );
}

#[test]
fn formulas_survive_markdown() {
    assert_renders(
        "| $|w|_a$ | $E^*(x_d)$ |\n|---|---|\n| $\\{a_1 * b_2\\}$ | $[0;\\overline{2}]$, $E^*$ |",
        &[
            "<th>",
            ">|w|_a<",
            "<th>",
            ">E*(x_d)<",
            "<td>",
            ">{a₁ ∗ b₂}<",
            "<td>",
            "katex-overline",
            ">E*<",
        ],
    );
    assert_renders("> $$\n> a\n> + b\n> > c\n> $$", &["katex-display", ">a + b &gt; c<"]);
    assert_renders(r"$\frac{13 + 2\sqrt2}{14}$.", &[">(13 + 2√2)/14.<", "padding-left"]);
    assert_renders(r"\$1, `$2` and $\text{if $n$}$", &["$1, <code>$2</code>", ">if n<"]);
    assert_renders(
        "<details>\n<summary>Proof of $x_1$</summary>\n\n</details>",
        &["\"proof\"", ">x₁<"],
    );
}

#[test]
fn an_item_has_its_anchor_label_and_mark() {
    assert_renders(
        "> ### Theorem 1. On $E^{*}$ {#theorem-1 .cited}",
        &[
            r#"<h3 id="theorem-1" class="cited result">"#,
            ">Theorem 1.</span> On ",
            ">E*<",
            ">cited</span></h3>",
        ],
    );
}

#[test]
fn windows_line_ends_change_nothing() {
    let page = "> ### Lemma 1 {#lemma-1}\n>\n> $$\n> x\n> $$\n\n```rust\nprint!(\"1\");\n```";
    let fragments = [r#"id="lemma-1""#, "katex-display", ">x<", "</blockquote>", "<samp>1<"];
    assert_renders(&page.replace('\n', "\r\n"), &fragments);
}

#[test]
fn a_calculator_link_holds_its_sequence() {
    let address = "calculator.html#v=1&amp;slope=%5B0%3B1%2C%282%29%5D&amp;a=01&amp;b=2324\"";
    assert_renders("[x]({{#calculator x5}})", &[address]);
    assert_renders("[x]({{#calculator b=2324 a=01 slope=[0;1,(2)]}})", &[address]);
}

#[test]
fn a_command_shows_what_the_program_printed() {
    let prefix = r#"balanced prefix --slope "[1;(1)]" -n 8"#;
    assert_renders(
        &format!("{{{{#run {prefix}}}}}"),
        &["--slope &quot;[1;(1)]&quot;", "<samp>abaababa</samp>"],
    );
    assert_renders("{{#run balanced table --json | head -n 1}}", &["<samp>[</samp>"]);
    assert_renders(
        "{{#run status=2 balanced prefix --slope '[0;2]' -n 1}}",
        &["<samp>", "rational"],
    );
    assert_fails("{{#run balanced prefix --slope '[0;2]' -n 1}}", "status 0, not 2");
    assert_fails(&format!("{{{{#run status=2 {prefix}}}}}"), "status 2, not 0");
    assert_fails("{{#calculator slope=[0;(1)] a=011}}", "would refuse");
}

#[test]
fn a_figure_has_alt_text_and_needs_a_caption() {
    let figure = "{{#figure critical-exponent/witness name=x9}}";
    assert_renders(
        &format!("{figure}\nOf $x_9$."),
        &[r#"data-parameters="name=x9""#, r#"role="img" aria-label=""#, "<figcaption>", ">x₉.<"],
    );
    assert_fails(figure, "caption");
    assert_fails(
        "{{#figure critical-exponent/witness name=x9 nmae=x8}}\nCaption.",
        "no parameter `nmae`",
    );
}

#[test]
fn a_chapter_whose_title_starts_like_an_item_is_no_item() {
    assert_renders("# Table 3, computed", &["<h1>Trial", "<h1>Table 3, computed</h1>"]);
}

#[test]
fn a_numbered_equation_has_an_anchor() {
    assert_renders(r"$$x = 1 \tag{7}$$", &[r#"id="equation-7""#, "katex-display"]);
}

#[test]
fn a_build_that_knows_no_address_invents_none() {
    let page = "{{#source}}, or {{#pdf}}.\n\n{{#bibtex}}";
    assert_renders(page, &[r#"href="balanced-sequences.tar.gz""#, "--pdf", "contributors"]);
    assert!(!render(page).unwrap().contains("http"));
}
