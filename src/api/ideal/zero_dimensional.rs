//! What needs finitely many solutions. An ideal with infinitely many is an invalid argument.

use super::{Ideal, MonomialOrder, descending};
use crate::api::{Polynomial, Tower, UnivariatePolynomial};
use crate::budget::{Error, catch, require};
use crate::number::Int;

/// A part of a [primary decomposition](Ideal::primary_decomposition).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct PrimaryComponent {
    /// The primary ideal.
    pub primary: Ideal,
    /// Its radical, which is maximal.
    pub prime: Ideal,
}

impl Ideal {
    /// The least polynomial `f` for which `f(element)` is a member: monic, or over the rationals primitive. The ideal
    /// must have finitely many solutions.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let ideal = ferropoly::Ideal::from_msolve(&context, "a, b 0 a^2 - 2, b^2 - 3")?;
    /// assert_eq!(ideal.minimal_polynomial(&context.parse("a + b")?)?, "x^4 - 10x^2 + 1".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn minimal_polynomial(&self, element: &Polynomial) -> Result<UnivariatePolynomial, Error> {
        let minimal = catch(|| self.core.minimal_polynomial(&self.context.import(element)))?;
        Ok(UnivariatePolynomial::new(
            &self.context.ring(),
            minimal.into_coefficients().into_iter().map(Int::into_big),
        ))
    }

    /// The ideal of all that vanishes on its solutions, which must be finitely many.
    pub fn radical(&self) -> Result<Ideal, Error> {
        catch(|| self.wrap(self.core.radical()))
    }

    /// Whether all its solutions, which must be finitely many, are simple.
    pub fn is_radical(&self) -> Result<bool, Error> {
        catch(|| self.core.is_radical())
    }

    /// Whether the quotient by it is a field.
    pub fn is_maximal(&self) -> Result<bool, Error> {
        catch(|| self.core.is_maximal())
    }

    /// The primary ideals whose intersection it is, by falling degree of their primes. It must have finitely many
    /// solutions.
    ///
    /// ```
    /// let ideal = ferropoly::Ideal::from_msolve(&ferropoly::Context::new(), "a, x 2 a^3 + a + 1, x^5 + x + 1")?;
    /// let degrees: Result<Vec<_>, _> = ideal.primary_decomposition()?.iter().map(|c| c.prime.degree()).collect();
    /// assert_eq!(degrees?, [6, 3, 3, 3]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn primary_decomposition(&self) -> Result<Vec<PrimaryComponent>, Error> {
        let component =
            |(primary, prime)| PrimaryComponent { primary: self.wrap(primary), prime: self.wrap(prime) };
        Ok(catch(|| self.core.primary_decomposition())?.into_iter().map(component).collect())
    }

    /// The polynomials that define the [`tower`](Ideal::tower) of a maximal ideal: its lex basis for the order of its
    /// context.
    pub fn triangular_set(&self) -> Result<Vec<Polynomial>, Error> {
        let sorted = catch(|| {
            require(self.core.is_maximal(), "the ideal is not maximal");
            let vars = descending(&self.context, self.core.space().vars.iter().copied());
            self.wrap(self.core.with_variables(&vars))
        })?;
        Ok(sorted.with_order(MonomialOrder::Lex)?.basis()?.polynomials())
    }

    /// The quotient by a maximal ideal, as a tower whose generators are its variables, in the order of its context.
    ///
    /// ```
    /// let ideal = ferropoly::Ideal::from_msolve(&ferropoly::Context::new(), "a, b 0 a*b - 1, a^2 + b - 3")?;
    /// assert_eq!(ideal.tower()?.degree(), 3);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn tower(&self) -> Result<Tower, Error> {
        let triangular_set = self.triangular_set()?;
        match self.context.ring().modulus() {
            Some(prime) => Tower::modulo(&self.context, &triangular_set, prime),
            None => Tower::new(&self.context, &triangular_set),
        }
    }
}
