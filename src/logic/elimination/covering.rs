//! Intervals that cover one line over a sample, and the cell below on which they go on doing so (Ábrahám,
//! Davenport, England and Kremer, 2021).

use std::cmp::Ordering;

use crate::budget::poll;
use crate::cad::single_cell::{Demands, Extent, Line, SimpleBounds};
use crate::mpoly::{Poly, Var};
use crate::real::{Interval, Number, Value, pick};

/// A value, or the place just beside it.
type Edge = (Value, Ordering);

struct Piece<'a, T> {
    from: Edge,
    to: Edge,
    line: Line,
    below: Demands<'a>,
    label: T,
}

pub(super) struct Covering<'a, T> {
    var: Var,
    /// Ascending by both ends.
    pieces: Vec<Piece<'a, T>>,
    /// If the last sample was a point left between two sectors, a polynomial that has it for a root.
    pin: Option<Poly>,
}

/// How much of the line lies between the end of one piece and the start of a later one.
#[derive(PartialEq)]
enum Gap {
    Nothing,
    Point,
    Open,
}

fn gap(to: &Edge, from: &Edge) -> Gap {
    match to.0.cmp(&from.0) {
        Ordering::Less => Gap::Open,
        Ordering::Equal if to.1.is_lt() && from.1.is_gt() => Gap::Point,
        _ => Gap::Nothing,
    }
}

impl<'a, T> Covering<'a, T> {
    pub(super) fn new(var: Var) -> Self {
        Covering { var, pieces: Vec::new(), pin: None }
    }

    /// A value that no piece covers. Points between sectors come last, since they may be irrational.
    pub(super) fn next_sample(&mut self) -> Option<Number> {
        poll(50 * self.pieces.len());
        let [start, end] = [Value::MinusInfinity, Value::PlusInfinity].map(|far| (far, Ordering::Equal));
        let tos = std::iter::once(&start).chain(self.pieces.iter().map(|piece| &piece.to));
        let froms = self.pieces.iter().map(|piece| &piece.from).chain([&end]);
        if let Some((to, from)) = tos.zip(froms).find(|(to, from)| gap(to, from) == Gap::Open) {
            self.pin = None;
            return pick::from_interval(&Interval::open(to.0.clone(), from.0.clone())).as_number().cloned();
        }
        let pair = self.pieces.windows(2).find(|pair| gap(&pair[0].to, &pair[1].from) == Gap::Point)?;
        let sides = [pair[0].line.ends()[1], pair[1].line.ends()[0]].into_iter().flatten();
        let (poly, root) = sides.min_by_key(|(poly, _)| (poly.degree_in(self.var), poly.len()))?;
        self.pin = Some(poly.clone());
        Some(root.clone())
    }

    /// Adds the interval around the last sample on which the demands are met.
    pub(super) fn add(&mut self, mut demands: Demands<'a>, label: T) {
        // A section needs fewer projections than a sector, and no more than this point is left to cover.
        if let Some(pin) = self.pin.take().filter(|_| demands.top_variable() == Some(self.var)) {
            demands.keep_sign(&pin);
        }
        let line = demands.open_line(self.var);
        let [lo, hi] = line.ends().map(|end| end.map(|(_, root)| Value::Finite(root.clone())));
        let inward = if lo.is_some() && lo == hi { Ordering::Equal } else { Ordering::Greater };
        let from = (lo.unwrap_or(Value::MinusInfinity), inward);
        let to = (hi.unwrap_or(Value::PlusInfinity), inward.reverse());
        self.pieces.retain(|piece| piece.from < from || piece.to > to);
        let place = self.pieces.partition_point(|piece| piece.from < from);
        self.pieces.insert(place, Piece { from, to, line, below: demands, label });
    }

    /// The pieces that are needed, once they cover the line, and what keeps them covering it.
    pub(super) fn close(self, mut demands: Demands<'a>) -> (Vec<(Extent, T)>, Demands<'a>) {
        let mut needed: Vec<Piece<T>> = Vec::new();
        for piece in self.pieces {
            while matches!(&needed[..], [.., before, _] if gap(&before.to, &piece.from) == Gap::Nothing) {
                needed.pop();
            }
            needed.push(piece);
        }
        for pair in needed.windows(2) {
            if let Some(((upper, _), (lower, _))) = pair[0].line.ends()[1].zip(pair[1].line.ends()[0]) {
                demands.keep_apart(upper, lower, self.var);
            }
        }
        let close = |mut piece: Piece<'a, T>| {
            let extent = piece.below.close_line(piece.line, &mut SimpleBounds(0));
            demands.absorb(&piece.below);
            (extent, piece.label)
        };
        (needed.into_iter().map(close).collect(), demands)
    }
}
