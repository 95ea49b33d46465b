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
    if product << spare < least {
        return Vec::new();
    }
    if spare == 0 {
        return vec![product];
    }
    let is_prime = |p: u64| least_factor(p as usize) == Some(p as usize);
    let mut grown = Vec::new();
    for prime in (factor..=spare + 1).filter(|&p| is_prime(p)) {
        grown.extend(products(product * prime, spare - (prime - 1), prime, least));
    }
    grown
}

/// The pairs P ≤ P' that need exactly so many letters and have a product of at least `least`.
pub(super) fn pairs(letters: usize, least: u64) -> Vec<[u64; 2]> {
    let mut pairs = Vec::new();
    for product in products(1, letters as u64 - 2, 2, least) {
        let divisors = (1..=product.isqrt()).filter(|&first| product.is_multiple_of(first));
        pairs.extend(divisors.map(|first| [first, product / first]));
    }
    pairs.sort_unstable_by_key(|&pair| (cyclic_index(pair), pair));
    pairs
}

/// PP'/gcd(P, P')². There are a little more lattices than this.
pub(super) fn cyclic_index([first, second]: [u64; 2]) -> u64 {
    first * second / num_integer::gcd(first, second).pow(2)
}
