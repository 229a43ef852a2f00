// A name that is a keyword keeps its `r#` in the labels and suggestions of an ambiguity.
trait Keyboard {
    fn r#type(&self) {}
}
trait Typewriter {
    fn r#type(&self) {}
}
impl Keyboard for u8 {}
impl Typewriter for u8 {}

fn main() {
    1u8.r#type(); //~ ERROR multiple applicable items in scope [E0034]
}
