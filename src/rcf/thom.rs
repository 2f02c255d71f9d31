//! Thom encodings of the roots that share an interval, by the sign determination of Ben-Or, Kozen and Reif.
//!
//! The roots fall into classes by the signs of some derivatives. There are as many products of those derivatives
//! as classes, chosen so that the matrix of their signs is invertible. Its inverse turns the Tarski queries of
//! `q` times each product into the sum of the signs of `q` over each class.

use std::cell::OnceCell;
use std::sync::Arc;

use super::generator::X;
use super::location::{Chain, Class, Cluster, Encoding, Range};
use super::reduce::pseudo_divide;
use super::sturm::Point;
use super::tower::Tower;
use crate::budget::poll;
use crate::mpoly::Poly;
use crate::number::{Int, Ratio, Sign};

/// The encodings of the `roots` roots of the normalized, square-free `f` in the range, ascending.
pub(super) fn encode(
    tower: &Tower,
    f: &Poly,
    sturm: &Arc<Chain>,
    range: &Range,
    roots: i64,
) -> Vec<Encoding> {
    let mut derivatives: Vec<Poly> =
        std::iter::successors(Some(f.derivative(X)), |d| (d.degree_in(X) > 1).then(|| d.derivative(X)))
            .collect();
    let mut cluster = Cluster {
        f: f.clone(),
        sturm: sturm.clone(),
        range: range.clone(),
        variations: sturm.variations(tower, &Point::ends(range)[0]).1,
        derivatives: Vec::new(),
        products: vec![derivatives[0].clone()],
        classes: vec![Class {
            roots,
            signs: vec![],
            last_sign: 1,
            product_signs: vec![1],
            weights: vec![Ratio::ONE],
        }],
    };
    while cluster.classes.len() < roots as usize {
        cluster
            .split(tower, derivatives.pop().expect("the derivatives tell all roots apart, by Thom's lemma"));
    }
    let cluster = Arc::new(cluster);
    (0..roots as usize).map(|rank| Encoding { cluster: cluster.clone(), rank }).collect()
}

impl Encoding {
    /// The sign of a polynomial in `X` at the root.
    pub(super) fn sign_of(&self, tower: &Tower, q: &Poly) -> Sign {
        let cluster = &self.cluster;
        let query = |i: usize| cluster.query(tower, cluster.times(tower, &cluster.products[i], q)).0;
        cluster.classes[self.rank].sum(query) as Sign
    }

    /// Whether the root is above a point of the range.
    pub(super) fn is_above(&self, tower: &Tower, point: &Point) -> bool {
        self.cluster.variations - self.cluster.sturm.variations(tower, point).1 <= self.rank as i64
    }

    pub(super) fn conditions(&self) -> impl Iterator<Item = (&Poly, Sign)> {
        self.cluster.derivatives.iter().zip(self.cluster.classes[self.rank].signs.iter().copied())
    }
}

impl Class {
    /// The sum over its roots of the signs of a polynomial, from that polynomial's query with each product.
    fn sum(&self, query: impl Fn(usize) -> i64) -> i64 {
        let needed = self.weights.iter().enumerate().filter(|(_, weight)| weight.sign() != 0);
        let sum = needed.fold(Ratio::ZERO, |sum, (i, weight)| &sum + &(weight * &Int::from(query(i)).into()));
        sum.numerator().small().filter(|_| sum.is_integer()).expect("a sum of signs is a small integer")
    }
}

impl Cluster {
    /// A positive multiple of `a b` modulo `f`.
    fn times(&self, tower: &Tower, a: &Poly, b: &Poly) -> Poly {
        tower.reduce(pseudo_divide(&(a * b), &self.f, X).remainder)
    }

    /// The Tarski query of `g/f'`, and whether `g` is coprime to `f`.
    fn query(&self, tower: &Tower, g: Poly) -> (i64, bool) {
        let chain = Chain::new(tower, &self.f, g);
        (chain.cauchy_index(tower, &self.range), chain.gcd().is_one())
    }

    /// Divides the classes by the sign of the derivative that is one degree above the last.
    fn split(&mut self, tower: &Tower, derivative: Poly) {
        let once: Vec<Poly> = self.products.iter().map(|p| self.times(tower, p, &derivative)).collect();
        let twice = |i: usize| self.times(tower, &once[i], &derivative);
        let queries: Vec<(i64, bool)> = once.iter().map(|g| self.query(tower, g.clone())).collect();
        let square_queries = vec![OnceCell::new(); once.len()];
        let mut classes = Vec::new();
        for class in &self.classes {
            let balance = class.sum(|i| queries[i].0);
            let nonzero = if queries[0].1 {
                class.roots
            } else if class.roots - balance.abs() < 2 {
                balance.abs()
            } else {
                class.sum(|i| *square_queries[i].get_or_init(|| self.query(tower, twice(i)).0))
            };
            let mut parts =
                [(-1, (nonzero - balance) / 2), (0, class.roots - nonzero), (1, (nonzero + balance) / 2)];
            // Over a class this derivative is monotonic, in the direction that the last one gives.
            if class.last_sign < 0 {
                parts.reverse();
            }
            let parts = parts.into_iter().filter(|&(_, roots)| roots > 0);
            classes.extend(parts.map(|(last_sign, roots)| Class { roots, last_sign, ..class.clone() }));
        }
        if classes.len() > self.classes.len() {
            let candidate = |(power, i): (u32, usize)| match power {
                0 => self.products[i].clone(),
                1 => once[i].clone(),
                _ => twice(i),
            };
            self.products = choose_products(&mut classes).into_iter().map(candidate).collect();
            classes.iter_mut().for_each(|class| class.signs.push(class.last_sign));
            self.derivatives.push(derivative);
        }
        self.classes = classes;
    }
}

/// Picks independent products, each a power of the last derivative times an old product, by Gauss-Jordan
/// elimination. Gives the classes their signs of these and their weights.
fn choose_products(classes: &mut [Class]) -> Vec<(u32, usize)> {
    let (count, old) = (classes.len(), classes[0].product_signs.len());
    let sign = |class: &Class, (power, i): (u32, usize)| class.last_sign.pow(power) * class.product_signs[i];
    let eliminate = |row: &mut [Ratio], (pivot, other): &(usize, Vec<Ratio>)| {
        poll(20 * row.len());
        let factor = row[*pivot].clone();
        row.iter_mut().zip(other).for_each(|(a, b)| *a = &*a - &(&factor * b));
    };
    // A row is a function on the classes, followed by the combination of chosen products that gives it.
    let (mut chosen, mut rows) = (Vec::new(), Vec::<(usize, Vec<Ratio>)>::new());
    for candidate in (0..3).flat_map(|power| (0..old).map(move |i| (power, i))) {
        let values = classes.iter().map(|class| sign(class, candidate));
        let unit = (0..count).map(|i| Sign::from(i == chosen.len()));
        let mut row: Vec<Ratio> = values.chain(unit).map(|value| Int::from(value).into()).collect();
        rows.iter().for_each(|other| eliminate(&mut row, other));
        if let Some(pivot) = row[..count].iter().position(|value| value.sign() != 0) {
            let row = (pivot, row.iter().map(|value| value / &row[pivot]).collect());
            rows.iter_mut().for_each(|(_, other)| eliminate(other, &row));
            rows.push(row);
            chosen.push(candidate);
        }
    }
    for (pivot, mut row) in rows {
        let class = &mut classes[pivot];
        class.product_signs = chosen.iter().map(|&product| sign(class, product)).collect();
        class.weights = row.split_off(count);
    }
    chosen
}
