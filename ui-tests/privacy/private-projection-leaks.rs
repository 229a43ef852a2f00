// An associated type of a private trait is as private as the trait.
mod codec {
    trait Sealed {
        type Buffer;
    }

    impl Sealed for u8 {
        type Buffer = Vec<u8>;
    }

    pub struct Decoder;

    impl IntoIterator for Decoder {
        type Item = <u8 as Sealed>::Buffer;
        //~^ ERROR private associated type `Sealed::Buffer` in public interface [E0446]
        //~| ERROR private trait `Sealed` in public interface [E0446]
        type IntoIter = std::vec::IntoIter<Vec<u8>>;

        fn into_iter(self) -> Self::IntoIter {
            Vec::new().into_iter()
        }
    }
}

fn main() {}
