// A method that needs `Self: Sized` cannot be called on a trait object.
trait Widget {
    fn boxed(&self)
    where
        Self: Sized,
    {
    }
}

fn show(widget: &dyn Widget) {
    widget.boxed(); //~ ERROR the `boxed` method cannot be invoked on a trait object
}

fn drain(rows: &dyn Iterator<Item = u8>) {
    rows.count(); //~ ERROR the `count` method cannot be invoked on `&dyn Iterator<Item = u8>`
}

fn main() {}
