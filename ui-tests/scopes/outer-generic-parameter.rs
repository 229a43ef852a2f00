// A nested item cannot use the generic parameters or the `Self` of the item around it.
struct Pool<T>(Vec<T>);

impl<T> Pool<T> {
    fn drain(self) {
        fn release(_item: T) {} //~ ERROR can't use generic parameters from outer item [E0401]
        fn rebuild(_pool: Self) {} //~ ERROR can't use `Self` from outer item [E0401]
        static SPARE: Option<T> = None;
        //~^ ERROR can't use generic parameters from outer item [E0401]
    }
}

fn longest<'text>(_text: &'text str) {
    struct Word(&'text str); //~ ERROR can't use generic parameters from outer item [E0401]
}

fn main() {}
