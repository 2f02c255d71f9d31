//! What can be said of a polynomial without solving it: counts, bounds, ranges and whether it has a real zero.

use ferropoly::{Context, Error};

fn main() -> Result<(), Error> {
    let context = Context::new();

    let wilkinson: String = (1..=20).map(|k| format!("(x - {k})")).collect();
    for scale in [7402570310u64, 7402570311] {
        let count = context.parse(&format!("{scale} {wilkinson} + x^19"))?.count_real_roots(..)?;
        println!("W + x^19/{scale} has {count} real roots");
    }

    let twice_x = context.parse("2x")?;
    let (mut previous, mut hermite) = (context.constant(1), twice_x.clone());
    for k in 1..50 {
        (hermite, previous) = (&twice_x * &hermite - 2 * k * previous, hermite);
    }
    for effort in [Some(0), Some(1), None] {
        println!(
            "effort {effort:?}: the roots of H_50 are within {:.4}",
            hermite.root_bound(effort)?.to_f64()
        );
    }

    let chebyshev = context.parse("512x^10 - 1280x^8 + 1120x^6 - 400x^4 + 50x^2 - 1")?;
    let values = chebyshev.range(&((-1).into()..=1.into()), &(1, 100).into())?;
    println!("T_10 maps [-1, 1] into [{:.4}, {:.4}]", values.start().to_f64(), values.end().to_f64());

    for text in ["x^4 + y^4 - x y + 1", "(x - 100)^4 + (y + 50)^4 - 1", "(x^2 - 2)^2 + (y^2 - 3)^2"] {
        let answer = context.parse(text)?.has_real_zero()?;
        println!(
            "{text} has a real zero: {}",
            answer.map_or("unknown", |yes| if yes { "yes" } else { "no" })
        );
    }
    Ok(())
}
