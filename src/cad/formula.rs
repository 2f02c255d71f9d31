//! Boolean combinations of sign conditions, in postfix form, so that no depth of nesting can exhaust the stack.

use crate::budget::poll;
use crate::number::Sign;
use crate::real::Condition;

#[derive(Clone, Copy, Debug)]
enum Step {
    /// On the next polynomial.
    Constraint(Condition),
    Not,
    And,
    Or,
}

#[derive(Clone, Debug)]
pub(crate) struct Formula<P> {
    /// The polynomial of each constraint, from left to right.
    pub(crate) polys: Vec<P>,
    steps: Vec<Step>,
}

impl<P> Formula<P> {
    pub(crate) fn constraint(p: P, condition: Condition) -> Self {
        Formula { polys: vec![p], steps: vec![Step::Constraint(condition)] }
    }

    pub(crate) fn negate(&mut self) {
        self.steps.push(Step::Not);
    }

    pub(crate) fn and(&mut self, other: Self) {
        self.join(other, Step::And);
    }

    pub(crate) fn or(&mut self, other: Self) {
        self.join(other, Step::Or);
    }

    fn join(&mut self, other: Self, operator: Step) {
        self.polys.extend(other.polys);
        self.steps.extend(other.steps.into_iter().chain([operator]));
    }

    /// Its truth, if the known signs settle it in Kleene's logic.
    pub(super) fn truth(&self, signs: &[Option<Sign>]) -> Option<bool> {
        poll(self.steps.len());
        // False, unknown and true are -1, 0 and 1.
        let (mut values, mut signs) = (Vec::<i8>::new(), signs.iter());
        for step in &self.steps {
            let mut pop = || values.pop().expect("an operator follows its operands");
            let value = match step {
                Step::Constraint(condition) => {
                    let sign = signs.next().expect("each constraint has a sign");
                    sign.map_or(0, |sign| if condition.holds(sign) { 1 } else { -1 })
                }
                Step::Not => -pop(),
                Step::And => pop().min(pop()),
                Step::Or => pop().max(pop()),
            };
            values.push(value);
        }
        (values[0] != 0).then_some(values[0] > 0)
    }
}
