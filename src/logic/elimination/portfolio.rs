//! Taking turns among the ways to eliminate, with more effort each round.
//!
//! Rewriting can swell a formula that a decomposition finds easy, and the other way round, and the order of the
//! variables can matter more than either. No estimate tells in advance. Projections are remembered from turn to turn.

use rustc_hash::FxHashSet;

use super::chart::Chart;
use super::facts::Facts;
use super::levels::{Heuristic, Levelled};
use super::rewrite::rewrite;
use super::simplify::simplify;
use super::solution::describe;
use super::step::Growth;
use super::store::{Ref, Store};
use super::surveyor::survey;
use crate::budget::{Error, attempt, catch, raise};
use crate::mpoly::Var;
use crate::sample::Cache;

/// The effort of a turn in the first round, in word operations: about ten milliseconds.
const FIRST_EFFORT: u64 = 8_000_000;
const EFFORT_GROWTH: u64 = 3;
/// Once there is an answer, a shorter one is sought in turns of up to this effort.
const MAX_POLISHING_EFFORT: u64 = 80_000_000;

const GROWTHS: [Growth; 3] = [None, Some(300), Some(110)];
const HEURISTICS: [Heuristic; 3] = [Heuristic::Brown, Heuristic::DegreeSum, Heuristic::Rarest];

/// Runs `work`, unless it takes more than this effort or passes a limit.
fn within<T>(effort: u64, work: impl FnOnce() -> T) -> Result<T, Option<Error>> {
    match catch(|| attempt(effort, work)) {
        Ok(result) => result.ok_or(None),
        Err(refusal @ Error::OverLimit(_)) => Err(Some(refusal)),
        Err(error) => raise(error),
    }
}

/// An equivalent formula without quantifiers. If it need not be short, the first that is found will do.
pub(super) fn eliminate(formula: Ref, is_short: bool, store: &mut Store) -> Ref {
    let (cache, mut rewritten) = (Cache::default(), [None; GROWTHS.len()]);
    let mut answer = Some(formula).filter(|&formula| !store.has_quantifiers(formula));
    for effort in std::iter::successors(Some(FIRST_EFFORT), |effort| effort.checked_mul(EFFORT_GROWTH)) {
        let (mut tried, mut failures) = (FxHashSet::default(), Vec::new());
        for (growth, known) in GROWTHS.into_iter().zip(&mut rewritten) {
            if known.is_none() {
                *known =
                    within(effort, || rewrite(formula, growth, store)).map_err(|why| failures.push(why)).ok();
            }
            let plain = known.filter(|&known| !store.has_quantifiers(known));
            answer = answer.into_iter().chain(plain).min_by_key(|&answer| store.size(answer));
            if let Some(answer) = answer.filter(|&answer| !is_short || store.size(answer) <= 1) {
                return answer;
            }
        }
        if let Some(answer) = answer.filter(|_| effort > MAX_POLISHING_EFFORT) {
            return answer;
        }
        for heuristic in HEURISTICS {
            for &start in rewritten.iter().flatten() {
                let turn = within(effort, || {
                    let levelled = heuristic.level(start, store);
                    tried.insert(levelled.formula).then(|| decompose(&levelled, store, &cache))
                });
                match turn {
                    Ok(Some(found)) => {
                        return answer.filter(|&old| store.size(old) < store.size(found)).unwrap_or(found);
                    }
                    Ok(None) => {}
                    Err(why) => failures.push(why),
                }
            }
        }
        if let Some(mut refusals) = failures.into_iter().collect::<Option<Vec<Error>>>() {
            return answer.unwrap_or_else(|| raise(refusals.remove(0)));
        }
    }
    unreachable!("the last effort is beyond any machine")
}

fn decompose(levelled: &Levelled, store: &mut Store, cache: &Cache) -> Ref {
    let (formula, free) = (levelled.formula, levelled.free.len() as Var);
    let chart = survey(store, cache, levelled.levels, |surveyor| Chart::draw(formula, 0, surveyor).0);
    let polys = store.factors_in(formula).into_iter().map(|f| store[f].clone());
    let hints = polys.filter(|p| p.vars().all(|var| var < free)).collect();
    let description = describe(&chart, free, hints, store, cache);
    let renamed = store.renamed(description, &(0..).zip(levelled.free.iter().copied()).collect());
    let simplified = simplify(renamed, store, &mut Facts::default());
    if store.size(simplified) < store.size(renamed) { simplified } else { renamed }
}
