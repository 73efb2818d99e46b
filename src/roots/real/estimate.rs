//! A float and a bound on its error, side by side so that one vector instruction can serve both.

#[derive(Clone, Copy)]
#[repr(C, align(16))]
pub struct Estimate {
    pub centre: f64,
    pub radius: f64,
}

impl Estimate {
    /// `(self + other) * factor` in both halves, with no allowance for its own rounding.
    #[inline(always)]
    pub fn sum_times(self, other: Estimate, factor: f64) -> Estimate {
        Estimate {
            centre: (self.centre + other.centre) * factor,
            radius: (self.radius + other.radius) * factor,
        }
    }
}
