// A literal's suffix matters only where its value is wanted.
macro_rules! is_length {
    ($any:tt) => { true };
}

fn main() {
    let _ = is_length!(12px);
    let _ = 12px; //~ ERROR invalid suffix `px` for number literal
}
