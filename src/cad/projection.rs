//! The projection operators, on irreducible polynomials with the same top variable.

use crate::mpoly::{Poly, Var};

/// A projection operator, with the way of lifting that it needs.
///
/// ```
/// assert_eq!(ferropoly::Projection::default(), ferropoly::Projection::Lazard);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Default)]
#[non_exhaustive]
pub enum Projection {
    /// Leading and trailing coefficients, discriminants and resultants. It is complete, and the smallest.
    #[default]
    Lazard,
    /// Coefficients, discriminants and resultants. Lifting fails if the polynomials are not well oriented.
    McCallum,
    /// Coefficients, and all principal subresultant coefficients of all reducta. It is complete, and large.
    Collins,
}

impl Projection {
    /// What keeps the roots of `f` from appearing, vanishing or meeting over a cell.
    pub(super) fn of_one(self, f: &Poly, var: Var) -> Vec<Poly> {
        let mut projected: Vec<Poly> = reducta(f, var).iter().map(|g| g.leading_coefficient(var)).collect();
        match self {
            Projection::Lazard => {
                projected.truncate(1);
                projected.extend(may_vanish_identically(f, var).then(|| f.coefficient(var, 0)));
                projected.extend(discriminant(f, var));
            }
            Projection::McCallum => projected.extend(discriminant(f, var)),
            Projection::Collins => {
                for g in reducta(f, var).iter().filter(|g| g.degree_in(var) > 1) {
                    projected.extend(g.psc(&g.derivative(var), var));
                }
            }
        }
        projected
    }

    /// What keeps the roots of `f` from crossing those of `g`.
    pub(super) fn of_pair(self, f: &Poly, g: &Poly, var: Var) -> Vec<Poly> {
        if self != Projection::Collins {
            return vec![f.resultant(g, var)];
        }
        let [fs, gs] = [f, g].map(|p| reducta(p, var));
        let pairs = fs.iter().flat_map(|f| gs.iter().map(move |g| (f, g)));
        pairs
            .filter(|(f, g)| f.degree_in(var).min(g.degree_in(var)) > 0)
            .flat_map(|(f, g)| f.psc(g, var))
            .collect()
    }
}

/// `f` and what is left as its leading terms go, until a leading coefficient cannot vanish.
fn reducta(f: &Poly, var: Var) -> Vec<Poly> {
    let next = |g: &Poly| {
        let rest = g.truncated(var, g.degree_in(var));
        (!g.leading_coefficient(var).is_constant() && !rest.is_zero()).then_some(rest)
    };
    std::iter::successors(Some(f.clone()), next).collect()
}

fn discriminant(f: &Poly, var: Var) -> Option<Poly> {
    (f.degree_in(var) > 1)
        .then(|| f.resultant(&f.derivative(var), var).div_exact(&f.leading_coefficient(var)))
}

/// False only if the coefficients have no common zero; coprime ones in one variable have none. The trailing
/// coefficient is then not needed (Brown and McCallum, 2020): near any point, a shift of `var` makes it nonzero and
/// changes nothing else in the projection.
fn may_vanish_identically(f: &Poly, var: Var) -> bool {
    f.table().len() > 2 && f.sparse_coefficients(var).iter().all(|(_, c)| !c.is_constant())
}
