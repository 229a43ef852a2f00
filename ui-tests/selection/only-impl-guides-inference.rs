// A goal that only one impl can prove takes its unknown arguments from that impl.
//@ check-pass

trait Encode<Format> {
    fn encode(&self) -> Format;
}

struct Reading(f32);

impl Encode<String> for Reading {
    fn encode(&self) -> String {
        self.0.to_string()
    }
}

fn main() {
    let text = Reading(21.5).encode();
    println!("{}", text.len());
}
