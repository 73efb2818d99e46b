//! The lectures in the gallery. Each is a lecture's file, as a user might write it.

use super::Lecture;

/// Each file with one line on what it teaches.
pub(super) const FILES: [(&str, &str); 3] = [
    (
        "Lecture: Counting real roots
        Slide: Drag q past 2, and two roots vanish
        #eq=x^3 - 3x + q&view=curves
        Slide: The signs of the coefficients bound the count
        #eq=x^3 - 7x + 7&view=descartes
        Slide: The signs of the derivatives place the roots
        #eq=x^3 - 7x + 7&view=fourier
        Slide: Parabolas settle the doubt
        #eq=x^3 - 7x + 7&view=parabolas
        Slide: With 8 for 7, the pair is imaginary
        #eq=x^3 - 7x + 8&view=parabolas
        Slide: A count that leaves no doubt
        #eq=x^3 - 7x + 7&view=sturm",
        "From the rule of signs, which bounds the count, to Sturm’s chain, which gives it.",
    ),
    (
        "Lecture: Newton’s method
        Slide: Halving is slow but sure
        #eq=x^3 - 2x - 5&view=bisection
        Slide: Tangents double the right digits
        #eq=x^3 - 2x - 5&view=newton
        Slide: From a bad start, the steps go round in a circle
        #eq=x^3 - 2x + 2&view=newton&start=0
        Slide: Fourier makes the tangents safe
        #eq=x^3 - 2x - 5&view=tangents
        Slide: Secants need no derivative
        #eq=x^3 - 2x - 5&view=secant
        Slide: Plain iteration gains only a fixed number of digits
        #eq=x = cos x&view=iteration",
        "Bisection, tangents, secants and plain iteration: how fast they close in, and how they fail.",
    ),
    (
        "Lecture: Newton’s polygon
        Slide: The coefficients give the sizes of the roots
        #eq=x^3 - 1000x^2 + x - 0.001&view=polygon
        Slide: The branches of the folium at its node
        #eq=x^3 + y^3 = 3xy&view=polygon&at=0
        Slide: Their series, laid on the curve
        #eq=x^3 + y^3 = 3xy&view=series&at=0",
        "The sizes of roots read off the coefficients, and then the branches of a curve.",
    ),
];

/// Each lecture with one line on what it teaches.
pub fn example_lectures() -> [(Lecture, &'static str); 3] {
    FILES.map(|(file, summary)| (Lecture::read_file(file).0, summary))
}
