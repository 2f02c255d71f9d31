//! Pictures of formulas in the plane.

use rustc_hash::FxHashMap;

use super::{Formula, Variable};
use crate::budget::{Error, catch, require};
use crate::cad::{Decomposition, Projection};
use crate::logic::Kind;
use crate::mpoly::Poly;
use crate::number::Sign;

impl Formula {
    /// An SVG picture of the points at which it holds. It must have no quantifier, and no variable but these two.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let [x, y] = context.variables(["x", "y"]);
    /// assert!(context.parse_formula("x^2 + y^2 <= 1 and y > x")?.to_svg(&x, &y)?.starts_with("<svg"));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_svg(&self, horizontal: &Variable, vertical: &Variable) -> Result<String, Error> {
        catch(|| {
            self.context.require_integers();
            require(!self.has_quantifiers(), "a picture needs a formula without quantifiers");
            let (mut polys, mut places) = (Vec::new(), FxHashMap::<&Poly, usize>::default());
            for node in self.core.nodes() {
                require(
                    !matches!(node.kind(), Kind::Boolean(_)),
                    "a Boolean variable has no place in a picture",
                );
                if let Kind::Atom(p, _) = node.kind()
                    && !p.is_constant()
                {
                    places.entry(p).or_insert_with(|| (polys.len(), polys.push(p.clone())).0);
                }
            }
            let holds = |signs: &[Option<Sign>]| {
                let of_leaf = |leaf: &Kind| {
                    let Kind::Atom(p, condition) = leaf else { return None };
                    let sign = p.as_constant().map_or_else(|| signs[places[p]], |c| Some(c.sign()));
                    sign.map(|sign| condition.holds(sign))
                };
                self.core.truth(of_leaf) == Some(true)
            };
            let axes = [horizontal, vertical];
            let vars = axes.map(|axis| self.context.var(axis)).to_vec();
            let cad = Decomposition::new(&polys, vars, Projection::Lazard, &|_| ());
            cad.solutions_svg(holds, &axes.map(Variable::to_string), &|_| ())
        })
    }
}
