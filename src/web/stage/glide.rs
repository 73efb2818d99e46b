//! Times the camera's moves: a glide from one view to the next, and the chase of a moving subject.

use crate::figure::Camera;
use crate::web::browser;

/// A chase covers two thirds of the remaining way in this time.
const CHASE_MS: f64 = 110.0;
/// A longer gap between two frames is a pause, and must not become a leap.
const LONGEST_FRAME_MS: f64 = 50.0;

fn is_motion_welcome() -> bool {
    !browser::matches("(prefers-reduced-motion: reduce)")
}

#[derive(Default)]
pub struct Chase {
    last_frame: f64,
}

impl Chase {
    /// The camera for the frame after one that was drawn through `camera`.
    pub fn next(&mut self, camera: &Camera, goal: &Camera) -> Camera {
        let now = js_sys::Date::now();
        let gap = (now - std::mem::replace(&mut self.last_frame, now)).clamp(8.0, LONGEST_FRAME_MS);
        if is_motion_welcome() {
            camera.chasing(goal, 1.0 - (-gap / CHASE_MS).exp())
        } else {
            goal.clone()
        }
    }
}

pub struct Glide {
    from: Camera,
    /// The time of the first frame, and the length in milliseconds.
    timing: Option<(f64, f64)>,
}

impl Glide {
    /// `None` if the user prefers reduced motion.
    pub fn from(camera: &Camera) -> Option<Glide> {
        is_motion_welcome().then(|| Glide {
            from: camera.clone(),
            timing: None,
        })
    }

    /// Starts the clock, once the first frame has told how far there is to go.
    pub fn pace(&mut self, distance: f64) {
        self.timing
            .get_or_insert((js_sys::Date::now(), (320.0 + 40.0 * distance).min(1_500.0)));
    }

    /// Where the camera started and how far it has come; `None` once it is there.
    pub fn now(&self) -> Option<(Camera, f64)> {
        let t = self.timing.map_or(0.0, |(start, length)| {
            (js_sys::Date::now() - start) / length
        });
        (t < 1.0).then(|| (self.from.clone(), t * t * (3.0 - 2.0 * t)))
    }
}
