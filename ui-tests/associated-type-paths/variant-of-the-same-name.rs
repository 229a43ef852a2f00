// `Self::Error` is ambiguous in an impl for an enum with such a variant.
enum Status {
    Ready,
    Error,
}

impl TryFrom<u8> for Status {
    type Error = ();

    fn try_from(_code: u8) -> Result<Self, Self::Error> {
    //~^ ERROR ambiguous associated item [ambiguous_associated_items]
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
        Ok(Status::Ready)
    }
}

fn main() {}
