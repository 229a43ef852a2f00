// A goal about every lifetime keeps its `for<'a>`, in the notes and in what is suggested.
trait Visit<Node> {}

struct Printer;
impl Visit<String> for Printer {}

fn walk<V: for<'tree> Visit<&'tree str>>(_visitor: V) {}

fn sum<C>(_numbers: C)
where
    for<'a> &'a C: IntoIterator<Item = &'a u32>,
{
}

fn forward<V, C>(visitor: V, numbers: C) {
    walk(visitor);
    //~^ ERROR the trait bound `for<'tree> V: Visit<&'tree str>` is not satisfied [E0277]
    sum(numbers); //~ ERROR `&'a C` is not an iterator [E0277]
}

fn main() {
    walk(Printer);
    //~^ ERROR the trait bound `for<'tree> Printer: Visit<&'tree str>` is not satisfied [E0277]
    sum(vec![1_u8]);
    //~^ ERROR type mismatch resolving `<&Vec<u8> as IntoIterator>::Item == &u32` [E0271]
}
