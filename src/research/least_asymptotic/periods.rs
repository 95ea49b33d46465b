//! Which periods an alphabet allows.

use crate::error::Result;
use crate::research::rotas::{least_factor, spelled};
use crate::sequence::{BalancedSequence, ConstantGap, Sturmian};

/// A sequence with this period and the fewest letters, numbered from `first_name`. Each prime splits
/// the last letter.
fn rota(period: u64, first_name: usize) -> Result<ConstantGap> {
    let (mut classes, mut gap) = (Vec::new(), 1);
    while let Some(prime) = least_factor(period as usize / gap) {
        classes.extend((1..prime).map(|part| (gap * prime, gap * part - 1)));
        gap *= prime;
    }
    classes.push((gap, gap - 1));
    spelled(&classes, first_name)
}

/// A slope coloured with these periods, and with the fewest letters.
pub(super) fn coloured(slope: Sturmian, [first, second]: [u64; 2]) -> Result<BalancedSequence> {
    let colour_a = rota(first, 0)?;
    let colour_b = rota(second, colour_a.word().alphabet().len())?;
    BalancedSequence::new(slope, colour_a, colour_b)
}

/// The products from `least` on that this one grows to, by spending the spare letters on primes
/// from `factor` on. A prime p costs p − 1 letters, so none does more for a letter than 2 does.
fn products(product: u64, spare: u64, factor: u64, least: u64) -> Vec<u64> {
    let is_prime = |p: u64| least_factor(p as usize) == Some(p as usize);
    let affordable = (factor..=spare + 1).filter(|&p| is_prime(p) && product << spare >= least);
    let grown = affordable.flat_map(|p| products(product * p, spare + 1 - p, p, least));
    grown.chain((spare == 0 && product >= least).then_some(product)).collect()
}

/// The pairs P ≤ P' that need exactly so many letters and have a product of at least `least`.
pub(super) fn pairs(letters: usize, least: u64) -> Vec<[u64; 2]> {
    let shares =
        |n: u64| (1..=n.isqrt()).filter(move |&p| n.is_multiple_of(p)).map(move |p| [p, n / p]);
    let mut pairs =
        Vec::from_iter(products(1, letters as u64 - 2, 2, least).into_iter().flat_map(shares));
    pairs.sort_unstable_by_key(|&pair| (cyclic_index(pair), pair));
    pairs
}

/// PP'/gcd(P, P')². There are a little more lattices than this.
pub(super) fn cyclic_index([first, second]: [u64; 2]) -> u64 {
    first * second / num_integer::gcd(first, second).pow(2)
}
