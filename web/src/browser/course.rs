//! The course system that has launched a SCORM 1.2 package, through the object that it calls `API`.

use super::page;
use gloo::utils::window;
use huffscope_core::page::Entry;
use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;

/// This many frames up, the search gives up.
const MAX_FRAME_DEPTH: usize = 20;

/// What the page was packaged with.
pub struct Package {
    pub link: String,
    /// The address that it was exported from, if others can reach that.
    pub home: Option<String>,
}

pub fn package() -> Option<Package> {
    let tag = page::find("meta[name=huffscope-assignment]")?;
    Some(Package {
        link: tag.get_attribute("content")?,
        home: tag
            .get_attribute("data-home")
            .filter(|home| !home.is_empty()),
    })
}

/// `None` also where the object is a window of another origin, which refuses to be asked.
fn property(object: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(object, &name.into())
        .ok()
        .filter(JsValue::is_truthy)
}

/// A window, and those that it is framed in.
fn ancestry(window: JsValue) -> impl Iterator<Item = JsValue> {
    std::iter::successors(Some(window), |inner| {
        property(inner, "parent").filter(|outer| outer != inner)
    })
    .take(MAX_FRAME_DEPTH)
}

#[derive(Clone, Copy, Debug)]
pub struct Refused;

pub struct Api(JsValue);

impl Api {
    /// In a parent, or else in the opener of one, or in a parent of that.
    pub fn find() -> Option<Self> {
        let parents = || ancestry(window().into());
        let openers = parents()
            .filter_map(|window| property(&window, "opener"))
            .flat_map(ancestry);
        let is_scorm = |api: &JsValue| property(api, "LMSInitialize").is_some();
        parents()
            .chain(openers)
            .filter_map(|window| property(&window, "API"))
            .find(is_scorm)
            .map(Self)
    }

    /// Some systems answer with a boolean or a number, where the standard has a string.
    fn call(&self, name: &str, arguments: &[&str]) -> Result<String, Refused> {
        let function: Function = property(&self.0, name).ok_or(Refused)?.unchecked_into();
        let arguments: Array = arguments.iter().copied().map(JsValue::from).collect();
        let answer = Reflect::apply(&function, &self.0, &arguments).map_err(|_| Refused)?;
        Ok(Array::of1(&answer).join("").into())
    }

    fn ask(&self, name: &str, arguments: &[&str]) -> Result<(), Refused> {
        if self.call(name, arguments)? == "true" {
            Ok(())
        } else {
            Err(Refused)
        }
    }

    pub fn start(&self) -> Result<(), Refused> {
        self.ask("LMSInitialize", &[""])
    }

    /// A refusal gives an empty value too, which must not be taken for a student who has no score yet.
    pub fn get(&self, element: &str) -> Result<String, Refused> {
        let value = self.call("LMSGetValue", &[element])?;
        if !value.is_empty() || self.call("LMSGetLastError", &[])? == "0" {
            Ok(value)
        } else {
            Err(Refused)
        }
    }

    pub fn set(&self, (element, value): &Entry) -> Result<(), Refused> {
        self.ask("LMSSetValue", &[element, value])
    }

    /// Sets as many as it can, and has them stored.
    pub fn commit(&self, entries: &[Entry]) -> Result<(), Refused> {
        let outcomes: Vec<_> = entries.iter().map(|entry| self.set(entry)).collect();
        self.ask("LMSCommit", &[""])
            .and(outcomes.into_iter().collect())
    }

    pub fn finish(&self) {
        self.ask("LMSFinish", &[""]).ok();
    }
}
