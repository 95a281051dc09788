//! One request and one response on a connection, each bounded in size and in time.
//!
//! `httparse` does the parsing. The servers built on it either start threads without bound or need
//! an async runtime, and none is needed for one page on loopback.

use std::borrow::Cow;
use std::io::{self, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::{Duration, Instant};

/// Cookies are shared by all ports of a host, so other local servers may have set many.
const MAX_HEAD: usize = 64 << 10;
const MAX_BODY: usize = 4 << 20;
/// The time allowed for receiving a whole request, or for sending a whole response.
const IO_TIMEOUT: Duration = Duration::from_secs(10);

const SAFETY_HEADERS: &str = "Content-Security-Policy: default-src 'none'; script-src 'self'; \
    style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; \
    frame-ancestors 'none'\r\n\
    X-Content-Type-Options: nosniff\r\n\
    Cross-Origin-Resource-Policy: same-origin\r\n\
    Referrer-Policy: same-origin\r\n\
    Cache-Control: no-store\r\n";

pub(super) struct Connection {
    stream: TcpStream,
    deadline: Instant,
    /// What has been read and not yet used.
    buffer: Vec<u8>,
}

pub(super) struct Head {
    pub method: String,
    /// Without any query.
    pub path: String,
    headers: Vec<(String, String)>,
}

pub(super) struct Response {
    status: Status,
    media_type: &'static str,
    body: Cow<'static, [u8]>,
}

#[derive(Clone, Copy)]
pub(super) enum Status {
    Ok = 200,
    BadRequest = 400,
    Forbidden = 403,
    NotFound = 404,
    Timeout = 408,
    TooLarge = 413,
    Unprocessable = 422,
    Failed = 500,
    Busy = 503,
}

impl Head {
    /// The value of a header. Several are joined, as HTTP says, and so equal no single one.
    pub(super) fn header(&self, name: &str) -> Option<String> {
        let own = self.headers.iter().filter(|(other, _)| other.eq_ignore_ascii_case(name));
        own.map(|(_, value)| value.clone()).reduce(|all, value| format!("{all}, {value}"))
    }
}

impl Response {
    pub(super) fn asset(media_type: &'static str, text: &'static str) -> Self {
        Self { status: Status::Ok, media_type, body: text.as_bytes().into() }
    }

    pub(super) fn json(status: Status, json: impl Into<Vec<u8>>) -> Self {
        Self { status, media_type: "application/json", body: json.into().into() }
    }

    pub(super) fn error(status: Status, message: &str) -> Self {
        Self::json(status, serde_json::json!({ "message": message }).to_string())
    }
}

impl Connection {
    pub(super) fn new(stream: TcpStream) -> Self {
        Self { stream, deadline: Instant::now() + IO_TIMEOUT, buffer: Vec::new() }
    }

    /// `None` if no request comes: browsers open connections that they may never use.
    pub(super) fn head(&mut self) -> Result<Option<Head>, Response> {
        loop {
            match self.fill() {
                Err(_) if self.buffer.is_empty() => return Ok(None),
                filled => filled.map_err(|_| incomplete())?,
            }
            let mut headers = [httparse::EMPTY_HEADER; 100];
            let mut request = httparse::Request::new(&mut headers);
            let parsed = request.parse(&self.buffer).map_err(|error| {
                Response::error(Status::BadRequest, &format!("the request is not HTTP: {error}"))
            })?;
            if let httparse::Status::Complete(length) = parsed {
                let own = |header: &httparse::Header<'_>| {
                    (header.name.to_owned(), String::from_utf8_lossy(header.value).into_owned())
                };
                let path = request.path.and_then(|path| path.split('?').next());
                let head = Head {
                    method: request.method.unwrap_or_default().to_owned(),
                    path: path.unwrap_or_default().to_owned(),
                    headers: request.headers.iter().map(own).collect(),
                };
                self.buffer.drain(..length);
                return Ok(Some(head));
            }
            if self.buffer.len() > MAX_HEAD {
                return Err(Response::error(Status::TooLarge, "the headers are too long"));
            }
        }
    }

    pub(super) fn body(&mut self, head: &Head) -> Result<Vec<u8>, Response> {
        let length = head.header("Content-Length").and_then(|length| length.parse::<usize>().ok());
        let Some(length) = length.filter(|_| head.header("Transfer-Encoding").is_none()) else {
            return Err(Response::error(Status::BadRequest, "a body needs one `Content-Length`"));
        };
        if length > MAX_BODY {
            let message = format!("the studio takes at most {} MiB", MAX_BODY >> 20);
            return Err(Response::error(Status::TooLarge, &message));
        }
        while self.buffer.len() < length {
            self.fill().map_err(|_| incomplete())?;
        }
        Ok(self.buffer.drain(..length).collect())
    }

    /// Whether the client has closed the connection, as the page does when it no longer needs the
    /// answer.
    pub(super) fn is_abandoned(&self) -> bool {
        let peeked = self.stream.set_nonblocking(true).and_then(|()| self.stream.peek(&mut [0]));
        let _ = self.stream.set_nonblocking(false);
        match peeked {
            Ok(bytes) => bytes == 0,
            Err(error) => error.kind() != io::ErrorKind::WouldBlock,
        }
    }

    pub(super) fn respond(mut self, response: &Response) -> io::Result<()> {
        let Response { status, media_type, body } = response;
        let head = format!(
            "HTTP/1.1 {} \r\nContent-Type: {media_type}; charset=utf-8\r\nContent-Length: {}\r\n\
             {SAFETY_HEADERS}Connection: close\r\n\r\n",
            *status as u16,
            body.len(),
        );
        self.deadline = Instant::now() + IO_TIMEOUT;
        let all = [head.as_bytes(), body].concat();
        let mut rest = &all[..];
        while !rest.is_empty() {
            self.stream.set_write_timeout(Some(self.time_left()?))?;
            rest = &rest[self.stream.write(rest)?..];
        }
        // Closing with input unread would reset the connection, and lose the response.
        self.stream.shutdown(Shutdown::Write)?;
        self.deadline = Instant::now() + Duration::from_secs(2);
        while self.fill().is_ok() {
            self.buffer.clear();
        }
        Ok(())
    }

    /// Reads at least one more byte.
    fn fill(&mut self) -> io::Result<()> {
        let mut chunk = [0; 16 << 10];
        self.stream.set_read_timeout(Some(self.time_left()?))?;
        let length = self.stream.read(&mut chunk)?;
        self.buffer.extend(&chunk[..length]);
        if length == 0 { Err(io::ErrorKind::UnexpectedEof.into()) } else { Ok(()) }
    }

    fn time_left(&self) -> io::Result<Duration> {
        self.deadline.checked_duration_since(Instant::now()).ok_or(io::ErrorKind::TimedOut.into())
    }
}

fn incomplete() -> Response {
    Response::error(Status::Timeout, "the request is incomplete")
}
