//! The prompt: state a goal, apply methods, see the subgoals, undo, and save.
//!
//! | module | job |
//! |---|---|
//! | `script` | the accepted commands, and the state that they lead to |
//! | `dialogue` | what each line of input means, and what to answer |
//! | `terminal` | line editing, history and completion |

mod dialogue;
mod script;
mod terminal;

pub use terminal::run;
