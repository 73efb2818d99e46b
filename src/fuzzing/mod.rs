//! What the targets in `fuzz/` run. Each takes any bytes, and panics if a promise is broken.

mod choices;
#[cfg(test)]
mod tests;
mod text;

pub use text::equation;

use crate::figure::Sheet;
use crate::lessons::{Request, Settings, Solution, VIEWS, audit::audit};
use crate::link::Link;
use choices::Choices;

/// Any fragment opens, and the link that is then written gives the same state without a notice.
pub fn link(bytes: &[u8]) {
    let fragment = String::from_utf8_lossy(bytes);
    let (link, notices) = Link::read(&fragment);
    assert!(
        notices.iter().all(|notice| notice.message().len() < 400),
        "{fragment}"
    );
    assert_eq!(Link::read(&link.write()), (link, Vec::new()), "{fragment}");
}

/// A small equation goes through the solver and every view, with options that may be bad.
pub fn views(bytes: &[u8]) {
    let mut choices = Choices(bytes);
    let text = choices.equation();
    let options = choices.options();
    list_roots(&text);
    for view in VIEWS {
        let mut link = Link::default();
        link.retype(&text);
        link.set("view", view.name);
        for &(key, value) in &options {
            let keys = [
                view.keys,
                &["let.a", "between", "digits", "window", "scale"],
            ]
            .concat();
            link.set(keys[key % keys.len()], value);
        }
        let what = format!("#{}", link.write());
        // Names the link that crashes or hangs. The fuzzer mutes this until an input is replayed.
        println!("{what}");
        let Ok(request) = Request::new(&link.settings) else {
            return;
        };
        match view.teach(&request) {
            Err(refusal) => assert_eq!(refusal.reason.fault(), None, "{what}"),
            Ok(lesson) => {
                audit(lesson.as_ref(), &what);
                let index = choices.below(lesson.step_count());
                let mut scene = lesson.step_in(index, &link.windows).scene;
                scene.adjust(link.scaling, &link.windows);
                scene.draw(Sheet::PAGE);
            }
        }
    }
}

fn list_roots(text: &str) {
    println!("{text}");
    let request = Request::new(&Settings::new(text)).expect(text);
    let Ok(mut solution) = Solution::new(&request) else {
        return;
    };
    solution.find_exact_forms();
    solution.find_complex();
    if let (Solution::Polynomial(solution), Ok(equation)) = (&solution, request.univariate()) {
        let real = solution.real.iter().map(|(root, _)| root.multiplicity());
        let complex = solution.complex.iter().map(|root| root.multiplicity);
        assert_eq!(
            real.chain(complex).sum::<usize>(),
            equation.poly.degree(),
            "{text}"
        );
    }
    let results = solution.results(&request);
    let values = results.entries.iter().map(|entry| &entry.value);
    for words in values.chain(&results.remarks).chain([&results.summary]) {
        assert_eq!(words.fault(), None, "{text}");
    }
    let listed = results.to_text();
    assert!(!listed.contains(['\\', '$']), "{text}: {listed}");
}
