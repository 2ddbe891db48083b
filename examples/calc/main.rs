//! Answers one job a line, from a file or standard input. `--help` lists the rings and the jobs.

mod input;
mod jobs;
mod rings;

use jobs::Session;
use std::io::{self, Write};
use std::{env, fs::File, process::ExitCode};

const USAGE: &str = "usage: calc RING [--time] [FILE]

RING is P,N,R,S, for SkewPoly<Fqr<Fq<P, N>, R>, Frob<S>>. A job is `OP ARG ; ARG`.
--time adds ` @ SECONDS` to each answer: the best time of the library call alone.";

fn help() -> String {
    let rings: Vec<_> = rings::MENU.iter().map(|(name, _)| *name).collect();
    format!("{USAGE}\n\nrings:\n  {}\n\njobs:\n{}", rings.join("\n  "), jobs::HELP)
}

/// Whether every job succeeded.
fn run(arguments: &[String]) -> Result<bool, String> {
    let operands: Vec<_> = arguments.iter().filter(|&argument| argument != "--time").collect();
    if let Some(flag) = operands.iter().find(|operand| operand.starts_with("--")) {
        return Err(format!("unknown option `{flag}`\n\n{}", help()));
    }
    let (ring, path) = match operands[..] {
        [ring] => (ring, "-"),
        [ring, path] => (ring, path.as_str()),
        _ => return Err(format!("expected a ring and at most one file\n\n{}", help())),
    };
    let ring: String = ring.split_whitespace().collect();
    let known = rings::MENU.iter().find(|(name, _)| *name == ring);
    let (_, answer) = known.ok_or_else(|| format!("unknown ring `{ring}`\n\n{}", help()))?;

    let unreadable = |error: io::Error| format!("cannot read `{path}`: {error}");
    let lines = match path {
        "-" => input::lines(io::stdin()),
        _ => File::open(path).and_then(input::lines),
    };
    let (mut session, mut all_succeeded) = (Session::new(operands.len() < arguments.len()), true);
    for line in lines.map_err(unreadable)? {
        let reply = match line.map_err(unreadable)? {
            Ok(line) if line.is_empty() || line.starts_with('#') => continue,
            Ok(line) => answer(&mut session, &line),
            Err(cause) => Err(cause.into()),
        };
        all_succeeded &= reply.is_ok();
        match writeln!(io::stdout(), "{}", reply.unwrap_or_else(|error| format!("error: {error}")))
        {
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => break,
            written => written.map_err(|error| format!("cannot write: {error}"))?,
        }
    }
    Ok(all_succeeded)
}

fn main() -> ExitCode {
    let arguments: Vec<String> =
        env::args_os().skip(1).map(|a| a.to_string_lossy().into()).collect();
    if arguments.iter().any(|argument| argument == "--help" || argument == "-h") {
        println!("{}", help());
        return ExitCode::SUCCESS;
    }
    match run(&arguments) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::from(2)
        }
    }
}
