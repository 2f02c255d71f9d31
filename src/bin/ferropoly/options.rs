//! The command line.

use std::path::PathBuf;
use std::time::Duration;

use lexopt::prelude::*;

pub const HELP: &str = "\
Decides formulas over the reals and over prime fields, eliminates quantifiers, and solves polynomial systems.

Usage: ferropoly [OPTION]... [FILE]...

With no FILE, or for -, it reads standard input. A file is one of these:
  an SMT-LIB 2.6 script      in QF_NRA, NRA or QF_FF; `(apply qe)` eliminates the quantifiers
  a system, named *.ms       in msolve's format: variables, characteristic, polynomials

Options:
  -t, --timeout SECONDS      answer `unknown` to a question that takes longer
      --basis                of a system, print only the reduced degrevlex basis
      --unverified           for a system over the rationals, skip the proof of the result
  -q, --quiet                show no progress on the terminal
  -h, --help                 show this text
  -V, --version              show the version

The exit status is 0 for answers, `unknown` included, 1 for a faulty input, 2 for a faulty
command line, and 130 after Ctrl-C.
";

#[derive(Default)]
pub struct Options {
    pub files: Vec<PathBuf>,
    pub timeout: Option<Duration>,
    pub basis: bool,
    pub unverified: bool,
    pub quiet: bool,
}

pub enum Wish {
    Help,
    Version,
    Answers(Options),
}

pub fn parse() -> Result<Wish, lexopt::Error> {
    let (mut parser, mut options) = (lexopt::Parser::from_env(), Options::default());
    while let Some(argument) = parser.next()? {
        match argument {
            Short('t') | Long("timeout") => options.timeout = Some(parser.value()?.parse_with(seconds)?),
            Long("basis") => options.basis = true,
            Long("unverified") => options.unverified = true,
            Short('q') | Long("quiet") => options.quiet = true,
            Short('h') | Long("help") => return Ok(Wish::Help),
            Short('V') | Long("version") => return Ok(Wish::Version),
            Value(file) => options.files.push(file.into()),
            _ => return Err(argument.unexpected()),
        }
    }
    if options.files.is_empty() {
        options.files.push("-".into());
    }
    Ok(Wish::Answers(options))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a positive number of seconds")
}
