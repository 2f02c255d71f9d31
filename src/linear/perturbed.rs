//! Rationals moved by a multiple of a positive infinitesimal, which turn strict bounds into weak ones.

use crate::number::Ratio;

/// `standard + slope * δ`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(super) struct Perturbed {
    pub(super) standard: Ratio,
    pub(super) slope: Ratio,
}

impl Perturbed {
    pub(super) const ZERO: Perturbed = Perturbed { standard: Ratio::ZERO, slope: Ratio::ZERO };

    pub(super) fn add_multiple(&mut self, other: &Perturbed, factor: &Ratio) {
        for (own, other) in [(&mut self.standard, &other.standard), (&mut self.slope, &other.slope)] {
            if other.sign() != 0 {
                *own = &*own + &(other * factor);
            }
        }
    }

    pub(super) fn minus(&self, other: &Perturbed) -> Perturbed {
        Perturbed { standard: &self.standard - &other.standard, slope: &self.slope - &other.slope }
    }

    pub(super) fn at(&self, delta: &Ratio) -> Ratio {
        &self.standard + &(&self.slope * delta)
    }

    /// For a number that is not negative: the greatest δ at which that is still so, if there is one.
    pub(super) fn room(&self) -> Option<Ratio> {
        (self.slope.sign() < 0).then(|| &self.standard / &-&self.slope)
    }
}
