//! "The idea": a lesson in a few sentences, with its formulas and references.

use yew::prelude::*;

use crate::lesson::Lesson;
use crate::wording::t;

pub fn view(lesson: &Lesson) -> Html {
    // Only our own file is taken as markup.
    let markup = |line: &'static str| Html::from_html_unchecked(line.into());
    let (formulas, references): (Vec<&str>, Vec<&str>) =
        lesson.idea().lines().partition(|line| line.starts_with("<math"));
    let paragraph = |line: &str| {
        let number = line.strip_prefix('#').and_then(|number| number.parse::<usize>().ok());
        number
            .and_then(|number| formulas.get(number - 1))
            .map_or_else(|| html! { <p>{line}</p> }, |formula| markup(formula))
    };
    html! {
        <div class="idea">
            {for t!(format!("idea-{}", lesson.id)).lines().map(paragraph)}
            <h3>{t!("references")}</h3>
            <ul lang="en">{for references.into_iter().map(markup)}</ul>
        </div>
    }
}
