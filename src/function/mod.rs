//! Real functions of one unknown.

#[allow(dead_code)]
mod expr;

#[allow(unused_imports)]
pub use expr::{Call, Expr, Node};
