// `default` on an impl's item is E0658.
trait Summary {
    fn summary(&self) -> String;
}

impl<T> Summary for T {
    default fn summary(&self) -> String {
        String::new()
    }
}

fn main() {}
