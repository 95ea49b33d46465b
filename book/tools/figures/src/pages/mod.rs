//! One module for each page of the book that shows computed items.

mod aperiodic_slopes;
mod asymptotic_exponent;
pub(crate) mod bispecials;
mod bounds;
pub(crate) mod circle;
pub(crate) mod colouring;
mod continued_fractions;
pub(crate) mod convergent_arrows;
mod critical_exponent;
mod errata;
pub(crate) mod factors;
mod golden_floor;
pub(crate) mod ladder;
mod language;
pub(crate) mod lattice_walk;
mod least_asymptotic;
mod least_exponents;
pub(crate) mod levels;
mod limits;
pub(crate) mod overhang;
mod python;
mod repetitions;
pub(crate) mod shortest_return;
pub(crate) mod sturmian;
mod table_3;
mod teaching;
mod thresholds;
mod tour;
pub(crate) mod tour_picture;
mod welcome;
mod words;

use crate::kit::Item;

/// Each page, with its items.
pub(crate) const PAGES: &[(&str, &[Item])] = &[
    ("welcome", welcome::ITEMS),
    ("tour", tour::ITEMS),
    ("words", words::ITEMS),
    ("factors", factors::ITEMS),
    ("continued-fractions", continued_fractions::ITEMS),
    ("sturmian", sturmian::ITEMS),
    ("colouring", colouring::ITEMS),
    ("language", language::ITEMS),
    ("repetitions", repetitions::ITEMS),
    ("bispecials", bispecials::ITEMS),
    ("shortest-return", shortest_return::ITEMS),
    ("bounds", bounds::ITEMS),
    ("asymptotic-exponent", asymptotic_exponent::ITEMS),
    ("critical-exponent", critical_exponent::ITEMS),
    ("table-3", table_3::ITEMS),
    ("lattice-walk", lattice_walk::ITEMS),
    ("least-exponents", least_exponents::ITEMS),
    ("aperiodic-slopes", aperiodic_slopes::ITEMS),
    ("least-asymptotic", least_asymptotic::ITEMS),
    ("golden-floor", golden_floor::ITEMS),
    ("teaching", teaching::ITEMS),
    ("python", python::ITEMS),
    ("errata", errata::ITEMS),
    ("limits", limits::ITEMS),
];
