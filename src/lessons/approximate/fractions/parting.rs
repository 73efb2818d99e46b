//! The search at whole numbers, which parts close roots and drops imaginary pairs.

use super::{Search, substitution, unknown};
use crate::algebra::{Int, Interval, Rat};
use crate::figure::{Action, Axis, Glyph, Ink, Mark, Plot, Scene, Side, Ticks, frame};
use crate::lessons::approximate::shared::{board, whole_curve, words};

use crate::lessons::{Row, Step, Table};
use crate::methods::fractions::Place;
use crate::methods::isolated::IsolatedRoot;
use crate::notation::{Tex, math, prose, tex};

/// A tree with more ends than this is not drawn.
const MOST_ENDS: i64 = 9;

fn unit(place: &Place) -> Interval {
    let from = Rat::from(place.quotient.clone());
    Interval::new(&from + i64::from(place.lost > 0), from)
}

impl Search {
    fn depth(&self, node: usize) -> usize {
        self.tree.path(node).len()
    }

    /// The number of the root that stands alone at a place.
    fn root_at(&self, node: usize, place: &Place) -> Option<usize> {
        self.tree
            .roots
            .iter()
            .position(|leaf| leaf.node == node && leaf.place == *place)
    }

    fn child(&self, node: usize, quotient: &Int) -> Option<usize> {
        let parent = Some((node, quotient.clone()));
        self.tree
            .nodes
            .iter()
            .position(|child| child.parent == parent)
    }

    fn root_name(&self, root: usize) -> Tex {
        math!("{}_{{{}}}", self.x, root + 1)
    }

    pub(super) fn node_step(&self, index: usize) -> Step {
        let id = self.shown[index];
        let (node, depth) = (&self.tree.nodes[id], self.depth(id));
        let y = unknown(&self.x, &self.letters, depth);
        let lead = match &node.parent {
            None => format!(
                "At each whole number, count the changes of sign in the row of ${}$ and its derivatives. Passing a root loses one change.",
                self.letters.one("f")
            ),
            Some((_, q)) => format!(
                "Put ${}$, which spreads the stretch in doubt over all ${y} > 1$.",
                substitution(&self.x, &self.letters, depth, q)
            ),
        };
        let (alone, doubtful): (Vec<&Place>, Vec<&Place>) =
            node.places.iter().partition(|place| place.lost <= 1);
        let place = |place: &Place| match place.lost {
            0 => format!("at ${}$ exactly", place.quotient),
            _ => words::from_whole(&place.quotient),
        };
        let mut findings = Vec::new();
        match alone.as_slice() {
            [] => {}
            [only] => findings.push(format!("A root stands alone {}.", place(only))),
            all => findings.push(format!(
                "Here {} stand alone.",
                tex::count(all.len(), "root", "roots")
            )),
        }
        match doubtful.as_slice() {
            [] if alone.is_empty() => findings
                .push("No change of sign is left there: those roots were imaginary.".to_owned()),
            [] => {}
            [only] => findings.push(format!(
                "The {} lost {} may mean close roots, or imaginary ones.",
                tex::count(only.lost, "change", "changes"),
                place(only)
            )),
            all => findings.push(format!(
                "Several changes are lost in each of {}, which may mean close roots or imaginary ones.",
                tex::count(all.len(), "stretch", "stretches")
            )),
        }
        let indicated = node.parent.as_ref().map_or(0, |(parent, quotient)| {
            let places = self.tree.nodes[*parent].places.iter();
            places
                .filter(|place| place.quotient == *quotient)
                .map(|place| place.lost)
                .sum()
        });
        let left: usize = node.places.iter().map(|place| place.lost.max(1)).sum();
        if left > 0 && left < indicated {
            findings.push(format!(
                "The other {} changes came from imaginary roots.",
                tex::cardinal(indicated - left)
            ));
        }
        if self.tree.roots.is_empty() && index + 1 == self.shown.len() {
            findings.push(match self.shown.len() < self.tree.nodes.len() {
                true => "The rest of the search ends the same way: the equation has no real root."
                    .to_owned(),
                false => "So the equation has no real root.".to_owned(),
            });
        }
        let title = match (depth, node.places.is_empty(), doubtful.is_empty()) {
            (0, ..) => "The whole parts",
            (_, true, _) => "Imaginary roots drop out",
            (_, _, true) if alone.len() == 1 => "One root is left",
            (_, _, true) => "The roots come apart",
            _ => "Still in doubt",
        };
        let mut scene = Scene::new(
            self.node_plot(id, &y),
            "The graph of the equation, with each unit marked in which changes of sign are lost.",
        );
        scene.plots.extend(self.tree_plot(id));
        let once = if self.reduced && id == 0 {
            "With each root taken once, "
        } else {
            ""
        };
        let step = Step::new(title, prose!("{lead} {}", findings.join(" ")), scene).formula(
            prose!("{once}${} = 0$", words::polynomial(&node.equation, &y)),
        );
        let rows = node.places.iter().enumerate().map(|(k, place)| {
            let meaning = self
                .root_at(id, place)
                .map_or("in doubt".into(), |root| self.root_name(root));
            Row::new(vec![
                math!("{}", place.quotient),
                math!("{}", place.lost.max(1)),
                meaning,
            ])
            .tag(k)
        });
        let head = vec!["Whole part".into(), "Changes lost".into(), "Root".into()];
        if node.places.is_empty() {
            return step;
        }
        step.table(Table::new(
            prose!("Where ${y}$ can lie"),
            head,
            rows.collect(),
        ))
    }

    fn node_plot(&self, id: usize, y: &str) -> Plot {
        let node = &self.tree.nodes[id];
        let (mut marks, mut ends) = (Vec::new(), Vec::new());
        for (k, place) in node.places.iter().enumerate() {
            let band = Mark::band(&unit(place)).tag(k);
            marks.push(match self.root_at(id, place) {
                Some(root) => {
                    let band = band.ink(Ink::Green).label(self.root_name(root));
                    band.on_click(Action::set("root", root + 1))
                }
                None => band.ink(Ink::Gold).label(prose!("{} lost", place.lost)),
            });
            ends.extend([unit(place).lo, unit(place).hi]);
        }
        // Neighbouring units would run together.
        marks.extend(ends.iter().map(|end| Mark::vertical(end).ink(Ink::Muted)));
        let alone = node.places.iter().filter(|place| place.lost <= 1);
        marks.extend(alone.map(|place| {
            let root = IsolatedRoot::new(node.equation.clone(), unit(place)).floor_to(3);
            Mark::foot(&root.value(), Glyph::Solid).thin()
        }));
        if id == 0 {
            return whole_curve(&node.equation, [self.letters.one("f"), y], ends, marks).share(3);
        }
        let hull = Interval::hull(ends.clone()).unwrap_or(Interval::ints(1, 2));
        let window = frame::padded(&hull, 40);
        let outside = Interval::new(Rat::int(-1).min(window.lo.clone()), Rat::one());
        marks.push(
            Mark::band(&outside)
                .ink(Ink::Muted)
                .label("outside")
                .side(Side::Below),
        );
        marks.insert(0, Mark::curve(&node.equation).through(ends.clone()).bold());
        let halves = ends.chunks(2).map(|unit| unit[0].midpoint(&unit[1]));
        let at = halves.chain(ends.iter().cloned()).chain([hull.lo, hull.hi]);
        let values: Vec<Rat> = at.map(|y| node.equation.eval(&y)).collect();
        let up = if ends.len() > 4 && frame::is_spread(&values) {
            frame::signed_log(&values)
        } else {
            Axis::new(frame::padded(
                &frame::around(values.into_iter().chain([Rat::zero()])),
                15,
            ))
        };
        Plot::new(
            Axis::new(window).ticks(Ticks::Integers).named(Tex::math(y)),
            up,
            marks,
        )
        .share(3)
    }

    /// The quotients tried so far as a tree, if it is small enough to read.
    fn tree_plot(&self, current: usize) -> Option<Plot> {
        let nodes = self.tree.nodes.len();
        if nodes == 1 || nodes > self.shown.len() {
            return None;
        }
        let mut marks = Vec::new();
        let ends = self.branch(0, current, 1, &mut marks);
        for depth in 0..=(0..=current).map(|node| self.depth(node)).max()? {
            let (column, head) = (
                3 * depth as i64,
                Tex::math(unknown(&self.x, &self.letters, depth)),
            );
            marks.push(board::text(column..column + 2, 0, 10, head));
            marks.push(board::rule(column..column + 2, 1));
        }
        let width = 3 * (0..nodes).map(|node| self.depth(node)).max()? as i64 + 5;
        (ends <= MOST_ENDS).then(|| {
            board::plot(0..width, ends + 1, marks)
                .titled("Whole parts found")
                .share(if width > 11 { 2 } else { 1 })
        })
    }

    /// Draws the places of a node from the row `top` down, and returns the rows that they take.
    fn branch(&self, id: usize, current: usize, top: i64, marks: &mut Vec<Mark>) -> i64 {
        let (column, places) = (3 * self.depth(id) as i64, &self.tree.nodes[id].places);
        let ink = if id == current { Ink::Red } else { Ink::Plain };
        let mut own = Vec::new();
        if places.is_empty() {
            own.push(board::text(column - 1..column + 3, top, 9, "imaginary").ink(ink));
        }
        let mut row = top;
        for place in places {
            own.push(
                board::text(column..column + 2, row, 10, math!("{}", place.quotient)).ink(ink),
            );
            if id > 0 {
                let [from, to] = [(column - 1, top), (column, row)]
                    .map(|(x, y)| board::point(10 * x, 10 * y + 5));
                own.push(Mark::segment(from, to).thin().ink(ink));
            }
            let root = self.root_at(id, place);
            own.extend(root.map(|root| {
                let name = board::text(
                    column + 2..column + 5,
                    row,
                    9,
                    prose!("root {}", self.root_name(root)),
                );
                name.ink(Ink::Green).on_click(Action::set("root", root + 1))
            }));
            let child = self.child(id, &place.quotient).filter(|_| root.is_none());
            if child.is_some_and(|child| child > current) {
                own.push(board::text(column + 2..column + 5, row, 9, "in doubt").ink(Ink::Gold));
            }
            row += child.map_or(1, |child| self.branch(child, current, row, marks));
        }
        if id <= current {
            marks.append(&mut own);
        }
        (row - top).max(1)
    }
}
