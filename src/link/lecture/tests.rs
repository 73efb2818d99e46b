use fastrand::Rng;

use super::*;

/// People have kept such files and links, so neither of these two may ever be changed.
const KEPT_FILE: &str = include_str!("../../../tests/data/lecture-v1.txt");
const KEPT_LINK: &str = "v=1&eq=x%5E2-2&view=tangents&step=3&root=1\
    &lecture=1&name=Signs%20%26%20%3Ctangents%3E&slide=2\
    &s1.title=100%25%20sure%3F%20%23eq%3Dx&s1.eq=x%5E3-3x%2Bq&s1.view=sturm&s1.step=2\
    &s1.let.q=1/3&s1.window=-4,4&s1.until=4\
    &s2.eq=x%5E2-2&s2.view=tangents&s2.step=3&s2.root=1&s2.until=3\
    &s3.title=%D0%A0%D1%8F%D0%B4%20%24y%24&s3.eq=y%5E2%3Dx%2B1&s3.view=series&s3.step=1\
    &s3.at=0&s3.until=last&slides=3";

fn link(fragment: &str) -> Link {
    Link::read(fragment).0
}

fn kept() -> Lecture {
    let slide = |title: &str, keys: &str, until| Slide {
        title: title.into(),
        link: link(keys),
        until,
    };
    Lecture {
        title: "Signs & <tangents>".into(),
        slides: vec![
            slide(
                "100% sure? #eq=x",
                "eq=x^3-3x+q&view=sturm&step=2&let.q=1/3&window=-4,4",
                3,
            ),
            slide("", "eq=x^2-2&view=tangents&step=3&root=1", 2),
            slide("Ряд $y$", "eq=y^2=x+1&view=series&at=0", Link::LAST_STEP),
        ],
    }
}

#[test]
fn a_version_1_file_opens_whole() {
    assert_eq!(Lecture::read_file(KEPT_FILE), (kept(), vec![]));
    assert_eq!(kept().write_file("https://example.org/maths/"), KEPT_FILE);
    let from_windows = format!("\u{feff}{}", KEPT_FILE.replace('\n', "\r\n"));
    assert_eq!(Lecture::read_file(&from_windows), (kept(), vec![]));
}

#[test]
fn a_version_1_link_opens_whole() {
    let showing = Showing {
        lecture: kept(),
        at: 1,
    };
    let shown = showing.slide().link.clone();
    assert_eq!(showing.write(&shown), KEPT_LINK);
    assert_eq!(Link::read(KEPT_LINK), (shown.clone(), vec![]));
    assert_eq!(Showing::read(KEPT_LINK), (shown, Some(showing), vec![]));
}

#[test]
fn a_link_cut_off_anywhere_in_its_lecture_says_so() {
    let start = KEPT_LINK.find("&name").unwrap();
    for end in start..KEPT_LINK.len() {
        let notices = Showing::read(&KEPT_LINK[..end]).2;
        assert!(
            notices.contains(&Notice::LectureCutOff),
            "{end}: {notices:?}"
        );
    }
}

#[test]
fn a_typed_link_needs_only_its_slides() {
    let (shown, showing, notices) =
        Showing::read("lecture=1&s1.eq=x-1&s2.eq=x-2&slide=2&present=1&slides=2");
    assert_eq!((shown, notices), (link("eq=x-2&present=1"), vec![]));
    assert_eq!(showing.unwrap().slide().steps(7), 0..=6);
}

#[test]
fn bad_values_and_other_versions_open_with_a_notice() {
    let on_slide = |key: &str| Notice::OnSlide(1, Box::new(Notice::BadValue(key.into())));
    for (keys, notice) in [
        ("lecture=2", Notice::OtherVersion),
        ("lecture=1&slide=2", Notice::BadValue("slide".into())),
        ("lecture=1&s1.view=magic", on_slide("view")),
        ("lecture=1&s1.until=soon", on_slide("until")),
        ("lecture=1&s1.step=3&s1.until=2", on_slide("until")),
        (
            &format!("lecture=1&name={}", "é".repeat(121)),
            Notice::TitleShortened,
        ),
    ] {
        let (shown, showing, notices) = Showing::read(&format!("{keys}&s1.eq=x-1&slides=1"));
        assert_eq!((&*shown.settings.text, notices), ("x-1", vec![notice]));
        assert_eq!(showing.unwrap().slide().until, Link::LAST_STEP);
    }
}

#[test]
fn a_file_names_the_lines_that_it_leaves_out() {
    let (lecture, notices) = Lecture::read_file(
        "Subtangent lecture, version 2\nSlide: lost\nSlide: kept\n#eq=x-1\n# notes\nSlide: lost too",
    );
    assert_eq!(
        lecture.slides,
        [Slide::new("kept", &link("eq=x-1"), 0..=Link::LAST_STEP)]
    );
    let lines = [2, 5, 6].map(Notice::LineLeftOut);
    assert_eq!(
        (&notices[0], &notices[1..]),
        (&Notice::OtherFileVersion, &lines[..])
    );
}

#[test]
fn no_way_in_passes_the_limit() {
    let (mut full, notices) = Lecture::read_file(&"#eq=x\n".repeat(103));
    assert_eq!(
        (full.slides.len(), notices),
        (100, vec![Notice::SlidesLeftOut])
    );
    let before = full.clone();
    assert_eq!(full.edit(&Edit::Append(kept())), Err(Notice::LectureFull));
    assert_eq!(full, before);

    let keys: String = (1..=103).map(|k| format!("&s{k}.eq=x")).collect();
    let (_, showing, notices) = Showing::read(&format!("lecture=1{keys}&slides=103"));
    assert_eq!(
        (showing.unwrap().lecture, notices),
        (full, vec![Notice::SlidesLeftOut])
    );
}

#[test]
fn any_title_survives_both_forms() {
    let mut rng = Rng::with_seed(16);
    let pieces = [
        "Slide:", "Lecture:", "#eq=x", "&s2.eq=", "%25", "%", "41", "\n", "\r", " ", "λ", "<b>",
    ];
    for _ in 0..300 {
        let mut title =
            || String::from_iter((0..rng.usize(0..5)).map(|_| rng.choice(pieces).unwrap()));
        let mut lecture = kept();
        for edit in [
            Edit::Name(title()),
            Edit::Retitle(0, title()),
            Edit::Retitle(2, title()),
        ] {
            lecture.edit(&edit).unwrap();
        }
        assert_eq!(
            Lecture::read_file(&lecture.write_file("")),
            (lecture.clone(), vec![])
        );
        let showing = Showing::new(lecture).unwrap();
        let written = showing.write(&Link::default());
        assert_eq!(
            Showing::read(&written),
            (Link::default(), Some(showing), vec![])
        );
    }
}

#[test]
fn the_open_slide_stays_open_through_edits() {
    for (edit, views, at) in [
        (Edit::Swap(0), "tangents sturm series", 0),
        (Edit::Swap(1), "sturm series tangents", 2),
        (Edit::Remove(0), "tangents series", 0),
        (Edit::Remove(2), "sturm tangents", 1),
        (Edit::Remove(3), "sturm tangents series", 1),
    ] {
        let mut edited = kept();
        edited.edit(&edit).unwrap();
        let names = Vec::from_iter(edited.slides.iter().map(|slide| slide.link.view().name));
        let showing = Showing {
            lecture: kept(),
            at: 1,
        }
        .following(Some(&edit), &edited)
        .unwrap();
        assert_eq!((&*names.join(" "), showing.at), (views, at), "{edit:?}");
    }
    let showing = Showing::new(kept()).unwrap();
    assert_eq!(
        showing.following(Some(&Edit::Clear), &Lecture::default()),
        None
    );
}

#[test]
fn a_detour_has_all_its_steps_and_leads_back_to_its_slide() {
    let showing = Showing::new(kept()).unwrap();
    let slid = link("eq=x^3-3x+q&view=sturm&let.q=2");
    assert_eq!(
        (showing.steps(&slid, 9), showing.steps(&slid, 3)),
        (1..=3, 1..=2)
    );
    assert_eq!((showing.before(&slid), showing.after()), (None, Some(1)));
    let detour = link("eq=x^3-3x+q&view=fourier");
    assert_eq!(
        (showing.steps(&detour, 9), showing.before(&detour)),
        (0..=8, Some(0))
    );
    assert_eq!(Showing { at: 2, ..showing }.after(), None);
}

#[test]
fn a_slide_keeps_a_window_only_at_the_step_it_was_chosen_for() {
    let shown = link("eq=x-1&step=3&window=0,1&present=1");
    assert_eq!(
        Slide::new("", &shown, 2..=4).link,
        link("eq=x-1&step=3&window=0,1")
    );
    assert_eq!(Slide::new("", &shown, 0..=4).link, link("eq=x-1"));
}

#[test]
fn the_examples_open_without_a_notice() {
    for (file, _) in examples::FILES {
        let (lecture, notices) = Lecture::read_file(file);
        assert_eq!(notices, []);
        assert_eq!(lecture.slides.len(), file.matches("#eq=").count());
    }
}
