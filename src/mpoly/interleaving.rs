//! The product `high(x^stride) low(x)` where every degree of `low` is below the stride. No two terms meet, and the
//! exponents compare as pairs of digits do, so the terms are written in their order with no sum and no sort.

use super::packed::times;
use super::{Builder, Poly, Power, exponent_of};
use crate::budget::{limits, poll};
use crate::number::{Int, Ring};

/// The recursion goes one level down for each variable.
const MAX_VARIABLES: usize = 32;

type Terms<'a> = [(&'a Int, &'a [Power])];

struct Writer<'a> {
    stride: u32,
    ring: &'a Ring,
    /// The powers of the slots that are settled.
    prefix: Vec<Power>,
    product: Builder,
}

/// `None` unless the degrees allow it and both have the same variables.
pub(super) fn product(high: &Poly, stride: u32, low: &Poly, ring: &Ring) -> Option<Poly> {
    let slots = low.table().len();
    let fits = low.table().iter().all(|entry| entry.degree < stride);
    (fits && (1..=MAX_VARIABLES).contains(&slots) && high.vars().eq(low.vars())).then_some(())?;
    for (a, b) in high.table().iter().zip(low.table()) {
        limits::exponent(u64::from(a.degree) * u64::from(stride) + u64::from(b.degree));
    }
    let terms = high.len() * low.len();
    let powers = (terms * slots).min(high.power_count() * low.len() + low.power_count() * high.len());
    let mut writer = Writer { stride, ring, prefix: Vec::new(), product: Builder::new(low.vars()) };
    writer.product.reserve(terms, powers);
    let [high, low] = [high, low].map(|p| p.terms().collect::<Vec<_>>());
    writer.write(&high, &low, slots - 1);
    Some(writer.product.finish())
}

impl Writer<'_> {
    /// For terms that agree above `slot`.
    fn write(&mut self, high: &Terms, low: &Terms, slot: usize) {
        let agree =
            |a: &(&Int, &[Power]), b: &(&Int, &[Power])| exponent_of(a.1, slot) == exponent_of(b.1, slot);
        for high in high.chunk_by(agree) {
            poll(10 * low.len());
            let upper_digit = exponent_of(high[0].1, slot) * self.stride;
            for low in low.chunk_by(agree) {
                self.prefix.push(Power::new(slot, upper_digit + exponent_of(low[0].1, slot)));
                match slot.checked_sub(1) {
                    Some(lower) => self.write(high, low, lower),
                    None => {
                        self.product.push(times(high[0].0, low[0].0, self.ring), self.prefix.iter().copied())
                    }
                }
                self.prefix.pop();
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_all;

    #[test]
    fn it_is_the_product_with_the_inflated_polynomial() {
        for_all(300, |g| {
            let (ring, vars) = (&Ring::modular(g.pick(&[2, 13, 211]).into()), g.count(1..=5));
            let [high, low] = [9, 4].map(|degree| g.poly(vars, degree, 12, 9).reduced(ring));
            let stride = g.pick(&[4, 5, 13]);
            let strides: Vec<_> = high.vars().map(|var| (var, stride)).collect();
            match product(&high, stride, &low, ring) {
                Some(found) => assert_eq!(found, high.inflated(&strides).times(&low, ring)),
                None => assert!(stride == 4 || low.is_constant() || !high.vars().eq(low.vars())),
            }
        });
    }
}
