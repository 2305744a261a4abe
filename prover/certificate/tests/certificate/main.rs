//! The encoder against the checker.

mod generate;
mod large;
mod normal_forms;
mod random;
mod store;
mod theory;
