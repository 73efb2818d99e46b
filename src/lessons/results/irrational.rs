//! The roots of a polynomial with irrational or complex coefficients.

use super::{Entry, Results, numbers};
use crate::algebra::{Interval, Rat};
use crate::function::Expr;
use crate::function::irrational::{IrrationalPoly, RootForm};
use crate::notation::{Tex, expression, math, prose, tex};
use crate::progress;
use crate::roots::ComplexRoot;
use crate::subject::Subject;

pub struct IrrationalSolution {
    /// The real ones ascending, and then the others.
    pub roots: Vec<ExactRoot>,
    pub has_real_coefficients: bool,
    /// Whether the roots that are not real are to be listed.
    pub lists_complex: bool,
}

pub struct ExactRoot {
    pub rounded: ComplexRoot,
    /// Of a real root: it holds no other.
    pub interval: Option<Interval>,
    pub form: Option<RootForm>,
}

impl IrrationalSolution {
    /// `None` if two roots, or a root and a rounding tie, can neither be told apart nor proved equal.
    pub fn new(f: &IrrationalPoly, digits: usize) -> Option<IrrationalSolution> {
        Subject::Functions.require();
        let mut found = f.roots()?;
        let (forms, count) = (f.forms(&mut found), found.len());
        let roots = found
            .iter_mut()
            .zip(forms)
            .enumerate()
            .map(|(done, (root, form))| {
                progress::report(done, count);
                Some(ExactRoot {
                    rounded: root.rounded(digits)?,
                    interval: root.is_real().then(|| root.interval()),
                    form,
                })
            });
        Some(IrrationalSolution {
            roots: roots.collect::<Option<_>>()?,
            has_real_coefficients: f.is_real(),
            lists_complex: !f.is_real(),
        })
    }

    /// The real roots, and the others.
    pub fn parted(&self) -> (&[ExactRoot], &[ExactRoot]) {
        let real = self.roots.iter().filter(|root| root.interval.is_some());
        self.roots.split_at(real.count())
    }

    /// Counted with multiplicity.
    pub fn imaginary_pairs(&self) -> Option<usize> {
        (self.has_real_coefficients).then(|| with_multiplicity(self.parted().1) / 2)
    }

    pub fn results(&self, x: &str, i: &str) -> Results {
        Subject::Functions.require();
        let (real, others) = self.parted();
        let mut entries = Vec::from_iter(real.iter().zip(1..).map(|(root, k)| {
            let form = root.form.as_ref().map(|form| &form.re);
            root.entry(
                math!("{x}_{{{k}}}"),
                numbers::value(form, &root.rounded.printed.re),
            )
        }));
        let numbered = others
            .iter()
            .zip(real.len() + 1..)
            .filter(|_| self.lists_complex);
        if self.has_real_coefficients {
            let pair = |(root, k): (&ExactRoot, usize)| {
                root.entry(
                    math!("{x}_{{{k},{}}}", k + 1),
                    root.complex_value("\\pm", i),
                )
            };
            entries.extend(numbered.step_by(2).map(pair));
        } else {
            entries.extend(numbered.map(|(root, k)| {
                let sign = if root.rounded.im.is_negative() {
                    "-"
                } else {
                    "+"
                };
                root.entry(math!("{x}_{{{k}}}"), root.complex_value(sign, i))
            }));
        }
        Results {
            summary: self.summary(),
            entries,
            real_count: if self.has_real_coefficients {
                real.len()
            } else {
                0
            },
            ..Results::default()
        }
    }

    fn summary(&self) -> Tex {
        let real = self.parted().0;
        if let Some(pairs) = self.imaginary_pairs() {
            return numbers::counts(real.len(), with_multiplicity(real), pairs).into();
        }
        let mut all = tex::capitalized(&tex::count(self.roots.len(), "root", "roots"));
        if with_multiplicity(&self.roots) > self.roots.len() {
            all += &format!(" ({} with multiplicity)", with_multiplicity(&self.roots));
        }
        match (real.len(), self.roots.len()) {
            (0, 1) => prose!("{all}, not real"),
            (0, _) => prose!("{all}, none real"),
            (real, _) => prose!("{all}, {} real", tex::cardinal(real)),
        }
    }
}

fn with_multiplicity(roots: &[ExactRoot]) -> usize {
    roots.iter().map(|root| root.rounded.multiplicity).sum()
}

impl ExactRoot {
    fn entry(&self, name: Tex, value: String) -> Entry {
        Entry {
            name,
            value: Tex::math(value),
            multiplicity: self.rounded.multiplicity,
        }
    }

    /// With `sign` in place of the sign of the imaginary part.
    fn complex_value(&self, sign: &str, i: &str) -> String {
        let joined = |re: Option<String>, im: String| match (re, sign) {
            (Some(re), _) => format!("{re} {sign} {im}{i}"),
            (None, "+") => format!("{im}{i}"),
            (None, _) => format!("{{{sign}}}{im}{i}"),
        };
        let printed = &self.rounded.printed;
        let re = (!printed.re.mantissa.is_zero()).then(|| tex::significant(&printed.re));
        let im = tex::significant(&printed.im);
        let near = format!(
            "\\approx {}",
            joined(re, format!("{}\\,", im.trim_start_matches('-')))
        );
        let exact = self.form.as_ref().and_then(|RootForm { re, im }| {
            let size = if self.rounded.im.is_negative() {
                expression::tidied(&-im.clone())
            } else {
                im.clone()
            };
            let factor = match numbers::short(&size)? {
                _ if size == Expr::int(1) => String::new(),
                sum if size.terms().len() > 1 => format!("\\left({sum}\\right)"),
                factor => factor + "\\,",
            };
            let real = if *re == Expr::int(0) {
                None
            } else {
                Some(numbers::short(re)?)
            };
            let is_whole = [re, im]
                .iter()
                .all(|part| part.as_number().is_some_and(Rat::is_integer));
            Some((joined(real, factor), is_whole))
        });
        match exact {
            Some((form, true)) => format!("= {form}"),
            Some((form, false)) => format!("= {form} {near}"),
            None => near,
        }
    }
}
