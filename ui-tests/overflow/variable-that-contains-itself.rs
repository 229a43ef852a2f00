// A variable that must be a subtype of a box of itself grows without end.

fn main() {
    let mut list;
    loop {
        list = Box::new(list);
        //~^ ERROR overflow assigning `Box<_>` to `_`
    }
}
