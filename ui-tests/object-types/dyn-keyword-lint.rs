// Before edition 2021 a bare trait is a `dyn` type, with a warning.
//@ edition: 2018
//@ check-pass
trait Widget {
    fn draw(&self);
}

fn main() {
    let widgets: Vec<Box<Widget>> = Vec::new();
    //~^ WARN trait objects without an explicit `dyn` are deprecated [bare_trait_objects]
    //~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust 2021!
    widgets.iter().for_each(|widget| widget.draw());
}
