//! Real closed fields: `cargo run --example rcf`.

use ferropoly::{Error, RealClosedField};

fn main() -> Result<(), Error> {
    let field = RealClosedField::new();
    let (pi, eps) = (field.pi(), field.infinitesimal("eps"));
    let (zero, one) = (field.number(0), field.number(1));

    println!("x^3 + eps x^2 + (sqrt 2 + pi) x - pi has the roots");
    for root in field.roots(&[-&pi, field.number(2).root(2)? + &pi, eps.clone(), one.clone()])? {
        println!("  {}...", root.decimal(30)?);
    }

    println!("eps^2 x^5 - eps x^3 - eps x^2 + 1 has the roots");
    let roots = field.roots(&[one, zero.clone(), -&eps, -&eps, zero, eps.pow(2)?])?;
    for root in &roots {
        println!("  {root}");
    }
    println!("The last is infinite: {}", roots[2].is_infinite()?);
    println!("It is 1/sqrt(eps): {}", roots[2] == eps.root(2)?.inverse()?);
    Ok(())
}
