//! Polynomial systems in msolve's format.

use ferropoly::rug::{Integer, Rational};
use ferropoly::{Context, Error, Ideal, Variable};

/// The places after the point of a coordinate, and the bits that make the last one good to within 1.
const DECIMALS: u32 = 15;
const BITS: u32 = 56;

pub struct Options {
    /// Print only the reduced degrevlex basis.
    pub basis: bool,
    /// Skip the proofs over the rationals.
    pub unverified: bool,
}

/// All that the command prints about a system.
pub fn answer(text: &str, options: &Options) -> Result<String, Error> {
    let ideal = Ideal::from_msolve(&Context::new(), text)?;
    let ideal = if options.unverified { ideal.unverified() } else { ideal };
    if options.basis {
        return Ok(ideal.basis()?.to_string());
    }
    let dimension = ideal.dimension()?;
    let mut lines = vec![format!("dimension: {}", dimension.map_or(-1, |dimension| dimension as i64))];
    if dimension == Some(0) {
        lines.push(format!("degree: {}", ideal.degree()?));
    }
    if dimension.unwrap_or(0) == 0 && ideal.context().ring().modulus().is_none() {
        let (solutions, variables) = (ideal.real_solutions()?, ideal.variables());
        lines.push(format!("real solutions: {}", solutions.len()));
        for sides in solutions.boxes(BITS)? {
            lines.push(variables.iter().zip(sides).map(coordinate).collect::<Vec<_>>().join(", "));
        }
    }
    if !ideal.is_proved() {
        lines.push("unverified".into());
    }
    Ok(lines.join("\n") + "\n")
}

fn coordinate((variable, (lo, hi)): (&Variable, (Rational, Rational))) -> String {
    if lo == hi {
        return format!("{variable} = {lo}");
    }
    let unit = Integer::from(10u64.pow(DECIMALS));
    let scaled = Integer::from((lo * &unit).round_ref());
    let sign = if scaled < 0 { "-" } else { "" };
    let (whole, fraction) = scaled.abs().div_rem(unit);
    format!("{variable} ~ {sign}{whole}.{:0>1$}", fraction.to_string(), DECIMALS as usize)
}
