//! Solves an equation, and draws the last step of Fourier's tangents for it:
//! `cargo run --example roots "x^3 = 2x + 5"`.

use subtangent::{Error, Figure};

fn main() -> Result<(), Error> {
    let text = std::env::args().nth(1);
    let question = subtangent::parse(text.as_deref().unwrap_or("x^3 = 2x + 5"))?;
    println!("{}", question.reading()?);

    let answer = question.clone().digits(30).solve_complex()?;
    for root in &answer.real {
        println!("{} lies in [{}, {}]", root.value, root.lower, root.upper);
    }
    for root in answer.complex.iter().flatten() {
        println!("({}) + ({})i is within {}", root.re, root.im, root.radius);
    }

    let lesson = question.lesson("tangents")?;
    let svg = lesson.to_svg(lesson.steps(), Figure::default())?;
    println!(
        "{}Its last figure is {} bytes of SVG.",
        lesson.to_text(),
        svg.len()
    );
    Ok(())
}
