//! What a caller can say about how tables are to be read.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::model::problem::TimeUnit;

/// Answers to whatever a table leaves open. The page, the API and the command all pass these.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct ReadOptions {
    /// The date-time of time 0.
    pub start: Option<String>,
    /// The IANA zone that dates are read in.
    pub time_zone: Option<String>,
    /// The unit of plain numbers whose column names none, and of the problem.
    pub time_unit: Option<TimeUnit>,
    /// Whether the day or the month comes first in `03/02/2027`.
    pub date_order: Option<DateOrder>,
    /// The mark between whole and fraction.
    pub decimal: Option<Decimal>,
    /// The code page of text that is not Unicode, such as `windows-1250`.
    pub encoding: Option<String>,
    /// Which end of a Priority column's numbers or letters is urgent.
    pub urgent: Option<Urgent>,
    /// A ready-made pricing.
    pub preset: Option<Preset>,
    /// What a column holds, by its header: a field's id, or `ignore`.
    pub columns: BTreeMap<String, String>,
    /// The unit of a column's plain numbers, by its header.
    pub units: BTreeMap<String, TimeUnit>,
    /// What a sheet or file holds, by its name: a kind's id, or `ignore`.
    pub sheets: BTreeMap<String, String>,
    /// Today's date. WebAssembly has no clock, so the caller brings it.
    pub today: Option<String>,
}

/// The order of day and month in a date.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum DateOrder {
    /// Day, month, year.
    Dmy,
    /// Month, day, year.
    Mdy,
}

/// The decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Decimal {
    /// As in 1,234.5.
    Point,
    /// As in 1.234,5.
    Comma,
}

/// The urgent end of a scale of priorities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Urgent {
    /// 1 before 2, A before B.
    Lowest,
    /// 9 before 8, C before B.
    Highest,
}

/// A ready-made pricing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Preset {
    /// Days as periods; a, b and c lots at 3, 2 and 1 a piece and day late, 0.5 early, 15 unmade.
    WeeklyDemand,
}
