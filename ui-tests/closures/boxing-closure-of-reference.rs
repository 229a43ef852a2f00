// Boxing is suggested for a closure whose parameter is only inferred, by that box, to take any lifetime.
fn counter(step: u32) -> Box<dyn FnMut(&u32) -> u32> {
    move |_seen| step //~ ERROR mismatched types [E0308]
}

fn main() {}
