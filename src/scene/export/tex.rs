//! What the LaTeX and TikZ exports share: escaping text so that TeX never reads it as a command, and choosing fonts.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

/// Lowered characters, and the ordinary characters in the same order. `SUPERSCRIPTS` is the same for raised ones.
const SUBSCRIPTS: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉ₖₙᵢⱼ", "0123456789knij"];
const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵏⁿⁱˡ", "0123456789-knil"];
/// The Greek letters and the mathematical signs that the lessons use, which `pdflatex` can only set by their commands.
/// Each entry is a character followed by the name of its command.
const MATHS: &str = "λlambda βbeta ΓGamma ΣSigma φvarphi ×times ÷div →rightarrow ←leftarrow ↑uparrow ↓downarrow \
                     ≈approx ≤le ≥ge ≠ne ∞infty ·cdot ⋯cdots ⋮vdots ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor √surd ‖Vert ±pm \
                     ∅emptyset ΛLambda ∝propto ⇥mapsto ⅓frac13 ⅔frac23 ↵hookleftarrow αalpha γgamma δdelta \
                     εvarepsilon ζzeta ηeta θtheta ιiota κkappa μmu νnu ξxi πpi ρrho σsigma τtau υupsilon χchi ψpsi \
                     ωomega ΔDelta ΘTheta ΞXi ΠPi ΦPhi ΨPsi ΩOmega";
/// Like `MATHS`, for the commands that work in ordinary text.
const SIGNS: &str = "\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar \"textquotedbl \
                     `textasciigrave 'textquotesingle …dots ␣textvisiblespace ½textonehalf ¼textonequarter \
                     ¾textthreequarters –textendash ’textquoteright “textquotedblleft ”textquotedblright \
                     ö\"o";

/// The fonts for a document that is not all ASCII. Unlike Latin Modern, they have Greek, Cyrillic and card suits. A
/// character that is still missing is made an error, because TeX would otherwise leave a blank and carry on.
const WIDE_FONTS: &str = r"\usepackage{fontspec}
\tracinglostchars=3
\setmainfont{DejaVuSans.ttf}[BoldFont=DejaVuSans-Bold.ttf]
\setsansfont{DejaVuSans.ttf}[BoldFont=DejaVuSans-Bold.ttf]
\setmonofont{DejaVuSansMono.ttf}
";

/// A font for characters that the document's own fonts lack.
struct ExtraFont {
    /// The command that switches to it.
    command: &'static str,
    /// The lines of the preamble that define that command.
    definition: &'static str,
}

/// For Chinese, Japanese and Korean. Harano Aji comes with TeX Live, but is the second choice because it has no Hangul.
const CJK_FONT: ExtraFont = ExtraFont {
    command: r"\cjkfont",
    definition: r"\IfFontExistsTF{NotoSansCJK-Regular.ttc}
  {\newfontfamily\cjkfont{NotoSansCJK-Regular.ttc}[Renderer=HarfBuzz]}
  {\newfontfamily\cjkfont{HaranoAjiGothic-Regular.otf}}
",
};
const EMOJI_FONT: ExtraFont = ExtraFont {
    command: r"\emojifont",
    definition: r"\newcommand\emojifont{}
\ifdefined\directlua
  \IfFontExistsTF{NotoColorEmoji.ttf}{\renewfontfamily\emojifont{NotoColorEmoji.ttf}[Renderer=HarfBuzz]}{}
\fi
",
};

/// Looks up the name of a character's command in `MATHS` or `SIGNS`.
fn command(table: &'static str, character: char) -> Option<&'static str> {
    table.split(' ').find_map(|entry| entry.strip_prefix(character))
}

/// Looks up the ordinary form of a character in `SUBSCRIPTS` or `SUPERSCRIPTS`.
fn ordinary_form([small, ordinary]: [&str; 2], character: char) -> Option<char> {
    small.chars().zip(ordinary.chars()).find(|&(other, _)| other == character).map(|(_, form)| form)
}

/// The command for the font that a grapheme needs, or `None` if the document's own font will do.
fn font_for(grapheme: &str) -> Option<&'static str> {
    match grapheme.chars().next()? {
        '\u{1100}'..='\u{11ff}' | '\u{2460}'..='\u{24ff}' | '\u{2e80}'..='\u{d7ff}' => Some(CJK_FONT.command),
        '\u{f900}'..='\u{faff}' | '\u{fe30}'..='\u{fe4f}' | '\u{ff00}'..='\u{ffef}' | '\u{20000}'.. => {
            Some(CJK_FONT.command)
        }
        // Outside those scripts, a grapheme of double width is an emoji.
        _ if grapheme.width() > 1 => Some(EMOJI_FONT.command),
        _ => None,
    }
}

fn escaped_character(character: char) -> String {
    match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        // Without braces these could join into ligatures, or be read as arguments of the `\\` that ends a row.
        '-' | ',' | '[' | '*' => format!("{{{character}}}"),
        '−' => "$-$".to_owned(),
        _ if character.is_control() => " ".to_owned(),
        _ => command(SIGNS, character)
            .map(|name| format!("\\{name}{{}}"))
            .or_else(|| command(MATHS, character).map(|name| format!("$\\{name}$")))
            .or_else(|| ordinary_form(SUBSCRIPTS, character).map(|form| format!("\\textsubscript{{{form}}}")))
            .or_else(|| ordinary_form(SUPERSCRIPTS, character).map(|form| format!("\\textsuperscript{{{form}}}")))
            .unwrap_or_else(|| character.to_string()),
    }
}

/// TeX source that prints `text`. A character that has no command stays as it is, in a font that has it.
pub fn escaped(text: &str) -> String {
    let graphemes: Vec<(&str, Option<&str>)> = text.graphemes(true).map(|letter| (letter, font_for(letter))).collect();
    let in_one_font = |run: &[(&str, Option<&str>)]| {
        let letters: String = run.iter().flat_map(|(grapheme, _)| grapheme.chars()).map(escaped_character).collect();
        if let Some(font) = run[0].1 { format!("{{{font}{{}}{letters}}}") } else { letters }
    };
    graphemes.chunk_by(|(_, font), (_, next_font)| font == next_font).map(in_one_font).collect()
}

/// As [`escaped`], for text that takes several lines. TeX breaks lines only at spaces, which Japanese does not have.
pub fn paragraph(text: &str) -> String {
    let is_cjk = |grapheme: &str| font_for(grapheme) == Some(CJK_FONT.command);
    let graphemes: Vec<&str> = text.graphemes(true).collect();
    let stays_joined = |before: &&str, after: &&str| {
        !(is_cjk(before) || is_cjk(after)) || "（「(".contains(before) || "、。）」？！ー),.".contains(after)
    };
    graphemes.chunk_by(stays_joined).map(|piece| escaped(&piece.concat())).collect::<Vec<_>>().join("\\allowbreak{}")
}

/// A complete document that loads `package` and contains `body`. Each `environment` in the body becomes a page.
pub fn document(package: &str, environment: &str, body: &str) -> String {
    let class = format!("[border=2pt,multi={environment}]{{standalone}}");
    document_of_class(&class, &format!("\\usepackage{{{package}}}\n"), body)
}

/// A complete document. `class` is the arguments of `\documentclass`.
///
/// Its first line names the engine to use: `pdflatex` if the body is all ASCII, and otherwise `lualatex`.
pub fn document_of_class(class: &str, preamble: &str, body: &str) -> String {
    let (engine, mut fonts) = if body.is_ascii() {
        ("pdflatex", "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n".to_owned())
    } else {
        ("lualatex", WIDE_FONTS.to_owned())
    };
    for ExtraFont { command, definition } in [CJK_FONT, EMOJI_FONT] {
        if body.contains(command) {
            fonts += definition;
        }
    }
    format!(
        "% !TeX program = {engine}\n\\documentclass{class}\n{fonts}{preamble}\\begin{{document}}\n{body}\\end{{document}}\n"
    )
}
