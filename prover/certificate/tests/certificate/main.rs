//! The encoder against the checker.

mod generate;
mod large;
mod names;
mod normal_forms;
mod random;
mod store;
mod theory;
