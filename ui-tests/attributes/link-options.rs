// `link` needs a name, and a kind that the target has.
#[link(kind = "static")] //~ ERROR `#[link]` attribute requires a `name = "string"` argument [E0459]
extern "C" {}

#[link(name = "")] //~ ERROR link name must not be empty [E0454]
extern "C" {}

#[link(name = "audio", kind = "framework")]
//~^ ERROR link kind `framework` is only supported on Apple targets [E0455]
extern "C" {}

#[link(name = "video", kind = "shared")] //~ ERROR malformed `link` attribute input [E0539]
extern "C" {}

fn main() {}
