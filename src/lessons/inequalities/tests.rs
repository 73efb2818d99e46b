use serde_json::{Value, json};

use crate::testing::{cases, lesson};

fn sorted(list: &Value) -> Vec<String> {
    let mut texts: Vec<String> = list
        .as_array()
        .unwrap()
        .iter()
        .map(Value::to_string)
        .collect();
    texts.sort();
    texts
}

#[test]
fn every_case_is_drawn_and_has_its_plane() {
    for case in cases("inequalities") {
        let (id, text) = (&case["id"], case["text"].as_str().unwrap());
        if case["kind"] == "chart" {
            assert!(lesson("chart", text, &[]).step_count() >= 4, "{id}");
            continue;
        }
        let trace = lesson("region", text, &[]).trace_json().unwrap();
        assert_eq!(trace["plane"].is_null(), case["feasible"] == false, "{id}");
        if let Some(plane) = case.get("plane") {
            let shape = &trace["plane"]["shape"];
            assert_eq!(
                sorted(&shape["vertices"]),
                sorted(&plane["vertices"]),
                "{id}"
            );
            assert_eq!(shape["extent"], plane["area"], "{id}");
        }
        if case.get("optimum").is_some() {
            let trace = lesson("descent", text, &[]).trace_json().unwrap();
            assert_eq!(
                trace["optimum"]["best"]["value"], case["optimum"]["value"],
                "{id}"
            );
            if let Some(path) = case["path"].as_array() {
                let descent = &trace["optimum"]["descent"];
                let mut points = vec![descent["start"].clone()];
                points.extend(
                    descent["moves"]
                        .as_array()
                        .unwrap()
                        .iter()
                        .map(|step| step["to"].clone()),
                );
                points.dedup();
                assert_eq!(points, *path, "{id}");
            }
        }
    }
}

#[test]
fn a_dragged_start_reaches_the_same_optimum() {
    let text = "maximize 3x + 5y; x <= 4; 2y <= 12; 3x + 2y <= 18; x, y >= 0";
    let trace = lesson("descent", text, &[("origin", "3.5,1")])
        .trace_json()
        .unwrap();
    assert_eq!(trace["optimum"]["descent"]["start"], json!(["7/2", "1"]));
    assert_eq!(trace["optimum"]["best"]["at"], json!(["2", "6"]));
}

#[test]
fn awkward_systems_are_drawn() {
    let awkward = [
        "x - x <= 1; y >= 0",
        "x - x >= 1; y >= 0",
        "x = y; x >= 0",
        "x + y + z = 1; x, y, z >= 0",
        "x + y + z >= 1",
        "x <= 10^30 y; y <= 10^-20; x >= 0",
        "x <= 0; x >= 0; y <= 0; y >= 0",
        "x + y + z <= -1; x, y, z >= 0",
    ];
    for text in awkward {
        for keys in [&[][..], &[("value", "-7"), ("turn", "90"), ("onto", "y,x")]] {
            assert!(lesson("region", text, keys).step_count() > 1);
        }
        assert!(lesson("descent", &format!("maximize x - 2y; {text}"), &[]).step_count() > 0);
    }
}
