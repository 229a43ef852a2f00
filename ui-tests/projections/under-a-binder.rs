// A projection that mentions a bound lifetime normalizes under its binder.
//@ check-pass

trait View<'a> {
    type Ref;
}

impl<'a> View<'a> for String {
    type Ref = &'a str;
}

fn length(text: &str) -> usize {
    text.len()
}

fn main() {
    let measure: for<'a> fn(<String as View<'a>>::Ref) -> usize = length;
    println!("{}", measure("four"));
}
