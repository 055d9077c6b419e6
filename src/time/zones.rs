//! Time zones by name. The whole database weighs a fifth of a first visit, so the lean module has only the rule
//! that each zone has followed lately, and leaves all else to the analysis module.

use jiff::tz::TimeZone;

/// Whether this build lacks the history of the zones.
pub const LACKS_HISTORY: bool =
    cfg!(all(target_arch = "wasm32", feature = "wasm-solver", not(feature = "wasm-analysis")));

/// From 2024-01-08 on, in seconds since 1970, each recent rule holds; a week is kept for night shifts.
pub const RECENT: i64 = 1_704_672_000;

const RECENT_RULES: &str = include_str!(concat!(env!("OUT_DIR"), "/zones.txt"));

/// The zone of an IANA name, and that name as the database spells it.
pub fn zone_named(name: &str) -> Option<(TimeZone, String)> {
    if LACKS_HISTORY {
        return Some((recent_zone(name)?, name.into()));
    }
    let zone = TimeZone::get(name).ok().filter(|zone| !zone.is_unknown())?;
    let name = zone.iana_name().unwrap_or("UTC").into();
    Some((zone, name))
}

fn recent_zone(name: &str) -> Option<TimeZone> {
    TimeZone::posix(RECENT_RULES.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' '))?).ok()
}

#[cfg(test)]
mod tests {
    use jiff::Timestamp;

    use super::*;

    #[test]
    fn each_recent_rule_agrees_with_the_database() {
        let from = Timestamp::from_second(RECENT - 7 * 86_400).unwrap();
        let course = |zone: TimeZone| {
            (
                zone.to_offset(from),
                zone.following(from)
                    .take(60)
                    .map(|change| (change.timestamp(), change.offset()))
                    .collect::<Vec<_>>(),
            )
        };
        for (name, _) in RECENT_RULES.lines().filter_map(|line| line.split_once(' ')) {
            assert_eq!(course(recent_zone(name).unwrap()), course(TimeZone::get(name).unwrap()), "{name}");
        }
        assert!(
            ["UTC", "Europe/Berlin", "America/Chicago", "Asia/Tokyo"]
                .iter()
                .all(|name| recent_zone(name).is_some())
        );
    }
}
