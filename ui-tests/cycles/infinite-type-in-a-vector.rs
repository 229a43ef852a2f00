// A type of infinite size also leaves no end to what a value that holds it owns.
enum Path {
    //~^ ERROR recursive type `Path` has infinite size
    //~| ERROR cycle detected when computing drop-check constraints for `Path`
    Step(String, Path),
    End,
}

fn walk(_paths: Vec<Path>) {}

fn main() {}
