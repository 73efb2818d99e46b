//! The symbols a formula may use: LaTeX name, character, and the part each plays.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Letter,
    Binary,
    Relation,
    Open,
    Close,
    Punctuation,
    Other,
}

/// The functions for which LaTeX has a command.
#[rustfmt::skip]
pub const FUNCTIONS: [&str; 22] = [
    "exp", "ln", "log", "sin", "cos", "tan", "cot", "sec", "csc", "arcsin", "arccos", "arctan", "sinh", "cosh",
    "tanh", "coth", "max", "min", "gcd", "deg", "lim", "arg",
];

/// Each entry is a character followed by its LaTeX name.
const TABLE: [(Role, &str); 6] = [
    (
        Role::Letter,
        "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa \
         λlambda μmu νnu ξxi πpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi \
         ωomega ℓell",
    ),
    (Role::Binary, "±pm ∓mp ·cdot ×times ÷div ∪cup"),
    (
        Role::Relation,
        "≤le ≤leq ≥ge ≥geq ≠ne ≠neq ≈approx ∼sim ≡equiv →to →rightarrow ←leftarrow ↦mapsto \
         ⇒Rightarrow ∈in ∉notin ≪ll ≫gg ↗nearrow ↘searrow ↑uparrow ↓downarrow",
    ),
    (Role::Open, "⌊lfloor ⌈lceil ⟨langle {{"),
    (Role::Close, "⌋rfloor ⌉rceil ⟩rangle }}"),
    (
        Role::Other,
        "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ∞infty …ldots …dots \
         ⋯cdots ⋮vdots ⋱ddots ∑sum ∏prod ∂partial ✓checkmark ∘circ •bullet %%",
    ),
];

fn entries() -> impl Iterator<Item = (char, &'static str, Role)> {
    TABLE.iter().flat_map(|&(role, entries)| {
        entries.split(' ').filter_map(move |entry| {
            let mut chars = entry.chars();
            Some((chars.next()?, chars.as_str(), role))
        })
    })
}

pub fn by_name(name: &str) -> Option<char> {
    entries().find(|entry| entry.1 == name).map(|entry| entry.0)
}

pub fn name(symbol: char) -> Option<&'static str> {
    entries()
        .find(|entry| entry.0 == symbol)
        .map(|entry| entry.1)
}

pub fn role(symbol: char) -> Role {
    match symbol {
        'a'..='z' | 'A'..='Z' => Role::Letter,
        '+' | '−' => Role::Binary,
        '=' | '<' | '>' | ':' => Role::Relation,
        '(' | '[' => Role::Open,
        ')' | ']' => Role::Close,
        ',' | ';' => Role::Punctuation,
        _ => entries()
            .find(|entry| entry.0 == symbol)
            .map_or(Role::Other, |entry| entry.2),
    }
}
