// A target feature must be one that the target has, and is written without a sign.
#[target_feature(enable = "avx3")] //~ ERROR the feature named `avx3` is not valid for this target
unsafe fn sum_wide() {}

#[target_feature(enable = "+sse2")] //~ ERROR the feature named `+sse2` is not valid for this target
unsafe fn sum_narrow() {}

fn main() {}
