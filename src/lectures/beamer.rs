//! Slides as Beamer frames. A lesson's steps are the overlays of one frame, each a `TikZ` picture of the same size.

use super::TextSlide;
use super::storyboard::Still;
use crate::lesson::frame::Statement;
use crate::lesson::prose::{self, MathsFormula, ProseBlock, ProseLine, ProseSpan};
use crate::scene::export::tex;

/// These environments make a display themselves, and TeX refuses them inside another.
const DISPLAYS: [&str; 4] = ["align", "gather", "equation", "multline"];

fn maths(formula: &MathsFormula) -> String {
    // TeX's maths fonts have no other scripts, and a blank line would end the formula.
    let in_text = |character: char| match character {
        '\n' | '\r' => " ".to_owned(),
        _ if character.is_ascii() => character.to_string(),
        _ => format!("\\text{{{}}}", tex::escaped(&character.to_string())),
    };
    let latex: String = formula.latex().chars().map(in_text).collect();
    let environment = latex.strip_prefix("\\begin{").and_then(|rest| rest.split(['}', '*']).next());
    match environment {
        Some(name) if DISPLAYS.contains(&name) => latex,
        _ if formula.is_displayed => format!("\\[{latex}\\]"),
        _ => format!("\\({latex}\\)"),
    }
}

fn line(spans: &[ProseSpan]) -> String {
    let source = |span: &ProseSpan| match span {
        ProseSpan::Words(text) | ProseSpan::Faulty { typed: text, .. } => tex::paragraph(text),
        ProseSpan::Bold(text) => format!("\\textbf{{{}}}", tex::paragraph(text)),
        ProseSpan::Maths(formula) => maths(formula),
    };
    let indent = match spans.first() {
        Some(ProseSpan::Words(words)) => words.chars().take_while(|letter| letter.is_whitespace()).count(),
        _ => 0,
    };
    "\\hspace*{0.3em}".repeat(indent) + &spans.iter().map(source).collect::<String>()
}

fn block(block: &ProseBlock) -> String {
    let items =
        |items: &[ProseLine]| items.iter().map(|item| ["\\item{}", &line(item), "\n"].concat()).collect::<String>();
    match block {
        ProseBlock::Paragraph(spans) => format!("{}\\par\\medskip\n", line(spans)),
        ProseBlock::List { first_number, is_inner, items: lines } => {
            let list = match first_number.map(|first| i32::from(first) - 1) {
                None => format!("\\begin{{itemize}}\n{}\\end{{itemize}}\n", items(lines)),
                Some(before) => {
                    format!(
                        "\\begin{{enumerate}}\\setcounter{{enumi}}{{{before}}}\n{}\\end{{enumerate}}\n",
                        items(lines)
                    )
                }
            };
            if *is_inner {
                format!("\\hfill\\begin{{minipage}}{{0.94\\linewidth}}\n{list}\\end{{minipage}}\\par\n")
            } else {
                list
            }
        }
        ProseBlock::Boxed(lines) => {
            let (name, body) = lines.split_at(usize::from(lines.len() > 1));
            let [name, body] = [name, body].map(|lines| lines.iter().map(|spans| line(spans)).collect::<Vec<_>>());
            format!("\\begin{{block}}{{{}}}\n{}\n\\end{{block}}\n", name.concat(), body.join("\\par\n"))
        }
    }
}

pub fn text_frame(slide: &TextSlide) -> String {
    let title = line(&prose::spans(slide.heading()));
    let body: String = prose::blocks(&slide.text).iter().map(block).collect();
    if slide.is_title_page() {
        return format!(
            "\\begin{{frame}}\n\\centering{{\\LARGE\\structure{{{title}}}\\par}}\\bigskip\n{body}\\end{{frame}}\n"
        );
    }
    format!("\\begin{{frame}}\n\\frametitle{{{title}}}\n{body}\\end{{frame}}\n")
}

fn statement(Statement { name, words, formula }: &Statement) -> String {
    let words = line(&prose::spans(words));
    format!("\\textbf{{{}}}\\quad {words}\\par\\smallskip\n\\centerline{{\\({formula}\\)}}", tex::paragraph(name))
}

/// One frame, with an overlay for each still. `caption` is prose, and may be empty.
pub fn frame(caption: &str, stills: &[Still]) -> String {
    // Every overlay gives its words the same room, so that the picture stays in its place. These are shares of the
    // text's height.
    let room = |is_needed: bool, share: f64| if is_needed { share } else { 0.0 };
    let longest_narration = stills.iter().map(|still| still.narration.len()).max().unwrap_or(0);
    let caption_room = room(!caption.trim().is_empty(), 0.11);
    let statement_room = room(stills.iter().any(|still| still.statement.is_some()), 0.12);
    let narration_room = room(longest_narration > 0, 0.12) + room(longest_narration > 300, 0.12);
    let picture_room = (0.92 - caption_room - statement_room - narration_room).min(0.8);
    let words = |room: f64, font: &str, text: &str| {
        if room == 0.0 {
            return String::new();
        }
        format!(
            "\\parbox[c][{room:.2}\\textheight]{{\\linewidth}}{{\\raggedright{font} {text}}}\\par\\nointerlineskip\n"
        )
    };
    let overlay = |(number, still): (usize, &Still)| {
        format!(
            "\\only<{number}>{{%\n{}\\centerline{{\\resizebox{{!}}{{{picture_room:.2}\\textheight}}{{%\n{}}}}}\\nointerlineskip\n{}}}%\n",
            words(statement_room, "\\scriptsize", &still.statement.as_ref().map(statement).unwrap_or_default()),
            still.shot.picture().tikz_environment().trim_end(),
            words(narration_room, "\\scriptsize", &tex::paragraph(&still.narration)),
        )
    };
    let caption = words(caption_room, "\\footnotesize\\usebeamercolor[fg]{structure}", &line(&prose::spans(caption)));
    format!("\\begin{{frame}}\n{caption}{}\\end{{frame}}\n", (1..).zip(stills).map(overlay).collect::<String>())
}

/// The frame of a slide whose picture cannot be drawn. It says why, so that the gap does not go unnoticed.
pub fn frame_without_picture(caption: &str, cause: &str) -> String {
    let (caption, cause) = (line(&prose::spans(caption)), tex::paragraph(cause));
    format!("\\begin{{frame}}\n\\structure{{{caption}}}\\par\\bigskip\n\\alert{{{cause}}}\n\\end{{frame}}\n")
}

/// A file that compiles as it is. Its frames can be copied into any deck that loads `tikz`.
pub fn document(frames: &str) -> String {
    let preamble = "\\usepackage{tikz}\n\\usefonttheme{professionalfonts}\n\\setbeamertemplate{navigation symbols}{}\n\
        \\setbeamersize{text margin left=6mm, text margin right=6mm}\n\\setbeamercolor{block title}{bg=structure!15}\n\
        \\setbeamercolor{block body}{bg=structure!6}\n";
    tex::document_of_class("[aspectratio=169]{beamer}", preamble, frames)
}
