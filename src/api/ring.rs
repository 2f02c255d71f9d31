//! The rings that coefficients lie in.

use std::fmt;
use std::hash::{Hash, Hasher};

use rug::Integer;

use crate::budget::{Error, catch};
use crate::number::Ring;
use crate::text::print;

/// The integers, or the integers modulo m, whose residues are written from above `-m/2` up to `m/2`.
///
/// ```
/// assert_eq!(ferropoly::CoefficientRing::modulo(7)?.to_string(), "Z mod 7");
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct CoefficientRing(pub(crate) Ring);

impl CoefficientRing {
    /// The integers.
    ///
    /// ```
    /// assert_eq!(ferropoly::CoefficientRing::INTEGERS.modulus(), None);
    /// ```
    pub const INTEGERS: CoefficientRing = CoefficientRing(Ring::Integers);

    /// The integers modulo a positive number. Gcds, factors and roots need a prime.
    ///
    /// ```
    /// assert!(ferropoly::CoefficientRing::modulo(0).is_err());
    /// ```
    pub fn modulo(modulus: impl Into<Integer>) -> Result<CoefficientRing, Error> {
        catch(|| CoefficientRing(Ring::modular(modulus.into().into())))
    }

    /// Its modulus, if it is finite.
    ///
    /// ```
    /// assert_eq!(ferropoly::CoefficientRing::modulo(7)?.modulus(), Some(7.into()));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn modulus(&self) -> Option<Integer> {
        self.0.modulus().map(|modulus| modulus.clone().into_big())
    }
}

impl Hash for CoefficientRing {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.modulus().hash(state);
    }
}

impl fmt::Display for CoefficientRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&print::ring(&self.0))
    }
}

impl fmt::Debug for CoefficientRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
