//! A picture of where a formula holds, as one draws it by hand: a border that belongs to the set is solid, and one
//! that does not is dashed.

use super::{Axis, Layout, Pixel, SIZE, document, points};
use crate::budget::poll;
use crate::cad::{Cell, Decomposition, Observer};
use crate::number::{Int, Ratio, Sign};
use crate::real::Number;

const FILL: &str = "#bcd7f5";
const INK: &str = "#1b4f9c";
/// A curve counts as ending at a point within this many pixels.
const NEAR: f64 = 3.0;
/// Marks keep this many pixels from the corners, where the labels of the two axes would meet.
const CORNER: f64 = 24.0;
/// The most steps between the marks of an axis.
const MAX_STEPS: i64 = 10;

/// A cell as it is drawn.
struct Shape {
    /// The places of its stack, and in its stack.
    index: (usize, usize),
    dimension: usize,
    outline: Vec<Pixel>,
    is_true: bool,
}

impl Decomposition {
    /// `holds` tells the truth from the signs of the inputs, and `names` label the axes.
    pub(crate) fn solutions_svg(
        &self,
        holds: impl Fn(&[Option<Sign>]) -> bool,
        names: &[String; 2],
        observer: Observer,
    ) -> String {
        let Layout { axes, cells } = Layout::new(self, observer);
        let shape = |(cell, outline): (Cell, _)| {
            let index = (cell.index[0], cell.index[1]);
            Shape { index, dimension: cell.dimension(), outline, is_true: holds(&cell.signs) }
        };
        let shapes: Vec<Shape> = cells.into_iter().map(shape).collect();
        let (mut regions, mut curves, mut borders) = (String::new(), String::new(), Vec::new());
        for (i, shape) in shapes.iter().enumerate().filter(|(_, shape)| shape.dimension > 0) {
            if shape.dimension == 1 && sides(&shapes, i).any(|side| side.is_true != shape.is_true) {
                let style = if shape.is_true { "stroke-width=\"2.5\"" } else { "stroke-dasharray=\"5 5\"" };
                curves += &format!("<polyline points=\"{}\" {style}/>\n", points(&shape.outline));
                borders.push(shape);
            } else if shape.is_true {
                regions += &format!("<polygon points=\"{}\"/>\n", points(&shape.outline));
            }
        }
        let marked =
            (0..shapes.len()).filter(|&i| shapes[i].dimension == 0 && stands_out(&shapes, i, &borders));
        let dots: String = marked.map(|i| dot(&shapes[i])).collect();
        document(&format!(
            "<rect width=\"{SIZE}\" height=\"{SIZE}\" fill=\"white\"/>\n\
             <g fill=\"{FILL}\" stroke=\"{FILL}\">\n{regions}</g>\n{}\
             <g fill=\"none\" stroke=\"{INK}\">\n{curves}{dots}</g>\n",
            grid(&axes, names)
        ))
    }
}

/// The regions on both sides of a curve. Those beside a vertical one are found in the picture, at its middle.
fn sides(shapes: &[Shape], curve: usize) -> impl Iterator<Item = &Shape> {
    let Shape { index: (stack, place), outline, .. } = &shapes[curve];
    let row = (outline[0].1.clamp(0.0, SIZE) + outline[outline.len() - 1].1.clamp(0.0, SIZE)) / 2.0;
    poll(shapes.len());
    shapes.iter().filter(move |region| {
        let (corners, half) = (&region.outline, region.outline.len() / 2);
        match region.dimension {
            2 if stack % 2 == 1 => region.index.0 == *stack && region.index.1.abs_diff(*place) == 1,
            2 if region.index.0 + 1 == *stack => (corners[half].1..=corners[half - 1].1).contains(&row),
            2 if region.index.0 == stack + 1 => (corners[2 * half - 1].1..=corners[0].1).contains(&row),
            _ => false,
        }
    })
}

/// Whether a point differs from a border that ends at it, or if none does, from the line that it lies on.
fn stands_out(shapes: &[Shape], point: usize, borders: &[&Shape]) -> bool {
    let Shape { outline, is_true, .. } = &shapes[point];
    let is_near = |(x, y): Pixel| (x - outline[0].0).abs() < NEAR && (y - outline[0].1).abs() < NEAR;
    let ends_here =
        |border: &&&Shape| is_near(border.outline[0]) || is_near(border.outline[border.outline.len() - 1]);
    poll(borders.len());
    let mut meeting = borders.iter().filter(ends_here).peekable();
    match meeting.peek() {
        Some(_) => meeting.any(|border| border.is_true != *is_true),
        None => shapes[point - 1].is_true != *is_true,
    }
}

fn dot(point: &Shape) -> String {
    let ((x, y), fill) = (point.outline[0], if point.is_true { INK } else { "white" });
    format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"4\" fill=\"{fill}\"/>\n")
}

fn grid([x, y]: &[Axis; 2], names: &[String; 2]) -> String {
    let (mut lines, mut labels) = (String::new(), String::new());
    let mut label = |x: f64, y: f64, anchor: &str, text: &str| {
        let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        labels += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{text}</text>\n");
    };
    for (column, value) in marks(x) {
        lines += &format!("M{column:.1} 0V{SIZE}");
        label(column, SIZE - 4.0, "middle", &value.to_string());
    }
    for (height, value) in marks(y) {
        lines += &format!("M0 {:.1}H{SIZE}", SIZE - height);
        label(4.0, SIZE - height - 3.0, "start", &value.to_string());
    }
    label(SIZE - 4.0, SIZE - 20.0, "end", &names[0]);
    label(30.0, 14.0, "start", &names[1]);
    format!(
        "<path d=\"{lines}\" stroke=\"black\" stroke-opacity=\"0.12\"/>\n\
         <g font-family=\"sans-serif\" font-size=\"13\" fill=\"#444\">\n{labels}</g>\n"
    )
}

/// The multiples of a round step that are in view, each with its pixel.
fn marks(axis: &Axis) -> Vec<(f64, Int)> {
    let least = (&axis.span / &Ratio::from(Int::from(MAX_STEPS))).ceil();
    let decade = Int::from(10).pow(least.to_string().len() as u32 - 1);
    let step = [1, 2, 5].map(|k| &decade * &Int::from(k)).into_iter().find(|step| *step >= least);
    let step = step.unwrap_or_else(|| &decade * &Int::from(10));
    let first = (&axis.lo / &Ratio::from(step.clone())).ceil() * &step;
    let values = std::iter::successors(Some(first), |value| Some(value + &step));
    let in_view = values.take_while(|value| Ratio::from(value.clone()) < axis.end());
    let placed = in_view.map(|value| (axis.pixel(&Number::Rational(value.clone().into())), value));
    placed.filter(|(pixel, _)| (CORNER..SIZE - CORNER).contains(pixel)).collect()
}
