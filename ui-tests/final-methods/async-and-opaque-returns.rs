// A final method may return `impl Trait` or be `async`.
//@ check-pass
#![feature(final_associated_functions)]

trait Playlist {
    fn tracks(&self) -> &[String];

    final fn shouted(&self) -> impl Iterator<Item = String> {
        self.tracks().iter().map(|track| track.to_uppercase())
    }

    final async fn length(&self) -> usize {
        self.shouted().count()
    }
}

impl Playlist for Vec<String> {
    fn tracks(&self) -> &[String] {
        self
    }
}

fn main() {
    for track in vec![String::from("intro")].shouted() {
        println!("{track}");
    }
}
