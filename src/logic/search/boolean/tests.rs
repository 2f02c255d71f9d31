use super::{Cdcl, Clause, Learnt, Lit, Origins};
use crate::testing::for_all;

fn solve(clauses: &[Clause]) -> Result<Cdcl, Origins> {
    let mut cdcl = Cdcl::new();
    for clause in clauses {
        clause.lits.iter().for_each(|&lit| cdcl.prefer(lit));
        cdcl.add_clause(clause.clone());
    }
    loop {
        if let Some(conflict) = cdcl.propagate() {
            if let Learnt::Refutation(origins) = cdcl.learn(conflict, true) {
                return Err(origins);
            }
        } else if !cdcl.restart_if_due() {
            let Some(lit) = cdcl.next_decision() else { return Ok(cdcl) };
            cdcl.decide(lit);
        }
    }
}

#[test]
fn models_hold_and_cores_have_none() {
    const VARIABLES: usize = 8;
    for_all(300, |g| {
        let mut clause = |i: u32| {
            let length = g.pick(&[1, 2, 3, 3, 3, 3, 3, 4]);
            let lits = (0..length).map(|_| Lit::positive(g.count(1..=VARIABLES)).negated_if(g.one_in(2)));
            Clause { lits: lits.collect(), origins: 1 << i }
        };
        let clauses: Vec<Clause> = (0..22).map(&mut clause).collect();
        match solve(&clauses) {
            Ok(cdcl) => assert!(
                clauses.iter().all(|clause| clause.lits.iter().any(|&lit| cdcl.value(lit) == Some(true)))
            ),
            Err(origins) => assert!((0..2 << VARIABLES).all(|bits| {
                let is_false = |lit: &Lit| (bits >> lit.variable() & 1 == 1) == lit.is_negative();
                clauses.iter().any(|clause| clause.origins & origins != 0 && clause.lits.iter().all(is_false))
            })),
        }
    });
}

/// It takes enough conflicts for restarts, and for clauses to be thrown away.
#[test]
fn eight_pigeons_do_not_fit_seven_holes() {
    let sits = |pigeon: usize, hole: usize| Lit::positive(1 + 7 * pigeon + hole);
    let mut clauses: Vec<Clause> =
        (0..8).map(|pigeon| (0..7).map(|hole| sits(pigeon, hole)).collect()).collect();
    for (hole, first, second) in (0..7 * 8 * 8).map(|i| (i / 64, i / 8 % 8, i % 8)).filter(|(_, a, b)| a < b)
    {
        clauses.push([!sits(first, hole), !sits(second, hole)].into_iter().collect());
    }
    assert!(solve(&clauses).is_err() && solve(&clauses[1..]).is_ok());
}
