use proptest::prelude::*;

use super::formula::{LONGEST_FORMULA, MOST_CONSTRUCTS};
use super::*;

/// Writes maths as ⟨…⟩, displayed maths as ⟪…⟫, and what is faulty as ✗…✗.
fn outline(line: &[ProseSpan]) -> String {
    let written = |span: &ProseSpan| match span {
        ProseSpan::Words(words) => words.clone(),
        ProseSpan::Bold(words) => words.to_uppercase(),
        ProseSpan::Maths(formula) if formula.is_displayed => format!("⟪{}⟫", formula.latex()),
        ProseSpan::Maths(formula) => format!("⟨{}⟩", formula.latex()),
        ProseSpan::Faulty { typed, .. } => format!("✗{typed}✗"),
    };
    line.iter().map(written).collect()
}

#[test]
fn maths_is_found_between_each_pair_of_marks() {
    for (text, read) in [
        (r"If $p_i = 2^{-l_i}$ then \(L = H\).", r"If ⟨p_i = 2^{-l_i}⟩ then ⟨L = H⟩."),
        ("So $$\nH \\le L\n$$ and \\[L < H + 1\\]", r"So ⟪H \le L⟫ and ⟪L < H + 1⟫"),
        (r"It costs \$5, in C:\\data\n", r"It costs $5, in C:\data\n"),
        (r"$5\$$", r"⟨5\$⟩"),
        ("It costs $5.\nAnd $x$.", "It costs ✗$✗5.\nAnd ⟨x⟩."),
        (r"A $\frac{1}$ and a $\nosuch$.", r"A ✗$\frac{1}$✗ and a ✗$\nosuch$✗."),
    ] {
        assert_eq!(outline(&spans(text)), read);
    }
}

#[test]
fn a_fraction_becomes_mathml() {
    let formula = MathsFormula::new(r"\frac{a}{2} < 1", false).unwrap();
    assert!(formula.mathml().contains("<mfrac><mi>a</mi><mn>2</mn></mfrac><mo>&lt;</mo>"), "{}", formula.mathml());
}

#[test]
fn what_a_course_needs_is_accepted() {
    for latex in [
        r"H(X) = -\sum_{i=1}^{n} p_i \log_2 p_i",
        r"\left\lceil \log \frac{1}{p} \right\rceil + \bigl\lfloor \sqrt[3]{x} \bigr\rfloor",
        r"\begin{cases} 0 & \text{if } x < 1 \\ 1 & \text{そのほか} \end{cases}",
        r"\begin{aligned} L &= \mathbb{E}[\ell] \\ &\ge \overline{H} \end{aligned}",
        r"\begin{pmatrix} 1 & 0 \\ 0 & 1 \end{pmatrix} \binom{n}{k} \underbrace{0 \dots 0}_{n} \quad 5\%",
        r"\color{red} \hat{p} \xrightarrow{n} \mathcal{X}^* \operatorname{argmin}_x \mathtt{01}",
    ] {
        assert_eq!(MathsFormula::new(latex, true).err(), None, "{latex}");
    }
}

#[test]
fn each_fault_is_named() {
    for (text, said) in [
        ("$x", "no closing $"),
        ("$ $", "no formula"),
        (&r"\(".repeat(LONGEST_TEXT), "more than 10"),
        (r"$\nosuch$", r"\nosuch"),
        (r"$x % \input{secrets}$", "%"),
        ("$x^^5cinput$", "^^"),
        (r"$\input{secrets}$", r"\input"),
        (r"$\eqref{a}$", "cannot be shown"),
    ] {
        let faults = faults(text);
        assert!(faults.len() == 1 && faults[0].contains(said), "{text}: {faults:?}");
    }
}

#[test]
fn markup_in_maths_stays_text() {
    for attack in ["<img src=x onerror=alert(1)>", "</math><script>alert(1)</script>", "\" onclick=\"alert(1)"] {
        for wrapper in ["@", r"\text{@}", r"\operatorname{@}", r"\mathrm{@}", r"\color{@} x", r"\hspace{@}"] {
            if let Ok(formula) = MathsFormula::new(&wrapper.replace('@', attack), false) {
                let mathml = formula.mathml();
                assert!(!mathml.contains("<img") && !mathml.contains("<script"), "{mathml}");
                assert_eq!(mathml.matches("</math>").count(), 1, "{mathml}");
                assert!(mathml.split('<').all(|piece| !piece.split('>').next().unwrap().contains("onclick")));
            }
        }
    }
}

#[test]
fn the_deepest_formula_fits_the_stack_and_a_deeper_one_is_refused() {
    let nested = |depth: usize| format!("{}x{}", "{".repeat(depth), "}".repeat(depth));
    assert!(MathsFormula::new(&nested(MOST_CONSTRUCTS), false).is_ok());
    assert!(MathsFormula::new(&format!("{} x", r"\hat".repeat(MOST_CONSTRUCTS)), false).is_ok());
    for latex in [nested(MOST_CONSTRUCTS + 1), "x".repeat(LONGEST_FORMULA + 1)] {
        assert!(MathsFormula::new(&latex, false).unwrap_err().contains("too long"));
    }
}

#[test]
fn a_slide_has_paragraphs_lists_and_boxes() {
    let text = "An **optimal** code, 2**3\n  $b$\n \n- $a$ first\n- second\n  - inner\n3. third\n4. fourth\n> Theorem\n> $$x\n- y$$\n\n> Proof\n-1 is no item";
    let joined = |lines: &[ProseLine]| lines.iter().map(|line| outline(line)).collect::<Vec<_>>().join(" | ");
    let written = |block: &ProseBlock| match block {
        ProseBlock::Paragraph(line) => outline(line),
        ProseBlock::List { is_inner: true, items, .. } => format!("inner list: {}", joined(items)),
        ProseBlock::List { first_number, items, .. } => format!("list from {first_number:?}: {}", joined(items)),
        ProseBlock::Boxed(lines) => format!("box: {}", joined(lines)),
    };
    assert_eq!(
        blocks(text).iter().map(written).collect::<Vec<_>>(),
        [
            "An OPTIMAL code, 2**3",
            "  ⟨b⟩",
            "list from None: ⟨a⟩ first | second",
            "inner list: inner",
            "list from Some(3): third | fourth",
            "box: Theorem | ⟪x\n- y⟫",
            "box: Proof",
            "-1 is no item"
        ]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn escaped_words_are_read_back_as_they_were(words in r"[$\\()\[\]a é\n]{1,24}") {
        prop_assert_eq!(&unescaped(&escaped(&words)), &words);
        prop_assert_eq!(spans(&escaped(&words)), [ProseSpan::Words(words)]);
    }

    #[test]
    fn no_letter_is_lost(text in r"([$\\{}^_&>. \n1-]|z|\\frac|\\left|\\begin\{cases\}){0,30}") {
        prop_assert_eq!(outline(&spans(&text)).matches('z').count(), text.matches('z').count());
        blocks(&text);
    }
}
