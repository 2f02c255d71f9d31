use super::{read, write};
use crate::budget::catch;
use crate::logic::{Formula, Kind};
use crate::mpoly::Var;
use crate::number::Ring;
use crate::real::Condition;
use crate::testing::{Gen, for_all, oracle};
use crate::text::readable::{Notation, Writer};

fn written(formula: &Formula, name: &dyn Fn(Var) -> String) -> String {
    write(formula, &Writer { notation: Notation::Plain, name })
}

fn rewritten(text: &str) -> String {
    let outcome = catch(|| {
        let (formula, names) = read(text, &Ring::Integers);
        written(&formula, &|var| names.iter().nth(var as usize).unwrap().to_owned())
    });
    outcome.unwrap_or_else(|error| error.to_string())
}

#[test]
fn reads_what_people_type() {
    for (text, meant) in [
        ("x/2 + 0.25 > y", "2*x - 4*y > -1"),
        ("0 < x ≤ 1", "x > 0 and x <= 1"),
        ("x<-1", "x < -1"),
        ("((x + 1)(x - 1) == 0 || (p))", "x^2 = 1 or p"),
        ("a or b and not c", "a or (b and not c)"),
        ("a -> b => c <-> d", "(not a or not b or c) iff d"),
        ("not x = 1 & True", "not (x = 1) and true"),
        ("∀x y. ∃z: x z ≠ y ∨ p", "forall x, y: exists z: x*z - y != 0 or p"),
        ("p and exists x: x > 0 or q", "p and (exists x: x > 0 or q)"),
        ("if p then if q then r else s else 1/3 > 0.3", "if p then (if q then r else s) else 1 > 0"),
        ("order > android", "android - order < 0"),
    ] {
        assert_eq!(rewritten(text), meant);
    }
}

#[test]
fn refuses_with_a_place_and_a_cause() {
    for (text, message) in [
        ("x + 1", "column 6: expected a relation such as `=` or `<`, but the text ends"),
        ("x > 0 and x", "column 11: `x` is used as a number and as a truth value"),
        ("(x > 0", "column 1: no `)` follows this"),
        ("x > 0)", "column 6: this `)` closes nothing"),
        ("if p then q", "column 6: no `else` follows this"),
        ("exists: p", "column 7: expected a name, but found `:`"),
        ("1/x > 0", "column 2: the division is not exact"),
        ("x/0 > 0", "column 2: division by zero"),
    ] {
        assert_eq!(rewritten(text), format!("line 1, {message}"));
    }
}

fn random(g: &mut Gen, depth: u32) -> Formula {
    use Condition::*;
    let (kind, operands) = match g.count(0..=if depth == 0 { 2 } else { 7 }) {
        0 => (Kind::Constant(g.one_in(2)), 0),
        1 => (Kind::Boolean(g.pick(&[2, 3])), 0),
        2 => {
            let conditions = [Less, LessOrEqual, Equal, NotEqual, Greater, GreaterOrEqual];
            (Kind::Atom(g.poly(2, 2, 3, 2), g.pick(&conditions)), 0)
        }
        3 => (Kind::Not, 1),
        4 => (Kind::And, 3),
        5 => (Kind::Or, 2),
        6 => (Kind::Iff, 2),
        _ => (Kind::Ite, 3),
    };
    Formula::new(kind, Vec::from_iter((0..operands).map(|_| random(g, depth - 1))))
}

#[test]
fn what_is_written_reads_back_with_the_same_truth() {
    for_all(300, |g| {
        let formula = random(g, 3);
        let text = written(&formula, &|var| format!("v{var}"));
        let (found, names) = read(&text, &Ring::Integers);
        let found = found.renamed(|var| names.iter().nth(var as usize).unwrap()[1..].parse().unwrap());
        for _ in 0..8 {
            let point = [0; 4].map(|_| rug::Rational::from(g.between(-1..=1)));
            let of_leaf = |leaf: &Kind| match leaf {
                Kind::Atom(p, condition) => Some(condition.holds(oracle::value_at(p, &point).cmp0() as i32)),
                Kind::Boolean(var) => Some(point[*var as usize] > 0),
                _ => None,
            };
            assert_eq!(found.truth(of_leaf), formula.truth(of_leaf), "{text}");
        }
    });
}

#[test]
fn neither_depth_nor_sharing_does_harm() {
    let deep = format!("{}p{}", "not (q or ".repeat(20_000), ")".repeat(20_000));
    assert_eq!(rewritten(&deep), deep);
    let shared = (0..60).fold(Formula::boolean(0), |f, _| f.clone() & f);
    assert!(written(&shared, &|_| "p".repeat(1000)).ends_with('…'));
}
