//! Ideals through the public API: msolve's format, and agreement with Singular where it is installed.

use std::io::Write;
use std::process::{Command, Stdio};

use ferropoly::{Context, Error, Ideal, MonomialOrder};

/// Variables and generators.
const SYSTEMS: [(&str, &str); 10] = [
    ("a,b,c,d", "a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1"),
    ("a,b,c,d", "a+2*b+2*c+2*d-1, a^2+2*b^2+2*c^2+2*d^2-a, 2*a*b+2*b*c+2*c*d-b, b^2+2*a*c+2*b*d-c"),
    ("a,b,c", "a^2+b+c-1, a+b^2+c-1, a+b+c^2-1"),
    ("a,b,c", "10*a*b^2+10*a*c^2-11*a+10, 10*b*a^2+10*b*c^2-11*b+10, 10*c*a^2+10*c*b^2-11*c+10"),
    ("a,b,c", "917*a^3+733*b*c-591*a+17, 839*b^3-971*a*c+613*b-29, 887*c^2+677*a*b-719*c+53"),
    ("a,b,c,d", "917*a^2*d+733*b*c-591*a+17, 839*b^2-971*a*c+613*d-29, 887*c^2+677*a*b*d-719*c"),
    ("a,b,c", "a^2-3, b^2-a*b-4, c^6+b^2*c^4-55*b^2*c^2+80*c^2+315*b^2-528"),
    ("a,b,c", "a^4-b*c, b^3-a*c, c^2-a^2*b+a*b^2"),
    ("a,b,c,d,e", "a*c-b^2, a*d-b*c, a*e-b*d, b*d-c^2, b*e-c*d, c*e-d^2"),
    ("a,b", "a^2*b-1, a*b^2-a, b^2-2*b"),
];

/// The lines that Singular prints, unless it is not installed.
fn singular(script: &str) -> Option<Vec<String>> {
    let mut child =
        Command::new("Singular").arg("-q").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
    child.stdin.take()?.write_all(format!("{script} quit;\n").as_bytes()).unwrap();
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    Some(output.lines().filter(|line| !line.starts_with("//")).map(str::to_owned).collect())
}

fn sorted_lines(text: &str) -> Vec<&str> {
    let mut lines: Vec<_> = text.lines().collect();
    lines.sort_unstable();
    lines
}

#[test]
fn bases_dimensions_and_decompositions_are_singulars() -> Result<(), Error> {
    let orders = [
        (MonomialOrder::DegRevLex, "dp"),
        (MonomialOrder::Lex, "lp"),
        (MonomialOrder::Blocks(vec![1]), "(dp(1),dp)"),
        (MonomialOrder::Weights(vec![vec![3, 1]]), "(a(3,1),dp)"),
    ];
    let mut script = String::from("LIB \"primdec.lib\"; option(redSB); option(noredefine); int k;\n");
    let cases =
        || SYSTEMS.iter().flat_map(|&(vars, generators)| [0, 7, 32003].map(|p| (vars, p, generators)));
    for (vars, p, generators) in cases() {
        script += &format!(
            "ring r = {p}, ({vars}), dp; short = 0; ideal i = std(ideal({generators})); dim(i); mult(i);\n"
        );
        script += "if (dim(i) == 0) { list parts = primdecGTZ(i); size(parts); \
                   for (k = 1; k <= size(parts); k++) { print(string(std(parts[k][1]))); print(string(std(parts[k][2]))); } }\n";
        for (_, name) in &orders {
            script += &format!(
                "ring s = {p}, ({vars}), {name}; short = 0; ideal j = groebner(imap(r, i)); print(string(interred(j)));\n"
            );
        }
    }
    let Some(lines) = singular(&script) else {
        eprintln!("skipped: Singular is not installed");
        return Ok(());
    };
    let mut lines = lines.iter().map(String::as_str);
    let mut next = || lines.next().expect("Singular answers each question");
    for (vars, p, generators) in cases() {
        let read = |polys: &str| Ideal::from_msolve(&Context::new(), &format!("{vars}\n{p}\n{polys}"));
        let ideal = read(generators)?;
        let dimension = ideal.dimension()?;
        assert_eq!(dimension.map_or(-1, |d| d as i64).to_string(), next(), "{generators} modulo {p}");
        assert_eq!(ideal.degree()?.to_string(), next(), "{generators} modulo {p}");
        if dimension == Some(0) {
            let describe =
                |primary: Ideal, prime: Ideal| Ok(format!("{:?} {:?}\n", primary.basis()?, prime.basis()?));
            let count: usize = next().parse().unwrap();
            let theirs: Result<String, Error> =
                (0..count).map(|_| describe(read(next())?, read(next())?)).collect();
            let ours: Result<String, Error> = ideal
                .primary_decomposition()?
                .into_iter()
                .map(|part| describe(part.primary, part.prime))
                .collect();
            assert_eq!(sorted_lines(&ours?), sorted_lines(&theirs?), "{generators} modulo {p}");
        }
        for (order, name) in &orders {
            // The basis of a single polynomial is that polynomial, normalized.
            let normalized = |element| Ok(read(element)?.with_order(order.clone())?.basis()?.to_string());
            let theirs: String = next().split(',').map(normalized).collect::<Result<_, Error>>()?;
            for ideal in [&ideal, &read(generators)?, &ideal.unverified()] {
                let ours = ideal.with_order(order.clone())?.basis()?.to_string();
                assert_eq!(sorted_lines(&ours), sorted_lines(&theirs), "{generators} modulo {p} in {name}");
            }
        }
    }
    Ok(())
}

#[test]
fn files_are_read_with_fractions_and_loose_spacing() -> Result<(), Error> {
    let ideal = Ideal::from_msolve(
        &Context::new(),
        "x1, y_2,\r\n0\r\n-2/3*x1*x1 + y_2/2\n - -1,\n 0, x1^0*y_2 - 6,\n",
    )?;
    assert_eq!((ideal.generators().len(), ideal.basis()?.to_string()), (3, "y_2-6\nx1^2-6\n".into()));
    assert_eq!(Ideal::from_msolve(&Context::new(), "x,y\n5\n")?.dimension()?, Some(2));
    Ok(())
}

#[test]
fn a_fault_in_a_file_is_named_and_placed() {
    for (text, message) in [
        ("", "line 1, column 1: expected the name of a variable, but the text ends"),
        ("x,x\n0\nx", "line 1, column 3: the variable `x` is listed twice"),
        ("x\nx-1", "line 2, column 1: expected `,` or the characteristic, but found `x`"),
        ("x\n6\nx", "line 2, column 1: the characteristic is neither 0 nor a prime"),
        ("x\n0\nx+y", "line 3, column 3: `y` is not among the variables"),
        ("x\n7\nx/14", "line 3, column 3: division by zero"),
        ("x\n0\nx\nx", "line 4, column 1: expected an operator, `,` or the end, but found `x`"),
        ("x\n0\nx^9999999999", "line 3, column 3: the exponent is over the limit of 2147483647"),
    ] {
        assert_eq!(Ideal::from_msolve(&Context::new(), text).unwrap_err().to_string(), message);
    }
}

#[test]
fn what_comes_from_an_unverified_ideal_says_so() -> Result<(), Error> {
    let ideal = Ideal::from_msolve(&Context::new(), "x,y\n0\nx^2-2,y^2-x")?;
    for (ideal, is_proved) in [(ideal.unverified(), false), (ideal, true)] {
        assert_eq!(
            [ideal.is_proved(), ideal.basis()?.is_proved(), ideal.radical()?.is_proved()],
            [is_proved; 3]
        );
        assert_eq!(ideal.real_solutions()?.is_proved(), is_proved);
    }
    Ok(())
}
