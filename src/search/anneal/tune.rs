//! Lets a parameter be set from the environment while it is being measured.
macro_rules! tune {
    ($name:literal, $default:expr) => {{
        static V: std::sync::OnceLock<f64> = std::sync::OnceLock::new();
        *V.get_or_init(|| std::env::var($name).ok().map_or($default as f64, |v| v.parse().unwrap()))
    }};
}
pub(crate) use tune;
