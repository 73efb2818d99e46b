//! The JSON of earlier releases stays whole.
//!
//! `tests/data/released-fields.txt` has command lines, with a tab between their words, and under
//! each the fields that a release printed for it. Lines may be added to it but never changed.

use std::collections::BTreeSet;
use std::process::Command;

use serde_json::Value;

const RELEASED: &str = include_str!("data/released-fields.txt");

/// Each field that holds a value, as its path and its type: `trace.rounds[].lo: string`.
fn fields(value: &Value, path: &str, found: &mut BTreeSet<String>) {
    let kind = match value {
        Value::Array(items) => {
            let path = format!("{path}[]");
            return items.iter().for_each(|item| fields(item, &path, found));
        }
        Value::Object(members) => {
            for (key, member) in members {
                fields(member, &format!("{path}.{key}"), found);
            }
            return;
        }
        Value::Null => "null",
        Value::Bool(_) => "boolean",
        Value::Number(_) => "number",
        Value::String(_) => "string",
    };
    // A field that was null may since have gained a value.
    found.extend([kind, "null"].map(|kind| format!("{}: {kind}", &path[1..])));
}

#[test]
fn every_released_field_is_still_printed() {
    let mut lost = Vec::new();
    for entry in RELEASED.split("> ").skip(1) {
        let (line, released) = entry.split_once('\n').unwrap();
        let output = Command::new(env!("CARGO_BIN_EXE_subtangent"))
            .args(line.split('\t'))
            .arg("--json")
            .output()
            .unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{line}: {message}");
        let mut found = BTreeSet::new();
        let json = serde_json::from_slice(&output.stdout).unwrap();
        fields(&json, "", &mut found);
        assert!(!released.trim().is_empty(), "{line}");
        let missing = released.lines().filter(|field| !found.contains(*field));
        lost.extend(missing.map(|field| format!("{line}: {field}")));
    }
    assert_eq!(lost, [""; 0]);
}
