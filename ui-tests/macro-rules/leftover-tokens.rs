// All of a macro's output must fit the place of the call.
macro_rules! origin {
    () => { 0, 0 }; //~ ERROR macro expansion ignores `,` and any tokens following
}

macro_rules! fallback_arm {
    () => { _ => "other" }; //~ ERROR macro expansion ignores `=>` and any tokens following
}

fn main() {
    let _ = origin!();
    let _ = match 3 {
        fallback_arm!() => "none",
    };
}
