// `Self::Error` is ambiguous in an impl for an enum with such a variant.
enum Status {
    Ready,
    Error,
}

impl TryFrom<u8> for Status {
    type Error = ();

    fn try_from(_code: u8) -> Result<Self, Self::Error> {
        Ok(Status::Ready)
    }
}

fn main() {}
