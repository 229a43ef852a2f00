// Before edition 2021 a bare trait is a `dyn` type, with a warning.
//@ edition: 2018
//@ check-pass
trait Widget {
    fn draw(&self);
}

fn main() {
    let widgets: Vec<Box<Widget>> = Vec::new();
    widgets.iter().for_each(|widget| widget.draw());
}
