//! Every representation of a prime field against plain integers.

use super::{AnyField, Int, PrimeField, Rng, primes, with_field};
use crate::testing::{Gen, for_all};

/// The largest prime of this many bits.
pub(crate) fn prime_of_bits(bits: u64) -> Int {
    let top = &Int::ONE << bits;
    (1..).map(|gap: i64| &top - &gap.into()).find(Int::is_prime).expect("3 is prime")
}

/// A prime at an edge of some representation.
pub(crate) fn any_prime(g: &mut Gen) -> Int {
    const BITS: [u64; 16] = [2, 4, 13, 16, 30, 31, 32, 33, 62, 63, 64, 65, 255, 256, 384, 400];
    static PRIMES: std::sync::LazyLock<[Int; 16]> = std::sync::LazyLock::new(|| BITS.map(prime_of_bits));
    if g.one_in(8) { 2.into() } else { g.pick(&*PRIMES) }
}

fn check_against_integers<F: PrimeField>(field: &F, g: &mut Gen) {
    let prime = field.order();
    let mut draw = |_| match g.count(0..=3) {
        0 => g.between(-2..=2).into(),
        1 => g.edgy_int(),
        2 => g.int(prime.bits()),
        _ => g.int(500),
    };
    let numbers: Vec<Int> = (0..80).map(&mut draw).collect();
    let elements: Vec<F::Elem> = numbers.iter().map(|n| field.reduce(n)).collect();
    let check = |actual: &F::Elem, expected: Int| {
        assert_eq!(field.lift(actual), expected.modulo(&prime));
        assert_eq!(field.lift_symmetric(actual), expected.symmetric_modulo(&prime));
        assert_eq!(*actual, field.reduce(&expected));
    };
    let ((a, b), (x, y)) = ((&elements[0], &elements[1]), (&numbers[0], &numbers[1]));
    check(&field.add(a, b), x + y);
    check(&field.sub(a, b), x - y);
    check(&field.mul(a, b), x * y);
    check(&field.power(a, &11.into()), x.pow(11));
    let random = field.random(&mut Rng::seeded(g.word()));
    check(&random, field.lift(&random));

    let (len, (left, right)) = (g.size(40), elements.split_at(40));
    let dot = (0..len).fold(Int::ZERO, |sum, i| sum + &(&numbers[i] * &numbers[40 + i]));
    check(&field.dot(left[..len].iter().zip(right)), dot.clone());
    check(&field.dot_slices(&left[..len], right), dot);
    let mut row = right.to_vec();
    field.add_multiple(&mut row, a, &left[..len]);
    (0..len).for_each(|i| check(&row[i], x * &numbers[i] + &numbers[40 + i]));
    let mut row = right.to_vec();
    field.add_linear_multiple(&mut row, &[a.clone(), b.clone()], &left[..len.min(39)]);
    (1..len.min(39))
        .for_each(|i| check(&row[i], x * &numbers[i] + &(y * &numbers[i - 1]) + &numbers[40 + i]));

    let units: Vec<F::Elem> = elements.iter().filter(|a| !field.is_zero(a)).cloned().collect();
    let mut inverses = units.clone();
    field.invert_each(&mut inverses);
    units.iter().zip(&inverses).for_each(|(a, b)| check(&field.mul(a, b), Int::ONE));
}

#[test]
fn prime_fields_agree_with_integers() {
    for_all(1_000, |g| with_field!(&AnyField::new(&any_prime(g)), |field| check_against_integers(field, g)));
}

#[test]
fn carryless_products_agree_with_and_without_the_instruction() {
    for_all(200, |g| {
        let (a, b, mut product) = (g.word(), g.word(), [0; 2]);
        super::carryless::add_product(&mut product, &[a], &[b]);
        assert_eq!(super::carryless::word_product(a, b), (product[0], product[1]));
    });
}

#[test]
fn the_supplies_of_primes_end() {
    assert!(primes::for_lanes().flatten().all(|field| field.prime() >> 30 == 1));
    let counts = || [primes::small().count(), primes::large().count(), primes::for_lanes().count()];
    assert_eq!(primes::with_supply(11, counts), [11, 11, 1]);
}
