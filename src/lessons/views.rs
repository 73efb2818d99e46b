//! The list of views.

use super::{AnyLesson, Lesson, Refusal, Request};
use crate::figure::Action;
use crate::notation::{Letter, Tex, prose};
use crate::problem::Kind;

/// In the order of the menu. The first is the default.
#[rustfmt::skip]
pub const VIEWS: &[View] = &[
    super::see::curves::VIEW,
    super::see::complex::VIEW,
    super::see::formula::VIEW,

    super::separate::descartes::VIEW,
    super::separate::fourier::VIEW,
    super::separate::parabolas::VIEW,
    super::separate::sturm::VIEW,
    super::separate::cascade::VIEW,
    super::separate::cases::VIEW,

    super::approximate::tangents::VIEW,
    super::approximate::osculating::VIEW,
    super::approximate::division::VIEW,
    super::approximate::fractions::VIEW,
    super::approximate::iteration::VIEW,
    super::approximate::recurrent::VIEW,
    super::approximate::newton::VIEW,
    super::approximate::bisection::VIEW,
    super::approximate::secant::VIEW,

    super::expand::polygon::VIEW,
    super::expand::series::VIEW,

    super::systems::elimination::VIEW,
    super::systems::creases::VIEW,

    super::inequalities::chart::VIEW,
    super::inequalities::region::VIEW,
    super::inequalities::descent::VIEW,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    See,
    Separate,
    Approximate,
    Expand,
    Systems,
    Inequalities,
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
    /// The kinds of problem to which it applies.
    pub takes: &'static [Kind],
    /// An equation to which it applies, offered when it refuses another.
    pub example: &'static str,
    /// The link keys it reads. A key shared with another view, such as `root`, survives a switch
    /// between them, so it must mean the same in both.
    pub keys: &'static [&'static str],
    /// `View::opener::<TheLesson>`, or a choice among such. Callers go through [`View::teach`].
    pub open: fn(&Request) -> Opened,
}

/// What a view that takes this kind lacks in a problem of another.
fn needs(kind: Kind) -> &'static str {
    match kind {
        Kind::System => "This method needs several equations in several unknowns.",
        Kind::SystemWithLetter => {
            "This method needs two equations in two unknowns, and a further letter."
        }
        Kind::Conditions => "This method needs an inequality in one unknown.",
        Kind::Linear => "This method needs linear inequalities in several unknowns.",
        Kind::Objective => {
            "This method needs linear inequalities, and something to maximize or minimize."
        }
        _ => "This method needs a single equation.",
    }
}

impl View {
    pub fn opener<L: Lesson>(request: &Request) -> Opened {
        Ok(Box::new(L::new(request)?))
    }

    /// Whether it applies to a problem that is of these kinds.
    pub fn applies(&self, kinds: &[Kind]) -> bool {
        kinds.iter().any(|kind| self.takes.contains(kind))
    }

    /// Runs the method, or says why it does not apply and offers a view that does.
    pub fn teach(&self, request: &Request) -> Opened {
        // Every view can say for itself what it lacks in a polynomial, or in a faulty text.
        let takes_one = self
            .takes
            .iter()
            .any(|kind| kind.family() == Kind::Equation);
        let kind = match request.problem() {
            Ok(problem) if problem.kind() != Kind::Polynomial || !takes_one => problem.kind(),
            _ => return (self.open)(request),
        };
        let kinds = request.kinds();
        if self.applies(&kinds) {
            return (self.open)(request);
        }
        let x = request.x();
        let reason = match kind {
            Kind::System if self.takes.contains(&Kind::Pair) => {
                "This method needs one equation, or two equations in two unknowns.".into()
            }
            _ if !takes_one || kind.family() != Kind::Equation => needs(self.takes[0]).into(),
            Kind::ComplexPolynomial => {
                "This method needs real coefficients, and this equation has one that is not real.".into()
            }
            _ if self.group == Group::Expand && self.takes[0] == Kind::WithLetter => prose!(
                "This method needs a polynomial in ${x}$ and a second letter."
            ),
            Kind::IrrationalPolynomial => {
                "This method needs rational coefficients, and this equation has one that is not known to be rational.".into()
            }
            _ => prose!("This method needs a polynomial in ${x}$, and this equation is not one."),
        };
        let mut refusal = Refusal::new(reason);
        if let Some(other) = View::first_for(&kinds) {
            let label = prose!("Open “{}”", other.title);
            refusal = refusal.offer(label, Action::set("view", other.name));
        }
        Err(refusal)
    }

    /// The view that a problem of these kinds opens on: the first that is made for its family.
    pub fn first_for(kinds: &[Kind]) -> Option<&'static View> {
        let family = kinds.first()?.family();
        let is_own = |view: &&View| view.takes[0].family() == family;
        VIEWS.iter().filter(is_own).find(|view| view.applies(kinds))
    }

    /// The letter that this view leaves without a value.
    pub fn free_letter(&self, request: &Request) -> Option<Letter> {
        let main = request.main_letter();
        main.filter(|_| self.group == Group::Expand)
    }

    /// The equation as this view takes it: see [`Request::heading`].
    pub fn heading(&self, request: &Request) -> Tex {
        request.heading(self.free_letter(request).as_ref())
    }

    /// The same for the figure of one step, in which further letters may be kept.
    pub fn footer(&self, request: &Request, lesson: &dyn AnyLesson, index: usize) -> Tex {
        request.heading_keeping(self.free_letter(request).as_ref(), lesson.letters_in(index))
    }

    pub fn named(name: &str) -> Option<&'static View> {
        VIEWS.iter().find(|view| view.name == name)
    }
}
