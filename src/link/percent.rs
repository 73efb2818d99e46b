//! Percent-encoding that survives chat programs, and the repair of links that did not.
//!
//! Form encoding would not do: here a plus stays a plus.

use super::{Notice, Pairs};

pub fn write_pairs(pairs: &[(String, String)]) -> String {
    let pairs = pairs
        .iter()
        .map(|(key, value)| format!("{}={}", encode(key), encode(value)));
    pairs.collect::<Vec<_>>().join("&")
}

/// The fragment may have its `#`.
pub fn read_pairs(fragment: &str) -> (Pairs, Vec<Notice>) {
    let mut notices = Vec::new();
    let mut fragment = fragment.strip_prefix('#').unwrap_or(fragment).to_owned();
    for _ in 0..3 {
        let lower = fragment.to_ascii_lowercase();
        let whole = !fragment.contains('=') && (lower.contains("eq%3d") || lower.contains("eq%25"));
        if !whole
            && !fragment
                .split("%25")
                .skip(1)
                .any(|rest| hex_pair(rest.as_bytes()).is_some())
        {
            break;
        }
        fragment = if whole {
            decode(&fragment).0
        } else {
            fragment.replace("%25", "%")
        };
        notices = vec![Notice::EncodedTwice];
    }

    let mut cut = false;
    let mut pairs = Vec::new();
    for part in fragment.split('&').filter(|part| !part.is_empty()) {
        let Some((key, value)) = part.strip_prefix("amp;").unwrap_or(part).split_once('=') else {
            cut = !pairs.is_empty();
            continue;
        };
        let (value, broken) = decode(value);
        // A written link always goes on after its equation, and never has an empty value there.
        let written = fragment.starts_with("v=1&eq=");
        cut = broken || written && (key == "eq" && part.contains('%') || value.is_empty());
        pairs.push((decode(key).0, value));
    }
    notices.extend(cut.then_some(Notice::CutOff));
    (pairs, notices)
}

fn encode(text: &str) -> String {
    let mut out = String::new();
    let mut previous = 0;
    for byte in text.bytes() {
        // Encoding what follows a percent sign keeps it apart from a link encoded twice.
        if (byte.is_ascii_alphanumeric() || b"-.,/".contains(&byte)) && previous != b'%' {
            out.push(byte.into());
        } else {
            out.push_str(&format!("%{byte:02X}"));
        }
        previous = byte;
    }
    out
}

fn hex_pair(bytes: &[u8]) -> Option<u8> {
    let digit = |k: usize| char::from(*bytes.get(k)?).to_digit(16);
    Some((digit(0)? * 16 + digit(1)?) as u8)
}

/// The text, and whether it ends in the middle of a character.
fn decode(text: &str) -> (String, bool) {
    let mut bytes = Vec::new();
    let mut rest = text.as_bytes();
    let mut broken = false;
    while let [first, after @ ..] = rest {
        rest = after;
        match (first, hex_pair(after)) {
            (b'%', Some(byte)) => {
                bytes.push(byte);
                rest = &after[2..];
            }
            (b'%', None) if after.len() < 2 => (broken, rest) = (true, &[]),
            _ => bytes.push(*first),
        }
    }
    if let Some(error) = std::str::from_utf8(&bytes)
        .err()
        .filter(|error| error.error_len().is_none())
    {
        bytes.truncate(error.valid_up_to());
        broken = true;
    }
    (String::from_utf8_lossy(&bytes).into_owned(), broken)
}
