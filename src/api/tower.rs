//! Towers of algebraic extensions, and their elements.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use rug::Integer;

use super::{Assignment, Context, Polynomial, Variable, or_panic};
use crate::budget::{Error, catch, invalid, require};
use crate::field::{self, Element};
use crate::number::{Field, Int, Ring};

/// A field that is made from the rationals or a prime field by adjoining roots, one after the other. Its generators
/// are variables. A clone is a reference count.
///
/// ```
/// use ferropoly::{Context, Tower};
/// let context = Context::new();
/// let tower = Tower::new(&context, &[context.parse("a^4 - 6a^2 + 6")?])?;
/// let factors = tower.element(&context.parse("x^4 - 6x^2 + 6")?)?.factor()?;
/// assert_eq!(factors[2].0.numerator(), context.parse("x^2 + a^2 - 6")?);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Tower {
    context: Context,
    field: Arc<field::Tower>,
}

impl Tower {
    /// The extension of the rationals in which each polynomial defines its top variable, in the order of `context`.
    /// Each must be irreducible over the field of the lower ones, which is checked. If `context` has a modulus, which must
    /// be prime, that prime field takes the place of the rationals.
    ///
    /// ```
    /// use ferropoly::{Context, Tower};
    /// let context = Context::new();
    /// assert!(Tower::new(&context, &[context.parse("a^2 - 2")?, context.parse("b^2 - 8")?]).is_err());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn new(context: &Context, triangular_set: &[Polynomial]) -> Result<Tower, Error> {
        catch(|| Tower::over(context, context.core_ring().clone(), triangular_set))
    }

    /// Like [`new`](Tower::new), over the integers modulo a prime.
    ///
    /// ```
    /// use ferropoly::{Context, Tower};
    /// let context = Context::new();
    /// let tower = Tower::modulo(&context, &[context.parse("a^3 + a + 1")?], 2)?;
    /// assert!(tower.element(&context.parse("a^7 - 1")?)?.is_zero());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn modulo(
        context: &Context,
        triangular_set: &[Polynomial],
        prime: impl Into<Integer>,
    ) -> Result<Tower, Error> {
        catch(|| {
            let (ring, own) = (Ring::modular(prime.into().into()), context.core_ring());
            require(own.is_integers() || *own == ring, "the context has another modulus");
            Tower::over(context, ring, triangular_set)
        })
    }

    fn over(context: &Context, ring: Ring, set: &[Polynomial]) -> Tower {
        let set = set.iter().map(|p| context.import(p)).collect();
        let field = context.with_order(|order| field::Tower::of_triangular_set(ring, set, order));
        Tower { context: context.clone(), field: Arc::new(field) }
    }

    /// The real field that the values of these variables generate, adjoined in this order. A value that is already
    /// in the field gets a linear polynomial.
    ///
    /// ```
    /// use ferropoly::{Assignment, Context, Real, Tower};
    /// let context = Context::new();
    /// let ([a, b], mut point) = (["a", "b"].map(|name| context.variable(name)), Assignment::new(&context));
    /// point.set(&a, Real::from(2).root(2)?);
    /// point.set(&b, Real::from(8).root(2)?);
    /// assert_eq!(Tower::of_point(&context, &point, &[a, b])?.triangular_set()[1], context.parse("b - 2a")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn of_point(context: &Context, point: &Assignment, variables: &[Variable]) -> Result<Tower, Error> {
        let coordinate = |variable| {
            let value = point.get(variable).unwrap_or_else(|| invalid("a variable has no value"));
            (context.var(variable), value.0.clone())
        };
        let field = catch(|| {
            context.require_integers();
            field::Tower::of_point(&variables.iter().map(coordinate).collect::<Vec<_>>())
        })?;
        Ok(Tower { context: context.clone(), field: Arc::new(field) })
    }

    /// Its dimension over the prime field.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(ferropoly::Tower::new(&context, &["a^2 - 2".parse()?, "b^3 - a".parse()?])?.degree(), 6);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn degree(&self) -> usize {
        self.field.degree()
    }

    /// Its prime, or 0 over the rationals.
    ///
    /// ```
    /// assert_eq!(ferropoly::Tower::modulo(&ferropoly::Context::new(), &[], 7)?.characteristic(), 7);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn characteristic(&self) -> Integer {
        self.field.characteristic().into_big()
    }

    /// The minimal polynomial of each generator over those before it, cleared of denominators.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["a^2 - 2".parse()?, "a b - 1".parse()?])?;
    /// assert_eq!(tower.triangular_set()[1], "2b - a".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn triangular_set(&self) -> Vec<Polynomial> {
        self.field.triangular_set().into_iter().map(|p| self.context.wrap(p)).collect()
    }

    /// The image of a polynomial. Variables that are no generators stay as they are.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["a^2 - 2".parse()?])?;
    /// assert_eq!(tower.element(&"(x - a)(x + a)".parse()?)?.numerator(), "x^2 - 2".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn element(&self, p: &Polynomial) -> Result<TowerElement, Error> {
        catch(|| self.wrap(self.field.element(&self.context.import(p))))
    }

    fn wrap(&self, element: Element) -> TowerElement {
        TowerElement { tower: self.clone(), element }
    }
}

/// Towers are equal if they have the same context, prime field and triangular set.
impl PartialEq for Tower {
    fn eq(&self, other: &Tower) -> bool {
        self.context.is(&other.context)
            && (Arc::ptr_eq(&self.field, &other.field) || self.field == other.field)
    }
}

impl Eq for Tower {}

impl fmt::Debug for Tower {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Tower").field(&self.field.characteristic()).field(&self.triangular_set()).finish()
    }
}

/// An element of a [`Tower`], or a polynomial over it, in normal form. The operands of an operator must have equal
/// towers.
///
/// ```
/// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["a^2 - 2".parse()?])?;
/// let a = tower.element(&"a".parse()?)?;
/// assert_eq!((&a + 2i64).inverse()?.to_string(), "(-1*a + 2)/2");
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct TowerElement {
    tower: Tower,
    element: Element,
}

impl TowerElement {
    /// Its tower.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &[])?;
    /// assert_eq!(tower.element(&"1".parse()?)?.tower(), &tower);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn tower(&self) -> &Tower {
        &self.tower
    }

    /// Whether it is 0.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["i^2 + 1".parse()?])?;
    /// assert!(tower.element(&"i^4 - 1".parse()?)?.is_zero());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn is_zero(&self) -> bool {
        self.element.numerator.is_zero()
    }

    /// Its numerator in lowest terms. Modulo a prime the coefficients are symmetric residues.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["2a^2 - 3".parse()?])?;
    /// assert_eq!(tower.element(&"a^3".parse()?)?.numerator(), "3a".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn numerator(&self) -> Polynomial {
        self.tower.context.wrap(self.element.numerator.clone())
    }

    /// Its positive denominator. Modulo a prime it is 1.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["2a^2 - 3".parse()?])?;
    /// assert_eq!(tower.element(&"a^3".parse()?)?.denominator(), 2);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn denominator(&self) -> Integer {
        self.element.denominator.clone().into_big()
    }

    /// One over a nonzero element of the field.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["a^2 - 2".parse()?])?;
    /// assert_eq!(tower.element(&"a + 1".parse()?)?.inverse()?.numerator(), "a - 1".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn inverse(&self) -> Result<TowerElement, Error> {
        catch(|| self.tower.wrap(self.tower.field.inverse(&self.element)))
    }

    /// Its power.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["i^2 + 1".parse()?])?;
    /// assert_eq!(tower.element(&"1 + i".parse()?)?.pow(8)?.to_string(), "16");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pow(&self, exponent: u32) -> Result<TowerElement, Error> {
        catch(|| self.tower.wrap(self.tower.field.pow(&self.element, &i64::from(exponent).into())))
    }

    /// The coefficients, from the constant up, of the minimal polynomial of an element over the prime field:
    /// primitive over the rationals, and otherwise monic.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["a^2 - 2".parse()?, "b^2 - 3".parse()?])?;
    /// assert_eq!(tower.element(&"a + b".parse()?)?.minimal_polynomial()?, [1, 0, -10, 0, 1]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn minimal_polynomial(&self) -> Result<Vec<Integer>, Error> {
        let minimal = catch(|| self.tower.field.minimal_polynomial(&self.element))?;
        Ok(minimal.into_coefficients().into_iter().map(Int::into_big).collect())
    }

    /// The factors of a nonzero polynomial over the tower, with their multiplicities: the leading coefficient unless
    /// it is 1, then the monic irreducible ones by rising degree. In several variables, both go by the lexicographic
    /// order of the context; over a proper extension of a prime field, only one variable is taken.
    ///
    /// ```
    /// let tower = ferropoly::Tower::new(&ferropoly::Context::new(), &["i^2 + 1".parse()?])?;
    /// let factors = tower.element(&"(x^2 + 1)^3".parse()?)?.factor()?;
    /// assert_eq!(factors, [(tower.element(&"x - i".parse()?)?, 3), (tower.element(&"x + i".parse()?)?, 3)]);
    /// assert_eq!(tower.element(&"x^2 + y^2".parse()?)?.factor()?.len(), 2);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn factor(&self) -> Result<Vec<(TowerElement, u32)>, Error> {
        let factors = catch(|| {
            self.tower.context.with_order(|order| self.tower.field.factor_in_order(&self.element, order))
        })?;
        Ok(factors.into_iter().map(|(factor, count)| (self.tower.wrap(factor), count)).collect())
    }
}

macro_rules! ring_operators {
    ($($Op:ident $op:ident),*) => {$(
        impl $Op for &TowerElement {
            type Output = TowerElement;
            fn $op(self, other: &TowerElement) -> TowerElement {
                self.tower.wrap(or_panic(|| {
                    require(self.tower == other.tower, "the elements have different towers");
                    Field::$op(&*self.tower.field, &self.element, &other.element)
                }))
            }
        }
    )*};
}
ring_operators!(Add add, Sub sub, Mul mul);
forward_operators!(TowerElement,
    |model: &TowerElement, word: i64| model.tower.wrap(model.tower.field.reduce(&word.into()));
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign);

impl Neg for &TowerElement {
    type Output = TowerElement;
    fn neg(self) -> TowerElement {
        self.tower.wrap(or_panic(|| Field::neg(&*self.tower.field, &self.element)))
    }
}

/// Its numerator, over its denominator unless that is 1.
impl fmt::Display for TowerElement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.element.denominator {
            denominator if denominator.is_one() => fmt::Display::fmt(&self.numerator(), f),
            denominator if f.alternate() => f.pad(&format!("({:#})/{denominator}", self.numerator())),
            denominator => f.pad(&format!("({})/{denominator}", self.numerator())),
        }
    }
}

impl fmt::Debug for TowerElement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
