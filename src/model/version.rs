//! Tells the format that this release reads from later ones and from other files.

use super::faults::Faults;
use super::suggest::quoted;
use super::{problem, schedule};

/// Reports a `format` other than `wanted`.
pub(crate) fn require(found: &str, wanted: &str, faults: &mut Faults) {
    let version = |format: &str| {
        let (family, number) = format.split_once('/')?;
        Some((family.to_owned(), number.parse::<u64>().ok()?))
    };
    let later = version(found).zip(version(wanted)).is_some_and(|(a, b)| a.0 == b.0 && a.1 > b.1);
    let (code, message) = match found {
        _ if found == wanted => return,
        _ if later => (
            "later-format",
            format!(
                "This file has format {}; this release reads up to \"{wanted}\". Update Shopwright.",
                quoted(found)
            ),
        ),
        schedule::FORMAT => {
            ("wrong-format", "This is a schedule. Give the problem that it was made for.".into())
        }
        problem::FORMAT => {
            ("wrong-format", "This is a problem. Give a schedule that was made for it.".into())
        }
        _ => ("wrong-format", format!("{} is not a known format. Write \"{wanted}\".", quoted(found))),
    };
    faults.add(code, "format", message);
}
