//! The program `ferropoly`.
#![cfg(feature = "command")]

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

/// No machine will finish this.
const ENDLESS: &str = "(declare-const a Real) (declare-const b Real) (declare-const c Real) (declare-const d Real)
    (assert (forall ((x Real) (y Real)) (> (+ (^ (+ x (* a y) b) 8) (^ (+ (* x y) (* c x) d) 6) (* a x y y) (* d y)) 1)))
    (echo \"begun\") (apply qe)\n";

fn start(arguments: &[&str], input: &[u8]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ferropoly"));
    command.args(arguments).current_dir(env!("CARGO_MANIFEST_DIR"));
    let child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.as_ref().unwrap().write_all(input).unwrap();
    child
}

/// The exit status, the output and the diagnostics.
fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> (i32, String, String) {
    let output = start(arguments, input.as_ref()).wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

fn answer(arguments: &[&str], input: impl AsRef<[u8]>) -> String {
    let (status, out, err) = run(arguments, input);
    assert_eq!((status, &err[..]), (0, ""), "{out}");
    out
}

#[test]
fn the_examples() {
    assert_eq!(answer(&["examples/problems/quartic.smt2"], ""), "(> (* 256 q q q) (* 27 p p p p))\n");
    let both = answer(&["examples/problems/ladder.smt2", "examples/problems/field.smt2"], "");
    assert!(
        both.starts_with("sat\n(\n  (define-fun foot () Real (root-obj")
            && both.contains("\nunsat\nsat\n((y #f")
    );
}

#[test]
fn standard_input_is_answered_as_it_comes() {
    let mut child = start(&[], b"; caf\xe9\n(assert true)\n(check-sat)\n");
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "sat");
    child.stdin.take().unwrap().write_all(b"(assert false) (check-sat)").unwrap();
    assert_eq!(lines.next().unwrap().unwrap(), "unsat");
    assert!(child.wait().unwrap().success());
}

#[test]
fn systems() {
    let system = "x,y\n0\nx^2+y^2-2,\nx-y\n";
    assert!(answer(&["--unverified"], system).contains("dimension: 0\ndegree: 2\nreal solutions: 2\n"));
    assert_eq!(answer(&["--basis", "-"], system).lines().count(), 2);
}

#[test]
fn a_fault_ends_its_file_and_no_other() {
    let (status, out, err) =
        run(&["-", "missing.smt2", "examples/problems/quartic.smt2"], "(assert q)\n(check-sat)");
    assert!(out.starts_with("(error \"standard input, line 1, column 9: `q` is not declared\")\n(> "));
    assert!(status == 1 && err.starts_with("ferropoly: missing.smt2: "));
    assert!(run(&[], b"\xff\xfe(\0a\0").2.contains("UTF-16"));
}

#[test]
fn the_command_line() {
    assert!(answer(&["--help"], "").contains("Usage: ferropoly"));
    assert_eq!(answer(&["-V"], ""), format!("ferropoly {}\n", env!("CARGO_PKG_VERSION")));
    for faulty in [&["--fast"][..], &["-t"], &["--timeout=-1"], &["-t", "soon"]] {
        assert_eq!(run(faulty, "").0, 2);
    }
    assert_eq!(answer(&["--timeout", "0.01"], ENDLESS), "\"begun\"\nunknown\n");
}

#[cfg(unix)]
#[test]
fn an_interrupt_ends_it() {
    let mut child = start(&[], ENDLESS.as_bytes());
    let mut output = BufReader::new(child.stdout.take().unwrap());
    output.read_line(&mut String::new()).unwrap();
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(130));
}
