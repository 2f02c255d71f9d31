//! A short formula of plain sign conditions for a chart.
//!
//! A guess is fitted to the signs of some polynomials at points of known truth. A covering of the space then proves
//! it equal to the chart, or finds points at which it is not. Each of those has new signs, so the search ends.

use rustc_hash::{FxHashMap, FxHashSet};

use super::chart::Chart;
use super::fit::{Example, fit};
use super::levels::Levelled;
use super::step::degree_sum;
use super::store::{Factor, Ref, Store};
use super::surveyor::{Surveyor, survey};
use crate::budget::poll;
use crate::cad::single_cell::{Demands, SimpleBounds};
use crate::mpoly::{Poly, Var};
use crate::number::Sign;
use crate::real::{Number, isolated_roots, pick};
use crate::sample::{Cache, Point, sign};

/// From this many points on, only those at which a guess is wrong are kept.
const MAX_CONFIRMING_POINTS: usize = 1 << 10;

struct Witness {
    point: Vec<Number>,
    example: Example,
}

struct Search<'a> {
    chart: &'a Chart,
    levels: Var,
    cache: &'a Cache,
    /// The polynomials that a guess may use.
    pool: Vec<Factor>,
    witnesses: Vec<Witness>,
}

/// An equivalent formula without quantifiers, in the variables that the lowest levels stand for.
pub(super) fn decompose(levelled: &Levelled, store: &mut Store, cache: &Cache) -> Ref {
    let (formula, free) = (levelled.formula, levelled.free.len() as Var);
    let chart = survey(store, cache, levelled.levels, |surveyor| Chart::draw(formula, 0, surveyor).0);
    let polys = store.factors_in(formula).into_iter().map(|f| store[f].clone());
    let hints = polys.filter(|p| p.vars().all(|var| var < free)).collect();
    let description = describe(&chart, free, hints, store, cache);
    store.renamed(description, &(0..).zip(levelled.free.iter().copied()).collect())
}

/// The chart has this many levels. The hints are polynomials in them that may make the formula shorter.
fn describe(chart: &Chart, levels: Var, hints: Vec<Poly>, store: &mut Store, cache: &Cache) -> Ref {
    if let Chart::Constant(value) = chart {
        return Ref::constant(*value);
    }
    let mut search = Search { chart, levels, cache, pool: Vec::new(), witnesses: Vec::new() };
    search.admit(chart.polys().into_iter().cloned().chain(hints), store);
    let mut guess = Ref::FALSE;
    while !search.confirms(guess, store) {
        while let Some([a, b]) = search.confused_pair() {
            let [a, b] = [a, b].map(|witness| &search.witnesses[witness].point);
            let separators = survey(store, cache, levels, |surveyor| separators(chart, a, b, surveyor));
            search.admit(separators, store);
        }
        let weights: Vec<u64> = search.pool.iter().map(|&f| degree_sum(&store[f])).collect();
        guess = fit(search.witnesses.iter().map(|witness| &witness.example), &search.pool, &weights, store);
    }
    guess
}

fn sign_at(p: &Poly, point: &[Number]) -> Sign {
    poll(p.words());
    sign(p, &Point::new(p, None, &|var: Var| Some(point[var as usize].clone())))
}

impl Search<'_> {
    fn admit(&mut self, polys: impl IntoIterator<Item = Poly>, store: &mut Store) {
        let mut known = FxHashSet::from_iter(self.pool.iter().copied());
        for p in polys {
            let factor = store.factor(&p);
            if known.insert(factor) {
                self.pool.push(factor);
                self.witnesses.iter_mut().for_each(|w| w.example.signs.push(sign_at(&p, &w.point)));
            }
        }
    }

    /// Two points of different truth that the pool does not tell apart.
    fn confused_pair(&self) -> Option<[usize; 2]> {
        poll(self.witnesses.len() * self.pool.len());
        let mut first_with: FxHashMap<&[Sign], usize> = FxHashMap::default();
        self.witnesses.iter().enumerate().find_map(|(place, Witness { example, .. })| {
            let first = *first_with.entry(&example.signs).or_insert(place);
            (self.witnesses[first].example.truth != example.truth).then_some([first, place])
        })
    }

    /// Whether the guess is right everywhere. If not, there are new witnesses.
    fn confirms(&mut self, guess: Ref, store: &Store) -> bool {
        let mut visited = Vec::new();
        survey(store, self.cache, self.levels, |surveyor| _ = self.compare(guess, 0, surveyor, &mut visited));
        if visited.iter().all(|&(_, truth, guessed)| truth == guessed) {
            return true;
        }
        for (point, truth, guessed) in visited {
            if truth != guessed || self.witnesses.len() < MAX_CONFIRMING_POINTS {
                let signs = self.pool.iter().map(|&f| sign_at(&store[f], &point)).collect();
                self.witnesses.push(Witness { point, example: Example { signs, truth } });
            }
        }
        false
    }

    /// Covers the levels from `var` up, and notes a point of each cell with its truth and the guess's.
    fn compare<'a>(
        &self,
        guess: Ref,
        var: Var,
        surveyor: &mut Surveyor<'a>,
        visited: &mut Vec<(Vec<Number>, bool, bool)>,
    ) -> Demands<'a> {
        if let Some((guessed, for_guess)) = surveyor.judge(guess)
            && let Some((truth, mut demands)) = self.chart.read(surveyor)
        {
            let point = (0..self.levels).map(|var| surveyor.value(var).unwrap_or(Number::ZERO)).collect();
            visited.push((point, truth, guessed));
            demands.absorb(&for_guess);
            return demands;
        }
        surveyor.cover(var, |surveyor| ((), self.compare(guess, var + 1, surveyor, visited))).1
    }
}

/// Irreducible polynomials whose signs differ at two points of different truth.
///
/// It builds a cell around `a` on which the truth is constant, and on which the bounds of each level keep the signs
/// of their derivatives. By Thom's lemma the signs of the bounds and of those describe the cell, and `b` is outside.
fn separators(chart: &Chart, a: &[Number], b: &[Number], surveyor: &mut Surveyor) -> Vec<Poly> {
    (0..).zip(a).for_each(|(var, value)| surveyor.set(var, Some(value.clone())));
    let (_, mut demands) = chart.read(surveyor).expect("all levels have values");
    while let Some(var) = demands.top_variable() {
        let line = demands.clone().open_line(var);
        let family = line.ends().into_iter().flatten().flat_map(|(bound, _)| root_markers(bound, var));
        let factors = family.flat_map(|p| surveyor.site.projections.factors(&p).to_vec());
        let mut family: Vec<Poly> = factors.map(|(f, _)| f).collect();
        family.iter().for_each(|f| demands.keep_sign(f));
        family.retain(|f| sign_at(f, a) != sign_at(f, b));
        if !family.is_empty() {
            return family;
        }
        let line = demands.open_line(var);
        demands.close_line(line, &mut SimpleBounds(0));
    }
    unreachable!("the signs of these polynomials describe a cell of constant truth")
}

/// `f` and polynomials with which any signs hold on a connected part of the line: its derivatives, or if its roots
/// are fixed, rationals between them.
fn root_markers(f: &Poly, var: Var) -> Vec<Poly> {
    let Some(univariate) = f.to_univariate() else {
        let next = |g: &Poly| (g.degree_in(var) > 1).then(|| g.derivative(var));
        return std::iter::successors(Some(f.clone()), next).collect();
    };
    let marker = |pair: &[Number]| {
        let is_across_zero = pair[0].sign() < 0 && pair[1].sign() > 0;
        let between =
            if is_across_zero { Number::ZERO } else { pick::simplest_dyadic(&pair[0], &pair[1]).into() };
        let (numerator, denominator) = between.as_ratio().expect("it is dyadic").clone().into_parts();
        &Poly::monomial(denominator, var, 1) - &Poly::constant(numerator)
    };
    isolated_roots(univariate).windows(2).map(marker).chain([f.clone()]).collect()
}
