// A bound that gives a closure itself as an argument is blamed on that closure.
fn recursive<F: Fn(&F, u32)>(step: F) {}

fn main() {
    recursive(|again, depth| {}); //~ ERROR closure/coroutine type that references itself [E0644]
}
