//! Contexts and variables.

use std::borrow::Cow;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::{CoefficientRing, Polynomial, or_panic};
use crate::algebra::Algebra;
use crate::budget::{Error, callback, catch, invalid, limits, require};
use crate::mpoly::{Names, Order, Poly, Var};
use crate::number::{Int, Ring};
use crate::sample::Cache;
use crate::text::parse;

/// A coefficient ring, variables, their order, and a cache of costly results. A clone is the same context.
///
/// The order decides which variable of a polynomial is on top, and so what "degree", "coefficient" and "root" refer
/// to. At first, later variables are higher. An operand from another context is read by the names of its
/// variables.
///
/// ```
/// let context = ferropoly::Context::new();
/// assert_eq!(context.parse("x + y^2")?.degree(), 2);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Context(Arc<State>);

struct State {
    ring: Ring,
    shared: Arc<Shared>,
}

/// What a context has in common with those that [`Context::over`] makes of it.
#[derive(Default)]
struct Shared {
    /// In C, several contexts may have one database of names.
    names: Arc<Mutex<Names>>,
    /// Replaced as a whole, so that an operation sees one order throughout.
    positions: Mutex<Arc<[i32]>>,
    cache: Arc<Cache>,
}

impl Default for Context {
    fn default() -> Context {
        Context::from_parts(Ring::Integers, Arc::default(), Arc::default())
    }
}

/// Each change under these locks is complete or not begun, so poisoning means nothing.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Context {
    /// A context over the integers, with no variables.
    ///
    /// ```
    /// assert!(ferropoly::Context::new().constant(0).is_zero());
    /// ```
    pub fn new() -> Context {
        Context::default()
    }

    /// A context with the same variables and the same order, now and later, and with coefficients in `ring`.
    ///
    /// A polynomial over the integers is reduced when it meets one modulo m. Two different moduli do not mix.
    ///
    /// ```
    /// use ferropoly::{CoefficientRing, Context};
    /// let binary = Context::new().over(&CoefficientRing::modulo(2)?);
    /// assert_eq!(binary.parse("x + y")?.pow(2)?, binary.parse("x^2 + y^2")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    #[must_use]
    pub fn over(&self, ring: &CoefficientRing) -> Context {
        Context(Arc::new(State { ring: ring.0.clone(), shared: self.0.shared.clone() }))
    }

    /// The ring of its coefficients.
    ///
    /// ```
    /// assert_eq!(ferropoly::Context::new().ring(), ferropoly::CoefficientRing::INTEGERS);
    /// ```
    pub fn ring(&self) -> CoefficientRing {
        CoefficientRing(self.0.ring.clone())
    }

    /// A polynomial of any context, in the variables and the ring of this one. Residues count as the integers from
    /// above `-m/2` up to `m/2`.
    ///
    /// ```
    /// use ferropoly::{CoefficientRing, Context};
    /// let integers = Context::new();
    /// let residue = integers.over(&CoefficientRing::modulo(5)?).convert(&integers.parse("9x")?)?;
    /// assert_eq!(integers.convert(&residue)?, integers.parse("-x")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn convert(&self, p: &Polynomial) -> Result<Polynomial, Error> {
        catch(|| self.wrap_reduced(self.renamed(p)))
    }

    /// The variable of this name, which is added if there is none. Panics if the name has a zero byte.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(context.variable("x"), context.variable("x"));
    /// ```
    pub fn variable(&self, name: &str) -> Variable {
        self.wrap_variable(or_panic(|| self.names().find_or_add(name)))
    }

    /// A variable that differs from all others, even from one of the same name. A name keeps referring to the
    /// first variable that had it, so the later ones cannot be used in another context.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_ne!(context.variable("t"), context.fresh_variable("t")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn fresh_variable(&self, name: &str) -> Result<Variable, Error> {
        catch(|| self.wrap_variable(self.names().add_text(name)))
    }

    /// The sum of terms, each a coefficient with powers of variables, as [`Polynomial::terms`] gives them.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let terms = [(3.into(), vec![(context.variable("x"), 2)]), (1.into(), vec![])];
    /// assert_eq!(context.polynomial(terms)?, context.parse("3x^2 + 1")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn polynomial(
        &self,
        terms: impl IntoIterator<Item = (rug::Integer, Vec<(Variable, u32)>)>,
    ) -> Result<Polynomial, Error> {
        catch(|| {
            let power = |(x, exponent): (Variable, u32)| (self.var(&x), limits::exponent(exponent.into()));
            let terms: Vec<(Int, Vec<_>)> = terms
                .into_iter()
                .map(|(c, powers)| (c.into(), powers.into_iter().map(power).collect()))
                .collect();
            self.wrap_reduced(Poly::from_terms(terms.iter().map(|(c, powers)| (c.clone(), &powers[..]))))
        })
    }

    /// A constant polynomial.
    ///
    /// ```
    /// assert_eq!(ferropoly::Context::new().constant(-3).to_string(), "-3");
    /// ```
    pub fn constant(&self, value: impl Into<rug::Integer>) -> Polynomial {
        self.wrap_reduced(Poly::constant(value.into().into()))
    }

    /// Reads a polynomial. Unknown names become variables, in the order in which they appear.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(context.parse("(α − 1)**2")?, context.parse("α² - 2α + 1")?);
    /// assert_eq!(context.parse("x +").unwrap_err().to_string(), "line 1, column 4: expected a number, a name or `(`, but the text ends");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Polynomial, Error> {
        self.parse_with(text, |name| self.variable(name))
    }

    /// Reads a polynomial, and asks `variable` what each name stands for. A faulty text asks nothing.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let p = context.parse_with("X*x", |name| context.variable(&name.to_lowercase()))?;
    /// assert_eq!(p, context.parse("x^2")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn parse_with(
        &self,
        text: &str,
        mut variable: impl FnMut(&str) -> Variable,
    ) -> Result<Polynomial, Error> {
        catch(|| {
            let parsed = parse::polynomial(text, self.core_ring());
            self.wrap(parsed.resolved(|name| self.var(&callback(|| variable(name)))))
        })
    }

    /// The variables that [`set_order`](Context::set_order) put lowest.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let order = ["y", "x"].map(|name| context.variable(name));
    /// context.set_order(&order)?;
    /// assert_eq!(context.order(), order);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn order(&self) -> Vec<Variable> {
        let mut listed: Vec<(i32, Var)> =
            self.with_order(|order| order.0.iter().copied().zip(0..).filter(|&(at, _)| at >= 0).collect());
        listed.sort_unstable();
        listed.into_iter().map(|(_, var)| self.wrap_variable(var)).collect()
    }

    /// Puts these distinct variables lowest, in this order. The others follow in the order of their making.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let p = context.parse("x + y^2")?;
    /// context.set_order(&[context.variable("y"), context.variable("x")])?;
    /// assert_eq!(p.degree(), 1);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn set_order(&self, variables: &[Variable]) -> Result<(), Error> {
        catch(|| {
            let vars: Vec<Var> = variables.iter().map(|variable| self.var(variable)).collect();
            let mut positions = vec![-1; vars.iter().max().map_or(0, |&var| var as usize + 1)];
            for (&var, position) in vars.iter().zip(0..) {
                require(
                    std::mem::replace(&mut positions[var as usize], position) < 0,
                    "a variable is listed twice",
                );
            }
            *lock(&self.0.shared.positions) = positions.into();
        })
    }

    pub(crate) fn from_parts(ring: Ring, names: Arc<Mutex<Names>>, cache: Arc<Cache>) -> Context {
        Context(Arc::new(State {
            ring,
            shared: Arc::new(Shared { names, cache, positions: Mutex::default() }),
        }))
    }

    /// Takes over an order that is kept elsewhere.
    pub(crate) fn follow(&self, order: Order) {
        let mut positions = lock(&self.0.shared.positions);
        if **positions != *order.0 {
            *positions = order.0.into();
        }
    }

    #[inline]
    pub(crate) fn core_ring(&self) -> &Ring {
        &self.0.ring
    }

    /// Runs an operation of the core, which sees one order throughout.
    pub(crate) fn with_algebra<R>(&self, f: impl FnOnce(Algebra) -> R) -> R {
        self.with_order(|order| f(Algebra { ring: self.core_ring(), order, cache: self.cache() }))
    }

    /// For the operations that need the real numbers.
    pub(crate) fn require_integers(&self) -> &Context {
        self.with_algebra(|algebra| _ = algebra.require_integers());
        self
    }

    /// The context of a result whose first operand is of this one.
    pub(crate) fn joined(&self, other: &Context) -> Cow<'_, Context> {
        if self.core_ring().is_integers() && !other.core_ring().is_integers() {
            Cow::Owned(self.over(&other.ring()))
        } else {
            Cow::Borrowed(self)
        }
    }

    pub(crate) fn names(&self) -> MutexGuard<'_, Names> {
        lock(&self.0.shared.names)
    }

    pub(crate) fn with_order<R>(&self, f: impl FnOnce(Order) -> R) -> R {
        let positions = lock(&self.0.shared.positions).clone();
        f(Order(&positions))
    }

    #[inline]
    pub(crate) fn cache(&self) -> &Cache {
        &self.0.shared.cache
    }

    /// Whether ids mean the same variables in both.
    pub(crate) fn is(&self, other: &Context) -> bool {
        Arc::ptr_eq(&self.0.shared.names, &other.0.shared.names)
    }

    pub(crate) fn name(&self, var: Var) -> String {
        self.names().text(var).into_owned()
    }

    pub(crate) fn wrap(&self, poly: Poly) -> Polynomial {
        Polynomial { context: self.clone(), poly }
    }

    /// For a polynomial that was computed over the integers.
    pub(crate) fn wrap_reduced(&self, poly: Poly) -> Polynomial {
        self.wrap(poly.reduced(self.core_ring()))
    }

    pub(crate) fn wrap_variable(&self, var: Var) -> Variable {
        Variable { context: self.clone(), var }
    }

    /// The id here of a variable of `source`, which is added if need be.
    pub(crate) fn adopt(&self, source: &Context, var: Var) -> Var {
        if self.is(source) {
            return var;
        }
        let name = source.name_abroad(var).unwrap_or_else(|| {
            invalid("a variable with the name of an earlier one cannot be used in another context")
        });
        self.names().find_or_add(&name)
    }

    /// The name by which other contexts know a variable, unless that name means an earlier one.
    fn name_abroad(&self, var: Var) -> Option<String> {
        let name = self.name(var);
        (self.names().find(&name) == Some(var)).then_some(name)
    }

    /// The id here of a variable of `source`, if it has one.
    pub(crate) fn find(&self, source: &Context, var: Var) -> Option<Var> {
        if self.is(source) {
            return Some(var);
        }
        let name = source.name_abroad(var)?;
        self.names().find(&name)
    }

    pub(crate) fn var(&self, variable: &Variable) -> Var {
        self.adopt(&variable.context, variable.var)
    }

    /// A polynomial over this ring or over the integers, in the variables and the ring of this context.
    pub(crate) fn import(&self, p: &Polynomial) -> Poly {
        match (p.context.core_ring(), self.core_ring()) {
            (from, to) if from == to => self.renamed(p),
            (Ring::Integers, to) => self.renamed(p).reduced(to),
            (_, Ring::Integers) => invalid("the ring is not the integers"),
            _ => invalid("the polynomials have different moduli"),
        }
    }

    fn renamed(&self, p: &Polynomial) -> Poly {
        if self.is(&p.context) { p.poly.clone() } else { p.poly.renamed(|var| self.adopt(&p.context, var)) }
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.names().iter().map(|(_, name)| name)).finish()
    }
}

/// A variable of a context. It converts into a [`Polynomial`].
///
/// ```
/// let x = ferropoly::Polynomial::from(ferropoly::Context::new().variable("x"));
/// assert_eq!((&x * &x - 2i64).to_string(), "1*x^2 - 2");
/// ```
#[derive(Clone)]
pub struct Variable {
    pub(crate) context: Context,
    pub(crate) var: Var,
}

impl Variable {
    /// How many variables its context had before it.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(["a", "b", "a"].map(|name| context.variable(name).index()), [0, 1, 0]);
    /// ```
    pub fn index(&self) -> usize {
        self.var as usize
    }
}

impl From<Variable> for Polynomial {
    fn from(variable: Variable) -> Polynomial {
        Polynomial::from(&variable)
    }
}

impl From<&Variable> for Polynomial {
    fn from(variable: &Variable) -> Polynomial {
        variable.context.wrap_reduced(Poly::monomial(Int::ONE, variable.var, 1))
    }
}

impl PartialEq for Variable {
    fn eq(&self, other: &Variable) -> bool {
        self.context.find(&other.context, other.var) == Some(self.var)
    }
}

impl Eq for Variable {}

impl Hash for Variable {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.context.name(self.var).hash(state);
    }
}

/// Its name.
impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.context.name(self.var))
    }
}

impl fmt::Debug for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
