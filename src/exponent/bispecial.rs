//! The public face of Section 5: a bispecial factor by its place or by a word, and its letters.

use crate::error::{Result, check_range};
use crate::number::{ContinuedFraction, Integer};
use crate::paper::{self, Bispecial};
use crate::sequence::{Counts, Sturmian};
use crate::word::{Letter, ToWord, Word};

impl Bispecial {
    /// The number of letters, which is |r| + |s| − 2.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().bispecial(20, 0)?.length(), 28_655);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn length(&self) -> Integer {
        self.counts.total()
    }

    /// The factor itself, a palindromic prefix of the sequence.
    ///
    /// # Errors
    /// A length past [`Limit::WordLength`](crate::Limit::WordLength).
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().bispecial(2, 0)?.word()?, "aba");
    /// assert!(named::fibonacci().bispecial(100, 0)?.word().is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn word(&self) -> Result<Word> {
        self.sequence.prefix(self.length().to_usize().unwrap_or(usize::MAX))
    }

    /// The return words r and s, in that order.
    ///
    /// # Errors
    /// A length past [`Limit::WordLength`](crate::Limit::WordLength).
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().bispecial(2, 0)?.return_words()?, ["aba", "ab"]);
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn return_words(&self) -> Result<[Word; 2]> {
        let length = |counts: &Counts| counts.total().to_usize().unwrap_or(usize::MAX);
        let frequent = self.sequence.prefix(length(&self.frequent_return))?;
        // s is r^m followed by the r of the level before, which starts r. Level 0 has the rare letter instead.
        let rare = match (self.level, length(&self.rare_return)) {
            (0, length) => frequent
                .repeat_to(length - 1)?
                .concat(self.sequence.oriented(Letter::binary().each_ref())[0])?,
            (_, length) => frequent.repeat_to(length)?,
        };
        Ok([frequent, rare])
    }

    /// The slope θ′ = \[0; a_{N+1} − m, a_{N+2}, …\] of the derived sequence: how often s occurs for each r.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// let bispecial = named::running_example().sturmian().bispecial(0, 2)?;
    /// assert_eq!(bispecial.derived_slope(), "[0;1,2,(3,1)]");
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn derived_slope(&self) -> ContinuedFraction {
        paper::derived_slope(self)
    }
}

impl Sturmian {
    /// The bispecial factor b(N, m), where N is the level and m the step (Proposition 8).
    ///
    /// # Errors
    /// A step outside 0 ≤ m < a_{N+1}, or a level whose convergent is past [`Limit::Bits`](crate::Limit::Bits).
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().bispecial(3, 0)?.word()?, "abaaba");
    /// assert!(named::fibonacci().bispecial(3, 1).is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn bispecial(&self, level: usize, step: impl Into<Integer>) -> Result<Bispecial> {
        let (level, step) = (self.level(level)?, step.into());
        check_range("the step m", &step, 0, &level.quotient - 1)?;
        Ok(paper::bispecial(&level, step))
    }

    /// All the bispecial factors, shortest first and without end (Remark 4).
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// let lengths: Vec<_> = named::fibonacci().bispecials().take(6).map(|b| b.length()).collect();
    /// assert_eq!(lengths, [0, 1, 3, 6, 11, 19]);
    /// ```
    pub fn bispecials(&self) -> impl Iterator<Item = Bispecial> + use<> {
        self.levels().flat_map(paper::bispecials)
    }

    /// The shortest bispecial factor that contains a factor. The two have return words with the
    /// same counts of letters, and the same derived sequence (Remark 1).
    ///
    /// # Errors
    /// [`Error::NotAFactor`](crate::Error::NotAFactor), or text that is not a word.
    ///
    /// ```
    /// # use balanced_sequences::named;
    /// assert_eq!(named::fibonacci().bispecial_extension("aa")?.word()?, "abaaba");
    /// assert!(named::fibonacci().bispecial_extension("bb").is_err());
    /// # Ok::<(), balanced_sequences::Error>(())
    /// ```
    pub fn bispecial_extension(&self, factor: impl ToWord) -> Result<Bispecial> {
        let factor = factor.to_word()?;
        paper::extension(self, &factor).ok_or_else(|| Self::not_a_factor(&factor))
    }
}
