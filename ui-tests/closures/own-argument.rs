// A closure cannot be passed to itself.
fn main() {
    let visit = |next, depth| ();
    visit(visit, 0); //~ ERROR closure/coroutine type that references itself [E0644]
}
