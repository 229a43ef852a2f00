// From edition 2021 a trait is not a type, and the advice depends on where it stands.
trait Widget {
    fn draw(&self);
}

struct Window {
    header: Widget, //~ ERROR expected a type, found a trait [E0782]
    children: Vec<Box<Widget>>, //~ ERROR expected a type, found a trait [E0782]
}

fn show(_: &Widget) {} //~ ERROR expected a type, found a trait [E0782]

fn build() -> Widget { //~ ERROR expected a type, found a trait [E0782]
    todo!()
}

fn main() {}
