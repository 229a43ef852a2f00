// From edition 2021 a trait is not a type, and the advice depends on where it stands.
trait Widget {
    fn draw(&self);
}

struct Window {
    header: Widget,
    children: Vec<Box<Widget>>,
}

fn show(_: &Widget) {}

fn build() -> Widget {
    todo!()
}

fn main() {}
