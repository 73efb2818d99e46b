//! Polynomials in an unknown x whose coefficients are integer polynomials in a letter a.

use num_integer::Integer;

use super::{Dense, Int, Poly, Rat, Ring, ZPoly, bit_len};

/// Factors are sought up to this degree in x, and this size of the numbers that stand for the rows.
const SPLIT_DEGREE: usize = 12;
const SPLIT_BITS: usize = 2048;

/// For each power of x, a polynomial in a.
pub type LetterPoly = Dense<ZPoly>;

impl LetterPoly {
    pub fn letter_degree(&self) -> usize {
        self.0.iter().map(ZPoly::degree).max().unwrap_or(0)
    }

    /// With x and a exchanged.
    pub fn transposed(&self) -> LetterPoly {
        let column = |k: usize| {
            let entries = self.0.iter().map(|row| row.coefficients().get(k));
            ZPoly::new(entries.map(|c| c.cloned().unwrap_or(Int::ZERO)).collect())
        };
        LetterPoly::new((0..=self.letter_degree()).map(column).collect())
    }

    /// A positive multiple of the polynomial in x that this is for one value of a.
    pub fn at(&self, a: &Rat) -> Poly {
        let degree = self.letter_degree();
        let value = |row: &ZPoly| {
            row.homogeneous(a.numer(), a.denom()) * a.denom().pow(degree - row.degree())
        };
        ZPoly::new(self.0.iter().map(value).collect()).into()
    }

    /// The factor that is free of x, without its integer content.
    pub fn content(&self) -> ZPoly {
        let rows = self.0.iter();
        rows.fold(ZPoly::default(), |content, row| content.gcd(row))
    }

    /// Without factors that are free of x, the leading integer being positive.
    fn primitive(&self) -> LetterPoly {
        let integers = ZPoly::new(self.0.iter().map(ZPoly::content).collect());
        let unit = integers.content() * self.leading().leading().signum();
        self.divided_by_constant(&self.content().scaled(&unit))
    }

    /// The same roots x, each once, and no factor that is free of x. Must not be zero.
    ///
    /// Yun's decomposition is taken at a = 2^bits, where the coefficients of each factor can be
    /// read off as digits. Multiplying the factors back proves it, or calls for more bits.
    pub fn square_free(&self) -> LetterPoly {
        let whole = self.primitive();
        let mut bits = 8;
        loop {
            let base = Int::ONE << bits;
            let image = whole.at(&base.clone().into());
            let factors = image.square_free_factors();
            if image.degree() == whole.degree() {
                if factors.iter().all(|(_, multiplicity)| *multiplicity == 1) {
                    return whole;
                }
                let one = LetterPoly::one();
                let (mut once, mut all) = (one.clone(), one);
                for (factor, multiplicity) in factors {
                    let factor = LetterPoly::read_off(&factor, &image, &base);
                    once = once.times(&factor);
                    all = (0..multiplicity).fold(all, |all, _| all.times(&factor));
                }
                if all == whole {
                    return once;
                }
            }
            bits *= 2;
        }
    }

    /// The polynomial that becomes this `factor` of `image` at a = `base`, if any does.
    fn read_off(factor: &Poly, image: &Poly, base: &Int) -> LetterPoly {
        let factor = factor.monic().scaled(&image.leading());
        let rows = factor.numer().coefficients().iter();
        Dense(rows.map(|c| digits(c, base)).collect()).primitive()
    }

    /// Factors of a result of [`LetterPoly::square_free`], found in the same way. They only save work,
    /// so a polynomial that is large, or whose image splits by accident, is left whole.
    pub fn parts(&self) -> Vec<LetterPoly> {
        let integers = self.0.iter().flat_map(ZPoly::coefficients);
        let bits = 2 * integers.map(bit_len).max().unwrap_or(0) + 16;
        if (2..=SPLIT_DEGREE).contains(&self.degree()) && bits * self.letter_degree() <= SPLIT_BITS
        {
            // At a power of 2, either x^2 - a or x^2 - 2a would split.
            let base = (Int::ONE << bits) + Int::from(1003);
            let image = self.at(&base.clone().into());
            let factors = image.factors().into_iter();
            let parts: Vec<LetterPoly> = factors
                .map(|(factor, _)| LetterPoly::read_off(&factor, &image, &base))
                .collect();
            let one = LetterPoly::one();
            if parts.iter().fold(one, |all, part| all.times(part)) == *self {
                return parts;
            }
        }
        vec![self.clone()]
    }

    /// The polynomial whose roots are the `n`th powers of these roots x, up to sign. `None` if
    /// that takes more than `budget` products of machine words.
    pub fn powers_of_roots(&self, n: usize, mut budget: u64) -> Option<LetterPoly> {
        if n == 1 {
            return Some(self.clone());
        }
        // The new unknown rides along as a power of a too high to be mistaken for one.
        let stride = n * self.letter_degree() + 1;
        let mut unknown = vec![Int::ZERO; stride];
        unknown.push(Int::NEG_ONE);
        let mut binomial = vec![ZPoly::new(unknown)];
        binomial.resize(n, ZPoly::default());
        binomial.push(ZPoly::one());
        let packed = self.resultant(&Dense(binomial), &mut budget)?.0;
        let rows = packed.coefficients().chunks(stride);
        Some(LetterPoly::new(
            rows.map(|row| ZPoly::new(row.to_vec())).collect(),
        ))
    }

    /// Up to sign; `None` if it takes more than `budget` products of machine words.
    pub fn discriminant(&self, mut budget: u64) -> Option<ZPoly> {
        let resultant = self.resultant(&self.derivative(), &mut budget)?.0;
        resultant.divided_by(&self.leading())
    }

    /// The x that solves a polynomial of the first degree, near a value of a.
    pub fn solution(&self, a: &Rat) -> Rat {
        -self.primitive().at(a).monic().coefficient(0)
    }
}

/// The polynomial with the smallest coefficients that takes the value `n` at `base`.
fn digits(n: &Int, base: &Int) -> ZPoly {
    let half = base >> 1;
    let (mut rest, mut digits) = (n.clone(), Vec::new());
    while !rest.is_zero() {
        let higher = (&rest + &half).div_floor(base);
        digits.push(rest - &higher * base);
        rest = higher;
    }
    ZPoly::new(digits)
}
