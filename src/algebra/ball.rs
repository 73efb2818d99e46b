//! Complex numbers known to within a stated radius.

use dashu_int::ops::{Abs, SquareRoot, UnsignedAbs};

use super::{Int, Interval, Rat, bit_len};

/// A higher power than this is taken by squaring.
const LONGEST_CHAIN: usize = 8;

/// The disc of centre `(re + im i) 2^exponent` and radius `radius 2^exponent`.
///
/// Every operation returns a disc that holds every possible result, its centre cut to `bits` bits.
#[derive(Clone, Debug, Default)]
pub struct Ball {
    re: Int,
    im: Int,
    radius: Int,
    exponent: i64,
}

impl Ball {
    pub fn new(re: &Rat, im: &Rat, radius: &Rat, bits: usize) -> Ball {
        let size = re.log2().max(im.log2()).max(radius.log2());
        if !size.is_finite() {
            return Ball::default();
        }
        let exponent = size as i64 - bits as i64;
        let cut = |x: &Rat| match usize::try_from(exponent) {
            Ok(shift) => x.numer() / (x.denom() << shift),
            Err(_) => (x.numer() << exponent.unsigned_abs() as usize) / x.denom(),
        };
        Ball {
            re: cut(re),
            im: cut(im),
            radius: cut(radius) + 3,
            exponent,
        }
    }

    pub fn real(x: &Rat, bits: usize) -> Ball {
        Ball::new(x, &Rat::zero(), &Rat::zero(), bits)
    }

    pub fn int(n: Int) -> Ball {
        Ball {
            re: n,
            ..Ball::default()
        }
    }

    pub fn imaginary_unit() -> Ball {
        Ball {
            im: Int::ONE,
            ..Ball::default()
        }
    }

    /// Holds a real interval.
    pub fn around(x: &Interval, bits: usize) -> Ball {
        Ball::new(&x.midpoint(), &Rat::zero(), &(x.width() / 2), bits)
    }

    pub fn conjugate(&self) -> Ball {
        Ball {
            im: -&self.im,
            ..self.clone()
        }
    }

    /// The centre alone.
    pub fn centre(self) -> Ball {
        Ball {
            radius: Int::ZERO,
            ..self
        }
    }

    /// With 2^`exponent` more radius.
    pub fn widened(&self, exponent: i64) -> Ball {
        let error = Ball {
            radius: Int::ONE,
            exponent,
            ..Ball::default()
        };
        self.add(&error, usize::MAX)
    }

    /// A disc that holds this one, with a centre of at most `bits` bits.
    pub fn cut(self, bits: usize) -> Ball {
        let length = bit_len(&self.re).max(bit_len(&self.im));
        match length.max(bit_len(&self.radius)).saturating_sub(bits) {
            0 => self,
            // Flooring moves the centre by less than √2, and takes less than 1 from the radius.
            shift => Ball {
                re: self.re >> shift,
                im: self.im >> shift,
                radius: (self.radius >> shift) + 3,
                exponent: self.exponent + shift as i64,
            },
        }
    }

    pub fn add(&self, other: &Ball, bits: usize) -> Ball {
        if self.exponent < other.exponent {
            return other.add(self, bits);
        }
        let shift = (self.exponent - other.exponent) as usize;
        let sum = Ball {
            re: (&self.re << shift) + &other.re,
            im: (&self.im << shift) + &other.im,
            radius: (&self.radius << shift) + &other.radius,
            exponent: other.exponent,
        };
        sum.cut(bits)
    }

    pub fn sub(&self, other: &Ball, bits: usize) -> Ball {
        let negated = Ball {
            re: -&other.re,
            im: -&other.im,
            ..other.clone()
        };
        self.add(&negated, bits)
    }

    /// At least the modulus of the centre, in units of `2^exponent`.
    fn size(&self) -> Int {
        (&self.re).abs() + (&self.im).abs()
    }

    pub fn mul(&self, other: &Ball, bits: usize) -> Ball {
        let product = Ball {
            re: &self.re * &other.re - &self.im * &other.im,
            im: &self.re * &other.im + &self.im * &other.re,
            radius: (self.size() + &self.radius) * &other.radius + other.size() * &self.radius,
            exponent: self.exponent + other.exponent,
        };
        product.cut(bits)
    }

    pub fn pow(&self, exponent: usize, bits: usize) -> Ball {
        if exponent <= LONGEST_CHAIN {
            return (0..exponent).fold(Ball::int(Int::ONE), |power, _| power.mul(self, bits));
        }
        let half = self.pow(exponent / 2, bits);
        half.mul(&half, bits)
            .mul(&self.pow(exponent % 2, bits), bits)
    }

    /// The value at `x` of the polynomial with these coefficients, from the constant term up.
    pub fn horner(f: &[Ball], x: &Ball, bits: usize) -> Ball {
        let from_top = f.iter().rev();
        from_top.fold(Ball::default(), |sum, c| sum.mul(x, bits).add(c, bits))
    }

    /// A point near the quotient of the centres: a guess, and no enclosure. `None` for a divisor
    /// centred on 0.
    pub fn over(&self, other: &Ball, bits: usize) -> Option<Ball> {
        let norm = Some(&other.re * &other.re + &other.im * &other.im).filter(|n| !n.is_zero())?;
        let shift = bits + bit_len(&other.size());
        Some(Ball {
            re: ((&self.re * &other.re + &self.im * &other.im) << shift) / &norm,
            im: ((&self.im * &other.re - &self.re * &other.im) << shift) / &norm,
            radius: Int::ZERO,
            exponent: self.exponent - other.exponent - shift as i64,
        })
    }

    /// An e with |z| < 2^e all over the disc.
    pub fn log2_above(&self) -> i64 {
        bit_len(&(self.size() + &self.radius)) as i64 + self.exponent
    }

    /// An e with |z| ≥ 2^e all over the disc; `None` if the number may vanish.
    pub fn log2_below(&self) -> Option<i64> {
        let least = (&self.re).abs().max((&self.im).abs()) - &self.radius;
        (least > Int::ZERO).then(|| bit_len(&least) as i64 - 1 + self.exponent)
    }

    /// True only if all of `other` lies in this disc.
    pub fn holds(&self, other: &Ball) -> bool {
        let offset = other.sub(&self.clone().centre(), usize::MAX);
        let reach = offset.size() + &offset.radius;
        reach <= &self.radius << (self.exponent - offset.exponent) as usize
    }

    /// False only if the number is certainly not zero.
    pub fn may_vanish(&self) -> bool {
        (&self.re).abs() <= self.radius && (&self.im).abs() <= self.radius
    }

    /// False only if the two numbers certainly differ.
    pub fn meets(&self, other: &Ball) -> bool {
        self.sub(other, usize::MAX).may_vanish()
    }

    /// Whether the radius is at most `2^-bits` of the modulus.
    pub fn is_accurate(&self, bits: usize) -> bool {
        (&self.radius << (bits + 1)) <= self.size()
    }

    fn span(&self, centre: &Int, radius: &Int) -> Interval {
        Interval {
            lo: Rat::dyadic(centre - radius, self.exponent),
            hi: Rat::dyadic(centre + radius, self.exponent),
        }
    }

    pub fn re(&self) -> Interval {
        self.span(&self.re, &self.radius)
    }

    pub fn im(&self) -> Interval {
        self.span(&self.im, &self.radius)
    }

    /// Holds the modulus; its lower end may be negative.
    pub fn modulus(&self) -> Interval {
        if self.im.is_zero() {
            return self.span(&(&self.re).abs(), &self.radius);
        }
        let square = (&self.re * &self.re + &self.im * &self.im).unsigned_abs();
        self.span(&square.sqrt().into(), &(&self.radius + 1))
    }

    /// About log2 of the modulus of the centre, and its argument in turns, from -1/2 to 1/2.
    pub fn polar(&self) -> (f64, f64) {
        let size = self.size().max(Int::ONE);
        let re = Rat::quotient_f64(&self.re, &size);
        let im = Rat::quotient_f64(&self.im, &size);
        let scale = Rat::quotient_log2(&size, &Int::ONE) + self.exponent as f64;
        (
            re.hypot(im).log2() + scale,
            im.atan2(re) / std::f64::consts::TAU,
        )
    }

    /// The z with `self z^n = 1` whose argument is near `turn`, by Newton's iteration, which
    /// needs no division for this equation. `None` if this disc is too wide to tell.
    pub fn inverse_root(&self, n: usize, turn: f64, bits: usize) -> Option<Ball> {
        let size = -self.polar().0 / n as f64;
        let (sin, cos) = (turn * std::f64::consts::TAU).sin_cos();
        let digits = |x: f64| Int::from((x * (size - size.floor() + 50.0).exp2()) as i64);
        let mut root = Ball {
            re: digits(cos),
            im: digits(sin),
            radius: Int::ZERO,
            exponent: size.floor() as i64 - 50,
        };
        let share = Ball::real(&Rat::ratio(1, n as i64), bits);
        let defect = |z: &Ball| Ball::int(Int::ONE).sub(&self.mul(&z.pow(n, bits), bits), bits);
        for _ in 0..=(bits / 8).max(1).ilog2() {
            let step = root.mul(&defect(&root), bits).mul(&share, bits);
            root = root.add(&step, bits);
            root.radius = Int::ZERO;
        }
        // The true root is `root (1 - ε)^(-1/n)`, within 2|ε| of it relatively if |ε| < 1/2.
        let error = defect(&root).modulus().hi * 2;
        let factor = Ball::new(&Rat::one(), &Rat::zero(), &error, bits);
        (error < Rat::one()).then(|| root.mul(&factor, bits))
    }
}
