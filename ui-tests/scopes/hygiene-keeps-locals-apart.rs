// A macro's own local neither shadows nor is shadowed by the caller's.
//@ check-pass
macro_rules! doubled {
    ($value:expr) => {{
        let factor = 2u32;
        $value.len() as u32 * factor
    }};
}

fn main() {
    let factor = "text";
    println!("{}", doubled!(factor));
}
