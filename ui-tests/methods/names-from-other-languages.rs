// The library knows what other languages call some of its methods.
use std::collections::{BTreeSet, VecDeque};

fn main() {
    let mut queue = VecDeque::new();
    queue.push(1);
    //~^ ERROR no method named `push` found for struct `VecDeque<T, A>` in the current scope [E0599]
    let mut names = vec!["ada"];
    names.size();
    //~^ ERROR no method named `size` found for struct `Vec<&str>` in the current scope [E0599]
    names.length();
    //~^ ERROR no method named `length` found for struct `Vec<&str>` in the current scope [E0599]
    names.push_back("grace");
    //~^ ERROR no method named `push_back` found for struct `Vec<&str>` in the current scope [E0599]
    let mut seen = BTreeSet::new();
    seen.push(1);
    //~^ ERROR no method named `push` found for struct `BTreeSet<T, A>` in the current scope [E0599]
    String::new().size();
    //~^ ERROR no method named `size` found for struct `String` in the current scope [E0599]
}
