//! A point inside the Gröbner cone of a basis: weights by which each element keeps its leading term. The order by
//! those weights then gives the same basis.

use ferropoly::rug::Integer;
use ferropoly::{
    Context, Error, Ideal, LinearSolution, MonomialOrder, Polynomial, SignCondition, solve_linear,
};

/// The weighted degree of each term, in which each variable stands for its own weight.
fn weighted_degrees(p: &Polynomial) -> Result<Vec<Polynomial>, Error> {
    let linear = |powers: Vec<_>| {
        p.context().polynomial(powers.into_iter().map(|(x, e)| (Integer::from(e), vec![(x, 1)])))
    };
    p.terms().into_iter().map(|(_, powers)| linear(powers)).collect()
}

fn main() -> Result<(), Error> {
    let ideal =
        Ideal::from_msolve(&Context::new(), "x, y, z\n0\nx^2 + y*z - 2, y^2 + x*z - 3, x*y + z^2 - 5")?;
    let lex = ideal.with_order(MonomialOrder::Lex)?.basis()?;
    print!("the lex basis:\n{lex}");

    let mut cone: Vec<_> = ideal.variables().iter().map(|x| (x.into(), SignCondition::Greater)).collect();
    for (element, lead) in lex.polynomials().iter().zip(lex.leading_monomials()) {
        let top = weighted_degrees(&lead)?.remove(0);
        let others = weighted_degrees(element)?.into_iter().filter(|degree| *degree != top);
        cone.extend(others.map(|degree| (&top - &degree, SignCondition::Greater)));
    }
    let LinearSolution::Point(point) = solve_linear(&cone)? else { unreachable!("a cone has an interior") };

    let rationals: Vec<_> = ideal.variables().iter().filter_map(|x| point.get(x)?.to_rational()).collect();
    let common = rationals.iter().fold(Integer::from(1), |common, weight| common.lcm(weight.denom()));
    let weights: Vec<u32> =
        rationals.into_iter().filter_map(|weight| (weight * &common).numer().to_u32()).collect();
    println!("weights inside its cone: {weights:?}");

    let weighted = ideal.with_order(MonomialOrder::Weights(vec![weights]))?.basis()?;
    assert!(
        weighted.len() == lex.len() && weighted.polynomials().iter().all(|p| lex.polynomials().contains(p))
    );
    Ok(())
}
