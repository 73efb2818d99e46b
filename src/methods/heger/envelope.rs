//! The envelope of the lines η = α + r ξ, found by the quotient table (Heger, §2-6 and §17-18).

use std::cmp::Ordering;

use serde::Serialize;

use crate::algebra::{Poly, Rat, Sorting};

/// Which powers of the letter lead a series.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// The highest, so the upper envelope decides.
    Descending,
    /// The lowest, so the lower envelope decides.
    Ascending,
}

impl Direction {
    pub fn opposite(self) -> Direction {
        match self {
            Direction::Descending => Direction::Ascending,
            Direction::Ascending => Direction::Descending,
        }
    }

    /// An exponent of the letter as one of the variable that is small at the centre, or the reverse.
    pub fn signed(self, exponent: Rat) -> Rat {
        match self {
            Direction::Descending => -exponent,
            Direction::Ascending => exponent,
        }
    }

    /// `Greater` if a term of order `a` outweighs one of order `b`.
    pub fn compare(self, a: &Rat, b: &Rat) -> Ordering {
        match self {
            Direction::Descending => a.cmp(b),
            Direction::Ascending => b.cmp(a),
        }
    }
}

/// The order of the term a^α x^r when x has order ξ.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Line {
    pub r: Rat,
    pub alpha: Rat,
}

impl Line {
    pub fn at(&self, xi: &Rat) -> Rat {
        &self.alpha + &self.r * xi
    }

    /// The ξ at which the lines cross. They must not be parallel.
    pub fn quotient(&self, other: &Line) -> Rat {
        (&other.alpha - &self.alpha) / (&self.r - &other.r)
    }
}

/// A corner of the envelope, and the row of the quotient table that finds it.
#[derive(Clone, Debug, Serialize)]
pub struct Vertex {
    pub xi: Rat,
    pub eta: Rat,
    /// The lines through the vertex, steepest first. The first is the pivot.
    pub marked: Vec<usize>,
    /// One for each column after the pivot.
    pub quotients: Vec<Rat>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Envelope {
    pub direction: Direction,
    pub lines: Vec<Line>,
    /// The leading line of each slope, steepest first.
    pub columns: Vec<usize>,
    /// Those of the largest roots first.
    pub vertices: Vec<Vertex>,
}

impl Envelope {
    /// No two of the lines may coincide.
    pub fn new(lines: Vec<Line>, direction: Direction) -> Envelope {
        let mut columns: Vec<usize> = (0..lines.len()).collect();
        columns.order_by(|&i, &j| {
            let (a, b) = (&lines[i], &lines[j]);
            b.r.cmp(&a.r)
                .then_with(|| direction.compare(&b.alpha, &a.alpha))
        });
        columns.dedup_by(|i, j| lines[*i].r == lines[*j].r);
        let line = |column: usize| &lines[columns[column]];
        let quotient = |pivot, column| line(pivot).quotient(line(column));
        let rows = walk(columns.len(), &|pivot, j, k| {
            Some(direction.compare(&quotient(pivot, j), &quotient(pivot, k)))
        });
        let rows = rows.expect("rationals can be compared");
        let vertex = |marked: &Vec<usize>| {
            let xi = quotient(marked[0], marked[1]);
            Vertex {
                eta: line(marked[0]).at(&xi),
                xi,
                quotients: (marked[0] + 1..columns.len())
                    .map(|column| quotient(marked[0], column))
                    .collect(),
                marked: marked.iter().map(|&column| columns[column]).collect(),
            }
        };
        Envelope {
            vertices: rows.iter().map(vertex).collect(),
            direction,
            lines,
            columns,
        }
    }

    /// The lines whose terms outweigh all others at `xi`.
    pub fn dominant(&self, xi: &Rat) -> Vec<usize> {
        let heights = self.columns.iter().map(|&i| self.lines[i].at(xi));
        let best = heights.max_by(|a, b| self.direction.compare(a, b));
        let columns = self.columns.iter().copied();
        columns
            .filter(|&i| Some(self.lines[i].at(xi)) == best)
            .collect()
    }

    /// The fall in slope at a vertex, which is the number of roots that it starts.
    pub fn width(&self, vertex: &Vertex) -> Rat {
        let last = vertex.marked[vertex.marked.len() - 1];
        &self.lines[vertex.marked[0]].r - &self.lines[last].r
    }
}

/// The marked columns of each row of a quotient table, the pivot first. `better(pivot, j, k)`
/// compares the quotients under columns j and k, if it can.
fn walk(
    columns: usize,
    better: &dyn Fn(usize, usize, usize) -> Option<Ordering>,
) -> Option<Vec<Vec<usize>>> {
    let mut rows = Vec::new();
    let mut pivot = 0;
    while pivot + 1 < columns {
        let mut marked = vec![pivot, pivot + 1];
        for column in pivot + 2..columns {
            match better(pivot, column, marked[1])? {
                Ordering::Greater => marked = vec![pivot, column],
                Ordering::Equal => marked.push(column),
                Ordering::Less => {}
            }
        }
        pivot = marked[marked.len() - 1];
        rows.push(marked);
    }
    Some(rows)
}

/// The upper envelope of the lines log₁₀|c| + r ξ of a polynomial with numerical coefficients.
/// Its vertices estimate the logarithms of the sizes of the roots.
#[derive(Clone, Debug, Serialize)]
pub struct SizeEnvelope {
    /// The non-zero terms as power and coefficient, highest first.
    pub terms: Vec<(usize, Rat)>,
    /// The terms through each vertex, those of the largest roots first.
    pub vertices: Vec<Vec<usize>>,
}

/// A product of powers of the moduli of two coefficients, each given by the number of its term.
type Powers = [(usize, usize); 2];

impl SizeEnvelope {
    pub fn new(f: &Poly) -> SizeEnvelope {
        let terms = f.coefficients().into_iter().enumerate().rev();
        let terms: Vec<_> = terms.filter(|(_, c)| !c.is_zero()).collect();
        let modulus = |side: Powers| {
            let [a, b] = side.map(|(term, power)| terms[term].1.abs().pow(power as i64));
            a * b
        };
        SizeEnvelope::with_ties(terms.clone(), &|left, right| {
            Some(modulus(left).cmp(&modulus(right)))
        })
        .expect("rationals can be compared")
    }

    /// For coefficients of which `terms` may hold only the rounded moduli. Where those are too close
    /// to tell, `compare` is asked about the true ones. `None` if it cannot tell either.
    pub fn with_ties(
        terms: Vec<(usize, Rat)>,
        compare: &dyn Fn(Powers, Powers) -> Option<Ordering>,
    ) -> Option<SizeEnvelope> {
        let logs: Vec<f64> = terms.iter().map(|(_, c)| c.log2()).collect();
        // Far above the error of the logarithms, so only exact powers decide a close call.
        let margin = 1e-9 * logs.iter().fold(1.0, |most: f64, log| most.max(log.abs()));
        let vertices = walk(terms.len(), &|pivot, j, k| {
            let fall = |column: usize| terms[pivot].0 - terms[column].0;
            let quotient = |column: usize| (logs[column] - logs[pivot]) / fall(column) as f64;
            if (quotient(j) - quotient(k)).abs() > margin {
                return Some(quotient(j).total_cmp(&quotient(k)));
            }
            let common = num_integer::gcd(fall(j), fall(k));
            let [m, n] = [k, j].map(|column| fall(column) / common);
            compare([(j, m), (pivot, n)], [(k, n), (pivot, m)])
        })?;
        Some(SizeEnvelope { terms, vertices })
    }

    /// The same envelope with the logarithms rounded, for drawing.
    pub fn rounded(&self) -> Envelope {
        let line = |(r, c): &(usize, Rat)| Line {
            r: Rat::int(*r as i64),
            alpha: (Rat::from_f64(c.log2() * std::f64::consts::LOG10_2).round_to(12)).value(),
        };
        let lines: Vec<Line> = self.terms.iter().map(line).collect();
        let vertex = |marked: &Vec<usize>| {
            let pivot = &lines[marked[0]];
            let xi = pivot.quotient(&lines[marked[marked.len() - 1]]);
            let later = lines[marked[0] + 1..].iter();
            Vertex {
                eta: pivot.at(&xi),
                xi,
                marked: marked.clone(),
                quotients: later.map(|line| pivot.quotient(line)).collect(),
            }
        };
        Envelope {
            direction: Direction::Descending,
            columns: (0..lines.len()).collect(),
            vertices: self.vertices.iter().map(vertex).collect(),
            lines,
        }
    }
}
