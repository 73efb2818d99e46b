use crate::algebra::Rat;
use crate::figure::{Point, Scale, Shape};
use crate::lessons::{Request, Settings, Step, View};
use crate::notation::Letter;
use crate::testing::{lesson, rat};

fn step(equation: &str, options: &[(&str, &str)], index: usize) -> Step {
    lesson("complex", equation, options).step_in(index, &[])
}

fn with_value(equation: &str, letter: &str, value: &str) -> Step {
    let mut settings = Settings::new(equation);
    let letter = Letter::from_name(letter).unwrap();
    settings.values.insert(letter, rat(value));
    let open = View::named("complex").unwrap().open;
    let lesson = open(&Request::new(&settings).unwrap()).unwrap();
    lesson.step_in(0, &[])
}

fn shapes(step: &Step) -> impl Iterator<Item = &Shape> {
    let plane = step.scene.plots.last().unwrap();
    plane.panels[0].marks.iter().map(|mark| &mark.shape)
}

fn dots(step: &Step) -> Vec<Point> {
    let round = |x: &Rat| x.round_to(4).value();
    let dot = |shape: &Shape| match shape {
        Shape::Dot((re, im), _) => Some((round(re), round(im))),
        _ => None,
    };
    shapes(step).filter_map(dot).collect()
}

fn points(list: &[[&str; 2]]) -> Vec<Point> {
    list.iter().map(|[re, im]| (rat(re), rat(im))).collect()
}

#[test]
fn every_root_is_drawn_and_counted() {
    let first = step("(x-2)^2(x^2+2x+5)", &[], 0);
    assert_eq!(
        dots(&first),
        points(&[["2", "0"], ["-1", "2"], ["-1", "-2"]])
    );
    let caption = first.caption.to_text();
    assert!(
        caption.contains("four roots, and here two are real. A repeated root counts each time")
    );
}

#[test]
fn the_window_stays_still_while_any_slider_moves() {
    let windows = |letter, value| {
        let plot = with_value("x^3+a x+b", letter, value).scene.plots.remove(0);
        (plot.x.window, plot.panels[0].y.window.clone())
    };
    for letter in ["a", "b"] {
        for value in ["-5", "-1.9", "0", "0.01", "3.7"] {
            assert_eq!(
                windows(letter, value),
                windows("a", "1"),
                "{letter}={value}"
            );
        }
    }
    // x³ + x + 1010 has the root -10.01.
    assert!(windows("b", "1010").0.contains(&rat("-10.1")));
}

#[test]
fn trails_follow_the_roots() {
    // The roots of x² + ax + 1 have the product 1: off the axis they keep to the unit circle.
    let first = step("x^2+a x+1", &[], 0);
    let mut off_axis = 0;
    for shape in shapes(&first) {
        let Shape::Path(path) = shape else { continue };
        for (re, im) in path.iter().filter(|z| !z.1.is_zero()) {
            assert!((re.pow(2) + im.pow(2) - 1).abs() < rat("1e-4"));
            off_axis += 1;
        }
    }
    assert!(off_axis > 30);
}

#[test]
fn the_level_lifts_two_real_roots_off_the_axis() {
    let at = |level| dots(&step("x^2-1", &[("level", level)], 1));
    assert_eq!(at("3"), points(&[["-2", "0"], ["2", "0"]]));
    assert_eq!(at("-1"), points(&[["0", "0"]]));
    assert_eq!(at("-5"), points(&[["0", "2"], ["0", "-2"]]));
}

#[test]
fn a_pair_gives_its_real_factor() {
    let caption = |pair| step("x^4+4", &[("pair", pair)], 2).caption.to_text();
    assert!(
        caption("1").contains("factor x² + 2x + 2"),
        "{}",
        caption("1")
    );
    assert!(caption("2").contains("factor x² − 2x + 2"));
}

#[test]
fn a_printed_factor_is_never_zero() {
    let caption = |equation| step(equation, &[], 2).caption.to_text();
    for equation in ["x^2-200x+10000.25", "(x-100)^2(x^2-200x+10000.25)"] {
        let caption = caption(equation);
        assert!(caption.contains("x² − 200x + 10000.25,"), "{caption}");
    }
    // Rounded and multiplied out, this factor would be the square that stands beside it.
    let caption = caption("(x-100)^2((x-100)^2+2e-8)");
    assert!(
        caption.contains("about (x − 100.000)² + 0.000141421²,"),
        "{caption}"
    );
}

#[test]
fn the_disc_holds_the_root() {
    // PARI/GP: polroots(x^3 - 2*x - 5).
    let root = (rat("-1.04727574077116"), rat("1.13593988908893"));
    let last = step("x^3-2x-5", &[], 3);
    let Some(Shape::Disc(centre, radius)) = shapes(&last).find(|s| matches!(s, Shape::Disc(..)))
    else {
        panic!("no disc");
    };
    let miss = (&centre.0 - root.0).pow(2) + (&centre.1 - root.1).pow(2);
    assert!(miss < radius.pow(2) && *radius < rat("0.03"));
}

#[test]
fn crowded_and_scattered_roots_are_told_apart() {
    let close = step("x^8+(100x-1)^2", &[], 4).scene.plots.remove(0);
    assert!(close.x.window.contains(&rat("0.01")) && close.x.window.width() < rat("1e-9"));
    let scattered = step("(x^2+1e-20)(x^2+1)(x-1e30)", &[], 0);
    assert_ne!(scattered.scene.plots[0].x.scale, Scale::Linear);
}

#[test]
fn imaginary_coefficients_give_roots_without_mirror_images() {
    let first = step("z^3 = 8i", &[], 0);
    assert_eq!(
        dots(&first),
        points(&[["-1.7321", "1"], ["0", "-2"], ["1.7321", "1"]])
    );
    let values = first.tables[0]
        .rows
        .iter()
        .map(|row| row.cells[1].to_text().replace([' ', '\u{2009}'], ""));
    assert_eq!(values.collect::<Vec<_>>(), ["−√3+i", "−2i", "√3+i"]);
}

#[test]
fn irrational_coefficients_keep_their_repeated_roots_and_their_pairs() {
    let equation = "(x - sqrt(2))^2 (x^2 + pi)";
    let first = step(equation, &[], 0);
    assert_eq!(
        dots(&first),
        points(&[["1.4142", "0"], ["0", "1.7725"], ["0", "-1.7725"]])
    );
    assert!(
        first
            .caption
            .to_text()
            .contains("two are real. A repeated root")
    );
    assert!(
        step(equation, &[], 2)
            .caption
            .to_text()
            .contains("x² + 1.77245²")
    );
}

#[test]
fn awkward_equations_have_a_lesson() {
    let awkward = [
        "x",
        "x^7",
        "c^2+1",
        "a x",
        "a x^2+x+1",
        "1/(x-a)=a",
        "x^2+1e-700",
        "(x^2+x+1)^3",
    ];
    for equation in awkward {
        assert!(lesson("complex", equation, &[]).step_count() >= 2);
    }
    assert_eq!(dots(&step("x^100-x-1", &[], 0)).len(), 100);
}
