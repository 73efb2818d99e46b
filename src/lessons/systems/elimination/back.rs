//! From a root of the resultant back to its point, which is shown magnified.

use super::Elimination;
use super::shadows::LONGEST_FORMULA;
use crate::algebra::{Interval, LetterPoly, Poly, Rat, Sparse, Term};
use crate::figure::{Scene, Window, frame};
use crate::lessons::Step;
use crate::lessons::expand::locus::Region;
use crate::lessons::systems::newton::line_mark;
use crate::lessons::systems::plane::{INKS, distance, relation, written};
use crate::methods::two_tangents::LinearPart;
use crate::notation::{math, prose, tex};
use crate::systems::{Parametrization, Point};

/// y as a formula in the root u, unless that is too long.
fn way_back(part: &Parametrization, u: &str) -> Option<String> {
    (part.roots_of.degree() <= 12).then_some(())?;
    // Multiples of the polynomial whose root u is count for nothing.
    let [above, below] =
        [&part.numerators[1], &part.denominator].map(|f| f.div_rem(&part.roots_of).1);
    let common = if above.is_zero() {
        below.clone()
    } else {
        above.gcd(&below)
    };
    let [above, below] = [above, below].map(|f| f.div_rem(&common).0);
    let formula = if below.degree() == 0 {
        tex::poly(&above.scaled(&below.leading().recip()), u)
    } else {
        let scale = Poly::from(below.numer().normalized()).leading() / below.leading();
        let scale = &scale * Rat::from(above.scaled(&scale).denom().clone());
        let [above, below] = [above, below].map(|f| tex::poly(&f.scaled(&scale), u));
        format!("\\frac{{{above}}}{{{below}}}")
    };
    Some(formula).filter(|formula| formula.len() <= LONGEST_FORMULA)
}

/// Whether both slopes of `f` vanish at the point, exactly.
fn is_singular(f: &LetterPoly, point: &Point) -> bool {
    let vanishes = |g: LetterPoly| {
        let terms = g.iter().zip(0..).flat_map(|(row, j)| {
            row.iter()
                .zip(0..)
                .map(move |(c, i)| Term::new(Rat::from(c.clone()), [Rat::int(i), Rat::int(j)]))
        });
        point.is_zero_of(&Sparse::new(terms))
    };
    vanishes(f.derivative()) && vanishes(f.transposed().derivative().transposed())
}

impl Elimination {
    pub(super) fn back_step(&self, index: usize, moved: Option<&Window>) -> Step {
        let (plane, work) = (&self.plane, self.work());
        let (point, place, [x, y]) = (
            &plane.solutions.points[index],
            &plane.places[index],
            &plane.names,
        );
        let multiplicity = point
            .multiplicity
            .expect("the elimination found this point");
        let is_smooth = work
            .equations
            .each_ref()
            .map(|f| multiplicity == 1 || !is_singular(f, point));
        let (root, is_exact) = written(&point.parameter, plane.digits());
        let (u, root) = (&self.sheared, format!("{} {root}", relation(is_exact)));
        let (name, value) = (plane.name(index), plane.equals(index));
        let finding = match work.shear {
            0 => format!(
                "At the root ${x} {root}$ the two equations share just one ${y}$, which gives ${name} {value}$."
            ),
            _ => format!(
                "At the root ${u} {root}$ the two equations share just one ${y}$, and ${x}$ follows from it. This gives ${name} {value}$."
            ),
        };
        let manner = match (multiplicity, is_smooth) {
            (1, _) => "The thin lines are the tangents there, and the curves cross at an angle."
                .to_owned(),
            (times, [true, true]) => format!(
                "The curves touch there, with the thin line for their common tangent, and the point counts as {} solutions.",
                tex::cardinal(times)
            ),
            (times, _) => format!(
                "A curve has no single tangent there, and the point counts as {} solutions.",
                tex::cardinal(times)
            ),
        };

        let others = plane.places.iter().filter(|other| *other != place);
        let reach = others
            .map(|other| distance(other, place) * 3 / 2)
            .fold(plane.region.y.width() / 7, Rat::min);
        let about = |centre: &Rat| frame::rounded(&Interval::around(centre, &reach));
        let region = Region {
            x: about(&place.0),
            y: about(&place.1),
        };
        let mut marks = plane.dots(false);
        marks[index] = marks[index].clone().label(math!("{name} {value}"));
        marks.splice(..0, plane.curves(&region.or_moved(moved)));
        for ((f, ink), _) in work
            .equations
            .iter()
            .zip(INKS)
            .zip(is_smooth)
            .filter(|(_, is_smooth)| *is_smooth)
        {
            let tangent = LinearPart {
                value: Rat::zero(),
                ..LinearPart::of(f, place)
            };
            marks.extend(line_mark(&tangent, place).map(|line| line.ink(ink).thin()));
        }
        let scene = Scene::new(
            plane.plot(&region, marks),
            "The two curves, magnified about one of their common points.",
        );
        let mut step = Step::new(
            prose!("Back to ${name}$"),
            prose!("{finding} {manner}"),
            scene,
        );
        let unknown = if work.shear == 0 { x } else { u };
        step.formulas
            .extend(way_back(&point.part, unknown).map(|formula| math!("{y} = {formula}")));
        let difference = || tex::sum([(Rat::one(), u.clone()), (Rat::int(-work.shear), y.clone())]);
        step.formulas
            .extend((work.shear != 0).then(|| math!("{x} = {}", difference())));
        step.tables.extend(plane.table(Some(index)));
        step
    }
}
