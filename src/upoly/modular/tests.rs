//! The fast methods against the classical ones, which a field without fast products takes.

use super::*;
use crate::number::field_tests::any_prime;
use crate::number::{AnyField, BinaryField, Field, Int, Rng, WordField, with_field};
use crate::testing::{Gen, check_stops, for_all};

/// The same field with only its basic operations, and the fast methods from this length.
struct Basic<'a, F>(&'a F, usize);

impl<F: Field> Field for Basic<'_, F> {
    type Elem = F::Elem;
    fn order(&self) -> Int {
        self.0.order()
    }
    fn zero(&self) -> F::Elem {
        self.0.zero()
    }
    fn one(&self) -> F::Elem {
        self.0.one()
    }
    fn reduce(&self, value: &Int) -> F::Elem {
        self.0.reduce(value)
    }
    fn random(&self, rng: &mut Rng) -> F::Elem {
        self.0.random(rng)
    }
    fn add(&self, a: &F::Elem, b: &F::Elem) -> F::Elem {
        self.0.add(a, b)
    }
    fn sub(&self, a: &F::Elem, b: &F::Elem) -> F::Elem {
        self.0.sub(a, b)
    }
    fn mul(&self, a: &F::Elem, b: &F::Elem) -> F::Elem {
        self.0.mul(a, b)
    }
    fn inverse(&self, a: &F::Elem) -> F::Elem {
        self.0.inverse(a)
    }
    fn cost(&self) -> usize {
        2
    }
    fn fast_product_len(&self) -> usize {
        self.1
    }
}

/// Not zero, and dense or with long gaps.
fn any<F: Field>(field: &F, g: &mut Gen, max_len: usize) -> FieldPoly<F> {
    let (mut rng, sparsity) = (Rng::seeded(g.word()), g.pick(&[1, 1, 1, 30]));
    let len = if g.one_in(2) { g.size(max_len) } else { g.count(1..=max_len) };
    let coefficient = |_| if rng.below(sparsity) == 0 { field.random(&mut rng) } else { field.zero() };
    let mut f: FieldPoly<F> = (1..len).map(coefficient).collect();
    f.push(Some(field.random(&mut rng)).filter(|c| !field.is_zero(c)).unwrap_or(field.one()));
    f
}

/// Random monic ones of this degree.
fn irreducibles(field: &WordField, g: &mut Gen, degree: usize) -> impl Iterator<Item = Vec<u64>> {
    let mut rng = Rng::seeded(g.word());
    let draw = move || (0..degree).map(|_| field.random(&mut rng)).chain([field.one()]).collect::<Vec<u64>>();
    std::iter::repeat_with(draw).filter(|f| is_irreducible(field, f))
}

fn check_arithmetic<F: Field>(field: &F, g: &mut Gen, max_len: usize) {
    let slow = &Basic(field, usize::MAX);
    let [common, f, h] = [max_len / 4, max_len, max_len].map(|len| any(field, g, len));
    assert_eq!(mul(field, &f, &h), mul(slow, &f, &h));
    assert_eq!(mul(field, &f, &f), mul(slow, &f, &f));
    let long = add(field, &mul(field, &f, &h), &common);
    assert_eq!(div_rem(field, &long, &h), div_rem(slow, &long, &h));
    let (f, h) = (mul(field, &f, &common), mul(field, &h, &common));
    let expected = extended_gcd(slow, &f, &h);
    assert_eq!(add(field, &mul(field, &expected[1], &f), &mul(field, &expected[2], &h)), expected[0]);
    assert_eq!(extended_gcd(field, &f, &h), expected);
    assert_eq!(gcd(field, f.clone(), h.clone()), expected[0]);
    if h.len() > 1 {
        assert_eq!(pow_mod(field, &f, &3.into(), &h), rem(field, &product(field, &vec![f; 3]), &h));
    }
}

/// Rabin's test, by plain powers.
fn passes_rabin<F: Field>(field: &F, f: &[F::Elem]) -> bool {
    let (n, x) = (f.len() - 1, rem(field, &[field.zero(), field.one()], f));
    let mut power = x.clone();
    (1..=n).all(|k| {
        power = pow_mod(field, &power, &field.order(), f);
        n % k != 0 || gcd(field, sub(field, &power, &x), f.to_vec()).len() == if k < n { 1 } else { n + 1 }
    })
}

fn check_factoring<F: Field>(field: &F, g: &mut Gen, max_len: usize) {
    let mut parts = Vec::new();
    for _ in 0..g.size(5) {
        let (part, exponent) = (any(field, g, max_len), g.pick(&[1, 1, 1, 2, 3, 4, 7]));
        parts.push(pow(field, &part, exponent as u64));
        assert_eq!(parts.last(), Some(&product(field, &vec![part; exponent])));
    }
    let f = monic(field, &product(field, &parts));
    let (mut distinct, mut powers) = (Vec::new(), Vec::new());
    for (part, multiplicity) in square_free_factors(field, f.clone()) {
        let factors = irreducible_factors(field, part.clone());
        assert_eq!(is_irreducible(field, &part), factors.len() == 1);
        for factor in factors {
            assert!(passes_rabin(field, &factor) && !distinct.contains(&factor));
            powers.push(pow(field, &factor, multiplicity as u64));
            distinct.push(factor);
        }
    }
    assert_eq!(product(field, &powers), f);
    distinct.retain(|factor| factor.len() == 2);
    let linear = linear_factors(field, &f);
    assert!(linear.len() == distinct.len() && distinct.iter().all(|factor| linear.contains(factor)));
}

#[test]
fn fast_arithmetic_agrees_with_the_classical() {
    for_all(60, |g| match AnyField::new(&any_prime(g)) {
        AnyField::Word(field) => check_arithmetic(&field, g, 700),
        wide => with_field!(wide, |field| check_arithmetic(field, g, 120)),
    });
}

#[test]
fn the_recursions_hold_down_to_the_shortest_operands() {
    for_all(400, |g| check_arithmetic(&Basic(&WordField::new(g.pick(&[2, 3, 13])), g.count(1..=3)), g, 90));
}

#[test]
fn factors_over_prime_fields_are_irreducible_and_complete() {
    for_all(45, |g| match AnyField::new(&any_prime(g)) {
        AnyField::Word(field) => check_factoring(&field, g, 40),
        wide => with_field!(wide, |field| check_factoring(field, g, 4)),
    });
}

#[test]
fn factors_of_equal_degree_are_split() {
    for_all(30, |g| {
        let (field, degree) = (WordField::new(g.pick(&[2, 3, 13, 65_537, u64::MAX - 58])), g.count(2..=23));
        let mut planted: Vec<_> = irreducibles(&field, g, degree).take(4).collect();
        planted.sort();
        planted.dedup();
        let mut found = irreducible_factors(&field, product(&field, &planted));
        found.sort();
        assert_eq!(found, planted);
    });
}

#[test]
fn quadratics_have_the_roots_that_a_search_finds() {
    for_all(300, |g| {
        let field = WordField::new(g.pick(&[2, 3, 13, 17, 257]));
        let f = [g.word(), g.word(), 1].map(|c| field.element(c));
        let linear = (0..field.prime()).map(|c| vec![c, field.one()]);
        let mut found = linear_factors(&field, &f);
        found.sort();
        assert_eq!(found, linear.filter(|factor| rem(&field, &f, factor).is_empty()).collect::<Vec<_>>());
    });
}

#[test]
fn extensions_are_fields_like_the_others() {
    for_all(24, |g| {
        let (prime, degree) =
            g.pick(&[(2, 1), (2, 5), (2, 22), (3, 4), (13, 3), (65_537, 3), (u64::MAX - 58, 2)]);
        let base = WordField::new(prime);
        let field = Extension::new(base, irreducibles(&base, g, degree).next().unwrap());
        check_arithmetic(&field, g, 40);
        check_factoring(&field, g, 5);
    });
}

#[test]
fn packed_bits_agree_with_the_general_extension() {
    let sparse: [&[usize]; 5] = [&[1], &[2, 1, 0], &[64, 4, 3, 1, 0], &[127, 126, 0], &[163, 7, 6, 3, 0]];
    for_all(20, |g| {
        let terms = g.pick(&sparse);
        let bits: Vec<bool> = (0..=terms[0]).map(|i| terms.contains(&i)).collect();
        let general = Extension::new(WordField::new(2), bits.iter().map(|&bit| bit.into()).collect());
        let packed = BinaryField::new(&bits);
        let unpack = |a: &[u64]| trim(&WordField::new(2), packed.coefficients(a).map(u64::from).collect());
        let mut rng = Rng::seeded(g.word());
        let (a, b) = (packed.random(&mut rng), packed.random(&mut rng));
        assert_eq!(unpack(&packed.mul(&a, &b)), general.mul(&unpack(&a), &unpack(&b)));
        assert!(packed.is_zero(&a) || unpack(&packed.inverse(&a)) == general.inverse(&unpack(&a)));
        check_factoring(&packed, g, 4);
    });
}

#[test]
fn factoring_in_a_field_stops_cleanly() {
    let field = WordField::new(13);
    let f = |_| reduce(&field, &crate::testing::univariate("(x + 1)^44 + x^7 + 2"));
    check_stops(|| f(()), |f| square_free_factors(&field, f.clone()));
    check_stops(|| f(()), |f| linear_factors(&field, f));
}
