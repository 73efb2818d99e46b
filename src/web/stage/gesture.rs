//! Turns pointers and the wheel into moves of the figure.

use crate::figure::{Action, Area, Drawing, Handle, Px, Window};

/// A press that strays further than this is no click.
const SLIP: f64 = 4.0;

/// A panel that is being moved. It keeps its own rulers, since drawings lag behind the pointer.
pub struct Grip {
    area: Area,
    stacked: bool,
}

impl Grip {
    pub fn new(drawing: &Drawing, area: &Area) -> Grip {
        let panels = drawing.areas.iter().filter(|other| other.plot == area.plot);
        Grip {
            area: area.clone(),
            stacked: panels.count() > 1,
        }
    }

    pub fn at(drawing: &Drawing, p: Px) -> Option<Grip> {
        Some(Grip::new(drawing, drawing.area_at(p)?))
    }

    pub fn start_from(&mut self, window: Option<&Window>) {
        if let Some(Window { x, y }) = window {
            self.area.x = self.area.x.over(x.clone());
            self.area.y = self
                .area
                .y
                .over(y.as_ref().unwrap_or(&self.area.y.window).clone());
        }
    }

    /// The plot that has moved, and its window.
    pub fn carry(&mut self, centre: Px, zoom: (f64, f64), shift: Px) -> Option<(usize, Window)> {
        Some((
            self.area.plot,
            self.area.carry(centre, zoom, shift, self.stacked)?,
        ))
    }
}

pub enum Effect {
    Window(usize, Window),
    Handle(Action),
}

/// From the first pointer down to the last one up.
pub struct Gesture {
    grip: Grip,
    pointers: Vec<(i32, Px)>,
    /// The handle that is held.
    handle: Option<Handle>,
    /// What to do if this turns out to be a click.
    pub click: Option<Action>,
    pub has_moved: bool,
    /// A board that is seen whole has nothing to drag into view.
    is_pinned: bool,
}

fn distance(a: Px, b: Px) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

impl Gesture {
    pub fn begin(
        drawing: &Drawing,
        windows: &[Option<Window>],
        id: i32,
        p: Px,
        reach: f64,
    ) -> Option<Gesture> {
        let target = drawing.target_at(p, reach);
        let handle = target.and_then(|target| target.handle.clone());
        let area = match &handle {
            Some(handle) => drawing.areas.iter().find(|area| area.plot == handle.plot),
            None => drawing.area_at(p),
        }?;
        Some(Gesture {
            grip: Grip::new(drawing, area),
            pointers: vec![(id, p)],
            handle,
            click: target.and_then(|target| target.action.clone()),
            has_moved: false,
            is_pinned: area.names.is_none() && windows.get(area.plot).is_none_or(Option::is_none),
        })
    }

    pub fn add(&mut self, id: i32, p: Px) {
        self.pointers.push((id, p));
        self.is_pinned = false;
    }

    /// Whether that was the last pointer.
    pub fn remove(&mut self, id: i32) -> bool {
        self.pointers.retain(|pointer| pointer.0 != id);
        self.pointers.is_empty()
    }

    pub fn holds_handle(&self) -> bool {
        self.handle.is_some()
    }

    pub fn follow(&mut self, id: i32, to: Px) -> Option<Effect> {
        let moved = self.pointers.iter().position(|pointer| pointer.0 == id)?;
        let from = self.pointers[moved].1;
        if !self.has_moved && distance(from, to) < SLIP {
            return None;
        }
        (self.has_moved, self.pointers[moved].1) = (true, to);
        if let Some(handle) = &self.handle {
            return handle.moved_to(&self.grip.area, to).map(Effect::Handle);
        }
        let other = self.pointers.iter().find(|pointer| pointer.0 != id);
        let (plot, window) = match other {
            None if self.is_pinned => None,
            None => self
                .grip
                .carry(from, (1.0, 1.0), (to.0 - from.0, to.1 - from.1)),
            Some(&(_, other)) => {
                let zoom = distance(to, other).max(SLIP) / distance(from, other).max(SLIP);
                let centre = (from.0.midpoint(other.0), from.1.midpoint(other.1));
                self.grip.carry(
                    centre,
                    (zoom, zoom),
                    ((to.0 - from.0) / 2.0, (to.1 - from.1) / 2.0),
                )
            }
        }?;
        Some(Effect::Window(plot, window))
    }
}
