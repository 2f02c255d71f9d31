//! Finds the root of a polynomial that vanishes identically over a point: `cargo run --example lazard`.

use ferropoly::{Context, Error, LazardEvaluator, Real};

fn main() -> Result<(), Error> {
    let (context, root_three) = (Context::new(), Real::from(3).root(2)?);
    let mut point = LazardEvaluator::new(&context);
    point.push(&context.variable("a"), (3i64 + &root_three).root(2)?)?;
    point.push(&context.variable("b"), (3i64 - &root_three).root(2)?)?;
    for text in ["(a^2 + b^2 - 6) c + a^2 b^2 - 6", "c^2 + a", "a c - b"] {
        let p = context.parse(text)?;
        let (vanishes, valuation, roots) = (point.vanishes(&p)?, point.valuation(&p)?, point.roots(&p)?);
        println!("{text}: vanishes {vanishes}, valuation {valuation:?}, roots {roots:?}");
    }
    Ok(())
}
