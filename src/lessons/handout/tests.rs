use super::latex::plain;
use super::*;
use crate::link::Link;

fn handout(fragment: &str) -> Handout {
    Link::read(fragment).0.handout("https://example.org/a_b/")
}

fn step_count(handout: &Handout) -> usize {
    let part = &handout.parts[0];
    let request = Request::new(&part.settings).unwrap();
    let lesson = View::named(&part.view).unwrap().teach(&request);
    lesson.unwrap().step_count()
}

#[test]
fn every_step_has_its_figure_under_the_method_the_values_and_the_link() {
    let handout = handout("eq=x^2+px-2&view=cascade&let.p=3&step=2");
    let count = step_count(&handout);
    let [latex, html] = [Format::Latex, Format::Html].map(|format| handout.write(format));
    assert_eq!(latex.matches("\\begin{picture}").count(), count);
    assert_eq!(html.matches("<svg ").count(), count);
    assert!(latex.contains(&format!("\\subsection*{{{count}. ")));
    assert!(latex.contains("\\(p=3\\)"), "{latex}");
    assert!(latex.contains(
        "\\url{https://example.org/a_b/#v=1&eq=x%5E2%2Bpx-2&view=cascade&step=1&let.p=3}"
    ));
    assert!(
        html.contains("href=\"https://example.org/a_b/#v=1&amp;eq=x%5E2%2Bpx-2&amp;view=cascade")
    );
    for document in [latex, html] {
        assert!(document.contains(View::named("cascade").unwrap().title));
        assert!(document.contains("Why it works"));
    }
}

#[test]
fn a_part_holds_only_its_own_steps() {
    let mut handout = handout("eq=x^3-7x+7&view=sturm");
    handout.parts[0].steps = 1..=2;
    let html = handout.write(Format::Html);
    let numbers: Vec<&str> = html.split("<h3>").skip(1).map(|rest| &rest[..2]).collect();
    assert_eq!(numbers, ["2.", "3."]);
}

#[test]
fn the_chosen_window_frames_its_own_step_alone() {
    let figures = |fragment: &str| -> Vec<String> {
        let html = handout(fragment).write(Format::Html);
        html.split("<svg ").skip(1).map(str::to_owned).collect()
    };
    let plain = figures("eq=x^2-2&view=curves&step=2");
    let framed = figures("eq=x^2-2&view=curves&step=2&window=1,2");
    let differing = (0..plain.len()).filter(|&k| plain[k] != framed[k]);
    assert_eq!(differing.collect::<Vec<_>>(), [1]);
}

#[test]
fn a_part_that_cannot_be_taught_says_why_and_stops_no_other() {
    let mut lecture = handout("eq=x^2-(&view=sturm");
    lecture.parts.extend(handout("eq=x^61-1&view=sturm").parts);
    lecture.parts.extend(handout("eq=x-1&view=curves").parts);
    let html = lecture.write(Format::Html);
    assert_eq!(html.matches("class=\"remark\"").count(), 2);
    assert!(html.contains("up to degree 60") && html.contains("<svg "));
}

#[test]
fn steps_beyond_the_limit_keep_their_words_and_the_handout_says_so() {
    let handout = handout("eq=x^3-7x+7&view=sturm");
    let lesson = crate::testing::lesson("sturm", "x^3-7x+7", &[]);
    let mut writer = Format::Html.writer();
    handout.parts[0].write_steps(writer.as_mut(), lesson.as_ref(), &mut (MOST_FIGURES - 1));
    let html = writer.finish();
    assert_eq!(html.matches("<svg ").count(), 1);
    assert_eq!(html.matches("at most 400 figures").count(), 1);
    assert_eq!(html.matches("<h3>").count(), lesson.step_count() + 1);
}

#[test]
fn titles_and_addresses_stay_text() {
    let text = "<i>$x$ *a* \\b{c}% \"";
    let mut handout = Link::read("eq=x-1").0.handout("javascript:}\\b\"<i>");
    (handout.title, handout.parts[0].title) = (text.into(), text.into());
    let html = handout.write(Format::Html);
    assert_eq!(html.matches("&lt;i&gt;$x$ *a* \\b{c}% &quot;").count(), 2);
    assert!(!html.contains("<i>") && !html.contains("<a "));
    let latex = handout.write(Format::Latex);
    assert!(!latex.contains("\\b{") && latex.contains("\\url{javascript:%7D%5Cb%22%3Ci%3E#"));
    assert_eq!(plain("a\\b{c}% *d*"), "a\\textbackslash{}b\\{c\\}\\% *d*");
}

#[test]
fn a_character_that_latex_lacks_is_not_lost_in_silence() {
    assert_eq!(plain("řЖ?x²"), "ř\\lacking{0416}?x\\({}^2\\)");
}

#[test]
fn a_spreadsheet_gets_numbers_as_numbers_and_all_else_as_text() {
    let row = |cells: &[&str]| crate::lessons::Row::new(cells.iter().map(Tex::math).collect());
    let rows = vec![
        row(&["-12", "\\sure{-1.41}\\unsure{67}"]),
        row(&["2.5 \\times 10^{-13}", "0.\\overline{3}"]),
        row(&["(1, 2)", "= 2"]),
        row(&["\\vdots"]),
    ];
    let table = Table::new("", vec![Tex::math("x_1"), "a \"b\"".into()], rows);
    let lines = [
        "\"x₁\",\"a \"\"b\"\"\"",
        "-12,-1.4167",
        "2.5e-13,\"0.(3)\"",
        "\"(1, 2)\",\" = 2\"",
        "\"⋮\",",
        "",
    ];
    assert_eq!(csv(&table), lines.join("\r\n"));
}
