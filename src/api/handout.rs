//! A whole method or a whole lecture as a document, every step with its figure.

use super::{Error, check_options};
use crate::figure::base64;
use crate::lessons::Request;
use crate::lessons::handout::{self, Format};
use crate::link::{Lecture, Link, Notice, Showing};

/// The page's fonts, by whose widths the figures are laid out, each with its descriptors in CSS.
#[rustfmt::skip]
const FONTS: [(&str, &[u8]); 5] = [
    ("'STIX Two Text'", include_bytes!("../../static/fonts/text.woff2")),
    ("'STIX Two Text'; font-weight: 600", include_bytes!("../../static/fonts/bold.woff2")),
    ("'STIX Two Text'; font-style: italic", include_bytes!("../../static/fonts/italic.woff2")),
    ("'STIX Two Text'; font-style: italic; unicode-range: U+370-3FF", include_bytes!("../../static/fonts/greek-italic.woff2")),
    ("'STIX Two Math'", include_bytes!("../../static/fonts/math.woff2")),
];

/// Every step of a method or of a lecture, with its figure, to be put on paper.
///
/// ```
/// let handout = subtangent::Handout::from_link("https://example.org/#eq=x^2-2&view=cascade")?;
/// assert!(handout.to_latex().contains(r"\url{https://example.org/#"));
/// # Ok::<(), subtangent::Error>(())
/// ```
pub struct Handout {
    content: Content,
    page: String,
}

enum Content {
    Method(Box<Link>),
    Lecture(Lecture),
}

impl Handout {
    pub(super) fn of_method(link: Link) -> Handout {
        Handout {
            content: Content::Method(Box::new(link)),
            page: String::new(),
        }
    }

    /// From a link to a view or to a lecture. The part before its `#` may be left out.
    pub fn from_link(link: &str) -> Result<Handout, Error> {
        let (page, fragment) = link.trim().split_once('#').unwrap_or(("", link));
        let (link, showing, notices) = Showing::read(fragment);
        refuse_damage(&notices)?;
        let content = match showing {
            Some(showing) => Content::Lecture(showing.lecture),
            // The page would show its opening example, for which nobody has asked here.
            None if !fragment.to_ascii_lowercase().contains("eq") => {
                return Err(Error::new("This link has no equation."));
            }
            None => {
                let request = Request::new(&link.settings);
                let request =
                    request.map_err(|error| Error::in_text(&error, &link.settings.text))?;
                link.view().teach(&request).map_err(Error::refused)?;
                check_options(&request)?;
                Content::Method(Box::new(link))
            }
        };
        let page = page.to_owned();
        Ok(Handout { content, page })
    }

    /// From the text of a lecture's file. A slide that cannot be taught keeps its place, with the
    /// reason in place of its steps.
    pub fn from_file(text: &str) -> Result<Handout, Error> {
        let (lecture, notices) = Lecture::read_file(text);
        refuse_damage(&notices)?;
        if lecture.slides.is_empty() {
            return Err(Error::new("This file has no link."));
        }
        let mut pages = text
            .lines()
            .filter_map(|line| Some(line.trim().split_once('#')?.0));
        let page = pages.find(|page| page.contains("://") && !page.contains(' '));
        Ok(Handout {
            content: Content::Lecture(lecture),
            page: page.unwrap_or("").to_owned(),
        })
    }

    /// Makes the printed links lead to the page at this address. Otherwise they keep the address of
    /// the link that was read, or begin at their `#`.
    #[must_use]
    pub fn on_page(self, address: &str) -> Handout {
        let page = address.split_once('#').map_or(address, |(page, _)| page);
        Handout {
            page: page.to_owned(),
            ..self
        }
    }

    /// One file for pdfLaTeX, with the figures drawn in it.
    pub fn to_latex(&self) -> String {
        self.parts().write(Format::Latex)
    }

    /// One file, with its fonts, for a browser to print, or to save as a PDF.
    pub fn to_html(&self) -> String {
        format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<title>Subtangent</title>\n<style>\n{}{}</style>\n{}</html>\n",
            FONTS.map(font_face).concat(),
            include_str!("../../static/handout.css"),
            self.parts().write(Format::Html)
        )
    }

    fn parts(&self) -> handout::Handout {
        match &self.content {
            Content::Method(link) => link.handout(&self.page),
            Content::Lecture(lecture) => lecture.handout(&self.page),
        }
    }
}

fn font_face((descriptors, font): (&str, &[u8])) -> String {
    let encoded = base64(font);
    format!(
        "@font-face {{ font-family: {descriptors}; src: url(data:font/woff2;base64,{encoded}); }}\n"
    )
}

/// The page opens a damaged link as well as it can and says so, but a handout would pass for whole.
fn refuse_damage(notices: &[Notice]) -> Result<(), Error> {
    let damage = notices
        .iter()
        .find(|notice| **notice != Notice::EncodedTwice);
    damage.map_or(Ok(()), |notice| {
        let message = notice.message();
        Err(Error::new(format!(
            "No handout was made. The page would say: {message}"
        )))
    })
}
