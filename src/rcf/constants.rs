//! Pi and e, by binary splitting (Haible and Papanikolaou).

use std::ops::Range;

use crate::budget::poll;
use crate::number::Int;

/// For a series whose `k`-th term is `a(k) p(0)...p(k) / (q(0)...q(k))`, where `term` gives `[p, q, a]`: the
/// products of the `p` and of the `q` over the range, and the sum times the latter.
fn split(range: Range<u64>, term: &impl Fn(Int) -> [Int; 3]) -> [Int; 3] {
    if range.end - range.start == 1 {
        let [p, q, a] = term(range.start.into());
        let sum = a * &p;
        return [p, q, sum];
    }
    let middle = range.start.midpoint(range.end);
    let ([p0, q0, sum0], [p1, q1, sum1]) = (split(range.start..middle, term), split(middle..range.end, term));
    let times = |a: &Int, b: &Int| {
        poll(a.words() * b.words());
        a * b
    };
    [times(&p0, &p1), times(&q0, &q1), times(&sum0, &q1) + &times(&p0, &sum1)]
}

/// `pi * 2^bits` to within 2, by the Chudnovskys' series, which gains over 47 bits a term.
pub(super) fn pi(bits: u64) -> Int {
    let [_, q, sum] = split(0..bits / 47 + 3, &|k| {
        let linear = |slope: i64, offset: i64| &k * &Int::from(slope) + &Int::from(offset);
        let a = linear(545_140_134, 13_591_409);
        if k.is_zero() {
            return [Int::ONE, Int::ONE, a];
        }
        let p = linear(-6, 5) * &linear(2, -1) * &linear(6, -1);
        [p, k.pow(3) * &Int::from(640_320i64.pow(3) / 24), a]
    });
    let root = (&Int::from(10_005) << (2 * bits)).root(2);
    poll(root.words() * q.words());
    (root * &Int::from(426_880) * &q).div_floor(&sum)
}

/// `e * 2^bits` to within 2. The terms from `1/n!` on sum to less than `2/n!`.
pub(super) fn e(bits: u64) -> Int {
    let (mut terms, mut factorial_bits) = (1u64, 0);
    while factorial_bits <= bits {
        terms += 1;
        factorial_bits += u64::from(terms.ilog2());
        crate::budget::poll_every(terms as usize, 1);
    }
    let [_, q, sum] = split(0..terms, &|k| [Int::ONE, k.max(Int::ONE), Int::ONE]);
    (&sum << bits).div_floor(&q)
}
