//! Three automata from other tools, compiled by `build.rs`.

arden::include_dfa!("even-ones");
arden::include_dfa!("homework");
arden::include_dfa!("door");

fn main() {
    println!("an even number of ones: {}", EvenOnes::REGEX);
    println!("an integer: {}", Integer::REGEX);
    let state = DoorState::START.step(DoorEvent::Turn_key);
    println!("after turning the key, the door is {}", state.map_or("stuck", DoorState::name));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_file_gives_a_matcher() {
        assert!(EvenOnes::is_match("0110") && !EvenOnes::is_match("010"));
        assert!(Integer::is_match("-12") && !Integer::is_match("+,-0-9"));
        assert!(Door::is_match_events([DoorEvent::Open, DoorEvent::Close]));
        assert!(!Door::is_match_events([DoorEvent::Turn_key, DoorEvent::Open]));
    }

    #[test]
    fn states_keep_the_names_of_the_diagram() {
        assert_eq!(DoorState::START.step(DoorEvent::Open), Some(DoorState::wide_open));
        assert_eq!(DoorState::wide_open.name(), "wide open");
    }
}
