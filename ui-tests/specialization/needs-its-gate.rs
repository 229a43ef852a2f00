// `default` on an impl's item is E0658.
trait Summary {
    fn summary(&self) -> String;
}

impl<T> Summary for T {
    default fn summary(&self) -> String { //~ ERROR specialization is unstable [E0658]
        String::new()
    }
}

fn main() {}
