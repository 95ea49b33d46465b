//! `balanced least --asymptotic`.

use std::io::{self, Write};
use std::path::Path;

use balanced_sequences::report::{PeriodsReport, Report, decimal_places};
use balanced_sequences::search::{
    self, CertificateFile, LeastAsymptotic, Obstacle, Search, Threshold, ThresholdBounds,
};
use balanced_sequences::{Error, Limit};

use super::{Keys, Least, print};
use crate::failure::{Failure, Fallible};
use crate::output::{Format, printable};
use crate::patience::Clock;

pub fn run(command: &Least, size: Option<usize>, format: Format, out: &mut impl Write) -> Fallible {
    let (clock, periods) = (command.patience.start(600), command.periods.build()?);
    let letters = size.unwrap_or(0);
    let scope = match &periods {
        Some([first, second]) => format!("for the periods {first} and {second}"),
        None => format!("over {letters} letters"),
    };
    let subject = format!("asymptotic critical exponent {scope}");
    // A path that cannot be written is refused before the search, and not after it.
    let path = command.certificate.as_deref();
    let create = |path| CertificateFile::create(path).map_err(|error| unwritten(path, &error));
    let file = path.map(create).transpose()?;

    let refusal = |error| refusal(error, size, &scope, clock);
    let least = match periods {
        Some([first, second]) => {
            search::least_asymptotic_for_periods(first, second, clock.stop("windows"))
                .map_err(refusal)?
        }
        None => {
            let search = search(command, letters, clock)?;
            if path.is_some() {
                search.least_asymptotic().map_err(refusal)?
            } else {
                match search.asymptotic_threshold().map_err(refusal)? {
                    Threshold { searched: Some(least), .. } => least,
                    threshold => {
                        drop(search);
                        return print_theorem(&threshold, &subject, format, out);
                    }
                }
            }
        }
    };

    let Some((path, file)) = path.zip(file) else {
        return print_search(&least, &subject, format, out);
    };
    let takes_output = file.is_standard_output();
    let written = file.write(&least, clock.stop("windows again, for the certificate,"));
    written.map_err(|error| match error.get_ref().and_then(|inner| inner.downcast_ref()) {
        Some(Error::Stopped) => Failure::NothingFound(format!(
            "not settled: {} before the certificate was whole",
            clock.cause(true)
        )),
        _ if takes_output => Failure::Write(error),
        _ => unwritten(path, &error),
    })?;
    if takes_output {
        print_search(&least, &subject, format, &mut io::stderr().lock())
    } else {
        print_search(&least, &subject, format, out)
    }
}

/// The least E* over so many letters, by a theorem or by a search.
pub fn threshold(command: &Least, letters: usize) -> Fallible<Threshold> {
    let clock = command.patience.start(600);
    let threshold = search(command, letters, clock)?.asymptotic_threshold();
    threshold
        .map_err(|error| refusal(error, Some(letters), &format!("over {letters} letters"), clock))
}

fn search(command: &Least, letters: usize, clock: Clock) -> Fallible<Search<'static>> {
    let search = Search::new(letters)?.stop_when(clock.stop("windows"));
    Ok(match command.max_windows {
        Some(windows) => search.max_windows(windows.try_into().unwrap_or(usize::MAX)),
        None => search,
    })
}

fn unwritten(path: &Path, error: &io::Error) -> Failure {
    let path = printable(&path.to_string_lossy());
    Failure::BadInput(format!("cannot write the certificate {path}: {error}"))
}

fn refusal(error: Error, letters: Option<usize>, scope: &str, clock: Clock) -> Failure {
    if let (Error::OutOfRange { .. }, Some(letters)) = (&error, letters) {
        return too_large(letters);
    }
    let Error::Unsettled { obstacle, cause, lower_bound, best, .. } = error else {
        return error.into();
    };
    let cause = if clock.has_run_out() {
        clock.cause(true)
    } else if letters.is_some() && obstacle == Obstacle::TooManyWindows {
        format!("{cause}; --max-windows allows more")
    } else {
        cause.to_owned()
    };
    not_settled(&cause, scope, &lower_bound, &best)
}

fn not_settled(cause: &str, scope: &str, lower_bound: &str, best: &str) -> Failure {
    Failure::NothingFound(format!(
        "not settled: {cause}\nThe proved lower bound {scope} is E* ≥ {lower_bound}.\nThe best sequence so far is {best}."
    ))
}

fn print_theorem(
    threshold: &Threshold,
    subject: &str,
    format: Format,
    out: &mut impl Write,
) -> Fallible {
    let Threshold { letters, asymptotic, slope, periods: [first, second], proved_in, .. } =
        threshold;
    let keys = Keys { lower_bound: "computed", proved_in: *proved_in, ..Keys::default() };
    let grounds = format!(
        "computed: by the gap theorem and its one finite search, at {}",
        proved_in.unwrap_or_default()
    );
    match threshold.sequence() {
        Err(Error::TooLarge(Limit::ColouringPeriod)) => {
            let keys = Keys { letters: Some(*letters), ..keys };
            let report = PeriodsReport::new(slope, first, second)?;
            print(out, format, subject, asymptotic, &grounds, keys, (&report, report.to_latex()))
        }
        sequence => {
            let keys = Keys {
                period_a: Some(first.to_string()),
                period_b: Some(second.to_string()),
                ..keys
            };
            let report = Report::new(&sequence?)?;
            print(out, format, subject, asymptotic, &grounds, keys, (&report, report.to_latex()))
        }
    }
}

fn print_search(
    least: &LeastAsymptotic,
    subject: &str,
    format: Format,
    out: &mut impl Write,
) -> Fallible {
    let (sequence, forests, report) = (&least.sequence, &least.proof.forests, Report::from(least));
    let keys = Keys {
        lower_bound: "computed",
        period_a: Some(sequence.colour_a().period().to_string()),
        period_b: Some(sequence.colour_b().period().to_string()),
        ..Keys::default()
    };
    let leaves: u64 = forests.iter().map(|forest| forest.closed + forest.open).sum();
    let pairs = if forests.len() == 1 { "pair" } else { "pairs" };
    let grounds =
        format!("computed: {leaves} windows for {} {pairs} of periods, all checked", forests.len());
    print(out, format, subject, &least.proof.bound, &grounds, keys, (&report, report.to_latex()))
}

/// What is known of an alphabet that no search can take.
fn too_large(letters: usize) -> Failure {
    let ThresholdBounds { lower, upper, slope, periods: [first, second], .. } =
        match search::asymptotic_bounds(letters) {
            Ok(bounds) => bounds,
            Err(error) => return error.into(),
        };
    let [lower, upper] = [lower, upper]
        .map(|bound| format!("{bound} ≈ {}", bound.to_decimal(decimal_places(&bound))));
    let best = format!(
        "the slope {} with the periods {first} and {second}, which has E* = {upper}",
        slope.slope()
    );
    let cause = "the alphabet is too large to search; --bounds gives these bounds as a result";
    not_settled(cause, &format!("over {letters} letters"), &lower, &best)
}
