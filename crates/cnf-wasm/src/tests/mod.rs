#[cfg(target_arch = "wasm32")]
mod browser;
#[cfg(feature = "ts")]
mod declarations;
