//! Ideals, their Gröbner bases and their solutions.

mod basis;
mod solutions;
mod zero_dimensional;

use std::collections::BTreeSet;
use std::fmt;
use std::sync::Arc;

pub use basis::{GroebnerBasis, MonomialOrder};
use rug::Integer;
pub use solutions::RealSolutions;
pub use zero_dimensional::PrimaryComponent;

use super::{CoefficientRing, Context, Polynomial, Variable, or_panic};
use crate::budget::{Error, callback, catch};
use crate::ideal::{self, Proof, Space};
use crate::mpoly::{Poly, Var};
use crate::text::msolve;

/// The ideal that some polynomials generate, over the rationals or a prime field.
///
/// It is immutable, and a clone is a reference count. Its basis is computed when a question first needs it, and is
/// then kept.
///
/// ```
/// use ferropoly::{Context, Ideal};
/// let context = Context::new();
/// let ideal = Ideal::new(&context, &[context.parse("x^2 + y^2 - 4")?, context.parse("x y - 1")?])?;
/// assert_eq!((ideal.dimension()?, ideal.degree()?), (Some(0), 4.into()));
/// assert!(ideal.contains(&context.parse("x^4 - 4x^2 + 1")?)?);
/// assert_eq!(ideal.real_solutions()?.len(), 4);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Ideal {
    context: Context,
    core: Arc<ideal::Ideal>,
}

/// A member of an ideal as a combination of its generators: `denominator` times the member is the sum of each
/// cofactor times its generator.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Combination {
    /// One for each generator.
    pub cofactors: Vec<Polynomial>,
    /// Positive, and 1 over a prime field.
    pub denominator: Integer,
}

/// The variables, from the top one down in the order of a context.
fn descending(context: &Context, vars: impl Iterator<Item = Var>) -> Vec<Var> {
    let mut vars: Vec<Var> = vars.collect::<BTreeSet<Var>>().into_iter().collect();
    context.with_order(|order| vars.sort_by_key(|&var| std::cmp::Reverse(order.rank(var))));
    vars
}

impl Ideal {
    /// The ideal over the rationals if the ring of `context` is the integers, and otherwise over its prime field.
    /// Its variables are those of the generators, with the top one largest, and its order is degrevlex.
    pub fn new(context: &Context, generators: &[Polynomial]) -> Result<Ideal, Error> {
        catch(|| {
            let generators: Vec<Poly> = generators.iter().map(|p| context.import(p)).collect();
            Ideal::in_variables(
                context,
                &descending(context, generators.iter().flat_map(Poly::vars)),
                generators,
            )
        })
    }

    /// Reads a file in msolve's format: the variables from the largest down, the characteristic, and the generators.
    /// The ideal's context has the variables of `context` and the ring of the file.
    ///
    /// ```
    /// let ideal = ferropoly::Ideal::from_msolve(&ferropoly::Context::new(), "x, y\n7\nx*y - 1, x - 1/2")?;
    /// assert_eq!(ideal.basis()?.to_string(), "y+5\nx+3\n");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn from_msolve(context: &Context, text: &str) -> Result<Ideal, Error> {
        Ideal::from_msolve_with(context, text, |name| context.variable(name))
    }

    /// Like [`from_msolve`](Ideal::from_msolve), but asks `variable` what each name stands for. A faulty text asks
    /// nothing.
    pub fn from_msolve_with(
        context: &Context,
        text: &str,
        mut variable: impl FnMut(&str) -> Variable,
    ) -> Result<Ideal, Error> {
        catch(|| {
            let msolve::File { names, ring, polys } = msolve::parse(text);
            let context = context.over(&CoefficientRing(ring));
            let vars: Vec<Var> = names.iter().map(|name| context.var(&callback(|| variable(name)))).collect();
            Ideal::in_variables(
                &context,
                &vars,
                polys.iter().map(|p| p.renamed(|i| vars[i as usize])).collect(),
            )
        })
    }

    fn in_variables(context: &Context, vars: &[Var], generators: Vec<Poly>) -> Ideal {
        let space = Space::new(context.core_ring(), vars, ideal::MonomialOrder::DegRevLex, Proof::Required);
        Ideal { context: context.clone(), core: Arc::new(ideal::Ideal::new(space, generators)) }
    }

    fn wrap(&self, core: ideal::Ideal) -> Ideal {
        Ideal { context: self.context.clone(), core: Arc::new(core) }
    }

    fn vars(&self, variables: &[Variable]) -> Vec<Var> {
        variables.iter().map(|variable| self.context.var(variable)).collect()
    }

    /// The same generators in these variables, the largest first. They must include those of the generators; each
    /// other one adds to the dimension.
    pub fn with_variables(&self, variables: &[Variable]) -> Result<Ideal, Error> {
        catch(|| self.wrap(self.core.with_variables(&self.vars(variables))))
    }

    /// The same ideal with another order for its basis and its normal forms.
    ///
    /// ```
    /// use ferropoly::{Context, Ideal, MonomialOrder};
    /// let ideal = Ideal::from_msolve(&Context::new(), "x, y 0 x^2 + y^2 - 4, x*y - 1")?;
    /// assert_eq!(ideal.with_order(MonomialOrder::Lex)?.basis()?.to_string(), "y^4-4*y^2+1\nx+y^3-4*y\n");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn with_order(&self, order: MonomialOrder) -> Result<Ideal, Error> {
        catch(|| self.wrap(self.core.with_order(order.into())))
    }

    /// The same ideal, but results over the rationals are taken from several primes without a proof, which can be far
    /// faster. They are wrong if a prime of 31 bits is unlucky. All that is derived from it is unverified too.
    #[must_use]
    pub fn unverified(&self) -> Ideal {
        self.wrap(or_panic(|| self.core.with_proof(Proof::Skipped)))
    }

    /// Whether its results are proved: always, but for an [`unverified`](Ideal::unverified) ideal over the rationals.
    pub fn is_proved(&self) -> bool {
        self.core.space().is_proved()
    }

    /// With more generators after these. A basis that is known already is built upon. New variables become the
    /// smallest.
    pub fn extended(&self, generators: &[Polynomial]) -> Result<Ideal, Error> {
        catch(|| {
            self.wrap(
                self.core.extended(&generators.iter().map(|p| self.context.import(p)).collect::<Vec<_>>()),
            )
        })
    }

    /// Its context.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// Its variables, the largest first.
    pub fn variables(&self) -> Vec<Variable> {
        self.core.space().vars.iter().map(|&var| self.context.wrap_variable(var)).collect()
    }

    /// Its generators, in the order in which they were given.
    pub fn generators(&self) -> Vec<Polynomial> {
        self.core.generators().iter().map(|p| self.context.wrap(p.clone())).collect()
    }

    /// Its reduced Gröbner basis.
    pub fn basis(&self) -> Result<GroebnerBasis, Error> {
        catch(|| GroebnerBasis { context: self.context.clone(), core: self.core.basis().clone() })
    }

    /// The dimension of its solutions in the algebraic closure; none if there are none, as then 1 is a member.
    pub fn dimension(&self) -> Result<Option<usize>, Error> {
        catch(|| self.core.dimension())
    }

    /// The degree of its variety. In dimension 0 that is the number of solutions in the algebraic closure, with their
    /// multiplicities.
    pub fn degree(&self) -> Result<Integer, Error> {
        catch(|| self.core.degree().into_big())
    }

    /// The remainder of `p` by the basis, as a numerator and a positive denominator in lowest terms.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let ideal = ferropoly::Ideal::new(&context, &[context.parse("2x^2 - 1")?])?;
    /// assert_eq!(ideal.normal_form(&context.parse("x^3")?)?, (context.parse("x")?, 2.into()));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn normal_form(&self, p: &Polynomial) -> Result<(Polynomial, Integer), Error> {
        let form = catch(|| self.core.normal_form(&self.context.import(p)))?;
        Ok((self.context.wrap(form.numerator), form.denominator.into_big()))
    }

    /// Whether `p` is a member.
    pub fn contains(&self, p: &Polynomial) -> Result<bool, Error> {
        catch(|| self.core.contains(&self.context.import(p)))
    }

    /// For a member, the ascending indices of generators that suffice for it. They are those that were used, and need
    /// not be the fewest. For 1 they are an unsatisfiable core.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let ideal = ferropoly::Ideal::from_msolve(&context, "x, y, z 13 x*y - 1, z^2 - 2, x")?;
    /// assert_eq!(ideal.core(&context.constant(1))?, Some(vec![0, 2]));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn core(&self, p: &Polynomial) -> Result<Option<Vec<usize>>, Error> {
        catch(|| self.core.core(&self.context.import(p)))
    }

    /// For a member, a certificate that can be checked by multiplying. It can cost far more than the basis.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (f, g) = (context.parse("x y - 2")?, context.parse("x")?);
    /// let proof = ferropoly::Ideal::new(&context, &[f.clone(), g.clone()])?.cofactors(&context.constant(1))?.unwrap();
    /// assert_eq!(&proof.cofactors[0] * &f + &proof.cofactors[1] * &g, context.constant(proof.denominator));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn cofactors(&self, p: &Polynomial) -> Result<Option<Combination>, Error> {
        Ok(catch(|| self.core.cofactors(&self.context.import(p)))?.map(|(cofactors, denominator)| {
            Combination {
                cofactors: cofactors.into_iter().map(|cofactor| self.context.wrap(cofactor)).collect(),
                denominator: denominator.into_big(),
            }
        }))
    }

    /// Its members that are free of these variables, as an ideal in the others. The generators are its basis, in
    /// degrevlex.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let curve = ferropoly::Ideal::from_msolve(&context, "t, x, y 0 x - t^2, y - t^3")?;
    /// assert_eq!(curve.eliminate(&[context.variable("t")])?.generators(), [context.parse("x^3 - y^2")?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn eliminate(&self, variables: &[Variable]) -> Result<Ideal, Error> {
        catch(|| self.wrap(self.core.eliminate(&self.vars(variables))))
    }

    /// A larger ideal with the same real solutions, over the rationals and in any dimension. While the basis is built,
    /// repeated factors are dropped, and so are those that surely have no real zero.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let ideal = ferropoly::Ideal::new(&context, &[context.parse("(x^2 + y^2 + 1)(y - x)^2")?])?;
    /// assert_eq!(ideal.real_core()?.generators(), [context.parse("y - x")?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn real_core(&self) -> Result<Ideal, Error> {
        catch(|| self.wrap(self.core.real_core()))
    }
}

impl fmt::Debug for Ideal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Ideal").field(&self.generators()).finish()
    }
}
