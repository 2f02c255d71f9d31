//! Single cells and the explanation of conflicts, for authors of solvers.

use std::fmt;
use std::ops::Not;

use super::{Assignment, Context, Polynomial, SignCondition, Variable};
use crate::budget::{Error, catch, require};
use crate::cad::single_cell::{self as core, Extent, Gap, Projections, SimpleBounds, Site};
use crate::mpoly::{Poly, Var};

/// A real root of an irreducible polynomial in its top variable, as a function of the lower variables.
///
/// ```
/// let context = ferropoly::Context::new();
/// let mut point = ferropoly::Assignment::new(&context);
/// point.set(&context.variable("x"), 0);
/// let cell = ferropoly::CellBuilder::new(&context).cell(&[context.parse("x^2 - 2")?], &point)?;
/// assert_eq!(cell[0].upper.as_ref().map(|bound| bound.index), Some(1));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct RootBound {
    /// The polynomial.
    pub polynomial: Polynomial,
    /// Which of its distinct real roots, from the lowest, which is 0.
    pub index: usize,
}

/// The range of one variable in a cell, over the ranges of the lower ones: a section, which is one root, or a
/// sector, which lies strictly between two. [`CellBuilder`] has an example.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct CellLevel {
    /// The variable.
    pub variable: Variable,
    /// Whether it is a section. Both bounds are then its root.
    pub is_section: bool,
    /// The lower bound, unless it is infinite.
    pub lower: Option<RootBound>,
    /// The upper bound, unless it is infinite.
    pub upper: Option<RootBound>,
}

impl CellLevel {
    /// The range as root constraints.
    pub fn constraints(&self) -> Vec<Constraint> {
        let ends = match self.is_section {
            true => vec![(&self.lower, SignCondition::Equal)],
            false => vec![(&self.lower, SignCondition::Greater), (&self.upper, SignCondition::Less)],
        };
        let root = |end: &RootBound, side| Constraint::root(end.polynomial.clone(), end.index, side);
        ends.into_iter().filter_map(|(end, side)| Some(root(end.as_ref()?, side))).collect()
    }
}

/// A condition on the sign of a polynomial, or on where its top variable lies beside one of its roots. `!` negates it.
///
/// ```
/// use ferropoly::{Assignment, Constraint, Context, SignCondition};
/// let context = Context::new();
/// let below_root_two = Constraint::root(context.parse("x^2 - 2")?, 1, SignCondition::Less);
/// let mut point = Assignment::new(&context);
/// point.set(&context.variable("x"), -5);
/// assert!(below_root_two.holds(&point)? && !(!below_root_two).holds(&point)?);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Constraint {
    /// The polynomial.
    pub polynomial: Polynomial,
    /// The condition on its sign; or with a root, on that of the top variable less the root.
    pub condition: SignCondition,
    /// The index of the root, from 0. Where there is no such root, the condition fails.
    pub root: Option<usize>,
    /// Whether the constraint says that the condition fails.
    pub is_negated: bool,
}

impl Constraint {
    /// That the sign of the polynomial meets the condition.
    pub fn sign(polynomial: Polynomial, condition: SignCondition) -> Constraint {
        Constraint { polynomial, condition, root: None, is_negated: false }
    }

    /// That the root with this index exists, and that the top variable less the root meets the condition.
    pub fn root(polynomial: Polynomial, index: usize, condition: SignCondition) -> Constraint {
        Constraint { polynomial, condition, root: Some(index), is_negated: false }
    }

    /// Whether it holds at a point that has values for all its variables.
    pub fn holds(&self, point: &Assignment) -> Result<bool, Error> {
        let context = &self.polynomial.context;
        CellBuilder::new(context).at(point, |site, _| self.to_core(context).holds(site))
    }

    fn to_core(&self, context: &Context) -> core::Constraint {
        let sign = core::Constraint::sign(context.import(&self.polynomial), self.condition.into());
        require(self.root.is_none() || !sign.poly.is_constant(), "a constant has no top variable");
        core::Constraint { root: self.root, ..sign }.negated_if(self.is_negated)
    }
}

impl Not for Constraint {
    type Output = Constraint;
    fn not(self) -> Constraint {
        Constraint { is_negated: !self.is_negated, ..self }
    }
}

/// Why constraints leave no value for a variable. [`CellBuilder::explain`] has an example.
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Explanation<Part = CellLevel> {
    /// The ascending indices of constraints that leave no value. None of them can be left out.
    pub core: Vec<usize>,
    /// A region of the lower variables around the point, over all of which those leave none.
    pub region: Vec<Part>,
}

/// Builds cells around sample points, in the order of its context. It remembers its projections, in at most 32 MiB,
/// and they stay of use when the order changes.
///
/// ```
/// use ferropoly::{Assignment, CellBuilder, Context};
/// let context = Context::new();
/// let (x, y) = (context.variable("x"), context.variable("y"));
/// let mut point = Assignment::new(&context);
/// point.set(&x, 0);
/// point.set(&y, 1);
///
/// // The upper half of the circle, without its ends.
/// let cell = CellBuilder::new(&context).cell(&[context.parse("x^2 + y^2 - 1")?], &point)?;
/// assert!(cell[0].variable == x && !cell[0].is_section && cell[1].variable == y && cell[1].is_section);
/// assert_eq!(cell[0].upper.as_ref().unwrap().polynomial, context.parse("x - 1")?);
/// # Ok::<(), ferropoly::Error>(())
/// ```
pub struct CellBuilder {
    context: Context,
    projections: Projections,
    simple_bounds: SimpleBounds,
}

impl CellBuilder {
    /// A builder that makes its cells as large as it can.
    pub fn new(context: &Context) -> CellBuilder {
        CellBuilder {
            context: context.clone(),
            projections: Projections::default(),
            simple_bounds: SimpleBounds(0),
        }
    }

    /// Lets the next `count` costly bounds give way to rational ones inside them, which makes cells smaller and
    /// projections cheaper. Each is a new polynomial, so a search is sure to end only if it stops renewing the count.
    pub fn allow_simple_bounds(&mut self, count: u64) {
        self.simple_bounds = SimpleBounds(count);
    }

    /// A connected set around the point on which each polynomial has one sign: the range of each of their variables,
    /// from the lowest up. All of those must have values.
    pub fn cell(&mut self, polynomials: &[Polynomial], point: &Assignment) -> Result<Vec<CellLevel>, Error> {
        let context = self.context.clone();
        self.at(point, |site, simple| {
            let polys: Vec<Poly> = polynomials.iter().map(|p| context.import(p)).collect();
            let vars = assigned(site, polys.iter().flat_map(Poly::vars));
            levels(&context, &vars, core::single_cell(site, &polys, simple))
        })
    }

    /// If the constraints leave no value for `variable` over the point: a few of them that leave none, and a cell
    /// over which that stays so. Their other variables must be lower, and must have values.
    ///
    /// ```
    /// use ferropoly::{Assignment, CellBuilder, Constraint, Context, SignCondition};
    /// let context = Context::new();
    /// let (x, y) = (context.variable("x"), context.variable("y"));
    /// let constraints = [
    ///     Constraint::sign(context.parse("y - x")?, SignCondition::Less),
    ///     Constraint::sign(context.parse("x^2 + y^2 - 1")?, SignCondition::Less),
    /// ];
    /// let mut point = Assignment::new(&context);
    /// point.set(&x, 5);
    /// let why = CellBuilder::new(&context).explain(&constraints, &y, &point)?.unwrap();
    /// assert_eq!(why.core, [1]);
    /// assert_eq!(why.region[0].constraints(), [Constraint::root(context.parse("x - 1")?, 0, SignCondition::Greater)]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn explain(
        &mut self,
        constraints: &[Constraint],
        variable: &Variable,
        point: &Assignment,
    ) -> Result<Option<Explanation>, Error> {
        let context = self.context.clone();
        self.explained(constraints, variable, point, |site, var, core, gaps, simple| {
            let vars = assigned(site, core.iter().flat_map(|c| c.poly.vars()).filter(|&other| other != var));
            levels(&context, &vars, core::conflict_cell(site, var, core, gaps, simple))
        })
    }

    /// Like [`explain`](CellBuilder::explain), with the region as constraints that need not make a cell. Up to degree
    /// 2 in `variable` they are sign conditions after one step of projection, which costs less and covers more.
    pub fn explain_by_signs(
        &mut self,
        constraints: &[Constraint],
        variable: &Variable,
        point: &Assignment,
    ) -> Result<Option<Explanation<Constraint>>, Error> {
        let context = self.context.clone();
        self.explained(constraints, variable, point, |site, var, core, gaps, simple| {
            let public = |core::Constraint { poly, condition, root, is_negated }| Constraint {
                polynomial: context.wrap(poly),
                condition: condition.into(),
                root,
                is_negated,
            };
            core::conflict_conditions(site, var, core, gaps, simple).into_iter().map(public).collect()
        })
    }

    fn explained<Part>(
        &mut self,
        constraints: &[Constraint],
        variable: &Variable,
        point: &Assignment,
        region: impl FnOnce(&Site, Var, &[core::Constraint], &[Gap], &mut SimpleBounds) -> Vec<Part>,
    ) -> Result<Option<Explanation<Part>>, Error> {
        let context = self.context.clone();
        self.at(point, |site, simple| {
            let var = context.var(variable);
            let constraints: Vec<_> =
                constraints.iter().map(|constraint| constraint.to_core(&context)).collect();
            let mut gaps = core::gaps(site, var, &constraints);
            let mut owners = core::conflicting_subset(&mut gaps, &constraints, var)?;
            let core: Vec<_> = owners.iter().map(|&owner| constraints[owner].clone()).collect();
            owners.sort_unstable();
            Some(Explanation { core: owners, region: region(site, var, &core, &gaps, simple) })
        })
    }

    /// Work that fails uses up no simple bounds.
    fn at<T>(
        &mut self,
        point: &Assignment,
        work: impl FnOnce(&Site, &mut SimpleBounds) -> T,
    ) -> Result<T, Error> {
        let (context, projections, mut simple) = (&self.context, &self.projections, self.simple_bounds);
        let assignment = &point.seen_from(context);
        catch(|| context.require_integers())?;
        let cache = context.cache();
        let result = catch(|| {
            context.with_order(|order| work(&Site { order, assignment, cache, projections }, &mut simple))
        })?;
        self.simple_bounds = simple;
        Ok(result)
    }
}

/// The variables, each once and from the lowest up. They must have values.
fn assigned(site: &Site, vars: impl Iterator<Item = Var>) -> Vec<Var> {
    let mut vars: Vec<Var> = vars.collect();
    vars.sort_unstable_by_key(|&var| site.order.rank(var));
    vars.dedup();
    require(vars.iter().all(|&var| (site.assignment)(var).is_some()), "a variable has no value");
    vars
}

/// A level for each variable, also for those that the cell does not bound.
fn levels(context: &Context, vars: &[Var], cell: Vec<core::Level>) -> Vec<CellLevel> {
    let mut bounded = cell.into_iter().peekable();
    let public = |bound: core::Bound| RootBound { polynomial: context.wrap(bound.poly), index: bound.index };
    let level = |&var: &Var| {
        let (is_section, lower, upper) =
            match bounded.next_if(|level| level.var == var).map(|level| level.extent) {
                Some(Extent::Section(root)) => (true, Some(root.clone()), Some(root)),
                Some(Extent::Sector(lower, upper)) => (false, lower, upper),
                None => (false, None, None),
            };
        CellLevel {
            variable: context.wrap_variable(var),
            is_section,
            lower: lower.map(public),
            upper: upper.map(public),
        }
    };
    vars.iter().map(level).collect()
}

impl fmt::Debug for CellBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CellBuilder").field("simple_bounds", &self.simple_bounds.0).finish_non_exhaustive()
    }
}
