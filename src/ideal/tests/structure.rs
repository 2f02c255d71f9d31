use super::*;
use crate::budget::catch;
use crate::testing::for_all;

fn degrees(ideal: &Ideal) -> Vec<(Int, Int)> {
    ideal.primary_decomposition().iter().map(|(primary, prime)| (primary.degree(), prime.degree())).collect()
}

fn expected(degrees: &[(i64, i64)]) -> Vec<(Int, Int)> {
    degrees.iter().map(|&(primary, prime)| (primary.into(), prime.into())).collect()
}

#[test]
fn the_papers_examples_decompose() {
    let binary = ideal(&modulo(2), 2, polys("a^3 + a + 1, b^5 + b + 1"));
    assert_eq!(degrees(&binary), expected(&[(6, 6), (3, 3), (3, 3), (3, 3)]));
    assert!(binary.is_radical() && !binary.is_maximal());

    let field = ideal(&Ring::Integers, 2, polys("a^2 - 3, b^2 - a*b - 4"));
    assert!(field.is_maximal());
    let split = field.extended(&polys("c^6 + b^2*c^4 + (80 - 55*b^2)*c^2 + 315*b^2 - 528"));
    assert_eq!((split.degree(), split.radical().degree(), split.is_radical()), (24.into(), 16.into(), false));
    assert_eq!(degrees(&split), expected(&[(8, 8), (8, 4), (8, 4)]));
}

#[test]
fn a_small_field_may_have_no_separating_linear_form() {
    let all = ideal(&modulo(2), 2, polys("a^4 - a, b^4 - b"));
    assert_eq!(degrees(&all), expected(&[[(2, 2); 6].as_slice(), &[(1, 1); 4]].concat()));
    assert!(ideal(&modulo(2), 2, polys("a^2 + a + 1, b^3 + b + 1")).is_maximal());
    assert_eq!(ideal(&modulo(3), 2, polys("a^3 - 2, b^9 - a")).radical().degree(), Int::ONE);
}

#[test]
fn components_are_primary_and_meet_in_the_ideal() {
    for_all(40, |g| {
        let (ring, count) = (any_ring(g), g.count(1..=2));
        let first = finite_system(g, count, 2);
        let second = if g.one_in(3) { first.clone() } else { finite_system(g, count, 2) };
        let whole = ideal(&ring, count, product(&first, &second));
        let components = whole.primary_decomposition();
        let total = |degrees: Vec<Int>| degrees.iter().fold(Int::ZERO, |sum, degree| sum + degree);
        assert_eq!(total(components.iter().map(|part| part.0.degree()).collect()), whole.degree());
        assert_eq!(total(components.iter().map(|part| part.1.degree()).collect()), whole.radical().degree());
        assert_eq!(whole.is_radical(), whole.radical().degree() == whole.degree());
        for (i, (primary, prime)) in components.iter().enumerate() {
            assert!(whole.generators().iter().all(|p| primary.contains(p)) && prime.is_maximal());
            assert_eq!(primary.radical().generators(), prime.generators());
            assert!(
                components[..i].iter().all(|other| other
                    .0
                    .extended(primary.generators())
                    .dimension()
                    .is_none())
            );
        }
    });
}

#[test]
fn cofactors_multiply_out() {
    for_all(80, |g| {
        let (ring, count) = (any_ring(g), g.count(1..=3));
        let mut generators: Vec<Poly> = (0..g.count(1..=4)).map(|_| g.poly(count, 1, 3, 4)).collect();
        generators.insert(g.count(0..=1), Poly::ZERO);
        let whole = ideal(&ring, count, generators.clone());
        let combination = Poly::sum(generators.iter().map(|p| p * &g.poly(count + 1, 1, 2, 3)).collect());
        for member in whole.basis().polys().iter().chain([&combination]) {
            let (cofactors, denominator) = whole.cofactors(member).unwrap();
            let sum = Poly::sum(cofactors.iter().zip(&generators).map(|(c, p)| c * p).collect());
            assert!(denominator.sign() > 0 && (&sum - &member.scaled(&denominator)).reduced(&ring).is_zero());
        }
        assert_eq!(whole.cofactors(&Poly::one()).is_some(), whole.dimension().is_none());
    });
}

#[test]
fn a_lifted_basis_has_a_core_too() {
    let text = "d^2 - 2, 91*a^3 + 73*b*c - 59*a + 1, 83*b^3 - 97*a*c + 61*b - 2, 89*c^3 + 67*a*b - 71*c + 5, \
                79*a^2*b^2*c - 53*a*b + 7*c - 101";
    assert_eq!(ideal(&Ring::Integers, 4, polys(text)).core(&Poly::one()), Some(vec![1, 2, 3, 4]));
}

#[test]
fn elimination_keeps_the_other_variables() {
    let surface = ideal(&Ring::Integers, 5, polys("c - a*b, d - a, e - b^2"));
    let image = surface.eliminate(&[1, 0]);
    assert_eq!((image.generators(), image.dimension()), (&polys("d^2*e - c^2")[..], Some(2)));
    assert!(surface.eliminate(&[0, 1, 2, 3, 4]).generators().is_empty());
}

#[test]
fn the_real_core_drops_what_has_no_real_zero() {
    // The factor shows only in a combination of the generators.
    let hidden = ideal(&Ring::Integers, 3, polys("a^3 + a*b^2 + c, c - a"));
    assert_eq!(hidden.real_core().generators(), polys("c, a"));
    assert_eq!(ideal(&Ring::Integers, 2, polys("a^2 + b^2 - 1, a^2 - 2")).real_core().dimension(), None);
    for_all(30, |g| {
        let whole = ideal(&Ring::Integers, 2, product(&finite_system(g, 2, 2), &finite_system(g, 2, 2)));
        let core = Arc::new(whole.real_core());
        assert!(whole.generators().iter().all(|p| core.contains(p)));
        assert_eq!(core.real_solutions().len(), whole.real_solutions().len());
    });
}

#[test]
fn bad_questions_are_refused() {
    let curve = ideal(&Ring::Integers, 2, polys("a*b - 1"));
    assert!(
        catch(|| curve.radical()).is_err()
            && catch(|| curve.real_solutions()).is_err()
            && !curve.is_maximal()
    );
    assert!(catch(|| ideal(&modulo(6), 1, polys("a"))).is_err());
    assert!(catch(|| ideal(&modulo(7), 1, polys("a")).real_solutions()).is_err());
    assert!(catch(|| curve.with_order(MonomialOrder::Blocks(vec![1, 2]))).is_err());
    assert!(
        catch(|| curve.with_variables(&[0])).is_err() && catch(|| curve.with_variables(&[0, 1, 0])).is_err()
    );
    let heavy = curve.with_order(MonomialOrder::Weights(vec![vec![u32::MAX, u32::MAX]]));
    assert!(matches!(catch(|| heavy.basis().len()), Err(crate::budget::Error::OverLimit(_))));
}

#[test]
fn an_ideal_may_have_no_variables() {
    let zero = ideal(&Ring::Integers, 0, Vec::new());
    assert!(zero.is_maximal() && zero.is_radical());
    assert_eq!((zero.dimension(), degrees(&zero)), (Some(0), expected(&[(1, 1)])));
    assert_eq!(zero.with_order(MonomialOrder::Lex).basis().len(), 0);
    assert!(zero.extended(&polys("3")).with_order(MonomialOrder::Lex).basis().is_one());
}
