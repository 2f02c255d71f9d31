//! The forms of an operator that follow from the one on two references.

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
