// A receiver's type must be the impl's, lifetimes included.
struct Join<'left, 'right>(&'left str, &'right str);

impl<'left, 'right> Join<'left, 'right> {
    fn flip(self: Join<'right, 'left>) {}
    //~^ ERROR mismatched `self` parameter type [E0308]
    //~| ERROR mismatched `self` parameter type [E0308]
}

fn main() {}
