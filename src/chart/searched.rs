//! The chart of any other functions, from the roots and breaks that the search proves.

use std::cmp::Ordering;

use super::{Chart, Condition, Cut, Factor, Line, Obstacle, raised, samples};
use crate::algebra::{Interval, Rat, Sign};
use crate::function::{Expr, Expression, Function, Node};
use crate::search::{self, BreakKind, PieceKind, Point, Scope, Solutions};

/// A condition with what the search found of its difference.
struct Searched<'a> {
    condition: &'a Condition,
    f: Function,
    found: Solutions,
}

impl Searched<'_> {
    fn new<'a>(condition: &'a Condition, between: Option<&Interval>) -> Searched<'a> {
        let f = Function::from(condition.difference.clone());
        let found = search::solve(f.as_expression().expect("it was made from one"), between);
        Searched {
            condition,
            f,
            found,
        }
    }

    fn expression(&self) -> &Expression {
        self.f.as_expression().expect("it was made from one")
    }

    /// Every root and every break on the whole line is known.
    fn is_whole(&self) -> bool {
        let pieces = &self.found.domain.pieces;
        matches!(self.found.scope, Scope::WholeLine)
            && pieces.first().is_some_and(|piece| piece.lower.is_none())
            && pieces.last().is_some_and(|piece| piece.upper.is_none())
    }

    fn check_settled(&self) -> Result<(), Obstacle> {
        let clusters = self
            .found
            .undecided
            .iter()
            .map(|x| Some(x.interval.midpoint()));
        let gaps =
            (self.found.unsearched.iter()).map(|gap| gap.lower.clone().or(gap.upper.clone()));
        let pieces = self
            .found
            .domain
            .pieces
            .iter()
            .filter(|piece| piece.kind == PieceKind::Unknown);
        let pieces = pieces.map(|piece| piece.lower.as_ref().map(|x| x.bracket().midpoint()));
        let mut open = clusters.chain(gaps).chain(pieces);
        open.next()
            .map_or(Ok(()), |near| Err(Obstacle::Undecided(near)))
    }

    fn places(&self) -> impl Iterator<Item = &Point> {
        let found = &self.found;
        let ends = found
            .everywhere
            .iter()
            .flat_map(|part| part.lower.iter().chain(&part.upper));
        let breaks = found.domain.breaks.iter().map(|place| &place.at);
        found
            .roots
            .iter()
            .map(|root| &root.at)
            .chain(breaks)
            .chain(ends)
    }

    fn sign_in_gap(&self, x: &Rat) -> Result<Option<Sign>, Obstacle> {
        let point = Point::rational(x.clone());
        let is_inside = |lower: &Option<Point>, upper: &Option<Point>| {
            lower
                .iter()
                .all(|end| end.compare(&point) == Some(Ordering::Less))
                && upper
                    .iter()
                    .all(|end| end.compare(&point) == Some(Ordering::Greater))
        };
        let mut undefined = self
            .found
            .domain
            .pieces
            .iter()
            .filter(|piece| piece.kind == PieceKind::Undefined);
        if undefined.any(|piece| is_inside(&piece.lower, &piece.upper)) {
            return Ok(None);
        }
        if self
            .found
            .everywhere
            .iter()
            .any(|part| is_inside(&part.lower, &part.upper))
        {
            return Ok(Some(Sign::Zero));
        }
        let sign = self.f.sign_at(x);
        sign.map(Some)
            .ok_or_else(|| Obstacle::Undecided(Some(x.clone())))
    }

    fn line(
        &self,
        points: &[Point],
        cuts: &[Cut],
        cells: &std::ops::Range<usize>,
    ) -> Result<Line, Obstacle> {
        let samples = samples(cuts);
        let mut signs = vec![None; 2 * cuts.len() + 1];
        for cell in cells.clone().filter(|cell| cell % 2 == 0) {
            signs[cell] = self.sign_in_gap(&samples[cell / 2])?;
        }
        // At a cut that another condition brought, this one keeps the sign of the gaps beside it.
        for cell in cells.clone().filter(|cell| cell % 2 == 1) {
            signs[cell] = signs[if cells.contains(&(cell - 1)) {
                cell - 1
            } else {
                cell + 1
            }];
        }
        let mut orders = vec![None; cuts.len()];
        let mut set = |place: &Point, sign: Option<Sign>| {
            let cut = position(points, place)?.ok();
            cut.into_iter().for_each(|cut| signs[2 * cut + 1] = sign);
            Ok(cut)
        };
        for place in &self.found.domain.breaks {
            let sign = match place.kind {
                BreakKind::Corner if self.is_solution(&place.at) => Some(Sign::Zero),
                BreakKind::Corner => Some(
                    (place.at.sign_of(&self.condition.difference))
                        .ok_or_else(|| near(&place.at))?,
                ),
                BreakKind::Unknown => return Err(near(&place.at)),
                BreakKind::Pole | BreakKind::Hole { .. } | BreakKind::Undefined => None,
            };
            set(&place.at, sign)?;
        }
        for root in &self.found.roots {
            if let Some(cut) = set(&root.at, Some(Sign::Zero))? {
                orders[cut] = root.multiplicity;
            }
        }
        Ok(Line {
            comparison: self.condition.comparison,
            difference: self.condition.difference.clone(),
            quotient: None,
            factors: factors(&self.condition.difference, points, &samples, &signs),
            signs,
            orders,
        })
    }

    /// Whether a break is a root, or the closed end of a stretch of solutions.
    fn is_solution(&self, place: &Point) -> bool {
        let ends = self.found.everywhere.iter().flat_map(|part| {
            let lower = part.lower.iter().filter(|_| part.lower_closed);
            lower.chain(part.upper.iter().filter(|_| part.upper_closed))
        });
        let mut all = self.found.roots.iter().map(|root| &root.at).chain(ends);
        all.any(|point| point.compare(place) == Some(Ordering::Equal))
    }
}

fn near(point: &Point) -> Obstacle {
    Obstacle::Undecided(Some(point.bracket().midpoint()))
}

/// As a binary search among ascending points.
fn position(points: &[Point], place: &Point) -> Result<Result<usize, usize>, Obstacle> {
    let mut is_open = false;
    let found = points.binary_search_by(|point| {
        let order = point.compare(place);
        is_open |= order.is_none();
        order.unwrap_or(Ordering::Equal)
    });
    if is_open { Err(near(place)) } else { Ok(found) }
}

/// The factors as typed, wherever their product is defined on one side of a cell or in it.
fn factors(
    product: &Expr,
    points: &[Point],
    samples: &[Rat],
    whole: &[Option<Sign>],
) -> Vec<Factor> {
    let factor = |factor: &Expr| {
        let (base, exponent) = match factor.node() {
            Node::Power(base, exponent) => match exponent.as_number().and_then(Rat::to_i64) {
                Some(exponent) => (base, exponent),
                None => (factor, 1),
            },
            _ => (factor, 1),
        };
        let f = Function::from(base.clone());
        let gap = |k: usize| whole[2 * k].and_then(|_| f.sign_at(&samples[k]));
        let gaps: Vec<Option<Sign>> = (0..samples.len()).map(gap).collect();
        let sign = |cell: usize| match (gaps[cell / 2], gaps[cell.div_ceil(2)]) {
            (sign, _) if cell.is_multiple_of(2) => sign,
            (None, None) => None,
            (Some(before), Some(after)) if before.opposes(after) && whole[cell].is_some() => {
                Some(Sign::Zero)
            }
            _ => points[cell / 2].sign_of(base),
        };
        Factor {
            base: base.clone(),
            exponent,
            signs: raised((0..whole.len()).map(sign), exponent),
        }
    };
    let is_telling = |factor: &&Expr| !factor.as_number().is_some_and(Rat::is_positive);
    let typed: Vec<&Expr> = product.factors().iter().filter(is_telling).collect();
    if typed.len() < 2 {
        return Vec::new();
    }
    typed.into_iter().map(factor).collect()
}

/// The chart from one end to the other, or on the whole line.
fn assemble(all: &[&Searched], ends: Option<[Point; 2]>) -> Result<Chart, Obstacle> {
    all.iter().try_for_each(|each| each.check_settled())?;
    let mut points: Vec<Point> = ends.iter().flatten().cloned().collect();
    for place in all.iter().flat_map(|each| each.places()) {
        if let Err(at) = position(&points, place)?
            && (ends.is_none() || (1..points.len()).contains(&at))
        {
            points.insert(at, place.clone());
        }
    }
    // A comparison leaves two brackets apart, so that a sample fits between them.
    for pair in points.windows(2) {
        pair[0].compare(&pair[1]).ok_or_else(|| near(&pair[0]))?;
    }
    let cuts: Vec<Cut> = points.iter().cloned().map(Cut::Searched).collect();
    let outer = usize::from(ends.is_some());
    let cells = outer..2 * cuts.len() + 1 - outer;
    let lines = all.iter().map(|each| each.line(&points, &cuts, &cells));
    Ok(Chart {
        lines: lines.collect::<Result<_, _>>()?,
        cuts,
        cells,
        window: None,
        repeats: false,
    })
}

/// The least and the greatest solution of the conditions that are known on the whole line, if they
/// leave no other: 0 and 2π for 0 ≤ x < 2π.
fn confines(all: &[Searched]) -> Option<[Point; 2]> {
    let whole: Vec<&Searched> = all.iter().filter(|each| each.is_whole()).collect();
    let chart = assemble(&whole, None).ok()?;
    let parts = chart.solution();
    let ends = [parts.first()?.lower?.0, parts.last()?.upper?.0];
    let point = |cut: usize| match &chart.cuts[cut] {
        Cut::Searched(point) => point.clone(),
        Cut::Algebraic(..) => unreachable!("this chart was searched"),
    };
    (ends[0] < ends[1]).then(|| ends.map(point))
}

pub fn chart(conditions: &[Condition], between: Option<&Interval>) -> Result<Chart, Obstacle> {
    let search = |between: Option<&Interval>| -> Vec<Searched> {
        conditions
            .iter()
            .map(|condition| Searched::new(condition, between))
            .collect()
    };
    let window = match between {
        Some(window) => window.clone(),
        None => {
            let all = search(None);
            let Some(open) = all.iter().find(|each| !each.is_whole()) else {
                return assemble(&all.iter().collect::<Vec<_>>(), None);
            };
            let within = |ends: [Point; 2]| {
                let [lower, upper] = ends.each_ref().map(|end| end.enclosure(32));
                let all = search(Some(&lower.union(&upper)));
                assemble(&all.iter().collect::<Vec<_>>(), Some(ends))
            };
            if let Some(ends) = confines(&all) {
                return within(ends);
            }
            let differences = Vec::from_iter(all.iter().map(|each| each.expression().settled()));
            // A long period may hold more than the search can settle, where a window does not.
            if let Some(period) = search::common_period(&differences)
                && let Ok(chart) = within([Point::rational(Rat::zero()), period])
            {
                return Ok(Chart {
                    repeats: true,
                    ..chart
                });
            }
            open.found.window.clone()
        }
    };
    let ends = [&window.lo, &window.hi].map(|end| Point::rational(end.clone()));
    let all = search(Some(&window));
    Ok(Chart {
        window: Some(window),
        ..assemble(&all.iter().collect::<Vec<_>>(), Some(ends))?
    })
}
