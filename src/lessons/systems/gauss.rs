//! Linear equations in three or more unknowns, eliminated on the board.

use serde::Serialize;

use crate::algebra::{Interval, Rat};
use crate::figure::{Ink, Mark, Plot, Scene, Shape};
use crate::lessons::{Lesson, Refusal, Request, Row, Step, Table, Theorem};
use crate::methods::gauss::{Equation, Found, Gauss, Sweep};
use crate::notation::{Tex, math, prose, tex};
use crate::subject::Subject;
use crate::systems::{System, row_of};

/// Equations or unknowns: a larger board could not be read.
const MOST: usize = 8;
/// Nor could one with longer numbers.
const MOST_BITS: usize = 64;
/// Up to this many equations, the board has room for them as they were before a sweep too.
const MOST_TWICE: usize = 4;

pub struct GaussLesson {
    gauss: Gauss,
    names: Vec<String>,
}

/// A line of the board.
struct Line<'a> {
    equation: &'a Equation,
    ink: Ink,
    /// What was done to it, or what it gives.
    note: Option<String>,
}

/// Whether a system is taught here, and not by its curves.
pub fn takes(system: &System) -> bool {
    Subject::Systems.require();
    system.unknowns > 2 && system.is_linear() && system.denominators.is_empty()
}

impl Lesson for GaussLesson {
    fn new(request: &Request) -> Result<GaussLesson, Refusal> {
        Subject::Systems.require();
        let system = request.system()?;
        let n = system.unknowns;
        if n.max(system.equations.len()) > MOST {
            return Err(Refusal::new(prose!(
                "The board holds up to {MOST} equations and {MOST} unknowns. The solutions are still listed."
            )));
        }
        let mut rows = Vec::from_iter(system.equations.iter().map(|f| row_of(f, n)));
        rows.iter_mut().for_each(|row| row[n] = -&row[n]);
        let is_short = |row: &Vec<Rat>| row.iter().all(|c| c.bits() <= MOST_BITS);
        let gauss = rows.iter().all(is_short).then(|| Gauss::new(rows, n));
        let fits = |gauss: &Gauss| {
            let swept = gauss.sweeps.iter().flat_map(|sweep| &sweep.after);
            let values = gauss.back.iter().map(|found| &found.value);
            swept.map(|each| &each.row).chain(values).all(is_short)
        };
        let too_long = "The numbers of this elimination are too long for the board. The solutions are still listed.";
        Ok(GaussLesson {
            gauss: gauss.filter(fits).ok_or_else(|| Refusal::new(too_long))?,
            names: request.names(),
        })
    }

    fn steps(&self) -> usize {
        2 + self.gauss.sweeps.len() + self.gauss.back.len()
    }

    fn step(&self, index: usize) -> Step {
        Subject::Systems.require();
        let sweeps = self.gauss.sweeps.len();
        match index {
            0 => self.opening(),
            _ if index <= sweeps => self.sweep(index - 1),
            _ if index == sweeps + 1 => self.triangle(),
            _ => self.back(index - sweeps - 2),
        }
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "Adding a multiple of one equation to another keeps every solution, and gains none, since the same multiple can be taken off again. So the last equations have just the solutions of the first, and from them these can be read off, one unknown at a time.".into(),
            source: "The Nine Chapters on the Mathematical Art, chapter 8; Gauss, Disquisitio de elementis ellipticis Palladis (1811)".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        &self.gauss
    }
}

/// Written as a coefficient is, so that 3/2 does not stand as 1.5 beside (1/2)y.
fn number(x: &Rat) -> String {
    tex::sum([(x.clone(), String::new())])
}

fn plain(equations: &[Equation], ink: Ink) -> Vec<Line<'_>> {
    Vec::from_iter(equations.iter().map(|equation| Line {
        equation,
        ink,
        note: None,
    }))
}

impl GaussLesson {
    fn opening(&self) -> Step {
        self.shown(
            "The equations".into(),
            "Each unknown is put in a column of its own on the left, and the number on the right. The plan is to remove one unknown after another, by adding multiples of one equation to those below it.".into(),
            &[plain(&self.gauss.given, Ink::Plain)],
        )
    }

    fn sweep(&self, index: usize) -> Step {
        let Sweep {
            unknown,
            keeper,
            from,
            multiples,
            after,
        } = &self.gauss.sweeps[index];
        let (x, kept) = (&self.names[*unknown], after[*keeper].number);
        let mut lines = plain(after, Ink::Plain);
        lines[*keeper].ink = Ink::Blue;
        for (line, multiple) in lines.iter_mut().zip(multiples) {
            if !multiple.is_zero() {
                let times = match multiple.abs() {
                    size if size == Rat::one() => String::new(),
                    size => format!("{} \\cdot ", number(&size)),
                };
                let sign = if multiple.is_negative() { '-' } else { '+' };
                line.note = Some(format!("({}) {sign} {times}({kept})", line.equation.number));
                line.ink = Ink::Red;
            }
        }
        let moved = if from == keeper {
            String::new()
        } else {
            let other = after[*from].number;
            format!("Equation ({other}) has no ${x}$, so it changes places with ({kept}). ")
        };
        let caption = if multiples.iter().all(Rat::is_zero) {
            prose!("{moved}No equation below ({kept}) has ${x}$.")
        } else {
            prose!(
                "{moved}Equation ({kept}) keeps its ${x}$. To each equation below it that has ${x}$, add the multiple of ({kept}) that makes ${x}$ cancel."
            )
        };
        let mut groups = vec![plain(self.gauss.after(index), Ink::Muted), lines];
        groups.drain(..usize::from(after.len() > MOST_TWICE));
        self.shown(prose!("Remove ${x}$"), caption, &groups)
    }

    fn last_lines(&self) -> Vec<Line<'_>> {
        plain(self.gauss.after(self.gauss.sweeps.len()), Ink::Plain)
    }

    fn triangle(&self) -> Step {
        let (gauss, mut lines) = (&self.gauss, self.last_lines());
        if let Some(place) = gauss.contradiction {
            lines[place].ink = Ink::Red;
            let equation = lines[place].equation;
            let caption = prose!(
                "Equation ({}) says that ${}$, which is false. Any solution would satisfy it, so there is none.",
                equation.number,
                self.written(equation)
            );
            return self.shown("No solution".into(), caption, &[lines]);
        }
        let mut sentences = Vec::new();
        if gauss.back.len() < lines.len() {
            lines[gauss.back.len()..]
                .iter_mut()
                .for_each(|line| line.ink = Ink::Muted);
            sentences.push(
                "An equation that says $0 = 0$ always holds, and can be left out.".to_owned(),
            );
        }
        if !gauss.back.is_empty() {
            sentences.push("Each equation now begins with an unknown that none below it has, so they can be solved from the last one up.".to_owned());
        }
        let free = Vec::from_iter(gauss.free.iter().map(|&k| format!("${}$", self.names[k])));
        sentences.extend(match &free[..] {
            [] => None,
            [only] => Some(format!(
                "No equation begins with {only}, so it may take any value."
            )),
            _ => Some(format!(
                "The unknowns {} begin no equation, so they may take any values.",
                tex::list(&free)
            )),
        });
        self.shown(
            "The staircase".into(),
            prose!("{}", sentences.join(" ")),
            &[lines],
        )
    }

    fn back(&self, index: usize) -> Step {
        let (done, mut lines) = (&self.gauss.back[..=index], self.last_lines());
        for (found, k) in done.iter().zip(0..) {
            lines[found.place].note = Some(self.solved(found));
            lines[found.place].ink = if k == index { Ink::Red } else { Ink::Blue };
        }
        let found = &done[index];
        let equation = lines[found.place].equation;
        let used = done[..index]
            .iter()
            .filter(|known| !equation.row[known.unknown].is_zero());
        let used = Vec::from_iter(used.map(|known| format!("${}$", self.solved(known))));
        let (number, value) = (equation.number, self.solved(found));
        let caption = match &used[..] {
            [] => prose!("Equation ({number}) gives ${value}$."),
            _ => prose!(
                "With {}, equation ({number}) gives ${value}$.",
                tex::list(&used)
            ),
        };
        let ending = match (
            index + 1 == self.gauss.back.len(),
            self.gauss.free.is_empty(),
        ) {
            (false, _) => "",
            (true, true) => " Every unknown is now found, and there is no other solution.",
            (true, false) => {
                " Each choice of what was left open gives one solution, and there is no other."
            }
        };
        let title = prose!("Back to ${}$", self.names[found.unknown]);
        self.shown(title, prose!("{caption}{ending}"), &[lines])
    }

    /// The multiples of the unknowns, and a number after them if the row has one.
    fn sum(&self, row: &[Rat]) -> String {
        let names = self.names.iter().cloned().chain([String::new()]);
        tex::sum(row.iter().cloned().zip(names))
    }

    fn solved(&self, found: &Found) -> String {
        format!("{} = {}", self.names[found.unknown], self.sum(&found.value))
    }

    fn written(&self, equation: &Equation) -> String {
        let (left, right) = equation.row.split_at(self.names.len());
        format!("{} = {}", self.sum(left), number(&right[0]))
    }

    /// The groups stand one above the other, and the last is the present one.
    fn shown(&self, title: Tex, caption: Tex, groups: &[Vec<Line>]) -> Step {
        let present = groups.last().expect("there is a group");
        let rows = present.iter().map(|line| {
            let cells = [
                math!("({})", line.equation.number),
                Tex::math(self.written(line.equation)),
            ];
            Row::new(cells.into())
                .current(line.ink == Ink::Red)
                .tag(line.equation.number)
        });
        let head = vec!["Number".into(), "Equation".into()];
        let description = "The equations, with each unknown in a column of its own.";
        Step::new(title, caption, Scene::new(self.board(groups), description)).table(Table::new(
            "The equations now",
            head,
            rows.collect(),
        ))
    }

    fn board(&self, groups: &[Vec<Line>]) -> Plot {
        const COLUMN: i64 = 10;
        let n = self.names.len() as i64;
        let (equals, end) = (n * COLUMN, n * COLUMN + 33);
        let (mut marks, mut y) = (Vec::new(), 0);
        for (group, k) in groups.iter().zip(0..) {
            if k > 0 {
                let [from, to] = [-5, end].map(|x| (Rat::int(x), Rat::int(y + 2)));
                marks.push(Mark::segment(from, to).thin().ink(Ink::Muted));
                y -= 4;
            }
            for line in group {
                // Cells of one height share a size of type, so a long note must not shrink the terms.
                let mut write = |from: i64, to: i64, height: i64, source: String| {
                    let x = Interval::ints(from, to);
                    let y = Interval::around(&Rat::int(y), &Rat::ratio(height, 2));
                    let cell = Mark::from(Shape::Cell { x, y }).label(Tex::math(source));
                    marks.push(cell.ink(line.ink).tag(line.equation.number));
                };
                let (left, right) = line.equation.row.split_at(self.names.len());
                let first = left.iter().position(|c| !c.is_zero());
                write(-5, 0, 5, format!("({})", line.equation.number));
                for (k, c) in left.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
                    let plus = if c.is_positive() && Some(k) != first {
                        "+"
                    } else {
                        ""
                    };
                    let term = tex::sum([(c.clone(), self.names[k].clone())]);
                    write(
                        k as i64 * COLUMN,
                        (k as i64 + 1) * COLUMN,
                        7,
                        format!("{plus}{term}"),
                    );
                }
                if first.is_none() {
                    write(equals - COLUMN, equals, 7, "0".into());
                }
                write(equals, equals + 4, 7, "=".into());
                write(equals + 4, equals + 13, 7, number(&right[0]));
                if let Some(note) = &line.note {
                    write(equals + 14, end, 6, note.clone());
                }
                y -= 8;
            }
        }
        // Few lines are centred and not stretched.
        let height = Interval::around(&Rat::ratio(y + 8, 2), &Rat::int((-y / 2).max(26)));
        Plot::board(Interval::ints(-6, end + 1), height, marks)
    }
}
