// A field whose type fits the pattern is suggested, though it is private.
mod queue {
    pub struct Queue {
        len: usize,
    }
}

fn is_short(queue: queue::Queue) -> bool {
    match queue {
        0usize => true, //~ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
