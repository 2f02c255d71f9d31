//! A picture of where a formula holds, as one draws it by hand: a border that belongs to the set is solid, and one
//! that does not is dashed.

use super::{Axis, Layout, Pixel, SIZE, document, points};
use crate::cad::{Decomposition, Observer};
use crate::number::{Int, Ratio, Sign};
use crate::real::Number;

const FILL: &str = "#bcd7f5";
const INK: &str = "#1b4f9c";
/// A point is not marked if a curve of the same truth ends within this many pixels.
const NEAR: f64 = 3.0;
/// The most steps between the marks of an axis.
const MAX_STEPS: i64 = 10;

impl Decomposition {
    /// `holds` tells the truth from the signs of the inputs, and `names` label the axes.
    pub(crate) fn solutions_svg(
        &self,
        holds: impl Fn(&[Option<Sign>]) -> bool,
        names: &[String; 2],
        observer: Observer,
    ) -> String {
        let Layout { axes, cells } = Layout::new(self, observer);
        let (mut regions, mut curves, mut ends, mut marked) =
            (String::new(), String::new(), Vec::new(), Vec::new());
        for (cell, outline) in &cells {
            let (is_true, is_border) = (holds(&cell.signs), cell.signs.contains(&Some(0)));
            if cell.dimension() == 0 {
                marked.extend(is_border.then_some((outline[0], is_true)));
            } else if cell.dimension() == 1 && is_border {
                let style = if is_true { "stroke-width=\"2.5\"" } else { "stroke-dasharray=\"5 5\"" };
                curves += &format!("<polyline points=\"{}\" {style}/>\n", points(outline));
                ends.extend([(outline[0], is_true), (outline[outline.len() - 1], is_true)]);
            } else if is_true {
                regions += &format!("<polygon points=\"{}\"/>\n", points(outline));
            }
        }
        let is_near = |(x, y): Pixel, (u, v): Pixel| (x - u).abs() < NEAR && (y - v).abs() < NEAR;
        marked.retain(|&(place, is_true)| {
            let mut meeting = ends.iter().filter(|&&(end, _)| is_near(place, end)).peekable();
            meeting.peek().is_none() || !meeting.all(|&(_, truth)| truth == is_true)
        });
        let dot = |((x, y), is_true): (Pixel, bool)| {
            format!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"4\" fill=\"{}\"/>\n",
                if is_true { INK } else { "white" }
            )
        };
        let dots: String = marked.into_iter().map(dot).collect();
        document(&format!(
            "<rect width=\"{SIZE}\" height=\"{SIZE}\" fill=\"white\"/>\n\
             <g fill=\"{FILL}\" stroke=\"{FILL}\">\n{regions}</g>\n{}\
             <g fill=\"none\" stroke=\"{INK}\">\n{curves}{dots}</g>\n",
            grid(&axes, names)
        ))
    }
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
    in_view.map(|value| (axis.pixel(&Number::Rational(value.clone().into())), value)).collect()
}
