// A cast that would coerce if the reference were mutable says that it is not.
fn main() {
    let text = &Box::new(1u8);
    text as &mut u8; //~ ERROR non-primitive cast: `&Box<u8>` as `&mut u8` [E0605]
}
