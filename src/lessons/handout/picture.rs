//! A plotters backend that draws in LaTeX's `picture` environment. LaTeX sets the labels, and lines
//! and areas are PDF's own operators, so that no drawing package is needed.

use std::collections::BTreeSet;
use std::convert::Infallible;

use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontStyle,
};

use super::latex::plain;
use crate::figure::{Drawing, FINE, LINE_HEIGHT, Label, Raster, Theme};

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

/// `OPACITIES` stands for the entries of PDF's dictionary of graphics states.
const PREAMBLE: &str = r"% \ink draws by PDF's operators. \note sets a label, and squeezes it to its room if need be.
\newcommand{\opacities}{/ExtGState<<OPACITIES>>}
\ifluatex\def\pdfliteral{\pdfextension literal}\edef\pdfpageresources{\pdfvariable pageresources}\fi
\ifpdf
  \edef\keep{\pdfpageresources{\the\pdfpageresources\opacities}}\keep
  \newcommand{\ink}[1]{\put(0,0){\pdfliteral{q #1 Q}}}
\else
  \newcommand{\ink}[1]{\put(0,0){\special{pdf:put @resources <<\opacities>>}\special{pdf:content #1}}}
\fi
\newsavebox{\labelbox}
\newcommand{\note}[6]{% x, y, scale, room, colour, text
  \sbox{\labelbox}{\scalebox{#3}{\fontsize{10}{12}\selectfont\frenchspacing\spaceskip=.24em\color[RGB]{#5}#6}}%
  \put(#1,#2){\ifdim\wd\labelbox>#4bp\resizebox{#4bp}{\height}{\usebox{\labelbox}}\else\usebox{\labelbox}\fi}}
\setlength{\unitlength}{1bp}
";

/// Paths are written in whole numbers of this many fine units, a quarter of a pixel.
const GRAIN: i32 = 8;
/// Backends centre text on the height of an x. The baseline is so many ems below that.
const BASELINE: f64 = 0.236;
/// How far a control point lies from its end, in a Bézier curve for a quarter of the unit circle.
const KAPPA: f64 = 0.5523;

/// The figures of one document.
#[derive(Default)]
pub struct Pictures {
    /// In per cent. PDF wants each to be declared.
    opacities: BTreeSet<u8>,
}

impl Pictures {
    pub fn draw(&mut self, drawing: &Drawing) -> String {
        let mut commands: String = drawing
            .rasters
            .iter()
            .map(|raster| image(raster, drawing.sheet.height))
            .collect();
        let backend = Backend {
            size: drawing.fine_size(),
            commands: &mut commands,
            opacities: &mut self.opacities,
            operators: String::new(),
            style: String::new(),
        };
        let painted = drawing.paint(backend, Theme::Light, None);
        painted.expect("writing to a string cannot fail");
        format!(
            "\\resizebox{{{:.3}\\linewidth}}{{!}}{{\\begin{{picture}}({},{})\n{commands}\\end{{picture}}}}",
            drawing.sheet.width / super::LINE,
            drawing.sheet.width,
            drawing.sheet.height
        )
    }

    /// What the figures drawn so far need.
    pub fn preamble(&self) -> String {
        let states = self.opacities.iter().map(|&percent| {
            let share = f64::from(percent) / 100.0;
            format!("/o{percent}<</ca {share}/CA {share}>>")
        });
        PREAMBLE.replace("OPACITIES", &states.collect::<String>())
    }
}

/// An inline image of PDF, in hexadecimal digits, on a sheet of this height.
fn image(raster: &Raster, height: f64) -> String {
    let digits = |bytes: &[u8]| -> String {
        let line = |bytes: &[u8]| {
            bytes
                .iter()
                .map(|byte| format!("{byte:02x}"))
                .collect::<String>()
                + "\n"
        };
        bytes.chunks(64).map(line).collect()
    };
    let (rect, columns, palette) = (raster.rect, raster.columns, Raster::palette(Theme::Light));
    format!(
        "\\ink{{{:.2} 0 0 {:.2} {:.2} {:.2} cm BI /W {columns} /H {} /BPC 8 /CS [/I /RGB {} <\n{}>]\n\
         /F [/AHx /Fl] /DP [null <</Predictor 10 /Columns {columns}>>] ID\n{}> EI}}\n",
        rect.width(),
        rect.height(),
        rect.left,
        height - rect.bottom,
        raster.rows.len(),
        palette.len() - 1,
        digits(palette.as_flattened()),
        digits(&raster.deflated())
    )
}

struct Backend<'a> {
    size: (u32, u32),
    commands: &'a mut String,
    opacities: &'a mut BTreeSet<u8>,
    /// What has been drawn since the last label.
    operators: String,
    /// The operators that last set colour, opacity and width.
    style: String,
}

impl Backend<'_> {
    /// PDF counts upwards from the bottom.
    fn point(&self, (x, y): BackendCoord) -> String {
        let grains = |fine: i32| (fine + GRAIN / 2).div_euclid(GRAIN);
        format!("{} {}", grains(x), grains(self.size.1 as i32 - y))
    }

    /// The ground is the paper, which is white.
    fn rgb(&self, colour: BackendColor) -> [u8; 3] {
        let ground = Theme::Light.ground();
        match colour.rgb == (ground.0, ground.1, ground.2) {
            true => [u8::MAX; 3],
            false => colour.rgb.into(),
        }
    }

    fn use_style(&mut self, style: &impl BackendStyle) {
        let percent = (style.color().alpha * 100.0).round() as u8;
        self.opacities.insert(percent);
        let rgb = self.rgb(style.color());
        let rgb = rgb
            .map(|part| format!("{:.3}", f64::from(part) / 255.0))
            .join(" ");
        let width = f64::from(style.stroke_width()) / f64::from(GRAIN);
        let style = format!("/o{percent} gs {rgb} rg {rgb} RG {width} w\n");
        if style != self.style {
            self.operators += &style;
            self.style = style;
        }
    }

    fn trace(
        &mut self,
        points: impl IntoIterator<Item = BackendCoord>,
        style: &impl BackendStyle,
        fill: bool,
    ) -> Drawn {
        // TeX reads a file line by line, and a line must not be too long.
        const POINTS_A_LINE: usize = 10;
        let mut path = String::new();
        for (k, point) in points.into_iter().enumerate() {
            let gap = if k % POINTS_A_LINE == POINTS_A_LINE - 1 {
                '\n'
            } else {
                ' '
            };
            path += &format!(
                "{} {}{gap}",
                self.point(point),
                if k == 0 { 'm' } else { 'l' }
            );
        }
        self.paint(&path, style, fill)
    }

    fn paint(&mut self, path: &str, style: &impl BackendStyle, fill: bool) -> Drawn {
        if !path.is_empty() {
            self.use_style(style);
            self.operators += path;
            self.operators += if fill { "f\n" } else { "S\n" };
        }
        Ok(())
    }

    fn flush(&mut self) {
        if !self.operators.is_empty() {
            let scale = f64::from(GRAIN) / FINE;
            *self.commands += &format!(
                "\\ink{{{scale} 0 0 {scale} 0 0 cm 1 J 1 j\n{}}}\n",
                self.operators
            );
            self.operators.clear();
            self.style.clear();
        }
    }
}

impl DrawingBackend for Backend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        self.flush();
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, color: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &color, true)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        fill: bool,
    ) -> Drawn {
        self.trace(
            [from, (to.0, from.1), to, (from.0, to.1), from],
            style,
            fill,
        )
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.trace(path, style, false)
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.trace(corners, style, true)
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        fill: bool,
    ) -> Drawn {
        let (r, k) = (radius as i32, (f64::from(radius) * KAPPA).round() as i32);
        let at = |(x, y): (i32, i32)| self.point((centre.0 + x, centre.1 + y));
        let mut path = format!("{} m ", at((r, 0)));
        let mut quarter = [(r, k), (k, r), (0, r)];
        for _ in 0..4 {
            path += &format!("{} c ", quarter.map(at).join(" "));
            quarter = quarter.map(|(x, y)| (-y, x));
        }
        self.paint(&path, style, fill)
    }

    fn draw_text<S: BackendTextStyle>(
        &mut self,
        text: &str,
        style: &S,
        (x, y): BackendCoord,
    ) -> Drawn {
        self.flush();
        let size = style.size() / FINE / LINE_HEIGHT;
        let italic = matches!(style.style(), FontStyle::Italic);
        // LaTeX's letters are wider than those by which the figure was laid out.
        let room = Label::default().with(text, italic, 0).width() * size;
        let alpha = style.color().alpha;
        let colour = self.rgb(style.color()).map(|part| {
            let on_paper = f64::from(part) * alpha + 255.0 * (1.0 - alpha);
            format!("{on_paper:.0}")
        });
        *self.commands += &format!(
            "\\note{{{:.1}}}{{{:.1}}}{{{:.2}}}{{{room:.1}}}{{{}}}{{{}{}}}\n",
            f64::from(x) / FINE,
            f64::from(self.size.1 as i32 - y) / FINE - BASELINE * size,
            size / 10.0,
            colour.join(","),
            if italic { "\\itshape " } else { "" },
            plain(text)
        );
        Ok(())
    }
}
