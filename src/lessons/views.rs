//! The list of views.

use super::{AnyLesson, Lesson, Refusal, Request};

/// In the order of the menu. The first is the default.
#[rustfmt::skip]
pub const VIEWS: &[View] = &[
    super::see::curves::VIEW,
    super::see::complex::VIEW,

    super::separate::descartes::VIEW,
    super::separate::fourier::VIEW,
    super::separate::parabolas::VIEW,
    super::separate::sturm::VIEW,
    super::separate::cascade::VIEW,

    super::approximate::tangents::VIEW,
    super::approximate::osculating::VIEW,
    super::approximate::division::VIEW,
    super::approximate::fractions::VIEW,
    super::approximate::iteration::VIEW,
    super::approximate::recurrent::VIEW,

    super::expand::polygon::VIEW,
    super::expand::series::VIEW,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    See,
    Separate,
    Approximate,
    Expand,
}

type Opened = Result<Box<dyn AnyLesson>, Refusal>;

pub struct View {
    /// In links and on the command line.
    pub name: &'static str,
    /// In the menu: a word or two.
    pub title: &'static str,
    /// One plain line on what it shows.
    pub summary: &'static str,
    pub group: Group,
    /// An equation to which it applies, offered when it refuses another.
    pub example: &'static str,
    /// The link keys it reads. A key shared with another view, such as `root`, survives a switch
    /// between them, so it must mean the same in both.
    pub keys: &'static [&'static str],
    /// Always `View::opener::<TheLesson>`.
    pub open: fn(&Request) -> Opened,
}

impl View {
    pub fn opener<L: Lesson>(request: &Request) -> Opened {
        Ok(Box::new(L::new(request)?))
    }

    pub fn named(name: &str) -> Option<&'static View> {
        VIEWS.iter().find(|view| view.name == name)
    }
}
