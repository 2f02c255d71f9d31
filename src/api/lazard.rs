//! Lazard lifting.

use super::{Assignment, Context, FeasibleSet, Interval, Polynomial, Real, SignCondition, Variable};
use crate::budget::{Error, catch};
use crate::sample::lazard::Lazard;

/// A sample point for Lazard evaluation: a stack of coordinates, which serves any number of polynomials. The order
/// of the pushes is that of the evaluation, whatever the order of the context is.
///
/// Where a polynomial would vanish identically, Lazard evaluation first divides it by `x - a` as often as it goes,
/// for each coordinate `x = a` in turn. The exponents are its *valuation*.
///
/// ```
/// let context = ferropoly::Context::new();
/// let (p, mut point) = (context.parse("y x + z")?, ferropoly::LazardEvaluator::new(&context));
/// point.push(&context.variable("z"), 0)?;
/// point.push(&context.variable("y"), 0)?;
/// assert_eq!((point.valuation(&p)?, point.roots(&p)?), (vec![0, 1], vec![0.into()]));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct LazardEvaluator {
    context: Context,
    point: Lazard,
}

impl LazardEvaluator {
    /// A point with no coordinates.
    ///
    /// ```
    /// assert!(ferropoly::LazardEvaluator::new(&ferropoly::Context::new()).pop().is_none());
    /// ```
    pub fn new(context: &Context) -> LazardEvaluator {
        LazardEvaluator { context: context.clone(), point: Lazard::default() }
    }

    /// Appends the coordinate of a variable that has none.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (x, mut point) = (context.variable("x"), ferropoly::LazardEvaluator::new(&context));
    /// assert!(point.push(&x, 1).is_ok() && point.push(&x, 2).is_err());
    /// ```
    pub fn push(&mut self, variable: &Variable, value: impl Into<Real>) -> Result<(), Error> {
        catch(|| self.point.push(self.context.var(variable), value.into().0))
    }

    /// Removes the last coordinate, and returns it.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (x, mut point) = (context.variable("x"), ferropoly::LazardEvaluator::new(&context));
    /// point.push(&x, 1)?;
    /// assert_eq!(point.pop(), Some((x, 1.into())));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pop(&mut self) -> Option<(Variable, Real)> {
        self.point.pop().map(|(var, value)| (self.context.wrap_variable(var), Real(value)))
    }

    /// Whether `p` at the point is the zero polynomial in its other variables.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let mut point = ferropoly::LazardEvaluator::new(&context);
    /// point.push(&context.variable("x"), 0)?;
    /// assert!(point.vanishes(&"x y".parse()?)? && !point.vanishes(&"x y + 1".parse()?)?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn vanishes(&self, p: &Polynomial) -> Result<bool, Error> {
        catch(|| self.point.vanishes(&self.context.import(p)))
    }

    /// The valuation of a nonzero polynomial, with one entry for each coordinate.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let mut point = ferropoly::LazardEvaluator::new(&context);
    /// point.push(&context.variable("x"), 1)?;
    /// assert_eq!(point.valuation(&"(x - 1)^3 y".parse()?)?, [3]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn valuation(&self, p: &Polynomial) -> Result<Vec<u32>, Error> {
        catch(|| self.point.evaluate(&self.context.import(p)).0)
    }

    /// The distinct real roots, ascending, of what is left of a nonzero polynomial, in its one variable that is no
    /// coordinate.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let mut point = ferropoly::LazardEvaluator::new(&context);
    /// point.push(&context.variable("x"), 1)?;
    /// assert_eq!(point.roots(&"(x - 1)(y - 2x)".parse()?)?, [2.into()]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn roots(&self, p: &Polynomial) -> Result<Vec<Real>, Error> {
        let roots = catch(|| self.point.roots(&self.context.import(p), self.context.cache()))?;
        Ok(roots.into_iter().map(Real).collect())
    }

    /// The maximal intervals of that variable, ascending, on which the sign of `p` itself fails the condition. Where
    /// `p` vanishes identically they are the whole line or none.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let mut point = ferropoly::LazardEvaluator::new(&context);
    /// point.push(&context.variable("x"), 1)?;
    /// let regions = point.infeasible_regions(&"y - x".parse()?, ferropoly::SignCondition::Less)?;
    /// assert_eq!(regions.intervals(), [ferropoly::Interval::new(ferropoly::Real::from(1)..)?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn infeasible_regions(&self, p: &Polynomial, condition: SignCondition) -> Result<FeasibleSet, Error> {
        catch(|| {
            let mut regions = Vec::new();
            let section = self.point.section(&self.context.import(p), self.context.cache());
            section.feasible_intervals((!condition).into(), |region| regions.push(Interval(region)));
            FeasibleSet(regions)
        })
    }
}

impl Polynomial {
    /// Like [`roots`](Polynomial::roots) for a nonzero polynomial, by Lazard evaluation in the order of its context.
    /// See [`LazardEvaluator`].
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (p, mut point) = (context.parse("x*(y - 3)")?, ferropoly::Assignment::new(&context));
    /// point.set(&context.variable("x"), 0);
    /// assert_eq!((p.roots(&point)?, p.lazard_roots(&point)?), (vec![], vec![3.into()]));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn lazard_roots(&self, assignment: &Assignment) -> Result<Vec<Real>, Error> {
        let Polynomial { context, poly } = self;
        let values = assignment.seen_from(context);
        let roots =
            catch(|| context.with_order(|order| Lazard::roots_at(poly, order, &values, context.cache())))?;
        Ok(roots.into_iter().map(Real).collect())
    }

    /// Whether it is zero for every value of its top variable. The other variables must have values.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (p, mut point) = (context.parse("x y")?, ferropoly::Assignment::new(&context));
    /// point.set(&context.variable("x"), 0);
    /// assert!(p.vanishes_identically(&point)? && !(p + 1i64).vanishes_identically(&point)?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn vanishes_identically(&self, assignment: &Assignment) -> Result<bool, Error> {
        let Polynomial { context, poly } = self;
        let values = assignment.seen_from(context);
        catch(|| context.with_order(|order| Lazard::below_top(poly, order, &values)).vanishes(poly))
    }
}
