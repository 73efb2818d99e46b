use super::*;
use crate::figure::{Raster, Sheet, Theme, Window};
use crate::lessons::Settings;

const SHEET: Sheet = Sheet {
    width: 260.0,
    height: 200.0,
    em: 12.0,
};

fn basins(equation: &str, start: Option<&str>) -> Option<Basins> {
    let mut settings = Settings::new(equation);
    settings
        .options
        .extend(start.map(|start| (Basins::KEY.into(), start.into())));
    let request = Request::new(&settings).unwrap();
    Basins::new(&request, &request.polynomial().unwrap())
}

fn caption(equation: &str, start: &str) -> String {
    basins(equation, Some(start))
        .unwrap()
        .step(0)
        .caption
        .to_text()
}

fn cells(raster: &Raster, row: usize) -> Vec<u8> {
    let runs = raster.rows[row].iter();
    runs.flat_map(|&(colour, length)| std::iter::repeat_n(colour, length.into()))
        .collect()
}

#[test]
fn the_path_is_that_of_newtons_rule() {
    // By hand, z − (z³ − 1)/(3z²) takes i to −1/3 + 2i/3, and that to −131/225 + 208i/225.
    let f = basins("x^3-1", None).unwrap().f;
    let orbit = Orbit::new(&attractors(&f), &(Rat::zero(), Rat::int(1)), Rat::int(3));
    for (z, (re, im)) in orbit.points[1..]
        .iter()
        .zip([(-75.0, 150.0), (-131.0, 208.0)])
    {
        assert!((z.0.to_f64() * 225.0 - re).hypot(z.1.to_f64() * 225.0 - im) < 1e-9);
    }
    assert!(caption("x^3-1", "0,1").contains("lead to x₂."));
    assert!(caption("x^3-1", "0,-1").contains("lead to x₃."));
}

#[test]
fn a_cycle_a_flat_tangent_and_a_real_start_without_a_real_root_reach_none() {
    for (equation, start) in [
        ("x^3-2x+2", "0.01,0.01"),
        ("x^2-1", "0,0"),
        ("(x^2+1)(x^2+x+3)", "0.3,0"),
    ] {
        assert!(
            caption(equation, start).contains("near no root"),
            "{equation}"
        );
    }
}

#[test]
fn the_basins_of_a_quadratic_are_half_planes_at_any_scale() {
    // Cayley's theorem: each start leads to the nearer root.
    for equation in ["x^2-1", "(x-1e30)^2-1e-60", "x^2-1e900"] {
        let drawing = basins(equation, None).unwrap().step(1).scene.draw(SHEET);
        let raster = &drawing.rasters[0];
        let inks: Vec<u8> = cells(raster, raster.rows.len() / 3)
            .iter()
            .map(|colour| (colour.max(&1) - 1) / 32)
            .collect();
        let changes: Vec<usize> = (1..inks.len())
            .filter(|&k| inks[k] != inks[k - 1])
            .collect();
        assert!(
            matches!(changes[..], [k] if k.abs_diff(inks.len() / 2) <= 1),
            "{equation}: {changes:?}"
        );
    }
}

#[test]
fn a_fine_raster_is_kept_while_only_the_start_moves() {
    let draw = |equation, start| {
        basins(equation, Some(start))
            .unwrap()
            .step(1)
            .scene
            .draw(SHEET)
    };
    let fine = draw("x^3-1", "1,1").refined();
    assert_eq!(
        fine.rasters[0].columns,
        fine.rasters[0].rect.width().ceil() as usize
    );
    assert_eq!(fine.to_svg(Theme::Light).matches("<image ").count(), 1);
    for (equation, is_kept) in [("x^3-1", true), ("x^3-1.01", false)] {
        let mut next = draw(equation, "0,1");
        next.keep_rasters_of(&fine);
        assert_eq!(next.is_coarse(), !is_kept);
    }
}

#[test]
fn a_window_beyond_floating_point_says_so() {
    let mut scene = basins("x^3-1", None).unwrap().step(1).scene;
    let side = Interval::around(&Rat::ratio(1, 3), &"1e-20".parse().unwrap());
    let y = Some(side.clone());
    scene.adjust(None, &[Some(Window { x: side, y })]);
    let svg = scene.draw(SHEET).to_svg(Theme::Light);
    assert!(svg.contains("Too deep") && !svg.contains("<image "));
}

#[test]
fn one_root_has_no_rival() {
    assert!(basins("(x-1)^3", None).is_none() && basins("x-1", None).is_none());
    assert!(basins("(x-1)^3 x", None).is_some());
}
