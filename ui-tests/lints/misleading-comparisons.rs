// Comparing wide pointers, function pointers or NaN does not ask what it seems to.
//@ check-pass
use std::fmt::Display;

fn ignore() {}

fn same(label: *const dyn Display, other: *const dyn Display, bytes: &*const [u8], hook: fn(), level: f64) -> bool {
    label == other || label < other || bytes != bytes || hook == ignore || level != f64::NAN || level < f64::NAN
    //~^ WARN ambiguous wide pointer comparison, the comparison includes metadata which may not be expected [ambiguous_wide_pointer_comparisons]
    //~| WARN ambiguous wide pointer comparison, the comparison includes metadata which may not be expected [ambiguous_wide_pointer_comparisons]
    //~| WARN ambiguous wide pointer comparison, the comparison includes metadata which may not be expected [ambiguous_wide_pointer_comparisons]
    //~| WARN function pointer comparisons do not produce meaningful results since their addresses are not guaranteed to be unique [unpredictable_function_pointer_comparisons]
    //~| WARN incorrect NaN comparison, NaN cannot be directly compared to itself [invalid_nan_comparisons]
    //~| WARN incorrect NaN comparison, NaN is not orderable [invalid_nan_comparisons]
}

fn main() {}
