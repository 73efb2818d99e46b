//! The words and tables of the `curves` view.

use std::ops::Range;

use super::{Curves, LAYOUTS, name, scene};
use crate::algebra::sign_changes;
use crate::lessons::landmarks::{Landmark, places};
use crate::lessons::separate::shared::words;
use crate::lessons::{Control, Row, Step, Table};
use crate::notation::{Tex, math, prose, tex};

impl Curves {
    pub(super) fn family_step(&self) -> Step {
        let changes = sign_changes(self.signs());
        let beyond = match changes {
            0 => "no root lies to its right".to_owned(),
            1 => "exactly one root lies to its right".to_owned(),
            _ => format!(
                "at most {} lie to its right",
                tex::count(changes, "root", "roots")
            ),
        };
        let caption = prose!(
            "Each derivative is zero where the curve before it is level. Drag the cursor: at ${} = {}$ the signs of $f$ and all its derivatives show {}, so {beyond}.",
            self.x,
            tex::number(&self.cursor),
            tex::count(changes, "change", "changes"),
        );
        let rows = self.family.iter().enumerate().map(|(k, g)| {
            let value = g.eval(&self.cursor);
            Row::new(vec![
                Tex::math(name(k)),
                Tex::math(tex::brief(&value)),
                Tex::math(tex::sign(value.sign())),
            ])
            .tag(k)
        });
        let title = prose!(
            "At ${} = {}$: {} of sign",
            self.x,
            tex::number(&self.cursor),
            tex::count(changes, "change", "changes")
        );
        let table = Table::new(
            title,
            vec!["Curve".into(), "Value".into(), "Sign".into()],
            rows.collect(),
        );
        let choice = Control::Several {
            key: "orders".into(),
            label: "Curves".into(),
            options: (0..=self.degree())
                .map(|k| (k.to_string(), Tex::math(name(k))))
                .collect(),
            chosen: self.orders.clone(),
        };
        Step::new(
            "The curve and its derivatives",
            caption,
            self.family_scene(&self.orders, &self.axis, true),
        )
        .table(table)
        .controls([
            self.layout_control(),
            choice,
            Control::number("cursor", "Cursor", &self.cursor),
        ])
    }

    fn layout_control(&self) -> Control {
        let options = LAYOUTS.into_iter().zip(["Stacked", "Overlaid"]);
        Control::choice("layout", "", options, usize::from(self.overlaid)).keeping_step()
    }

    pub(super) fn roots_step(&self) -> Step {
        let roots = &self.roots[&0];
        let real: usize = roots.iter().map(Landmark::multiplicity).sum();
        let meets = match roots.as_slice() {
            [] => "The curve never meets the axis.".to_owned(),
            [root] => format!(
                "The curve meets the axis once, at ${} {}$.",
                self.x,
                root.equals()
            ),
            _ => format!(
                "The curve meets the axis at {}.",
                tex::count(roots.len(), "point", "points")
            ),
        };
        let repeated = if real > roots.len() {
            format!(
                " Where it lies flat on the axis the root is repeated, so there are {} in all.",
                tex::count(real, "real root", "real roots")
            )
        } else {
            String::new()
        };
        let degree = self.degree();
        let rest = match (degree - real) / 2 {
            0 => format!("An equation of degree {degree} has no more."),
            pairs => format!(
                "Degree {degree} means {}, which leaves {}.",
                tex::count(degree, "root", "roots"),
                tex::count(pairs, "imaginary pair", "imaginary pairs")
            ),
        };
        let step = Step::new(
            "Where the curve meets the axis",
            prose!("{meets}{repeated} {rest}"),
            self.roots_scene(&self.axis),
        )
        .formula(math!(
            "f({}) = {}",
            self.x,
            tex::poly(&self.family[0], &self.x)
        ));
        if roots.is_empty() {
            step
        } else {
            step.table(self.roots_table(0..roots.len()))
        }
    }

    fn roots_table(&self, shown: Range<usize>) -> Table {
        let row = |i: usize| {
            let root = &self.roots[&0][i];
            let cells = vec![
                math!("{}_{{{}}}", self.x, i + 1),
                Tex::math(root.brief()),
                math!("{}", root.multiplicity()),
            ];
            Row::new(cells).tag(i)
        };
        Table::new(
            "Real roots",
            vec!["Root".into(), "Value".into(), "Multiplicity".into()],
            shown.map(row).collect(),
        )
    }

    pub(super) fn close_up_step(&self, crowd: &Range<usize>) -> Step {
        let xs = places(&self.roots[&0][crowd.clone()]);
        let caption = prose!(
            "On one linear scale {} look like one. They span only about ${}$; magnified, they come apart, with a turning point between each two.",
            tex::count(xs.len(), "root", "roots"),
            tex::rounded(&(&xs[xs.len() - 1] - &xs[0]), 2),
        );
        let axis = scene::close_axis(&xs).named(Tex::math(&self.x));
        Step::new("A closer look", caption, self.roots_scene(&axis))
            .table(self.roots_table(crowd.clone()))
    }

    pub(super) fn turns_step(&self, k: usize) -> Step {
        let (curve, slope) = (name(k), name(k + 1));
        let roots = &self.roots[&(k + 1)];
        let turns = roots
            .iter()
            .filter(|root| root.multiplicity() % 2 == 1)
            .count();
        let rising = self.family[k + 1].leading().is_positive();
        let caption = if turns == 0 {
            let direction = if rising { "rises" } else { "falls" };
            prose!(
                "The slope ${slope}$ never changes sign, so ${curve}$ only {direction} and crosses the axis exactly once."
            )
        } else {
            let meetings = match self.roots[&k].len() {
                0 => "never does".to_owned(),
                count => format!("does so {}", words::times(count)),
            };
            prose!(
                "The slope ${slope}$ changes sign at {}, and there ${curve}$ turns. Between turns it runs one way, so ${curve}$ can meet the axis at most {}; here it {meetings}.",
                tex::count(turns, "point", "points"),
                words::times(turns + 1),
            )
        };
        let rows = roots.iter().enumerate().map(|(i, root)| {
            let crossings_after = roots[i + 1..]
                .iter()
                .filter(|later| later.multiplicity() % 2 == 1)
                .count();
            let kind = match (
                root.multiplicity() % 2 == 1,
                rising == (crossings_after % 2 == 0),
            ) {
                (false, _) => "a level point",
                (true, true) => "a lowest point",
                (true, false) => "a highest point",
            };
            Row::new(vec![Tex::math(root.brief()), kind.into()]).tag(scene::turn_tag(k, i))
        });
        let head = vec![Tex::math(&self.x), prose!("There ${curve}$ has")];
        let scene = self.family_scene(&[k, k + 1], &self.axis, false);
        let step = Step::new(
            prose!("The roots of ${slope}$ and the turns of ${curve}$"),
            caption,
            scene,
        )
        .formula(math!(
            "{slope}({}) = {}",
            self.x,
            tex::poly(&self.family[k + 1], &self.x)
        ))
        .controls([self.layout_control()]);
        if roots.is_empty() {
            step
        } else {
            step.table(Table::new(
                prose!("Where ${slope} = 0$"),
                head,
                rows.collect(),
            ))
        }
    }
}
