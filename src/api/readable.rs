//! Printing for people.

use super::{
    Assignment, CoefficientRing, Context, FeasibleSet, Formula, Interval, Polynomial, RationalPolynomial,
    Real, UnivariatePolynomial, Variable, or_panic,
};
use crate::mpoly::RationalPoly;
use crate::text::formula;
use crate::text::readable::{Notation, Writer};

impl Context {
    fn with_writer(&self, notation: Notation, write: impl FnOnce(&Writer) -> String) -> String {
        write(&Writer { notation, name: &|var| self.name(var) })
    }

    fn written(&self, p: &RationalPoly, notation: Notation) -> String {
        notation.with_modulus(self.with_writer(notation, |writer| writer.polynomial(p)), self.core_ring())
    }
}

macro_rules! readable {
    ($($(#[$example:meta])* $type:ty: |$this:ident, $notation:ident| $text:expr;)*) => {$(
        impl $type {
            /// It as a person would write it. This text is not for storing: later releases may improve it.
            ///
            $(#[$example])*
            pub fn readable(&self) -> String {
                self.written_in(Notation::Plain)
            }

            /// Like [`readable`](Self::readable), as LaTeX for math mode.
            pub fn latex(&self) -> String {
                self.written_in(Notation::Latex)
            }

            fn written_in(&self, $notation: Notation) -> String {
                let $this = self;
                or_panic(|| $text)
            }
        }
    )*};
}
readable! {
    /// ```
    /// let p: ferropoly::Polynomial = "(x - y)^2 - 2".parse()?;
    /// assert_eq!(p.readable(), "x^2 - 2*x*y + y^2 - 2");
    /// assert_eq!(p.latex(), "x^{2} - 2 x y + y^{2} - 2");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    Polynomial: |p, notation| p.context.written(&p.poly.clone().into(), notation);
    RationalPolynomial: |p, notation| p.context.written(&p.poly, notation);
    Variable: |x, notation| notation.name(&x.to_string());
    UnivariatePolynomial: |f, notation| notation.with_modulus(notation.univariate(&f.poly), &f.ring().0);
    CoefficientRing: |ring, notation| notation.ring(&ring.0);
    /// `root(f, k)` is the real root of `f` that has `k` others below it.
    ///
    /// ```
    /// let two = ferropoly::Real::from(2);
    /// assert_eq!((two.root(2)? * 3 - 1).readable(), "-1 + 3*sqrt(2) ≈ 3.242641");
    /// assert_eq!(two.root(3)?.readable(), "root(x^3 - 2, 0) ≈ 1.259921");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    Real: |x, notation| notation.number_with_digits(&x.0);
    Interval: |range, notation| notation.interval(&range.0);
    FeasibleSet: |set, notation| notation.union(set.0.iter().map(|range| &range.0));
    Assignment: |point, notation| notation.assignment(point.iter().map(|(x, value)| (x.to_string(), &value.0)));
    Formula: |f, notation| {
        let text = f.context.with_writer(notation, |writer| formula::write(&f.core, writer));
        notation.with_modulus(text, f.context.core_ring())
    };
}
