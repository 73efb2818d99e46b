//! The page: Yew components, the address bar, and the workers. Knows nothing of how any method
//! works, and does no long arithmetic on the main thread.
//!
//! Imports run one way. `app` holds the state and hands it to `page`, whose parts answer with an
//! `intent`. `page` is made of `stage` and `widgets`, and reads the answers that `work` has collected.

mod address;
mod app;
mod browser;
mod export;
mod intent;
mod keys;
mod page;
mod shared;
mod stage;
mod theme;
mod typing;
mod widgets;
mod work;
mod worker;

/// Shows the page, or in a worker starts to serve it.
pub fn start() {
    crate::subject::include_all();
    start_lean();
}

/// The same, but the linker may leave out the later subjects, which the workers then ask for.
#[doc(hidden)]
pub fn start_lean() {
    worker::keep_panic_messages();
    if web_sys::window().is_none() {
        worker::serve();
    } else if let Some(root) = browser::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
