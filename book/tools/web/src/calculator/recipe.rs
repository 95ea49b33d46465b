//! From pasted letters to the values of the form.

use balanced_sequences::report::IdentityReport;
use balanced_sequences::{Error, Reading, SavedWord};
use book_figures::live::Refusal;

use crate::{Reply, Texts, texts};

/// Reads the controls `letters` and `read`. The text `findings` is for the reader. With rotas, the
/// reply also has `a`, `b` and `slope`, which is the guess and may be empty.
pub fn of_letters(values: &Texts) -> Result<Reply, Refusal> {
    let value = |key| values.get(key).map_or("", String::as_str);
    let reading = match value("read") {
        "characters" => Some(Reading::Characters),
        "names" => Some(Reading::Names),
        _ => None,
    };
    let saved = SavedWord::read(value("letters"), reading).map_err(|error| match error {
        Error::Ambiguous { .. } => {
            Refusal::at("")(format!("{error} (if one is right, choose it in the menu)"))
        }
        _ => Refusal::at("")(error),
    })?;
    let report = IdentityReport::new(saved);
    let findings = report.to_paragraph();
    let text = match report.recipe() {
        None => texts([("findings", findings + " The form below is unchanged.")]),
        Some(recipe) => {
            let guess = recipe.guess.as_ref().map(|guess| guess.sturmian().slope().to_string());
            let advice =
                if guess.is_some() { "" } else { " Or enter a slope from the interval yourself." };
            texts([
                ("findings", findings + advice),
                ("a", recipe.colour_a.to_string()),
                ("b", recipe.colour_b.to_string()),
                ("slope", guess.unwrap_or_default()),
            ])
        }
    };
    Ok(Reply { text, ..Reply::default() })
}
