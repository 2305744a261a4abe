//! `zfprove lsp`.

use std::io;
use std::process::ExitCode;
use zfprove_build::{Options, Session};

/// Serve an editor by the Language Server Protocol, on standard input and output
#[derive(clap::Args)]
#[command(
    after_help = "Example, in Neovim:\n  :lua vim.lsp.buf_attach_client(0, vim.lsp.start_client({ cmd = { 'zfprove', 'lsp' } }))"
)]
pub struct Arguments {
    /// Changes nothing; some editors pass it
    #[arg(long)]
    stdio: bool,
}

pub fn run(_: &Arguments, options: Options) -> io::Result<ExitCode> {
    let session = Session::new(options)?;
    let orderly = session.install(|| zfprove_editor::lsp::run(&session))?;
    Ok(ExitCode::from(u8::from(!orderly)))
}
