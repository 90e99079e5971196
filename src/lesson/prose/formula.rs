//! One formula: LaTeX that the crate `math-core` has turned into `MathML`.
//!
//! A lecture's link can come from anyone, and its formulas go into the page as markup and into TeX files as they were
//! typed. So a [`MathsFormula`] exists only if both are harmless: `math-core` knows every command in it, and what came
//! out has only the elements and attributes of plain maths.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

use crate::wording::t;

/// The most characters in a formula.
pub const LONGEST_FORMULA: usize = 1000;
/// The converter calls itself for each group, command and script, and has no limit of its own. This many of them fit
/// the stack even if each is inside the last.
pub const MOST_CONSTRUCTS: usize = 150;

const ELEMENTS: &str = "math mi mn mo mtext mspace mrow mfrac msqrt mroot msub msup msubsup munder mover munderover \
    mmultiscripts mprescripts mtable mtr mtd mstyle mpadded mphantom menclose";
const ATTRIBUTES: &str = "xmlns display displaystyle scriptlevel mathvariant form stretchy symmetric largeop \
    movablelimits minsize maxsize lspace rspace accent accentunder linethickness width height depth voffset \
    columnspan rowspan notation style";

#[derive(Clone, Debug, PartialEq)]
pub struct MathsFormula {
    latex: String,
    mathml: String,
    pub is_displayed: bool,
}

impl MathsFormula {
    /// The error is a message for whoever typed the formula.
    pub fn new(latex: &str, is_displayed: bool) -> Result<Self, String> {
        let latex = latex.trim();
        let formula = start_of(latex);
        if latex.is_empty() {
            return Err(t!("error-maths-empty"));
        }
        if latex.chars().count() > LONGEST_FORMULA || latex.matches(['\\', '{', '^', '_']).count() > MOST_CONSTRUCTS {
            return Err(t!(
                "error-maths-long",
                formula = formula,
                characters = LONGEST_FORMULA,
                most = MOST_CONSTRUCTS
            ));
        }
        // TeX would read a comment that the converter has skipped, and turns `^^` and two digits into any character.
        if latex.replace(r"\\", "").replace(r"\%", "").contains('%') || latex.contains("^^") {
            return Err(t!("error-maths-comment", formula = formula));
        }
        let converter = LatexToMathML::new(MathCoreConfig { xml_namespace: true, ..MathCoreConfig::default() })
            .expect("only macros can make a configuration fail");
        let display = if is_displayed { MathDisplay::Block } else { MathDisplay::Inline };
        let output = converter
            .convert_with_local_state(latex, display)
            .map_err(|error| t!("error-maths", formula = &formula, reason = error.error_message()))?;
        if !is_plain_maths(&output.mathml) {
            return Err(t!("error-maths-unsupported", formula = formula));
        }
        Ok(Self { latex: latex.to_owned(), mathml: output.mathml, is_displayed })
    }

    pub fn latex(&self) -> &str {
        &self.latex
    }

    /// One `<math>` element, which may be put into a page as it is.
    pub fn mathml(&self) -> &str {
        &self.mathml
    }
}

/// Enough of a formula for a message to name it by.
fn start_of(latex: &str) -> String {
    match latex.char_indices().nth(40) {
        Some((end, _)) => format!("{}…", &latex[..end]),
        None => latex.to_owned(),
    }
}

fn is_listed(list: &str, name: &str) -> bool {
    list.split(' ').any(|listed| listed == name)
}

fn is_plain_maths(markup: &str) -> bool {
    markup.split('<').skip(1).all(|piece| piece.split_once('>').is_some_and(|(tag, _)| is_plain_tag(tag)))
}

/// `tag` is what stands between `<` and `>`.
fn is_plain_tag(tag: &str) -> bool {
    let tag = tag.trim_matches('/');
    let (element, mut attributes) = tag.split_once(' ').unwrap_or((tag, ""));
    while !attributes.trim().is_empty() {
        let Some((name, rest)) = attributes.split_once("=\"") else { return false };
        let Some((value, rest)) = rest.split_once('"') else { return false };
        if !is_listed(ATTRIBUTES, name.trim()) || value.contains("url") {
            return false;
        }
        attributes = rest;
    }
    is_listed(ELEMENTS, element)
}
