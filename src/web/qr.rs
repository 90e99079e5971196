//! A link as a QR code, which an audience can scan from the screen.

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use crate::wording::t;

/// The blank border that a scanner needs, in modules (the code's small squares).
const BORDER: i32 = 4;

#[derive(Properties, PartialEq)]
pub struct QrProps {
    pub link: String,
}

#[component]
pub fn Qr(QrProps { link }: &QrProps) -> Html {
    let Ok(code) = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low) else {
        return html! { <p class="note">{t!("qr-too-long", length = link.len())}</p> };
    };
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            // Writing to a string cannot fail.
            write!(path, "M{} {}h1v1h-1z", x + BORDER, y + BORDER).ok();
        }
    }
    let side = code.size() + 2 * BORDER;
    html! { <svg class="qr" viewBox={format!("0 0 {side} {side}")} role="img" aria-label={t!("qr")}><path d={path} /></svg> }
}
