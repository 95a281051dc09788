//! Handling each request in a child process.
//!
//! A thread could not be stopped, but a process can: when the page no longer wants the answer, or
//! when it takes too long. All its memory goes with it, and no input can bring the server down.

use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use arden_compiler::Overrides;

use crate::api::{self, Pace, Route};
use crate::http::{Response, Status};
use crate::slots::Slots;

/// Set to a route's name, it makes `arden studio` a worker.
const ROUTE_VARIABLE: &str = "ARDEN_STUDIO_WORKER";

/// The limit for each [`Pace`] separately, so that conversions never keep an edit waiting.
const MAX_WORKERS: usize = 4;
const MAX_SECONDS: u64 = 60;
const TICK: Duration = Duration::from_millis(20);

pub(super) struct Workers {
    program: PathBuf,
    limits: Overrides,
    quick: Slots,
    slow: Slots,
}

impl Workers {
    pub(super) fn new(limits: Overrides) -> io::Result<Self> {
        let (quick, slow) = (Slots::new(MAX_WORKERS), Slots::new(MAX_WORKERS));
        Ok(Self { program: std::env::current_exe()?, limits, quick, slow })
    }

    pub(super) fn ask(
        &self,
        route: &Route,
        request: &[u8],
        is_abandoned: &dyn Fn() -> bool,
    ) -> Result<Response, Response> {
        let deadline = Instant::now() + Duration::from_secs(MAX_SECONDS);
        let is_wanted = || Instant::now() < deadline && !is_abandoned();
        let too_slow = || {
            let message = format!(
                "the studio gives up after {MAX_SECONDS} seconds; the other commands have no \
                 time limit"
            );
            Response::error(Status::Busy, &message)
        };
        let failed = |error: io::Error| {
            let message = format!("cannot run {}: {error}", self.program.display());
            Response::error(Status::Failed, &message)
        };

        let slots = if route.pace == Pace::Quick { &self.quick } else { &self.slow };
        let _slot = loop {
            match slots.take() {
                Some(slot) => break slot,
                None if is_wanted() => thread::sleep(TICK),
                None => return Err(too_slow()),
            }
        };
        let mut child = self.spawn(route).map_err(failed)?;
        let answer = exchange(&mut child, request, is_wanted);
        match (child.wait().map_err(failed)?.code(), answer) {
            (_, None) => Err(too_slow()),
            (Some(0), Some(answer)) => Ok(Response::json(Status::Ok, answer)),
            (Some(1), Some(problem)) => Err(Response::json(Status::Unprocessable, problem)),
            _ => {
                let message = "the computation stopped, probably because it ran out of memory: \
                    see the terminal";
                Err(Response::error(Status::Failed, message))
            }
        }
    }

    fn spawn(&self, route: &Route) -> io::Result<Child> {
        let mut command = Command::new(&self.program);
        command.arg("studio").env(ROUTE_VARIABLE, route.name);
        command.args(self.limits.max_states.map(|limit| format!("--max-states={limit}")));
        command.args(self.limits.max_regex_len.map(|limit| format!("--max-regex-len={limit}")));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()
    }
}

/// Sends `request` to `child` and returns its output, or `None` if it had to be killed first.
fn exchange(child: &mut Child, request: &[u8], is_wanted: impl Fn() -> bool) -> Option<Vec<u8>> {
    let (mut stdin, mut stdout) = (child.stdin.take()?, child.stdout.take()?);
    let (sender, receiver) = mpsc::channel();
    thread::scope(|scope| {
        scope.spawn(move || {
            // A worker that breaks off shows that in its exit status.
            let _ = stdin.write_all(request);
            drop(stdin);
            let mut answer = Vec::new();
            let _ = stdout.read_to_end(&mut answer);
            let _ = sender.send(answer);
        });
        loop {
            match receiver.recv_timeout(TICK) {
                Ok(answer) => return Some(answer),
                Err(RecvTimeoutError::Timeout) if is_wanted() => {}
                Err(_) => {
                    let _ = child.kill();
                    return None;
                }
            }
        }
    })
}

/// If the server started this process as a worker, handles the request on standard input and
/// returns whether it succeeded. Otherwise returns `None`.
pub fn work(limits: Overrides, out: &mut dyn Write) -> Option<io::Result<bool>> {
    let route = api::find(&std::env::var(ROUTE_VARIABLE).ok()?)?;
    #[cfg(unix)]
    limit_resources();
    let mut request = Vec::new();
    Some(io::stdin().read_to_end(&mut request).and_then(|_| {
        let answer = route.answer(&request, limits);
        let (Ok(json) | Err(json)) = &answer;
        out.write_all(json.as_bytes()).map(|()| answer.is_ok())
    }))
}

/// Limits this process's memory, and also its CPU time in case the server is no longer there to
/// stop it.
#[cfg(unix)]
fn limit_resources() {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

    const MAX_MEMORY: u64 = 1 << 30;
    for (resource, most) in
        [(Resource::Data, MAX_MEMORY), (Resource::Cpu, MAX_SECONDS + 1), (Resource::Core, 0)]
    {
        let most = Some(getrlimit(resource).current.map_or(most, |current| current.min(most)));
        // Not every system has every limit.
        let _ = setrlimit(resource, Rlimit { current: most, maximum: most });
    }
}
