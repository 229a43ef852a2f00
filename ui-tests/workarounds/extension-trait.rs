// A blanket impl of a second trait gives every implementor, `dyn` included, a fixed method.
//@ check-pass
trait Source {
    fn next_line(&mut self) -> Option<String>;
}

trait SourceExt: Source {
    fn all_lines<C: FromIterator<String>>(&mut self) -> C {
        std::iter::from_fn(|| self.next_line()).collect()
    }
}

impl<S: Source + ?Sized> SourceExt for S {}

fn read(erased: &mut dyn Source, mut known: impl Source) -> (Vec<String>, String) {
    (erased.all_lines(), known.all_lines())
}

fn main() {}
