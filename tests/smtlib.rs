//! Reading, writing and running SMT-LIB.

use std::time::Duration;

use ferropoly::{Budget, Context, Error, Formula, SmtScript};

const REALS: &str = "(declare-const x Real) (declare-fun y () Real) (declare-const p Bool)";

fn run(text: &str) -> String {
    SmtScript::new().run(text).unwrap()
}

fn verdict(term: &str) -> String {
    run(&format!("{REALS} (assert {term}) (check-sat)")).trim().into()
}

fn refusal(text: &str) -> String {
    SmtScript::new().run(text).unwrap_err().to_string()
}

#[test]
fn terms_mean_what_the_standard_says() {
    for law in [
        "(= (- 10 1 2) 7.0 (- (- 7)) (/ 28 2 2) (+ 6.75 (/ 1 4)))",
        "(= (< 0 x y) (and (< 0 x) (< x y)))",
        "(= (distinct x y 0) (not (or (= x y) (= x 0) (= y 0))))",
        "(=> false true false)",
        "(xor true true true)",
        "(not (distinct p true false))",
        "(let ((x y) (y x) (z (- x y))) (= z (- y x)))",
        "(let ((a x)) (exists ((x Real)) (> x a)))",
        "(= (ite p x y) (ite (not p) y x))",
        "(>= (abs x) (to_real 0))",
        "(= (^ (/ x 2) 2) (* 0.25 x x))",
        "(= |x| (as x Real) (* -1 (- x)))",
        "(forall ((q Bool) (z Real)) (>= (ite (xor q (> z 0)) (* z z) 1) 0))",
        "(=> (distinct y 0) (= (* y (/ x y)) x))",
        "(=> (= x y) (= (/ x 0) (/ y (- y x))))",
        "(forall ((z Real)) (=> (> z 0) (> (/ (+ z 1) z) 1)))",
        "(forall ((z Real)) (=> (= z 0) (= (/ x z) (/ x 0))))",
    ] {
        assert_eq!(verdict(&format!("(not {law})")), "unsat", "{law}");
        assert_eq!(verdict(law), "sat", "{law}");
    }
    assert_eq!(verdict("(and (= y 0) (= (/ 1 y) 5) (= (/ 2 y) 5) (= (/ 0 y) 7))"), "sat");
}

#[test]
fn functions_see_their_own_names_and_are_expanded_once() {
    let mut text = format!("{REALS} (define-fun f0 ((a Real)) Real (+ a x))");
    for i in 1..=100 {
        text += &format!("(define-fun f{i} ((a Real)) Real (/ (+ (f{0} a) (f{0} a)) 2))", i - 1);
    }
    assert_eq!(
        run(&format!("{text} (assert (distinct (let ((x 1)) (f100 x)) (+ x 1))) (check-sat)")),
        "unsat\n"
    );
    assert!(
        refusal("(define-fun f ((a Real)) Real (f a)) (assert (= (f 1) 0))").contains("`f` is not declared")
    );
}

#[test]
fn models_cores_and_levels() {
    let mut script = SmtScript::new();
    let mut run = |text: &str| script.run(text).unwrap();
    run(&format!(
        "{REALS} (assert (! (= (* x x) 2) :named root)) (assert (< x 0)) (assert (= (* 3 y) (- 1)))"
    ));
    assert_eq!(run("(assert (! p :named |the p|)) (check-sat)"), "sat\n");
    let model = "(\n  (define-fun x () Real (root-obj (+ (^ x 2) (- 2)) 1))\n  \
                 (define-fun y () Real (- (/ 1.0 3.0)))\n  (define-fun p () Bool true)\n)\n";
    assert_eq!(run("(get-model)"), model);
    assert_eq!(
        run("(get-value (root (ite p (/ (* x x) y) 0)))"),
        "((root true)\n ((ite p (/ (* x x) y) 0) (- 6.0)))\n"
    );
    assert_eq!(
        run("(push 2) (assert (! (> x y) :named above)) (check-sat) (get-unsat-core)"),
        "unsat\n(root above)\n"
    );
    assert!(run("(get-model)").starts_with("(error"));
    assert_eq!(run("(pop) (declare-const above Real) (pop 1) (check-sat)"), "sat\n");
    assert_eq!(run("(check-sat-assuming (root (not p))) (get-unsat-assumptions)"), "unsat\n((not p))\n");
    assert_eq!(
        run("(reset) (declare-const x Bool) (echo \"a \"\"b\"\"\") (exit) (check-sat)"),
        "\"a \"\"b\"\"\"\n"
    );
}

#[test]
fn prime_fields() {
    let field =
        "(set-logic QF_FFA) (define-sort F () (_ FiniteField 13)) (declare-const a F) (declare-const b F)";
    let sum = "(assert (= a (ff.bitsum #f1m13 (as ff-1 F) (ff.neg (_ ff2 13)))))";
    assert_eq!(run(&format!("{field} {sum} (check-sat) (get-value (a))")), "sat\n((a #f4m13))\n");
    assert_eq!(
        run(&format!("{field} (assert (= (ff.mul a a) (ite (= a b) #f2m13 #f5m13))) (check-sat)")),
        "unsat\n"
    );
    let power = format!("{}a{}", "(let ((a (ff.mul a a))) ".repeat(40), ")".repeat(40));
    let text = format!("{field} (assert (= a #f2m13)) (assert (= b {power})) (check-sat) (get-value (b))");
    assert_eq!(run(&text), "sat\n((b #f3m13))\n");
}

#[test]
fn refusals_name_their_cause_and_place() {
    for (text, message) in [
        ("(set-logic QF_NIA)", "line 1, column 12: the logic `QF_NIA` is not supported"),
        (
            "\r\n; é\n (declare-fun f (Real) Real)",
            "line 3, column 15: the uninterpreted function `f` is not supported",
        ),
        ("(assert (> (sin 1) 0))", "line 1, column 13: the function `sin` is not declared or not supported"),
        ("(assert (> z 0))", "line 1, column 12: `z` is not declared"),
        ("(assert (> 1e3 0))", "line 1, column 12: the literal `1e3` is not supported"),
        ("(assert (+ 1 2))", "line 1, column 9: expected a formula, but found `(+ 1 2)`"),
        ("(assert (not true true))", "line 1, column 10: `not` takes 1 argument, but has 2"),
        ("(check-sat)\n(assert (or true", "line 2, column 1: this `(` is never closed"),
        ("(echo |a)", "line 1, column 7: this `|` is never closed"),
        (")", "line 1, column 1: expected a command, but found `)`"),
        ("(pop 1)", "line 1, column 2: there are fewer levels to pop"),
        ("(get-proof)", "line 1, column 2: the command `get-proof` is not supported"),
        ("(declare-const a (_ FiniteField 9))", "line 1, column 33: a finite field whose order is no prime"),
        ("(declare-const a Real) (assert (= #f1m3 #f2m3))", "line 1, column 35: reals and a finite field"),
        ("(assert (forall ((z Real)) (> (/ z z) 0)))", "line 1, column 10: a quotient with a bound variable"),
    ] {
        assert!(refusal(text).starts_with(message), "{}", refusal(text));
    }
}

#[test]
fn a_refused_command_changes_nothing() {
    let mut script = SmtScript::new();
    script.run(REALS).unwrap();
    assert!(
        script
            .run("(assert (and (! false :named f) (exists ((z Real)) (> (/ 1 z) w)))) (assert false)")
            .is_err()
    );
    assert_eq!(script.run("(declare-const f Real) (check-sat)").unwrap(), "sat\n");
}

#[test]
fn the_text_may_be_cut_anywhere() {
    let text = "\u{feff}(set-info :source |a (\n;b|) ; (exit)\r\n(echo \"(\"\"\")(declare-const |é è| Real)(assert(< 10 |é è| 9))(check-sat) ;";
    for (cut, _) in text.char_indices() {
        let (mut script, mut responses) = (SmtScript::new(), String::new());
        for piece in [&text[..cut], &text[cut..]] {
            script.feed(piece);
            responses.extend(std::iter::from_fn(|| script.step().unwrap()));
        }
        script.close();
        assert!(script.step() == Ok(None) && script.is_finished());
        assert_eq!(responses, "\"(\"\"\"\nunsat\n");
    }
}

#[test]
fn nesting_is_unbounded() {
    const DEPTH: usize = 100_000;
    let nested =
        |opening: &str, inner: &str| format!("{}{inner}{}", opening.repeat(DEPTH), ")".repeat(DEPTH));
    assert_eq!(verdict(&format!("(= x {})", nested("(+ 1 ", "x"))), "unsat");
    assert_eq!(verdict(&nested("(let ((p (not p))) ", "(and p (not p))")), "unsat");
    for deep in [nested("(=> p ", "p"), nested("(exists ((p Bool)) ", "p")] {
        let formula = Formula::from_smtlib(&format!("{REALS} (assert {deep})")).unwrap();
        assert!(formula.to_smtlib_term().unwrap().contains('p'));
    }
    let choices =
        Formula::from_smtlib(&format!("{REALS} (assert (= y {}))", nested("(ite p 1 ", "x"))).unwrap();
    assert!(choices.to_smtlib_term().unwrap().len() < 100 * DEPTH);
}

#[test]
fn what_is_written_reads_back() {
    let context = Context::new();
    let term = "(=> (= p (< (* 2 x) y)) (ite p (forall ((x Real) (q Bool)) (or q (> (* x x) y))) (distinct (/ x 3) 0.5)))";
    let formula = context.parse_smtlib(&format!("{REALS} (assert {term})")).unwrap();
    let again = context.parse_smtlib(&formula.to_smtlib().unwrap()).unwrap();
    assert_eq!(formula.iff(&again).eliminate().unwrap().to_smtlib_term().unwrap(), "true");
    let names = ["and", "let", "a|b", "a_b", "1"].map(|name| Formula::boolean(&context.variable(name)));
    assert_eq!(Formula::any(names).to_smtlib_term().unwrap(), "(or and_ |let| a_b a_b_1 |1|)");
}

#[test]
fn only_the_scripts_own_time_limit_gives_unknown() {
    let text = format!("{REALS} (assert (forall ((z Real)) (> (+ (^ z 8) (* x z z z) (* y z) 1) 0)))");
    let mut script = SmtScript::new();
    script.run(&text).unwrap();
    assert_eq!(Budget::new().steps(50).run(|| script.run("(apply qe)")), Err(Error::TimedOut));
    script.set_timeout(Some(Duration::ZERO));
    let responses = script.run("(check-sat) (get-info :reason-unknown) (apply qe)");
    assert_eq!(responses.unwrap(), "unknown\n(:reason-unknown timeout)\nunknown\n");
}
