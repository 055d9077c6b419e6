//! Compiles pins, and refuses those that no plan could keep whatever the timing.

use std::collections::{BTreeMap, BTreeSet};

use super::Compiler;
use super::supply::servable;
use crate::model::faults::Path;
use crate::model::suggest::{quoted, some_of};
use crate::model::{Job, Mode, Need, Pin, PinnedUse, ResourceId, ResourceKind, Split, problem};

impl Compiler<'_> {
    /// `sound` is false when the modes have faults of their own, and so cannot judge a pin.
    pub(super) fn pins(
        &mut self,
        at: Path,
        pins: &problem::Pins,
        job: &Job,
        modes: &[Mode],
        sound: bool,
    ) -> Vec<Pin> {
        let before = self.values.faults.count();
        let pins = match pins {
            problem::Pins::One(pin) => vec![self.pin(at, pin, job, modes)],
            problem::Pins::Many(pins) => {
                at.items(pins).map(|(at, pin)| self.pin(at, pin, job, modes)).collect()
            }
        };
        if sound && self.values.faults.count() == before {
            let mut by_batch: BTreeMap<Option<usize>, Vec<&Pin>> = BTreeMap::new();
            pins.iter().for_each(|pin| by_batch.entry(pin.batch).or_default().push(pin));
            let common = by_batch.remove(&None).unwrap_or_default();
            let clash = self.clash(&common, modes).or_else(|| {
                by_batch.values().find_map(|own| self.clash(&[common.as_slice(), own].concat(), modes))
            });
            if let Some(message) = clash {
                self.fault("bad-pin", at, message);
            }
        }
        if self.values.faults.count() == before { pins } else { Vec::new() }
    }

    /// Reports a mode, given with the number of modes, or a batch that does not exist.
    pub(super) fn within(
        &mut self,
        code: &str,
        at: Path,
        (mode, modes): (Option<usize>, usize),
        batch: Option<usize>,
        job: &Job,
    ) {
        let batches = match &job.split {
            Split::Whole => 1,
            Split::Fixed(sizes) => sizes.len(),
            Split::Auto => job.quantity as usize,
        };
        for (field, given, count) in [("mode", mode, modes), ("batch", batch, batches)] {
            if let Some(given) = given.filter(|&given| given >= count && count > 0) {
                let message =
                    format!("There is no {field} {given}. They count from 0, and the last is {}.", count - 1);
                self.fault(code, at.field(field), message);
            }
        }
    }

    fn pin(&mut self, at: Path, pin: &problem::Pin, job: &Job, modes: &[Mode]) -> Pin {
        self.within("bad-pin", at, (pin.mode, modes.len()), pin.batch, job);
        let list = at.field("uses");
        Pin {
            batch: pin.batch,
            start: self.values.start(at.field("start"), &pin.start),
            mode: pin.mode,
            uses: list
                .items(pin.uses.iter().flatten())
                .filter_map(|(at, used)| self.named_use("bad-pin", at, used))
                .collect(),
        }
    }

    pub(super) fn named_use(&mut self, code: &str, at: Path, used: &problem::PinnedUse) -> Option<PinnedUse> {
        let resource = self.resource(at.field("resource"), &used.resource)?;
        let (kind, units) = (self.shop.resources[resource].kind, self.shop.resources[resource].unit_count());
        if let Some(unit) = used.unit.filter(|&unit| unit >= units) {
            let message = match kind {
                ResourceKind::Units(_) => format!("has no unit {unit}. It has {units}, which count from 0."),
                _ => "is a pool, which has no units. Remove \"unit\".".into(),
            };
            self.fault(code, at.field("unit"), format!("{} {message}", quoted(&used.resource)));
        }
        Some(PinnedUse { resource, unit: used.unit })
    }

    /// Why pins that hold for one batch cannot all be kept.
    fn clash(&self, pins: &[&Pin], modes: &[Mode]) -> Option<String> {
        let (mut starts, mut chosen) = (BTreeSet::new(), BTreeSet::new());
        for pin in pins {
            starts.extend(pin.start);
            chosen.extend(pin.mode);
        }
        if starts.len() > 1 {
            let starts = some_of(starts.iter().map(|&start| self.shop.clock.spell(start)), 3);
            return Some(format!("The pins give one batch several starts: {starts}. Keep one."));
        }
        let (modes, subject) = match (chosen.first(), chosen.last()) {
            (Some(a), Some(b)) if a != b => {
                return Some(format!("The pins ask for both mode {a} and mode {b}. Keep one."));
            }
            (Some(&mode), _) if !modes[mode].possible => {
                return Some(format!("The shop cannot meet the needs of mode {mode}. Pin another mode."));
            }
            (Some(&mode), _) => (&modes[mode..=mode], format!("Mode {mode} cannot")),
            _ => (modes, "No mode of the operation can".into()),
        };
        let mut units: BTreeMap<ResourceId, BTreeSet<usize>> = BTreeMap::new();
        for used in pins.iter().flat_map(|pin| &pin.uses) {
            units.entry(used.resource).or_default().extend(used.unit);
        }
        // If the needs can be met, and each pinned unit can be given a need, then both can be had at once.
        let pinned = |resource: ResourceId| units.get(&resource).map_or(0, |units| units.len().max(1));
        let wanted: usize = units.keys().map(|&resource| pinned(resource)).sum();
        let holds = |mode: &Mode| {
            let needs: Vec<&Need> = mode.needs.iter().map(|&need| &self.shop.needs[need]).collect();
            mode.possible && (wanted == 0 || servable(&needs, pinned) == wanted)
        };
        (!modes.iter().any(holds)).then(|| {
            let names = pins.iter().flat_map(|pin| &pin.uses).map(|used| {
                let unit = used.unit.map_or(String::new(), |unit| format!(" unit {unit}"));
                quoted(&self.shop.resources[used.resource].id) + &unit
            });
            format!("{subject} use {}. Pin only what its needs can take together.", some_of(names, 6))
        })
    }
}
