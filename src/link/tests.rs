use fastrand::Rng;

use super::*;
use crate::testing::rat;

#[track_caller]
fn opens(fragment: &str, text: &str, notices: &[Notice]) {
    let (link, found) = Link::read(fragment);
    assert_eq!(
        (link.settings.text.as_str(), found.as_slice()),
        (text, notices)
    );
}

#[test]
fn a_typed_plus_stays_a_plus() {
    opens("#eq=x^2+x-1", "x^2+x-1", &[]);
    opens("#eq=x^2=4&utm_source=mail", "x^2=4", &[]);
    opens("", FIRST_EQUATION, &[]);
}

#[test]
fn what_chat_programs_cut_is_encoded() {
    let mut link = Link::default();
    link.retype("(a_1*x)^2+1");
    assert_eq!(
        link.write(),
        "v=1&eq=%28a%5F1%2Ax%29%5E2%2B1&view=curves&step=1"
    );
}

#[test]
fn damaged_links_open_with_a_notice() {
    opens("#v=1&eq=x%5E2-2x%2", "x^2-2x", &[Notice::CutOff]);
    opens("#v=1&eq=x%5E2-2", "x^2-2", &[Notice::CutOff]);
    opens("#eq=x%E2%88", "x", &[Notice::CutOff]);
    opens("#v=1&eq=x-1&vie", "x-1", &[Notice::CutOff]);
    opens(
        "#v=1&eq=x%255E2%252B1&view=curves",
        "x^2+1",
        &[Notice::EncodedTwice],
    );
    opens(
        "#v%3D1%26eq%3Dx%255E2%26view%3Dcurves",
        "x^2",
        &[Notice::EncodedTwice],
    );
    opens("#v=1&amp;eq=x-2&amp;view=curves", "x-2", &[]);
    opens("#v=7&eq=x-2", "x-2", &[Notice::OtherVersion]);
}

#[test]
fn absurd_values_fall_back() {
    for pair in [
        "digits=99999999999",
        "digits=-1",
        "step=1e99",
        "view=nosuch",
        "window=1,1",
        "window=0,1e4000",
        "window=0,1e999999999",
        "window=a,b",
        "axes=0,1,2",
        "axes=0,1,2,2",
        "let.a=1/0",
        "let.a=1e4999",
        "let.<b>=2",
        "scale=cubic",
        "present=yes",
    ] {
        let (link, notices) = Link::read(pair);
        assert_eq!(link, Link::default(), "{pair}");
        assert_eq!(
            notices,
            [Notice::BadValue(pair.split('=').next().unwrap().into())]
        );
    }
}

#[test]
fn keys_may_come_in_any_order() {
    let (link, _) = Link::read("window=0,1&cursor=2&step=3&let.q=1/3&view=curves&eq=x-q");
    assert_eq!(
        link.write(),
        "v=1&eq=x-q&view=curves&step=3&let.q=1/3&cursor=2&window=0,1"
    );
}

#[test]
fn writing_then_reading_is_the_identity() {
    let mut rng = Rng::with_seed(8);
    let alphabet: Vec<char> = "x25%&=#+ ^()_*λ−𝑥\n<\"aF/,.".chars().collect();
    for _ in 0..2000 {
        let text = |rng: &mut Rng| {
            (0..rng.usize(0..12))
                .map(|_| rng.choice(&alphabet).unwrap())
                .collect::<String>()
        };
        let number = |rng: &mut Rng| {
            Rat::ratio(rng.i64(-99..99), rng.i64(1..20)) * Rat::pow10(rng.i64(-40..40))
        };
        let mut link = Link::default();
        link.retype(&text(&mut rng));
        link.set("view", rng.choice(VIEWS).unwrap().name).unwrap();
        link.set("unknown", rng.choice(["", "t", "λ"]).unwrap())
            .unwrap();
        link.set("step", &rng.usize(1..99).to_string()).unwrap();
        link.set("digits", &rng.usize(1..20).to_string()).unwrap();
        link.set("scale", rng.choice(["", "log", "linear"]).unwrap())
            .unwrap();
        link.set(
            rng.choice(["let.a", "let.μ", "let.a_1"]).unwrap(),
            &number(&mut rng).to_string(),
        )
        .unwrap();
        for key in link.view().keys {
            link.set(key, &text(&mut rng)).unwrap();
        }
        let x = Interval::around(&number(&mut rng), &rat("1e-300"));
        let y = rng
            .bool()
            .then(|| Interval::around(&number(&mut rng), &rat("3")));
        link.set_window(rng.usize(0..3), rng.bool().then_some(Window { x, y }));
        link.axes = Vec::from_iter(
            (0..rng.usize(0..3)).map(|_| Interval::around(&number(&mut rng), &rat("2"))),
        );
        (link.present, link.embed) = (rng.bool(), rng.bool());
        assert_eq!(
            Link::read(&link.write()),
            (link.clone(), vec![]),
            "{}",
            link.write()
        );
    }
}

#[test]
fn the_kept_links_cover_every_key_and_lose_none() {
    let lines = include_str!("../../tests/data/links-v1.txt").lines();
    let fragments = lines.filter_map(|line| line.strip_prefix('#')?.split('\t').next());
    let mut seen = Vec::new();
    for fragment in fragments {
        let (link, notices) = Link::read(fragment);
        assert_eq!(notices, [], "{fragment}");
        let written = percent::read_pairs(&link.write()).0;
        for pair in percent::read_pairs(fragment).0 {
            assert!(written.contains(&pair), "{fragment} loses {pair:?}");
            seen.push(pair.0);
        }
    }
    let common = "v eq view step unknown let.a digits scale window window2 window3 window4 axes present embed";
    for key in common
        .split(' ')
        .chain(VIEWS.iter().flat_map(|view| view.keys).copied())
    {
        assert!(seen.iter().any(|known| known == key), "no link has {key}");
    }
}

#[test]
fn the_examples_can_be_typeset_and_show_every_view() {
    let examples = || TOPICS.iter().flat_map(|topic| topic.1);
    for example in examples() {
        for text in [example.reason, example.source] {
            assert_eq!(crate::notation::Tex::from(text).fault(), None);
        }
    }
    for view in VIEWS {
        assert!(
            examples().any(|example| example.link().view().name == view.name),
            "{}",
            view.name
        );
    }
}
