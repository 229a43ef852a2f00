// References, pointers, closures and `!` coerce wherever the expected type is known.
//@ check-pass
use std::fmt::Display;
use std::rc::Rc;

fn main() {
    let owned = Rc::new(String::from("text"));
    let text: &str = &owned;
    let cells: Vec<Box<dyn Display>> = vec![Box::new(1), Box::new(text)];
    let rounders = [f64::floor, f64::ceil, |value| value];
    let bytes: Option<&[u8]> = Some(&[1, 2, 3]);
    let pointer: *const [u8] = if cells.is_empty() { &[0] } else { &[0, 1] };
    let rounded: f64 = if bytes.is_some() { rounders[0](1.5) } else { return };
    println!("{pointer:?} {rounded}");
}
