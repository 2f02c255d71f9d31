//! Factors the polynomials on the command line, or a few of its own, with a second for each.

use std::time::Duration;

use ferropoly::{Budget, Error, Polynomial};

const DEFAULTS: [&str; 3] = ["x^3 + y^3 + z^3 - 3x y z", "x^4 + 4y^4", "6a^2 x^4 - 12a b x^2 y + 6b^2 y^2"];

fn main() -> Result<(), Error> {
    let mut texts: Vec<String> = std::env::args().skip(1).collect();
    if texts.is_empty() {
        texts = DEFAULTS.map(String::from).into();
    }
    for text in texts {
        let p: Polynomial = text.parse()?;
        println!("{text}");
        for (factor, multiplicity) in Budget::new().timeout(Duration::from_secs(1)).run(|| p.factor())? {
            println!("  ({factor})^{multiplicity}");
        }
    }
    Ok(())
}
