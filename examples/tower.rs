//! Computes and factors in Q(a, b) and in the field of eight elements: `cargo run --example tower`.

use ferropoly::{Context, Error, Tower};

fn main() -> Result<(), Error> {
    let context = Context::new();
    let real = Tower::new(&context, &[context.parse("a^2 - 3")?, context.parse("b^2 - a b - 4")?])?;
    let b = real.element(&context.parse("b")?)?;
    println!("1/b = {}", b.inverse()?);
    println!("the minimal polynomial of b, from the constant up: {:?}", b.minimal_polynomial()?);

    let finite = Tower::modulo(&context, &[context.parse("a^3 + a + 1")?], 2)?;
    for (tower, text) in [(real, "x^6 + b^2 x^4 + (80 - 55b^2) x^2 + 315b^2 - 528"), (finite, "x^5 + x + 1")]
    {
        println!("over {tower:?}, {text} has the factors");
        for (factor, multiplicity) in tower.element(&context.parse(text)?)?.factor()? {
            println!("  ({factor})^{multiplicity}");
        }
    }
    Ok(())
}
