// A tuple is indexed with a dot, an array with brackets, and neither from the end.
fn main() {
    let pair = (1, 2);
    let list = [1, 2];
    pair[0]; //~ ERROR cannot index into a value of type `({integer}, {integer})` [E0608]
    list.1; //~ ERROR no field `1` on type `[{integer}; 2]` [E0609]
    list[-1]; //~ ERROR negative integers cannot be used to index on a `[{integer}; 2]`
}
