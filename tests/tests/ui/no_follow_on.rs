// Each item has one mistake, and nothing that uses them adds another error.

mod rules {
    arden::dfa! {
        pub dfa Session {
            alphabet Open = 'o';
            start closed;
            accept closed;
            closed { Open => opened }
        }

        pub lang Twice = Session + Session;
        assert Twice <= Session;
    }
}

use rules::SessionEvent::Open;
use rules::{Session, SessionState, Twice};

const _: () = assert!(Session::is_match_const("o"));

fn name<L: arden::Language>(_: L) -> &'static str {
    L::NAME
}

fn main() {
    let _: &str = Twice::REGEX;
    let _ = (name(Session), SessionState::closed.run([Open]).is_ok(), Open.symbol() == 'o');
    match SessionState::START.step(Open) {
        Some(SessionState::closed) | None => {}
        Some(state) => assert!(state.is_accepting()),
    }
}
