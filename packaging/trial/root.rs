//! Prints the square root of 2.

fn main() -> Result<(), ferropoly::Error> {
    let f: ferropoly::UnivariatePolynomial = "x^2 - 2".parse()?;
    println!("{:.5}", f.real_roots()?[1].to_f64());
    Ok(())
}
