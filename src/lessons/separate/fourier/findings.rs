//! The last step for a function that is no polynomial: what was found, and what is left open.

use super::Fourier;
use super::pieces::alternate;
use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::{Glyph, Ink, Mark, Side};
use crate::lessons::landmarks::{is_named, point_equals};
use crate::lessons::separate::shared::{place, words};
use crate::lessons::{Row, Step, Table};
use crate::methods::fourier::{Obstacle, Unsettled, turning_point};
use crate::methods::isolated::IsolatedRoot;
use crate::notation::{Tex, math, prose, tex};
use crate::search::Point;

/// A caption says where the roots are, up to this many.
const MOST_LISTED: usize = 3;

/// A root as this step lists it.
struct Listed {
    /// Where to draw it.
    x: Rat,
    /// The interval that holds it, unless it is known exactly.
    band: Option<Interval>,
    /// That interval, or else the root, as a formula.
    place: String,
    /// `None` at a break.
    multiplicity: Option<usize>,
}

impl Listed {
    fn separated(root: &IsolatedRoot) -> Listed {
        let is_open = !root.interval.is_point();
        // Only the exact test leaves a multiple root inside an interval.
        let proved =
            (is_open && root.multiplicity > 1).then(|| turning_point(&root.f, &root.interval));
        let named = proved.flatten().filter(|at| at.exact().is_some());
        Listed {
            x: place(root),
            band: (is_open && named.is_none()).then(|| root.interval.clone()),
            place: named.map_or_else(|| words::open(&root.interval), |at| brief(&at)),
            multiplicity: Some(root.multiplicity),
        }
    }

    fn at_break(root: &Point) -> Listed {
        Listed {
            x: root.enclosure(60).midpoint(),
            band: None,
            place: brief(root),
            multiplicity: None,
        }
    }

    /// "a double root at 2π".
    fn phrase(&self) -> String {
        let root = words::root(self.multiplicity.unwrap_or(1));
        let preposition = if self.band.is_some() { "in" } else { "at" };
        format!("{root} {preposition} ${}$", self.place)
    }
}

fn brief(point: &Point) -> String {
    point_equals(point, 6).trim_start_matches("= ").to_owned()
}

/// What is said of the breaks, at which these are the roots.
fn breaks_sentence(roots: &[Listed]) -> String {
    let opening = " The rows say nothing at a break, or just beside it.";
    match roots.len() {
        0 => opening.to_owned(),
        1..=MOST_LISTED => format!(
            "{opening} But putting in the breaks themselves shows {}.",
            tex::list(&roots.iter().map(Listed::phrase).collect::<Vec<_>>())
        ),
        count => format!(
            "{opening} But putting in the breaks themselves shows {} more.",
            tex::cardinal(count)
        ),
    }
}

impl Fourier {
    pub(super) fn findings_step(&self) -> Step {
        let (ground, open) = (self.ground(), &self.trace.undecided);
        let mut roots = Vec::from_iter(self.trace.roots.iter().map(Listed::separated));
        let each: Vec<_> = roots.iter().take(MOST_LISTED).map(Listed::phrase).collect();
        let found = match roots.len() {
            0 => "The rows find no root.".to_owned(),
            1..=MOST_LISTED if each.concat().len() < 140 => {
                format!("The rows find {}.", tex::list(&each))
            }
            count => format!(
                "The rows find {}, each exactly or alone in an interval.",
                tex::count(count, "root", "roots")
            ),
        };
        let [a, b] = words::both(&ground.window);
        let is_whole = ground.pieces == [ground.window.clone()];
        let inside = match (open.len(), is_whole) {
            (0, true) if roots.is_empty() => format!("So there is none from ${a}$ to ${b}$."),
            (0, true) => format!("There is no other from ${a}$ to ${b}$."),
            (0, false) if roots.is_empty() => "So the pieces hold none.".into(),
            (0, false) => "The pieces hold no other.".into(),
            (1, _) if open[0].obstacle == Obstacle::NearZero => format!(
                "On ${}$ the function cannot be told from 0, so the rows decide nothing there.",
                words::open(&open[0].interval)
            ),
            (1, _) => "One stretch is left undecided.".into(),
            (count, _) => format!(
                "{} stretches are left undecided.",
                tex::capitalized(&tex::cardinal(count))
            ),
        };
        let at_breaks = Vec::from_iter(ground.roots_at_breaks.iter().map(Listed::at_break));
        let breaks = match is_whole {
            true => String::new(),
            false => breaks_sentence(&at_breaks),
        };
        roots.extend(at_breaks);
        roots.order_by(|a, b| a.x.cmp(&b.x));
        let outside = match ground.holds_every_root {
            true => {
                format!("That no root lies below ${a}$ or above ${b}$ is proved by other means.")
            }
            false => format!("Nothing is claimed below ${a}$ or above ${b}$."),
        };

        let mut marks = Vec::new();
        for (n, root) in roots.iter().enumerate() {
            let dot = Mark::foot(&root.x, Glyph::Solid)
                .ink(Ink::Red)
                .bold()
                .tag(n);
            let name =
                is_named(n, roots.len()).then(|| math!("{}_{{{}}}", self.names.x, n + 1).into());
            marks.push(Mark { label: name, ..dot });
            marks.extend((root.band.iter()).map(|band| Mark::band(band).ink(alternate(n)).tag(n)));
        }
        for (tag, stretch) in (roots.len()..).zip(open) {
            marks.push(self.unsettled_mark(&stretch.interval).tag(tag));
        }
        let scene = self.survey(
            marks,
            "The graph, with each root that was found marked in its own interval.",
        );
        let mut step = Step::new(
            "The result",
            prose!("{found} {inside}{breaks} {outside}"),
            scene,
        );
        step.tables.extend(self.listing(&roots));
        if open.is_empty() {
            return step;
        }
        let row = |n: usize| {
            Row::new(vec![
                Tex::math(words::open(&open[n].interval)),
                reason(&open[n]),
            ])
            .tag(roots.len() + n)
        };
        let mut table = Table::around(
            "Undecided",
            vec!["Where".into(), "Why".into()],
            open.len(),
            0,
            &row,
        );
        table.rows[0].current = false;
        step.table(table)
    }

    fn listing(&self, roots: &[Listed]) -> Option<Table> {
        let rows = roots.iter().enumerate().map(|(n, root)| {
            let name = math!("{}_{{{}}}", self.names.x, n + 1);
            let count = (root.multiplicity).map_or_else(|| "at a break".into(), |m| math!("{m}"));
            Row::new(vec![name, Tex::math(&root.place), count]).tag(n)
        });
        let head = ["Root", "Where", "Multiplicity"].map(Tex::from).to_vec();
        (!roots.is_empty()).then(|| Table::new("Real roots", head, rows.collect()))
    }

    /// No dot, since no root is proved.
    fn unsettled_mark(&self, stretch: &Interval) -> Mark {
        let mark = match stretch.width() * Rat::int(100) < self.ground().window.width() {
            true => Mark::vertical(&stretch.midpoint()).dashed(),
            false => Mark::band(stretch),
        };
        mark.ink(Ink::Purple).side(Side::Below).label("undecided")
    }
}

fn reason(stretch: &Unsettled) -> Tex {
    match (stretch.obstacle, stretch.at_most) {
        (Obstacle::NearZero, _) => "cannot be told from 0".into(),
        (Obstacle::Cluster, Some(most)) => prose!("at most {}", tex::count(most, "root", "roots")),
        (Obstacle::Cluster, None) => "too close to part".into(),
        (Obstacle::Limit, _) => "too much work".into(),
    }
}
