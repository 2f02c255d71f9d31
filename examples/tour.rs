//! A tour of the Rust API: `cargo run --example tour`.

use std::time::Duration;

use ferropoly::{Assignment, Budget, Context, Error, Real, SignCondition, UnivariatePolynomial};

fn main() -> Result<(), Error> {
    // Exact numbers.
    let root = |n: i32| Real::from(n).root(2);
    let sum = root(2)? + root(3)?;
    println!("sqrt(2) + sqrt(3) = {sum}, about {}", sum.to_f64());

    // Projection: where a circle and a parabola meet.
    let context = Context::new();
    let circle = context.parse("x^2 + y^2 - 4")?;
    let parabola = context.parse("y - x^2")?;
    let shadow = circle.resultant(&parabola)?;
    println!("they meet over the roots of {shadow}");

    // Lifting: over each root, and over 0, what is inside the circle and not below the parabola.
    let (x, mut point) = (context.variable("x"), Assignment::new(&context));
    for value in shadow.roots(&point)?.into_iter().chain([0.into()]) {
        point.set(&x, value);
        let inside = circle.feasible_set(SignCondition::LessOrEqual, &point)?;
        let above = parabola.feasible_set(SignCondition::GreaterOrEqual, &point)?;
        println!("{point}: y in {}", inside.intersection(&above));
    }

    // Finite fields.
    let f: UnivariatePolynomial = "x^4 + 1 [Z mod 17]".parse()?;
    println!("{f} has the roots {:?}", f.modular_roots()?);

    // Any work can be bounded.
    let budget = Budget::new().timeout(Duration::from_millis(10));
    if let Err(error) = budget.run(|| context.parse("(a + b + c + d + e + f)^60")) {
        println!("stopped: {error}");
    }
    Ok(())
}
