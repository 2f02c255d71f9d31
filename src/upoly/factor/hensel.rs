//! Quadratic Hensel lifting down a balanced factor tree (von zur Gathen and Gerhard, 15.10 and 15.17). It can be resumed,
//! and each correction is computed at half the precision that it gives.

use crate::budget::{claim_words, poll};
use crate::number::{AnyField, Int, PrimeField, WordField, with_field};
use crate::upoly::ZPoly;
use crate::upoly::modular::{self, FieldPoly, Modulus};

/// A factorization into monic factors modulo a power of an odd prime.
pub(crate) struct Hensel {
    f: ZPoly,
    prime: Int,
    exponent: u64,
    modulus: Int,
    /// The exponent to which the nodes' inverses are right: at least half of `exponent`.
    inverse_exponent: u64,
    /// The given factors, then the products of pairs of earlier entries. The last is f, made monic.
    products: Vec<ZPoly>,
    /// Node k splits the k-th product after the given factors.
    nodes: Vec<Node>,
}

struct Node {
    parts: [usize; 2],
    /// Each is the inverse, modulo its part, of the other part.
    inverses: [ZPoly; 2],
}

impl Hensel {
    /// For the monic, coprime factors of `f` in a field whose odd prime does not divide its leading coefficient.
    pub(crate) fn new(f: &ZPoly, field: WordField, factors: &[FieldPoly<WordField>]) -> Hensel {
        let (mut products, mut nodes) = (factors.to_vec(), Vec::new());
        // The two of lowest degree are joined first (Huffman).
        let mut open: Vec<usize> = (0..factors.len()).collect();
        while open.len() > 1 {
            open.sort_by_key(|&i| std::cmp::Reverse(products[i].len()));
            let parts = [open[open.len() - 2], open[open.len() - 1]];
            let [g, h] = parts.map(|i| &products[i]);
            let [_, s, t] = modular::extended_gcd(&field, g, h);
            nodes.push(Node { parts, inverses: [t, s].map(|u| modular::lift(&field, &u)) });
            open.splice(open.len() - 2.., [products.len()]);
            products.push(modular::mul(&field, g, h));
        }
        let (prime, products) =
            (Int::from(field.prime()), products.iter().map(|g| modular::lift(&field, g)).collect());
        Hensel {
            f: f.clone(),
            modulus: prime.clone(),
            prime,
            exponent: 1,
            inverse_exponent: 1,
            products,
            nodes,
        }
    }

    pub(crate) fn modulus(&self) -> &Int {
        &self.modulus
    }

    /// In the order in which they were given, in symmetric residues.
    pub(crate) fn factors(&self) -> &[ZPoly] {
        &self.products[..=self.nodes.len()]
    }

    /// Lifts to a modulus above `2^bits`.
    pub(crate) fn lift_to(&mut self, bits: u64) {
        // The bits of a power measure the prime's logarithm from below, to within a part in 64.
        let exponent = (64 * bits).div_ceil(self.prime.pow(64).bits() - 1);
        claim_words(2 * self.products.iter().map(ZPoly::degree).sum::<usize>(), bits as usize / 64 + 3);
        let halvings = std::iter::successors(Some(exponent), |e| Some(e.div_ceil(2)));
        let exponents: Vec<u64> = halvings.take_while(|&e| e > self.exponent).collect();
        for &exponent in exponents.iter().rev() {
            if self.inverse_exponent < exponent - self.exponent {
                self.lift_inverses();
            }
            self.lift_products(exponent);
        }
    }

    fn power(&self, exponent: u64) -> Int {
        self.prime.pow(exponent as u32)
    }

    fn lift_products(&mut self, exponent: u64) {
        let ring = AnyField::new(&self.power(exponent - self.exponent));
        let (modulus, leaves) = (self.power(exponent), self.nodes.len() + 1);
        let unit = self.f.leading().inverse_modulo(&modulus).expect("the prime does not divide it");
        self.products[2 * leaves - 2] =
            self.f.map(|c| (c.symmetric_modulo(&modulus) * &unit).symmetric_modulo(&modulus));
        for (k, node) in self.nodes.iter().enumerate().rev() {
            let parts = node.parts.map(|i| &self.products[i]);
            let error = &self.products[leaves + k] - &(parts[0] * parts[1]);
            let corrections = node.corrections(&ring, parts, &error, &self.modulus);
            for (i, correction) in node.parts.into_iter().zip(corrections) {
                self.products[i] = &self.products[i] + &correction;
            }
        }
        (self.exponent, self.modulus) = (exponent, modulus);
    }

    /// Brings the inverses up to the precision of the products.
    fn lift_inverses(&mut self) {
        while self.inverse_exponent < self.exponent {
            let gain = self.inverse_exponent.min(self.exponent - self.inverse_exponent);
            let (known, ring) = (self.power(self.inverse_exponent), AnyField::new(&self.power(gain)));
            for node in &mut self.nodes {
                let parts = node.parts.map(|i| &self.products[i]);
                let sum = &(&node.inverses[0] * parts[1]) + &(&node.inverses[1] * parts[0]);
                let corrections =
                    node.corrections(&ring, parts, &(&ZPoly::constant(Int::ONE) - &sum), &known);
                node.inverses = [0, 1].map(|side| &node.inverses[side] + &corrections[side]);
            }
            self.inverse_exponent += gain;
        }
    }

    /// The only factor of `f` with small coefficients that can be the product of these lifted factors, and its cofactor.
    pub(super) fn try_factor(
        &self,
        f: &ZPoly,
        subset: impl Iterator<Item = usize> + Clone,
    ) -> Option<(ZPoly, ZPoly)> {
        poll(self.modulus.words().pow(2));
        // Nearly all wrong subsets fail on the constant term alone.
        let constants = subset.clone().map(|i| self.products[i].coefficient(0));
        let constant =
            constants.fold(f.leading().clone(), |product, c| (product * c).symmetric_modulo(&self.modulus));
        if !(f.leading() * f.coefficient(0)).is_multiple_of(&constant) {
            return None;
        }
        let product = self.product(&subset.collect::<Vec<_>>());
        let factor = product.map(|c| (c * f.leading()).symmetric_modulo(&self.modulus)).into_primitive();
        f.checked_div(&factor).map(|cofactor| (factor, cofactor))
    }

    fn product(&self, subset: &[usize]) -> ZPoly {
        if let [single] = subset {
            return self.products[*single].clone();
        }
        let (left, right) = subset.split_at(subset.len() / 2);
        (&self.product(left) * &self.product(right)).map(|c| c.symmetric_modulo(&self.modulus))
    }
}

impl Node {
    /// `[a, b]` with `a parts[1] + b parts[0] = error` modulo `known` times the ring's modulus, for a multiple of `known`.
    fn corrections(&self, ring: &AnyField, parts: [&ZPoly; 2], error: &ZPoly, known: &Int) -> [ZPoly; 2] {
        poll(error.words() * known.words());
        let error = error.map(|c| c.div_exact(known));
        with_field!(ring, |ring| self.solve(ring, parts, &error)).map(|correction| correction.scaled(known))
    }

    fn solve<F: PrimeField>(&self, ring: &F, parts: [&ZPoly; 2], error: &ZPoly) -> [ZPoly; 2] {
        let error = modular::reduce(ring, error);
        [0, 1].map(|side| {
            let part = Modulus::new(ring, &modular::reduce(ring, parts[side]));
            let inverse = modular::reduce(ring, &self.inverses[side]);
            modular::lift(ring, &part.mul(ring, &part.reduce(ring, error.clone()), &inverse))
        })
    }
}
