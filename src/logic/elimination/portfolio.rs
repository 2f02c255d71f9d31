//! Taking turns among the ways to eliminate, with more effort each round.
//!
//! Rewriting can swell a formula that a decomposition finds easy, and the other way round, and the order of the
//! variables can matter more than either. No estimate tells in advance. Projections are remembered from turn to turn.

use rustc_hash::{FxHashMap, FxHashSet};

use super::convert::written;
use super::facts::Facts;
use super::levels::Heuristic;
use super::rewrite::rewrite;
use super::simplify::simplify;
use super::solution::decompose;
use super::step::Growth;
use super::store::{Node, Ref, Store};
use crate::budget::{Error, attempt, catch, raise};
use crate::logic::Formula;
use crate::logic::search::{self, Memory};

/// The effort of a turn in the first round, in word operations: about ten milliseconds.
const FIRST_EFFORT: u64 = 8_000_000;
const EFFORT_GROWTH: u64 = 3;
/// Once there is an answer, a shorter one is sought in turns of up to this effort for each of its atoms.
const POLISHING_EFFORT_PER_ATOM: u64 = 4_000_000;
const MAX_POLISHING_EFFORT: u64 = 80_000_000;

pub(super) const GROWTHS: [Growth; 3] = [None, Some(300), Some(110)];
pub(super) const HEURISTICS: [Heuristic; 3] = [Heuristic::Brown, Heuristic::DegreeSum, Heuristic::Rarest];

/// The effort of each round.
pub(super) fn efforts() -> impl Iterator<Item = u64> {
    std::iter::successors(Some(FIRST_EFFORT), |effort| Some(effort.saturating_mul(EFFORT_GROWTH)))
}

/// An equivalent formula without quantifiers. If it need not be short, the first that is found will do.
pub(super) fn eliminate(formula: Ref, is_short: bool, store: &mut Store) -> Ref {
    let (memory, solved, tried, searched) = Default::default();
    let mut portfolio = Portfolio {
        store,
        memory,
        answer: None,
        solved,
        effort: 0,
        tried,
        searched,
        needs_more: false,
        refusal: None,
    };
    portfolio.offer(formula);
    let mut rewritten = [None; GROWTHS.len()];
    efforts()
        .find_map(|effort| portfolio.round(formula, &mut rewritten, effort, is_short))
        .expect("they do not end")
}

struct Portfolio<'a> {
    store: &'a mut Store,
    memory: Memory,
    /// The shortest so far.
    answer: Option<Ref>,
    /// The quantifiers that have been eliminated on their own.
    solved: FxHashMap<Ref, Ref>,
    /// Of each turn in this round.
    effort: u64,
    /// What has had its turn in this round, in levels.
    tried: FxHashSet<Ref>,
    /// What the search has had in this round.
    searched: FxHashSet<Ref>,
    /// Whether a turn of this round ran out of effort.
    needs_more: bool,
    /// The last limit that a turn passed.
    refusal: Option<Error>,
}

impl Portfolio<'_> {
    fn round(
        &mut self,
        formula: Ref,
        rewritten: &mut [Option<Ref>],
        effort: u64,
        is_short: bool,
    ) -> Option<Ref> {
        (self.effort, self.needs_more) = (effort, false);
        (self.tried, self.searched) = Default::default();
        for (growth, known) in GROWTHS.into_iter().zip(&mut *rewritten) {
            *known = known.or_else(|| self.turn(|this| rewrite(formula, growth, this.store)));
            known.iter().for_each(|&known| self.offer(known));
            if self.answer.is_some_and(|answer| !is_short || self.store.size(answer) <= 1) {
                return self.answer;
            }
        }
        let worth = |answer| self.store.size(answer).saturating_mul(POLISHING_EFFORT_PER_ATOM);
        if self.answer.is_some_and(|answer| effort > worth(answer).min(MAX_POLISHING_EFFORT)) {
            return self.answer;
        }
        for heuristic in HEURISTICS {
            for start in rewritten.iter_mut().flatten() {
                if let Some(found) = self.solve(*start, heuristic) {
                    self.offer(found);
                    return self.answer;
                }
                if self.answer.is_none() {
                    *start = self.solve_by_pieces(*start, heuristic);
                    self.offer(*start);
                    self.needs_more |= self.answer.is_some();
                }
            }
        }
        match (self.needs_more, self.answer) {
            (true, answer) => answer.filter(|_| !is_short),
            (false, answer) => answer.or_else(|| self.refusal.take().map(|refusal| raise(refusal))),
        }
    }

    /// Of two that are equally long, the later one has come further.
    fn offer(&mut self, formula: Ref) {
        let is_better = self.answer.is_none_or(|old| self.store.size(formula) <= self.store.size(old));
        if is_better && !self.store.has_quantifiers(formula) {
            self.answer = Some(formula);
        }
    }

    /// Runs `work`, unless it takes more than the round's effort or passes a limit.
    fn turn<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> Option<T> {
        match catch(|| attempt(self.effort, || work(self))) {
            Ok(result) => {
                self.needs_more |= result.is_none();
                return result;
            }
            Err(refusal @ Error::OverLimit(_)) => self.refusal = Some(refusal),
            Err(error) => raise(error),
        }
        None
    }

    fn solve(&mut self, formula: Ref, heuristic: Heuristic) -> Option<Ref> {
        let by_coverings = self.turn(|this| {
            let levelled = heuristic.level(formula, this.store);
            this.tried.insert(levelled.formula).then(|| decompose(&levelled, this.store, &this.memory.cache))
        });
        by_coverings.flatten().or_else(|| self.solve_by_search(formula))
    }

    /// A single block without free variables is a question for the search, which learns from its conflicts.
    fn solve_by_search(&mut self, formula: Ref) -> Option<Ref> {
        let &Node::Exists(_, body) = self.store.node(formula) else { return None };
        if self.store.has_quantifiers(body)
            || !self.store.vars(formula).is_empty()
            || !self.searched.insert(body)
        {
            return None;
        }
        self.turn(|this| {
            let question = written(body, this.store, |p, signs| Formula::atom(p.clone(), signs.condition()));
            let is_satisfiable = search::solve(&[(question, 0)], None, &this.memory).is_ok();
            Ref::constant(is_satisfiable != formula.is_negated())
        })
    }

    /// Eliminates the outermost quantifiers one by one, each in its own free variables, until one takes too long.
    fn solve_by_pieces(&mut self, formula: Ref, heuristic: Heuristic) -> Ref {
        let is_on_the_way =
            |store: &Store, part| matches!(store.node(part), Node::And(_)) && store.has_quantifiers(part);
        let mut pieces = self.store.nodes(formula, |part| is_on_the_way(self.store, part));
        pieces
            .retain(|&piece| matches!(self.store.node(piece), Node::Exists(..)) && piece != formula.plain());
        pieces.sort_by_key(|&piece| (self.store.vars(piece).len(), self.store.size(piece)));
        for &piece in &pieces {
            let Some(found) = self.solved.get(&piece).copied().or_else(|| self.solve(piece, heuristic))
            else {
                break;
            };
            self.solved.insert(piece, found);
        }
        if pieces.first().is_none_or(|piece| !self.solved.contains_key(piece)) {
            return formula;
        }
        let solved = &self.solved;
        let rebuilt =
            self.store.rebuild(formula, is_on_the_way, |_, leaf| *solved.get(&leaf).unwrap_or(&leaf));
        simplify(rebuilt, self.store, &mut Facts::default())
    }
}
