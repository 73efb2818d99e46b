//! The `subtangent` command.

mod arguments;
mod handout;
mod lesson;
mod roots;
mod series;

use std::io::Write;
use std::process::ExitCode;

use arguments::Arguments;

const USAGE: &str = "\
Solves equations exactly, and shows how.

Usage:
  subtangent roots   EQ [--digits N] [--between A,B] [--complex] [--json]
  subtangent solve   TEXT [--digits N] [--between A,B] [--json]
  subtangent series  EQ [--at inf|C] [--terms N] [--json]
  subtangent explain VIEW EQ [--json | --latex | --html] [--page URL]
  subtangent handout LINK|FILE [--latex | --html] [--page URL]
  subtangent figure  VIEW EQ [--step N|last] [--size WxH] [--dark] -o FILE.svg

EQ is an equation such as \"x^3 - 2x = 5\", or - to read one from standard input.
--set KEY=VALUE sets any key of a link, such as let.q=1/2, unknown=t or root=2.
A handout has every step of a link or of a lecture with its figure. Its links lead to --page.
";

/// What went wrong, for standard error.
struct Failure(String);

/// Runs the command on the arguments of this process: exit 0, or 2 after a message.
pub fn main() -> ExitCode {
    let words: Vec<String> = std::env::args_os()
        .skip(1)
        .map(|word| word.to_string_lossy().into_owned())
        .collect();
    let written =
        run(&words).and_then(
            |output| match std::io::stdout().write_all(output.as_bytes()) {
                // A closed pipe means that the reader has seen enough.
                Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
                    Err(Failure(format!("Cannot write the result: {error}.")))
                }
                _ => Ok(()),
            },
        );
    match written {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure(message)) => {
            eprintln!("subtangent: {message}");
            ExitCode::from(2)
        }
    }
}

fn run(words: &[String]) -> Result<String, Failure> {
    let Some((command, rest)) = words.split_first() else {
        return Err(Failure(format!("A command is missing.\n\n{}", help())));
    };
    match command.as_str() {
        _ if words.iter().any(|word| word == "--help") => Ok(help()),
        "help" | "-h" => Ok(help()),
        "--version" | "-V" => Ok(format!("subtangent {}\n", env!("CARGO_PKG_VERSION"))),
        "roots" | "solve" => roots::roots(&Arguments::read(
            rest,
            &["--complex", "--json"],
            &["--between", "--digits"],
        )?),
        "explain" => lesson::explain(&Arguments::read(
            rest,
            &["--json", "--latex", "--html"],
            &["--between", "--digits", "--page"],
        )?),
        "handout" => handout::handout(&Arguments::read(rest, &["--latex", "--html"], &["--page"])?),
        "series" => series::series(&Arguments::read(rest, &["--json"], &["--at", "--terms"])?),
        "figure" => lesson::figure(&Arguments::read(
            rest,
            &["--dark"],
            &["--between", "--digits", "--step", "--size", "-o"],
        )?),
        _ => Err(Failure(format!(
            "“{command}” is not a command. The commands are roots, solve, series, explain, handout and figure."
        ))),
    }
}

fn help() -> String {
    let views: String = crate::views()
        .map(|(name, summary)| format!("  {name:<11} {summary}\n"))
        .collect();
    format!("{USAGE}\nViews:\n{views}")
}
