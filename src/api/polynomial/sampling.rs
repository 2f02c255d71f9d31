//! Signs, values and roots at a sample point.

use std::cmp::Ordering;

use super::Polynomial;
use crate::api::{Assignment, Real};
use crate::budget::{Error, catch, require};
use crate::mpoly::Var;
use crate::sample::{self, Point, Section};

impl Polynomial {
    /// The values of all its variables but `free`.
    pub(crate) fn point(&self, free: Option<Var>, assignment: &Assignment) -> Point {
        let point = Point::new(&self.poly, free, &assignment.seen_from(&self.context));
        require(point.unassigned_count() == usize::from(free.is_some()), "a variable has no value");
        point
    }

    pub(crate) fn section(&self, assignment: &Assignment) -> Section {
        match self.top() {
            Some(top) => {
                Section::new(&self.poly, top, &self.point(Some(top), assignment), self.context.cache())
            }
            None => Section::constant(self.poly.constant_term().sign()),
        }
    }

    /// How its value compares with zero. All its variables must have values.
    ///
    /// ```
    /// use ferropoly::{Assignment, Context, Real};
    /// let context = Context::new();
    /// let mut point = Assignment::new(&context);
    /// point.set(&context.variable("x"), Real::from(2).root(2)?);
    /// assert!(context.parse("x^4 - 4")?.sign(&point)?.is_eq());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn sign(&self, assignment: &Assignment) -> Result<Ordering, Error> {
        catch(|| sample::sign(&self.poly, &self.point(None, assignment)).cmp(&0))
    }

    /// Its value. All its variables must have values.
    ///
    /// ```
    /// use ferropoly::{Assignment, Context, Real};
    /// let context = Context::new();
    /// let mut point = Assignment::new(&context);
    /// point.set(&context.variable("x"), Real::from(2).root(2)?);
    /// assert_eq!(context.parse("x^3")?.evaluate(&point)?, Real::from(8).root(2)?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn evaluate(&self, assignment: &Assignment) -> Result<Real, Error> {
        catch(|| Real(sample::value(&self.poly, &self.point(None, assignment), self.context.cache())))
    }

    /// Its distinct real roots in its top variable, ascending. The other variables must have values; that of the
    /// top one is ignored. If it vanishes identically there are no roots.
    ///
    /// ```
    /// use ferropoly::{Assignment, Context};
    /// let context = Context::new();
    /// assert_eq!(context.parse("x^3 - x")?.roots(&Assignment::new(&context))?, [(-1).into(), 0.into(), 1.into()]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn roots(&self, assignment: &Assignment) -> Result<Vec<Real>, Error> {
        catch(|| self.section(assignment).roots.into_iter().map(Real).collect())
    }
}
