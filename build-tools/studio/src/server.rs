//! Accepting connections, checking who asks, and routing.

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::thread;
use std::time::Duration;

use arden_compiler::Overrides;

use crate::http::{Connection, Head, Response, Status};
use crate::slots::Slots;
use crate::worker::Workers;
use crate::{Document, api, assets};

/// Each has a thread. Any more wait in the listener's queue.
const MAX_CONNECTIONS: usize = 64;

/// Reads the file that the studio was started on as it is now, if there is one.
type Reader<'a> = &'a (dyn Fn() -> Option<Document> + Sync);

/// The HTTP server that serves the page and its API.
pub struct Server {
    listener: TcpListener,
    port: u16,
    workers: Workers,
}

impl Server {
    /// Listens on loopback. Port 0 is any free one.
    pub fn bind(port: u16, limits: Overrides) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        let port = listener.local_addr()?.port();
        Ok(Self { listener, port, workers: Workers::new(limits)? })
    }

    /// The address to open in a browser.
    pub fn url(&self) -> String {
        format!("http://{}:{}/", Ipv4Addr::LOCALHOST, self.port)
    }

    /// Serves requests forever. `document` is called each time the page loads.
    pub fn serve(&self, document: Reader<'_>) -> ! {
        let slots = Slots::new(MAX_CONNECTIONS);
        thread::scope(|scope| {
            loop {
                let accept = |slot| Some((slot, self.listener.accept().ok()?.0));
                let Some((slot, stream)) = slots.take().and_then(accept) else {
                    thread::sleep(Duration::from_millis(10));
                    continue;
                };
                // If there is no thread to be had, the connection is dropped and the page says so.
                let _ = thread::Builder::new().spawn_scoped(scope, move || {
                    self.handle(Connection::new(stream), document);
                    drop(slot);
                });
            }
        })
    }

    fn handle(&self, mut connection: Connection, document: Reader<'_>) {
        let Some(head) = connection.head().transpose() else { return };
        let (Ok(response) | Err(response)) =
            head.and_then(|head| self.route(&mut connection, &head, document));
        // A client that has closed the connection needs no response.
        let _ = connection.respond(&response);
    }

    fn route(
        &self,
        connection: &mut Connection,
        head: &Head,
        document: Reader<'_>,
    ) -> Result<Response, Response> {
        self.check_sender(head)?;
        let not_found = || Response::error(Status::NotFound, "there is nothing here");
        match (head.method.as_str(), head.path.strip_prefix("/api/")) {
            ("GET", None) => assets::find(&head.path).ok_or_else(not_found),
            ("POST", Some("open")) => Ok(Response::json(Status::Ok, api::opening(document()))),
            ("POST", Some(name)) => {
                let route = api::find(name).ok_or_else(not_found)?;
                let request = connection.body(head)?;
                self.workers.ask(route, &request, &|| connection.is_abandoned())
            }
            _ => Err(not_found()),
        }
    }

    /// Checks `Host` and `Origin`. Another website could otherwise reach loopback through the
    /// browser, by DNS rebinding or by a cross-site request.
    fn check_sender(&self, head: &Head) -> Result<(), Response> {
        let is_own = |host: &String| {
            let (name, port) = host.split_once(':').unwrap_or((host, "80"));
            ["127.0.0.1", "localhost"].contains(&name) && port == self.port.to_string()
        };
        let Some(host) = head.header("Host").filter(is_own) else {
            let message = format!("the studio answers only at {}", self.url());
            return Err(Response::error(Status::Forbidden, &message));
        };
        match head.header("Origin") {
            Some(origin) if origin == format!("http://{host}") => Ok(()),
            None if head.method == "GET" => Ok(()),
            _ => Err(Response::error(
                Status::Forbidden,
                "only the studio's own page may send requests",
            )),
        }
    }
}
