//! A method's own settings.

use serde::Serialize;
use serde_json::{Map, Value};

use crate::model::{InputError, Issue};

#[derive(Clone, Copy, Serialize)]
#[serde(untagged)]
enum Setting {
    Number(f64),
    Choice(&'static str),
}

/// One setting, with its default and the values that it takes.
#[derive(Serialize)]
pub struct Parameter {
    name: &'static str,
    summary: &'static str,
    default: Option<Setting>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    choices: &'static [&'static str],
    #[serde(skip)]
    range: (f64, f64),
    #[serde(skip)]
    whole: bool,
}

impl Parameter {
    pub const fn number(
        name: &'static str,
        summary: &'static str,
        default: f64,
        least: f64,
        most: f64,
    ) -> Self {
        Self {
            name,
            summary,
            default: Some(Setting::Number(default)),
            choices: &[],
            range: (least, most),
            whole: false,
        }
    }

    pub const fn count(name: &'static str, summary: &'static str, default: Option<f64>, least: f64) -> Self {
        let default = match default {
            Some(number) => Some(Setting::Number(number)),
            None => None,
        };
        Self { name, summary, default, choices: &[], range: (least, 1e9), whole: true }
    }

    /// The first choice is the default.
    pub const fn choice(name: &'static str, summary: &'static str, choices: &'static [&'static str]) -> Self {
        Self { default: Some(Setting::Choice(choices[0])), ..Self::optional_choice(name, summary, choices) }
    }

    pub const fn optional_choice(
        name: &'static str,
        summary: &'static str,
        choices: &'static [&'static str],
    ) -> Self {
        Self { name, summary, default: None, choices, range: (0.0, 0.0), whole: false }
    }

    fn accept(&self, value: &Value) -> Result<Setting, String> {
        let (least, most) = self.range;
        if self.choices.is_empty() {
            let fits =
                |number: &f64| (least..=most).contains(number) && (!self.whole || number.fract() == 0.0);
            let kind = if self.whole { "whole number" } else { "number" };
            return value
                .as_f64()
                .filter(fits)
                .map(Setting::Number)
                .ok_or_else(|| format!("a {kind} from {least} to {most}"));
        }
        let text = value.as_str().map_or_else(|| value.to_string(), String::from);
        let choice = self.choices.iter().find(|choice| **choice == text);
        choice
            .map(|choice| Setting::Choice(choice))
            .ok_or_else(|| format!("one of {}", self.choices.join(", ")))
    }
}

/// The settings of one run, defaults applied.
pub struct Parameters(Vec<(&'static str, Setting)>);

impl Parameters {
    /// Reads a JSON object.
    pub fn read(known: &[Parameter], json: &str) -> Result<Self, InputError> {
        let given: Map<String, Value> = serde_json::from_str(json)
            .map_err(|_| Issue::new("bad-option", "parameters", "This must be an object."))?;
        let (mut settings, mut issues) = (Vec::new(), Vec::new());
        for (name, value) in &given {
            let place = format!("parameters.{name}");
            let Some(parameter) = known.iter().find(|parameter| parameter.name == name) else {
                let names: Vec<&str> = known.iter().map(|parameter| parameter.name).collect();
                let list = if names.is_empty() { "none".into() } else { names.join(", ") };
                issues.push(Issue::new(
                    "unknown-option",
                    place,
                    format!("This method has no such parameter. It has {list}."),
                ));
                continue;
            };
            match parameter.accept(value) {
                Ok(setting) => settings.push((parameter.name, setting)),
                Err(wanted) => issues.push(Issue::new(
                    "bad-option",
                    place,
                    format!("This must be {wanted}, not {value}."),
                )),
            }
        }
        settings.extend(known.iter().filter_map(|parameter| Some((parameter.name, parameter.default?))));
        if issues.is_empty() { Ok(Self(settings)) } else { Err(InputError { issues }) }
    }

    /// A number whose default depends on the problem.
    pub fn given(&self, name: &str) -> Option<f64> {
        self.0.iter().find_map(|&(other, setting)| match setting {
            Setting::Number(number) if other == name => Some(number),
            _ => None,
        })
    }

    pub fn number(&self, name: &str) -> f64 {
        self.given(name).expect("the catalogue gives this parameter a default")
    }

    pub fn count(&self, name: &str) -> usize {
        self.number(name) as usize
    }

    pub fn choice(&self, name: &str) -> &'static str {
        let found = self.0.iter().find_map(|&(other, setting)| match setting {
            Setting::Choice(choice) if other == name => Some(choice),
            _ => None,
        });
        found.expect("the catalogue gives this parameter a default")
    }
}
