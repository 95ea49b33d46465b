//! Boxes, drills, the worksheet and sheets, asked for as the page asks.

mod boxes;
mod drills;
mod oracle;
mod support;
mod worksheet;
