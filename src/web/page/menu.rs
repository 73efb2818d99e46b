//! The views that apply to the equation: as the list beside the figure, and as a dialog that
//! explains them all.

use yew::prelude::*;

use crate::lessons::{Group, VIEWS, View};
use crate::problem::Kind;
use crate::web::intent::{Dialog, Intent, Sender};
use crate::web::widgets::{Icon, button, icon};

/// These stay in sight when their group is folded.
const MAIN_VIEWS: [&str; 5] = ["curves", "parabolas", "tangents", "newton", "polygon"];
/// So many rows, besides the headings, fit a window 720 pixels high.
const MOST_ROWS: usize = 15;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub current: &'static str,
    /// What kinds of problem the equation is.
    pub kinds: Vec<Kind>,
    pub send: Sender,
}

impl Props {
    /// The open view is listed even if it does not apply.
    fn groups(&self) -> Vec<Vec<&'static View>> {
        let is_listed = |view: &&View| view.name == self.current || view.applies(&self.kinds);
        let groups = VIEWS.chunk_by(|a, b| a.group == b.group);
        let listed = groups.map(|views| Vec::from_iter(views.iter().filter(is_listed)));
        listed.filter(|views| !views.is_empty()).collect()
    }

    fn is_current(&self, view: &View) -> Option<&'static str> {
        (view.name == self.current).then_some("true")
    }

    fn open(&self, view: &View) -> Callback<MouseEvent> {
        match self.is_current(view) {
            Some(_) => Intent::Open(None).via(&self.send),
            None => Intent::set("view", view.name).via(&self.send),
        }
    }
}

/// A word for the list, and a phrase for the dialog.
fn names(group: Group) -> (&'static str, &'static str) {
    match group {
        Group::See => ("See", "See the roots"),
        Group::Separate => ("Separate", "Count the roots and separate them"),
        Group::Approximate => ("Approximate", "Close in on a root"),
        Group::Expand => ("Expand", "Expand the roots in a letter"),
        Group::Systems => ("Systems", "Solve several equations together"),
        Group::Inequalities => ("Inequalities", "Solve inequalities"),
    }
}

fn is_main(view: &View) -> bool {
    MAIN_VIEWS.contains(&view.name)
}

/// What the user has folded and unfolded.
#[derive(Clone, Default)]
struct Folds {
    closed: Vec<Group>,
    /// The group that was unfolded last. Others make room for it.
    favoured: Option<Group>,
}

impl Folds {
    /// The user's folded groups, and then the longest of the others until the list fits.
    fn folded(&self, groups: &[Vec<&View>]) -> Vec<Group> {
        let mut folded = self.closed.clone();
        loop {
            let rows = |views: &Vec<&View>| match folded.contains(&views[0].group) {
                true => views.iter().filter(|view| is_main(view)).count() + 1,
                false => views.len(),
            };
            // Folding a pair would save no row.
            let may_fold = |views: &&Vec<&View>| {
                views.len() > 2
                    && Some(views[0].group) != self.favoured
                    && !folded.contains(&views[0].group)
            };
            match groups
                .iter()
                .filter(may_fold)
                .max_by_key(|views| views.len())
            {
                Some(views) if groups.iter().map(rows).sum::<usize>() > MOST_ROWS => {
                    folded.push(views[0].group)
                }
                _ => return folded,
            }
        }
    }

    fn with(&self, group: Group, open: bool) -> Folds {
        let others = self.closed.iter().copied().filter(|&other| other != group);
        Folds {
            closed: others.chain((!open).then_some(group)).collect(),
            favoured: if open { Some(group) } else { self.favoured },
        }
    }
}

#[component]
pub fn Views(props: &Props) -> Html {
    let current = View::named(props.current).expect("a link names one of the views");
    let folds = use_state(|| Folds {
        closed: Vec::new(),
        favoured: (!is_main(current)).then_some(current.group),
    });
    let groups = props.groups();
    let folded = folds.folded(&groups);
    let group = |views: &Vec<&'static View>| {
        let group = views[0].group;
        let is_open = !folded.contains(&group);
        let shown = Vec::from_iter(
            views
                .iter()
                .filter(|view| is_open || is_main(view) || view.name == current.name),
        );
        let (folds, hidden) = (folds.clone(), views.len() - shown.len());
        let toggle = Callback::from(move |_| folds.set(folds.with(group, !is_open)));
        html! {
            <div key={names(group).0}>
                <h2><button aria-expanded={is_open.to_string()} onclick={&toggle}>{ names(group).0 }{ icon(Icon::Down) }</button></h2>
                for view in shown {
                    <button key={view.name} class="view" aria-current={props.is_current(view)} title={view.summary} onclick={props.open(view)}>{ view.title }</button>
                }
                if hidden > 0 { { button("more", format!("{hidden} more…"), toggle) } }
            </div>
        }
    };
    html! {
        <nav aria-label="Views">
            { for groups.iter().map(group) }
            <p>{ current.summary }{ "." }</p>
            { button("link", "About the methods", Intent::Open(Some(Dialog::Methods)).via(&props.send)) }
        </nav>
    }
}

/// Every view with its summary. A phone and a presentation have only this.
#[component]
pub fn Methods(props: &Props) -> Html {
    let card = |view: &&View| {
        html! {
            <button class="card" aria-current={props.is_current(view)} onclick={props.open(view)}>
                <strong>{ view.title }</strong>{ " " }<span>{ view.summary }{ "." }</span>
            </button>
        }
    };
    let section = |views: &Vec<&View>| {
        html! {
            <section><h3>{ names(views[0].group).1 }</h3><div>{ for views.iter().map(card) }</div></section>
        }
    };
    props.groups().iter().map(section).collect()
}

/// Names the open view where the list has no room, and opens the dialog.
pub fn method_button(view: &View, send: &Sender) -> Html {
    html! {
        <button class="method" aria-haspopup="dialog" title="Change the method (M)" onclick={Intent::Open(Some(Dialog::Methods)).via(send)}>
            <span>{ view.title }</span>{ icon(Icon::Down) }
        </button>
    }
}
