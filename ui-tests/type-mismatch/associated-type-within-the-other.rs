// No constraint is suggested that would make an associated type equal to a type that holds it.
fn newest<Events: Iterator>(events: Events) -> Events::Item {
    events.collect::<Vec<_>>() //~ ERROR mismatched types [E0308]
}

fn main() {}
