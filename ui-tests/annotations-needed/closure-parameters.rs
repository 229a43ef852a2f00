// A closure that is never called needs the types of its parameters and of its result.
fn describe() {
    let width = |label| label.len(); //~ ERROR type annotations needed [E0282]
}

fn ignore() {
    let skip = |_| (); //~ ERROR type annotations needed [E0282]
}

fn fallback() {
    let nothing = || None; //~ ERROR type annotations needed [E0282]
}

fn main() {}
