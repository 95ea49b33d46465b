//! `{{#practice ...}}`: an answer box, a drill, the worksheet or the maker of problem sheets.

use anyhow::{Result, anyhow};
use book_web::practice::{is_drill, markup};

/// The Markdown for one of these. Its script unpacks the markup, which the search does not index there.
pub fn render(name: &str) -> Result<String> {
    let markup = markup(name).map_err(|refusal| anyhow!(refusal.message))?;
    let holder = format!(
        "<div class=\"practice on-screen\" data-practice=\"{name}\"><script type=\"text/html\">{markup}</script></div>\n"
    );
    if !is_drill(name) {
        return Ok(holder);
    }
    let without_script = "<noscript><p>The drill needs JavaScript.</p></noscript>";
    Ok(format!(
        "<div class=\"drill on-screen\">\n\n## Drill {{#drill}}\n\n{without_script}\n\n{holder}\n</div>\n"
    ))
}
