// Generic parameters are not hygienic, so an item that a macro nests cannot use them either.
fn sort<T>(_items: &mut [T]) {
    macro_rules! helper {
        () => {
            fn swap(_left: &mut T) {} //~ ERROR can't use generic parameters from outer item [E0401]
        };
    }
    helper!();
}

fn main() {}
