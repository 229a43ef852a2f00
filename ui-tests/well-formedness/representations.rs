// What `transparent`, `packed` and unions allow.
#[repr(transparent)]
struct Meters(f64, std::marker::PhantomData<u8>);

#[repr(transparent)]
struct Span(u32, u32);
//~^ ERROR transparent struct needs at most one field with non-trivial size or alignment, but has 2 [E0690]

#[repr(align(16))]
struct Lane(u8);

#[repr(packed)]
struct Header(Lane);
//~^ ERROR packed type cannot transitively contain a `#[repr(align)]` type [E0588]

union Slot {
    number: u64,
    text: String,
    //~^ ERROR field must implement `Copy` or be wrapped in `ManuallyDrop<...>` to be used in a union [E0740]
}

fn main() {}
