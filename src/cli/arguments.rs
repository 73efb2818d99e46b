//! Reads the command line. An equation may begin with a minus, so only the flags of the command
//! count as flags, which rules out the usual parsers.

use std::io::Read;

use super::Failure;
use crate::notation::limits;
use crate::{Error, Question};

/// Flags that stand for the link key of the same name, with what their values must be.
const KEY_FLAGS: [(&str, &str); 5] = [
    (
        "--between",
        "two different numbers with a comma between them, such as -1,7.5",
    ),
    ("--digits", "a whole number from 1 to 100,000"),
    ("--step", "a step's number, counted from 1, or “last”"),
    (
        "--at",
        "“inf”, a rational such as 1/4, a surd such as 1+sqrt(2), or root(a^5-a-1,1) for the first real root of a polynomial",
    ),
    ("--terms", "a whole number from 1 to 1,000"),
];

#[derive(Default)]
pub struct Arguments {
    pub words: Vec<String>,
    switches: Vec<String>,
    values: Vec<(String, String)>,
}

impl Arguments {
    /// `switches` stand alone and `valued` flags take a value. Every command takes `--set`.
    pub fn read(line: &[String], switches: &[&str], valued: &[&str]) -> Result<Arguments, Failure> {
        let mut arguments = Arguments::default();
        let mut line = line.iter();
        while let Some(word) = line.next() {
            let (flag, attached) = match word.split_once('=') {
                Some((flag, value)) if word.starts_with("--") => (flag, Some(value)),
                _ => (word.as_str(), None),
            };
            if word == "--" {
                arguments.words.extend(line.by_ref().cloned());
            } else if switches.contains(&word.as_str()) {
                arguments.switches.push(word.clone());
            } else if flag == "--set" || valued.contains(&flag) {
                let value = attached.or_else(|| line.next().map(String::as_str));
                let value = value.ok_or_else(|| Failure(format!("{flag} needs a value.")))?;
                arguments.values.push((flag.to_owned(), value.to_owned()));
            } else if flag.strip_prefix("--").is_some_and(|name| {
                name.len() > 1 && name.chars().all(|c| c.is_ascii_alphabetic() || c == '-')
            }) {
                return Err(Failure(format!(
                    "{word} is not an option of this command. Try subtangent --help."
                )));
            } else {
                arguments.words.push(word.clone());
            }
        }
        Ok(arguments)
    }

    pub fn has(&self, switch: &str) -> bool {
        self.switches.iter().any(|given| given == switch)
    }

    pub fn value(&self, flag: &str) -> Option<&str> {
        self.values
            .iter()
            .rfind(|given| given.0 == flag)
            .map(|given| given.1.as_str())
    }

    /// The equation in `words`, with the choices that the flags make.
    pub fn question(&self, words: &[String]) -> Result<Question, Failure> {
        let mut question = Question::new(&equation(words)?);
        for (flag, value) in &self.values {
            if flag == "--set" {
                let (key, value) = value
                    .split_once('=')
                    .ok_or_else(|| Failure(format!("--set takes KEY=VALUE, not “{value}”.")))?;
                question = question.set(key, value);
            } else if KEY_FLAGS.iter().any(|known| known.0 == flag) {
                question = question.set(&flag[2..], value);
            }
        }
        Ok(question)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        let flag = (KEY_FLAGS.iter()).find(|known| Some(&known.0[2..]) == error.key());
        Failure(match flag {
            Some((flag, wanted)) => format!("{flag} takes {wanted}."),
            None => format!("{error:#}"),
        })
    }
}

fn equation(words: &[String]) -> Result<String, Failure> {
    match words {
        [] => Err(Failure("The equation is missing.".into())),
        [word] if word == "-" => {
            // UTF-32 takes up to four times the bytes; the parser refuses what is still too long.
            let mut bytes = Vec::new();
            let read = std::io::stdin()
                .take(4 * limits::TEXT_BYTES as u64 + 8)
                .read_to_end(&mut bytes);
            read.map_err(|error| Failure(format!("Cannot read standard input: {error}.")))?;
            Ok(crate::decode(&bytes)?)
        }
        [word] => Ok(word.clone()),
        _ => Err(Failure(format!(
            "There are {} words where one equation belongs. Put the equation in quotes.",
            words.len()
        ))),
    }
}
