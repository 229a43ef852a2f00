// A bound on an associated type goes in a where-clause, and `impl Trait` needs a name first.
fn print_all<I: Iterator>(items: I) {
    for item in items {
        println!("{item}");
        //~^ ERROR `<I as Iterator>::Item` doesn't implement `std::fmt::Display` [E0277]
    }
}

fn print_each(items: impl Iterator) {
    for item in items {
        println!("{item:?}");
        //~^ ERROR `<impl Iterator as Iterator>::Item` doesn't implement `Debug` [E0277]
    }
}

fn main() {}
