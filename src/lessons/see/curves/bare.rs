//! The curve of an equation in x and y, where the slider's value leaves nothing to solve.

use serde::Serialize;

use super::plane::Plane;
use crate::algebra::Rat;
use crate::figure::{Scene, Window};
use crate::lessons::{Lesson, Refusal, Request, Step, Theorem};
use crate::notation::{Tex, prose, tex};
use crate::problem::Problem;

pub struct BareCurve {
    plane: Plane,
    caption: Tex,
}

impl Lesson for BareCurve {
    /// The request has no problem. That stays the answer unless another value of the slider has one.
    fn new(request: &Request) -> Result<BareCurve, Refusal> {
        let fault = request.problem().err().expect("there is nothing to solve");
        let has_other_values = |plane: &Plane| {
            let mut values = request.values.clone();
            values.insert(plane.letter.clone(), &plane.value + Rat::ratio(3, 7));
            Problem::new(&request.equation, &request.unknown, &values).is_ok()
        };
        let plane = request.equation.is_single_equation().then_some(request);
        let plane = (plane.and_then(Plane::new).filter(has_other_values)).ok_or(fault)?;
        let caption = plane.caption(&format!(
            "On the line ${} = {}$ no equation in ${}$ is left to solve; on any other, choose “As typed” to keep this picture.",
            plane.letter.tex(),
            tex::number(&plane.value),
            request.x()
        ));
        Ok(BareCurve { plane, caption })
    }

    fn steps(&self) -> usize {
        1
    }

    fn step(&self, _: usize) -> Step {
        let scene = self.plane.scene(Vec::new(), None);
        Step::new(Plane::TITLE, self.caption.clone(), scene)
    }

    fn retrace(&self, _: usize, windows: &[Option<Window>]) -> Option<Scene> {
        Some(self.plane.scene(Vec::new(), windows.first()?.as_ref()))
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: prose!(
                "An equation in two letters is a curve. Give one letter a value, and the roots in the other are the places where the line of that value meets the curve."
            ),
            source: "Descartes, *La Géométrie* (1637), Book I".into(),
        }
    }

    /// There is no function, and so no family of derivatives.
    fn trace(&self) -> impl Serialize {
        [(); 0]
    }
}
