//! The WebAssembly module on which a first visit starts: the page without its later subjects.

fn main() {
    subtangent::web::start_lean();
}
