mod cases;
mod kinds;
mod pari;
mod planted;
mod summary;

use super::*;
use summary::{digits, solved, summary};
