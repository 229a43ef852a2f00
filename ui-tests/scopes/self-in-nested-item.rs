// An item inside a method does not see the impl's `Self`.
struct Tree;

impl Tree {
    fn depth(&self) -> usize {
        fn walk(_node: &Self) -> usize { //~ ERROR can't use `Self` from outer item [E0401]
            0
        }
        0
    }
}

fn main() {}
