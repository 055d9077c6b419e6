//! The bindings: the only place that knows JavaScript. Problems and schedules cross as UTF-8 JSON, which is
//! quicker than walking objects, and moves between threads without a copy.
//!
//! There are four modules, so that a page loads the code for tables, workbooks and analyses only when it
//! needs it. The analysis module holds the whole solver too.

#[cfg(any(feature = "wasm-solver", feature = "wasm-tables"))]
mod convert;
#[cfg(feature = "wasm-analysis")]
mod explain;
#[cfg(feature = "wasm-analysis")]
mod methods;
#[cfg(feature = "wasm-analysis")]
mod milp;
#[cfg(feature = "wasm-analysis")]
mod replan;
#[cfg(feature = "wasm-solver")]
mod solver;
#[cfg(feature = "wasm-tables")]
mod tables;
#[cfg(feature = "wasm-workbook")]
mod workbook;

use std::cell::RefCell;

use js_sys::Function;
use wasm_bindgen::prelude::*;

thread_local! {
    static PANIC_LISTENER: RefCell<Option<Function>> = const { RefCell::new(None) };
}

/// Has `listener` told the message of a panic, which the trap that follows does not carry.
#[wasm_bindgen(js_name = onPanic)]
pub fn on_panic(listener: Function) {
    PANIC_LISTENER.set(Some(listener));
    std::panic::set_hook(Box::new(|panic| {
        PANIC_LISTENER.with_borrow(|listener| {
            listener.as_ref().map(|listener| listener.call1(&JsValue::NULL, &panic.to_string().into()))
        });
        console_error_panic_hook::hook(panic);
    }));
}
