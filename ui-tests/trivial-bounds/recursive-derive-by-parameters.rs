// Bounding the type parameters instead, as the built-in derives do, has no circle.
//@ check-pass
#[derive(Clone, Debug)]
struct Folder<T>(Vec<Entry<T>>);

#[derive(Clone, Debug)]
struct Entry<T>(T, Vec<Folder<T>>);

fn main() {
    println!("{:?}", Folder::<u8>(Vec::new()).clone());
}
