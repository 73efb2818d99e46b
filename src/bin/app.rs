//! The whole WebAssembly module, which runs in the page and in its workers.

fn main() {
    subtangent::web::start();
}
