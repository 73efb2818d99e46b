//! The nodes of the secular equation, and Aberth's correction on it.

use super::plain::{Field, Plain};
use super::wide::Wide;
use crate::algebra::Int;
use crate::roots::dyadic::{Point, TOP_OF_ZERO, float_power_of_two};

/// A difference of floats that loses more bits than this is taken exactly instead.
const CANCELLATION: i64 = 10;
/// Bits to which the weights are wanted, and can be trusted.
pub const ACCURACY: i64 = 48;

/// A point, and the float nearest to it.
pub struct Place {
    pub exact: Point,
    pub near: Wide,
}

impl Place {
    pub fn new(exact: Point) -> Place {
        let near = Wide::from_point(&exact);
        Place { exact, near }
    }

    /// From `other`, or from its conjugate, to here, to most of a float's bits.
    #[inline(always)]
    pub fn minus(&self, other: &Place, mirrored: bool) -> Wide {
        let quick = self.near - other.near.mirrored_if(mirrored);
        if quick.top() >= self.near.top() - CANCELLATION {
            return quick;
        }
        self.exactly_minus(&other.exact, mirrored)
    }

    #[cold]
    fn exactly_minus(&self, other: &Point, mirrored: bool) -> Wide {
        Wide::from_point(&if mirrored {
            self.exact.minus(&other.conjugate())
        } else {
            self.exact.minus(other)
        })
    }
}

pub struct Node {
    pub place: Place,
    /// f at the node, and log2 of its error.
    pub value: Option<(Wide, i64)>,
    weight: Wide,
    /// From the node to the current iterate.
    offset: Wide,
    /// The place, weight and offset again. The place is NaN if any of them is out of range.
    plain: [Plain; 3],
    /// Every other node, conjugates included, is further away than 2^clearance.
    pub clearance: i64,
    /// About log2 |f′|, once the nodes are near the roots.
    pub slope: i64,
}

impl Node {
    pub fn new(centre: Point) -> Node {
        Node {
            place: Place::new(centre),
            value: None,
            weight: Wide::ZERO,
            offset: Wide::ZERO,
            plain: Default::default(),
            clearance: 0,
            slope: 0,
        }
    }

    pub fn is_settled(&self, margin: i64) -> bool {
        self.weight.top() < self.clearance - margin
    }

    pub fn set(&mut self, weight: Wide, offset: Wide) {
        (self.weight, self.offset) = (weight, offset);
        let near = self.place.near;
        let tops = [near.top().abs(), weight.top(), offset.top()];
        self.plain = if tops.iter().all(|&top| top < Wide::PLAIN_RANGE) {
            [near, weight, offset].map(Wide::to_plain)
        } else {
            [Plain::new(f64::NAN, f64::NAN); 3]
        };
    }

    /// A node where the iterate stands, kept strictly above the axis. `k` parts equal nodes.
    pub fn moved(&self, k: usize) -> Node {
        let mut offset = self.offset;
        if offset.top() == TOP_OF_ZERO {
            offset = Wide::new(1.0, k as f64, self.place.exact.exponent);
        }
        let unit = offset.top() - 56;
        let mut centre = self.place.exact.minus(&(-offset).to_point()).cut(unit);
        let im = &mut centre.mantissa.im;
        *im = (&*im * im.signum()).max(Int::ONE);
        Node::new(centre)
    }
}

/// What the other nodes contribute at one iterate.
#[derive(Default)]
struct Sums<T> {
    terms: T,
    slope: T,
    repulsion: T,
}

impl<T: Field> Sums<T> {
    /// Adds a node at `-to_node` from the iterate, and returns its term.
    #[inline(always)]
    fn add(&mut self, to_node: T, weight: T, offset: T) -> T {
        let inverse = to_node.recip();
        let term = weight * inverse;
        self.terms = self.terms + term;
        self.slope = self.slope - term * inverse;
        self.repulsion = self.repulsion + (inverse - (to_node - offset).recip());
        term
    }
}

/// Aberth's correction of iterate number k. False once rounding errors outweigh what is left.
pub fn step(nodes: &mut [Node], k: usize) -> bool {
    let own = &nodes[k];
    let (weight, offset) = (own.weight, own.offset);
    let [here, _, plain_offset] = own.plain;
    let apart = here.size() * float_power_of_two(-CANCELLATION);
    let (mut plain, mut wide) = (Sums::<Plain>::default(), Sums::<Wide>::default());
    let (mut plain_size, mut largest) = (1.0, 0);
    for (j, node) in nodes.iter().enumerate() {
        let [there, w, o] = node.plain;
        // The conjugate is never the nearer of the two.
        if (here - there).size() > apart {
            let upper = plain.add(here - there + plain_offset, w, o);
            let to_node = here - there.conjugate() + plain_offset;
            let lower = plain.add(to_node, w.conjugate(), o.conjugate());
            let size = upper.size() + lower.size();
            plain_size = if size > plain_size { size } else { plain_size };
            continue;
        }
        for &mirrored in &[true, false][..if j == k { 1 } else { 2 }] {
            let to_node = own.place.minus(&node.place, mirrored) + offset;
            let [w, o] = [node.weight, node.offset].map(|x| x.mirrored_if(mirrored));
            largest = largest.max(wide.add(to_node, w, o).top());
        }
    }
    let largest = largest.max(Wide::new(plain_size, 0.0, -1).top());
    let sum = Wide::ONE + wide.terms + plain.terms.into();
    let slope = wide.slope + plain.slope.into();
    let repulsion = wide.repulsion + plain.repulsion.into();
    // Near this node f is h times the other factors z - b.
    let h = weight + offset * sum;
    let correction = h * (sum + offset * slope + h * repulsion).recip();
    let noise = weight.top().max(offset.top() + largest) - ACCURACY + 4;
    nodes[k].set(weight, offset - correction);
    h.top() > noise && correction.top() > offset.top() - ACCURACY + 4
}
