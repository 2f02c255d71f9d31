//! Unsatisfiable cores. A search traces its clauses to a fixed number of groups of assertions, so tracing costs the
//! same however many there are; further searches make the core smaller.

use super::boolean::Origins;
use crate::budget::attempt;
use crate::logic::Formula;

/// The work that goes into making a core smaller, and into each question on the way.
const SHRINKING_WORK: u64 = 1 << 28;
const QUESTION_WORK: u64 = SHRINKING_WORK / 8;

/// Decides the chosen assertions. A core is a part of the choice, in its order.
pub(crate) fn decide_among<M>(
    assertions: &[Formula],
    chosen: &[usize],
    solve: impl FnOnce(&[(Formula, Origins)]) -> Result<M, Origins>,
) -> Result<M, Vec<usize>> {
    let group = |place: usize| -> Origins { 1 << (place / chosen.len().div_ceil(Origins::BITS as usize)) };
    let places = chosen.iter().enumerate();
    let grouped: Vec<_> =
        places.clone().map(|(place, &index)| (assertions[index].clone(), group(place))).collect();
    solve(&grouped).map_err(|origins| {
        places.filter(|(place, _)| origins & group(*place) != 0).map(|(_, &index)| index).collect()
    })
}

/// Leaves out what a bounded effort shows to be needless. `smaller` decides a part of the core.
pub(crate) fn shrink(core: &mut Vec<usize>, smaller: impl Fn(&[usize]) -> Option<Vec<usize>>) {
    attempt(SHRINKING_WORK, || {
        while core.len() > Origins::BITS as usize
            && let Some(part) = smaller(core).filter(|part| part.len() < core.len())
        {
            *core = part;
        }
        for index in core.clone() {
            let rest: Vec<usize> = core.iter().copied().filter(|&other| other != index).collect();
            if rest.len() < core.len()
                && let Some(Some(part)) = attempt(QUESTION_WORK, || smaller(&rest))
            {
                *core = part;
            }
        }
    });
}
