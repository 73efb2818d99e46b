use crate::Question;
use crate::lessons::audit::audit;
use crate::lessons::{AnyLesson, Request};
use crate::link::Link;

const QUINTIC: &str = "x^5+(-a^2+a+b)x^4-(a^3+a^2b)x^3+(a+1)x^2+(-a^3+ab+a+b)x-(a^4+a^3b+a^3+a^2b)";

fn printed(question: Question) -> String {
    question.series().unwrap().to_string()
}

fn kept(text: &str) -> Question {
    Question::new(text).set("letters", "keep")
}

fn lesson(link: &Link) -> Box<dyn AnyLesson> {
    link.view()
        .teach(&Request::new(&link.settings).unwrap())
        .unwrap()
}

fn typed(text: &str, view: &str) -> Link {
    let mut link = Link::default();
    link.type_in(text);
    link.set("view", view).unwrap();
    link
}

#[test]
fn fouriers_quintic_shows_its_factors() {
    assert!(printed(kept(QUINTIC)).contains("the factors x − a² and x + a + b"));
    assert!(printed(kept(QUINTIC).set("main", "b")).contains("the factors x + a + b and x − a²"));
    let mut link = typed(QUINTIC, "series");
    link.set("at", "inf").unwrap();
    let caption = lesson(&link).step_in(0, &[]).caption.to_text();
    assert!(caption.contains("x − a² and x + a + b"), "{caption}");
}

#[test]
fn a_special_value_is_worked_out_afresh() {
    let question = || kept("x^2-2abx+a^2+a");
    let numeric = printed(Question::new("x^2-2abx+a^2+a").set("terms", 3));
    let special = printed(question().set("terms", 3));
    assert!(special.contains("b − 1 ≠ 0 fails") && special.ends_with(&numeric));
    assert!(!printed(question().letter("b", 2)).contains("fails"));
}

#[test]
fn past_a_limit_the_values_are_used_and_that_is_said() {
    let text = printed(kept("x^9+bx+a").letter("b", 2).set("terms", 1));
    assert!(text.contains("up to degree 8") && text.contains("done with b = 2"));
}

#[test]
fn only_typing_switches_the_letters_on() {
    let link = typed("εx^2+x-1", "series");
    assert_eq!(Link::read(&link.write()).0.settings, link.settings);
    let centre = |link: &Link| lesson(link).step_in(0, &[]).controls[0].clone();
    let mut link = typed("εx^2+x-1", "polygon");
    let released = |keys: &str| Link::read(&format!("eq=%CE%B5x%5E2%2Bx-1&view=polygon{keys}")).0;
    assert_eq!(centre(&link), centre(&released("&at=0")));
    assert_ne!(centre(&link), centre(&released("")));
    link.set("eq", "x^2+bx+a").unwrap();
    link.set("view", "series").unwrap();
    assert!(link.settings.options.is_empty());
}

#[test]
fn the_steps_with_letters_come_before_the_same_steps_as_without() {
    for text in [
        "ax^2+bx+c",
        "(b-1)ax^2+x^2-ax+1",
        "y^3+a^2y+axy-2a^3-x^3",
        "x^n+k_1x+a",
        "(x-ab)^2x",
    ] {
        for view in ["polygon", "series"] {
            let mut link = typed(text, view);
            link.set("terms", "2").unwrap();
            let with = lesson(&link);
            audit(with.as_ref(), text);
            link.set("letters", "values").unwrap();
            let without = lesson(&link);
            let added = with.step_count() - without.step_count();
            assert!(added > 0, "{text}");
            assert_eq!(
                with.step_in(added + 1, &[]),
                without.step_in(1, &[]),
                "{text}"
            );
        }
    }
}

#[test]
fn the_lettered_steps_say_what_the_sliders_do_to_them() {
    let question = kept("(b-1)ax^2+x^2-ax+1");
    let lesson = question.lesson("polygon").unwrap();
    assert!(
        lesson
            .to_text()
            .contains("(b − 1)ax² vanishes, so its line is dashed")
    );
    let has_value = |step| {
        let svg = lesson.to_svg(step, crate::Figure::default()).unwrap();
        svg.contains(", with")
    };
    assert!(!has_value(1) && has_value(lesson.steps()));
    // The root -q/p + q³/p⁴ of x³ + px + q.
    let mut link = typed("x^3+px+q", "series");
    link.set("main", "q").unwrap();
    link.set("let.p", "2").unwrap();
    let rows = self::lesson(&link).step_in(0, &[]).tables.remove(0).rows;
    let mut rows = rows
        .iter()
        .map(|row| [0, 1].map(|k| row.cells[k].to_text()));
    assert!(rows.any(|row| row == ["(1/p⁴)q³", "(1/16)q³"]));
}
