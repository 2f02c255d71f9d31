//! Sign tables and cylindrical algebraic decomposition.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use super::{Assignment, Context, Polynomial, Real, Variable};
use crate::budget::{Error, catch};
use crate::cad::{self, Decomposition, SignTable, Walk};
pub use crate::cad::{Progress, Projection};

/// A connected set on which some polynomials have constant signs.
///
/// ```
/// let context = ferropoly::Context::new();
/// let cad = ferropoly::Cad::new(&[context.parse("x - 3")?], &[context.variable("x")])?;
/// let cell = cad.cells().nth(1).unwrap()?;
/// assert!(cell.index == [2] && cell.dimension == 0 && cell.sample == [3.into()] && cell.signs[0].is_eq());
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct Cell<Sign = Ordering> {
    /// Its place in the stack of each variable, from 1. Even places are sections, and odd ones sectors.
    pub index: Vec<usize>,
    /// The number of odd places.
    pub dimension: usize,
    /// A point in it. The coordinates of sectors are rational.
    pub sample: Vec<Real>,
    /// How each polynomial compares with zero on it.
    pub signs: Vec<Sign>,
}

impl<Sign> Cell<Sign> {
    pub(super) fn with_signs(cell: cad::Cell, convert: impl Fn(Option<Ordering>) -> Sign) -> Self {
        Cell {
            dimension: cell.dimension(),
            index: cell.index,
            sample: cell.sample.into_iter().map(Real).collect(),
            signs: cell.signs.iter().map(|sign| convert(sign.map(|sign| sign.cmp(&0)))).collect(),
        }
    }
}

impl Cell {
    pub(super) fn new(cell: cad::Cell) -> Cell {
        Cell::with_signs(cell, |sign| sign.expect("a cell of the whole space settles every sign"))
    }
}

/// The cells of the line of `variable` on which the polynomials have constant signs, ascending. All other variables
/// must have values.
///
/// ```
/// let context = ferropoly::Context::new();
/// let polynomials = [context.parse("x^2 - 2")?, context.parse("x^2 - 3")?];
/// let table = ferropoly::sign_table(&polynomials, &context.variable("x"), &ferropoly::Assignment::new(&context))?;
/// assert!(table.iter().map(|cell| cell.signs[1] as i32).eq([1, 0, -1, -1, -1, -1, -1, 0, 1]));
/// # Ok::<(), ferropoly::Error>(())
/// ```
pub fn sign_table(
    polynomials: &[Polynomial],
    variable: &Variable,
    point: &Assignment,
) -> Result<Vec<Cell>, Error> {
    let Variable { context, var } = variable;
    catch(|| {
        context.require_integers();
        let polys: Vec<_> = polynomials.iter().map(|p| context.import(p)).collect();
        let table = SignTable::along(&polys, *var, &point.seen_from(context), context.cache());
        table.cells().into_iter().map(Cell::new).collect()
    })
}

/// How to decompose: by default with Lazard's projection, and no reports.
///
/// ```
/// let options = ferropoly::CadOptions::new().projection(ferropoly::Projection::McCallum);
/// ```
#[derive(Clone, Default)]
pub struct CadOptions {
    projection: Projection,
    progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

impl CadOptions {
    /// The defaults.
    ///
    /// ```
    /// assert_eq!(ferropoly::Cad::with_options(&[], &[], &ferropoly::CadOptions::new())?.cells().count(), 1);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn new() -> CadOptions {
        CadOptions::default()
    }

    /// Chooses the projection.
    ///
    /// ```
    /// let options = ferropoly::CadOptions::new().projection(ferropoly::Projection::Collins);
    /// ```
    #[must_use]
    pub fn projection(self, projection: Projection) -> CadOptions {
        CadOptions { projection, ..self }
    }

    /// Calls `report` after each factor that is projected, before each stack that is built, and at the end.
    ///
    /// ```
    /// let options = ferropoly::CadOptions::new().progress(|now| eprintln!("{} cells", now.cells));
    /// ```
    #[must_use]
    pub fn progress(self, report: impl Fn(Progress) + Send + Sync + 'static) -> CadOptions {
        CadOptions { progress: Some(Arc::new(report)), ..self }
    }

    fn observer(&self) -> impl Fn(Progress) {
        |now| self.progress.iter().for_each(|report| report(now))
    }
}

impl fmt::Debug for CadOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CadOptions").field("projection", &self.projection).finish_non_exhaustive()
    }
}

/// A cylindrical algebraic decomposition: a partition of real space into cells on which some polynomials have
/// constant signs. It holds the projection, and lifts as its cells are asked for. A clone is a reference count.
///
/// ```
/// let context = ferropoly::Context::new();
/// let variables = ["x", "y", "z"].map(|name| context.variable(name));
/// let sphere = ferropoly::Cad::new(&[context.parse("x^2 + y^2 + z^2 - 1")?], &variables)?;
/// assert_eq!(sphere.cells().collect::<Result<Vec<_>, _>>()?.len(), 25);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Cad {
    context: Context,
    core: Arc<Decomposition>,
    options: CadOptions,
}

impl Cad {
    /// Projects. The variables go from the lowest, which is lifted first, up, and include all that occur. The order
    /// of the context plays no part.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert!(ferropoly::Cad::new(&[context.parse("x + y")?], &[context.variable("x")]).is_err());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn new(polynomials: &[Polynomial], variables: &[Variable]) -> Result<Cad, Error> {
        Cad::with_options(polynomials, variables, &CadOptions::new())
    }

    /// Like [`new`](Cad::new). The options hold for the lifting too.
    ///
    /// ```
    /// use ferropoly::{Cad, CadOptions, Context, Projection};
    /// let (context, options) = (Context::new(), CadOptions::new().projection(Projection::Collins));
    /// let variables = ["x", "y"].map(|name| context.variable(name));
    /// assert_eq!(Cad::with_options(&["x^2 + y^2 - 1".parse()?], &variables, &options)?.cells().count(), 13);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn with_options(
        polynomials: &[Polynomial],
        variables: &[Variable],
        options: &CadOptions,
    ) -> Result<Cad, Error> {
        let context = variables.first().map_or_else(Context::new, |first| first.context.clone());
        let core = catch(|| {
            context.require_integers();
            let polys: Vec<_> = polynomials.iter().map(|p| context.import(p)).collect();
            let vars = variables.iter().map(|variable| context.var(variable)).collect();
            Decomposition::new(&polys, vars, options.projection, &options.observer())
        })?;
        Ok(Cad { context, core: Arc::new(core), options: options.clone() })
    }

    /// The irreducible projection factors, by rising top variable.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let cad = ferropoly::Cad::new(&["y^2 - x".parse()?], &["x", "y"].map(|name| context.variable(name)))?;
    /// assert_eq!(cad.factors(), ["x".parse()?, "y^2 - x".parse()?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn factors(&self) -> Vec<Polynomial> {
        super::or_panic(|| self.core.factors()).into_iter().map(|f| self.context.wrap(f)).collect()
    }

    /// Its cells, in the order of their indices. Only one stack for each variable is held at a time.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let cad = ferropoly::Cad::new(&["y^2 - x".parse()?], &["x", "y"].map(|name| context.variable(name)))?;
    /// assert_eq!(cad.cells().next().unwrap()?.index, [1, 1]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn cells(&self) -> Cells {
        Cells { cad: self.clone(), walk: Walk::default(), has_failed: false }
    }

    /// The first cell with each vector of signs that occurs, in the order of the vectors.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let cad = ferropoly::Cad::new(&["x^2 + y^2".parse()?], &["x", "y"].map(|name| context.variable(name)))?;
    /// assert!(cad.sign_vectors()?.iter().map(|cell| cell.signs[0] as i32).eq([0, 1]));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn sign_vectors(&self) -> Result<Vec<Cell>, Error> {
        catch(|| self.core.sign_vectors(&self.options.observer()).into_iter().map(Cell::new).collect())
    }

    /// An SVG picture of a decomposition in two variables.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let cad = ferropoly::Cad::new(&["y^2 - x".parse()?], &["x", "y"].map(|name| context.variable(name)))?;
    /// assert!(cad.to_svg()?.contains("<title>(2, 2): 0</title>"));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_svg(&self) -> Result<String, Error> {
        catch(|| self.core.svg(&self.options.observer()))
    }

    pub(super) fn decide(&self, formula: &cad::Formula<Polynomial>) -> Result<cad::Decision, Error> {
        catch(|| cad::decide(formula, &self.core, &self.options.observer()))
    }
}

impl fmt::Debug for Cad {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cad").field("factors", &self.factors()).finish_non_exhaustive()
    }
}

/// The cells of a [`Cad`]. As an iterator it ends after an error; [`try_next`](Cells::try_next) goes on.
///
/// ```
/// let context = ferropoly::Context::new();
/// assert_eq!(ferropoly::Cad::new(&["x^3 - x".parse()?], &[context.variable("x")])?.cells().count(), 7);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Cells {
    cad: Cad,
    walk: Walk,
    has_failed: bool,
}

impl Cells {
    /// The next cell. A call that a budget stopped may be repeated, and no cell is lost.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let mut cells = ferropoly::Cad::new(&["x".parse()?], &[context.variable("x")])?.cells();
    /// assert!(ferropoly::Budget::new().steps(0).run(|| cells.try_next()).is_err());
    /// assert_eq!(cells.try_next()?.unwrap().index, [1]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn try_next(&mut self) -> Result<Option<Cell>, Error> {
        let next = catch(|| self.walk.next(&self.cad.core, &self.cad.options.observer()).map(Cell::new));
        self.has_failed = next.is_err();
        next
    }
}

impl Iterator for Cells {
    type Item = Result<Cell, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_failed { None } else { self.try_next().transpose() }
    }
}

impl fmt::Debug for Cells {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cells").field("cad", &self.cad).finish_non_exhaustive()
    }
}
