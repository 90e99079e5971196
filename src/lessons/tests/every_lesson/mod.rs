//! Tests that run over every lesson in the registry. They name no lesson, and learn what they need from its definition.

mod drawing;
mod exports;
mod fair_quiz;
mod games;
mod glossary;
mod links;
mod proofs;
mod questions;
mod sentences;
mod stage;
mod tours;
mod workings;
