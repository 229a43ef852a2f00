// `final` comes before `async`, `unsafe` and `extern`.
//@ check-pass
#![feature(final_associated_functions)]

trait Device {
    fn address(&self) -> *mut u8;

    final unsafe fn poke(&self, value: u8) {
        unsafe { *self.address() = value }
    }

    final async fn settle(&self) -> bool {
        true
    }

    final extern "C" fn version() -> u32 {
        2
    }
}

fn main() {}
