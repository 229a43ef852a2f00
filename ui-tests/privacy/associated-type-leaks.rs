// The value of a public trait's associated type may not be private.
mod words {
    pub struct Sentence;
    struct Word;

    impl Iterator for Sentence {
        type Item = Word; //~ ERROR private type `Word` in public interface [E0446]

        fn next(&mut self) -> Option<Word> {
        //~^ WARN type `Word` is more private than the item `<Sentence as Iterator>::next` [private_interfaces]
            None
        }
    }
}

fn main() {}
