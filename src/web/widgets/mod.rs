//! Small pieces of markup that many parts of the page use.

mod buttons;
mod field;
mod portions;
mod select;
mod text;

pub use buttons::{CopyButton, Icon, button, icon, icon_button};
pub use field::{Field, FieldKind};
pub use portions::in_portions;
pub use select::Select;
pub use text::{clipped, typeset};
