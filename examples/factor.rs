//! Factors a skew polynomial over F125: `cargo run --release --example factor -- "x^6 + t*x + 1"`.

use skewpoly::{Fq, Fqr, SkewPoly};
use std::{env, error::Error, process::ExitCode};

type K = Fqr<Fq<5, 1>, 3>;

fn run(text: &str) -> Result<(), Box<dyn Error>> {
    let f: SkewPoly<K> = text.parse()?;
    println!("{f}\n  = {}", f.factor()?);
    Ok(())
}

fn main() -> ExitCode {
    let text = env::args().nth(1).unwrap_or("x^4 + (4*t + 3)*x + 3*t".into());
    if let Err(error) = run(&text) {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
