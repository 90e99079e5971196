//! The tour's own picture, which sets side by side two trees that the lesson shows only at different prices.

use crate::lesson::session::Session;
use crate::lessons::partition::price::PRICE;
use crate::scene::{Panel, Row, Scene};

/// The cheapest T₀ when masters are dearest, and the cheapest when they are free.
pub fn rival_trees(session: &Session, _: usize) -> Scene {
    let cheapest_at = |(price, id): (&str, &'static str)| {
        let mut params = session.inputs().params.clone();
        params.set(PRICE.name, price);
        let scene = Session::open(session.inputs().lesson, params).frame()?.scene;
        let tree = scene.rows.into_iter().flat_map(|row| row.panels).find(|panel| panel.id == "t0")?;
        Some(Panel { id, ..tree })
    };
    Scene::new(vec![Row::filling([("1", "rival"), ("0", "t0")].into_iter().filter_map(cheapest_at).collect())])
}
