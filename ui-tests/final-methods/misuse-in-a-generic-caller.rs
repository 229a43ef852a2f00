// A final method keeps its own bounds, which each call must meet, on `dyn` too.
#![feature(final_associated_functions)]
use std::fmt::Debug;

trait Log {
    fn write(&mut self, line: String);

    final fn dump<T: Debug>(&mut self, items: impl IntoIterator<Item = T>) -> usize {
        items.into_iter().map(|item| self.write(format!("{item:?}"))).count()
    }
}

struct Opaque;

fn audit<T>(log: &mut dyn Log, extra: Vec<T>) {
    log.dump([1, 2]);
    log.dump([Opaque]); //~ ERROR `Opaque` doesn't implement `Debug` [E0277]
    log.dump(extra); //~ ERROR `T` doesn't implement `Debug` [E0277]
    log.dump(3); //~ ERROR `{integer}` is not an iterator [E0277]
}

fn main() {}
