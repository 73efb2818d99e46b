//! The curves of a system in two unknowns, and their common points: what its lessons all draw.

use crate::algebra::{Interval, LetterPoly, Poly, Rat, Sparse, Term};
use crate::figure::{Dash, Glyph, Ink, Mark, Plot, Point, frame};
use crate::lessons::expand::locus::{Locus, Region};
use crate::lessons::landmarks::{Landmark, is_named};
use crate::lessons::{Refusal, Request, Row, Table};
use crate::notation::{InputError, Tex, limits, math, prose, tex};
use crate::roots::RealRoot;
use crate::subject::Subject;
use crate::systems::{Solutions, in_plane};

/// The curves take these inks in turn. Red is for their common points.
pub const INKS: [Ink; 4] = [Ink::Blue, Ink::Green, Ink::Purple, Ink::Gold];
/// With more points than this, their labels have no room for coordinates.
const MOST_VALUES: usize = 4;
/// Bits of a point's place: enough for the deepest window of Newton's method.
const BITS: usize = 200;

/// The points at which one equation holds.
pub struct Curve {
    /// For each power of y, a polynomial in x.
    pub rows: LetterPoly,
    /// `None` if the equation lacks y, and so is made of vertical lines.
    locus: Option<Locus>,
}

pub struct Plane {
    /// The unknowns, across and upward.
    pub names: [String; 2],
    /// The letter that names the common points.
    pub point_name: String,
    pub curves: Vec<Curve>,
    pub solutions: Solutions,
    /// For each solution a point that is far closer to it than any other solution is.
    pub places: Vec<Point>,
    pub region: Region,
    /// The curves are those of the equations multiplied by their denominators.
    is_cleared: bool,
    /// Significant digits that tell the solutions apart.
    digits: usize,
}

/// The larger of the two differences of coordinates.
pub fn distance(a: &Point, b: &Point) -> Rat {
    (&a.0 - &b.0).abs().max((&a.1 - &b.1).abs())
}

/// A root to so many digits, and whether that is exact.
pub fn written(root: &RealRoot, digits: usize) -> (String, bool) {
    match root
        .interval()
        .exact()
        .filter(|x| x.bits() <= 24 || x.significant(digits).value() == **x)
    {
        Some(x) => (tex::number(x), true),
        None => (tex::decimal(&root.clone().decimal(digits)), false),
    }
}

pub fn relation(is_exact: bool) -> &'static str {
    if is_exact { "=" } else { "\\approx" }
}

impl Curve {
    fn new(f: &Sparse<Rat>) -> Result<Curve, Refusal> {
        let rows = in_plane(f);
        if rows.degree() == 0 {
            return Ok(Curve { rows, locus: None });
        }
        // A locus takes the upward letter first.
        let swapped = |term: &Term| {
            Term::new(
                term.coefficient.clone(),
                [term.exponent(1), term.exponent(0)],
            )
        };
        let locus = Locus::of(&Sparse::new(f.terms().iter().map(swapped))).ok_or_else(|| {
            Refusal::new(prose!("A curve is drawn up to degree {} in its second unknown. The solutions are still listed.", limits::SERIES_DEGREE))
        })?;
        Ok(Curve {
            rows,
            locus: Some(locus),
        })
    }

    /// The nearest point straight above or below `(x, y)`, or else beside it.
    fn near(&self, (x, y): &Point) -> Option<Point> {
        let nearest = |f: Poly, to: &Rat| {
            let roots = if f.degree() > 0 {
                Landmark::roots_of(&f)
            } else {
                Vec::new()
            };
            roots
                .into_iter()
                .map(|root| root.x)
                .min_by_key(|root| (root - to).abs())
        };
        let above = nearest(self.rows.at(x), y).map(|y| (x.clone(), y));
        above.or_else(|| Some((nearest(self.rows.transposed().at(y), x)?, y.clone())))
    }

    fn marks(&self, region: &Region) -> Vec<Mark> {
        let Some(locus) = &self.locus else {
            let f = Poly::from(self.rows.leading());
            let places = if f.degree() > 0 {
                Landmark::roots_of(&f)
            } else {
                Vec::new()
            };
            return places
                .iter()
                .map(|x| Mark::vertical(&x.placed_in(&region.x)))
                .collect();
        };
        locus.marks(region)
    }
}

impl Plane {
    pub fn new(request: &Request) -> Result<Plane, Refusal> {
        Subject::Systems.require();
        let (system, unknowns) = (request.system()?, request.names());
        let [x, y] = &unknowns[..] else {
            return Err(Refusal::new(prose!(
                "Curves are drawn for two unknowns, and this system has {}. Its solutions are still listed.",
                tex::cardinal(unknowns.len())
            )));
        };
        let solutions = system.solve().map_err(InputError::from)?;
        let curves: Result<Vec<Curve>, Refusal> = system.equations.iter().map(Curve::new).collect();
        let (curves, (places, digits)) = (curves?, places(&solutions));
        Ok(Plane {
            names: [x.clone(), y.clone()],
            point_name: request.spare(&["P", "Q"]),
            region: region(&curves, &places),
            is_cleared: !system.denominators.is_empty(),
            curves,
            solutions,
            places,
            digits,
        })
    }

    /// A sentence, with a space after it, if the equations are not worked on as they were typed.
    pub fn clearing(&self) -> &'static str {
        match self.is_cleared {
            true => "Each equation is first multiplied by its denominators. ",
            false => "",
        }
    }

    pub fn digits(&self) -> usize {
        self.digits
    }

    pub fn name(&self, index: usize) -> String {
        format!("{}_{{{}}}", self.point_name, index + 1)
    }

    /// `= (1, 2)` or `\approx (0.51764, 1.9319)`, correctly rounded.
    pub fn equals(&self, index: usize) -> String {
        let [(x, is_x_exact), (y, is_y_exact)] = [0, 1].map(|k| {
            written(
                &self.solutions.points[index].coordinates[k].root,
                self.digits,
            )
        });
        format!("{} ({x},\\, {y})", relation(is_x_exact && is_y_exact))
    }

    /// A dot for each solution, tagged with its row of the table.
    pub fn dots(&self, with_values: bool) -> Vec<Mark> {
        let count = self.places.len();
        let dot = |(k, (x, y)): (usize, &Point)| {
            let dot = Mark::dot(x, y, Glyph::Solid).ink(Ink::Red).bold().tag(k);
            match (is_named(k, count), with_values && count <= MOST_VALUES) {
                (false, _) => dot,
                (true, false) => dot.label(Tex::math(self.name(k))),
                (true, true) => dot.label(math!("{} {}", self.name(k), self.equals(k))),
            }
        };
        self.places.iter().enumerate().map(dot).collect()
    }

    /// All but the first are dashed, so that each shows where it lies on another.
    pub fn curves(&self, region: &Region) -> Vec<Mark> {
        let styled = |(k, curve): (usize, &Curve)| {
            let marks = curve.marks(region).into_iter();
            marks.map(move |mark| mark.ink(INKS[k % INKS.len()]).dash(Dash::nth(k)).bold())
        };
        self.curves.iter().enumerate().flat_map(styled).collect()
    }

    pub fn plot(&self, region: &Region, marks: Vec<Mark>) -> Plot {
        region.plot(self.names.each_ref().map(String::as_str), marks)
    }

    /// `None` without a solution.
    pub fn table(&self, current: Option<usize>) -> Option<Table> {
        let points = &self.solutions.points;
        let is_simple = points.iter().all(|point| point.multiplicity == Some(1));
        let row = |k: usize| {
            let mut cells = vec![Tex::math(self.name(k))];
            cells.extend(points[k].coordinates.iter().map(|coordinate| {
                match written(&coordinate.root, self.digits) {
                    (value, true) => Tex::math(value),
                    (value, false) => math!("\\approx {value}"),
                }
            }));
            let times = points[k]
                .multiplicity
                .map_or_else(|| "\\infty".to_owned(), |m| m.to_string());
            cells.extend((!is_simple).then(|| Tex::math(times)));
            Row::new(cells).tag(k)
        };
        let mut head = vec![
            "Point".into(),
            Tex::math(&self.names[0]),
            Tex::math(&self.names[1]),
        ];
        head.extend((!is_simple).then(|| "Times".into()));
        let mut table = Table::around(
            "Common points",
            head,
            points.len(),
            current.unwrap_or(0),
            &row,
        );
        table
            .rows
            .iter_mut()
            .for_each(|row| row.current &= current.is_some());
        (!points.is_empty()).then_some(table)
    }
}

/// The solutions as points to draw, and the digits that tell them apart.
fn places(solutions: &Solutions) -> (Vec<Point>, usize) {
    let mut bits = BITS;
    loop {
        let place = |point: &crate::systems::Point| {
            let [x, y] = [0, 1].map(|k| point.coordinates[k].root.clone().approximation(bits));
            (x, y)
        };
        let places: Vec<Point> = solutions.points.iter().map(place).collect();
        let shared = |k: usize| {
            let size = places[k].0.abs().max(places[k].1.abs()).log2();
            let apart = places[..k]
                .iter()
                .map(|other| distance(other, &places[k]).log2());
            size - apart.fold(f64::MAX, f64::min)
        };
        let shared = (1..places.len()).map(shared).fold(0.0, f64::max);
        if shared < (bits / 2) as f64 {
            return (places, (shared as usize * 3 / 10 + 3).max(5));
        }
        bits *= 2;
    }
}

/// Holds the solutions, and the parts of the curves between the places where they turn back.
fn region(curves: &[Curve], places: &[Point]) -> Region {
    let loci = || curves.iter().filter_map(|curve| curve.locus.as_ref());
    let mut bodies: Vec<Region> = loci()
        .filter(|locus| locus.has_body())
        .map(Locus::region)
        .collect();
    if bodies.is_empty() && places.is_empty() {
        bodies.extend(loci().map(Locus::region));
    }
    let whole = bodies.into_iter().reduce(|a, b| Region {
        x: a.x.union(&b.x),
        y: a.y.union(&b.y),
    });
    let whole = whole.unwrap_or_else(|| {
        let sizes = places.iter().map(|place| place.0.abs().max(place.1.abs()));
        let reach = sizes.fold(Rat::int(2), Rat::max) * 2 / 3;
        let about = |part: fn(&Point) -> &Rat| {
            let hull = places
                .iter()
                .map(part)
                .fold(Interval::point(Rat::zero()), Interval::including);
            frame::rounded(&Interval::new(hull.lo - &reach, hull.hi + &reach))
        };
        Region {
            x: about(|place| &place.0),
            y: about(|place| &place.1),
        }
    });
    let whole = places
        .iter()
        .fold(whole, |region, (x, y)| region.holding(x, y));
    // A line that misses everything must still be seen, and so should the vertex of a parabola.
    let centre = (whole.x.midpoint(), whole.y.midpoint());
    let limit = whole.x.width().max(whole.y.width()) * 4;
    let open = curves
        .iter()
        .filter(|curve| !curve.locus.as_ref().is_some_and(Locus::has_body));
    let nearest = open.filter_map(|curve| curve.near(&centre));
    let shown = nearest.filter(|point| places.is_empty() || distance(point, &centre) < limit);
    shown.fold(whole, |region, (x, y)| region.holding(&x, &y))
}
