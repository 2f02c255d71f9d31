//! Decomposes the plane for a circle and a hyperbola: `cargo run --example cad > plane.svg`.

use ferropoly::{Cad, CadOptions, Context, Decision, Error, Formula, SignCondition};

fn main() -> Result<(), Error> {
    let context = Context::new();
    let variables = ["x", "y"].map(|name| context.variable(name));
    let (circle, hyperbola) = (context.parse("x^2 + y^2 - 4")?, context.parse("x y - 1")?);

    let cad = Cad::new(&[circle.clone(), hyperbola.clone()], &variables)?;
    eprintln!("{} cells", cad.cells().collect::<Result<Vec<_>, _>>()?.len());
    for cell in cad.sign_vectors()? {
        eprintln!("{:?} in cell {:?}, at {:?}", cell.signs, cell.index, cell.sample);
    }
    print!("{}", cad.to_svg()?);

    let formula = Formula::new(circle, SignCondition::Less) & Formula::new(hyperbola, SignCondition::Greater);
    match formula.decide(&variables, &CadOptions::new())? {
        Decision::Model(cell) => eprintln!("{:?} is inside the circle and beyond the hyperbola", cell.sample),
        Decision::Refutation(cells) => eprintln!("false on each of {} cylinders", cells.len()),
    }
    Ok(())
}
