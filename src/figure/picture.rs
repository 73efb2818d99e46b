//! One frame of the page's figure: a scene, seen as the user has asked.

use serde::{Deserialize, Serialize};

use super::{Camera, Drawing, Scaling, Scene, Sheet, Window};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FrameRequest {
    pub sheet: Sheet,
    pub scaling: Option<Scaling>,
    pub windows: Vec<Option<Window>>,
    /// An earlier view, and the share of the way from it that the camera has come.
    pub glide: Option<(Camera, f64)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub drawing: Drawing,
    pub camera: Camera,
    /// The camera nearest to this one that keeps the subject in sight: see [`Scene::nearest_fit`].
    pub fit: Camera,
    /// Whether the scale is signed-log; `None` where no other scale would mean anything.
    pub is_log: Option<bool>,
    /// How far the camera has yet to go: about one unit for each doubling or width of the window.
    pub distance: f64,
}

impl Scene {
    pub fn picture(mut self, request: &FrameRequest) -> Picture {
        self.adjust(request.scaling, &request.windows);
        let goal = self.camera();
        let on_the_way = request
            .glide
            .as_ref()
            .and_then(|(start, t)| start.toward(&goal, *t));
        let camera = on_the_way.unwrap_or_else(|| goal.clone());
        let fit = self.nearest_fit(&camera);
        self.look_through(&camera);
        Picture {
            drawing: self.draw(request.sheet),
            is_log: self.can_rescale().then(|| self.is_signed_log()),
            distance: camera.distance(&goal),
            camera,
            fit,
        }
    }
}
