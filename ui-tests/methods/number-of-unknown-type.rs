// An inherent method needs to know which number type it is called on.
fn main() {
    2.0.sqrt(); //~ ERROR can't call method `sqrt` on ambiguous numeric type `{float}` [E0689]
    let count = 3;
    count.pow(2); //~ ERROR can't call method `pow` on ambiguous numeric type `{integer}` [E0689]
    for index in 0..3 {
        index.abs(); //~ ERROR can't call method `abs` on ambiguous numeric type `{integer}` [E0689]
    }
    0..10.rev(); //~ ERROR can't call method `rev` on type `{integer}` [E0689]
}
