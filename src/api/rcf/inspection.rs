//! How a number of a real closed field is written.

use std::cmp::Ordering;
use std::fmt;

use rug::Rational;

use super::RcfNumber;
use crate::api::or_panic;
use crate::api::real::to_rug;
use crate::budget::{Error, catch};
use crate::rcf::{Element, Kind, Notation};

/// The kinds of extension, in the order in which a tower has them. A kind tells how a number is written, and not
/// its size: `1/eps` is of the kind `Infinitesimal`.
///
/// ```
/// let field = ferropoly::RealClosedField::new();
/// assert_eq!(field.pi().root(2)?.kind()?, ferropoly::RcfKind::Algebraic);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum RcfKind {
    /// No extension.
    Rational,
    /// Pi, e, or a number that is given by enclosures.
    Transcendental,
    /// An infinitesimal.
    Infinitesimal,
    /// A root of a polynomial.
    Algebraic,
}

impl From<Kind> for RcfKind {
    fn from(kind: Kind) -> RcfKind {
        match kind {
            Kind::Rational => RcfKind::Rational,
            Kind::Transcendental => RcfKind::Transcendental,
            Kind::Infinitesimal => RcfKind::Infinitesimal,
            Kind::Algebraic => RcfKind::Algebraic,
        }
    }
}

/// One step of a tower.
///
/// ```
/// let field = ferropoly::RealClosedField::new();
/// assert_eq!(field.e().extension()?.unwrap().name.as_deref(), Some("e"));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RcfExtension {
    /// Never `Rational`.
    pub kind: RcfKind,
    /// How many of its kind the field made before it.
    pub index: u32,
    /// That of a transcendental or an infinitesimal.
    pub name: Option<String>,
    /// The number that was adjoined.
    pub generator: RcfNumber,
}

/// The one root of a polynomial that is in an open interval and meets some sign conditions. Coefficients go from
/// the constant up.
///
/// ```
/// let field = ferropoly::RealClosedField::new();
/// let root = field.infinitesimal("eps").inverse()?.root(2)?.definition()?.unwrap();
/// assert_eq!((root.lower, root.upper), (Some(0.into()), None));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RcfRoot {
    /// It is square-free, but need not be minimal, and may shrink to a factor later.
    pub polynomial: Vec<RcfNumber>,
    /// None for minus infinity.
    pub lower: Option<Rational>,
    /// None for plus infinity.
    pub upper: Option<Rational>,
    /// Polynomials with their signs at the root; none if the interval holds no other root.
    pub sign_conditions: Vec<(Vec<RcfNumber>, Ordering)>,
}

/// How to print a number.
///
/// ```
/// let field = ferropoly::RealClosedField::new();
/// let html = ferropoly::RcfNotation { html: true, ..Default::default() };
/// assert_eq!(field.pi().pow(2)?.print(html)?, "pi<sup>2</sup>");
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct RcfNotation {
    /// Names the roots, and defines each once after the value.
    pub compact: bool,
    /// Writes HTML.
    pub html: bool,
}

impl RcfNumber {
    /// The kind of the last extension that it is written with.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!((field.pi() + field.infinitesimal("eps")).kind()?, ferropoly::RcfKind::Infinitesimal);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn kind(&self) -> Result<RcfKind, Error> {
        catch(|| self.0.kind().into())
    }

    /// The last extension that it is written with; none for a rational.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!((field.pi() + 1i64).extension()?.unwrap().generator, field.pi());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn extension(&self) -> Result<Option<RcfExtension>, Error> {
        let extension = catch(|| self.0.extension())?;
        Ok(extension.map(|e| RcfExtension {
            kind: e.kind.into(),
            index: e.index,
            name: e.name,
            generator: RcfNumber(e.generator),
        }))
    }

    /// What defines that extension, if it is algebraic.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// let root = field.pi().root(2)?.definition()?.unwrap();
    /// assert_eq!(root.polynomial, [-field.pi(), field.number(0), field.number(1)]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn definition(&self) -> Result<Option<RcfRoot>, Error> {
        let numbers = |elements: Vec<Element>| elements.into_iter().map(RcfNumber).collect();
        Ok(catch(|| self.0.definition())?.map(|definition| {
            let [lower, upper] = definition.interval.map(|end| end.map(to_rug));
            let conditions = definition.conditions.into_iter().map(|(p, sign)| (numbers(p), sign.cmp(&0)));
            RcfRoot {
                polynomial: numbers(definition.polynomial),
                lower,
                upper,
                sign_conditions: conditions.collect(),
            }
        }))
    }

    /// Its numerator and its positive denominator, each written without a division.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!((field.pi() / -2i64).split()?, (-field.pi(), field.number(2)));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn split(&self) -> Result<(RcfNumber, RcfNumber), Error> {
        catch(|| self.0.split())
            .map(|(numerator, denominator)| (RcfNumber(numerator), RcfNumber(denominator)))
    }

    /// Its text. The default notation is that of `Display`.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// let compact = ferropoly::RcfNotation { compact: true, html: false };
    /// assert_eq!((field.pi().root(2)? + 1i64).print(compact)?, "[r1 + 1; r1 := root(x^2 - pi, (0, 8), {})]");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn print(&self, notation: RcfNotation) -> Result<String, Error> {
        catch(|| self.0.print(Notation { is_compact: notation.compact, is_html: notation.html }))
    }
}

impl fmt::Display for RcfNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&or_panic(|| self.0.print(Notation::default())))
    }
}

impl fmt::Debug for RcfNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
