//! The real solutions of a zero-dimensional ideal.

use std::fmt;

use rug::Rational;

use super::Ideal;
use crate::api::real::to_rug;
use crate::api::{Assignment, Context, Polynomial, Real, SignCondition};
use crate::budget::{Error, catch};
use crate::ideal::Solutions;

/// The distinct real solutions of an [`Ideal`], in a fixed order. Counting, filtering and boxes are cheap; exact
/// points need the minimal polynomial of each variable.
///
/// ```
/// use ferropoly::{Context, Ideal, Real, SignCondition};
/// let context = Context::new();
/// let solutions = Ideal::from_msolve(&context, "x, y 0 x^2 + y^2 - 4, x - y")?.real_solutions()?;
/// let positive = solutions.filter(&context.parse("x")?, SignCondition::Greater)?;
/// assert_eq!((solutions.len(), positive.len()), (2, 1));
/// assert_eq!(positive.points()?[0].get(&context.variable("y")), Some(&Real::from(2).root(2)?));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct RealSolutions {
    context: Context,
    core: Solutions,
}

impl Ideal {
    /// The real solutions of an ideal over the rationals that has finitely many complex ones.
    pub fn real_solutions(&self) -> Result<RealSolutions, Error> {
        catch(|| RealSolutions { context: self.context.clone(), core: self.core.real_solutions() })
    }
}

impl RealSolutions {
    /// How many there are.
    pub fn len(&self) -> usize {
        self.core.len()
    }

    /// Whether there is none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// False if they come from an [`unverified`](Ideal::unverified) ideal.
    pub fn is_proved(&self) -> bool {
        self.core.ideal().space().is_proved()
    }

    /// Those at which a polynomial in the ideal's variables meets a condition.
    pub fn filter(&self, p: &Polynomial, condition: SignCondition) -> Result<RealSolutions, Error> {
        let core = catch(|| self.core.filtered(&self.context.import(p), condition.into()))?;
        Ok(RealSolutions { context: self.context.clone(), core })
    }

    /// Each as an exact point.
    pub fn points(&self) -> Result<Vec<Assignment>, Error> {
        let assignment = |coordinates: Vec<_>| {
            let mut point = Assignment::new(&self.context);
            for (&var, value) in self.core.ideal().space().vars.iter().zip(coordinates) {
                point.set(&self.context.wrap_variable(var), Real(value));
            }
            point
        };
        catch(|| self.core.points().into_iter().map(assignment).collect())
    }

    /// For each solution, and each of the ideal's [variables](Ideal::variables), the ends of a closed interval around
    /// the coordinate, of width at most `2^-bits`.
    ///
    /// If the time runs out after the first boxes, which have up to 64 bits, the result is the best so far.
    pub fn boxes(&self, bits: u32) -> Result<Vec<Vec<(Rational, Rational)>>, Error> {
        let sides = |sides: Vec<_>| sides.into_iter().map(|(lo, hi)| (to_rug(lo), to_rug(hi))).collect();
        Ok(catch(|| self.core.boxes(bits.into()))?.into_iter().map(sides).collect())
    }
}

impl fmt::Debug for RealSolutions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RealSolutions")
            .field("len", &self.len())
            .field("is_proved", &self.is_proved())
            .finish()
    }
}
