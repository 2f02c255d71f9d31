//! The maps `g -> g^(q^k)` modulo a polynomial: by powering in small fields, and else as `g(x^(q^k))` by the modular
//! composition of Brent and Kung.

use super::arithmetic::{FieldPoly, add, mul};
use super::modulus::Modulus;
use crate::budget::{claim, poll};
use crate::number::{Field, Int};

/// The matrix product in a composition costs about one modular product for each so many degrees.
const DEGREES_PER_PRODUCT: usize = 300;

/// The most elements in a table of powers, unless a single use needs more.
const TABLE_MAX_LEN: usize = 1 << 22;

pub(super) enum Frobenius<F: Field> {
    Power(Int),
    /// With h the image of x: row i of `table` has the coefficients of `x^i` in the powers of h below `h^width`, which is
    /// `stride`.
    Composition {
        table: Vec<F::Elem>,
        width: usize,
        stride: FieldPoly<F>,
    },
}

impl<F: Field> Frobenius<F> {
    /// Whether powering is the cheaper way to apply the k-th map about `uses` times in this degree.
    pub(super) fn prefers_powers(field: &F, degree: usize, k: usize, uses: usize) -> bool {
        if field.order() == 2.into() {
            // A square takes no product, and packed bits make the reduction cheap.
            return true;
        }
        let products = k * (3 * (field.order() - &Int::ONE).bits() as usize) / 2;
        products <= 2 * (degree / uses.max(1)).isqrt() + degree / DEGREES_PER_PRODUCT
    }

    /// The k-th map, which takes x to `image`, for about this many uses.
    pub(super) fn new(
        field: &F,
        modulus: &Modulus<F>,
        k: usize,
        image: &[F::Elem],
        uses: usize,
    ) -> Frobenius<F> {
        if Frobenius::prefers_powers(field, modulus.degree(), k, uses) {
            return Frobenius::Power(field.order().pow(k as u32));
        }
        Frobenius::composition(field, modulus, image, uses)
    }

    /// The map `g -> g(image)`.
    pub(super) fn composition(
        field: &F,
        modulus: &Modulus<F>,
        image: &[F::Elem],
        uses: usize,
    ) -> Frobenius<F> {
        let n = modulus.degree();
        let width = (n * uses).isqrt().min(TABLE_MAX_LEN / n).clamp(n.isqrt(), n);
        claim(n * width * size_of::<F::Elem>());
        let (mut table, mut power) = (vec![field.zero(); n * width], vec![field.one()]);
        for column in 0..width {
            table[column..].iter_mut().step_by(width).zip(&power).for_each(|(entry, c)| entry.clone_from(c));
            if column + 1 < n {
                power = modulus.mul(field, &power, image);
            }
        }
        Frobenius::Composition { table, width, stride: power }
    }

    /// For a reduced operand. The modulus is the one that the map was made for, or a factor of it.
    pub(super) fn apply(&self, field: &F, modulus: &Modulus<F>, g: &[F::Elem]) -> FieldPoly<F> {
        let (table, width, stride) = match self {
            Frobenius::Power(exponent) => return modulus.pow(field, g, exponent),
            Frobenius::Composition { table, width, stride } => (table, *width, stride),
        };
        // Row by row, so that the table is read once.
        let mut values = vec![Vec::with_capacity(table.len() / width); g.len().div_ceil(width)];
        for row in table.chunks(width) {
            poll(g.len() * field.cost());
            values
                .iter_mut()
                .zip(g.chunks(width))
                .for_each(|(value, part)| value.push(field.dot_slices(row, part)));
        }
        values.into_iter().rev().fold(Vec::new(), |high, value| {
            let sum = if high.is_empty() { value } else { add(field, &mul(field, &high, stride), &value) };
            modulus.reduce(field, sum)
        })
    }
}
