//! Formulas over prime fields, through the public solver and SMT-LIB.

use ferropoly::{CoefficientRing, Context, Error, Formula, SignCondition, SmtScript, Solver};

const BLS: &str = "52435875175126190479447740508185965837690552500527637822603658699938581184513";

fn verdict(prime: &str, commands: &str) -> Result<String, Error> {
    let declarations: String =
        "x y a b c d e f".split(' ').map(|v| format!("(declare-const {v} F)")).collect();
    let script = format!(
        "(set-logic QF_FF) (define-sort F () (_ FiniteField {prime})) {declarations} {commands} (check-sat)"
    );
    Ok(SmtScript::new().run(&script)?.trim().to_owned())
}

#[test]
fn solutions_lie_in_the_field_itself() -> Result<(), Error> {
    let field = Context::new().over(&CoefficientRing::modulo(13)?);
    let mut solver = Solver::new(&field);
    solver.assert(&Formula::new(field.parse("x^2 - 2 y^2")?, SignCondition::Equal))?;
    assert!(solver.check()?);
    solver.assert(&Formula::new(field.parse("y")?, SignCondition::NotEqual))?;
    assert!(!solver.check()?);
    assert_eq!(solver.core()?, [0, 1]);
    Ok(())
}

#[test]
fn three_bits_are_unique_unless_the_field_is_smaller_than_eight() -> Result<(), Error> {
    let bits: String =
        "a b c d e f".split(' ').map(|v| format!("(assert (= (ff.mul {v} {v}) {v}))")).collect();
    let commands = format!("{bits} (assert (= (ff.bitsum a b c) (ff.bitsum d e f))) (assert (distinct a d))");
    assert_eq!(verdict(BLS, &commands)?, "unsat");
    assert_eq!(verdict("11", &commands)?, "unsat");
    assert_eq!(verdict("7", &commands)?, "sat");
    Ok(())
}

#[test]
fn a_zero_test_needs_both_its_equations() -> Result<(), Error> {
    let first = "(assert (= (ff.mul x a) (ff.add (as ff1 F) (ff.neg y))))";
    let second = "(assert (= (ff.mul x y) (as ff0 F)))";
    let wrong = "(assert (distinct y (ite (= x (as ff0 F)) (as ff1 F) (as ff0 F))))";
    for prime in ["2", "13", BLS] {
        assert_eq!(verdict(prime, &[first, second, wrong].concat())?, "unsat");
        assert_eq!(verdict(prime, &[first, wrong].concat())?, "sat");
    }
    Ok(())
}
