//! A file or standard input, as text.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::failure::Failure;
use crate::output::printable;

/// The bytes in UTF-8. UTF-16 is known by its mark, and all else passes as it is.
pub fn open(path: &Path) -> io::Result<impl Read + Send + use<>> {
    let bytes: Box<dyn Read + Send> =
        if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    Ok(DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes))
}

/// No text has a byte 0, and most other files soon have one.
pub fn check_is_text(bytes: &[u8]) -> io::Result<()> {
    if !bytes.contains(&0) {
        return Ok(());
    }
    Err(io::Error::other(
        "it is not text in UTF-8, or in UTF-16 with its mark. Save other text as UTF-8, save the \
         sheet of a workbook as CSV, and unpack a compressed file",
    ))
}

pub fn unreadable(path: &Path, cause: impl std::fmt::Display) -> Failure {
    Failure::BadInput(format!("cannot read '{}': {cause}", printable(&path.to_string_lossy())))
}
