//! The prompt, through a terminal, and the language server, through Neovim.

use crate::support::{Desk, Run, ZFPROVE, blocks, read, statement, verified};
use rexpect::session::{Options, PtySession, spawn_with_options};
use std::path::Path;
use zfprove_syntax::parse_commands;

struct Terminal(PtySession);

impl Terminal {
    fn start(desk: &Desk) -> Terminal {
        let mut command = desk.command(ZFPROVE);
        command
            .arg("repl")
            .env("TERM", "xterm")
            .env("NO_COLOR", "1");
        let options = Options::new()
            .timeout_ms(Some(30_000))
            .strip_ansi_escape_codes(false);
        Terminal(spawn_with_options(command, options).unwrap())
    }

    /// Types at the next prompt, and waits for an ASCII part of the answer.
    #[track_caller]
    fn enter(&mut self, keys: &str, answer: &str) {
        // The line editor asks for bracketed paste just before each prompt.
        self.0.exp_string("\x1b[?2004h").unwrap();
        self.0.send(&format!("{keys}\r")).unwrap();
        self.0.flush().unwrap();
        self.0.exp_string(answer).unwrap();
    }
}

#[test]
fn the_transcripts_replay_at_the_prompt() {
    let desk = Desk::new();
    let mut terminal = Terminal::start(&desk);
    let text = read("prover/tests/accept/Transcripts.thy");
    let text = &text[text.find("lemma").unwrap()..];
    let mut level = 0;
    for command in parse_commands(text) {
        let typed = text[command.span.range()].replace('\n', " ");
        match command.keyword {
            "lemma" | "theorem" | "schematic_goal" => {
                level = 0;
                terminal.enter(&typed, "Level 0");
            }
            "apply" | "prefer" => {
                level += 1;
                terminal.enter(&typed, &format!("Level {level}"));
            }
            "done" | "by" => terminal.enter(&typed, "\ntheorem "),
            _ => {}
        }
    }
    terminal.enter("save Replayed.thy", "the checker accepts it");
    desk.run(&["build", "Replayed.thy"]).exits(0);
    let found = verified(&desk.path("certificates"), |store| {
        statement(store, "Replayed.synthesized_bijection")
    });
    assert!(found.contains("ZF_Base.converse"));
}

#[test]
fn the_prompt_undoes_completes_searches_and_remembers() {
    let desk = Desk::new();
    let mut terminal = Terminal::start(&desk);
    terminal.enter("goal \"A Int B = B Int A\"", "Level 0");
    terminal.enter("rule equalityI", " 2. ");
    terminal.enter("undo", "Level 0");
    terminal.enter("try", "by blast");
    terminal.enter("rule conjI", "the rule does not apply");
    terminal.enter("find_theorems \"?A Int ?B = ?B Int ?A\"", "Int_commute");
    terminal.enter("rule Int_commu\t", "No subgoals!");
    terminal.enter("undo", "Level 0");
    terminal.enter("\x1b[A\x1b[A", "No subgoals!");
    terminal.enter("save Mine.thy", "the checker accepts it");
    desk.run(&["build", "Mine.thy"]).exits(0);
}

#[test]
#[ignore = "needs Neovim"]
fn neovim_gets_every_feature() {
    let desk = Desk::new();
    desk.write("init.lua", blocks("docs/exploring.md", "lua").concat());
    desk.write("Edited.thy", read("prover/tests/editor/Edited.thy"));
    desk.write("session.lua", read("prover/tests/editor/session.lua"));
    let path = format!(
        "{}:{}",
        Path::new(ZFPROVE).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let mut command = desk.command("nvim");
    command.args([
        "--headless",
        "-n",
        "-i",
        "NONE",
        "-u",
        "init.lua",
        "-c",
        "luafile session.lua",
    ]);
    Run::from(
        command
            .env("PATH", path)
            .env("XDG_CACHE_HOME", desk.path(".cache"))
            .output()
            .unwrap(),
    )
    .exits(0);
}
