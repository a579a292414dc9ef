//! The page's own code that loads on demand, as the core's does. A view cannot wait, so it is drawn again once its part
//! has loaded.

/// Declares `$name`, which calls `$function` if the part `$part` has been loaded. Otherwise it starts to fetch that, and
/// returns `None`.
macro_rules! on_demand {
    ($part:ident: $visibility:vis fn $name:ident($($argument:ident: $kind:ty),*) -> $output:ty = $function:path) => {
        $visibility fn $name($($argument: $kind),*) -> Option<$output> {
            #[cfg(all(feature = "on-demand", target_family = "wasm"))]
            {
                #[wasm_split_helpers::wasm_split($part, fallible)]
                fn $name($($argument: $kind),*) -> Result<$output, wasm_split_helpers::SplitLoaderError> {
                    Ok($function($($argument),*))
                }
                $crate::browser::task::if_loaded(std::pin::pin!($name($($argument),*)))?.ok()
            }
            #[cfg(not(all(feature = "on-demand", target_family = "wasm")))]
            Some($function($($argument),*))
        }
    };
}

pub(crate) use on_demand;
