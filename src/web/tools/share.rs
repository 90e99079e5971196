//! The dialog that shares the current step as a link, a QR code and a snippet to embed.

use yew::prelude::*;

use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::web::address;
use crate::web::copy::CopyField;
use crate::web::qr::Qr;
use crate::web::shell::{DisplayMode, PageOptions};
use crate::wording::t;

/// `left_out` is a note on what the link does not hold.
pub fn view(lesson: &Lesson, params: &Params, options: &PageOptions, left_out: Html) -> Html {
    let link = |mode: DisplayMode| {
        address::absolute(
            &PageOptions { mode, is_quiz: options.is_quiz, ..options.language_only() }.link(lesson.id, params.clone()),
        )
    };
    let escaped = |text: String| text.replace('&', "&amp;").replace('"', "&quot;");
    let snippet = format!(
        r#"<iframe src="{}" title="{}" width="800" height="680" style="max-width:100%;border:0" allowfullscreen></iframe>"#,
        escaped(link(DisplayMode::Embed)),
        escaped(t!("page-title", page = lesson.title())),
    );
    html! {
        <>
            {left_out}
            if address::is_local() {
                <p class="note">{t!("link-is-local")}</p>
            }
            <div class="sharing">
                <Qr link={link(DisplayMode::Usual)} />
                <div>
                    <CopyField id="link" label={t!("share-link")} button={t!("copy-link")} text={link(DisplayMode::Usual)} />
                    <CopyField id="snippet" label={t!("share-snippet")} button={t!("copy-snippet")} text={snippet} />
                </div>
            </div>
        </>
    }
}
