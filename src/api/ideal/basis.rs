//! Monomial orders and reduced Gröbner bases.

use std::fmt;

use crate::api::{Context, Polynomial, or_panic};
use crate::budget::suspended;
use crate::ideal::{self, Basis};
use crate::mpoly::Poly;
use crate::number::Int;
use crate::text::msolve;

/// An order on the monomials in the variables of an [`Ideal`](crate::Ideal), of which the first is the largest.
#[derive(Clone, PartialEq, Eq, Hash, Debug, Default)]
#[non_exhaustive]
pub enum MonomialOrder {
    /// By total degree, and then the lower power of the last variable is the larger. It is the fastest.
    #[default]
    DegRevLex,
    /// By the power of the first variable, then by that of the second, and so on.
    Lex,
    /// Degrevlex in blocks of these sizes, one after the other. The variables that are left make a last block.
    Blocks(Vec<usize>),
    /// By the weighted degree for each row of weights in turn, and then degrevlex. A missing weight is zero.
    Weights(Vec<Vec<u32>>),
}

impl From<MonomialOrder> for ideal::MonomialOrder {
    fn from(order: MonomialOrder) -> Self {
        match order {
            MonomialOrder::DegRevLex => Self::DegRevLex,
            MonomialOrder::Lex => Self::Lex,
            MonomialOrder::Blocks(sizes) => Self::Blocks(sizes),
            MonomialOrder::Weights(rows) => Self::Weights(rows),
        }
    }
}

/// The reduced Gröbner basis of an [`Ideal`](crate::Ideal), by ascending leading monomial. Its elements are monic, or
/// over the rationals primitive with a positive leading coefficient.
///
/// It prints an element a line in msolve's notation, with the leading term first.
///
/// ```
/// let context = ferropoly::Context::new();
/// let basis = ferropoly::Ideal::from_msolve(&context, "x, y 0 x*y - 1, 2*x - y")?.basis()?;
/// assert_eq!(basis.to_string(), "2*x-y\ny^2-2\n");
/// assert_eq!(basis.leading_monomials(), [context.parse("x")?, context.parse("y^2")?]);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct GroebnerBasis {
    pub(super) context: Context,
    pub(super) core: Basis,
}

impl GroebnerBasis {
    /// The number of its elements.
    pub fn len(&self) -> usize {
        self.core.len()
    }

    /// Whether it is that of the zero ideal.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Its elements.
    pub fn polynomials(&self) -> Vec<Polynomial> {
        or_panic(|| self.core.polys()).iter().map(|p| self.context.wrap(p.clone())).collect()
    }

    /// The leading monomial of each element.
    pub fn leading_monomials(&self) -> Vec<Polynomial> {
        let monomial = |index| Poly::from_terms([(Int::ONE, self.core.leading_monomial(index))].into_iter());
        (0..self.len()).map(|index| self.context.wrap(monomial(index))).collect()
    }

    /// False if it comes from an [`unverified`](crate::Ideal::unverified) ideal over the rationals.
    pub fn is_proved(&self) -> bool {
        self.core.space().is_proved()
    }
}

impl fmt::Display for GroebnerBasis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&suspended(|| msolve::print_basis(&self.core, |var| self.context.name(var))))
    }
}

impl fmt::Debug for GroebnerBasis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.to_string().lines()).finish()
    }
}
