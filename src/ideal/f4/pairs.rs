//! Critical pairs, sifted by the criteria of Gebauer and Möller.

use crate::budget::poll;
use crate::ideal::monomial::{Leads, Monomial, Monomials};

pub(super) struct Pair {
    pub(super) lcm: Monomial,
    degree: u32,
    support: u64,
    /// The index of each polynomial, with its leading monomial.
    pub(super) members: [(usize, Monomial); 2],
}

#[derive(Default)]
pub(super) struct Pairs(Vec<Pair>);

impl Pairs {
    /// Takes in a polynomial, before its leading monomial joins the others.
    pub(super) fn update(&mut self, table: &mut Monomials, leads: &Leads, lead: Monomial, source: usize) {
        poll(self.0.len() + leads.all().len());
        let support = table.support(lead);
        self.0.retain(|pair| {
            support & !pair.support != 0
                || !table.divides(lead, pair.lcm)
                || pair.members.iter().any(|&(_, member)| table.is_lcm(pair.lcm, member, lead))
        });
        // A coprime pair reduces to zero, and among minimal monomials it makes no other pair needless.
        let (sources, others): (Vec<usize>, Vec<Monomial>) =
            leads.meeting(table, lead).map(|other| (other.source, other.monomial)).unzip();
        for (i, lcm) in table.minimal_lcms(lead, &others) {
            let members = [(sources[i], others[i]), (source, lead)];
            self.0.push(Pair { lcm, degree: table.degree(lcm), support: table.support(lcm), members });
        }
    }

    pub(super) fn lowest_degree(&self) -> Option<u32> {
        self.0.iter().map(|pair| pair.degree).min()
    }

    pub(super) fn take(&mut self, degree: u32) -> Vec<Pair> {
        self.0.extract_if(.., |pair| pair.degree == degree).collect()
    }
}
