//! The page of a guided tour. It has the lesson's stage and player, and a stop's words in place of its side columns.
//!
//! [`page`] connects a `TourVisit` to the address, the keys and a timer, and [`words`] draws what a stop says.

mod page;
mod words;

use yew::prelude::*;

use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::part::{LazyPart, part};
use page::TourPage;

/// Draws the tour of a lesson, from the parameters of its link.
type TourView = fn(&'static Lesson, Params) -> Html;

/// The lesson, its reader of sources, the guides and the explainer must have been downloaded too.
pub static PAGE: LazyPart<TourView> =
    part!(guide, tour: TourView = |lesson, params| html! { <TourPage {lesson} {params} /> });
