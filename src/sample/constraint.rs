//! Where a constraint holds on the line over a point.

use smallvec::smallvec;

use super::Section;
use crate::real::{Condition, Interval, Number, Value};

impl Section {
    /// Gives the maximal intervals on which the sign meets `condition`, ascending.
    #[inline]
    pub(crate) fn feasible_intervals(mut self, condition: Condition, mut emit: impl FnMut(Interval<Value>)) {
        let at_roots = condition.holds(0);
        // The lower end of the interval that reaches the current sector, and whether it is open.
        let mut start = condition.holds(self.signs[0]).then_some((Value::MinusInfinity, true));
        for (root, &sign) in self.roots.iter_mut().zip(&self.signs[1..]) {
            let (root, after) = (Value::Finite(std::mem::replace(root, Number::ZERO)), condition.holds(sign));
            start = match start {
                Some(start) if at_roots && after => Some(start),
                Some((lo, lo_open)) => {
                    let next = after.then(|| (root.clone(), true));
                    emit(Interval::proper(lo, lo_open, root, !at_roots));
                    next
                }
                None if after => Some((root, !at_roots)),
                None => (at_roots.then(|| emit(Interval::point(root))), None).1,
            };
        }
        if let Some((lo, lo_open)) = start {
            emit(Interval::proper(lo, lo_open, Value::PlusInfinity, true));
        }
    }

    /// Gives the intervals on which the root with this index exists and `x - root` meets `condition`, or if
    /// `negated`, on which that is not so.
    #[inline]
    pub(crate) fn root_feasible_intervals(
        mut self,
        index: usize,
        condition: Condition,
        negated: bool,
        mut emit: impl FnMut(Interval<Value>),
    ) {
        if index < self.roots.len() {
            let difference =
                Section { roots: smallvec![self.roots.swap_remove(index)], signs: smallvec![-1, 1] };
            difference.feasible_intervals(condition.negated_if(negated), emit);
        } else if negated {
            emit(Interval::open(Value::MinusInfinity, Value::PlusInfinity));
        }
    }

    /// Whether the root with this index exists and `x - root` meets `condition`.
    pub(crate) fn root_constraint_holds(&self, index: usize, condition: Condition, x: &Number) -> bool {
        self.roots.get(index).is_some_and(|root| condition.holds(x.cmp(root) as i32))
    }
}
