//! Signs, values and roots at a sample point.

use std::cmp::Ordering;

use super::Polynomial;
use crate::algebra::Algebra;
use crate::api::{Assignment, FeasibleSet, Interval, Real, SignCondition};
use crate::budget::{Error, catch, require};
use crate::mpoly::Var;
use crate::number::Ring;
use crate::real::Condition;
use crate::sample::{Point, Section};

impl Polynomial {
    /// The values of all its variables but `free`.
    pub(crate) fn point(&self, free: Option<Var>, assignment: &Assignment) -> Point {
        let point = Point::new(&self.poly, free, &assignment.seen_from(&self.context));
        require(point.unassigned_count() == usize::from(free.is_some()), "a variable has no value");
        point
    }

    pub(crate) fn section(&self, assignment: &Assignment) -> Section {
        self.point(self.top(), assignment);
        self.context.with_algebra(|algebra| algebra.section(&self.poly, &assignment.seen_from(&self.context)))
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
        let values = assignment.seen_from(&self.context);
        let sign = |algebra: Algebra| algebra.sign(&self.poly, &self.point(None, assignment), &values);
        catch(|| self.context.with_algebra(sign).cmp(&0))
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
        catch(|| {
            self.point(None, assignment);
            Real(
                self.context
                    .with_algebra(|algebra| algebra.value(&self.poly, &assignment.seen_from(&self.context))),
            )
        })
    }

    /// Its distinct roots in its top variable, real or in its prime field, ascending. The other variables must have
    /// values; that of the top one is ignored. If it vanishes identically there are no roots.
    ///
    /// ```
    /// use ferropoly::{Assignment, Context};
    /// let context = Context::new();
    /// assert_eq!(context.parse("x^3 - x")?.roots(&Assignment::new(&context))?, [(-1).into(), 0.into(), 1.into()]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn roots(&self, assignment: &Assignment) -> Result<Vec<Real>, Error> {
        catch(|| match self.context.core_ring() {
            Ring::Integers => self.section(assignment).roots.into_iter().map(Real).collect(),
            _ => self.residue_roots(assignment),
        })
    }

    fn residue_roots(&self, assignment: &Assignment) -> Vec<Real> {
        let values = assignment.seen_from(&self.context);
        self.context.with_algebra(|algebra| {
            let roots = algebra.residue_set(&self.poly, Condition::Equal, &values);
            roots.listed.into_iter().map(|root| Real(root.into())).collect()
        })
    }

    /// The values of its top variable at which its sign meets `condition`. The other variables must have values.
    ///
    /// ```
    /// use ferropoly::{Assignment, Context, SignCondition};
    /// let context = Context::new();
    /// let set = context.parse("x^3 - x")?.feasible_set(SignCondition::Greater, &Assignment::new(&context))?;
    /// assert_eq!(set.to_string(), "{ (-1, 0), (1, +inf) }");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn feasible_set(
        &self,
        condition: SignCondition,
        assignment: &Assignment,
    ) -> Result<FeasibleSet, Error> {
        catch(|| {
            let mut intervals = Vec::new();
            self.section(assignment)
                .feasible_intervals(condition.into(), |part| intervals.push(Interval(part)));
            FeasibleSet(intervals)
        })
    }

    /// It without the leading coefficients that vanish. The variables below the top one must have values.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let mut point = ferropoly::Assignment::new(&context);
    /// point.set(&context.variable("x"), 0);
    /// assert_eq!(context.parse("x*y^2 + y + x")?.reductum_at(&point)?, context.parse("y + x")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn reductum_at(&self, assignment: &Assignment) -> Result<Polynomial, Error> {
        self.apply(|algebra, p| algebra.reductum_at(p, &assignment.seen_from(&self.context)))
    }

    /// The polynomials whose signs at the point fix the degree of the gcd of two with the same top variable.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let mut point = ferropoly::Assignment::new(&context);
    /// point.set(&context.variable("x"), 1);
    /// let assumptions = context.parse("y^2 - x")?.gcd_assumptions(&context.parse("y")?, &point)?;
    /// assert_eq!(assumptions, [context.parse("-x")?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn gcd_assumptions(
        &self,
        other: &Polynomial,
        assignment: &Assignment,
    ) -> Result<Vec<Polynomial>, Error> {
        self.combine(other, |algebra, p, q| {
            algebra.gcd_assumptions(p, q, &assignment.seen_from(&self.context))
        })
    }
}
