//! "The idea": a lesson in a few sentences, with its formulas and references.

use yew::prelude::*;

use crate::lesson::Lesson;
use crate::wording::t;

/// Each line of the message `idea-ID` is a paragraph, except that a line `#N` stands for the Nth formula of the
/// lesson's `idea.html`. The other lines of that file are the references.
pub fn view(lesson: &Lesson) -> Html {
    // Only the lesson's own `idea.html` is taken as markup, and never a text from the viewer.
    let markup = |line: &'static str| Html::from_html_unchecked(line.into());
    let (formulas, references): (Vec<&str>, Vec<&str>) =
        lesson.idea().lines().partition(|line| line.starts_with("<math"));
    let paragraph = |line: &str| {
        let number = line.strip_prefix('#').and_then(|number| number.parse::<usize>().ok());
        match number.and_then(|number| formulas.get(number - 1)) {
            Some(formula) => markup(formula),
            None => html! { <p>{line}</p> },
        }
    };
    html! {
        <div class="idea">
            {for t!(format!("idea-{}", lesson.id)).lines().map(paragraph)}
            <h3>{t!("references")}</h3>
            <ul lang="en">{for references.into_iter().map(markup)}</ul>
        </div>
    }
}
