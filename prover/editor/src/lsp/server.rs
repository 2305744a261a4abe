//! The messages of the protocol.

use super::document::{Document, Imports};
use super::lines::Lines;
use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self, Notification as _};
use lsp_types::request::{self, Request as _};
use lsp_types::*;
use serde::de::DeserializeOwned;
use serde_json::{Value, to_value};
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::{Duration, Instant};
use std::{fs, io};
use url::Url;
use zfprove_build::{Session, Severity};

/// While proofs run, what is known so far is published this often.
const INTERIM: Duration = Duration::from_millis(400);

struct Open {
    uri: Uri,
    document: Document,
    /// A text that has arrived and has not been looked at.
    edit: Option<String>,
    /// Whether the client has all the diagnostics.
    settled: bool,
}

struct Server<'s> {
    connection: Connection,
    session: &'s Session,
    open: BTreeMap<String, Open>,
    published: Instant,
}

/// Serves one client on standard input and output. Returns whether it asked to shut down.
pub fn run(session: &Session) -> io::Result<bool> {
    let (connection, threads) = Connection::stdio();
    let capabilities = ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncCapability::Options(
            TextDocumentSyncOptions {
                open_close: Some(true),
                change: Some(TextDocumentSyncKind::FULL),
                save: Some(TextDocumentSyncSaveOptions::Supported(true)),
                ..Default::default()
            },
        )),
        hover_provider: Some(HoverProviderCapability::Simple(true)),
        definition_provider: Some(OneOf::Left(true)),
        document_symbol_provider: Some(OneOf::Left(true)),
        completion_provider: Some(CompletionOptions {
            trigger_characters: Some(vec!["\\".to_owned()]),
            ..Default::default()
        }),
        ..Default::default()
    };
    connection
        .initialize(to_value(capabilities)?)
        .map_err(io::Error::other)?;
    let (open, published) = (BTreeMap::new(), Instant::now());
    let orderly = Server {
        connection,
        session,
        open,
        published,
    }
    .serve()?;
    threads.join()?;
    Ok(orderly)
}

fn path_of(uri: &Uri) -> PathBuf {
    let path = Url::parse(uri.as_str())
        .ok()
        .and_then(|url| url.to_file_path().ok());
    path.unwrap_or_else(|| uri.as_str().into())
}

fn parameters<T: DeserializeOwned>(value: Value) -> Result<T, (ErrorCode, String)> {
    serde_json::from_value(value).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))
}

impl Server<'_> {
    fn serve(mut self) -> io::Result<bool> {
        loop {
            while self.connection.receiver.is_empty() && self.work()? {}
            match self.connection.receiver.recv() {
                Ok(Message::Request(request)) => {
                    if self
                        .connection
                        .handle_shutdown(&request)
                        .map_err(io::Error::other)?
                    {
                        return Ok(true);
                    }
                    let id = request.id.clone();
                    let answer = self.answer(request);
                    self.send(match answer {
                        Ok(result) => Response::new_ok(id, result),
                        Err((code, message)) => Response::new_err(id, code as i32, message),
                    })?;
                }
                Ok(Message::Notification(note)) if note.method == notification::Exit::METHOD => {
                    return Ok(false);
                }
                Ok(Message::Notification(note)) => _ = self.notice(note),
                Ok(Message::Response(_)) => {}
                Err(_) => return Ok(false),
            }
        }
    }

    fn send(&self, message: impl Into<Message>) -> io::Result<()> {
        self.connection
            .sender
            .send(message.into())
            .map_err(|_| io::ErrorKind::BrokenPipe.into())
    }

    fn notify<N: notification::Notification>(&self, parameters: N::Params) -> io::Result<()> {
        self.send(Notification::new(N::METHOD.to_owned(), parameters))
    }

    /// Takes one step towards settled diagnostics, and says whether there was one to take.
    fn work(&mut self) -> io::Result<bool> {
        let Some(open) = self.open.values_mut().find(|open| !open.settled) else {
            return Ok(false);
        };
        match open.edit.take() {
            Some(text) => {
                open.document.update(&text, self.session);
                self.published = Instant::now();
            }
            None => open.settled = !open.document.work(),
        }
        if open.settled || self.published.elapsed() > INTERIM {
            let ((ran, all), settled) = (open.document.progress, open.settled);
            let message = format!(
                "{}: ran {ran} of {all} proofs",
                open.document.source.path.display()
            );
            let diagnostics = open.diagnostics();
            self.notify::<notification::PublishDiagnostics>(diagnostics)?;
            if settled {
                self.notify::<notification::LogMessage>(LogMessageParams {
                    typ: MessageType::LOG,
                    message,
                })?;
            }
            self.published = Instant::now();
        }
        Ok(true)
    }

    fn notice(
        &mut self,
        Notification { method, params }: Notification,
    ) -> Result<(), (ErrorCode, String)> {
        match method.as_str() {
            notification::DidOpenTextDocument::METHOD => {
                let item = parameters::<DidOpenTextDocumentParams>(params)?.text_document;
                let mut document = Document::new(path_of(&item.uri));
                document.version = item.version;
                let open = Open {
                    uri: item.uri,
                    document,
                    edit: Some(item.text),
                    settled: false,
                };
                self.open.insert(open.uri.to_string(), open);
            }
            notification::DidChangeTextDocument::METHOD => {
                let mut change: DidChangeTextDocumentParams = parameters(params)?;
                if let Some(open) = self.open.get_mut(change.text_document.uri.as_str())
                    && let Some(whole) = change.content_changes.pop()
                {
                    open.document.version = change.text_document.version;
                    (open.edit, open.settled) = (Some(whole.text), false);
                }
            }
            notification::DidSaveTextDocument::METHOD => {
                let saved = parameters::<DidSaveTextDocumentParams>(params)?
                    .text_document
                    .uri;
                let saved = fs::canonicalize(path_of(&saved)).ok();
                self.open
                    .values_mut()
                    .for_each(|open| open.reload_if_importing(saved.as_ref()));
            }
            notification::DidCloseTextDocument::METHOD => {
                let uri = parameters::<DidCloseTextDocumentParams>(params)?
                    .text_document
                    .uri;
                self.open.remove(uri.as_str());
                _ = self.notify::<notification::PublishDiagnostics>(PublishDiagnosticsParams::new(
                    uri,
                    Vec::new(),
                    None,
                ));
            }
            _ => {}
        }
        Ok(())
    }

    /// An open document, with its latest text.
    fn document(&mut self, uri: &Uri) -> Result<&mut Document, (ErrorCode, String)> {
        let closed = || {
            (
                ErrorCode::InvalidParams,
                format!("{} is not open", uri.as_str()),
            )
        };
        let open = self.open.get_mut(uri.as_str()).ok_or_else(closed)?;
        if let Some(text) = open.edit.take() {
            open.document.update(&text, self.session);
        }
        Ok(&mut open.document)
    }

    /// The document and the offset that a request is about, with the proof there run.
    fn place(
        &mut self,
        place: &TextDocumentPositionParams,
    ) -> Result<(&Document, usize), (ErrorCode, String)> {
        let document = self.document(&place.text_document.uri)?;
        let offset = Lines::new(&document.source.text).offset(place.position);
        document.reach(offset);
        Ok((document, offset))
    }

    fn answer(
        &mut self,
        Request { method, params, .. }: Request,
    ) -> Result<Value, (ErrorCode, String)> {
        let result = match method.as_str() {
            request::HoverRequest::METHOD => {
                let (document, offset) = self.place(&parameters(params)?)?;
                to_value(document.hover(offset))
            }
            request::Completion::METHOD => {
                let (document, offset) = self.place(&parameters(params)?)?;
                to_value(document.completions(offset))
            }
            request::GotoDefinition::METHOD => {
                let place: TextDocumentPositionParams = parameters(params)?;
                let session = self.session;
                let (document, offset) = self.place(&place)?;
                to_value(document.definition(offset).and_then(|found| {
                    let uri = match found.source.path == document.source.path {
                        true => place.text_document.uri,
                        false => Url::from_file_path(session.file_of(&found.source).ok()?)
                            .ok()?
                            .as_str()
                            .parse()
                            .ok()?,
                    };
                    Some(Location::new(
                        uri,
                        Lines::new(&found.source.text).range(found.span.range()),
                    ))
                }))
            }
            request::DocumentSymbolRequest::METHOD => {
                let uri = parameters::<DocumentSymbolParams>(params)?
                    .text_document
                    .uri;
                to_value(self.document(&uri)?.outline())
            }
            _ => {
                return Err((
                    ErrorCode::MethodNotFound,
                    format!("`{method}` is not offered"),
                ));
            }
        };
        result.map_err(|error| (ErrorCode::InternalError, error.to_string()))
    }
}

impl Open {
    /// Starts afresh if a saved file is imported, or may be the import that was missing.
    fn reload_if_importing(&mut self, saved: Option<&PathBuf>) {
        let affected = |Imports { build, .. }: &mut Imports| {
            let mut files = build.files().iter().map(|file| fs::canonicalize(file).ok());
            let is_own = fs::canonicalize(&self.document.source.path).ok().as_ref() == saved;
            !is_own
                && (build.failures().next().is_some() || files.any(|file| file.as_ref() == saved))
        };
        if self.document.imports.take_if(affected).is_some() {
            self.edit
                .get_or_insert_with(|| self.document.source.text.clone());
            self.settled = false;
        }
    }

    fn diagnostics(&self) -> PublishDiagnosticsParams {
        let lines = Lines::new(&self.document.source.text);
        let convert = |(severity, finding): (Severity, zfprove_syntax::Diagnostic)| {
            let help = finding.help.map(|help| format!("help: {help}"));
            let paragraphs = [finding.message]
                .into_iter()
                .chain(finding.notes)
                .chain(help);
            let related = finding
                .labels
                .into_iter()
                .map(|label| DiagnosticRelatedInformation {
                    location: Location::new(self.uri.clone(), lines.range(label.span.range())),
                    message: label.message,
                });
            Diagnostic {
                range: lines.range(finding.span.range()),
                severity: Some(match severity {
                    Severity::Error => DiagnosticSeverity::ERROR,
                    Severity::Sorry => DiagnosticSeverity::WARNING,
                    Severity::Answer => DiagnosticSeverity::INFORMATION,
                }),
                source: Some("zfprove".to_owned()),
                message: paragraphs.collect::<Vec<_>>().join("\n"),
                related_information: Some(related.collect()),
                ..Diagnostic::default()
            }
        };
        let diagnostics = self.document.findings().into_iter().map(convert).collect();
        PublishDiagnosticsParams::new(self.uri.clone(), diagnostics, Some(self.document.version))
    }
}
