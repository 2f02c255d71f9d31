use super::pseudo_division::{Scaling, divide};
use super::{Order, Poly, TermSum, Var, over_ring};
use crate::number::{Int, Ring, Rng, primes};
use crate::testing::oracle::{self, Probe, minus, plus, subresultant_coefficient, times};
use crate::testing::{Gen, check_stops, for_all, poly};

/// Variables and degrees whose monomials pack into one word, into two, and into neither.
pub(super) const SHAPES: [(usize, u32); 12] = [
    (1, 300),
    (2, 6),
    (2, 40),
    (3, 3),
    (3, 9),
    (5, 2),
    (2, 1 << 29),
    (4, 1 << 29),
    (12, 15),
    (21, 1),
    (40, 2),
    (150, 1),
];

pub(super) fn any(g: &mut Gen, vars: usize, degree: u32, max_terms: usize) -> Poly {
    let (terms, bits) = (g.size(max_terms), g.width());
    g.poly(vars, degree, terms, bits)
}

#[track_caller]
fn sound(p: Poly) -> Poly {
    assert!(p.is_well_formed(&Ring::Integers), "{p:?}");
    p
}

fn check_product(g: &mut Gen, p: &Poly, q: &Poly) {
    let (probe, product) = (Probe::new(g), sound(p * q));
    assert_eq!(probe.value(&product), times(probe.value(p), probe.value(q)));
    assert_eq!(product.checked_div(q).as_ref(), Some(p));
    // Only a single term divides a single term.
    let (c, monomial) = product.term(g.count(0..=product.len() - 1));
    let mut stray = super::Builder::new(product.vars());
    stray.push(c.clone(), monomial.iter().copied());
    let is_small = product.table().iter().all(|entry| entry.degree < 100) && product.len() < 300;
    assert!(q.len() == 1 || !is_small || (&product + &stray.finish()).checked_div(q).is_none());
}

#[test]
fn arithmetic_agrees_with_evaluation_in_every_packing() {
    for_all(500, |g| {
        let (vars, degree) = g.pick(&SHAPES);
        let (p, q, probe) = (any(g, vars, degree, 60), any(g, vars, degree, 60), Probe::new(g));
        assert_eq!(probe.value(&sound(&p + &q)), plus(probe.value(&p), probe.value(&q)));
        assert_eq!(probe.value(&sound(&p - &q)), minus(probe.value(&p), probe.value(&q)));
        check_product(g, &p, &q);
        assert_eq!(&(&p + &q) * &(&p - &q), &(&p * &p) - &(&q * &q));
        let var = g.count(0..=vars - 1) as Var;
        assert_eq!(sound((&p * &q).derivative(var)), &(&p.derivative(var) * &q) + &(&p * &q.derivative(var)));
        assert_eq!(Poly::from_coefficients(var, p.sparse_coefficients(var).iter().map(|(d, c)| (*d, c))), p);
    });
}

#[test]
fn long_products_and_quotients_agree_with_evaluation() {
    for_all(10, |g| {
        let (vars, degree) = g.pick(&[(1, 600), (2, 20), (3, 7), (4, 4), (3, 30), (14, 9), (40, 1)]);
        let (terms, bits) = (if degree < 9 || vars < 3 { 900 / vars.min(5) + 100 } else { 270 }, g.width());
        let (p, q) = (g.poly(vars, degree, terms, bits), g.poly(vars, degree, terms, bits));
        check_product(g, &p, &q);
    });
}

#[test]
fn sums_of_products_overflow_two_words() {
    for_all(300, |g| {
        let len = g.size(40);
        let [p, q] = [(); 2].map(|()| {
            let c = ((&Int::ONE << g.between(57..=64) as u64) - &g.between(0..=1).into())
                * &g.pick(&[-1, 1]).into();
            Poly::sum(
                (0..len as u32)
                    .map(|i| &Poly::monomial(c.clone(), 0, i) * &Poly::monomial(Int::ONE, 1, 3 * i))
                    .collect(),
            )
        });
        check_product(g, &p, &q);
    });
    // The quotient is far wider than the dividend.
    assert_eq!(
        poly("(a^40 - b^40)^30").checked_div(&poly("(a - b)^30")),
        Some(poly("((a^40 - b^40)/(a - b))^30"))
    );
}

#[test]
fn powers_and_sums_of_single_terms_agree_with_evaluation() {
    for_all(100, |g| {
        let vars = g.count(1..=4);
        let (p, exponent, probe) = (any(g, vars, 3, 5), g.between(0..=9), Probe::new(g));
        let power = sound(p.pow(exponent as u32, &Ring::Integers));
        assert_eq!(probe.value(&power), oracle::power(probe.value(&p), exponent as u64));
        let mut sum = TermSum::default();
        for (c, monomial) in power.terms().rev() {
            let powers: Vec<_> =
                monomial.iter().map(|m| (power.table()[m.slot()].var, m.exponent())).collect();
            [c + c, -c].into_iter().for_each(|part| sum.add_term(part, &powers, &Ring::Integers));
            assert!(!g.one_in(30) || !sum.get().is_zero());
        }
        assert_eq!(*sum.get(), power);
    });
}

#[test]
fn pseudo_division_keeps_its_identity() {
    for_all(300, |g| {
        let (a, b, positions) = (any(g, 3, 4, 8), any(g, 3, 2, 4), g.positions(3));
        let scaling = g.pick(&[Scaling::Dense, Scaling::Sparse, Scaling::Least]);
        let found = divide(&a, &b, scaling, Order(&positions), &Ring::Integers);
        assert_eq!(&found.multiplier * &a, &(&found.quotient * &b) + &found.remainder);
        if let Some(var) = (&a * &b).top_variable(Order(&positions)) {
            assert!(found.remainder.is_zero() || found.remainder.degree_in(var) < b.degree_in(var));
            assert!(!found.multiplier.is_zero() && found.multiplier.degree_in(var) == 0);
        }
    });
}

fn are_coprime(probe: &Probe, p: &Poly, q: &Poly) -> bool {
    p.integer_content().gcd(&q.integer_content()).is_one()
        && p.vars().all(|var| probe.are_coprime_in(p, q, var))
}

/// A common divisor with coprime cofactors is the gcd.
fn check_gcd(probe: &Probe, a: &Poly, b: &Poly) {
    let [gcd, p, q] = a.gcd_with_cofactors(b).map(sound);
    assert_eq!([&(&gcd * &p), &(&gcd * &q)], [a, b]);
    assert!(are_coprime(probe, &p, &q), "{a:?} and {b:?}");
    assert_eq!(b.gcd(a).with_positive_lead(Order::BY_ID), gcd.with_positive_lead(Order::BY_ID));
}

fn check_square_free(probe: &Probe, p: &Poly, order: Order) {
    let factors = p.square_free_factors(order);
    assert_eq!(factors.iter().fold(Poly::one(), |all, (f, k)| &all * &f.pow(*k, &Ring::Integers)), *p);
    assert!(factors.is_sorted_by(|(f, j), (h, k)| f.compare_level(h, order).then(j.cmp(k)).is_lt()));
    for (i, (f, _)) in factors.iter().enumerate() {
        let Some(top) = f.top_variable(order) else { continue };
        assert!(f.leading_sign(order) > 0 && f.content_and_primitive(order).0.is_one());
        assert!(probe.are_coprime_in(f, &f.derivative(top), top));
        assert!(factors[..i].iter().all(|other| are_coprime(probe, f, &other.0)));
    }
}

/// Sometimes in only the lower variables, or in powers of them.
fn any_factor(g: &mut Gen, vars: usize, degree: u32, max_terms: usize) -> Poly {
    let used = if g.one_in(3) { g.count(1..=vars) } else { vars };
    let p = any(g, used, degree, max_terms);
    if g.one_in(4) { p.inflated(&[(0, 2), (1, 3)]) } else { p }
}

#[test]
fn gcds_have_coprime_cofactors() {
    for_all(400, |g| {
        let (vars, degree) = g.pick(&[(1, 12), (2, 2), (2, 8), (3, 1), (3, 4), (5, 2), (9, 3), (30, 1)]);
        let [common, p, q] = [(); 3].map(|()| &any_factor(g, vars, degree, 20) * &any_factor(g, vars, 1, 2));
        check_gcd(&Probe::new(g), &(&common * &p), &(&common * &q));
    });
}

#[test]
fn square_free_factors_multiply_back_and_share_nothing() {
    for_all(300, |g| {
        let (vars, degree) = g.pick(&[(1, 6), (2, 1), (2, 4), (3, 2), (4, 1), (7, 2)]);
        let p = (0..g.count(1..=4)).fold(poly("a"), |all, _| {
            let factor = any_factor(g, vars, degree, 4).pow(g.pick(&[1, 1, 2, 3]), &Ring::Integers);
            if all.len() * factor.len() < 400 { &all * &factor } else { all }
        });
        check_square_free(&Probe::new(g), &p, Order(&g.positions(vars)));
    });
}

/// Polynomials that vanish modulo the first primes: their products, and `b - r` for small `r` and for each that the
/// fixed seeds give early on, directly or salted with the variable.
fn vanishing_polynomials() -> Vec<String> {
    let fields: Vec<_> = primes::large().take(3).collect();
    let [p, q, r] = [0, 1, 2].map(|i| fields[i].prime());
    let mut all = vec![
        format!("{p}"),
        format!("{q}"),
        format!("{p}*{q}"),
        format!("{q}*{r}*b"),
        format!("{p}*{q}*{r}*c"),
    ];
    all.push("b*(b^2 - 1)(b - 2)".to_owned());
    for (seed, field) in (0..2).zip(&fields) {
        let mut rng = Rng::seeded(seed);
        let salted = field.random_unit(&mut Rng::seeded(Rng::seeded(seed).word() ^ 1));
        let draws = (0..8).map(|_| field.random_unit(&mut rng)).chain([salted]);
        all.extend(draws.map(|draw| format!("(b - {})", field.residue(draw))));
    }
    all
}

#[test]
fn unlucky_primes_and_points_change_no_answer() {
    let vanishing = vanishing_polynomials();
    // Where V vanishes the cofactors meet, a leading coefficient goes, or the gcd loses a term or all of itself.
    let templates = [
        ["a*c + b + 3^50", "a^2 + b*c + 1", "a^2 + b*c + 1 + V"],
        ["1", "a + b + c^2", "a + b + c^2 + V*a"],
        ["V*a*b*c + 1", "a + b + c", "a*b - c + 2"],
        ["a^2 + V*a*c + b + c", "a^3 + b^3 + c^3 + 1", "a^3 - b^3*c^3 + 2"],
        ["a^3 + b^3*c^3 + 3^50", "a + V*c + b", "V*a^2 + b*c + 1"],
        ["V*c + 1", "c + a", "c - a*b"],
    ];
    for_all(1, |g| {
        for (template, v) in
            templates.iter().flat_map(|template| vanishing.iter().map(move |v| (template, v)))
        {
            let ([common, p, q], probe) = (template.map(|text| poly(&text.replace('V', v))), Probe::new(g));
            let (a, b) = (&common * &p, &common * &q);
            check_gcd(&probe, &a, &b);
            check_subresultants(&probe, &(&a + &poly("a")), &b, 0);
            check_square_free(&probe, &(&a * &b), Order::BY_ID);
        }
    });
}

fn check_subresultants(probe: &Probe, p: &Poly, q: &Poly, var: Var) {
    let (f, h) = (probe.image(p, var), probe.image(q, var));
    assert_eq!(probe.value(&sound(p.resultant(q, var))), subresultant_coefficient(&f, &h, 0, 0));
    let (f, h) = if f.len() < h.len() { (h, f) } else { (f, h) };
    let (psc, chain, top) = (p.psc(q, var), p.subresultants(q, var), h.len() - 1);
    assert_eq!([psc.len(), chain.len()], [top + 1; 2]);
    for (j, (principal, whole)) in psc.into_iter().zip(chain).enumerate() {
        if j == top && f.len() == h.len() {
            assert!(principal.is_one() && whole == *q);
            continue;
        }
        let mut image = probe.image(&sound(whole), var);
        assert!(image.len() <= j + 1);
        image.resize(j + 1, 0);
        assert_eq!(image, (0..=j).map(|k| subresultant_coefficient(&f, &h, j, k)).collect::<Vec<_>>());
        assert_eq!(probe.value(&sound(principal)), image[j]);
    }
}

#[test]
fn subresultants_are_minors_of_sylvesters_matrix() {
    for_all(150, |g| {
        // The variables, their degree, the terms of a coefficient, and the degree in the main variable.
        let shapes = [
            (0, 0, 1, 14),
            (1, 2, 4, 8),
            (1, 7, 12, 4),
            (2, 2, 9, 3),
            (2, 1, 1, 7),
            (5, 2, 2, 2),
            (3, 1 << 24, 1, 4),
            (40, 1, 1, 3),
        ];
        let (vars, degree, terms, max_degree) = g.pick(&shapes);
        let (var, bits, sparsity) = (g.count(0..=vars) as Var, g.width(), g.pick(&[1, 1, 2, 3]));
        let operand = |g: &mut Gen, max_degree: usize| {
            let top = g.count(1..=max_degree) as u32;
            let mut coefficient =
                |d| (d == top || g.one_in(sparsity)).then(|| (d, g.poly(vars, degree, terms, bits)));
            let moved = |(d, c): (u32, Poly)| (d, c.renamed(|v| v + Var::from(v >= var)));
            let coefficients: Vec<_> = (0..=top).filter_map(&mut coefficient).map(moved).collect();
            Poly::from_coefficients(var, coefficients.iter().map(|(d, c)| (*d, c)))
        };
        let (mut p, mut q) = (operand(g, max_degree), operand(g, max_degree));
        // A common factor ends the chain early, and a short remainder or a stride leaves gaps in it.
        match g.count(0..=5) {
            0 if vars < 2 => {
                let common = operand(g, 2);
                (p, q) = (&p * &common, &q * &common);
            }
            1 if vars < 2 => p = &(&q * &operand(g, 2)) + &operand(g, 2).truncated(var, q.degree_in(var)),
            2 if p.len() + q.len() < 16 => [p, q] = [p, q].map(|f| f.inflated(&[(var, 2)])),
            _ => {}
        }
        check_subresultants(&Probe::new(g), &p, &q, var);
    });
}

#[test]
fn dense_subresultants_survive_unlucky_primes_and_points() {
    let vanishing = vanishing_polynomials();
    for_all(12, |g| {
        let ((vars, degree), bits) = (g.pick(&[(2, 5), (2, 9), (3, 3)]), g.pick(&[2, 30, 70]));
        let v = poly(&g.pick(&vanishing).replace('c', "b"));
        let [p, q] = [(); 2].map(|()| &g.poly(vars, degree, 100, bits) + &poly("a"));
        // Where v vanishes, a degree drops or the operands meet.
        let (p, q) = match g.count(0..=2) {
            0 => (&p + &(&v * &Poly::monomial(Int::ONE, 0, degree + 1)), q),
            1 => (&q + &(&v * &p), q),
            _ => (p, q),
        };
        check_subresultants(&Probe::new(g), &p, &q, 0);
    });
}

#[test]
fn prime_fields_find_planted_divisors_and_powers() {
    for_all(150, |g| {
        let (ring, order) = (Ring::modular(g.pick(&[2, 3, 5, 101]).into()), Order::BY_ID);
        let [common, p, q] = [(); 3].map(|()| any(g, 2, 2, 3).reduced(&ring));
        let [a, b] = [p, q].map(|part| (&part * &common.pow(g.between(1..=3) as u32, &ring)).reduced(&ring));
        if a.is_zero() {
            return;
        }
        let gcd = over_ring::gcd(&a, &b, order, &ring);
        assert!(
            [(&common, &gcd), (&gcd, &a), (&gcd, &b)].iter().all(|(d, f)| over_ring::divides(d, f, &ring))
        );
        let factors = over_ring::square_free_factors(&a, order, &ring);
        assert_eq!(
            factors.iter().fold(Poly::one(), |all, (f, k)| (&all * &f.pow(*k, &ring)).reduced(&ring)),
            a
        );
        for (f, _) in factors {
            assert!(
                f.vars()
                    .fold(f.clone(), |d, var| over_ring::gcd(
                        &d,
                        &f.derivative(var).reduced(&ring),
                        order,
                        &ring
                    ))
                    .is_constant()
            );
        }
    });
}

#[test]
fn comparison_is_a_total_order_under_any_order_of_variables() {
    for_all(2_000, |g| {
        let (positions, base) = (g.positions(3), g.poly(3, 2, 3, 1));
        let [p, q, r] = [(); 3].map(|()| &base + &g.poly(3, 1, 2, 1));
        let compare = |a: &Poly, b: &Poly| a.compare(b, Order(&positions));
        assert_eq!((compare(&p, &q), compare(&p, &q).is_eq()), (compare(&q, &p).reverse(), p == q));
        assert!(compare(&p, &q) != compare(&q, &r) || compare(&p, &q) == compare(&p, &r));
    });
}

#[test]
fn gcds_and_eliminations_stop_cleanly() {
    let operands = || (poly("(a*c^2 + b + 3^50) (c - a*b + 1)"), poly("(a*c^2 + b + 3^50) (b*c + a^2)"));
    check_stops(operands, |(p, q)| (p * q).square_free_factors(Order::BY_ID));
    check_stops(operands, |(p, q)| (p.psc(q, 2), p.subresultants(q, 0)));
}

#[test]
fn dense_products_agree_with_evaluation() {
    for_all(24, |g| {
        let (vars, degree, terms) = g.pick(&[(1, 900, 900), (2, 22, 900), (3, 7, 700), (4, 5, 1200)]);
        let bits = g.pick(&[4, 26, 27, 56, 63, 300]);
        let (p, q) = (g.poly(vars, degree, terms, bits), g.poly(vars, degree, terms / 2, bits.min(50)));
        let probe = Probe::new(g);
        assert_eq!(probe.value(&sound(&p * &q)), times(probe.value(&p), probe.value(&q)));
    });
}

#[test]
fn a_runaway_quotient_is_cut_short_and_a_tall_one_is_not() {
    assert_eq!(poly("x^1000000 + 2").checked_div(&poly("x + 2")), None);
    let (divisor, dividend) = (poly("(x - 1)^500"), poly("(x^9 - 1)^500"));
    assert_eq!(&dividend.checked_div(&divisor).unwrap() * &divisor, dividend);
}

#[test]
fn coefficients_at_the_edges_of_the_accumulators_agree_with_evaluation() {
    for_all(300, |g| {
        let [p, q] = [(); 2].map(|()| {
            let (terms, bits) = (g.count(2..=20), g.pick(&[1, 60, 63, 64, 65, 120, 124, 126, 127, 128, 129]));
            g.poly(2, 3, terms, bits)
        });
        check_product(g, &p, &q);
    });
}
