// A generic associated type takes its lifetime from each call.
//@ check-pass

trait Lend {
    type Item<'a>
    where
        Self: 'a;
    fn next(&mut self) -> Option<Self::Item<'_>>;
}

struct Lines(String);

impl Lend for Lines {
    type Item<'a> = &'a str;
    fn next(&mut self) -> Option<&str> {
        self.0.lines().next()
    }
}

fn main() {
    let mut lines = Lines(String::from("one"));
    println!("{:?}", lines.next().map(|line| line.len()));
}
