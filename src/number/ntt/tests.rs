use rug::Integer;
use rug::integer::Order;

use super::{CAPACITY, Convolution, Plain, radices};
use crate::number::long_product::by_transforms;
use crate::testing::{Gen, for_all};

/// Often all as large as they can be.
fn words(g: &mut Gen, max_len: usize, bits: u32) -> Vec<u64> {
    let extreme = g.one_in(3);
    (0..g.size(max_len)).map(|_| (if extreme { u64::MAX } else { g.word() }) >> (64 - bits)).collect()
}

#[test]
fn the_primes_hold_what_they_are_said_to() {
    let mut product = Integer::from(1);
    for (prime, capacity) in radices().into_iter().zip(CAPACITY) {
        product *= prime;
        assert!(Integer::from(prime - 1).next_prime() == prime && product.significant_bits() > capacity);
    }
}

#[test]
fn plain_loops_give_the_same_digits_as_vector_instructions() {
    for_all(60, |g| {
        let bits = g.pick(&[1, 13, 31, 32, 50, 64]);
        let (a, b) = (words(g, 3_000, bits), words(g, 3_000, bits));
        assert_eq!(
            Convolution::with_vectors(Plain, &a, &b, bits).digits,
            Convolution::new(&a, &b, bits).digits
        );
    });
}

#[test]
fn long_products_agree_with_gmp() {
    let value = |limbs: &[u64]| Integer::from_digits(limbs, Order::Lsf);
    for_all(150, |g| {
        let (a, b) = (words(g, 10_000, 64), words(g, 10_000, 64));
        let b = if g.one_in(4) { &a } else { &b };
        assert_eq!(value(&by_transforms(&a, b)), value(&a) * value(b));
    });
}

#[test]
fn the_sixth_prime_takes_over_where_five_overflow() {
    // (B^n - 1)^2 = B^2n - 2 B^n + 1.
    let n = 9 << 17;
    let ones = vec![u64::MAX; n];
    let expected = [vec![1], vec![0; n - 1], vec![u64::MAX - 1], vec![u64::MAX; n - 1]].concat();
    assert!(by_transforms(&ones, &ones) == expected);
}
