//! The order of commands in an SMTP session, with typed states and events.

arden::dfa! {
    /// One session, from greeting to farewell. A log that has a letter for each command can be
    /// checked with the regex.
    pub dfa Smtp {
        alphabet Hello = 'h', Mail = 'm', Recipient = 'r', Data = 'd', Reset = 'x', Quit = 'q';
        start Connected;
        accept Closed;
        Connected { Hello => Ready, Quit => Closed }
        Ready { Mail => HasSender, Reset => Ready, Quit => Closed }
        HasSender { Recipient => HasRecipient, Reset => Ready, Quit => Closed }
        HasRecipient { Recipient => HasRecipient, Data | Reset => Ready, Quit => Closed }
        Closed {}
    }

    // The build fails if a change ever lets a message through without a recipient.
    assert Smtp <= !contains(regex("[^r]d"));
}

use SmtpEvent::{Data, Hello, Mail, Quit, Recipient};

fn main() {
    println!("{}", Smtp::REGEX);

    let mut state = SmtpState::START;
    for event in [Hello, Mail, Data, Recipient, Data, Quit] {
        match state.step(event) {
            Some(next) => {
                println!("{event:?}: now {next:?}");
                state = next;
            }
            None => {
                let allowed: Vec<_> =
                    SmtpEvent::ALL.iter().filter(|&&e| state.step(e).is_some()).collect();
                println!("{event:?}: out of order, expected one of {allowed:?}");
            }
        }
    }
}

#[test]
fn a_message_needs_a_recipient() {
    assert!(Smtp::is_match_events([Hello, Mail, Recipient, Data, Quit]));
    assert_eq!(SmtpState::START.run([Hello, Mail, Data, Quit]), Err(2));
}
