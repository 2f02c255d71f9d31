//! Dense and sparse polynomials keep their ring on the way to each other.

use ferropoly::{Context, Error, UnivariatePolynomial};

#[test]
fn conversions_carry_the_ring() -> Result<(), Error> {
    let modular: UnivariatePolynomial = "x^2 + 2 [Z mod 7]".parse()?;
    let context = Context::new().over(modular.ring());
    let sparse = "7x^3 + x^2 + 9".parse::<UnivariatePolynomial>()?.to_polynomial(&context.variable("x"));
    assert_eq!(sparse, context.parse("x^2 + 2")?);
    assert_eq!(UnivariatePolynomial::try_from(&sparse)?, modular);
    Ok(())
}
