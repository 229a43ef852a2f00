// The idioms of edition 2018 leave out an outlives bound that a type's fields imply.
#![deny(rust_2018_idioms)]

struct Borrowed<'a, T: 'a>(&'a T);
//~^ ERROR outlives requirements can be inferred [explicit_outlives_requirements]

struct Cursor<'a, 'b: 'a, T: Copy + 'b + Send> {
//~^ ERROR outlives requirements can be inferred [explicit_outlives_requirements]
    line: &'a &'b T,
}

enum Slot<'a, K, V>
where
    K: 'a, //~ ERROR outlives requirements can be inferred [explicit_outlives_requirements]
    V: 'a + Clone,
{
    Filled(&'a K, &'a V),
}

struct Window<'a, T>
//~^ ERROR outlives requirements can be inferred [explicit_outlives_requirements]
where
    T: 'a,
{
    items: &'a [T],
}

struct Erased<'a, T: ?Sized + 'a>(&'a T);
//~^ ERROR outlives requirements can be inferred [explicit_outlives_requirements]

struct Unrelated<'a, T: 'a>(&'a str, T);

fn main() {}
