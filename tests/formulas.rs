//! Formulas as graphs, and quantifier elimination.

use ferropoly::{Budget, CoefficientRing, Context, Error, Formula, FormulaKind, SignCondition};

fn positive(context: &Context, text: &str) -> Formula {
    Formula::new(context.parse(text).unwrap(), SignCondition::Greater)
}

fn node_count(formula: &Formula) -> usize {
    let mut count = 0;
    formula.fold(|_, _: &[&()]| count += 1).unwrap();
    count
}

fn eliminated(formula: &Formula) -> String {
    formula.eliminate().unwrap().to_smtlib_term().unwrap()
}

#[test]
fn a_long_chain_is_built_walked_and_dropped_without_recursion() {
    let context = Context::new();
    let mut chain = Formula::constant(true);
    for i in 0..30_000 {
        let atom = Formula::new(context.constant(i), SignCondition::GreaterOrEqual);
        chain = if i % 2 == 0 { atom & chain } else { chain & !!atom };
    }
    assert_eq!(node_count(&chain), 90_001);
    assert_eq!(eliminated(&chain), "true");
}

#[test]
fn shared_parts_count_once() {
    let context = Context::new();
    let (mut doubled, mut parity) = (positive(&context, "x"), positive(&context, "x"));
    for _ in 0..200 {
        (doubled, parity) = (&doubled & &doubled, parity.iff(&!&parity));
    }
    assert_eq!((node_count(&doubled), eliminated(&doubled)), (201, "(> x 0)".into()));
    assert_eq!(eliminated(&parity.exists(&[context.variable("x")])), "false");
    let text = doubled.to_smtlib().unwrap();
    assert!(text.len() < 20_000 && node_count(&Formula::from_smtlib(&text).unwrap()) == 201);
    assert_eq!(Budget::new().steps(5).run(|| doubled.eliminate()).err(), Some(Error::TimedOut));
}

#[test]
fn contexts_and_rings_meet_by_names() {
    let (first, second) = (Context::new(), Context::new());
    let both = positive(&first, "x - y") & positive(&second, "y - z");
    assert_eq!(eliminated(&both.exists(&[second.variable("y")])), "(< z x)");
    let field = second.over(&CoefficientRing::modulo(7).unwrap());
    let modular = Formula::new(field.parse("x").unwrap(), SignCondition::Equal)
        & Formula::new(first.parse("x + 8").unwrap(), SignCondition::Equal);
    assert_eq!(modular.to_smtlib_term().unwrap(), "(and (= x #f0m7) (= (ff.add x #f1m7) #f0m7))");
    assert!(matches!(modular.eliminate(), Err(Error::InvalidArgument(_))));
}

#[test]
fn a_variable_can_be_both_bound_and_free() {
    let context = Context::new();
    let x = [context.variable("x")];
    let formula = positive(&context, "-x").exists(&x) & positive(&context, "x - 1");
    assert_eq!(formula.free_variables().unwrap(), x);
    assert_eq!(formula.operands()[0].kind(), FormulaKind::Exists(x.to_vec()));
    assert_eq!(eliminated(&formula), "(> x 1)");
    assert_eq!(eliminated(&formula.forall(&x)), "false");
}

#[test]
fn boolean_variables_are_kept_or_eliminated() {
    let context = Context::new();
    let [p, x] = ["p", "x"].map(|name| context.variable(name));
    let choice =
        Formula::boolean(&p).if_then_else(&positive(&context, "x^2 - a"), &positive(&context, "x^2 + 1"));
    assert_eq!(choice.free_booleans().unwrap(), std::slice::from_ref(&p));
    assert_eq!(eliminated(&choice.forall(std::slice::from_ref(&x))), "(or (not p) (< a 0))");
    assert_eq!(eliminated(&choice.forall(&[x, p])), "(< a 0)");
}

#[test]
fn quantifiers_nest_and_alternate_deeply() {
    let context = Context::new();
    let mut formula = positive(&context, "x0");
    for i in 0..1000 {
        let (x, below) =
            ([context.variable(&format!("x{i}"))], positive(&context, &format!("x{} - x{i}", i + 1)));
        formula = if i % 2 == 0 { (below & formula).exists(&x) } else { (below | formula).forall(&x) };
    }
    assert_eq!(eliminated(&formula), "(> x1000 0)");
}
