//! A line under a figure that leaves the page, to say what it is a figure of.

use super::drawing::{Form, Item};
use super::geometry::Rect;
use super::palette::Colour;
use super::{Drawing, Ink, Label, Sheet};

/// The height of the line, and the largest and smallest size of its type, all in ems.
const HEIGHT: f64 = 1.75;
const LARGEST: f64 = 0.9;
const SMALLEST: f64 = 0.6;

impl Sheet {
    /// The sheet to draw on, if the drawing is to have this size with its footer.
    pub fn less_footer(self) -> Sheet {
        Sheet {
            height: self.height - self.footer_height(),
            ..self
        }
    }

    fn footer_height(&self) -> f64 {
        (HEIGHT * self.em).round().min(60.0)
    }
}

impl Drawing {
    /// Makes the sheet taller by one line of text.
    pub fn with_footer(mut self, label: Label) -> Drawing {
        let line = self.sheet.footer_height();
        let em = line / HEIGHT;
        let room = self.sheet.width - em;
        let label = abridged(label, room / (SMALLEST * em));
        let size = (room / label.width()).min(LARGEST * em);
        let centre = (self.sheet.width / 2.0, self.sheet.height + line / 2.0);
        self.sheet.height += line;
        self.items.push(Item {
            form: Form::Text {
                place: Rect::centred(centre, label.width() * size, size),
                label,
                size,
            },
            colour: Colour::Ink(Ink::Plain),
            opacity: 1.0,
            target: None,
        });
        self
    }
}

/// Leaves out the middle of a label wider than `ems`, since its end gives the letters' values.
fn abridged(label: Label, ems: f64) -> Label {
    if label.width() <= ems {
        return label;
    }
    let dots = Label::plain(" … ");
    let half = (ems - dots.width()) / 2.0;
    let runs = label.0.iter();
    let signs: Vec<Label> = runs
        .flat_map(|run| {
            let alone =
                |sign: char| Label::default().with(&sign.to_string(), run.italic, run.level);
            run.text.chars().map(alone)
        })
        .collect();
    let fitting = |signs: &mut dyn Iterator<Item = &Label>| {
        let mut width = 0.0;
        let fits = |sign: &&Label| {
            width += sign.width();
            width <= half
        };
        signs.take_while(fits).count()
    };
    let head = &signs[..fitting(&mut signs.iter())];
    let tail = &signs[signs.len() - fitting(&mut signs.iter().rev())..];
    (head.iter().chain([&dots]).chain(tail)).fold(Label::default(), Label::then)
}
