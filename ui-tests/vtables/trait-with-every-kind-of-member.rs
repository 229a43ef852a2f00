// Types, sized methods and generic final methods take no slot; a default body does.
#![feature(rustc_attrs, final_associated_functions)]

trait Source: Send {
    type Item;

    fn read(&mut self) -> Option<Self::Item>;

    fn close(self: Box<Self>) {}

    fn boxed(self) -> Box<Self>
    where
        Self: Sized,
    {
        Box::new(self)
    }

    final fn read_into<C: Extend<Self::Item>>(&mut self, sink: &mut C) {
        sink.extend(self.read());
    }
}

#[rustc_dump_vtable]
impl Source for Vec<String> { //~ ERROR vtable entries: [
    type Item = String;

    fn read(&mut self) -> Option<String> {
        self.pop()
    }
}

fn main() {}
