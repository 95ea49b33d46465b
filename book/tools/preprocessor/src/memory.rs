//! Keeps what the figures' crate has computed, for as long as this program stays the same.
//!
//! That crate reads no files, so a result depends only on the directive and on the compiled code.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::{env, fs};

use anyhow::Result;

use crate::files;

/// The text that was kept in `folder` for this question, or else a new one. A fault is never kept.
pub fn recall(
    folder: &Path,
    question: impl Hash,
    compute: impl FnOnce() -> Result<String>,
) -> Result<String> {
    let program = env::current_exe()?;
    let mut hasher = DefaultHasher::new();
    (&program, question).hash(&mut hasher);
    let file = folder.join(format!("{:016x}", hasher.finish()));
    // It stands last, so a file that was cut short is not recalled.
    let stamp = format!("\n{:?}", fs::metadata(program)?.modified()?);
    if let Some(text) = fs::read_to_string(&file).unwrap_or_default().strip_suffix(&stamp) {
        return Ok(text.to_owned());
    }
    let text = compute()?;
    files::write(&file, text.clone() + &stamp)?;
    Ok(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_success_of_the_same_build_is_recalled() {
        let folder = tempfile::tempdir().unwrap();
        let ask = |question, now: &str| recall(folder.path(), question, || Ok(now.into())).unwrap();
        assert!(recall(folder.path(), 1, || anyhow::bail!("a fault")).is_err());
        assert_eq!(
            [ask(1, "first"), ask(1, "second"), ask(2, "third")],
            ["first", "first", "third"]
        );
        for entry in fs::read_dir(folder.path()).unwrap() {
            fs::write(entry.unwrap().path(), "stale\nanother build's stamp").unwrap();
        }
        assert_eq!(ask(1, "fourth"), "fourth");
    }
}
