//! The lines of a polygon, and the quotient table that finds their envelope.

use crate::algebra::{Interval, Rat, Sorting};
use crate::figure::frame;
use crate::lessons::expand::shared;
use crate::lessons::{Control, Request, Row, Table};
use crate::methods::heger::{Centre, Direction, Envelope, Line, Vertex};
use crate::notation::{Tex, math, tex};

/// With more lines than this, those that a parallel line outweighs are left out.
pub const MOST_LINES: usize = 10;
/// Rows of the quotient table that fit beside the terms.
const MOST_ROWS: usize = 3;
/// Tags from here on belong to vertices, and those below to lines.
const VERTEX_TAGS: usize = 100_000;

pub struct Diagram {
    pub envelope: Envelope,
    /// The term of each line, as a formula.
    pub terms: Vec<String>,
    /// The lines whose coefficients the present values of the letters make zero.
    pub vanishing: Vec<usize>,
    /// Whether the heights are rounded logarithms.
    pub rounded: bool,
    /// The letters for the order of the unknown and for that of a term.
    pub xi: String,
    pub eta: String,
    /// The names of the axes of the point picture.
    pub across: Tex,
    pub up: Tex,
}

/// ξ and η, unless the equation has those letters.
pub fn order_letters(request: &Request) -> [String; 2] {
    [["\\xi", "\\mu", "p"], ["\\eta", "\\nu", "q"]].map(|wishes| request.spare(&wishes))
}

/// 0 if the curve is singular at the origin and its polygon there has no fewer edges than the one
/// for large values; otherwise infinity.
pub fn natural_centre(lines: &[Line]) -> Centre {
    let vanishes_twice = |line: &Line| {
        !line.r.is_negative() && !line.alpha.is_negative() && &line.r + &line.alpha >= Rat::int(2)
    };
    let edges = |direction| Envelope::new(lines.to_vec(), direction).vertices.len();
    match lines.iter().all(vanishes_twice)
        && edges(Direction::Ascending) >= edges(Direction::Descending)
    {
        true => shared::origin(),
        false => Centre::Infinity,
    }
}

pub fn vertex_tag(index: usize) -> usize {
    VERTEX_TAGS + index
}

impl Diagram {
    /// "upper" or "lower".
    pub fn side(&self) -> &'static str {
        match self.envelope.direction {
            Direction::Descending => "upper",
            Direction::Ascending => "lower",
        }
    }

    /// A value of ξ or η, without a sign of equality.
    pub fn value(&self, x: &Rat) -> String {
        if self.rounded {
            x.round_to(3).trimmed().to_string()
        } else {
            x.to_string()
        }
    }

    /// `\xi = 1/2` or `\xi \approx 0.233`.
    pub fn located(&self, xi: &Rat) -> String {
        let relation = if self.rounded { "\\approx" } else { "=" };
        format!("{} {relation} {}", self.xi, self.value(xi))
    }

    /// The order of a line's term, as a formula in ξ.
    pub fn order(&self, line: &Line) -> String {
        tex::sum([
            (line.alpha.clone(), String::new()),
            (line.r.clone(), self.xi.clone()),
        ])
    }

    /// The terms of these lines, in prose.
    pub fn listed(&self, lines: &[usize]) -> String {
        if lines.len() > 4 {
            return tex::count(lines.len(), "term", "terms");
        }
        let terms = lines.iter().map(|&line| format!("${}$", self.terms[line]));
        tex::list(&terms.collect::<Vec<_>>())
    }

    pub fn shown(&self) -> Vec<usize> {
        match self.terms.len() {
            count @ ..=MOST_LINES => (0..count).collect(),
            _ => self.envelope.columns.clone(),
        }
    }

    /// The values of ξ over which the lines are drawn.
    pub fn window(&self) -> Interval {
        self.span(&self.envelope.vertices.iter().collect::<Vec<_>>())
    }

    /// Reaches past these vertices, and stops on the right where the lines lie well apart, since
    /// their names stand there.
    pub fn span(&self, vertices: &[&Vertex]) -> Interval {
        let hull = Interval::hull(vertices.iter().map(|vertex| vertex.xi.clone()));
        let hull = hull.unwrap_or_else(|| Interval::point(Rat::zero()));
        let lines = &self.envelope.lines;
        let slopes =
            Interval::hull(lines.iter().map(|line| line.r.clone())).expect("there is a line");
        let rise = Rat::int(if self.rounded { 2 } else { 3 });
        let margin = (hull.width() / 4).max(&rise / slopes.width().max(Rat::int(3)));
        let shown = self.shown();
        let spacing = |xi: &Rat| {
            let mut heights: Vec<f64> = shown
                .iter()
                .map(|&line| lines[line].at(xi).to_f64())
                .collect();
            heights.order_by(f64::total_cmp);
            let range = heights[heights.len() - 1] - heights[0];
            let gaps = heights
                .windows(2)
                .map(|pair| ((pair[1] - pair[0]) / range).min(0.06).sqrt());
            (gaps.sum::<f64>() * 1e3) as i64
        };
        let ends = (12..=28).rev().map(|k| &hull.hi + &margin * k / 16);
        let end = ends.max_by_key(spacing).expect("several ends are tried");
        frame::rounded(&Interval::new(&hull.lo - &margin, end))
    }

    /// Where the cursor starts: a little past the first vertex, where one term leads.
    pub fn resting_place(&self) -> Rat {
        let window = self.window();
        let edge = match self.envelope.direction {
            Direction::Descending => &window.hi,
            Direction::Ascending => &window.lo,
        };
        let from = self
            .envelope
            .vertices
            .first()
            .map_or_else(Rat::zero, |v| v.xi.clone());
        let places = -((edge - &from).abs() / 4).decimal_exponent();
        from.midpoint(edge).round_to(places).value()
    }

    /// A drag gives decimals, which would never reach a vertex such as 1/3. So the cursor jumps to
    /// the nearest vertex if that is very near, and all that is said is said of that vertex.
    pub fn snapped(&self, xi: Rat) -> Rat {
        let reach = self.window().width() / 150;
        let vertices = self.envelope.vertices.iter().map(|vertex| &vertex.xi);
        let nearest = vertices.min_by_key(|&at| (at - &xi).abs());
        let near = nearest
            .filter(|&at| (self.rounded || at.as_decimal().is_none()) && (at - &xi).abs() <= reach);
        near.cloned().unwrap_or(xi)
    }

    /// The lines that lead at `xi`.
    pub fn dominant(&self, xi: &Rat) -> Vec<usize> {
        let vertex = self
            .envelope
            .vertices
            .iter()
            .find(|vertex| vertex.xi == *xi);
        vertex.map_or_else(|| self.envelope.dominant(xi), |v| v.marked.clone())
    }

    pub fn cursor_control(&self, xi: &Rat) -> Control {
        let window = self.window();
        let step = Rat::pow10(window.width().decimal_exponent() - 2);
        let shown = if self.rounded {
            xi.round_to(3).value()
        } else {
            xi.clone()
        };
        Control::slider("xi", Tex::math(&self.xi), &shown, window, step)
    }

    /// The quotient table as far as the row of one vertex, set on its side so that each term has
    /// a row of its own.
    pub fn quotient_table(&self, through: usize) -> Table {
        let Envelope {
            columns, vertices, ..
        } = &self.envelope;
        let rows = (through + 1).saturating_sub(MOST_ROWS)..through + 1;
        let place = |line: usize| {
            let place = columns.iter().position(|&c| c == line);
            place.expect("a line through a vertex has a column")
        };
        let cell = |vertex: &Vertex, column: usize| {
            let after = column.checked_sub(place(vertex.marked[0]));
            match after.map(|after| after.checked_sub(1)) {
                None => Tex::default(),
                Some(None) => "*pivot*".into(),
                Some(Some(k)) if vertex.marked.contains(&columns[column]) => {
                    math!(
                        "\\mathbf{{{}}}\\;\\checkmark",
                        self.value(&vertex.quotients[k])
                    )
                }
                Some(Some(k)) => Tex::math(self.value(&vertex.quotients[k])),
            }
        };
        let row = |column: usize| {
            let line = columns[column];
            let mut cells = vec![Tex::math(&self.terms[line])];
            cells.extend(
                vertices[rows.clone()]
                    .iter()
                    .map(|vertex| cell(vertex, column)),
            );
            Row::new(cells)
                .tag(line)
                .current(vertices[through].marked.contains(&line))
        };
        let mut head = vec!["Term".into()];
        head.extend(rows.clone().map(|row| format!("Round {}", row + 1).into()));
        let first = place(vertices[rows.start].marked[0]);
        let best = match self.envelope.direction {
            Direction::Descending => "largest",
            Direction::Ascending => "smallest",
        };
        let title = format!(
            "Each round follows one line, the *pivot*, and finds the ${}$ at which each other line crosses it. The {best} wins",
            self.xi
        );
        Table::new(title, head, (first..columns.len()).map(row).collect())
    }
}
