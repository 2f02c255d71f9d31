//! The program `ferropoly`: a thin client of the library, which answers as solvers do.

mod options;
mod systems;
mod watch;

use std::fs::File;
use std::io::{self, BufRead, BufReader, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use ferropoly::{Budget, Error, SmtScript};
use options::{Options, Wish};
use watch::Watch;

const FAULTY_INPUT: u8 = 1;
const FAULTY_USAGE: u8 = 2;

/// Why an input was not answered to its end.
enum Stop {
    /// The fault has been reported.
    Faulty,
    Interrupted,
    Io(io::Error),
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Stop {
        Stop::Io(error)
    }
}

struct Session<'a> {
    options: &'a Options,
    watch: &'a Watch,
    name: String,
    /// Whether a person types the input, and so can put a fault right.
    is_interactive: bool,
}

fn main() -> ExitCode {
    let status = match options::parse() {
        Ok(Wish::Help) => print(options::HELP).map(|()| 0),
        Ok(Wish::Version) => print(concat!("ferropoly ", env!("CARGO_PKG_VERSION"), "\n")).map(|()| 0),
        Ok(Wish::Answers(options)) => answer_all(&options),
        Err(fault) => {
            eprintln!("ferropoly: {fault}\nTry `ferropoly --help`.");
            Ok(FAULTY_USAGE)
        }
    };
    ExitCode::from(status.unwrap_or(FAULTY_INPUT))
}

fn print(text: &str) -> io::Result<()> {
    io::stdout().write_all(text.as_bytes())
}

fn answer_all(options: &Options) -> io::Result<u8> {
    let watch = Watch::new(options.quiet).inspect_err(|error| eprintln!("ferropoly: {error}"))?;
    let mut status = 0;
    for path in &options.files {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "standard input".into() } else { path.display().to_string() };
        let session =
            Session { options, watch: &watch, name, is_interactive: is_stdin && io::stdin().is_terminal() };
        let outcome = match is_stdin {
            true => session.answer(io::stdin().lock(), path),
            false => {
                File::open(path).map_err(Stop::Io).and_then(|file| session.answer(BufReader::new(file), path))
            }
        };
        match outcome {
            Ok(()) => continue,
            Err(Stop::Faulty) => {}
            Err(Stop::Interrupted) => return print("unknown\n").map(|()| watch::INTERRUPTED),
            Err(Stop::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => return Err(error),
            Err(Stop::Io(error)) => eprintln!("ferropoly: {}: {error}", session.name),
        }
        status = FAULTY_INPUT;
    }
    Ok(status)
}

/// The next line, or nothing at the end. One that is not UTF-8 is taken for Latin-1, as old comments are.
fn next_line(input: &mut impl BufRead) -> io::Result<Option<String>> {
    let mut line = Vec::new();
    input.read_until(b'\n', &mut line)?;
    if line.contains(&0) {
        return Err(io::Error::other("this is UTF-16 or no text at all; save it as UTF-8"));
    }
    let latin = |bytes: Vec<u8>| bytes.into_iter().map(char::from).collect();
    Ok((!line.is_empty()).then(|| String::from_utf8(line).unwrap_or_else(|fault| latin(fault.into_bytes()))))
}

impl Session<'_> {
    /// The name of the file tells its format, and otherwise the first character does.
    fn answer(&self, mut input: impl BufRead, path: &Path) -> Result<(), Stop> {
        let mut start = String::new();
        let first = loop {
            let Some(line) = next_line(&mut input)? else { break None };
            start += &line;
            if let Some(first) = line.chars().find(|&c| !c.is_whitespace() && c != '\u{feff}') {
                break Some(first);
            }
        };
        let is_system = match path.extension().and_then(|extension| extension.to_str()) {
            Some("ms") => true,
            Some("smt2") => false,
            _ => !self.is_interactive && first.is_some_and(|first| !"(;".contains(first)),
        };
        if is_system { self.system(start, input) } else { self.script(&start, input) }
    }

    fn script(&self, start: &str, mut input: impl BufRead) -> Result<(), Stop> {
        let mut script = SmtScript::new();
        script.set_timeout(self.options.timeout);
        script.feed(start);
        while !script.is_finished() {
            match self.watch.run(&self.name, || script.step()) {
                Ok(Some(response)) => print(&response)?,
                Ok(None) if script.is_finished() => {}
                Ok(None) => match next_line(&mut input)? {
                    Some(line) => script.feed(&line),
                    None => script.close(),
                },
                Err(Error::Cancelled) if self.is_interactive => print("unknown\n")?,
                Err(Error::Cancelled) => return Err(Stop::Interrupted),
                Err(error) => {
                    let place = match error {
                        Error::Syntax { .. } => format!("{}, ", self.name),
                        _ => format!("{}, line {}: ", self.name, script.line()),
                    };
                    print(&format!("(error \"{}\")\n", format!("{place}{error}").replace('"', "\"\"")))?;
                    // With an assertion missing, later answers would be those to another question.
                    if !self.is_interactive {
                        return Err(Stop::Faulty);
                    }
                }
            }
        }
        Ok(())
    }

    fn system(&self, mut text: String, mut input: impl BufRead) -> Result<(), Stop> {
        while let Some(line) = next_line(&mut input)? {
            text += &line;
        }
        let options = systems::Options { basis: self.options.basis, unverified: self.options.unverified };
        let budget = self.options.timeout.map_or_else(Budget::new, |timeout| Budget::new().timeout(timeout));
        match self.watch.run(&self.name, || budget.run(|| systems::answer(&text, &options))) {
            Ok(answer) => Ok(print(&answer)?),
            Err(Error::TimedOut) => Ok(print("unknown\n")?),
            Err(Error::Cancelled) => Err(Stop::Interrupted),
            Err(error) => Err(io::Error::other(error).into()),
        }
    }
}
