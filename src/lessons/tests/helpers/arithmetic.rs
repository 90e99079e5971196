//! Works out a formula as a student would, from what is written. It shares no code with the lessons.

/// The value of a formula such as `(3 + ½) / (4 + 1)`, or `None` if it is not one.
pub fn calculate(formula: &str) -> Option<f64> {
    let spellings = [
        ("−", "-"),
        ("×", "*"),
        ("½", "(0.5)"),
        ("¼", "(0.25)"),
        ("¾", "(0.75)"),
        ("log₂", "log2"),
        ("√", "sqrt"),
        ("⌈", "ceil("),
        ("⌊", "floor("),
        ("⌉", ")"),
        ("⌋", ")"),
        ("%", "*0.01"),
        ("e-", "*10^-"),
        (",", ""),
    ];
    let plain = spellings.iter().fold(formula.to_owned(), |text, (written, plain)| text.replace(written, plain));
    exmex::eval_str::<f64>(&plain).ok()
}
