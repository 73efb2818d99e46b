//! The gallery. An example is only a link: nothing is worked out beforehand.

use super::Link;

pub struct Example {
    pub title: &'static str,
    /// The fragment of its link.
    keys: &'static str,
    /// One line on why it is worth a look.
    pub reason: &'static str,
    pub source: &'static str,
}

impl Example {
    pub fn link(&self) -> Link {
        Link::read(self.keys).0
    }
}

/// Grouped by what they teach.
pub const TOPICS: &[(&str, &[Example])] = &[
    (
        "Seeing the roots",
        &[
            Example {
                title: "Two roots meet",
                keys: "eq=x^3 - 3x + q&view=curves",
                reason: "Drag $q$ past 2 and watch two roots merge and turn imaginary.",
                source: "The reduced cubic of Cardano (1545)",
            },
            Example {
                title: "Chebyshev’s polynomial",
                keys: "eq=64x^7 - 112x^5 + 56x^3 - 7x&view=curves&step=2",
                reason: "Seven real roots, with a turning point of height 1 or −1 between each two.",
                source: "Chebyshev (1854)",
            },
            Example {
                title: "Roots of unity",
                keys: "eq=x^7 = c&view=complex",
                reason: "The roots are the corners of a regular polygon, which turns over as $c$ passes 0.",
                source: "Gauss (1801), Section VII",
            },
            Example {
                title: "The cube roots of 8i",
                keys: "eq=z^3 = 8i&view=complex",
                reason: "With an imaginary coefficient, the roots no longer mirror each other.",
                source: "By the formula of de Moivre (1730)",
            },
            Example {
                title: "Wilkinson’s polynomial",
                keys: "eq=(x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)(x-8)(x-9)(x-10)(x-11)(x-12)(x-13)(x-14)(x-15)(x-16)(x-17)(x-18)(x-19)(x-20) - c x^19/2^23&view=complex",
                reason: "A change of $2^{-23}$ in one coefficient sends ten roots off the real axis. Set $c = 0$ to compare.",
                source: "Wilkinson (1959)",
            },
            Example {
                title: "Roots far apart",
                keys: "eq=0.05x^3 - 5e15x^2 - 0.2x + 0.5&view=polygon",
                reason: "The coefficients alone show that the roots differ by 25 powers of ten.",
                source: "The polygon of Ostrowski (1940)",
            },
            Example {
                title: "The quadratic formula",
                keys: "eq=ax^2 + bx + c&view=formula&letters=keep&let.b=3&let.c=-10",
                reason: "The square is completed with the letters kept, and the sliders move the figure.",
                source: "The figure of areas of al-Khwarizmi (about 820)",
            },
            Example {
                title: "Trisecting an angle",
                keys: "eq=x^3 = 15x + 4&view=formula&route=whole&step=2",
                reason: "Three real roots stand under the corners of an equilateral triangle.",
                source: "Bombelli’s cubic (1572), by the rule of Viète (1615)",
            },
        ],
    ),
    (
        "Counting and separating",
        &[
            Example {
                title: "The rule of signs",
                keys: "eq=x^4 - 4x^3 - 19x^2 + 106x - 120&view=descartes",
                reason: "Three changes of sign, and three positive roots.",
                source: "Descartes (1637), Book III",
            },
            Example {
                title: "Fourier’s first example",
                keys: "eq=x^5 - 3x^4 - 24x^3 + 95x^2 - 46x - 101&view=fourier",
                reason: "Rows of signs place three roots, and the subtangents settle the other two.",
                source: "Fourier (1831), I.XII and XXXVI",
            },
            Example {
                title: "A pair lost in a derivative",
                keys: "eq=x^5 + x^4 + x^3 - 2x^2 + 2x - 1&view=fourier",
                reason: "The curve itself gives no hint of its imaginary roots; a derivative does.",
                source: "Fourier (1831), I.XL",
            },
            Example {
                title: "Real or imaginary?",
                keys: "eq=x^3 - 7x + 7&view=parabolas",
                reason: "Four parabolas prove that the arc crosses the axis. Then try 8 for the last 7.",
                source: "Lagrange’s cubic, by Fourier (1831), II.XLVI",
            },
            Example {
                title: "Sturm’s chain",
                keys: "eq=x^5 - 2x^4 - 3x^3 + 2x^2 - 1&view=sturm",
                reason: "A chain of remainders counts the roots in any interval, with no doubt left.",
                source: "The method of Sturm (1835)",
            },
            Example {
                title: "Mignotte’s close pair",
                keys: "eq=x^5 - (100x - 1)^2&view=sturm",
                reason: "Two roots are only 0.0000002 apart, and halving must find its way between them.",
                source: "Mignotte (1982)",
            },
            Example {
                title: "Down the derivatives",
                keys: "eq=x^4 - 8x^3 + 12x^2 + 16x - 39&view=cascade",
                reason: "The roots of each derivative fence in those of the curve before it.",
                source: "Umpfenbach (1838)",
            },
            Example {
                title: "The cusp of the cubic",
                keys: "eq=x^3 + px + q&view=cases&let.p=-3&step=3",
                reason: "Drag the point across the border, and two roots meet and vanish.",
                source: "Sturm’s chain, with its letters kept",
            },
        ],
    ),
    (
        "Newton’s method and its rivals",
        &[
            Example {
                title: "Tangent after tangent",
                keys: "eq=x^3 - 2x - 5&view=newton",
                reason: "The right digits double at each step. Drag the start.",
                source: "Newton (1669)",
            },
            Example {
                title: "Tangents that run away",
                keys: "eq=arctan x = 0&view=newton&start=1.5",
                reason: "From 1.5 each tangent overshoots further. From 1.3 they close in.",
                source: "A standard exercise",
            },
            Example {
                title: "Slow at a triple root",
                keys: "eq=(x^2 - 2)^3&view=newton",
                reason: "Each tangent takes off only a third of the error, until the step is tripled.",
                source: "Schröder (1870), for the cure",
            },
            Example {
                title: "Halving for the square root of 2",
                keys: "eq=x^2 = 2&view=bisection",
                reason: "Slow but sure: ten trials gain three places.",
                source: "Bolzano (1817)",
            },
            Example {
                title: "A pole is no root",
                keys: "eq=tan x = 0&view=bisection&ends=1,2",
                reason: "The sign changes between 1 and 2, and yet there is no root.",
                source: "A standard exercise",
            },
            Example {
                title: "Secants without a derivative",
                keys: "eq=cos x = x&view=secant",
                reason: "Nearly as fast as tangents, for half the evaluations.",
                source: "A standard exercise",
            },
            Example {
                title: "Pressing the cosine key",
                keys: "eq=x = cos x&view=iteration",
                reason: "Take the cosine of the cosine of anything, and the path winds in.",
                source: "Fourier (1831), Synopsis IX, for the method",
            },
        ],
    ),
    (
        "Closing in on a root",
        &[
            Example {
                title: "Newton’s cubic",
                keys: "eq=x^3 - 2x - 5&view=tangents",
                reason: "Tangent and parallel give 2, 4, 8, 16 and 32 certain places.",
                source: "Newton (1669); Fourier (1831), II.XXX",
            },
            Example {
                title: "Newton’s method goes astray",
                keys: "eq=x^3 - 2x + 2&view=tangents&newton=free&start=0",
                reason: "Without Fourier’s conditions the tangents go round in a circle. Drag the start.",
                source: "Fourier (1831), II.I–IV, for the conditions",
            },
            Example {
                title: "Doubling the cube",
                keys: "eq=x^3 = 2&view=osculating",
                reason: "A parabola in place of the tangent triples the digits at each step.",
                source: "By Fourier (1831), II.XXXIII",
            },
            Example {
                title: "Solving by division",
                keys: "eq=x^2 + 765432x = 123456&view=division",
                reason: "Each digit of the root joins the divisor that yields the next.",
                source: "Fourier (1831), II.XXII",
            },
            Example {
                title: "A fraction that repeats",
                keys: "eq=x^2 = 7&view=fractions",
                reason: "The root of a quadratic has a periodic continued fraction.",
                source: "Lagrange (1770)",
            },
            Example {
                title: "The fraction 355/113",
                keys: "eq=sin x = 0&view=fractions",
                reason: "Signs of the sine alone give the continued fraction of $\\pi$.",
                source: "By the method of Lagrange (1798)",
            },
            Example {
                title: "The rectangular spiral",
                keys: "eq=x^2 = x + 1&view=iteration",
                reason: "Feed each value back in, and the path winds in to the golden ratio.",
                source: "Fourier (1831), Synopsis IX",
            },
            Example {
                title: "The greatest root first",
                keys: "eq=x^3 - 6x^2 + 11x - 6&view=recurrent",
                reason: "The quotients of a recurrent series approach 3, and derived series give 2 and 1.",
                source: "The method of Daniel Bernoulli (1728)",
            },
        ],
    ),
    (
        "Beyond polynomials",
        &[
            Example {
                title: "Heat in a sphere",
                keys: "eq=x = arctan 2x&view=curves&layout=typed",
                reason: "A line and an arctangent cross three times, and it is proved that they never meet again.",
                source: "Fourier (1831), Synopsis IX",
            },
            Example {
                title: "Roots without end",
                keys: "eq=sin x = 0&view=curves",
                reason: "No derivative is ever constant, and each has its roots between those of the one before.",
                source: "Fourier (1831), Synopsis XIV",
            },
            Example {
                title: "Kepler’s equation",
                keys: "eq=E - e sin E = M&view=curves&layout=typed&let.e=0.8&let.M=1",
                reason: "Drag the time $M$ and the eccentricity $e$, and the root $E$ places a planet on its orbit.",
                source: "Kepler (1609)",
            },
            Example {
                title: "Wien’s displacement law",
                keys: "eq=x = 5(1 - e^(-x))&view=curves&layout=typed",
                reason: "The root just below 5 gives the wavelength at which a hot body shines most.",
                source: "From the law of Planck (1901)",
            },
            Example {
                title: "The vibrating beam",
                keys: "eq=cos x cosh x = 1&view=curves&step=2&between=1,12",
                reason: "Each root gives one tone of a free bar. Drag a handle to find more.",
                source: "Euler (1744)",
            },
            Example {
                title: "A power against a square",
                keys: "eq=2^x = x^2&view=curves&layout=typed",
                reason: "Two roots are whole numbers, and the third is easily overlooked.",
                source: "A classroom exercise",
            },
            Example {
                title: "Heat in a cylinder",
                keys: "eq=J_0(x) = 0&view=curves&step=2&between=0,20",
                reason: "The roots of Bessel’s function say how fast each mode of heat dies away.",
                source: "Fourier (1831), Synopsis XVI",
            },
        ],
    ),
    (
        "Equations with a letter",
        &[
            Example {
                title: "Heger’s first figure",
                keys: "eq=(a+1)x^4 + x^3 + (a^2-1)x^2 - (a^2-2a)x + a^2 - a&view=polygon",
                reason: "Each corner of the envelope gives the first term of some roots.",
                source: "Heger (1856), §2, Fig. 1",
            },
            Example {
                title: "Fourier’s third figure",
                keys: "eq=x^5 + (-a^2+a+b)x^4 + (-a^3-a^2 b)x^3 + (a+1)x^2 + (-a^3+ab+a+b)x - (a^4+a^3 b+a^3+a^2 b)&view=polygon&letters=keep",
                reason: "The lines as Fourier drew them, and the factors that he finds from them.",
                source: "Fourier (1831), Synopsis XII, Fig. 3",
            },
            Example {
                title: "Roots that part late",
                keys: "eq=(4a+1)x^3 + (3a^2-2a+1)x^2 - 6ax + 3&view=polygon",
                reason: "Two roots share their first term, and a second polygon tells them apart.",
                source: "Heger (1856), §6, example 3",
            },
            Example {
                title: "The folium",
                keys: "eq=x^3 + y^3 = 3xy&view=series&at=0",
                reason: "Three series pass through the node. At infinity, one gives the asymptote.",
                source: "Descartes (1638)",
            },
            Example {
                title: "A nodal cubic",
                keys: "eq=y^2 = x^3 + x^2&view=series&at=0",
                reason: "The partial sums hug both branches as far as the branch point at −1.",
                source: "Newton (1704)",
            },
            Example {
                title: "Catalan’s numbers",
                keys: "eq=a x^2 - x + 1&view=series&at=0",
                reason: "One root has the coefficients 1, 1, 2, 5, 14, and the other a pole.",
                source: "Euler (1751); Catalan (1838)",
            },
            Example {
                title: "A circle and a hyperbola",
                keys: "eq=x^2 + y^2 = 4; xy = c&view=elimination",
                reason: "Drag $c$ past 2, and the common points meet in pairs and vanish.",
                source: "By the resultant of Bézout (1764)",
            },
            Example {
                title: "Newton’s method in the plane",
                keys: "eq=x^3 + y^3 = 3xy; x^2 + y^2 = 2&view=newton&plane=2,0.2",
                reason: "Two straight lines stand in for the curves. Drag the start to reach another point.",
                source: "The method of Simpson (1740)",
            },
            Example {
                title: "Fourier’s two equations",
                keys: "eq=x^3y^3 - a^5xy^3 + 1 = 0; ax^4y^2 - a^2xy^4 + 3 = 0&view=creases&let.a=1.5&step=3",
                reason: "Three points of the creases give 15 solutions, where his text has two.",
                source: "Fourier (1831), Synopsis XIII",
            },
            Example {
                title: "A circle and a hyperbola",
                keys: "eq=x^2 + y^2 = a^2; xy = 1&view=creases&let.a=2&step=last",
                reason: "Two series close in on a common point, and do so faster as $a$ grows.",
                source: "After Fourier (1831), Synopsis XIII",
            },
        ],
    ),
    (
        "Inequalities",
        &[
            Example {
                title: "A sign chart",
                keys: "eq=(x + 2)(x - 1) / (x - 3) <= 0&view=chart",
                reason: "The signs of three factors give the answer, and the pole stays out of it.",
                source: "After Bolzano (1817)",
            },
            Example {
                title: "Fourier’s triangular table",
                keys: "eq=p + q + r = W; q = W x; r = W y; 0 <= p <= 1; 0 <= q <= 1; 0 <= r <= 1&view=region&let.W=1.5",
                reason: "Three legs bear 1 each. Drag the weight $W$ and see where on the table it may stand.",
                source: "Fourier (1831), Synopsis XX",
            },
            Example {
                title: "Fourier’s square table",
                keys: "eq=maximize w; p + q + r + s = w; q + s = 7w/8; r + s = 3w/4; 0 <= p <= 1; 0 <= q <= 1; 0 <= r <= 1; 0 <= s <= 1&view=descent&onto=s,w",
                reason: "The greatest weight that four legs can bear at one point of the table.",
                source: "Fourier (1831), Synopsis XX",
            },
            Example {
                title: "A polyhedron and its shadow",
                keys: "eq=x + y + z <= 3; x <= 2; z <= 2; x, y, z >= 0&view=region&step=7",
                reason: "Removing $z$ casts the shadow on the floor. Turn the figure to see why.",
                source: "After Fourier, *Œuvres*, vol. II",
            },
            Example {
                title: "Fourier’s vase",
                keys: "eq=minimize z; -z <= x - 1 <= z; -z <= x + y - 3 <= z; -z <= x + 2y - 4 <= z; -z <= x + 3y - 8 <= z&view=descent",
                reason: "The lowest point of the vase is the line through four data whose greatest error is least.",
                source: "After Fourier (1831), Synopsis XXI",
            },
            Example {
                title: "Tables and chairs",
                keys: "eq=maximize 30x + 20y; 2x + y <= 100; x + y <= 80; x <= 40; x, y >= 0&view=descent",
                reason: "A workshop has 100 hours of joinery and 80 of painting. How many of each earn most?",
                source: "A problem of production",
            },
        ],
    ),
];
