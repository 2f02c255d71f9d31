//! A picture of a decomposition of the plane. The roots are exact, and only their places in the picture are rounded.

mod solutions;

use std::hash::BuildHasher;

use super::{Cell, Decomposition, Observer, Walk};
use crate::budget::require;
use crate::number::{Dyadic, Ratio};
use crate::real::Number;
use crate::sample::lazard::Lazard;

/// The width and the height in pixels.
const SIZE: f64 = 640.0;
/// The room on each side of the samples, as a share of their span.
const MARGIN: f64 = 0.1;
/// An axis is widened by a factor of at most two to this power.
const MAX_WIDENING_BITS: i64 = 2;
/// What lies outside the picture is drawn no further out than this many pixels.
const OVERHANG: f64 = 10.0 * SIZE;
/// The segments of a curve between two critical abscissas.
const SEGMENTS: i64 = 48;
/// The bits after the point that place a number well within a pixel.
const PIXEL_BITS: u64 = 16;

/// The range of one coordinate that is shown. It is exact, as doubles may neither hold nor part its ends.
struct Axis {
    lo: Ratio,
    span: Ratio,
}

impl Axis {
    fn around<'a>(values: impl Iterator<Item = &'a Number> + Clone) -> Axis {
        let lo = Ratio::from(values.clone().map(Number::floor).min().unwrap_or_default());
        let hi = Ratio::from(values.map(Number::ceil).max().unwrap_or_default());
        let margin = &(&hi - &lo).max(Ratio::ONE) * &Dyadic::from_f64(MARGIN).into();
        Axis { span: &(&hi - &lo) + &margin.scaled(1), lo: &lo - &margin }
    }

    /// Gives the shorter axis the length of the longer, so that circles are round, unless they differ too much.
    fn balanced(axes: [Axis; 2]) -> [Axis; 2] {
        let span = axes[0].span.clone().max(axes[1].span.clone());
        if axes.iter().any(|axis| axis.span.scaled(MAX_WIDENING_BITS) < span) {
            return axes;
        }
        axes.map(|axis| Axis { lo: &axis.lo - &(&span - &axis.span).scaled(-1), span: span.clone() })
    }

    fn end(&self) -> Ratio {
        &self.lo + &self.span
    }

    fn pixel(&self, value: &Number) -> f64 {
        let share = &(&Ratio::from(value.cell(PIXEL_BITS).0) - &self.lo) / &self.span;
        (SIZE * Number::Rational(share).to_f64()).clamp(-OVERHANG, OVERHANG)
    }
}

/// A place in pixels, from the left and from the top.
type Pixel = (f64, f64);

/// A vertical line: its pixel column, and the rows of the bottom, of each root and of the top.
type Column = (f64, Vec<f64>);

/// The cells of the plane, each with its outline: a point, a line, or the border of a region.
struct Layout {
    axes: [Axis; 2],
    cells: Vec<(Cell, Vec<Pixel>)>,
}

impl Layout {
    fn new(cad: &Decomposition, observer: Observer) -> Layout {
        require(cad.levels.len() == 2, "a picture needs exactly two variables");
        let mut walk = Walk::default();
        let cells: Vec<Cell> = std::iter::from_fn(|| walk.next(cad, observer)).collect();
        let [x, y] = Axis::balanced([0, 1].map(|i| Axis::around(cells.iter().map(|cell| &cell.sample[i]))));
        let stacks: Vec<&[Cell]> = cells.chunk_by(|a, b| a.index[0] == b.index[0]).collect();
        let column = |abscissa: Number| {
            let (pixel, mut sample) = (x.pixel(&abscissa), Lazard::default());
            sample.push(0, abscissa);
            let roots = cad.stack(&sample, false).roots;
            let rows = roots.iter().map(|root| SIZE - y.pixel(root));
            (pixel, [OVERHANG].into_iter().chain(rows).chain([-OVERHANG]).collect())
        };
        let mut outlined = Vec::new();
        for (i, stack) in stacks.iter().enumerate() {
            let abscissa = |j: usize| stacks.get(j).map(|stack| stack[0].sample[0].clone());
            let columns: Vec<Column> = if i % 2 == 1 {
                vec![column(stack[0].sample[0].clone())]
            } else {
                let lo = i.checked_sub(1).and_then(abscissa).unwrap_or(Number::Rational(x.lo.clone()));
                let hi = abscissa(i + 1).unwrap_or(Number::Rational(x.end()));
                abscissas(&lo, &hi).map(column).collect()
            };
            outlined.extend(stack.iter().map(|cell| (cell.clone(), outline(cell.index[1], &columns))));
        }
        Layout { axes: [x, y], cells: outlined }
    }
}

fn outline(place: usize, columns: &[Column]) -> Vec<Pixel> {
    let curve = |row: usize| columns.iter().map(move |(x, rows)| (*x, rows[row]));
    let mut outline: Vec<Pixel> = curve(place / 2).collect();
    if place % 2 == 1 {
        outline.extend(curve(place / 2 + 1).rev());
    }
    outline
}

impl Decomposition {
    /// One shape for each cell, with its index and signs as the title, and a dot at each sample. Regions with the
    /// same signs have the same colour.
    pub(crate) fn svg(&self, observer: Observer) -> String {
        let Layout { axes: [x, y], cells } = Layout::new(self, observer);
        // By falling dimension, so that nothing is hidden, and then the samples.
        let mut layers = [const { String::new() }; 4];
        for (cell, outline) in &cells {
            layers[2 - cell.dimension()] += &shape(cell, outline);
            let (cx, cy) = (x.pixel(&cell.sample[0]), SIZE - y.pixel(&cell.sample[1]));
            layers[3] += &format!("<circle cx=\"{cx:.1}\" cy=\"{cy:.1}\" r=\"1.5\"/>\n");
        }
        let [regions, curves, points, samples] = layers;
        document(&format!(
            "<g>\n{regions}</g>\n<g fill=\"none\">\n{curves}</g>\n<g>\n{points}</g>\n\
             <g fill=\"crimson\" pointer-events=\"none\">\n{samples}</g>\n"
        ))
    }
}

fn document(body: &str) -> String {
    let size = format!("width=\"{SIZE}\" height=\"{SIZE}\" viewBox=\"0 0 {SIZE} {SIZE}\"");
    format!("<svg xmlns=\"http://www.w3.org/2000/svg\" {size}>\n{body}</svg>\n")
}

fn points(outline: &[Pixel]) -> String {
    outline.iter().map(|(x, y)| format!("{x:.1},{y:.1} ")).collect()
}

/// Rationals strictly between two numbers, closer together near the ends, where curves turn vertical.
fn abscissas(lo: &Number, hi: &Number) -> impl Iterator<Item = Number> {
    let inside = |bits: u64| {
        let (first, last) = (lo.scaled_floor(bits) + &1.into(), hi.scaled_floor(bits) - &1.into());
        (&last - &first > SEGMENTS.into()).then_some((first, last, bits))
    };
    let (first, last, bits) =
        std::iter::successors(Some(PIXEL_BITS), |bits| Some(2 * bits)).find_map(inside).expect("they differ");
    (0..=SEGMENTS).map(move |k| {
        let offset = (&last - &first) * &(k * k * (3 * SEGMENTS - 2 * k)).into();
        Dyadic::new(offset.div_floor(&SEGMENTS.pow(3).into()) + &first, -(bits as i64)).into()
    })
}

fn shape(cell: &Cell, outline: &[Pixel]) -> String {
    let (stack, place) = (cell.index[0], cell.index[1]);
    let signs: String =
        cell.signs.iter().flatten().map(|&sign| ['-', '0', '+'][(sign + 1) as usize]).collect();
    let title = format!("<title>({stack}, {place}): {signs}</title>");
    if stack % 2 == 0 && place % 2 == 0 {
        let (x, y) = outline[0];
        return format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"3.5\">{title}</circle>\n");
    }
    let points = points(outline);
    if place % 2 == 0 {
        return format!(
            "<polyline points=\"{points}\" stroke=\"black\" stroke-width=\"2\">{title}</polyline>\n"
        );
    }
    if stack % 2 == 0 {
        return format!("<polyline points=\"{points}\" stroke=\"gray\">{title}</polyline>\n");
    }
    let hue = rustc_hash::FxBuildHasher.hash_one(&signs) % 360;
    format!("<polygon points=\"{points}\" fill=\"hsl({hue}, 70%, 86%)\">{title}</polygon>\n")
}
