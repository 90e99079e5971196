//! Text for TeX, which must never be read as a command.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

const SUBSCRIPTS: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉ₖₙᵢⱼ", "0123456789knij"];
const SUPERSCRIPTS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵏⁿⁱˡ", "0123456789-knil"];
/// The signs that the lessons use and the Greek letters, each before its command, so that pdfLaTeX can set them.
const MATHS: &str = "λlambda βbeta ΓGamma ΣSigma φvarphi ×times ÷div →rightarrow ←leftarrow ↑uparrow ↓downarrow \
                     ≈approx ≤le ≥ge ≠ne ∞infty ·cdot ⋯cdots ⋮vdots ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor √surd ‖Vert ±pm \
                     ∅emptyset ΛLambda ∝propto ⇥mapsto ⅓frac13 ⅔frac23 ↵hookleftarrow αalpha γgamma δdelta \
                     εvarepsilon ζzeta ηeta θtheta ιiota κkappa μmu νnu ξxi πpi ρrho σsigma τtau υupsilon χchi ψpsi \
                     ωomega ΔDelta ΘTheta ΞXi ΠPi ΦPhi ΨPsi ΩOmega";
const SIGNS: &str = "\\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar \"textquotedbl \
                     `textasciigrave 'textquotesingle …dots ␣textvisiblespace ½textonehalf ¼textonequarter \
                     ¾textthreequarters –textendash ’textquoteright “textquotedblleft ”textquotedblright \
                     ö\"o";

/// Latin Modern has no Greek, Cyrillic or card suits, and these fonts have. A letter that is still missing is an error,
/// as TeX would otherwise leave a blank and carry on.
const WIDE_FONTS: &str = r"\usepackage{fontspec}
\tracinglostchars=3
\setmainfont{DejaVuSans.ttf}[BoldFont=DejaVuSans-Bold.ttf]
\setsansfont{DejaVuSans.ttf}[BoldFont=DejaVuSans-Bold.ttf]
\setmonofont{DejaVuSansMono.ttf}
";
/// The commands for what those lack, each with its definition. Harano Aji comes with TeX Live, but has no Hangul.
const CJK_FONT: [&str; 2] = [
    r"\cjkfont",
    r"\IfFontExistsTF{NotoSansCJK-Regular.ttc}
  {\newfontfamily\cjkfont{NotoSansCJK-Regular.ttc}[Renderer=HarfBuzz]}
  {\newfontfamily\cjkfont{HaranoAjiGothic-Regular.otf}}
",
];
const EMOJI_FONT: [&str; 2] = [
    r"\emojifont",
    r"\newcommand\emojifont{}
\ifdefined\directlua
  \IfFontExistsTF{NotoColorEmoji.ttf}{\renewfontfamily\emojifont{NotoColorEmoji.ttf}[Renderer=HarfBuzz]}{}
\fi
",
];

fn command(table: &'static str, character: char) -> Option<&'static str> {
    table.split(' ').find_map(|entry| entry.strip_prefix(character))
}

fn plain([small, full]: [&str; 2], character: char) -> Option<char> {
    small.chars().zip(full.chars()).find(|&(other, _)| other == character).map(|(_, plain)| plain)
}

/// The command for the font that a grapheme needs, unless the document's own will do.
fn font_for(grapheme: &str) -> Option<&'static str> {
    match grapheme.chars().next()? {
        '\u{1100}'..='\u{11ff}' | '\u{2460}'..='\u{24ff}' | '\u{2e80}'..='\u{d7ff}' => Some(CJK_FONT[0]),
        '\u{f900}'..='\u{faff}' | '\u{fe30}'..='\u{fe4f}' | '\u{ff00}'..='\u{ffef}' | '\u{20000}'.. => {
            Some(CJK_FONT[0])
        }
        // Outside those scripts, what takes two columns is an emoji.
        _ if grapheme.width() > 1 => Some(EMOJI_FONT[0]),
        _ => None,
    }
}

/// Other letters beyond ASCII stay as they are, in a font that has them.
pub fn escaped(text: &str) -> String {
    let spelt = |character: char| match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{character}"),
        // These would join into ligatures, or be taken as the arguments of a row's end.
        '-' | ',' | '[' | '*' => format!("{{{character}}}"),
        '−' => "$-$".to_owned(),
        _ if character.is_control() => " ".to_owned(),
        _ => command(SIGNS, character)
            .map(|name| format!("\\{name}{{}}"))
            .or_else(|| command(MATHS, character).map(|name| format!("$\\{name}$")))
            .or_else(|| plain(SUBSCRIPTS, character).map(|plain| format!("\\textsubscript{{{plain}}}")))
            .or_else(|| plain(SUPERSCRIPTS, character).map(|plain| format!("\\textsuperscript{{{plain}}}")))
            .unwrap_or_else(|| character.to_string()),
    };
    let graphemes: Vec<(&str, Option<&str>)> = text.graphemes(true).map(|letter| (letter, font_for(letter))).collect();
    let run = |run: &[(&str, Option<&str>)]| {
        let letters: String = run.iter().flat_map(|(grapheme, _)| grapheme.chars()).map(spelt).collect();
        if let Some(font) = run[0].1 { format!("{{{font}{{}}{letters}}}") } else { letters }
    };
    graphemes.chunk_by(|one, other| one.1 == other.1).map(run).collect()
}

/// A whole file round `body`, for the engine that its letters need. Each `environment` in it is a page.
pub fn document(package: &str, environment: &str, body: &str) -> String {
    let (engine, mut fonts) = if body.is_ascii() {
        ("pdflatex", "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}\n".to_owned())
    } else {
        ("lualatex", WIDE_FONTS.to_owned())
    };
    for [command, definition] in [CJK_FONT, EMOJI_FONT] {
        if body.contains(command) {
            fonts += definition;
        }
    }
    format!(
        "% !TeX program = {engine}\n\\documentclass[border=2pt,multi={environment}]{{standalone}}\n{fonts}\
         \\usepackage{{{package}}}\n\\begin{{document}}\n{body}\\end{{document}}\n"
    )
}
