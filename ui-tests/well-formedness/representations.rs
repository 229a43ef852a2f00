// What `transparent`, `packed` and unions allow.
#[repr(transparent)]
struct Meters(f64, std::marker::PhantomData<u8>);

#[repr(transparent)]
struct Span(u32, u32);

#[repr(align(16))]
struct Lane(u8);

#[repr(packed)]
struct Header(Lane);

union Slot {
    number: u64,
    text: String,
}

fn main() {}
