// It need not repeat what a supertrait bound fixes, nor name a type that needs `Self: Sized`.
//@ check-pass
trait Lines: Iterator<Item = String> {
    type Owned
    where
        Self: Sized;
}

fn first(lines: &mut dyn Lines) -> Option<String> {
    lines.next()
}

fn main() {}
