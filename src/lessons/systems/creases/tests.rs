use crate::lessons::{Request, Settings};
use crate::testing::{cases, lesson};

#[test]
fn every_step_of_the_worked_cases_is_drawn() {
    // Fourier's own system is drawn by the snapshot of its captions.
    let is_chosen = |case: &serde_json::Value| case["kind"] == "series" && case["id"] != "fourier";
    for case in cases("systems").into_iter().filter(is_chosen) {
        let at = if case["expansion"] == "infinity" {
            "inf"
        } else {
            "0"
        };
        let opened = lesson(
            "creases",
            case["equation"].as_str().unwrap(),
            &[("at", at), ("terms", "2")],
        );
        assert!(opened.step_count() >= 6, "{}", case["id"]);
    }
}

#[test]
fn the_sums_close_in_on_a_true_point() {
    let mut settings = Settings::new("x^2 + y^2 = a^2; xy = 1");
    settings.values.insert(
        crate::notation::Letter::from_name("a").unwrap(),
        crate::algebra::Rat::int(3),
    );
    let opened = super::VIEW
        .teach(&Request::new(&settings).unwrap())
        .ok()
        .unwrap();
    let caption = |back: usize| {
        opened
            .step_in(opened.step_count() - back, &[])
            .caption
            .to_text()
    };
    // The point is (√11 ± √7)/2 = (2.981188, 0.335437). The sums are (3, 0.333333) and (2.981481, 0.335391).
    assert!(caption(3).ends_with("by about 0.019."), "{}", caption(3));
    assert!(caption(2).contains("by about 0.0003"), "{}", caption(2));
}

#[test]
fn a_solution_that_a_denominator_excludes_is_not_listed() {
    let opened = lesson("creases", "y/x = x; y = ax", &[]);
    let captions =
        (0..opened.step_count()).map(|index| opened.step_in(index, &[]).caption.to_text());
    assert!(String::from_iter(captions).contains("There is one solution,"));
}
