//! The lesson on an arc that the user chooses and moves.

use super::Symbols;
use super::arc::Arc;
use super::flank::{self, Flank};
use super::sites::{Feature, Site};
use crate::algebra::{Rat, Sign};
use crate::figure::{Action, Glyph, Ink, Mark, Panel, Plot, Scene, Shape, Side, frame};
use crate::function::Function;
use crate::lessons::separate::shared::{Graph, Ground, Names, Placed, Probe, words};
use crate::lessons::{Control, Request, Row, Step, Table, Theorem};
use crate::methods::parabolas::{Gap, Holds, Trap};
use crate::notation::{Tex, math, prose};

/// A caption goes through the gaps one by one, up to this many.
const MOST_TOLD: usize = 2;
/// The tag of the first gap, clear of those of the parabolas.
const FIRST_GAP_TAG: usize = 4;

pub struct Free {
    names: Names,
    symbols: Symbols,
    f: Function,
    graph: Graph,
    sites: Vec<Site>,
    chosen: usize,
    placed: Placed,
    /// `None` while the two ends are at one point, or the curve breaks between them.
    trap: Option<Trap>,
    /// The view has a lesson on a doubt to go back to.
    has_doubt: bool,
}

impl Free {
    pub const STEPS: usize = 3;

    /// Reads the link keys `arc`, `from` and `to`. A polynomial has degree 2 or more.
    pub fn new(request: &Request, f: Function, ground: Option<&Ground>, has_doubt: bool) -> Free {
        let graph = ground.map_or_else(|| Graph::of(&f), |ground| Graph::near(&f, &ground.window));
        let names = Names::new(request);
        let sites = Site::all(&graph, ground);
        // The turns of a function that is no polynomial may lie far from its roots, which matter more.
        let rank = |feature| (ground.is_some() && feature != Feature::SimpleRoot, feature);
        let best = (0..sites.len())
            .rev()
            .min_by_key(|&n| rank(sites[n].feature));
        let best = best.expect("there is always a site");
        let chosen = request.option("arc", |text| match text {
            "best" => Some(best),
            _ => text
                .parse::<usize>()
                .ok()?
                .checked_sub(1)
                .filter(|&n| n < sites.len()),
        });
        let chosen = chosen.unwrap_or(best);
        let placed = Probe::new(request).near(&sites[chosen].arc(&f, &graph), &names.x);
        Free {
            trap: Trap::of(&f, &placed.interval),
            symbols: Symbols::new(request),
            names,
            f,
            graph,
            sites,
            chosen,
            placed,
            has_doubt,
        }
    }

    pub fn trace(&self) -> Option<&Trap> {
        self.trap.as_ref()
    }

    pub fn theorem() -> Theorem {
        Theorem {
            statement: "Let $k \\le f'' \\le K$ between $a$ and $b$. From either end, draw the two parabolas with the height and \
                 slope of $f$ and with second derivatives $k$ and $K$. By Taylor's theorem the arc lies between them. So $f$ is \
                 positive wherever a lower parabola is, and negative wherever an upper one is; and the same parabolas bound the \
                 height of a turning point. Fourier draws them round an arc that leaves two roots in doubt. To draw them round \
                 any arc is our extension."
                .into(),
            source: "After Fourier, *Analyse des équations déterminées* (1831), Book II, articles XLI–XLVI".into(),
        }
    }

    pub fn step(&self, index: usize) -> Step {
        let step = match (&self.trap, index) {
            (None, _) => self.empty_step(),
            (Some(trap), 0) => self.first_two_step(trap),
            (Some(trap), 1) => self.four_step(trap),
            (Some(trap), _) => self.proof_step(trap),
        };
        let button = |label: &str, action| Control::Button {
            label: label.into(),
            action,
        };
        let following = choose((self.chosen + 1) % self.sites.len());
        let back = Action::set("arc", "")
            .and("doubt", 1)
            .and("from", "")
            .and("to", "")
            .and("step", 1);
        step.table(self.sites_table())
            .controls(self.placed.controls(&self.names))
            .controls((self.sites.len() > 1).then(|| button("Another arc", following)))
            .controls(self.has_doubt.then(|| button("The arc in doubt", back)))
    }

    fn sites_table(&self) -> Table {
        let row = |n: usize| {
            let site = &self.sites[n];
            Row::new(vec![site.name().into(), Tex::math(site.place())]).on_click(choose(n))
        };
        let head = vec!["Round the".into(), prose!("at ${}$", self.names.x)];
        // No row is current: the user may have dragged the arc away from its site.
        let mut table = Table::around("Arcs to try", head, self.sites.len(), self.chosen, &row);
        table.rows.iter_mut().for_each(|row| row.current = false);
        table
    }

    fn is_parabola(&self) -> bool {
        self.f.degree() == Some(2)
    }

    /// `= …` or `\approx …` for the second derivative of a curve that is a parabola.
    fn constant_bend(&self) -> String {
        let value = words::value(&self.f.derivative().derivative(), &Rat::zero());
        if value.starts_with("\\approx") {
            value
        } else {
            format!("= {value}")
        }
    }

    fn empty_step(&self) -> Step {
        let plot = self
            .graph
            .plot(&self.names.f, self.placed.axis.clone(), Vec::new());
        let plot = plot.across(self.placed.handles(&self.names));
        let (interval, open) = (&self.placed.interval, words::open(&self.placed.interval));
        let caption = match interval.is_point() {
            true => {
                prose!("Both ends are at ${open}$, so there is no arc to enclose. Drag them apart.")
            }
            false => prose!(
                "The parabolas need bounds on the second derivative, and on ${open}$ we find none: the curve may break there. Drag the ends closer, on a smooth piece."
            ),
        };
        Step::new(
            "No arc",
            caption,
            Scene::new(plot, "The graph, with two ends to drag."),
        )
    }

    fn first_two_step(&self, trap: &Trap) -> Step {
        let (Names { x, a, .. }, Symbols { k, big_k, p, .. }) = (&self.names, &self.symbols);
        let (bend, open) = (self.names.of(2), words::open(&trap.interval));
        let [least, most] = words::both(&trap.bend);
        let caption = match self.is_parabola() {
            true => prose!(
                "A parabola is a curve of constant second derivative, and this curve is one, with ${bend} {}$. So the parabolas that trap its arc over ${open}$ from below and from above are the curve itself. Drag either end.",
                self.constant_bend()
            ),
            false => prose!(
                "On ${open}$ the second derivative ${bend}$ stays between ${k} = {least}$ and ${big_k} = {most}$. Two parabolas with these second derivatives leave the arc at ${a}$ with its own height and slope, so they trap it between them. Drag either end."
            ),
        };
        let (arc, flanks) = (self.arc(), &flanks(trap)[..2]);
        let level = |name: &str, y: &Rat, value: &str, ink| {
            let line = Mark::from(Shape::Horizontal(y.clone())).dashed().ink(ink);
            line.label(math!("{name} = {value}"))
        };
        let levels = match self.is_parabola() {
            true => Vec::new(),
            false => vec![
                level(k, &trap.bend.lo, &least, Ink::Green).side(Side::Below),
                level(big_k, &trap.bend.hi, &most, Ink::Red).side(Side::Above),
            ],
        };
        let bends = arc.bend_panel(levels, &[trap.bend.lo.clone(), trap.bend.hi.clone()]);
        let panels = vec![self.panel(&arc, flanks, false, Vec::new()).share(5), bends];
        let scene = self.scene(panels, "between two parabolas, above its second derivative");
        let step = Step::new("Two parabolas from one end", caption, scene);
        flanks.iter().fold(step, |step, flank| {
            step.formula(math!(
                "\\text{{{}:}}\\; {p}({x}) {}",
                flank.kind,
                flank.equals(x)
            ))
        })
    }

    fn four_step(&self, trap: &Trap) -> Step {
        let b = &self.names.b;
        let caption = match (
            self.is_parabola(),
            trap.bend.lo.is_zero() || trap.bend.hi.is_zero(),
        ) {
            (true, _) => prose!(
                "The two parabolas that leave the right end, ${b}$, are the curve itself too. Only a curve that is not a parabola leaves room between them."
            ),
            (false, false) => prose!(
                "Two more parabolas leave the right end, ${b}$. The arc lies above both lower ones and below both upper ones, in the tinted region. Drag the ends closer, and it thins quickly."
            ),
            (false, true) => prose!(
                "Two more parabolas leave the right end, ${b}$. The arc lies above both lower ones and below both upper ones, in the tinted region. Those with the second derivative 0 are straight: they are the tangents."
            ),
        };
        let (arc, flanks) = (self.arc(), flanks(trap));
        let row = |(n, flank): (usize, &Flank)| {
            let formula = flank.equals(&self.names.x);
            Row::new(vec![
                flank.name(&arc),
                Tex::math(formula.trim_start_matches("= ")),
            ])
            .tag(n)
        };
        let head = vec!["Parabola".into(), "Height".into()];
        let table = Table::new(
            "The four parabolas",
            head,
            flanks.iter().enumerate().map(row).collect(),
        );
        let panel = self.panel(&arc, &flanks, false, Vec::new());
        let scene = self.scene(vec![panel], "between four parabolas");
        Step::new("The four parabolas", caption, scene).table(table)
    }

    fn proof_step(&self, trap: &Trap) -> Step {
        let (arc, flanks) = (self.arc(), flanks(trap));
        let mut sentences = vec![self.opening(trap)];
        match trap.gaps.len() {
            0..=MOST_TOLD => sentences.extend(trap.gaps.iter().map(|gap| self.told(gap))),
            _ => sentences.push("The table lists those stretches.".into()),
        }
        if !trap.is_decisive() && !self.is_parabola() {
            sentences.push("Drag the ends closer for tighter parabolas.".into());
        }
        let ends = trap.ends.iter().zip(self.names.ends());
        let roots = ends.filter(|(sign, _)| **sign == Some(Sign::Zero));
        sentences.extend(roots.map(|(_, end)| format!("The end ${end}$ is itself a root.")));
        sentences.extend(trap.extreme.iter().map(|extreme| {
            let which = if trap.bend.hi.is_positive() {
                "lowest"
            } else {
                "highest"
            };
            let [lo, hi] = words::both(extreme);
            match extreme.is_point() {
                true => format!("The {which} point of the arc is at the height ${lo}$."),
                false => format!(
                    "The {which} point of the arc is at a height between ${lo}$ and ${hi}$."
                ),
            }
        }));

        let (mut marks, mut rows) = (Vec::new(), Vec::new());
        for (tag, gap) in (FIRST_GAP_TAG..).zip(&trap.gaps) {
            let holds = match gap.holds {
                Holds::OneRoot => "one root",
                Holds::SomeRoot => "at least one root",
                Holds::Unknown if self.touches(gap) => "a double root",
                Holds::Unknown => "undecided",
            };
            let (x, y) = (gap.interval.clone(), Rat::zero());
            let mark = match x.width() * 60 < self.placed.axis.window.width() {
                true if gap.holds == Holds::Unknown => Mark::foot(&x.midpoint(), Glyph::Ring),
                true => Mark::foot(&x.midpoint(), Glyph::Solid),
                false => Shape::Bar { x, y, lane: 0 }.into(),
            };
            marks.push(mark.ink(Ink::Purple).bold().label(holds).tag(tag));
            let [lo, hi] = words::both(&gap.interval).map(Tex::math);
            rows.push(Row::new(vec![lo, hi, holds.into()]).tag(tag));
        }
        if let Some(extreme) = &trap.extreme {
            let heights = [&extreme.lo, &extreme.hi];

            for (n, side) in [Side::Below, Side::Above].into_iter().enumerate() {
                let line = Mark::from(Shape::Horizontal(heights[n].clone()))
                    .thin()
                    .dashed();
                let label = Tex::math(words::point(heights[n], extreme));
                let line = line.ink(Ink::Purple).side(side);
                marks.push(if n == 0 || !extreme.is_point() {
                    line.label(label)
                } else {
                    line
                });
            }
        }
        let panel = self.panel(&arc, &flanks, true, marks);
        let scene = self.scene(
            vec![panel],
            "between four parabolas, with what they prove marked",
        );
        let step = Step::new("What the parabolas prove", sentences.join(" "), scene);
        if rows.is_empty() {
            return step;
        }
        let head = ["From", "To", "Holds"].map(Tex::from).to_vec();
        step.table(Table::new("Where the arc can meet the axis", head, rows))
    }

    fn opening(&self, trap: &Trap) -> String {
        let open = words::open(&trap.interval);
        let is_above = self.arc().height(&trap.interval.midpoint()).is_positive();
        match (trap.gaps.is_empty(), self.is_parabola(), is_above) {
            (true, true, _) => {
                format!("The arc is its own parabola, which does not meet the axis in ${open}$.")
            }
            (true, false, true) => format!(
                "All along ${open}$ a lower parabola is above the axis. So the arc is too, and has no root there."
            ),
            (true, false, false) => format!(
                "All along ${open}$ an upper parabola is below the axis. So the arc is too, and has no root there."
            ),
            (false, true, _) => {
                "The arc is its own parabola, so it meets the axis just where that does.".into()
            }
            (false, false, _) => {
                "The arc can meet the axis only where the axis runs through the tinted region."
                    .into()
            }
        }
    }

    /// Whether a gap is the vertex of a curve that is a parabola and touches the axis there.
    fn touches(&self, gap: &Gap) -> bool {
        let is_root = self.f.sign_at(&gap.interval.lo) == Some(Sign::Zero);
        self.is_parabola() && gap.holds == Holds::Unknown && gap.interval.is_point() && is_root
    }

    fn told(&self, gap: &Gap) -> String {
        let [lo, hi] = words::both(&gap.interval);
        match (gap.holds, gap.interval.is_point()) {
            _ if self.touches(gap) => format!("It touches the axis at ${lo}$, a double root."),
            (Holds::Unknown, true) => format!("It may touch the axis at ${lo}$."),
            (Holds::Unknown, false) => {
                format!("From ${lo}$ to ${hi}$ the parabolas leave it undecided.")
            }
            (_, true) => format!("It crosses at ${lo}$ exactly."),
            (Holds::OneRoot, false) => format!("It crosses once between ${lo}$ and ${hi}$."),
            (Holds::SomeRoot, false) => {
                format!("It crosses at least once between ${lo}$ and ${hi}$.")
            }
        }
    }

    fn arc(&self) -> Arc<'_> {
        let interval = &self.placed.interval;
        let turns = self.graph.turns.iter().map(|turn| turn.x.clone());
        let turns = turns.filter(|turn| interval.contains(turn));
        Arc::new(&self.f, 0, &self.names, interval, turns.collect())
    }

    /// The arc between `flanks`, after `marks`. The axis is in view if it is near or `with_axis`.
    fn panel(&self, arc: &Arc, flanks: &[Flank], with_axis: bool, mut marks: Vec<Mark>) -> Panel {
        let is_dwarfed = arc.heights.width() * 25 < arc.heights.magnitude();
        let with_axis = !arc.is_far() || with_axis && !is_dwarfed;
        let mut y = arc.y_axis(&flank::heights(flanks, arc), with_axis);
        // All of the tinted region is shown, unless that would flatten the arc.
        let limit = frame::padded(&y.window, 150);
        let region = flank::region(flanks, arc.interval).into_iter();
        let region =
            frame::around(region.map(|(_, y)| y.clamp(limit.lo.clone(), limit.hi.clone())));
        y.window = y.window.including(&region.lo).including(&region.hi);
        marks.extend(arc.curve());
        marks.extend(flank::marks(flanks, arc, &y));
        let ends = [&arc.interval.lo, &arc.interval.hi];
        marks.extend(ends.map(|x| Mark::dot(x, &arc.height(x), Glyph::Ring)));
        Panel::new(y, marks)
    }

    fn scene(&self, panels: Vec<Panel>, rest: &str) -> Scene {
        let plot = Plot::stacked(self.placed.axis.clone(), panels);
        let (f, open) = (&self.names.f, words::open(&self.placed.interval));
        let description = prose!("The arc of ${f}$ over ${open}$ {rest}. Its ends can be dragged.");
        Scene::new(
            plot.across(self.placed.handles(&self.names)),
            description.to_text(),
        )
    }
}

/// Goes to the arc round the site with this index.
fn choose(index: usize) -> Action {
    Action::set("arc", index + 1)
        .and("from", "")
        .and("to", "")
        .and("window", "")
}

fn flanks(trap: &Trap) -> Vec<Flank<'_>> {
    let flank = |(n, polynomial): (usize, _)| {
        let (kind, ink) = [("lower", Ink::Green), ("upper", Ink::Red)][n % 2];
        Flank {
            polynomial,
            from_left: n < 2,
            is_upper: n % 2 == 1,
            ink,
            kind,
        }
    };
    trap.parabolas.iter().enumerate().map(flank).collect()
}
