//! Typed states and events.

arden::dfa! {
    dfa Session {
        alphabet Open = 'o', Read = 'r', Close = 'é';
        start closed;
        accept closed;
        closed { Open => open }
        open { Read => open, Close => closed }
    }

    dfa Odd {
        start 0;
        accept r#type;
        0 { 'a'..='z' => r#type, _ => S0 }
        r#type { class(r"\p{Greek}") => START }
        S0 { '0' => 0 }
        START { _ => step }
        step { '!' => 0 }
    }

    dfa Frame {
        alphabet Begin = 0x02, End = 0xFF;
        start idle;
        accept idle;
        idle { Begin => busy }
        busy { _ => idle }
    }

    nfa Retry {
        alphabet Try = 't', Done = 'd';
        start trying;
        accept done;
        trying { Try => trying, Try => last }
        last { Done => done }
        done {}
    }
}

use SessionEvent::{Close, Open, Read};

#[test]
fn steps_are_const() {
    const OPEN: Option<SessionState> = SessionState::START.step(Open);
    assert_eq!(OPEN, Some(SessionState::open));
    assert_eq!(SessionState::open.step(Open), None);
    assert!(SessionState::closed.is_accepting() && !SessionState::open.is_accepting());
}

#[test]
fn a_run_says_which_event_failed() {
    assert_eq!(SessionState::START.run([Open, Read, Read]), Ok(SessionState::open));
    assert_eq!(SessionState::START.run([Open, Close, Read, Open]), Err(2));
    assert!(Session::is_match_events([Open, Close]) && !Session::is_match_events([Open]));
}

#[test]
fn characters_stand_for_events() {
    assert_eq!(Session::REGEX, "^(or*é)*$");
    assert_eq!(SessionEvent::ALL.iter().map(|event| event.symbol()).collect::<String>(), "oré");
    assert_eq!(FrameEvent::End.symbol(), 0xFF);
    assert!(Frame::is_match_events([FrameEvent::Begin, FrameEvent::End]));
    assert!(Retry::is_match_events([RetryEvent::Try, RetryEvent::Try, RetryEvent::Done]));
    assert!(!Retry::is_match_events([RetryEvent::Done]));
}

#[test]
fn any_state_name_makes_a_variant() {
    let names: Vec<_> = OddState::ALL.iter().map(|state| state.name()).collect();
    assert_eq!(names, ["0", "type", "S0", "START", "step"]);
    assert_eq!(OddState::START, OddState::S0_);
    assert_eq!(OddState::START.step('q'), Some(OddState::r#type));
    assert_eq!(OddState::START.step('😀'), Some(OddState::S0));
    assert_eq!(OddState::r#type.step('λ'), Some(OddState::START_));
    assert_eq!(OddState::r#type.step('l'), None);
    assert_eq!(format!("{:?}", OddState::step_), "step");
}

mod by_name {
    use arden_compiler::files::Source;

    arden::dfa! {
        #[dfa(derive(serde::Serialize, serde::Deserialize, Default, Debug, Clone))]
        #[dfa(accepts([], [Open, Close]), rejects([Close]))]
        dfa Door {
            alphabet Open = 'o', Close = 'c';
            start Shut;
            accept Shut;
            7 { Close => Shut }
            Shut { Open => 7 }
        }

        assert Door <= !contains(Open + Open);
        assert Door == (Door::Open + DoorEvent::Close).star();
    }

    #[test]
    fn states_and_events_can_be_saved() {
        let json = serde_json::to_string(&(DoorState::default(), DoorEvent::Open)).unwrap();
        assert_eq!(json, r#"["Shut","Open"]"#);
        assert_eq!(serde_json::from_str::<DoorState>(r#""S7""#).unwrap(), DoorState::S7);
        assert!(
            DoorState::ALL.iter().all(|&state| DoorState::from_name(state.name()) == Some(state))
        );
        assert_eq!(
            (DoorState::from_name("shut"), DoorEvent::from_name("Close")),
            (None, Some(DoorEvent::Close))
        );
    }

    #[test]
    fn errors_speak_in_events() {
        let door = "nfa Door { alphabet Open = 'o', Close = 'c'; start a; accept a; a { _ => a } }";
        for (text, expected) in [
            ("assert Door <= !contains(Close + Open);", "`Door` accepts [Close, Open], but"),
            ("#[dfa(rejects([Open]))] lang Some = Door - Close;", "`Some` accepts [Open], which"),
            ("#[dfa(accepts([Opne]))] lang Some = Door;", "did you mean `Open`?"),
            ("lang Some = Door + Lock;", "in scope are `Door`, and the events are `Open`, `Close`"),
            (
                "nfa Lid { alphabet Open = 'O'; start a; accept a; a {} } let a = Open;",
                "`Door::Open` or `Lid::Open`",
            ),
        ] {
            let source = Source::new("test.dfa", format!("{door} {text}"));
            let shown = source.render(&source.check(Default::default()).diagnostics, false);
            assert!(shown.contains(expected), "{shown}");
        }
    }
}
