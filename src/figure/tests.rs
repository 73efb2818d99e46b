use super::drawing::Form;
use super::geometry::{Px, Rect, distance_to_line};
use super::palette::Colour;
use super::*;
use crate::algebra::{Interval, Poly, Rat};
use crate::testing::{lesson, poly, rat};

fn draw(x: Interval, y: Interval, marks: Vec<Mark>) -> Drawing {
    Scene::new(Plot::new(Axis::new(x), Axis::new(y), marks), "<b> & c").draw(Sheet::PAGE)
}

fn lines(drawing: &Drawing, ink: Ink) -> Vec<Vec<Px>> {
    let inked = drawing
        .items
        .iter()
        .filter(|item| item.colour == Colour::Ink(ink));
    inked
        .filter_map(|item| match &item.form {
            Form::Line { points, .. } => Some(points.clone()),
            _ => None,
        })
        .collect()
}

fn texts(drawing: &Drawing) -> Vec<(String, Rect)> {
    (drawing.items.iter())
        .filter_map(|item| match &item.form {
            Form::Text { label, place, .. } => Some((
                label.0.iter().map(|run| run.text.as_str()).collect(),
                *place,
            )),
            _ => None,
        })
        .collect()
}

/// Pixels from the blue curve to a point given as shares of the window.
fn miss(drawing: &Drawing, x: f64, y: f64) -> f64 {
    let area = &drawing.areas[0];
    let p = (area.x.px_of_share(x), area.y.px_of_share(y));
    lines(drawing, Ink::Blue)
        .iter()
        .map(|line| distance_to_line(p, line))
        .fold(f64::MAX, f64::min)
}

#[test]
fn a_curve_is_clipped_and_not_clamped() {
    let drawing = draw(
        Interval::ints(-3, 3),
        Interval::ints(-8, 8),
        vec![Mark::curve(poly("x^3"))],
    );
    let curve = lines(&drawing, Ink::Blue).concat();
    let x = &drawing.areas[0].x;
    assert!(
        (curve[0].0 - x.px(&rat("-2"))).abs() < 0.2
            && (curve.last().unwrap().0 - x.px(&rat("2"))).abs() < 0.2
    );
}

#[test]
fn a_window_1e_minus_300_wide_draws_as_cleanly_as_any() {
    // (x - 1/3)^2 is the same parabola at every depth.
    for depth in [0, -32, -300] {
        let radius = Rat::pow10(depth);
        let y = Interval::new(Rat::zero(), &radius * &radius);
        let f = poly("(x-1/3)^2") * poly("1 + (x-1/3)^18/1000000");
        let drawing = draw(
            Interval::around(&rat("1/3"), &radius),
            y,
            vec![Mark::curve(&f)],
        );
        for k in 1..40 {
            let t = f64::from(k) / 20.0 - 1.0;
            assert!(
                miss(&drawing, (t + 1.0) / 2.0, t * t) < 0.15,
                "depth {depth}, t {t}"
            );
        }
    }
}

#[test]
fn cancellation_that_defeats_floats_is_drawn_truly() {
    // Chebyshev's T_60(cos a) = cos 60a, with coefficients up to 1e22.
    let (mut before, mut t) = (poly("x") - poly("x-1"), poly("x"));
    for _ in 1..60 {
        (before, t) = (t.clone(), &t * poly("2x") - before);
    }
    let drawing = draw(
        Interval::ints(-1, 1),
        Interval::ints(-2, 2),
        vec![Mark::curve(&t)],
    );
    for k in 20..180 {
        let a = f64::from(k) / 200.0 * std::f64::consts::PI;
        assert!(
            miss(
                &drawing,
                (a.cos() + 1.0) / 2.0,
                ((60.0 * a).cos() + 2.0) / 4.0
            ) < 0.6,
            "angle {a}"
        );
    }
}

#[test]
fn many_low_waves_are_framed_rather_than_the_steep_ends() {
    // Chebyshev's T₂₀ swings between −1 and 1, and passes 10⁷ at the ends of this window.
    let (t4, t5) = ("(8x^4-8x^2+1)", "16y^5-20y^3+5y");
    let f = poly(&t5.replace('y', t4));
    let turn = |k: i32| Rat::from_f64((f64::from(k) * std::f64::consts::PI / 20.0).cos());
    let turns: Vec<Rat> = (1..20).map(turn).collect();
    let x = Interval::new(rat("-1.44"), rat("1.44"));
    let y = frame::waves(&f, &x, &turns, true).window;
    assert!(
        y.lo < rat("-1") && y.hi > rat("1") && y.width() < rat("8"),
        "{y:?}"
    );
}

#[test]
fn a_root_alone_in_a_moved_window_is_no_wave() {
    let curve = Mark::curve(poly("x^2-2")).through(vec![rat("0"), rat("1.41421356237309")]);
    let unit = || Axis::new(Interval::ints(-1, 1));
    let mut scene = Scene::new(Plot::new(unit(), unit(), vec![curve]), "");
    let x = Interval::ints(1, 2);
    scene.adjust(None, &[Some(Window { x, y: None })]);
    let y = &scene.plots[0].panels[0].y.window;
    assert!(y.lo < rat("-1") && y.hi > rat("2"), "{y:?}");
}

#[test]
fn heights_follow_a_zoom_without_a_jump() {
    let (f, turns) = (poly("x^3-3x"), [rat("-1"), rat("1")]);
    let height = |k: i64| {
        let x = Interval::around(&Rat::zero(), &(Rat::ratio(11, 10).pow(k) * 2));
        frame::waves(&f, &x, &turns, false).window.width()
    };
    for k in 0..90 {
        assert!(height(k + 1) < height(k) * 3, "{k}");
    }
}

#[test]
fn labels_along_a_line_keep_the_order_of_their_points() {
    let dot = |x: &str, name: &str| Mark::foot(&rat(x), Glyph::Solid).label(name);
    let marks = vec![dot("1", "first"), dot("1.01", "second")];
    let texts = texts(&draw(Interval::ints(-4, 4), Interval::ints(-1, 1), marks));
    let place = |name: &str| texts.iter().find(|text| text.0 == name).unwrap().1.centre();
    assert!(place("first").0 < place("second").0);
}

#[test]
fn a_dip_narrower_than_a_pixel_reaches_the_axis() {
    let curve = Mark::curve(poly("1e30(x-1/3)^2")).through([rat("1/3")]);
    assert!(
        miss(
            &draw(Interval::ints(0, 1), Interval::ints(-1, 1), vec![curve]),
            1.0 / 3.0,
            0.5
        ) < 0.1
    );
}

#[test]
fn a_segment_with_distant_ends_passes_through_a_deep_window() {
    let window = Interval::around(&rat("1/7"), &Rat::pow10(-40));
    let diagonal = Mark::segment((rat("0"), rat("0")), (rat("1"), rat("1"))).ink(Ink::Blue);
    assert!(miss(&draw(window.clone(), window, vec![diagonal]), 0.25, 0.25) < 0.1);
}

#[test]
fn a_quotient_breaks_at_its_pole() {
    let hyperbola = Mark::quotient(&Poly::from_ints(&[1]), &poly("3x-1"));
    assert_eq!(
        lines(
            &draw(
                Interval::ints(-2, 2),
                Interval::ints(-5, 5),
                vec![hyperbola]
            ),
            Ink::Blue
        )
        .len(),
        2
    );
}

#[test]
fn deep_ticks_show_a_prefix_and_offsets() {
    let x = Interval::around(&rat("2.0945514815423265"), &rat("3e-17"));
    let all: Vec<String> = texts(&draw(x, Interval::ints(-1, 1), vec![]))
        .into_iter()
        .map(|text| text.0)
        .collect();
    for wanted in ["2.0945514815423265 + tick × 10−18", "−20", "+20", "−0.5"] {
        assert!(all.iter().any(|text| text == wanted), "{wanted} in {all:?}");
    }
}

#[test]
fn labels_neither_overlap_nor_leave_the_sheet() {
    let wilkinson: String = (1..=20).map(|k| format!("(x-{k})")).collect();
    for equation in [
        wilkinson.as_str(),
        "x^5-(100x-1)^2",
        "0.05x^3-5e15x^2-0.2x+0.5",
    ] {
        let lesson = lesson("curves", equation, &[]);
        for (step, width) in
            (0..lesson.step_count()).flat_map(|step| [(step, 360.0), (step, 900.0)])
        {
            let placed = texts(&lesson.step_in(step, &[]).scene.draw(Sheet {
                width,
                height: 420.0,
                em: 15.0,
            }));
            assert!(placed.len() > 5);
            for (k, (text, place)) in placed.iter().enumerate() {
                assert!(
                    place.left >= 0.0
                        && place.right <= width
                        && place.top >= 0.0
                        && place.bottom <= 420.0,
                    "{text}"
                );
                assert!(
                    !placed[..k]
                        .iter()
                        .any(|other| other.1.grown(-0.1).overlaps(place)),
                    "{equation}: {text}"
                );
            }
        }
    }
}

#[test]
fn a_glide_keeps_its_goal_in_view() {
    let camera = |x: &Interval| {
        Scene::new(
            Plot::new(Axis::new(x.clone()), Axis::new(x.clone()), vec![]),
            "",
        )
        .camera()
    };
    let goal = Interval::around(&rat("1/3"), &Rat::pow10(-32));
    let mut scene = Scene::new(Plot::board(goal.clone(), goal.clone(), vec![]), "");
    scene.look_through(
        &camera(&Interval::ints(0, 2))
            .toward(&camera(&goal), 0.5)
            .unwrap(),
    );
    let halfway = &scene.plots[0].x.window;
    assert!(halfway.contains(&goal.lo) && halfway.contains(&goal.hi));
    assert_eq!(halfway.width().decimal_exponent(), -16);
}

#[test]
fn a_handle_moves_one_end_of_its_interval() {
    let handles = Mark::handles(&Interval::ints(-1, 2), "between");
    let drawing = draw(Interval::ints(-4, 4), Interval::ints(-1, 1), handles.into());
    let area = &drawing.areas[0];
    let target = drawing.target_at((area.x.px(&rat("2")), area.rect.centre().1), 8.0);
    let moved = |x| {
        target
            .unwrap()
            .handle
            .as_ref()
            .unwrap()
            .moved_to(area, (area.x.px(&rat(x)), 0.0))
    };
    assert_eq!(moved("3.5"), Some(Action::set("between", "-1,3.5")));
    assert_eq!(moved("-3"), Some(Action::set("between", "-3,-1")));
    assert_eq!(moved("-1"), None);
}

#[test]
fn a_point_handle_sets_both_coordinates() {
    let moved = |keys: &[&str]| {
        let handle = Mark::point_handle(&rat("1"), &rat("0"), keys);
        let drawing = draw(Interval::ints(-4, 4), Interval::ints(-1, 1), vec![handle]);
        let area = &drawing.areas[0];
        let px = |x, y| (area.x.px(&rat(x)), area.y.px(&rat(y)));
        let handle = drawing.target_at(px("1", "0"), 8.0)?.handle.as_ref()?;
        handle.moved_to(area, px("-2.5", "0.3"))
    };
    assert_eq!(moved(&["start"]), Some(Action::set("start", "-2.5,0.3")));
    let separate = Action::set("let.p", "-2.5").and("let.q", "0.3");
    assert_eq!(moved(&["let.p", "let.q"]), Some(separate));
}

#[test]
fn text_in_an_svg_stays_text() {
    let note = Mark::foot(&rat("0"), Glyph::Solid).label(Label::plain("<script>"));
    let svg = draw(Interval::ints(-1, 1), Interval::ints(-1, 1), vec![note]).to_svg(Theme::Light);
    assert!(
        svg.contains("&lt;script&gt;")
            && svg.contains("&lt;b&gt; &amp; c")
            && !svg.contains("<script")
    );
}
