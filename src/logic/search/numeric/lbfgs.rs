//! Minimising by the limited-memory BFGS method (Liu and Nocedal, 1989), with steps halved until they descend.

use std::collections::VecDeque;

use crate::budget::poll;

/// The steps that are remembered.
const HISTORY: usize = 8;
const MAX_HALVINGS: usize = 40;
/// It ends when this many steps have not taken this share off the value.
const PATIENCE: usize = 40;
const PROGRESS: f64 = 0.1;
/// The part of the slope's promise that a step must keep (Armijo's condition).
const SUFFICIENT_DECREASE: f64 = 1e-4;

struct Step {
    of_point: Vec<f64>,
    of_gradient: Vec<f64>,
    /// The product of the two, which is positive.
    curvature: f64,
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn plus_multiple(mut a: Vec<f64>, factor: f64, b: &[f64]) -> Vec<f64> {
    a.iter_mut().zip(b).for_each(|(a, b)| *a += factor * b);
    a
}

/// The gradient times the estimated inverse of the Hessian.
fn ascent(gradient: &[f64], history: &VecDeque<Step>) -> Vec<f64> {
    poll(4 * gradient.len() * history.len());
    let (mut direction, mut weights) = (gradient.to_vec(), Vec::new());
    for step in history.iter().rev() {
        let weight = dot(&step.of_point, &direction) / step.curvature;
        direction = plus_multiple(direction, -weight, &step.of_gradient);
        weights.push(weight);
    }
    let scale = match history.back() {
        Some(last) => last.curvature / dot(&last.of_gradient, &last.of_gradient),
        None => 1.0 / dot(gradient, gradient).sqrt().max(1.0),
    };
    direction.iter_mut().for_each(|x| *x *= scale);
    for (step, weight) in history.iter().zip(weights.iter().rev()) {
        let correction = weight - dot(&step.of_gradient, &direction) / step.curvature;
        direction = plus_multiple(direction, correction, &step.of_point);
    }
    direction
}

/// Moves the point until the value is at most `goal` or no longer falls, and gives that value.
pub(super) fn minimize(point: &mut Vec<f64>, goal: f64, function: impl Fn(&[f64]) -> (f64, Vec<f64>)) -> f64 {
    let ((mut value, mut gradient), mut history) = (function(point), VecDeque::new());
    let (mut milestone, mut idle) = (value, 0);
    while value > goal && idle < PATIENCE {
        let direction = ascent(&gradient, &history);
        let slope = dot(&direction, &gradient);
        let lengths = std::iter::successors(Some(1.0), |length| Some(0.5 * length)).take(MAX_HALVINGS);
        let descent = lengths.into_iter().find_map(|length| {
            let next = plus_multiple(point.clone(), -length, &direction);
            let found = function(&next);
            (found.0 < value - SUFFICIENT_DECREASE * length * slope).then_some((next, found))
        });
        let Some((next, (next_value, next_gradient))) = descent else { break };
        let of_point = plus_multiple(next.clone(), -1.0, point);
        let of_gradient = plus_multiple(next_gradient.clone(), -1.0, &gradient);
        let curvature = dot(&of_point, &of_gradient);
        if curvature > 0.0 {
            history.push_back(Step { of_point, of_gradient, curvature });
        }
        history.drain(..history.len().saturating_sub(HISTORY));
        (*point, value, gradient) = (next, next_value, next_gradient);
        (milestone, idle) =
            if value < (1.0 - PROGRESS) * milestone { (value, 0) } else { (milestone, idle + 1) };
    }
    value
}
