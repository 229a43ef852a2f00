// An item inside a method does not inherit `Self` from a generic impl.
struct Stack<T>(Vec<T>);

impl<T> Stack<T> {
    fn demo() {
        fn empty() {
            Self(Vec::new()); //~ ERROR can't reference `Self` constructor from outer item [E0401]
        }
    }
}

fn main() {}
