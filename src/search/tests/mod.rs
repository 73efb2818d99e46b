mod cases;
mod summary;

use super::*;
use summary::{digits, solved, summary};
