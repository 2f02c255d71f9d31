//! Criterion benchmarks of the kernels, through the public API.

use criterion::{BatchSize, Criterion, criterion_group, criterion_main};
use ferropoly::{Assignment, Context, Error, Polynomial, Real};

/// Times an operation on two polynomials. Each round has a new context, so no cache is warm.
fn on_pair<T>(
    c: &mut Criterion,
    name: &str,
    texts: [&str; 2],
    run: fn(&Polynomial, &Polynomial) -> Result<T, Error>,
) {
    let operands = || {
        let context = Context::new();
        texts.map(|text| context.parse(text).expect("a polynomial"))
    };
    c.bench_function(name, |b| {
        b.iter_batched_ref(operands, |[p, q]| run(p, q).expect("valid operands"), BatchSize::SmallInput);
    });
}

fn polynomials(c: &mut Criterion) {
    let short = ["x^2 + y^2 - 1", "2x y - 3"];
    let dense = ["(1 + x + y + z)^9 + x", "(2 - x + 3y + z)^8 + y"];
    let sparse = ["(1 + x + y^2 + z^5 + w^7)^7", "(1 + w + z^3 + y^5 + x^7)^7"];
    let sharing = ["(x + y + z + 1)^6 (x - y^2 z)^3", "(x + y + z + 1)^5 (x y - z + 2)^4"];
    for (name, texts) in [("short", short), ("dense", dense), ("sparse", sparse)] {
        on_pair(c, &format!("product, {name}"), texts, |p, q| Ok(p * q));
    }
    on_pair(c, "quotient", ["(1 + x + y + z)^18", "(1 + x + y + z)^9"], Polynomial::div_exact);
    on_pair(c, "gcd, coprime", dense, Polynomial::gcd);
    on_pair(c, "gcd, shared", sharing, Polynomial::gcd);
    on_pair(c, "square-free factors", sharing, |p, _| p.square_free_factors());
    on_pair(c, "psc, short", short, Polynomial::psc);
    on_pair(c, "psc, dense", dense, Polynomial::psc);
}

fn root(radicand: i64, index: u32) -> Real {
    Real::from(radicand).root(index).expect("a positive radicand")
}

fn numbers(c: &mut Criterion) {
    let (a, b) = (root(3, 3), root(7, 2));
    c.bench_function("algebraic sum", |bencher| bencher.iter(|| &a + &b));
    c.bench_function("algebraic product", |bencher| bencher.iter(|| &a * &b));
    for (name, text) in [
        ("roots, clustered", "z^64 - 2(127z - 1)^2"),
        ("roots, over two irrationals", "z^3 - x z + y^2 - 7"),
        ("sign, exactly zero", "(x^3 - 3) z + x (y^2 - 7)"),
    ] {
        let problem = || {
            let context = Context::new();
            let [x, y, z] = ["x", "y", "z"].map(|name| context.variable(name));
            let mut point = Assignment::new(&context);
            point.set(&x, root(3, 3));
            point.set(&y, root(7, 2));
            if name.starts_with("sign") {
                point.set(&z, root(5, 2));
            }
            (context.parse(text).expect("a polynomial"), point)
        };
        let run = |(p, point): &mut (Polynomial, Assignment)| {
            if name.starts_with("sign") { p.sign(point).map(drop) } else { p.roots(point).map(drop) }
        };
        c.bench_function(name, |bencher| bencher.iter_batched_ref(problem, run, BatchSize::SmallInput));
    }
}

criterion_group!(kernels, polynomials, numbers);
criterion_main!(kernels);
