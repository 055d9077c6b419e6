//! One sort for many types. Every other pair of type and comparison adds its own copy of the standard sort to the
//! WebAssembly, at about 2 kB gzipped each.

/// A stable sort by up to four numbers; pad a shorter key with 0.
pub(crate) fn sort_by_numbers<T>(items: &mut [T], key: impl Fn(&T) -> [i64; 4]) {
    let mut keys: Vec<([i64; 4], usize)> = items.iter().map(key).zip(0..).collect();
    sort_keys(&mut keys);
    for place in 0..items.len() {
        // Each cycle of the order is followed once, and marked done on the way.
        let mut at = place;
        while keys[at].1 != place {
            let from = std::mem::replace(&mut keys[at].1, at);
            items.swap(at, from);
            at = from;
        }
        keys[at].1 = at;
    }
}

#[inline(never)]
fn sort_keys(keys: &mut [([i64; 4], usize)]) {
    keys.sort_unstable();
}

/// A stable sort by one number. The short lists of a search's moves take no memory.
pub(crate) fn sort_by_number<T>(items: &mut [T], key: impl Fn(&T) -> i64) {
    if items.len() > 32 {
        return sort_by_numbers(items, |item| [key(item), 0, 0, 0]);
    }
    for end in 1..items.len() {
        let (own, mut at) = (key(&items[end]), end);
        while at > 0 && key(&items[at - 1]) > own {
            items.swap(at - 1, at);
            at -= 1;
        }
    }
}

/// A whole number that sorts as this one does.
pub(crate) fn rank_of(number: f64) -> i64 {
    let bits = number.to_bits() as i64;
    bits ^ ((bits >> 63) & i64::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sorts_as_the_standard_stable_sort_does() {
        for length in [0, 1, 7, 33, 500] {
            let mut ours: Vec<(f64, usize)> =
                (0..length).map(|i| ((i * 7919 % 23) as f64 - 11.5, i)).collect();
            let mut standard = ours.clone();
            sort_by_number(&mut ours, |item| rank_of(item.0));
            standard.sort_by(|a, b| a.0.total_cmp(&b.0));
            assert_eq!(ours, standard);
        }
    }
}
