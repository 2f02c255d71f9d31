use super::parse;
use super::print::{self, Style};
use crate::budget::{Budget, Error};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Int, Ring};
use crate::real::{Interval, Value};
use crate::testing::{Gen, for_all, poly};

fn any_ring(g: &mut Gen) -> Ring {
    if g.one_in(2) { Ring::Integers } else { Ring::modular(g.edgy_int().abs() + &Int::from(2)) }
}

fn read(text: &str, ring: &Ring) -> Poly {
    parse::polynomial(text, ring).resolved(|name| name[1..].parse().unwrap())
}

#[test]
fn what_is_printed_reads_back() {
    for_all(1_000, |g| {
        let (ring, style, vars, terms, bits) =
            (any_ring(g), g.pick(&[Style::Caret, Style::Python]), g.size(12), g.size(20), g.width());
        let degree = g.pick(&[1, 3, i32::MAX as u32]);
        let p = g.poly(vars, degree, terms, bits).reduced(&ring);
        let text = print::polynomial(&p, Order(&g.positions(vars)), &ring, style, |var| format!("e{var}"));
        assert_eq!(read(&text, &ring), p, "{text}");
        let f = g.zpoly(terms - 1, bits).reduced(&ring);
        assert_eq!(parse::univariate(&print::univariate(&f, &ring, style)), (f, ring));
        let q = g.ratio(bits);
        assert_eq!(parse::value(&q.to_string()), q.into());
        let x = g.irrational(4, bits);
        let (lo, hi) = x.isolating_interval();
        let text = print::root(x.as_irrational().unwrap().polynomial(), &Interval::open(lo, hi), style);
        assert_eq!(parse::value(&text), Value::Finite(x));
    });
}

/// A text with only the parentheses that it needs, how tightly it binds, and its value.
fn any_expression(g: &mut Gen, depth: u32) -> (String, u32, Poly) {
    let operand = |g: &mut Gen, needed: u32| {
        let (text, binding, value) = any_expression(g, depth - 1);
        (if binding < needed || g.one_in(6) { format!("({text})") } else { text }, value)
    };
    match if depth == 0 { 0 } else { g.count(0..=6) } {
        0 => g.pick(
            &["a", "b", "c", "0", "2", "18446744073709551616"].map(|text| (text.to_owned(), 3, poly(text))),
        ),
        1 => {
            let (text, value) = operand(g, 1);
            (format!("-{text}"), 1, -&value)
        }
        2 => {
            let (text, value) = operand(g, 3);
            (text + g.pick(&["^2", "**2", "²", "^(2)", "^{2}"]), 2, &value * &value)
        }
        choice => {
            let ((left, p), (right, q)) = (operand(g, u32::from(choice > 4)), operand(g, 1));
            match choice {
                3 => (format!("{left} + {right}"), 0, &p + &q),
                4 => (format!("{left} - {right}"), 0, &p - &q),
                _ => (format!("{left}{}{right}", g.pick(&["*", " * ", "·"])), 1, &p * &q),
            }
        }
    }
}

#[test]
fn operators_bind_as_in_mathematics() {
    for_all(2_000, |g| {
        let (text, _, value) = any_expression(g, 4);
        assert_eq!(poly(&text), value, "{text}");
    });
}

#[test]
fn any_text_is_read_or_refused_at_a_place_in_it() {
    let pieces: Vec<&str> = "x|y|e|θ|inf|∞|Z|mod|0|1|7|.|0x|99999999999999999999|+|-|−|*|**|/|^|²|(|)|(|)|[|]|{|}|<|>|,|_|'| |\n|\r\n|\0|\u{feff}|\u{301}|🙂".split('|').collect();
    let valid = ["(x + 1)^2*y - 3/1", "<x^2 - 2, (1/2, 1.5)>", "x^3 + (-2) [Z mod 7]", "-12.5/3", ""];
    for_all(20_000, |g| {
        let mut parts: Vec<String> = g.pick(&valid).chars().map(String::from).collect();
        for _ in 0..g.size(8) {
            let start = g.count(0..=parts.len());
            let end = parts.len().min(start + g.count(0..=1));
            parts.splice(start..end, [g.pick(&pieces).to_owned()]);
        }
        let (text, ring) = (parts.concat(), any_ring(g));
        // A stray digit can ask for a huge power.
        if text.as_bytes().windows(4).any(|run| run.iter().all(|c| c.is_ascii_digit() && *c != b'9')) {
            return;
        }
        let readers: [&dyn Fn(); 3] = [
            &|| assert!(parse::polynomial(&text, &ring).poly.is_well_formed(&ring)),
            &|| _ = parse::value(&text),
            &|| _ = parse::univariate(&text),
        ];
        for reader in readers {
            match Budget::new().steps(2_000).run(|| crate::budget::catch(reader)) {
                Err(Error::Syntax { line, column, .. }) => {
                    assert!(
                        line >= 1 && column >= 1 && line + column <= text.chars().count() + 2,
                        "{text:?}"
                    );
                }
                outcome => {
                    assert!(!matches!(outcome, Err(Error::InvalidArgument(_))), "{text:?}: {outcome:?}")
                }
            }
        }
    });
}

#[test]
fn other_systems_spellings_are_read_as_meant() {
    for (text, meant) in [
        ("a\u{2c6}2 ∗ b ‐ 4a ÷ 2", "a^2*b - 2*a"),
        ("a (1 + a);", "a + a^2"),
        ("(- a) (-2 b) (- 2c) (- a^2 b) (- a b + 1) (+ a)", "4*a^4*b^2*c*(1 - a*b)"),
    ] {
        assert_eq!(poly(text), poly(meant), "{text}");
    }
    let subscripted = parse::polynomial("x_{12}y x_12", &Ring::Integers);
    assert_eq!(
        subscripted.resolved(|name| ["x_12", "y"].iter().position(|&x| x == name).unwrap() as Var),
        poly("a^2 b")
    );
    for (text, meant) in
        [("1e-3", "1/1000"), ("-2.5E+2;", "-250"), ("<x^2/2 - 1, (1e0, 2)>", "<x^2 - 2, (1, 2)>")]
    {
        assert_eq!(parse::value(text), parse::value(meant), "{text}");
    }
}

#[test]
fn other_notations_are_refused_with_their_cause() {
    let cases: [(&str, &[&str]); 9] = [
        (
            "prefix notation",
            &[
                "(+ x y)",
                "(- x y)",
                "(+ 1 x)",
                "(+ x 1)",
                "(* x y)",
                "(- x -1)",
                "(+ (- x)(- y))",
                "(+ x^2 y)",
            ],
        ),
        ("functions", &["f(x)", "sqrt (2)", "2 Sin x", "not x"]),
        ("a word", &["x mod p", "x squared + 1", "x and y"]),
        ("subscript", &["x^{2}_{1}", "x²_1", "x_{i,j}"]),
        ("unexpected character", &["xⁿ", "x½", "xᵏ + 1"]),
        ("number or a product", &["0b101", "0x1f", "2e+3"]),
        ("relation", &["p = q", "p < q", "p ≥ q"]),
        ("one integer", &["2^(10^10)", "x^(1/2)"]),
        ("one item", &["x; y"]),
    ];
    for (cause, texts) in cases {
        for text in texts {
            let refusal = crate::budget::catch(|| parse::polynomial(text, &Ring::Integers).poly).unwrap_err();
            assert!(refusal.to_string().contains(cause), "{text}: {refusal}");
        }
    }
    assert!(crate::budget::catch(|| _ = parse::rational_polynomial("2e-3 + e", &Ring::Integers)).is_err());
}

#[test]
fn horner_form_takes_near_linear_work() {
    const DEPTH: usize = 5_000;
    let expected = Poly::sum((0..=DEPTH as u32).map(|k| Poly::monomial(Int::ONE, 0, k)).collect());
    let from_the_left = format!("{}1{}", "(".repeat(DEPTH), ")*a + 1".repeat(DEPTH));
    let from_the_right = format!("{}1{}", "1 + a (".repeat(DEPTH), ")".repeat(DEPTH));
    for text in [from_the_left, from_the_right] {
        assert_eq!(crate::budget::attempt(3_000 * DEPTH as u64, || poly(&text)).as_ref(), Some(&expected));
    }
}

#[test]
fn deep_nesting_needs_no_stack() {
    let work = || {
        let ring = Ring::Integers;
        let p = Poly::sum(
            (0..20_000).map(|var: Var| Poly::monomial(Int::from(var) - &Int::from(7), var, 1)).collect(),
        );
        assert_eq!(
            read(&print::polynomial(&p, Order::BY_ID, &ring, Style::Caret, |var| format!("v{var}")), &ring),
            p
        );
        assert_eq!(poly(&format!("{}a{}", "-(".repeat(50_001), ")^1".repeat(50_001))), poly("-a"));
        assert_eq!(poly(&format!("{}a", "-".repeat(100_000))), poly("a"));
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}
