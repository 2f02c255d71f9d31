//! Trait impls that many types share.

/// `Display` and `Debug` from a text in a style. The alternate flag, `{:#}`, writes `**` for `^`.
macro_rules! show {
    ($type:ty, |$this:ident, $style:ident| $text:expr) => {
        /// In libpoly's form. The alternate flag, `{:#}`, writes powers with `**` in place of `^`.
        impl std::fmt::Display for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                use crate::text::print::Style;
                let ($this, $style) = (self, if f.alternate() { Style::Python } else { Style::Caret });
                let text: String = crate::budget::suspended(|| $text);
                // A precision would cut the text short, and so show another number.
                if f.precision().is_some() { f.write_str(&text) } else { f.pad(&text) }
            }
        }

        impl std::fmt::Debug for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{self}")
            }
        }
    };
}

/// The forms of an operator that follow from the one on two references.
macro_rules! forward_operators {
    ($type:ty, $from_word:expr; $($Op:ident $op:ident $OpAssign:ident $op_assign:ident),*) => {$(
        impl std::ops::$Op<$type> for $type {
            type Output = $type;
            fn $op(self, other: $type) -> $type {
                (&self).$op(&other)
            }
        }

        impl std::ops::$Op<&$type> for $type {
            type Output = $type;
            fn $op(self, other: &$type) -> $type {
                (&self).$op(other)
            }
        }

        impl std::ops::$Op<$type> for &$type {
            type Output = $type;
            fn $op(self, other: $type) -> $type {
                self.$op(&other)
            }
        }

        impl std::ops::$Op<i64> for &$type {
            type Output = $type;
            fn $op(self, other: i64) -> $type {
                self.$op(&$from_word(self, other))
            }
        }

        impl std::ops::$Op<i64> for $type {
            type Output = $type;
            fn $op(self, other: i64) -> $type {
                (&self).$op(other)
            }
        }

        impl std::ops::$Op<&$type> for i64 {
            type Output = $type;
            fn $op(self, other: &$type) -> $type {
                (&$from_word(other, self)).$op(other)
            }
        }

        impl std::ops::$Op<$type> for i64 {
            type Output = $type;
            fn $op(self, other: $type) -> $type {
                self.$op(&other)
            }
        }

        impl<T> std::ops::$OpAssign<T> for $type
        where
            for<'a> &'a $type: std::ops::$Op<T, Output = $type>,
        {
            fn $op_assign(&mut self, other: T) {
                *self = std::ops::$Op::$op(&*self, other);
            }
        }
    )*

        impl std::ops::Neg for $type {
            type Output = $type;
            fn neg(self) -> $type {
                -&self
            }
        }
    };
}
