// Of two impls whose headers fit, one with a false where-clause is dropped and the other guides inference.
//@ check-pass

trait Store<Slot> {
    fn slot(&self) -> Slot;
}

struct Cell<T>(T);

impl<T: Copy> Store<u8> for Cell<T> {
    fn slot(&self) -> u8 {
        0
    }
}

impl<T: Clone> Store<String> for Cell<T> {
    fn slot(&self) -> String {
        String::new()
    }
}

fn main() {
    let slot = Cell(vec![1]).slot();
    println!("{}", slot.len());
}
