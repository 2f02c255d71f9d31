//! The range of a polynomial on a box.

use crate::budget::poll;
use crate::mpoly::nested::{Step, walk};
use crate::mpoly::{Order, Poly, Var};
use crate::number::Int;
use crate::real::{Interval, Value, interval_arithmetic};

/// An interval that holds every value of `p` on a box, by its nested form.
pub(crate) fn range(p: &Poly, order: Order, interval_of: impl Fn(Var) -> Interval<Value>) -> Interval<Value> {
    let point = |c: &Int| Interval::point(Value::from(c.clone()));
    if let Some(constant) = p.as_constant() {
        return point(constant);
    }
    let mut sums = vec![point(&Int::ZERO)];
    walk(p, order, |step| {
        poll(100);
        let (coefficient, var, exponent) = match step {
            Step::Open => return sums.push(point(&Int::ZERO)),
            Step::Integer(c, var, exponent) => (point(c), var, exponent),
            Step::Close(var, exponent) => (sums.pop().expect("it was opened"), var, exponent),
        };
        let term = match exponent {
            0 => coefficient,
            _ => {
                interval_arithmetic::mul(&interval_arithmetic::pow(&interval_of(var), exponent), &coefficient)
            }
        };
        let sum = sums.last_mut().expect("the outermost sum stays");
        *sum = interval_arithmetic::add(sum, &term);
    });
    sums.swap_remove(0)
}
