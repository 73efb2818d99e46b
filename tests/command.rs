//! The `subtangent` command, run as a user runs it.

use std::io::Write;
use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

fn run(arguments: &[&str], input: &[u8]) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_subtangent"))
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child.wait_with_output().unwrap()
}

#[track_caller]
fn text(arguments: &[&str]) -> String {
    let output = run(arguments, b"");
    assert!(
        output.status.success(),
        "{arguments:?}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
fn answer(arguments: &[&str]) -> Value {
    serde_json::from_str(&text(&[arguments, &["--json"]].concat())).unwrap()
}

#[track_caller]
fn refused(arguments: &[&str], cause: &str) {
    let output = run(arguments, b"");
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{arguments:?}");
    assert!(
        output.stdout.is_empty() && message.contains(cause),
        "{arguments:?}: {message}"
    );
}

fn column<'a>(list: &'a Value, field: &str) -> Vec<&'a Value> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|entry| &entry[field])
        .collect()
}

/// Writes out a negative power of ten, and drops the zeros that end a fraction: the cases differ
/// among themselves in both.
fn plain(values: Vec<&Value>) -> Vec<String> {
    let written = |text: &str| {
        let Some((digits, exponent)) = text.split_once("e-") else {
            return text.to_owned();
        };
        let zeros = "0".repeat(exponent.parse::<usize>().unwrap() - 1);
        let sign = if digits.starts_with('-') { "-" } else { "" };
        format!("{sign}0.{zeros}{}", digits.replace(['-', '.'], ""))
    };
    let texts = values
        .into_iter()
        .map(|value| written(value.as_str().unwrap()));
    let trimmed = texts.map(|text| match text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').to_owned(),
        false => text,
    });
    trimmed.collect()
}

#[test]
fn every_case_gives_its_real_roots() {
    let mut checked = 0;
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data")).unwrap() {
        let path = file.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "json") {
            continue;
        }
        let is_transcendental = path.ends_with("transcendental.json");
        let cases: Vec<Value> =
            serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
        for case in cases.iter().filter(|case| case["real_roots"].is_array()) {
            let equation = case["equation"]
                .as_str()
                .or(case["input"].as_str())
                .unwrap();
            let mut line = vec!["roots", equation, "--digits", "30"];
            let ends = case["interval"].as_array().filter(|_| is_transcendental);
            let between = ends.map(|ends| plain(ends.iter().collect()).join(","));
            line.extend(between.iter().flat_map(|ends| ["--between", ends]));
            let whole = answer(&line);
            let (found, wanted) = (&whole["real"], &case["real_roots"]);
            checked += 1;
            if is_transcendental && !has_right_scope(&whole, case) {
                continue;
            }
            assert_eq!(
                plain(column(found, "value")),
                plain(column(wanted, "value")),
                "{equation}"
            );
            assert_eq!(
                column(found, "multiplicity"),
                column(wanted, "multiplicity"),
                "{equation}"
            );
        }
    }
    assert_eq!(checked, 21 + 40);
}

/// Checks what an answer claims beyond its list. Returns whether that list must be complete.
#[track_caller]
fn has_right_scope(answer: &Value, case: &Value) -> bool {
    let (name, searched) = (&case["name"], &answer["searched"]);
    if let Some([cluster]) = answer["undecided"].as_array().map(Vec::as_slice) {
        assert_eq!(case["expect"], "undecided allowed", "{name}");
        assert_eq!(cluster["at_most"], 2, "{name}");
        return false;
    }
    assert_eq!(answer["undecided"], json!([]), "{name}");
    let ends = json!([searched["lower"], searched["upper"]]);
    match &case["interval"] {
        Value::Null => assert_eq!(ends, json!([null, null]), "{name}"),
        interval => assert_eq!(ends, *interval, "{name}"),
    }
    assert_eq!(
        answer["intervals"].is_array(),
        case["expect"] == "every x",
        "{name}"
    );
    if answer["infinite"] == true {
        assert!(
            case["expect"] == "every x" || case["expect"] == "infinitely many",
            "{name}"
        );
    }
    true
}

#[test]
fn roots_have_the_published_fields() {
    let found = answer(&["roots", "x^3 - 2x = 5", "--complex"]);
    let root = &found["real"][0];
    assert_eq!(
        (&root["value"], &root["exact"]),
        (&json!("2.09455148154"), &Value::Null)
    );
    let float = |end: &Value| {
        let (p, q) = end.as_str().unwrap().split_once('/').unwrap();
        p.parse::<f64>().unwrap() / q.parse::<f64>().unwrap()
    };
    assert!((float(&root["lower"])..=float(&root["upper"])).contains(&2.094_551_481_542_326_5));
    assert_eq!(found["imaginary_pairs"], 1);
    assert_eq!(column(&found["complex"], "re"), ["-1.04727574077"; 2]);
    assert_eq!(
        column(&found["complex"], "im"),
        ["1.13593988909", "-1.13593988909"]
    );
    let radius: f64 = found["complex"][0]["radius"]
        .as_str()
        .unwrap()
        .parse()
        .unwrap();
    assert!(radius > 1e-13 && radius < 1e-10);
    assert_eq!(answer(&["roots", "x^2+1"]).get("complex"), None);
}

#[test]
fn exact_forms_are_in_plain_syntax() {
    let found = answer(&["roots", "(2x+3)(x^2-x-1)(x^2-8)(x^2+2x+4)", "--complex"]);
    assert_eq!(
        column(&found["real"], "exact"),
        [
            "-2*sqrt(2)",
            "-3/2",
            "(1-sqrt(5))/2",
            "(1+sqrt(5))/2",
            "2*sqrt(2)"
        ]
    );
    assert_eq!(
        column(&found["complex"], "exact"),
        ["-1+sqrt(-3)", "-1-sqrt(-3)"]
    );
}

#[test]
fn an_equation_may_begin_with_a_minus_and_have_letters() {
    assert_eq!(
        text(&["roots", "-x+2q", "--set", "let.q=3/2"]),
        "−x + 2q = 0\nWith q = 1.5:\nOne real root\nx₁ = 3\n"
    );
    assert_eq!(
        answer(&["roots", "-x+2q", "--set", "unknown=q"])["real"][0]["exact"],
        "1/2"
    );
}

#[test]
fn standard_input_may_come_from_windows() {
    let utf16: Vec<u8> = "\u{feff}2x = 7\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for input in [
        "2x = 7\n".as_bytes(),
        "\u{feff}2x = 7\r\n".as_bytes(),
        &utf16,
    ] {
        let found: Value =
            serde_json::from_slice(&run(&["roots", "-", "--json"], input).stdout).unwrap();
        assert_eq!(found["real"][0]["exact"], "7/2");
    }
}

#[test]
fn bad_input_names_its_cause() {
    refused(&[], "command is missing");
    refused(&["guess", "x"], "not a command");
    refused(&["roots"], "equation is missing");
    refused(
        &["solve", "x^2 + y^2 = 1; x = y; x > 0"],
        "only if every relation is linear",
    );
    refused(&["solve", "x + y != 2"], "cuts a region in two");
    refused(&["solve", "max x^2; x <= 1"], "are linear");
    refused(&["roots", "x", "+", "1"], "in quotes");
    refused(&["roots", "x^2 + ) 1"], "\n    x^2 + ) 1\n");
    refused(&["roots", "x", "--digits", "0"], "--digits takes");
    refused(&["roots", "x", "--digits"], "needs a value");
    refused(&["roots", "x", "--fast"], "not an option");
    refused(&["explain", "magic", "x"], "not a view");
    refused(&["explain", "sturm", "x^61 - 2"], "up to degree 60");
    refused(&["figure", "curves", "x^2-2"], "-o FILE.svg");
    refused(
        &["figure", "curves", "x^2-2", "--step", "99", "-o", "-"],
        "no step 99",
    );
}

#[test]
fn a_lesson_comes_as_text_json_and_a_figure() {
    assert!(text(&["explain", "curves", "x^2-2"]).contains("1.41421"));
    let steps = &answer(&["explain", "curves", "x^2-2"])["steps"];
    let description = steps[1]["figure"].as_str().unwrap();
    let svg = text(&["figure", "curves", "x^2-2", "--step", "2", "-o", "-"]);
    assert!(svg.starts_with("<svg") && svg.contains(description) && svg.contains("<polyline"));
}

#[test]
fn every_command_says_what_it_solved() {
    let heading = "x² + px + q = 0, solved for x, with p = 1 and q = −2";
    let equation = ["x^2+px+q", "--set", "let.q=-2"];
    let run = |before: &[&str], after: &[&str]| text(&[before, &equation, after].concat());
    assert!(run(&["roots"], &[]).starts_with("x² + px + q = 0\nWith p = 1, q = -2:\n"));
    assert!(run(&["explain", "sturm"], &[]).contains(heading));
    assert!(run(&["explain", "sturm"], &["--json"]).contains(heading));
    let latex = run(&["explain", "sturm"], &["--latex"]).replace(' ', "");
    assert!(latex.contains(r"with\(p=1\)and\(q=-2\)"), "{latex}");
    let svg = run(&["figure", "sturm"], &["-o", "-"]);
    assert!(svg.contains(", solved for") && svg.contains("height=\"600\""));
    assert!(text(&["series", "ax+b=0"]).starts_with("ax + b = 0, solved for x, with b = 1\n"));
    assert!(text(&["explain", "curves", "1/x+x=3"]).contains("f(x) = x² − 3x + 1"));
    let labelled = answer(&["roots", "h = -16t^2 + 64t + 80"]);
    assert_eq!(column(&labelled["real"], "exact"), ["-1", "5"]);
    assert!(labelled["notes"][0].as_str().unwrap().contains('h'));
}

#[test]
fn a_handout_is_the_same_from_a_link_and_from_an_equation() {
    let page = "https://example.org/s/";
    for format in ["--latex", "--html"] {
        let link = format!("{page}#eq=x^2-q&view=cascade&let.q=3");
        let explain = ["explain", "cascade", "x^2-q", "--set", "let.q=3"];
        let handout = text(&["handout", &link, format]);
        assert!(handout.contains(&format!("{page}#v=1")));
        assert_eq!(
            handout,
            text(&[&explain[..], &["--page", page, format]].concat())
        );
    }
}

#[test]
fn a_handout_follows_the_file_of_a_lecture() {
    let file = "Lecture: Two & two\nSlide: First\nhttps://example.org/#eq=x^2-2&view=curves&step=2&until=2\n#eq=x-1&view=curves&until=1\n";
    let latex = String::from_utf8(run(&["handout", "-"], file.as_bytes()).stdout).unwrap();
    let wanted = [
        r"Two \& two",
        r"\section*{First}",
        r"\subsection*{2. ",
        r"\url{https://example.org/#v=1&eq=x-1&",
        r"\subsection*{1. ",
    ];
    let places = wanted.map(|words| latex.find(words).expect(words));
    assert!(places.is_sorted());
    assert_eq!(latex.matches(r"\begin{picture}").count(), 2);
}

#[test]
fn a_handout_is_refused_with_the_cause() {
    refused(&["handout"], "Give one link");
    refused(&["handout", "no-such-file"], "Cannot read no-such-file");
    refused(&["handout", "-"], "has no link");
    refused(&["handout", "https://example.org/#top"], "has no equation");
    refused(&["handout", "#eq=x-1&view=nothing"], "“view”");
    refused(&["handout", "#eq=x^61-1&view=sturm"], "up to degree 60");
    refused(&["handout", "#eq=x-1", "--set", "step=2"], "--set");
    refused(&["handout", "#eq=x-1", "--latex", "--html"], "Choose one");
    refused(
        &["explain", "curves", "x-1", "--page", "a"],
        "--page goes with",
    );
}

fn cases(name: &str) -> Vec<Value> {
    let path = format!("{}/tests/data/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

#[test]
fn every_system_gives_its_real_solutions() {
    let cases = cases("systems");
    let cases: Vec<_> = cases
        .iter()
        .filter(|case| case["kind"] == "points")
        .collect();
    assert_eq!(cases.len(), 10);
    for case in cases {
        let (id, text) = (&case["id"], case["equation"].as_str().unwrap());
        let found = answer(&["solve", text, "--digits", "25"]);
        let mut wanted = case["commonReal"].as_array().cloned().unwrap_or_default();
        wanted.extend(case["solutions"].as_array().unwrap().iter().cloned());
        let (wanted, points) = (Value::from(wanted), &found["solutions"]);
        assert_eq!(
            column(points, "multiplicity"),
            column(&wanted, "multiplicity"),
            "{id}"
        );
        let values = Value::from_iter(column(points, "values").into_iter().cloned());
        for x in found["unknowns"]
            .as_array()
            .unwrap()
            .iter()
            .map(|x| x.as_str().unwrap())
        {
            assert_eq!(plain(column(&values, x)), plain(column(&wanted, x)), "{id}");
        }
        assert_eq!(found["infinite"], case["commonReal"] == "curve", "{id}");
    }
}

#[test]
fn a_system_has_short_forms_in_radicals() {
    let only = &answer(&["solve", "x^3 = 2; y = x^3 + 1"])["solutions"][0];
    assert_eq!(only["exact"], json!({"x": "2^(1/3)", "y": "3"}));
}

#[test]
fn linear_equations_name_their_free_unknowns() {
    let found = answer(&["solve", "x + y + z = 6; x - y = 2"]);
    assert_eq!(
        (&found["infinite"], &found["free"]),
        (&json!(true), &json!(["z"]))
    );
    assert_eq!(found["general"]["y"], "−(1/2)z + 2");
    assert_eq!(
        answer(&["solve", "x + y = 1; 2x + 2y = 3"])["solutions"],
        json!([])
    );
    let only = &answer(&["solve", "a + b = 3; a - b = 1/3"])["solutions"][0];
    assert_eq!(only["exact"], json!({"a": "5/3", "b": "4/3"}));
}

#[track_caller]
fn assert_same_range(found: &Value, wanted: &Value, id: &Value) {
    for end in ["lower", "upper"] {
        let closed = format!("{end}_closed");
        assert_eq!(found[&closed], wanted[&closed], "{id}");
        match wanted[end].as_str() {
            Some(text) if text.contains('.') => assert_eq!(found[end], text, "{id}"),
            _ => assert_eq!(found[format!("{end}_exact")], wanted[end], "{id}"),
        }
        assert_eq!(found[end].is_null(), wanted[end].is_null(), "{id}");
    }
}

#[test]
fn every_inequality_gives_its_ranges() {
    let cases = cases("inequalities");
    assert_eq!(cases.len(), 15);
    for case in &cases {
        let id = &case["id"];
        let found = answer(&["solve", case["text"].as_str().unwrap(), "--digits", "25"]);
        if let Some(wanted) = case["intervals"].as_array() {
            let found = found["intervals"].as_array().unwrap();
            assert_eq!(found.len(), wanted.len(), "{id}");
            found
                .iter()
                .zip(wanted)
                .for_each(|(found, wanted)| assert_same_range(found, wanted, id));
            continue;
        }
        assert_eq!(found["feasible"], case["feasible"], "{id}");
        assert_eq!(
            found["certificate"].is_array(),
            case["feasible"] == false,
            "{id}"
        );
        for (x, wanted) in case["bounds"].as_object().into_iter().flatten() {
            assert_same_range(&found["bounds"][x], wanted, id);
        }
        assert_eq!(found["optimum"]["exact"], case["optimum"]["value"], "{id}");
        if let Some(at) = found["optimum"]["at"]["exact"].as_object() {
            assert_eq!(
                Value::from_iter(at.values().cloned()),
                case["optimum"]["at"][0],
                "{id}"
            );
        }
    }
}

#[test]
fn an_equation_with_a_condition_gives_the_roots_that_meet_it() {
    let roots = |text| {
        column(&answer(&["solve", text])["real"], "exact")
            .into_iter()
            .cloned()
            .collect::<Value>()
    };
    assert_eq!(roots("x^2 = 4 and x > 0"), json!(["2"]));
    assert_eq!(
        roots("sin x = 1/2, 0 <= x < 2pi"),
        json!(["pi/6", "5*pi/6"])
    );
    assert_eq!(roots("sin x = 0, 0 <= x < 2pi"), json!(["0", "pi"]));
}

/// The answers of msolve and HiGHS, as `bench/several.py` recorded them.
#[test]
fn random_systems_and_programs_agree_with_outside_solvers() {
    let float = |x: &Value| x.as_str().unwrap().parse::<f64>().unwrap();
    let cases = cases("outside");
    assert_eq!(cases.len(), 59);
    for case in cases {
        let text = case["text"].as_str().unwrap();
        let found = answer(&["solve", text, "--digits", "20"]);
        let is_near =
            |own: &Value, theirs: &Value| (float(own) - theirs.as_f64().unwrap()).abs() < 1e-7;
        match case.get("points") {
            Some(Value::Array(points)) => {
                let own = column(&found["solutions"], "values");
                assert_eq!(own.len(), points.len(), "{text}");
                for (own, point) in own.iter().zip(points) {
                    let mut pairs = own
                        .as_object()
                        .unwrap()
                        .values()
                        .zip(point.as_array().unwrap());
                    assert!(pairs.all(|(own, theirs)| is_near(own, theirs)), "{text}");
                }
            }
            Some(_) => assert!(
                found["infinite"] == true || found["common"].is_string(),
                "{text}"
            ),
            None => {
                assert_eq!(found["feasible"], case["feasible"], "{text}");
                assert_eq!(
                    found["optimum"].is_null(),
                    case["least"].is_null(),
                    "{text}"
                );
                assert!(
                    case["least"].is_null() || is_near(&found["optimum"]["value"], &case["least"]),
                    "{text}"
                );
            }
        }
    }
}
