//! One sort for many types. Every other pair of type and comparison adds its own copy of the standard sort to the
//! WebAssembly, at about 2 kB gzipped each.

/// A stable sort by up to four numbers; pad a shorter key with 0.
pub(crate) fn sort_by_numbers<T: Copy>(items: &mut Vec<T>, key: impl Fn(&T) -> [i64; 4]) {
    if !items.is_sorted_by_key(&key) {
        let mut keys: Vec<([i64; 4], usize)> = items.iter().map(&key).zip(0..).collect();
        keys.sort_unstable();
        *items = keys.into_iter().map(|(_, index)| items[index]).collect();
    }
}
